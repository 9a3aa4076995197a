; Generated from grammar/simfil/queries/indents.scm by scripts/grammar. Do not edit.
[
  (query)
  (arguments)
  (group)
  (test)
  (index)
] @indent.begin

[")" "]" "}"] @indent.branch @indent.end
