; Generated from grammar/molang/queries/highlights.scm by scripts/grammar. Do not edit.

(namespace) @font-lock-type-face
(variable_name) @font-lock-variable-use-face
[(query_name) (member)] @font-lock-property-use-face
(function_name) @font-lock-function-call-face
(resource_name) @font-lock-constant-face

(number) @font-lock-number-face
(string) @font-lock-string-face
(boolean) @font-lock-constant-face
(this) @font-lock-builtin-face

["loop" "for_each" "return" "break" "continue"] @font-lock-keyword-face
["+" "-" "*" "/" "!" "<" "<=" ">" ">=" "==" "!=" "&&" "||" "??" "?" ":" "=" "->"] @font-lock-operator-face

["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face
["," ";" "."] @font-lock-delimiter-face

(comment) @font-lock-comment-face
(directive_name) @font-lock-preprocessor-face
(directive_argument) @font-lock-string-face
