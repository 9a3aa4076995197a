; Generated from grammar/computo/queries/indents.scm by scripts/grammar. Do not edit.
[
  (arguments)
  (group)
  (array)
  (object)
  (let_expression)
  (if_expression)
] @indent.begin

[")" "]" "}" "in" "else"] @indent.branch @indent.end
