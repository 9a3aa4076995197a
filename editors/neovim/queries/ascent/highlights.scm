; Generated from grammar/ascent/queries/highlights.scm by scripts/grammar. Do not edit.

[(relation_name) (macro_name)] @function.call
(aggregator) @function.builtin
(method) @function.method.call
(variable) @variable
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
