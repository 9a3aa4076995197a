#pragma once

#include "engine/language/features.h"

#include <functional>

namespace assay {

/// Gathers what could stand at a place, and ranks it: by how well it matches, then by group, weight and order.
class RankedCompletions {
public:
    struct Rank {
        /// Lower comes first.
        int group = 0;
        /// Heavier comes first.
        std::uint64_t weight = 0;
    };

    /// `typed` must outlive this.
    RankedCompletions(Span replaced, std::string_view typed, CompletionStyle style)
        : replaced_(replaced), typed_(typed), style_(style)
    {
    }

    /// Offers `name` if it matches what was typed. `make` is called only for what ends up in the list, before
    /// `finish` returns. An item with neither label nor text gets `name` for both.
    void offer(std::string_view name, Rank rank, std::function<CompletionItem()> make);

    void offerKeywords(std::initializer_list<std::string_view> words, Rank rank);

    [[nodiscard]] auto matches(std::string_view name) const -> bool;

    /// Says that the data may hold more than was offered.
    void markIncomplete() { incomplete_ = true; }

    [[nodiscard]] auto finish() && -> Completions;

private:
    struct Offer {
        std::string name;
        Match match;
        Rank rank;
        std::function<CompletionItem()> make;
    };

    Span replaced_;
    std::string_view typed_;
    CompletionStyle style_;
    std::vector<Offer> offers_;
    bool incomplete_ = false;
};

} // namespace assay
