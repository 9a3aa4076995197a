#pragma once

#include "engine/erdblick/match/outcomes.h"
#include "engine/host/host.h"

namespace assay::erdblick {

/// Finds the roots that get to expressions, for one question on one thread.
class RootFinder {
public:
    RootFinder(const Subject& subject, const Inputs& inputs, Effort effort)
        : matcher_(subject, inputs, Matcher::limitFor(effort))
    {
    }

    /// In each rule that uses it.
    [[nodiscard]] auto dataOf(const Expression& expression) -> RegionData;

private:
    /// From the narrowest to the widest.
    enum class Reach { AfterBranches, Admitted, WithoutFilters };

    /// Without those that have no root.
    [[nodiscard]] auto samplesFor(const Expression& expression, Reach reach) -> std::vector<SamplePtr>;
    [[nodiscard]] auto selectionFor(const Expression::Use& use, Reach reach) -> SelectionPtr;

    Matcher matcher_;
    /// By the top-level rule.
    std::map<RuleId, std::vector<Outcome>> outcomes_;
};

} // namespace assay::erdblick
