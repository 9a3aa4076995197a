#include "engine/language/held-values.h"

#include "engine/text/display.h"
#include "engine/text/spelling.h"

namespace assay {

auto absenceOf(std::string_view text, const ValueStats& held) -> std::optional<AbsentText>
{
    NearestSpelling nearest(text);
    for (const ValueStats::Tally& tally : held.commonest()) {
        if (!tally.value.is(Type::String)) {
            continue;
        }
        if (tally.value.asText() == text) {
            return std::nullopt;
        }
        nearest.consider(tally.value.asText());
    }
    const bool isEnumeration = held.talliesAreExact() && held.count() >= 2 * held.tallies().size();
    return AbsentText{nearest.best(), nearest.best() || isEnumeration};
}

auto listCommonValues(const ValueStats& stats, FunctionRef<std::string(const Value&)> spell) -> std::string
{
    constexpr std::size_t maxShown = 6;
    std::vector<std::string> shown;
    std::size_t hidden = 0;
    for (const ValueStats::Tally& tally : stats.commonest()) {
        if (shown.size() == maxShown) {
            ++hidden;
        } else if (!tally.value.isNull()) {
            shown.push_back(ticked(abbreviated(spell(tally.value), 40)));
        }
    }
    if (!stats.talliesAreExact()) {
        shown.emplace_back(shown.empty() ? "other values" : "others");
    } else if (hidden > 0) {
        shown.push_back(grouped(hidden) + " more");
    }
    return listed(shown, "and");
}

} // namespace assay
