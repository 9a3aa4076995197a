#include "engine/text/spelling.h"

#include "engine/text/ascii.h"

#include <numeric>
#include <vector>

namespace assay {
namespace {

/// Longer text is data rather than a name, and comparing it would be quadratic.
constexpr std::size_t longestWord = 100;

/// Insertions, deletions, replacements and swaps of neighbours each count one. Past `limit` it gives up.
auto editDistance(std::string_view from, std::string_view to, std::size_t limit) -> std::size_t
{
    // Long names such as ids mostly differ in the middle alone.
    const auto alike = static_cast<std::size_t>(std::ranges::mismatch(from, to).in1 - from.begin());
    from.remove_prefix(alike);
    to.remove_prefix(alike);
    while (!from.empty() && !to.empty() && from.back() == to.back()) {
        from.remove_suffix(1);
        to.remove_suffix(1);
    }
    std::vector<std::size_t> twoAbove(to.size() + 1);
    std::vector<std::size_t> above(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t replaced = above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, replaced});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
            }
        }
        if (std::ranges::min(row) > limit) {
            return limit + 1;
        }
    }
    return row.back();
}

auto isSubsequence(std::string_view typed, std::string_view name) -> bool
{
    for (const char c : name) {
        if (!typed.empty() && typed.front() == c) {
            typed.remove_prefix(1);
        }
    }
    return typed.empty();
}

} // namespace

NearestSpelling::NearestSpelling(std::string_view word, std::optional<std::size_t> maxDistance)
    : word_(ascii::lower(word)), distanceToBeat_(maxDistance.value_or((word.size() + 1) / 3) + 1)
{
}

void NearestSpelling::consider(std::string_view candidate)
{
    const std::size_t longer = std::max(candidate.size(), word_.size());
    const std::size_t shorter = std::min(candidate.size(), word_.size());
    if (longer > longestWord || longer - shorter >= distanceToBeat_) {
        return;
    }
    const std::size_t distance = editDistance(word_, ascii::lower(candidate), distanceToBeat_);
    if (distance < distanceToBeat_) {
        distanceToBeat_ = distance;
        best_ = candidate;
    }
}

auto matchTyped(std::string_view typed, std::string_view name, LetterCase letterCase) -> Match
{
    if (letterCase == LetterCase::Ignored) {
        return matchTyped(ascii::lower(typed), name, LetterCase::Smart);
    }
    const bool isExact = letterCase == LetterCase::Exact || std::ranges::any_of(typed, ascii::isUpper);
    const std::string comparable = isExact ? std::string(name) : ascii::lower(name);
    if (comparable.starts_with(typed)) {
        return !typed.empty() && comparable.size() == typed.size() ? Match::Exact : Match::Prefix;
    }
    // One letter occurs in nearly every name.
    if (typed.size() > 1 && comparable.find(typed) != std::string::npos) {
        return Match::Substring;
    }
    const bool startsAlike = !comparable.empty() && comparable.front() == typed.front();
    return startsAlike && isSubsequence(typed, comparable) ? Match::Scattered : Match::None;
}

} // namespace assay
