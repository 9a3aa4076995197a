[
  (arguments)
  (group)
  (array)
  (block)
] @fold
