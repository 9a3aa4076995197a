#include "engine/erdblick/match/outcomes.h"

#include "engine/erdblick/match/conditions.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::erdblick {
namespace {

using Cause = Outcome::Cause;

auto without(const Tile& tile, const Selection& kept, const Selection& other) -> Selection
{
    Selection result{.scope = kept.scope};
    std::ranges::set_difference(kept.members, inScope(tile, other, kept.scope).members,
                                std::back_inserter(result.members));
    return result;
}

class OutcomeFinder {
public:
    OutcomeFinder(Matcher& matcher, RuleId top)
        : matcher_(matcher), tile_(*matcher.tile()), rules_(matcher.sheet().rules()), top_(top)
    {
    }

    auto run() && -> std::vector<Outcome>
    {
        RuleId end = top_ + 1;
        while (end < rules_.size() && rules_[end].parent) {
            ++end;
        }
        for (RuleId id = end; id-- > top_;) {
            if (!matcher_.admitted(id)) {
                return {};
            }
            findMatched(id);
        }
        share(top_, *matcher_.after(top_, 0));
        std::vector<Outcome> inOrder;
        inOrder.reserve(outcomes_.size());
        for (auto& [id, outcome] : outcomes_) {
            inOrder.push_back(std::move(outcome));
        }
        return inOrder;
    }

private:
    /// What it would draw if no branch came before it.
    void findMatched(RuleId id)
    {
        const Rule& rule = rules_[id];
        const Selection& admitted = *matcher_.admitted(id);
        Outcome& outcome = outcomes_[id];
        Selection unmatched = admitted;
        for (const RuleId branch : rule.branches) {
            unmatched = without(tile_, unmatched, matched_[branch]);
            outcome.isCutShort = outcome.isCutShort || outcomes_[branch].isCutShort;
        }
        const bool drawsItself = !rule.hasBranchKey() && (rule.geometry != 0 || rule.isStyle());
        matched_[id] = drawsItself ? admitted : without(tile_, admitted, unmatched);
        for (std::size_t index = rule.conditions.size(); index-- > 0;) {
            const Condition& condition = rule.conditions[index];
            if (const std::optional<Diagnostic>& failure = matcher_.after(id, index + 1)->failure) {
                outcome.failure = {failure->code, matcher_.sheet().file().spanOf(condition.entry.value),
                                   failure->message};
                outcome.isCutShort = outcome.isCutShort || failure->code == codes::cutShort;
            }
            if (const SelectionPtr before = matcher_.after(id, index);
                !before->members.empty() && matcher_.after(id, index + 1)->members.empty()) {
                outcome.culprit = &condition;
                outcome.dropped = before;
            }
        }
    }

    void share(RuleId id, const Selection& offered)
    {
        const Rule& rule = rules_[id];
        Outcome& outcome = outcomes_[id];
        outcome.drawn = common(tile_, matched_[id], offered);
        outcome.offered = rule.parent ? offered : Selection();
        outcome.total = tile_.elements(rule.scope).size();
        outcome.cause = outcome.drawn.members.empty() ? causeOf(id, offered) : Cause::None;
        for (const RuleId style : rule.styles) {
            share(style, outcome.drawn);
        }
        Selection left = common(tile_, *matcher_.admitted(id), offered);
        const bool passesAnyOn = !left.members.empty();
        for (const RuleId branch : rule.branches) {
            outcomes_[branch].isCutShort = outcome.isCutShort;
            share(branch, left);
            if (passesAnyOn && outcomes_[branch].cause == Cause::Parent) {
                outcomes_[branch].cause = Cause::EarlierBranches;
            }
            left = rule.takesFirst() ? without(tile_, left, matched_[branch]) : left;
        }
    }

    [[nodiscard]] auto causeOf(RuleId id, const Selection& offered) const -> Cause
    {
        const Rule& rule = rules_[id];
        if (!rule.hasBranchKey() && rule.setting("geometry") == nullptr) {
            return Cause::NoGeometry;
        }
        if (offered.members.empty()) {
            return Cause::Parent;
        }
        if (outcomes_.at(id).culprit != nullptr) {
            return Cause::Condition;
        }
        if (!matched_.at(id).members.empty()) {
            return Cause::EarlierBranches;
        }
        return rule.hasBranchKey() ? Cause::NoBranch : Cause::NoGeometry;
    }

    Matcher& matcher_;
    const Tile& tile_;
    const std::vector<Rule>& rules_;
    RuleId top_;
    std::map<RuleId, Selection> matched_;
    std::map<RuleId, Outcome> outcomes_;
};

void appendReport(std::string& json, const Sheet& sheet, const std::vector<Outcome>& outcomes, RuleId id,
                  std::size_t position, const LineIndex& lines)
{
    const Rule& rule = sheet.rules()[id];
    const Outcome& outcome = outcomes[id];
    json += format(R"({{"rule":{},"matches":{},"of":{},"scope":"{}","line":{})", position, outcome.drawn.members.size(),
                   outcome.total, nameOf(rule.scope), lines.lineOf(rule.span.begin) + 1);
    if (outcome.cause != Cause::None) {
        json += format(R"(,"why":"{}")", outcome.explain());
    }
    for (std::size_t index = 0; index < rule.branches.size(); ++index) {
        json += index == 0 ? R"(,"branches":[)" : ",";
        appendReport(json, sheet, outcomes, rule.branches[index], index, lines);
    }
    json += rule.branches.empty() ? "}" : "]}";
}

} // namespace

auto common(const Tile& tile, const Selection& kept, const Selection& other) -> Selection
{
    Selection result{.scope = kept.scope};
    std::ranges::set_intersection(kept.members, inScope(tile, other, kept.scope).members,
                                  std::back_inserter(result.members));
    return result;
}

auto Outcome::explain() const -> std::string
{
    switch (cause) {
    case Cause::None:
        return "";
    case Cause::NoGeometry:
        return "it has no `geometry`";
    case Cause::Parent:
        return "nothing gets past the rule around it";
    case Cause::NoBranch:
        return "no branch matches";
    case Cause::EarlierBranches:
        return "the branches above take all that it could match";
    case Cause::Condition:
        break;
    }
    const std::size_t count = dropped->members.size();
    const std::string_view noun = nounOf(dropped->scope);
    const std::string last = format("the last {}", count == 1 ? std::string(noun) : counted(count, noun));
    if (culprit->test == Condition::Test::Scope) {
        return format("{} {} no {}s", last, count == 1 ? "has" : "have", nounOf(drawn.scope));
    }
    return format("{} {} {}", ticked(culprit->key), failure && !isCutShort ? "fails on" : "drops", last);
}

auto outcomesOf(Matcher& matcher) -> std::vector<Outcome>
{
    std::vector<Outcome> all;
    for (const RuleId top : matcher.tile() ? matcher.sheet().topRules() : std::vector<RuleId>()) {
        std::ranges::move(outcomesOf(matcher, top), std::back_inserter(all));
    }
    return matcher.isComplete() ? std::move(all) : std::vector<Outcome>();
}

auto outcomesOf(Matcher& matcher, RuleId top) -> std::vector<Outcome>
{
    return OutcomeFinder(matcher, top).run();
}

auto reportOf(const Sheet& sheet, const std::vector<Outcome>& outcomes) -> SamplePtr
{
    const LineIndex lines(sheet.file().text());
    std::string json;
    for (std::size_t position = 0; position < sheet.topRules().size(); ++position) {
        appendReport(json, sheet, outcomes, sheet.topRules()[position], position, lines);
        json += '\n';
    }
    return parseSample({}, std::move(json), {.format = SampleFormat::Json, .mayBeEmpty = true}).value();
}

} // namespace assay::erdblick
