// Generated from grammar.js by scripts/grammar. Do not edit.
#include <tree_sitter/parser.h>

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 314
#define LARGE_STATE_COUNT 2
#define SYMBOL_COUNT 127
#define ALIAS_COUNT 4
#define TOKEN_COUNT 68
#define EXTERNAL_TOKEN_COUNT 2
#define FIELD_COUNT 0
#define MAX_ALIAS_SEQUENCE_LENGTH 11
#define PRODUCTION_ID_COUNT 9

enum {
  sym__identifier = 1,
  anon_sym_POUND = 2,
  anon_sym_BANG = 3,
  anon_sym_LBRACK = 4,
  anon_sym_RBRACK = 5,
  anon_sym_pub = 6,
  anon_sym_struct = 7,
  anon_sym_SEMI = 8,
  anon_sym_macro = 9,
  anon_sym_LBRACE = 10,
  anon_sym_RBRACE = 11,
  anon_sym_LPAREN = 12,
  anon_sym_RPAREN = 13,
  aux_sym__any_token_token1 = 14,
  anon_sym_relation = 15,
  anon_sym_lattice = 16,
  anon_sym_COMMA = 17,
  anon_sym_Option = 18,
  anon_sym_Dual = 19,
  anon_sym_LT = 20,
  anon_sym_GT = 21,
  anon_sym_AMP = 22,
  anon_sym_SQUOTEstatic = 23,
  anon_sym_str = 24,
  anon_sym_LT_DASH_DASH = 25,
  anon_sym_QMARK = 26,
  anon_sym_agg = 27,
  anon_sym_EQ = 28,
  anon_sym_in = 29,
  anon_sym_for = 30,
  anon_sym_if = 31,
  anon_sym_let = 32,
  anon_sym_PIPE = 33,
  anon_sym_PIPE_PIPE = 34,
  anon_sym_AT = 35,
  anon_sym_DASH = 36,
  anon_sym_else = 37,
  anon_sym_DOT = 38,
  aux_sym_field_expression_token1 = 39,
  anon_sym_STAR = 40,
  anon_sym_as = 41,
  anon_sym_DOT_DOT = 42,
  anon_sym_DOT_DOT_EQ = 43,
  anon_sym_AMP_AMP = 44,
  anon_sym_EQ_EQ = 45,
  anon_sym_BANG_EQ = 46,
  anon_sym_LT_EQ = 47,
  anon_sym_GT_EQ = 48,
  anon_sym_CARET = 49,
  anon_sym_LT_LT = 50,
  anon_sym_GT_GT = 51,
  anon_sym_PLUS = 52,
  anon_sym_SLASH = 53,
  anon_sym_PERCENT = 54,
  sym_number = 55,
  sym_string = 56,
  sym_char = 57,
  anon_sym_true = 58,
  anon_sym_false = 59,
  sym_none = 60,
  anon_sym_Some = 61,
  sym_wildcard = 62,
  sym_comment = 63,
  sym_directive_name = 64,
  sym_directive_argument = 65,
  sym_block_comment = 66,
  sym_raw_string = 67,
  sym_program = 68,
  sym_attribute = 69,
  sym_header = 70,
  sym_macro_definition = 71,
  sym__token_tree = 72,
  sym__any_token = 73,
  sym_declaration = 74,
  sym_columns = 75,
  sym__type = 76,
  sym_named_type = 77,
  sym_tuple_type = 78,
  sym_string_slice = 79,
  sym_rule = 80,
  sym_heads = 81,
  sym_body = 82,
  sym__body_item = 83,
  sym_atom = 84,
  sym_arguments = 85,
  sym_pattern_argument = 86,
  sym_negation = 87,
  sym_aggregation = 88,
  sym_generator = 89,
  sym__condition = 90,
  sym_condition = 91,
  sym_binding = 92,
  sym_disjunction = 93,
  sym__pattern = 94,
  sym_either_pattern = 95,
  sym__simple_pattern = 96,
  sym_named_pattern = 97,
  sym_prefixed_pattern = 98,
  sym_compound_pattern = 99,
  sym__expression = 100,
  sym_compound = 101,
  sym_array = 102,
  sym_block = 103,
  sym_if_expression = 104,
  sym_method_call = 105,
  sym_field_expression = 106,
  sym_unary_expression = 107,
  sym_cast = 108,
  sym_binary_expression = 109,
  sym__literal = 110,
  sym_boolean = 111,
  sym_wrapper = 112,
  sym_variable = 113,
  sym_directive = 114,
  aux_sym_program_repeat1 = 115,
  aux_sym_attribute_repeat1 = 116,
  aux_sym_columns_repeat1 = 117,
  aux_sym_heads_repeat1 = 118,
  aux_sym_body_repeat1 = 119,
  aux_sym__body_item_repeat1 = 120,
  aux_sym_arguments_repeat1 = 121,
  aux_sym_aggregation_repeat1 = 122,
  aux_sym_disjunction_repeat1 = 123,
  aux_sym_either_pattern_repeat1 = 124,
  aux_sym_compound_pattern_repeat1 = 125,
  aux_sym_compound_repeat1 = 126,
  alias_sym_aggregator = 127,
  alias_sym_macro_name = 128,
  alias_sym_method = 129,
  alias_sym_relation_name = 130,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [sym__identifier] = "_identifier",
  [anon_sym_POUND] = "#",
  [anon_sym_BANG] = "!",
  [anon_sym_LBRACK] = "[",
  [anon_sym_RBRACK] = "]",
  [anon_sym_pub] = "pub",
  [anon_sym_struct] = "struct",
  [anon_sym_SEMI] = ";",
  [anon_sym_macro] = "macro",
  [anon_sym_LBRACE] = "{",
  [anon_sym_RBRACE] = "}",
  [anon_sym_LPAREN] = "(",
  [anon_sym_RPAREN] = ")",
  [aux_sym__any_token_token1] = "_any_token_token1",
  [anon_sym_relation] = "relation",
  [anon_sym_lattice] = "lattice",
  [anon_sym_COMMA] = ",",
  [anon_sym_Option] = "type_name",
  [anon_sym_Dual] = "Dual",
  [anon_sym_LT] = "<",
  [anon_sym_GT] = ">",
  [anon_sym_AMP] = "&",
  [anon_sym_SQUOTEstatic] = "'static",
  [anon_sym_str] = "type_name",
  [anon_sym_LT_DASH_DASH] = "<--",
  [anon_sym_QMARK] = "\?",
  [anon_sym_agg] = "agg",
  [anon_sym_EQ] = "=",
  [anon_sym_in] = "in",
  [anon_sym_for] = "for",
  [anon_sym_if] = "if",
  [anon_sym_let] = "let",
  [anon_sym_PIPE] = "|",
  [anon_sym_PIPE_PIPE] = "||",
  [anon_sym_AT] = "@",
  [anon_sym_DASH] = "-",
  [anon_sym_else] = "else",
  [anon_sym_DOT] = ".",
  [aux_sym_field_expression_token1] = "field",
  [anon_sym_STAR] = "*",
  [anon_sym_as] = "as",
  [anon_sym_DOT_DOT] = "..",
  [anon_sym_DOT_DOT_EQ] = "..=",
  [anon_sym_AMP_AMP] = "&&",
  [anon_sym_EQ_EQ] = "==",
  [anon_sym_BANG_EQ] = "!=",
  [anon_sym_LT_EQ] = "<=",
  [anon_sym_GT_EQ] = ">=",
  [anon_sym_CARET] = "^",
  [anon_sym_LT_LT] = "<<",
  [anon_sym_GT_GT] = ">>",
  [anon_sym_PLUS] = "+",
  [anon_sym_SLASH] = "/",
  [anon_sym_PERCENT] = "%",
  [sym_number] = "number",
  [sym_string] = "string",
  [sym_char] = "char",
  [anon_sym_true] = "true",
  [anon_sym_false] = "false",
  [sym_none] = "none",
  [anon_sym_Some] = "Some",
  [sym_wildcard] = "wildcard",
  [sym_comment] = "comment",
  [sym_directive_name] = "directive_name",
  [sym_directive_argument] = "directive_argument",
  [sym_block_comment] = "block_comment",
  [sym_raw_string] = "raw_string",
  [sym_program] = "program",
  [sym_attribute] = "attribute",
  [sym_header] = "header",
  [sym_macro_definition] = "macro_definition",
  [sym__token_tree] = "_token_tree",
  [sym__any_token] = "_any_token",
  [sym_declaration] = "declaration",
  [sym_columns] = "columns",
  [sym__type] = "_type",
  [sym_named_type] = "named_type",
  [sym_tuple_type] = "tuple_type",
  [sym_string_slice] = "string_slice",
  [sym_rule] = "rule",
  [sym_heads] = "heads",
  [sym_body] = "body",
  [sym__body_item] = "_body_item",
  [sym_atom] = "atom",
  [sym_arguments] = "arguments",
  [sym_pattern_argument] = "pattern_argument",
  [sym_negation] = "negation",
  [sym_aggregation] = "aggregation",
  [sym_generator] = "generator",
  [sym__condition] = "_condition",
  [sym_condition] = "condition",
  [sym_binding] = "binding",
  [sym_disjunction] = "disjunction",
  [sym__pattern] = "_pattern",
  [sym_either_pattern] = "either_pattern",
  [sym__simple_pattern] = "_simple_pattern",
  [sym_named_pattern] = "named_pattern",
  [sym_prefixed_pattern] = "prefixed_pattern",
  [sym_compound_pattern] = "compound_pattern",
  [sym__expression] = "_expression",
  [sym_compound] = "compound",
  [sym_array] = "array",
  [sym_block] = "block",
  [sym_if_expression] = "if_expression",
  [sym_method_call] = "method_call",
  [sym_field_expression] = "field_expression",
  [sym_unary_expression] = "unary_expression",
  [sym_cast] = "cast",
  [sym_binary_expression] = "binary_expression",
  [sym__literal] = "_literal",
  [sym_boolean] = "boolean",
  [sym_wrapper] = "wrapper",
  [sym_variable] = "variable",
  [sym_directive] = "directive",
  [aux_sym_program_repeat1] = "program_repeat1",
  [aux_sym_attribute_repeat1] = "attribute_repeat1",
  [aux_sym_columns_repeat1] = "columns_repeat1",
  [aux_sym_heads_repeat1] = "heads_repeat1",
  [aux_sym_body_repeat1] = "body_repeat1",
  [aux_sym__body_item_repeat1] = "_body_item_repeat1",
  [aux_sym_arguments_repeat1] = "arguments_repeat1",
  [aux_sym_aggregation_repeat1] = "aggregation_repeat1",
  [aux_sym_disjunction_repeat1] = "disjunction_repeat1",
  [aux_sym_either_pattern_repeat1] = "either_pattern_repeat1",
  [aux_sym_compound_pattern_repeat1] = "compound_pattern_repeat1",
  [aux_sym_compound_repeat1] = "compound_repeat1",
  [alias_sym_aggregator] = "aggregator",
  [alias_sym_macro_name] = "macro_name",
  [alias_sym_method] = "method",
  [alias_sym_relation_name] = "relation_name",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [sym__identifier] = sym__identifier,
  [anon_sym_POUND] = anon_sym_POUND,
  [anon_sym_BANG] = anon_sym_BANG,
  [anon_sym_LBRACK] = anon_sym_LBRACK,
  [anon_sym_RBRACK] = anon_sym_RBRACK,
  [anon_sym_pub] = anon_sym_pub,
  [anon_sym_struct] = anon_sym_struct,
  [anon_sym_SEMI] = anon_sym_SEMI,
  [anon_sym_macro] = anon_sym_macro,
  [anon_sym_LBRACE] = anon_sym_LBRACE,
  [anon_sym_RBRACE] = anon_sym_RBRACE,
  [anon_sym_LPAREN] = anon_sym_LPAREN,
  [anon_sym_RPAREN] = anon_sym_RPAREN,
  [aux_sym__any_token_token1] = aux_sym__any_token_token1,
  [anon_sym_relation] = anon_sym_relation,
  [anon_sym_lattice] = anon_sym_lattice,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [anon_sym_Option] = anon_sym_Option,
  [anon_sym_Dual] = anon_sym_Dual,
  [anon_sym_LT] = anon_sym_LT,
  [anon_sym_GT] = anon_sym_GT,
  [anon_sym_AMP] = anon_sym_AMP,
  [anon_sym_SQUOTEstatic] = anon_sym_SQUOTEstatic,
  [anon_sym_str] = anon_sym_Option,
  [anon_sym_LT_DASH_DASH] = anon_sym_LT_DASH_DASH,
  [anon_sym_QMARK] = anon_sym_QMARK,
  [anon_sym_agg] = anon_sym_agg,
  [anon_sym_EQ] = anon_sym_EQ,
  [anon_sym_in] = anon_sym_in,
  [anon_sym_for] = anon_sym_for,
  [anon_sym_if] = anon_sym_if,
  [anon_sym_let] = anon_sym_let,
  [anon_sym_PIPE] = anon_sym_PIPE,
  [anon_sym_PIPE_PIPE] = anon_sym_PIPE_PIPE,
  [anon_sym_AT] = anon_sym_AT,
  [anon_sym_DASH] = anon_sym_DASH,
  [anon_sym_else] = anon_sym_else,
  [anon_sym_DOT] = anon_sym_DOT,
  [aux_sym_field_expression_token1] = aux_sym_field_expression_token1,
  [anon_sym_STAR] = anon_sym_STAR,
  [anon_sym_as] = anon_sym_as,
  [anon_sym_DOT_DOT] = anon_sym_DOT_DOT,
  [anon_sym_DOT_DOT_EQ] = anon_sym_DOT_DOT_EQ,
  [anon_sym_AMP_AMP] = anon_sym_AMP_AMP,
  [anon_sym_EQ_EQ] = anon_sym_EQ_EQ,
  [anon_sym_BANG_EQ] = anon_sym_BANG_EQ,
  [anon_sym_LT_EQ] = anon_sym_LT_EQ,
  [anon_sym_GT_EQ] = anon_sym_GT_EQ,
  [anon_sym_CARET] = anon_sym_CARET,
  [anon_sym_LT_LT] = anon_sym_LT_LT,
  [anon_sym_GT_GT] = anon_sym_GT_GT,
  [anon_sym_PLUS] = anon_sym_PLUS,
  [anon_sym_SLASH] = anon_sym_SLASH,
  [anon_sym_PERCENT] = anon_sym_PERCENT,
  [sym_number] = sym_number,
  [sym_string] = sym_string,
  [sym_char] = sym_char,
  [anon_sym_true] = anon_sym_true,
  [anon_sym_false] = anon_sym_false,
  [sym_none] = sym_none,
  [anon_sym_Some] = anon_sym_Some,
  [sym_wildcard] = sym_wildcard,
  [sym_comment] = sym_comment,
  [sym_directive_name] = sym_directive_name,
  [sym_directive_argument] = sym_directive_argument,
  [sym_block_comment] = sym_block_comment,
  [sym_raw_string] = sym_raw_string,
  [sym_program] = sym_program,
  [sym_attribute] = sym_attribute,
  [sym_header] = sym_header,
  [sym_macro_definition] = sym_macro_definition,
  [sym__token_tree] = sym__token_tree,
  [sym__any_token] = sym__any_token,
  [sym_declaration] = sym_declaration,
  [sym_columns] = sym_columns,
  [sym__type] = sym__type,
  [sym_named_type] = sym_named_type,
  [sym_tuple_type] = sym_tuple_type,
  [sym_string_slice] = sym_string_slice,
  [sym_rule] = sym_rule,
  [sym_heads] = sym_heads,
  [sym_body] = sym_body,
  [sym__body_item] = sym__body_item,
  [sym_atom] = sym_atom,
  [sym_arguments] = sym_arguments,
  [sym_pattern_argument] = sym_pattern_argument,
  [sym_negation] = sym_negation,
  [sym_aggregation] = sym_aggregation,
  [sym_generator] = sym_generator,
  [sym__condition] = sym__condition,
  [sym_condition] = sym_condition,
  [sym_binding] = sym_binding,
  [sym_disjunction] = sym_disjunction,
  [sym__pattern] = sym__pattern,
  [sym_either_pattern] = sym_either_pattern,
  [sym__simple_pattern] = sym__simple_pattern,
  [sym_named_pattern] = sym_named_pattern,
  [sym_prefixed_pattern] = sym_prefixed_pattern,
  [sym_compound_pattern] = sym_compound_pattern,
  [sym__expression] = sym__expression,
  [sym_compound] = sym_compound,
  [sym_array] = sym_array,
  [sym_block] = sym_block,
  [sym_if_expression] = sym_if_expression,
  [sym_method_call] = sym_method_call,
  [sym_field_expression] = sym_field_expression,
  [sym_unary_expression] = sym_unary_expression,
  [sym_cast] = sym_cast,
  [sym_binary_expression] = sym_binary_expression,
  [sym__literal] = sym__literal,
  [sym_boolean] = sym_boolean,
  [sym_wrapper] = sym_wrapper,
  [sym_variable] = sym_variable,
  [sym_directive] = sym_directive,
  [aux_sym_program_repeat1] = aux_sym_program_repeat1,
  [aux_sym_attribute_repeat1] = aux_sym_attribute_repeat1,
  [aux_sym_columns_repeat1] = aux_sym_columns_repeat1,
  [aux_sym_heads_repeat1] = aux_sym_heads_repeat1,
  [aux_sym_body_repeat1] = aux_sym_body_repeat1,
  [aux_sym__body_item_repeat1] = aux_sym__body_item_repeat1,
  [aux_sym_arguments_repeat1] = aux_sym_arguments_repeat1,
  [aux_sym_aggregation_repeat1] = aux_sym_aggregation_repeat1,
  [aux_sym_disjunction_repeat1] = aux_sym_disjunction_repeat1,
  [aux_sym_either_pattern_repeat1] = aux_sym_either_pattern_repeat1,
  [aux_sym_compound_pattern_repeat1] = aux_sym_compound_pattern_repeat1,
  [aux_sym_compound_repeat1] = aux_sym_compound_repeat1,
  [alias_sym_aggregator] = alias_sym_aggregator,
  [alias_sym_macro_name] = alias_sym_macro_name,
  [alias_sym_method] = alias_sym_method,
  [alias_sym_relation_name] = alias_sym_relation_name,
};

static const TSSymbolMetadata ts_symbol_metadata[] = {
  [ts_builtin_sym_end] = {
    .visible = false,
    .named = true,
  },
  [sym__identifier] = {
    .visible = false,
    .named = true,
  },
  [anon_sym_POUND] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_BANG] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_pub] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_struct] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SEMI] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_macro] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LBRACE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RPAREN] = {
    .visible = true,
    .named = false,
  },
  [aux_sym__any_token_token1] = {
    .visible = false,
    .named = false,
  },
  [anon_sym_relation] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_lattice] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_Option] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_Dual] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_AMP] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SQUOTEstatic] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_str] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_LT_DASH_DASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_QMARK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_agg] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_in] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_for] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_if] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_let] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PIPE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PIPE_PIPE] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_AT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_else] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DOT] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_field_expression_token1] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_STAR] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_as] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DOT_DOT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DOT_DOT_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_AMP_AMP] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EQ_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_BANG_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_CARET] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT_LT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT_GT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PLUS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SLASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PERCENT] = {
    .visible = true,
    .named = false,
  },
  [sym_number] = {
    .visible = true,
    .named = true,
  },
  [sym_string] = {
    .visible = true,
    .named = true,
  },
  [sym_char] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_true] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_false] = {
    .visible = true,
    .named = false,
  },
  [sym_none] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_Some] = {
    .visible = true,
    .named = false,
  },
  [sym_wildcard] = {
    .visible = true,
    .named = true,
  },
  [sym_comment] = {
    .visible = true,
    .named = true,
  },
  [sym_directive_name] = {
    .visible = true,
    .named = true,
  },
  [sym_directive_argument] = {
    .visible = true,
    .named = true,
  },
  [sym_block_comment] = {
    .visible = true,
    .named = true,
  },
  [sym_raw_string] = {
    .visible = true,
    .named = true,
  },
  [sym_program] = {
    .visible = true,
    .named = true,
  },
  [sym_attribute] = {
    .visible = true,
    .named = true,
  },
  [sym_header] = {
    .visible = true,
    .named = true,
  },
  [sym_macro_definition] = {
    .visible = true,
    .named = true,
  },
  [sym__token_tree] = {
    .visible = false,
    .named = true,
  },
  [sym__any_token] = {
    .visible = false,
    .named = true,
  },
  [sym_declaration] = {
    .visible = true,
    .named = true,
  },
  [sym_columns] = {
    .visible = true,
    .named = true,
  },
  [sym__type] = {
    .visible = false,
    .named = true,
  },
  [sym_named_type] = {
    .visible = true,
    .named = true,
  },
  [sym_tuple_type] = {
    .visible = true,
    .named = true,
  },
  [sym_string_slice] = {
    .visible = true,
    .named = true,
  },
  [sym_rule] = {
    .visible = true,
    .named = true,
  },
  [sym_heads] = {
    .visible = true,
    .named = true,
  },
  [sym_body] = {
    .visible = true,
    .named = true,
  },
  [sym__body_item] = {
    .visible = false,
    .named = true,
  },
  [sym_atom] = {
    .visible = true,
    .named = true,
  },
  [sym_arguments] = {
    .visible = true,
    .named = true,
  },
  [sym_pattern_argument] = {
    .visible = true,
    .named = true,
  },
  [sym_negation] = {
    .visible = true,
    .named = true,
  },
  [sym_aggregation] = {
    .visible = true,
    .named = true,
  },
  [sym_generator] = {
    .visible = true,
    .named = true,
  },
  [sym__condition] = {
    .visible = false,
    .named = true,
  },
  [sym_condition] = {
    .visible = true,
    .named = true,
  },
  [sym_binding] = {
    .visible = true,
    .named = true,
  },
  [sym_disjunction] = {
    .visible = true,
    .named = true,
  },
  [sym__pattern] = {
    .visible = false,
    .named = true,
  },
  [sym_either_pattern] = {
    .visible = true,
    .named = true,
  },
  [sym__simple_pattern] = {
    .visible = false,
    .named = true,
  },
  [sym_named_pattern] = {
    .visible = true,
    .named = true,
  },
  [sym_prefixed_pattern] = {
    .visible = true,
    .named = true,
  },
  [sym_compound_pattern] = {
    .visible = true,
    .named = true,
  },
  [sym__expression] = {
    .visible = false,
    .named = true,
  },
  [sym_compound] = {
    .visible = true,
    .named = true,
  },
  [sym_array] = {
    .visible = true,
    .named = true,
  },
  [sym_block] = {
    .visible = true,
    .named = true,
  },
  [sym_if_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_method_call] = {
    .visible = true,
    .named = true,
  },
  [sym_field_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_unary_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_cast] = {
    .visible = true,
    .named = true,
  },
  [sym_binary_expression] = {
    .visible = true,
    .named = true,
  },
  [sym__literal] = {
    .visible = false,
    .named = true,
  },
  [sym_boolean] = {
    .visible = true,
    .named = true,
  },
  [sym_wrapper] = {
    .visible = true,
    .named = true,
  },
  [sym_variable] = {
    .visible = true,
    .named = true,
  },
  [sym_directive] = {
    .visible = true,
    .named = true,
  },
  [aux_sym_program_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_attribute_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_columns_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_heads_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_body_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym__body_item_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_arguments_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_aggregation_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_disjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_either_pattern_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_compound_pattern_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_compound_repeat1] = {
    .visible = false,
    .named = false,
  },
  [alias_sym_aggregator] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_macro_name] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_method] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_relation_name] = {
    .visible = true,
    .named = true,
  },
};

static const TSSymbol ts_alias_sequences[PRODUCTION_ID_COUNT][MAX_ALIAS_SEQUENCE_LENGTH] = {
  [0] = {0},
  [1] = {
    [0] = alias_sym_relation_name,
  },
  [2] = {
    [1] = anon_sym_Option,
  },
  [3] = {
    [2] = anon_sym_Option,
  },
  [4] = {
    [0] = anon_sym_Option,
  },
  [5] = {
    [1] = alias_sym_relation_name,
  },
  [6] = {
    [1] = alias_sym_macro_name,
  },
  [7] = {
    [2] = alias_sym_method,
  },
  [8] = {
    [3] = alias_sym_aggregator,
  },
};

static const uint16_t ts_non_terminal_alias_map[] = {
  0,
};

static const TSStateId ts_primary_state_ids[STATE_COUNT] = {
  [0] = 0,
  [1] = 1,
  [2] = 2,
  [3] = 2,
  [4] = 4,
  [5] = 4,
  [6] = 6,
  [7] = 6,
  [8] = 8,
  [9] = 9,
  [10] = 10,
  [11] = 11,
  [12] = 12,
  [13] = 13,
  [14] = 14,
  [15] = 15,
  [16] = 16,
  [17] = 17,
  [18] = 18,
  [19] = 19,
  [20] = 20,
  [21] = 21,
  [22] = 22,
  [23] = 23,
  [24] = 24,
  [25] = 25,
  [26] = 26,
  [27] = 27,
  [28] = 28,
  [29] = 29,
  [30] = 30,
  [31] = 31,
  [32] = 32,
  [33] = 33,
  [34] = 34,
  [35] = 35,
  [36] = 36,
  [37] = 37,
  [38] = 38,
  [39] = 39,
  [40] = 40,
  [41] = 41,
  [42] = 42,
  [43] = 43,
  [44] = 44,
  [45] = 45,
  [46] = 46,
  [47] = 47,
  [48] = 48,
  [49] = 49,
  [50] = 50,
  [51] = 51,
  [52] = 52,
  [53] = 53,
  [54] = 54,
  [55] = 55,
  [56] = 56,
  [57] = 57,
  [58] = 58,
  [59] = 59,
  [60] = 60,
  [61] = 61,
  [62] = 62,
  [63] = 63,
  [64] = 64,
  [65] = 65,
  [66] = 66,
  [67] = 67,
  [68] = 68,
  [69] = 69,
  [70] = 70,
  [71] = 71,
  [72] = 72,
  [73] = 73,
  [74] = 74,
  [75] = 75,
  [76] = 76,
  [77] = 77,
  [78] = 78,
  [79] = 79,
  [80] = 80,
  [81] = 81,
  [82] = 82,
  [83] = 83,
  [84] = 84,
  [85] = 85,
  [86] = 86,
  [87] = 87,
  [88] = 88,
  [89] = 88,
  [90] = 90,
  [91] = 91,
  [92] = 92,
  [93] = 93,
  [94] = 94,
  [95] = 95,
  [96] = 96,
  [97] = 97,
  [98] = 98,
  [99] = 99,
  [100] = 100,
  [101] = 101,
  [102] = 102,
  [103] = 103,
  [104] = 104,
  [105] = 105,
  [106] = 106,
  [107] = 107,
  [108] = 108,
  [109] = 109,
  [110] = 110,
  [111] = 111,
  [112] = 112,
  [113] = 112,
  [114] = 114,
  [115] = 115,
  [116] = 116,
  [117] = 117,
  [118] = 117,
  [119] = 119,
  [120] = 110,
  [121] = 107,
  [122] = 111,
  [123] = 114,
  [124] = 124,
  [125] = 125,
  [126] = 126,
  [127] = 127,
  [128] = 128,
  [129] = 129,
  [130] = 130,
  [131] = 29,
  [132] = 132,
  [133] = 133,
  [134] = 134,
  [135] = 30,
  [136] = 136,
  [137] = 137,
  [138] = 138,
  [139] = 139,
  [140] = 140,
  [141] = 141,
  [142] = 140,
  [143] = 143,
  [144] = 143,
  [145] = 145,
  [146] = 146,
  [147] = 146,
  [148] = 148,
  [149] = 149,
  [150] = 150,
  [151] = 151,
  [152] = 152,
  [153] = 68,
  [154] = 154,
  [155] = 155,
  [156] = 156,
  [157] = 157,
  [158] = 58,
  [159] = 159,
  [160] = 160,
  [161] = 161,
  [162] = 150,
  [163] = 163,
  [164] = 40,
  [165] = 61,
  [166] = 166,
  [167] = 167,
  [168] = 168,
  [169] = 169,
  [170] = 170,
  [171] = 171,
  [172] = 172,
  [173] = 173,
  [174] = 174,
  [175] = 175,
  [176] = 176,
  [177] = 177,
  [178] = 178,
  [179] = 179,
  [180] = 180,
  [181] = 181,
  [182] = 182,
  [183] = 183,
  [184] = 184,
  [185] = 185,
  [186] = 186,
  [187] = 187,
  [188] = 188,
  [189] = 189,
  [190] = 190,
  [191] = 191,
  [192] = 192,
  [193] = 193,
  [194] = 194,
  [195] = 195,
  [196] = 196,
  [197] = 197,
  [198] = 198,
  [199] = 199,
  [200] = 200,
  [201] = 201,
  [202] = 202,
  [203] = 203,
  [204] = 204,
  [205] = 205,
  [206] = 206,
  [207] = 207,
  [208] = 208,
  [209] = 209,
  [210] = 210,
  [211] = 211,
  [212] = 212,
  [213] = 208,
  [214] = 214,
  [215] = 215,
  [216] = 216,
  [217] = 217,
  [218] = 218,
  [219] = 219,
  [220] = 220,
  [221] = 221,
  [222] = 222,
  [223] = 223,
  [224] = 224,
  [225] = 225,
  [226] = 226,
  [227] = 227,
  [228] = 228,
  [229] = 229,
  [230] = 226,
  [231] = 225,
  [232] = 232,
  [233] = 233,
  [234] = 234,
  [235] = 216,
  [236] = 236,
  [237] = 237,
  [238] = 238,
  [239] = 239,
  [240] = 240,
  [241] = 241,
  [242] = 242,
  [243] = 243,
  [244] = 244,
  [245] = 245,
  [246] = 246,
  [247] = 247,
  [248] = 248,
  [249] = 249,
  [250] = 250,
  [251] = 41,
  [252] = 42,
  [253] = 59,
  [254] = 254,
  [255] = 62,
  [256] = 256,
  [257] = 56,
  [258] = 258,
  [259] = 55,
  [260] = 46,
  [261] = 261,
  [262] = 48,
  [263] = 263,
  [264] = 243,
  [265] = 245,
  [266] = 266,
  [267] = 267,
  [268] = 43,
  [269] = 269,
  [270] = 270,
  [271] = 49,
  [272] = 272,
  [273] = 273,
  [274] = 274,
  [275] = 275,
  [276] = 130,
  [277] = 277,
  [278] = 278,
  [279] = 279,
  [280] = 132,
  [281] = 281,
  [282] = 282,
  [283] = 283,
  [284] = 284,
  [285] = 285,
  [286] = 286,
  [287] = 287,
  [288] = 288,
  [289] = 289,
  [290] = 290,
  [291] = 291,
  [292] = 292,
  [293] = 293,
  [294] = 294,
  [295] = 295,
  [296] = 296,
  [297] = 297,
  [298] = 298,
  [299] = 299,
  [300] = 300,
  [301] = 301,
  [302] = 302,
  [303] = 303,
  [304] = 304,
  [305] = 292,
  [306] = 306,
  [307] = 307,
  [308] = 282,
  [309] = 309,
  [310] = 310,
  [311] = 301,
  [312] = 312,
  [313] = 313,
};

static inline bool sym__identifier_character_set_1(int32_t c) {
  return (c < 43514
    ? (c < 4193
      ? (c < 2707
        ? (c < 1994
          ? (c < 910
            ? (c < 736
              ? (c < 186
                ? (c < 'a'
                  ? (c < '_'
                    ? (c >= 'A' && c <= 'Z')
                    : c <= '_')
                  : (c <= 'z' || (c < 181
                    ? c == 170
                    : c <= 181)))
                : (c <= 186 || (c < 248
                  ? (c < 216
                    ? (c >= 192 && c <= 214)
                    : c <= 246)
                  : (c <= 705 || (c >= 710 && c <= 721)))))
              : (c <= 740 || (c < 891
                ? (c < 880
                  ? (c < 750
                    ? c == 748
                    : c <= 750)
                  : (c <= 884 || (c >= 886 && c <= 887)))
                : (c <= 893 || (c < 904
                  ? (c < 902
                    ? c == 895
                    : c <= 902)
                  : (c <= 906 || c == 908))))))
            : (c <= 929 || (c < 1649
              ? (c < 1376
                ? (c < 1162
                  ? (c < 1015
                    ? (c >= 931 && c <= 1013)
                    : c <= 1153)
                  : (c <= 1327 || (c < 1369
                    ? (c >= 1329 && c <= 1366)
                    : c <= 1369)))
                : (c <= 1416 || (c < 1568
                  ? (c < 1519
                    ? (c >= 1488 && c <= 1514)
                    : c <= 1522)
                  : (c <= 1610 || (c >= 1646 && c <= 1647)))))
              : (c <= 1747 || (c < 1791
                ? (c < 1774
                  ? (c < 1765
                    ? c == 1749
                    : c <= 1766)
                  : (c <= 1775 || (c >= 1786 && c <= 1788)))
                : (c <= 1791 || (c < 1869
                  ? (c < 1810
                    ? c == 1808
                    : c <= 1839)
                  : (c <= 1957 || c == 1969))))))))
          : (c <= 2026 || (c < 2482
            ? (c < 2208
              ? (c < 2088
                ? (c < 2048
                  ? (c < 2042
                    ? (c >= 2036 && c <= 2037)
                    : c <= 2042)
                  : (c <= 2069 || (c < 2084
                    ? c == 2074
                    : c <= 2084)))
                : (c <= 2088 || (c < 2160
                  ? (c < 2144
                    ? (c >= 2112 && c <= 2136)
                    : c <= 2154)
                  : (c <= 2183 || (c >= 2185 && c <= 2190)))))
              : (c <= 2249 || (c < 2417
                ? (c < 2384
                  ? (c < 2365
                    ? (c >= 2308 && c <= 2361)
                    : c <= 2365)
                  : (c <= 2384 || (c >= 2392 && c <= 2401)))
                : (c <= 2432 || (c < 2451
                  ? (c < 2447
                    ? (c >= 2437 && c <= 2444)
                    : c <= 2448)
                  : (c <= 2472 || (c >= 2474 && c <= 2480)))))))
            : (c <= 2482 || (c < 2579
              ? (c < 2527
                ? (c < 2510
                  ? (c < 2493
                    ? (c >= 2486 && c <= 2489)
                    : c <= 2493)
                  : (c <= 2510 || (c >= 2524 && c <= 2525)))
                : (c <= 2529 || (c < 2565
                  ? (c < 2556
                    ? (c >= 2544 && c <= 2545)
                    : c <= 2556)
                  : (c <= 2570 || (c >= 2575 && c <= 2576)))))
              : (c <= 2600 || (c < 2649
                ? (c < 2613
                  ? (c < 2610
                    ? (c >= 2602 && c <= 2608)
                    : c <= 2611)
                  : (c <= 2614 || (c >= 2616 && c <= 2617)))
                : (c <= 2652 || (c < 2693
                  ? (c < 2674
                    ? c == 2654
                    : c <= 2676)
                  : (c <= 2701 || (c >= 2703 && c <= 2705)))))))))))
        : (c <= 2728 || (c < 3242
          ? (c < 2962
            ? (c < 2858
              ? (c < 2784
                ? (c < 2741
                  ? (c < 2738
                    ? (c >= 2730 && c <= 2736)
                    : c <= 2739)
                  : (c <= 2745 || (c < 2768
                    ? c == 2749
                    : c <= 2768)))
                : (c <= 2785 || (c < 2831
                  ? (c < 2821
                    ? c == 2809
                    : c <= 2828)
                  : (c <= 2832 || (c >= 2835 && c <= 2856)))))
              : (c <= 2864 || (c < 2911
                ? (c < 2877
                  ? (c < 2869
                    ? (c >= 2866 && c <= 2867)
                    : c <= 2873)
                  : (c <= 2877 || (c >= 2908 && c <= 2909)))
                : (c <= 2913 || (c < 2949
                  ? (c < 2947
                    ? c == 2929
                    : c <= 2947)
                  : (c <= 2954 || (c >= 2958 && c <= 2960)))))))
            : (c <= 2965 || (c < 3090
              ? (c < 2984
                ? (c < 2974
                  ? (c < 2972
                    ? (c >= 2969 && c <= 2970)
                    : c <= 2972)
                  : (c <= 2975 || (c >= 2979 && c <= 2980)))
                : (c <= 2986 || (c < 3077
                  ? (c < 3024
                    ? (c >= 2990 && c <= 3001)
                    : c <= 3024)
                  : (c <= 3084 || (c >= 3086 && c <= 3088)))))
              : (c <= 3112 || (c < 3168
                ? (c < 3160
                  ? (c < 3133
                    ? (c >= 3114 && c <= 3129)
                    : c <= 3133)
                  : (c <= 3162 || c == 3165))
                : (c <= 3169 || (c < 3214
                  ? (c < 3205
                    ? c == 3200
                    : c <= 3212)
                  : (c <= 3216 || (c >= 3218 && c <= 3240)))))))))
          : (c <= 3251 || (c < 3648
            ? (c < 3412
              ? (c < 3332
                ? (c < 3293
                  ? (c < 3261
                    ? (c >= 3253 && c <= 3257)
                    : c <= 3261)
                  : (c <= 3294 || (c < 3313
                    ? (c >= 3296 && c <= 3297)
                    : c <= 3314)))
                : (c <= 3340 || (c < 3389
                  ? (c < 3346
                    ? (c >= 3342 && c <= 3344)
                    : c <= 3386)
                  : (c <= 3389 || c == 3406))))
              : (c <= 3414 || (c < 3507
                ? (c < 3461
                  ? (c < 3450
                    ? (c >= 3423 && c <= 3425)
                    : c <= 3455)
                  : (c <= 3478 || (c >= 3482 && c <= 3505)))
                : (c <= 3515 || (c < 3585
                  ? (c < 3520
                    ? c == 3517
                    : c <= 3526)
                  : (c <= 3632 || c == 3634))))))
            : (c <= 3654 || (c < 3782
              ? (c < 3749
                ? (c < 3718
                  ? (c < 3716
                    ? (c >= 3713 && c <= 3714)
                    : c <= 3716)
                  : (c <= 3722 || (c >= 3724 && c <= 3747)))
                : (c <= 3749 || (c < 3773
                  ? (c < 3762
                    ? (c >= 3751 && c <= 3760)
                    : c <= 3762)
                  : (c <= 3773 || (c >= 3776 && c <= 3780)))))
              : (c <= 3782 || (c < 3976
                ? (c < 3904
                  ? (c < 3840
                    ? (c >= 3804 && c <= 3807)
                    : c <= 3840)
                  : (c <= 3911 || (c >= 3913 && c <= 3948)))
                : (c <= 3980 || (c < 4176
                  ? (c < 4159
                    ? (c >= 4096 && c <= 4138)
                    : c <= 4159)
                  : (c <= 4181 || (c >= 4186 && c <= 4189)))))))))))))
      : (c <= 4193 || (c < 8134
        ? (c < 6176
          ? (c < 4808
            ? (c < 4688
              ? (c < 4295
                ? (c < 4213
                  ? (c < 4206
                    ? (c >= 4197 && c <= 4198)
                    : c <= 4208)
                  : (c <= 4225 || (c < 4256
                    ? c == 4238
                    : c <= 4293)))
                : (c <= 4295 || (c < 4348
                  ? (c < 4304
                    ? c == 4301
                    : c <= 4346)
                  : (c <= 4680 || (c >= 4682 && c <= 4685)))))
              : (c <= 4694 || (c < 4752
                ? (c < 4704
                  ? (c < 4698
                    ? c == 4696
                    : c <= 4701)
                  : (c <= 4744 || (c >= 4746 && c <= 4749)))
                : (c <= 4784 || (c < 4800
                  ? (c < 4792
                    ? (c >= 4786 && c <= 4789)
                    : c <= 4798)
                  : (c <= 4800 || (c >= 4802 && c <= 4805)))))))
            : (c <= 4822 || (c < 5792
              ? (c < 5024
                ? (c < 4888
                  ? (c < 4882
                    ? (c >= 4824 && c <= 4880)
                    : c <= 4885)
                  : (c <= 4954 || (c >= 4992 && c <= 5007)))
                : (c <= 5109 || (c < 5743
                  ? (c < 5121
                    ? (c >= 5112 && c <= 5117)
                    : c <= 5740)
                  : (c <= 5759 || (c >= 5761 && c <= 5786)))))
              : (c <= 5866 || (c < 5984
                ? (c < 5919
                  ? (c < 5888
                    ? (c >= 5870 && c <= 5880)
                    : c <= 5905)
                  : (c <= 5937 || (c >= 5952 && c <= 5969)))
                : (c <= 5996 || (c < 6103
                  ? (c < 6016
                    ? (c >= 5998 && c <= 6000)
                    : c <= 6067)
                  : (c <= 6103 || c == 6108))))))))
          : (c <= 6264 || (c < 7312
            ? (c < 6823
              ? (c < 6512
                ? (c < 6320
                  ? (c < 6314
                    ? (c >= 6272 && c <= 6312)
                    : c <= 6314)
                  : (c <= 6389 || (c < 6480
                    ? (c >= 6400 && c <= 6430)
                    : c <= 6509)))
                : (c <= 6516 || (c < 6656
                  ? (c < 6576
                    ? (c >= 6528 && c <= 6571)
                    : c <= 6601)
                  : (c <= 6678 || (c >= 6688 && c <= 6740)))))
              : (c <= 6823 || (c < 7098
                ? (c < 7043
                  ? (c < 6981
                    ? (c >= 6917 && c <= 6963)
                    : c <= 6988)
                  : (c <= 7072 || (c >= 7086 && c <= 7087)))
                : (c <= 7141 || (c < 7258
                  ? (c < 7245
                    ? (c >= 7168 && c <= 7203)
                    : c <= 7247)
                  : (c <= 7293 || (c >= 7296 && c <= 7304)))))))
            : (c <= 7354 || (c < 8008
              ? (c < 7418
                ? (c < 7406
                  ? (c < 7401
                    ? (c >= 7357 && c <= 7359)
                    : c <= 7404)
                  : (c <= 7411 || (c >= 7413 && c <= 7414)))
                : (c <= 7418 || (c < 7960
                  ? (c < 7680
                    ? (c >= 7424 && c <= 7615)
                    : c <= 7957)
                  : (c <= 7965 || (c >= 7968 && c <= 8005)))))
              : (c <= 8013 || (c < 8031
                ? (c < 8027
                  ? (c < 8025
                    ? (c >= 8016 && c <= 8023)
                    : c <= 8025)
                  : (c <= 8027 || c == 8029))
                : (c <= 8061 || (c < 8126
                  ? (c < 8118
                    ? (c >= 8064 && c <= 8116)
                    : c <= 8124)
                  : (c <= 8126 || (c >= 8130 && c <= 8132)))))))))))
        : (c <= 8140 || (c < 12337
          ? (c < 8544
            ? (c < 8458
              ? (c < 8305
                ? (c < 8160
                  ? (c < 8150
                    ? (c >= 8144 && c <= 8147)
                    : c <= 8155)
                  : (c <= 8172 || (c < 8182
                    ? (c >= 8178 && c <= 8180)
                    : c <= 8188)))
                : (c <= 8305 || (c < 8450
                  ? (c < 8336
                    ? c == 8319
                    : c <= 8348)
                  : (c <= 8450 || c == 8455))))
              : (c <= 8467 || (c < 8488
                ? (c < 8484
                  ? (c < 8472
                    ? c == 8469
                    : c <= 8477)
                  : (c <= 8484 || c == 8486))
                : (c <= 8488 || (c < 8517
                  ? (c < 8508
                    ? (c >= 8490 && c <= 8505)
                    : c <= 8511)
                  : (c <= 8521 || c == 8526))))))
            : (c <= 8584 || (c < 11680
              ? (c < 11559
                ? (c < 11506
                  ? (c < 11499
                    ? (c >= 11264 && c <= 11492)
                    : c <= 11502)
                  : (c <= 11507 || (c >= 11520 && c <= 11557)))
                : (c <= 11559 || (c < 11631
                  ? (c < 11568
                    ? c == 11565
                    : c <= 11623)
                  : (c <= 11631 || (c >= 11648 && c <= 11670)))))
              : (c <= 11686 || (c < 11720
                ? (c < 11704
                  ? (c < 11696
                    ? (c >= 11688 && c <= 11694)
                    : c <= 11702)
                  : (c <= 11710 || (c >= 11712 && c <= 11718)))
                : (c <= 11726 || (c < 12293
                  ? (c < 11736
                    ? (c >= 11728 && c <= 11734)
                    : c <= 11742)
                  : (c <= 12295 || (c >= 12321 && c <= 12329)))))))))
          : (c <= 12341 || (c < 42891
            ? (c < 19968
              ? (c < 12549
                ? (c < 12445
                  ? (c < 12353
                    ? (c >= 12344 && c <= 12348)
                    : c <= 12438)
                  : (c <= 12447 || (c < 12540
                    ? (c >= 12449 && c <= 12538)
                    : c <= 12543)))
                : (c <= 12591 || (c < 12784
                  ? (c < 12704
                    ? (c >= 12593 && c <= 12686)
                    : c <= 12735)
                  : (c <= 12799 || (c >= 13312 && c <= 19903)))))
              : (c <= 42124 || (c < 42560
                ? (c < 42512
                  ? (c < 42240
                    ? (c >= 42192 && c <= 42237)
                    : c <= 42508)
                  : (c <= 42527 || (c >= 42538 && c <= 42539)))
                : (c <= 42606 || (c < 42775
                  ? (c < 42656
                    ? (c >= 42623 && c <= 42653)
                    : c <= 42735)
                  : (c <= 42783 || (c >= 42786 && c <= 42888)))))))
            : (c <= 42954 || (c < 43250
              ? (c < 43011
                ? (c < 42965
                  ? (c < 42963
                    ? (c >= 42960 && c <= 42961)
                    : c <= 42963)
                  : (c <= 42969 || (c >= 42994 && c <= 43009)))
                : (c <= 43013 || (c < 43072
                  ? (c < 43020
                    ? (c >= 43015 && c <= 43018)
                    : c <= 43042)
                  : (c <= 43123 || (c >= 43138 && c <= 43187)))))
              : (c <= 43255 || (c < 43360
                ? (c < 43274
                  ? (c < 43261
                    ? c == 43259
                    : c <= 43262)
                  : (c <= 43301 || (c >= 43312 && c <= 43334)))
                : (c <= 43388 || (c < 43488
                  ? (c < 43471
                    ? (c >= 43396 && c <= 43442)
                    : c <= 43471)
                  : (c <= 43492 || (c >= 43494 && c <= 43503)))))))))))))))
    : (c <= 43518 || (c < 70727
      ? (c < 66956
        ? (c < 64914
          ? (c < 43868
            ? (c < 43714
              ? (c < 43646
                ? (c < 43588
                  ? (c < 43584
                    ? (c >= 43520 && c <= 43560)
                    : c <= 43586)
                  : (c <= 43595 || (c < 43642
                    ? (c >= 43616 && c <= 43638)
                    : c <= 43642)))
                : (c <= 43695 || (c < 43705
                  ? (c < 43701
                    ? c == 43697
                    : c <= 43702)
                  : (c <= 43709 || c == 43712))))
              : (c <= 43714 || (c < 43785
                ? (c < 43762
                  ? (c < 43744
                    ? (c >= 43739 && c <= 43741)
                    : c <= 43754)
                  : (c <= 43764 || (c >= 43777 && c <= 43782)))
                : (c <= 43790 || (c < 43816
                  ? (c < 43808
                    ? (c >= 43793 && c <= 43798)
                    : c <= 43814)
                  : (c <= 43822 || (c >= 43824 && c <= 43866)))))))
            : (c <= 43881 || (c < 64287
              ? (c < 63744
                ? (c < 55216
                  ? (c < 44032
                    ? (c >= 43888 && c <= 44002)
                    : c <= 55203)
                  : (c <= 55238 || (c >= 55243 && c <= 55291)))
                : (c <= 64109 || (c < 64275
                  ? (c < 64256
                    ? (c >= 64112 && c <= 64217)
                    : c <= 64262)
                  : (c <= 64279 || c == 64285))))
              : (c <= 64296 || (c < 64323
                ? (c < 64318
                  ? (c < 64312
                    ? (c >= 64298 && c <= 64310)
                    : c <= 64316)
                  : (c <= 64318 || (c >= 64320 && c <= 64321)))
                : (c <= 64324 || (c < 64612
                  ? (c < 64467
                    ? (c >= 64326 && c <= 64433)
                    : c <= 64605)
                  : (c <= 64829 || (c >= 64848 && c <= 64911)))))))))
          : (c <= 64967 || (c < 65599
            ? (c < 65382
              ? (c < 65147
                ? (c < 65139
                  ? (c < 65137
                    ? (c >= 65008 && c <= 65017)
                    : c <= 65137)
                  : (c <= 65139 || (c < 65145
                    ? c == 65143
                    : c <= 65145)))
                : (c <= 65147 || (c < 65313
                  ? (c < 65151
                    ? c == 65149
                    : c <= 65276)
                  : (c <= 65338 || (c >= 65345 && c <= 65370)))))
              : (c <= 65437 || (c < 65498
                ? (c < 65482
                  ? (c < 65474
                    ? (c >= 65440 && c <= 65470)
                    : c <= 65479)
                  : (c <= 65487 || (c >= 65490 && c <= 65495)))
                : (c <= 65500 || (c < 65576
                  ? (c < 65549
                    ? (c >= 65536 && c <= 65547)
                    : c <= 65574)
                  : (c <= 65594 || (c >= 65596 && c <= 65597)))))))
            : (c <= 65613 || (c < 66464
              ? (c < 66208
                ? (c < 65856
                  ? (c < 65664
                    ? (c >= 65616 && c <= 65629)
                    : c <= 65786)
                  : (c <= 65908 || (c >= 66176 && c <= 66204)))
                : (c <= 66256 || (c < 66384
                  ? (c < 66349
                    ? (c >= 66304 && c <= 66335)
                    : c <= 66378)
                  : (c <= 66421 || (c >= 66432 && c <= 66461)))))
              : (c <= 66499 || (c < 66776
                ? (c < 66560
                  ? (c < 66513
                    ? (c >= 66504 && c <= 66511)
                    : c <= 66517)
                  : (c <= 66717 || (c >= 66736 && c <= 66771)))
                : (c <= 66811 || (c < 66928
                  ? (c < 66864
                    ? (c >= 66816 && c <= 66855)
                    : c <= 66915)
                  : (c <= 66938 || (c >= 66940 && c <= 66954)))))))))))
        : (c <= 66962 || (c < 68864
          ? (c < 67828
            ? (c < 67506
              ? (c < 67072
                ? (c < 66979
                  ? (c < 66967
                    ? (c >= 66964 && c <= 66965)
                    : c <= 66977)
                  : (c <= 66993 || (c < 67003
                    ? (c >= 66995 && c <= 67001)
                    : c <= 67004)))
                : (c <= 67382 || (c < 67456
                  ? (c < 67424
                    ? (c >= 67392 && c <= 67413)
                    : c <= 67431)
                  : (c <= 67461 || (c >= 67463 && c <= 67504)))))
              : (c <= 67514 || (c < 67644
                ? (c < 67594
                  ? (c < 67592
                    ? (c >= 67584 && c <= 67589)
                    : c <= 67592)
                  : (c <= 67637 || (c >= 67639 && c <= 67640)))
                : (c <= 67644 || (c < 67712
                  ? (c < 67680
                    ? (c >= 67647 && c <= 67669)
                    : c <= 67702)
                  : (c <= 67742 || (c >= 67808 && c <= 67826)))))))
            : (c <= 67829 || (c < 68224
              ? (c < 68096
                ? (c < 67968
                  ? (c < 67872
                    ? (c >= 67840 && c <= 67861)
                    : c <= 67897)
                  : (c <= 68023 || (c >= 68030 && c <= 68031)))
                : (c <= 68096 || (c < 68121
                  ? (c < 68117
                    ? (c >= 68112 && c <= 68115)
                    : c <= 68119)
                  : (c <= 68149 || (c >= 68192 && c <= 68220)))))
              : (c <= 68252 || (c < 68448
                ? (c < 68352
                  ? (c < 68297
                    ? (c >= 68288 && c <= 68295)
                    : c <= 68324)
                  : (c <= 68405 || (c >= 68416 && c <= 68437)))
                : (c <= 68466 || (c < 68736
                  ? (c < 68608
                    ? (c >= 68480 && c <= 68497)
                    : c <= 68680)
                  : (c <= 68786 || (c >= 68800 && c <= 68850)))))))))
          : (c <= 68899 || (c < 70106
            ? (c < 69749
              ? (c < 69488
                ? (c < 69376
                  ? (c < 69296
                    ? (c >= 69248 && c <= 69289)
                    : c <= 69297)
                  : (c <= 69404 || (c < 69424
                    ? c == 69415
                    : c <= 69445)))
                : (c <= 69505 || (c < 69635
                  ? (c < 69600
                    ? (c >= 69552 && c <= 69572)
                    : c <= 69622)
                  : (c <= 69687 || (c >= 69745 && c <= 69746)))))
              : (c <= 69749 || (c < 69959
                ? (c < 69891
                  ? (c < 69840
                    ? (c >= 69763 && c <= 69807)
                    : c <= 69864)
                  : (c <= 69926 || c == 69956))
                : (c <= 69959 || (c < 70019
                  ? (c < 70006
                    ? (c >= 69968 && c <= 70002)
                    : c <= 70006)
                  : (c <= 70066 || (c >= 70081 && c <= 70084)))))))
            : (c <= 70106 || (c < 70405
              ? (c < 70280
                ? (c < 70163
                  ? (c < 70144
                    ? c == 70108
                    : c <= 70161)
                  : (c <= 70187 || (c >= 70272 && c <= 70278)))
                : (c <= 70280 || (c < 70303
                  ? (c < 70287
                    ? (c >= 70282 && c <= 70285)
                    : c <= 70301)
                  : (c <= 70312 || (c >= 70320 && c <= 70366)))))
              : (c <= 70412 || (c < 70453
                ? (c < 70442
                  ? (c < 70419
                    ? (c >= 70415 && c <= 70416)
                    : c <= 70440)
                  : (c <= 70448 || (c >= 70450 && c <= 70451)))
                : (c <= 70457 || (c < 70493
                  ? (c < 70480
                    ? c == 70461
                    : c <= 70480)
                  : (c <= 70497 || (c >= 70656 && c <= 70708)))))))))))))
      : (c <= 70730 || (c < 119894
        ? (c < 73056
          ? (c < 72001
            ? (c < 71424
              ? (c < 71128
                ? (c < 70852
                  ? (c < 70784
                    ? (c >= 70751 && c <= 70753)
                    : c <= 70831)
                  : (c <= 70853 || (c < 71040
                    ? c == 70855
                    : c <= 71086)))
                : (c <= 71131 || (c < 71296
                  ? (c < 71236
                    ? (c >= 71168 && c <= 71215)
                    : c <= 71236)
                  : (c <= 71338 || c == 71352))))
              : (c <= 71450 || (c < 71945
                ? (c < 71840
                  ? (c < 71680
                    ? (c >= 71488 && c <= 71494)
                    : c <= 71723)
                  : (c <= 71903 || (c >= 71935 && c <= 71942)))
                : (c <= 71945 || (c < 71960
                  ? (c < 71957
                    ? (c >= 71948 && c <= 71955)
                    : c <= 71958)
                  : (c <= 71983 || c == 71999))))))
            : (c <= 72001 || (c < 72349
              ? (c < 72192
                ? (c < 72161
                  ? (c < 72106
                    ? (c >= 72096 && c <= 72103)
                    : c <= 72144)
                  : (c <= 72161 || c == 72163))
                : (c <= 72192 || (c < 72272
                  ? (c < 72250
                    ? (c >= 72203 && c <= 72242)
                    : c <= 72250)
                  : (c <= 72272 || (c >= 72284 && c <= 72329)))))
              : (c <= 72349 || (c < 72818
                ? (c < 72714
                  ? (c < 72704
                    ? (c >= 72368 && c <= 72440)
                    : c <= 72712)
                  : (c <= 72750 || c == 72768))
                : (c <= 72847 || (c < 72971
                  ? (c < 72968
                    ? (c >= 72960 && c <= 72966)
                    : c <= 72969)
                  : (c <= 73008 || c == 73030))))))))
          : (c <= 73061 || (c < 93952
            ? (c < 82944
              ? (c < 73728
                ? (c < 73112
                  ? (c < 73066
                    ? (c >= 73063 && c <= 73064)
                    : c <= 73097)
                  : (c <= 73112 || (c < 73648
                    ? (c >= 73440 && c <= 73458)
                    : c <= 73648)))
                : (c <= 74649 || (c < 77712
                  ? (c < 74880
                    ? (c >= 74752 && c <= 74862)
                    : c <= 75075)
                  : (c <= 77808 || (c >= 77824 && c <= 78894)))))
              : (c <= 83526 || (c < 92928
                ? (c < 92784
                  ? (c < 92736
                    ? (c >= 92160 && c <= 92728)
                    : c <= 92766)
                  : (c <= 92862 || (c >= 92880 && c <= 92909)))
                : (c <= 92975 || (c < 93053
                  ? (c < 93027
                    ? (c >= 92992 && c <= 92995)
                    : c <= 93047)
                  : (c <= 93071 || (c >= 93760 && c <= 93823)))))))
            : (c <= 94026 || (c < 110589
              ? (c < 94208
                ? (c < 94176
                  ? (c < 94099
                    ? c == 94032
                    : c <= 94111)
                  : (c <= 94177 || c == 94179))
                : (c <= 100343 || (c < 110576
                  ? (c < 101632
                    ? (c >= 100352 && c <= 101589)
                    : c <= 101640)
                  : (c <= 110579 || (c >= 110581 && c <= 110587)))))
              : (c <= 110590 || (c < 113664
                ? (c < 110948
                  ? (c < 110928
                    ? (c >= 110592 && c <= 110882)
                    : c <= 110930)
                  : (c <= 110951 || (c >= 110960 && c <= 111355)))
                : (c <= 113770 || (c < 113808
                  ? (c < 113792
                    ? (c >= 113776 && c <= 113788)
                    : c <= 113800)
                  : (c <= 113817 || (c >= 119808 && c <= 119892)))))))))))
        : (c <= 119964 || (c < 125259
          ? (c < 120572
            ? (c < 120086
              ? (c < 119995
                ? (c < 119973
                  ? (c < 119970
                    ? (c >= 119966 && c <= 119967)
                    : c <= 119970)
                  : (c <= 119974 || (c < 119982
                    ? (c >= 119977 && c <= 119980)
                    : c <= 119993)))
                : (c <= 119995 || (c < 120071
                  ? (c < 120005
                    ? (c >= 119997 && c <= 120003)
                    : c <= 120069)
                  : (c <= 120074 || (c >= 120077 && c <= 120084)))))
              : (c <= 120092 || (c < 120138
                ? (c < 120128
                  ? (c < 120123
                    ? (c >= 120094 && c <= 120121)
                    : c <= 120126)
                  : (c <= 120132 || c == 120134))
                : (c <= 120144 || (c < 120514
                  ? (c < 120488
                    ? (c >= 120146 && c <= 120485)
                    : c <= 120512)
                  : (c <= 120538 || (c >= 120540 && c <= 120570)))))))
            : (c <= 120596 || (c < 123191
              ? (c < 120714
                ? (c < 120656
                  ? (c < 120630
                    ? (c >= 120598 && c <= 120628)
                    : c <= 120654)
                  : (c <= 120686 || (c >= 120688 && c <= 120712)))
                : (c <= 120744 || (c < 122624
                  ? (c < 120772
                    ? (c >= 120746 && c <= 120770)
                    : c <= 120779)
                  : (c <= 122654 || (c >= 123136 && c <= 123180)))))
              : (c <= 123197 || (c < 124904
                ? (c < 123584
                  ? (c < 123536
                    ? c == 123214
                    : c <= 123565)
                  : (c <= 123627 || (c >= 124896 && c <= 124902)))
                : (c <= 124907 || (c < 124928
                  ? (c < 124912
                    ? (c >= 124909 && c <= 124910)
                    : c <= 124926)
                  : (c <= 125124 || (c >= 125184 && c <= 125251)))))))))
          : (c <= 125259 || (c < 126559
            ? (c < 126535
              ? (c < 126505
                ? (c < 126497
                  ? (c < 126469
                    ? (c >= 126464 && c <= 126467)
                    : c <= 126495)
                  : (c <= 126498 || (c < 126503
                    ? c == 126500
                    : c <= 126503)))
                : (c <= 126514 || (c < 126523
                  ? (c < 126521
                    ? (c >= 126516 && c <= 126519)
                    : c <= 126521)
                  : (c <= 126523 || c == 126530))))
              : (c <= 126535 || (c < 126548
                ? (c < 126541
                  ? (c < 126539
                    ? c == 126537
                    : c <= 126539)
                  : (c <= 126543 || (c >= 126545 && c <= 126546)))
                : (c <= 126548 || (c < 126555
                  ? (c < 126553
                    ? c == 126551
                    : c <= 126553)
                  : (c <= 126555 || c == 126557))))))
            : (c <= 126559 || (c < 126625
              ? (c < 126580
                ? (c < 126567
                  ? (c < 126564
                    ? (c >= 126561 && c <= 126562)
                    : c <= 126564)
                  : (c <= 126570 || (c >= 126572 && c <= 126578)))
                : (c <= 126583 || (c < 126592
                  ? (c < 126590
                    ? (c >= 126585 && c <= 126588)
                    : c <= 126590)
                  : (c <= 126601 || (c >= 126603 && c <= 126619)))))
              : (c <= 126627 || (c < 177984
                ? (c < 131072
                  ? (c < 126635
                    ? (c >= 126629 && c <= 126633)
                    : c <= 126651)
                  : (c <= 173791 || (c >= 173824 && c <= 177976)))
                : (c <= 178205 || (c < 194560
                  ? (c < 183984
                    ? (c >= 178208 && c <= 183969)
                    : c <= 191456)
                  : (c <= 195101 || (c >= 196608 && c <= 201546)))))))))))))))));
}

static inline bool sym__identifier_character_set_2(int32_t c) {
  return (c < 43616
    ? (c < 3782
      ? (c < 2748
        ? (c < 2045
          ? (c < 1015
            ? (c < 710
              ? (c < 181
                ? (c < '_'
                  ? (c < 'A'
                    ? (c >= '0' && c <= '9')
                    : c <= 'Z')
                  : (c <= '_' || (c < 170
                    ? (c >= 'a' && c <= 'z')
                    : c <= 170)))
                : (c <= 181 || (c < 192
                  ? (c < 186
                    ? c == 183
                    : c <= 186)
                  : (c <= 214 || (c < 248
                    ? (c >= 216 && c <= 246)
                    : c <= 705)))))
              : (c <= 721 || (c < 891
                ? (c < 750
                  ? (c < 748
                    ? (c >= 736 && c <= 740)
                    : c <= 748)
                  : (c <= 750 || (c < 886
                    ? (c >= 768 && c <= 884)
                    : c <= 887)))
                : (c <= 893 || (c < 908
                  ? (c < 902
                    ? c == 895
                    : c <= 906)
                  : (c <= 908 || (c < 931
                    ? (c >= 910 && c <= 929)
                    : c <= 1013)))))))
            : (c <= 1153 || (c < 1519
              ? (c < 1425
                ? (c < 1329
                  ? (c < 1162
                    ? (c >= 1155 && c <= 1159)
                    : c <= 1327)
                  : (c <= 1366 || (c < 1376
                    ? c == 1369
                    : c <= 1416)))
                : (c <= 1469 || (c < 1476
                  ? (c < 1473
                    ? c == 1471
                    : c <= 1474)
                  : (c <= 1477 || (c < 1488
                    ? c == 1479
                    : c <= 1514)))))
              : (c <= 1522 || (c < 1770
                ? (c < 1646
                  ? (c < 1568
                    ? (c >= 1552 && c <= 1562)
                    : c <= 1641)
                  : (c <= 1747 || (c < 1759
                    ? (c >= 1749 && c <= 1756)
                    : c <= 1768)))
                : (c <= 1788 || (c < 1869
                  ? (c < 1808
                    ? c == 1791
                    : c <= 1866)
                  : (c <= 1969 || (c < 2042
                    ? (c >= 1984 && c <= 2037)
                    : c <= 2042)))))))))
          : (c <= 2045 || (c < 2558
            ? (c < 2451
              ? (c < 2200
                ? (c < 2144
                  ? (c < 2112
                    ? (c >= 2048 && c <= 2093)
                    : c <= 2139)
                  : (c <= 2154 || (c < 2185
                    ? (c >= 2160 && c <= 2183)
                    : c <= 2190)))
                : (c <= 2273 || (c < 2417
                  ? (c < 2406
                    ? (c >= 2275 && c <= 2403)
                    : c <= 2415)
                  : (c <= 2435 || (c < 2447
                    ? (c >= 2437 && c <= 2444)
                    : c <= 2448)))))
              : (c <= 2472 || (c < 2507
                ? (c < 2486
                  ? (c < 2482
                    ? (c >= 2474 && c <= 2480)
                    : c <= 2482)
                  : (c <= 2489 || (c < 2503
                    ? (c >= 2492 && c <= 2500)
                    : c <= 2504)))
                : (c <= 2510 || (c < 2527
                  ? (c < 2524
                    ? c == 2519
                    : c <= 2525)
                  : (c <= 2531 || (c < 2556
                    ? (c >= 2534 && c <= 2545)
                    : c <= 2556)))))))
            : (c <= 2558 || (c < 2635
              ? (c < 2610
                ? (c < 2575
                  ? (c < 2565
                    ? (c >= 2561 && c <= 2563)
                    : c <= 2570)
                  : (c <= 2576 || (c < 2602
                    ? (c >= 2579 && c <= 2600)
                    : c <= 2608)))
                : (c <= 2611 || (c < 2620
                  ? (c < 2616
                    ? (c >= 2613 && c <= 2614)
                    : c <= 2617)
                  : (c <= 2620 || (c < 2631
                    ? (c >= 2622 && c <= 2626)
                    : c <= 2632)))))
              : (c <= 2637 || (c < 2693
                ? (c < 2654
                  ? (c < 2649
                    ? c == 2641
                    : c <= 2652)
                  : (c <= 2654 || (c < 2689
                    ? (c >= 2662 && c <= 2677)
                    : c <= 2691)))
                : (c <= 2701 || (c < 2730
                  ? (c < 2707
                    ? (c >= 2703 && c <= 2705)
                    : c <= 2728)
                  : (c <= 2736 || (c < 2741
                    ? (c >= 2738 && c <= 2739)
                    : c <= 2745)))))))))))
        : (c <= 2757 || (c < 3168
          ? (c < 2958
            ? (c < 2866
              ? (c < 2809
                ? (c < 2768
                  ? (c < 2763
                    ? (c >= 2759 && c <= 2761)
                    : c <= 2765)
                  : (c <= 2768 || (c < 2790
                    ? (c >= 2784 && c <= 2787)
                    : c <= 2799)))
                : (c <= 2815 || (c < 2831
                  ? (c < 2821
                    ? (c >= 2817 && c <= 2819)
                    : c <= 2828)
                  : (c <= 2832 || (c < 2858
                    ? (c >= 2835 && c <= 2856)
                    : c <= 2864)))))
              : (c <= 2867 || (c < 2908
                ? (c < 2887
                  ? (c < 2876
                    ? (c >= 2869 && c <= 2873)
                    : c <= 2884)
                  : (c <= 2888 || (c < 2901
                    ? (c >= 2891 && c <= 2893)
                    : c <= 2903)))
                : (c <= 2909 || (c < 2929
                  ? (c < 2918
                    ? (c >= 2911 && c <= 2915)
                    : c <= 2927)
                  : (c <= 2929 || (c < 2949
                    ? (c >= 2946 && c <= 2947)
                    : c <= 2954)))))))
            : (c <= 2960 || (c < 3031
              ? (c < 2984
                ? (c < 2972
                  ? (c < 2969
                    ? (c >= 2962 && c <= 2965)
                    : c <= 2970)
                  : (c <= 2972 || (c < 2979
                    ? (c >= 2974 && c <= 2975)
                    : c <= 2980)))
                : (c <= 2986 || (c < 3014
                  ? (c < 3006
                    ? (c >= 2990 && c <= 3001)
                    : c <= 3010)
                  : (c <= 3016 || (c < 3024
                    ? (c >= 3018 && c <= 3021)
                    : c <= 3024)))))
              : (c <= 3031 || (c < 3132
                ? (c < 3086
                  ? (c < 3072
                    ? (c >= 3046 && c <= 3055)
                    : c <= 3084)
                  : (c <= 3088 || (c < 3114
                    ? (c >= 3090 && c <= 3112)
                    : c <= 3129)))
                : (c <= 3140 || (c < 3157
                  ? (c < 3146
                    ? (c >= 3142 && c <= 3144)
                    : c <= 3149)
                  : (c <= 3158 || (c < 3165
                    ? (c >= 3160 && c <= 3162)
                    : c <= 3165)))))))))
          : (c <= 3171 || (c < 3450
            ? (c < 3293
              ? (c < 3242
                ? (c < 3205
                  ? (c < 3200
                    ? (c >= 3174 && c <= 3183)
                    : c <= 3203)
                  : (c <= 3212 || (c < 3218
                    ? (c >= 3214 && c <= 3216)
                    : c <= 3240)))
                : (c <= 3251 || (c < 3270
                  ? (c < 3260
                    ? (c >= 3253 && c <= 3257)
                    : c <= 3268)
                  : (c <= 3272 || (c < 3285
                    ? (c >= 3274 && c <= 3277)
                    : c <= 3286)))))
              : (c <= 3294 || (c < 3346
                ? (c < 3313
                  ? (c < 3302
                    ? (c >= 3296 && c <= 3299)
                    : c <= 3311)
                  : (c <= 3314 || (c < 3342
                    ? (c >= 3328 && c <= 3340)
                    : c <= 3344)))
                : (c <= 3396 || (c < 3412
                  ? (c < 3402
                    ? (c >= 3398 && c <= 3400)
                    : c <= 3406)
                  : (c <= 3415 || (c < 3430
                    ? (c >= 3423 && c <= 3427)
                    : c <= 3439)))))))
            : (c <= 3455 || (c < 3570
              ? (c < 3520
                ? (c < 3482
                  ? (c < 3461
                    ? (c >= 3457 && c <= 3459)
                    : c <= 3478)
                  : (c <= 3505 || (c < 3517
                    ? (c >= 3507 && c <= 3515)
                    : c <= 3517)))
                : (c <= 3526 || (c < 3542
                  ? (c < 3535
                    ? c == 3530
                    : c <= 3540)
                  : (c <= 3542 || (c < 3558
                    ? (c >= 3544 && c <= 3551)
                    : c <= 3567)))))
              : (c <= 3571 || (c < 3718
                ? (c < 3664
                  ? (c < 3648
                    ? (c >= 3585 && c <= 3642)
                    : c <= 3662)
                  : (c <= 3673 || (c < 3716
                    ? (c >= 3713 && c <= 3714)
                    : c <= 3716)))
                : (c <= 3722 || (c < 3751
                  ? (c < 3749
                    ? (c >= 3724 && c <= 3747)
                    : c <= 3749)
                  : (c <= 3773 || (c >= 3776 && c <= 3780)))))))))))))
      : (c <= 3782 || (c < 8025
        ? (c < 5888
          ? (c < 4688
            ? (c < 3953
              ? (c < 3872
                ? (c < 3804
                  ? (c < 3792
                    ? (c >= 3784 && c <= 3789)
                    : c <= 3801)
                  : (c <= 3807 || (c < 3864
                    ? c == 3840
                    : c <= 3865)))
                : (c <= 3881 || (c < 3897
                  ? (c < 3895
                    ? c == 3893
                    : c <= 3895)
                  : (c <= 3897 || (c < 3913
                    ? (c >= 3902 && c <= 3911)
                    : c <= 3948)))))
              : (c <= 3972 || (c < 4256
                ? (c < 4038
                  ? (c < 3993
                    ? (c >= 3974 && c <= 3991)
                    : c <= 4028)
                  : (c <= 4038 || (c < 4176
                    ? (c >= 4096 && c <= 4169)
                    : c <= 4253)))
                : (c <= 4293 || (c < 4304
                  ? (c < 4301
                    ? c == 4295
                    : c <= 4301)
                  : (c <= 4346 || (c < 4682
                    ? (c >= 4348 && c <= 4680)
                    : c <= 4685)))))))
            : (c <= 4694 || (c < 4882
              ? (c < 4786
                ? (c < 4704
                  ? (c < 4698
                    ? c == 4696
                    : c <= 4701)
                  : (c <= 4744 || (c < 4752
                    ? (c >= 4746 && c <= 4749)
                    : c <= 4784)))
                : (c <= 4789 || (c < 4802
                  ? (c < 4800
                    ? (c >= 4792 && c <= 4798)
                    : c <= 4800)
                  : (c <= 4805 || (c < 4824
                    ? (c >= 4808 && c <= 4822)
                    : c <= 4880)))))
              : (c <= 4885 || (c < 5112
                ? (c < 4969
                  ? (c < 4957
                    ? (c >= 4888 && c <= 4954)
                    : c <= 4959)
                  : (c <= 4977 || (c < 5024
                    ? (c >= 4992 && c <= 5007)
                    : c <= 5109)))
                : (c <= 5117 || (c < 5761
                  ? (c < 5743
                    ? (c >= 5121 && c <= 5740)
                    : c <= 5759)
                  : (c <= 5786 || (c < 5870
                    ? (c >= 5792 && c <= 5866)
                    : c <= 5880)))))))))
          : (c <= 5909 || (c < 6688
            ? (c < 6176
              ? (c < 6016
                ? (c < 5984
                  ? (c < 5952
                    ? (c >= 5919 && c <= 5940)
                    : c <= 5971)
                  : (c <= 5996 || (c < 6002
                    ? (c >= 5998 && c <= 6000)
                    : c <= 6003)))
                : (c <= 6099 || (c < 6112
                  ? (c < 6108
                    ? c == 6103
                    : c <= 6109)
                  : (c <= 6121 || (c < 6159
                    ? (c >= 6155 && c <= 6157)
                    : c <= 6169)))))
              : (c <= 6264 || (c < 6470
                ? (c < 6400
                  ? (c < 6320
                    ? (c >= 6272 && c <= 6314)
                    : c <= 6389)
                  : (c <= 6430 || (c < 6448
                    ? (c >= 6432 && c <= 6443)
                    : c <= 6459)))
                : (c <= 6509 || (c < 6576
                  ? (c < 6528
                    ? (c >= 6512 && c <= 6516)
                    : c <= 6571)
                  : (c <= 6601 || (c < 6656
                    ? (c >= 6608 && c <= 6618)
                    : c <= 6683)))))))
            : (c <= 6750 || (c < 7232
              ? (c < 6847
                ? (c < 6800
                  ? (c < 6783
                    ? (c >= 6752 && c <= 6780)
                    : c <= 6793)
                  : (c <= 6809 || (c < 6832
                    ? c == 6823
                    : c <= 6845)))
                : (c <= 6862 || (c < 7019
                  ? (c < 6992
                    ? (c >= 6912 && c <= 6988)
                    : c <= 7001)
                  : (c <= 7027 || (c < 7168
                    ? (c >= 7040 && c <= 7155)
                    : c <= 7223)))))
              : (c <= 7241 || (c < 7380
                ? (c < 7312
                  ? (c < 7296
                    ? (c >= 7245 && c <= 7293)
                    : c <= 7304)
                  : (c <= 7354 || (c < 7376
                    ? (c >= 7357 && c <= 7359)
                    : c <= 7378)))
                : (c <= 7418 || (c < 7968
                  ? (c < 7960
                    ? (c >= 7424 && c <= 7957)
                    : c <= 7965)
                  : (c <= 8005 || (c < 8016
                    ? (c >= 8008 && c <= 8013)
                    : c <= 8023)))))))))))
        : (c <= 8025 || (c < 11720
          ? (c < 8458
            ? (c < 8178
              ? (c < 8126
                ? (c < 8031
                  ? (c < 8029
                    ? c == 8027
                    : c <= 8029)
                  : (c <= 8061 || (c < 8118
                    ? (c >= 8064 && c <= 8116)
                    : c <= 8124)))
                : (c <= 8126 || (c < 8144
                  ? (c < 8134
                    ? (c >= 8130 && c <= 8132)
                    : c <= 8140)
                  : (c <= 8147 || (c < 8160
                    ? (c >= 8150 && c <= 8155)
                    : c <= 8172)))))
              : (c <= 8180 || (c < 8336
                ? (c < 8276
                  ? (c < 8255
                    ? (c >= 8182 && c <= 8188)
                    : c <= 8256)
                  : (c <= 8276 || (c < 8319
                    ? c == 8305
                    : c <= 8319)))
                : (c <= 8348 || (c < 8421
                  ? (c < 8417
                    ? (c >= 8400 && c <= 8412)
                    : c <= 8417)
                  : (c <= 8432 || (c < 8455
                    ? c == 8450
                    : c <= 8455)))))))
            : (c <= 8467 || (c < 11499
              ? (c < 8490
                ? (c < 8484
                  ? (c < 8472
                    ? c == 8469
                    : c <= 8477)
                  : (c <= 8484 || (c < 8488
                    ? c == 8486
                    : c <= 8488)))
                : (c <= 8505 || (c < 8526
                  ? (c < 8517
                    ? (c >= 8508 && c <= 8511)
                    : c <= 8521)
                  : (c <= 8526 || (c < 11264
                    ? (c >= 8544 && c <= 8584)
                    : c <= 11492)))))
              : (c <= 11507 || (c < 11647
                ? (c < 11565
                  ? (c < 11559
                    ? (c >= 11520 && c <= 11557)
                    : c <= 11559)
                  : (c <= 11565 || (c < 11631
                    ? (c >= 11568 && c <= 11623)
                    : c <= 11631)))
                : (c <= 11670 || (c < 11696
                  ? (c < 11688
                    ? (c >= 11680 && c <= 11686)
                    : c <= 11694)
                  : (c <= 11702 || (c < 11712
                    ? (c >= 11704 && c <= 11710)
                    : c <= 11718)))))))))
          : (c <= 11726 || (c < 42623
            ? (c < 12540
              ? (c < 12337
                ? (c < 11744
                  ? (c < 11736
                    ? (c >= 11728 && c <= 11734)
                    : c <= 11742)
                  : (c <= 11775 || (c < 12321
                    ? (c >= 12293 && c <= 12295)
                    : c <= 12335)))
                : (c <= 12341 || (c < 12441
                  ? (c < 12353
                    ? (c >= 12344 && c <= 12348)
                    : c <= 12438)
                  : (c <= 12442 || (c < 12449
                    ? (c >= 12445 && c <= 12447)
                    : c <= 12538)))))
              : (c <= 12543 || (c < 19968
                ? (c < 12704
                  ? (c < 12593
                    ? (c >= 12549 && c <= 12591)
                    : c <= 12686)
                  : (c <= 12735 || (c < 13312
                    ? (c >= 12784 && c <= 12799)
                    : c <= 19903)))
                : (c <= 42124 || (c < 42512
                  ? (c < 42240
                    ? (c >= 42192 && c <= 42237)
                    : c <= 42508)
                  : (c <= 42539 || (c < 42612
                    ? (c >= 42560 && c <= 42607)
                    : c <= 42621)))))))
            : (c <= 42737 || (c < 43232
              ? (c < 42965
                ? (c < 42891
                  ? (c < 42786
                    ? (c >= 42775 && c <= 42783)
                    : c <= 42888)
                  : (c <= 42954 || (c < 42963
                    ? (c >= 42960 && c <= 42961)
                    : c <= 42963)))
                : (c <= 42969 || (c < 43072
                  ? (c < 43052
                    ? (c >= 42994 && c <= 43047)
                    : c <= 43052)
                  : (c <= 43123 || (c < 43216
                    ? (c >= 43136 && c <= 43205)
                    : c <= 43225)))))
              : (c <= 43255 || (c < 43471
                ? (c < 43312
                  ? (c < 43261
                    ? c == 43259
                    : c <= 43309)
                  : (c <= 43347 || (c < 43392
                    ? (c >= 43360 && c <= 43388)
                    : c <= 43456)))
                : (c <= 43481 || (c < 43584
                  ? (c < 43520
                    ? (c >= 43488 && c <= 43518)
                    : c <= 43574)
                  : (c <= 43597 || (c >= 43600 && c <= 43609)))))))))))))))
    : (c <= 43638 || (c < 71453
      ? (c < 67639
        ? (c < 65345
          ? (c < 64312
            ? (c < 43888
              ? (c < 43785
                ? (c < 43744
                  ? (c < 43739
                    ? (c >= 43642 && c <= 43714)
                    : c <= 43741)
                  : (c <= 43759 || (c < 43777
                    ? (c >= 43762 && c <= 43766)
                    : c <= 43782)))
                : (c <= 43790 || (c < 43816
                  ? (c < 43808
                    ? (c >= 43793 && c <= 43798)
                    : c <= 43814)
                  : (c <= 43822 || (c < 43868
                    ? (c >= 43824 && c <= 43866)
                    : c <= 43881)))))
              : (c <= 44010 || (c < 63744
                ? (c < 44032
                  ? (c < 44016
                    ? (c >= 44012 && c <= 44013)
                    : c <= 44025)
                  : (c <= 55203 || (c < 55243
                    ? (c >= 55216 && c <= 55238)
                    : c <= 55291)))
                : (c <= 64109 || (c < 64275
                  ? (c < 64256
                    ? (c >= 64112 && c <= 64217)
                    : c <= 64262)
                  : (c <= 64279 || (c < 64298
                    ? (c >= 64285 && c <= 64296)
                    : c <= 64310)))))))
            : (c <= 64316 || (c < 65075
              ? (c < 64612
                ? (c < 64323
                  ? (c < 64320
                    ? c == 64318
                    : c <= 64321)
                  : (c <= 64324 || (c < 64467
                    ? (c >= 64326 && c <= 64433)
                    : c <= 64605)))
                : (c <= 64829 || (c < 65008
                  ? (c < 64914
                    ? (c >= 64848 && c <= 64911)
                    : c <= 64967)
                  : (c <= 65017 || (c < 65056
                    ? (c >= 65024 && c <= 65039)
                    : c <= 65071)))))
              : (c <= 65076 || (c < 65147
                ? (c < 65139
                  ? (c < 65137
                    ? (c >= 65101 && c <= 65103)
                    : c <= 65137)
                  : (c <= 65139 || (c < 65145
                    ? c == 65143
                    : c <= 65145)))
                : (c <= 65147 || (c < 65296
                  ? (c < 65151
                    ? c == 65149
                    : c <= 65276)
                  : (c <= 65305 || (c < 65343
                    ? (c >= 65313 && c <= 65338)
                    : c <= 65343)))))))))
          : (c <= 65370 || (c < 66513
            ? (c < 65664
              ? (c < 65536
                ? (c < 65482
                  ? (c < 65474
                    ? (c >= 65382 && c <= 65470)
                    : c <= 65479)
                  : (c <= 65487 || (c < 65498
                    ? (c >= 65490 && c <= 65495)
                    : c <= 65500)))
                : (c <= 65547 || (c < 65596
                  ? (c < 65576
                    ? (c >= 65549 && c <= 65574)
                    : c <= 65594)
                  : (c <= 65597 || (c < 65616
                    ? (c >= 65599 && c <= 65613)
                    : c <= 65629)))))
              : (c <= 65786 || (c < 66304
                ? (c < 66176
                  ? (c < 66045
                    ? (c >= 65856 && c <= 65908)
                    : c <= 66045)
                  : (c <= 66204 || (c < 66272
                    ? (c >= 66208 && c <= 66256)
                    : c <= 66272)))
                : (c <= 66335 || (c < 66432
                  ? (c < 66384
                    ? (c >= 66349 && c <= 66378)
                    : c <= 66426)
                  : (c <= 66461 || (c < 66504
                    ? (c >= 66464 && c <= 66499)
                    : c <= 66511)))))))
            : (c <= 66517 || (c < 66979
              ? (c < 66864
                ? (c < 66736
                  ? (c < 66720
                    ? (c >= 66560 && c <= 66717)
                    : c <= 66729)
                  : (c <= 66771 || (c < 66816
                    ? (c >= 66776 && c <= 66811)
                    : c <= 66855)))
                : (c <= 66915 || (c < 66956
                  ? (c < 66940
                    ? (c >= 66928 && c <= 66938)
                    : c <= 66954)
                  : (c <= 66962 || (c < 66967
                    ? (c >= 66964 && c <= 66965)
                    : c <= 66977)))))
              : (c <= 66993 || (c < 67456
                ? (c < 67072
                  ? (c < 67003
                    ? (c >= 66995 && c <= 67001)
                    : c <= 67004)
                  : (c <= 67382 || (c < 67424
                    ? (c >= 67392 && c <= 67413)
                    : c <= 67431)))
                : (c <= 67461 || (c < 67584
                  ? (c < 67506
                    ? (c >= 67463 && c <= 67504)
                    : c <= 67514)
                  : (c <= 67589 || (c < 67594
                    ? c == 67592
                    : c <= 67637)))))))))))
        : (c <= 67640 || (c < 69956
          ? (c < 68448
            ? (c < 68101
              ? (c < 67828
                ? (c < 67680
                  ? (c < 67647
                    ? c == 67644
                    : c <= 67669)
                  : (c <= 67702 || (c < 67808
                    ? (c >= 67712 && c <= 67742)
                    : c <= 67826)))
                : (c <= 67829 || (c < 67968
                  ? (c < 67872
                    ? (c >= 67840 && c <= 67861)
                    : c <= 67897)
                  : (c <= 68023 || (c < 68096
                    ? (c >= 68030 && c <= 68031)
                    : c <= 68099)))))
              : (c <= 68102 || (c < 68192
                ? (c < 68121
                  ? (c < 68117
                    ? (c >= 68108 && c <= 68115)
                    : c <= 68119)
                  : (c <= 68149 || (c < 68159
                    ? (c >= 68152 && c <= 68154)
                    : c <= 68159)))
                : (c <= 68220 || (c < 68297
                  ? (c < 68288
                    ? (c >= 68224 && c <= 68252)
                    : c <= 68295)
                  : (c <= 68326 || (c < 68416
                    ? (c >= 68352 && c <= 68405)
                    : c <= 68437)))))))
            : (c <= 68466 || (c < 69424
              ? (c < 68912
                ? (c < 68736
                  ? (c < 68608
                    ? (c >= 68480 && c <= 68497)
                    : c <= 68680)
                  : (c <= 68786 || (c < 68864
                    ? (c >= 68800 && c <= 68850)
                    : c <= 68903)))
                : (c <= 68921 || (c < 69296
                  ? (c < 69291
                    ? (c >= 69248 && c <= 69289)
                    : c <= 69292)
                  : (c <= 69297 || (c < 69415
                    ? (c >= 69376 && c <= 69404)
                    : c <= 69415)))))
              : (c <= 69456 || (c < 69759
                ? (c < 69600
                  ? (c < 69552
                    ? (c >= 69488 && c <= 69509)
                    : c <= 69572)
                  : (c <= 69622 || (c < 69734
                    ? (c >= 69632 && c <= 69702)
                    : c <= 69749)))
                : (c <= 69818 || (c < 69872
                  ? (c < 69840
                    ? c == 69826
                    : c <= 69864)
                  : (c <= 69881 || (c < 69942
                    ? (c >= 69888 && c <= 69940)
                    : c <= 69951)))))))))
          : (c <= 69959 || (c < 70459
            ? (c < 70282
              ? (c < 70108
                ? (c < 70016
                  ? (c < 70006
                    ? (c >= 69968 && c <= 70003)
                    : c <= 70006)
                  : (c <= 70084 || (c < 70094
                    ? (c >= 70089 && c <= 70092)
                    : c <= 70106)))
                : (c <= 70108 || (c < 70206
                  ? (c < 70163
                    ? (c >= 70144 && c <= 70161)
                    : c <= 70199)
                  : (c <= 70206 || (c < 70280
                    ? (c >= 70272 && c <= 70278)
                    : c <= 70280)))))
              : (c <= 70285 || (c < 70405
                ? (c < 70320
                  ? (c < 70303
                    ? (c >= 70287 && c <= 70301)
                    : c <= 70312)
                  : (c <= 70378 || (c < 70400
                    ? (c >= 70384 && c <= 70393)
                    : c <= 70403)))
                : (c <= 70412 || (c < 70442
                  ? (c < 70419
                    ? (c >= 70415 && c <= 70416)
                    : c <= 70440)
                  : (c <= 70448 || (c < 70453
                    ? (c >= 70450 && c <= 70451)
                    : c <= 70457)))))))
            : (c <= 70468 || (c < 70855
              ? (c < 70502
                ? (c < 70480
                  ? (c < 70475
                    ? (c >= 70471 && c <= 70472)
                    : c <= 70477)
                  : (c <= 70480 || (c < 70493
                    ? c == 70487
                    : c <= 70499)))
                : (c <= 70508 || (c < 70736
                  ? (c < 70656
                    ? (c >= 70512 && c <= 70516)
                    : c <= 70730)
                  : (c <= 70745 || (c < 70784
                    ? (c >= 70750 && c <= 70753)
                    : c <= 70853)))))
              : (c <= 70855 || (c < 71236
                ? (c < 71096
                  ? (c < 71040
                    ? (c >= 70864 && c <= 70873)
                    : c <= 71093)
                  : (c <= 71104 || (c < 71168
                    ? (c >= 71128 && c <= 71133)
                    : c <= 71232)))
                : (c <= 71236 || (c < 71360
                  ? (c < 71296
                    ? (c >= 71248 && c <= 71257)
                    : c <= 71352)
                  : (c <= 71369 || (c >= 71424 && c <= 71450)))))))))))))
      : (c <= 71467 || (c < 119973
        ? (c < 77824
          ? (c < 72760
            ? (c < 72016
              ? (c < 71945
                ? (c < 71680
                  ? (c < 71488
                    ? (c >= 71472 && c <= 71481)
                    : c <= 71494)
                  : (c <= 71738 || (c < 71935
                    ? (c >= 71840 && c <= 71913)
                    : c <= 71942)))
                : (c <= 71945 || (c < 71960
                  ? (c < 71957
                    ? (c >= 71948 && c <= 71955)
                    : c <= 71958)
                  : (c <= 71989 || (c < 71995
                    ? (c >= 71991 && c <= 71992)
                    : c <= 72003)))))
              : (c <= 72025 || (c < 72263
                ? (c < 72154
                  ? (c < 72106
                    ? (c >= 72096 && c <= 72103)
                    : c <= 72151)
                  : (c <= 72161 || (c < 72192
                    ? (c >= 72163 && c <= 72164)
                    : c <= 72254)))
                : (c <= 72263 || (c < 72368
                  ? (c < 72349
                    ? (c >= 72272 && c <= 72345)
                    : c <= 72349)
                  : (c <= 72440 || (c < 72714
                    ? (c >= 72704 && c <= 72712)
                    : c <= 72758)))))))
            : (c <= 72768 || (c < 73056
              ? (c < 72968
                ? (c < 72850
                  ? (c < 72818
                    ? (c >= 72784 && c <= 72793)
                    : c <= 72847)
                  : (c <= 72871 || (c < 72960
                    ? (c >= 72873 && c <= 72886)
                    : c <= 72966)))
                : (c <= 72969 || (c < 73020
                  ? (c < 73018
                    ? (c >= 72971 && c <= 73014)
                    : c <= 73018)
                  : (c <= 73021 || (c < 73040
                    ? (c >= 73023 && c <= 73031)
                    : c <= 73049)))))
              : (c <= 73061 || (c < 73440
                ? (c < 73104
                  ? (c < 73066
                    ? (c >= 73063 && c <= 73064)
                    : c <= 73102)
                  : (c <= 73105 || (c < 73120
                    ? (c >= 73107 && c <= 73112)
                    : c <= 73129)))
                : (c <= 73462 || (c < 74752
                  ? (c < 73728
                    ? c == 73648
                    : c <= 74649)
                  : (c <= 74862 || (c < 77712
                    ? (c >= 74880 && c <= 75075)
                    : c <= 77808)))))))))
          : (c <= 78894 || (c < 110576
            ? (c < 93027
              ? (c < 92864
                ? (c < 92736
                  ? (c < 92160
                    ? (c >= 82944 && c <= 83526)
                    : c <= 92728)
                  : (c <= 92766 || (c < 92784
                    ? (c >= 92768 && c <= 92777)
                    : c <= 92862)))
                : (c <= 92873 || (c < 92928
                  ? (c < 92912
                    ? (c >= 92880 && c <= 92909)
                    : c <= 92916)
                  : (c <= 92982 || (c < 93008
                    ? (c >= 92992 && c <= 92995)
                    : c <= 93017)))))
              : (c <= 93047 || (c < 94176
                ? (c < 93952
                  ? (c < 93760
                    ? (c >= 93053 && c <= 93071)
                    : c <= 93823)
                  : (c <= 94026 || (c < 94095
                    ? (c >= 94031 && c <= 94087)
                    : c <= 94111)))
                : (c <= 94177 || (c < 94208
                  ? (c < 94192
                    ? (c >= 94179 && c <= 94180)
                    : c <= 94193)
                  : (c <= 100343 || (c < 101632
                    ? (c >= 100352 && c <= 101589)
                    : c <= 101640)))))))
            : (c <= 110579 || (c < 118528
              ? (c < 110960
                ? (c < 110592
                  ? (c < 110589
                    ? (c >= 110581 && c <= 110587)
                    : c <= 110590)
                  : (c <= 110882 || (c < 110948
                    ? (c >= 110928 && c <= 110930)
                    : c <= 110951)))
                : (c <= 111355 || (c < 113792
                  ? (c < 113776
                    ? (c >= 113664 && c <= 113770)
                    : c <= 113788)
                  : (c <= 113800 || (c < 113821
                    ? (c >= 113808 && c <= 113817)
                    : c <= 113822)))))
              : (c <= 118573 || (c < 119210
                ? (c < 119149
                  ? (c < 119141
                    ? (c >= 118576 && c <= 118598)
                    : c <= 119145)
                  : (c <= 119154 || (c < 119173
                    ? (c >= 119163 && c <= 119170)
                    : c <= 119179)))
                : (c <= 119213 || (c < 119894
                  ? (c < 119808
                    ? (c >= 119362 && c <= 119364)
                    : c <= 119892)
                  : (c <= 119964 || (c < 119970
                    ? (c >= 119966 && c <= 119967)
                    : c <= 119970)))))))))))
        : (c <= 119974 || (c < 124912
          ? (c < 120746
            ? (c < 120134
              ? (c < 120071
                ? (c < 119995
                  ? (c < 119982
                    ? (c >= 119977 && c <= 119980)
                    : c <= 119993)
                  : (c <= 119995 || (c < 120005
                    ? (c >= 119997 && c <= 120003)
                    : c <= 120069)))
                : (c <= 120074 || (c < 120094
                  ? (c < 120086
                    ? (c >= 120077 && c <= 120084)
                    : c <= 120092)
                  : (c <= 120121 || (c < 120128
                    ? (c >= 120123 && c <= 120126)
                    : c <= 120132)))))
              : (c <= 120134 || (c < 120572
                ? (c < 120488
                  ? (c < 120146
                    ? (c >= 120138 && c <= 120144)
                    : c <= 120485)
                  : (c <= 120512 || (c < 120540
                    ? (c >= 120514 && c <= 120538)
                    : c <= 120570)))
                : (c <= 120596 || (c < 120656
                  ? (c < 120630
                    ? (c >= 120598 && c <= 120628)
                    : c <= 120654)
                  : (c <= 120686 || (c < 120714
                    ? (c >= 120688 && c <= 120712)
                    : c <= 120744)))))))
            : (c <= 120770 || (c < 122907
              ? (c < 121476
                ? (c < 121344
                  ? (c < 120782
                    ? (c >= 120772 && c <= 120779)
                    : c <= 120831)
                  : (c <= 121398 || (c < 121461
                    ? (c >= 121403 && c <= 121452)
                    : c <= 121461)))
                : (c <= 121476 || (c < 122624
                  ? (c < 121505
                    ? (c >= 121499 && c <= 121503)
                    : c <= 121519)
                  : (c <= 122654 || (c < 122888
                    ? (c >= 122880 && c <= 122886)
                    : c <= 122904)))))
              : (c <= 122913 || (c < 123214
                ? (c < 123136
                  ? (c < 122918
                    ? (c >= 122915 && c <= 122916)
                    : c <= 122922)
                  : (c <= 123180 || (c < 123200
                    ? (c >= 123184 && c <= 123197)
                    : c <= 123209)))
                : (c <= 123214 || (c < 124896
                  ? (c < 123584
                    ? (c >= 123536 && c <= 123566)
                    : c <= 123641)
                  : (c <= 124902 || (c < 124909
                    ? (c >= 124904 && c <= 124907)
                    : c <= 124910)))))))))
          : (c <= 124926 || (c < 126557
            ? (c < 126521
              ? (c < 126469
                ? (c < 125184
                  ? (c < 125136
                    ? (c >= 124928 && c <= 125124)
                    : c <= 125142)
                  : (c <= 125259 || (c < 126464
                    ? (c >= 125264 && c <= 125273)
                    : c <= 126467)))
                : (c <= 126495 || (c < 126503
                  ? (c < 126500
                    ? (c >= 126497 && c <= 126498)
                    : c <= 126500)
                  : (c <= 126503 || (c < 126516
                    ? (c >= 126505 && c <= 126514)
                    : c <= 126519)))))
              : (c <= 126521 || (c < 126541
                ? (c < 126535
                  ? (c < 126530
                    ? c == 126523
                    : c <= 126530)
                  : (c <= 126535 || (c < 126539
                    ? c == 126537
                    : c <= 126539)))
                : (c <= 126543 || (c < 126551
                  ? (c < 126548
                    ? (c >= 126545 && c <= 126546)
                    : c <= 126548)
                  : (c <= 126551 || (c < 126555
                    ? c == 126553
                    : c <= 126555)))))))
            : (c <= 126557 || (c < 126629
              ? (c < 126580
                ? (c < 126564
                  ? (c < 126561
                    ? c == 126559
                    : c <= 126562)
                  : (c <= 126564 || (c < 126572
                    ? (c >= 126567 && c <= 126570)
                    : c <= 126578)))
                : (c <= 126583 || (c < 126592
                  ? (c < 126590
                    ? (c >= 126585 && c <= 126588)
                    : c <= 126590)
                  : (c <= 126601 || (c < 126625
                    ? (c >= 126603 && c <= 126619)
                    : c <= 126627)))))
              : (c <= 126633 || (c < 178208
                ? (c < 131072
                  ? (c < 130032
                    ? (c >= 126635 && c <= 126651)
                    : c <= 130041)
                  : (c <= 173791 || (c < 177984
                    ? (c >= 173824 && c <= 177976)
                    : c <= 178205)))
                : (c <= 183969 || (c < 196608
                  ? (c < 194560
                    ? (c >= 183984 && c <= 191456)
                    : c <= 195101)
                  : (c <= 201546 || (c >= 917760 && c <= 917999)))))))))))))))));
}

static bool ts_lex(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (eof) ADVANCE(27);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(4);
      if (lookahead == '#') ADVANCE(28);
      if (lookahead == '%') ADVANCE(73);
      if (lookahead == '&') ADVANCE(45);
      if (lookahead == '\'') ADVANCE(39);
      if (lookahead == '(') ADVANCE(35);
      if (lookahead == ')') ADVANCE(36);
      if (lookahead == '*') ADVANCE(60);
      if (lookahead == '+') ADVANCE(71);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(56);
      if (lookahead == '.') ADVANCE(57);
      if (lookahead == '/') ADVANCE(72);
      if (lookahead == ';') ADVANCE(32);
      if (lookahead == '<') ADVANCE(41);
      if (lookahead == '=') ADVANCE(50);
      if (lookahead == '>') ADVANCE(43);
      if (lookahead == '?') ADVANCE(49);
      if (lookahead == '@') ADVANCE(55);
      if (lookahead == '[') ADVANCE(30);
      if (lookahead == ']') ADVANCE(31);
      if (lookahead == '^') ADVANCE(68);
      if (lookahead == '{') ADVANCE(33);
      if (lookahead == '|') ADVANCE(52);
      if (lookahead == '}') ADVANCE(34);
      if (lookahead == '$' ||
          lookahead == ':') ADVANCE(37);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(0)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(59);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(86);
      END_STATE();
    case 1:
      if (lookahead == '!') ADVANCE(14);
      if (lookahead == '%') ADVANCE(73);
      if (lookahead == '&') ADVANCE(46);
      if (lookahead == ')') ADVANCE(36);
      if (lookahead == '*') ADVANCE(60);
      if (lookahead == '+') ADVANCE(71);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(56);
      if (lookahead == '.') ADVANCE(58);
      if (lookahead == '/') ADVANCE(72);
      if (lookahead == ';') ADVANCE(32);
      if (lookahead == '<') ADVANCE(42);
      if (lookahead == '=') ADVANCE(51);
      if (lookahead == '>') ADVANCE(44);
      if (lookahead == '@') ADVANCE(55);
      if (lookahead == ']') ADVANCE(31);
      if (lookahead == '^') ADVANCE(68);
      if (lookahead == '{') ADVANCE(33);
      if (lookahead == '|') ADVANCE(53);
      if (lookahead == '}') ADVANCE(34);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(1)
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(86);
      END_STATE();
    case 2:
      if (lookahead == '!') ADVANCE(14);
      if (lookahead == '%') ADVANCE(73);
      if (lookahead == '&') ADVANCE(46);
      if (lookahead == ')') ADVANCE(36);
      if (lookahead == '*') ADVANCE(60);
      if (lookahead == '+') ADVANCE(71);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(56);
      if (lookahead == '.') ADVANCE(58);
      if (lookahead == '/') ADVANCE(72);
      if (lookahead == ';') ADVANCE(32);
      if (lookahead == '<') ADVANCE(42);
      if (lookahead == '=') ADVANCE(15);
      if (lookahead == '>') ADVANCE(44);
      if (lookahead == ']') ADVANCE(31);
      if (lookahead == '^') ADVANCE(68);
      if (lookahead == '{') ADVANCE(33);
      if (lookahead == '|') ADVANCE(53);
      if (lookahead == '}') ADVANCE(34);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(2)
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(86);
      END_STATE();
    case 3:
      if (lookahead == '"') ADVANCE(4);
      if (lookahead == '\'') ADVANCE(39);
      if (lookahead == '(') ADVANCE(35);
      if (lookahead == ')') ADVANCE(36);
      if (lookahead == '/') ADVANCE(38);
      if (lookahead == '[') ADVANCE(30);
      if (lookahead == ']') ADVANCE(31);
      if (lookahead == '{') ADVANCE(33);
      if (lookahead == '}') ADVANCE(34);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(3)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(75);
      if (('!' <= lookahead && lookahead <= '@') ||
          lookahead == '^' ||
          lookahead == '|') ADVANCE(37);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(86);
      END_STATE();
    case 4:
      if (lookahead == '"') ADVANCE(84);
      if (lookahead == '\\') ADVANCE(24);
      if (lookahead != 0) ADVANCE(4);
      END_STATE();
    case 5:
      if (lookahead == '\'') ADVANCE(85);
      END_STATE();
    case 6:
      if (lookahead == '\'') ADVANCE(85);
      if (lookahead == 't') ADVANCE(17);
      END_STATE();
    case 7:
      if (lookahead == '\'') ADVANCE(85);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f') ||
          lookahead == '{' ||
          lookahead == '}') ADVANCE(7);
      END_STATE();
    case 8:
      if (lookahead == '-') ADVANCE(48);
      END_STATE();
    case 9:
      if (lookahead == '-') ADVANCE(8);
      END_STATE();
    case 10:
      if (lookahead == '/') ADVANCE(87);
      END_STATE();
    case 11:
      if (lookahead == '2') ADVANCE(74);
      END_STATE();
    case 12:
      if (lookahead == '3') ADVANCE(11);
      if (lookahead == '6') ADVANCE(13);
      END_STATE();
    case 13:
      if (lookahead == '4') ADVANCE(74);
      END_STATE();
    case 14:
      if (lookahead == '=') ADVANCE(65);
      END_STATE();
    case 15:
      if (lookahead == '=') ADVANCE(64);
      END_STATE();
    case 16:
      if (lookahead == '\\') ADVANCE(25);
      if (lookahead == 's') ADVANCE(6);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r' &&
          lookahead != '\'') ADVANCE(5);
      END_STATE();
    case 17:
      if (lookahead == 'a') ADVANCE(20);
      END_STATE();
    case 18:
      if (lookahead == 'c') ADVANCE(47);
      END_STATE();
    case 19:
      if (lookahead == 'i') ADVANCE(18);
      END_STATE();
    case 20:
      if (lookahead == 't') ADVANCE(19);
      END_STATE();
    case 21:
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(23);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(81);
      END_STATE();
    case 22:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(80);
      END_STATE();
    case 23:
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(81);
      END_STATE();
    case 24:
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(4);
      END_STATE();
    case 25:
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(7);
      END_STATE();
    case 26:
      if (eof) ADVANCE(27);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(4);
      if (lookahead == '#') ADVANCE(28);
      if (lookahead == '&') ADVANCE(45);
      if (lookahead == '\'') ADVANCE(16);
      if (lookahead == '(') ADVANCE(35);
      if (lookahead == ')') ADVANCE(36);
      if (lookahead == '*') ADVANCE(60);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(56);
      if (lookahead == '/') ADVANCE(10);
      if (lookahead == ';') ADVANCE(32);
      if (lookahead == '<') ADVANCE(9);
      if (lookahead == '=') ADVANCE(50);
      if (lookahead == '>') ADVANCE(43);
      if (lookahead == '?') ADVANCE(49);
      if (lookahead == '@') ADVANCE(55);
      if (lookahead == '[') ADVANCE(30);
      if (lookahead == ']') ADVANCE(31);
      if (lookahead == '{') ADVANCE(33);
      if (lookahead == '|') ADVANCE(53);
      if (lookahead == '}') ADVANCE(34);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(26)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(75);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(86);
      END_STATE();
    case 27:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 28:
      ACCEPT_TOKEN(anon_sym_POUND);
      END_STATE();
    case 29:
      ACCEPT_TOKEN(anon_sym_BANG);
      END_STATE();
    case 30:
      ACCEPT_TOKEN(anon_sym_LBRACK);
      END_STATE();
    case 31:
      ACCEPT_TOKEN(anon_sym_RBRACK);
      END_STATE();
    case 32:
      ACCEPT_TOKEN(anon_sym_SEMI);
      END_STATE();
    case 33:
      ACCEPT_TOKEN(anon_sym_LBRACE);
      END_STATE();
    case 34:
      ACCEPT_TOKEN(anon_sym_RBRACE);
      END_STATE();
    case 35:
      ACCEPT_TOKEN(anon_sym_LPAREN);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(anon_sym_RPAREN);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(aux_sym__any_token_token1);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(aux_sym__any_token_token1);
      if (lookahead == '/') ADVANCE(87);
      END_STATE();
    case 39:
      ACCEPT_TOKEN(aux_sym__any_token_token1);
      if (lookahead == '\\') ADVANCE(25);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r' &&
          lookahead != '\'') ADVANCE(5);
      END_STATE();
    case 40:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(anon_sym_LT);
      END_STATE();
    case 42:
      ACCEPT_TOKEN(anon_sym_LT);
      if (lookahead == '<') ADVANCE(69);
      if (lookahead == '=') ADVANCE(66);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(anon_sym_GT);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(anon_sym_GT);
      if (lookahead == '=') ADVANCE(67);
      if (lookahead == '>') ADVANCE(70);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_AMP);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(anon_sym_AMP);
      if (lookahead == '&') ADVANCE(63);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_SQUOTEstatic);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(anon_sym_LT_DASH_DASH);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(anon_sym_QMARK);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(anon_sym_EQ);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(anon_sym_EQ);
      if (lookahead == '=') ADVANCE(64);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(anon_sym_PIPE);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(anon_sym_PIPE);
      if (lookahead == '|') ADVANCE(54);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(anon_sym_PIPE_PIPE);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(anon_sym_AT);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(anon_sym_DASH);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(anon_sym_DOT);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(anon_sym_DOT);
      if (lookahead == '.') ADVANCE(61);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(aux_sym_field_expression_token1);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(59);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(anon_sym_STAR);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(anon_sym_DOT_DOT);
      if (lookahead == '=') ADVANCE(62);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(anon_sym_DOT_DOT_EQ);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(anon_sym_AMP_AMP);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(anon_sym_EQ_EQ);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(anon_sym_BANG_EQ);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(anon_sym_LT_EQ);
      END_STATE();
    case 67:
      ACCEPT_TOKEN(anon_sym_GT_EQ);
      END_STATE();
    case 68:
      ACCEPT_TOKEN(anon_sym_CARET);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(anon_sym_LT_LT);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(anon_sym_GT_GT);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(anon_sym_PLUS);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(anon_sym_SLASH);
      if (lookahead == '/') ADVANCE(87);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(anon_sym_PERCENT);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym_number);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '.') ADVANCE(22);
      if (lookahead == 'f') ADVANCE(77);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(82);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(75);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '2') ADVANCE(83);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '3') ADVANCE(76);
      if (lookahead == '6') ADVANCE(78);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '4') ADVANCE(83);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(77);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(79);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(12);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(21);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(80);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(12);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(81);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(23);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(79);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 83:
      ACCEPT_TOKEN(sym_number);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(83);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 85:
      ACCEPT_TOKEN(sym_char);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(sym__identifier);
      if (sym__identifier_character_set_2(lookahead)) ADVANCE(86);
      END_STATE();
    case 87:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '@') ADVANCE(93);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(87);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'a') ADVANCE(91);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'e') ADVANCE(94);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 90:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'l') ADVANCE(89);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'm') ADVANCE(92);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'p') ADVANCE(90);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 93:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 's') ADVANCE(88);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 94:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(96);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(95);
      END_STATE();
    case 96:
      ACCEPT_TOKEN(sym_directive_name);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '/') ADVANCE(98);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(97);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 98:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '/') ADVANCE(99);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '@') ADVANCE(105);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(99);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 100:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'a') ADVANCE(103);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 101:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'e') ADVANCE(106);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 102:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'l') ADVANCE(101);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'm') ADVANCE(104);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'p') ADVANCE(102);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 105:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 's') ADVANCE(100);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 106:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(107);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(107);
      END_STATE();
    default:
      return false;
  }
}

static bool ts_lex_keywords(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (lookahead == 'D') ADVANCE(1);
      if (lookahead == 'N') ADVANCE(2);
      if (lookahead == 'O') ADVANCE(3);
      if (lookahead == 'S') ADVANCE(4);
      if (lookahead == '_') ADVANCE(5);
      if (lookahead == 'a') ADVANCE(6);
      if (lookahead == 'e') ADVANCE(7);
      if (lookahead == 'f') ADVANCE(8);
      if (lookahead == 'i') ADVANCE(9);
      if (lookahead == 'l') ADVANCE(10);
      if (lookahead == 'm') ADVANCE(11);
      if (lookahead == 'p') ADVANCE(12);
      if (lookahead == 'r') ADVANCE(13);
      if (lookahead == 's') ADVANCE(14);
      if (lookahead == 't') ADVANCE(15);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(0)
      END_STATE();
    case 1:
      if (lookahead == 'u') ADVANCE(16);
      END_STATE();
    case 2:
      if (lookahead == 'o') ADVANCE(17);
      END_STATE();
    case 3:
      if (lookahead == 'p') ADVANCE(18);
      END_STATE();
    case 4:
      if (lookahead == 'o') ADVANCE(19);
      END_STATE();
    case 5:
      ACCEPT_TOKEN(sym_wildcard);
      END_STATE();
    case 6:
      if (lookahead == 'g') ADVANCE(20);
      if (lookahead == 's') ADVANCE(21);
      END_STATE();
    case 7:
      if (lookahead == 'l') ADVANCE(22);
      END_STATE();
    case 8:
      if (lookahead == 'a') ADVANCE(23);
      if (lookahead == 'o') ADVANCE(24);
      END_STATE();
    case 9:
      if (lookahead == 'f') ADVANCE(25);
      if (lookahead == 'n') ADVANCE(26);
      END_STATE();
    case 10:
      if (lookahead == 'a') ADVANCE(27);
      if (lookahead == 'e') ADVANCE(28);
      END_STATE();
    case 11:
      if (lookahead == 'a') ADVANCE(29);
      END_STATE();
    case 12:
      if (lookahead == 'u') ADVANCE(30);
      END_STATE();
    case 13:
      if (lookahead == 'e') ADVANCE(31);
      END_STATE();
    case 14:
      if (lookahead == 't') ADVANCE(32);
      END_STATE();
    case 15:
      if (lookahead == 'r') ADVANCE(33);
      END_STATE();
    case 16:
      if (lookahead == 'a') ADVANCE(34);
      END_STATE();
    case 17:
      if (lookahead == 'n') ADVANCE(35);
      END_STATE();
    case 18:
      if (lookahead == 't') ADVANCE(36);
      END_STATE();
    case 19:
      if (lookahead == 'm') ADVANCE(37);
      END_STATE();
    case 20:
      if (lookahead == 'g') ADVANCE(38);
      END_STATE();
    case 21:
      ACCEPT_TOKEN(anon_sym_as);
      END_STATE();
    case 22:
      if (lookahead == 's') ADVANCE(39);
      END_STATE();
    case 23:
      if (lookahead == 'l') ADVANCE(40);
      END_STATE();
    case 24:
      if (lookahead == 'r') ADVANCE(41);
      END_STATE();
    case 25:
      ACCEPT_TOKEN(anon_sym_if);
      END_STATE();
    case 26:
      ACCEPT_TOKEN(anon_sym_in);
      END_STATE();
    case 27:
      if (lookahead == 't') ADVANCE(42);
      END_STATE();
    case 28:
      if (lookahead == 't') ADVANCE(43);
      END_STATE();
    case 29:
      if (lookahead == 'c') ADVANCE(44);
      END_STATE();
    case 30:
      if (lookahead == 'b') ADVANCE(45);
      END_STATE();
    case 31:
      if (lookahead == 'l') ADVANCE(46);
      END_STATE();
    case 32:
      if (lookahead == 'r') ADVANCE(47);
      END_STATE();
    case 33:
      if (lookahead == 'u') ADVANCE(48);
      END_STATE();
    case 34:
      if (lookahead == 'l') ADVANCE(49);
      END_STATE();
    case 35:
      if (lookahead == 'e') ADVANCE(50);
      END_STATE();
    case 36:
      if (lookahead == 'i') ADVANCE(51);
      END_STATE();
    case 37:
      if (lookahead == 'e') ADVANCE(52);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(anon_sym_agg);
      END_STATE();
    case 39:
      if (lookahead == 'e') ADVANCE(53);
      END_STATE();
    case 40:
      if (lookahead == 's') ADVANCE(54);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(anon_sym_for);
      END_STATE();
    case 42:
      if (lookahead == 't') ADVANCE(55);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(anon_sym_let);
      END_STATE();
    case 44:
      if (lookahead == 'r') ADVANCE(56);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_pub);
      END_STATE();
    case 46:
      if (lookahead == 'a') ADVANCE(57);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_str);
      if (lookahead == 'u') ADVANCE(58);
      END_STATE();
    case 48:
      if (lookahead == 'e') ADVANCE(59);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(anon_sym_Dual);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(sym_none);
      END_STATE();
    case 51:
      if (lookahead == 'o') ADVANCE(60);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(anon_sym_Some);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(anon_sym_else);
      END_STATE();
    case 54:
      if (lookahead == 'e') ADVANCE(61);
      END_STATE();
    case 55:
      if (lookahead == 'i') ADVANCE(62);
      END_STATE();
    case 56:
      if (lookahead == 'o') ADVANCE(63);
      END_STATE();
    case 57:
      if (lookahead == 't') ADVANCE(64);
      END_STATE();
    case 58:
      if (lookahead == 'c') ADVANCE(65);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(anon_sym_true);
      END_STATE();
    case 60:
      if (lookahead == 'n') ADVANCE(66);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(anon_sym_false);
      END_STATE();
    case 62:
      if (lookahead == 'c') ADVANCE(67);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(anon_sym_macro);
      END_STATE();
    case 64:
      if (lookahead == 'i') ADVANCE(68);
      END_STATE();
    case 65:
      if (lookahead == 't') ADVANCE(69);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(anon_sym_Option);
      END_STATE();
    case 67:
      if (lookahead == 'e') ADVANCE(70);
      END_STATE();
    case 68:
      if (lookahead == 'o') ADVANCE(71);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(anon_sym_struct);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(anon_sym_lattice);
      END_STATE();
    case 71:
      if (lookahead == 'n') ADVANCE(72);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(anon_sym_relation);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0, .external_lex_state = 1},
  [1] = {.lex_state = 26, .external_lex_state = 2},
  [2] = {.lex_state = 26, .external_lex_state = 1},
  [3] = {.lex_state = 26, .external_lex_state = 1},
  [4] = {.lex_state = 26, .external_lex_state = 1},
  [5] = {.lex_state = 26, .external_lex_state = 1},
  [6] = {.lex_state = 26, .external_lex_state = 1},
  [7] = {.lex_state = 26, .external_lex_state = 1},
  [8] = {.lex_state = 26, .external_lex_state = 1},
  [9] = {.lex_state = 26, .external_lex_state = 1},
  [10] = {.lex_state = 26, .external_lex_state = 1},
  [11] = {.lex_state = 26, .external_lex_state = 1},
  [12] = {.lex_state = 26, .external_lex_state = 1},
  [13] = {.lex_state = 26, .external_lex_state = 1},
  [14] = {.lex_state = 26, .external_lex_state = 1},
  [15] = {.lex_state = 1, .external_lex_state = 2},
  [16] = {.lex_state = 26, .external_lex_state = 1},
  [17] = {.lex_state = 26, .external_lex_state = 1},
  [18] = {.lex_state = 26, .external_lex_state = 1},
  [19] = {.lex_state = 26, .external_lex_state = 1},
  [20] = {.lex_state = 26, .external_lex_state = 1},
  [21] = {.lex_state = 26, .external_lex_state = 1},
  [22] = {.lex_state = 26, .external_lex_state = 1},
  [23] = {.lex_state = 26, .external_lex_state = 1},
  [24] = {.lex_state = 26, .external_lex_state = 1},
  [25] = {.lex_state = 26, .external_lex_state = 1},
  [26] = {.lex_state = 26, .external_lex_state = 1},
  [27] = {.lex_state = 26, .external_lex_state = 1},
  [28] = {.lex_state = 26, .external_lex_state = 1},
  [29] = {.lex_state = 1, .external_lex_state = 2},
  [30] = {.lex_state = 1, .external_lex_state = 2},
  [31] = {.lex_state = 26, .external_lex_state = 1},
  [32] = {.lex_state = 26, .external_lex_state = 1},
  [33] = {.lex_state = 26, .external_lex_state = 1},
  [34] = {.lex_state = 26, .external_lex_state = 1},
  [35] = {.lex_state = 26, .external_lex_state = 1},
  [36] = {.lex_state = 26, .external_lex_state = 1},
  [37] = {.lex_state = 26, .external_lex_state = 1},
  [38] = {.lex_state = 2, .external_lex_state = 2},
  [39] = {.lex_state = 2, .external_lex_state = 2},
  [40] = {.lex_state = 2, .external_lex_state = 2},
  [41] = {.lex_state = 2, .external_lex_state = 2},
  [42] = {.lex_state = 2, .external_lex_state = 2},
  [43] = {.lex_state = 2, .external_lex_state = 2},
  [44] = {.lex_state = 2, .external_lex_state = 2},
  [45] = {.lex_state = 2, .external_lex_state = 2},
  [46] = {.lex_state = 2, .external_lex_state = 2},
  [47] = {.lex_state = 2, .external_lex_state = 2},
  [48] = {.lex_state = 2, .external_lex_state = 2},
  [49] = {.lex_state = 2, .external_lex_state = 2},
  [50] = {.lex_state = 2, .external_lex_state = 2},
  [51] = {.lex_state = 2, .external_lex_state = 2},
  [52] = {.lex_state = 2, .external_lex_state = 2},
  [53] = {.lex_state = 2, .external_lex_state = 2},
  [54] = {.lex_state = 2, .external_lex_state = 2},
  [55] = {.lex_state = 2, .external_lex_state = 2},
  [56] = {.lex_state = 2, .external_lex_state = 2},
  [57] = {.lex_state = 2, .external_lex_state = 2},
  [58] = {.lex_state = 2, .external_lex_state = 2},
  [59] = {.lex_state = 2, .external_lex_state = 2},
  [60] = {.lex_state = 2, .external_lex_state = 2},
  [61] = {.lex_state = 2, .external_lex_state = 2},
  [62] = {.lex_state = 2, .external_lex_state = 2},
  [63] = {.lex_state = 2, .external_lex_state = 2},
  [64] = {.lex_state = 2, .external_lex_state = 2},
  [65] = {.lex_state = 2, .external_lex_state = 2},
  [66] = {.lex_state = 2, .external_lex_state = 2},
  [67] = {.lex_state = 2, .external_lex_state = 2},
  [68] = {.lex_state = 2, .external_lex_state = 2},
  [69] = {.lex_state = 2, .external_lex_state = 2},
  [70] = {.lex_state = 2, .external_lex_state = 2},
  [71] = {.lex_state = 2, .external_lex_state = 2},
  [72] = {.lex_state = 2, .external_lex_state = 2},
  [73] = {.lex_state = 2, .external_lex_state = 2},
  [74] = {.lex_state = 2, .external_lex_state = 2},
  [75] = {.lex_state = 2, .external_lex_state = 2},
  [76] = {.lex_state = 2, .external_lex_state = 2},
  [77] = {.lex_state = 2, .external_lex_state = 2},
  [78] = {.lex_state = 2, .external_lex_state = 2},
  [79] = {.lex_state = 2, .external_lex_state = 2},
  [80] = {.lex_state = 2, .external_lex_state = 2},
  [81] = {.lex_state = 26, .external_lex_state = 1},
  [82] = {.lex_state = 26, .external_lex_state = 1},
  [83] = {.lex_state = 2, .external_lex_state = 2},
  [84] = {.lex_state = 2, .external_lex_state = 2},
  [85] = {.lex_state = 2, .external_lex_state = 2},
  [86] = {.lex_state = 26, .external_lex_state = 1},
  [87] = {.lex_state = 2, .external_lex_state = 2},
  [88] = {.lex_state = 2, .external_lex_state = 2},
  [89] = {.lex_state = 2, .external_lex_state = 2},
  [90] = {.lex_state = 2, .external_lex_state = 2},
  [91] = {.lex_state = 26, .external_lex_state = 1},
  [92] = {.lex_state = 26, .external_lex_state = 1},
  [93] = {.lex_state = 26, .external_lex_state = 1},
  [94] = {.lex_state = 26, .external_lex_state = 1},
  [95] = {.lex_state = 2, .external_lex_state = 2},
  [96] = {.lex_state = 26, .external_lex_state = 1},
  [97] = {.lex_state = 26, .external_lex_state = 1},
  [98] = {.lex_state = 26, .external_lex_state = 1},
  [99] = {.lex_state = 2, .external_lex_state = 2},
  [100] = {.lex_state = 26, .external_lex_state = 1},
  [101] = {.lex_state = 2, .external_lex_state = 2},
  [102] = {.lex_state = 26, .external_lex_state = 1},
  [103] = {.lex_state = 26, .external_lex_state = 1},
  [104] = {.lex_state = 26, .external_lex_state = 1},
  [105] = {.lex_state = 3, .external_lex_state = 1},
  [106] = {.lex_state = 3, .external_lex_state = 1},
  [107] = {.lex_state = 3, .external_lex_state = 1},
  [108] = {.lex_state = 3, .external_lex_state = 1},
  [109] = {.lex_state = 3, .external_lex_state = 1},
  [110] = {.lex_state = 3, .external_lex_state = 1},
  [111] = {.lex_state = 3, .external_lex_state = 1},
  [112] = {.lex_state = 3, .external_lex_state = 1},
  [113] = {.lex_state = 3, .external_lex_state = 1},
  [114] = {.lex_state = 3, .external_lex_state = 1},
  [115] = {.lex_state = 3, .external_lex_state = 1},
  [116] = {.lex_state = 3, .external_lex_state = 1},
  [117] = {.lex_state = 3, .external_lex_state = 1},
  [118] = {.lex_state = 3, .external_lex_state = 1},
  [119] = {.lex_state = 3, .external_lex_state = 1},
  [120] = {.lex_state = 3, .external_lex_state = 1},
  [121] = {.lex_state = 3, .external_lex_state = 1},
  [122] = {.lex_state = 3, .external_lex_state = 1},
  [123] = {.lex_state = 3, .external_lex_state = 1},
  [124] = {.lex_state = 26, .external_lex_state = 2},
  [125] = {.lex_state = 26, .external_lex_state = 2},
  [126] = {.lex_state = 26, .external_lex_state = 2},
  [127] = {.lex_state = 26, .external_lex_state = 2},
  [128] = {.lex_state = 26, .external_lex_state = 2},
  [129] = {.lex_state = 26, .external_lex_state = 2},
  [130] = {.lex_state = 3, .external_lex_state = 1},
  [131] = {.lex_state = 3, .external_lex_state = 1},
  [132] = {.lex_state = 3, .external_lex_state = 1},
  [133] = {.lex_state = 3, .external_lex_state = 1},
  [134] = {.lex_state = 3, .external_lex_state = 1},
  [135] = {.lex_state = 3, .external_lex_state = 1},
  [136] = {.lex_state = 26, .external_lex_state = 2},
  [137] = {.lex_state = 26, .external_lex_state = 2},
  [138] = {.lex_state = 26, .external_lex_state = 2},
  [139] = {.lex_state = 26, .external_lex_state = 2},
  [140] = {.lex_state = 26, .external_lex_state = 2},
  [141] = {.lex_state = 26, .external_lex_state = 2},
  [142] = {.lex_state = 26, .external_lex_state = 2},
  [143] = {.lex_state = 26, .external_lex_state = 2},
  [144] = {.lex_state = 26, .external_lex_state = 2},
  [145] = {.lex_state = 26, .external_lex_state = 2},
  [146] = {.lex_state = 26, .external_lex_state = 2},
  [147] = {.lex_state = 26, .external_lex_state = 2},
  [148] = {.lex_state = 26, .external_lex_state = 2},
  [149] = {.lex_state = 26, .external_lex_state = 2},
  [150] = {.lex_state = 26, .external_lex_state = 2},
  [151] = {.lex_state = 26, .external_lex_state = 2},
  [152] = {.lex_state = 26, .external_lex_state = 2},
  [153] = {.lex_state = 26, .external_lex_state = 2},
  [154] = {.lex_state = 26, .external_lex_state = 2},
  [155] = {.lex_state = 26, .external_lex_state = 2},
  [156] = {.lex_state = 26, .external_lex_state = 2},
  [157] = {.lex_state = 26, .external_lex_state = 2},
  [158] = {.lex_state = 26, .external_lex_state = 2},
  [159] = {.lex_state = 26, .external_lex_state = 2},
  [160] = {.lex_state = 26, .external_lex_state = 2},
  [161] = {.lex_state = 26, .external_lex_state = 2},
  [162] = {.lex_state = 26, .external_lex_state = 2},
  [163] = {.lex_state = 26, .external_lex_state = 2},
  [164] = {.lex_state = 26, .external_lex_state = 2},
  [165] = {.lex_state = 26, .external_lex_state = 2},
  [166] = {.lex_state = 26, .external_lex_state = 2},
  [167] = {.lex_state = 26, .external_lex_state = 2},
  [168] = {.lex_state = 26, .external_lex_state = 2},
  [169] = {.lex_state = 26, .external_lex_state = 2},
  [170] = {.lex_state = 26, .external_lex_state = 2},
  [171] = {.lex_state = 26, .external_lex_state = 2},
  [172] = {.lex_state = 26, .external_lex_state = 2},
  [173] = {.lex_state = 26, .external_lex_state = 2},
  [174] = {.lex_state = 26, .external_lex_state = 2},
  [175] = {.lex_state = 26, .external_lex_state = 2},
  [176] = {.lex_state = 26, .external_lex_state = 2},
  [177] = {.lex_state = 26, .external_lex_state = 2},
  [178] = {.lex_state = 26, .external_lex_state = 2},
  [179] = {.lex_state = 26, .external_lex_state = 2},
  [180] = {.lex_state = 26, .external_lex_state = 2},
  [181] = {.lex_state = 26, .external_lex_state = 2},
  [182] = {.lex_state = 26, .external_lex_state = 2},
  [183] = {.lex_state = 26, .external_lex_state = 2},
  [184] = {.lex_state = 26, .external_lex_state = 2},
  [185] = {.lex_state = 26, .external_lex_state = 2},
  [186] = {.lex_state = 26, .external_lex_state = 2},
  [187] = {.lex_state = 26, .external_lex_state = 2},
  [188] = {.lex_state = 26, .external_lex_state = 2},
  [189] = {.lex_state = 26, .external_lex_state = 2},
  [190] = {.lex_state = 26, .external_lex_state = 2},
  [191] = {.lex_state = 26, .external_lex_state = 2},
  [192] = {.lex_state = 26, .external_lex_state = 2},
  [193] = {.lex_state = 26, .external_lex_state = 2},
  [194] = {.lex_state = 26, .external_lex_state = 2},
  [195] = {.lex_state = 26, .external_lex_state = 2},
  [196] = {.lex_state = 26, .external_lex_state = 2},
  [197] = {.lex_state = 0, .external_lex_state = 2},
  [198] = {.lex_state = 26, .external_lex_state = 2},
  [199] = {.lex_state = 26, .external_lex_state = 2},
  [200] = {.lex_state = 26, .external_lex_state = 2},
  [201] = {.lex_state = 26, .external_lex_state = 2},
  [202] = {.lex_state = 0, .external_lex_state = 2},
  [203] = {.lex_state = 26, .external_lex_state = 2},
  [204] = {.lex_state = 26, .external_lex_state = 2},
  [205] = {.lex_state = 26, .external_lex_state = 2},
  [206] = {.lex_state = 26, .external_lex_state = 2},
  [207] = {.lex_state = 26, .external_lex_state = 2},
  [208] = {.lex_state = 26, .external_lex_state = 2},
  [209] = {.lex_state = 26, .external_lex_state = 2},
  [210] = {.lex_state = 0, .external_lex_state = 2},
  [211] = {.lex_state = 26, .external_lex_state = 2},
  [212] = {.lex_state = 26, .external_lex_state = 2},
  [213] = {.lex_state = 26, .external_lex_state = 2},
  [214] = {.lex_state = 26, .external_lex_state = 2},
  [215] = {.lex_state = 26, .external_lex_state = 2},
  [216] = {.lex_state = 26, .external_lex_state = 2},
  [217] = {.lex_state = 26, .external_lex_state = 2},
  [218] = {.lex_state = 26, .external_lex_state = 2},
  [219] = {.lex_state = 26, .external_lex_state = 2},
  [220] = {.lex_state = 26, .external_lex_state = 2},
  [221] = {.lex_state = 26, .external_lex_state = 2},
  [222] = {.lex_state = 26, .external_lex_state = 2},
  [223] = {.lex_state = 0, .external_lex_state = 2},
  [224] = {.lex_state = 26, .external_lex_state = 2},
  [225] = {.lex_state = 26, .external_lex_state = 2},
  [226] = {.lex_state = 26, .external_lex_state = 2},
  [227] = {.lex_state = 0, .external_lex_state = 2},
  [228] = {.lex_state = 0, .external_lex_state = 2},
  [229] = {.lex_state = 26, .external_lex_state = 2},
  [230] = {.lex_state = 26, .external_lex_state = 2},
  [231] = {.lex_state = 26, .external_lex_state = 2},
  [232] = {.lex_state = 26, .external_lex_state = 2},
  [233] = {.lex_state = 0, .external_lex_state = 2},
  [234] = {.lex_state = 26, .external_lex_state = 2},
  [235] = {.lex_state = 26, .external_lex_state = 2},
  [236] = {.lex_state = 26, .external_lex_state = 2},
  [237] = {.lex_state = 0, .external_lex_state = 2},
  [238] = {.lex_state = 0, .external_lex_state = 2},
  [239] = {.lex_state = 26, .external_lex_state = 2},
  [240] = {.lex_state = 26, .external_lex_state = 2},
  [241] = {.lex_state = 26, .external_lex_state = 2},
  [242] = {.lex_state = 26, .external_lex_state = 2},
  [243] = {.lex_state = 26, .external_lex_state = 2},
  [244] = {.lex_state = 26, .external_lex_state = 2},
  [245] = {.lex_state = 26, .external_lex_state = 2},
  [246] = {.lex_state = 0, .external_lex_state = 2},
  [247] = {.lex_state = 26, .external_lex_state = 2},
  [248] = {.lex_state = 0, .external_lex_state = 2},
  [249] = {.lex_state = 0, .external_lex_state = 2},
  [250] = {.lex_state = 0, .external_lex_state = 2},
  [251] = {.lex_state = 26, .external_lex_state = 2},
  [252] = {.lex_state = 26, .external_lex_state = 2},
  [253] = {.lex_state = 26, .external_lex_state = 2},
  [254] = {.lex_state = 26, .external_lex_state = 2},
  [255] = {.lex_state = 26, .external_lex_state = 2},
  [256] = {.lex_state = 0, .external_lex_state = 2},
  [257] = {.lex_state = 26, .external_lex_state = 2},
  [258] = {.lex_state = 26, .external_lex_state = 2},
  [259] = {.lex_state = 26, .external_lex_state = 2},
  [260] = {.lex_state = 26, .external_lex_state = 2},
  [261] = {.lex_state = 0, .external_lex_state = 2},
  [262] = {.lex_state = 26, .external_lex_state = 2},
  [263] = {.lex_state = 26, .external_lex_state = 2},
  [264] = {.lex_state = 26, .external_lex_state = 2},
  [265] = {.lex_state = 26, .external_lex_state = 2},
  [266] = {.lex_state = 0, .external_lex_state = 2},
  [267] = {.lex_state = 0, .external_lex_state = 2},
  [268] = {.lex_state = 26, .external_lex_state = 2},
  [269] = {.lex_state = 0, .external_lex_state = 2},
  [270] = {.lex_state = 26, .external_lex_state = 2},
  [271] = {.lex_state = 26, .external_lex_state = 2},
  [272] = {.lex_state = 26, .external_lex_state = 2},
  [273] = {.lex_state = 0, .external_lex_state = 2},
  [274] = {.lex_state = 26, .external_lex_state = 2},
  [275] = {.lex_state = 0, .external_lex_state = 2},
  [276] = {.lex_state = 0, .external_lex_state = 2},
  [277] = {.lex_state = 0, .external_lex_state = 2},
  [278] = {.lex_state = 0, .external_lex_state = 2},
  [279] = {.lex_state = 26, .external_lex_state = 2},
  [280] = {.lex_state = 0, .external_lex_state = 2},
  [281] = {.lex_state = 0, .external_lex_state = 2},
  [282] = {.lex_state = 1, .external_lex_state = 2},
  [283] = {.lex_state = 26, .external_lex_state = 2},
  [284] = {.lex_state = 26, .external_lex_state = 2},
  [285] = {.lex_state = 0, .external_lex_state = 2},
  [286] = {.lex_state = 0, .external_lex_state = 2},
  [287] = {.lex_state = 26, .external_lex_state = 2},
  [288] = {.lex_state = 0, .external_lex_state = 2},
  [289] = {.lex_state = 0, .external_lex_state = 2},
  [290] = {.lex_state = 26, .external_lex_state = 2},
  [291] = {.lex_state = 0, .external_lex_state = 2},
  [292] = {.lex_state = 0, .external_lex_state = 2},
  [293] = {.lex_state = 97, .external_lex_state = 2},
  [294] = {.lex_state = 0, .external_lex_state = 2},
  [295] = {.lex_state = 26, .external_lex_state = 2},
  [296] = {.lex_state = 0, .external_lex_state = 2},
  [297] = {.lex_state = 0, .external_lex_state = 2},
  [298] = {.lex_state = 26, .external_lex_state = 2},
  [299] = {.lex_state = 0, .external_lex_state = 2},
  [300] = {.lex_state = 26, .external_lex_state = 2},
  [301] = {.lex_state = 26, .external_lex_state = 2},
  [302] = {.lex_state = 0, .external_lex_state = 2},
  [303] = {.lex_state = 26, .external_lex_state = 2},
  [304] = {.lex_state = 0, .external_lex_state = 2},
  [305] = {.lex_state = 0, .external_lex_state = 2},
  [306] = {.lex_state = 0, .external_lex_state = 2},
  [307] = {.lex_state = 0, .external_lex_state = 2},
  [308] = {.lex_state = 1, .external_lex_state = 2},
  [309] = {.lex_state = 0, .external_lex_state = 2},
  [310] = {.lex_state = 0, .external_lex_state = 2},
  [311] = {.lex_state = 26, .external_lex_state = 2},
  [312] = {.lex_state = 26, .external_lex_state = 2},
  [313] = {(TSStateId)(-1)},
};

enum {
  ts_external_token_block_comment = 0,
  ts_external_token_raw_string = 1,
};

static const TSSymbol ts_external_scanner_symbol_map[EXTERNAL_TOKEN_COUNT] = {
  [ts_external_token_block_comment] = sym_block_comment,
  [ts_external_token_raw_string] = sym_raw_string,
};

static const bool ts_external_scanner_states[3][EXTERNAL_TOKEN_COUNT] = {
  [1] = {
    [ts_external_token_block_comment] = true,
    [ts_external_token_raw_string] = true,
  },
  [2] = {
    [ts_external_token_block_comment] = true,
  },
};

static const uint16_t ts_parse_table[LARGE_STATE_COUNT][SYMBOL_COUNT] = {
  [0] = {
    [sym_directive] = STATE(0),
    [ts_builtin_sym_end] = ACTIONS(1),
    [sym__identifier] = ACTIONS(1),
    [anon_sym_POUND] = ACTIONS(1),
    [anon_sym_BANG] = ACTIONS(1),
    [anon_sym_LBRACK] = ACTIONS(1),
    [anon_sym_RBRACK] = ACTIONS(1),
    [anon_sym_pub] = ACTIONS(1),
    [anon_sym_struct] = ACTIONS(1),
    [anon_sym_SEMI] = ACTIONS(1),
    [anon_sym_macro] = ACTIONS(1),
    [anon_sym_LBRACE] = ACTIONS(1),
    [anon_sym_RBRACE] = ACTIONS(1),
    [anon_sym_LPAREN] = ACTIONS(1),
    [anon_sym_RPAREN] = ACTIONS(1),
    [aux_sym__any_token_token1] = ACTIONS(1),
    [anon_sym_relation] = ACTIONS(1),
    [anon_sym_lattice] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [anon_sym_Option] = ACTIONS(1),
    [anon_sym_Dual] = ACTIONS(1),
    [anon_sym_LT] = ACTIONS(1),
    [anon_sym_GT] = ACTIONS(1),
    [anon_sym_AMP] = ACTIONS(1),
    [anon_sym_str] = ACTIONS(1),
    [anon_sym_QMARK] = ACTIONS(1),
    [anon_sym_agg] = ACTIONS(1),
    [anon_sym_EQ] = ACTIONS(1),
    [anon_sym_in] = ACTIONS(1),
    [anon_sym_for] = ACTIONS(1),
    [anon_sym_if] = ACTIONS(1),
    [anon_sym_let] = ACTIONS(1),
    [anon_sym_PIPE] = ACTIONS(1),
    [anon_sym_AT] = ACTIONS(1),
    [anon_sym_DASH] = ACTIONS(1),
    [anon_sym_else] = ACTIONS(1),
    [anon_sym_DOT] = ACTIONS(1),
    [aux_sym_field_expression_token1] = ACTIONS(1),
    [anon_sym_STAR] = ACTIONS(1),
    [anon_sym_as] = ACTIONS(1),
    [anon_sym_CARET] = ACTIONS(1),
    [anon_sym_PLUS] = ACTIONS(1),
    [anon_sym_SLASH] = ACTIONS(1),
    [anon_sym_PERCENT] = ACTIONS(1),
    [sym_string] = ACTIONS(1),
    [sym_char] = ACTIONS(1),
    [anon_sym_true] = ACTIONS(1),
    [anon_sym_false] = ACTIONS(1),
    [sym_none] = ACTIONS(1),
    [anon_sym_Some] = ACTIONS(1),
    [sym_wildcard] = ACTIONS(1),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(1),
  },
  [1] = {
    [sym_program] = STATE(297),
    [sym_attribute] = STATE(157),
    [sym_header] = STATE(157),
    [sym_macro_definition] = STATE(157),
    [sym_declaration] = STATE(157),
    [sym_rule] = STATE(157),
    [sym_heads] = STATE(239),
    [sym_atom] = STATE(199),
    [sym_directive] = STATE(1),
    [aux_sym_program_repeat1] = STATE(124),
    [ts_builtin_sym_end] = ACTIONS(9),
    [sym__identifier] = ACTIONS(11),
    [anon_sym_POUND] = ACTIONS(13),
    [anon_sym_pub] = ACTIONS(15),
    [anon_sym_struct] = ACTIONS(17),
    [anon_sym_macro] = ACTIONS(19),
    [anon_sym_LBRACE] = ACTIONS(21),
    [anon_sym_relation] = ACTIONS(23),
    [anon_sym_lattice] = ACTIONS(23),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(35), 1,
      anon_sym_RPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(49), 1,
      sym_wildcard,
    STATE(2), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(95), 1,
      sym__expression,
    STATE(244), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [85] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(49), 1,
      sym_wildcard,
    ACTIONS(51), 1,
      anon_sym_RPAREN,
    STATE(3), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(95), 1,
      sym__expression,
    STATE(244), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [170] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(49), 1,
      sym_wildcard,
    ACTIONS(53), 1,
      anon_sym_RPAREN,
    STATE(4), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(95), 1,
      sym__expression,
    STATE(244), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [255] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(49), 1,
      sym_wildcard,
    ACTIONS(55), 1,
      anon_sym_RPAREN,
    STATE(5), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(95), 1,
      sym__expression,
    STATE(244), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [340] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(57), 1,
      anon_sym_RPAREN,
    ACTIONS(59), 1,
      sym_wildcard,
    STATE(6), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(88), 1,
      sym__expression,
    STATE(230), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [425] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(61), 1,
      anon_sym_RPAREN,
    ACTIONS(63), 1,
      sym_wildcard,
    STATE(7), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(89), 1,
      sym__expression,
    STATE(226), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [510] = 21,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(39), 1,
      anon_sym_QMARK,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(49), 1,
      sym_wildcard,
    STATE(8), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(95), 1,
      sym__expression,
    STATE(244), 1,
      sym_pattern_argument,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [592] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(65), 1,
      anon_sym_let,
    STATE(9), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(79), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [668] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(67), 1,
      anon_sym_RPAREN,
    STATE(10), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [744] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(69), 1,
      anon_sym_RBRACK,
    STATE(11), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [820] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(71), 1,
      anon_sym_RPAREN,
    STATE(12), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(84), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [896] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(73), 1,
      anon_sym_RBRACK,
    STATE(13), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [972] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(75), 1,
      anon_sym_RPAREN,
    STATE(14), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(87), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1048] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(15), 1,
      sym_directive,
    ACTIONS(79), 8,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_EQ,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(77), 25,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_in,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_AT,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [1098] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(81), 1,
      anon_sym_RPAREN,
    STATE(16), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1174] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(83), 1,
      anon_sym_RPAREN,
    STATE(17), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1250] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(85), 1,
      anon_sym_RBRACK,
    STATE(18), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(90), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1326] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(19), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(75), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1399] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(20), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(99), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1472] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(21), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(70), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1545] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(22), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(72), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1618] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(23), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(73), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1691] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(24), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(77), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1764] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(25), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(66), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1837] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(26), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(53), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1910] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(27), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(52), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [1983] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(28), 1,
      sym_directive,
    STATE(30), 1,
      sym_boolean,
    STATE(51), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2056] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(29), 1,
      sym_directive,
    ACTIONS(89), 8,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_EQ,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(87), 24,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_in,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2105] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(30), 1,
      sym_directive,
    ACTIONS(93), 8,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_EQ,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(91), 24,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_in,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2154] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(31), 1,
      sym_directive,
    STATE(50), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2227] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(32), 1,
      sym_directive,
    STATE(83), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2300] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(33), 1,
      sym_directive,
    STATE(78), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2373] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(34), 1,
      sym_directive,
    STATE(67), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2446] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(35), 1,
      sym_directive,
    STATE(101), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2519] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(36), 1,
      sym_directive,
    STATE(85), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2592] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(29), 1,
      anon_sym_LBRACK,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(33), 1,
      anon_sym_LPAREN,
    ACTIONS(41), 1,
      anon_sym_if,
    ACTIONS(47), 1,
      sym_none,
    STATE(30), 1,
      sym_boolean,
    STATE(37), 1,
      sym_directive,
    STATE(80), 1,
      sym__expression,
    STATE(275), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(27), 4,
      anon_sym_BANG,
      anon_sym_AMP,
      anon_sym_DASH,
      anon_sym_STAR,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(64), 11,
      sym_compound,
      sym_array,
      sym_block,
      sym_if_expression,
      sym_method_call,
      sym_field_expression,
      sym_unary_expression,
      sym_cast,
      sym_binary_expression,
      sym__literal,
      sym_variable,
  [2665] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(38), 1,
      sym_directive,
    ACTIONS(97), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(95), 24,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_else,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2713] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(39), 1,
      sym_directive,
    ACTIONS(101), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(99), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2760] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(40), 1,
      sym_directive,
    ACTIONS(105), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(103), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2807] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(41), 1,
      sym_directive,
    ACTIONS(109), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(107), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2854] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(42), 1,
      sym_directive,
    ACTIONS(113), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(111), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2901] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(43), 1,
      sym_directive,
    ACTIONS(117), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(115), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2948] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(44), 1,
      sym_directive,
    ACTIONS(121), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(119), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [2995] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(45), 1,
      sym_directive,
    ACTIONS(125), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(123), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3042] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(46), 1,
      sym_directive,
    ACTIONS(129), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(127), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3089] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(47), 1,
      sym_directive,
    ACTIONS(133), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(131), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3136] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(48), 1,
      sym_directive,
    ACTIONS(137), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(135), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3183] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(49), 1,
      sym_directive,
    ACTIONS(141), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(139), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3230] = 12,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    STATE(50), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(145), 5,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
    ACTIONS(143), 16,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
  [3289] = 14,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    STATE(51), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(145), 4,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
    ACTIONS(143), 15,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [3352] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(145), 1,
      anon_sym_DOT_DOT,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    STATE(52), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(143), 10,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
  [3423] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    STATE(53), 1,
      sym_directive,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(145), 5,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
    ACTIONS(143), 20,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
  [3478] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(54), 1,
      sym_directive,
    ACTIONS(173), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(171), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3525] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(55), 1,
      sym_directive,
    ACTIONS(177), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(175), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3572] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(56), 1,
      sym_directive,
    ACTIONS(181), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(179), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3619] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(57), 1,
      sym_directive,
    ACTIONS(185), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(183), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3666] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(58), 1,
      sym_directive,
    ACTIONS(189), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(187), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3713] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(59), 1,
      sym_directive,
    ACTIONS(193), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(191), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3760] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(60), 1,
      sym_directive,
    ACTIONS(197), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(195), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3807] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(61), 1,
      sym_directive,
    ACTIONS(201), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(199), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3854] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(62), 1,
      sym_directive,
    ACTIONS(205), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(203), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3901] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(63), 1,
      sym_directive,
    ACTIONS(209), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(207), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3948] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(64), 1,
      sym_directive,
    ACTIONS(213), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(211), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [3995] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(65), 1,
      sym_directive,
    ACTIONS(217), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(215), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4042] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    STATE(66), 1,
      sym_directive,
    ACTIONS(145), 6,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(143), 22,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4093] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    STATE(67), 1,
      sym_directive,
    ACTIONS(221), 6,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(219), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4142] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(68), 1,
      sym_directive,
    ACTIONS(225), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(223), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4189] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(69), 1,
      sym_directive,
    ACTIONS(229), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(227), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4236] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    STATE(70), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(145), 5,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
    ACTIONS(143), 18,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
  [4293] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(71), 1,
      sym_directive,
    ACTIONS(233), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(231), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4340] = 13,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    STATE(72), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(145), 4,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_PIPE,
      anon_sym_DOT_DOT,
    ACTIONS(143), 16,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
  [4401] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(145), 1,
      anon_sym_DOT_DOT,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    STATE(73), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(143), 11,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
  [4470] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(74), 1,
      sym_directive,
    ACTIONS(237), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(235), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4517] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    STATE(75), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(145), 3,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_DOT_DOT,
    ACTIONS(143), 15,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [4582] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(76), 1,
      sym_directive,
    ACTIONS(241), 7,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_DOT,
      anon_sym_DOT_DOT,
      anon_sym_SLASH,
    ACTIONS(239), 23,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
      anon_sym_DASH,
      anon_sym_STAR,
      anon_sym_as,
      anon_sym_DOT_DOT_EQ,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_CARET,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
      anon_sym_PLUS,
      anon_sym_PERCENT,
  [4629] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(145), 1,
      anon_sym_DOT_DOT,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    STATE(77), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(143), 9,
      anon_sym_RBRACK,
      anon_sym_SEMI,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_DOT_DOT_EQ,
  [4702] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(78), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(245), 5,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
  [4774] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(79), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(251), 5,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
  [4846] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(80), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(253), 5,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
  [4918] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(257), 1,
      anon_sym_RPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(81), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(247), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [4988] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    ACTIONS(263), 1,
      anon_sym_RPAREN,
    STATE(30), 1,
      sym_boolean,
    STATE(82), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(247), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5058] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(83), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(265), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5128] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(67), 1,
      anon_sym_RPAREN,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(267), 1,
      anon_sym_COMMA,
    STATE(84), 1,
      sym_directive,
    STATE(212), 1,
      aux_sym_compound_repeat1,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5202] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(85), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(269), 3,
      anon_sym_RBRACK,
      anon_sym_RPAREN,
      anon_sym_COMMA,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5272] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    ACTIONS(271), 1,
      anon_sym_RPAREN,
    STATE(30), 1,
      sym_boolean,
    STATE(86), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(219), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5342] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(71), 1,
      anon_sym_RPAREN,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(273), 1,
      anon_sym_COMMA,
    STATE(87), 1,
      sym_directive,
    STATE(229), 1,
      aux_sym_compound_repeat1,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5416] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(275), 1,
      anon_sym_RPAREN,
    ACTIONS(277), 1,
      anon_sym_COMMA,
    STATE(88), 1,
      sym_directive,
    STATE(216), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5490] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(279), 1,
      anon_sym_RPAREN,
    ACTIONS(281), 1,
      anon_sym_COMMA,
    STATE(89), 1,
      sym_directive,
    STATE(235), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5564] = 22,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(283), 1,
      anon_sym_RBRACK,
    ACTIONS(285), 1,
      anon_sym_COMMA,
    STATE(90), 1,
      sym_directive,
    STATE(221), 1,
      aux_sym_compound_repeat1,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5638] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    ACTIONS(287), 1,
      anon_sym_RPAREN,
    STATE(30), 1,
      sym_boolean,
    STATE(91), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(247), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5708] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    ACTIONS(289), 1,
      anon_sym_RPAREN,
    STATE(30), 1,
      sym_boolean,
    STATE(92), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(215), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5778] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(93), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(288), 1,
      sym_wrapper,
    STATE(296), 1,
      sym__pattern,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5845] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(94), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(270), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [5912] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(95), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(291), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [5981] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(96), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(279), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6048] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(97), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(288), 1,
      sym_wrapper,
    STATE(295), 1,
      sym__pattern,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6115] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(98), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(247), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6182] = 21,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    STATE(99), 1,
      sym_directive,
    STATE(304), 1,
      sym_block,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [6253] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(100), 1,
      sym_directive,
    STATE(170), 1,
      sym__simple_pattern,
    STATE(171), 1,
      sym_variable,
    STATE(196), 1,
      sym_either_pattern,
    STATE(274), 1,
      sym__pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6320] = 20,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(149), 1,
      anon_sym_DOT,
    ACTIONS(153), 1,
      anon_sym_as,
    ACTIONS(157), 1,
      anon_sym_SLASH,
    ACTIONS(159), 1,
      anon_sym_AMP,
    ACTIONS(161), 1,
      anon_sym_CARET,
    ACTIONS(165), 1,
      anon_sym_PIPE,
    ACTIONS(167), 1,
      anon_sym_AMP_AMP,
    ACTIONS(243), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(247), 1,
      anon_sym_DOT_DOT,
    ACTIONS(249), 1,
      anon_sym_DOT_DOT_EQ,
    ACTIONS(293), 1,
      anon_sym_RBRACE,
    STATE(101), 1,
      sym_directive,
    ACTIONS(147), 2,
      anon_sym_DASH,
      anon_sym_PLUS,
    ACTIONS(151), 2,
      anon_sym_STAR,
      anon_sym_PERCENT,
    ACTIONS(155), 2,
      anon_sym_LT_LT,
      anon_sym_GT_GT,
    ACTIONS(163), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(169), 4,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
  [6388] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(102), 1,
      sym_directive,
    STATE(171), 1,
      sym_variable,
    STATE(183), 1,
      sym__simple_pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6449] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(103), 1,
      sym_directive,
    STATE(171), 1,
      sym_variable,
    STATE(185), 1,
      sym__simple_pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6510] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(25), 1,
      sym__identifier,
    ACTIONS(47), 1,
      sym_none,
    ACTIONS(255), 1,
      anon_sym_LPAREN,
    ACTIONS(261), 1,
      sym_wildcard,
    STATE(30), 1,
      sym_boolean,
    STATE(104), 1,
      sym_directive,
    STATE(171), 1,
      sym_variable,
    STATE(182), 1,
      sym__simple_pattern,
    STATE(288), 1,
      sym_wrapper,
    ACTIONS(37), 2,
      anon_sym_Dual,
      anon_sym_Some,
    ACTIONS(45), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(259), 2,
      anon_sym_AMP,
      anon_sym_DASH,
    ACTIONS(43), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    STATE(192), 4,
      sym_named_pattern,
      sym_prefixed_pattern,
      sym_compound_pattern,
      sym__literal,
  [6571] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(298), 1,
      anon_sym_LBRACK,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    ACTIONS(306), 1,
      anon_sym_LPAREN,
    ACTIONS(315), 1,
      sym_none,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(295), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(312), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(105), 2,
      sym_directive,
      aux_sym_attribute_repeat1,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(301), 3,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
    ACTIONS(309), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6626] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(322), 1,
      anon_sym_RBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    STATE(106), 1,
      sym_directive,
    STATE(119), 1,
      aux_sym_attribute_repeat1,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6681] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(334), 1,
      anon_sym_RBRACE,
    STATE(107), 1,
      sym_directive,
    STATE(111), 1,
      aux_sym_attribute_repeat1,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6736] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(336), 1,
      anon_sym_RBRACE,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(108), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6791] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(338), 1,
      anon_sym_RBRACE,
    STATE(108), 1,
      aux_sym_attribute_repeat1,
    STATE(109), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6846] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(340), 1,
      anon_sym_RPAREN,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(110), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6901] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(340), 1,
      anon_sym_RBRACE,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(111), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [6956] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(340), 1,
      anon_sym_RBRACK,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(112), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7011] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(342), 1,
      anon_sym_RBRACK,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(113), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7066] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(334), 1,
      anon_sym_RBRACK,
    STATE(112), 1,
      aux_sym_attribute_repeat1,
    STATE(114), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7121] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(344), 1,
      anon_sym_RBRACK,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(115), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7176] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(346), 1,
      anon_sym_RBRACK,
    STATE(115), 1,
      aux_sym_attribute_repeat1,
    STATE(116), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7231] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(334), 1,
      anon_sym_RPAREN,
    STATE(110), 1,
      aux_sym_attribute_repeat1,
    STATE(117), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7286] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(348), 1,
      anon_sym_RPAREN,
    STATE(118), 1,
      sym_directive,
    STATE(120), 1,
      aux_sym_attribute_repeat1,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7341] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(346), 1,
      anon_sym_RBRACK,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(119), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7396] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(342), 1,
      anon_sym_RPAREN,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(120), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7451] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(348), 1,
      anon_sym_RBRACE,
    STATE(121), 1,
      sym_directive,
    STATE(122), 1,
      aux_sym_attribute_repeat1,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7506] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(342), 1,
      anon_sym_RBRACE,
    STATE(105), 1,
      aux_sym_attribute_repeat1,
    STATE(122), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7561] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(320), 1,
      anon_sym_LBRACK,
    ACTIONS(324), 1,
      anon_sym_LBRACE,
    ACTIONS(326), 1,
      anon_sym_LPAREN,
    ACTIONS(332), 1,
      sym_none,
    ACTIONS(348), 1,
      anon_sym_RBRACK,
    STATE(113), 1,
      aux_sym_attribute_repeat1,
    STATE(123), 1,
      sym_directive,
    STATE(133), 1,
      sym__any_token,
    STATE(135), 1,
      sym_boolean,
    ACTIONS(318), 2,
      aux_sym__any_token_token1,
      sym__identifier,
    ACTIONS(330), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(134), 2,
      sym__token_tree,
      sym__literal,
    ACTIONS(328), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
  [7616] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(13), 1,
      anon_sym_POUND,
    ACTIONS(15), 1,
      anon_sym_pub,
    ACTIONS(17), 1,
      anon_sym_struct,
    ACTIONS(19), 1,
      anon_sym_macro,
    ACTIONS(21), 1,
      anon_sym_LBRACE,
    ACTIONS(350), 1,
      ts_builtin_sym_end,
    STATE(124), 1,
      sym_directive,
    STATE(125), 1,
      aux_sym_program_repeat1,
    STATE(199), 1,
      sym_atom,
    STATE(239), 1,
      sym_heads,
    ACTIONS(23), 2,
      anon_sym_relation,
      anon_sym_lattice,
    STATE(157), 5,
      sym_attribute,
      sym_header,
      sym_macro_definition,
      sym_declaration,
      sym_rule,
  [7670] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(352), 1,
      ts_builtin_sym_end,
    ACTIONS(354), 1,
      sym__identifier,
    ACTIONS(357), 1,
      anon_sym_POUND,
    ACTIONS(360), 1,
      anon_sym_pub,
    ACTIONS(363), 1,
      anon_sym_struct,
    ACTIONS(366), 1,
      anon_sym_macro,
    ACTIONS(369), 1,
      anon_sym_LBRACE,
    STATE(199), 1,
      sym_atom,
    STATE(239), 1,
      sym_heads,
    ACTIONS(372), 2,
      anon_sym_relation,
      anon_sym_lattice,
    STATE(125), 2,
      sym_directive,
      aux_sym_program_repeat1,
    STATE(157), 5,
      sym_attribute,
      sym_header,
      sym_macro_definition,
      sym_declaration,
      sym_rule,
  [7722] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(375), 1,
      anon_sym_BANG,
    ACTIONS(377), 1,
      anon_sym_LPAREN,
    ACTIONS(379), 1,
      anon_sym_agg,
    ACTIONS(381), 1,
      anon_sym_for,
    ACTIONS(383), 1,
      anon_sym_if,
    ACTIONS(385), 1,
      anon_sym_let,
    STATE(126), 1,
      sym_directive,
    STATE(136), 1,
      sym_atom,
    STATE(175), 1,
      sym__body_item,
    STATE(201), 1,
      sym_body,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    STATE(180), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [7776] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(375), 1,
      anon_sym_BANG,
    ACTIONS(377), 1,
      anon_sym_LPAREN,
    ACTIONS(379), 1,
      anon_sym_agg,
    ACTIONS(381), 1,
      anon_sym_for,
    ACTIONS(383), 1,
      anon_sym_if,
    ACTIONS(385), 1,
      anon_sym_let,
    STATE(127), 1,
      sym_directive,
    STATE(136), 1,
      sym_atom,
    STATE(175), 1,
      sym__body_item,
    STATE(290), 1,
      sym_body,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    STATE(180), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [7830] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(375), 1,
      anon_sym_BANG,
    ACTIONS(377), 1,
      anon_sym_LPAREN,
    ACTIONS(379), 1,
      anon_sym_agg,
    ACTIONS(381), 1,
      anon_sym_for,
    ACTIONS(383), 1,
      anon_sym_if,
    ACTIONS(385), 1,
      anon_sym_let,
    STATE(128), 1,
      sym_directive,
    STATE(136), 1,
      sym_atom,
    STATE(175), 1,
      sym__body_item,
    STATE(206), 1,
      sym_body,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    STATE(180), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [7884] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(375), 1,
      anon_sym_BANG,
    ACTIONS(377), 1,
      anon_sym_LPAREN,
    ACTIONS(379), 1,
      anon_sym_agg,
    ACTIONS(381), 1,
      anon_sym_for,
    ACTIONS(383), 1,
      anon_sym_if,
    ACTIONS(385), 1,
      anon_sym_let,
    STATE(129), 1,
      sym_directive,
    STATE(136), 1,
      sym_atom,
    STATE(193), 1,
      sym__body_item,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    STATE(180), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [7935] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(130), 1,
      sym_directive,
    ACTIONS(387), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(389), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [7967] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(131), 1,
      sym_directive,
    ACTIONS(89), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(87), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [7999] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(132), 1,
      sym_directive,
    ACTIONS(391), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(393), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [8031] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(133), 1,
      sym_directive,
    ACTIONS(395), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(397), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [8063] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(134), 1,
      sym_directive,
    ACTIONS(399), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(401), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [8095] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(135), 1,
      sym_directive,
    ACTIONS(93), 5,
      aux_sym__any_token_token1,
      anon_sym_true,
      anon_sym_false,
      sym_none,
      sym__identifier,
    ACTIONS(91), 10,
      sym_raw_string,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      sym_number,
      sym_string,
      sym_char,
  [8127] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(405), 1,
      anon_sym_if,
    ACTIONS(407), 1,
      anon_sym_let,
    ACTIONS(409), 1,
      anon_sym_PIPE,
    STATE(136), 1,
      sym_directive,
    STATE(137), 1,
      aux_sym__body_item_repeat1,
    STATE(169), 1,
      sym__condition,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    ACTIONS(403), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [8165] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(405), 1,
      anon_sym_if,
    ACTIONS(407), 1,
      anon_sym_let,
    ACTIONS(413), 1,
      anon_sym_PIPE,
    STATE(137), 1,
      sym_directive,
    STATE(138), 1,
      aux_sym__body_item_repeat1,
    STATE(169), 1,
      sym__condition,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    ACTIONS(411), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [8203] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(417), 1,
      anon_sym_if,
    ACTIONS(420), 1,
      anon_sym_let,
    ACTIONS(423), 1,
      anon_sym_PIPE,
    STATE(169), 1,
      sym__condition,
    STATE(138), 2,
      sym_directive,
      aux_sym__body_item_repeat1,
    STATE(168), 2,
      sym_condition,
      sym_binding,
    ACTIONS(415), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [8239] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(429), 1,
      anon_sym_RPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    STATE(139), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8276] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(435), 1,
      anon_sym_RPAREN,
    STATE(140), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8313] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(437), 1,
      anon_sym_RPAREN,
    STATE(141), 1,
      sym_directive,
    STATE(217), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8350] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(439), 1,
      anon_sym_RPAREN,
    STATE(142), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8387] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(441), 1,
      anon_sym_RPAREN,
    STATE(143), 1,
      sym_directive,
    STATE(213), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8424] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(443), 1,
      anon_sym_RPAREN,
    STATE(144), 1,
      sym_directive,
    STATE(208), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8461] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(445), 1,
      anon_sym_RPAREN,
    STATE(145), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8498] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(447), 1,
      anon_sym_RPAREN,
    STATE(146), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8535] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    ACTIONS(449), 1,
      anon_sym_RPAREN,
    STATE(147), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8572] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    STATE(148), 1,
      sym_directive,
    STATE(258), 1,
      sym__type,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8606] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(149), 1,
      sym_directive,
    ACTIONS(451), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(453), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8632] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(455), 1,
      sym__identifier,
    ACTIONS(457), 1,
      anon_sym_LPAREN,
    ACTIONS(461), 1,
      anon_sym_AMP,
    STATE(150), 1,
      sym_directive,
    STATE(243), 1,
      sym__type,
    ACTIONS(459), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(268), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8666] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(151), 1,
      sym_directive,
    ACTIONS(463), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(465), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8692] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(152), 1,
      sym_directive,
    ACTIONS(467), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(469), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8718] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(225), 1,
      anon_sym_PIPE,
    STATE(153), 1,
      sym_directive,
    ACTIONS(223), 8,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [8744] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(154), 1,
      sym_directive,
    ACTIONS(471), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(473), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8770] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(155), 1,
      sym_directive,
    ACTIONS(475), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(477), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8796] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(156), 1,
      sym_directive,
    ACTIONS(479), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(481), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8822] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(157), 1,
      sym_directive,
    ACTIONS(483), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(485), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8848] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(189), 1,
      anon_sym_PIPE,
    STATE(158), 1,
      sym_directive,
    ACTIONS(187), 8,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [8874] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(159), 1,
      sym_directive,
    ACTIONS(487), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(489), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8900] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(160), 1,
      sym_directive,
    ACTIONS(491), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(493), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [8926] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(497), 1,
      anon_sym_PIPE,
    STATE(161), 1,
      sym_directive,
    ACTIONS(495), 8,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [8952] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(455), 1,
      sym__identifier,
    ACTIONS(457), 1,
      anon_sym_LPAREN,
    ACTIONS(461), 1,
      anon_sym_AMP,
    STATE(162), 1,
      sym_directive,
    STATE(264), 1,
      sym__type,
    ACTIONS(459), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(268), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [8986] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(163), 1,
      sym_directive,
    ACTIONS(499), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(501), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [9012] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(105), 1,
      anon_sym_PIPE,
    STATE(164), 1,
      sym_directive,
    ACTIONS(103), 8,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [9038] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(201), 1,
      anon_sym_PIPE,
    STATE(165), 1,
      sym_directive,
    ACTIONS(199), 8,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [9064] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(425), 1,
      sym__identifier,
    ACTIONS(427), 1,
      anon_sym_LPAREN,
    ACTIONS(433), 1,
      anon_sym_AMP,
    STATE(76), 1,
      sym__type,
    STATE(166), 1,
      sym_directive,
    ACTIONS(431), 2,
      anon_sym_Option,
      anon_sym_Dual,
    STATE(43), 3,
      sym_named_type,
      sym_tuple_type,
      sym_string_slice,
  [9098] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(167), 1,
      sym_directive,
    ACTIONS(503), 3,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_LBRACE,
    ACTIONS(505), 6,
      anon_sym_pub,
      anon_sym_struct,
      anon_sym_macro,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [9124] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(509), 1,
      anon_sym_PIPE,
    STATE(168), 1,
      sym_directive,
    ACTIONS(507), 6,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [9148] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(513), 1,
      anon_sym_PIPE,
    STATE(169), 1,
      sym_directive,
    ACTIONS(511), 6,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [9172] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(517), 1,
      anon_sym_PIPE,
    STATE(170), 1,
      sym_directive,
    STATE(174), 1,
      aux_sym_either_pattern_repeat1,
    ACTIONS(515), 4,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
  [9197] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(521), 1,
      anon_sym_AT,
    STATE(171), 1,
      sym_directive,
    ACTIONS(519), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9220] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(525), 1,
      anon_sym_COMMA,
    ACTIONS(527), 1,
      anon_sym_PIPE,
    STATE(172), 1,
      sym_directive,
    STATE(173), 1,
      aux_sym_body_repeat1,
    ACTIONS(523), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [9247] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(531), 1,
      anon_sym_COMMA,
    ACTIONS(534), 1,
      anon_sym_PIPE,
    STATE(173), 2,
      sym_directive,
      aux_sym_body_repeat1,
    ACTIONS(529), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [9272] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(517), 1,
      anon_sym_PIPE,
    STATE(174), 1,
      sym_directive,
    STATE(176), 1,
      aux_sym_either_pattern_repeat1,
    ACTIONS(536), 4,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
  [9297] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(525), 1,
      anon_sym_COMMA,
    ACTIONS(540), 1,
      anon_sym_PIPE,
    STATE(172), 1,
      aux_sym_body_repeat1,
    STATE(175), 1,
      sym_directive,
    ACTIONS(538), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [9324] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(544), 1,
      anon_sym_PIPE,
    STATE(176), 2,
      sym_directive,
      aux_sym_either_pattern_repeat1,
    ACTIONS(542), 4,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
  [9347] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(549), 1,
      anon_sym_PIPE,
    STATE(177), 1,
      sym_directive,
    ACTIONS(547), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9369] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(178), 1,
      sym_directive,
    ACTIONS(551), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9389] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(555), 1,
      anon_sym_PIPE,
    STATE(179), 1,
      sym_directive,
    ACTIONS(553), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9411] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(409), 1,
      anon_sym_PIPE,
    STATE(180), 1,
      sym_directive,
    ACTIONS(403), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9433] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(559), 1,
      anon_sym_PIPE,
    STATE(181), 1,
      sym_directive,
    ACTIONS(557), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9455] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(182), 1,
      sym_directive,
    ACTIONS(561), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9475] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(183), 1,
      sym_directive,
    ACTIONS(563), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9495] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(567), 1,
      anon_sym_PIPE,
    STATE(184), 1,
      sym_directive,
    ACTIONS(565), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9517] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(185), 1,
      sym_directive,
    ACTIONS(542), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9537] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(571), 1,
      anon_sym_PIPE,
    STATE(186), 1,
      sym_directive,
    ACTIONS(569), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9559] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(187), 1,
      sym_directive,
    ACTIONS(573), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9579] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(577), 1,
      anon_sym_COMMA,
    STATE(188), 2,
      sym_directive,
      aux_sym_heads_repeat1,
    ACTIONS(575), 3,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_LT_DASH_DASH,
  [9601] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(582), 1,
      anon_sym_PIPE,
    STATE(189), 1,
      sym_directive,
    ACTIONS(580), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9623] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(586), 1,
      anon_sym_PIPE,
    STATE(190), 1,
      sym_directive,
    ACTIONS(584), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9645] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(191), 1,
      sym_directive,
    ACTIONS(588), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9665] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(192), 1,
      sym_directive,
    ACTIONS(519), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9685] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(534), 1,
      anon_sym_PIPE,
    STATE(193), 1,
      sym_directive,
    ACTIONS(529), 4,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_PIPE_PIPE,
  [9707] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(194), 1,
      sym_directive,
    ACTIONS(590), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9727] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(195), 1,
      sym_directive,
    ACTIONS(592), 5,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
      anon_sym_PIPE,
  [9747] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(196), 1,
      sym_directive,
    ACTIONS(515), 4,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_in,
  [9766] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(31), 1,
      anon_sym_LBRACE,
    ACTIONS(594), 1,
      anon_sym_if,
    STATE(197), 1,
      sym_directive,
    STATE(54), 2,
      sym_block,
      sym_if_expression,
  [9789] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(598), 1,
      anon_sym_COMMA,
    STATE(188), 1,
      aux_sym_heads_repeat1,
    STATE(198), 1,
      sym_directive,
    ACTIONS(596), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [9812] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(598), 1,
      anon_sym_COMMA,
    STATE(198), 1,
      aux_sym_heads_repeat1,
    STATE(199), 1,
      sym_directive,
    ACTIONS(600), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [9835] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(602), 1,
      anon_sym_RPAREN,
    ACTIONS(604), 1,
      anon_sym_PIPE,
    ACTIONS(607), 1,
      anon_sym_PIPE_PIPE,
    STATE(200), 2,
      sym_directive,
      aux_sym_disjunction_repeat1,
  [9858] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(610), 1,
      anon_sym_RPAREN,
    ACTIONS(612), 1,
      anon_sym_PIPE,
    ACTIONS(614), 1,
      anon_sym_PIPE_PIPE,
    STATE(201), 1,
      sym_directive,
    STATE(204), 1,
      aux_sym_disjunction_repeat1,
  [9883] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(616), 1,
      anon_sym_LBRACK,
    ACTIONS(618), 1,
      anon_sym_LBRACE,
    ACTIONS(620), 1,
      anon_sym_LPAREN,
    STATE(202), 1,
      sym_directive,
    STATE(309), 1,
      sym__token_tree,
  [9908] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(203), 1,
      sym_directive,
    ACTIONS(575), 4,
      anon_sym_SEMI,
      anon_sym_RBRACE,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
  [9927] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(612), 1,
      anon_sym_PIPE,
    ACTIONS(614), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(622), 1,
      anon_sym_RPAREN,
    STATE(200), 1,
      aux_sym_disjunction_repeat1,
    STATE(204), 1,
      sym_directive,
  [9952] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(624), 1,
      anon_sym_COMMA,
    ACTIONS(269), 2,
      anon_sym_RBRACK,
      anon_sym_RPAREN,
    STATE(205), 2,
      sym_directive,
      aux_sym_compound_repeat1,
  [9973] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(627), 1,
      anon_sym_PIPE,
    STATE(206), 1,
      sym_directive,
    ACTIONS(602), 2,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [9993] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(257), 1,
      anon_sym_RPAREN,
    ACTIONS(629), 1,
      anon_sym_COMMA,
    STATE(207), 1,
      sym_directive,
    STATE(220), 1,
      aux_sym_compound_pattern_repeat1,
  [10015] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(631), 1,
      anon_sym_RPAREN,
    ACTIONS(633), 1,
      anon_sym_COMMA,
    STATE(208), 1,
      sym_directive,
    STATE(225), 1,
      aux_sym_columns_repeat1,
  [10037] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(635), 1,
      anon_sym_RPAREN,
    ACTIONS(637), 1,
      anon_sym_COMMA,
    STATE(209), 2,
      sym_directive,
      aux_sym_aggregation_repeat1,
  [10057] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    ACTIONS(642), 1,
      anon_sym_RBRACE,
    STATE(203), 1,
      sym_atom,
    STATE(210), 1,
      sym_directive,
  [10079] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(644), 1,
      anon_sym_RPAREN,
    ACTIONS(646), 1,
      anon_sym_COMMA,
    STATE(211), 2,
      sym_directive,
      aux_sym_columns_repeat1,
  [10099] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(83), 1,
      anon_sym_RPAREN,
    ACTIONS(649), 1,
      anon_sym_COMMA,
    STATE(205), 1,
      aux_sym_compound_repeat1,
    STATE(212), 1,
      sym_directive,
  [10121] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(651), 1,
      anon_sym_RPAREN,
    ACTIONS(653), 1,
      anon_sym_COMMA,
    STATE(213), 1,
      sym_directive,
    STATE(231), 1,
      aux_sym_columns_repeat1,
  [10143] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(429), 1,
      anon_sym_RPAREN,
    ACTIONS(655), 1,
      anon_sym_COMMA,
    STATE(211), 1,
      aux_sym_columns_repeat1,
    STATE(214), 1,
      sym_directive,
  [10165] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(257), 1,
      anon_sym_RPAREN,
    ACTIONS(629), 1,
      anon_sym_COMMA,
    STATE(215), 1,
      sym_directive,
    STATE(236), 1,
      aux_sym_compound_pattern_repeat1,
  [10187] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(55), 1,
      anon_sym_RPAREN,
    ACTIONS(657), 1,
      anon_sym_COMMA,
    STATE(216), 1,
      sym_directive,
    STATE(234), 1,
      aux_sym_arguments_repeat1,
  [10209] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(659), 1,
      anon_sym_RPAREN,
    ACTIONS(661), 1,
      anon_sym_COMMA,
    STATE(214), 1,
      aux_sym_columns_repeat1,
    STATE(217), 1,
      sym_directive,
  [10231] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(663), 1,
      anon_sym_RBRACE,
    ACTIONS(665), 1,
      anon_sym_COMMA,
    STATE(218), 1,
      sym_directive,
    STATE(232), 1,
      aux_sym_heads_repeat1,
  [10253] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(289), 1,
      anon_sym_RPAREN,
    ACTIONS(667), 1,
      anon_sym_COMMA,
    STATE(207), 1,
      aux_sym_compound_pattern_repeat1,
    STATE(219), 1,
      sym_directive,
  [10275] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(669), 1,
      anon_sym_RPAREN,
    ACTIONS(671), 1,
      anon_sym_COMMA,
    STATE(220), 2,
      sym_directive,
      aux_sym_compound_pattern_repeat1,
  [10295] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(69), 1,
      anon_sym_RBRACK,
    ACTIONS(674), 1,
      anon_sym_COMMA,
    STATE(205), 1,
      aux_sym_compound_repeat1,
    STATE(221), 1,
      sym_directive,
  [10317] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(676), 1,
      anon_sym_RPAREN,
    ACTIONS(678), 1,
      anon_sym_COMMA,
    STATE(222), 1,
      sym_directive,
    STATE(224), 1,
      aux_sym_aggregation_repeat1,
  [10339] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(680), 1,
      sym__identifier,
    ACTIONS(682), 1,
      anon_sym_RPAREN,
    STATE(223), 1,
      sym_directive,
    STATE(263), 1,
      sym_variable,
  [10361] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(682), 1,
      anon_sym_RPAREN,
    ACTIONS(684), 1,
      anon_sym_COMMA,
    STATE(209), 1,
      aux_sym_aggregation_repeat1,
    STATE(224), 1,
      sym_directive,
  [10383] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(447), 1,
      anon_sym_RPAREN,
    ACTIONS(686), 1,
      anon_sym_COMMA,
    STATE(211), 1,
      aux_sym_columns_repeat1,
    STATE(225), 1,
      sym_directive,
  [10405] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(279), 1,
      anon_sym_RPAREN,
    ACTIONS(281), 1,
      anon_sym_COMMA,
    STATE(226), 1,
      sym_directive,
    STATE(235), 1,
      aux_sym_arguments_repeat1,
  [10427] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(680), 1,
      sym__identifier,
    ACTIONS(688), 1,
      anon_sym_RPAREN,
    STATE(222), 1,
      sym_variable,
    STATE(227), 1,
      sym_directive,
  [10449] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(680), 1,
      sym__identifier,
    ACTIONS(690), 1,
      anon_sym_RPAREN,
    STATE(228), 1,
      sym_directive,
    STATE(263), 1,
      sym_variable,
  [10471] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(67), 1,
      anon_sym_RPAREN,
    ACTIONS(267), 1,
      anon_sym_COMMA,
    STATE(205), 1,
      aux_sym_compound_repeat1,
    STATE(229), 1,
      sym_directive,
  [10493] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(275), 1,
      anon_sym_RPAREN,
    ACTIONS(277), 1,
      anon_sym_COMMA,
    STATE(216), 1,
      aux_sym_arguments_repeat1,
    STATE(230), 1,
      sym_directive,
  [10515] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(449), 1,
      anon_sym_RPAREN,
    ACTIONS(692), 1,
      anon_sym_COMMA,
    STATE(211), 1,
      aux_sym_columns_repeat1,
    STATE(231), 1,
      sym_directive,
  [10537] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(694), 1,
      anon_sym_RBRACE,
    ACTIONS(696), 1,
      anon_sym_COMMA,
    STATE(188), 1,
      aux_sym_heads_repeat1,
    STATE(232), 1,
      sym_directive,
  [10559] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    ACTIONS(694), 1,
      anon_sym_RBRACE,
    STATE(203), 1,
      sym_atom,
    STATE(233), 1,
      sym_directive,
  [10581] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(291), 1,
      anon_sym_RPAREN,
    ACTIONS(698), 1,
      anon_sym_COMMA,
    STATE(234), 2,
      sym_directive,
      aux_sym_arguments_repeat1,
  [10601] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(53), 1,
      anon_sym_RPAREN,
    ACTIONS(701), 1,
      anon_sym_COMMA,
    STATE(234), 1,
      aux_sym_arguments_repeat1,
    STATE(235), 1,
      sym_directive,
  [10623] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(287), 1,
      anon_sym_RPAREN,
    ACTIONS(703), 1,
      anon_sym_COMMA,
    STATE(220), 1,
      aux_sym_compound_pattern_repeat1,
    STATE(236), 1,
      sym_directive,
  [10645] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    ACTIONS(705), 1,
      anon_sym_RBRACE,
    STATE(218), 1,
      sym_atom,
    STATE(237), 1,
      sym_directive,
  [10667] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(184), 1,
      sym_atom,
    STATE(238), 1,
      sym_directive,
  [10686] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(707), 1,
      anon_sym_SEMI,
    ACTIONS(709), 1,
      anon_sym_LT_DASH_DASH,
    STATE(239), 1,
      sym_directive,
  [10705] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(240), 1,
      sym_directive,
    ACTIONS(711), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [10722] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(241), 1,
      sym_directive,
    ACTIONS(713), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [10739] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(715), 1,
      anon_sym_BANG,
    ACTIONS(717), 1,
      anon_sym_LBRACK,
    STATE(242), 1,
      sym_directive,
  [10758] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(719), 1,
      anon_sym_COMMA,
    ACTIONS(721), 1,
      anon_sym_GT,
    STATE(243), 1,
      sym_directive,
  [10777] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(244), 1,
      sym_directive,
    ACTIONS(291), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [10794] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(723), 1,
      anon_sym_SQUOTEstatic,
    ACTIONS(725), 1,
      anon_sym_str,
    STATE(245), 1,
      sym_directive,
  [10813] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(727), 1,
      anon_sym_LPAREN,
    STATE(161), 1,
      sym_arguments,
    STATE(246), 1,
      sym_directive,
  [10832] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(247), 1,
      sym_directive,
    ACTIONS(669), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [10849] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(729), 1,
      anon_sym_LPAREN,
    STATE(71), 1,
      sym_arguments,
    STATE(248), 1,
      sym_directive,
  [10868] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(181), 1,
      sym_atom,
    STATE(249), 1,
      sym_directive,
  [10887] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(203), 1,
      sym_atom,
    STATE(250), 1,
      sym_directive,
  [10906] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(251), 1,
      sym_directive,
    ACTIONS(107), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [10923] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(252), 1,
      sym_directive,
    ACTIONS(111), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [10940] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(253), 1,
      sym_directive,
    ACTIONS(191), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [10957] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(254), 1,
      sym_directive,
    ACTIONS(731), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [10974] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(255), 1,
      sym_directive,
    ACTIONS(203), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [10991] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(179), 1,
      sym_atom,
    STATE(256), 1,
      sym_directive,
  [11010] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(257), 1,
      sym_directive,
    ACTIONS(179), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11027] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(258), 1,
      sym_directive,
    ACTIONS(644), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [11044] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(259), 1,
      sym_directive,
    ACTIONS(175), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11061] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(260), 1,
      sym_directive,
    ACTIONS(127), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11078] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(190), 1,
      sym_atom,
    STATE(261), 1,
      sym_directive,
  [11097] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(262), 1,
      sym_directive,
    ACTIONS(135), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11114] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(263), 1,
      sym_directive,
    ACTIONS(635), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [11131] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(733), 1,
      anon_sym_COMMA,
    ACTIONS(735), 1,
      anon_sym_GT,
    STATE(264), 1,
      sym_directive,
  [11150] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(737), 1,
      anon_sym_SQUOTEstatic,
    ACTIONS(739), 1,
      anon_sym_str,
    STATE(265), 1,
      sym_directive,
  [11169] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(741), 1,
      sym__identifier,
    ACTIONS(743), 1,
      aux_sym_field_expression_token1,
    STATE(266), 1,
      sym_directive,
  [11188] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(640), 1,
      sym__identifier,
    STATE(189), 1,
      sym_atom,
    STATE(267), 1,
      sym_directive,
  [11207] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(268), 1,
      sym_directive,
    ACTIONS(115), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11224] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(680), 1,
      sym__identifier,
    STATE(263), 1,
      sym_variable,
    STATE(269), 1,
      sym_directive,
  [11243] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(270), 1,
      sym_directive,
    ACTIONS(745), 2,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [11260] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(271), 1,
      sym_directive,
    ACTIONS(139), 2,
      anon_sym_COMMA,
      anon_sym_GT,
  [11277] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(272), 1,
      sym_directive,
    ACTIONS(596), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [11294] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(747), 1,
      anon_sym_LPAREN,
    STATE(273), 1,
      sym_directive,
    STATE(312), 1,
      sym_columns,
  [11313] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(749), 1,
      anon_sym_EQ,
    STATE(274), 1,
      sym_directive,
  [11329] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(751), 1,
      anon_sym_LPAREN,
    STATE(275), 1,
      sym_directive,
  [11345] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(389), 1,
      anon_sym_LBRACE,
    STATE(276), 1,
      sym_directive,
  [11361] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(753), 1,
      sym__identifier,
    STATE(277), 1,
      sym_directive,
  [11377] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(755), 1,
      anon_sym_in,
    STATE(278), 1,
      sym_directive,
  [11393] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(757), 1,
      anon_sym_EQ,
    STATE(279), 1,
      sym_directive,
  [11409] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(393), 1,
      anon_sym_LBRACE,
    STATE(280), 1,
      sym_directive,
  [11425] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(759), 1,
      anon_sym_in,
    STATE(281), 1,
      sym_directive,
  [11441] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(761), 1,
      anon_sym_LT,
    STATE(282), 1,
      sym_directive,
  [11457] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(763), 1,
      anon_sym_SEMI,
    STATE(283), 1,
      sym_directive,
  [11473] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(765), 1,
      anon_sym_SEMI,
    STATE(284), 1,
      sym_directive,
  [11489] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(767), 1,
      anon_sym_in,
    STATE(285), 1,
      sym_directive,
  [11505] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(769), 1,
      sym__identifier,
    STATE(286), 1,
      sym_directive,
  [11521] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(771), 1,
      anon_sym_SEMI,
    STATE(287), 1,
      sym_directive,
  [11537] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(773), 1,
      anon_sym_LPAREN,
    STATE(288), 1,
      sym_directive,
  [11553] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(775), 1,
      anon_sym_LPAREN,
    STATE(289), 1,
      sym_directive,
  [11569] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(777), 1,
      anon_sym_SEMI,
    STATE(290), 1,
      sym_directive,
  [11585] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(779), 1,
      anon_sym_LBRACK,
    STATE(291), 1,
      sym_directive,
  [11601] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(781), 1,
      anon_sym_str,
    STATE(292), 1,
      sym_directive,
  [11617] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(783), 1,
      sym_directive_name,
    ACTIONS(785), 1,
      sym_directive_argument,
    STATE(293), 1,
      sym_directive,
  [11633] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(787), 1,
      anon_sym_in,
    STATE(294), 1,
      sym_directive,
  [11649] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(789), 1,
      anon_sym_EQ,
    STATE(295), 1,
      sym_directive,
  [11665] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(791), 1,
      anon_sym_in,
    STATE(296), 1,
      sym_directive,
  [11681] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(793), 1,
      ts_builtin_sym_end,
    STATE(297), 1,
      sym_directive,
  [11697] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(795), 1,
      anon_sym_SEMI,
    STATE(298), 1,
      sym_directive,
  [11713] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(797), 1,
      sym__identifier,
    STATE(299), 1,
      sym_directive,
  [11729] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(799), 1,
      anon_sym_SEMI,
    STATE(300), 1,
      sym_directive,
  [11745] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(801), 1,
      anon_sym_GT,
    STATE(301), 1,
      sym_directive,
  [11761] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(803), 1,
      sym__identifier,
    STATE(302), 1,
      sym_directive,
  [11777] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(805), 1,
      anon_sym_SEMI,
    STATE(303), 1,
      sym_directive,
  [11793] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(807), 1,
      anon_sym_else,
    STATE(304), 1,
      sym_directive,
  [11809] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(809), 1,
      anon_sym_str,
    STATE(305), 1,
      sym_directive,
  [11825] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(811), 1,
      sym__identifier,
    STATE(306), 1,
      sym_directive,
  [11841] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(813), 1,
      anon_sym_struct,
    STATE(307), 1,
      sym_directive,
  [11857] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(815), 1,
      anon_sym_LT,
    STATE(308), 1,
      sym_directive,
  [11873] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(817), 1,
      anon_sym_LBRACE,
    STATE(309), 1,
      sym_directive,
  [11889] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(819), 1,
      anon_sym_LPAREN,
    STATE(310), 1,
      sym_directive,
  [11905] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(821), 1,
      anon_sym_GT,
    STATE(311), 1,
      sym_directive,
  [11921] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(823), 1,
      anon_sym_SEMI,
    STATE(312), 1,
      sym_directive,
  [11937] = 1,
    ACTIONS(825), 1,
      ts_builtin_sym_end,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(2)] = 0,
  [SMALL_STATE(3)] = 85,
  [SMALL_STATE(4)] = 170,
  [SMALL_STATE(5)] = 255,
  [SMALL_STATE(6)] = 340,
  [SMALL_STATE(7)] = 425,
  [SMALL_STATE(8)] = 510,
  [SMALL_STATE(9)] = 592,
  [SMALL_STATE(10)] = 668,
  [SMALL_STATE(11)] = 744,
  [SMALL_STATE(12)] = 820,
  [SMALL_STATE(13)] = 896,
  [SMALL_STATE(14)] = 972,
  [SMALL_STATE(15)] = 1048,
  [SMALL_STATE(16)] = 1098,
  [SMALL_STATE(17)] = 1174,
  [SMALL_STATE(18)] = 1250,
  [SMALL_STATE(19)] = 1326,
  [SMALL_STATE(20)] = 1399,
  [SMALL_STATE(21)] = 1472,
  [SMALL_STATE(22)] = 1545,
  [SMALL_STATE(23)] = 1618,
  [SMALL_STATE(24)] = 1691,
  [SMALL_STATE(25)] = 1764,
  [SMALL_STATE(26)] = 1837,
  [SMALL_STATE(27)] = 1910,
  [SMALL_STATE(28)] = 1983,
  [SMALL_STATE(29)] = 2056,
  [SMALL_STATE(30)] = 2105,
  [SMALL_STATE(31)] = 2154,
  [SMALL_STATE(32)] = 2227,
  [SMALL_STATE(33)] = 2300,
  [SMALL_STATE(34)] = 2373,
  [SMALL_STATE(35)] = 2446,
  [SMALL_STATE(36)] = 2519,
  [SMALL_STATE(37)] = 2592,
  [SMALL_STATE(38)] = 2665,
  [SMALL_STATE(39)] = 2713,
  [SMALL_STATE(40)] = 2760,
  [SMALL_STATE(41)] = 2807,
  [SMALL_STATE(42)] = 2854,
  [SMALL_STATE(43)] = 2901,
  [SMALL_STATE(44)] = 2948,
  [SMALL_STATE(45)] = 2995,
  [SMALL_STATE(46)] = 3042,
  [SMALL_STATE(47)] = 3089,
  [SMALL_STATE(48)] = 3136,
  [SMALL_STATE(49)] = 3183,
  [SMALL_STATE(50)] = 3230,
  [SMALL_STATE(51)] = 3289,
  [SMALL_STATE(52)] = 3352,
  [SMALL_STATE(53)] = 3423,
  [SMALL_STATE(54)] = 3478,
  [SMALL_STATE(55)] = 3525,
  [SMALL_STATE(56)] = 3572,
  [SMALL_STATE(57)] = 3619,
  [SMALL_STATE(58)] = 3666,
  [SMALL_STATE(59)] = 3713,
  [SMALL_STATE(60)] = 3760,
  [SMALL_STATE(61)] = 3807,
  [SMALL_STATE(62)] = 3854,
  [SMALL_STATE(63)] = 3901,
  [SMALL_STATE(64)] = 3948,
  [SMALL_STATE(65)] = 3995,
  [SMALL_STATE(66)] = 4042,
  [SMALL_STATE(67)] = 4093,
  [SMALL_STATE(68)] = 4142,
  [SMALL_STATE(69)] = 4189,
  [SMALL_STATE(70)] = 4236,
  [SMALL_STATE(71)] = 4293,
  [SMALL_STATE(72)] = 4340,
  [SMALL_STATE(73)] = 4401,
  [SMALL_STATE(74)] = 4470,
  [SMALL_STATE(75)] = 4517,
  [SMALL_STATE(76)] = 4582,
  [SMALL_STATE(77)] = 4629,
  [SMALL_STATE(78)] = 4702,
  [SMALL_STATE(79)] = 4774,
  [SMALL_STATE(80)] = 4846,
  [SMALL_STATE(81)] = 4918,
  [SMALL_STATE(82)] = 4988,
  [SMALL_STATE(83)] = 5058,
  [SMALL_STATE(84)] = 5128,
  [SMALL_STATE(85)] = 5202,
  [SMALL_STATE(86)] = 5272,
  [SMALL_STATE(87)] = 5342,
  [SMALL_STATE(88)] = 5416,
  [SMALL_STATE(89)] = 5490,
  [SMALL_STATE(90)] = 5564,
  [SMALL_STATE(91)] = 5638,
  [SMALL_STATE(92)] = 5708,
  [SMALL_STATE(93)] = 5778,
  [SMALL_STATE(94)] = 5845,
  [SMALL_STATE(95)] = 5912,
  [SMALL_STATE(96)] = 5981,
  [SMALL_STATE(97)] = 6048,
  [SMALL_STATE(98)] = 6115,
  [SMALL_STATE(99)] = 6182,
  [SMALL_STATE(100)] = 6253,
  [SMALL_STATE(101)] = 6320,
  [SMALL_STATE(102)] = 6388,
  [SMALL_STATE(103)] = 6449,
  [SMALL_STATE(104)] = 6510,
  [SMALL_STATE(105)] = 6571,
  [SMALL_STATE(106)] = 6626,
  [SMALL_STATE(107)] = 6681,
  [SMALL_STATE(108)] = 6736,
  [SMALL_STATE(109)] = 6791,
  [SMALL_STATE(110)] = 6846,
  [SMALL_STATE(111)] = 6901,
  [SMALL_STATE(112)] = 6956,
  [SMALL_STATE(113)] = 7011,
  [SMALL_STATE(114)] = 7066,
  [SMALL_STATE(115)] = 7121,
  [SMALL_STATE(116)] = 7176,
  [SMALL_STATE(117)] = 7231,
  [SMALL_STATE(118)] = 7286,
  [SMALL_STATE(119)] = 7341,
  [SMALL_STATE(120)] = 7396,
  [SMALL_STATE(121)] = 7451,
  [SMALL_STATE(122)] = 7506,
  [SMALL_STATE(123)] = 7561,
  [SMALL_STATE(124)] = 7616,
  [SMALL_STATE(125)] = 7670,
  [SMALL_STATE(126)] = 7722,
  [SMALL_STATE(127)] = 7776,
  [SMALL_STATE(128)] = 7830,
  [SMALL_STATE(129)] = 7884,
  [SMALL_STATE(130)] = 7935,
  [SMALL_STATE(131)] = 7967,
  [SMALL_STATE(132)] = 7999,
  [SMALL_STATE(133)] = 8031,
  [SMALL_STATE(134)] = 8063,
  [SMALL_STATE(135)] = 8095,
  [SMALL_STATE(136)] = 8127,
  [SMALL_STATE(137)] = 8165,
  [SMALL_STATE(138)] = 8203,
  [SMALL_STATE(139)] = 8239,
  [SMALL_STATE(140)] = 8276,
  [SMALL_STATE(141)] = 8313,
  [SMALL_STATE(142)] = 8350,
  [SMALL_STATE(143)] = 8387,
  [SMALL_STATE(144)] = 8424,
  [SMALL_STATE(145)] = 8461,
  [SMALL_STATE(146)] = 8498,
  [SMALL_STATE(147)] = 8535,
  [SMALL_STATE(148)] = 8572,
  [SMALL_STATE(149)] = 8606,
  [SMALL_STATE(150)] = 8632,
  [SMALL_STATE(151)] = 8666,
  [SMALL_STATE(152)] = 8692,
  [SMALL_STATE(153)] = 8718,
  [SMALL_STATE(154)] = 8744,
  [SMALL_STATE(155)] = 8770,
  [SMALL_STATE(156)] = 8796,
  [SMALL_STATE(157)] = 8822,
  [SMALL_STATE(158)] = 8848,
  [SMALL_STATE(159)] = 8874,
  [SMALL_STATE(160)] = 8900,
  [SMALL_STATE(161)] = 8926,
  [SMALL_STATE(162)] = 8952,
  [SMALL_STATE(163)] = 8986,
  [SMALL_STATE(164)] = 9012,
  [SMALL_STATE(165)] = 9038,
  [SMALL_STATE(166)] = 9064,
  [SMALL_STATE(167)] = 9098,
  [SMALL_STATE(168)] = 9124,
  [SMALL_STATE(169)] = 9148,
  [SMALL_STATE(170)] = 9172,
  [SMALL_STATE(171)] = 9197,
  [SMALL_STATE(172)] = 9220,
  [SMALL_STATE(173)] = 9247,
  [SMALL_STATE(174)] = 9272,
  [SMALL_STATE(175)] = 9297,
  [SMALL_STATE(176)] = 9324,
  [SMALL_STATE(177)] = 9347,
  [SMALL_STATE(178)] = 9369,
  [SMALL_STATE(179)] = 9389,
  [SMALL_STATE(180)] = 9411,
  [SMALL_STATE(181)] = 9433,
  [SMALL_STATE(182)] = 9455,
  [SMALL_STATE(183)] = 9475,
  [SMALL_STATE(184)] = 9495,
  [SMALL_STATE(185)] = 9517,
  [SMALL_STATE(186)] = 9537,
  [SMALL_STATE(187)] = 9559,
  [SMALL_STATE(188)] = 9579,
  [SMALL_STATE(189)] = 9601,
  [SMALL_STATE(190)] = 9623,
  [SMALL_STATE(191)] = 9645,
  [SMALL_STATE(192)] = 9665,
  [SMALL_STATE(193)] = 9685,
  [SMALL_STATE(194)] = 9707,
  [SMALL_STATE(195)] = 9727,
  [SMALL_STATE(196)] = 9747,
  [SMALL_STATE(197)] = 9766,
  [SMALL_STATE(198)] = 9789,
  [SMALL_STATE(199)] = 9812,
  [SMALL_STATE(200)] = 9835,
  [SMALL_STATE(201)] = 9858,
  [SMALL_STATE(202)] = 9883,
  [SMALL_STATE(203)] = 9908,
  [SMALL_STATE(204)] = 9927,
  [SMALL_STATE(205)] = 9952,
  [SMALL_STATE(206)] = 9973,
  [SMALL_STATE(207)] = 9993,
  [SMALL_STATE(208)] = 10015,
  [SMALL_STATE(209)] = 10037,
  [SMALL_STATE(210)] = 10057,
  [SMALL_STATE(211)] = 10079,
  [SMALL_STATE(212)] = 10099,
  [SMALL_STATE(213)] = 10121,
  [SMALL_STATE(214)] = 10143,
  [SMALL_STATE(215)] = 10165,
  [SMALL_STATE(216)] = 10187,
  [SMALL_STATE(217)] = 10209,
  [SMALL_STATE(218)] = 10231,
  [SMALL_STATE(219)] = 10253,
  [SMALL_STATE(220)] = 10275,
  [SMALL_STATE(221)] = 10295,
  [SMALL_STATE(222)] = 10317,
  [SMALL_STATE(223)] = 10339,
  [SMALL_STATE(224)] = 10361,
  [SMALL_STATE(225)] = 10383,
  [SMALL_STATE(226)] = 10405,
  [SMALL_STATE(227)] = 10427,
  [SMALL_STATE(228)] = 10449,
  [SMALL_STATE(229)] = 10471,
  [SMALL_STATE(230)] = 10493,
  [SMALL_STATE(231)] = 10515,
  [SMALL_STATE(232)] = 10537,
  [SMALL_STATE(233)] = 10559,
  [SMALL_STATE(234)] = 10581,
  [SMALL_STATE(235)] = 10601,
  [SMALL_STATE(236)] = 10623,
  [SMALL_STATE(237)] = 10645,
  [SMALL_STATE(238)] = 10667,
  [SMALL_STATE(239)] = 10686,
  [SMALL_STATE(240)] = 10705,
  [SMALL_STATE(241)] = 10722,
  [SMALL_STATE(242)] = 10739,
  [SMALL_STATE(243)] = 10758,
  [SMALL_STATE(244)] = 10777,
  [SMALL_STATE(245)] = 10794,
  [SMALL_STATE(246)] = 10813,
  [SMALL_STATE(247)] = 10832,
  [SMALL_STATE(248)] = 10849,
  [SMALL_STATE(249)] = 10868,
  [SMALL_STATE(250)] = 10887,
  [SMALL_STATE(251)] = 10906,
  [SMALL_STATE(252)] = 10923,
  [SMALL_STATE(253)] = 10940,
  [SMALL_STATE(254)] = 10957,
  [SMALL_STATE(255)] = 10974,
  [SMALL_STATE(256)] = 10991,
  [SMALL_STATE(257)] = 11010,
  [SMALL_STATE(258)] = 11027,
  [SMALL_STATE(259)] = 11044,
  [SMALL_STATE(260)] = 11061,
  [SMALL_STATE(261)] = 11078,
  [SMALL_STATE(262)] = 11097,
  [SMALL_STATE(263)] = 11114,
  [SMALL_STATE(264)] = 11131,
  [SMALL_STATE(265)] = 11150,
  [SMALL_STATE(266)] = 11169,
  [SMALL_STATE(267)] = 11188,
  [SMALL_STATE(268)] = 11207,
  [SMALL_STATE(269)] = 11224,
  [SMALL_STATE(270)] = 11243,
  [SMALL_STATE(271)] = 11260,
  [SMALL_STATE(272)] = 11277,
  [SMALL_STATE(273)] = 11294,
  [SMALL_STATE(274)] = 11313,
  [SMALL_STATE(275)] = 11329,
  [SMALL_STATE(276)] = 11345,
  [SMALL_STATE(277)] = 11361,
  [SMALL_STATE(278)] = 11377,
  [SMALL_STATE(279)] = 11393,
  [SMALL_STATE(280)] = 11409,
  [SMALL_STATE(281)] = 11425,
  [SMALL_STATE(282)] = 11441,
  [SMALL_STATE(283)] = 11457,
  [SMALL_STATE(284)] = 11473,
  [SMALL_STATE(285)] = 11489,
  [SMALL_STATE(286)] = 11505,
  [SMALL_STATE(287)] = 11521,
  [SMALL_STATE(288)] = 11537,
  [SMALL_STATE(289)] = 11553,
  [SMALL_STATE(290)] = 11569,
  [SMALL_STATE(291)] = 11585,
  [SMALL_STATE(292)] = 11601,
  [SMALL_STATE(293)] = 11617,
  [SMALL_STATE(294)] = 11633,
  [SMALL_STATE(295)] = 11649,
  [SMALL_STATE(296)] = 11665,
  [SMALL_STATE(297)] = 11681,
  [SMALL_STATE(298)] = 11697,
  [SMALL_STATE(299)] = 11713,
  [SMALL_STATE(300)] = 11729,
  [SMALL_STATE(301)] = 11745,
  [SMALL_STATE(302)] = 11761,
  [SMALL_STATE(303)] = 11777,
  [SMALL_STATE(304)] = 11793,
  [SMALL_STATE(305)] = 11809,
  [SMALL_STATE(306)] = 11825,
  [SMALL_STATE(307)] = 11841,
  [SMALL_STATE(308)] = 11857,
  [SMALL_STATE(309)] = 11873,
  [SMALL_STATE(310)] = 11889,
  [SMALL_STATE(311)] = 11905,
  [SMALL_STATE(312)] = 11921,
  [SMALL_STATE(313)] = 11937,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = false}}, SHIFT_EXTRA(),
  [5] = {.entry = {.count = 1, .reusable = true}}, SHIFT(293),
  [7] = {.entry = {.count = 1, .reusable = true}}, SHIFT_EXTRA(),
  [9] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_program, 0),
  [11] = {.entry = {.count = 1, .reusable = false}}, SHIFT(246),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(242),
  [15] = {.entry = {.count = 1, .reusable = false}}, SHIFT(307),
  [17] = {.entry = {.count = 1, .reusable = false}}, SHIFT(306),
  [19] = {.entry = {.count = 1, .reusable = false}}, SHIFT(302),
  [21] = {.entry = {.count = 1, .reusable = true}}, SHIFT(237),
  [23] = {.entry = {.count = 1, .reusable = false}}, SHIFT(299),
  [25] = {.entry = {.count = 1, .reusable = false}}, SHIFT(15),
  [27] = {.entry = {.count = 1, .reusable = true}}, SHIFT(34),
  [29] = {.entry = {.count = 1, .reusable = true}}, SHIFT(18),
  [31] = {.entry = {.count = 1, .reusable = true}}, SHIFT(35),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [35] = {.entry = {.count = 1, .reusable = true}}, SHIFT(158),
  [37] = {.entry = {.count = 1, .reusable = false}}, SHIFT(310),
  [39] = {.entry = {.count = 1, .reusable = true}}, SHIFT(94),
  [41] = {.entry = {.count = 1, .reusable = false}}, SHIFT(20),
  [43] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [45] = {.entry = {.count = 1, .reusable = false}}, SHIFT(29),
  [47] = {.entry = {.count = 1, .reusable = false}}, SHIFT(30),
  [49] = {.entry = {.count = 1, .reusable = false}}, SHIFT(244),
  [51] = {.entry = {.count = 1, .reusable = true}}, SHIFT(58),
  [53] = {.entry = {.count = 1, .reusable = true}}, SHIFT(61),
  [55] = {.entry = {.count = 1, .reusable = true}}, SHIFT(165),
  [57] = {.entry = {.count = 1, .reusable = true}}, SHIFT(153),
  [59] = {.entry = {.count = 1, .reusable = false}}, SHIFT(230),
  [61] = {.entry = {.count = 1, .reusable = true}}, SHIFT(68),
  [63] = {.entry = {.count = 1, .reusable = false}}, SHIFT(226),
  [65] = {.entry = {.count = 1, .reusable = false}}, SHIFT(96),
  [67] = {.entry = {.count = 1, .reusable = true}}, SHIFT(74),
  [69] = {.entry = {.count = 1, .reusable = true}}, SHIFT(65),
  [71] = {.entry = {.count = 1, .reusable = true}}, SHIFT(44),
  [73] = {.entry = {.count = 1, .reusable = true}}, SHIFT(57),
  [75] = {.entry = {.count = 1, .reusable = true}}, SHIFT(63),
  [77] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_variable, 1),
  [79] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_variable, 1),
  [81] = {.entry = {.count = 1, .reusable = true}}, SHIFT(69),
  [83] = {.entry = {.count = 1, .reusable = true}}, SHIFT(39),
  [85] = {.entry = {.count = 1, .reusable = true}}, SHIFT(47),
  [87] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_boolean, 1),
  [89] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_boolean, 1),
  [91] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__literal, 1),
  [93] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__literal, 1),
  [95] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 3),
  [97] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 3),
  [99] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 5),
  [101] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_compound, 5),
  [103] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3),
  [105] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 3),
  [107] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_named_type, 5, .production_id = 4),
  [109] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_named_type, 5, .production_id = 4),
  [111] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 5),
  [113] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 5),
  [115] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type, 1),
  [117] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type, 1),
  [119] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 3),
  [121] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_compound, 3),
  [123] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 3),
  [125] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 3),
  [127] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_string_slice, 2),
  [129] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_string_slice, 2),
  [131] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 2),
  [133] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 2),
  [135] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 2),
  [137] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 2),
  [139] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_named_type, 1, .production_id = 4),
  [141] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_named_type, 1, .production_id = 4),
  [143] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binary_expression, 3),
  [145] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_binary_expression, 3),
  [147] = {.entry = {.count = 1, .reusable = true}}, SHIFT(26),
  [149] = {.entry = {.count = 1, .reusable = false}}, SHIFT(266),
  [151] = {.entry = {.count = 1, .reusable = true}}, SHIFT(25),
  [153] = {.entry = {.count = 1, .reusable = true}}, SHIFT(166),
  [155] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [157] = {.entry = {.count = 1, .reusable = false}}, SHIFT(25),
  [159] = {.entry = {.count = 1, .reusable = false}}, SHIFT(31),
  [161] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [163] = {.entry = {.count = 1, .reusable = false}}, SHIFT(19),
  [165] = {.entry = {.count = 1, .reusable = false}}, SHIFT(28),
  [167] = {.entry = {.count = 1, .reusable = true}}, SHIFT(23),
  [169] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [171] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_if_expression, 5),
  [173] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_if_expression, 5),
  [175] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 3),
  [177] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 3),
  [179] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_string_slice, 3),
  [181] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_string_slice, 3),
  [183] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 5),
  [185] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 5),
  [187] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 5),
  [189] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 5),
  [191] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_named_type, 4, .production_id = 4),
  [193] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_named_type, 4, .production_id = 4),
  [195] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_field_expression, 3),
  [197] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_field_expression, 3),
  [199] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 4),
  [201] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 4),
  [203] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_tuple_type, 4),
  [205] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_tuple_type, 4),
  [207] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 2),
  [209] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_compound, 2),
  [211] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__expression, 1),
  [213] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__expression, 1),
  [215] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 4),
  [217] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 4),
  [219] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_unary_expression, 2),
  [221] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_unary_expression, 2),
  [223] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2),
  [225] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 2),
  [227] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 6),
  [229] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_compound, 6),
  [231] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_method_call, 4, .production_id = 7),
  [233] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_method_call, 4, .production_id = 7),
  [235] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound, 4),
  [237] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_compound, 4),
  [239] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_cast, 3),
  [241] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_cast, 3),
  [243] = {.entry = {.count = 1, .reusable = true}}, SHIFT(27),
  [245] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 4),
  [247] = {.entry = {.count = 1, .reusable = false}}, SHIFT(24),
  [249] = {.entry = {.count = 1, .reusable = true}}, SHIFT(24),
  [251] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_condition, 2),
  [253] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 5),
  [255] = {.entry = {.count = 1, .reusable = true}}, SHIFT(86),
  [257] = {.entry = {.count = 1, .reusable = true}}, SHIFT(191),
  [259] = {.entry = {.count = 1, .reusable = true}}, SHIFT(104),
  [261] = {.entry = {.count = 1, .reusable = false}}, SHIFT(192),
  [263] = {.entry = {.count = 1, .reusable = true}}, SHIFT(195),
  [265] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_generator, 4),
  [267] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
  [269] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_compound_repeat1, 2),
  [271] = {.entry = {.count = 1, .reusable = true}}, SHIFT(178),
  [273] = {.entry = {.count = 1, .reusable = true}}, SHIFT(10),
  [275] = {.entry = {.count = 1, .reusable = true}}, SHIFT(164),
  [277] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [279] = {.entry = {.count = 1, .reusable = true}}, SHIFT(40),
  [281] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [283] = {.entry = {.count = 1, .reusable = true}}, SHIFT(45),
  [285] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [287] = {.entry = {.count = 1, .reusable = true}}, SHIFT(194),
  [289] = {.entry = {.count = 1, .reusable = true}}, SHIFT(187),
  [291] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2),
  [293] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [295] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(134),
  [298] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(114),
  [301] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 2),
  [303] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(107),
  [306] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(117),
  [309] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(135),
  [312] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(131),
  [315] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_attribute_repeat1, 2), SHIFT_REPEAT(135),
  [318] = {.entry = {.count = 1, .reusable = false}}, SHIFT(134),
  [320] = {.entry = {.count = 1, .reusable = true}}, SHIFT(114),
  [322] = {.entry = {.count = 1, .reusable = true}}, SHIFT(154),
  [324] = {.entry = {.count = 1, .reusable = true}}, SHIFT(107),
  [326] = {.entry = {.count = 1, .reusable = true}}, SHIFT(117),
  [328] = {.entry = {.count = 1, .reusable = true}}, SHIFT(135),
  [330] = {.entry = {.count = 1, .reusable = false}}, SHIFT(131),
  [332] = {.entry = {.count = 1, .reusable = false}}, SHIFT(135),
  [334] = {.entry = {.count = 1, .reusable = true}}, SHIFT(130),
  [336] = {.entry = {.count = 1, .reusable = true}}, SHIFT(163),
  [338] = {.entry = {.count = 1, .reusable = true}}, SHIFT(151),
  [340] = {.entry = {.count = 1, .reusable = true}}, SHIFT(132),
  [342] = {.entry = {.count = 1, .reusable = true}}, SHIFT(280),
  [344] = {.entry = {.count = 1, .reusable = true}}, SHIFT(159),
  [346] = {.entry = {.count = 1, .reusable = true}}, SHIFT(149),
  [348] = {.entry = {.count = 1, .reusable = true}}, SHIFT(276),
  [350] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_program, 1),
  [352] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2),
  [354] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(246),
  [357] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(242),
  [360] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(307),
  [363] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(306),
  [366] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(302),
  [369] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(237),
  [372] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(299),
  [375] = {.entry = {.count = 1, .reusable = true}}, SHIFT(249),
  [377] = {.entry = {.count = 1, .reusable = true}}, SHIFT(126),
  [379] = {.entry = {.count = 1, .reusable = false}}, SHIFT(97),
  [381] = {.entry = {.count = 1, .reusable = false}}, SHIFT(93),
  [383] = {.entry = {.count = 1, .reusable = false}}, SHIFT(9),
  [385] = {.entry = {.count = 1, .reusable = false}}, SHIFT(100),
  [387] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__token_tree, 2),
  [389] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__token_tree, 2),
  [391] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__token_tree, 3),
  [393] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__token_tree, 3),
  [395] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_attribute_repeat1, 1),
  [397] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_attribute_repeat1, 1),
  [399] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__any_token, 1),
  [401] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__any_token, 1),
  [403] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__body_item, 1),
  [405] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [407] = {.entry = {.count = 1, .reusable = true}}, SHIFT(100),
  [409] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__body_item, 1),
  [411] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__body_item, 2),
  [413] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__body_item, 2),
  [415] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__body_item_repeat1, 2),
  [417] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__body_item_repeat1, 2), SHIFT_REPEAT(9),
  [420] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__body_item_repeat1, 2), SHIFT_REPEAT(100),
  [423] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym__body_item_repeat1, 2),
  [425] = {.entry = {.count = 1, .reusable = false}}, SHIFT(49),
  [427] = {.entry = {.count = 1, .reusable = true}}, SHIFT(144),
  [429] = {.entry = {.count = 1, .reusable = true}}, SHIFT(284),
  [431] = {.entry = {.count = 1, .reusable = false}}, SHIFT(282),
  [433] = {.entry = {.count = 1, .reusable = true}}, SHIFT(265),
  [435] = {.entry = {.count = 1, .reusable = true}}, SHIFT(252),
  [437] = {.entry = {.count = 1, .reusable = true}}, SHIFT(287),
  [439] = {.entry = {.count = 1, .reusable = true}}, SHIFT(42),
  [441] = {.entry = {.count = 1, .reusable = true}}, SHIFT(262),
  [443] = {.entry = {.count = 1, .reusable = true}}, SHIFT(48),
  [445] = {.entry = {.count = 1, .reusable = true}}, SHIFT(303),
  [447] = {.entry = {.count = 1, .reusable = true}}, SHIFT(62),
  [449] = {.entry = {.count = 1, .reusable = true}}, SHIFT(255),
  [451] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_attribute, 4),
  [453] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_attribute, 4),
  [455] = {.entry = {.count = 1, .reusable = false}}, SHIFT(271),
  [457] = {.entry = {.count = 1, .reusable = true}}, SHIFT(143),
  [459] = {.entry = {.count = 1, .reusable = false}}, SHIFT(308),
  [461] = {.entry = {.count = 1, .reusable = true}}, SHIFT(245),
  [463] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_macro_definition, 5, .production_id = 6),
  [465] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_macro_definition, 5, .production_id = 6),
  [467] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_header, 3, .production_id = 2),
  [469] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_header, 3, .production_id = 2),
  [471] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_attribute, 3),
  [473] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_attribute, 3),
  [475] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_declaration, 4, .production_id = 5),
  [477] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_declaration, 4, .production_id = 5),
  [479] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 2),
  [481] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 2),
  [483] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 1),
  [485] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 1),
  [487] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_attribute, 5),
  [489] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_attribute, 5),
  [491] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_header, 4, .production_id = 3),
  [493] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_header, 4, .production_id = 3),
  [495] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_atom, 2, .production_id = 1),
  [497] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_atom, 2, .production_id = 1),
  [499] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_macro_definition, 6, .production_id = 6),
  [501] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_macro_definition, 6, .production_id = 6),
  [503] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 4),
  [505] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 4),
  [507] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__condition, 1),
  [509] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__condition, 1),
  [511] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__body_item_repeat1, 1),
  [513] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym__body_item_repeat1, 1),
  [515] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__pattern, 1),
  [517] = {.entry = {.count = 1, .reusable = true}}, SHIFT(103),
  [519] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__simple_pattern, 1),
  [521] = {.entry = {.count = 1, .reusable = true}}, SHIFT(102),
  [523] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_body, 2),
  [525] = {.entry = {.count = 1, .reusable = true}}, SHIFT(129),
  [527] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_body, 2),
  [529] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_body_repeat1, 2),
  [531] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_body_repeat1, 2), SHIFT_REPEAT(129),
  [534] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_body_repeat1, 2),
  [536] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_either_pattern, 2),
  [538] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_body, 1),
  [540] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_body, 1),
  [542] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_either_pattern_repeat1, 2),
  [544] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_either_pattern_repeat1, 2), SHIFT_REPEAT(103),
  [547] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 4),
  [549] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_disjunction, 4),
  [551] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound_pattern, 2),
  [553] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregation, 8, .production_id = 8),
  [555] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_aggregation, 8, .production_id = 8),
  [557] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_negation, 2),
  [559] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_negation, 2),
  [561] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_prefixed_pattern, 2),
  [563] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_named_pattern, 3),
  [565] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregation, 11, .production_id = 8),
  [567] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_aggregation, 11, .production_id = 8),
  [569] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 3),
  [571] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_disjunction, 3),
  [573] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound_pattern, 3),
  [575] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_heads_repeat1, 2),
  [577] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_heads_repeat1, 2), SHIFT_REPEAT(250),
  [580] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregation, 10, .production_id = 8),
  [582] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_aggregation, 10, .production_id = 8),
  [584] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregation, 9, .production_id = 8),
  [586] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_aggregation, 9, .production_id = 8),
  [588] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound_pattern, 4),
  [590] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound_pattern, 5),
  [592] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_compound_pattern, 6),
  [594] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [596] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 2),
  [598] = {.entry = {.count = 1, .reusable = true}}, SHIFT(250),
  [600] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 1),
  [602] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [604] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(128),
  [607] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(128),
  [610] = {.entry = {.count = 1, .reusable = true}}, SHIFT(186),
  [612] = {.entry = {.count = 1, .reusable = false}}, SHIFT(128),
  [614] = {.entry = {.count = 1, .reusable = true}}, SHIFT(128),
  [616] = {.entry = {.count = 1, .reusable = true}}, SHIFT(123),
  [618] = {.entry = {.count = 1, .reusable = true}}, SHIFT(121),
  [620] = {.entry = {.count = 1, .reusable = true}}, SHIFT(118),
  [622] = {.entry = {.count = 1, .reusable = true}}, SHIFT(177),
  [624] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_compound_repeat1, 2), SHIFT_REPEAT(36),
  [627] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [629] = {.entry = {.count = 1, .reusable = true}}, SHIFT(91),
  [631] = {.entry = {.count = 1, .reusable = true}}, SHIFT(55),
  [633] = {.entry = {.count = 1, .reusable = true}}, SHIFT(146),
  [635] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_aggregation_repeat1, 2),
  [637] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_aggregation_repeat1, 2), SHIFT_REPEAT(269),
  [640] = {.entry = {.count = 1, .reusable = true}}, SHIFT(246),
  [642] = {.entry = {.count = 1, .reusable = true}}, SHIFT(241),
  [644] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2),
  [646] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(148),
  [649] = {.entry = {.count = 1, .reusable = true}}, SHIFT(16),
  [651] = {.entry = {.count = 1, .reusable = true}}, SHIFT(259),
  [653] = {.entry = {.count = 1, .reusable = true}}, SHIFT(147),
  [655] = {.entry = {.count = 1, .reusable = true}}, SHIFT(145),
  [657] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [659] = {.entry = {.count = 1, .reusable = true}}, SHIFT(300),
  [661] = {.entry = {.count = 1, .reusable = true}}, SHIFT(139),
  [663] = {.entry = {.count = 1, .reusable = true}}, SHIFT(240),
  [665] = {.entry = {.count = 1, .reusable = true}}, SHIFT(233),
  [667] = {.entry = {.count = 1, .reusable = true}}, SHIFT(81),
  [669] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_compound_pattern_repeat1, 2),
  [671] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_compound_pattern_repeat1, 2), SHIFT_REPEAT(98),
  [674] = {.entry = {.count = 1, .reusable = true}}, SHIFT(13),
  [676] = {.entry = {.count = 1, .reusable = true}}, SHIFT(285),
  [678] = {.entry = {.count = 1, .reusable = true}}, SHIFT(223),
  [680] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [682] = {.entry = {.count = 1, .reusable = true}}, SHIFT(281),
  [684] = {.entry = {.count = 1, .reusable = true}}, SHIFT(228),
  [686] = {.entry = {.count = 1, .reusable = true}}, SHIFT(142),
  [688] = {.entry = {.count = 1, .reusable = true}}, SHIFT(294),
  [690] = {.entry = {.count = 1, .reusable = true}}, SHIFT(278),
  [692] = {.entry = {.count = 1, .reusable = true}}, SHIFT(140),
  [694] = {.entry = {.count = 1, .reusable = true}}, SHIFT(254),
  [696] = {.entry = {.count = 1, .reusable = true}}, SHIFT(210),
  [698] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2), SHIFT_REPEAT(8),
  [701] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [703] = {.entry = {.count = 1, .reusable = true}}, SHIFT(82),
  [705] = {.entry = {.count = 1, .reusable = true}}, SHIFT(272),
  [707] = {.entry = {.count = 1, .reusable = true}}, SHIFT(156),
  [709] = {.entry = {.count = 1, .reusable = true}}, SHIFT(127),
  [711] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 3),
  [713] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 5),
  [715] = {.entry = {.count = 1, .reusable = true}}, SHIFT(291),
  [717] = {.entry = {.count = 1, .reusable = true}}, SHIFT(106),
  [719] = {.entry = {.count = 1, .reusable = true}}, SHIFT(311),
  [721] = {.entry = {.count = 1, .reusable = true}}, SHIFT(253),
  [723] = {.entry = {.count = 1, .reusable = true}}, SHIFT(305),
  [725] = {.entry = {.count = 1, .reusable = true}}, SHIFT(260),
  [727] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [729] = {.entry = {.count = 1, .reusable = true}}, SHIFT(7),
  [731] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 4),
  [733] = {.entry = {.count = 1, .reusable = true}}, SHIFT(301),
  [735] = {.entry = {.count = 1, .reusable = true}}, SHIFT(59),
  [737] = {.entry = {.count = 1, .reusable = true}}, SHIFT(292),
  [739] = {.entry = {.count = 1, .reusable = true}}, SHIFT(46),
  [741] = {.entry = {.count = 1, .reusable = true}}, SHIFT(248),
  [743] = {.entry = {.count = 1, .reusable = true}}, SHIFT(60),
  [745] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_pattern_argument, 2),
  [747] = {.entry = {.count = 1, .reusable = true}}, SHIFT(141),
  [749] = {.entry = {.count = 1, .reusable = true}}, SHIFT(33),
  [751] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [753] = {.entry = {.count = 1, .reusable = true}}, SHIFT(289),
  [755] = {.entry = {.count = 1, .reusable = true}}, SHIFT(238),
  [757] = {.entry = {.count = 1, .reusable = true}}, SHIFT(37),
  [759] = {.entry = {.count = 1, .reusable = true}}, SHIFT(267),
  [761] = {.entry = {.count = 1, .reusable = true}}, SHIFT(162),
  [763] = {.entry = {.count = 1, .reusable = true}}, SHIFT(152),
  [765] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 4),
  [767] = {.entry = {.count = 1, .reusable = true}}, SHIFT(261),
  [769] = {.entry = {.count = 1, .reusable = true}}, SHIFT(298),
  [771] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 2),
  [773] = {.entry = {.count = 1, .reusable = true}}, SHIFT(92),
  [775] = {.entry = {.count = 1, .reusable = true}}, SHIFT(227),
  [777] = {.entry = {.count = 1, .reusable = true}}, SHIFT(167),
  [779] = {.entry = {.count = 1, .reusable = true}}, SHIFT(116),
  [781] = {.entry = {.count = 1, .reusable = true}}, SHIFT(56),
  [783] = {.entry = {.count = 1, .reusable = false}}, SHIFT(293),
  [785] = {.entry = {.count = 1, .reusable = true}}, SHIFT(313),
  [787] = {.entry = {.count = 1, .reusable = true}}, SHIFT(256),
  [789] = {.entry = {.count = 1, .reusable = true}}, SHIFT(277),
  [791] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [793] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
  [795] = {.entry = {.count = 1, .reusable = true}}, SHIFT(160),
  [797] = {.entry = {.count = 1, .reusable = true}}, SHIFT(273),
  [799] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 3),
  [801] = {.entry = {.count = 1, .reusable = true}}, SHIFT(41),
  [803] = {.entry = {.count = 1, .reusable = true}}, SHIFT(202),
  [805] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 5),
  [807] = {.entry = {.count = 1, .reusable = true}}, SHIFT(197),
  [809] = {.entry = {.count = 1, .reusable = true}}, SHIFT(257),
  [811] = {.entry = {.count = 1, .reusable = true}}, SHIFT(283),
  [813] = {.entry = {.count = 1, .reusable = true}}, SHIFT(286),
  [815] = {.entry = {.count = 1, .reusable = true}}, SHIFT(150),
  [817] = {.entry = {.count = 1, .reusable = true}}, SHIFT(109),
  [819] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_wrapper, 1),
  [821] = {.entry = {.count = 1, .reusable = true}}, SHIFT(251),
  [823] = {.entry = {.count = 1, .reusable = true}}, SHIFT(155),
  [825] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_directive, 2),
};

#ifdef __cplusplus
extern "C" {
#endif
void *tree_sitter_ascent_external_scanner_create(void);
void tree_sitter_ascent_external_scanner_destroy(void *);
bool tree_sitter_ascent_external_scanner_scan(void *, TSLexer *, const bool *);
unsigned tree_sitter_ascent_external_scanner_serialize(void *, char *);
void tree_sitter_ascent_external_scanner_deserialize(void *, const char *, unsigned);

#ifdef _WIN32
#define extern __declspec(dllexport)
#endif

extern const TSLanguage *tree_sitter_ascent(void) {
  static const TSLanguage language = {
    .version = LANGUAGE_VERSION,
    .symbol_count = SYMBOL_COUNT,
    .alias_count = ALIAS_COUNT,
    .token_count = TOKEN_COUNT,
    .external_token_count = EXTERNAL_TOKEN_COUNT,
    .state_count = STATE_COUNT,
    .large_state_count = LARGE_STATE_COUNT,
    .production_id_count = PRODUCTION_ID_COUNT,
    .field_count = FIELD_COUNT,
    .max_alias_sequence_length = MAX_ALIAS_SEQUENCE_LENGTH,
    .parse_table = &ts_parse_table[0][0],
    .small_parse_table = ts_small_parse_table,
    .small_parse_table_map = ts_small_parse_table_map,
    .parse_actions = ts_parse_actions,
    .symbol_names = ts_symbol_names,
    .symbol_metadata = ts_symbol_metadata,
    .public_symbol_map = ts_symbol_map,
    .alias_map = ts_non_terminal_alias_map,
    .alias_sequences = &ts_alias_sequences[0][0],
    .lex_modes = ts_lex_modes,
    .lex_fn = ts_lex,
    .keyword_lex_fn = ts_lex_keywords,
    .keyword_capture_token = sym__identifier,
    .external_scanner = {
      &ts_external_scanner_states[0][0],
      ts_external_scanner_symbol_map,
      tree_sitter_ascent_external_scanner_create,
      tree_sitter_ascent_external_scanner_destroy,
      tree_sitter_ascent_external_scanner_scan,
      tree_sitter_ascent_external_scanner_serialize,
      tree_sitter_ascent_external_scanner_deserialize,
    },
    .primary_state_ids = ts_primary_state_ids,
  };
  return &language;
}
#ifdef __cplusplus
}
#endif
