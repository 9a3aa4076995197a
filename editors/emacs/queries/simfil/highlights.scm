; Generated from grammar/simfil/queries/highlights.scm by scripts/grammar. Do not edit.

(field) @font-lock-property-use-face
(symbol) @font-lock-constant-face
(function_name) @font-lock-function-call-face
(dollar_name) @font-lock-variable-use-face
(self) @font-lock-builtin-face
(wildcard) @font-lock-builtin-face
(word_operator) @font-lock-keyword-face
(type) @font-lock-type-face

(number) @font-lock-number-face
(string) @font-lock-string-face
(bytes) @font-lock-string-face
[(regex_delimiter) (regex_pattern)] @font-lock-regexp-face
[(boolean) (null)] @font-lock-constant-face

["and" "or" "not" "typeof" "as"] @font-lock-keyword-face

(binary_expression "*" @font-lock-operator-face)
["+" "-" "/" "%" "<<" ">>" "&" "|" "^" "~" "#" "?" "..." "==" "=" "!=" "<" "<=" ">" ">="] @font-lock-operator-face

["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face
["." ","] @font-lock-delimiter-face

[(comment) (directive_marker)] @font-lock-comment-face
(directive_name) @font-lock-preprocessor-face
(sample_path) @font-lock-string-face
(mode) @font-lock-constant-face
(json) @font-lock-string-face
