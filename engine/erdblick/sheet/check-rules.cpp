#include "engine/erdblick/sheet/checks.h"
#include "engine/erdblick/sheet/rule-reader.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::erdblick {
namespace {

class RuleChecker {
public:
    explicit RuleChecker(const Sheet& sheet) : sheet_(sheet), file_(sheet.file()), rules_(sheet.rules()) {}

    auto run() && -> std::vector<Diagnostic>
    {
        for (const Rule& rule : rules_) {
            allowOneOf(rule, std::array<std::string_view, 2>{"first-of", "all-of"});
            checkScopedKeys(rule);
            checkBranchOrder(rule);
            if (sheet_.version() == Version::Two) {
                checkVersionTwo(rule);
            }
        }
        for (const RuleId id : sheet_.topRules()) {
            checkGeometry(rules_[id]);
        }
        checkThresholds();
        return std::move(problems_);
    }

private:
    void refuse(const Rule& rule, std::string_view key, std::string_view why)
    {
        if (rule.own.contains(key)) {
            problems_.push_back(
                {codes::conflictingKeys, file_.innerSpanOf(rule.own.at(key).key), format("{} {}", ticked(key), why)});
        }
    }

    /// One that is merged in gives way to one that is written here.
    void allowOneOf(const Rule& rule, std::span<const std::string_view> keys)
    {
        std::vector<Entry> present;
        for (const std::string_view key : keys) {
            if (rule.own.contains(key)) {
                present.push_back(rule.own.at(key));
            }
        }
        std::ranges::sort(present, {}, &Entry::key);
        for (std::size_t index = 1; index < present.size(); ++index) {
            if (const Entry& other = present[index - 1]; other.owner == present[index].owner) {
                refuse(rule, file_.keyOf(present[index]), format("cannot stand beside {}", ticked(file_.keyOf(other))));
                problems_.back().related.push_back({file_.spanOf(other.key), "the other one"});
            }
        }
    }

    void checkVersionTwo(const Rule& rule)
    {
        allowOneOf(rule, colourKeys);
        constexpr std::array<std::string_view, 2> detailKeys{"fidelity", "lod-range"};
        if (rule.parent) {
            for (const std::string_view key : detailKeys) {
                refuse(rule, key, "belongs to a top-level rule");
            }
        } else {
            allowOneOf(rule, detailKeys);
        }
        if (rule.role == Rule::Role::Branch && rule.scope != rules_[*rule.parent].scope) {
            refuse(rule, "scope",
                   format("must be that of the rule around it, {}", ticked(nameOf(rules_[*rule.parent].scope))));
        }
        if (!rule.parent && rule.scope == Scope::Relation) {
            refuse(rule, rule.takesFirst() ? "first-of" : "all-of", "cannot stand in a top-level rule for relations");
        }
        if (rule.scope != Scope::Feature || (rule.geometry & ~geometryKindNamed("point")) != 0) {
            refuse(rule, "point-merge-grid-cell", "belongs to a rule for features with `geometry: point`");
        }
        const std::vector<NodeId> range =
            rule.own.contains("lod-range") ? file_.elementsOf(rule.own.at("lod-range").value) : std::vector<NodeId>();
        if (range.size() == 2 && file_.numberOf(range.back()) &&
            file_.numberOf(range.front()) > file_.numberOf(range.back())) {
            problems_.push_back({codes::badValue, file_.spanOf(rule.own.at("lod-range").written),
                                 "`lod-range` has the lower level first"});
        }
    }

    void checkThresholds()
    {
        const std::optional<Entry> list =
            sheet_.version() == Version::Two ? file_.find(0, "lod-thresholds") : std::nullopt;
        std::optional<double> previous;
        for (const NodeId node : list ? file_.elementsOf(list->value) : std::vector<NodeId>()) {
            const std::optional<double> threshold = file_.numberOf(node);
            if (threshold && (*threshold <= 0 || (previous && threshold >= previous))) {
                problems_.push_back(
                    {codes::badValue, file_.innerSpanOf(node), "the thresholds are positive and falling"});
            }
            previous = threshold;
        }
    }

    template <class Predicate>
    [[nodiscard]] auto holdsWithin(const Rule& rule, const Predicate& predicate) const -> bool
    {
        return predicate(rule) || std::ranges::any_of(rule.branches, [&](RuleId branch) {
                   return holdsWithin(rules_[branch], predicate);
               });
    }

    void checkScopedKeys(const Rule& rule)
    {
        constexpr std::array<std::pair<std::string_view, Scope>, 3> prefixes{
            {{"attribute-", Scope::Attribute}, {"relation-", Scope::Relation}, {"point-filter", Scope::ShapePoint}}};
        const std::string_view scopeKey = scopeKeyOf(sheet_.version());
        const std::string_view otherKey = scopeKeyOf(sheet_.version() == Version::One ? Version::Two : Version::One);
        const Entry* stated = rule.setting(scopeKey);
        if (file_.find(rule.node, otherKey) || (stated != nullptr && sheet_.textOf(stated) != nameOf(rule.scope))) {
            return; // That is marked, and the cause.
        }
        for (const auto& [prefix, scope] : prefixes) {
            const auto first = rule.own.lower_bound(prefix);
            const auto isInScope = [wanted = scope](const Rule& inner) {
                return inner.scope == wanted;
            };
            if (first != rule.own.end() && first->first.starts_with(prefix) && first->second.owner == rule.node &&
                !holdsWithin(rule, isInScope)) {
                problems_.push_back(
                    {codes::unknownKey, file_.innerSpanOf(first->second.key),
                     format("{} does nothing without `{}: {}`", ticked(first->first), scopeKey, nameOf(scope))});
            }
        }
    }

    void checkGeometry(const Rule& rule)
    {
        const auto mayDraw = [](const Rule& inner) {
            const bool hasBrokenBranches = inner.hasBranchKey() && inner.branches.empty();
            return inner.setting("geometry") != nullptr || inner.scope == Scope::Relation || hasBrokenBranches;
        };
        const auto isNearMiss = [&](const Entry& entry) {
            return nearestSpelling(file_.keyOf(entry), std::array{"geometry"}).has_value();
        };
        if (holdsWithin(rule, mayDraw)) {
            for (const RuleId branch : rule.branches) {
                checkGeometry(rules_[branch]);
            }
        } else if (std::ranges::none_of(file_.entriesOf(rule.node), isNearMiss)) {
            problems_.push_back(
                {codes::noGeometry, sheet_.headOf(rule), "this rule has no `geometry`, so it draws nothing"});
        }
    }

    /// Whether `earlier` takes all that `later` could, as it asks nothing that `later` does not.
    [[nodiscard]] auto shadows(const Rule& earlier, const Rule& later) const -> bool
    {
        const auto isAlsoAsked = [&](const Condition& asked) {
            return std::ranges::any_of(later.conditions, [&](const Condition& other) {
                const bool isSame = asked.test == Condition::Test::Geometry
                                        ? (later.geometry & ~earlier.geometry) == 0
                                        : sheet_.textOf(&other.entry) == sheet_.textOf(&asked.entry);
                return other.key == asked.key && isSame;
            });
        };
        // A key that is not understood may be a misspelt condition, which is marked by itself.
        return std::ranges::all_of(earlier.conditions, isAlsoAsked) && earlier.geometry != 0 &&
               !earlier.hasBranchKey() && !earlier.dependsOnView() &&
               earlier.own.size() == file_.entriesOf(earlier.node).size();
    }

    void checkBranchOrder(const Rule& rule)
    {
        constexpr std::size_t mostCompared = 300;
        const std::span<const RuleId> branches(rule.branches.data(),
                                               rule.takesFirst() ? std::min(rule.branches.size(), mostCompared) : 0);
        for (auto later = branches.begin(); later != branches.end(); ++later) {
            const auto earlier =
                std::find_if(branches.begin(), later, [&](RuleId id) { return shadows(rules_[id], rules_[*later]); });
            if (earlier != later) {
                problems_.push_back({codes::unreachedBranch,
                                     sheet_.headOf(rules_[*later]),
                                     "this branch is never reached, as an earlier one takes all that it could match",
                                     {},
                                     {{sheet_.headOf(rules_[*earlier]), "the earlier branch"}}});
            }
        }
    }

    const Sheet& sheet_;
    const yaml::File& file_;
    const std::vector<Rule>& rules_;
    std::vector<Diagnostic> problems_;
};

} // namespace

auto checkRules(const Sheet& sheet) -> std::vector<Diagnostic>
{
    return RuleChecker(sheet).run();
}

} // namespace assay::erdblick
