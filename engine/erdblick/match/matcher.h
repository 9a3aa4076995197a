#pragma once

#include "engine/erdblick/match/tile.h"

namespace assay::erdblick {

/// A sheet, with the simfil that its expressions are in.
struct Subject {
    SheetPtr sheet;
    simfil::EnvironmentPtr environment;
};

/// Some of a tile's elements of one scope, in order.
struct Selection {
    Scope scope = Scope::Feature;
    std::vector<ElementId> members;
    std::uint64_t serial = 0;
    /// The first error of the condition that made it. With the code `cutShort`, members are missing.
    std::optional<Diagnostic> failure;
};

using SelectionPtr = std::shared_ptr<const Selection>;

/// Applies the conditions of rules to the tile, for one question on one thread. It does only what is asked, and keeps
/// each step in the memo, so that an edit repeats only the steps after it.
class Matcher {
public:
    enum class Limit {
        Quick,
        EachStep, ///< The allowance holds for each condition.
        Whole,
    };

    [[nodiscard]] static auto limitFor(Effort effort) -> Limit
    {
        return effort == Effort::Quick ? Limit::Quick : Limit::EachStep;
    }

    Matcher(const Subject& subject, Inputs inputs, Limit limit, const SwitchValues& switches = {});

    [[nodiscard]] auto sheet() const -> const Sheet& { return *sheet_; }
    [[nodiscard]] auto inputs() const -> const Inputs& { return inputs_; }
    [[nodiscard]] auto hasSamples() const -> bool { return !samples_.empty(); }

    /// Null if there are no features. After a null from anything here, see `isComplete`.
    [[nodiscard]] auto tile() const -> const TilePtr& { return tile_; }

    /// False once it was cancelled, or a quick look ran out of steps.
    [[nodiscard]] auto isComplete() const -> bool { return isComplete_; }

    /// What is left after the parents of a rule and its first `count` conditions. Only if there is a tile.
    [[nodiscard]] auto after(RuleId id, std::size_t count) -> SelectionPtr;
    [[nodiscard]] auto admitted(RuleId id) -> SelectionPtr { return after(id, sheet().rules()[id].conditions.size()); }

    /// Likewise, as if all filters held.
    [[nodiscard]] auto candidates(RuleId id, std::size_t count) -> SelectionPtr;

    [[nodiscard]] auto compile(std::string_view code, std::string_view key, Root root) const -> simfil::Query;

private:
    [[nodiscard]] auto everything() -> SelectionPtr;
    [[nodiscard]] auto apply(const Rule& rule, const Condition& condition, const SelectionPtr& input) -> SelectionPtr;

    /// `compute` returns null if its budget ran out and its result is of no use.
    template <class Result>
    auto remembered(const std::string& key, FunctionRef<std::shared_ptr<const Result>(Budget&)> compute)
        -> std::shared_ptr<const Result>;

    SheetPtr sheet_;
    Inputs inputs_;
    Limit limit_;
    Budget sharedBudget_;
    std::vector<SamplePtr> samples_;
    simfil::SettingsPtr settings_;
    /// What the result of an expression depends on, besides its text and its roots.
    std::string circumstances_;
    TilePtr tile_;
    bool isComplete_ = true;
    /// For each rule, as far as they are known.
    std::vector<std::vector<SelectionPtr>> steps_;
};

/// Null if it gives none.
[[nodiscard]] auto firstValueOf(simfil::Evaluator& evaluator, const Value& root) -> tl::expected<Value, Diagnostic>;

/// Whether a rule draws this geometry.
[[nodiscard]] auto takesGeometry(const Sheet& sheet, const Rule& rule, const Geometry& geometry) -> bool;

} // namespace assay::erdblick
