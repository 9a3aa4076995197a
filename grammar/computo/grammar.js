// Computo's sugar. Scripts in JSON keep an editor's JSON grammar.

const precedence = { open: 0, or: 1, and: 2, not: 3, comparison: 4, sum: 5, term: 6, sign: 7 };

const name = /[A-Za-z_][A-Za-z0-9_]*/;

function commaSeparated(item) {
  return optional(seq(item, repeat(seq(",", item)), optional(",")));
}

module.exports = grammar({
  name: "computo",
  word: ($) => $._name,
  extras: ($) => [/\s/, $.comment, $.directive],
  conflicts: ($) => [[$.variable, $.parameter]],

  rules: {
    script: ($) => seq(optional($.shebang), optional($._expression)),

    _expression: ($) =>
      choice(
        $.number,
        $.string,
        $.boolean,
        $.null,
        $.variable,
        $.input,
        $.path,
        $.call,
        $.lambda,
        $.group,
        $.array,
        $.object,
        $.let_expression,
        $.if_expression,
        $.unary_expression,
        $.binary_expression,
      ),

    variable: ($) => $._name,
    input: () => choice("$input", "$inputs"),
    path: ($) => seq(choice($.variable, $.input), repeat1(seq($.slash, $.step))),
    slash: () => token.immediate(prec(1, "/")),
    step: () => token.immediate(choice(name, /[0-9]+/)),

    call: ($) => seq(field("operator", $.operator_name), $.arguments),
    operator_name: ($) => choice($._name, "permuto.apply"),
    arguments: ($) => seq(alias(token.immediate(prec(1, "(")), "("), commaSeparated($._expression), ")"),

    lambda: ($) => prec.right(precedence.open, seq($.parameters, "=>", field("body", $._expression))),
    parameters: ($) => seq("(", optional(seq($.parameter, repeat(seq(",", $.parameter)))), ")"),
    parameter: ($) => $._name,
    group: ($) => seq("(", $._expression, ")"),

    array: ($) => seq("[", commaSeparated($._expression), "]"),
    object: ($) => seq("{", commaSeparated($.entry), "}"),
    entry: ($) => seq(field("key", choice($.key, $.string)), ":", field("value", $._expression)),
    key: ($) => $._name,

    let_expression: ($) =>
      prec.right(
        precedence.open,
        seq("let", repeat(seq($.binding, optional(","))), "in", field("body", $._expression)),
      ),
    binding: ($) => seq(field("name", $.binding_name), "=", field("value", $._expression)),
    binding_name: ($) => $._name,

    if_expression: ($) =>
      prec.right(precedence.open, seq("if", $._expression, "then", $._expression, "else", $._expression)),

    unary_expression: ($) =>
      choice(prec(precedence.sign, seq("-", $._expression)), prec(precedence.not, seq("not", $._expression))),

    binary_expression: ($) =>
      choice(
        ...[
          [precedence.or, "or"],
          [precedence.and, "and"],
          [precedence.comparison, choice("<", ">", "<=", ">=", "==", "!=")],
          [precedence.sum, choice("+", "-")],
          [precedence.term, choice("*", "%", alias(/\/\s/, "/"))],
        ].map(([level, operator]) => prec.left(level, seq($._expression, operator, $._expression))),
      ),

    number: () => /([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]+)?/,
    string: () => /"([^"\\\r\n]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/,
    boolean: () => choice("true", "false"),
    null: () => "null",
    _name: () => name,

    shebang: () => /#![^\r\n]*/,
    comment: () => /--[^\r\n]*/,
    directive: ($) => seq($.directive_name, $.directive_argument),
    directive_name: () => token(prec(1, /--[ \t]*@(sample|schema|flags)[ \t]/)),
    directive_argument: () => token.immediate(prec(2, /[^\r\n]*/)),
  },
});
