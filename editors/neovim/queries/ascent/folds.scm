; Generated from grammar/ascent/queries/folds.scm by scripts/grammar. Do not edit.
[
  (rule)
  (disjunction)
  (macro_definition)
  (source_definition)
  (rust_item)
  (block_comment)
] @fold
