; Generated from grammar/computo/queries/highlights.scm by scripts/grammar. Do not edit.

[(variable) (parameter) (binding_name)] @variable
(input) @variable.builtin
[(step) (key)] @property
(operator_name) @function.call

(number) @number
(string) @string
[(boolean) (null)] @constant.builtin

["let" "in" "if" "then" "else"] @keyword
["and" "or" "not"] @keyword.operator
["+" "-" "*" "/" "%" "<" ">" "<=" ">=" "==" "!=" "=" "=>"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":" (slash)] @punctuation.delimiter

[(comment) (shebang)] @comment
(directive_name) @keyword.directive
(directive_argument) @string.special.path
