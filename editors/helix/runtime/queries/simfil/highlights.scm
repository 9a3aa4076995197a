; Generated from grammar/simfil/queries/highlights.scm by scripts/grammar. Do not edit.

(field) @variable.other.member
(symbol) @constant
(function_name) @function
(dollar_name) @variable.parameter
(self) @variable.builtin
(wildcard) @punctuation.special
(word_operator) @keyword.operator
(type) @type.builtin

(number) @constant.numeric
(string) @string
(bytes) @string.special
[(regex_delimiter) (regex_pattern)] @string.regexp
[(boolean) (null)] @constant.builtin

["and" "or" "not" "typeof" "as"] @keyword.operator

(binary_expression "*" @operator)
["+" "-" "/" "%" "<<" ">>" "&" "|" "^" "~" "#" "?" "..." "==" "=" "!=" "<" "<=" ">" ">="] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["." ","] @punctuation.delimiter

[(comment) (directive_marker)] @comment
(directive_name) @keyword.directive
(sample_path) @string.special.path
(mode) @constant
(json) @string
