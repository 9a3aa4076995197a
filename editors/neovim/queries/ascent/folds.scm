; Generated from grammar/ascent/queries/folds.scm by scripts/grammar. Do not edit.
[
  (rule)
  (disjunction)
  (macro_definition)
  (block_comment)
] @fold
