[
  (arguments)
  (group)
  (array)
  (block)
] @indent

[")" "]" "}"] @outdent
