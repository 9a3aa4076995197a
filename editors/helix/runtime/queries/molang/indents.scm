; Generated from grammar/molang/queries/indents.scm by scripts/grammar. Do not edit.
[
  (arguments)
  (group)
  (array)
  (block)
] @indent

[")" "]" "}"] @outdent
