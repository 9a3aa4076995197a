; Generated from grammar/molang/queries/folds.scm by scripts/grammar. Do not edit.
[
  (arguments)
  (group)
  (array)
  (block)
] @fold
