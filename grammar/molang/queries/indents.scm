; Each pattern has both Helix's capture and nvim-treesitter's.

[
  (arguments)
  (group)
  (array)
  (block)
] @indent @indent.begin

[")" "]" "}"] @outdent @indent.branch
