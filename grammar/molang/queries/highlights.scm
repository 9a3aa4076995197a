; Every pattern captures a single token, and none needs a predicate: assay's server runs this same query through
; tree-sitter's C API, which evaluates none.

(namespace) @namespace
(variable_name) @variable.local
[(query_name) (member)] @property
(function_name) @function
(resource_name) @constant

(number) @number
(string) @string
(boolean) @constant.builtin
(this) @variable.builtin

["loop" "for_each" "return" "break" "continue"] @keyword
["+" "-" "*" "/" "!" "<" "<=" ">" ">=" "==" "!=" "&&" "||" "??" "?" ":" "=" "->"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ";" "."] @punctuation.delimiter

(comment) @comment
(directive_name) @keyword.directive
(directive_argument) @string.special.path
