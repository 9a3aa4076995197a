[
  (rule)
  (columns)
  (arguments)
  (disjunction)
  (array)
  (block)
] @indent

[")" "]" "}"] @outdent
