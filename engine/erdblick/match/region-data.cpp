#include "engine/erdblick/match/region-data.h"

#include "engine/erdblick/match/conditions.h"
#include "engine/language/memo.h"
#include "engine/model/procedural.h"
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

/// Without those that have no root.
auto samplesFor(const Expression& expression, Matcher& matcher, bool asIfFiltersHeld) -> std::vector<SamplePtr>
{
    const Sheet& sheet = matcher.sheet();
    std::vector<SamplePtr> samples;
    for (const auto& [id, key] : expression.uses) {
        const Rule& rule = sheet.rules()[id];
        const Root root = rootOf(rule, key);
        const auto before = static_cast<std::size_t>(std::ranges::find(rule.conditions, key, &Condition::key) -
                                                     rule.conditions.begin());
        const SelectionPtr selection = asIfFiltersHeld ? matcher.candidates(id, before) : matcher.after(id, before);
        if (!selection) {
            continue;
        }
        const bool eachValidity = root == Root::Attribute && readsValidityIndex(sheet.file()[expression.node].text);
        const Inputs& inputs = matcher.inputs();
        const SamplePtr sample = std::static_pointer_cast<const Sample>(inputs.memo->get(
            format("roots {} {} {}", selection->serial, static_cast<int>(root), eachValidity), inputs.allowance.stop,
            [&] { return makeSample(matcher.tile(), *selection, root, eachValidity); }));
        if (sample && sample->rootCount() > 0 && std::ranges::count(samples, sample) == 0) {
            samples.push_back(sample);
        }
    }
    return samples;
}

} // namespace

auto dataOf(const Expression& expression, Matcher& matcher) -> RegionData
{
    const Sheet& sheet = matcher.sheet();
    const Expression::Use& use = expression.uses.front();
    const Root root = rootOf(sheet.rules()[use.rule], use.key);
    RegionData data;
    if (root != Root::Attribute && root != Root::Relation) {
        data.schemas.fallback = matcher.inputs().schemas.resolve(sheet.directives().schema);
    }
    if (matcher.tile()) {
        data.roots = samplesFor(expression, matcher, false);
    }
    data.isHypothetical = data.roots.empty();
    if (matcher.tile() && data.isHypothetical && matcher.isComplete()) {
        data.roots = samplesFor(expression, matcher, true);
    }
    data.isComplete = matcher.isComplete();
    std::size_t count = 0;
    for (const SamplePtr& sample : data.roots) {
        count += sample->rootCount();
    }
    const std::string_view noun = nounOf(scopeOf(root));
    if (matcher.tile() && data.isHypothetical) {
        data.remark.text(format("No {} of the tile gets here.", noun));
        data.remark.text(count > 0 ? format(" This is on the {} that would, but for the filters.", grouped(count))
                                   : "");
    } else if (matcher.tile()) {
        data.remark.text(format("On the {} that {} here.", counted(count, noun), count == 1 ? "gets" : "get"));
    }
    return data;
}

} // namespace assay::erdblick
