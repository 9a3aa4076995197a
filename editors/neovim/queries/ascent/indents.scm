; Generated from grammar/ascent/queries/indents.scm by scripts/grammar. Do not edit.
[
  (rule)
  (columns)
  (arguments)
  (disjunction)
  (array)
  (block)
] @indent.begin

[")" "]" "}"] @indent.branch @indent.end
