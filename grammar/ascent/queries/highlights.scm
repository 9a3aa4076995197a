; Every pattern captures a single token, and none needs a predicate: assay's server runs this same query through
; tree-sitter's C API, which evaluates none.

[(relation_name) (macro_name) (function_name)] @function
(aggregator) @function.builtin
(method) @function.method
[(variable) (metavariable)] @variable.local
(wildcard) @variable.builtin
(field) @property
[(type_name) (primitive_type)] @type
(module) @namespace

(number) @number
[(string) (raw_string) (char)] @string
(boolean) @constant.builtin
(constant) @constant

[
  (lifetime) "relation" "lattice" "agg" "macro" "<--"
  "as" "async" "break" "const" "continue" "crate" "dyn" "else" "enum" "extern" "fn" "for" "if" "impl" "in" "let" "loop"
  "match" "mod" "move" "mut" "pub" "ref" "return" "static" "struct" "trait" "type" "unsafe" "use" "where" "while"
] @keyword
[(operator) "+" "*" "&" "|" "||" "!" "<" ">" "=" "->"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ";" "." ":" "::"] @punctuation.delimiter

[(comment) (block_comment)] @comment
(directive_name) @keyword.directive
(directive_argument) @string.special.path
