// Ascent's items have structure here. The Rust within them is a run of tokens in balanced brackets, which is enough
// to colour, fold and indent it, and keeps the parser small.

const operators = "+ - * / % << >> & ^ ! && == != < <= > >= .. ..= ? @ => ->".split(" ");
const keywords = [
  ..."as async break const continue crate dyn else enum fn for if impl in loop match mod move mut pub ref".split(" "),
  ..."return static struct trait type unsafe use where while".split(" "),
];

/** One token for them all, as each token widens the parser's tables. One that a rule spells out wins over it. */
function anyOf(symbols) {
  return new RegExp(symbols.map((symbol) => symbol.replace(/[+*/^.?]/g, "\\$&")).join("|"));
}

function separated(item, separator = ",") {
  return seq(item, repeat(seq(separator, item)));
}

function list(item, open, close) {
  return seq(open, optional(seq(separated(item), optional(","))), close);
}

function qualifiers($) {
  return repeat(seq(optional(alias($._identifier, $.module)), "::"));
}

module.exports = grammar({
  name: "ascent",
  word: ($) => $._identifier,
  externals: ($) => [$.block_comment, $.raw_string],
  extras: ($) => [/\s/, $.comment, $.block_comment, $.directive],

  rules: {
    program: ($) =>
      repeat(choice($.attribute, $.rust_item, $.declaration, $.rule, $.macro_definition, $.source_definition)),

    attribute: ($) => seq("#", optional("!"), $.array),
    macro_definition: ($) => seq("macro", alias($._identifier, $.macro_name), $.arguments, $.block),
    source_definition: ($) =>
      seq(qualifiers($), alias("ascent_source", $.macro_name), "!", $._macro_arguments, optional(";")),

    // A program's header is a `struct`.
    rust_item: ($) => seq(optional(seq("pub", optional($.arguments))), choice($._value_item, $._block_item)),
    _value_item: ($) => seq(choice("use", "type", "const", "static"), repeat(choice($._token, ",")), ";"),
    _block_item: ($) =>
      seq(
        choice("struct", "enum", "impl", "trait", "mod", "unsafe", "async", "extern", $._function_keyword),
        repeat(choice($._plain_token, ",", "=")),
        choice($.block, ";"),
      ),
    _function_keyword: () => prec(1, seq(optional("const"), "fn")),

    declaration: ($) =>
      seq(
        choice("relation", "lattice"),
        alias($._identifier, $.relation_name),
        $.columns,
        optional(seq("=", $.expression)),
        ";",
      ),
    columns: ($) => seq("(", repeat($._type_token), ")"),
    type_arguments: ($) => seq("<", repeat($._type_token), ">"),
    _type_token: ($) =>
      choice(
        alias($._identifier, $.type_name),
        prec(1, seq(alias($._identifier, $.module), "::")),
        seq("(", repeat($._type_token), ")"),
        $.type_arguments,
        $.array,
        $.block,
        $.lifetime,
        $.number,
        ...":: , & * + = -> as const dyn fn mut".split(" "),
      ),

    rule: ($) => seq($.heads, optional(seq("<--", $.body)), ";"),
    heads: ($) => choice(separated($._clause), list($._clause, "{", "}")),
    body: ($) => separated($._body_item),
    _body_item: ($) =>
      choice(
        seq($._clause, optional($._condition)),
        $.negation,
        $.aggregation,
        $.generator,
        $._condition,
        $.disjunction,
      ),
    _clause: ($) => choice($.atom, alias($._macro_clause, $.macro_call)),
    _macro_clause: ($) => seq(qualifiers($), alias($._identifier, $.macro_name), "!", $._macro_arguments),

    atom: ($) => seq(alias($._identifier, $.relation_name), $.arguments),
    negation: ($) => seq("!", $.atom),
    aggregation: ($) => seq("agg", $.pattern, "=", $._aggregator, $.arguments, "in", $.atom),
    _aggregator: ($) =>
      choice(seq(qualifiers($), alias($._identifier, $.aggregator), optional($._turbofish)), $.arguments),
    generator: ($) => seq("for", $.expression),
    _condition: ($) => choice($.condition, $.binding),
    condition: ($) => seq("if", $.expression),
    binding: ($) => prec(1, seq(optional("if"), "let", $.pattern, "=", optional($.parameters), $.expression)),
    disjunction: ($) => seq("(", separated($.body, choice("|", "||")), ")"),

    // Its type may follow it, with commas.
    pattern: ($) => repeat1(choice($._plain_token, $.block, ",")),
    // Their commas would otherwise end the closure.
    parameters: ($) => prec(1, seq(optional("move"), "|", repeat(choice($._operand, ",", ":", "&", "mut")), "|")),
    // It reads on through `|` and `||`, also in a disjunction, and through any further conditions of its clause.
    expression: ($) => prec.right(repeat1($._token)),

    // A `;` is no part of these, so that one which is left open ends with its rule.
    arguments: ($) => seq("(", repeat(choice($._token, ",")), ")"),
    array: ($) => seq("[", repeat($._any_token), "]"),
    block: ($) => seq("{", repeat($._any_token), "}"),
    _macro_arguments: ($) => choice(alias($._token_tree, $.arguments), $.array, $.block),
    _token_tree: ($) => seq("(", repeat($._any_token), ")"),

    _any_token: ($) => choice($._token, ",", ";", "#", "$", "agg"),
    _token: ($) => choice($._plain_token, $.block, "=", "let"),
    _plain_token: ($) => choice($._operand, $._member, $._turbofish, $.operator, $._keyword, "|", "||", ":", "::"),
    _operand: ($) =>
      choice(
        $._literal,
        $.wildcard,
        $.variable,
        $.metavariable,
        $.lifetime,
        $.call,
        $.macro_call,
        $.arguments,
        $.array,
        alias($._capitals, $.constant),
        alias($._capitalised, $.type_name),
        $.primitive_type,
        prec(1, seq(alias($._identifier, $.module), choice("::", $._turbofish))),
      ),
    call: ($) => prec(1, seq(alias($._identifier, $.function_name), $.arguments)),
    macro_call: ($) => prec(1, seq(alias($._identifier, $.macro_name), "!", $._macro_arguments)),
    // A dot alone ends a number such as `1.`.
    _member: ($) =>
      prec.right(seq(".", optional(choice($.method_call, alias(choice($._identifier, $._index), $.field))))),
    method_call: ($) => prec(1, seq(alias($._identifier, $.method), optional($._turbofish), $.arguments)),
    _turbofish: ($) => seq(alias(/::\s*</, "<"), repeat($._type_token), ">"),

    _literal: ($) => choice($.number, $.string, $.raw_string, $.char, $.boolean),
    number: () => /[0-9][0-9a-zA-Z_]*|[0-9][0-9_]*(\.[0-9][0-9_]*)?([eE][-+]?[0-9_]+)?(f32|f64)?/,
    string: () => /[bc]?"([^"\\]|\\(.|\r?\n))*"/,
    char: () => /b?'([^'\\\r\n]|\\[^\r\n][0-9a-fA-F{}]*)'/,
    lifetime: () => /'[A-Za-z_][A-Za-z0-9_]*/,
    boolean: () => choice("true", "false"),
    wildcard: () => "_",
    variable: ($) => $._identifier,
    metavariable: () => /\$[A-Za-z_][A-Za-z0-9_]*/,
    _index: () => token.immediate(prec(1, /[0-9]+/)),

    operator: () => anyOf(operators),
    _keyword: () => choice(...keywords),
    // Rust's conventions tell constants and types from variables.
    _capitals: () => /[A-Z][A-Z0-9_]+/,
    _capitalised: () => /[A-Z]([A-Z0-9_]*[a-z][A-Za-z0-9_]*)?/,
    primitive_type: () => choice("bool", "char", "str", "isize", "usize", /[iuf](8|16|32|64|128)/),
    _identifier: () => /(r#)?[_\p{XID_Start}]\p{XID_Continue}*/,

    comment: () => /\/\/[^\r\n]*/,
    directive: ($) => seq($.directive_name, $.directive_argument),
    directive_name: () => token(prec(1, /\/\/[ \t]*@sample[ \t]/)),
    directive_argument: () => token.immediate(prec(2, /[^\r\n]*/)),
  },
});
