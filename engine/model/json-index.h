#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace assay {

/// Where the tokens of a JSON text start, as simdjson's first stage finds them. That also checks the UTF-8 and the
/// content of strings. It holds one window of the text at a time, so it stays small and in the processor's cache.
///
/// Each window but the last ends with a comma, so only there can a reader run out of tokens. One more token stands at
/// the very end of each window.
class JsonIndex {
public:
    /// It points to an offset in the window. Null stands for a fault.
    using Token = const std::uint32_t*;

    /// So many zero bytes must follow the text.
    static constexpr std::size_t padding = 64;

    explicit JsonIndex(std::string_view text);
    JsonIndex(const JsonIndex&) = delete;
    auto operator=(const JsonIndex&) -> JsonIndex& = delete;
    ~JsonIndex();

    /// The first token of the next window.
    [[nodiscard]] auto advance() -> Token;

    [[nodiscard]] auto startOf(Token token) const -> const char* { return window_ + *token; }
    [[nodiscard]] auto firstByteOf(Token token) const -> char { return window_[*token]; }
    [[nodiscard]] auto isEndOfWindow(Token token) const -> bool { return token == end_; }

    /// Whether the window has any escape.
    [[nodiscard]] auto hasEscapes() const -> bool { return hasEscapes_; }

    /// The content of a string, followed by padding. It lasts until the next call.
    [[nodiscard]] auto contentOf(Token string) -> std::string_view
    {
        const char* end = startOf(string + 1) - 1;
        while (*end != '"') {
            --end;
        }
        const std::string_view written(startOf(string) + 1, end);
        return hasEscapes_ ? unescaped(written) : written;
    }

private:
    struct Parser;

    auto indexUpTo(std::size_t size) -> bool;
    auto unescaped(std::string_view written) -> std::string_view;

    std::unique_ptr<Parser> parser_;
    /// What follows the window.
    std::string_view rest_;
    const char* window_ = nullptr;
    Token end_ = nullptr;
    bool hasEscapes_ = false;
    std::string unescaped_;
};

} // namespace assay
