#include "engine/language/ranked-completions.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"

#include <unordered_set>

namespace assay {

auto RankedCompletions::matches(std::string_view name) const -> bool
{
    return matchTyped(typed_, name, style_.letterCase) != Match::None;
}

void RankedCompletions::offer(std::string_view name, Rank rank, std::function<CompletionItem()> make)
{
    if (const Match match = matchTyped(typed_, name, style_.letterCase); match != Match::None) {
        offers_.push_back({std::string(name), match, rank, std::move(make)});
    }
}

void RankedCompletions::offerKeywords(std::initializer_list<std::string_view> words, Rank rank)
{
    for (const std::string_view word : words) {
        offer(word, rank, [] { return CompletionItem{.kind = CompletionKind::Keyword}; });
    }
}

auto RankedCompletions::finish() && -> Completions
{
    std::ranges::stable_sort(offers_, {}, [](const Offer& offer) {
        return std::tuple(std::max(offer.match, Match::Prefix), offer.rank.group, offer.match, ~offer.rank.weight);
    });
    if (style_.order == CompletionStyle::Order::Alphabetical) {
        std::ranges::stable_sort(offers_, {}, [](const Offer& offer) { return ascii::lower(offer.name); });
    }
    Completions completions{.replaced = replaced_, .incomplete = incomplete_};
    std::unordered_set<std::string> inserted;
    for (const Offer& offer : offers_) {
        if (completions.items.size() == style_.limit) {
            completions.incomplete = true;
            break;
        }
        CompletionItem item = offer.make();
        if (item.text.empty() && item.label.empty()) {
            item.text = offer.name;
        }
        // `true` can be both a keyword and a value of the data.
        if (inserted.insert(item.text + item.beforeCursor).second) {
            item.label = printable(abbreviated(item.label.empty() ? offer.name : item.label, 100));
            completions.items.push_back(std::move(item));
        }
    }
    return completions;
}

} // namespace assay
