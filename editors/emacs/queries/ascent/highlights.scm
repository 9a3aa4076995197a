; Generated from grammar/ascent/queries/highlights.scm by scripts/grammar. Do not edit.

[(relation_name) (macro_name) (function_name)] @font-lock-function-call-face
(aggregator) @font-lock-builtin-face
(method) @font-lock-function-call-face
[(variable) (metavariable)] @font-lock-variable-use-face
(wildcard) @font-lock-builtin-face
(field) @font-lock-property-use-face
[(type_name) (primitive_type)] @font-lock-type-face
(module) @font-lock-type-face

(number) @font-lock-number-face
[(string) (raw_string) (char)] @font-lock-string-face
(boolean) @font-lock-constant-face
(constant) @font-lock-constant-face

[
  (lifetime) "relation" "lattice" "agg" "macro" "<--"
  "as" "async" "break" "const" "continue" "crate" "dyn" "else" "enum" "extern" "fn" "for" "if" "impl" "in" "let" "loop"
  "match" "mod" "move" "mut" "pub" "ref" "return" "static" "struct" "trait" "type" "unsafe" "use" "where" "while"
] @font-lock-keyword-face
[(operator) "+" "*" "&" "|" "||" "!" "<" ">" "=" "->"] @font-lock-operator-face

["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face
["," ";" "." ":" "::"] @font-lock-delimiter-face

[(comment) (block_comment)] @font-lock-comment-face
(directive_name) @font-lock-preprocessor-face
(directive_argument) @font-lock-string-face
