#include "engine/erdblick/editor/editor.h"
#include "engine/erdblick/match/outcomes.h"
#include "engine/host/yaml/scalar.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::erdblick::editor {
namespace {

/// A tile shows few of the names that a sheet is written for, so only one that is a slip away from another is marked.
void checkNames(const yaml::File& file, NodeId node, const std::map<std::string_view, std::size_t>& names,
                std::vector<Diagnostic>& found)
{
    const Region region = yaml::regionOf(file, node);
    const std::string_view text = *region.text;
    for (Offset begin = 0; begin < text.size();) {
        const Span alternative{begin, std::min(text.find('|', begin), text.size())};
        begin = alternative.end + 1;
        Span word = trimmedSpan(text, alternative);
        word.begin += word.in(text).starts_with('^') ? 1 : 0;
        word.end -= word.in(text).ends_with('$') ? 1 : 0;
        const std::string_view name = word.in(text);
        const bool isWhole =
            std::ranges::all_of(name, ascii::isWordCharacter) && text.find('(') == std::string_view::npos;
        if (!isWhole || name.size() < 3 || names.contains(name)) {
            continue;
        }
        NearestSpelling nearest(name, 1);
        for (const auto& [candidate, count] : names) {
            // `LANE_1` and `LANE_2` are both meant.
            if (!ascii::isDigit(name.back()) || candidate.back() == name.back()) {
                nearest.consider(candidate);
            }
        }
        if (nearest.best()) {
            const Diagnostic unknown{codes::unknownValue, word, format("the tile has no {}", ticked(name))};
            found.push_back(region.inFile(suggesting(unknown, nearest.best(), word)));
        }
    }
}

void checkAllNames(const Sheet& sheet, const Tile& tile, std::vector<Diagnostic>& found)
{
    std::map<std::string_view, std::map<std::string_view, std::size_t>> names;
    for (const auto& [node, key] : sheet.layout().keys) {
        if (!takesNames(*key) || !sheet.file().isScalar(node) || sheet.file().isKey(node)) {
            continue;
        }
        if (!names.contains(key->name)) {
            names[key->name] = tile.namesFor(key->name);
        }
        checkNames(sheet.file(), node, names[key->name], found);
    }
}

void checkOutcomes(const Sheet& sheet, const std::vector<Outcome>& outcomes, std::vector<Diagnostic>& found)
{
    // One that an alias repeats is marked only if it draws nothing anywhere.
    std::set<NodeId> settled;
    for (RuleId id = 0; id < outcomes.size(); ++id) {
        if (outcomes[id].cause == Outcome::Cause::None || outcomes[id].isCutShort) {
            settled.insert(sheet.rules()[id].node);
        }
    }
    for (RuleId id = 0; id < outcomes.size(); ++id) {
        const Rule& rule = sheet.rules()[id];
        const Outcome& outcome = outcomes[id];
        const Span head = sheet.headOf(rule);
        const auto saysUnreached = [&](const Diagnostic& known) {
            return known.code == codes::unreachedBranch && known.span == head;
        };
        if (rule.isStyle() || !settled.insert(rule.node).second) {
            continue;
        }
        if (outcome.cause == Outcome::Cause::Condition) {
            const bool isInRule = rule.span.covers(sheet.file().spanOf(outcome.culprit->entry.key));
            found.push_back({codes::drawsNothing, isInRule ? sheet.file().spanOf(outcome.culprit->entry.key) : head,
                             "this rule draws nothing of the tile: " + outcome.explain()});
        } else if (outcome.cause == Outcome::Cause::EarlierBranches && sheet.waitsForBranches(id) &&
                   std::ranges::none_of(sheet.problems(), saysUnreached)) {
            found.push_back({{codes::unreachedBranch.name, Severity::Note},
                             head,
                             "this branch is never reached in this tile: " + outcome.explain()});
        }
    }
}

} // namespace

auto lackOfTile(const Matcher& matcher) -> Diagnostic
{
    const Sheet& sheet = matcher.sheet();
    const std::vector<SampleReference>& named = sheet.directives().samples;
    const Span place = named.empty() ? Span{0, endOfLine(sheet.file().text(), 0)} : named.front().span;
    if (!matcher.isComplete()) {
        return {codes::cutShort, place, "the tile is too large to read within the limits"};
    }
    return {codes::noFeatures, place,
            matcher.hasSamples() ? "the sample is no tile: it holds no feature with a `typeId` or a `geometry`"
                                 : "there is no tile; name one with `# @sample tile.json`"};
}

auto diagnose(const Subject& subject, const Inputs& inputs, Effort effort) -> Diagnosis
{
    const Sheet& sheet = *subject.sheet;
    Diagnosis diagnosis{sheet.directives().diagnostics};
    append(diagnosis.diagnostics, sheet.problems());
    Matcher matcher(subject, inputs, Matcher::limitFor(effort));
    if (matcher.tile()) {
        checkAllNames(sheet, *matcher.tile(), diagnosis.diagnostics);
        checkOutcomes(sheet, outcomesOf(matcher), diagnosis.diagnostics);
    } else if (matcher.hasSamples() && matcher.isComplete()) {
        diagnosis.diagnostics.push_back(lackOfTile(matcher));
    }
    diagnosis.complete = matcher.isComplete() || effort == Effort::Full;
    return diagnosis;
}

} // namespace assay::erdblick::editor
