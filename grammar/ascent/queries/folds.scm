[
  (rule)
  (disjunction)
  (macro_definition)
  (source_definition)
  (rust_item)
  (block_comment)
] @fold
