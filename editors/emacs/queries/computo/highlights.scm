; Generated from grammar/computo/queries/highlights.scm by scripts/grammar. Do not edit.

[(variable) (parameter) (binding_name)] @font-lock-variable-use-face
(input) @font-lock-builtin-face
[(step) (key)] @font-lock-property-use-face
(operator_name) @font-lock-function-call-face

(number) @font-lock-number-face
(string) @font-lock-string-face
[(boolean) (null)] @font-lock-constant-face

["let" "in" "if" "then" "else"] @font-lock-keyword-face
["and" "or" "not"] @font-lock-keyword-face
["+" "-" "*" "/" "%" "<" ">" "<=" ">=" "==" "!=" "=" "=>"] @font-lock-operator-face

["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face
["," ":" (slash)] @font-lock-delimiter-face

[(comment) (shebang)] @font-lock-comment-face
(directive_name) @font-lock-preprocessor-face
(directive_argument) @font-lock-string-face
