; Generated from grammar/computo/queries/folds.scm by scripts/grammar. Do not edit.
[
  (arguments)
  (group)
  (array)
  (object)
  (let_expression)
  (if_expression)
] @fold
