; Generated from grammar/molang/queries/highlights.scm by scripts/grammar. Do not edit.

(namespace) @module
(variable_name) @variable
[(query_name) (member)] @property
(function_name) @function.call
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
