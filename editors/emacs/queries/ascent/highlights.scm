; Generated from grammar/ascent/queries/highlights.scm by scripts/grammar. Do not edit.

[(relation_name) (macro_name)] @font-lock-function-call-face
(aggregator) @font-lock-builtin-face
(method) @font-lock-function-call-face
(variable) @font-lock-variable-use-face
(wildcard) @font-lock-builtin-face
(field) @font-lock-property-use-face
(type_name) @font-lock-type-face

(number) @font-lock-number-face
[(string) (raw_string) (char)] @font-lock-string-face
(boolean) @font-lock-constant-face
[(none) (wrapper)] @font-lock-constant-face

["relation" "lattice" "agg" "for" "in" "if" "else" "let" "as" "macro" "pub" "struct" "'static" "<--"] @font-lock-keyword-face
[
  "+" "-" "*" "/" "%" "<<" ">>" "&" "|" "^" "!" "&&" "||"
  "==" "!=" "<" "<=" ">" ">=" ".." "..=" "=" "?" "@"
] @font-lock-operator-face

["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face
["," ";" "."] @font-lock-delimiter-face

[(comment) (block_comment)] @font-lock-comment-face
(directive_name) @font-lock-preprocessor-face
(directive_argument) @font-lock-string-face
