const precedence = {
  action: 0,
  coalesce: 1,
  conditional: 2,
  or: 3,
  and: 4,
  equality: 5,
  order: 6,
  sum: 7,
  product: 8,
  unary: 9,
  postfix: 10,
};

/** Letter case never matters in Molang. */
function anyCase(...words) {
  const spelled = (word) => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return new RegExp(words.map(spelled).join("|"));
}

function keyword(word) {
  return alias(anyCase(word), word);
}

function list(item) {
  return optional(seq(item, repeat(seq(",", item))));
}

function statements($) {
  return seq(optional($._expression), repeat(seq(";", optional($._expression))));
}

module.exports = grammar({
  name: "molang",
  word: ($) => $._identifier,
  extras: ($) => [/\s/, $.comment, $.directive],

  rules: {
    script: statements,

    _expression: ($) =>
      choice(
        $.number,
        $.string,
        $.boolean,
        $.this,
        $.variable,
        $.query,
        $.math_call,
        $.resource,
        $.member_expression,
        $.index_expression,
        $.arrow_expression,
        $.group,
        $.array,
        $.block,
        $.loop,
        $.unary_expression,
        $.binary_expression,
        $.conditional,
        $.assignment,
        $.return_statement,
        $.jump,
      ),

    variable: ($) => seq(alias($._variable_space, $.namespace), ".", alias($._identifier, $.variable_name)),
    query: ($) =>
      seq(alias($._query_space, $.namespace), ".", alias($._identifier, $.query_name), optional($.arguments)),
    math_call: ($) =>
      seq(alias($._math_space, $.namespace), ".", alias($._identifier, $.function_name), optional($.arguments)),
    resource: ($) => seq(alias($._resource_space, $.namespace), ".", alias($._identifier, $.resource_name)),
    arguments: ($) => seq("(", list($._expression), ")"),

    _variable_space: () => anyCase("temp", "t", "variable", "v", "context", "c", "array"),
    _query_space: () => anyCase("query", "q"),
    _math_space: () => anyCase("math"),
    _resource_space: () => anyCase("geometry", "texture", "material"),

    member_expression: ($) => prec(precedence.postfix, seq($._expression, ".", alias($._identifier, $.member))),
    index_expression: ($) => prec(precedence.postfix, seq($._expression, "[", $._expression, "]")),
    arrow_expression: ($) => prec(precedence.postfix, seq($._expression, "->", choice($.variable, $.query))),

    group: ($) => seq("(", $._expression, ")"),
    array: ($) => seq("[", list($._expression), "]"),
    block: ($) => seq("{", statements($), "}"),
    loop: ($) => seq(choice(keyword("loop"), keyword("for_each")), $.arguments),

    unary_expression: ($) => prec(precedence.unary, seq(choice("!", "-", "+"), $._expression)),
    binary_expression: ($) =>
      choice(
        ...[
          [precedence.coalesce, "??"],
          [precedence.or, "||"],
          [precedence.and, "&&"],
          [precedence.equality, choice("==", "!=")],
          [precedence.order, choice("<", "<=", ">", ">=")],
          [precedence.sum, choice("+", "-")],
          [precedence.product, choice("*", "/")],
        ].map(([level, operator]) => prec.left(level, seq($._expression, operator, $._expression))),
      ),
    conditional: ($) =>
      choice(
        prec.right(precedence.conditional, seq($._expression, "?", $._expression, ":", $._expression)),
        prec.right(precedence.conditional, seq($._expression, "?", $._expression)),
      ),

    assignment: ($) =>
      prec.right(
        precedence.action,
        seq(field("target", choice($.variable, $.member_expression, $.arrow_expression)), "=", $._expression),
      ),
    return_statement: ($) => prec.right(precedence.action, seq(keyword("return"), $._expression)),
    jump: () => choice(keyword("break"), keyword("continue")),

    number: () => /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?[fF]?/,
    string: () => /'[^']*'/,
    boolean: () => anyCase("true", "false"),
    this: () => anyCase("this"),
    _identifier: () => /[A-Za-z_][A-Za-z0-9_]*/,

    comment: () => /#[^\r\n]*/,
    directive: ($) => seq($.directive_name, $.directive_argument),
    directive_name: () => token(prec(1, /#[ \t]*@sample[ \t]/)),
    directive_argument: () => token.immediate(prec(2, /[^\r\n]*/)),
  },
});
