// The two tokens that no regular expression describes: comments that nest, and raw strings.

#include <tree_sitter/parser.h>

// In the order of `externals` in grammar.js.
enum { BLOCK_COMMENT, RAW_STRING };

static bool take(TSLexer* lexer, int32_t character)
{
    if (lexer->lookahead != character) {
        return false;
    }
    lexer->advance(lexer, false);
    return true;
}

// One that is never closed takes the rest, as in the engine.
static void finishComment(TSLexer* lexer)
{
    for (unsigned depth = 1; depth > 0 && !lexer->eof(lexer);) {
        if (take(lexer, '/')) {
            depth += take(lexer, '*') ? 1 : 0;
        } else if (take(lexer, '*')) {
            depth -= take(lexer, '/') ? 1 : 0;
        } else {
            lexer->advance(lexer, false);
        }
    }
}

static unsigned takeHashes(TSLexer* lexer, unsigned most)
{
    unsigned count = 0;
    while (count < most && take(lexer, '#')) {
        ++count;
    }
    return count;
}

static bool finishRawString(TSLexer* lexer)
{
    const unsigned hashes = takeHashes(lexer, UINT32_MAX);
    if (!take(lexer, '"')) {
        return false;
    }
    while (!lexer->eof(lexer)) {
        if (!take(lexer, '"')) {
            lexer->advance(lexer, false);
        } else if (takeHashes(lexer, hashes) == hashes) {
            break;
        }
    }
    return true;
}

// NOLINTBEGIN(readability-identifier-naming): tree-sitter sets these names.
bool tree_sitter_ascent_external_scanner_scan(void* payload, TSLexer* lexer, const bool* valid)
{
    (void)payload;
    while (lexer->lookahead == ' ' || (lexer->lookahead >= '\t' && lexer->lookahead <= '\r')) {
        lexer->advance(lexer, true);
    }
    if (take(lexer, '/')) {
        if (!take(lexer, '*')) {
            return false;
        }
        lexer->result_symbol = BLOCK_COMMENT;
        finishComment(lexer);
        return true;
    }
    lexer->result_symbol = RAW_STRING;
    return valid[RAW_STRING] && take(lexer, 'r') && finishRawString(lexer);
}

// It has no state.

void* tree_sitter_ascent_external_scanner_create(void)
{
    return NULL;
}

void tree_sitter_ascent_external_scanner_destroy(void* payload)
{
    (void)payload;
}

// NOLINTNEXTLINE(readability-non-const-parameter): tree-sitter declares it
unsigned tree_sitter_ascent_external_scanner_serialize(void* payload, char* buffer)
{
    (void)payload;
    (void)buffer;
    return 0;
}

void tree_sitter_ascent_external_scanner_deserialize(void* payload, const char* buffer, unsigned length)
{
    (void)payload;
    (void)buffer;
    (void)length;
}
// NOLINTEND(readability-identifier-naming)
