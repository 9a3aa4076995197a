#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace assay {

/// Finds the candidate that a misspelled word most likely meant. Of equally near ones, the first wins.
class NearestSpelling {
public:
    /// By default, a third of the word may be wrong.
    explicit NearestSpelling(std::string_view word, std::optional<std::size_t> maxDistance = std::nullopt);

    void consider(std::string_view candidate);

    /// Nothing if no candidate was near enough to be worth suggesting.
    [[nodiscard]] auto best() const -> const std::optional<std::string>& { return best_; }

private:
    std::string word_;
    std::size_t distanceToBeat_;
    std::optional<std::string> best_;
};

template <class Candidates, class NameOf = std::identity>
[[nodiscard]] auto nearestSpelling(std::string_view word, const Candidates& candidates, NameOf nameOf = {})
    -> std::optional<std::string>
{
    NearestSpelling nearest(word);
    for (const auto& candidate : candidates) {
        nearest.consider(std::invoke(nameOf, candidate));
    }
    return nearest.best();
}

/// How well typed text matches a name, best first.
enum class Match { Exact, Prefix, Substring, Scattered, None };

enum class LetterCase {
    Smart, ///< Lower-case letters match either case, until a capital is typed.
    Exact,
    Ignored,
};

[[nodiscard]] auto matchTyped(std::string_view typed, std::string_view name, LetterCase letterCase = LetterCase::Smart)
    -> Match;

} // namespace assay
