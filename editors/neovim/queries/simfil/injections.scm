; Generated from grammar/simfil/queries/injections.scm by scripts/grammar. Do not edit.
((regex_pattern) @injection.content
  (#set! injection.language "regex"))

((json) @injection.content
  (#set! injection.language "json"))
