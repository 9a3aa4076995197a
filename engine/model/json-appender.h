#pragma once

#include "engine/text/display.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

namespace assay {

inline constexpr std::array<bool, 256> standsInJsonString = [] {
    std::array<bool, 256> plain{};
    std::fill(plain.begin() + ' ', plain.begin() + '~' + 1, true);
    plain['"'] = plain['\\'] = false;
    return plain;
}();

/// Appends to a string through a buffer, as most pieces are a few bytes and the string's own checks cost more.
class JsonAppender {
public:
    explicit JsonAppender(std::string& output) : output_(output) {}

    [[nodiscard]] auto size() const -> std::size_t { return output_.size() + used_; }

    /// The string, with all that was appended.
    [[gnu::noinline]] auto flushed() -> std::string& { return output_.append(buffer_.data(), std::exchange(used_, 0)); }

    [[gnu::always_inline]] void operator+=(char c)
    {
        if (used_ == buffer_.size()) {
            flushed();
        }
        buffer_[used_++] = c;
    }

    void operator+=(std::string_view text)
    {
        if (text.size() > buffer_.size() - used_) {
            flushed() += text;
            return;
        }
        std::ranges::copy(text, buffer_.data() + used_);
        used_ += text.size();
    }

    template <class Number>
    [[gnu::always_inline]] void appendNumber(Number number)
    {
        if (buffer_.size() - used_ < longestNumber) {
            flushed();
        }
        used_ += spell(number, std::span<char, longestNumber>(&buffer_[used_], longestNumber)).size();
    }

    void appendEscaped(std::string_view text)
    {
        while (!text.empty()) {
            if (text.size() > buffer_.size() - used_) {
                flushed();
            }
            const std::size_t most = std::min(text.size(), buffer_.size());
            char* target = buffer_.data() + used_;
            std::size_t count = 0;
            for (; count < most && standsInJsonString[static_cast<unsigned char>(text[count])]; ++count) {
                target[count] = text[count];
            }
            used_ += count;
            text.remove_prefix(count < most ? count + appendCharacter(text.substr(count)) : count);
        }
    }

private:
    /// Returns the size of the first character of `text`.
    [[gnu::noinline]] auto appendCharacter(std::string_view text) -> std::size_t
    {
        if (text.front() == '"' || text.front() == '\\') {
            *this += '\\';
        }
        const utf8::Character character = utf8::decode(text, 0);
        if (isControl(character.code)) {
            *this += printable(text.substr(0, character.size));
        } else if (character.valid) {
            *this += text.substr(0, character.size);
        } else {
            utf8::append(flushed(), character.code);
        }
        return character.size;
    }

    std::string& output_;
    std::size_t used_ = 0;
    std::array<char, 1024> buffer_;
};

} // namespace assay
