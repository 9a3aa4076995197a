#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace assay::cli {

[[nodiscard]] auto isTerminal(std::FILE* stream) -> bool;

/// A terminal, unless NO_COLOR or TERM=dumb says otherwise.
[[nodiscard]] auto wantsColour(std::FILE* stream) -> bool;

/// False if the stream takes no more.
auto print(std::FILE* stream, std::string_view text) -> bool;

enum class Colour { Bold, Dim, Red, Yellow, Cyan };

/// `text` in colour if `stream` wants that, else as it is.
[[nodiscard]] auto painted(std::FILE* stream, Colour colour, std::string_view text) -> std::string;

/// Before anything is printed. A terminal still gets each line at once.
void enlargeOutputBuffer();

} // namespace assay::cli
