#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <cmath>

namespace assay::simfil {
namespace {

constexpr double halfTurn = 180;

/// `geo() within bbox(…)` and the like: a subject, and a figure that the query spells out.
class PlaceTest {
public:
    PlaceTest(const Analysis& analysis, NodeId test, NodeId figure)
        : analysis_(analysis), tree_(analysis.tree()), test_(test), figure_(figure)
    {
        gatherCoordinates(tree_.ungrouped(figure));
    }

    [[nodiscard]] auto check(Trials& trials) const -> std::optional<Diagnostic>
    {
        if (numbers_.empty() || numbers_.size() % 2 != 0) {
            return std::nullopt;
        }
        const std::optional<Fix> split = splitAtAntimeridian();
        const auto mends = [&](const Fix& fix) {
            return neverHolds() && trials.makesTrue(fix, tree_[test_].span);
        };
        // Corners may come in any order, but nobody means more than half the world that way.
        if (split && ((numbers_[0] - numbers_[2] > halfTurn) || mends(*split))) {
            return Diagnostic{codes::antimeridian,
                              tree_[figure_].span,
                              format("a box does not cross the antimeridian: this one spans x from {} to {}",
                                     std::min(numbers_[0], numbers_[2]), std::max(numbers_[0], numbers_[2])),
                              {*split}};
        }
        if (const Fix swap = swapped(); mends(swap)) {
            return Diagnostic{codes::swappedCoordinates,
                              tree_[figure_].span,
                              "latitude and longitude seem swapped: nothing matches here, but it would the other way "
                              "round. In GeoJSON, x is the longitude and comes first",
                              {swap}};
        }
        return std::nullopt;
    }

private:
    void gatherCoordinates(NodeId id)
    {
        const Node& node = tree_[id];
        if (isCallOf(node, "bbox") || isCallOf(node, "point") || isCallOf(node, "linestring")) {
            std::ranges::for_each(node.children, [&](NodeId child) { gatherCoordinates(child); });
        } else if (const std::optional<Value> value = analysis_.constantValue(id); value && value->isNumber()) {
            coordinates_.push_back(id);
            numbers_.push_back(value->asNumber());
        }
    }

    [[nodiscard]] auto neverHolds() const -> bool
    {
        const WatchedRun* run = analysis_.run();
        return run != nullptr && run->nodes[test_].runs > 0 && run->nodes[test_].runsWithTrue == 0 &&
               run->sawEverything(tree_, test_);
    }

    [[nodiscard]] auto swapped() const -> Fix
    {
        Fix fix{.title = "Swap latitude and longitude"};
        for (std::size_t index = 0; index < coordinates_.size(); ++index) {
            fix.edits.push_back({tree_[coordinates_[index]].span, std::string(tree_.text(coordinates_[index ^ 1U]))});
        }
        return fix;
    }

    /// For a box that is written as GeoJSON writes one across 180 degrees, or that goes past them.
    [[nodiscard]] auto splitAtAntimeridian() const -> std::optional<Fix>
    {
        if (!isCallOf(tree_[tree_.ungrouped(figure_)], "bbox") || numbers_.size() != 4) {
            return std::nullopt;
        }
        const double west = numbers_[0];
        const double east = numbers_[2] > halfTurn ? numbers_[2] - 2 * halfTurn : numbers_[2];
        const bool isInDegrees = west <= halfTurn && east >= -halfTurn && std::abs(numbers_[1]) <= halfTurn / 2 &&
                                 std::abs(numbers_[3]) <= halfTurn / 2;
        if (!isInDegrees || west <= 0 || east >= 0) {
            return std::nullopt;
        }
        const Span test = tree_[test_].span;
        const Span figure = tree_[figure_].span;
        const auto half = [&](std::string_view from, std::string_view to) {
            return format("{}bbox({}, {}, {}, {}){}", tree_.text({test.begin, figure.begin}), from,
                          tree_.text(coordinates_[1]), to, tree_.text(coordinates_[3]),
                          tree_.text({figure.end, test.end}));
        };
        const std::string eastText =
            east == numbers_[2] ? std::string(tree_.text(coordinates_[2])) : format("{}", east);
        return Fix{"Split the box at 180 degrees",
                   {{test, format("({} or {})", half(tree_.text(coordinates_[0]), "180"), half("-180", eastText))}}};
    }

    const Analysis& analysis_;
    const SyntaxTree& tree_;
    NodeId test_;
    NodeId figure_;
    /// An x and a y for each point.
    std::vector<NodeId> coordinates_;
    std::vector<double> numbers_;
};

} // namespace

auto checkPlaces(const Analysis& analysis, Trials& trials) -> std::vector<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    std::vector<Diagnostic> found;
    for (NodeId id = 0; id < tree.size(); ++id) {
        if (!tree[id].is(NodeKind::WordOperator) || tree[id].children.size() != 2) {
            continue;
        }
        // Between two figures that are spelled out, the box is the one in question.
        const bool isOnLeft = !analysis.isConstant(tree.right(id)) ||
                              (isCallOf(tree[tree.left(id)], "bbox") && analysis.isConstant(tree.left(id)));
        const NodeId figure = isOnLeft ? tree.left(id) : tree.right(id);
        if (auto note = analysis.isConstant(figure) ? PlaceTest(analysis, id, figure).check(trials) : std::nullopt) {
            found.push_back(std::move(*note));
        }
    }
    return found;
}

} // namespace assay::simfil
