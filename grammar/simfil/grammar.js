// simfil query files. This grammar only colours: the engine's parser gives queries their meaning, and a test holds
// the two to the same syntax. One difference in shape is left: here, what follows `?` or `...` binds as usual.

const PRECEDENCE = {
  logical: 1,
  comparison: 2,
  bits: 3,
  sum: 4,
  product: 5,
  word: 6,
  prefix: 7,
  postfix: 8,
  subscript: 9,
  filter: 10,
  path: 11,
};

// Where a query stops short, the scanner supplies what is missing and then an error. Left to itself, tree-sitter
// would look for the rest in the next query.
const closing = ($, bracket) => choice(bracket, $._missing_bracket);

module.exports = grammar({
  name: 'simfil',

  // tree-sitter's own lexer tries only the tokens that fit, so it would read `a ** b` as `a * *b` and a misplaced
  // `and` as a field. src/scanner.c reads all but punctuation as the engine does, whether it fits or not.
  externals: $ => [
    $._query_start,
    $._end,
    $._line_break,
    $._directive_start,
    $._directive_text,
    $.field,
    $.symbol,
    $.dollar_name,
    $.function_name,
    $.word_operator,
    $.type,
    $.self,
    $.boolean,
    $.null,
    'and',
    'or',
    'not',
    'typeof',
    'as',
    '**',
    $.number,
    $.string,
    $.bytes,
    $._regex_start,
    $.regex_pattern,
    $._regex_end,
    $._missing_operand,
    $._missing_bracket,
    $.invalid,
  ],

  // `_line_break` is one inside a query. Being an extra, it also has the scanner asked in every state.
  extras: $ => [/[ \t\f\v\r\n]/, $._line_break, $.comment],

  rules: {
    // An `_end` alone gives error recovery a place to go on from.
    source_file: $ => repeat(seq(optional(choice($.query, $.directive)), $._end)),

    query: $ => seq($._query_start, $._expression),

    comment: () => /\/\/[^\r\n]*/,

    directive: $ => {
      const named = name => alias(name, $.directive_name);
      const text = node => alias($._directive_text, node);
      return seq(
        alias($._directive_start, $.directive_marker),
        choice(
          seq(named('@sample'), optional(text($.sample_path))),
          seq(named('@schema'), optional(text($.sample_path))),
          seq(named('@roots'), optional($._expression)),
          seq(named('@mode'), optional(text($.mode))),
          seq(named('@dialect'), optional(text($.mode))),
          seq(named('@host'), optional(text($.mode))),
          seq(named('@const'), choice($.symbol, $.field, $.dollar_name), '=', text($.json)),
        ),
      );
    },

    _expression: $ => choice(
      $._operand,
      $.symbol,
      $.path,
      $.filter,
      $.subscript,
      $.postfix_expression,
      $.cast,
      $.word_expression,
      $.binary_expression,
    ),

    // All that may follow a dot. A word of capitals is a field there.
    _operand: $ => choice(
      $.field,
      $.dollar_name,
      $.self,
      $.wildcard,
      $.number,
      $.string,
      $.bytes,
      $.regex,
      $.boolean,
      $.null,
      $.call,
      $.group,
      $.prefix_expression,
      $.test,
      $.index,
      $._missing_operand,
    ),

    wildcard: () => choice('*', '**'),

    regex: $ => seq(
      alias($._regex_start, $.regex_delimiter),
      optional($.regex_pattern),
      alias($._regex_end, $.regex_delimiter),
    ),

    call: $ => seq(field('function', $.function_name), field('arguments', $.arguments)),

    arguments: $ => seq('(', optional(seq($._expression, repeat(seq(',', $._expression)))), closing($, ')')),

    group: $ => seq('(', $._expression, closing($, ')')),

    test: $ => seq('{', $._expression, closing($, '}')),

    index: $ => seq('[', $._expression, closing($, ']')),

    path: $ => prec.left(PRECEDENCE.path, seq(field('left', $._expression), '.', field('right', $._operand))),

    filter: $ => prec(PRECEDENCE.filter, seq(field('left', $._expression), $.test)),

    subscript: $ => prec(PRECEDENCE.subscript, seq(field('left', $._expression), $.index)),

    postfix_expression: $ => prec(PRECEDENCE.postfix, seq($._expression, field('operator', choice('?', '...')))),

    prefix_expression: $ => prec(
      PRECEDENCE.prefix,
      seq(field('operator', choice('not', 'typeof', '#', '~', '-')), $._expression),
    ),

    cast: $ => prec(PRECEDENCE.word, seq($._expression, 'as', $.type)),

    // Binary whenever an operand follows.
    word_expression: $ => choice(
      prec.left(PRECEDENCE.word, seq(field('left', $._expression), $.word_operator, field('right', $._expression))),
      prec.right(PRECEDENCE.word, seq(field('left', $._expression), $.word_operator)),
    ),

    binary_expression: $ => {
      const level = (precedence, ...operators) => prec.left(
        precedence,
        seq(field('left', $._expression), field('operator', choice(...operators)), field('right', $._expression)),
      );
      return choice(
        level(PRECEDENCE.product, '*', '/', '%'),
        level(PRECEDENCE.sum, '+', '-'),
        level(PRECEDENCE.bits, '<<', '>>', '&', '|', '^'),
        level(PRECEDENCE.comparison, '==', '=', '!=', '<', '<=', '>', '>='),
        level(PRECEDENCE.logical, 'and', 'or'),
      );
    },
  },
});
