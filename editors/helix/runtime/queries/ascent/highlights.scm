; Generated from grammar/ascent/queries/highlights.scm by scripts/grammar. Do not edit.

[(relation_name) (macro_name)] @function
(aggregator) @function.builtin
(method) @function.method
(variable) @variable
(wildcard) @variable.builtin
(field) @variable.other.member
(type_name) @type

(number) @constant.numeric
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
