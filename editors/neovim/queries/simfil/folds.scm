; Generated from grammar/simfil/queries/folds.scm by scripts/grammar. Do not edit.
[
  (query)
  (arguments)
  (group)
  (test)
  (index)
] @fold
