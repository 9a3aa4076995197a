// The tokens of a simfil query file, but for punctuation and comments. It mirrors engine/simfil/syntax/lexer.cpp,
// and returns a token even where the grammar does not take it: that is what makes it an error.

#include <tree_sitter/parser.h>

#include <stdlib.h>
#include <string.h>

// In the order of `externals` in grammar.js.
typedef enum {
    QUERY_START,
    END,
    LINE_BREAK,
    DIRECTIVE_START,
    DIRECTIVE_TEXT,
    FIELD,
    SYMBOL,
    DOLLAR_NAME,
    FUNCTION_NAME,
    WORD_OPERATOR,
    TYPE,
    SELF,
    BOOLEAN,
    NULL_LITERAL,
    AND,
    OR,
    NOT,
    TYPEOF,
    AS,
    DOUBLE_STAR,
    NUMBER,
    STRING,
    BYTES,
    REGEX_START,
    REGEX_PATTERN,
    REGEX_END,
    MISSING_OPERAND,
    MISSING_BRACKET,
    INVALID,
    NO_TOKEN,
} Token;

typedef enum { BETWEEN_QUERIES, IN_QUERY, IN_DIRECTIVE } Place;

// How far a query that stops short has been brought to its end.
typedef enum { INTACT, FILLED, REPORTED } Repair;

typedef struct {
    char place;
    // Zero outside a regex.
    char regexQuote;
    char repair;
    // The line break that comes next is known to be inside the query.
    bool goesOn;
    // Empty `INVALID` tokens sent since the last query ended.
    char penalties;
} Scanner;

enum { LONGEST_KEYWORD = 7 };

typedef struct {
    // With escapes read; empty if the word is longer than any keyword.
    char text[LONGEST_KEYWORD + 1];
    bool isSymbol;
    bool startsWithDollar;
    bool hasEscape;
} Word;

// Only then does tree-sitter say that every token fits.
static bool isRecovering(const bool* valid)
{
    return valid[INVALID];
}

static bool isDigit(int32_t c)
{
    return c >= '0' && c <= '9';
}

static bool isUpper(int32_t c)
{
    return c >= 'A' && c <= 'Z';
}

static int32_t lower(int32_t c)
{
    return isUpper(c) ? c - 'A' + 'a' : c;
}

static bool isOneOf(int32_t c, const char* choices)
{
    return c > 0 && c < 128 && strchr(choices, (int)c) != NULL;
}

static bool isHexDigit(int32_t c)
{
    return isDigit(c) || isOneOf(lower(c), "abcdef");
}

static bool continuesWord(int32_t c)
{
    return (lower(c) >= 'a' && lower(c) <= 'z') || isDigit(c) || c == '_';
}

static bool startsWord(int32_t c)
{
    return (continuesWord(c) && !isDigit(c)) || c == '$';
}

// The engine takes these into a word, as in `größe` or `addr:city`, to report it as a whole.
static bool spoilsWord(int32_t c)
{
    return c == ':' || (c >= 0xC0 && c < 0x2000) || (c > 0x303F && c < 0xFE00);
}

static bool isBlank(int32_t c)
{
    return isOneOf(c, " \t\f\v");
}

static bool atLineEnd(TSLexer* lexer)
{
    return lexer->eof(lexer) || isOneOf(lexer->lookahead, "\r\n");
}

static void advance(TSLexer* lexer)
{
    lexer->advance(lexer, false);
}

static bool take(TSLexer* lexer, const char* choices)
{
    const bool matches = isOneOf(lexer->lookahead, choices);
    if (matches) {
        advance(lexer);
    }
    return matches;
}

static bool takeWhile(TSLexer* lexer, bool (*belongs)(int32_t))
{
    const bool takesAny = belongs(lexer->lookahead);
    while (belongs(lexer->lookahead)) {
        advance(lexer);
    }
    return takesAny;
}

static Token endHere(TSLexer* lexer, Token token)
{
    lexer->mark_end(lexer);
    return token;
}

static Word readWord(TSLexer* lexer)
{
    Word word = {.isSymbol = true, .startsWithDollar = lexer->lookahead == '$'};
    size_t length = 0;
    bool hasCapital = false;
    do {
        if (take(lexer, "\\")) {
            word.hasEscape = true;
            if (atLineEnd(lexer)) {
                return (Word){.text = "\n"};
            }
        }
        const int32_t c = lexer->lookahead;
        hasCapital = hasCapital || isUpper(c);
        word.isSymbol = word.isSymbol && (isUpper(c) || isDigit(c) || c == '_');
        if (length < LONGEST_KEYWORD) {
            word.text[length] = (char)(c > 0 && c < 128 ? c : '?');
        }
        ++length;
        advance(lexer);
    } while (continuesWord(lexer->lookahead) || lexer->lookahead == '\\');
    word.isSymbol = word.isSymbol && hasCapital;
    if (length > LONGEST_KEYWORD) {
        word.text[0] = '\0';
    }
    return word;
}

static bool spells(const Word* word, const char* lowerCase)
{
    size_t index = 0;
    while (lowerCase[index] != '\0' && lower(word->text[index]) == lowerCase[index]) {
        ++index;
    }
    return lowerCase[index] == '\0' && word->text[index] == '\0';
}

static Token keywordOf(const Word* word)
{
    static const struct {
        const char* text;
        Token token;
    } keywords[] = {{"and", AND},      {"or", OR},         {"not", NOT},           {"typeof", TYPEOF}, {"as", AS},
                    {"true", BOOLEAN}, {"false", BOOLEAN}, {"null", NULL_LITERAL}, {"_", SELF},        {"\n", INVALID}};
    for (size_t index = 0; index < sizeof keywords / sizeof *keywords; ++index) {
        if (spells(word, keywords[index].text)) {
            return keywords[index].token;
        }
    }
    return NO_TOKEN;
}

static bool isTypeName(const Word* word)
{
    static const char* const names[] = {"bool", "int", "float", "string", "bytes"};
    for (size_t index = 0; index < sizeof names / sizeof *names; ++index) {
        if (strcmp(word->text, names[index]) == 0) {
            return true;
        }
    }
    return spells(word, "null");
}

typedef enum { CODE_IN_COLUMN_ONE, OTHER_CODE, SLASH, END_OF_FILE } Next;

// Moves past white space and comments. After `SLASH`, the slash is taken too.
static Next skipToCode(TSLexer* lexer)
{
    for (bool inColumnOne = false; !lexer->eof(lexer);) {
        if (take(lexer, "\r\n")) {
            inColumnOne = true;
        } else if (takeWhile(lexer, isBlank)) {
            inColumnOne = false;
        } else if (!take(lexer, "/")) {
            return inColumnOne ? CODE_IN_COLUMN_ONE : OTHER_CODE;
        } else if (lexer->lookahead != '/') {
            return SLASH;
        } else {
            while (!atLineEnd(lexer)) {
                advance(lexer);
            }
        }
    }
    return END_OF_FILE;
}

static bool startsQuery(TSLexer* lexer)
{
    if (startsWord(lexer->lookahead)) {
        const Word word = readWord(lexer);
        const Token keyword = keywordOf(&word);
        return (keyword != AND && keyword != OR && keyword != AS) || spoilsWord(lexer->lookahead);
    }
    if (take(lexer, ".")) {
        return isDigit(lexer->lookahead);
    }
    if (take(lexer, "!")) {
        return lexer->lookahead != '=';
    }
    return !isOneOf(lexer->lookahead, ")]},+%&|^?<>=");
}

// Brings a query that stops short to its end, one empty token at a time.
static Token nextFiller(Scanner* scanner, const bool* valid)
{
    if (isRecovering(valid)) {
        if (scanner->repair != INTACT) {
            return NO_TOKEN;
        }
        scanner->repair = FILLED;
        return MISSING_OPERAND;
    }
    if (!valid[END] && (valid[MISSING_BRACKET] || valid[MISSING_OPERAND])) {
        scanner->repair = FILLED;
        return valid[MISSING_BRACKET] ? MISSING_BRACKET : MISSING_OPERAND;
    }
    if (scanner->repair == FILLED) {
        scanner->repair = REPORTED;
        return INVALID;
    }
    return NO_TOKEN;
}

static bool queryGoesOn(TSLexer* lexer)
{
    const Next next = skipToCode(lexer);
    return next != END_OF_FILE && !(next == CODE_IN_COLUMN_ONE && startsQuery(lexer));
}

// A token's end is marked before the scanner can look ahead, so it decides with an empty token, and takes a line
// break inside a query with a second one.
static Token scanLineEnd(Scanner* scanner, TSLexer* lexer, const bool* valid)
{
    if (scanner->goesOn && take(lexer, "\r\n")) {
        scanner->goesOn = false;
        return endHere(lexer, LINE_BREAK);
    }
    lexer->mark_end(lexer);
    if (scanner->place == IN_QUERY && queryGoesOn(lexer)) {
        scanner->goesOn = true;
        return LINE_BREAK;
    }
    const Token filler = nextFiller(scanner, valid);
    if (filler != NO_TOKEN) {
        return filler;
    }
    *scanner = (Scanner){.place = BETWEEN_QUERIES};
    return END;
}

static bool takeDirectiveName(TSLexer* lexer)
{
    if (!take(lexer, "@") || !startsWord(lexer->lookahead)) {
        return false;
    }
    const Word word = readWord(lexer);
    static const char* const names[] = {"sample", "schema", "roots", "mode", "dialect", "host", "const"};
    bool isKnown = false;
    for (size_t index = 0; index < sizeof names / sizeof *names; ++index) {
        isKnown = isKnown || strcmp(word.text, names[index]) == 0;
    }
    return isKnown && !word.hasEscape && (atLineEnd(lexer) || isBlank(lexer->lookahead));
}

// tree-sitter's error recovery takes the cheapest way on, which can be to skip the end of a broken query and swallow
// the next. A recovery that has skipped an end is therefore made to skip these too, and becomes the dearest.
static bool owesPenalty(const Scanner* scanner, const bool* valid)
{
    enum { PENALTIES = 32 };
    return isRecovering(valid) && scanner->penalties < PENALTIES;
}

static Token scanItemStart(Scanner* scanner, TSLexer* lexer)
{
    lexer->mark_end(lexer);
    const bool startsWithSlash = take(lexer, "/");
    if (!startsWithSlash || !take(lexer, "/")) {
        scanner->place = IN_QUERY;
        return QUERY_START;
    }
    lexer->mark_end(lexer);
    takeWhile(lexer, isBlank);
    if (!takeDirectiveName(lexer)) {
        return NO_TOKEN;
    }
    scanner->place = IN_DIRECTIVE;
    return DIRECTIVE_START;
}

static Token scanRestOfLine(TSLexer* lexer)
{
    while (!atLineEnd(lexer)) {
        advance(lexer);
        lexer->mark_end(lexer);
        takeWhile(lexer, isBlank);
    }
    return DIRECTIVE_TEXT;
}

// Moves up to the closing quote or the end of the line. False if bytes hold a bad `\x`.
static bool takeContent(TSLexer* lexer, int32_t quote, bool isBytes)
{
    bool isValid = true;
    while (!atLineEnd(lexer) && lexer->lookahead != quote) {
        const bool isEscape = take(lexer, "\\");
        if (isEscape && isBytes && take(lexer, "x")) {
            for (int digit = 0; digit < 2 && isValid; ++digit) {
                isValid = take(lexer, "0123456789abcdefABCDEF");
            }
        } else if (!atLineEnd(lexer)) {
            advance(lexer);
        }
    }
    return isValid;
}

static Token scanQuoted(Scanner* scanner, TSLexer* lexer, Token kind)
{
    const int32_t quote = lexer->lookahead;
    advance(lexer);
    lexer->mark_end(lexer);
    const bool isValid = takeContent(lexer, quote, kind == BYTES);
    if (!take(lexer, "'\"") || !isValid) {
        return endHere(lexer, INVALID);
    }
    if (kind == REGEX_START) {
        scanner->regexQuote = (char)quote;
        return kind;
    }
    return endHere(lexer, kind);
}

static Token scanInRegex(Scanner* scanner, TSLexer* lexer)
{
    if (lexer->lookahead != scanner->regexQuote) {
        takeContent(lexer, scanner->regexQuote, false);
        return endHere(lexer, REGEX_PATTERN);
    }
    advance(lexer);
    scanner->regexQuote = 0;
    return endHere(lexer, REGEX_END);
}

// Takes the digits of an integer. False if it does not fit in 64 bits with a sign.
static bool takeInteger(TSLexer* lexer, uint64_t base)
{
    uint64_t value = 0;
    bool fits = true;
    for (; isHexDigit(lexer->lookahead); advance(lexer)) {
        const int32_t c = lower(lexer->lookahead);
        const uint64_t digit = (uint64_t)(isDigit(c) ? c - '0' : c - 'a' + 10);
        if (digit >= base) {
            break;
        }
        fits = fits && value <= (INT64_MAX - digit) / base;
        value = value * base + digit;
    }
    return fits;
}

static Token endNumber(TSLexer* lexer, bool isValid)
{
    for (; continuesWord(lexer->lookahead) || lexer->lookahead == '.'; advance(lexer)) {
        isValid = false;
    }
    return endHere(lexer, isValid ? NUMBER : INVALID);
}

static Token scanNumber(TSLexer* lexer)
{
    if (take(lexer, ".")) {
        if (!takeWhile(lexer, isDigit)) {
            return NO_TOKEN;
        }
    } else if (take(lexer, "0") && isOneOf(lower(lexer->lookahead), "xb")) {
        const bool isHex = lower(lexer->lookahead) == 'x';
        advance(lexer);
        const bool hasDigit = isHex ? isHexDigit(lexer->lookahead) : isOneOf(lexer->lookahead, "01");
        return endNumber(lexer, takeInteger(lexer, isHex ? 16 : 2) && hasDigit);
    } else {
        const bool fits = takeInteger(lexer, 10);
        if (take(lexer, ".")) {
            takeWhile(lexer, isDigit);
        } else if (lower(lexer->lookahead) != 'e') {
            return endNumber(lexer, fits);
        }
    }
    if (!take(lexer, "eE")) {
        return endNumber(lexer, true);
    }
    take(lexer, "+-");
    return endNumber(lexer, takeWhile(lexer, isDigit));
}

static Token scanWord(Scanner* scanner, TSLexer* lexer, const bool* valid)
{
    const Word word = readWord(lexer);
    if (!word.hasEscape && isOneOf(lexer->lookahead, "'\"")) {
        if (spells(&word, "r") || spells(&word, "b")) {
            return scanQuoted(scanner, lexer, spells(&word, "r") ? STRING : BYTES);
        }
        if (spells(&word, "re")) {
            return scanQuoted(scanner, lexer, REGEX_START);
        }
    }
    lexer->mark_end(lexer);
    if (valid[TYPE] && !isRecovering(valid) && isTypeName(&word)) {
        return TYPE;
    }
    if (keywordOf(&word) != NO_TOKEN) {
        return keywordOf(&word);
    }
    if (valid[WORD_OPERATOR] && !valid[FIELD]) {
        return WORD_OPERATOR;
    }
    takeWhile(lexer, isBlank);
    const bool mayGoOn = scanner->place == IN_QUERY || lexer->lookahead == '(';
    if (mayGoOn && skipToCode(lexer) == OTHER_CODE && lexer->lookahead == '(') {
        return FUNCTION_NAME;
    }
    if (word.startsWithDollar) {
        return DOLLAR_NAME;
    }
    return word.isSymbol && valid[SYMBOL] ? SYMBOL : FIELD;
}

static Token scanToken(Scanner* scanner, TSLexer* lexer, const bool* valid)
{
    if (scanner->regexQuote != 0 && !atLineEnd(lexer)) {
        return scanInRegex(scanner, lexer);
    }
    while (isBlank(lexer->lookahead) || (scanner->place == BETWEEN_QUERIES && isOneOf(lexer->lookahead, "\r\n"))) {
        lexer->advance(lexer, true);
    }
    if (atLineEnd(lexer)) {
        return scanner->place == BETWEEN_QUERIES ? NO_TOKEN : scanLineEnd(scanner, lexer, valid);
    }
    if (scanner->place == BETWEEN_QUERIES) {
        if (owesPenalty(scanner, valid)) {
            ++scanner->penalties;
            return endHere(lexer, INVALID);
        }
        scanner->penalties = 0;
        return scanItemStart(scanner, lexer);
    }
    if (valid[DIRECTIVE_TEXT] && !isRecovering(valid)) {
        return scanRestOfLine(lexer);
    }
    if (startsWord(lexer->lookahead)) {
        return scanWord(scanner, lexer, valid);
    }
    if (isDigit(lexer->lookahead) || lexer->lookahead == '.') {
        return scanNumber(lexer);
    }
    if (isOneOf(lexer->lookahead, "'\"")) {
        return scanQuoted(scanner, lexer, STRING);
    }
    if (!take(lexer, "*")) {
        return NO_TOKEN;
    }
    return take(lexer, "*") ? endHere(lexer, DOUBLE_STAR) : NO_TOKEN;
}

// NOLINTBEGIN(readability-identifier-naming): tree-sitter sets these names.

void* tree_sitter_simfil_external_scanner_create(void)
{
    return calloc(1, sizeof(Scanner));
}

void tree_sitter_simfil_external_scanner_destroy(void* scanner)
{
    free(scanner);
}

unsigned tree_sitter_simfil_external_scanner_serialize(void* scanner, char* buffer)
{
    memcpy(buffer, scanner, sizeof(Scanner));
    return sizeof(Scanner);
}

void tree_sitter_simfil_external_scanner_deserialize(void* scanner, const char* buffer, unsigned length)
{
    memset(scanner, 0, sizeof(Scanner));
    if (length == sizeof(Scanner)) {
        memcpy(scanner, buffer, sizeof(Scanner));
    }
}

bool tree_sitter_simfil_external_scanner_scan(void* scanner, TSLexer* lexer, const bool* valid)
{
    const Token token = scanToken(scanner, lexer, valid);
    lexer->result_symbol = (TSSymbol)token;
    return token != NO_TOKEN;
}

// NOLINTEND(readability-identifier-naming)
