#include "engine/erdblick/sheet/recognition.h"

#include "engine/host/yaml/file.h"
#include "engine/text/limits.h"
#include "engine/text/line-index.h"

#include <array>

namespace assay::erdblick {
namespace {

constexpr std::array<std::string_view, 5> tellingWords{"geometry", "first-of", "all-of", "color", "-expression"};

auto isTellingKey(std::string_view key) -> bool
{
    return std::ranges::count(tellingWords, key) > 0 || key.ends_with(tellingWords.back());
}

/// For a text of which YAML can make nothing.
auto looksLikeSheet(std::string_view text, bool wasSheet) -> bool
{
    bool hasName = false;
    bool hasRules = false;
    bool hasTellingKey = false;
    for (Offset begin = 0; begin < text.size(); begin = startOfNextLine(text, begin)) {
        const std::string_view line = Span{begin, endOfLine(text, begin)}.in(text);
        const std::string_view code = line.substr(std::min(line.find_first_not_of(" -"), line.size()));
        hasName = hasName || line.starts_with("name:");
        hasRules = hasRules || line.starts_with("rules:");
        hasTellingKey = hasTellingKey || (hasRules && isTellingKey(code.substr(0, code.find(':'))));
    }
    return hasRules && (wasSheet || (hasName && hasTellingKey));
}

} // namespace

auto isSheet(std::string_view text, bool wasSheet) -> bool
{
    // Most YAML is not ours, and need not be parsed to tell.
    const auto occurs = [&](std::string_view word) {
        return text.find(word) != std::string_view::npos;
    };
    if (text.size() > limits::sourceBytes || !occurs("rules") ||
        (!wasSheet && std::ranges::none_of(tellingWords, occurs))) {
        return false;
    }
    const yaml::File file{std::string(text)};
    const std::optional<yaml::Entry> rules = file.find(0, "rules");
    if (!rules) {
        return file.error() && looksLikeSheet(text, wasSheet);
    }
    const auto isTelling = [&](yaml::NodeId rule) {
        return std::ranges::any_of(file.entriesOf(rule),
                                   [&](const yaml::Entry& entry) { return isTellingKey(file.keyOf(entry)); });
    };
    return wasSheet || (file.find(0, "name") && file.isSequence(rules->value) &&
                        std::ranges::any_of(file.elementsOf(rules->value), isTelling));
}

} // namespace assay::erdblick
