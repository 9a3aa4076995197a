#include "cli/terminal.h"

#include "engine/platform/platform.h"
#include "engine/text/format.h"

#include <array>
#include <cstdlib>

namespace assay::cli {
namespace {

auto environmentVariable(const char* name) -> std::string_view
{
    const char* value = std::getenv(name); // NOLINT(concurrency-mt-unsafe): nothing here sets any
    return value != nullptr ? value : "";
}

} // namespace

auto isTerminal(std::FILE* stream) -> bool
{
    return platform::isTerminal(fileno(stream));
}

auto wantsColour(std::FILE* stream) -> bool
{
    return isTerminal(stream) && environmentVariable("NO_COLOR").empty() && environmentVariable("TERM") != "dumb";
}

void enlargeOutputBuffer()
{
    static std::array<char, std::size_t{1} << 16U> buffer;
    if (!isTerminal(stdout)) {
        std::setvbuf(stdout, buffer.data(), _IOFBF, buffer.size());
    }
}

auto print(std::FILE* stream, std::string_view text) -> bool
{
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size();
}

auto painted(std::FILE* stream, Colour colour, std::string_view text) -> std::string
{
    constexpr std::array codes{"1", "2", "1;31", "1;33", "1;36"};
    return wantsColour(stream) ? format("\x1b[{}m{}\x1b[0m", codes.at(static_cast<std::size_t>(colour)), text)
                               : std::string(text);
}

} // namespace assay::cli
