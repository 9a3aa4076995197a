// Generated from grammar.js by scripts/grammar. Do not edit.
#include <tree_sitter/parser.h>

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 86
#define LARGE_STATE_COUNT 21
#define SYMBOL_COUNT 68
#define ALIAS_COUNT 4
#define TOKEN_COUNT 45
#define EXTERNAL_TOKEN_COUNT 0
#define FIELD_COUNT 1
#define MAX_ALIAS_SEQUENCE_LENGTH 5
#define PRODUCTION_ID_COUNT 6

enum {
  sym__identifier = 1,
  anon_sym_SEMI = 2,
  anon_sym_DOT = 3,
  anon_sym_LPAREN = 4,
  anon_sym_COMMA = 5,
  anon_sym_RPAREN = 6,
  sym__variable_space = 7,
  sym__query_space = 8,
  sym__math_space = 9,
  sym__resource_space = 10,
  anon_sym_LBRACK = 11,
  anon_sym_RBRACK = 12,
  anon_sym_DASH_GT = 13,
  anon_sym_LBRACE = 14,
  anon_sym_RBRACE = 15,
  aux_sym_loop_token1 = 16,
  aux_sym_loop_token2 = 17,
  anon_sym_BANG = 18,
  anon_sym_DASH = 19,
  anon_sym_PLUS = 20,
  anon_sym_QMARK_QMARK = 21,
  anon_sym_PIPE_PIPE = 22,
  anon_sym_AMP_AMP = 23,
  anon_sym_EQ_EQ = 24,
  anon_sym_BANG_EQ = 25,
  anon_sym_LT = 26,
  anon_sym_LT_EQ = 27,
  anon_sym_GT = 28,
  anon_sym_GT_EQ = 29,
  anon_sym_STAR = 30,
  anon_sym_SLASH = 31,
  anon_sym_QMARK = 32,
  anon_sym_COLON = 33,
  anon_sym_EQ = 34,
  aux_sym_return_statement_token1 = 35,
  aux_sym_jump_token1 = 36,
  aux_sym_jump_token2 = 37,
  sym_number = 38,
  sym_string = 39,
  sym_boolean = 40,
  sym_this = 41,
  sym_comment = 42,
  sym_directive_name = 43,
  sym_directive_argument = 44,
  sym_script = 45,
  sym__expression = 46,
  sym_variable = 47,
  sym_query = 48,
  sym_math_call = 49,
  sym_resource = 50,
  sym_arguments = 51,
  sym_member_expression = 52,
  sym_index_expression = 53,
  sym_arrow_expression = 54,
  sym_group = 55,
  sym_array = 56,
  sym_block = 57,
  sym_loop = 58,
  sym_unary_expression = 59,
  sym_binary_expression = 60,
  sym_conditional = 61,
  sym_assignment = 62,
  sym_return_statement = 63,
  sym_jump = 64,
  sym_directive = 65,
  aux_sym_script_repeat1 = 66,
  aux_sym_arguments_repeat1 = 67,
  alias_sym_function_name = 68,
  alias_sym_member = 69,
  alias_sym_resource_name = 70,
  alias_sym_variable_name = 71,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [sym__identifier] = "query_name",
  [anon_sym_SEMI] = ";",
  [anon_sym_DOT] = ".",
  [anon_sym_LPAREN] = "(",
  [anon_sym_COMMA] = ",",
  [anon_sym_RPAREN] = ")",
  [sym__variable_space] = "namespace",
  [sym__query_space] = "namespace",
  [sym__math_space] = "namespace",
  [sym__resource_space] = "namespace",
  [anon_sym_LBRACK] = "[",
  [anon_sym_RBRACK] = "]",
  [anon_sym_DASH_GT] = "->",
  [anon_sym_LBRACE] = "{",
  [anon_sym_RBRACE] = "}",
  [aux_sym_loop_token1] = "loop",
  [aux_sym_loop_token2] = "for_each",
  [anon_sym_BANG] = "!",
  [anon_sym_DASH] = "-",
  [anon_sym_PLUS] = "+",
  [anon_sym_QMARK_QMARK] = "\?\?",
  [anon_sym_PIPE_PIPE] = "||",
  [anon_sym_AMP_AMP] = "&&",
  [anon_sym_EQ_EQ] = "==",
  [anon_sym_BANG_EQ] = "!=",
  [anon_sym_LT] = "<",
  [anon_sym_LT_EQ] = "<=",
  [anon_sym_GT] = ">",
  [anon_sym_GT_EQ] = ">=",
  [anon_sym_STAR] = "*",
  [anon_sym_SLASH] = "/",
  [anon_sym_QMARK] = "\?",
  [anon_sym_COLON] = ":",
  [anon_sym_EQ] = "=",
  [aux_sym_return_statement_token1] = "return",
  [aux_sym_jump_token1] = "break",
  [aux_sym_jump_token2] = "continue",
  [sym_number] = "number",
  [sym_string] = "string",
  [sym_boolean] = "boolean",
  [sym_this] = "this",
  [sym_comment] = "comment",
  [sym_directive_name] = "directive_name",
  [sym_directive_argument] = "directive_argument",
  [sym_script] = "script",
  [sym__expression] = "_expression",
  [sym_variable] = "variable",
  [sym_query] = "query",
  [sym_math_call] = "math_call",
  [sym_resource] = "resource",
  [sym_arguments] = "arguments",
  [sym_member_expression] = "member_expression",
  [sym_index_expression] = "index_expression",
  [sym_arrow_expression] = "arrow_expression",
  [sym_group] = "group",
  [sym_array] = "array",
  [sym_block] = "block",
  [sym_loop] = "loop",
  [sym_unary_expression] = "unary_expression",
  [sym_binary_expression] = "binary_expression",
  [sym_conditional] = "conditional",
  [sym_assignment] = "assignment",
  [sym_return_statement] = "return_statement",
  [sym_jump] = "jump",
  [sym_directive] = "directive",
  [aux_sym_script_repeat1] = "script_repeat1",
  [aux_sym_arguments_repeat1] = "arguments_repeat1",
  [alias_sym_function_name] = "function_name",
  [alias_sym_member] = "member",
  [alias_sym_resource_name] = "resource_name",
  [alias_sym_variable_name] = "variable_name",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [sym__identifier] = sym__identifier,
  [anon_sym_SEMI] = anon_sym_SEMI,
  [anon_sym_DOT] = anon_sym_DOT,
  [anon_sym_LPAREN] = anon_sym_LPAREN,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [anon_sym_RPAREN] = anon_sym_RPAREN,
  [sym__variable_space] = sym__variable_space,
  [sym__query_space] = sym__variable_space,
  [sym__math_space] = sym__variable_space,
  [sym__resource_space] = sym__variable_space,
  [anon_sym_LBRACK] = anon_sym_LBRACK,
  [anon_sym_RBRACK] = anon_sym_RBRACK,
  [anon_sym_DASH_GT] = anon_sym_DASH_GT,
  [anon_sym_LBRACE] = anon_sym_LBRACE,
  [anon_sym_RBRACE] = anon_sym_RBRACE,
  [aux_sym_loop_token1] = aux_sym_loop_token1,
  [aux_sym_loop_token2] = aux_sym_loop_token2,
  [anon_sym_BANG] = anon_sym_BANG,
  [anon_sym_DASH] = anon_sym_DASH,
  [anon_sym_PLUS] = anon_sym_PLUS,
  [anon_sym_QMARK_QMARK] = anon_sym_QMARK_QMARK,
  [anon_sym_PIPE_PIPE] = anon_sym_PIPE_PIPE,
  [anon_sym_AMP_AMP] = anon_sym_AMP_AMP,
  [anon_sym_EQ_EQ] = anon_sym_EQ_EQ,
  [anon_sym_BANG_EQ] = anon_sym_BANG_EQ,
  [anon_sym_LT] = anon_sym_LT,
  [anon_sym_LT_EQ] = anon_sym_LT_EQ,
  [anon_sym_GT] = anon_sym_GT,
  [anon_sym_GT_EQ] = anon_sym_GT_EQ,
  [anon_sym_STAR] = anon_sym_STAR,
  [anon_sym_SLASH] = anon_sym_SLASH,
  [anon_sym_QMARK] = anon_sym_QMARK,
  [anon_sym_COLON] = anon_sym_COLON,
  [anon_sym_EQ] = anon_sym_EQ,
  [aux_sym_return_statement_token1] = aux_sym_return_statement_token1,
  [aux_sym_jump_token1] = aux_sym_jump_token1,
  [aux_sym_jump_token2] = aux_sym_jump_token2,
  [sym_number] = sym_number,
  [sym_string] = sym_string,
  [sym_boolean] = sym_boolean,
  [sym_this] = sym_this,
  [sym_comment] = sym_comment,
  [sym_directive_name] = sym_directive_name,
  [sym_directive_argument] = sym_directive_argument,
  [sym_script] = sym_script,
  [sym__expression] = sym__expression,
  [sym_variable] = sym_variable,
  [sym_query] = sym_query,
  [sym_math_call] = sym_math_call,
  [sym_resource] = sym_resource,
  [sym_arguments] = sym_arguments,
  [sym_member_expression] = sym_member_expression,
  [sym_index_expression] = sym_index_expression,
  [sym_arrow_expression] = sym_arrow_expression,
  [sym_group] = sym_group,
  [sym_array] = sym_array,
  [sym_block] = sym_block,
  [sym_loop] = sym_loop,
  [sym_unary_expression] = sym_unary_expression,
  [sym_binary_expression] = sym_binary_expression,
  [sym_conditional] = sym_conditional,
  [sym_assignment] = sym_assignment,
  [sym_return_statement] = sym_return_statement,
  [sym_jump] = sym_jump,
  [sym_directive] = sym_directive,
  [aux_sym_script_repeat1] = aux_sym_script_repeat1,
  [aux_sym_arguments_repeat1] = aux_sym_arguments_repeat1,
  [alias_sym_function_name] = alias_sym_function_name,
  [alias_sym_member] = alias_sym_member,
  [alias_sym_resource_name] = alias_sym_resource_name,
  [alias_sym_variable_name] = alias_sym_variable_name,
};

static const TSSymbolMetadata ts_symbol_metadata[] = {
  [ts_builtin_sym_end] = {
    .visible = false,
    .named = true,
  },
  [sym__identifier] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_SEMI] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DOT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RPAREN] = {
    .visible = true,
    .named = false,
  },
  [sym__variable_space] = {
    .visible = true,
    .named = true,
  },
  [sym__query_space] = {
    .visible = true,
    .named = true,
  },
  [sym__math_space] = {
    .visible = true,
    .named = true,
  },
  [sym__resource_space] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_LBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DASH_GT] = {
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
  [aux_sym_loop_token1] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_loop_token2] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_BANG] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_DASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PLUS] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_QMARK_QMARK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PIPE_PIPE] = {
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
  [anon_sym_LT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LT_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_GT_EQ] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_STAR] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_SLASH] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_QMARK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_EQ] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_return_statement_token1] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_jump_token1] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_jump_token2] = {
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
  [sym_boolean] = {
    .visible = true,
    .named = true,
  },
  [sym_this] = {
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
  [sym_script] = {
    .visible = true,
    .named = true,
  },
  [sym__expression] = {
    .visible = false,
    .named = true,
  },
  [sym_variable] = {
    .visible = true,
    .named = true,
  },
  [sym_query] = {
    .visible = true,
    .named = true,
  },
  [sym_math_call] = {
    .visible = true,
    .named = true,
  },
  [sym_resource] = {
    .visible = true,
    .named = true,
  },
  [sym_arguments] = {
    .visible = true,
    .named = true,
  },
  [sym_member_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_index_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_arrow_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_group] = {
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
  [sym_loop] = {
    .visible = true,
    .named = true,
  },
  [sym_unary_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_binary_expression] = {
    .visible = true,
    .named = true,
  },
  [sym_conditional] = {
    .visible = true,
    .named = true,
  },
  [sym_assignment] = {
    .visible = true,
    .named = true,
  },
  [sym_return_statement] = {
    .visible = true,
    .named = true,
  },
  [sym_jump] = {
    .visible = true,
    .named = true,
  },
  [sym_directive] = {
    .visible = true,
    .named = true,
  },
  [aux_sym_script_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_arguments_repeat1] = {
    .visible = false,
    .named = false,
  },
  [alias_sym_function_name] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_member] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_resource_name] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_variable_name] = {
    .visible = true,
    .named = true,
  },
};

enum {
  field_target = 1,
};

static const char * const ts_field_names[] = {
  [0] = NULL,
  [field_target] = "target",
};

static const TSFieldMapSlice ts_field_map_slices[PRODUCTION_ID_COUNT] = {
  [5] = {.index = 0, .length = 1},
};

static const TSFieldMapEntry ts_field_map_entries[] = {
  [0] =
    {field_target, 0},
};

static const TSSymbol ts_alias_sequences[PRODUCTION_ID_COUNT][MAX_ALIAS_SEQUENCE_LENGTH] = {
  [0] = {0},
  [1] = {
    [2] = alias_sym_variable_name,
  },
  [2] = {
    [2] = alias_sym_function_name,
  },
  [3] = {
    [2] = alias_sym_resource_name,
  },
  [4] = {
    [2] = alias_sym_member,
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
  [4] = 4,
  [5] = 5,
  [6] = 6,
  [7] = 7,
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
};

static bool ts_lex(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (eof) ADVANCE(10);
      if (lookahead == '!') ADVANCE(23);
      if (lookahead == '#') ADVANCE(47);
      if (lookahead == '&') ADVANCE(1);
      if (lookahead == '\'') ADVANCE(2);
      if (lookahead == '(') ADVANCE(14);
      if (lookahead == ')') ADVANCE(16);
      if (lookahead == '*') ADVANCE(36);
      if (lookahead == '+') ADVANCE(26);
      if (lookahead == ',') ADVANCE(15);
      if (lookahead == '-') ADVANCE(25);
      if (lookahead == '.') ADVANCE(13);
      if (lookahead == '/') ADVANCE(37);
      if (lookahead == ':') ADVANCE(39);
      if (lookahead == ';') ADVANCE(11);
      if (lookahead == '<') ADVANCE(32);
      if (lookahead == '=') ADVANCE(40);
      if (lookahead == '>') ADVANCE(34);
      if (lookahead == '?') ADVANCE(38);
      if (lookahead == '[') ADVANCE(17);
      if (lookahead == ']') ADVANCE(18);
      if (lookahead == '{') ADVANCE(20);
      if (lookahead == '|') ADVANCE(4);
      if (lookahead == '}') ADVANCE(21);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(0)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(42);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(46);
      END_STATE();
    case 1:
      if (lookahead == '&') ADVANCE(29);
      END_STATE();
    case 2:
      if (lookahead == '\'') ADVANCE(45);
      if (lookahead != 0) ADVANCE(2);
      END_STATE();
    case 3:
      if (lookahead == '=') ADVANCE(31);
      END_STATE();
    case 4:
      if (lookahead == '|') ADVANCE(28);
      END_STATE();
    case 5:
      if (lookahead == '+' ||
          lookahead == '-') ADVANCE(7);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(44);
      END_STATE();
    case 6:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(43);
      END_STATE();
    case 7:
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(44);
      END_STATE();
    case 8:
      if (eof) ADVANCE(10);
      if (lookahead == '!') ADVANCE(22);
      if (lookahead == '#') ADVANCE(47);
      if (lookahead == '\'') ADVANCE(2);
      if (lookahead == '(') ADVANCE(14);
      if (lookahead == ')') ADVANCE(16);
      if (lookahead == '+') ADVANCE(26);
      if (lookahead == '-') ADVANCE(24);
      if (lookahead == '.') ADVANCE(6);
      if (lookahead == ';') ADVANCE(11);
      if (lookahead == '[') ADVANCE(17);
      if (lookahead == ']') ADVANCE(18);
      if (lookahead == '{') ADVANCE(20);
      if (lookahead == '}') ADVANCE(21);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(8)
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(42);
      if (('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(46);
      END_STATE();
    case 9:
      if (eof) ADVANCE(10);
      if (lookahead == '!') ADVANCE(3);
      if (lookahead == '#') ADVANCE(47);
      if (lookahead == '&') ADVANCE(1);
      if (lookahead == '(') ADVANCE(14);
      if (lookahead == ')') ADVANCE(16);
      if (lookahead == '*') ADVANCE(36);
      if (lookahead == '+') ADVANCE(26);
      if (lookahead == ',') ADVANCE(15);
      if (lookahead == '-') ADVANCE(25);
      if (lookahead == '.') ADVANCE(12);
      if (lookahead == '/') ADVANCE(37);
      if (lookahead == ':') ADVANCE(39);
      if (lookahead == ';') ADVANCE(11);
      if (lookahead == '<') ADVANCE(32);
      if (lookahead == '=') ADVANCE(40);
      if (lookahead == '>') ADVANCE(34);
      if (lookahead == '?') ADVANCE(38);
      if (lookahead == '[') ADVANCE(17);
      if (lookahead == ']') ADVANCE(18);
      if (lookahead == '|') ADVANCE(4);
      if (lookahead == '}') ADVANCE(21);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(9)
      END_STATE();
    case 10:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 11:
      ACCEPT_TOKEN(anon_sym_SEMI);
      END_STATE();
    case 12:
      ACCEPT_TOKEN(anon_sym_DOT);
      END_STATE();
    case 13:
      ACCEPT_TOKEN(anon_sym_DOT);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(43);
      END_STATE();
    case 14:
      ACCEPT_TOKEN(anon_sym_LPAREN);
      END_STATE();
    case 15:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 16:
      ACCEPT_TOKEN(anon_sym_RPAREN);
      END_STATE();
    case 17:
      ACCEPT_TOKEN(anon_sym_LBRACK);
      END_STATE();
    case 18:
      ACCEPT_TOKEN(anon_sym_RBRACK);
      END_STATE();
    case 19:
      ACCEPT_TOKEN(anon_sym_DASH_GT);
      END_STATE();
    case 20:
      ACCEPT_TOKEN(anon_sym_LBRACE);
      END_STATE();
    case 21:
      ACCEPT_TOKEN(anon_sym_RBRACE);
      END_STATE();
    case 22:
      ACCEPT_TOKEN(anon_sym_BANG);
      END_STATE();
    case 23:
      ACCEPT_TOKEN(anon_sym_BANG);
      if (lookahead == '=') ADVANCE(31);
      END_STATE();
    case 24:
      ACCEPT_TOKEN(anon_sym_DASH);
      END_STATE();
    case 25:
      ACCEPT_TOKEN(anon_sym_DASH);
      if (lookahead == '>') ADVANCE(19);
      END_STATE();
    case 26:
      ACCEPT_TOKEN(anon_sym_PLUS);
      END_STATE();
    case 27:
      ACCEPT_TOKEN(anon_sym_QMARK_QMARK);
      END_STATE();
    case 28:
      ACCEPT_TOKEN(anon_sym_PIPE_PIPE);
      END_STATE();
    case 29:
      ACCEPT_TOKEN(anon_sym_AMP_AMP);
      END_STATE();
    case 30:
      ACCEPT_TOKEN(anon_sym_EQ_EQ);
      END_STATE();
    case 31:
      ACCEPT_TOKEN(anon_sym_BANG_EQ);
      END_STATE();
    case 32:
      ACCEPT_TOKEN(anon_sym_LT);
      if (lookahead == '=') ADVANCE(33);
      END_STATE();
    case 33:
      ACCEPT_TOKEN(anon_sym_LT_EQ);
      END_STATE();
    case 34:
      ACCEPT_TOKEN(anon_sym_GT);
      if (lookahead == '=') ADVANCE(35);
      END_STATE();
    case 35:
      ACCEPT_TOKEN(anon_sym_GT_EQ);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(anon_sym_STAR);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(anon_sym_SLASH);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(anon_sym_QMARK);
      if (lookahead == '?') ADVANCE(27);
      END_STATE();
    case 39:
      ACCEPT_TOKEN(anon_sym_COLON);
      END_STATE();
    case 40:
      ACCEPT_TOKEN(anon_sym_EQ);
      if (lookahead == '=') ADVANCE(30);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(sym_number);
      END_STATE();
    case 42:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == '.') ADVANCE(43);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(5);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(41);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(42);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(5);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(41);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(43);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(sym_number);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(41);
      if (('0' <= lookahead && lookahead <= '9')) ADVANCE(44);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(sym__identifier);
      if (('0' <= lookahead && lookahead <= '9') ||
          ('A' <= lookahead && lookahead <= 'Z') ||
          lookahead == '_' ||
          ('a' <= lookahead && lookahead <= 'z')) ADVANCE(46);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '@') ADVANCE(53);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(47);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'a') ADVANCE(51);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'e') ADVANCE(54);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'l') ADVANCE(49);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'm') ADVANCE(52);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 'p') ADVANCE(50);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == 's') ADVANCE(48);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(56);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(sym_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(55);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(sym_directive_name);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '#') ADVANCE(58);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(57);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '@') ADVANCE(64);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(58);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'a') ADVANCE(62);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'e') ADVANCE(65);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'l') ADVANCE(60);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'm') ADVANCE(63);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 'p') ADVANCE(61);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == 's') ADVANCE(59);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead == '\t' ||
          lookahead == ' ') ADVANCE(66);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(sym_directive_argument);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(66);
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
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(1);
      if (lookahead == 'B' ||
          lookahead == 'b') ADVANCE(2);
      if (lookahead == 'C' ||
          lookahead == 'c') ADVANCE(3);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(4);
      if (lookahead == 'G' ||
          lookahead == 'g') ADVANCE(5);
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(6);
      if (lookahead == 'M' ||
          lookahead == 'm') ADVANCE(7);
      if (lookahead == 'Q' ||
          lookahead == 'q') ADVANCE(8);
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(9);
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(10);
      if (lookahead == 'V' ||
          lookahead == 'v') ADVANCE(11);
      if (lookahead == '\t' ||
          lookahead == '\n' ||
          lookahead == '\r' ||
          lookahead == ' ') SKIP(0)
      END_STATE();
    case 1:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(12);
      END_STATE();
    case 2:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(13);
      END_STATE();
    case 3:
      ACCEPT_TOKEN(sym__variable_space);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(14);
      END_STATE();
    case 4:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(15);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(16);
      END_STATE();
    case 5:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(17);
      END_STATE();
    case 6:
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(18);
      END_STATE();
    case 7:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(19);
      END_STATE();
    case 8:
      ACCEPT_TOKEN(sym__query_space);
      if (lookahead == 'U' ||
          lookahead == 'u') ADVANCE(20);
      END_STATE();
    case 9:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(21);
      END_STATE();
    case 10:
      ACCEPT_TOKEN(sym__variable_space);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(22);
      if (lookahead == 'H' ||
          lookahead == 'h') ADVANCE(23);
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(24);
      END_STATE();
    case 11:
      ACCEPT_TOKEN(sym__variable_space);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(25);
      END_STATE();
    case 12:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(26);
      END_STATE();
    case 13:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(27);
      END_STATE();
    case 14:
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(28);
      END_STATE();
    case 15:
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(29);
      END_STATE();
    case 16:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(30);
      END_STATE();
    case 17:
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(31);
      END_STATE();
    case 18:
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(32);
      END_STATE();
    case 19:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(33);
      END_STATE();
    case 20:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(34);
      END_STATE();
    case 21:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(35);
      END_STATE();
    case 22:
      if (lookahead == 'M' ||
          lookahead == 'm') ADVANCE(36);
      if (lookahead == 'X' ||
          lookahead == 'x') ADVANCE(37);
      END_STATE();
    case 23:
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(38);
      END_STATE();
    case 24:
      if (lookahead == 'U' ||
          lookahead == 'u') ADVANCE(39);
      END_STATE();
    case 25:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(40);
      END_STATE();
    case 26:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(41);
      END_STATE();
    case 27:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(42);
      END_STATE();
    case 28:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(43);
      END_STATE();
    case 29:
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(44);
      END_STATE();
    case 30:
      if (lookahead == '_') ADVANCE(45);
      END_STATE();
    case 31:
      if (lookahead == 'M' ||
          lookahead == 'm') ADVANCE(46);
      END_STATE();
    case 32:
      if (lookahead == 'P' ||
          lookahead == 'p') ADVANCE(47);
      END_STATE();
    case 33:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(48);
      if (lookahead == 'H' ||
          lookahead == 'h') ADVANCE(49);
      END_STATE();
    case 34:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(50);
      END_STATE();
    case 35:
      if (lookahead == 'U' ||
          lookahead == 'u') ADVANCE(51);
      END_STATE();
    case 36:
      if (lookahead == 'P' ||
          lookahead == 'p') ADVANCE(52);
      END_STATE();
    case 37:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(53);
      END_STATE();
    case 38:
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(54);
      END_STATE();
    case 39:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(55);
      END_STATE();
    case 40:
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(56);
      END_STATE();
    case 41:
      if (lookahead == 'Y' ||
          lookahead == 'y') ADVANCE(52);
      END_STATE();
    case 42:
      if (lookahead == 'K' ||
          lookahead == 'k') ADVANCE(57);
      END_STATE();
    case 43:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(58);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(59);
      END_STATE();
    case 44:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(55);
      END_STATE();
    case 45:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(60);
      END_STATE();
    case 46:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(61);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(aux_sym_loop_token1);
      END_STATE();
    case 48:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(62);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(sym__math_space);
      END_STATE();
    case 50:
      if (lookahead == 'Y' ||
          lookahead == 'y') ADVANCE(63);
      END_STATE();
    case 51:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(64);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(sym__variable_space);
      END_STATE();
    case 53:
      if (lookahead == 'U' ||
          lookahead == 'u') ADVANCE(65);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(sym_this);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(sym_boolean);
      END_STATE();
    case 56:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(66);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(aux_sym_jump_token1);
      END_STATE();
    case 58:
      if (lookahead == 'X' ||
          lookahead == 'x') ADVANCE(67);
      END_STATE();
    case 59:
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(68);
      END_STATE();
    case 60:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(69);
      END_STATE();
    case 61:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(70);
      END_STATE();
    case 62:
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(71);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(sym__query_space);
      END_STATE();
    case 64:
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(72);
      END_STATE();
    case 65:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(73);
      END_STATE();
    case 66:
      if (lookahead == 'B' ||
          lookahead == 'b') ADVANCE(74);
      END_STATE();
    case 67:
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(52);
      END_STATE();
    case 68:
      if (lookahead == 'U' ||
          lookahead == 'u') ADVANCE(75);
      END_STATE();
    case 69:
      if (lookahead == 'C' ||
          lookahead == 'c') ADVANCE(76);
      END_STATE();
    case 70:
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(77);
      END_STATE();
    case 71:
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(78);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(aux_sym_return_statement_token1);
      END_STATE();
    case 73:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(79);
      END_STATE();
    case 74:
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(80);
      END_STATE();
    case 75:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(81);
      END_STATE();
    case 76:
      if (lookahead == 'H' ||
          lookahead == 'h') ADVANCE(82);
      END_STATE();
    case 77:
      if (lookahead == 'Y' ||
          lookahead == 'y') ADVANCE(79);
      END_STATE();
    case 78:
      if (lookahead == 'L' ||
          lookahead == 'l') ADVANCE(79);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym__resource_space);
      END_STATE();
    case 80:
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(52);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(aux_sym_jump_token2);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(aux_sym_loop_token2);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0},
  [1] = {.lex_state = 8},
  [2] = {.lex_state = 8},
  [3] = {.lex_state = 8},
  [4] = {.lex_state = 8},
  [5] = {.lex_state = 8},
  [6] = {.lex_state = 8},
  [7] = {.lex_state = 8},
  [8] = {.lex_state = 8},
  [9] = {.lex_state = 8},
  [10] = {.lex_state = 8},
  [11] = {.lex_state = 8},
  [12] = {.lex_state = 8},
  [13] = {.lex_state = 8},
  [14] = {.lex_state = 8},
  [15] = {.lex_state = 8},
  [16] = {.lex_state = 8},
  [17] = {.lex_state = 8},
  [18] = {.lex_state = 8},
  [19] = {.lex_state = 8},
  [20] = {.lex_state = 8},
  [21] = {.lex_state = 9},
  [22] = {.lex_state = 9},
  [23] = {.lex_state = 9},
  [24] = {.lex_state = 9},
  [25] = {.lex_state = 9},
  [26] = {.lex_state = 9},
  [27] = {.lex_state = 9},
  [28] = {.lex_state = 9},
  [29] = {.lex_state = 9},
  [30] = {.lex_state = 9},
  [31] = {.lex_state = 9},
  [32] = {.lex_state = 9},
  [33] = {.lex_state = 9},
  [34] = {.lex_state = 9},
  [35] = {.lex_state = 9},
  [36] = {.lex_state = 9},
  [37] = {.lex_state = 9},
  [38] = {.lex_state = 9},
  [39] = {.lex_state = 9},
  [40] = {.lex_state = 9},
  [41] = {.lex_state = 9},
  [42] = {.lex_state = 9},
  [43] = {.lex_state = 9},
  [44] = {.lex_state = 9},
  [45] = {.lex_state = 9},
  [46] = {.lex_state = 9},
  [47] = {.lex_state = 9},
  [48] = {.lex_state = 9},
  [49] = {.lex_state = 9},
  [50] = {.lex_state = 9},
  [51] = {.lex_state = 9},
  [52] = {.lex_state = 9},
  [53] = {.lex_state = 9},
  [54] = {.lex_state = 9},
  [55] = {.lex_state = 9},
  [56] = {.lex_state = 9},
  [57] = {.lex_state = 9},
  [58] = {.lex_state = 9},
  [59] = {.lex_state = 9},
  [60] = {.lex_state = 9},
  [61] = {.lex_state = 9},
  [62] = {.lex_state = 9},
  [63] = {.lex_state = 9},
  [64] = {.lex_state = 0},
  [65] = {.lex_state = 0},
  [66] = {.lex_state = 0},
  [67] = {.lex_state = 0},
  [68] = {.lex_state = 0},
  [69] = {.lex_state = 0},
  [70] = {.lex_state = 0},
  [71] = {.lex_state = 0},
  [72] = {.lex_state = 0},
  [73] = {.lex_state = 0},
  [74] = {.lex_state = 9},
  [75] = {.lex_state = 0},
  [76] = {.lex_state = 0},
  [77] = {.lex_state = 0},
  [78] = {.lex_state = 0},
  [79] = {.lex_state = 9},
  [80] = {.lex_state = 9},
  [81] = {.lex_state = 0},
  [82] = {.lex_state = 57},
  [83] = {.lex_state = 0},
  [84] = {.lex_state = 9},
  [85] = {(TSStateId)(-1)},
};

static const uint16_t ts_parse_table[LARGE_STATE_COUNT][SYMBOL_COUNT] = {
  [0] = {
    [sym_directive] = STATE(0),
    [ts_builtin_sym_end] = ACTIONS(1),
    [sym__identifier] = ACTIONS(1),
    [anon_sym_SEMI] = ACTIONS(1),
    [anon_sym_DOT] = ACTIONS(1),
    [anon_sym_LPAREN] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [anon_sym_RPAREN] = ACTIONS(1),
    [sym__variable_space] = ACTIONS(1),
    [sym__query_space] = ACTIONS(1),
    [sym__math_space] = ACTIONS(1),
    [sym__resource_space] = ACTIONS(1),
    [anon_sym_LBRACK] = ACTIONS(1),
    [anon_sym_RBRACK] = ACTIONS(1),
    [anon_sym_DASH_GT] = ACTIONS(1),
    [anon_sym_LBRACE] = ACTIONS(1),
    [anon_sym_RBRACE] = ACTIONS(1),
    [aux_sym_loop_token1] = ACTIONS(1),
    [aux_sym_loop_token2] = ACTIONS(1),
    [anon_sym_BANG] = ACTIONS(1),
    [anon_sym_DASH] = ACTIONS(1),
    [anon_sym_PLUS] = ACTIONS(1),
    [anon_sym_QMARK_QMARK] = ACTIONS(1),
    [anon_sym_PIPE_PIPE] = ACTIONS(1),
    [anon_sym_AMP_AMP] = ACTIONS(1),
    [anon_sym_EQ_EQ] = ACTIONS(1),
    [anon_sym_BANG_EQ] = ACTIONS(1),
    [anon_sym_LT] = ACTIONS(1),
    [anon_sym_LT_EQ] = ACTIONS(1),
    [anon_sym_GT] = ACTIONS(1),
    [anon_sym_GT_EQ] = ACTIONS(1),
    [anon_sym_STAR] = ACTIONS(1),
    [anon_sym_SLASH] = ACTIONS(1),
    [anon_sym_QMARK] = ACTIONS(1),
    [anon_sym_COLON] = ACTIONS(1),
    [anon_sym_EQ] = ACTIONS(1),
    [aux_sym_return_statement_token1] = ACTIONS(1),
    [aux_sym_jump_token1] = ACTIONS(1),
    [aux_sym_jump_token2] = ACTIONS(1),
    [sym_number] = ACTIONS(1),
    [sym_string] = ACTIONS(1),
    [sym_boolean] = ACTIONS(1),
    [sym_this] = ACTIONS(1),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [1] = {
    [sym_script] = STATE(81),
    [sym__expression] = STATE(58),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(1),
    [aux_sym_script_repeat1] = STATE(69),
    [ts_builtin_sym_end] = ACTIONS(7),
    [anon_sym_SEMI] = ACTIONS(9),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [2] = {
    [sym__expression] = STATE(60),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(2),
    [aux_sym_script_repeat1] = STATE(72),
    [anon_sym_SEMI] = ACTIONS(9),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [anon_sym_RBRACE] = ACTIONS(35),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [3] = {
    [sym__expression] = STATE(59),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(3),
    [ts_builtin_sym_end] = ACTIONS(37),
    [anon_sym_SEMI] = ACTIONS(37),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [anon_sym_RBRACE] = ACTIONS(37),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [4] = {
    [sym__expression] = STATE(61),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(4),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_RBRACK] = ACTIONS(39),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [5] = {
    [sym__expression] = STATE(57),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(5),
    [anon_sym_LPAREN] = ACTIONS(11),
    [anon_sym_RPAREN] = ACTIONS(41),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [6] = {
    [sym__expression] = STATE(62),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(6),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [7] = {
    [sym__expression] = STATE(33),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(7),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [8] = {
    [sym__expression] = STATE(56),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(8),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [9] = {
    [sym__expression] = STATE(45),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(9),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [10] = {
    [sym__expression] = STATE(52),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(10),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [11] = {
    [sym__expression] = STATE(40),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(11),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [12] = {
    [sym__expression] = STATE(41),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(12),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [13] = {
    [sym__expression] = STATE(48),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(13),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [14] = {
    [sym__expression] = STATE(35),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(14),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [15] = {
    [sym__expression] = STATE(37),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(15),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [16] = {
    [sym__expression] = STATE(31),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(16),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [17] = {
    [sym__expression] = STATE(43),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(17),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [18] = {
    [sym__expression] = STATE(63),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(18),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [19] = {
    [sym__expression] = STATE(42),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(19),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
  [20] = {
    [sym__expression] = STATE(46),
    [sym_variable] = STATE(28),
    [sym_query] = STATE(47),
    [sym_math_call] = STATE(47),
    [sym_resource] = STATE(47),
    [sym_member_expression] = STATE(28),
    [sym_index_expression] = STATE(47),
    [sym_arrow_expression] = STATE(28),
    [sym_group] = STATE(47),
    [sym_array] = STATE(47),
    [sym_block] = STATE(47),
    [sym_loop] = STATE(47),
    [sym_unary_expression] = STATE(47),
    [sym_binary_expression] = STATE(47),
    [sym_conditional] = STATE(47),
    [sym_assignment] = STATE(47),
    [sym_return_statement] = STATE(47),
    [sym_jump] = STATE(47),
    [sym_directive] = STATE(20),
    [anon_sym_LPAREN] = ACTIONS(11),
    [sym__variable_space] = ACTIONS(13),
    [sym__query_space] = ACTIONS(15),
    [sym__math_space] = ACTIONS(17),
    [sym__resource_space] = ACTIONS(19),
    [anon_sym_LBRACK] = ACTIONS(21),
    [anon_sym_LBRACE] = ACTIONS(23),
    [aux_sym_loop_token1] = ACTIONS(25),
    [aux_sym_loop_token2] = ACTIONS(25),
    [anon_sym_BANG] = ACTIONS(27),
    [anon_sym_DASH] = ACTIONS(27),
    [anon_sym_PLUS] = ACTIONS(27),
    [aux_sym_return_statement_token1] = ACTIONS(29),
    [aux_sym_jump_token1] = ACTIONS(31),
    [aux_sym_jump_token2] = ACTIONS(31),
    [sym_number] = ACTIONS(33),
    [sym_string] = ACTIONS(33),
    [sym_boolean] = ACTIONS(33),
    [sym_this] = ACTIONS(33),
    [sym_comment] = ACTIONS(3),
    [sym_directive_name] = ACTIONS(5),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(45), 1,
      anon_sym_LPAREN,
    STATE(21), 1,
      sym_directive,
    STATE(27), 1,
      sym_arguments,
    ACTIONS(47), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(43), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [45] = 7,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(45), 1,
      anon_sym_LPAREN,
    STATE(22), 1,
      sym_directive,
    STATE(53), 1,
      sym_arguments,
    ACTIONS(51), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(49), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [89] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(23), 1,
      sym_directive,
    ACTIONS(55), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(53), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [128] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(24), 1,
      sym_directive,
    ACTIONS(59), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(57), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [167] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(25), 1,
      sym_directive,
    ACTIONS(63), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(61), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [206] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(26), 1,
      sym_directive,
    ACTIONS(67), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(65), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [245] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(27), 1,
      sym_directive,
    ACTIONS(71), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(69), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [284] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(77), 1,
      anon_sym_EQ,
    STATE(28), 1,
      sym_directive,
    ACTIONS(75), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(73), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [325] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(29), 1,
      sym_directive,
    ACTIONS(81), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(79), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [364] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(30), 1,
      sym_directive,
    ACTIONS(85), 5,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
      anon_sym_EQ,
    ACTIONS(83), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [403] = 13,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(105), 1,
      anon_sym_QMARK,
    STATE(31), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(87), 12,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_COLON,
  [457] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(32), 1,
      sym_directive,
    ACTIONS(109), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(107), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [495] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    STATE(33), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(111), 8,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_COLON,
  [555] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(34), 1,
      sym_directive,
    ACTIONS(123), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(121), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [593] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    STATE(35), 1,
      sym_directive,
    ACTIONS(105), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(87), 17,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [637] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(36), 1,
      sym_directive,
    ACTIONS(127), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(125), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [675] = 11,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    STATE(37), 1,
      sym_directive,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(105), 3,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(87), 14,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_COLON,
  [725] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(38), 1,
      sym_directive,
    ACTIONS(131), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(129), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [763] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(39), 1,
      sym_directive,
    ACTIONS(135), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(133), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [801] = 8,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    STATE(40), 1,
      sym_directive,
    ACTIONS(139), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(137), 17,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [845] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    STATE(41), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(141), 7,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_COLON,
  [907] = 14,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(105), 1,
      anon_sym_QMARK,
    STATE(42), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(87), 10,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_COLON,
  [963] = 15,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(105), 1,
      anon_sym_QMARK,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    STATE(43), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(87), 9,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_COLON,
  [1021] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(44), 1,
      sym_directive,
    ACTIONS(147), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(145), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1059] = 16,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    STATE(45), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(87), 8,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
      anon_sym_COLON,
  [1119] = 9,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    STATE(46), 1,
      sym_directive,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(105), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(87), 15,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_COLON,
  [1165] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(47), 1,
      sym_directive,
    ACTIONS(75), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(73), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1203] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(151), 1,
      anon_sym_COLON,
    STATE(48), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(149), 7,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_QMARK_QMARK,
  [1265] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(49), 1,
      sym_directive,
    ACTIONS(155), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(153), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1303] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(50), 1,
      sym_directive,
    ACTIONS(159), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(157), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1341] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(51), 1,
      sym_directive,
    ACTIONS(163), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(161), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1379] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    STATE(52), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(165), 7,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
      anon_sym_RBRACE,
      anon_sym_COLON,
  [1441] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(53), 1,
      sym_directive,
    ACTIONS(169), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(167), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1479] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(54), 1,
      sym_directive,
    ACTIONS(173), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(171), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1517] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    STATE(55), 1,
      sym_directive,
    ACTIONS(177), 4,
      anon_sym_DASH,
      anon_sym_LT,
      anon_sym_GT,
      anon_sym_QMARK,
    ACTIONS(175), 20,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_DOT,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_LBRACK,
      anon_sym_RBRACK,
      anon_sym_DASH_GT,
      anon_sym_RBRACE,
      anon_sym_PLUS,
      anon_sym_QMARK_QMARK,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
      anon_sym_STAR,
      anon_sym_SLASH,
      anon_sym_COLON,
  [1555] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    STATE(56), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(179), 3,
      anon_sym_COMMA,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
  [1613] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(181), 1,
      anon_sym_COMMA,
    ACTIONS(183), 1,
      anon_sym_RPAREN,
    STATE(57), 1,
      sym_directive,
    STATE(71), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [1675] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(185), 1,
      ts_builtin_sym_end,
    STATE(58), 1,
      sym_directive,
    STATE(70), 1,
      aux_sym_script_repeat1,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [1737] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    STATE(59), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
    ACTIONS(187), 3,
      ts_builtin_sym_end,
      anon_sym_SEMI,
      anon_sym_RBRACE,
  [1795] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(189), 1,
      anon_sym_RBRACE,
    STATE(60), 1,
      sym_directive,
    STATE(68), 1,
      aux_sym_script_repeat1,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [1857] = 19,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(181), 1,
      anon_sym_COMMA,
    ACTIONS(191), 1,
      anon_sym_RBRACK,
    STATE(61), 1,
      sym_directive,
    STATE(67), 1,
      aux_sym_arguments_repeat1,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [1919] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(193), 1,
      anon_sym_RPAREN,
    STATE(62), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [1975] = 17,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(89), 1,
      anon_sym_DOT,
    ACTIONS(91), 1,
      anon_sym_LBRACK,
    ACTIONS(93), 1,
      anon_sym_DASH_GT,
    ACTIONS(95), 1,
      anon_sym_DASH,
    ACTIONS(97), 1,
      anon_sym_PLUS,
    ACTIONS(113), 1,
      anon_sym_PIPE_PIPE,
    ACTIONS(115), 1,
      anon_sym_AMP_AMP,
    ACTIONS(119), 1,
      anon_sym_QMARK,
    ACTIONS(143), 1,
      anon_sym_QMARK_QMARK,
    ACTIONS(195), 1,
      anon_sym_RBRACK,
    STATE(63), 1,
      sym_directive,
    ACTIONS(99), 2,
      anon_sym_LT,
      anon_sym_GT,
    ACTIONS(101), 2,
      anon_sym_LT_EQ,
      anon_sym_GT_EQ,
    ACTIONS(103), 2,
      anon_sym_STAR,
      anon_sym_SLASH,
    ACTIONS(117), 2,
      anon_sym_EQ_EQ,
      anon_sym_BANG_EQ,
  [2031] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(197), 1,
      anon_sym_SEMI,
    ACTIONS(187), 2,
      ts_builtin_sym_end,
      anon_sym_RBRACE,
    STATE(64), 2,
      sym_directive,
      aux_sym_script_repeat1,
  [2049] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(200), 1,
      anon_sym_COMMA,
    ACTIONS(179), 2,
      anon_sym_RPAREN,
      anon_sym_RBRACK,
    STATE(65), 2,
      sym_directive,
      aux_sym_arguments_repeat1,
  [2067] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(15), 1,
      sym__query_space,
    ACTIONS(203), 1,
      sym__variable_space,
    STATE(66), 1,
      sym_directive,
    STATE(23), 2,
      sym_variable,
      sym_query,
  [2087] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(181), 1,
      anon_sym_COMMA,
    ACTIONS(205), 1,
      anon_sym_RBRACK,
    STATE(65), 1,
      aux_sym_arguments_repeat1,
    STATE(67), 1,
      sym_directive,
  [2106] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(207), 1,
      anon_sym_RBRACE,
    STATE(64), 1,
      aux_sym_script_repeat1,
    STATE(68), 1,
      sym_directive,
  [2125] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(185), 1,
      ts_builtin_sym_end,
    STATE(64), 1,
      aux_sym_script_repeat1,
    STATE(69), 1,
      sym_directive,
  [2144] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(209), 1,
      ts_builtin_sym_end,
    STATE(64), 1,
      aux_sym_script_repeat1,
    STATE(70), 1,
      sym_directive,
  [2163] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(181), 1,
      anon_sym_COMMA,
    ACTIONS(211), 1,
      anon_sym_RPAREN,
    STATE(65), 1,
      aux_sym_arguments_repeat1,
    STATE(71), 1,
      sym_directive,
  [2182] = 6,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(9), 1,
      anon_sym_SEMI,
    ACTIONS(189), 1,
      anon_sym_RBRACE,
    STATE(64), 1,
      aux_sym_script_repeat1,
    STATE(72), 1,
      sym_directive,
  [2201] = 5,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(45), 1,
      anon_sym_LPAREN,
    STATE(39), 1,
      sym_arguments,
    STATE(73), 1,
      sym_directive,
  [2217] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(213), 1,
      anon_sym_DOT,
    STATE(74), 1,
      sym_directive,
  [2230] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(215), 1,
      sym__identifier,
    STATE(75), 1,
      sym_directive,
  [2243] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(217), 1,
      sym__identifier,
    STATE(76), 1,
      sym_directive,
  [2256] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(219), 1,
      sym__identifier,
    STATE(77), 1,
      sym_directive,
  [2269] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(221), 1,
      sym__identifier,
    STATE(78), 1,
      sym_directive,
  [2282] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(223), 1,
      anon_sym_DOT,
    STATE(79), 1,
      sym_directive,
  [2295] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(225), 1,
      anon_sym_DOT,
    STATE(80), 1,
      sym_directive,
  [2308] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(227), 1,
      ts_builtin_sym_end,
    STATE(81), 1,
      sym_directive,
  [2321] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(229), 1,
      sym_directive_name,
    ACTIONS(231), 1,
      sym_directive_argument,
    STATE(82), 1,
      sym_directive,
  [2334] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(233), 1,
      sym__identifier,
    STATE(83), 1,
      sym_directive,
  [2347] = 4,
    ACTIONS(3), 1,
      sym_comment,
    ACTIONS(5), 1,
      sym_directive_name,
    ACTIONS(235), 1,
      anon_sym_DOT,
    STATE(84), 1,
      sym_directive,
  [2360] = 1,
    ACTIONS(237), 1,
      ts_builtin_sym_end,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(21)] = 0,
  [SMALL_STATE(22)] = 45,
  [SMALL_STATE(23)] = 89,
  [SMALL_STATE(24)] = 128,
  [SMALL_STATE(25)] = 167,
  [SMALL_STATE(26)] = 206,
  [SMALL_STATE(27)] = 245,
  [SMALL_STATE(28)] = 284,
  [SMALL_STATE(29)] = 325,
  [SMALL_STATE(30)] = 364,
  [SMALL_STATE(31)] = 403,
  [SMALL_STATE(32)] = 457,
  [SMALL_STATE(33)] = 495,
  [SMALL_STATE(34)] = 555,
  [SMALL_STATE(35)] = 593,
  [SMALL_STATE(36)] = 637,
  [SMALL_STATE(37)] = 675,
  [SMALL_STATE(38)] = 725,
  [SMALL_STATE(39)] = 763,
  [SMALL_STATE(40)] = 801,
  [SMALL_STATE(41)] = 845,
  [SMALL_STATE(42)] = 907,
  [SMALL_STATE(43)] = 963,
  [SMALL_STATE(44)] = 1021,
  [SMALL_STATE(45)] = 1059,
  [SMALL_STATE(46)] = 1119,
  [SMALL_STATE(47)] = 1165,
  [SMALL_STATE(48)] = 1203,
  [SMALL_STATE(49)] = 1265,
  [SMALL_STATE(50)] = 1303,
  [SMALL_STATE(51)] = 1341,
  [SMALL_STATE(52)] = 1379,
  [SMALL_STATE(53)] = 1441,
  [SMALL_STATE(54)] = 1479,
  [SMALL_STATE(55)] = 1517,
  [SMALL_STATE(56)] = 1555,
  [SMALL_STATE(57)] = 1613,
  [SMALL_STATE(58)] = 1675,
  [SMALL_STATE(59)] = 1737,
  [SMALL_STATE(60)] = 1795,
  [SMALL_STATE(61)] = 1857,
  [SMALL_STATE(62)] = 1919,
  [SMALL_STATE(63)] = 1975,
  [SMALL_STATE(64)] = 2031,
  [SMALL_STATE(65)] = 2049,
  [SMALL_STATE(66)] = 2067,
  [SMALL_STATE(67)] = 2087,
  [SMALL_STATE(68)] = 2106,
  [SMALL_STATE(69)] = 2125,
  [SMALL_STATE(70)] = 2144,
  [SMALL_STATE(71)] = 2163,
  [SMALL_STATE(72)] = 2182,
  [SMALL_STATE(73)] = 2201,
  [SMALL_STATE(74)] = 2217,
  [SMALL_STATE(75)] = 2230,
  [SMALL_STATE(76)] = 2243,
  [SMALL_STATE(77)] = 2256,
  [SMALL_STATE(78)] = 2269,
  [SMALL_STATE(79)] = 2282,
  [SMALL_STATE(80)] = 2295,
  [SMALL_STATE(81)] = 2308,
  [SMALL_STATE(82)] = 2321,
  [SMALL_STATE(83)] = 2334,
  [SMALL_STATE(84)] = 2347,
  [SMALL_STATE(85)] = 2360,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = false}}, SHIFT_EXTRA(),
  [5] = {.entry = {.count = 1, .reusable = true}}, SHIFT(82),
  [7] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_script, 0),
  [9] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [11] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [13] = {.entry = {.count = 1, .reusable = false}}, SHIFT(84),
  [15] = {.entry = {.count = 1, .reusable = true}}, SHIFT(74),
  [17] = {.entry = {.count = 1, .reusable = true}}, SHIFT(79),
  [19] = {.entry = {.count = 1, .reusable = true}}, SHIFT(80),
  [21] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [23] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [25] = {.entry = {.count = 1, .reusable = true}}, SHIFT(73),
  [27] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [29] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [31] = {.entry = {.count = 1, .reusable = true}}, SHIFT(49),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(47),
  [35] = {.entry = {.count = 1, .reusable = true}}, SHIFT(36),
  [37] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_script_repeat1, 1),
  [39] = {.entry = {.count = 1, .reusable = true}}, SHIFT(34),
  [41] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [43] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 3),
  [45] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [47] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 3),
  [49] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_math_call, 3, .production_id = 2),
  [51] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_math_call, 3, .production_id = 2),
  [53] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arrow_expression, 3),
  [55] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arrow_expression, 3),
  [57] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_variable, 3, .production_id = 1),
  [59] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_variable, 3, .production_id = 1),
  [61] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 4),
  [63] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 4),
  [65] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3),
  [67] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 3),
  [69] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_query, 4),
  [71] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_query, 4),
  [73] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__expression, 1),
  [75] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__expression, 1),
  [77] = {.entry = {.count = 1, .reusable = false}}, SHIFT(10),
  [79] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_member_expression, 3, .production_id = 4),
  [81] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_member_expression, 3, .production_id = 4),
  [83] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2),
  [85] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 2),
  [87] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binary_expression, 3),
  [89] = {.entry = {.count = 1, .reusable = true}}, SHIFT(83),
  [91] = {.entry = {.count = 1, .reusable = true}}, SHIFT(18),
  [93] = {.entry = {.count = 1, .reusable = true}}, SHIFT(66),
  [95] = {.entry = {.count = 1, .reusable = false}}, SHIFT(20),
  [97] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [99] = {.entry = {.count = 1, .reusable = false}}, SHIFT(15),
  [101] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [103] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [105] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_binary_expression, 3),
  [107] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 4),
  [109] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 4),
  [111] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_conditional, 5),
  [113] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
  [115] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [117] = {.entry = {.count = 1, .reusable = true}}, SHIFT(16),
  [119] = {.entry = {.count = 1, .reusable = false}}, SHIFT(13),
  [121] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 2),
  [123] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 2),
  [125] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 2),
  [127] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 2),
  [129] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_index_expression, 4),
  [131] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_index_expression, 4),
  [133] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_loop, 2),
  [135] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_loop, 2),
  [137] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_unary_expression, 2),
  [139] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_unary_expression, 2),
  [141] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_return_statement, 2),
  [143] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [145] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 4),
  [147] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 4),
  [149] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_conditional, 3),
  [151] = {.entry = {.count = 1, .reusable = true}}, SHIFT(7),
  [153] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_jump, 1),
  [155] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_jump, 1),
  [157] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_block, 3),
  [159] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_block, 3),
  [161] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_group, 3),
  [163] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_group, 3),
  [165] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_assignment, 3, .production_id = 5),
  [167] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_math_call, 4, .production_id = 2),
  [169] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_math_call, 4, .production_id = 2),
  [171] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_resource, 3, .production_id = 3),
  [173] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_resource, 3, .production_id = 3),
  [175] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_array, 3),
  [177] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_array, 3),
  [179] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2),
  [181] = {.entry = {.count = 1, .reusable = true}}, SHIFT(8),
  [183] = {.entry = {.count = 1, .reusable = true}}, SHIFT(26),
  [185] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_script, 1),
  [187] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_script_repeat1, 2),
  [189] = {.entry = {.count = 1, .reusable = true}}, SHIFT(50),
  [191] = {.entry = {.count = 1, .reusable = true}}, SHIFT(55),
  [193] = {.entry = {.count = 1, .reusable = true}}, SHIFT(51),
  [195] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [197] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_script_repeat1, 2), SHIFT_REPEAT(3),
  [200] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_arguments_repeat1, 2), SHIFT_REPEAT(8),
  [203] = {.entry = {.count = 1, .reusable = true}}, SHIFT(84),
  [205] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [207] = {.entry = {.count = 1, .reusable = true}}, SHIFT(44),
  [209] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_script, 2),
  [211] = {.entry = {.count = 1, .reusable = true}}, SHIFT(25),
  [213] = {.entry = {.count = 1, .reusable = true}}, SHIFT(76),
  [215] = {.entry = {.count = 1, .reusable = true}}, SHIFT(24),
  [217] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [219] = {.entry = {.count = 1, .reusable = true}}, SHIFT(54),
  [221] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [223] = {.entry = {.count = 1, .reusable = true}}, SHIFT(78),
  [225] = {.entry = {.count = 1, .reusable = true}}, SHIFT(77),
  [227] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
  [229] = {.entry = {.count = 1, .reusable = false}}, SHIFT(82),
  [231] = {.entry = {.count = 1, .reusable = true}}, SHIFT(85),
  [233] = {.entry = {.count = 1, .reusable = true}}, SHIFT(29),
  [235] = {.entry = {.count = 1, .reusable = true}}, SHIFT(75),
  [237] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_directive, 2),
};

#ifdef __cplusplus
extern "C" {
#endif
#ifdef _WIN32
#define extern __declspec(dllexport)
#endif

extern const TSLanguage *tree_sitter_molang(void) {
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
    .field_names = ts_field_names,
    .field_map_slices = ts_field_map_slices,
    .field_map_entries = ts_field_map_entries,
    .symbol_metadata = ts_symbol_metadata,
    .public_symbol_map = ts_symbol_map,
    .alias_map = ts_non_terminal_alias_map,
    .alias_sequences = &ts_alias_sequences[0][0],
    .lex_modes = ts_lex_modes,
    .lex_fn = ts_lex,
    .keyword_lex_fn = ts_lex_keywords,
    .keyword_capture_token = sym__identifier,
    .primary_state_ids = ts_primary_state_ids,
  };
  return &language;
}
#ifdef __cplusplus
}
#endif
