#include "engine/erdblick/editor/editor.h"
#include "engine/erdblick/match/outcomes.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::erdblick::editor {
namespace {

auto headingOf(const Outcome& outcome) -> std::string
{
    const std::string share =
        format("{} of {}", grouped(outcome.drawn.members.size()), counted(outcome.total, nounOf(outcome.drawn.scope)));
    if (outcome.isCutShort) {
        return share + " · cut short";
    }
    std::string why = outcome.explain();
    std::erase(why, '`');
    return why.empty() ? share : format("{} · {}", share, why);
}

/// The innermost. The blanks and the dash at the start of a line count as part of what follows.
auto ruleAt(const Sheet& sheet, Span range) -> std::optional<RuleId>
{
    const std::string_view text = sheet.file().text();
    const Span line = trimmedSpan(text, {startOfLine(text, range.begin), endOfLine(text, range.begin)});
    if (range.empty() && !line.empty()) {
        const Offset code = std::min(text.find_first_not_of("- ", line.begin), line.end);
        range = Span::at(std::clamp(range.begin, code, line.end));
    }
    std::optional<RuleId> found;
    for (RuleId id = 0; id < sheet.rules().size(); ++id) {
        const Rule& rule = sheet.rules()[id];
        if (!rule.isStyle() && rule.span.covers(range) &&
            (!found || rule.span.size() < sheet.rules()[*found].span.size())) {
            found = id;
        }
    }
    return found;
}

} // namespace

auto results(const Subject& subject, Span range, const Inputs& inputs) -> std::vector<ResultSummary>
{
    const Sheet& sheet = *subject.sheet;
    Matcher matcher(subject, inputs, Matcher::Limit::EachStep);
    if (!matcher.tile() && !sheet.rules().empty()) {
        std::string why = lackOfTile(matcher).message;
        std::erase(why, '`');
        return {{.span = sheet.rules().front().span, .heading = std::move(why)}};
    }
    const std::vector<Outcome> outcomes = outcomesOf(matcher);
    std::vector<ResultSummary> summaries;
    for (RuleId id = 0; id < outcomes.size(); ++id) {
        if (const Rule& rule = sheet.rules()[id]; !rule.isStyle() && rule.span.touches(range)) {
            summaries.push_back({.span = rule.span, .heading = headingOf(outcomes[id])});
        }
    }
    return summaries;
}

auto evaluate(const Subject& subject, Span range, const Inputs& inputs) -> std::optional<Evaluation>
{
    const Sheet& sheet = *subject.sheet;
    const Clock::time_point start = Clock::now();
    const std::optional<RuleId> id = ruleAt(sheet, range);
    Evaluation evaluation{.span = id ? sheet.rules()[*id].span : Span{0, sheet.file().text().size()}};
    Matcher matcher(subject, inputs, Matcher::Limit::EachStep);
    const std::vector<Outcome> outcomes = outcomesOf(matcher);
    if (!matcher.tile() || !matcher.isComplete()) {
        evaluation.error = lackOfTile(matcher);
        return evaluation;
    }
    evaluation.samples = matcher.tile()->samples();
    if (id) {
        const Outcome& outcome = outcomes[*id];
        for (const ElementId member : outcome.drawn.members) {
            evaluation.values.push_back(matcher.tile()->elements(outcome.drawn.scope)[member].value);
        }
        if (outcome.isCutShort) {
            evaluation.error = {codes::cutShort, evaluation.span, "a condition was stopped at a limit"};
        } else if (evaluation.values.empty()) {
            evaluation.error = {codes::drawsNothing, evaluation.span, "this rule draws nothing: " + outcome.explain()};
        }
        evaluation.keepAlive = matcher.tile();
    } else {
        const SamplePtr report = reportOf(sheet, outcomes);
        for (std::size_t index = 0; index < report->rootCount(); ++index) {
            evaluation.values.push_back(report->root(index));
        }
        evaluation.keepAlive = report;
    }
    evaluation.time = Clock::now() - start;
    return evaluation;
}

} // namespace assay::erdblick::editor
