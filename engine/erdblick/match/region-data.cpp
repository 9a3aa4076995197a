#include "engine/erdblick/match/region-data.h"

#include "engine/erdblick/match/conditions.h"
#include "engine/language/memo.h"
#include "engine/model/procedural.h"
#include "engine/model/serial.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::erdblick {
namespace {

auto scopeOf(Root root) -> Scope
{
    switch (root) {
    case Root::Feature:
    case Root::MergedPoint:
        return Scope::Feature;
    case Root::Attribute:
        return Scope::Attribute;
    case Root::ShapePoint:
        return Scope::ShapePoint;
    default:
        return Scope::Relation;
    }
}

/// With `$validityIndex` at each of its values, or only at zero.
auto makeSample(const TilePtr& tile, const Selection& selection, Root root, bool eachValidity) -> SamplePtr
{
    const Selection own = inScope(*tile, selection, scopeOf(root));
    Selected selected{.sources = tile->samples()};
    if (root == Root::MergedPoint) {
        selected.partialFields = {"$mergeCount"};
    }
    std::vector<std::pair<const Element*, std::size_t>> roots;
    for (const ElementId member : own.members) {
        const Element& element = tile->elements(own.scope)[member];
        std::size_t times = eachValidity ? std::max<std::size_t>(validitiesOf(element).size(), 1) : 1;
        if (own.scope == Scope::Relation && tile->targetOf(element) == nullptr) {
            selected.partialFields = {"$target", "$twoway"};
            selected.lacksRoots = root == Root::Target;
            times = selected.lacksRoots ? 0 : times;
        }
        for (std::size_t validity = 0; validity < times; ++validity) {
            roots.emplace_back(&element, validity);
        }
    }
    const std::size_t size = roots.size();
    auto rootAt = [tile, root, roots = std::move(roots)](std::size_t index) {
        return tile->rootOf(root, *roots[index].first, roots[index].second);
    };
    return std::make_shared<const Sample>(computedArray(size, std::move(rootAt)), std::move(selected));
}

} // namespace

auto RootFinder::selectionFor(const Expression::Use& use, Reach reach) -> SelectionPtr
{
    const std::vector<Rule>& rules = matcher_.sheet().rules();
    const std::vector<Condition>& conditions = rules[use.rule].conditions;
    const auto before =
        static_cast<std::size_t>(std::ranges::find(conditions, use.key, &Condition::key) - conditions.begin());
    SelectionPtr admitted =
        reach == Reach::WithoutFilters ? matcher_.candidates(use.rule, before) : matcher_.after(use.rule, before);
    if (!admitted || reach != Reach::AfterBranches || !matcher_.sheet().waitsForBranches(use.rule)) {
        return admitted;
    }
    const RuleId top = *std::prev(std::ranges::upper_bound(matcher_.sheet().topRules(), use.rule));
    if (!outcomes_.contains(top)) {
        outcomes_[top] = outcomesOf(matcher_, top);
    }
    if (outcomes_[top].empty()) {
        return nullptr;
    }
    Selection left = common(*matcher_.tile(), *admitted, outcomes_[top][use.rule - top].offered);
    if (left.members.size() == admitted->members.size()) {
        return admitted;
    }
    // Its members are all that tells it from another, and so from itself before an edit.
    std::string key = format("left of {}:", admitted->serial);
    key.append(reinterpret_cast<const char*>(left.members.data()), left.members.size() * sizeof(ElementId));
    left.serial = nextSerial();
    return std::static_pointer_cast<const Selection>(matcher_.inputs().memo->get(
        key, matcher_.inputs().allowance.stop, [&] { return std::make_shared<const Selection>(std::move(left)); }));
}

auto RootFinder::samplesFor(const Expression& expression, Reach reach) -> std::vector<SamplePtr>
{
    const Sheet& sheet = matcher_.sheet();
    const Inputs& inputs = matcher_.inputs();
    std::vector<SamplePtr> samples;
    for (const Expression::Use& use : expression.uses) {
        const SelectionPtr selection = matcher_.tile() ? selectionFor(use, reach) : nullptr;
        if (!selection) {
            continue;
        }
        const Root root = rootOf(sheet.rules()[use.rule], use.key);
        const bool eachValidity = root == Root::Attribute && readsValidityIndex(sheet.file()[expression.node].text);
        const auto make = [&] {
            return makeSample(matcher_.tile(), *selection, root, eachValidity);
        };
        const std::string key = format("roots {} {} {}", selection->serial, static_cast<int>(root), eachValidity);
        const auto sample = std::static_pointer_cast<const Sample>(inputs.memo->get(key, inputs.allowance.stop, make));
        if (sample && sample->rootCount() > 0 && std::ranges::count(samples, sample) == 0) {
            samples.push_back(sample);
        }
    }
    return samples;
}

auto RootFinder::dataOf(const Expression& expression) -> RegionData
{
    const Sheet& sheet = matcher_.sheet();
    const Expression::Use& use = expression.uses.front();
    const Root root = rootOf(sheet.rules()[use.rule], use.key);
    RegionData data{.roots = samplesFor(expression, Reach::AfterBranches)};
    if (root != Root::Attribute && root != Root::Relation) {
        data.schemas.fallback = matcher_.inputs().schemas.resolve(sheet.directives().schema);
    }
    data.isHypothetical = data.roots.empty();
    if (std::vector<SamplePtr> admitted = samplesFor(expression, Reach::Admitted); admitted != data.roots) {
        (data.isHypothetical ? data.roots : data.widerRoots) = std::move(admitted);
    }
    if (data.roots.empty() && matcher_.isComplete()) {
        data.roots = samplesFor(expression, Reach::WithoutFilters);
    }
    data.isComplete = matcher_.isComplete();
    std::size_t count = 0;
    for (const SamplePtr& sample : data.roots) {
        count += sample->rootCount();
    }
    const std::string_view noun = nounOf(scopeOf(root));
    if (matcher_.tile() && data.isHypothetical) {
        data.remark.text(format("No {} of the tile gets here.", noun));
        data.remark.text(
            count > 0 ? format(" This is on the {} that would, but for filters and earlier branches.", grouped(count))
                      : "");
    } else if (matcher_.tile()) {
        data.remark.text(format("On the {} that {} here.", counted(count, noun), count == 1 ? "gets" : "get"));
    }
    return data;
}

} // namespace assay::erdblick
