#pragma once

#include "engine/erdblick/match/matcher.h"

namespace assay::erdblick {

/// What a rule draws of a tile.
struct Outcome {
    /// Why that is nothing.
    enum class Cause { None, NoGeometry, Parent, Condition, NoBranch, EarlierBranches };

    Selection drawn;
    /// For a nested rule: what its parents and the branches before it leave to it.
    Selection offered;
    /// Of the tile's elements in that scope.
    std::size_t total = 0;
    Cause cause = Cause::None;
    /// The condition that dropped the last ones, and those.
    const Condition* culprit = nullptr;
    SelectionPtr dropped;
    /// The first of its own conditions that failed or was cut short, with the place in the file.
    std::optional<Diagnostic> failure;
    bool isCutShort = false;

    /// "`filter` drops the last 4 features". Empty if it draws something.
    [[nodiscard]] auto explain() const -> std::string;
};

/// For each rule of the sheet. None without a tile, or unless the matcher `isComplete`.
[[nodiscard]] auto outcomesOf(Matcher& matcher) -> std::vector<Outcome>;

/// Likewise for one top-level rule, and then for those within it.
[[nodiscard]] auto outcomesOf(Matcher& matcher, RuleId top) -> std::vector<Outcome>;

/// Of `kept`, those that `other` has too.
[[nodiscard]] auto common(const Tile& tile, const Selection& kept, const Selection& other) -> Selection;

/// For each top-level rule, an object with its counts.
[[nodiscard]] auto reportOf(const Sheet& sheet, const std::vector<Outcome>& outcomes) -> SamplePtr;

} // namespace assay::erdblick
