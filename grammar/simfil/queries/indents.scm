[
  (query)
  (arguments)
  (group)
  (test)
  (index)
] @indent

[")" "]" "}"] @outdent
