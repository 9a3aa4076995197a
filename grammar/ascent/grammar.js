// From loosest to tightest.
const binaryOperators = [
  ["..", "..="],
  ["||"],
  ["&&"],
  ["==", "!=", "<", "<=", ">", ">="],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];
const precedence = { cast: 20, prefix: 21, postfix: 22 };

function separated(item, separator = ",") {
  return seq(item, repeat(seq(separator, item)));
}

function list(item, open = "(", close = ")") {
  return seq(open, optional(seq(separated(item), optional(","))), close);
}

module.exports = grammar({
  name: "ascent",
  word: ($) => $._identifier,
  externals: ($) => [$.block_comment, $.raw_string],
  extras: ($) => [/\s/, $.comment, $.block_comment, $.directive],

  rules: {
    program: ($) => repeat(choice($.attribute, $.header, $.declaration, $.rule, $.macro_definition)),

    attribute: ($) => seq("#", optional("!"), "[", repeat($._any_token), "]"),
    header: ($) => seq(optional("pub"), "struct", alias($._identifier, $.type_name), ";"),
    macro_definition: ($) =>
      seq("macro", alias($._identifier, $.macro_name), $._token_tree, "{", repeat($._any_token), "}"),
    _token_tree: ($) => choice(...["()", "[]", "{}"].map(([open, close]) => seq(open, repeat($._any_token), close))),
    _any_token: ($) => choice($._token_tree, $._literal, $._identifier, /[-+*/%&|^!<>=.,:;?@#$']/),

    declaration: ($) => seq(choice("relation", "lattice"), alias($._identifier, $.relation_name), $.columns, ";"),
    columns: ($) => list($._type),
    _type: ($) => choice($.named_type, $.tuple_type, $.string_slice),
    named_type: ($) =>
      choice(
        alias($._identifier, $.type_name),
        seq(alias(choice("Option", "Dual"), $.type_name), "<", $._type, optional(","), ">"),
      ),
    tuple_type: ($) => list($._type),
    string_slice: ($) => seq("&", optional("'static"), alias("str", $.type_name)),

    rule: ($) => seq($.heads, optional(seq("<--", $.body)), ";"),
    heads: ($) => choice(separated($.atom), list($.atom, "{", "}")),
    body: ($) => separated($._body_item),
    _body_item: ($) =>
      choice(seq($.atom, repeat($._condition)), $.negation, $.aggregation, $.generator, $._condition, $.disjunction),

    atom: ($) => seq(alias($._identifier, $.relation_name), $.arguments),
    arguments: ($) => list(choice($._expression, $.wildcard, $.pattern_argument)),
    pattern_argument: ($) => seq("?", $._pattern),
    negation: ($) => seq("!", $.atom),
    aggregation: ($) =>
      seq("agg", $._pattern, "=", alias($._identifier, $.aggregator), list($.variable), "in", $.atom),
    // An expression reads on through `|` and `||`, also in a disjunction.
    generator: ($) => seq("for", $._pattern, "in", $._expression),
    _condition: ($) => choice($.condition, $.binding),
    condition: ($) => seq("if", $._expression),
    binding: ($) => seq(optional("if"), "let", $._pattern, "=", $._expression),
    disjunction: ($) => seq("(", separated($.body, choice("|", "||")), ")"),

    _pattern: ($) => choice($._simple_pattern, $.either_pattern),
    either_pattern: ($) => seq($._simple_pattern, repeat1(seq("|", $._simple_pattern))),
    _simple_pattern: ($) =>
      choice($.wildcard, $.variable, $._literal, $.named_pattern, $.prefixed_pattern, $.compound_pattern),
    named_pattern: ($) => seq($.variable, "@", $._simple_pattern),
    prefixed_pattern: ($) => seq(choice("-", "&"), $._simple_pattern),
    compound_pattern: ($) => seq(optional($.wrapper), list($._pattern)),

    _expression: ($) =>
      choice(
        $._literal,
        $.variable,
        $.compound,
        $.array,
        $.block,
        $.if_expression,
        $.method_call,
        $.field_expression,
        $.unary_expression,
        $.cast,
        $.binary_expression,
      ),
    compound: ($) => seq(optional($.wrapper), list($._expression)),
    array: ($) => list($._expression, "[", "]"),
    block: ($) => seq("{", $._expression, "}"),
    if_expression: ($) => seq("if", $._expression, $.block, "else", choice($.block, $.if_expression)),
    method_call: ($) => prec(precedence.postfix, seq($._expression, ".", alias($._identifier, $.method), $.arguments)),
    field_expression: ($) => prec(precedence.postfix, seq($._expression, ".", alias(/[0-9]+/, $.field))),
    unary_expression: ($) => prec(precedence.prefix, seq(choice("-", "!", "*", "&"), $._expression)),
    cast: ($) => prec(precedence.cast, seq($._expression, "as", $._type)),
    binary_expression: ($) =>
      choice(
        ...binaryOperators.map((operators, level) =>
          prec.left(level + 1, seq($._expression, choice(...operators), $._expression)),
        ),
      ),

    _literal: ($) => choice($.number, $.string, $.raw_string, $.char, $.boolean, $.none),
    number: () => /[0-9][0-9a-zA-Z_]*|[0-9][0-9_]*(\.[0-9][0-9_]*)?([eE][-+]?[0-9_]+)?(f32|f64)?/,
    string: () => /"([^"\\]|\\[^\r\n])*"/,
    char: () => /'([^'\\\r\n]|\\[^\r\n][0-9a-fA-F{}]*)'/,
    boolean: () => choice("true", "false"),
    none: () => "None",
    wrapper: () => choice("Some", "Dual"),
    wildcard: () => "_",
    variable: ($) => $._identifier,
    _identifier: () => /[_\p{XID_Start}]\p{XID_Continue}*/,

    comment: () => /\/\/[^\r\n]*/,
    directive: ($) => seq($.directive_name, $.directive_argument),
    directive_name: () => token(prec(1, /\/\/[ \t]*@sample[ \t]/)),
    directive_argument: () => token.immediate(prec(2, /[^\r\n]*/)),
  },
});
