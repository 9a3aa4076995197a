[
  (arguments)
  (group)
  (array)
  (object)
  (let_expression)
  (if_expression)
] @indent

[")" "]" "}" "in" "else"] @outdent
