#include "engine/simfil/analysis/trials.h"

#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/diagnostic.h"

namespace assay::simfil {
namespace {

constexpr std::size_t mostTrialsOfQuery = 8;

} // namespace

auto Trials::attempt(const Fix& fix, Span alsoEdited) -> Trial
{
    if (!runOf_ || runCount_++ >= mostTrialsOfQuery) {
        return {};
    }
    const Span edited = alsoEdited.joined(fix.edits.front().span).joined(fix.edits.back().span);
    const Span query = entry_.tree->span.joined(edited);
    std::vector<Edit> edits = fix.edits;
    for (Edit& edit : edits) {
        edit.span = {edit.span.begin - query.begin, edit.span.end - query.begin};
    }
    const auto text = std::make_shared<const std::string>(applyEdits(entry_.tree->text(query), edits));
    const Entry fixed{.tree = parse(text, {0, text->size()}, Dialect::QueryFile), .settings = entry_.settings};
    const bool isWhole =
        Query(fixed.tree, {.environment = entry_.settings->environment, .watched = true}).errors().empty();
    return {.tree = fixed.tree,
            .run = isWhole ? runOf_(fixed) : nullptr,
            .edited = {edited.begin - query.begin, text->size() - (query.end - edited.end)}};
}

auto Trials::makesTrue(const Fix& fix, Span span) -> bool
{
    const Trial trial = attempt(fix, span);
    return trial.run && trial.run->nodes[nodeCovering(*trial.tree, trial.edited)].runsWithTrue > 0;
}

void Trials::dropFailingFixes(std::vector<Diagnostic>& diagnostics)
{
    const auto fails = [&](const Fix& fix) {
        const Trial trial = attempt(fix, fix.edits.front().span);
        const std::optional<Diagnostic> error = trial.run ? trial.run->errorIn(*trial.tree) : std::nullopt;
        return error && error->code != codes::cutShort && error->span.overlaps(trial.edited);
    };
    for (Diagnostic& diagnostic : diagnostics) {
        std::erase_if(diagnostic.fixes, fails);
    }
}

} // namespace assay::simfil
