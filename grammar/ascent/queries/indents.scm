; Each pattern has both Helix's capture and nvim-treesitter's.

[
  (rule)
  (columns)
  (arguments)
  (disjunction)
  (array)
  (block)
] @indent @indent.begin

[")" "]" "}"] @outdent @indent.branch
