; Every pattern captures a single token, and none needs a predicate: assay's server runs this same query through
; tree-sitter's C API, which evaluates none.

[(relation_name) (macro_name)] @function
(aggregator) @function.builtin
(method) @function.method
(variable) @variable.local
(wildcard) @variable.builtin
(field) @property
(type_name) @type

(number) @number
[(string) (raw_string) (char)] @string
(boolean) @constant.builtin
[(none) (wrapper)] @constant

["relation" "lattice" "agg" "for" "in" "if" "else" "let" "as" "macro" "pub" "struct" "'static" "<--"] @keyword
[
  "+" "-" "*" "/" "%" "<<" ">>" "&" "|" "^" "!" "&&" "||"
  "==" "!=" "<" "<=" ">" ">=" ".." "..=" "=" "?" "@"
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ";" "."] @punctuation.delimiter

[(comment) (block_comment)] @comment
(directive_name) @keyword.directive
(directive_argument) @string.special.path
