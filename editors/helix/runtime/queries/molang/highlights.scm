; Generated from grammar/molang/queries/highlights.scm by scripts/grammar. Do not edit.

(namespace) @namespace
(variable_name) @variable
[(query_name) (member)] @variable.other.member
(function_name) @function
(resource_name) @constant

(number) @constant.numeric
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
