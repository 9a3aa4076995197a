#pragma once

#include "engine/text/span.h"

#include <string_view>

namespace assay {

/// Splits JSON into tokens that keep their place, and takes comments and broken text too. It judges nothing and is
/// off the fast path: it serves to explain a file that failed to load, and to find a node in its file.
class JsonScanner {
public:
    enum class Kind {
        OpenObject,
        CloseObject,
        OpenArray,
        CloseArray,
        Comma,
        Colon,
        String,
        Word, ///< A number, `true`, or any other run of characters.
        Comment,
        Unclosed, ///< A string or comment without its end.
        End,
    };

    struct Token {
        Kind kind = Kind::End;
        Span span;
    };

    explicit JsonScanner(std::string_view text) : text_(text) {}

    auto next() -> Token;

private:
    auto scanToken() -> Kind;
    auto scanString() -> Kind;
    auto scanBlockComment() -> Kind;

    std::string_view text_;
    Offset offset_ = 0;
};

/// One for an opening bracket, minus one for a closing one.
[[nodiscard]] constexpr auto depthChange(JsonScanner::Kind kind) -> int
{
    using Kind = JsonScanner::Kind;
    if (kind == Kind::OpenObject || kind == Kind::OpenArray) {
        return 1;
    }
    return kind == Kind::CloseObject || kind == Kind::CloseArray ? -1 : 0;
}

/// Whether there is nothing but white space and comments.
[[nodiscard]] auto holdsNoJson(std::string_view text) -> bool;

} // namespace assay
