[
  (rule)
  (disjunction)
  (macro_definition)
  (block_comment)
] @fold
