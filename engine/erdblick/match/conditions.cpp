#include "engine/erdblick/match/conditions.h"

#include "engine/simfil/eval/operators.h"
#include "engine/text/pattern.h"

#include <utility>

namespace assay::erdblick {
namespace {

class Selector {
public:
    Selector(const Matcher& matcher, const Rule& rule, const Condition& condition, const Selection& input,
             Budget& budget)
        : matcher_(matcher), tile_(*matcher.tile()), rule_(rule), condition_(condition), input_(input), budget_(budget),
          text_(matcher.sheet().textOf(&condition.entry)), result_{.scope = input.scope}
    {
    }

    auto run() && -> Selection
    {
        switch (condition_.test) {
        case Condition::Test::Name:
            byName();
            break;
        case Condition::Test::Geometry:
        case Condition::Test::GeometryName:
            keepIf([&](const Element& element) { return hasGeometry(element); });
            break;
        case Condition::Test::Scope:
            return inScope(tile_, input_, rule_.scope);
        case Condition::Test::Validity:
            keepIf(
                [&](const Element& element) { return text_ != (validitiesOf(element).empty() ? "required" : "none"); });
            break;
        case Condition::Test::Expression:
            byExpression();
            break;
        }
        if (budget_.exhausted() != Exhausted::Nothing) {
            result_.failure = {codes::cutShort, {}, budget_.explain()};
        }
        return std::move(result_);
    }

private:
    void keepIf(FunctionRef<bool(const Element&)> holds)
    {
        const std::vector<Element>& elements = tile_.elements(input_.scope);
        for (auto member = input_.members.begin(); member != input_.members.end() && budget_.step(); ++member) {
            if (holds(elements[*member])) {
                result_.members.push_back(*member);
            }
        }
    }

    void byName()
    {
        const auto pattern = Pattern::compile(text_);
        if (!pattern) {
            result_.failure = {codes::badRegex, {}, pattern.error()};
            return;
        }
        std::unordered_map<std::string_view, bool> known;
        keepIf([&](const Element& element) {
            const std::optional<std::string_view> name = tile_.nameFor(condition_.key, element);
            if (name && !known.contains(*name)) {
                known.emplace(*name, pattern->matches(*name).value_or(false));
            }
            return !name || known.at(*name);
        });
    }

    [[nodiscard]] auto hasGeometry(const Element& element) const -> bool
    {
        std::span<const Geometry> geometries = tile_.featureOf(element).geometries;
        geometries = input_.scope == Scope::ShapePoint ? geometries.subspan(element.geometry, 1) : geometries;
        return std::ranges::any_of(geometries, [&](const Geometry& geometry) {
            return condition_.test == Condition::Test::Geometry ? (geometry.kind & rule_.geometry) != 0
                                                                : takesGeometry(matcher_.sheet(), rule_, geometry);
        });
    }

    void byExpression()
    {
        const Root root = rootOf(rule_, condition_.key);
        const simfil::Query query = matcher_.compile(text_, condition_.key, root);
        if (!query.errors().empty()) {
            result_.failure = query.errors().front();
            return;
        }
        simfil::Evaluator evaluator(query, budget_);
        const bool eachValidity = root == Root::Attribute && readsValidityIndex(text_);
        const bool isOfFeature = root == Root::Feature || root == Root::MergedPoint;
        std::optional<ElementId> lastFeature;
        bool holds = false;
        keepIf([&](const Element& element) {
            if (isOfFeature && std::exchange(lastFeature, element.feature) == element.feature) {
                return holds;
            }
            holds = isTrueFor(evaluator, tile_.rootOf(root, element));
            for (std::size_t validity = 1; !holds && eachValidity && validity < validitiesOf(element).size();
                 ++validity) {
                holds = isTrueFor(evaluator, tile_.rootOf(root, element, validity));
            }
            return holds;
        });
    }

    /// An error counts as false.
    auto isTrueFor(simfil::Evaluator& evaluator, const Value& root) -> bool
    {
        const auto value = firstValueOf(evaluator, root);
        if (!value && !result_.failure) {
            result_.failure = value.error();
        }
        return value && simfil::isTrue(*value);
    }

    const Matcher& matcher_;
    const Tile& tile_;
    const Rule& rule_;
    const Condition& condition_;
    const Selection& input_;
    Budget& budget_;
    std::string_view text_;
    Selection result_;
};

} // namespace

auto select(const Matcher& matcher, const Rule& rule, const Condition& condition, const Selection& input,
            Budget& budget) -> Selection
{
    return Selector(matcher, rule, condition, input, budget).run();
}

auto inScope(const Tile& tile, const Selection& input, Scope scope) -> Selection
{
    if (scope == input.scope) {
        return {scope, input.members};
    }
    std::vector<bool> hasPart(tile.elements(Scope::Feature).size());
    for (const ElementId member : input.members) {
        hasPart[tile.elements(input.scope)[member].feature] = true;
    }
    Selection result{.scope = scope};
    const std::vector<Element>& elements = tile.elements(scope);
    for (ElementId id = 0; id < elements.size(); ++id) {
        if (hasPart[elements[id].feature]) {
            result.members.push_back(id);
        }
    }
    return result;
}

auto takesGeometry(const Sheet& sheet, const Rule& rule, const Geometry& geometry) -> bool
{
    const std::string_view name = sheet.textOf(rule.setting("geometry-name"));
    return (rule.setting("geometry") == nullptr || (geometry.kind & rule.geometry) != 0) &&
           (name.empty() || name == "*" || name == geometry.name);
}

auto firstValueOf(simfil::Evaluator& evaluator, const Value& root) -> tl::expected<Value, Diagnostic>
{
    Value first;
    const auto keep = [&](const Value& value) {
        first = value;
        return Flow::Stop;
    };
    return evaluator.run(root, keep).map([&](Flow /*flow*/) { return first; });
}

} // namespace assay::erdblick
