#include "engine/erdblick/sheet/keys.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace assay::erdblick {
namespace {

auto nounOf(const KeyInfo& key, bool isPlural) -> std::string
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 10> nouns{{
        {"a simfil expression", "simfil expressions"},
        {"a regular expression", "regular expressions"},
        {"a colour", "colours"},
        {"a number", "numbers"},
        {"true or false", "true or false"},
        {"a text", "texts"},
        {},
        {"a map of keys", "maps of keys"},
        {"the id of an option", "ids of options"},
        {"a pair", "pairs"},
    }};
    if (key.kind == Kind::Choice) {
        std::vector<std::string> words;
        std::ranges::transform(key.choices(), std::back_inserter(words), ticked);
        return listed(words, "or");
    }
    const auto& [one, several] = nouns.at(static_cast<std::size_t>(key.kind));
    const std::string bounds = std::isinf(key.most) ? "" : format(" from {} to {}", key.least, key.most);
    return format("{}{}", isPlural ? several : one, bounds);
}

} // namespace

auto KeyInfo::choices() const -> std::vector<std::string_view>
{
    std::vector<std::string_view> all;
    for (std::string_view rest = words; !rest.empty();) {
        all.push_back(rest.substr(0, rest.find(' ')));
        rest.remove_prefix(std::min(all.back().size() + 1, rest.size()));
    }
    return all;
}

auto KeyInfo::lengths() const -> std::vector<std::size_t>
{
    std::vector<std::size_t> all;
    for (std::size_t length = 0; lengthBits >> length != 0; ++length) {
        if ((lengthBits >> length & 1U) != 0) {
            all.push_back(length);
        }
    }
    return all;
}

auto KeyInfo::describeValue() const -> std::string
{
    std::vector<std::string> counts;
    std::ranges::transform(lengths(), std::back_inserter(counts), grouped);
    const std::string list = "a list of " + (counts.empty() ? "" : listed(counts, "or") + " ");
    if (!takesOne) {
        return list + nounOf(*this, true);
    }
    return takesList ? format("{}, or {}of those", nounOf(*this, false), counts.empty() ? "a list " : list)
                     : nounOf(*this, false);
}

auto findKey(Block block, std::string_view name, Version version) -> const KeyInfo*
{
    const KeyInfo* found = nullptr;
    for (const KeyInfo& key : keysOf(block)) {
        if (key.name == name && (found == nullptr || key.isIn(version))) {
            found = &key;
        }
    }
    return found;
}

} // namespace assay::erdblick
