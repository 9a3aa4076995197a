#include "engine/language/explanation.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay {

auto indentOf(const Explanation::Line& line) -> std::string
{
    constexpr std::size_t deepest = 24;
    return std::string(2 * std::min(line.depth, deepest), ' ') +
           (line.depth > deepest ? format("[{}] ", line.depth) : "");
}

auto explanationAsText(const Explanation& explanation, const std::vector<std::string>& places) -> std::string
{
    std::string text;
    for (std::size_t index = 0; index < places.size(); ++index) {
        const Explanation::Line& line = explanation.lines[index];
        const std::string place = places[index].empty() ? "" : format("  ({})", places[index]);
        text += printable(format("{}{}  {}{}", indentOf(line), line.claim, line.reason, place));
        text += '\n';
    }
    return text;
}

} // namespace assay
