// Generated from grammar.js by scripts/grammar. Do not edit.
#include <tree_sitter/parser.h>

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 267
#define LARGE_STATE_COUNT 89
#define SYMBOL_COUNT 149
#define ALIAS_COUNT 5
#define TOKEN_COUNT 87
#define EXTERNAL_TOKEN_COUNT 2
#define FIELD_COUNT 0
#define MAX_ALIAS_SEQUENCE_LENGTH 7
#define PRODUCTION_ID_COUNT 12

enum {
  sym__identifier = 1,
  anon_sym_POUND = 2,
  anon_sym_BANG = 3,
  anon_sym_macro = 4,
  anon_sym_COLON_COLON = 5,
  anon_sym_ascent_source = 6,
  anon_sym_SEMI = 7,
  anon_sym_pub = 8,
  anon_sym_use = 9,
  anon_sym_type = 10,
  anon_sym_const = 11,
  anon_sym_static = 12,
  anon_sym_COMMA = 13,
  anon_sym_struct = 14,
  anon_sym_enum = 15,
  anon_sym_impl = 16,
  anon_sym_trait = 17,
  anon_sym_mod = 18,
  anon_sym_unsafe = 19,
  anon_sym_async = 20,
  anon_sym_extern = 21,
  anon_sym_EQ = 22,
  anon_sym_fn = 23,
  anon_sym_relation = 24,
  anon_sym_lattice = 25,
  anon_sym_LPAREN = 26,
  anon_sym_RPAREN = 27,
  anon_sym_LT = 28,
  anon_sym_GT = 29,
  anon_sym_AMP = 30,
  anon_sym_STAR = 31,
  anon_sym_PLUS = 32,
  anon_sym_DASH_GT = 33,
  anon_sym_as = 34,
  anon_sym_dyn = 35,
  anon_sym_mut = 36,
  anon_sym_LT_DASH_DASH = 37,
  anon_sym_LBRACE = 38,
  anon_sym_RBRACE = 39,
  anon_sym_agg = 40,
  anon_sym_in = 41,
  anon_sym_for = 42,
  anon_sym_if = 43,
  anon_sym_let = 44,
  anon_sym_PIPE = 45,
  anon_sym_PIPE_PIPE = 46,
  anon_sym_move = 47,
  anon_sym_COLON = 48,
  anon_sym_LBRACK = 49,
  anon_sym_RBRACK = 50,
  anon_sym_DOLLAR = 51,
  anon_sym_DOT = 52,
  aux_sym__turbofish_token1 = 53,
  sym_number = 54,
  sym_string = 55,
  sym_char = 56,
  sym_lifetime = 57,
  anon_sym_true = 58,
  anon_sym_false = 59,
  sym_wildcard = 60,
  sym_metavariable = 61,
  sym__index = 62,
  sym_operator = 63,
  anon_sym_break = 64,
  anon_sym_continue = 65,
  anon_sym_crate = 66,
  anon_sym_else = 67,
  anon_sym_loop = 68,
  anon_sym_match = 69,
  anon_sym_ref = 70,
  anon_sym_return = 71,
  anon_sym_where = 72,
  anon_sym_while = 73,
  sym__capitals = 74,
  sym__capitalised = 75,
  anon_sym_bool = 76,
  anon_sym_char = 77,
  anon_sym_str = 78,
  anon_sym_isize = 79,
  anon_sym_usize = 80,
  aux_sym_primitive_type_token1 = 81,
  sym_comment = 82,
  sym_directive_name = 83,
  sym_directive_argument = 84,
  sym_block_comment = 85,
  sym_raw_string = 86,
  sym_program = 87,
  sym_attribute = 88,
  sym_macro_definition = 89,
  sym_source_definition = 90,
  sym_rust_item = 91,
  sym__value_item = 92,
  sym__block_item = 93,
  sym__function_keyword = 94,
  sym_declaration = 95,
  sym_columns = 96,
  sym_type_arguments = 97,
  sym__type_token = 98,
  sym_rule = 99,
  sym_heads = 100,
  sym_body = 101,
  sym__body_item = 102,
  sym__clause = 103,
  sym__macro_clause = 104,
  sym_atom = 105,
  sym_negation = 106,
  sym_aggregation = 107,
  sym__aggregator = 108,
  sym_generator = 109,
  sym__condition = 110,
  sym_condition = 111,
  sym_binding = 112,
  sym_disjunction = 113,
  sym_pattern = 114,
  sym_parameters = 115,
  sym_expression = 116,
  sym_arguments = 117,
  sym_array = 118,
  sym_block = 119,
  sym__macro_arguments = 120,
  sym__token_tree = 121,
  sym__any_token = 122,
  sym__token = 123,
  sym__plain_token = 124,
  sym__operand = 125,
  sym_call = 126,
  sym_macro_call = 127,
  sym__member = 128,
  sym_method_call = 129,
  sym__turbofish = 130,
  sym__literal = 131,
  sym_boolean = 132,
  sym_variable = 133,
  sym__keyword = 134,
  sym_primitive_type = 135,
  sym_directive = 136,
  aux_sym_program_repeat1 = 137,
  aux_sym_source_definition_repeat1 = 138,
  aux_sym__value_item_repeat1 = 139,
  aux_sym__block_item_repeat1 = 140,
  aux_sym_columns_repeat1 = 141,
  aux_sym_heads_repeat1 = 142,
  aux_sym_body_repeat1 = 143,
  aux_sym_disjunction_repeat1 = 144,
  aux_sym_pattern_repeat1 = 145,
  aux_sym_parameters_repeat1 = 146,
  aux_sym_expression_repeat1 = 147,
  aux_sym_array_repeat1 = 148,
  alias_sym_aggregator = 149,
  alias_sym_function_name = 150,
  alias_sym_method = 151,
  alias_sym_module = 152,
  alias_sym_relation_name = 153,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [sym__identifier] = "_identifier",
  [anon_sym_POUND] = "#",
  [anon_sym_BANG] = "!",
  [anon_sym_macro] = "macro",
  [anon_sym_COLON_COLON] = "::",
  [anon_sym_ascent_source] = "macro_name",
  [anon_sym_SEMI] = ";",
  [anon_sym_pub] = "pub",
  [anon_sym_use] = "use",
  [anon_sym_type] = "type",
  [anon_sym_const] = "const",
  [anon_sym_static] = "static",
  [anon_sym_COMMA] = ",",
  [anon_sym_struct] = "struct",
  [anon_sym_enum] = "enum",
  [anon_sym_impl] = "impl",
  [anon_sym_trait] = "trait",
  [anon_sym_mod] = "mod",
  [anon_sym_unsafe] = "unsafe",
  [anon_sym_async] = "async",
  [anon_sym_extern] = "extern",
  [anon_sym_EQ] = "=",
  [anon_sym_fn] = "fn",
  [anon_sym_relation] = "relation",
  [anon_sym_lattice] = "lattice",
  [anon_sym_LPAREN] = "(",
  [anon_sym_RPAREN] = ")",
  [anon_sym_LT] = "<",
  [anon_sym_GT] = ">",
  [anon_sym_AMP] = "&",
  [anon_sym_STAR] = "*",
  [anon_sym_PLUS] = "+",
  [anon_sym_DASH_GT] = "->",
  [anon_sym_as] = "as",
  [anon_sym_dyn] = "dyn",
  [anon_sym_mut] = "mut",
  [anon_sym_LT_DASH_DASH] = "<--",
  [anon_sym_LBRACE] = "{",
  [anon_sym_RBRACE] = "}",
  [anon_sym_agg] = "agg",
  [anon_sym_in] = "in",
  [anon_sym_for] = "for",
  [anon_sym_if] = "if",
  [anon_sym_let] = "let",
  [anon_sym_PIPE] = "|",
  [anon_sym_PIPE_PIPE] = "||",
  [anon_sym_move] = "move",
  [anon_sym_COLON] = ":",
  [anon_sym_LBRACK] = "[",
  [anon_sym_RBRACK] = "]",
  [anon_sym_DOLLAR] = "$",
  [anon_sym_DOT] = ".",
  [aux_sym__turbofish_token1] = "<",
  [sym_number] = "number",
  [sym_string] = "string",
  [sym_char] = "char",
  [sym_lifetime] = "lifetime",
  [anon_sym_true] = "true",
  [anon_sym_false] = "false",
  [sym_wildcard] = "wildcard",
  [sym_metavariable] = "metavariable",
  [sym__index] = "field",
  [sym_operator] = "operator",
  [anon_sym_break] = "break",
  [anon_sym_continue] = "continue",
  [anon_sym_crate] = "crate",
  [anon_sym_else] = "else",
  [anon_sym_loop] = "loop",
  [anon_sym_match] = "match",
  [anon_sym_ref] = "ref",
  [anon_sym_return] = "return",
  [anon_sym_where] = "where",
  [anon_sym_while] = "while",
  [sym__capitals] = "constant",
  [sym__capitalised] = "type_name",
  [anon_sym_bool] = "bool",
  [anon_sym_char] = "char",
  [anon_sym_str] = "str",
  [anon_sym_isize] = "isize",
  [anon_sym_usize] = "usize",
  [aux_sym_primitive_type_token1] = "primitive_type_token1",
  [sym_comment] = "comment",
  [sym_directive_name] = "directive_name",
  [sym_directive_argument] = "directive_argument",
  [sym_block_comment] = "block_comment",
  [sym_raw_string] = "raw_string",
  [sym_program] = "program",
  [sym_attribute] = "attribute",
  [sym_macro_definition] = "macro_definition",
  [sym_source_definition] = "source_definition",
  [sym_rust_item] = "rust_item",
  [sym__value_item] = "_value_item",
  [sym__block_item] = "_block_item",
  [sym__function_keyword] = "_function_keyword",
  [sym_declaration] = "declaration",
  [sym_columns] = "columns",
  [sym_type_arguments] = "type_arguments",
  [sym__type_token] = "_type_token",
  [sym_rule] = "rule",
  [sym_heads] = "heads",
  [sym_body] = "body",
  [sym__body_item] = "_body_item",
  [sym__clause] = "_clause",
  [sym__macro_clause] = "macro_call",
  [sym_atom] = "atom",
  [sym_negation] = "negation",
  [sym_aggregation] = "aggregation",
  [sym__aggregator] = "_aggregator",
  [sym_generator] = "generator",
  [sym__condition] = "_condition",
  [sym_condition] = "condition",
  [sym_binding] = "binding",
  [sym_disjunction] = "disjunction",
  [sym_pattern] = "pattern",
  [sym_parameters] = "parameters",
  [sym_expression] = "expression",
  [sym_arguments] = "arguments",
  [sym_array] = "array",
  [sym_block] = "block",
  [sym__macro_arguments] = "_macro_arguments",
  [sym__token_tree] = "arguments",
  [sym__any_token] = "_any_token",
  [sym__token] = "_token",
  [sym__plain_token] = "_plain_token",
  [sym__operand] = "_operand",
  [sym_call] = "call",
  [sym_macro_call] = "macro_call",
  [sym__member] = "_member",
  [sym_method_call] = "method_call",
  [sym__turbofish] = "_turbofish",
  [sym__literal] = "_literal",
  [sym_boolean] = "boolean",
  [sym_variable] = "variable",
  [sym__keyword] = "_keyword",
  [sym_primitive_type] = "primitive_type",
  [sym_directive] = "directive",
  [aux_sym_program_repeat1] = "program_repeat1",
  [aux_sym_source_definition_repeat1] = "source_definition_repeat1",
  [aux_sym__value_item_repeat1] = "_value_item_repeat1",
  [aux_sym__block_item_repeat1] = "_block_item_repeat1",
  [aux_sym_columns_repeat1] = "columns_repeat1",
  [aux_sym_heads_repeat1] = "heads_repeat1",
  [aux_sym_body_repeat1] = "body_repeat1",
  [aux_sym_disjunction_repeat1] = "disjunction_repeat1",
  [aux_sym_pattern_repeat1] = "pattern_repeat1",
  [aux_sym_parameters_repeat1] = "parameters_repeat1",
  [aux_sym_expression_repeat1] = "expression_repeat1",
  [aux_sym_array_repeat1] = "array_repeat1",
  [alias_sym_aggregator] = "aggregator",
  [alias_sym_function_name] = "function_name",
  [alias_sym_method] = "method",
  [alias_sym_module] = "module",
  [alias_sym_relation_name] = "relation_name",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [sym__identifier] = sym__identifier,
  [anon_sym_POUND] = anon_sym_POUND,
  [anon_sym_BANG] = anon_sym_BANG,
  [anon_sym_macro] = anon_sym_macro,
  [anon_sym_COLON_COLON] = anon_sym_COLON_COLON,
  [anon_sym_ascent_source] = anon_sym_ascent_source,
  [anon_sym_SEMI] = anon_sym_SEMI,
  [anon_sym_pub] = anon_sym_pub,
  [anon_sym_use] = anon_sym_use,
  [anon_sym_type] = anon_sym_type,
  [anon_sym_const] = anon_sym_const,
  [anon_sym_static] = anon_sym_static,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [anon_sym_struct] = anon_sym_struct,
  [anon_sym_enum] = anon_sym_enum,
  [anon_sym_impl] = anon_sym_impl,
  [anon_sym_trait] = anon_sym_trait,
  [anon_sym_mod] = anon_sym_mod,
  [anon_sym_unsafe] = anon_sym_unsafe,
  [anon_sym_async] = anon_sym_async,
  [anon_sym_extern] = anon_sym_extern,
  [anon_sym_EQ] = anon_sym_EQ,
  [anon_sym_fn] = anon_sym_fn,
  [anon_sym_relation] = anon_sym_relation,
  [anon_sym_lattice] = anon_sym_lattice,
  [anon_sym_LPAREN] = anon_sym_LPAREN,
  [anon_sym_RPAREN] = anon_sym_RPAREN,
  [anon_sym_LT] = anon_sym_LT,
  [anon_sym_GT] = anon_sym_GT,
  [anon_sym_AMP] = anon_sym_AMP,
  [anon_sym_STAR] = anon_sym_STAR,
  [anon_sym_PLUS] = anon_sym_PLUS,
  [anon_sym_DASH_GT] = anon_sym_DASH_GT,
  [anon_sym_as] = anon_sym_as,
  [anon_sym_dyn] = anon_sym_dyn,
  [anon_sym_mut] = anon_sym_mut,
  [anon_sym_LT_DASH_DASH] = anon_sym_LT_DASH_DASH,
  [anon_sym_LBRACE] = anon_sym_LBRACE,
  [anon_sym_RBRACE] = anon_sym_RBRACE,
  [anon_sym_agg] = anon_sym_agg,
  [anon_sym_in] = anon_sym_in,
  [anon_sym_for] = anon_sym_for,
  [anon_sym_if] = anon_sym_if,
  [anon_sym_let] = anon_sym_let,
  [anon_sym_PIPE] = anon_sym_PIPE,
  [anon_sym_PIPE_PIPE] = anon_sym_PIPE_PIPE,
  [anon_sym_move] = anon_sym_move,
  [anon_sym_COLON] = anon_sym_COLON,
  [anon_sym_LBRACK] = anon_sym_LBRACK,
  [anon_sym_RBRACK] = anon_sym_RBRACK,
  [anon_sym_DOLLAR] = anon_sym_DOLLAR,
  [anon_sym_DOT] = anon_sym_DOT,
  [aux_sym__turbofish_token1] = anon_sym_LT,
  [sym_number] = sym_number,
  [sym_string] = sym_string,
  [sym_char] = sym_char,
  [sym_lifetime] = sym_lifetime,
  [anon_sym_true] = anon_sym_true,
  [anon_sym_false] = anon_sym_false,
  [sym_wildcard] = sym_wildcard,
  [sym_metavariable] = sym_metavariable,
  [sym__index] = sym__index,
  [sym_operator] = sym_operator,
  [anon_sym_break] = anon_sym_break,
  [anon_sym_continue] = anon_sym_continue,
  [anon_sym_crate] = anon_sym_crate,
  [anon_sym_else] = anon_sym_else,
  [anon_sym_loop] = anon_sym_loop,
  [anon_sym_match] = anon_sym_match,
  [anon_sym_ref] = anon_sym_ref,
  [anon_sym_return] = anon_sym_return,
  [anon_sym_where] = anon_sym_where,
  [anon_sym_while] = anon_sym_while,
  [sym__capitals] = sym__capitals,
  [sym__capitalised] = sym__capitalised,
  [anon_sym_bool] = anon_sym_bool,
  [anon_sym_char] = anon_sym_char,
  [anon_sym_str] = anon_sym_str,
  [anon_sym_isize] = anon_sym_isize,
  [anon_sym_usize] = anon_sym_usize,
  [aux_sym_primitive_type_token1] = aux_sym_primitive_type_token1,
  [sym_comment] = sym_comment,
  [sym_directive_name] = sym_directive_name,
  [sym_directive_argument] = sym_directive_argument,
  [sym_block_comment] = sym_block_comment,
  [sym_raw_string] = sym_raw_string,
  [sym_program] = sym_program,
  [sym_attribute] = sym_attribute,
  [sym_macro_definition] = sym_macro_definition,
  [sym_source_definition] = sym_source_definition,
  [sym_rust_item] = sym_rust_item,
  [sym__value_item] = sym__value_item,
  [sym__block_item] = sym__block_item,
  [sym__function_keyword] = sym__function_keyword,
  [sym_declaration] = sym_declaration,
  [sym_columns] = sym_columns,
  [sym_type_arguments] = sym_type_arguments,
  [sym__type_token] = sym__type_token,
  [sym_rule] = sym_rule,
  [sym_heads] = sym_heads,
  [sym_body] = sym_body,
  [sym__body_item] = sym__body_item,
  [sym__clause] = sym__clause,
  [sym__macro_clause] = sym_macro_call,
  [sym_atom] = sym_atom,
  [sym_negation] = sym_negation,
  [sym_aggregation] = sym_aggregation,
  [sym__aggregator] = sym__aggregator,
  [sym_generator] = sym_generator,
  [sym__condition] = sym__condition,
  [sym_condition] = sym_condition,
  [sym_binding] = sym_binding,
  [sym_disjunction] = sym_disjunction,
  [sym_pattern] = sym_pattern,
  [sym_parameters] = sym_parameters,
  [sym_expression] = sym_expression,
  [sym_arguments] = sym_arguments,
  [sym_array] = sym_array,
  [sym_block] = sym_block,
  [sym__macro_arguments] = sym__macro_arguments,
  [sym__token_tree] = sym_arguments,
  [sym__any_token] = sym__any_token,
  [sym__token] = sym__token,
  [sym__plain_token] = sym__plain_token,
  [sym__operand] = sym__operand,
  [sym_call] = sym_call,
  [sym_macro_call] = sym_macro_call,
  [sym__member] = sym__member,
  [sym_method_call] = sym_method_call,
  [sym__turbofish] = sym__turbofish,
  [sym__literal] = sym__literal,
  [sym_boolean] = sym_boolean,
  [sym_variable] = sym_variable,
  [sym__keyword] = sym__keyword,
  [sym_primitive_type] = sym_primitive_type,
  [sym_directive] = sym_directive,
  [aux_sym_program_repeat1] = aux_sym_program_repeat1,
  [aux_sym_source_definition_repeat1] = aux_sym_source_definition_repeat1,
  [aux_sym__value_item_repeat1] = aux_sym__value_item_repeat1,
  [aux_sym__block_item_repeat1] = aux_sym__block_item_repeat1,
  [aux_sym_columns_repeat1] = aux_sym_columns_repeat1,
  [aux_sym_heads_repeat1] = aux_sym_heads_repeat1,
  [aux_sym_body_repeat1] = aux_sym_body_repeat1,
  [aux_sym_disjunction_repeat1] = aux_sym_disjunction_repeat1,
  [aux_sym_pattern_repeat1] = aux_sym_pattern_repeat1,
  [aux_sym_parameters_repeat1] = aux_sym_parameters_repeat1,
  [aux_sym_expression_repeat1] = aux_sym_expression_repeat1,
  [aux_sym_array_repeat1] = aux_sym_array_repeat1,
  [alias_sym_aggregator] = alias_sym_aggregator,
  [alias_sym_function_name] = alias_sym_function_name,
  [alias_sym_method] = alias_sym_method,
  [alias_sym_module] = alias_sym_module,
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
  [anon_sym_macro] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON_COLON] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_ascent_source] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_SEMI] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_pub] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_use] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_type] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_const] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_static] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_struct] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_enum] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_impl] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_trait] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_mod] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_unsafe] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_async] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_extern] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_fn] = {
    .visible = true,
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
  [anon_sym_LPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RPAREN] = {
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
  [anon_sym_STAR] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PLUS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DASH_GT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_as] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_dyn] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_mut] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT_DASH_DASH] = {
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
  [anon_sym_agg] = {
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
  [anon_sym_move] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON] = {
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
  [anon_sym_DOLLAR] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DOT] = {
    .visible = true,
    .named = false,
  },
  [aux_sym__turbofish_token1] = {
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
  [sym_lifetime] = {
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
  [sym_wildcard] = {
    .visible = true,
    .named = true,
  },
  [sym_metavariable] = {
    .visible = true,
    .named = true,
  },
  [sym__index] = {
    .visible = true,
    .named = true,
  },
  [sym_operator] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_break] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_continue] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_crate] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_else] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_loop] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_match] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_ref] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_return] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_where] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_while] = {
    .visible = true,
    .named = false,
  },
  [sym__capitals] = {
    .visible = true,
    .named = true,
  },
  [sym__capitalised] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_bool] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_char] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_str] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_isize] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_usize] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_primitive_type_token1] = {
    .visible = false,
    .named = false,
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
  [sym_macro_definition] = {
    .visible = true,
    .named = true,
  },
  [sym_source_definition] = {
    .visible = true,
    .named = true,
  },
  [sym_rust_item] = {
    .visible = true,
    .named = true,
  },
  [sym__value_item] = {
    .visible = false,
    .named = true,
  },
  [sym__block_item] = {
    .visible = false,
    .named = true,
  },
  [sym__function_keyword] = {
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
  [sym_type_arguments] = {
    .visible = true,
    .named = true,
  },
  [sym__type_token] = {
    .visible = false,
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
  [sym__clause] = {
    .visible = false,
    .named = true,
  },
  [sym__macro_clause] = {
    .visible = true,
    .named = true,
  },
  [sym_atom] = {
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
  [sym__aggregator] = {
    .visible = false,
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
  [sym_pattern] = {
    .visible = true,
    .named = true,
  },
  [sym_parameters] = {
    .visible = true,
    .named = true,
  },
  [sym_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_arguments] = {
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
  [sym__macro_arguments] = {
    .visible = false,
    .named = true,
  },
  [sym__token_tree] = {
    .visible = true,
    .named = true,
  },
  [sym__any_token] = {
    .visible = false,
    .named = true,
  },
  [sym__token] = {
    .visible = false,
    .named = true,
  },
  [sym__plain_token] = {
    .visible = false,
    .named = true,
  },
  [sym__operand] = {
    .visible = false,
    .named = true,
  },
  [sym_call] = {
    .visible = true,
    .named = true,
  },
  [sym_macro_call] = {
    .visible = true,
    .named = true,
  },
  [sym__member] = {
    .visible = false,
    .named = true,
  },
  [sym_method_call] = {
    .visible = true,
    .named = true,
  },
  [sym__turbofish] = {
    .visible = false,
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
  [sym_variable] = {
    .visible = true,
    .named = true,
  },
  [sym__keyword] = {
    .visible = false,
    .named = true,
  },
  [sym_primitive_type] = {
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
  [aux_sym_source_definition_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym__value_item_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym__block_item_repeat1] = {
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
  [aux_sym_disjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_pattern_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_parameters_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_expression_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_array_repeat1] = {
    .visible = false,
    .named = false,
  },
  [alias_sym_aggregator] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_function_name] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_method] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_module] = {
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
    [0] = alias_sym_module,
  },
  [2] = {
    [0] = alias_sym_relation_name,
  },
  [3] = {
    [1] = sym__index,
  },
  [4] = {
    [0] = sym__capitalised,
  },
  [5] = {
    [0] = alias_sym_function_name,
  },
  [6] = {
    [0] = anon_sym_ascent_source,
  },
  [7] = {
    [1] = anon_sym_ascent_source,
  },
  [8] = {
    [0] = alias_sym_method,
  },
  [9] = {
    [1] = alias_sym_relation_name,
  },
  [10] = {
    [0] = alias_sym_aggregator,
  },
  [11] = {
    [1] = alias_sym_aggregator,
  },
};

static const uint16_t ts_non_terminal_alias_map[] = {
  0,
};

static const TSStateId ts_primary_state_ids[STATE_COUNT] = {
  [0] = 0,
  [1] = 1,
  [2] = 2,
  [3] = 3,
  [4] = 3,
  [5] = 5,
  [6] = 6,
  [7] = 7,
  [8] = 8,
  [9] = 7,
  [10] = 8,
  [11] = 11,
  [12] = 6,
  [13] = 11,
  [14] = 3,
  [15] = 5,
  [16] = 8,
  [17] = 6,
  [18] = 7,
  [19] = 8,
  [20] = 5,
  [21] = 6,
  [22] = 11,
  [23] = 3,
  [24] = 5,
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
  [35] = 29,
  [36] = 31,
  [37] = 29,
  [38] = 31,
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
  [89] = 89,
  [90] = 90,
  [91] = 91,
  [92] = 92,
  [93] = 93,
  [94] = 94,
  [95] = 95,
  [96] = 96,
  [97] = 97,
  [98] = 98,
  [99] = 64,
  [100] = 63,
  [101] = 77,
  [102] = 67,
  [103] = 75,
  [104] = 69,
  [105] = 60,
  [106] = 53,
  [107] = 107,
  [108] = 108,
  [109] = 109,
  [110] = 108,
  [111] = 67,
  [112] = 64,
  [113] = 113,
  [114] = 61,
  [115] = 75,
  [116] = 76,
  [117] = 79,
  [118] = 113,
  [119] = 62,
  [120] = 77,
  [121] = 57,
  [122] = 69,
  [123] = 74,
  [124] = 124,
  [125] = 125,
  [126] = 60,
  [127] = 79,
  [128] = 108,
  [129] = 68,
  [130] = 130,
  [131] = 71,
  [132] = 132,
  [133] = 73,
  [134] = 58,
  [135] = 63,
  [136] = 136,
  [137] = 137,
  [138] = 70,
  [139] = 113,
  [140] = 74,
  [141] = 141,
  [142] = 142,
  [143] = 143,
  [144] = 144,
  [145] = 145,
  [146] = 146,
  [147] = 147,
  [148] = 148,
  [149] = 149,
  [150] = 150,
  [151] = 151,
  [152] = 152,
  [153] = 153,
  [154] = 154,
  [155] = 155,
  [156] = 156,
  [157] = 157,
  [158] = 158,
  [159] = 159,
  [160] = 160,
  [161] = 60,
  [162] = 162,
  [163] = 163,
  [164] = 164,
  [165] = 165,
  [166] = 166,
  [167] = 64,
  [168] = 168,
  [169] = 63,
  [170] = 170,
  [171] = 77,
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
  [188] = 185,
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
  [213] = 213,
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
  [230] = 230,
  [231] = 231,
  [232] = 232,
  [233] = 233,
  [234] = 234,
  [235] = 235,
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
  [249] = 76,
  [250] = 250,
  [251] = 251,
  [252] = 252,
  [253] = 253,
  [254] = 254,
  [255] = 255,
  [256] = 256,
  [257] = 70,
  [258] = 258,
  [259] = 259,
  [260] = 260,
  [261] = 261,
  [262] = 262,
  [263] = 263,
  [264] = 264,
  [265] = 265,
  [266] = 266,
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
      if (eof) ADVANCE(33);
      if (lookahead == '!') ADVANCE(35);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '$') ADVANCE(62);
      if (lookahead == '&') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == '*') ADVANCE(49);
      if (lookahead == '+') ADVANCE(50);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(19);
      if (lookahead == '.') ADVANCE(63);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(45);
      if (lookahead == '=') ADVANCE(41);
      if (lookahead == '>') ADVANCE(46);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == ']') ADVANCE(61);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(31)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(81);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 1:
      if (lookahead == '!') ADVANCE(35);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '$') ADVANCE(25);
      if (lookahead == '&') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '|') ADVANCE(55);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(1)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 2:
      if (lookahead == '!') ADVANCE(85);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '$') ADVANCE(62);
      if (lookahead == '%' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '?' ||
          lookahead == '@' ||
          lookahead == '^') ADVANCE(82);
      if (lookahead == '&') ADVANCE(83);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(86);
      if (lookahead == '.') ADVANCE(64);
      if (lookahead == '/') ADVANCE(84);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(87);
      if (lookahead == '=') ADVANCE(42);
      if (lookahead == '>') ADVANCE(88);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == ']') ADVANCE(61);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(3)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(81);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 3:
      if (lookahead == '!') ADVANCE(85);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '$') ADVANCE(62);
      if (lookahead == '%' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '?' ||
          lookahead == '@' ||
          lookahead == '^') ADVANCE(82);
      if (lookahead == '&') ADVANCE(83);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(86);
      if (lookahead == '.') ADVANCE(64);
      if (lookahead == '/') ADVANCE(84);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(87);
      if (lookahead == '=') ADVANCE(42);
      if (lookahead == '>') ADVANCE(88);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == ']') ADVANCE(61);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(3)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 4:
      if (lookahead == '!') ADVANCE(85);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '$') ADVANCE(25);
      if (lookahead == '%' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '?' ||
          lookahead == '@' ||
          lookahead == '^') ADVANCE(82);
      if (lookahead == '&') ADVANCE(48);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(86);
      if (lookahead == '.') ADVANCE(64);
      if (lookahead == '/') ADVANCE(84);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(87);
      if (lookahead == '=') ADVANCE(42);
      if (lookahead == '>') ADVANCE(88);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(4)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 5:
      if (lookahead == '!') ADVANCE(36);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '$') ADVANCE(62);
      if (lookahead == '%' ||
          lookahead == '*' ||
          lookahead == '+' ||
          lookahead == '?' ||
          lookahead == '@' ||
          lookahead == '^') ADVANCE(82);
      if (lookahead == '&') ADVANCE(83);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(86);
      if (lookahead == '.') ADVANCE(64);
      if (lookahead == '/') ADVANCE(84);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(87);
      if (lookahead == '=') ADVANCE(42);
      if (lookahead == '>') ADVANCE(88);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == ']') ADVANCE(61);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(5)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 6:
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '$') ADVANCE(25);
      if (lookahead == '&') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(58);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '|') ADVANCE(55);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(6)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 7:
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '\\') ADVANCE(30);
      if (lookahead != 0) ADVANCE(7);
      END_STATE();
    case 8:
      if (lookahead == '&') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(26);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == '*') ADVANCE(49);
      if (lookahead == '+') ADVANCE(50);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(19);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(17);
      if (lookahead == '<') ADVANCE(45);
      if (lookahead == '=') ADVANCE(41);
      if (lookahead == '>') ADVANCE(46);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(8)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 9:
      if (lookahead == '\'') ADVANCE(77);
      END_STATE();
    case 10:
      if (lookahead == '\'') ADVANCE(77);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'F') ||
          ('a' <= lookahead && lookahead <= 'f') ||
          lookahead == '{' ||
          lookahead == '}') ADVANCE(10);
      END_STATE();
    case 11:
      if (lookahead == '-') ADVANCE(52);
      END_STATE();
    case 12:
      if (lookahead == '-') ADVANCE(11);
      END_STATE();
    case 13:
      if (lookahead == '/') ADVANCE(93);
      END_STATE();
    case 14:
      if (lookahead == '2') ADVANCE(66);
      END_STATE();
    case 15:
      if (lookahead == '3') ADVANCE(14);
      if (lookahead == '6') ADVANCE(16);
      END_STATE();
    case 16:
      if (lookahead == '4') ADVANCE(66);
      END_STATE();
    case 17:
      if (lookahead == ':') ADVANCE(37);
      END_STATE();
    case 18:
      if (lookahead == '<') ADVANCE(65);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') ADVANCE(18);
      END_STATE();
    case 19:
      if (lookahead == '>') ADVANCE(51);
      END_STATE();
    case 20:
      if (lookahead == '\\') ADVANCE(28);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(78);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r' &&
          lookahead != '\'') ADVANCE(9);
      END_STATE();
    case 21:
      if (lookahead == '\\') ADVANCE(28);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r' &&
          lookahead != '\'') ADVANCE(9);
      END_STATE();
    case 22:
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(24);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(73);
      END_STATE();
    case 23:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(72);
      END_STATE();
    case 24:
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(73);
      END_STATE();
    case 25:
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(80);
      END_STATE();
    case 26:
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(79);
      END_STATE();
    case 27:
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 28:
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(10);
      END_STATE();
    case 29:
      if (lookahead != 0 &&
          lookahead != '"' &&
          lookahead != '\\') ADVANCE(7);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '\\') ADVANCE(30);
      END_STATE();
    case 30:
      if (lookahead != 0 &&
          lookahead != '\r') ADVANCE(7);
      if (lookahead == '\r') ADVANCE(29);
      END_STATE();
    case 31:
      if (eof) ADVANCE(33);
      if (lookahead == '!') ADVANCE(35);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '$') ADVANCE(62);
      if (lookahead == '&') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(20);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == '*') ADVANCE(49);
      if (lookahead == '+') ADVANCE(50);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '-') ADVANCE(19);
      if (lookahead == '.') ADVANCE(63);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(59);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(45);
      if (lookahead == '=') ADVANCE(41);
      if (lookahead == '>') ADVANCE(46);
      if (lookahead == '[') ADVANCE(60);
      if (lookahead == ']') ADVANCE(61);
      if (lookahead == 'b') ADVANCE(89);
      if (lookahead == 'c') ADVANCE(90);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(31)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(67);
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 32:
      if (eof) ADVANCE(33);
      if (lookahead == '!') ADVANCE(35);
      if (lookahead == '#') ADVANCE(34);
      if (lookahead == '(') ADVANCE(43);
      if (lookahead == ')') ADVANCE(44);
      if (lookahead == ',') ADVANCE(40);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == ':') ADVANCE(17);
      if (lookahead == ';') ADVANCE(39);
      if (lookahead == '<') ADVANCE(12);
      if (lookahead == 'r') ADVANCE(91);
      if (lookahead == '{') ADVANCE(53);
      if (lookahead == '|') ADVANCE(56);
      if (lookahead == '}') ADVANCE(54);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(32)
      if (sym__identifier_character_set_1(lookahead)) ADVANCE(92);
      END_STATE();
    case 33:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 34:
      ACCEPT_TOKEN(anon_sym_POUND);
      END_STATE();
    case 35:
      ACCEPT_TOKEN(anon_sym_BANG);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(anon_sym_BANG);
      if (lookahead == '=') ADVANCE(82);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(anon_sym_COLON_COLON);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(anon_sym_COLON_COLON);
      if (lookahead == '<') ADVANCE(65);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') ADVANCE(18);
      END_STATE();
    case 39:
      ACCEPT_TOKEN(anon_sym_SEMI);
      END_STATE();
    case 40:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(anon_sym_EQ);
      END_STATE();
    case 42:
      ACCEPT_TOKEN(anon_sym_EQ);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(82);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(anon_sym_LPAREN);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(anon_sym_RPAREN);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_LT);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(anon_sym_GT);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_AMP);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(anon_sym_AMP);
      if (lookahead == '&') ADVANCE(82);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(anon_sym_STAR);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(anon_sym_PLUS);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(anon_sym_DASH_GT);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(anon_sym_LT_DASH_DASH);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(anon_sym_LBRACE);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(anon_sym_RBRACE);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(anon_sym_PIPE);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(anon_sym_PIPE);
      if (lookahead == '|') ADVANCE(57);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(anon_sym_PIPE_PIPE);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(anon_sym_COLON);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(anon_sym_COLON);
      if (lookahead == ':') ADVANCE(38);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(anon_sym_LBRACK);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(anon_sym_RBRACK);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(anon_sym_DOLLAR);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(80);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(anon_sym_DOT);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(anon_sym_DOT);
      if (lookahead == '.') ADVANCE(85);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(aux_sym__turbofish_token1);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(sym_number);
      END_STATE();
    case 67:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '.') ADVANCE(23);
      if (lookahead == 'f') ADVANCE(69);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(74);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(67);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 68:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '2') ADVANCE(75);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '3') ADVANCE(68);
      if (lookahead == '6') ADVANCE(70);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '4') ADVANCE(75);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(69);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(71);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(15);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(22);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(72);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'f') ADVANCE(15);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(73);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(24);
      if (('0' <= lookahead && lookahead <= '9') ||
          lookahead == '_') ADVANCE(71);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym_number);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(75);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym_char);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym_lifetime);
      if (lookahead == '\'') ADVANCE(77);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(79);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym_lifetime);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(79);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym_metavariable);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(80);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym__index);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(81);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(sym_operator);
      END_STATE();
    case 83:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '&') ADVANCE(82);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '/') ADVANCE(93);
      END_STATE();
    case 85:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '=') ADVANCE(82);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '>') ADVANCE(82);
      END_STATE();
    case 87:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '<' ||
          lookahead == '=') ADVANCE(82);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(sym_operator);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(82);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(sym__identifier);
      if (lookahead == '"') ADVANCE(7);
      if (lookahead == '\'') ADVANCE(21);
      if (sym__identifier_character_set_2(lookahead)) ADVANCE(92);
      END_STATE();
    case 90:
      ACCEPT_TOKEN(sym__identifier);
      if (lookahead == '"') ADVANCE(7);
      if (sym__identifier_character_set_2(lookahead)) ADVANCE(92);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(sym__identifier);
      if (lookahead == '#') ADVANCE(27);
      if (sym__identifier_character_set_2(lookahead)) ADVANCE(92);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(sym__identifier);
      if (sym__identifier_character_set_2(lookahead)) ADVANCE(92);
      END_STATE();
    case 93:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '@') ADVANCE(99);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(93);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 94:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'a') ADVANCE(97);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'e') ADVANCE(100);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 96:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'l') ADVANCE(95);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'm') ADVANCE(98);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 98:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'p') ADVANCE(96);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 's') ADVANCE(94);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 100:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(102);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 101:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(101);
      END_STATE();
    case 102:
      ACCEPT_TOKEN(sym_directive_name);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '/') ADVANCE(104);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(103);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '/') ADVANCE(105);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 105:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '@') ADVANCE(111);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(105);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 106:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'a') ADVANCE(109);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'e') ADVANCE(112);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 108:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'l') ADVANCE(107);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 109:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'm') ADVANCE(110);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 110:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'p') ADVANCE(108);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 111:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 's') ADVANCE(106);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 112:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(113);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
      END_STATE();
    case 113:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(113);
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
      if (lookahead == '_') ADVANCE(1);
      if (lookahead == 'a') ADVANCE(2);
      if (lookahead == 'b') ADVANCE(3);
      if (lookahead == 'c') ADVANCE(4);
      if (lookahead == 'd') ADVANCE(5);
      if (lookahead == 'e') ADVANCE(6);
      if (lookahead == 'f') ADVANCE(7);
      if (lookahead == 'i') ADVANCE(8);
      if (lookahead == 'l') ADVANCE(9);
      if (lookahead == 'm') ADVANCE(10);
      if (lookahead == 'p') ADVANCE(11);
      if (lookahead == 'r') ADVANCE(12);
      if (lookahead == 's') ADVANCE(13);
      if (lookahead == 't') ADVANCE(14);
      if (lookahead == 'u') ADVANCE(15);
      if (lookahead == 'w') ADVANCE(16);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(0)
      if (('A' <= lookahead && lookahead <= 'Z')) ADVANCE(17);
      END_STATE();
    case 1:
      ACCEPT_TOKEN(sym_wildcard);
      END_STATE();
    case 2:
      if (lookahead == 'g') ADVANCE(18);
      if (lookahead == 's') ADVANCE(19);
      END_STATE();
    case 3:
      if (lookahead == 'o') ADVANCE(20);
      if (lookahead == 'r') ADVANCE(21);
      END_STATE();
    case 4:
      if (lookahead == 'h') ADVANCE(22);
      if (lookahead == 'o') ADVANCE(23);
      if (lookahead == 'r') ADVANCE(24);
      END_STATE();
    case 5:
      if (lookahead == 'y') ADVANCE(25);
      END_STATE();
    case 6:
      if (lookahead == 'l') ADVANCE(26);
      if (lookahead == 'n') ADVANCE(27);
      if (lookahead == 'x') ADVANCE(28);
      END_STATE();
    case 7:
      if (lookahead == '1') ADVANCE(29);
      if (lookahead == '3') ADVANCE(30);
      if (lookahead == '6') ADVANCE(31);
      if (lookahead == '8') ADVANCE(32);
      if (lookahead == 'a') ADVANCE(33);
      if (lookahead == 'n') ADVANCE(34);
      if (lookahead == 'o') ADVANCE(35);
      END_STATE();
    case 8:
      if (lookahead == '1') ADVANCE(29);
      if (lookahead == '3') ADVANCE(30);
      if (lookahead == '6') ADVANCE(31);
      if (lookahead == '8') ADVANCE(32);
      if (lookahead == 'f') ADVANCE(36);
      if (lookahead == 'm') ADVANCE(37);
      if (lookahead == 'n') ADVANCE(38);
      if (lookahead == 's') ADVANCE(39);
      END_STATE();
    case 9:
      if (lookahead == 'a') ADVANCE(40);
      if (lookahead == 'e') ADVANCE(41);
      if (lookahead == 'o') ADVANCE(42);
      END_STATE();
    case 10:
      if (lookahead == 'a') ADVANCE(43);
      if (lookahead == 'o') ADVANCE(44);
      if (lookahead == 'u') ADVANCE(45);
      END_STATE();
    case 11:
      if (lookahead == 'u') ADVANCE(46);
      END_STATE();
    case 12:
      if (lookahead == 'e') ADVANCE(47);
      END_STATE();
    case 13:
      if (lookahead == 't') ADVANCE(48);
      END_STATE();
    case 14:
      if (lookahead == 'r') ADVANCE(49);
      if (lookahead == 'y') ADVANCE(50);
      END_STATE();
    case 15:
      if (lookahead == '1') ADVANCE(29);
      if (lookahead == '3') ADVANCE(30);
      if (lookahead == '6') ADVANCE(31);
      if (lookahead == '8') ADVANCE(32);
      if (lookahead == 'n') ADVANCE(51);
      if (lookahead == 's') ADVANCE(52);
      END_STATE();
    case 16:
      if (lookahead == 'h') ADVANCE(53);
      END_STATE();
    case 17:
      ACCEPT_TOKEN(sym__capitalised);
      if (('a' <= lookahead && lookahead <= 'z')) ADVANCE(54);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_') ADVANCE(55);
      END_STATE();
    case 18:
      if (lookahead == 'g') ADVANCE(56);
      END_STATE();
    case 19:
      ACCEPT_TOKEN(anon_sym_as);
      if (lookahead == 'c') ADVANCE(57);
      if (lookahead == 'y') ADVANCE(58);
      END_STATE();
    case 20:
      if (lookahead == 'o') ADVANCE(59);
      END_STATE();
    case 21:
      if (lookahead == 'e') ADVANCE(60);
      END_STATE();
    case 22:
      if (lookahead == 'a') ADVANCE(61);
      END_STATE();
    case 23:
      if (lookahead == 'n') ADVANCE(62);
      END_STATE();
    case 24:
      if (lookahead == 'a') ADVANCE(63);
      END_STATE();
    case 25:
      if (lookahead == 'n') ADVANCE(64);
      END_STATE();
    case 26:
      if (lookahead == 's') ADVANCE(65);
      END_STATE();
    case 27:
      if (lookahead == 'u') ADVANCE(66);
      END_STATE();
    case 28:
      if (lookahead == 't') ADVANCE(67);
      END_STATE();
    case 29:
      if (lookahead == '2') ADVANCE(68);
      if (lookahead == '6') ADVANCE(32);
      END_STATE();
    case 30:
      if (lookahead == '2') ADVANCE(32);
      END_STATE();
    case 31:
      if (lookahead == '4') ADVANCE(32);
      END_STATE();
    case 32:
      ACCEPT_TOKEN(aux_sym_primitive_type_token1);
      END_STATE();
    case 33:
      if (lookahead == 'l') ADVANCE(69);
      END_STATE();
    case 34:
      ACCEPT_TOKEN(anon_sym_fn);
      END_STATE();
    case 35:
      if (lookahead == 'r') ADVANCE(70);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(anon_sym_if);
      END_STATE();
    case 37:
      if (lookahead == 'p') ADVANCE(71);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(anon_sym_in);
      END_STATE();
    case 39:
      if (lookahead == 'i') ADVANCE(72);
      END_STATE();
    case 40:
      if (lookahead == 't') ADVANCE(73);
      END_STATE();
    case 41:
      if (lookahead == 't') ADVANCE(74);
      END_STATE();
    case 42:
      if (lookahead == 'o') ADVANCE(75);
      END_STATE();
    case 43:
      if (lookahead == 'c') ADVANCE(76);
      if (lookahead == 't') ADVANCE(77);
      END_STATE();
    case 44:
      if (lookahead == 'd') ADVANCE(78);
      if (lookahead == 'v') ADVANCE(79);
      END_STATE();
    case 45:
      if (lookahead == 't') ADVANCE(80);
      END_STATE();
    case 46:
      if (lookahead == 'b') ADVANCE(81);
      END_STATE();
    case 47:
      if (lookahead == 'f') ADVANCE(82);
      if (lookahead == 'l') ADVANCE(83);
      if (lookahead == 't') ADVANCE(84);
      END_STATE();
    case 48:
      if (lookahead == 'a') ADVANCE(85);
      if (lookahead == 'r') ADVANCE(86);
      END_STATE();
    case 49:
      if (lookahead == 'a') ADVANCE(87);
      if (lookahead == 'u') ADVANCE(88);
      END_STATE();
    case 50:
      if (lookahead == 'p') ADVANCE(89);
      END_STATE();
    case 51:
      if (lookahead == 's') ADVANCE(90);
      END_STATE();
    case 52:
      if (lookahead == 'e') ADVANCE(91);
      if (lookahead == 'i') ADVANCE(92);
      END_STATE();
    case 53:
      if (lookahead == 'e') ADVANCE(93);
      if (lookahead == 'i') ADVANCE(94);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(sym__capitalised);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(54);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(sym__capitals);
      if (('a' <= lookahead && lookahead <= 'z')) ADVANCE(54);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_') ADVANCE(55);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(anon_sym_agg);
      END_STATE();
    case 57:
      if (lookahead == 'e') ADVANCE(95);
      END_STATE();
    case 58:
      if (lookahead == 'n') ADVANCE(96);
      END_STATE();
    case 59:
      if (lookahead == 'l') ADVANCE(97);
      END_STATE();
    case 60:
      if (lookahead == 'a') ADVANCE(98);
      END_STATE();
    case 61:
      if (lookahead == 'r') ADVANCE(99);
      END_STATE();
    case 62:
      if (lookahead == 's') ADVANCE(100);
      if (lookahead == 't') ADVANCE(101);
      END_STATE();
    case 63:
      if (lookahead == 't') ADVANCE(102);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(anon_sym_dyn);
      END_STATE();
    case 65:
      if (lookahead == 'e') ADVANCE(103);
      END_STATE();
    case 66:
      if (lookahead == 'm') ADVANCE(104);
      END_STATE();
    case 67:
      if (lookahead == 'e') ADVANCE(105);
      END_STATE();
    case 68:
      if (lookahead == '8') ADVANCE(32);
      END_STATE();
    case 69:
      if (lookahead == 's') ADVANCE(106);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(anon_sym_for);
      END_STATE();
    case 71:
      if (lookahead == 'l') ADVANCE(107);
      END_STATE();
    case 72:
      if (lookahead == 'z') ADVANCE(108);
      END_STATE();
    case 73:
      if (lookahead == 't') ADVANCE(109);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(anon_sym_let);
      END_STATE();
    case 75:
      if (lookahead == 'p') ADVANCE(110);
      END_STATE();
    case 76:
      if (lookahead == 'r') ADVANCE(111);
      END_STATE();
    case 77:
      if (lookahead == 'c') ADVANCE(112);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(anon_sym_mod);
      END_STATE();
    case 79:
      if (lookahead == 'e') ADVANCE(113);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(anon_sym_mut);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(anon_sym_pub);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(anon_sym_ref);
      END_STATE();
    case 83:
      if (lookahead == 'a') ADVANCE(114);
      END_STATE();
    case 84:
      if (lookahead == 'u') ADVANCE(115);
      END_STATE();
    case 85:
      if (lookahead == 't') ADVANCE(116);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(anon_sym_str);
      if (lookahead == 'u') ADVANCE(117);
      END_STATE();
    case 87:
      if (lookahead == 'i') ADVANCE(118);
      END_STATE();
    case 88:
      if (lookahead == 'e') ADVANCE(119);
      END_STATE();
    case 89:
      if (lookahead == 'e') ADVANCE(120);
      END_STATE();
    case 90:
      if (lookahead == 'a') ADVANCE(121);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(anon_sym_use);
      END_STATE();
    case 92:
      if (lookahead == 'z') ADVANCE(122);
      END_STATE();
    case 93:
      if (lookahead == 'r') ADVANCE(123);
      END_STATE();
    case 94:
      if (lookahead == 'l') ADVANCE(124);
      END_STATE();
    case 95:
      if (lookahead == 'n') ADVANCE(125);
      END_STATE();
    case 96:
      if (lookahead == 'c') ADVANCE(126);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(anon_sym_bool);
      END_STATE();
    case 98:
      if (lookahead == 'k') ADVANCE(127);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(anon_sym_char);
      END_STATE();
    case 100:
      if (lookahead == 't') ADVANCE(128);
      END_STATE();
    case 101:
      if (lookahead == 'i') ADVANCE(129);
      END_STATE();
    case 102:
      if (lookahead == 'e') ADVANCE(130);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(anon_sym_else);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(anon_sym_enum);
      END_STATE();
    case 105:
      if (lookahead == 'r') ADVANCE(131);
      END_STATE();
    case 106:
      if (lookahead == 'e') ADVANCE(132);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(anon_sym_impl);
      END_STATE();
    case 108:
      if (lookahead == 'e') ADVANCE(133);
      END_STATE();
    case 109:
      if (lookahead == 'i') ADVANCE(134);
      END_STATE();
    case 110:
      ACCEPT_TOKEN(anon_sym_loop);
      END_STATE();
    case 111:
      if (lookahead == 'o') ADVANCE(135);
      END_STATE();
    case 112:
      if (lookahead == 'h') ADVANCE(136);
      END_STATE();
    case 113:
      ACCEPT_TOKEN(anon_sym_move);
      END_STATE();
    case 114:
      if (lookahead == 't') ADVANCE(137);
      END_STATE();
    case 115:
      if (lookahead == 'r') ADVANCE(138);
      END_STATE();
    case 116:
      if (lookahead == 'i') ADVANCE(139);
      END_STATE();
    case 117:
      if (lookahead == 'c') ADVANCE(140);
      END_STATE();
    case 118:
      if (lookahead == 't') ADVANCE(141);
      END_STATE();
    case 119:
      ACCEPT_TOKEN(anon_sym_true);
      END_STATE();
    case 120:
      ACCEPT_TOKEN(anon_sym_type);
      END_STATE();
    case 121:
      if (lookahead == 'f') ADVANCE(142);
      END_STATE();
    case 122:
      if (lookahead == 'e') ADVANCE(143);
      END_STATE();
    case 123:
      if (lookahead == 'e') ADVANCE(144);
      END_STATE();
    case 124:
      if (lookahead == 'e') ADVANCE(145);
      END_STATE();
    case 125:
      if (lookahead == 't') ADVANCE(146);
      END_STATE();
    case 126:
      ACCEPT_TOKEN(anon_sym_async);
      END_STATE();
    case 127:
      ACCEPT_TOKEN(anon_sym_break);
      END_STATE();
    case 128:
      ACCEPT_TOKEN(anon_sym_const);
      END_STATE();
    case 129:
      if (lookahead == 'n') ADVANCE(147);
      END_STATE();
    case 130:
      ACCEPT_TOKEN(anon_sym_crate);
      END_STATE();
    case 131:
      if (lookahead == 'n') ADVANCE(148);
      END_STATE();
    case 132:
      ACCEPT_TOKEN(anon_sym_false);
      END_STATE();
    case 133:
      ACCEPT_TOKEN(anon_sym_isize);
      END_STATE();
    case 134:
      if (lookahead == 'c') ADVANCE(149);
      END_STATE();
    case 135:
      ACCEPT_TOKEN(anon_sym_macro);
      END_STATE();
    case 136:
      ACCEPT_TOKEN(anon_sym_match);
      END_STATE();
    case 137:
      if (lookahead == 'i') ADVANCE(150);
      END_STATE();
    case 138:
      if (lookahead == 'n') ADVANCE(151);
      END_STATE();
    case 139:
      if (lookahead == 'c') ADVANCE(152);
      END_STATE();
    case 140:
      if (lookahead == 't') ADVANCE(153);
      END_STATE();
    case 141:
      ACCEPT_TOKEN(anon_sym_trait);
      END_STATE();
    case 142:
      if (lookahead == 'e') ADVANCE(154);
      END_STATE();
    case 143:
      ACCEPT_TOKEN(anon_sym_usize);
      END_STATE();
    case 144:
      ACCEPT_TOKEN(anon_sym_where);
      END_STATE();
    case 145:
      ACCEPT_TOKEN(anon_sym_while);
      END_STATE();
    case 146:
      if (lookahead == '_') ADVANCE(155);
      END_STATE();
    case 147:
      if (lookahead == 'u') ADVANCE(156);
      END_STATE();
    case 148:
      ACCEPT_TOKEN(anon_sym_extern);
      END_STATE();
    case 149:
      if (lookahead == 'e') ADVANCE(157);
      END_STATE();
    case 150:
      if (lookahead == 'o') ADVANCE(158);
      END_STATE();
    case 151:
      ACCEPT_TOKEN(anon_sym_return);
      END_STATE();
    case 152:
      ACCEPT_TOKEN(anon_sym_static);
      END_STATE();
    case 153:
      ACCEPT_TOKEN(anon_sym_struct);
      END_STATE();
    case 154:
      ACCEPT_TOKEN(anon_sym_unsafe);
      END_STATE();
    case 155:
      if (lookahead == 's') ADVANCE(159);
      END_STATE();
    case 156:
      if (lookahead == 'e') ADVANCE(160);
      END_STATE();
    case 157:
      ACCEPT_TOKEN(anon_sym_lattice);
      END_STATE();
    case 158:
      if (lookahead == 'n') ADVANCE(161);
      END_STATE();
    case 159:
      if (lookahead == 'o') ADVANCE(162);
      END_STATE();
    case 160:
      ACCEPT_TOKEN(anon_sym_continue);
      END_STATE();
    case 161:
      ACCEPT_TOKEN(anon_sym_relation);
      END_STATE();
    case 162:
      if (lookahead == 'u') ADVANCE(163);
      END_STATE();
    case 163:
      if (lookahead == 'r') ADVANCE(164);
      END_STATE();
    case 164:
      if (lookahead == 'c') ADVANCE(165);
      END_STATE();
    case 165:
      if (lookahead == 'e') ADVANCE(166);
      END_STATE();
    case 166:
      ACCEPT_TOKEN(anon_sym_ascent_source);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0, .external_lex_state = 1},
  [1] = {.lex_state = 32, .external_lex_state = 2},
  [2] = {.lex_state = 3, .external_lex_state = 1},
  [3] = {.lex_state = 3, .external_lex_state = 1},
  [4] = {.lex_state = 3, .external_lex_state = 1},
  [5] = {.lex_state = 3, .external_lex_state = 1},
  [6] = {.lex_state = 3, .external_lex_state = 1},
  [7] = {.lex_state = 3, .external_lex_state = 1},
  [8] = {.lex_state = 3, .external_lex_state = 1},
  [9] = {.lex_state = 3, .external_lex_state = 1},
  [10] = {.lex_state = 3, .external_lex_state = 1},
  [11] = {.lex_state = 3, .external_lex_state = 1},
  [12] = {.lex_state = 3, .external_lex_state = 1},
  [13] = {.lex_state = 3, .external_lex_state = 1},
  [14] = {.lex_state = 3, .external_lex_state = 1},
  [15] = {.lex_state = 3, .external_lex_state = 1},
  [16] = {.lex_state = 3, .external_lex_state = 1},
  [17] = {.lex_state = 3, .external_lex_state = 1},
  [18] = {.lex_state = 3, .external_lex_state = 1},
  [19] = {.lex_state = 3, .external_lex_state = 1},
  [20] = {.lex_state = 3, .external_lex_state = 1},
  [21] = {.lex_state = 3, .external_lex_state = 1},
  [22] = {.lex_state = 3, .external_lex_state = 1},
  [23] = {.lex_state = 3, .external_lex_state = 1},
  [24] = {.lex_state = 3, .external_lex_state = 1},
  [25] = {.lex_state = 3, .external_lex_state = 1},
  [26] = {.lex_state = 3, .external_lex_state = 1},
  [27] = {.lex_state = 3, .external_lex_state = 1},
  [28] = {.lex_state = 3, .external_lex_state = 1},
  [29] = {.lex_state = 3, .external_lex_state = 1},
  [30] = {.lex_state = 3, .external_lex_state = 1},
  [31] = {.lex_state = 3, .external_lex_state = 1},
  [32] = {.lex_state = 3, .external_lex_state = 1},
  [33] = {.lex_state = 3, .external_lex_state = 1},
  [34] = {.lex_state = 3, .external_lex_state = 1},
  [35] = {.lex_state = 3, .external_lex_state = 1},
  [36] = {.lex_state = 3, .external_lex_state = 1},
  [37] = {.lex_state = 3, .external_lex_state = 1},
  [38] = {.lex_state = 3, .external_lex_state = 1},
  [39] = {.lex_state = 3, .external_lex_state = 1},
  [40] = {.lex_state = 3, .external_lex_state = 1},
  [41] = {.lex_state = 3, .external_lex_state = 1},
  [42] = {.lex_state = 3, .external_lex_state = 1},
  [43] = {.lex_state = 3, .external_lex_state = 1},
  [44] = {.lex_state = 3, .external_lex_state = 1},
  [45] = {.lex_state = 3, .external_lex_state = 1},
  [46] = {.lex_state = 3, .external_lex_state = 1},
  [47] = {.lex_state = 3, .external_lex_state = 1},
  [48] = {.lex_state = 3, .external_lex_state = 1},
  [49] = {.lex_state = 3, .external_lex_state = 1},
  [50] = {.lex_state = 3, .external_lex_state = 1},
  [51] = {.lex_state = 3, .external_lex_state = 1},
  [52] = {.lex_state = 4, .external_lex_state = 1},
  [53] = {.lex_state = 5, .external_lex_state = 1},
  [54] = {.lex_state = 2, .external_lex_state = 1},
  [55] = {.lex_state = 3, .external_lex_state = 1},
  [56] = {.lex_state = 3, .external_lex_state = 1},
  [57] = {.lex_state = 3, .external_lex_state = 1},
  [58] = {.lex_state = 3, .external_lex_state = 1},
  [59] = {.lex_state = 3, .external_lex_state = 1},
  [60] = {.lex_state = 3, .external_lex_state = 1},
  [61] = {.lex_state = 3, .external_lex_state = 1},
  [62] = {.lex_state = 3, .external_lex_state = 1},
  [63] = {.lex_state = 3, .external_lex_state = 1},
  [64] = {.lex_state = 3, .external_lex_state = 1},
  [65] = {.lex_state = 3, .external_lex_state = 1},
  [66] = {.lex_state = 3, .external_lex_state = 1},
  [67] = {.lex_state = 3, .external_lex_state = 1},
  [68] = {.lex_state = 3, .external_lex_state = 1},
  [69] = {.lex_state = 3, .external_lex_state = 1},
  [70] = {.lex_state = 3, .external_lex_state = 1},
  [71] = {.lex_state = 3, .external_lex_state = 1},
  [72] = {.lex_state = 3, .external_lex_state = 1},
  [73] = {.lex_state = 3, .external_lex_state = 1},
  [74] = {.lex_state = 3, .external_lex_state = 1},
  [75] = {.lex_state = 3, .external_lex_state = 1},
  [76] = {.lex_state = 3, .external_lex_state = 1},
  [77] = {.lex_state = 3, .external_lex_state = 1},
  [78] = {.lex_state = 3, .external_lex_state = 1},
  [79] = {.lex_state = 3, .external_lex_state = 1},
  [80] = {.lex_state = 3, .external_lex_state = 1},
  [81] = {.lex_state = 3, .external_lex_state = 1},
  [82] = {.lex_state = 3, .external_lex_state = 1},
  [83] = {.lex_state = 3, .external_lex_state = 1},
  [84] = {.lex_state = 3, .external_lex_state = 1},
  [85] = {.lex_state = 3, .external_lex_state = 1},
  [86] = {.lex_state = 3, .external_lex_state = 1},
  [87] = {.lex_state = 3, .external_lex_state = 1},
  [88] = {.lex_state = 3, .external_lex_state = 1},
  [89] = {.lex_state = 3, .external_lex_state = 1},
  [90] = {.lex_state = 3, .external_lex_state = 1},
  [91] = {.lex_state = 3, .external_lex_state = 1},
  [92] = {.lex_state = 3, .external_lex_state = 1},
  [93] = {.lex_state = 32, .external_lex_state = 2},
  [94] = {.lex_state = 32, .external_lex_state = 2},
  [95] = {.lex_state = 6, .external_lex_state = 1},
  [96] = {.lex_state = 6, .external_lex_state = 1},
  [97] = {.lex_state = 6, .external_lex_state = 1},
  [98] = {.lex_state = 6, .external_lex_state = 1},
  [99] = {.lex_state = 32, .external_lex_state = 2},
  [100] = {.lex_state = 32, .external_lex_state = 2},
  [101] = {.lex_state = 32, .external_lex_state = 2},
  [102] = {.lex_state = 32, .external_lex_state = 2},
  [103] = {.lex_state = 32, .external_lex_state = 2},
  [104] = {.lex_state = 32, .external_lex_state = 2},
  [105] = {.lex_state = 32, .external_lex_state = 2},
  [106] = {.lex_state = 1, .external_lex_state = 1},
  [107] = {.lex_state = 8, .external_lex_state = 2},
  [108] = {.lex_state = 8, .external_lex_state = 2},
  [109] = {.lex_state = 8, .external_lex_state = 2},
  [110] = {.lex_state = 8, .external_lex_state = 2},
  [111] = {.lex_state = 6, .external_lex_state = 1},
  [112] = {.lex_state = 6, .external_lex_state = 1},
  [113] = {.lex_state = 8, .external_lex_state = 2},
  [114] = {.lex_state = 6, .external_lex_state = 1},
  [115] = {.lex_state = 6, .external_lex_state = 1},
  [116] = {.lex_state = 6, .external_lex_state = 1},
  [117] = {.lex_state = 6, .external_lex_state = 1},
  [118] = {.lex_state = 8, .external_lex_state = 2},
  [119] = {.lex_state = 6, .external_lex_state = 1},
  [120] = {.lex_state = 6, .external_lex_state = 1},
  [121] = {.lex_state = 6, .external_lex_state = 1},
  [122] = {.lex_state = 6, .external_lex_state = 1},
  [123] = {.lex_state = 32, .external_lex_state = 2},
  [124] = {.lex_state = 8, .external_lex_state = 2},
  [125] = {.lex_state = 8, .external_lex_state = 2},
  [126] = {.lex_state = 6, .external_lex_state = 1},
  [127] = {.lex_state = 32, .external_lex_state = 2},
  [128] = {.lex_state = 8, .external_lex_state = 2},
  [129] = {.lex_state = 6, .external_lex_state = 1},
  [130] = {.lex_state = 8, .external_lex_state = 2},
  [131] = {.lex_state = 6, .external_lex_state = 1},
  [132] = {.lex_state = 8, .external_lex_state = 2},
  [133] = {.lex_state = 6, .external_lex_state = 1},
  [134] = {.lex_state = 6, .external_lex_state = 1},
  [135] = {.lex_state = 6, .external_lex_state = 1},
  [136] = {.lex_state = 6, .external_lex_state = 1},
  [137] = {.lex_state = 8, .external_lex_state = 2},
  [138] = {.lex_state = 6, .external_lex_state = 1},
  [139] = {.lex_state = 8, .external_lex_state = 2},
  [140] = {.lex_state = 6, .external_lex_state = 1},
  [141] = {.lex_state = 32, .external_lex_state = 2},
  [142] = {.lex_state = 32, .external_lex_state = 2},
  [143] = {.lex_state = 32, .external_lex_state = 2},
  [144] = {.lex_state = 32, .external_lex_state = 2},
  [145] = {.lex_state = 32, .external_lex_state = 2},
  [146] = {.lex_state = 32, .external_lex_state = 2},
  [147] = {.lex_state = 32, .external_lex_state = 2},
  [148] = {.lex_state = 32, .external_lex_state = 2},
  [149] = {.lex_state = 32, .external_lex_state = 2},
  [150] = {.lex_state = 32, .external_lex_state = 2},
  [151] = {.lex_state = 32, .external_lex_state = 2},
  [152] = {.lex_state = 32, .external_lex_state = 2},
  [153] = {.lex_state = 32, .external_lex_state = 2},
  [154] = {.lex_state = 32, .external_lex_state = 2},
  [155] = {.lex_state = 32, .external_lex_state = 2},
  [156] = {.lex_state = 32, .external_lex_state = 2},
  [157] = {.lex_state = 32, .external_lex_state = 2},
  [158] = {.lex_state = 32, .external_lex_state = 2},
  [159] = {.lex_state = 32, .external_lex_state = 2},
  [160] = {.lex_state = 8, .external_lex_state = 2},
  [161] = {.lex_state = 8, .external_lex_state = 2},
  [162] = {.lex_state = 8, .external_lex_state = 2},
  [163] = {.lex_state = 8, .external_lex_state = 2},
  [164] = {.lex_state = 32, .external_lex_state = 2},
  [165] = {.lex_state = 8, .external_lex_state = 2},
  [166] = {.lex_state = 8, .external_lex_state = 2},
  [167] = {.lex_state = 8, .external_lex_state = 2},
  [168] = {.lex_state = 32, .external_lex_state = 2},
  [169] = {.lex_state = 8, .external_lex_state = 2},
  [170] = {.lex_state = 32, .external_lex_state = 2},
  [171] = {.lex_state = 8, .external_lex_state = 2},
  [172] = {.lex_state = 8, .external_lex_state = 2},
  [173] = {.lex_state = 8, .external_lex_state = 2},
  [174] = {.lex_state = 8, .external_lex_state = 2},
  [175] = {.lex_state = 32, .external_lex_state = 2},
  [176] = {.lex_state = 32, .external_lex_state = 2},
  [177] = {.lex_state = 32, .external_lex_state = 2},
  [178] = {.lex_state = 32, .external_lex_state = 2},
  [179] = {.lex_state = 32, .external_lex_state = 2},
  [180] = {.lex_state = 32, .external_lex_state = 2},
  [181] = {.lex_state = 32, .external_lex_state = 2},
  [182] = {.lex_state = 32, .external_lex_state = 2},
  [183] = {.lex_state = 0, .external_lex_state = 2},
  [184] = {.lex_state = 0, .external_lex_state = 2},
  [185] = {.lex_state = 0, .external_lex_state = 2},
  [186] = {.lex_state = 0, .external_lex_state = 2},
  [187] = {.lex_state = 32, .external_lex_state = 2},
  [188] = {.lex_state = 0, .external_lex_state = 2},
  [189] = {.lex_state = 32, .external_lex_state = 2},
  [190] = {.lex_state = 32, .external_lex_state = 2},
  [191] = {.lex_state = 0, .external_lex_state = 2},
  [192] = {.lex_state = 0, .external_lex_state = 2},
  [193] = {.lex_state = 32, .external_lex_state = 2},
  [194] = {.lex_state = 0, .external_lex_state = 2},
  [195] = {.lex_state = 0, .external_lex_state = 2},
  [196] = {.lex_state = 32, .external_lex_state = 2},
  [197] = {.lex_state = 0, .external_lex_state = 2},
  [198] = {.lex_state = 0, .external_lex_state = 2},
  [199] = {.lex_state = 0, .external_lex_state = 2},
  [200] = {.lex_state = 0, .external_lex_state = 2},
  [201] = {.lex_state = 0, .external_lex_state = 2},
  [202] = {.lex_state = 0, .external_lex_state = 2},
  [203] = {.lex_state = 0, .external_lex_state = 2},
  [204] = {.lex_state = 0, .external_lex_state = 2},
  [205] = {.lex_state = 32, .external_lex_state = 2},
  [206] = {.lex_state = 0, .external_lex_state = 2},
  [207] = {.lex_state = 0, .external_lex_state = 2},
  [208] = {.lex_state = 0, .external_lex_state = 2},
  [209] = {.lex_state = 0, .external_lex_state = 2},
  [210] = {.lex_state = 0, .external_lex_state = 2},
  [211] = {.lex_state = 0, .external_lex_state = 2},
  [212] = {.lex_state = 0, .external_lex_state = 2},
  [213] = {.lex_state = 32, .external_lex_state = 2},
  [214] = {.lex_state = 32, .external_lex_state = 2},
  [215] = {.lex_state = 32, .external_lex_state = 2},
  [216] = {.lex_state = 32, .external_lex_state = 2},
  [217] = {.lex_state = 0, .external_lex_state = 2},
  [218] = {.lex_state = 0, .external_lex_state = 2},
  [219] = {.lex_state = 32, .external_lex_state = 2},
  [220] = {.lex_state = 32, .external_lex_state = 2},
  [221] = {.lex_state = 0, .external_lex_state = 2},
  [222] = {.lex_state = 0, .external_lex_state = 2},
  [223] = {.lex_state = 32, .external_lex_state = 2},
  [224] = {.lex_state = 0, .external_lex_state = 2},
  [225] = {.lex_state = 32, .external_lex_state = 2},
  [226] = {.lex_state = 32, .external_lex_state = 2},
  [227] = {.lex_state = 0, .external_lex_state = 2},
  [228] = {.lex_state = 32, .external_lex_state = 2},
  [229] = {.lex_state = 0, .external_lex_state = 2},
  [230] = {.lex_state = 0, .external_lex_state = 2},
  [231] = {.lex_state = 0, .external_lex_state = 2},
  [232] = {.lex_state = 32, .external_lex_state = 2},
  [233] = {.lex_state = 0, .external_lex_state = 2},
  [234] = {.lex_state = 0, .external_lex_state = 2},
  [235] = {.lex_state = 0, .external_lex_state = 2},
  [236] = {.lex_state = 32, .external_lex_state = 2},
  [237] = {.lex_state = 0, .external_lex_state = 2},
  [238] = {.lex_state = 32, .external_lex_state = 2},
  [239] = {.lex_state = 32, .external_lex_state = 2},
  [240] = {.lex_state = 32, .external_lex_state = 2},
  [241] = {.lex_state = 32, .external_lex_state = 2},
  [242] = {.lex_state = 32, .external_lex_state = 2},
  [243] = {.lex_state = 0, .external_lex_state = 2},
  [244] = {.lex_state = 0, .external_lex_state = 2},
  [245] = {.lex_state = 32, .external_lex_state = 2},
  [246] = {.lex_state = 0, .external_lex_state = 2},
  [247] = {.lex_state = 0, .external_lex_state = 2},
  [248] = {.lex_state = 103, .external_lex_state = 2},
  [249] = {.lex_state = 0, .external_lex_state = 2},
  [250] = {.lex_state = 0, .external_lex_state = 2},
  [251] = {.lex_state = 32, .external_lex_state = 2},
  [252] = {.lex_state = 0, .external_lex_state = 2},
  [253] = {.lex_state = 32, .external_lex_state = 2},
  [254] = {.lex_state = 0, .external_lex_state = 2},
  [255] = {.lex_state = 0, .external_lex_state = 2},
  [256] = {.lex_state = 0, .external_lex_state = 2},
  [257] = {.lex_state = 0, .external_lex_state = 2},
  [258] = {.lex_state = 0, .external_lex_state = 2},
  [259] = {.lex_state = 32, .external_lex_state = 2},
  [260] = {.lex_state = 0, .external_lex_state = 2},
  [261] = {.lex_state = 0, .external_lex_state = 2},
  [262] = {.lex_state = 0, .external_lex_state = 2},
  [263] = {.lex_state = 0, .external_lex_state = 2},
  [264] = {.lex_state = 32, .external_lex_state = 2},
  [265] = {.lex_state = 0, .external_lex_state = 2},
  [266] = {(TSStateId)(-1)},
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
    [anon_sym_macro] = ACTIONS(1),
    [anon_sym_COLON_COLON] = ACTIONS(1),
    [anon_sym_ascent_source] = ACTIONS(1),
    [anon_sym_SEMI] = ACTIONS(1),
    [anon_sym_pub] = ACTIONS(1),
    [anon_sym_use] = ACTIONS(1),
    [anon_sym_type] = ACTIONS(1),
    [anon_sym_const] = ACTIONS(1),
    [anon_sym_static] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [anon_sym_struct] = ACTIONS(1),
    [anon_sym_enum] = ACTIONS(1),
    [anon_sym_impl] = ACTIONS(1),
    [anon_sym_trait] = ACTIONS(1),
    [anon_sym_mod] = ACTIONS(1),
    [anon_sym_unsafe] = ACTIONS(1),
    [anon_sym_async] = ACTIONS(1),
    [anon_sym_extern] = ACTIONS(1),
    [anon_sym_EQ] = ACTIONS(1),
    [anon_sym_fn] = ACTIONS(1),
    [anon_sym_relation] = ACTIONS(1),
    [anon_sym_lattice] = ACTIONS(1),
    [anon_sym_LPAREN] = ACTIONS(1),
    [anon_sym_RPAREN] = ACTIONS(1),
    [anon_sym_LT] = ACTIONS(1),
    [anon_sym_GT] = ACTIONS(1),
    [anon_sym_AMP] = ACTIONS(1),
    [anon_sym_STAR] = ACTIONS(1),
    [anon_sym_PLUS] = ACTIONS(1),
    [anon_sym_DASH_GT] = ACTIONS(1),
    [anon_sym_as] = ACTIONS(1),
    [anon_sym_dyn] = ACTIONS(1),
    [anon_sym_mut] = ACTIONS(1),
    [anon_sym_LBRACE] = ACTIONS(1),
    [anon_sym_RBRACE] = ACTIONS(1),
    [anon_sym_agg] = ACTIONS(1),
    [anon_sym_in] = ACTIONS(1),
    [anon_sym_for] = ACTIONS(1),
    [anon_sym_if] = ACTIONS(1),
    [anon_sym_let] = ACTIONS(1),
    [anon_sym_PIPE] = ACTIONS(1),
    [anon_sym_PIPE_PIPE] = ACTIONS(1),
    [anon_sym_move] = ACTIONS(1),
    [anon_sym_COLON] = ACTIONS(1),
    [anon_sym_LBRACK] = ACTIONS(1),
    [anon_sym_RBRACK] = ACTIONS(1),
    [anon_sym_DOLLAR] = ACTIONS(1),
    [anon_sym_DOT] = ACTIONS(1),
    [aux_sym__turbofish_token1] = ACTIONS(1),
    [sym_number] = ACTIONS(1),
    [sym_string] = ACTIONS(1),
    [sym_char] = ACTIONS(1),
    [sym_lifetime] = ACTIONS(1),
    [anon_sym_true] = ACTIONS(1),
    [anon_sym_false] = ACTIONS(1),
    [sym_wildcard] = ACTIONS(1),
    [sym_metavariable] = ACTIONS(1),
    [sym__index] = ACTIONS(1),
    [anon_sym_break] = ACTIONS(1),
    [anon_sym_continue] = ACTIONS(1),
    [anon_sym_crate] = ACTIONS(1),
    [anon_sym_else] = ACTIONS(1),
    [anon_sym_loop] = ACTIONS(1),
    [anon_sym_match] = ACTIONS(1),
    [anon_sym_ref] = ACTIONS(1),
    [anon_sym_return] = ACTIONS(1),
    [anon_sym_where] = ACTIONS(1),
    [anon_sym_while] = ACTIONS(1),
    [sym__capitals] = ACTIONS(1),
    [sym__capitalised] = ACTIONS(1),
    [anon_sym_bool] = ACTIONS(1),
    [anon_sym_char] = ACTIONS(1),
    [anon_sym_str] = ACTIONS(1),
    [anon_sym_isize] = ACTIONS(1),
    [anon_sym_usize] = ACTIONS(1),
    [aux_sym_primitive_type_token1] = ACTIONS(1),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(1),
  },
  [1] = {
    [sym_program] = STATE(256),
    [sym_attribute] = STATE(158),
    [sym_macro_definition] = STATE(158),
    [sym_source_definition] = STATE(158),
    [sym_rust_item] = STATE(158),
    [sym__value_item] = STATE(154),
    [sym__block_item] = STATE(154),
    [sym__function_keyword] = STATE(45),
    [sym_declaration] = STATE(158),
    [sym_rule] = STATE(158),
    [sym_heads] = STATE(241),
    [sym__clause] = STATE(215),
    [sym__macro_clause] = STATE(181),
    [sym_atom] = STATE(181),
    [sym_directive] = STATE(1),
    [aux_sym_program_repeat1] = STATE(93),
    [aux_sym_source_definition_repeat1] = STATE(216),
    [ts_builtin_sym_end] = ACTIONS(9),
    [sym__identifier] = ACTIONS(11),
    [anon_sym_POUND] = ACTIONS(13),
    [anon_sym_macro] = ACTIONS(15),
    [anon_sym_COLON_COLON] = ACTIONS(17),
    [anon_sym_ascent_source] = ACTIONS(19),
    [anon_sym_pub] = ACTIONS(21),
    [anon_sym_use] = ACTIONS(23),
    [anon_sym_type] = ACTIONS(23),
    [anon_sym_const] = ACTIONS(25),
    [anon_sym_static] = ACTIONS(23),
    [anon_sym_struct] = ACTIONS(27),
    [anon_sym_enum] = ACTIONS(27),
    [anon_sym_impl] = ACTIONS(27),
    [anon_sym_trait] = ACTIONS(27),
    [anon_sym_mod] = ACTIONS(27),
    [anon_sym_unsafe] = ACTIONS(27),
    [anon_sym_async] = ACTIONS(27),
    [anon_sym_extern] = ACTIONS(27),
    [anon_sym_fn] = ACTIONS(29),
    [anon_sym_relation] = ACTIONS(31),
    [anon_sym_lattice] = ACTIONS(31),
    [anon_sym_LBRACE] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
  },
  [2] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(2),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(35),
    [anon_sym_POUND] = ACTIONS(38),
    [anon_sym_COLON_COLON] = ACTIONS(41),
    [anon_sym_SEMI] = ACTIONS(38),
    [anon_sym_pub] = ACTIONS(44),
    [anon_sym_use] = ACTIONS(44),
    [anon_sym_type] = ACTIONS(44),
    [anon_sym_const] = ACTIONS(44),
    [anon_sym_static] = ACTIONS(44),
    [anon_sym_COMMA] = ACTIONS(38),
    [anon_sym_struct] = ACTIONS(44),
    [anon_sym_enum] = ACTIONS(44),
    [anon_sym_impl] = ACTIONS(44),
    [anon_sym_trait] = ACTIONS(44),
    [anon_sym_mod] = ACTIONS(44),
    [anon_sym_unsafe] = ACTIONS(44),
    [anon_sym_async] = ACTIONS(44),
    [anon_sym_EQ] = ACTIONS(47),
    [anon_sym_fn] = ACTIONS(44),
    [anon_sym_LPAREN] = ACTIONS(50),
    [anon_sym_RPAREN] = ACTIONS(53),
    [anon_sym_as] = ACTIONS(44),
    [anon_sym_dyn] = ACTIONS(44),
    [anon_sym_mut] = ACTIONS(44),
    [anon_sym_LBRACE] = ACTIONS(55),
    [anon_sym_RBRACE] = ACTIONS(53),
    [anon_sym_agg] = ACTIONS(58),
    [anon_sym_in] = ACTIONS(44),
    [anon_sym_for] = ACTIONS(44),
    [anon_sym_if] = ACTIONS(44),
    [anon_sym_let] = ACTIONS(47),
    [anon_sym_PIPE] = ACTIONS(41),
    [anon_sym_PIPE_PIPE] = ACTIONS(61),
    [anon_sym_move] = ACTIONS(44),
    [anon_sym_COLON] = ACTIONS(41),
    [anon_sym_LBRACK] = ACTIONS(64),
    [anon_sym_RBRACK] = ACTIONS(53),
    [anon_sym_DOLLAR] = ACTIONS(58),
    [anon_sym_DOT] = ACTIONS(67),
    [aux_sym__turbofish_token1] = ACTIONS(70),
    [sym_number] = ACTIONS(73),
    [sym_string] = ACTIONS(73),
    [sym_char] = ACTIONS(73),
    [sym_lifetime] = ACTIONS(76),
    [anon_sym_true] = ACTIONS(79),
    [anon_sym_false] = ACTIONS(79),
    [sym_wildcard] = ACTIONS(76),
    [sym_metavariable] = ACTIONS(82),
    [sym_operator] = ACTIONS(41),
    [anon_sym_break] = ACTIONS(44),
    [anon_sym_continue] = ACTIONS(44),
    [anon_sym_crate] = ACTIONS(44),
    [anon_sym_else] = ACTIONS(44),
    [anon_sym_loop] = ACTIONS(44),
    [anon_sym_match] = ACTIONS(44),
    [anon_sym_ref] = ACTIONS(44),
    [anon_sym_return] = ACTIONS(44),
    [anon_sym_where] = ACTIONS(44),
    [anon_sym_while] = ACTIONS(44),
    [sym__capitals] = ACTIONS(76),
    [sym__capitalised] = ACTIONS(76),
    [anon_sym_bool] = ACTIONS(85),
    [anon_sym_char] = ACTIONS(85),
    [anon_sym_str] = ACTIONS(85),
    [anon_sym_isize] = ACTIONS(85),
    [anon_sym_usize] = ACTIONS(85),
    [aux_sym_primitive_type_token1] = ACTIONS(85),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(73),
  },
  [3] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(3),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(108),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [4] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(4),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(124),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [5] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(5),
    [aux_sym_array_repeat1] = STATE(16),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(126),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [6] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(6),
    [aux_sym_array_repeat1] = STATE(14),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(128),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [7] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(7),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(130),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [8] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(8),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(132),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [9] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(9),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(134),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [10] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(10),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(136),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [11] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(11),
    [aux_sym_array_repeat1] = STATE(9),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(138),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [12] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(12),
    [aux_sym_array_repeat1] = STATE(3),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(140),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [13] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(13),
    [aux_sym_array_repeat1] = STATE(7),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(142),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [14] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(14),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(144),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [15] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(15),
    [aux_sym_array_repeat1] = STATE(8),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(146),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [16] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(16),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(148),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [17] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(17),
    [aux_sym_array_repeat1] = STATE(4),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(150),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [18] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(18),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(152),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [19] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(19),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(154),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [20] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(20),
    [aux_sym_array_repeat1] = STATE(10),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(156),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [21] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(21),
    [aux_sym_array_repeat1] = STATE(23),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(158),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [22] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(22),
    [aux_sym_array_repeat1] = STATE(18),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(160),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [23] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(23),
    [aux_sym_array_repeat1] = STATE(2),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_RBRACK] = ACTIONS(162),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [24] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__any_token] = STATE(82),
    [sym__token] = STATE(66),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(24),
    [aux_sym_array_repeat1] = STATE(19),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_POUND] = ACTIONS(90),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(90),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(90),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_RBRACE] = ACTIONS(164),
    [anon_sym_agg] = ACTIONS(102),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOLLAR] = ACTIONS(102),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [25] = {
    [sym_pattern] = STATE(265),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(89),
    [sym__plain_token] = STATE(89),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(25),
    [aux_sym_pattern_repeat1] = STATE(50),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(166),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(168),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(170),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(166),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(170),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [26] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(26),
    [aux_sym__value_item_repeat1] = STATE(26),
    [sym__identifier] = ACTIONS(172),
    [anon_sym_COLON_COLON] = ACTIONS(175),
    [anon_sym_SEMI] = ACTIONS(178),
    [anon_sym_pub] = ACTIONS(180),
    [anon_sym_use] = ACTIONS(180),
    [anon_sym_type] = ACTIONS(180),
    [anon_sym_const] = ACTIONS(180),
    [anon_sym_static] = ACTIONS(180),
    [anon_sym_COMMA] = ACTIONS(183),
    [anon_sym_struct] = ACTIONS(180),
    [anon_sym_enum] = ACTIONS(180),
    [anon_sym_impl] = ACTIONS(180),
    [anon_sym_trait] = ACTIONS(180),
    [anon_sym_mod] = ACTIONS(180),
    [anon_sym_unsafe] = ACTIONS(180),
    [anon_sym_async] = ACTIONS(180),
    [anon_sym_EQ] = ACTIONS(186),
    [anon_sym_fn] = ACTIONS(180),
    [anon_sym_LPAREN] = ACTIONS(189),
    [anon_sym_RPAREN] = ACTIONS(178),
    [anon_sym_as] = ACTIONS(180),
    [anon_sym_dyn] = ACTIONS(180),
    [anon_sym_mut] = ACTIONS(180),
    [anon_sym_LBRACE] = ACTIONS(192),
    [anon_sym_in] = ACTIONS(180),
    [anon_sym_for] = ACTIONS(180),
    [anon_sym_if] = ACTIONS(180),
    [anon_sym_let] = ACTIONS(186),
    [anon_sym_PIPE] = ACTIONS(175),
    [anon_sym_PIPE_PIPE] = ACTIONS(195),
    [anon_sym_move] = ACTIONS(180),
    [anon_sym_COLON] = ACTIONS(175),
    [anon_sym_LBRACK] = ACTIONS(198),
    [anon_sym_DOT] = ACTIONS(201),
    [aux_sym__turbofish_token1] = ACTIONS(204),
    [sym_number] = ACTIONS(207),
    [sym_string] = ACTIONS(207),
    [sym_char] = ACTIONS(207),
    [sym_lifetime] = ACTIONS(210),
    [anon_sym_true] = ACTIONS(213),
    [anon_sym_false] = ACTIONS(213),
    [sym_wildcard] = ACTIONS(210),
    [sym_metavariable] = ACTIONS(216),
    [sym_operator] = ACTIONS(175),
    [anon_sym_break] = ACTIONS(180),
    [anon_sym_continue] = ACTIONS(180),
    [anon_sym_crate] = ACTIONS(180),
    [anon_sym_else] = ACTIONS(180),
    [anon_sym_loop] = ACTIONS(180),
    [anon_sym_match] = ACTIONS(180),
    [anon_sym_ref] = ACTIONS(180),
    [anon_sym_return] = ACTIONS(180),
    [anon_sym_where] = ACTIONS(180),
    [anon_sym_while] = ACTIONS(180),
    [sym__capitals] = ACTIONS(210),
    [sym__capitalised] = ACTIONS(210),
    [anon_sym_bool] = ACTIONS(219),
    [anon_sym_char] = ACTIONS(219),
    [anon_sym_str] = ACTIONS(219),
    [anon_sym_isize] = ACTIONS(219),
    [anon_sym_usize] = ACTIONS(219),
    [aux_sym_primitive_type_token1] = ACTIONS(219),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(207),
  },
  [27] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(27),
    [aux_sym_expression_repeat1] = STATE(27),
    [sym__identifier] = ACTIONS(222),
    [anon_sym_COLON_COLON] = ACTIONS(225),
    [anon_sym_SEMI] = ACTIONS(228),
    [anon_sym_pub] = ACTIONS(230),
    [anon_sym_use] = ACTIONS(230),
    [anon_sym_type] = ACTIONS(230),
    [anon_sym_const] = ACTIONS(230),
    [anon_sym_static] = ACTIONS(230),
    [anon_sym_COMMA] = ACTIONS(228),
    [anon_sym_struct] = ACTIONS(230),
    [anon_sym_enum] = ACTIONS(230),
    [anon_sym_impl] = ACTIONS(230),
    [anon_sym_trait] = ACTIONS(230),
    [anon_sym_mod] = ACTIONS(230),
    [anon_sym_unsafe] = ACTIONS(230),
    [anon_sym_async] = ACTIONS(230),
    [anon_sym_EQ] = ACTIONS(233),
    [anon_sym_fn] = ACTIONS(230),
    [anon_sym_LPAREN] = ACTIONS(236),
    [anon_sym_RPAREN] = ACTIONS(228),
    [anon_sym_as] = ACTIONS(230),
    [anon_sym_dyn] = ACTIONS(230),
    [anon_sym_mut] = ACTIONS(230),
    [anon_sym_LBRACE] = ACTIONS(239),
    [anon_sym_in] = ACTIONS(230),
    [anon_sym_for] = ACTIONS(230),
    [anon_sym_if] = ACTIONS(230),
    [anon_sym_let] = ACTIONS(233),
    [anon_sym_PIPE] = ACTIONS(225),
    [anon_sym_PIPE_PIPE] = ACTIONS(242),
    [anon_sym_move] = ACTIONS(230),
    [anon_sym_COLON] = ACTIONS(225),
    [anon_sym_LBRACK] = ACTIONS(245),
    [anon_sym_DOT] = ACTIONS(248),
    [aux_sym__turbofish_token1] = ACTIONS(251),
    [sym_number] = ACTIONS(254),
    [sym_string] = ACTIONS(254),
    [sym_char] = ACTIONS(254),
    [sym_lifetime] = ACTIONS(257),
    [anon_sym_true] = ACTIONS(260),
    [anon_sym_false] = ACTIONS(260),
    [sym_wildcard] = ACTIONS(257),
    [sym_metavariable] = ACTIONS(263),
    [sym_operator] = ACTIONS(225),
    [anon_sym_break] = ACTIONS(230),
    [anon_sym_continue] = ACTIONS(230),
    [anon_sym_crate] = ACTIONS(230),
    [anon_sym_else] = ACTIONS(230),
    [anon_sym_loop] = ACTIONS(230),
    [anon_sym_match] = ACTIONS(230),
    [anon_sym_ref] = ACTIONS(230),
    [anon_sym_return] = ACTIONS(230),
    [anon_sym_where] = ACTIONS(230),
    [anon_sym_while] = ACTIONS(230),
    [sym__capitals] = ACTIONS(257),
    [sym__capitalised] = ACTIONS(257),
    [anon_sym_bool] = ACTIONS(266),
    [anon_sym_char] = ACTIONS(266),
    [anon_sym_str] = ACTIONS(266),
    [anon_sym_isize] = ACTIONS(266),
    [anon_sym_usize] = ACTIONS(266),
    [aux_sym_primitive_type_token1] = ACTIONS(266),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(254),
  },
  [28] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(28),
    [aux_sym_expression_repeat1] = STATE(27),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(269),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(269),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(269),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [29] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(29),
    [aux_sym__value_item_repeat1] = STATE(26),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(273),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [30] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(30),
    [aux_sym__value_item_repeat1] = STATE(39),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(275),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [31] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(31),
    [aux_sym__value_item_repeat1] = STATE(35),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(277),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [32] = {
    [sym_parameters] = STATE(40),
    [sym_expression] = STATE(200),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(32),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(279),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(281),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [33] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(33),
    [aux_sym__value_item_repeat1] = STATE(39),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(275),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(283),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [34] = {
    [sym_parameters] = STATE(44),
    [sym_expression] = STATE(201),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(34),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(279),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(281),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [35] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(35),
    [aux_sym__value_item_repeat1] = STATE(26),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(285),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [36] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(36),
    [aux_sym__value_item_repeat1] = STATE(29),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(287),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [37] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(37),
    [aux_sym__value_item_repeat1] = STATE(26),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(289),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [38] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(38),
    [aux_sym__value_item_repeat1] = STATE(37),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(291),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [39] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(84),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(39),
    [aux_sym__value_item_repeat1] = STATE(26),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(293),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(271),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [40] = {
    [sym_expression] = STATE(198),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(40),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [41] = {
    [sym_expression] = STATE(204),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(41),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [42] = {
    [sym_expression] = STATE(261),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(42),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [43] = {
    [sym_expression] = STATE(209),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(43),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(295),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [44] = {
    [sym_expression] = STATE(200),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(81),
    [sym__token] = STATE(83),
    [sym__plain_token] = STATE(81),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(44),
    [aux_sym_expression_repeat1] = STATE(28),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(96),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_let] = ACTIONS(96),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [45] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(152),
    [sym__plain_token] = STATE(88),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(45),
    [aux_sym__block_item_repeat1] = STATE(46),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(297),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(299),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(301),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(303),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [46] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(153),
    [sym__plain_token] = STATE(88),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(46),
    [aux_sym__block_item_repeat1] = STATE(51),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_SEMI] = ACTIONS(305),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(299),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(301),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(303),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [47] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(89),
    [sym__plain_token] = STATE(89),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(47),
    [aux_sym_pattern_repeat1] = STATE(47),
    [sym__identifier] = ACTIONS(307),
    [anon_sym_COLON_COLON] = ACTIONS(310),
    [anon_sym_pub] = ACTIONS(313),
    [anon_sym_use] = ACTIONS(313),
    [anon_sym_type] = ACTIONS(313),
    [anon_sym_const] = ACTIONS(313),
    [anon_sym_static] = ACTIONS(313),
    [anon_sym_COMMA] = ACTIONS(316),
    [anon_sym_struct] = ACTIONS(313),
    [anon_sym_enum] = ACTIONS(313),
    [anon_sym_impl] = ACTIONS(313),
    [anon_sym_trait] = ACTIONS(313),
    [anon_sym_mod] = ACTIONS(313),
    [anon_sym_unsafe] = ACTIONS(313),
    [anon_sym_async] = ACTIONS(313),
    [anon_sym_EQ] = ACTIONS(319),
    [anon_sym_fn] = ACTIONS(313),
    [anon_sym_LPAREN] = ACTIONS(321),
    [anon_sym_as] = ACTIONS(313),
    [anon_sym_dyn] = ACTIONS(313),
    [anon_sym_mut] = ACTIONS(313),
    [anon_sym_LBRACE] = ACTIONS(324),
    [anon_sym_in] = ACTIONS(313),
    [anon_sym_for] = ACTIONS(313),
    [anon_sym_if] = ACTIONS(313),
    [anon_sym_PIPE] = ACTIONS(310),
    [anon_sym_PIPE_PIPE] = ACTIONS(327),
    [anon_sym_move] = ACTIONS(313),
    [anon_sym_COLON] = ACTIONS(310),
    [anon_sym_LBRACK] = ACTIONS(330),
    [anon_sym_DOT] = ACTIONS(333),
    [aux_sym__turbofish_token1] = ACTIONS(336),
    [sym_number] = ACTIONS(339),
    [sym_string] = ACTIONS(339),
    [sym_char] = ACTIONS(339),
    [sym_lifetime] = ACTIONS(342),
    [anon_sym_true] = ACTIONS(345),
    [anon_sym_false] = ACTIONS(345),
    [sym_wildcard] = ACTIONS(342),
    [sym_metavariable] = ACTIONS(348),
    [sym_operator] = ACTIONS(310),
    [anon_sym_break] = ACTIONS(313),
    [anon_sym_continue] = ACTIONS(313),
    [anon_sym_crate] = ACTIONS(313),
    [anon_sym_else] = ACTIONS(313),
    [anon_sym_loop] = ACTIONS(313),
    [anon_sym_match] = ACTIONS(313),
    [anon_sym_ref] = ACTIONS(313),
    [anon_sym_return] = ACTIONS(313),
    [anon_sym_where] = ACTIONS(313),
    [anon_sym_while] = ACTIONS(313),
    [sym__capitals] = ACTIONS(342),
    [sym__capitalised] = ACTIONS(342),
    [anon_sym_bool] = ACTIONS(351),
    [anon_sym_char] = ACTIONS(351),
    [anon_sym_str] = ACTIONS(351),
    [anon_sym_isize] = ACTIONS(351),
    [anon_sym_usize] = ACTIONS(351),
    [aux_sym_primitive_type_token1] = ACTIONS(351),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(339),
  },
  [48] = {
    [sym_pattern] = STATE(258),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(89),
    [sym__plain_token] = STATE(89),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(48),
    [aux_sym_pattern_repeat1] = STATE(50),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(168),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [49] = {
    [sym_pattern] = STATE(260),
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(89),
    [sym__plain_token] = STATE(89),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(49),
    [aux_sym_pattern_repeat1] = STATE(50),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(168),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [50] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym_block] = STATE(89),
    [sym__plain_token] = STATE(89),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(50),
    [aux_sym_pattern_repeat1] = STATE(47),
    [sym__identifier] = ACTIONS(88),
    [anon_sym_COLON_COLON] = ACTIONS(92),
    [anon_sym_pub] = ACTIONS(94),
    [anon_sym_use] = ACTIONS(94),
    [anon_sym_type] = ACTIONS(94),
    [anon_sym_const] = ACTIONS(94),
    [anon_sym_static] = ACTIONS(94),
    [anon_sym_COMMA] = ACTIONS(168),
    [anon_sym_struct] = ACTIONS(94),
    [anon_sym_enum] = ACTIONS(94),
    [anon_sym_impl] = ACTIONS(94),
    [anon_sym_trait] = ACTIONS(94),
    [anon_sym_mod] = ACTIONS(94),
    [anon_sym_unsafe] = ACTIONS(94),
    [anon_sym_async] = ACTIONS(94),
    [anon_sym_EQ] = ACTIONS(354),
    [anon_sym_fn] = ACTIONS(94),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_as] = ACTIONS(94),
    [anon_sym_dyn] = ACTIONS(94),
    [anon_sym_mut] = ACTIONS(94),
    [anon_sym_LBRACE] = ACTIONS(100),
    [anon_sym_in] = ACTIONS(94),
    [anon_sym_for] = ACTIONS(94),
    [anon_sym_if] = ACTIONS(94),
    [anon_sym_PIPE] = ACTIONS(92),
    [anon_sym_PIPE_PIPE] = ACTIONS(104),
    [anon_sym_move] = ACTIONS(94),
    [anon_sym_COLON] = ACTIONS(92),
    [anon_sym_LBRACK] = ACTIONS(106),
    [anon_sym_DOT] = ACTIONS(110),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(114),
    [sym_string] = ACTIONS(114),
    [sym_char] = ACTIONS(114),
    [sym_lifetime] = ACTIONS(116),
    [anon_sym_true] = ACTIONS(118),
    [anon_sym_false] = ACTIONS(118),
    [sym_wildcard] = ACTIONS(116),
    [sym_metavariable] = ACTIONS(120),
    [sym_operator] = ACTIONS(92),
    [anon_sym_break] = ACTIONS(94),
    [anon_sym_continue] = ACTIONS(94),
    [anon_sym_crate] = ACTIONS(94),
    [anon_sym_else] = ACTIONS(94),
    [anon_sym_loop] = ACTIONS(94),
    [anon_sym_match] = ACTIONS(94),
    [anon_sym_ref] = ACTIONS(94),
    [anon_sym_return] = ACTIONS(94),
    [anon_sym_where] = ACTIONS(94),
    [anon_sym_while] = ACTIONS(94),
    [sym__capitals] = ACTIONS(116),
    [sym__capitalised] = ACTIONS(116),
    [anon_sym_bool] = ACTIONS(122),
    [anon_sym_char] = ACTIONS(122),
    [anon_sym_str] = ACTIONS(122),
    [anon_sym_isize] = ACTIONS(122),
    [anon_sym_usize] = ACTIONS(122),
    [aux_sym_primitive_type_token1] = ACTIONS(122),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(114),
  },
  [51] = {
    [sym_arguments] = STATE(73),
    [sym_array] = STATE(73),
    [sym__plain_token] = STATE(88),
    [sym__operand] = STATE(59),
    [sym_call] = STATE(73),
    [sym_macro_call] = STATE(73),
    [sym__member] = STATE(59),
    [sym__turbofish] = STATE(59),
    [sym__literal] = STATE(73),
    [sym_boolean] = STATE(58),
    [sym_variable] = STATE(73),
    [sym__keyword] = STATE(59),
    [sym_primitive_type] = STATE(73),
    [sym_directive] = STATE(51),
    [aux_sym__block_item_repeat1] = STATE(51),
    [sym__identifier] = ACTIONS(356),
    [anon_sym_COLON_COLON] = ACTIONS(359),
    [anon_sym_SEMI] = ACTIONS(362),
    [anon_sym_pub] = ACTIONS(364),
    [anon_sym_use] = ACTIONS(364),
    [anon_sym_type] = ACTIONS(364),
    [anon_sym_const] = ACTIONS(364),
    [anon_sym_static] = ACTIONS(364),
    [anon_sym_COMMA] = ACTIONS(367),
    [anon_sym_struct] = ACTIONS(364),
    [anon_sym_enum] = ACTIONS(364),
    [anon_sym_impl] = ACTIONS(364),
    [anon_sym_trait] = ACTIONS(364),
    [anon_sym_mod] = ACTIONS(364),
    [anon_sym_unsafe] = ACTIONS(364),
    [anon_sym_async] = ACTIONS(364),
    [anon_sym_EQ] = ACTIONS(370),
    [anon_sym_fn] = ACTIONS(364),
    [anon_sym_LPAREN] = ACTIONS(373),
    [anon_sym_as] = ACTIONS(364),
    [anon_sym_dyn] = ACTIONS(364),
    [anon_sym_mut] = ACTIONS(364),
    [anon_sym_LBRACE] = ACTIONS(362),
    [anon_sym_in] = ACTIONS(364),
    [anon_sym_for] = ACTIONS(364),
    [anon_sym_if] = ACTIONS(364),
    [anon_sym_PIPE] = ACTIONS(359),
    [anon_sym_PIPE_PIPE] = ACTIONS(376),
    [anon_sym_move] = ACTIONS(364),
    [anon_sym_COLON] = ACTIONS(359),
    [anon_sym_LBRACK] = ACTIONS(379),
    [anon_sym_DOT] = ACTIONS(382),
    [aux_sym__turbofish_token1] = ACTIONS(385),
    [sym_number] = ACTIONS(388),
    [sym_string] = ACTIONS(388),
    [sym_char] = ACTIONS(388),
    [sym_lifetime] = ACTIONS(391),
    [anon_sym_true] = ACTIONS(394),
    [anon_sym_false] = ACTIONS(394),
    [sym_wildcard] = ACTIONS(391),
    [sym_metavariable] = ACTIONS(397),
    [sym_operator] = ACTIONS(359),
    [anon_sym_break] = ACTIONS(364),
    [anon_sym_continue] = ACTIONS(364),
    [anon_sym_crate] = ACTIONS(364),
    [anon_sym_else] = ACTIONS(364),
    [anon_sym_loop] = ACTIONS(364),
    [anon_sym_match] = ACTIONS(364),
    [anon_sym_ref] = ACTIONS(364),
    [anon_sym_return] = ACTIONS(364),
    [anon_sym_where] = ACTIONS(364),
    [anon_sym_while] = ACTIONS(364),
    [sym__capitals] = ACTIONS(391),
    [sym__capitalised] = ACTIONS(391),
    [anon_sym_bool] = ACTIONS(400),
    [anon_sym_char] = ACTIONS(400),
    [anon_sym_str] = ACTIONS(400),
    [anon_sym_isize] = ACTIONS(400),
    [anon_sym_usize] = ACTIONS(400),
    [aux_sym_primitive_type_token1] = ACTIONS(400),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(388),
  },
  [52] = {
    [sym_arguments] = STATE(133),
    [sym_array] = STATE(133),
    [sym__operand] = STATE(136),
    [sym_call] = STATE(133),
    [sym_macro_call] = STATE(133),
    [sym__literal] = STATE(133),
    [sym_boolean] = STATE(134),
    [sym_variable] = STATE(133),
    [sym_primitive_type] = STATE(133),
    [sym_directive] = STATE(52),
    [aux_sym_parameters_repeat1] = STATE(96),
    [sym__identifier] = ACTIONS(403),
    [anon_sym_COLON_COLON] = ACTIONS(405),
    [anon_sym_SEMI] = ACTIONS(407),
    [anon_sym_pub] = ACTIONS(405),
    [anon_sym_use] = ACTIONS(405),
    [anon_sym_type] = ACTIONS(405),
    [anon_sym_const] = ACTIONS(405),
    [anon_sym_static] = ACTIONS(405),
    [anon_sym_COMMA] = ACTIONS(409),
    [anon_sym_struct] = ACTIONS(405),
    [anon_sym_enum] = ACTIONS(405),
    [anon_sym_impl] = ACTIONS(405),
    [anon_sym_trait] = ACTIONS(405),
    [anon_sym_mod] = ACTIONS(405),
    [anon_sym_unsafe] = ACTIONS(405),
    [anon_sym_async] = ACTIONS(405),
    [anon_sym_EQ] = ACTIONS(405),
    [anon_sym_fn] = ACTIONS(405),
    [anon_sym_LPAREN] = ACTIONS(411),
    [anon_sym_RPAREN] = ACTIONS(407),
    [anon_sym_AMP] = ACTIONS(413),
    [anon_sym_as] = ACTIONS(405),
    [anon_sym_dyn] = ACTIONS(405),
    [anon_sym_mut] = ACTIONS(413),
    [anon_sym_LBRACE] = ACTIONS(407),
    [anon_sym_in] = ACTIONS(405),
    [anon_sym_for] = ACTIONS(405),
    [anon_sym_if] = ACTIONS(405),
    [anon_sym_let] = ACTIONS(405),
    [anon_sym_PIPE] = ACTIONS(415),
    [anon_sym_PIPE_PIPE] = ACTIONS(407),
    [anon_sym_move] = ACTIONS(405),
    [anon_sym_COLON] = ACTIONS(413),
    [anon_sym_LBRACK] = ACTIONS(417),
    [anon_sym_DOT] = ACTIONS(405),
    [aux_sym__turbofish_token1] = ACTIONS(407),
    [sym_number] = ACTIONS(419),
    [sym_string] = ACTIONS(419),
    [sym_char] = ACTIONS(419),
    [sym_lifetime] = ACTIONS(421),
    [anon_sym_true] = ACTIONS(423),
    [anon_sym_false] = ACTIONS(423),
    [sym_wildcard] = ACTIONS(421),
    [sym_metavariable] = ACTIONS(425),
    [sym_operator] = ACTIONS(405),
    [anon_sym_break] = ACTIONS(405),
    [anon_sym_continue] = ACTIONS(405),
    [anon_sym_crate] = ACTIONS(405),
    [anon_sym_else] = ACTIONS(405),
    [anon_sym_loop] = ACTIONS(405),
    [anon_sym_match] = ACTIONS(405),
    [anon_sym_ref] = ACTIONS(405),
    [anon_sym_return] = ACTIONS(405),
    [anon_sym_where] = ACTIONS(405),
    [anon_sym_while] = ACTIONS(405),
    [sym__capitals] = ACTIONS(421),
    [sym__capitalised] = ACTIONS(421),
    [anon_sym_bool] = ACTIONS(427),
    [anon_sym_char] = ACTIONS(427),
    [anon_sym_str] = ACTIONS(427),
    [anon_sym_isize] = ACTIONS(427),
    [anon_sym_usize] = ACTIONS(427),
    [aux_sym_primitive_type_token1] = ACTIONS(427),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(419),
  },
  [53] = {
    [sym_arguments] = STATE(62),
    [sym__turbofish] = STATE(57),
    [sym_directive] = STATE(53),
    [sym__identifier] = ACTIONS(429),
    [anon_sym_POUND] = ACTIONS(431),
    [anon_sym_BANG] = ACTIONS(433),
    [anon_sym_COLON_COLON] = ACTIONS(435),
    [anon_sym_SEMI] = ACTIONS(431),
    [anon_sym_pub] = ACTIONS(429),
    [anon_sym_use] = ACTIONS(429),
    [anon_sym_type] = ACTIONS(429),
    [anon_sym_const] = ACTIONS(429),
    [anon_sym_static] = ACTIONS(429),
    [anon_sym_COMMA] = ACTIONS(431),
    [anon_sym_struct] = ACTIONS(429),
    [anon_sym_enum] = ACTIONS(429),
    [anon_sym_impl] = ACTIONS(429),
    [anon_sym_trait] = ACTIONS(429),
    [anon_sym_mod] = ACTIONS(429),
    [anon_sym_unsafe] = ACTIONS(429),
    [anon_sym_async] = ACTIONS(429),
    [anon_sym_EQ] = ACTIONS(429),
    [anon_sym_fn] = ACTIONS(429),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(431),
    [anon_sym_as] = ACTIONS(429),
    [anon_sym_dyn] = ACTIONS(429),
    [anon_sym_mut] = ACTIONS(429),
    [anon_sym_LBRACE] = ACTIONS(431),
    [anon_sym_RBRACE] = ACTIONS(431),
    [anon_sym_agg] = ACTIONS(429),
    [anon_sym_in] = ACTIONS(429),
    [anon_sym_for] = ACTIONS(429),
    [anon_sym_if] = ACTIONS(429),
    [anon_sym_let] = ACTIONS(429),
    [anon_sym_PIPE] = ACTIONS(429),
    [anon_sym_PIPE_PIPE] = ACTIONS(431),
    [anon_sym_move] = ACTIONS(429),
    [anon_sym_COLON] = ACTIONS(429),
    [anon_sym_LBRACK] = ACTIONS(431),
    [anon_sym_RBRACK] = ACTIONS(431),
    [anon_sym_DOLLAR] = ACTIONS(429),
    [anon_sym_DOT] = ACTIONS(429),
    [aux_sym__turbofish_token1] = ACTIONS(112),
    [sym_number] = ACTIONS(431),
    [sym_string] = ACTIONS(431),
    [sym_char] = ACTIONS(431),
    [sym_lifetime] = ACTIONS(429),
    [anon_sym_true] = ACTIONS(429),
    [anon_sym_false] = ACTIONS(429),
    [sym_wildcard] = ACTIONS(429),
    [sym_metavariable] = ACTIONS(431),
    [sym_operator] = ACTIONS(429),
    [anon_sym_break] = ACTIONS(429),
    [anon_sym_continue] = ACTIONS(429),
    [anon_sym_crate] = ACTIONS(429),
    [anon_sym_else] = ACTIONS(429),
    [anon_sym_loop] = ACTIONS(429),
    [anon_sym_match] = ACTIONS(429),
    [anon_sym_ref] = ACTIONS(429),
    [anon_sym_return] = ACTIONS(429),
    [anon_sym_where] = ACTIONS(429),
    [anon_sym_while] = ACTIONS(429),
    [sym__capitals] = ACTIONS(429),
    [sym__capitalised] = ACTIONS(429),
    [anon_sym_bool] = ACTIONS(429),
    [anon_sym_char] = ACTIONS(429),
    [anon_sym_str] = ACTIONS(429),
    [anon_sym_isize] = ACTIONS(429),
    [anon_sym_usize] = ACTIONS(429),
    [aux_sym_primitive_type_token1] = ACTIONS(429),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(431),
  },
  [54] = {
    [sym_method_call] = STATE(80),
    [sym_directive] = STATE(54),
    [sym__identifier] = ACTIONS(437),
    [anon_sym_POUND] = ACTIONS(439),
    [anon_sym_COLON_COLON] = ACTIONS(441),
    [anon_sym_SEMI] = ACTIONS(439),
    [anon_sym_pub] = ACTIONS(441),
    [anon_sym_use] = ACTIONS(441),
    [anon_sym_type] = ACTIONS(441),
    [anon_sym_const] = ACTIONS(441),
    [anon_sym_static] = ACTIONS(441),
    [anon_sym_COMMA] = ACTIONS(439),
    [anon_sym_struct] = ACTIONS(441),
    [anon_sym_enum] = ACTIONS(441),
    [anon_sym_impl] = ACTIONS(441),
    [anon_sym_trait] = ACTIONS(441),
    [anon_sym_mod] = ACTIONS(441),
    [anon_sym_unsafe] = ACTIONS(441),
    [anon_sym_async] = ACTIONS(441),
    [anon_sym_EQ] = ACTIONS(441),
    [anon_sym_fn] = ACTIONS(441),
    [anon_sym_LPAREN] = ACTIONS(439),
    [anon_sym_RPAREN] = ACTIONS(439),
    [anon_sym_as] = ACTIONS(441),
    [anon_sym_dyn] = ACTIONS(441),
    [anon_sym_mut] = ACTIONS(441),
    [anon_sym_LBRACE] = ACTIONS(439),
    [anon_sym_RBRACE] = ACTIONS(439),
    [anon_sym_agg] = ACTIONS(441),
    [anon_sym_in] = ACTIONS(441),
    [anon_sym_for] = ACTIONS(441),
    [anon_sym_if] = ACTIONS(441),
    [anon_sym_let] = ACTIONS(441),
    [anon_sym_PIPE] = ACTIONS(441),
    [anon_sym_PIPE_PIPE] = ACTIONS(439),
    [anon_sym_move] = ACTIONS(441),
    [anon_sym_COLON] = ACTIONS(441),
    [anon_sym_LBRACK] = ACTIONS(439),
    [anon_sym_RBRACK] = ACTIONS(439),
    [anon_sym_DOLLAR] = ACTIONS(441),
    [anon_sym_DOT] = ACTIONS(441),
    [aux_sym__turbofish_token1] = ACTIONS(439),
    [sym_number] = ACTIONS(441),
    [sym_string] = ACTIONS(439),
    [sym_char] = ACTIONS(439),
    [sym_lifetime] = ACTIONS(441),
    [anon_sym_true] = ACTIONS(441),
    [anon_sym_false] = ACTIONS(441),
    [sym_wildcard] = ACTIONS(441),
    [sym_metavariable] = ACTIONS(439),
    [sym__index] = ACTIONS(443),
    [sym_operator] = ACTIONS(441),
    [anon_sym_break] = ACTIONS(441),
    [anon_sym_continue] = ACTIONS(441),
    [anon_sym_crate] = ACTIONS(441),
    [anon_sym_else] = ACTIONS(441),
    [anon_sym_loop] = ACTIONS(441),
    [anon_sym_match] = ACTIONS(441),
    [anon_sym_ref] = ACTIONS(441),
    [anon_sym_return] = ACTIONS(441),
    [anon_sym_where] = ACTIONS(441),
    [anon_sym_while] = ACTIONS(441),
    [sym__capitals] = ACTIONS(441),
    [sym__capitalised] = ACTIONS(441),
    [anon_sym_bool] = ACTIONS(441),
    [anon_sym_char] = ACTIONS(441),
    [anon_sym_str] = ACTIONS(441),
    [anon_sym_isize] = ACTIONS(441),
    [anon_sym_usize] = ACTIONS(441),
    [aux_sym_primitive_type_token1] = ACTIONS(441),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(439),
  },
  [55] = {
    [sym_arguments] = STATE(65),
    [sym__turbofish] = STATE(247),
    [sym_directive] = STATE(55),
    [sym__identifier] = ACTIONS(445),
    [anon_sym_POUND] = ACTIONS(447),
    [anon_sym_COLON_COLON] = ACTIONS(445),
    [anon_sym_SEMI] = ACTIONS(447),
    [anon_sym_pub] = ACTIONS(445),
    [anon_sym_use] = ACTIONS(445),
    [anon_sym_type] = ACTIONS(445),
    [anon_sym_const] = ACTIONS(445),
    [anon_sym_static] = ACTIONS(445),
    [anon_sym_COMMA] = ACTIONS(447),
    [anon_sym_struct] = ACTIONS(445),
    [anon_sym_enum] = ACTIONS(445),
    [anon_sym_impl] = ACTIONS(445),
    [anon_sym_trait] = ACTIONS(445),
    [anon_sym_mod] = ACTIONS(445),
    [anon_sym_unsafe] = ACTIONS(445),
    [anon_sym_async] = ACTIONS(445),
    [anon_sym_EQ] = ACTIONS(445),
    [anon_sym_fn] = ACTIONS(445),
    [anon_sym_LPAREN] = ACTIONS(98),
    [anon_sym_RPAREN] = ACTIONS(447),
    [anon_sym_as] = ACTIONS(445),
    [anon_sym_dyn] = ACTIONS(445),
    [anon_sym_mut] = ACTIONS(445),
    [anon_sym_LBRACE] = ACTIONS(447),
    [anon_sym_RBRACE] = ACTIONS(447),
    [anon_sym_agg] = ACTIONS(445),
    [anon_sym_in] = ACTIONS(445),
    [anon_sym_for] = ACTIONS(445),
    [anon_sym_if] = ACTIONS(445),
    [anon_sym_let] = ACTIONS(445),
    [anon_sym_PIPE] = ACTIONS(445),
    [anon_sym_PIPE_PIPE] = ACTIONS(447),
    [anon_sym_move] = ACTIONS(445),
    [anon_sym_COLON] = ACTIONS(445),
    [anon_sym_LBRACK] = ACTIONS(447),
    [anon_sym_RBRACK] = ACTIONS(447),
    [anon_sym_DOLLAR] = ACTIONS(445),
    [anon_sym_DOT] = ACTIONS(445),
    [aux_sym__turbofish_token1] = ACTIONS(449),
    [sym_number] = ACTIONS(447),
    [sym_string] = ACTIONS(447),
    [sym_char] = ACTIONS(447),
    [sym_lifetime] = ACTIONS(445),
    [anon_sym_true] = ACTIONS(445),
    [anon_sym_false] = ACTIONS(445),
    [sym_wildcard] = ACTIONS(445),
    [sym_metavariable] = ACTIONS(447),
    [sym_operator] = ACTIONS(445),
    [anon_sym_break] = ACTIONS(445),
    [anon_sym_continue] = ACTIONS(445),
    [anon_sym_crate] = ACTIONS(445),
    [anon_sym_else] = ACTIONS(445),
    [anon_sym_loop] = ACTIONS(445),
    [anon_sym_match] = ACTIONS(445),
    [anon_sym_ref] = ACTIONS(445),
    [anon_sym_return] = ACTIONS(445),
    [anon_sym_where] = ACTIONS(445),
    [anon_sym_while] = ACTIONS(445),
    [sym__capitals] = ACTIONS(445),
    [sym__capitalised] = ACTIONS(445),
    [anon_sym_bool] = ACTIONS(445),
    [anon_sym_char] = ACTIONS(445),
    [anon_sym_str] = ACTIONS(445),
    [anon_sym_isize] = ACTIONS(445),
    [anon_sym_usize] = ACTIONS(445),
    [aux_sym_primitive_type_token1] = ACTIONS(445),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(447),
  },
  [56] = {
    [sym_directive] = STATE(56),
    [sym__identifier] = ACTIONS(451),
    [anon_sym_POUND] = ACTIONS(453),
    [anon_sym_COLON_COLON] = ACTIONS(451),
    [anon_sym_SEMI] = ACTIONS(453),
    [anon_sym_pub] = ACTIONS(451),
    [anon_sym_use] = ACTIONS(451),
    [anon_sym_type] = ACTIONS(451),
    [anon_sym_const] = ACTIONS(451),
    [anon_sym_static] = ACTIONS(451),
    [anon_sym_COMMA] = ACTIONS(453),
    [anon_sym_struct] = ACTIONS(451),
    [anon_sym_enum] = ACTIONS(451),
    [anon_sym_impl] = ACTIONS(451),
    [anon_sym_trait] = ACTIONS(451),
    [anon_sym_mod] = ACTIONS(451),
    [anon_sym_unsafe] = ACTIONS(451),
    [anon_sym_async] = ACTIONS(451),
    [anon_sym_EQ] = ACTIONS(451),
    [anon_sym_fn] = ACTIONS(451),
    [anon_sym_LPAREN] = ACTIONS(453),
    [anon_sym_RPAREN] = ACTIONS(453),
    [anon_sym_as] = ACTIONS(451),
    [anon_sym_dyn] = ACTIONS(451),
    [anon_sym_mut] = ACTIONS(451),
    [anon_sym_LBRACE] = ACTIONS(453),
    [anon_sym_RBRACE] = ACTIONS(453),
    [anon_sym_agg] = ACTIONS(451),
    [anon_sym_in] = ACTIONS(451),
    [anon_sym_for] = ACTIONS(451),
    [anon_sym_if] = ACTIONS(451),
    [anon_sym_let] = ACTIONS(451),
    [anon_sym_PIPE] = ACTIONS(451),
    [anon_sym_PIPE_PIPE] = ACTIONS(453),
    [anon_sym_move] = ACTIONS(451),
    [anon_sym_COLON] = ACTIONS(451),
    [anon_sym_LBRACK] = ACTIONS(453),
    [anon_sym_RBRACK] = ACTIONS(453),
    [anon_sym_DOLLAR] = ACTIONS(451),
    [anon_sym_DOT] = ACTIONS(451),
    [aux_sym__turbofish_token1] = ACTIONS(453),
    [sym_number] = ACTIONS(453),
    [sym_string] = ACTIONS(453),
    [sym_char] = ACTIONS(453),
    [sym_lifetime] = ACTIONS(451),
    [anon_sym_true] = ACTIONS(451),
    [anon_sym_false] = ACTIONS(451),
    [sym_wildcard] = ACTIONS(451),
    [sym_metavariable] = ACTIONS(453),
    [sym_operator] = ACTIONS(451),
    [anon_sym_break] = ACTIONS(451),
    [anon_sym_continue] = ACTIONS(451),
    [anon_sym_crate] = ACTIONS(451),
    [anon_sym_else] = ACTIONS(451),
    [anon_sym_loop] = ACTIONS(451),
    [anon_sym_match] = ACTIONS(451),
    [anon_sym_ref] = ACTIONS(451),
    [anon_sym_return] = ACTIONS(451),
    [anon_sym_where] = ACTIONS(451),
    [anon_sym_while] = ACTIONS(451),
    [sym__capitals] = ACTIONS(451),
    [sym__capitalised] = ACTIONS(451),
    [anon_sym_bool] = ACTIONS(451),
    [anon_sym_char] = ACTIONS(451),
    [anon_sym_str] = ACTIONS(451),
    [anon_sym_isize] = ACTIONS(451),
    [anon_sym_usize] = ACTIONS(451),
    [aux_sym_primitive_type_token1] = ACTIONS(451),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(453),
  },
  [57] = {
    [sym_directive] = STATE(57),
    [sym__identifier] = ACTIONS(455),
    [anon_sym_POUND] = ACTIONS(457),
    [anon_sym_COLON_COLON] = ACTIONS(455),
    [anon_sym_SEMI] = ACTIONS(457),
    [anon_sym_pub] = ACTIONS(455),
    [anon_sym_use] = ACTIONS(455),
    [anon_sym_type] = ACTIONS(455),
    [anon_sym_const] = ACTIONS(455),
    [anon_sym_static] = ACTIONS(455),
    [anon_sym_COMMA] = ACTIONS(457),
    [anon_sym_struct] = ACTIONS(455),
    [anon_sym_enum] = ACTIONS(455),
    [anon_sym_impl] = ACTIONS(455),
    [anon_sym_trait] = ACTIONS(455),
    [anon_sym_mod] = ACTIONS(455),
    [anon_sym_unsafe] = ACTIONS(455),
    [anon_sym_async] = ACTIONS(455),
    [anon_sym_EQ] = ACTIONS(455),
    [anon_sym_fn] = ACTIONS(455),
    [anon_sym_LPAREN] = ACTIONS(457),
    [anon_sym_RPAREN] = ACTIONS(457),
    [anon_sym_as] = ACTIONS(455),
    [anon_sym_dyn] = ACTIONS(455),
    [anon_sym_mut] = ACTIONS(455),
    [anon_sym_LBRACE] = ACTIONS(457),
    [anon_sym_RBRACE] = ACTIONS(457),
    [anon_sym_agg] = ACTIONS(455),
    [anon_sym_in] = ACTIONS(455),
    [anon_sym_for] = ACTIONS(455),
    [anon_sym_if] = ACTIONS(455),
    [anon_sym_let] = ACTIONS(455),
    [anon_sym_PIPE] = ACTIONS(455),
    [anon_sym_PIPE_PIPE] = ACTIONS(457),
    [anon_sym_move] = ACTIONS(455),
    [anon_sym_COLON] = ACTIONS(455),
    [anon_sym_LBRACK] = ACTIONS(457),
    [anon_sym_RBRACK] = ACTIONS(457),
    [anon_sym_DOLLAR] = ACTIONS(455),
    [anon_sym_DOT] = ACTIONS(455),
    [aux_sym__turbofish_token1] = ACTIONS(457),
    [sym_number] = ACTIONS(457),
    [sym_string] = ACTIONS(457),
    [sym_char] = ACTIONS(457),
    [sym_lifetime] = ACTIONS(455),
    [anon_sym_true] = ACTIONS(455),
    [anon_sym_false] = ACTIONS(455),
    [sym_wildcard] = ACTIONS(455),
    [sym_metavariable] = ACTIONS(457),
    [sym_operator] = ACTIONS(455),
    [anon_sym_break] = ACTIONS(455),
    [anon_sym_continue] = ACTIONS(455),
    [anon_sym_crate] = ACTIONS(455),
    [anon_sym_else] = ACTIONS(455),
    [anon_sym_loop] = ACTIONS(455),
    [anon_sym_match] = ACTIONS(455),
    [anon_sym_ref] = ACTIONS(455),
    [anon_sym_return] = ACTIONS(455),
    [anon_sym_where] = ACTIONS(455),
    [anon_sym_while] = ACTIONS(455),
    [sym__capitals] = ACTIONS(455),
    [sym__capitalised] = ACTIONS(455),
    [anon_sym_bool] = ACTIONS(455),
    [anon_sym_char] = ACTIONS(455),
    [anon_sym_str] = ACTIONS(455),
    [anon_sym_isize] = ACTIONS(455),
    [anon_sym_usize] = ACTIONS(455),
    [aux_sym_primitive_type_token1] = ACTIONS(455),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(457),
  },
  [58] = {
    [sym_directive] = STATE(58),
    [sym__identifier] = ACTIONS(459),
    [anon_sym_POUND] = ACTIONS(461),
    [anon_sym_COLON_COLON] = ACTIONS(459),
    [anon_sym_SEMI] = ACTIONS(461),
    [anon_sym_pub] = ACTIONS(459),
    [anon_sym_use] = ACTIONS(459),
    [anon_sym_type] = ACTIONS(459),
    [anon_sym_const] = ACTIONS(459),
    [anon_sym_static] = ACTIONS(459),
    [anon_sym_COMMA] = ACTIONS(461),
    [anon_sym_struct] = ACTIONS(459),
    [anon_sym_enum] = ACTIONS(459),
    [anon_sym_impl] = ACTIONS(459),
    [anon_sym_trait] = ACTIONS(459),
    [anon_sym_mod] = ACTIONS(459),
    [anon_sym_unsafe] = ACTIONS(459),
    [anon_sym_async] = ACTIONS(459),
    [anon_sym_EQ] = ACTIONS(459),
    [anon_sym_fn] = ACTIONS(459),
    [anon_sym_LPAREN] = ACTIONS(461),
    [anon_sym_RPAREN] = ACTIONS(461),
    [anon_sym_as] = ACTIONS(459),
    [anon_sym_dyn] = ACTIONS(459),
    [anon_sym_mut] = ACTIONS(459),
    [anon_sym_LBRACE] = ACTIONS(461),
    [anon_sym_RBRACE] = ACTIONS(461),
    [anon_sym_agg] = ACTIONS(459),
    [anon_sym_in] = ACTIONS(459),
    [anon_sym_for] = ACTIONS(459),
    [anon_sym_if] = ACTIONS(459),
    [anon_sym_let] = ACTIONS(459),
    [anon_sym_PIPE] = ACTIONS(459),
    [anon_sym_PIPE_PIPE] = ACTIONS(461),
    [anon_sym_move] = ACTIONS(459),
    [anon_sym_COLON] = ACTIONS(459),
    [anon_sym_LBRACK] = ACTIONS(461),
    [anon_sym_RBRACK] = ACTIONS(461),
    [anon_sym_DOLLAR] = ACTIONS(459),
    [anon_sym_DOT] = ACTIONS(459),
    [aux_sym__turbofish_token1] = ACTIONS(461),
    [sym_number] = ACTIONS(461),
    [sym_string] = ACTIONS(461),
    [sym_char] = ACTIONS(461),
    [sym_lifetime] = ACTIONS(459),
    [anon_sym_true] = ACTIONS(459),
    [anon_sym_false] = ACTIONS(459),
    [sym_wildcard] = ACTIONS(459),
    [sym_metavariable] = ACTIONS(461),
    [sym_operator] = ACTIONS(459),
    [anon_sym_break] = ACTIONS(459),
    [anon_sym_continue] = ACTIONS(459),
    [anon_sym_crate] = ACTIONS(459),
    [anon_sym_else] = ACTIONS(459),
    [anon_sym_loop] = ACTIONS(459),
    [anon_sym_match] = ACTIONS(459),
    [anon_sym_ref] = ACTIONS(459),
    [anon_sym_return] = ACTIONS(459),
    [anon_sym_where] = ACTIONS(459),
    [anon_sym_while] = ACTIONS(459),
    [sym__capitals] = ACTIONS(459),
    [sym__capitalised] = ACTIONS(459),
    [anon_sym_bool] = ACTIONS(459),
    [anon_sym_char] = ACTIONS(459),
    [anon_sym_str] = ACTIONS(459),
    [anon_sym_isize] = ACTIONS(459),
    [anon_sym_usize] = ACTIONS(459),
    [aux_sym_primitive_type_token1] = ACTIONS(459),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(461),
  },
  [59] = {
    [sym_directive] = STATE(59),
    [sym__identifier] = ACTIONS(405),
    [anon_sym_POUND] = ACTIONS(407),
    [anon_sym_COLON_COLON] = ACTIONS(405),
    [anon_sym_SEMI] = ACTIONS(407),
    [anon_sym_pub] = ACTIONS(405),
    [anon_sym_use] = ACTIONS(405),
    [anon_sym_type] = ACTIONS(405),
    [anon_sym_const] = ACTIONS(405),
    [anon_sym_static] = ACTIONS(405),
    [anon_sym_COMMA] = ACTIONS(407),
    [anon_sym_struct] = ACTIONS(405),
    [anon_sym_enum] = ACTIONS(405),
    [anon_sym_impl] = ACTIONS(405),
    [anon_sym_trait] = ACTIONS(405),
    [anon_sym_mod] = ACTIONS(405),
    [anon_sym_unsafe] = ACTIONS(405),
    [anon_sym_async] = ACTIONS(405),
    [anon_sym_EQ] = ACTIONS(405),
    [anon_sym_fn] = ACTIONS(405),
    [anon_sym_LPAREN] = ACTIONS(407),
    [anon_sym_RPAREN] = ACTIONS(407),
    [anon_sym_as] = ACTIONS(405),
    [anon_sym_dyn] = ACTIONS(405),
    [anon_sym_mut] = ACTIONS(405),
    [anon_sym_LBRACE] = ACTIONS(407),
    [anon_sym_RBRACE] = ACTIONS(407),
    [anon_sym_agg] = ACTIONS(405),
    [anon_sym_in] = ACTIONS(405),
    [anon_sym_for] = ACTIONS(405),
    [anon_sym_if] = ACTIONS(405),
    [anon_sym_let] = ACTIONS(405),
    [anon_sym_PIPE] = ACTIONS(405),
    [anon_sym_PIPE_PIPE] = ACTIONS(407),
    [anon_sym_move] = ACTIONS(405),
    [anon_sym_COLON] = ACTIONS(405),
    [anon_sym_LBRACK] = ACTIONS(407),
    [anon_sym_RBRACK] = ACTIONS(407),
    [anon_sym_DOLLAR] = ACTIONS(405),
    [anon_sym_DOT] = ACTIONS(405),
    [aux_sym__turbofish_token1] = ACTIONS(407),
    [sym_number] = ACTIONS(407),
    [sym_string] = ACTIONS(407),
    [sym_char] = ACTIONS(407),
    [sym_lifetime] = ACTIONS(405),
    [anon_sym_true] = ACTIONS(405),
    [anon_sym_false] = ACTIONS(405),
    [sym_wildcard] = ACTIONS(405),
    [sym_metavariable] = ACTIONS(407),
    [sym_operator] = ACTIONS(405),
    [anon_sym_break] = ACTIONS(405),
    [anon_sym_continue] = ACTIONS(405),
    [anon_sym_crate] = ACTIONS(405),
    [anon_sym_else] = ACTIONS(405),
    [anon_sym_loop] = ACTIONS(405),
    [anon_sym_match] = ACTIONS(405),
    [anon_sym_ref] = ACTIONS(405),
    [anon_sym_return] = ACTIONS(405),
    [anon_sym_where] = ACTIONS(405),
    [anon_sym_while] = ACTIONS(405),
    [sym__capitals] = ACTIONS(405),
    [sym__capitalised] = ACTIONS(405),
    [anon_sym_bool] = ACTIONS(405),
    [anon_sym_char] = ACTIONS(405),
    [anon_sym_str] = ACTIONS(405),
    [anon_sym_isize] = ACTIONS(405),
    [anon_sym_usize] = ACTIONS(405),
    [aux_sym_primitive_type_token1] = ACTIONS(405),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(407),
  },
  [60] = {
    [sym_directive] = STATE(60),
    [sym__identifier] = ACTIONS(463),
    [anon_sym_POUND] = ACTIONS(465),
    [anon_sym_COLON_COLON] = ACTIONS(463),
    [anon_sym_SEMI] = ACTIONS(465),
    [anon_sym_pub] = ACTIONS(463),
    [anon_sym_use] = ACTIONS(463),
    [anon_sym_type] = ACTIONS(463),
    [anon_sym_const] = ACTIONS(463),
    [anon_sym_static] = ACTIONS(463),
    [anon_sym_COMMA] = ACTIONS(465),
    [anon_sym_struct] = ACTIONS(463),
    [anon_sym_enum] = ACTIONS(463),
    [anon_sym_impl] = ACTIONS(463),
    [anon_sym_trait] = ACTIONS(463),
    [anon_sym_mod] = ACTIONS(463),
    [anon_sym_unsafe] = ACTIONS(463),
    [anon_sym_async] = ACTIONS(463),
    [anon_sym_EQ] = ACTIONS(463),
    [anon_sym_fn] = ACTIONS(463),
    [anon_sym_LPAREN] = ACTIONS(465),
    [anon_sym_RPAREN] = ACTIONS(465),
    [anon_sym_as] = ACTIONS(463),
    [anon_sym_dyn] = ACTIONS(463),
    [anon_sym_mut] = ACTIONS(463),
    [anon_sym_LBRACE] = ACTIONS(465),
    [anon_sym_RBRACE] = ACTIONS(465),
    [anon_sym_agg] = ACTIONS(463),
    [anon_sym_in] = ACTIONS(463),
    [anon_sym_for] = ACTIONS(463),
    [anon_sym_if] = ACTIONS(463),
    [anon_sym_let] = ACTIONS(463),
    [anon_sym_PIPE] = ACTIONS(463),
    [anon_sym_PIPE_PIPE] = ACTIONS(465),
    [anon_sym_move] = ACTIONS(463),
    [anon_sym_COLON] = ACTIONS(463),
    [anon_sym_LBRACK] = ACTIONS(465),
    [anon_sym_RBRACK] = ACTIONS(465),
    [anon_sym_DOLLAR] = ACTIONS(463),
    [anon_sym_DOT] = ACTIONS(463),
    [aux_sym__turbofish_token1] = ACTIONS(465),
    [sym_number] = ACTIONS(465),
    [sym_string] = ACTIONS(465),
    [sym_char] = ACTIONS(465),
    [sym_lifetime] = ACTIONS(463),
    [anon_sym_true] = ACTIONS(463),
    [anon_sym_false] = ACTIONS(463),
    [sym_wildcard] = ACTIONS(463),
    [sym_metavariable] = ACTIONS(465),
    [sym_operator] = ACTIONS(463),
    [anon_sym_break] = ACTIONS(463),
    [anon_sym_continue] = ACTIONS(463),
    [anon_sym_crate] = ACTIONS(463),
    [anon_sym_else] = ACTIONS(463),
    [anon_sym_loop] = ACTIONS(463),
    [anon_sym_match] = ACTIONS(463),
    [anon_sym_ref] = ACTIONS(463),
    [anon_sym_return] = ACTIONS(463),
    [anon_sym_where] = ACTIONS(463),
    [anon_sym_while] = ACTIONS(463),
    [sym__capitals] = ACTIONS(463),
    [sym__capitalised] = ACTIONS(463),
    [anon_sym_bool] = ACTIONS(463),
    [anon_sym_char] = ACTIONS(463),
    [anon_sym_str] = ACTIONS(463),
    [anon_sym_isize] = ACTIONS(463),
    [anon_sym_usize] = ACTIONS(463),
    [aux_sym_primitive_type_token1] = ACTIONS(463),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(465),
  },
  [61] = {
    [sym_directive] = STATE(61),
    [sym__identifier] = ACTIONS(467),
    [anon_sym_POUND] = ACTIONS(469),
    [anon_sym_COLON_COLON] = ACTIONS(467),
    [anon_sym_SEMI] = ACTIONS(469),
    [anon_sym_pub] = ACTIONS(467),
    [anon_sym_use] = ACTIONS(467),
    [anon_sym_type] = ACTIONS(467),
    [anon_sym_const] = ACTIONS(467),
    [anon_sym_static] = ACTIONS(467),
    [anon_sym_COMMA] = ACTIONS(469),
    [anon_sym_struct] = ACTIONS(467),
    [anon_sym_enum] = ACTIONS(467),
    [anon_sym_impl] = ACTIONS(467),
    [anon_sym_trait] = ACTIONS(467),
    [anon_sym_mod] = ACTIONS(467),
    [anon_sym_unsafe] = ACTIONS(467),
    [anon_sym_async] = ACTIONS(467),
    [anon_sym_EQ] = ACTIONS(467),
    [anon_sym_fn] = ACTIONS(467),
    [anon_sym_LPAREN] = ACTIONS(469),
    [anon_sym_RPAREN] = ACTIONS(469),
    [anon_sym_as] = ACTIONS(467),
    [anon_sym_dyn] = ACTIONS(467),
    [anon_sym_mut] = ACTIONS(467),
    [anon_sym_LBRACE] = ACTIONS(469),
    [anon_sym_RBRACE] = ACTIONS(469),
    [anon_sym_agg] = ACTIONS(467),
    [anon_sym_in] = ACTIONS(467),
    [anon_sym_for] = ACTIONS(467),
    [anon_sym_if] = ACTIONS(467),
    [anon_sym_let] = ACTIONS(467),
    [anon_sym_PIPE] = ACTIONS(467),
    [anon_sym_PIPE_PIPE] = ACTIONS(469),
    [anon_sym_move] = ACTIONS(467),
    [anon_sym_COLON] = ACTIONS(467),
    [anon_sym_LBRACK] = ACTIONS(469),
    [anon_sym_RBRACK] = ACTIONS(469),
    [anon_sym_DOLLAR] = ACTIONS(467),
    [anon_sym_DOT] = ACTIONS(467),
    [aux_sym__turbofish_token1] = ACTIONS(469),
    [sym_number] = ACTIONS(469),
    [sym_string] = ACTIONS(469),
    [sym_char] = ACTIONS(469),
    [sym_lifetime] = ACTIONS(467),
    [anon_sym_true] = ACTIONS(467),
    [anon_sym_false] = ACTIONS(467),
    [sym_wildcard] = ACTIONS(467),
    [sym_metavariable] = ACTIONS(469),
    [sym_operator] = ACTIONS(467),
    [anon_sym_break] = ACTIONS(467),
    [anon_sym_continue] = ACTIONS(467),
    [anon_sym_crate] = ACTIONS(467),
    [anon_sym_else] = ACTIONS(467),
    [anon_sym_loop] = ACTIONS(467),
    [anon_sym_match] = ACTIONS(467),
    [anon_sym_ref] = ACTIONS(467),
    [anon_sym_return] = ACTIONS(467),
    [anon_sym_where] = ACTIONS(467),
    [anon_sym_while] = ACTIONS(467),
    [sym__capitals] = ACTIONS(467),
    [sym__capitalised] = ACTIONS(467),
    [anon_sym_bool] = ACTIONS(467),
    [anon_sym_char] = ACTIONS(467),
    [anon_sym_str] = ACTIONS(467),
    [anon_sym_isize] = ACTIONS(467),
    [anon_sym_usize] = ACTIONS(467),
    [aux_sym_primitive_type_token1] = ACTIONS(467),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(469),
  },
  [62] = {
    [sym_directive] = STATE(62),
    [sym__identifier] = ACTIONS(471),
    [anon_sym_POUND] = ACTIONS(473),
    [anon_sym_COLON_COLON] = ACTIONS(471),
    [anon_sym_SEMI] = ACTIONS(473),
    [anon_sym_pub] = ACTIONS(471),
    [anon_sym_use] = ACTIONS(471),
    [anon_sym_type] = ACTIONS(471),
    [anon_sym_const] = ACTIONS(471),
    [anon_sym_static] = ACTIONS(471),
    [anon_sym_COMMA] = ACTIONS(473),
    [anon_sym_struct] = ACTIONS(471),
    [anon_sym_enum] = ACTIONS(471),
    [anon_sym_impl] = ACTIONS(471),
    [anon_sym_trait] = ACTIONS(471),
    [anon_sym_mod] = ACTIONS(471),
    [anon_sym_unsafe] = ACTIONS(471),
    [anon_sym_async] = ACTIONS(471),
    [anon_sym_EQ] = ACTIONS(471),
    [anon_sym_fn] = ACTIONS(471),
    [anon_sym_LPAREN] = ACTIONS(473),
    [anon_sym_RPAREN] = ACTIONS(473),
    [anon_sym_as] = ACTIONS(471),
    [anon_sym_dyn] = ACTIONS(471),
    [anon_sym_mut] = ACTIONS(471),
    [anon_sym_LBRACE] = ACTIONS(473),
    [anon_sym_RBRACE] = ACTIONS(473),
    [anon_sym_agg] = ACTIONS(471),
    [anon_sym_in] = ACTIONS(471),
    [anon_sym_for] = ACTIONS(471),
    [anon_sym_if] = ACTIONS(471),
    [anon_sym_let] = ACTIONS(471),
    [anon_sym_PIPE] = ACTIONS(471),
    [anon_sym_PIPE_PIPE] = ACTIONS(473),
    [anon_sym_move] = ACTIONS(471),
    [anon_sym_COLON] = ACTIONS(471),
    [anon_sym_LBRACK] = ACTIONS(473),
    [anon_sym_RBRACK] = ACTIONS(473),
    [anon_sym_DOLLAR] = ACTIONS(471),
    [anon_sym_DOT] = ACTIONS(471),
    [aux_sym__turbofish_token1] = ACTIONS(473),
    [sym_number] = ACTIONS(473),
    [sym_string] = ACTIONS(473),
    [sym_char] = ACTIONS(473),
    [sym_lifetime] = ACTIONS(471),
    [anon_sym_true] = ACTIONS(471),
    [anon_sym_false] = ACTIONS(471),
    [sym_wildcard] = ACTIONS(471),
    [sym_metavariable] = ACTIONS(473),
    [sym_operator] = ACTIONS(471),
    [anon_sym_break] = ACTIONS(471),
    [anon_sym_continue] = ACTIONS(471),
    [anon_sym_crate] = ACTIONS(471),
    [anon_sym_else] = ACTIONS(471),
    [anon_sym_loop] = ACTIONS(471),
    [anon_sym_match] = ACTIONS(471),
    [anon_sym_ref] = ACTIONS(471),
    [anon_sym_return] = ACTIONS(471),
    [anon_sym_where] = ACTIONS(471),
    [anon_sym_while] = ACTIONS(471),
    [sym__capitals] = ACTIONS(471),
    [sym__capitalised] = ACTIONS(471),
    [anon_sym_bool] = ACTIONS(471),
    [anon_sym_char] = ACTIONS(471),
    [anon_sym_str] = ACTIONS(471),
    [anon_sym_isize] = ACTIONS(471),
    [anon_sym_usize] = ACTIONS(471),
    [aux_sym_primitive_type_token1] = ACTIONS(471),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(473),
  },
  [63] = {
    [sym_directive] = STATE(63),
    [sym__identifier] = ACTIONS(475),
    [anon_sym_POUND] = ACTIONS(477),
    [anon_sym_COLON_COLON] = ACTIONS(475),
    [anon_sym_SEMI] = ACTIONS(477),
    [anon_sym_pub] = ACTIONS(475),
    [anon_sym_use] = ACTIONS(475),
    [anon_sym_type] = ACTIONS(475),
    [anon_sym_const] = ACTIONS(475),
    [anon_sym_static] = ACTIONS(475),
    [anon_sym_COMMA] = ACTIONS(477),
    [anon_sym_struct] = ACTIONS(475),
    [anon_sym_enum] = ACTIONS(475),
    [anon_sym_impl] = ACTIONS(475),
    [anon_sym_trait] = ACTIONS(475),
    [anon_sym_mod] = ACTIONS(475),
    [anon_sym_unsafe] = ACTIONS(475),
    [anon_sym_async] = ACTIONS(475),
    [anon_sym_EQ] = ACTIONS(475),
    [anon_sym_fn] = ACTIONS(475),
    [anon_sym_LPAREN] = ACTIONS(477),
    [anon_sym_RPAREN] = ACTIONS(477),
    [anon_sym_as] = ACTIONS(475),
    [anon_sym_dyn] = ACTIONS(475),
    [anon_sym_mut] = ACTIONS(475),
    [anon_sym_LBRACE] = ACTIONS(477),
    [anon_sym_RBRACE] = ACTIONS(477),
    [anon_sym_agg] = ACTIONS(475),
    [anon_sym_in] = ACTIONS(475),
    [anon_sym_for] = ACTIONS(475),
    [anon_sym_if] = ACTIONS(475),
    [anon_sym_let] = ACTIONS(475),
    [anon_sym_PIPE] = ACTIONS(475),
    [anon_sym_PIPE_PIPE] = ACTIONS(477),
    [anon_sym_move] = ACTIONS(475),
    [anon_sym_COLON] = ACTIONS(475),
    [anon_sym_LBRACK] = ACTIONS(477),
    [anon_sym_RBRACK] = ACTIONS(477),
    [anon_sym_DOLLAR] = ACTIONS(475),
    [anon_sym_DOT] = ACTIONS(475),
    [aux_sym__turbofish_token1] = ACTIONS(477),
    [sym_number] = ACTIONS(477),
    [sym_string] = ACTIONS(477),
    [sym_char] = ACTIONS(477),
    [sym_lifetime] = ACTIONS(475),
    [anon_sym_true] = ACTIONS(475),
    [anon_sym_false] = ACTIONS(475),
    [sym_wildcard] = ACTIONS(475),
    [sym_metavariable] = ACTIONS(477),
    [sym_operator] = ACTIONS(475),
    [anon_sym_break] = ACTIONS(475),
    [anon_sym_continue] = ACTIONS(475),
    [anon_sym_crate] = ACTIONS(475),
    [anon_sym_else] = ACTIONS(475),
    [anon_sym_loop] = ACTIONS(475),
    [anon_sym_match] = ACTIONS(475),
    [anon_sym_ref] = ACTIONS(475),
    [anon_sym_return] = ACTIONS(475),
    [anon_sym_where] = ACTIONS(475),
    [anon_sym_while] = ACTIONS(475),
    [sym__capitals] = ACTIONS(475),
    [sym__capitalised] = ACTIONS(475),
    [anon_sym_bool] = ACTIONS(475),
    [anon_sym_char] = ACTIONS(475),
    [anon_sym_str] = ACTIONS(475),
    [anon_sym_isize] = ACTIONS(475),
    [anon_sym_usize] = ACTIONS(475),
    [aux_sym_primitive_type_token1] = ACTIONS(475),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(477),
  },
  [64] = {
    [sym_directive] = STATE(64),
    [sym__identifier] = ACTIONS(479),
    [anon_sym_POUND] = ACTIONS(481),
    [anon_sym_COLON_COLON] = ACTIONS(479),
    [anon_sym_SEMI] = ACTIONS(481),
    [anon_sym_pub] = ACTIONS(479),
    [anon_sym_use] = ACTIONS(479),
    [anon_sym_type] = ACTIONS(479),
    [anon_sym_const] = ACTIONS(479),
    [anon_sym_static] = ACTIONS(479),
    [anon_sym_COMMA] = ACTIONS(481),
    [anon_sym_struct] = ACTIONS(479),
    [anon_sym_enum] = ACTIONS(479),
    [anon_sym_impl] = ACTIONS(479),
    [anon_sym_trait] = ACTIONS(479),
    [anon_sym_mod] = ACTIONS(479),
    [anon_sym_unsafe] = ACTIONS(479),
    [anon_sym_async] = ACTIONS(479),
    [anon_sym_EQ] = ACTIONS(479),
    [anon_sym_fn] = ACTIONS(479),
    [anon_sym_LPAREN] = ACTIONS(481),
    [anon_sym_RPAREN] = ACTIONS(481),
    [anon_sym_as] = ACTIONS(479),
    [anon_sym_dyn] = ACTIONS(479),
    [anon_sym_mut] = ACTIONS(479),
    [anon_sym_LBRACE] = ACTIONS(481),
    [anon_sym_RBRACE] = ACTIONS(481),
    [anon_sym_agg] = ACTIONS(479),
    [anon_sym_in] = ACTIONS(479),
    [anon_sym_for] = ACTIONS(479),
    [anon_sym_if] = ACTIONS(479),
    [anon_sym_let] = ACTIONS(479),
    [anon_sym_PIPE] = ACTIONS(479),
    [anon_sym_PIPE_PIPE] = ACTIONS(481),
    [anon_sym_move] = ACTIONS(479),
    [anon_sym_COLON] = ACTIONS(479),
    [anon_sym_LBRACK] = ACTIONS(481),
    [anon_sym_RBRACK] = ACTIONS(481),
    [anon_sym_DOLLAR] = ACTIONS(479),
    [anon_sym_DOT] = ACTIONS(479),
    [aux_sym__turbofish_token1] = ACTIONS(481),
    [sym_number] = ACTIONS(481),
    [sym_string] = ACTIONS(481),
    [sym_char] = ACTIONS(481),
    [sym_lifetime] = ACTIONS(479),
    [anon_sym_true] = ACTIONS(479),
    [anon_sym_false] = ACTIONS(479),
    [sym_wildcard] = ACTIONS(479),
    [sym_metavariable] = ACTIONS(481),
    [sym_operator] = ACTIONS(479),
    [anon_sym_break] = ACTIONS(479),
    [anon_sym_continue] = ACTIONS(479),
    [anon_sym_crate] = ACTIONS(479),
    [anon_sym_else] = ACTIONS(479),
    [anon_sym_loop] = ACTIONS(479),
    [anon_sym_match] = ACTIONS(479),
    [anon_sym_ref] = ACTIONS(479),
    [anon_sym_return] = ACTIONS(479),
    [anon_sym_where] = ACTIONS(479),
    [anon_sym_while] = ACTIONS(479),
    [sym__capitals] = ACTIONS(479),
    [sym__capitalised] = ACTIONS(479),
    [anon_sym_bool] = ACTIONS(479),
    [anon_sym_char] = ACTIONS(479),
    [anon_sym_str] = ACTIONS(479),
    [anon_sym_isize] = ACTIONS(479),
    [anon_sym_usize] = ACTIONS(479),
    [aux_sym_primitive_type_token1] = ACTIONS(479),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(481),
  },
  [65] = {
    [sym_directive] = STATE(65),
    [sym__identifier] = ACTIONS(483),
    [anon_sym_POUND] = ACTIONS(485),
    [anon_sym_COLON_COLON] = ACTIONS(483),
    [anon_sym_SEMI] = ACTIONS(485),
    [anon_sym_pub] = ACTIONS(483),
    [anon_sym_use] = ACTIONS(483),
    [anon_sym_type] = ACTIONS(483),
    [anon_sym_const] = ACTIONS(483),
    [anon_sym_static] = ACTIONS(483),
    [anon_sym_COMMA] = ACTIONS(485),
    [anon_sym_struct] = ACTIONS(483),
    [anon_sym_enum] = ACTIONS(483),
    [anon_sym_impl] = ACTIONS(483),
    [anon_sym_trait] = ACTIONS(483),
    [anon_sym_mod] = ACTIONS(483),
    [anon_sym_unsafe] = ACTIONS(483),
    [anon_sym_async] = ACTIONS(483),
    [anon_sym_EQ] = ACTIONS(483),
    [anon_sym_fn] = ACTIONS(483),
    [anon_sym_LPAREN] = ACTIONS(485),
    [anon_sym_RPAREN] = ACTIONS(485),
    [anon_sym_as] = ACTIONS(483),
    [anon_sym_dyn] = ACTIONS(483),
    [anon_sym_mut] = ACTIONS(483),
    [anon_sym_LBRACE] = ACTIONS(485),
    [anon_sym_RBRACE] = ACTIONS(485),
    [anon_sym_agg] = ACTIONS(483),
    [anon_sym_in] = ACTIONS(483),
    [anon_sym_for] = ACTIONS(483),
    [anon_sym_if] = ACTIONS(483),
    [anon_sym_let] = ACTIONS(483),
    [anon_sym_PIPE] = ACTIONS(483),
    [anon_sym_PIPE_PIPE] = ACTIONS(485),
    [anon_sym_move] = ACTIONS(483),
    [anon_sym_COLON] = ACTIONS(483),
    [anon_sym_LBRACK] = ACTIONS(485),
    [anon_sym_RBRACK] = ACTIONS(485),
    [anon_sym_DOLLAR] = ACTIONS(483),
    [anon_sym_DOT] = ACTIONS(483),
    [aux_sym__turbofish_token1] = ACTIONS(485),
    [sym_number] = ACTIONS(485),
    [sym_string] = ACTIONS(485),
    [sym_char] = ACTIONS(485),
    [sym_lifetime] = ACTIONS(483),
    [anon_sym_true] = ACTIONS(483),
    [anon_sym_false] = ACTIONS(483),
    [sym_wildcard] = ACTIONS(483),
    [sym_metavariable] = ACTIONS(485),
    [sym_operator] = ACTIONS(483),
    [anon_sym_break] = ACTIONS(483),
    [anon_sym_continue] = ACTIONS(483),
    [anon_sym_crate] = ACTIONS(483),
    [anon_sym_else] = ACTIONS(483),
    [anon_sym_loop] = ACTIONS(483),
    [anon_sym_match] = ACTIONS(483),
    [anon_sym_ref] = ACTIONS(483),
    [anon_sym_return] = ACTIONS(483),
    [anon_sym_where] = ACTIONS(483),
    [anon_sym_while] = ACTIONS(483),
    [sym__capitals] = ACTIONS(483),
    [sym__capitalised] = ACTIONS(483),
    [anon_sym_bool] = ACTIONS(483),
    [anon_sym_char] = ACTIONS(483),
    [anon_sym_str] = ACTIONS(483),
    [anon_sym_isize] = ACTIONS(483),
    [anon_sym_usize] = ACTIONS(483),
    [aux_sym_primitive_type_token1] = ACTIONS(483),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(485),
  },
  [66] = {
    [sym_directive] = STATE(66),
    [sym__identifier] = ACTIONS(487),
    [anon_sym_POUND] = ACTIONS(489),
    [anon_sym_COLON_COLON] = ACTIONS(487),
    [anon_sym_SEMI] = ACTIONS(489),
    [anon_sym_pub] = ACTIONS(487),
    [anon_sym_use] = ACTIONS(487),
    [anon_sym_type] = ACTIONS(487),
    [anon_sym_const] = ACTIONS(487),
    [anon_sym_static] = ACTIONS(487),
    [anon_sym_COMMA] = ACTIONS(489),
    [anon_sym_struct] = ACTIONS(487),
    [anon_sym_enum] = ACTIONS(487),
    [anon_sym_impl] = ACTIONS(487),
    [anon_sym_trait] = ACTIONS(487),
    [anon_sym_mod] = ACTIONS(487),
    [anon_sym_unsafe] = ACTIONS(487),
    [anon_sym_async] = ACTIONS(487),
    [anon_sym_EQ] = ACTIONS(487),
    [anon_sym_fn] = ACTIONS(487),
    [anon_sym_LPAREN] = ACTIONS(489),
    [anon_sym_RPAREN] = ACTIONS(489),
    [anon_sym_as] = ACTIONS(487),
    [anon_sym_dyn] = ACTIONS(487),
    [anon_sym_mut] = ACTIONS(487),
    [anon_sym_LBRACE] = ACTIONS(489),
    [anon_sym_RBRACE] = ACTIONS(489),
    [anon_sym_agg] = ACTIONS(487),
    [anon_sym_in] = ACTIONS(487),
    [anon_sym_for] = ACTIONS(487),
    [anon_sym_if] = ACTIONS(487),
    [anon_sym_let] = ACTIONS(487),
    [anon_sym_PIPE] = ACTIONS(487),
    [anon_sym_PIPE_PIPE] = ACTIONS(489),
    [anon_sym_move] = ACTIONS(487),
    [anon_sym_COLON] = ACTIONS(487),
    [anon_sym_LBRACK] = ACTIONS(489),
    [anon_sym_RBRACK] = ACTIONS(489),
    [anon_sym_DOLLAR] = ACTIONS(487),
    [anon_sym_DOT] = ACTIONS(487),
    [aux_sym__turbofish_token1] = ACTIONS(489),
    [sym_number] = ACTIONS(489),
    [sym_string] = ACTIONS(489),
    [sym_char] = ACTIONS(489),
    [sym_lifetime] = ACTIONS(487),
    [anon_sym_true] = ACTIONS(487),
    [anon_sym_false] = ACTIONS(487),
    [sym_wildcard] = ACTIONS(487),
    [sym_metavariable] = ACTIONS(489),
    [sym_operator] = ACTIONS(487),
    [anon_sym_break] = ACTIONS(487),
    [anon_sym_continue] = ACTIONS(487),
    [anon_sym_crate] = ACTIONS(487),
    [anon_sym_else] = ACTIONS(487),
    [anon_sym_loop] = ACTIONS(487),
    [anon_sym_match] = ACTIONS(487),
    [anon_sym_ref] = ACTIONS(487),
    [anon_sym_return] = ACTIONS(487),
    [anon_sym_where] = ACTIONS(487),
    [anon_sym_while] = ACTIONS(487),
    [sym__capitals] = ACTIONS(487),
    [sym__capitalised] = ACTIONS(487),
    [anon_sym_bool] = ACTIONS(487),
    [anon_sym_char] = ACTIONS(487),
    [anon_sym_str] = ACTIONS(487),
    [anon_sym_isize] = ACTIONS(487),
    [anon_sym_usize] = ACTIONS(487),
    [aux_sym_primitive_type_token1] = ACTIONS(487),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(489),
  },
  [67] = {
    [sym_directive] = STATE(67),
    [sym__identifier] = ACTIONS(491),
    [anon_sym_POUND] = ACTIONS(493),
    [anon_sym_COLON_COLON] = ACTIONS(491),
    [anon_sym_SEMI] = ACTIONS(493),
    [anon_sym_pub] = ACTIONS(491),
    [anon_sym_use] = ACTIONS(491),
    [anon_sym_type] = ACTIONS(491),
    [anon_sym_const] = ACTIONS(491),
    [anon_sym_static] = ACTIONS(491),
    [anon_sym_COMMA] = ACTIONS(493),
    [anon_sym_struct] = ACTIONS(491),
    [anon_sym_enum] = ACTIONS(491),
    [anon_sym_impl] = ACTIONS(491),
    [anon_sym_trait] = ACTIONS(491),
    [anon_sym_mod] = ACTIONS(491),
    [anon_sym_unsafe] = ACTIONS(491),
    [anon_sym_async] = ACTIONS(491),
    [anon_sym_EQ] = ACTIONS(491),
    [anon_sym_fn] = ACTIONS(491),
    [anon_sym_LPAREN] = ACTIONS(493),
    [anon_sym_RPAREN] = ACTIONS(493),
    [anon_sym_as] = ACTIONS(491),
    [anon_sym_dyn] = ACTIONS(491),
    [anon_sym_mut] = ACTIONS(491),
    [anon_sym_LBRACE] = ACTIONS(493),
    [anon_sym_RBRACE] = ACTIONS(493),
    [anon_sym_agg] = ACTIONS(491),
    [anon_sym_in] = ACTIONS(491),
    [anon_sym_for] = ACTIONS(491),
    [anon_sym_if] = ACTIONS(491),
    [anon_sym_let] = ACTIONS(491),
    [anon_sym_PIPE] = ACTIONS(491),
    [anon_sym_PIPE_PIPE] = ACTIONS(493),
    [anon_sym_move] = ACTIONS(491),
    [anon_sym_COLON] = ACTIONS(491),
    [anon_sym_LBRACK] = ACTIONS(493),
    [anon_sym_RBRACK] = ACTIONS(493),
    [anon_sym_DOLLAR] = ACTIONS(491),
    [anon_sym_DOT] = ACTIONS(491),
    [aux_sym__turbofish_token1] = ACTIONS(493),
    [sym_number] = ACTIONS(493),
    [sym_string] = ACTIONS(493),
    [sym_char] = ACTIONS(493),
    [sym_lifetime] = ACTIONS(491),
    [anon_sym_true] = ACTIONS(491),
    [anon_sym_false] = ACTIONS(491),
    [sym_wildcard] = ACTIONS(491),
    [sym_metavariable] = ACTIONS(493),
    [sym_operator] = ACTIONS(491),
    [anon_sym_break] = ACTIONS(491),
    [anon_sym_continue] = ACTIONS(491),
    [anon_sym_crate] = ACTIONS(491),
    [anon_sym_else] = ACTIONS(491),
    [anon_sym_loop] = ACTIONS(491),
    [anon_sym_match] = ACTIONS(491),
    [anon_sym_ref] = ACTIONS(491),
    [anon_sym_return] = ACTIONS(491),
    [anon_sym_where] = ACTIONS(491),
    [anon_sym_while] = ACTIONS(491),
    [sym__capitals] = ACTIONS(491),
    [sym__capitalised] = ACTIONS(491),
    [anon_sym_bool] = ACTIONS(491),
    [anon_sym_char] = ACTIONS(491),
    [anon_sym_str] = ACTIONS(491),
    [anon_sym_isize] = ACTIONS(491),
    [anon_sym_usize] = ACTIONS(491),
    [aux_sym_primitive_type_token1] = ACTIONS(491),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(493),
  },
  [68] = {
    [sym_directive] = STATE(68),
    [sym__identifier] = ACTIONS(495),
    [anon_sym_POUND] = ACTIONS(497),
    [anon_sym_COLON_COLON] = ACTIONS(495),
    [anon_sym_SEMI] = ACTIONS(497),
    [anon_sym_pub] = ACTIONS(495),
    [anon_sym_use] = ACTIONS(495),
    [anon_sym_type] = ACTIONS(495),
    [anon_sym_const] = ACTIONS(495),
    [anon_sym_static] = ACTIONS(495),
    [anon_sym_COMMA] = ACTIONS(497),
    [anon_sym_struct] = ACTIONS(495),
    [anon_sym_enum] = ACTIONS(495),
    [anon_sym_impl] = ACTIONS(495),
    [anon_sym_trait] = ACTIONS(495),
    [anon_sym_mod] = ACTIONS(495),
    [anon_sym_unsafe] = ACTIONS(495),
    [anon_sym_async] = ACTIONS(495),
    [anon_sym_EQ] = ACTIONS(495),
    [anon_sym_fn] = ACTIONS(495),
    [anon_sym_LPAREN] = ACTIONS(497),
    [anon_sym_RPAREN] = ACTIONS(497),
    [anon_sym_as] = ACTIONS(495),
    [anon_sym_dyn] = ACTIONS(495),
    [anon_sym_mut] = ACTIONS(495),
    [anon_sym_LBRACE] = ACTIONS(497),
    [anon_sym_RBRACE] = ACTIONS(497),
    [anon_sym_agg] = ACTIONS(495),
    [anon_sym_in] = ACTIONS(495),
    [anon_sym_for] = ACTIONS(495),
    [anon_sym_if] = ACTIONS(495),
    [anon_sym_let] = ACTIONS(495),
    [anon_sym_PIPE] = ACTIONS(495),
    [anon_sym_PIPE_PIPE] = ACTIONS(497),
    [anon_sym_move] = ACTIONS(495),
    [anon_sym_COLON] = ACTIONS(495),
    [anon_sym_LBRACK] = ACTIONS(497),
    [anon_sym_RBRACK] = ACTIONS(497),
    [anon_sym_DOLLAR] = ACTIONS(495),
    [anon_sym_DOT] = ACTIONS(495),
    [aux_sym__turbofish_token1] = ACTIONS(497),
    [sym_number] = ACTIONS(497),
    [sym_string] = ACTIONS(497),
    [sym_char] = ACTIONS(497),
    [sym_lifetime] = ACTIONS(495),
    [anon_sym_true] = ACTIONS(495),
    [anon_sym_false] = ACTIONS(495),
    [sym_wildcard] = ACTIONS(495),
    [sym_metavariable] = ACTIONS(497),
    [sym_operator] = ACTIONS(495),
    [anon_sym_break] = ACTIONS(495),
    [anon_sym_continue] = ACTIONS(495),
    [anon_sym_crate] = ACTIONS(495),
    [anon_sym_else] = ACTIONS(495),
    [anon_sym_loop] = ACTIONS(495),
    [anon_sym_match] = ACTIONS(495),
    [anon_sym_ref] = ACTIONS(495),
    [anon_sym_return] = ACTIONS(495),
    [anon_sym_where] = ACTIONS(495),
    [anon_sym_while] = ACTIONS(495),
    [sym__capitals] = ACTIONS(495),
    [sym__capitalised] = ACTIONS(495),
    [anon_sym_bool] = ACTIONS(495),
    [anon_sym_char] = ACTIONS(495),
    [anon_sym_str] = ACTIONS(495),
    [anon_sym_isize] = ACTIONS(495),
    [anon_sym_usize] = ACTIONS(495),
    [aux_sym_primitive_type_token1] = ACTIONS(495),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(497),
  },
  [69] = {
    [sym_directive] = STATE(69),
    [sym__identifier] = ACTIONS(499),
    [anon_sym_POUND] = ACTIONS(501),
    [anon_sym_COLON_COLON] = ACTIONS(499),
    [anon_sym_SEMI] = ACTIONS(501),
    [anon_sym_pub] = ACTIONS(499),
    [anon_sym_use] = ACTIONS(499),
    [anon_sym_type] = ACTIONS(499),
    [anon_sym_const] = ACTIONS(499),
    [anon_sym_static] = ACTIONS(499),
    [anon_sym_COMMA] = ACTIONS(501),
    [anon_sym_struct] = ACTIONS(499),
    [anon_sym_enum] = ACTIONS(499),
    [anon_sym_impl] = ACTIONS(499),
    [anon_sym_trait] = ACTIONS(499),
    [anon_sym_mod] = ACTIONS(499),
    [anon_sym_unsafe] = ACTIONS(499),
    [anon_sym_async] = ACTIONS(499),
    [anon_sym_EQ] = ACTIONS(499),
    [anon_sym_fn] = ACTIONS(499),
    [anon_sym_LPAREN] = ACTIONS(501),
    [anon_sym_RPAREN] = ACTIONS(501),
    [anon_sym_as] = ACTIONS(499),
    [anon_sym_dyn] = ACTIONS(499),
    [anon_sym_mut] = ACTIONS(499),
    [anon_sym_LBRACE] = ACTIONS(501),
    [anon_sym_RBRACE] = ACTIONS(501),
    [anon_sym_agg] = ACTIONS(499),
    [anon_sym_in] = ACTIONS(499),
    [anon_sym_for] = ACTIONS(499),
    [anon_sym_if] = ACTIONS(499),
    [anon_sym_let] = ACTIONS(499),
    [anon_sym_PIPE] = ACTIONS(499),
    [anon_sym_PIPE_PIPE] = ACTIONS(501),
    [anon_sym_move] = ACTIONS(499),
    [anon_sym_COLON] = ACTIONS(499),
    [anon_sym_LBRACK] = ACTIONS(501),
    [anon_sym_RBRACK] = ACTIONS(501),
    [anon_sym_DOLLAR] = ACTIONS(499),
    [anon_sym_DOT] = ACTIONS(499),
    [aux_sym__turbofish_token1] = ACTIONS(501),
    [sym_number] = ACTIONS(501),
    [sym_string] = ACTIONS(501),
    [sym_char] = ACTIONS(501),
    [sym_lifetime] = ACTIONS(499),
    [anon_sym_true] = ACTIONS(499),
    [anon_sym_false] = ACTIONS(499),
    [sym_wildcard] = ACTIONS(499),
    [sym_metavariable] = ACTIONS(501),
    [sym_operator] = ACTIONS(499),
    [anon_sym_break] = ACTIONS(499),
    [anon_sym_continue] = ACTIONS(499),
    [anon_sym_crate] = ACTIONS(499),
    [anon_sym_else] = ACTIONS(499),
    [anon_sym_loop] = ACTIONS(499),
    [anon_sym_match] = ACTIONS(499),
    [anon_sym_ref] = ACTIONS(499),
    [anon_sym_return] = ACTIONS(499),
    [anon_sym_where] = ACTIONS(499),
    [anon_sym_while] = ACTIONS(499),
    [sym__capitals] = ACTIONS(499),
    [sym__capitalised] = ACTIONS(499),
    [anon_sym_bool] = ACTIONS(499),
    [anon_sym_char] = ACTIONS(499),
    [anon_sym_str] = ACTIONS(499),
    [anon_sym_isize] = ACTIONS(499),
    [anon_sym_usize] = ACTIONS(499),
    [aux_sym_primitive_type_token1] = ACTIONS(499),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(501),
  },
  [70] = {
    [sym_directive] = STATE(70),
    [sym__identifier] = ACTIONS(503),
    [anon_sym_POUND] = ACTIONS(505),
    [anon_sym_COLON_COLON] = ACTIONS(503),
    [anon_sym_SEMI] = ACTIONS(505),
    [anon_sym_pub] = ACTIONS(503),
    [anon_sym_use] = ACTIONS(503),
    [anon_sym_type] = ACTIONS(503),
    [anon_sym_const] = ACTIONS(503),
    [anon_sym_static] = ACTIONS(503),
    [anon_sym_COMMA] = ACTIONS(505),
    [anon_sym_struct] = ACTIONS(503),
    [anon_sym_enum] = ACTIONS(503),
    [anon_sym_impl] = ACTIONS(503),
    [anon_sym_trait] = ACTIONS(503),
    [anon_sym_mod] = ACTIONS(503),
    [anon_sym_unsafe] = ACTIONS(503),
    [anon_sym_async] = ACTIONS(503),
    [anon_sym_EQ] = ACTIONS(503),
    [anon_sym_fn] = ACTIONS(503),
    [anon_sym_LPAREN] = ACTIONS(505),
    [anon_sym_RPAREN] = ACTIONS(505),
    [anon_sym_as] = ACTIONS(503),
    [anon_sym_dyn] = ACTIONS(503),
    [anon_sym_mut] = ACTIONS(503),
    [anon_sym_LBRACE] = ACTIONS(505),
    [anon_sym_RBRACE] = ACTIONS(505),
    [anon_sym_agg] = ACTIONS(503),
    [anon_sym_in] = ACTIONS(503),
    [anon_sym_for] = ACTIONS(503),
    [anon_sym_if] = ACTIONS(503),
    [anon_sym_let] = ACTIONS(503),
    [anon_sym_PIPE] = ACTIONS(503),
    [anon_sym_PIPE_PIPE] = ACTIONS(505),
    [anon_sym_move] = ACTIONS(503),
    [anon_sym_COLON] = ACTIONS(503),
    [anon_sym_LBRACK] = ACTIONS(505),
    [anon_sym_RBRACK] = ACTIONS(505),
    [anon_sym_DOLLAR] = ACTIONS(503),
    [anon_sym_DOT] = ACTIONS(503),
    [aux_sym__turbofish_token1] = ACTIONS(505),
    [sym_number] = ACTIONS(505),
    [sym_string] = ACTIONS(505),
    [sym_char] = ACTIONS(505),
    [sym_lifetime] = ACTIONS(503),
    [anon_sym_true] = ACTIONS(503),
    [anon_sym_false] = ACTIONS(503),
    [sym_wildcard] = ACTIONS(503),
    [sym_metavariable] = ACTIONS(505),
    [sym_operator] = ACTIONS(503),
    [anon_sym_break] = ACTIONS(503),
    [anon_sym_continue] = ACTIONS(503),
    [anon_sym_crate] = ACTIONS(503),
    [anon_sym_else] = ACTIONS(503),
    [anon_sym_loop] = ACTIONS(503),
    [anon_sym_match] = ACTIONS(503),
    [anon_sym_ref] = ACTIONS(503),
    [anon_sym_return] = ACTIONS(503),
    [anon_sym_where] = ACTIONS(503),
    [anon_sym_while] = ACTIONS(503),
    [sym__capitals] = ACTIONS(503),
    [sym__capitalised] = ACTIONS(503),
    [anon_sym_bool] = ACTIONS(503),
    [anon_sym_char] = ACTIONS(503),
    [anon_sym_str] = ACTIONS(503),
    [anon_sym_isize] = ACTIONS(503),
    [anon_sym_usize] = ACTIONS(503),
    [aux_sym_primitive_type_token1] = ACTIONS(503),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(505),
  },
  [71] = {
    [sym_directive] = STATE(71),
    [sym__identifier] = ACTIONS(507),
    [anon_sym_POUND] = ACTIONS(509),
    [anon_sym_COLON_COLON] = ACTIONS(507),
    [anon_sym_SEMI] = ACTIONS(509),
    [anon_sym_pub] = ACTIONS(507),
    [anon_sym_use] = ACTIONS(507),
    [anon_sym_type] = ACTIONS(507),
    [anon_sym_const] = ACTIONS(507),
    [anon_sym_static] = ACTIONS(507),
    [anon_sym_COMMA] = ACTIONS(509),
    [anon_sym_struct] = ACTIONS(507),
    [anon_sym_enum] = ACTIONS(507),
    [anon_sym_impl] = ACTIONS(507),
    [anon_sym_trait] = ACTIONS(507),
    [anon_sym_mod] = ACTIONS(507),
    [anon_sym_unsafe] = ACTIONS(507),
    [anon_sym_async] = ACTIONS(507),
    [anon_sym_EQ] = ACTIONS(507),
    [anon_sym_fn] = ACTIONS(507),
    [anon_sym_LPAREN] = ACTIONS(509),
    [anon_sym_RPAREN] = ACTIONS(509),
    [anon_sym_as] = ACTIONS(507),
    [anon_sym_dyn] = ACTIONS(507),
    [anon_sym_mut] = ACTIONS(507),
    [anon_sym_LBRACE] = ACTIONS(509),
    [anon_sym_RBRACE] = ACTIONS(509),
    [anon_sym_agg] = ACTIONS(507),
    [anon_sym_in] = ACTIONS(507),
    [anon_sym_for] = ACTIONS(507),
    [anon_sym_if] = ACTIONS(507),
    [anon_sym_let] = ACTIONS(507),
    [anon_sym_PIPE] = ACTIONS(507),
    [anon_sym_PIPE_PIPE] = ACTIONS(509),
    [anon_sym_move] = ACTIONS(507),
    [anon_sym_COLON] = ACTIONS(507),
    [anon_sym_LBRACK] = ACTIONS(509),
    [anon_sym_RBRACK] = ACTIONS(509),
    [anon_sym_DOLLAR] = ACTIONS(507),
    [anon_sym_DOT] = ACTIONS(507),
    [aux_sym__turbofish_token1] = ACTIONS(509),
    [sym_number] = ACTIONS(509),
    [sym_string] = ACTIONS(509),
    [sym_char] = ACTIONS(509),
    [sym_lifetime] = ACTIONS(507),
    [anon_sym_true] = ACTIONS(507),
    [anon_sym_false] = ACTIONS(507),
    [sym_wildcard] = ACTIONS(507),
    [sym_metavariable] = ACTIONS(509),
    [sym_operator] = ACTIONS(507),
    [anon_sym_break] = ACTIONS(507),
    [anon_sym_continue] = ACTIONS(507),
    [anon_sym_crate] = ACTIONS(507),
    [anon_sym_else] = ACTIONS(507),
    [anon_sym_loop] = ACTIONS(507),
    [anon_sym_match] = ACTIONS(507),
    [anon_sym_ref] = ACTIONS(507),
    [anon_sym_return] = ACTIONS(507),
    [anon_sym_where] = ACTIONS(507),
    [anon_sym_while] = ACTIONS(507),
    [sym__capitals] = ACTIONS(507),
    [sym__capitalised] = ACTIONS(507),
    [anon_sym_bool] = ACTIONS(507),
    [anon_sym_char] = ACTIONS(507),
    [anon_sym_str] = ACTIONS(507),
    [anon_sym_isize] = ACTIONS(507),
    [anon_sym_usize] = ACTIONS(507),
    [aux_sym_primitive_type_token1] = ACTIONS(507),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(509),
  },
  [72] = {
    [sym_directive] = STATE(72),
    [sym__identifier] = ACTIONS(511),
    [anon_sym_POUND] = ACTIONS(513),
    [anon_sym_COLON_COLON] = ACTIONS(511),
    [anon_sym_SEMI] = ACTIONS(513),
    [anon_sym_pub] = ACTIONS(511),
    [anon_sym_use] = ACTIONS(511),
    [anon_sym_type] = ACTIONS(511),
    [anon_sym_const] = ACTIONS(511),
    [anon_sym_static] = ACTIONS(511),
    [anon_sym_COMMA] = ACTIONS(513),
    [anon_sym_struct] = ACTIONS(511),
    [anon_sym_enum] = ACTIONS(511),
    [anon_sym_impl] = ACTIONS(511),
    [anon_sym_trait] = ACTIONS(511),
    [anon_sym_mod] = ACTIONS(511),
    [anon_sym_unsafe] = ACTIONS(511),
    [anon_sym_async] = ACTIONS(511),
    [anon_sym_EQ] = ACTIONS(511),
    [anon_sym_fn] = ACTIONS(511),
    [anon_sym_LPAREN] = ACTIONS(513),
    [anon_sym_RPAREN] = ACTIONS(513),
    [anon_sym_as] = ACTIONS(511),
    [anon_sym_dyn] = ACTIONS(511),
    [anon_sym_mut] = ACTIONS(511),
    [anon_sym_LBRACE] = ACTIONS(513),
    [anon_sym_RBRACE] = ACTIONS(513),
    [anon_sym_agg] = ACTIONS(511),
    [anon_sym_in] = ACTIONS(511),
    [anon_sym_for] = ACTIONS(511),
    [anon_sym_if] = ACTIONS(511),
    [anon_sym_let] = ACTIONS(511),
    [anon_sym_PIPE] = ACTIONS(511),
    [anon_sym_PIPE_PIPE] = ACTIONS(513),
    [anon_sym_move] = ACTIONS(511),
    [anon_sym_COLON] = ACTIONS(511),
    [anon_sym_LBRACK] = ACTIONS(513),
    [anon_sym_RBRACK] = ACTIONS(513),
    [anon_sym_DOLLAR] = ACTIONS(511),
    [anon_sym_DOT] = ACTIONS(511),
    [aux_sym__turbofish_token1] = ACTIONS(513),
    [sym_number] = ACTIONS(513),
    [sym_string] = ACTIONS(513),
    [sym_char] = ACTIONS(513),
    [sym_lifetime] = ACTIONS(511),
    [anon_sym_true] = ACTIONS(511),
    [anon_sym_false] = ACTIONS(511),
    [sym_wildcard] = ACTIONS(511),
    [sym_metavariable] = ACTIONS(513),
    [sym_operator] = ACTIONS(511),
    [anon_sym_break] = ACTIONS(511),
    [anon_sym_continue] = ACTIONS(511),
    [anon_sym_crate] = ACTIONS(511),
    [anon_sym_else] = ACTIONS(511),
    [anon_sym_loop] = ACTIONS(511),
    [anon_sym_match] = ACTIONS(511),
    [anon_sym_ref] = ACTIONS(511),
    [anon_sym_return] = ACTIONS(511),
    [anon_sym_where] = ACTIONS(511),
    [anon_sym_while] = ACTIONS(511),
    [sym__capitals] = ACTIONS(511),
    [sym__capitalised] = ACTIONS(511),
    [anon_sym_bool] = ACTIONS(511),
    [anon_sym_char] = ACTIONS(511),
    [anon_sym_str] = ACTIONS(511),
    [anon_sym_isize] = ACTIONS(511),
    [anon_sym_usize] = ACTIONS(511),
    [aux_sym_primitive_type_token1] = ACTIONS(511),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(513),
  },
  [73] = {
    [sym_directive] = STATE(73),
    [sym__identifier] = ACTIONS(515),
    [anon_sym_POUND] = ACTIONS(517),
    [anon_sym_COLON_COLON] = ACTIONS(515),
    [anon_sym_SEMI] = ACTIONS(517),
    [anon_sym_pub] = ACTIONS(515),
    [anon_sym_use] = ACTIONS(515),
    [anon_sym_type] = ACTIONS(515),
    [anon_sym_const] = ACTIONS(515),
    [anon_sym_static] = ACTIONS(515),
    [anon_sym_COMMA] = ACTIONS(517),
    [anon_sym_struct] = ACTIONS(515),
    [anon_sym_enum] = ACTIONS(515),
    [anon_sym_impl] = ACTIONS(515),
    [anon_sym_trait] = ACTIONS(515),
    [anon_sym_mod] = ACTIONS(515),
    [anon_sym_unsafe] = ACTIONS(515),
    [anon_sym_async] = ACTIONS(515),
    [anon_sym_EQ] = ACTIONS(515),
    [anon_sym_fn] = ACTIONS(515),
    [anon_sym_LPAREN] = ACTIONS(517),
    [anon_sym_RPAREN] = ACTIONS(517),
    [anon_sym_as] = ACTIONS(515),
    [anon_sym_dyn] = ACTIONS(515),
    [anon_sym_mut] = ACTIONS(515),
    [anon_sym_LBRACE] = ACTIONS(517),
    [anon_sym_RBRACE] = ACTIONS(517),
    [anon_sym_agg] = ACTIONS(515),
    [anon_sym_in] = ACTIONS(515),
    [anon_sym_for] = ACTIONS(515),
    [anon_sym_if] = ACTIONS(515),
    [anon_sym_let] = ACTIONS(515),
    [anon_sym_PIPE] = ACTIONS(515),
    [anon_sym_PIPE_PIPE] = ACTIONS(517),
    [anon_sym_move] = ACTIONS(515),
    [anon_sym_COLON] = ACTIONS(515),
    [anon_sym_LBRACK] = ACTIONS(517),
    [anon_sym_RBRACK] = ACTIONS(517),
    [anon_sym_DOLLAR] = ACTIONS(515),
    [anon_sym_DOT] = ACTIONS(515),
    [aux_sym__turbofish_token1] = ACTIONS(517),
    [sym_number] = ACTIONS(517),
    [sym_string] = ACTIONS(517),
    [sym_char] = ACTIONS(517),
    [sym_lifetime] = ACTIONS(515),
    [anon_sym_true] = ACTIONS(515),
    [anon_sym_false] = ACTIONS(515),
    [sym_wildcard] = ACTIONS(515),
    [sym_metavariable] = ACTIONS(517),
    [sym_operator] = ACTIONS(515),
    [anon_sym_break] = ACTIONS(515),
    [anon_sym_continue] = ACTIONS(515),
    [anon_sym_crate] = ACTIONS(515),
    [anon_sym_else] = ACTIONS(515),
    [anon_sym_loop] = ACTIONS(515),
    [anon_sym_match] = ACTIONS(515),
    [anon_sym_ref] = ACTIONS(515),
    [anon_sym_return] = ACTIONS(515),
    [anon_sym_where] = ACTIONS(515),
    [anon_sym_while] = ACTIONS(515),
    [sym__capitals] = ACTIONS(515),
    [sym__capitalised] = ACTIONS(515),
    [anon_sym_bool] = ACTIONS(515),
    [anon_sym_char] = ACTIONS(515),
    [anon_sym_str] = ACTIONS(515),
    [anon_sym_isize] = ACTIONS(515),
    [anon_sym_usize] = ACTIONS(515),
    [aux_sym_primitive_type_token1] = ACTIONS(515),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(517),
  },
  [74] = {
    [sym_directive] = STATE(74),
    [sym__identifier] = ACTIONS(519),
    [anon_sym_POUND] = ACTIONS(521),
    [anon_sym_COLON_COLON] = ACTIONS(519),
    [anon_sym_SEMI] = ACTIONS(521),
    [anon_sym_pub] = ACTIONS(519),
    [anon_sym_use] = ACTIONS(519),
    [anon_sym_type] = ACTIONS(519),
    [anon_sym_const] = ACTIONS(519),
    [anon_sym_static] = ACTIONS(519),
    [anon_sym_COMMA] = ACTIONS(521),
    [anon_sym_struct] = ACTIONS(519),
    [anon_sym_enum] = ACTIONS(519),
    [anon_sym_impl] = ACTIONS(519),
    [anon_sym_trait] = ACTIONS(519),
    [anon_sym_mod] = ACTIONS(519),
    [anon_sym_unsafe] = ACTIONS(519),
    [anon_sym_async] = ACTIONS(519),
    [anon_sym_EQ] = ACTIONS(519),
    [anon_sym_fn] = ACTIONS(519),
    [anon_sym_LPAREN] = ACTIONS(521),
    [anon_sym_RPAREN] = ACTIONS(521),
    [anon_sym_as] = ACTIONS(519),
    [anon_sym_dyn] = ACTIONS(519),
    [anon_sym_mut] = ACTIONS(519),
    [anon_sym_LBRACE] = ACTIONS(521),
    [anon_sym_RBRACE] = ACTIONS(521),
    [anon_sym_agg] = ACTIONS(519),
    [anon_sym_in] = ACTIONS(519),
    [anon_sym_for] = ACTIONS(519),
    [anon_sym_if] = ACTIONS(519),
    [anon_sym_let] = ACTIONS(519),
    [anon_sym_PIPE] = ACTIONS(519),
    [anon_sym_PIPE_PIPE] = ACTIONS(521),
    [anon_sym_move] = ACTIONS(519),
    [anon_sym_COLON] = ACTIONS(519),
    [anon_sym_LBRACK] = ACTIONS(521),
    [anon_sym_RBRACK] = ACTIONS(521),
    [anon_sym_DOLLAR] = ACTIONS(519),
    [anon_sym_DOT] = ACTIONS(519),
    [aux_sym__turbofish_token1] = ACTIONS(521),
    [sym_number] = ACTIONS(521),
    [sym_string] = ACTIONS(521),
    [sym_char] = ACTIONS(521),
    [sym_lifetime] = ACTIONS(519),
    [anon_sym_true] = ACTIONS(519),
    [anon_sym_false] = ACTIONS(519),
    [sym_wildcard] = ACTIONS(519),
    [sym_metavariable] = ACTIONS(521),
    [sym_operator] = ACTIONS(519),
    [anon_sym_break] = ACTIONS(519),
    [anon_sym_continue] = ACTIONS(519),
    [anon_sym_crate] = ACTIONS(519),
    [anon_sym_else] = ACTIONS(519),
    [anon_sym_loop] = ACTIONS(519),
    [anon_sym_match] = ACTIONS(519),
    [anon_sym_ref] = ACTIONS(519),
    [anon_sym_return] = ACTIONS(519),
    [anon_sym_where] = ACTIONS(519),
    [anon_sym_while] = ACTIONS(519),
    [sym__capitals] = ACTIONS(519),
    [sym__capitalised] = ACTIONS(519),
    [anon_sym_bool] = ACTIONS(519),
    [anon_sym_char] = ACTIONS(519),
    [anon_sym_str] = ACTIONS(519),
    [anon_sym_isize] = ACTIONS(519),
    [anon_sym_usize] = ACTIONS(519),
    [aux_sym_primitive_type_token1] = ACTIONS(519),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(521),
  },
  [75] = {
    [sym_directive] = STATE(75),
    [sym__identifier] = ACTIONS(523),
    [anon_sym_POUND] = ACTIONS(525),
    [anon_sym_COLON_COLON] = ACTIONS(523),
    [anon_sym_SEMI] = ACTIONS(525),
    [anon_sym_pub] = ACTIONS(523),
    [anon_sym_use] = ACTIONS(523),
    [anon_sym_type] = ACTIONS(523),
    [anon_sym_const] = ACTIONS(523),
    [anon_sym_static] = ACTIONS(523),
    [anon_sym_COMMA] = ACTIONS(525),
    [anon_sym_struct] = ACTIONS(523),
    [anon_sym_enum] = ACTIONS(523),
    [anon_sym_impl] = ACTIONS(523),
    [anon_sym_trait] = ACTIONS(523),
    [anon_sym_mod] = ACTIONS(523),
    [anon_sym_unsafe] = ACTIONS(523),
    [anon_sym_async] = ACTIONS(523),
    [anon_sym_EQ] = ACTIONS(523),
    [anon_sym_fn] = ACTIONS(523),
    [anon_sym_LPAREN] = ACTIONS(525),
    [anon_sym_RPAREN] = ACTIONS(525),
    [anon_sym_as] = ACTIONS(523),
    [anon_sym_dyn] = ACTIONS(523),
    [anon_sym_mut] = ACTIONS(523),
    [anon_sym_LBRACE] = ACTIONS(525),
    [anon_sym_RBRACE] = ACTIONS(525),
    [anon_sym_agg] = ACTIONS(523),
    [anon_sym_in] = ACTIONS(523),
    [anon_sym_for] = ACTIONS(523),
    [anon_sym_if] = ACTIONS(523),
    [anon_sym_let] = ACTIONS(523),
    [anon_sym_PIPE] = ACTIONS(523),
    [anon_sym_PIPE_PIPE] = ACTIONS(525),
    [anon_sym_move] = ACTIONS(523),
    [anon_sym_COLON] = ACTIONS(523),
    [anon_sym_LBRACK] = ACTIONS(525),
    [anon_sym_RBRACK] = ACTIONS(525),
    [anon_sym_DOLLAR] = ACTIONS(523),
    [anon_sym_DOT] = ACTIONS(523),
    [aux_sym__turbofish_token1] = ACTIONS(525),
    [sym_number] = ACTIONS(525),
    [sym_string] = ACTIONS(525),
    [sym_char] = ACTIONS(525),
    [sym_lifetime] = ACTIONS(523),
    [anon_sym_true] = ACTIONS(523),
    [anon_sym_false] = ACTIONS(523),
    [sym_wildcard] = ACTIONS(523),
    [sym_metavariable] = ACTIONS(525),
    [sym_operator] = ACTIONS(523),
    [anon_sym_break] = ACTIONS(523),
    [anon_sym_continue] = ACTIONS(523),
    [anon_sym_crate] = ACTIONS(523),
    [anon_sym_else] = ACTIONS(523),
    [anon_sym_loop] = ACTIONS(523),
    [anon_sym_match] = ACTIONS(523),
    [anon_sym_ref] = ACTIONS(523),
    [anon_sym_return] = ACTIONS(523),
    [anon_sym_where] = ACTIONS(523),
    [anon_sym_while] = ACTIONS(523),
    [sym__capitals] = ACTIONS(523),
    [sym__capitalised] = ACTIONS(523),
    [anon_sym_bool] = ACTIONS(523),
    [anon_sym_char] = ACTIONS(523),
    [anon_sym_str] = ACTIONS(523),
    [anon_sym_isize] = ACTIONS(523),
    [anon_sym_usize] = ACTIONS(523),
    [aux_sym_primitive_type_token1] = ACTIONS(523),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(525),
  },
  [76] = {
    [sym_directive] = STATE(76),
    [sym__identifier] = ACTIONS(527),
    [anon_sym_POUND] = ACTIONS(529),
    [anon_sym_COLON_COLON] = ACTIONS(527),
    [anon_sym_SEMI] = ACTIONS(529),
    [anon_sym_pub] = ACTIONS(527),
    [anon_sym_use] = ACTIONS(527),
    [anon_sym_type] = ACTIONS(527),
    [anon_sym_const] = ACTIONS(527),
    [anon_sym_static] = ACTIONS(527),
    [anon_sym_COMMA] = ACTIONS(529),
    [anon_sym_struct] = ACTIONS(527),
    [anon_sym_enum] = ACTIONS(527),
    [anon_sym_impl] = ACTIONS(527),
    [anon_sym_trait] = ACTIONS(527),
    [anon_sym_mod] = ACTIONS(527),
    [anon_sym_unsafe] = ACTIONS(527),
    [anon_sym_async] = ACTIONS(527),
    [anon_sym_EQ] = ACTIONS(527),
    [anon_sym_fn] = ACTIONS(527),
    [anon_sym_LPAREN] = ACTIONS(529),
    [anon_sym_RPAREN] = ACTIONS(529),
    [anon_sym_as] = ACTIONS(527),
    [anon_sym_dyn] = ACTIONS(527),
    [anon_sym_mut] = ACTIONS(527),
    [anon_sym_LBRACE] = ACTIONS(529),
    [anon_sym_RBRACE] = ACTIONS(529),
    [anon_sym_agg] = ACTIONS(527),
    [anon_sym_in] = ACTIONS(527),
    [anon_sym_for] = ACTIONS(527),
    [anon_sym_if] = ACTIONS(527),
    [anon_sym_let] = ACTIONS(527),
    [anon_sym_PIPE] = ACTIONS(527),
    [anon_sym_PIPE_PIPE] = ACTIONS(529),
    [anon_sym_move] = ACTIONS(527),
    [anon_sym_COLON] = ACTIONS(527),
    [anon_sym_LBRACK] = ACTIONS(529),
    [anon_sym_RBRACK] = ACTIONS(529),
    [anon_sym_DOLLAR] = ACTIONS(527),
    [anon_sym_DOT] = ACTIONS(527),
    [aux_sym__turbofish_token1] = ACTIONS(529),
    [sym_number] = ACTIONS(529),
    [sym_string] = ACTIONS(529),
    [sym_char] = ACTIONS(529),
    [sym_lifetime] = ACTIONS(527),
    [anon_sym_true] = ACTIONS(527),
    [anon_sym_false] = ACTIONS(527),
    [sym_wildcard] = ACTIONS(527),
    [sym_metavariable] = ACTIONS(529),
    [sym_operator] = ACTIONS(527),
    [anon_sym_break] = ACTIONS(527),
    [anon_sym_continue] = ACTIONS(527),
    [anon_sym_crate] = ACTIONS(527),
    [anon_sym_else] = ACTIONS(527),
    [anon_sym_loop] = ACTIONS(527),
    [anon_sym_match] = ACTIONS(527),
    [anon_sym_ref] = ACTIONS(527),
    [anon_sym_return] = ACTIONS(527),
    [anon_sym_where] = ACTIONS(527),
    [anon_sym_while] = ACTIONS(527),
    [sym__capitals] = ACTIONS(527),
    [sym__capitalised] = ACTIONS(527),
    [anon_sym_bool] = ACTIONS(527),
    [anon_sym_char] = ACTIONS(527),
    [anon_sym_str] = ACTIONS(527),
    [anon_sym_isize] = ACTIONS(527),
    [anon_sym_usize] = ACTIONS(527),
    [aux_sym_primitive_type_token1] = ACTIONS(527),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(529),
  },
  [77] = {
    [sym_directive] = STATE(77),
    [sym__identifier] = ACTIONS(531),
    [anon_sym_POUND] = ACTIONS(533),
    [anon_sym_COLON_COLON] = ACTIONS(531),
    [anon_sym_SEMI] = ACTIONS(533),
    [anon_sym_pub] = ACTIONS(531),
    [anon_sym_use] = ACTIONS(531),
    [anon_sym_type] = ACTIONS(531),
    [anon_sym_const] = ACTIONS(531),
    [anon_sym_static] = ACTIONS(531),
    [anon_sym_COMMA] = ACTIONS(533),
    [anon_sym_struct] = ACTIONS(531),
    [anon_sym_enum] = ACTIONS(531),
    [anon_sym_impl] = ACTIONS(531),
    [anon_sym_trait] = ACTIONS(531),
    [anon_sym_mod] = ACTIONS(531),
    [anon_sym_unsafe] = ACTIONS(531),
    [anon_sym_async] = ACTIONS(531),
    [anon_sym_EQ] = ACTIONS(531),
    [anon_sym_fn] = ACTIONS(531),
    [anon_sym_LPAREN] = ACTIONS(533),
    [anon_sym_RPAREN] = ACTIONS(533),
    [anon_sym_as] = ACTIONS(531),
    [anon_sym_dyn] = ACTIONS(531),
    [anon_sym_mut] = ACTIONS(531),
    [anon_sym_LBRACE] = ACTIONS(533),
    [anon_sym_RBRACE] = ACTIONS(533),
    [anon_sym_agg] = ACTIONS(531),
    [anon_sym_in] = ACTIONS(531),
    [anon_sym_for] = ACTIONS(531),
    [anon_sym_if] = ACTIONS(531),
    [anon_sym_let] = ACTIONS(531),
    [anon_sym_PIPE] = ACTIONS(531),
    [anon_sym_PIPE_PIPE] = ACTIONS(533),
    [anon_sym_move] = ACTIONS(531),
    [anon_sym_COLON] = ACTIONS(531),
    [anon_sym_LBRACK] = ACTIONS(533),
    [anon_sym_RBRACK] = ACTIONS(533),
    [anon_sym_DOLLAR] = ACTIONS(531),
    [anon_sym_DOT] = ACTIONS(531),
    [aux_sym__turbofish_token1] = ACTIONS(533),
    [sym_number] = ACTIONS(533),
    [sym_string] = ACTIONS(533),
    [sym_char] = ACTIONS(533),
    [sym_lifetime] = ACTIONS(531),
    [anon_sym_true] = ACTIONS(531),
    [anon_sym_false] = ACTIONS(531),
    [sym_wildcard] = ACTIONS(531),
    [sym_metavariable] = ACTIONS(533),
    [sym_operator] = ACTIONS(531),
    [anon_sym_break] = ACTIONS(531),
    [anon_sym_continue] = ACTIONS(531),
    [anon_sym_crate] = ACTIONS(531),
    [anon_sym_else] = ACTIONS(531),
    [anon_sym_loop] = ACTIONS(531),
    [anon_sym_match] = ACTIONS(531),
    [anon_sym_ref] = ACTIONS(531),
    [anon_sym_return] = ACTIONS(531),
    [anon_sym_where] = ACTIONS(531),
    [anon_sym_while] = ACTIONS(531),
    [sym__capitals] = ACTIONS(531),
    [sym__capitalised] = ACTIONS(531),
    [anon_sym_bool] = ACTIONS(531),
    [anon_sym_char] = ACTIONS(531),
    [anon_sym_str] = ACTIONS(531),
    [anon_sym_isize] = ACTIONS(531),
    [anon_sym_usize] = ACTIONS(531),
    [aux_sym_primitive_type_token1] = ACTIONS(531),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(533),
  },
  [78] = {
    [sym_directive] = STATE(78),
    [sym__identifier] = ACTIONS(445),
    [anon_sym_POUND] = ACTIONS(447),
    [anon_sym_COLON_COLON] = ACTIONS(445),
    [anon_sym_SEMI] = ACTIONS(447),
    [anon_sym_pub] = ACTIONS(445),
    [anon_sym_use] = ACTIONS(445),
    [anon_sym_type] = ACTIONS(445),
    [anon_sym_const] = ACTIONS(445),
    [anon_sym_static] = ACTIONS(445),
    [anon_sym_COMMA] = ACTIONS(447),
    [anon_sym_struct] = ACTIONS(445),
    [anon_sym_enum] = ACTIONS(445),
    [anon_sym_impl] = ACTIONS(445),
    [anon_sym_trait] = ACTIONS(445),
    [anon_sym_mod] = ACTIONS(445),
    [anon_sym_unsafe] = ACTIONS(445),
    [anon_sym_async] = ACTIONS(445),
    [anon_sym_EQ] = ACTIONS(445),
    [anon_sym_fn] = ACTIONS(445),
    [anon_sym_LPAREN] = ACTIONS(447),
    [anon_sym_RPAREN] = ACTIONS(447),
    [anon_sym_as] = ACTIONS(445),
    [anon_sym_dyn] = ACTIONS(445),
    [anon_sym_mut] = ACTIONS(445),
    [anon_sym_LBRACE] = ACTIONS(447),
    [anon_sym_RBRACE] = ACTIONS(447),
    [anon_sym_agg] = ACTIONS(445),
    [anon_sym_in] = ACTIONS(445),
    [anon_sym_for] = ACTIONS(445),
    [anon_sym_if] = ACTIONS(445),
    [anon_sym_let] = ACTIONS(445),
    [anon_sym_PIPE] = ACTIONS(445),
    [anon_sym_PIPE_PIPE] = ACTIONS(447),
    [anon_sym_move] = ACTIONS(445),
    [anon_sym_COLON] = ACTIONS(445),
    [anon_sym_LBRACK] = ACTIONS(447),
    [anon_sym_RBRACK] = ACTIONS(447),
    [anon_sym_DOLLAR] = ACTIONS(445),
    [anon_sym_DOT] = ACTIONS(445),
    [aux_sym__turbofish_token1] = ACTIONS(447),
    [sym_number] = ACTIONS(447),
    [sym_string] = ACTIONS(447),
    [sym_char] = ACTIONS(447),
    [sym_lifetime] = ACTIONS(445),
    [anon_sym_true] = ACTIONS(445),
    [anon_sym_false] = ACTIONS(445),
    [sym_wildcard] = ACTIONS(445),
    [sym_metavariable] = ACTIONS(447),
    [sym_operator] = ACTIONS(445),
    [anon_sym_break] = ACTIONS(445),
    [anon_sym_continue] = ACTIONS(445),
    [anon_sym_crate] = ACTIONS(445),
    [anon_sym_else] = ACTIONS(445),
    [anon_sym_loop] = ACTIONS(445),
    [anon_sym_match] = ACTIONS(445),
    [anon_sym_ref] = ACTIONS(445),
    [anon_sym_return] = ACTIONS(445),
    [anon_sym_where] = ACTIONS(445),
    [anon_sym_while] = ACTIONS(445),
    [sym__capitals] = ACTIONS(445),
    [sym__capitalised] = ACTIONS(445),
    [anon_sym_bool] = ACTIONS(445),
    [anon_sym_char] = ACTIONS(445),
    [anon_sym_str] = ACTIONS(445),
    [anon_sym_isize] = ACTIONS(445),
    [anon_sym_usize] = ACTIONS(445),
    [aux_sym_primitive_type_token1] = ACTIONS(445),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(447),
  },
  [79] = {
    [sym_directive] = STATE(79),
    [sym__identifier] = ACTIONS(535),
    [anon_sym_POUND] = ACTIONS(537),
    [anon_sym_COLON_COLON] = ACTIONS(535),
    [anon_sym_SEMI] = ACTIONS(537),
    [anon_sym_pub] = ACTIONS(535),
    [anon_sym_use] = ACTIONS(535),
    [anon_sym_type] = ACTIONS(535),
    [anon_sym_const] = ACTIONS(535),
    [anon_sym_static] = ACTIONS(535),
    [anon_sym_COMMA] = ACTIONS(537),
    [anon_sym_struct] = ACTIONS(535),
    [anon_sym_enum] = ACTIONS(535),
    [anon_sym_impl] = ACTIONS(535),
    [anon_sym_trait] = ACTIONS(535),
    [anon_sym_mod] = ACTIONS(535),
    [anon_sym_unsafe] = ACTIONS(535),
    [anon_sym_async] = ACTIONS(535),
    [anon_sym_EQ] = ACTIONS(535),
    [anon_sym_fn] = ACTIONS(535),
    [anon_sym_LPAREN] = ACTIONS(537),
    [anon_sym_RPAREN] = ACTIONS(537),
    [anon_sym_as] = ACTIONS(535),
    [anon_sym_dyn] = ACTIONS(535),
    [anon_sym_mut] = ACTIONS(535),
    [anon_sym_LBRACE] = ACTIONS(537),
    [anon_sym_RBRACE] = ACTIONS(537),
    [anon_sym_agg] = ACTIONS(535),
    [anon_sym_in] = ACTIONS(535),
    [anon_sym_for] = ACTIONS(535),
    [anon_sym_if] = ACTIONS(535),
    [anon_sym_let] = ACTIONS(535),
    [anon_sym_PIPE] = ACTIONS(535),
    [anon_sym_PIPE_PIPE] = ACTIONS(537),
    [anon_sym_move] = ACTIONS(535),
    [anon_sym_COLON] = ACTIONS(535),
    [anon_sym_LBRACK] = ACTIONS(537),
    [anon_sym_RBRACK] = ACTIONS(537),
    [anon_sym_DOLLAR] = ACTIONS(535),
    [anon_sym_DOT] = ACTIONS(535),
    [aux_sym__turbofish_token1] = ACTIONS(537),
    [sym_number] = ACTIONS(537),
    [sym_string] = ACTIONS(537),
    [sym_char] = ACTIONS(537),
    [sym_lifetime] = ACTIONS(535),
    [anon_sym_true] = ACTIONS(535),
    [anon_sym_false] = ACTIONS(535),
    [sym_wildcard] = ACTIONS(535),
    [sym_metavariable] = ACTIONS(537),
    [sym_operator] = ACTIONS(535),
    [anon_sym_break] = ACTIONS(535),
    [anon_sym_continue] = ACTIONS(535),
    [anon_sym_crate] = ACTIONS(535),
    [anon_sym_else] = ACTIONS(535),
    [anon_sym_loop] = ACTIONS(535),
    [anon_sym_match] = ACTIONS(535),
    [anon_sym_ref] = ACTIONS(535),
    [anon_sym_return] = ACTIONS(535),
    [anon_sym_where] = ACTIONS(535),
    [anon_sym_while] = ACTIONS(535),
    [sym__capitals] = ACTIONS(535),
    [sym__capitalised] = ACTIONS(535),
    [anon_sym_bool] = ACTIONS(535),
    [anon_sym_char] = ACTIONS(535),
    [anon_sym_str] = ACTIONS(535),
    [anon_sym_isize] = ACTIONS(535),
    [anon_sym_usize] = ACTIONS(535),
    [aux_sym_primitive_type_token1] = ACTIONS(535),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(537),
  },
  [80] = {
    [sym_directive] = STATE(80),
    [sym__identifier] = ACTIONS(539),
    [anon_sym_POUND] = ACTIONS(541),
    [anon_sym_COLON_COLON] = ACTIONS(539),
    [anon_sym_SEMI] = ACTIONS(541),
    [anon_sym_pub] = ACTIONS(539),
    [anon_sym_use] = ACTIONS(539),
    [anon_sym_type] = ACTIONS(539),
    [anon_sym_const] = ACTIONS(539),
    [anon_sym_static] = ACTIONS(539),
    [anon_sym_COMMA] = ACTIONS(541),
    [anon_sym_struct] = ACTIONS(539),
    [anon_sym_enum] = ACTIONS(539),
    [anon_sym_impl] = ACTIONS(539),
    [anon_sym_trait] = ACTIONS(539),
    [anon_sym_mod] = ACTIONS(539),
    [anon_sym_unsafe] = ACTIONS(539),
    [anon_sym_async] = ACTIONS(539),
    [anon_sym_EQ] = ACTIONS(539),
    [anon_sym_fn] = ACTIONS(539),
    [anon_sym_LPAREN] = ACTIONS(541),
    [anon_sym_RPAREN] = ACTIONS(541),
    [anon_sym_as] = ACTIONS(539),
    [anon_sym_dyn] = ACTIONS(539),
    [anon_sym_mut] = ACTIONS(539),
    [anon_sym_LBRACE] = ACTIONS(541),
    [anon_sym_RBRACE] = ACTIONS(541),
    [anon_sym_agg] = ACTIONS(539),
    [anon_sym_in] = ACTIONS(539),
    [anon_sym_for] = ACTIONS(539),
    [anon_sym_if] = ACTIONS(539),
    [anon_sym_let] = ACTIONS(539),
    [anon_sym_PIPE] = ACTIONS(539),
    [anon_sym_PIPE_PIPE] = ACTIONS(541),
    [anon_sym_move] = ACTIONS(539),
    [anon_sym_COLON] = ACTIONS(539),
    [anon_sym_LBRACK] = ACTIONS(541),
    [anon_sym_RBRACK] = ACTIONS(541),
    [anon_sym_DOLLAR] = ACTIONS(539),
    [anon_sym_DOT] = ACTIONS(539),
    [aux_sym__turbofish_token1] = ACTIONS(541),
    [sym_number] = ACTIONS(541),
    [sym_string] = ACTIONS(541),
    [sym_char] = ACTIONS(541),
    [sym_lifetime] = ACTIONS(539),
    [anon_sym_true] = ACTIONS(539),
    [anon_sym_false] = ACTIONS(539),
    [sym_wildcard] = ACTIONS(539),
    [sym_metavariable] = ACTIONS(541),
    [sym_operator] = ACTIONS(539),
    [anon_sym_break] = ACTIONS(539),
    [anon_sym_continue] = ACTIONS(539),
    [anon_sym_crate] = ACTIONS(539),
    [anon_sym_else] = ACTIONS(539),
    [anon_sym_loop] = ACTIONS(539),
    [anon_sym_match] = ACTIONS(539),
    [anon_sym_ref] = ACTIONS(539),
    [anon_sym_return] = ACTIONS(539),
    [anon_sym_where] = ACTIONS(539),
    [anon_sym_while] = ACTIONS(539),
    [sym__capitals] = ACTIONS(539),
    [sym__capitalised] = ACTIONS(539),
    [anon_sym_bool] = ACTIONS(539),
    [anon_sym_char] = ACTIONS(539),
    [anon_sym_str] = ACTIONS(539),
    [anon_sym_isize] = ACTIONS(539),
    [anon_sym_usize] = ACTIONS(539),
    [aux_sym_primitive_type_token1] = ACTIONS(539),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(541),
  },
  [81] = {
    [sym_directive] = STATE(81),
    [sym__identifier] = ACTIONS(170),
    [anon_sym_POUND] = ACTIONS(166),
    [anon_sym_COLON_COLON] = ACTIONS(170),
    [anon_sym_SEMI] = ACTIONS(166),
    [anon_sym_pub] = ACTIONS(170),
    [anon_sym_use] = ACTIONS(170),
    [anon_sym_type] = ACTIONS(170),
    [anon_sym_const] = ACTIONS(170),
    [anon_sym_static] = ACTIONS(170),
    [anon_sym_COMMA] = ACTIONS(166),
    [anon_sym_struct] = ACTIONS(170),
    [anon_sym_enum] = ACTIONS(170),
    [anon_sym_impl] = ACTIONS(170),
    [anon_sym_trait] = ACTIONS(170),
    [anon_sym_mod] = ACTIONS(170),
    [anon_sym_unsafe] = ACTIONS(170),
    [anon_sym_async] = ACTIONS(170),
    [anon_sym_EQ] = ACTIONS(170),
    [anon_sym_fn] = ACTIONS(170),
    [anon_sym_LPAREN] = ACTIONS(166),
    [anon_sym_RPAREN] = ACTIONS(166),
    [anon_sym_as] = ACTIONS(170),
    [anon_sym_dyn] = ACTIONS(170),
    [anon_sym_mut] = ACTIONS(170),
    [anon_sym_LBRACE] = ACTIONS(166),
    [anon_sym_RBRACE] = ACTIONS(166),
    [anon_sym_agg] = ACTIONS(170),
    [anon_sym_in] = ACTIONS(170),
    [anon_sym_for] = ACTIONS(170),
    [anon_sym_if] = ACTIONS(170),
    [anon_sym_let] = ACTIONS(170),
    [anon_sym_PIPE] = ACTIONS(170),
    [anon_sym_PIPE_PIPE] = ACTIONS(166),
    [anon_sym_move] = ACTIONS(170),
    [anon_sym_COLON] = ACTIONS(170),
    [anon_sym_LBRACK] = ACTIONS(166),
    [anon_sym_RBRACK] = ACTIONS(166),
    [anon_sym_DOLLAR] = ACTIONS(170),
    [anon_sym_DOT] = ACTIONS(170),
    [aux_sym__turbofish_token1] = ACTIONS(166),
    [sym_number] = ACTIONS(166),
    [sym_string] = ACTIONS(166),
    [sym_char] = ACTIONS(166),
    [sym_lifetime] = ACTIONS(170),
    [anon_sym_true] = ACTIONS(170),
    [anon_sym_false] = ACTIONS(170),
    [sym_wildcard] = ACTIONS(170),
    [sym_metavariable] = ACTIONS(166),
    [sym_operator] = ACTIONS(170),
    [anon_sym_break] = ACTIONS(170),
    [anon_sym_continue] = ACTIONS(170),
    [anon_sym_crate] = ACTIONS(170),
    [anon_sym_else] = ACTIONS(170),
    [anon_sym_loop] = ACTIONS(170),
    [anon_sym_match] = ACTIONS(170),
    [anon_sym_ref] = ACTIONS(170),
    [anon_sym_return] = ACTIONS(170),
    [anon_sym_where] = ACTIONS(170),
    [anon_sym_while] = ACTIONS(170),
    [sym__capitals] = ACTIONS(170),
    [sym__capitalised] = ACTIONS(170),
    [anon_sym_bool] = ACTIONS(170),
    [anon_sym_char] = ACTIONS(170),
    [anon_sym_str] = ACTIONS(170),
    [anon_sym_isize] = ACTIONS(170),
    [anon_sym_usize] = ACTIONS(170),
    [aux_sym_primitive_type_token1] = ACTIONS(170),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(166),
  },
  [82] = {
    [sym_directive] = STATE(82),
    [sym__identifier] = ACTIONS(543),
    [anon_sym_POUND] = ACTIONS(545),
    [anon_sym_COLON_COLON] = ACTIONS(543),
    [anon_sym_SEMI] = ACTIONS(545),
    [anon_sym_pub] = ACTIONS(543),
    [anon_sym_use] = ACTIONS(543),
    [anon_sym_type] = ACTIONS(543),
    [anon_sym_const] = ACTIONS(543),
    [anon_sym_static] = ACTIONS(543),
    [anon_sym_COMMA] = ACTIONS(545),
    [anon_sym_struct] = ACTIONS(543),
    [anon_sym_enum] = ACTIONS(543),
    [anon_sym_impl] = ACTIONS(543),
    [anon_sym_trait] = ACTIONS(543),
    [anon_sym_mod] = ACTIONS(543),
    [anon_sym_unsafe] = ACTIONS(543),
    [anon_sym_async] = ACTIONS(543),
    [anon_sym_EQ] = ACTIONS(543),
    [anon_sym_fn] = ACTIONS(543),
    [anon_sym_LPAREN] = ACTIONS(545),
    [anon_sym_RPAREN] = ACTIONS(545),
    [anon_sym_as] = ACTIONS(543),
    [anon_sym_dyn] = ACTIONS(543),
    [anon_sym_mut] = ACTIONS(543),
    [anon_sym_LBRACE] = ACTIONS(545),
    [anon_sym_RBRACE] = ACTIONS(545),
    [anon_sym_agg] = ACTIONS(543),
    [anon_sym_in] = ACTIONS(543),
    [anon_sym_for] = ACTIONS(543),
    [anon_sym_if] = ACTIONS(543),
    [anon_sym_let] = ACTIONS(543),
    [anon_sym_PIPE] = ACTIONS(543),
    [anon_sym_PIPE_PIPE] = ACTIONS(545),
    [anon_sym_move] = ACTIONS(543),
    [anon_sym_COLON] = ACTIONS(543),
    [anon_sym_LBRACK] = ACTIONS(545),
    [anon_sym_RBRACK] = ACTIONS(545),
    [anon_sym_DOLLAR] = ACTIONS(543),
    [anon_sym_DOT] = ACTIONS(543),
    [aux_sym__turbofish_token1] = ACTIONS(545),
    [sym_number] = ACTIONS(545),
    [sym_string] = ACTIONS(545),
    [sym_char] = ACTIONS(545),
    [sym_lifetime] = ACTIONS(543),
    [anon_sym_true] = ACTIONS(543),
    [anon_sym_false] = ACTIONS(543),
    [sym_wildcard] = ACTIONS(543),
    [sym_metavariable] = ACTIONS(545),
    [sym_operator] = ACTIONS(543),
    [anon_sym_break] = ACTIONS(543),
    [anon_sym_continue] = ACTIONS(543),
    [anon_sym_crate] = ACTIONS(543),
    [anon_sym_else] = ACTIONS(543),
    [anon_sym_loop] = ACTIONS(543),
    [anon_sym_match] = ACTIONS(543),
    [anon_sym_ref] = ACTIONS(543),
    [anon_sym_return] = ACTIONS(543),
    [anon_sym_where] = ACTIONS(543),
    [anon_sym_while] = ACTIONS(543),
    [sym__capitals] = ACTIONS(543),
    [sym__capitalised] = ACTIONS(543),
    [anon_sym_bool] = ACTIONS(543),
    [anon_sym_char] = ACTIONS(543),
    [anon_sym_str] = ACTIONS(543),
    [anon_sym_isize] = ACTIONS(543),
    [anon_sym_usize] = ACTIONS(543),
    [aux_sym_primitive_type_token1] = ACTIONS(543),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(545),
  },
  [83] = {
    [sym_directive] = STATE(83),
    [sym__identifier] = ACTIONS(547),
    [anon_sym_COLON_COLON] = ACTIONS(547),
    [anon_sym_SEMI] = ACTIONS(549),
    [anon_sym_pub] = ACTIONS(547),
    [anon_sym_use] = ACTIONS(547),
    [anon_sym_type] = ACTIONS(547),
    [anon_sym_const] = ACTIONS(547),
    [anon_sym_static] = ACTIONS(547),
    [anon_sym_COMMA] = ACTIONS(549),
    [anon_sym_struct] = ACTIONS(547),
    [anon_sym_enum] = ACTIONS(547),
    [anon_sym_impl] = ACTIONS(547),
    [anon_sym_trait] = ACTIONS(547),
    [anon_sym_mod] = ACTIONS(547),
    [anon_sym_unsafe] = ACTIONS(547),
    [anon_sym_async] = ACTIONS(547),
    [anon_sym_EQ] = ACTIONS(547),
    [anon_sym_fn] = ACTIONS(547),
    [anon_sym_LPAREN] = ACTIONS(549),
    [anon_sym_RPAREN] = ACTIONS(549),
    [anon_sym_as] = ACTIONS(547),
    [anon_sym_dyn] = ACTIONS(547),
    [anon_sym_mut] = ACTIONS(547),
    [anon_sym_LBRACE] = ACTIONS(549),
    [anon_sym_in] = ACTIONS(547),
    [anon_sym_for] = ACTIONS(547),
    [anon_sym_if] = ACTIONS(547),
    [anon_sym_let] = ACTIONS(547),
    [anon_sym_PIPE] = ACTIONS(547),
    [anon_sym_PIPE_PIPE] = ACTIONS(549),
    [anon_sym_move] = ACTIONS(547),
    [anon_sym_COLON] = ACTIONS(547),
    [anon_sym_LBRACK] = ACTIONS(549),
    [anon_sym_DOT] = ACTIONS(547),
    [aux_sym__turbofish_token1] = ACTIONS(549),
    [sym_number] = ACTIONS(549),
    [sym_string] = ACTIONS(549),
    [sym_char] = ACTIONS(549),
    [sym_lifetime] = ACTIONS(547),
    [anon_sym_true] = ACTIONS(547),
    [anon_sym_false] = ACTIONS(547),
    [sym_wildcard] = ACTIONS(547),
    [sym_metavariable] = ACTIONS(549),
    [sym_operator] = ACTIONS(547),
    [anon_sym_break] = ACTIONS(547),
    [anon_sym_continue] = ACTIONS(547),
    [anon_sym_crate] = ACTIONS(547),
    [anon_sym_else] = ACTIONS(547),
    [anon_sym_loop] = ACTIONS(547),
    [anon_sym_match] = ACTIONS(547),
    [anon_sym_ref] = ACTIONS(547),
    [anon_sym_return] = ACTIONS(547),
    [anon_sym_where] = ACTIONS(547),
    [anon_sym_while] = ACTIONS(547),
    [sym__capitals] = ACTIONS(547),
    [sym__capitalised] = ACTIONS(547),
    [anon_sym_bool] = ACTIONS(547),
    [anon_sym_char] = ACTIONS(547),
    [anon_sym_str] = ACTIONS(547),
    [anon_sym_isize] = ACTIONS(547),
    [anon_sym_usize] = ACTIONS(547),
    [aux_sym_primitive_type_token1] = ACTIONS(547),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(549),
  },
  [84] = {
    [sym_directive] = STATE(84),
    [sym__identifier] = ACTIONS(551),
    [anon_sym_COLON_COLON] = ACTIONS(551),
    [anon_sym_SEMI] = ACTIONS(553),
    [anon_sym_pub] = ACTIONS(551),
    [anon_sym_use] = ACTIONS(551),
    [anon_sym_type] = ACTIONS(551),
    [anon_sym_const] = ACTIONS(551),
    [anon_sym_static] = ACTIONS(551),
    [anon_sym_COMMA] = ACTIONS(553),
    [anon_sym_struct] = ACTIONS(551),
    [anon_sym_enum] = ACTIONS(551),
    [anon_sym_impl] = ACTIONS(551),
    [anon_sym_trait] = ACTIONS(551),
    [anon_sym_mod] = ACTIONS(551),
    [anon_sym_unsafe] = ACTIONS(551),
    [anon_sym_async] = ACTIONS(551),
    [anon_sym_EQ] = ACTIONS(551),
    [anon_sym_fn] = ACTIONS(551),
    [anon_sym_LPAREN] = ACTIONS(553),
    [anon_sym_RPAREN] = ACTIONS(553),
    [anon_sym_as] = ACTIONS(551),
    [anon_sym_dyn] = ACTIONS(551),
    [anon_sym_mut] = ACTIONS(551),
    [anon_sym_LBRACE] = ACTIONS(553),
    [anon_sym_in] = ACTIONS(551),
    [anon_sym_for] = ACTIONS(551),
    [anon_sym_if] = ACTIONS(551),
    [anon_sym_let] = ACTIONS(551),
    [anon_sym_PIPE] = ACTIONS(551),
    [anon_sym_PIPE_PIPE] = ACTIONS(553),
    [anon_sym_move] = ACTIONS(551),
    [anon_sym_COLON] = ACTIONS(551),
    [anon_sym_LBRACK] = ACTIONS(553),
    [anon_sym_DOT] = ACTIONS(551),
    [aux_sym__turbofish_token1] = ACTIONS(553),
    [sym_number] = ACTIONS(553),
    [sym_string] = ACTIONS(553),
    [sym_char] = ACTIONS(553),
    [sym_lifetime] = ACTIONS(551),
    [anon_sym_true] = ACTIONS(551),
    [anon_sym_false] = ACTIONS(551),
    [sym_wildcard] = ACTIONS(551),
    [sym_metavariable] = ACTIONS(553),
    [sym_operator] = ACTIONS(551),
    [anon_sym_break] = ACTIONS(551),
    [anon_sym_continue] = ACTIONS(551),
    [anon_sym_crate] = ACTIONS(551),
    [anon_sym_else] = ACTIONS(551),
    [anon_sym_loop] = ACTIONS(551),
    [anon_sym_match] = ACTIONS(551),
    [anon_sym_ref] = ACTIONS(551),
    [anon_sym_return] = ACTIONS(551),
    [anon_sym_where] = ACTIONS(551),
    [anon_sym_while] = ACTIONS(551),
    [sym__capitals] = ACTIONS(551),
    [sym__capitalised] = ACTIONS(551),
    [anon_sym_bool] = ACTIONS(551),
    [anon_sym_char] = ACTIONS(551),
    [anon_sym_str] = ACTIONS(551),
    [anon_sym_isize] = ACTIONS(551),
    [anon_sym_usize] = ACTIONS(551),
    [aux_sym_primitive_type_token1] = ACTIONS(551),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(553),
  },
  [85] = {
    [sym_directive] = STATE(85),
    [sym__identifier] = ACTIONS(451),
    [anon_sym_COLON_COLON] = ACTIONS(451),
    [anon_sym_SEMI] = ACTIONS(453),
    [anon_sym_pub] = ACTIONS(451),
    [anon_sym_use] = ACTIONS(451),
    [anon_sym_type] = ACTIONS(451),
    [anon_sym_const] = ACTIONS(451),
    [anon_sym_static] = ACTIONS(451),
    [anon_sym_COMMA] = ACTIONS(453),
    [anon_sym_struct] = ACTIONS(451),
    [anon_sym_enum] = ACTIONS(451),
    [anon_sym_impl] = ACTIONS(451),
    [anon_sym_trait] = ACTIONS(451),
    [anon_sym_mod] = ACTIONS(451),
    [anon_sym_unsafe] = ACTIONS(451),
    [anon_sym_async] = ACTIONS(451),
    [anon_sym_EQ] = ACTIONS(451),
    [anon_sym_fn] = ACTIONS(451),
    [anon_sym_LPAREN] = ACTIONS(453),
    [anon_sym_RPAREN] = ACTIONS(453),
    [anon_sym_as] = ACTIONS(451),
    [anon_sym_dyn] = ACTIONS(451),
    [anon_sym_mut] = ACTIONS(451),
    [anon_sym_LBRACE] = ACTIONS(453),
    [anon_sym_in] = ACTIONS(451),
    [anon_sym_for] = ACTIONS(451),
    [anon_sym_if] = ACTIONS(451),
    [anon_sym_let] = ACTIONS(451),
    [anon_sym_PIPE] = ACTIONS(555),
    [anon_sym_PIPE_PIPE] = ACTIONS(453),
    [anon_sym_move] = ACTIONS(451),
    [anon_sym_COLON] = ACTIONS(451),
    [anon_sym_LBRACK] = ACTIONS(453),
    [anon_sym_DOT] = ACTIONS(451),
    [aux_sym__turbofish_token1] = ACTIONS(453),
    [sym_number] = ACTIONS(453),
    [sym_string] = ACTIONS(453),
    [sym_char] = ACTIONS(453),
    [sym_lifetime] = ACTIONS(451),
    [anon_sym_true] = ACTIONS(451),
    [anon_sym_false] = ACTIONS(451),
    [sym_wildcard] = ACTIONS(451),
    [sym_metavariable] = ACTIONS(453),
    [sym_operator] = ACTIONS(451),
    [anon_sym_break] = ACTIONS(451),
    [anon_sym_continue] = ACTIONS(451),
    [anon_sym_crate] = ACTIONS(451),
    [anon_sym_else] = ACTIONS(451),
    [anon_sym_loop] = ACTIONS(451),
    [anon_sym_match] = ACTIONS(451),
    [anon_sym_ref] = ACTIONS(451),
    [anon_sym_return] = ACTIONS(451),
    [anon_sym_where] = ACTIONS(451),
    [anon_sym_while] = ACTIONS(451),
    [sym__capitals] = ACTIONS(451),
    [sym__capitalised] = ACTIONS(451),
    [anon_sym_bool] = ACTIONS(451),
    [anon_sym_char] = ACTIONS(451),
    [anon_sym_str] = ACTIONS(451),
    [anon_sym_isize] = ACTIONS(451),
    [anon_sym_usize] = ACTIONS(451),
    [aux_sym_primitive_type_token1] = ACTIONS(451),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(453),
  },
  [86] = {
    [sym_directive] = STATE(86),
    [sym__identifier] = ACTIONS(557),
    [anon_sym_COLON_COLON] = ACTIONS(557),
    [anon_sym_SEMI] = ACTIONS(559),
    [anon_sym_pub] = ACTIONS(557),
    [anon_sym_use] = ACTIONS(557),
    [anon_sym_type] = ACTIONS(557),
    [anon_sym_const] = ACTIONS(557),
    [anon_sym_static] = ACTIONS(557),
    [anon_sym_COMMA] = ACTIONS(559),
    [anon_sym_struct] = ACTIONS(557),
    [anon_sym_enum] = ACTIONS(557),
    [anon_sym_impl] = ACTIONS(557),
    [anon_sym_trait] = ACTIONS(557),
    [anon_sym_mod] = ACTIONS(557),
    [anon_sym_unsafe] = ACTIONS(557),
    [anon_sym_async] = ACTIONS(557),
    [anon_sym_EQ] = ACTIONS(557),
    [anon_sym_fn] = ACTIONS(557),
    [anon_sym_LPAREN] = ACTIONS(559),
    [anon_sym_as] = ACTIONS(557),
    [anon_sym_dyn] = ACTIONS(557),
    [anon_sym_mut] = ACTIONS(557),
    [anon_sym_LBRACE] = ACTIONS(559),
    [anon_sym_in] = ACTIONS(557),
    [anon_sym_for] = ACTIONS(557),
    [anon_sym_if] = ACTIONS(557),
    [anon_sym_let] = ACTIONS(451),
    [anon_sym_PIPE] = ACTIONS(557),
    [anon_sym_PIPE_PIPE] = ACTIONS(559),
    [anon_sym_move] = ACTIONS(557),
    [anon_sym_COLON] = ACTIONS(557),
    [anon_sym_LBRACK] = ACTIONS(559),
    [anon_sym_DOT] = ACTIONS(557),
    [aux_sym__turbofish_token1] = ACTIONS(559),
    [sym_number] = ACTIONS(559),
    [sym_string] = ACTIONS(559),
    [sym_char] = ACTIONS(559),
    [sym_lifetime] = ACTIONS(557),
    [anon_sym_true] = ACTIONS(557),
    [anon_sym_false] = ACTIONS(557),
    [sym_wildcard] = ACTIONS(557),
    [sym_metavariable] = ACTIONS(559),
    [sym_operator] = ACTIONS(557),
    [anon_sym_break] = ACTIONS(557),
    [anon_sym_continue] = ACTIONS(557),
    [anon_sym_crate] = ACTIONS(557),
    [anon_sym_else] = ACTIONS(557),
    [anon_sym_loop] = ACTIONS(557),
    [anon_sym_match] = ACTIONS(557),
    [anon_sym_ref] = ACTIONS(557),
    [anon_sym_return] = ACTIONS(557),
    [anon_sym_where] = ACTIONS(557),
    [anon_sym_while] = ACTIONS(557),
    [sym__capitals] = ACTIONS(557),
    [sym__capitalised] = ACTIONS(557),
    [anon_sym_bool] = ACTIONS(557),
    [anon_sym_char] = ACTIONS(557),
    [anon_sym_str] = ACTIONS(557),
    [anon_sym_isize] = ACTIONS(557),
    [anon_sym_usize] = ACTIONS(557),
    [aux_sym_primitive_type_token1] = ACTIONS(557),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(559),
  },
  [87] = {
    [sym_directive] = STATE(87),
    [sym__identifier] = ACTIONS(561),
    [anon_sym_COLON_COLON] = ACTIONS(561),
    [anon_sym_SEMI] = ACTIONS(563),
    [anon_sym_pub] = ACTIONS(561),
    [anon_sym_use] = ACTIONS(561),
    [anon_sym_type] = ACTIONS(561),
    [anon_sym_const] = ACTIONS(561),
    [anon_sym_static] = ACTIONS(561),
    [anon_sym_COMMA] = ACTIONS(563),
    [anon_sym_struct] = ACTIONS(561),
    [anon_sym_enum] = ACTIONS(561),
    [anon_sym_impl] = ACTIONS(561),
    [anon_sym_trait] = ACTIONS(561),
    [anon_sym_mod] = ACTIONS(561),
    [anon_sym_unsafe] = ACTIONS(561),
    [anon_sym_async] = ACTIONS(561),
    [anon_sym_EQ] = ACTIONS(561),
    [anon_sym_fn] = ACTIONS(561),
    [anon_sym_LPAREN] = ACTIONS(563),
    [anon_sym_as] = ACTIONS(561),
    [anon_sym_dyn] = ACTIONS(561),
    [anon_sym_mut] = ACTIONS(561),
    [anon_sym_LBRACE] = ACTIONS(563),
    [anon_sym_in] = ACTIONS(561),
    [anon_sym_for] = ACTIONS(561),
    [anon_sym_if] = ACTIONS(561),
    [anon_sym_PIPE] = ACTIONS(561),
    [anon_sym_PIPE_PIPE] = ACTIONS(563),
    [anon_sym_move] = ACTIONS(561),
    [anon_sym_COLON] = ACTIONS(561),
    [anon_sym_LBRACK] = ACTIONS(563),
    [anon_sym_DOT] = ACTIONS(561),
    [aux_sym__turbofish_token1] = ACTIONS(563),
    [sym_number] = ACTIONS(563),
    [sym_string] = ACTIONS(563),
    [sym_char] = ACTIONS(563),
    [sym_lifetime] = ACTIONS(561),
    [anon_sym_true] = ACTIONS(561),
    [anon_sym_false] = ACTIONS(561),
    [sym_wildcard] = ACTIONS(561),
    [sym_metavariable] = ACTIONS(563),
    [sym_operator] = ACTIONS(561),
    [anon_sym_break] = ACTIONS(561),
    [anon_sym_continue] = ACTIONS(561),
    [anon_sym_crate] = ACTIONS(561),
    [anon_sym_else] = ACTIONS(561),
    [anon_sym_loop] = ACTIONS(561),
    [anon_sym_match] = ACTIONS(561),
    [anon_sym_ref] = ACTIONS(561),
    [anon_sym_return] = ACTIONS(561),
    [anon_sym_where] = ACTIONS(561),
    [anon_sym_while] = ACTIONS(561),
    [sym__capitals] = ACTIONS(561),
    [sym__capitalised] = ACTIONS(561),
    [anon_sym_bool] = ACTIONS(561),
    [anon_sym_char] = ACTIONS(561),
    [anon_sym_str] = ACTIONS(561),
    [anon_sym_isize] = ACTIONS(561),
    [anon_sym_usize] = ACTIONS(561),
    [aux_sym_primitive_type_token1] = ACTIONS(561),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(563),
  },
  [88] = {
    [sym_directive] = STATE(88),
    [sym__identifier] = ACTIONS(565),
    [anon_sym_COLON_COLON] = ACTIONS(565),
    [anon_sym_SEMI] = ACTIONS(567),
    [anon_sym_pub] = ACTIONS(565),
    [anon_sym_use] = ACTIONS(565),
    [anon_sym_type] = ACTIONS(565),
    [anon_sym_const] = ACTIONS(565),
    [anon_sym_static] = ACTIONS(565),
    [anon_sym_COMMA] = ACTIONS(567),
    [anon_sym_struct] = ACTIONS(565),
    [anon_sym_enum] = ACTIONS(565),
    [anon_sym_impl] = ACTIONS(565),
    [anon_sym_trait] = ACTIONS(565),
    [anon_sym_mod] = ACTIONS(565),
    [anon_sym_unsafe] = ACTIONS(565),
    [anon_sym_async] = ACTIONS(565),
    [anon_sym_EQ] = ACTIONS(565),
    [anon_sym_fn] = ACTIONS(565),
    [anon_sym_LPAREN] = ACTIONS(567),
    [anon_sym_as] = ACTIONS(565),
    [anon_sym_dyn] = ACTIONS(565),
    [anon_sym_mut] = ACTIONS(565),
    [anon_sym_LBRACE] = ACTIONS(567),
    [anon_sym_in] = ACTIONS(565),
    [anon_sym_for] = ACTIONS(565),
    [anon_sym_if] = ACTIONS(565),
    [anon_sym_PIPE] = ACTIONS(565),
    [anon_sym_PIPE_PIPE] = ACTIONS(567),
    [anon_sym_move] = ACTIONS(565),
    [anon_sym_COLON] = ACTIONS(565),
    [anon_sym_LBRACK] = ACTIONS(567),
    [anon_sym_DOT] = ACTIONS(565),
    [aux_sym__turbofish_token1] = ACTIONS(567),
    [sym_number] = ACTIONS(567),
    [sym_string] = ACTIONS(567),
    [sym_char] = ACTIONS(567),
    [sym_lifetime] = ACTIONS(565),
    [anon_sym_true] = ACTIONS(565),
    [anon_sym_false] = ACTIONS(565),
    [sym_wildcard] = ACTIONS(565),
    [sym_metavariable] = ACTIONS(567),
    [sym_operator] = ACTIONS(565),
    [anon_sym_break] = ACTIONS(565),
    [anon_sym_continue] = ACTIONS(565),
    [anon_sym_crate] = ACTIONS(565),
    [anon_sym_else] = ACTIONS(565),
    [anon_sym_loop] = ACTIONS(565),
    [anon_sym_match] = ACTIONS(565),
    [anon_sym_ref] = ACTIONS(565),
    [anon_sym_return] = ACTIONS(565),
    [anon_sym_where] = ACTIONS(565),
    [anon_sym_while] = ACTIONS(565),
    [sym__capitals] = ACTIONS(565),
    [sym__capitalised] = ACTIONS(565),
    [anon_sym_bool] = ACTIONS(565),
    [anon_sym_char] = ACTIONS(565),
    [anon_sym_str] = ACTIONS(565),
    [anon_sym_isize] = ACTIONS(565),
    [anon_sym_usize] = ACTIONS(565),
    [aux_sym_primitive_type_token1] = ACTIONS(565),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
    [sym_block_comment] = ACTIONS(7),
    [sym_raw_string] = ACTIONS(567),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(89), 1,
      sym_directive,
    ACTIONS(571), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_LBRACE,
      anon_sym_PIPE_PIPE,
      anon_sym_LBRACK,
      aux_sym__turbofish_token1,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(569), 49,
      anon_sym_COLON_COLON,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_EQ,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      anon_sym_in,
      anon_sym_for,
      anon_sym_if,
      anon_sym_PIPE,
      anon_sym_move,
      anon_sym_COLON,
      anon_sym_DOT,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym_operator,
      anon_sym_break,
      anon_sym_continue,
      anon_sym_crate,
      anon_sym_else,
      anon_sym_loop,
      anon_sym_match,
      anon_sym_ref,
      anon_sym_return,
      anon_sym_where,
      anon_sym_while,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [77] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(90), 1,
      sym_directive,
    ACTIONS(575), 10,
      sym_raw_string,
      anon_sym_LPAREN,
      anon_sym_LBRACE,
      anon_sym_PIPE_PIPE,
      anon_sym_LBRACK,
      aux_sym__turbofish_token1,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(573), 50,
      anon_sym_COLON_COLON,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_EQ,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      anon_sym_in,
      anon_sym_for,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      anon_sym_move,
      anon_sym_COLON,
      anon_sym_DOT,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym_operator,
      anon_sym_break,
      anon_sym_continue,
      anon_sym_crate,
      anon_sym_else,
      anon_sym_loop,
      anon_sym_match,
      anon_sym_ref,
      anon_sym_return,
      anon_sym_where,
      anon_sym_while,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [154] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(91), 1,
      sym_directive,
    ACTIONS(579), 10,
      sym_raw_string,
      anon_sym_LPAREN,
      anon_sym_LBRACE,
      anon_sym_PIPE_PIPE,
      anon_sym_LBRACK,
      aux_sym__turbofish_token1,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(577), 50,
      anon_sym_COLON_COLON,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_EQ,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      anon_sym_in,
      anon_sym_for,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      anon_sym_move,
      anon_sym_COLON,
      anon_sym_DOT,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym_operator,
      anon_sym_break,
      anon_sym_continue,
      anon_sym_crate,
      anon_sym_else,
      anon_sym_loop,
      anon_sym_match,
      anon_sym_ref,
      anon_sym_return,
      anon_sym_where,
      anon_sym_while,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [231] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(92), 1,
      sym_directive,
    ACTIONS(583), 10,
      sym_raw_string,
      anon_sym_LPAREN,
      anon_sym_LBRACE,
      anon_sym_PIPE_PIPE,
      anon_sym_LBRACK,
      aux_sym__turbofish_token1,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(581), 50,
      anon_sym_COLON_COLON,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_EQ,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      anon_sym_in,
      anon_sym_for,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      anon_sym_move,
      anon_sym_COLON,
      anon_sym_DOT,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym_operator,
      anon_sym_break,
      anon_sym_continue,
      anon_sym_crate,
      anon_sym_else,
      anon_sym_loop,
      anon_sym_match,
      anon_sym_ref,
      anon_sym_return,
      anon_sym_where,
      anon_sym_while,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [308] = 25,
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
      anon_sym_macro,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(19), 1,
      anon_sym_ascent_source,
    ACTIONS(21), 1,
      anon_sym_pub,
    ACTIONS(25), 1,
      anon_sym_const,
    ACTIONS(29), 1,
      anon_sym_fn,
    ACTIONS(33), 1,
      anon_sym_LBRACE,
    ACTIONS(585), 1,
      ts_builtin_sym_end,
    STATE(45), 1,
      sym__function_keyword,
    STATE(93), 1,
      sym_directive,
    STATE(94), 1,
      aux_sym_program_repeat1,
    STATE(215), 1,
      sym__clause,
    STATE(216), 1,
      aux_sym_source_definition_repeat1,
    STATE(241), 1,
      sym_heads,
    ACTIONS(31), 2,
      anon_sym_relation,
      anon_sym_lattice,
    STATE(154), 2,
      sym__value_item,
      sym__block_item,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    ACTIONS(23), 3,
      anon_sym_use,
      anon_sym_type,
      anon_sym_static,
    STATE(158), 6,
      sym_attribute,
      sym_macro_definition,
      sym_source_definition,
      sym_rust_item,
      sym_declaration,
      sym_rule,
    ACTIONS(27), 8,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
  [401] = 24,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(587), 1,
      ts_builtin_sym_end,
    ACTIONS(589), 1,
      sym__identifier,
    ACTIONS(592), 1,
      anon_sym_POUND,
    ACTIONS(595), 1,
      anon_sym_macro,
    ACTIONS(598), 1,
      anon_sym_COLON_COLON,
    ACTIONS(601), 1,
      anon_sym_ascent_source,
    ACTIONS(604), 1,
      anon_sym_pub,
    ACTIONS(610), 1,
      anon_sym_const,
    ACTIONS(616), 1,
      anon_sym_fn,
    ACTIONS(622), 1,
      anon_sym_LBRACE,
    STATE(45), 1,
      sym__function_keyword,
    STATE(215), 1,
      sym__clause,
    STATE(216), 1,
      aux_sym_source_definition_repeat1,
    STATE(241), 1,
      sym_heads,
    ACTIONS(619), 2,
      anon_sym_relation,
      anon_sym_lattice,
    STATE(94), 2,
      sym_directive,
      aux_sym_program_repeat1,
    STATE(154), 2,
      sym__value_item,
      sym__block_item,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    ACTIONS(607), 3,
      anon_sym_use,
      anon_sym_type,
      anon_sym_static,
    STATE(158), 6,
      sym_attribute,
      sym_macro_definition,
      sym_source_definition,
      sym_rust_item,
      sym_declaration,
      sym_rule,
    ACTIONS(613), 8,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
  [492] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(403), 1,
      sym__identifier,
    ACTIONS(411), 1,
      anon_sym_LPAREN,
    ACTIONS(413), 1,
      anon_sym_mut,
    ACTIONS(417), 1,
      anon_sym_LBRACK,
    ACTIONS(425), 1,
      sym_metavariable,
    ACTIONS(625), 1,
      anon_sym_PIPE,
    STATE(95), 1,
      sym_directive,
    STATE(98), 1,
      aux_sym_parameters_repeat1,
    STATE(134), 1,
      sym_boolean,
    STATE(136), 1,
      sym__operand,
    ACTIONS(423), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(409), 3,
      anon_sym_COMMA,
      anon_sym_AMP,
      anon_sym_COLON,
    ACTIONS(419), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    ACTIONS(421), 4,
      sym_lifetime,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
    ACTIONS(427), 6,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
    STATE(133), 7,
      sym_arguments,
      sym_array,
      sym_call,
      sym_macro_call,
      sym__literal,
      sym_variable,
      sym_primitive_type,
  [570] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(403), 1,
      sym__identifier,
    ACTIONS(411), 1,
      anon_sym_LPAREN,
    ACTIONS(413), 1,
      anon_sym_mut,
    ACTIONS(417), 1,
      anon_sym_LBRACK,
    ACTIONS(425), 1,
      sym_metavariable,
    ACTIONS(627), 1,
      anon_sym_PIPE,
    STATE(96), 1,
      sym_directive,
    STATE(98), 1,
      aux_sym_parameters_repeat1,
    STATE(134), 1,
      sym_boolean,
    STATE(136), 1,
      sym__operand,
    ACTIONS(423), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(409), 3,
      anon_sym_COMMA,
      anon_sym_AMP,
      anon_sym_COLON,
    ACTIONS(419), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    ACTIONS(421), 4,
      sym_lifetime,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
    ACTIONS(427), 6,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
    STATE(133), 7,
      sym_arguments,
      sym_array,
      sym_call,
      sym_macro_call,
      sym__literal,
      sym_variable,
      sym_primitive_type,
  [648] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(403), 1,
      sym__identifier,
    ACTIONS(411), 1,
      anon_sym_LPAREN,
    ACTIONS(413), 1,
      anon_sym_mut,
    ACTIONS(417), 1,
      anon_sym_LBRACK,
    ACTIONS(425), 1,
      sym_metavariable,
    ACTIONS(627), 1,
      anon_sym_PIPE,
    STATE(95), 1,
      aux_sym_parameters_repeat1,
    STATE(97), 1,
      sym_directive,
    STATE(134), 1,
      sym_boolean,
    STATE(136), 1,
      sym__operand,
    ACTIONS(423), 2,
      anon_sym_true,
      anon_sym_false,
    ACTIONS(409), 3,
      anon_sym_COMMA,
      anon_sym_AMP,
      anon_sym_COLON,
    ACTIONS(419), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    ACTIONS(421), 4,
      sym_lifetime,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
    ACTIONS(427), 6,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
    STATE(133), 7,
      sym_arguments,
      sym_array,
      sym_call,
      sym_macro_call,
      sym__literal,
      sym_variable,
      sym_primitive_type,
  [726] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(629), 1,
      sym__identifier,
    ACTIONS(635), 1,
      anon_sym_LPAREN,
    ACTIONS(638), 1,
      anon_sym_mut,
    ACTIONS(641), 1,
      anon_sym_PIPE,
    ACTIONS(643), 1,
      anon_sym_LBRACK,
    ACTIONS(655), 1,
      sym_metavariable,
    STATE(134), 1,
      sym_boolean,
    STATE(136), 1,
      sym__operand,
    ACTIONS(652), 2,
      anon_sym_true,
      anon_sym_false,
    STATE(98), 2,
      sym_directive,
      aux_sym_parameters_repeat1,
    ACTIONS(632), 3,
      anon_sym_COMMA,
      anon_sym_AMP,
      anon_sym_COLON,
    ACTIONS(646), 4,
      sym_raw_string,
      sym_number,
      sym_string,
      sym_char,
    ACTIONS(649), 4,
      sym_lifetime,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
    ACTIONS(658), 6,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
    STATE(133), 7,
      sym_arguments,
      sym_array,
      sym_call,
      sym_macro_call,
      sym__literal,
      sym_variable,
      sym_primitive_type,
  [802] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(99), 1,
      sym_directive,
    ACTIONS(481), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(479), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [851] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(100), 1,
      sym_directive,
    ACTIONS(477), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(475), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [900] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(101), 1,
      sym_directive,
    ACTIONS(533), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(531), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [949] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(102), 1,
      sym_directive,
    ACTIONS(493), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(491), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [998] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(103), 1,
      sym_directive,
    ACTIONS(525), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(523), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [1047] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(104), 1,
      sym_directive,
    ACTIONS(501), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(499), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [1096] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(105), 1,
      sym_directive,
    ACTIONS(465), 10,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_PIPE_PIPE,
    ACTIONS(463), 22,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE,
      sym__identifier,
  [1145] = 12,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(411), 1,
      anon_sym_LPAREN,
    ACTIONS(661), 1,
      anon_sym_BANG,
    ACTIONS(663), 1,
      anon_sym_COLON_COLON,
    ACTIONS(665), 1,
      aux_sym__turbofish_token1,
    STATE(106), 1,
      sym_directive,
    STATE(119), 1,
      sym_arguments,
    STATE(121), 1,
      sym__turbofish,
    ACTIONS(431), 9,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(429), 15,
      anon_sym_mut,
      anon_sym_COLON,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1204] = 14,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(667), 1,
      sym__identifier,
    ACTIONS(676), 1,
      anon_sym_LPAREN,
    ACTIONS(681), 1,
      anon_sym_LT,
    ACTIONS(684), 1,
      anon_sym_LBRACE,
    ACTIONS(687), 1,
      anon_sym_LBRACK,
    STATE(173), 1,
      sym__type_token,
    ACTIONS(679), 2,
      anon_sym_RPAREN,
      anon_sym_GT,
    STATE(107), 2,
      sym_directive,
      aux_sym_columns_repeat1,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(673), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(670), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1263] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(700), 1,
      anon_sym_GT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(108), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1323] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(706), 1,
      anon_sym_GT,
    STATE(109), 1,
      sym_directive,
    STATE(132), 1,
      aux_sym_columns_repeat1,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1383] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(708), 1,
      anon_sym_GT,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(110), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1443] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(111), 1,
      sym_directive,
    ACTIONS(493), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(491), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1485] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(112), 1,
      sym_directive,
    ACTIONS(481), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(479), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1527] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(710), 1,
      anon_sym_GT,
    STATE(110), 1,
      aux_sym_columns_repeat1,
    STATE(113), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1587] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(114), 1,
      sym_directive,
    ACTIONS(469), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(467), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1629] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(115), 1,
      sym_directive,
    ACTIONS(525), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(523), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1671] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(116), 1,
      sym_directive,
    ACTIONS(529), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(527), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1713] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(117), 1,
      sym_directive,
    ACTIONS(537), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(535), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1755] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(712), 1,
      anon_sym_GT,
    STATE(108), 1,
      aux_sym_columns_repeat1,
    STATE(118), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [1815] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(119), 1,
      sym_directive,
    ACTIONS(473), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(471), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1857] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(120), 1,
      sym_directive,
    ACTIONS(533), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(531), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1899] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(121), 1,
      sym_directive,
    ACTIONS(457), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(455), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1941] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(122), 1,
      sym_directive,
    ACTIONS(501), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(499), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [1983] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(519), 1,
      anon_sym_PIPE,
    STATE(123), 1,
      sym_directive,
    ACTIONS(521), 24,
      anon_sym_SEMI,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_COMMA,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_in,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [2025] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(714), 1,
      anon_sym_RPAREN,
    STATE(124), 1,
      sym_directive,
    STATE(137), 1,
      aux_sym_columns_repeat1,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2085] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(716), 1,
      anon_sym_RPAREN,
    STATE(125), 1,
      sym_directive,
    STATE(130), 1,
      aux_sym_columns_repeat1,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2145] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(126), 1,
      sym_directive,
    ACTIONS(465), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(463), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2187] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(535), 1,
      anon_sym_PIPE,
    STATE(127), 1,
      sym_directive,
    ACTIONS(537), 24,
      anon_sym_SEMI,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_COMMA,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_LBRACE,
      anon_sym_RBRACE,
      anon_sym_in,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [2229] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(718), 1,
      anon_sym_GT,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(128), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2289] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(129), 1,
      sym_directive,
    ACTIONS(497), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(495), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2331] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(720), 1,
      anon_sym_RPAREN,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(130), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2391] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(131), 1,
      sym_directive,
    ACTIONS(509), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(507), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2433] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(722), 1,
      anon_sym_GT,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(132), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2493] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(133), 1,
      sym_directive,
    ACTIONS(517), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(515), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2535] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(134), 1,
      sym_directive,
    ACTIONS(461), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(459), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2577] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(135), 1,
      sym_directive,
    ACTIONS(477), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(475), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2619] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(136), 1,
      sym_directive,
    ACTIONS(726), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(724), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2661] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(728), 1,
      anon_sym_RPAREN,
    STATE(107), 1,
      aux_sym_columns_repeat1,
    STATE(137), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2721] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(138), 1,
      sym_directive,
    ACTIONS(505), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(503), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2763] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(690), 1,
      sym__identifier,
    ACTIONS(696), 1,
      anon_sym_LPAREN,
    ACTIONS(698), 1,
      anon_sym_LT,
    ACTIONS(702), 1,
      anon_sym_LBRACE,
    ACTIONS(704), 1,
      anon_sym_LBRACK,
    ACTIONS(730), 1,
      anon_sym_GT,
    STATE(128), 1,
      aux_sym_columns_repeat1,
    STATE(139), 1,
      sym_directive,
    STATE(173), 1,
      sym__type_token,
    STATE(174), 3,
      sym_type_arguments,
      sym_array,
      sym_block,
    ACTIONS(694), 5,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
    ACTIONS(692), 9,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      sym_number,
      sym_lifetime,
  [2823] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(140), 1,
      sym_directive,
    ACTIONS(521), 11,
      sym_raw_string,
      anon_sym_COMMA,
      anon_sym_LPAREN,
      anon_sym_AMP,
      anon_sym_PIPE,
      anon_sym_COLON,
      anon_sym_LBRACK,
      sym_number,
      sym_string,
      sym_char,
      sym_metavariable,
    ACTIONS(519), 14,
      anon_sym_mut,
      sym_lifetime,
      anon_sym_true,
      anon_sym_false,
      sym_wildcard,
      sym__capitals,
      sym__capitalised,
      anon_sym_bool,
      anon_sym_char,
      anon_sym_str,
      anon_sym_isize,
      anon_sym_usize,
      aux_sym_primitive_type_token1,
      sym__identifier,
  [2865] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(736), 1,
      anon_sym_SEMI,
    STATE(141), 1,
      sym_directive,
    ACTIONS(732), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(734), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [2908] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(742), 1,
      anon_sym_SEMI,
    STATE(142), 1,
      sym_directive,
    ACTIONS(738), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(740), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [2951] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(143), 1,
      sym_directive,
    ACTIONS(744), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(746), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [2991] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(144), 1,
      sym_directive,
    ACTIONS(748), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(750), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3031] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(145), 1,
      sym_directive,
    ACTIONS(752), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(754), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3071] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(146), 1,
      sym_directive,
    ACTIONS(756), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(758), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3111] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(147), 1,
      sym_directive,
    ACTIONS(738), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(740), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3151] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(148), 1,
      sym_directive,
    ACTIONS(760), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(762), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3191] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(149), 1,
      sym_directive,
    ACTIONS(764), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(766), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3231] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(150), 1,
      sym_directive,
    ACTIONS(768), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(770), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3271] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(151), 1,
      sym_directive,
    ACTIONS(772), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(774), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3311] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(152), 1,
      sym_directive,
    ACTIONS(776), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(778), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3351] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(153), 1,
      sym_directive,
    ACTIONS(780), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(782), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3391] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(154), 1,
      sym_directive,
    ACTIONS(784), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(786), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3431] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(155), 1,
      sym_directive,
    ACTIONS(788), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(790), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3471] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(156), 1,
      sym_directive,
    ACTIONS(792), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(794), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3511] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(157), 1,
      sym_directive,
    ACTIONS(796), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(798), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3551] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(158), 1,
      sym_directive,
    ACTIONS(800), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(802), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3591] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(159), 1,
      sym_directive,
    ACTIONS(804), 4,
      ts_builtin_sym_end,
      anon_sym_POUND,
      anon_sym_COLON_COLON,
      anon_sym_LBRACE,
    ACTIONS(806), 19,
      anon_sym_macro,
      anon_sym_ascent_source,
      anon_sym_pub,
      anon_sym_use,
      anon_sym_type,
      anon_sym_const,
      anon_sym_static,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
      anon_sym_fn,
      anon_sym_relation,
      anon_sym_lattice,
      sym__identifier,
  [3631] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(810), 1,
      anon_sym_COLON_COLON,
    STATE(160), 1,
      sym_directive,
    ACTIONS(808), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(812), 14,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3671] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(161), 1,
      sym_directive,
    ACTIONS(463), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(465), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3709] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(162), 1,
      sym_directive,
    ACTIONS(814), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(816), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3747] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(163), 1,
      sym_directive,
    ACTIONS(818), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(820), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3785] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(822), 1,
      anon_sym_BANG,
    ACTIONS(824), 1,
      anon_sym_LPAREN,
    ACTIONS(826), 1,
      anon_sym_agg,
    ACTIONS(828), 1,
      anon_sym_for,
    ACTIONS(830), 1,
      anon_sym_if,
    ACTIONS(832), 1,
      anon_sym_let,
    STATE(164), 1,
      sym_directive,
    STATE(178), 1,
      sym__clause,
    STATE(195), 1,
      sym__body_item,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(255), 1,
      sym_body,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    STATE(206), 2,
      sym_condition,
      sym_binding,
    STATE(207), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [3849] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(165), 1,
      sym_directive,
    ACTIONS(834), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(836), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3887] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(166), 1,
      sym_directive,
    ACTIONS(838), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(840), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3925] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(167), 1,
      sym_directive,
    ACTIONS(479), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(481), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [3963] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(822), 1,
      anon_sym_BANG,
    ACTIONS(824), 1,
      anon_sym_LPAREN,
    ACTIONS(826), 1,
      anon_sym_agg,
    ACTIONS(828), 1,
      anon_sym_for,
    ACTIONS(830), 1,
      anon_sym_if,
    ACTIONS(832), 1,
      anon_sym_let,
    STATE(168), 1,
      sym_directive,
    STATE(178), 1,
      sym__clause,
    STATE(195), 1,
      sym__body_item,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(229), 1,
      sym_body,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    STATE(206), 2,
      sym_condition,
      sym_binding,
    STATE(207), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [4027] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(169), 1,
      sym_directive,
    ACTIONS(475), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(477), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [4065] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(822), 1,
      anon_sym_BANG,
    ACTIONS(824), 1,
      anon_sym_LPAREN,
    ACTIONS(826), 1,
      anon_sym_agg,
    ACTIONS(828), 1,
      anon_sym_for,
    ACTIONS(830), 1,
      anon_sym_if,
    ACTIONS(832), 1,
      anon_sym_let,
    STATE(170), 1,
      sym_directive,
    STATE(178), 1,
      sym__clause,
    STATE(195), 1,
      sym__body_item,
    STATE(217), 1,
      sym_body,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    STATE(206), 2,
      sym_condition,
      sym_binding,
    STATE(207), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [4129] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(171), 1,
      sym_directive,
    ACTIONS(531), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(533), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [4167] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(172), 1,
      sym_directive,
    ACTIONS(842), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(844), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [4205] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(173), 1,
      sym_directive,
    ACTIONS(846), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(848), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [4243] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(174), 1,
      sym_directive,
    ACTIONS(850), 6,
      anon_sym_const,
      anon_sym_fn,
      anon_sym_as,
      anon_sym_dyn,
      anon_sym_mut,
      sym__identifier,
    ACTIONS(852), 15,
      anon_sym_COLON_COLON,
      anon_sym_COMMA,
      anon_sym_EQ,
      anon_sym_LPAREN,
      anon_sym_RPAREN,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_AMP,
      anon_sym_STAR,
      anon_sym_PLUS,
      anon_sym_DASH_GT,
      anon_sym_LBRACE,
      anon_sym_LBRACK,
      sym_number,
      sym_lifetime,
  [4281] = 18,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(11), 1,
      sym__identifier,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(822), 1,
      anon_sym_BANG,
    ACTIONS(824), 1,
      anon_sym_LPAREN,
    ACTIONS(826), 1,
      anon_sym_agg,
    ACTIONS(828), 1,
      anon_sym_for,
    ACTIONS(830), 1,
      anon_sym_if,
    ACTIONS(832), 1,
      anon_sym_let,
    STATE(175), 1,
      sym_directive,
    STATE(178), 1,
      sym__clause,
    STATE(208), 1,
      sym__body_item,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
    STATE(206), 2,
      sym_condition,
      sym_binding,
    STATE(207), 5,
      sym_negation,
      sym_aggregation,
      sym_generator,
      sym__condition,
      sym_disjunction,
  [4342] = 12,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(856), 1,
      anon_sym_const,
    ACTIONS(860), 1,
      anon_sym_fn,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    STATE(45), 1,
      sym__function_keyword,
    STATE(176), 1,
      sym_directive,
    STATE(177), 1,
      sym_arguments,
    STATE(159), 2,
      sym__value_item,
      sym__block_item,
    ACTIONS(854), 3,
      anon_sym_use,
      anon_sym_type,
      anon_sym_static,
    ACTIONS(858), 8,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
  [4389] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(856), 1,
      anon_sym_const,
    ACTIONS(860), 1,
      anon_sym_fn,
    STATE(45), 1,
      sym__function_keyword,
    STATE(177), 1,
      sym_directive,
    STATE(151), 2,
      sym__value_item,
      sym__block_item,
    ACTIONS(854), 3,
      anon_sym_use,
      anon_sym_type,
      anon_sym_static,
    ACTIONS(858), 8,
      anon_sym_struct,
      anon_sym_enum,
      anon_sym_impl,
      anon_sym_trait,
      anon_sym_mod,
      anon_sym_unsafe,
      anon_sym_async,
      anon_sym_extern,
  [4430] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(866), 1,
      anon_sym_if,
    ACTIONS(868), 1,
      anon_sym_let,
    ACTIONS(870), 1,
      anon_sym_PIPE,
    STATE(178), 1,
      sym_directive,
    STATE(199), 1,
      sym__condition,
    STATE(206), 2,
      sym_condition,
      sym_binding,
    ACTIONS(864), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [4465] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(874), 1,
      anon_sym_PIPE,
    STATE(179), 1,
      sym_directive,
    ACTIONS(872), 8,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [4491] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(878), 1,
      anon_sym_PIPE,
    STATE(180), 1,
      sym_directive,
    ACTIONS(876), 8,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [4517] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(882), 1,
      anon_sym_PIPE,
    STATE(181), 1,
      sym_directive,
    ACTIONS(880), 8,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [4543] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(886), 1,
      anon_sym_PIPE,
    STATE(182), 1,
      sym_directive,
    ACTIONS(884), 8,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
      anon_sym_if,
      anon_sym_let,
      anon_sym_PIPE_PIPE,
  [4569] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    ACTIONS(888), 1,
      anon_sym_LPAREN,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    STATE(179), 1,
      sym__macro_arguments,
    STATE(183), 1,
      sym_directive,
    STATE(102), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4599] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    ACTIONS(888), 1,
      anon_sym_LPAREN,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    STATE(142), 1,
      sym__macro_arguments,
    STATE(184), 1,
      sym_directive,
    STATE(102), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4629] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(417), 1,
      anon_sym_LBRACK,
    ACTIONS(892), 1,
      anon_sym_LPAREN,
    ACTIONS(894), 1,
      anon_sym_LBRACE,
    STATE(114), 1,
      sym__macro_arguments,
    STATE(185), 1,
      sym_directive,
    STATE(111), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4659] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    ACTIONS(888), 1,
      anon_sym_LPAREN,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    STATE(141), 1,
      sym__macro_arguments,
    STATE(186), 1,
      sym_directive,
    STATE(102), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4689] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(896), 1,
      sym__identifier,
    ACTIONS(898), 1,
      anon_sym_RBRACE,
    STATE(187), 1,
      sym_directive,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(227), 1,
      sym__clause,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
  [4721] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(100), 1,
      anon_sym_LBRACE,
    ACTIONS(106), 1,
      anon_sym_LBRACK,
    ACTIONS(900), 1,
      anon_sym_LPAREN,
    STATE(61), 1,
      sym__macro_arguments,
    STATE(188), 1,
      sym_directive,
    STATE(67), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4751] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(896), 1,
      sym__identifier,
    ACTIONS(902), 1,
      anon_sym_RBRACE,
    STATE(189), 1,
      sym_directive,
    STATE(214), 1,
      sym__clause,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
  [4783] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(896), 1,
      sym__identifier,
    ACTIONS(904), 1,
      anon_sym_RBRACE,
    STATE(190), 1,
      sym_directive,
    STATE(214), 1,
      sym__clause,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
  [4815] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    ACTIONS(888), 1,
      anon_sym_LPAREN,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    STATE(180), 1,
      sym__macro_arguments,
    STATE(191), 1,
      sym_directive,
    STATE(102), 3,
      sym_array,
      sym_block,
      sym__token_tree,
  [4845] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(908), 1,
      anon_sym_COMMA,
    ACTIONS(910), 1,
      anon_sym_PIPE,
    STATE(192), 1,
      sym_directive,
    STATE(194), 1,
      aux_sym_body_repeat1,
    ACTIONS(906), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [4872] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(896), 1,
      sym__identifier,
    STATE(193), 1,
      sym_directive,
    STATE(214), 1,
      sym__clause,
    STATE(226), 1,
      aux_sym_source_definition_repeat1,
    STATE(181), 2,
      sym__macro_clause,
      sym_atom,
  [4901] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(914), 1,
      anon_sym_COMMA,
    ACTIONS(917), 1,
      anon_sym_PIPE,
    STATE(194), 2,
      sym_directive,
      aux_sym_body_repeat1,
    ACTIONS(912), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [4926] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(908), 1,
      anon_sym_COMMA,
    ACTIONS(921), 1,
      anon_sym_PIPE,
    STATE(192), 1,
      aux_sym_body_repeat1,
    STATE(195), 1,
      sym_directive,
    ACTIONS(919), 3,
      anon_sym_SEMI,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [4953] = 10,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    ACTIONS(923), 1,
      sym__identifier,
    STATE(196), 1,
      sym_directive,
    STATE(228), 1,
      aux_sym_source_definition_repeat1,
    STATE(235), 1,
      sym__aggregator,
    STATE(263), 1,
      sym_arguments,
  [4984] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(927), 1,
      anon_sym_PIPE,
    STATE(197), 1,
      sym_directive,
    ACTIONS(925), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5006] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(931), 1,
      anon_sym_PIPE,
    STATE(198), 1,
      sym_directive,
    ACTIONS(929), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5028] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(935), 1,
      anon_sym_PIPE,
    STATE(199), 1,
      sym_directive,
    ACTIONS(933), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5050] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(939), 1,
      anon_sym_PIPE,
    STATE(200), 1,
      sym_directive,
    ACTIONS(937), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5072] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(943), 1,
      anon_sym_PIPE,
    STATE(201), 1,
      sym_directive,
    ACTIONS(941), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5094] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(947), 1,
      anon_sym_PIPE,
    STATE(202), 1,
      sym_directive,
    ACTIONS(945), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5116] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(951), 1,
      anon_sym_PIPE,
    STATE(203), 1,
      sym_directive,
    ACTIONS(949), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5138] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(955), 1,
      anon_sym_PIPE,
    STATE(204), 1,
      sym_directive,
    ACTIONS(953), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5160] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(959), 1,
      anon_sym_COMMA,
    STATE(205), 2,
      sym_directive,
      aux_sym_heads_repeat1,
    ACTIONS(957), 3,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
  [5182] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(964), 1,
      anon_sym_PIPE,
    STATE(206), 1,
      sym_directive,
    ACTIONS(962), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5204] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(870), 1,
      anon_sym_PIPE,
    STATE(207), 1,
      sym_directive,
    ACTIONS(864), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5226] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(917), 1,
      anon_sym_PIPE,
    STATE(208), 1,
      sym_directive,
    ACTIONS(912), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5248] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(968), 1,
      anon_sym_PIPE,
    STATE(209), 1,
      sym_directive,
    ACTIONS(966), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5270] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(972), 1,
      anon_sym_PIPE,
    STATE(210), 1,
      sym_directive,
    ACTIONS(970), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5292] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(449), 1,
      aux_sym__turbofish_token1,
    ACTIONS(974), 1,
      anon_sym_COLON_COLON,
    ACTIONS(976), 1,
      anon_sym_LPAREN,
    STATE(211), 1,
      sym_directive,
    STATE(252), 1,
      sym__turbofish,
  [5317] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(978), 1,
      anon_sym_RPAREN,
    ACTIONS(980), 1,
      anon_sym_PIPE,
    ACTIONS(982), 1,
      anon_sym_PIPE_PIPE,
    STATE(212), 1,
      sym_directive,
    STATE(221), 1,
      aux_sym_disjunction_repeat1,
  [5342] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    ACTIONS(984), 1,
      anon_sym_BANG,
    ACTIONS(986), 1,
      anon_sym_COLON_COLON,
    STATE(182), 1,
      sym_arguments,
    STATE(213), 1,
      sym_directive,
  [5367] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(214), 1,
      sym_directive,
    ACTIONS(957), 4,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_LT_DASH_DASH,
      anon_sym_RBRACE,
  [5386] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(990), 1,
      anon_sym_COMMA,
    STATE(215), 1,
      sym_directive,
    STATE(219), 1,
      aux_sym_heads_repeat1,
    ACTIONS(988), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [5409] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(992), 1,
      sym__identifier,
    ACTIONS(994), 1,
      anon_sym_ascent_source,
    STATE(216), 1,
      sym_directive,
    STATE(220), 1,
      aux_sym_source_definition_repeat1,
  [5434] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(980), 1,
      anon_sym_PIPE,
    ACTIONS(982), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(996), 1,
      anon_sym_RPAREN,
    STATE(212), 1,
      aux_sym_disjunction_repeat1,
    STATE(217), 1,
      sym_directive,
  [5459] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(449), 1,
      aux_sym__turbofish_token1,
    ACTIONS(974), 1,
      anon_sym_COLON_COLON,
    ACTIONS(998), 1,
      anon_sym_LPAREN,
    STATE(218), 1,
      sym_directive,
    STATE(254), 1,
      sym__turbofish,
  [5484] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(990), 1,
      anon_sym_COMMA,
    STATE(205), 1,
      aux_sym_heads_repeat1,
    STATE(219), 1,
      sym_directive,
    ACTIONS(1000), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [5507] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1002), 1,
      sym__identifier,
    ACTIONS(1005), 1,
      anon_sym_COLON_COLON,
    ACTIONS(1008), 1,
      anon_sym_ascent_source,
    STATE(220), 2,
      sym_directive,
      aux_sym_source_definition_repeat1,
  [5530] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1010), 1,
      anon_sym_RPAREN,
    ACTIONS(1012), 1,
      anon_sym_PIPE,
    ACTIONS(1015), 1,
      anon_sym_PIPE_PIPE,
    STATE(221), 2,
      sym_directive,
      aux_sym_disjunction_repeat1,
  [5553] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    ACTIONS(1018), 1,
      anon_sym_BANG,
    STATE(143), 1,
      sym_array,
    STATE(222), 1,
      sym_directive,
  [5575] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1022), 1,
      anon_sym_COLON_COLON,
    STATE(223), 1,
      sym_directive,
    ACTIONS(1020), 2,
      anon_sym_ascent_source,
      sym__identifier,
  [5595] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(904), 1,
      anon_sym_RBRACE,
    ACTIONS(1024), 1,
      anon_sym_COMMA,
    STATE(205), 1,
      aux_sym_heads_repeat1,
    STATE(224), 1,
      sym_directive,
  [5617] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1028), 1,
      anon_sym_COLON_COLON,
    STATE(225), 1,
      sym_directive,
    ACTIONS(1026), 2,
      anon_sym_ascent_source,
      sym__identifier,
  [5637] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(1030), 1,
      sym__identifier,
    STATE(220), 1,
      aux_sym_source_definition_repeat1,
    STATE(226), 1,
      sym_directive,
  [5659] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1032), 1,
      anon_sym_COMMA,
    ACTIONS(1034), 1,
      anon_sym_RBRACE,
    STATE(224), 1,
      aux_sym_heads_repeat1,
    STATE(227), 1,
      sym_directive,
  [5681] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(17), 1,
      anon_sym_COLON_COLON,
    ACTIONS(1036), 1,
      sym__identifier,
    STATE(220), 1,
      aux_sym_source_definition_repeat1,
    STATE(228), 1,
      sym_directive,
  [5703] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1038), 1,
      anon_sym_PIPE,
    STATE(229), 1,
      sym_directive,
    ACTIONS(1010), 2,
      anon_sym_RPAREN,
      anon_sym_PIPE_PIPE,
  [5723] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(230), 1,
      sym_directive,
    ACTIONS(1040), 2,
      anon_sym_SEMI,
      anon_sym_EQ,
  [5740] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(231), 1,
      sym_directive,
    ACTIONS(1042), 2,
      anon_sym_SEMI,
      anon_sym_EQ,
  [5757] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(986), 1,
      anon_sym_COLON_COLON,
    ACTIONS(1044), 1,
      anon_sym_BANG,
    STATE(232), 1,
      sym_directive,
  [5776] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1046), 1,
      anon_sym_LPAREN,
    STATE(233), 1,
      sym_directive,
    STATE(234), 1,
      sym_columns,
  [5795] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1048), 1,
      anon_sym_SEMI,
    ACTIONS(1050), 1,
      anon_sym_EQ,
    STATE(234), 1,
      sym_directive,
  [5814] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    STATE(235), 1,
      sym_directive,
    STATE(251), 1,
      sym_arguments,
  [5833] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(236), 1,
      sym_directive,
    ACTIONS(1052), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [5850] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(303), 1,
      anon_sym_LBRACE,
    STATE(148), 1,
      sym_block,
    STATE(237), 1,
      sym_directive,
  [5869] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(238), 1,
      sym_directive,
    ACTIONS(1054), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [5886] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1056), 1,
      sym__identifier,
    STATE(197), 1,
      sym_atom,
    STATE(239), 1,
      sym_directive,
  [5905] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1056), 1,
      sym__identifier,
    STATE(202), 1,
      sym_atom,
    STATE(240), 1,
      sym_directive,
  [5924] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1058), 1,
      anon_sym_SEMI,
    ACTIONS(1060), 1,
      anon_sym_LT_DASH_DASH,
    STATE(241), 1,
      sym_directive,
  [5943] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(242), 1,
      sym_directive,
    ACTIONS(1000), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [5960] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    STATE(237), 1,
      sym_arguments,
    STATE(243), 1,
      sym_directive,
  [5979] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(862), 1,
      anon_sym_LPAREN,
    STATE(182), 1,
      sym_arguments,
    STATE(244), 1,
      sym_directive,
  [5998] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    STATE(245), 1,
      sym_directive,
    ACTIONS(1062), 2,
      anon_sym_SEMI,
      anon_sym_LT_DASH_DASH,
  [6015] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(890), 1,
      anon_sym_LBRACK,
    STATE(150), 1,
      sym_array,
    STATE(246), 1,
      sym_directive,
  [6034] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(98), 1,
      anon_sym_LPAREN,
    STATE(72), 1,
      sym_arguments,
    STATE(247), 1,
      sym_directive,
  [6053] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1064), 1,
      sym_directive_name,
    ACTIONS(1066), 1,
      sym_directive_argument,
    STATE(248), 1,
      sym_directive,
  [6069] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(529), 1,
      anon_sym_LPAREN,
    STATE(249), 1,
      sym_directive,
  [6085] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1068), 1,
      anon_sym_BANG,
    STATE(250), 1,
      sym_directive,
  [6101] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1070), 1,
      anon_sym_in,
    STATE(251), 1,
      sym_directive,
  [6117] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1072), 1,
      anon_sym_LPAREN,
    STATE(252), 1,
      sym_directive,
  [6133] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(986), 1,
      anon_sym_COLON_COLON,
    STATE(253), 1,
      sym_directive,
  [6149] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1074), 1,
      anon_sym_LPAREN,
    STATE(254), 1,
      sym_directive,
  [6165] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1076), 1,
      anon_sym_SEMI,
    STATE(255), 1,
      sym_directive,
  [6181] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1078), 1,
      ts_builtin_sym_end,
    STATE(256), 1,
      sym_directive,
  [6197] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(505), 1,
      anon_sym_LPAREN,
    STATE(257), 1,
      sym_directive,
  [6213] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1080), 1,
      anon_sym_EQ,
    STATE(258), 1,
      sym_directive,
  [6229] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1082), 1,
      sym__identifier,
    STATE(259), 1,
      sym_directive,
  [6245] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1084), 1,
      anon_sym_EQ,
    STATE(260), 1,
      sym_directive,
  [6261] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1086), 1,
      anon_sym_SEMI,
    STATE(261), 1,
      sym_directive,
  [6277] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1088), 1,
      anon_sym_BANG,
    STATE(262), 1,
      sym_directive,
  [6293] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1090), 1,
      anon_sym_LPAREN,
    STATE(263), 1,
      sym_directive,
  [6309] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1092), 1,
      sym__identifier,
    STATE(264), 1,
      sym_directive,
  [6325] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(7), 1,
      sym_block_comment,
    ACTIONS(1094), 1,
      anon_sym_EQ,
    STATE(265), 1,
      sym_directive,
  [6341] = 1,
    ACTIONS(1096), 1,
      ts_builtin_sym_end,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(89)] = 0,
  [SMALL_STATE(90)] = 77,
  [SMALL_STATE(91)] = 154,
  [SMALL_STATE(92)] = 231,
  [SMALL_STATE(93)] = 308,
  [SMALL_STATE(94)] = 401,
  [SMALL_STATE(95)] = 492,
  [SMALL_STATE(96)] = 570,
  [SMALL_STATE(97)] = 648,
  [SMALL_STATE(98)] = 726,
  [SMALL_STATE(99)] = 802,
  [SMALL_STATE(100)] = 851,
  [SMALL_STATE(101)] = 900,
  [SMALL_STATE(102)] = 949,
  [SMALL_STATE(103)] = 998,
  [SMALL_STATE(104)] = 1047,
  [SMALL_STATE(105)] = 1096,
  [SMALL_STATE(106)] = 1145,
  [SMALL_STATE(107)] = 1204,
  [SMALL_STATE(108)] = 1263,
  [SMALL_STATE(109)] = 1323,
  [SMALL_STATE(110)] = 1383,
  [SMALL_STATE(111)] = 1443,
  [SMALL_STATE(112)] = 1485,
  [SMALL_STATE(113)] = 1527,
  [SMALL_STATE(114)] = 1587,
  [SMALL_STATE(115)] = 1629,
  [SMALL_STATE(116)] = 1671,
  [SMALL_STATE(117)] = 1713,
  [SMALL_STATE(118)] = 1755,
  [SMALL_STATE(119)] = 1815,
  [SMALL_STATE(120)] = 1857,
  [SMALL_STATE(121)] = 1899,
  [SMALL_STATE(122)] = 1941,
  [SMALL_STATE(123)] = 1983,
  [SMALL_STATE(124)] = 2025,
  [SMALL_STATE(125)] = 2085,
  [SMALL_STATE(126)] = 2145,
  [SMALL_STATE(127)] = 2187,
  [SMALL_STATE(128)] = 2229,
  [SMALL_STATE(129)] = 2289,
  [SMALL_STATE(130)] = 2331,
  [SMALL_STATE(131)] = 2391,
  [SMALL_STATE(132)] = 2433,
  [SMALL_STATE(133)] = 2493,
  [SMALL_STATE(134)] = 2535,
  [SMALL_STATE(135)] = 2577,
  [SMALL_STATE(136)] = 2619,
  [SMALL_STATE(137)] = 2661,
  [SMALL_STATE(138)] = 2721,
  [SMALL_STATE(139)] = 2763,
  [SMALL_STATE(140)] = 2823,
  [SMALL_STATE(141)] = 2865,
  [SMALL_STATE(142)] = 2908,
  [SMALL_STATE(143)] = 2951,
  [SMALL_STATE(144)] = 2991,
  [SMALL_STATE(145)] = 3031,
  [SMALL_STATE(146)] = 3071,
  [SMALL_STATE(147)] = 3111,
  [SMALL_STATE(148)] = 3151,
  [SMALL_STATE(149)] = 3191,
  [SMALL_STATE(150)] = 3231,
  [SMALL_STATE(151)] = 3271,
  [SMALL_STATE(152)] = 3311,
  [SMALL_STATE(153)] = 3351,
  [SMALL_STATE(154)] = 3391,
  [SMALL_STATE(155)] = 3431,
  [SMALL_STATE(156)] = 3471,
  [SMALL_STATE(157)] = 3511,
  [SMALL_STATE(158)] = 3551,
  [SMALL_STATE(159)] = 3591,
  [SMALL_STATE(160)] = 3631,
  [SMALL_STATE(161)] = 3671,
  [SMALL_STATE(162)] = 3709,
  [SMALL_STATE(163)] = 3747,
  [SMALL_STATE(164)] = 3785,
  [SMALL_STATE(165)] = 3849,
  [SMALL_STATE(166)] = 3887,
  [SMALL_STATE(167)] = 3925,
  [SMALL_STATE(168)] = 3963,
  [SMALL_STATE(169)] = 4027,
  [SMALL_STATE(170)] = 4065,
  [SMALL_STATE(171)] = 4129,
  [SMALL_STATE(172)] = 4167,
  [SMALL_STATE(173)] = 4205,
  [SMALL_STATE(174)] = 4243,
  [SMALL_STATE(175)] = 4281,
  [SMALL_STATE(176)] = 4342,
  [SMALL_STATE(177)] = 4389,
  [SMALL_STATE(178)] = 4430,
  [SMALL_STATE(179)] = 4465,
  [SMALL_STATE(180)] = 4491,
  [SMALL_STATE(181)] = 4517,
  [SMALL_STATE(182)] = 4543,
  [SMALL_STATE(183)] = 4569,
  [SMALL_STATE(184)] = 4599,
  [SMALL_STATE(185)] = 4629,
  [SMALL_STATE(186)] = 4659,
  [SMALL_STATE(187)] = 4689,
  [SMALL_STATE(188)] = 4721,
  [SMALL_STATE(189)] = 4751,
  [SMALL_STATE(190)] = 4783,
  [SMALL_STATE(191)] = 4815,
  [SMALL_STATE(192)] = 4845,
  [SMALL_STATE(193)] = 4872,
  [SMALL_STATE(194)] = 4901,
  [SMALL_STATE(195)] = 4926,
  [SMALL_STATE(196)] = 4953,
  [SMALL_STATE(197)] = 4984,
  [SMALL_STATE(198)] = 5006,
  [SMALL_STATE(199)] = 5028,
  [SMALL_STATE(200)] = 5050,
  [SMALL_STATE(201)] = 5072,
  [SMALL_STATE(202)] = 5094,
  [SMALL_STATE(203)] = 5116,
  [SMALL_STATE(204)] = 5138,
  [SMALL_STATE(205)] = 5160,
  [SMALL_STATE(206)] = 5182,
  [SMALL_STATE(207)] = 5204,
  [SMALL_STATE(208)] = 5226,
  [SMALL_STATE(209)] = 5248,
  [SMALL_STATE(210)] = 5270,
  [SMALL_STATE(211)] = 5292,
  [SMALL_STATE(212)] = 5317,
  [SMALL_STATE(213)] = 5342,
  [SMALL_STATE(214)] = 5367,
  [SMALL_STATE(215)] = 5386,
  [SMALL_STATE(216)] = 5409,
  [SMALL_STATE(217)] = 5434,
  [SMALL_STATE(218)] = 5459,
  [SMALL_STATE(219)] = 5484,
  [SMALL_STATE(220)] = 5507,
  [SMALL_STATE(221)] = 5530,
  [SMALL_STATE(222)] = 5553,
  [SMALL_STATE(223)] = 5575,
  [SMALL_STATE(224)] = 5595,
  [SMALL_STATE(225)] = 5617,
  [SMALL_STATE(226)] = 5637,
  [SMALL_STATE(227)] = 5659,
  [SMALL_STATE(228)] = 5681,
  [SMALL_STATE(229)] = 5703,
  [SMALL_STATE(230)] = 5723,
  [SMALL_STATE(231)] = 5740,
  [SMALL_STATE(232)] = 5757,
  [SMALL_STATE(233)] = 5776,
  [SMALL_STATE(234)] = 5795,
  [SMALL_STATE(235)] = 5814,
  [SMALL_STATE(236)] = 5833,
  [SMALL_STATE(237)] = 5850,
  [SMALL_STATE(238)] = 5869,
  [SMALL_STATE(239)] = 5886,
  [SMALL_STATE(240)] = 5905,
  [SMALL_STATE(241)] = 5924,
  [SMALL_STATE(242)] = 5943,
  [SMALL_STATE(243)] = 5960,
  [SMALL_STATE(244)] = 5979,
  [SMALL_STATE(245)] = 5998,
  [SMALL_STATE(246)] = 6015,
  [SMALL_STATE(247)] = 6034,
  [SMALL_STATE(248)] = 6053,
  [SMALL_STATE(249)] = 6069,
  [SMALL_STATE(250)] = 6085,
  [SMALL_STATE(251)] = 6101,
  [SMALL_STATE(252)] = 6117,
  [SMALL_STATE(253)] = 6133,
  [SMALL_STATE(254)] = 6149,
  [SMALL_STATE(255)] = 6165,
  [SMALL_STATE(256)] = 6181,
  [SMALL_STATE(257)] = 6197,
  [SMALL_STATE(258)] = 6213,
  [SMALL_STATE(259)] = 6229,
  [SMALL_STATE(260)] = 6245,
  [SMALL_STATE(261)] = 6261,
  [SMALL_STATE(262)] = 6277,
  [SMALL_STATE(263)] = 6293,
  [SMALL_STATE(264)] = 6309,
  [SMALL_STATE(265)] = 6325,
  [SMALL_STATE(266)] = 6341,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = false}}, SHIFT_EXTRA(),
  [5] = {.entry = {.count = 1, .reusable = true}}, SHIFT(248),
  [7] = {.entry = {.count = 1, .reusable = true}}, SHIFT_EXTRA(),
  [9] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_program, 0),
  [11] = {.entry = {.count = 1, .reusable = false}}, SHIFT(213),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(222),
  [15] = {.entry = {.count = 1, .reusable = false}}, SHIFT(264),
  [17] = {.entry = {.count = 1, .reusable = true}}, SHIFT(223),
  [19] = {.entry = {.count = 1, .reusable = false}}, SHIFT(262),
  [21] = {.entry = {.count = 1, .reusable = false}}, SHIFT(176),
  [23] = {.entry = {.count = 1, .reusable = false}}, SHIFT(30),
  [25] = {.entry = {.count = 1, .reusable = false}}, SHIFT(33),
  [27] = {.entry = {.count = 1, .reusable = false}}, SHIFT(45),
  [29] = {.entry = {.count = 1, .reusable = false}}, SHIFT(87),
  [31] = {.entry = {.count = 1, .reusable = false}}, SHIFT(259),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(187),
  [35] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(53),
  [38] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(66),
  [41] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(59),
  [44] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(56),
  [47] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(81),
  [50] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(36),
  [53] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2),
  [55] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(20),
  [58] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(66),
  [61] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(59),
  [64] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(21),
  [67] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(54),
  [70] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(118),
  [73] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(58),
  [76] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(73),
  [79] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(71),
  [82] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(73),
  [85] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 2), SHIFT_REPEAT(68),
  [88] = {.entry = {.count = 1, .reusable = false}}, SHIFT(53),
  [90] = {.entry = {.count = 1, .reusable = true}}, SHIFT(66),
  [92] = {.entry = {.count = 1, .reusable = false}}, SHIFT(59),
  [94] = {.entry = {.count = 1, .reusable = false}}, SHIFT(56),
  [96] = {.entry = {.count = 1, .reusable = false}}, SHIFT(81),
  [98] = {.entry = {.count = 1, .reusable = true}}, SHIFT(36),
  [100] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [102] = {.entry = {.count = 1, .reusable = false}}, SHIFT(66),
  [104] = {.entry = {.count = 1, .reusable = true}}, SHIFT(59),
  [106] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [108] = {.entry = {.count = 1, .reusable = true}}, SHIFT(105),
  [110] = {.entry = {.count = 1, .reusable = false}}, SHIFT(54),
  [112] = {.entry = {.count = 1, .reusable = true}}, SHIFT(118),
  [114] = {.entry = {.count = 1, .reusable = true}}, SHIFT(58),
  [116] = {.entry = {.count = 1, .reusable = false}}, SHIFT(73),
  [118] = {.entry = {.count = 1, .reusable = false}}, SHIFT(71),
  [120] = {.entry = {.count = 1, .reusable = true}}, SHIFT(73),
  [122] = {.entry = {.count = 1, .reusable = false}}, SHIFT(68),
  [124] = {.entry = {.count = 1, .reusable = true}}, SHIFT(161),
  [126] = {.entry = {.count = 1, .reusable = true}}, SHIFT(120),
  [128] = {.entry = {.count = 1, .reusable = true}}, SHIFT(112),
  [130] = {.entry = {.count = 1, .reusable = true}}, SHIFT(115),
  [132] = {.entry = {.count = 1, .reusable = true}}, SHIFT(169),
  [134] = {.entry = {.count = 1, .reusable = true}}, SHIFT(103),
  [136] = {.entry = {.count = 1, .reusable = true}}, SHIFT(63),
  [138] = {.entry = {.count = 1, .reusable = true}}, SHIFT(104),
  [140] = {.entry = {.count = 1, .reusable = true}}, SHIFT(99),
  [142] = {.entry = {.count = 1, .reusable = true}}, SHIFT(122),
  [144] = {.entry = {.count = 1, .reusable = true}}, SHIFT(126),
  [146] = {.entry = {.count = 1, .reusable = true}}, SHIFT(171),
  [148] = {.entry = {.count = 1, .reusable = true}}, SHIFT(135),
  [150] = {.entry = {.count = 1, .reusable = true}}, SHIFT(167),
  [152] = {.entry = {.count = 1, .reusable = true}}, SHIFT(75),
  [154] = {.entry = {.count = 1, .reusable = true}}, SHIFT(100),
  [156] = {.entry = {.count = 1, .reusable = true}}, SHIFT(77),
  [158] = {.entry = {.count = 1, .reusable = true}}, SHIFT(64),
  [160] = {.entry = {.count = 1, .reusable = true}}, SHIFT(69),
  [162] = {.entry = {.count = 1, .reusable = true}}, SHIFT(60),
  [164] = {.entry = {.count = 1, .reusable = true}}, SHIFT(101),
  [166] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__token, 1),
  [168] = {.entry = {.count = 1, .reusable = true}}, SHIFT(89),
  [170] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__token, 1),
  [172] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(53),
  [175] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(59),
  [178] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2),
  [180] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(56),
  [183] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(84),
  [186] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(81),
  [189] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(36),
  [192] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(20),
  [195] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(59),
  [198] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(21),
  [201] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(54),
  [204] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(118),
  [207] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(58),
  [210] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(73),
  [213] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(71),
  [216] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(73),
  [219] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 2), SHIFT_REPEAT(68),
  [222] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(53),
  [225] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(59),
  [228] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2),
  [230] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(56),
  [233] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(81),
  [236] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(36),
  [239] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(20),
  [242] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(59),
  [245] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(21),
  [248] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(54),
  [251] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(118),
  [254] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(58),
  [257] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(73),
  [260] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(71),
  [263] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(73),
  [266] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 2), SHIFT_REPEAT(68),
  [269] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_expression, 1),
  [271] = {.entry = {.count = 1, .reusable = true}}, SHIFT(84),
  [273] = {.entry = {.count = 1, .reusable = true}}, SHIFT(79),
  [275] = {.entry = {.count = 1, .reusable = true}}, SHIFT(156),
  [277] = {.entry = {.count = 1, .reusable = true}}, SHIFT(123),
  [279] = {.entry = {.count = 1, .reusable = false}}, SHIFT(52),
  [281] = {.entry = {.count = 1, .reusable = false}}, SHIFT(85),
  [283] = {.entry = {.count = 1, .reusable = false}}, SHIFT(86),
  [285] = {.entry = {.count = 1, .reusable = true}}, SHIFT(127),
  [287] = {.entry = {.count = 1, .reusable = true}}, SHIFT(74),
  [289] = {.entry = {.count = 1, .reusable = true}}, SHIFT(117),
  [291] = {.entry = {.count = 1, .reusable = true}}, SHIFT(140),
  [293] = {.entry = {.count = 1, .reusable = true}}, SHIFT(157),
  [295] = {.entry = {.count = 1, .reusable = false}}, SHIFT(25),
  [297] = {.entry = {.count = 1, .reusable = true}}, SHIFT(152),
  [299] = {.entry = {.count = 1, .reusable = true}}, SHIFT(88),
  [301] = {.entry = {.count = 1, .reusable = false}}, SHIFT(88),
  [303] = {.entry = {.count = 1, .reusable = true}}, SHIFT(24),
  [305] = {.entry = {.count = 1, .reusable = true}}, SHIFT(153),
  [307] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(53),
  [310] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(59),
  [313] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(56),
  [316] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(89),
  [319] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2),
  [321] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(36),
  [324] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(20),
  [327] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(59),
  [330] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(21),
  [333] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(54),
  [336] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(118),
  [339] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(58),
  [342] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(73),
  [345] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(71),
  [348] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(73),
  [351] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 2), SHIFT_REPEAT(68),
  [354] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_pattern, 1),
  [356] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(53),
  [359] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(59),
  [362] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2),
  [364] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(56),
  [367] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(88),
  [370] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(88),
  [373] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(36),
  [376] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(59),
  [379] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(21),
  [382] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(54),
  [385] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(118),
  [388] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(58),
  [391] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(73),
  [394] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(71),
  [397] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(73),
  [400] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 2), SHIFT_REPEAT(68),
  [403] = {.entry = {.count = 1, .reusable = false}}, SHIFT(106),
  [405] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__plain_token, 1),
  [407] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__plain_token, 1),
  [409] = {.entry = {.count = 1, .reusable = true}}, SHIFT(136),
  [411] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [413] = {.entry = {.count = 1, .reusable = false}}, SHIFT(136),
  [415] = {.entry = {.count = 1, .reusable = false}}, SHIFT(91),
  [417] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [419] = {.entry = {.count = 1, .reusable = true}}, SHIFT(134),
  [421] = {.entry = {.count = 1, .reusable = false}}, SHIFT(133),
  [423] = {.entry = {.count = 1, .reusable = false}}, SHIFT(131),
  [425] = {.entry = {.count = 1, .reusable = true}}, SHIFT(133),
  [427] = {.entry = {.count = 1, .reusable = false}}, SHIFT(129),
  [429] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_variable, 1),
  [431] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_variable, 1),
  [433] = {.entry = {.count = 1, .reusable = false}}, SHIFT(188),
  [435] = {.entry = {.count = 1, .reusable = false}}, SHIFT(57),
  [437] = {.entry = {.count = 1, .reusable = false}}, SHIFT(55),
  [439] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__member, 1),
  [441] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__member, 1),
  [443] = {.entry = {.count = 1, .reusable = true}}, SHIFT(78),
  [445] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__member, 2, .production_id = 3),
  [447] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__member, 2, .production_id = 3),
  [449] = {.entry = {.count = 1, .reusable = true}}, SHIFT(139),
  [451] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__keyword, 1),
  [453] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__keyword, 1),
  [455] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__operand, 2, .production_id = 1),
  [457] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__operand, 2, .production_id = 1),
  [459] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__literal, 1),
  [461] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__literal, 1),
  [463] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 3),
  [465] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 3),
  [467] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_macro_call, 3, .production_id = 6),
  [469] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_macro_call, 3, .production_id = 6),
  [471] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_call, 2, .production_id = 5),
  [473] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_call, 2, .production_id = 5),
  [475] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 3),
  [477] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 3),
  [479] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 2),
  [481] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 2),
  [483] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_method_call, 2, .production_id = 8),
  [485] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_method_call, 2, .production_id = 8),
  [487] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__any_token, 1),
  [489] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__any_token, 1),
  [491] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__macro_arguments, 1),
  [493] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__macro_arguments, 1),
  [495] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_primitive_type, 1),
  [497] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_primitive_type, 1),
  [499] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__token_tree, 2),
  [501] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__token_tree, 2),
  [503] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__turbofish, 2),
  [505] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__turbofish, 2),
  [507] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_boolean, 1),
  [509] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_boolean, 1),
  [511] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_method_call, 3, .production_id = 8),
  [513] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_method_call, 3, .production_id = 8),
  [515] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__operand, 1),
  [517] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__operand, 1),
  [519] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 2),
  [521] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2),
  [523] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__token_tree, 3),
  [525] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__token_tree, 3),
  [527] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__turbofish, 3),
  [529] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__turbofish, 3),
  [531] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 2),
  [533] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 2),
  [535] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 3),
  [537] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3),
  [539] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__member, 2),
  [541] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__member, 2),
  [543] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_array_repeat1, 1),
  [545] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_array_repeat1, 1),
  [547] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_expression_repeat1, 1),
  [549] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_expression_repeat1, 1),
  [551] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym__value_item_repeat1, 1),
  [553] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__value_item_repeat1, 1),
  [555] = {.entry = {.count = 1, .reusable = false}}, SHIFT(97),
  [557] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__function_keyword, 2),
  [559] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__function_keyword, 2),
  [561] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__function_keyword, 1),
  [563] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__function_keyword, 1),
  [565] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym__block_item_repeat1, 1),
  [567] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym__block_item_repeat1, 1),
  [569] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_pattern_repeat1, 1),
  [571] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_pattern_repeat1, 1),
  [573] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_parameters, 4),
  [575] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_parameters, 4),
  [577] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_parameters, 2),
  [579] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_parameters, 2),
  [581] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_parameters, 3),
  [583] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_parameters, 3),
  [585] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_program, 1),
  [587] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2),
  [589] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(213),
  [592] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(222),
  [595] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(264),
  [598] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(223),
  [601] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(262),
  [604] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(176),
  [607] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(30),
  [610] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(33),
  [613] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(45),
  [616] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(87),
  [619] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(259),
  [622] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 2), SHIFT_REPEAT(187),
  [625] = {.entry = {.count = 1, .reusable = true}}, SHIFT(90),
  [627] = {.entry = {.count = 1, .reusable = true}}, SHIFT(92),
  [629] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(106),
  [632] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(136),
  [635] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(38),
  [638] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(136),
  [641] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2),
  [643] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(6),
  [646] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(134),
  [649] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(133),
  [652] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(131),
  [655] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(133),
  [658] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 2), SHIFT_REPEAT(129),
  [661] = {.entry = {.count = 1, .reusable = true}}, SHIFT(185),
  [663] = {.entry = {.count = 1, .reusable = false}}, SHIFT(121),
  [665] = {.entry = {.count = 1, .reusable = true}}, SHIFT(113),
  [667] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(160),
  [670] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(174),
  [673] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(174),
  [676] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(125),
  [679] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2),
  [681] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(109),
  [684] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(15),
  [687] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 2), SHIFT_REPEAT(17),
  [690] = {.entry = {.count = 1, .reusable = false}}, SHIFT(160),
  [692] = {.entry = {.count = 1, .reusable = true}}, SHIFT(174),
  [694] = {.entry = {.count = 1, .reusable = false}}, SHIFT(174),
  [696] = {.entry = {.count = 1, .reusable = true}}, SHIFT(125),
  [698] = {.entry = {.count = 1, .reusable = true}}, SHIFT(109),
  [700] = {.entry = {.count = 1, .reusable = true}}, SHIFT(76),
  [702] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [704] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
  [706] = {.entry = {.count = 1, .reusable = true}}, SHIFT(166),
  [708] = {.entry = {.count = 1, .reusable = true}}, SHIFT(116),
  [710] = {.entry = {.count = 1, .reusable = true}}, SHIFT(138),
  [712] = {.entry = {.count = 1, .reusable = true}}, SHIFT(70),
  [714] = {.entry = {.count = 1, .reusable = true}}, SHIFT(231),
  [716] = {.entry = {.count = 1, .reusable = true}}, SHIFT(172),
  [718] = {.entry = {.count = 1, .reusable = true}}, SHIFT(249),
  [720] = {.entry = {.count = 1, .reusable = true}}, SHIFT(162),
  [722] = {.entry = {.count = 1, .reusable = true}}, SHIFT(163),
  [724] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_parameters_repeat1, 1),
  [726] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_parameters_repeat1, 1),
  [728] = {.entry = {.count = 1, .reusable = true}}, SHIFT(230),
  [730] = {.entry = {.count = 1, .reusable = true}}, SHIFT(257),
  [732] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_definition, 3),
  [734] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_source_definition, 3),
  [736] = {.entry = {.count = 1, .reusable = true}}, SHIFT(147),
  [738] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_definition, 4),
  [740] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_source_definition, 4),
  [742] = {.entry = {.count = 1, .reusable = true}}, SHIFT(149),
  [744] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_attribute, 2),
  [746] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_attribute, 2),
  [748] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_declaration, 4, .production_id = 9),
  [750] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_declaration, 4, .production_id = 9),
  [752] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_declaration, 6, .production_id = 9),
  [754] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_declaration, 6, .production_id = 9),
  [756] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 2),
  [758] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 2),
  [760] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_macro_definition, 4, .production_id = 7),
  [762] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_macro_definition, 4, .production_id = 7),
  [764] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_source_definition, 5),
  [766] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_source_definition, 5),
  [768] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_attribute, 3),
  [770] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_attribute, 3),
  [772] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rust_item, 3),
  [774] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rust_item, 3),
  [776] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__block_item, 2),
  [778] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__block_item, 2),
  [780] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__block_item, 3),
  [782] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__block_item, 3),
  [784] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rust_item, 1),
  [786] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rust_item, 1),
  [788] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rule, 4),
  [790] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rule, 4),
  [792] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__value_item, 2),
  [794] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__value_item, 2),
  [796] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__value_item, 3),
  [798] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__value_item, 3),
  [800] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_program_repeat1, 1),
  [802] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_program_repeat1, 1),
  [804] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_rust_item, 2),
  [806] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_rust_item, 2),
  [808] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type_token, 1, .production_id = 4),
  [810] = {.entry = {.count = 1, .reusable = true}}, SHIFT(165),
  [812] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type_token, 1, .production_id = 4),
  [814] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type_token, 3),
  [816] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type_token, 3),
  [818] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_arguments, 3),
  [820] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_arguments, 3),
  [822] = {.entry = {.count = 1, .reusable = true}}, SHIFT(240),
  [824] = {.entry = {.count = 1, .reusable = true}}, SHIFT(170),
  [826] = {.entry = {.count = 1, .reusable = false}}, SHIFT(48),
  [828] = {.entry = {.count = 1, .reusable = false}}, SHIFT(41),
  [830] = {.entry = {.count = 1, .reusable = false}}, SHIFT(43),
  [832] = {.entry = {.count = 1, .reusable = false}}, SHIFT(49),
  [834] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type_token, 2, .production_id = 1),
  [836] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type_token, 2, .production_id = 1),
  [838] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_type_arguments, 2),
  [840] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_type_arguments, 2),
  [842] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type_token, 2),
  [844] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type_token, 2),
  [846] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_columns_repeat1, 1),
  [848] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_columns_repeat1, 1),
  [850] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__type_token, 1),
  [852] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__type_token, 1),
  [854] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [856] = {.entry = {.count = 1, .reusable = true}}, SHIFT(33),
  [858] = {.entry = {.count = 1, .reusable = true}}, SHIFT(45),
  [860] = {.entry = {.count = 1, .reusable = true}}, SHIFT(87),
  [862] = {.entry = {.count = 1, .reusable = true}}, SHIFT(31),
  [864] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__body_item, 1),
  [866] = {.entry = {.count = 1, .reusable = true}}, SHIFT(43),
  [868] = {.entry = {.count = 1, .reusable = true}}, SHIFT(49),
  [870] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__body_item, 1),
  [872] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__macro_clause, 4, .production_id = 7),
  [874] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__macro_clause, 4, .production_id = 7),
  [876] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__macro_clause, 3, .production_id = 6),
  [878] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__macro_clause, 3, .production_id = 6),
  [880] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__clause, 1),
  [882] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__clause, 1),
  [884] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_atom, 2, .production_id = 2),
  [886] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_atom, 2, .production_id = 2),
  [888] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [890] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [892] = {.entry = {.count = 1, .reusable = true}}, SHIFT(13),
  [894] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [896] = {.entry = {.count = 1, .reusable = true}}, SHIFT(213),
  [898] = {.entry = {.count = 1, .reusable = true}}, SHIFT(242),
  [900] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [902] = {.entry = {.count = 1, .reusable = true}}, SHIFT(238),
  [904] = {.entry = {.count = 1, .reusable = true}}, SHIFT(245),
  [906] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_body, 2),
  [908] = {.entry = {.count = 1, .reusable = true}}, SHIFT(175),
  [910] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_body, 2),
  [912] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_body_repeat1, 2),
  [914] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_body_repeat1, 2), SHIFT_REPEAT(175),
  [917] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_body_repeat1, 2),
  [919] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_body, 1),
  [921] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_body, 1),
  [923] = {.entry = {.count = 1, .reusable = true}}, SHIFT(211),
  [925] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_aggregation, 7),
  [927] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_aggregation, 7),
  [929] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 6),
  [931] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_binding, 6),
  [933] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__body_item, 2),
  [935] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__body_item, 2),
  [937] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 5),
  [939] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_binding, 5),
  [941] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 4),
  [943] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_binding, 4),
  [945] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_negation, 2),
  [947] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_negation, 2),
  [949] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 4),
  [951] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_disjunction, 4),
  [953] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_generator, 2),
  [955] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_generator, 2),
  [957] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_heads_repeat1, 2),
  [959] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_heads_repeat1, 2), SHIFT_REPEAT(193),
  [962] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__condition, 1),
  [964] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__condition, 1),
  [966] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_condition, 2),
  [968] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_condition, 2),
  [970] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 3),
  [972] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_disjunction, 3),
  [974] = {.entry = {.count = 1, .reusable = false}}, SHIFT(225),
  [976] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregator, 1, .production_id = 10),
  [978] = {.entry = {.count = 1, .reusable = true}}, SHIFT(203),
  [980] = {.entry = {.count = 1, .reusable = false}}, SHIFT(168),
  [982] = {.entry = {.count = 1, .reusable = true}}, SHIFT(168),
  [984] = {.entry = {.count = 1, .reusable = true}}, SHIFT(191),
  [986] = {.entry = {.count = 1, .reusable = true}}, SHIFT(225),
  [988] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 1),
  [990] = {.entry = {.count = 1, .reusable = true}}, SHIFT(193),
  [992] = {.entry = {.count = 1, .reusable = false}}, SHIFT(232),
  [994] = {.entry = {.count = 1, .reusable = false}}, SHIFT(250),
  [996] = {.entry = {.count = 1, .reusable = true}}, SHIFT(210),
  [998] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregator, 2, .production_id = 11),
  [1000] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 2),
  [1002] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_source_definition_repeat1, 2), SHIFT_REPEAT(253),
  [1005] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_source_definition_repeat1, 2), SHIFT_REPEAT(223),
  [1008] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_source_definition_repeat1, 2),
  [1010] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [1012] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(168),
  [1015] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(168),
  [1018] = {.entry = {.count = 1, .reusable = true}}, SHIFT(246),
  [1020] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_source_definition_repeat1, 1),
  [1022] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_source_definition_repeat1, 1),
  [1024] = {.entry = {.count = 1, .reusable = true}}, SHIFT(189),
  [1026] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_source_definition_repeat1, 2, .production_id = 1),
  [1028] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_source_definition_repeat1, 2, .production_id = 1),
  [1030] = {.entry = {.count = 1, .reusable = true}}, SHIFT(232),
  [1032] = {.entry = {.count = 1, .reusable = true}}, SHIFT(190),
  [1034] = {.entry = {.count = 1, .reusable = true}}, SHIFT(236),
  [1036] = {.entry = {.count = 1, .reusable = true}}, SHIFT(218),
  [1038] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [1040] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 3),
  [1042] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_columns, 2),
  [1044] = {.entry = {.count = 1, .reusable = true}}, SHIFT(183),
  [1046] = {.entry = {.count = 1, .reusable = true}}, SHIFT(124),
  [1048] = {.entry = {.count = 1, .reusable = true}}, SHIFT(144),
  [1050] = {.entry = {.count = 1, .reusable = true}}, SHIFT(42),
  [1052] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 3),
  [1054] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 5),
  [1056] = {.entry = {.count = 1, .reusable = true}}, SHIFT(244),
  [1058] = {.entry = {.count = 1, .reusable = true}}, SHIFT(146),
  [1060] = {.entry = {.count = 1, .reusable = true}}, SHIFT(164),
  [1062] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_heads, 4),
  [1064] = {.entry = {.count = 1, .reusable = false}}, SHIFT(248),
  [1066] = {.entry = {.count = 1, .reusable = true}}, SHIFT(266),
  [1068] = {.entry = {.count = 1, .reusable = true}}, SHIFT(184),
  [1070] = {.entry = {.count = 1, .reusable = true}}, SHIFT(239),
  [1072] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregator, 2, .production_id = 10),
  [1074] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregator, 3, .production_id = 11),
  [1076] = {.entry = {.count = 1, .reusable = true}}, SHIFT(155),
  [1078] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
  [1080] = {.entry = {.count = 1, .reusable = true}}, SHIFT(196),
  [1082] = {.entry = {.count = 1, .reusable = true}}, SHIFT(233),
  [1084] = {.entry = {.count = 1, .reusable = true}}, SHIFT(34),
  [1086] = {.entry = {.count = 1, .reusable = true}}, SHIFT(145),
  [1088] = {.entry = {.count = 1, .reusable = true}}, SHIFT(186),
  [1090] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__aggregator, 1),
  [1092] = {.entry = {.count = 1, .reusable = true}}, SHIFT(243),
  [1094] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [1096] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_directive, 2),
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
