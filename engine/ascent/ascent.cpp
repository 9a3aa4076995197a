#include "engine/ascent/ascent.h"

#include "engine/ascent/editor/editor.h"
#include "engine/ascent/session.h"
#include "engine/syntax/formatter.h"
#include "engine/text/display.h"
#include "engine/text/numbers.h"

namespace assay::ascent {
namespace {

class AscentProgram final : public ScriptProgram {
public:
    AscentProgram(RulesetPtr ruleset, RunOptions options) : ruleset_(std::move(ruleset)), options_(options) {}

    [[nodiscard]] auto readsData() const -> bool override { return ruleset_->canRun() && ruleset_->needsFacts(); }

    /// A column of integers takes the digits themselves.
    [[nodiscard]] auto isAffectedBy(const ReadWarning& warning) const -> bool override
    {
        return warning.code != assay::codes::inexactNumber;
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        if (!mayRun(ruleset_->errors, listener)) {
            return false;
        }
        const DatabasePtr database =
            runRules(ruleset_, inputs.samples.resolve(sampleReferences()), inputs.allowance, options_);
        const std::vector<Diagnostic> errors = errorsOf(*database, inputs.allowance);
        for (const Diagnostic& error : errors) {
            listener.onMessage(error, std::nullopt);
        }
        if (errors.empty()) {
            listener.onValue(relationsAsValue(database, ruleset_->allRelations()));
        }
        return errors.empty();
    }

    [[nodiscard]] auto formatting() const -> std::vector<Edit> override
    {
        // A number would take in a dot that comes right after it.
        return syntax::formatTokens(ruleset_->tree, 4, [this](const Token& left, const Token& right) {
            const bool hasGap = left.span.end < right.span.begin;
            const bool wouldMerge = left.kind == TokenKind::Number && text()[right.span.begin] == '.' &&
                                    (right.span.size() == 1 || text()[left.span.end - 1] == '.');
            return (hasGap && wouldMerge) || syntax::usualSpace(left, right);
        });
    }

    [[nodiscard]] auto diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis override
    {
        return editor::diagnose(ruleset_, inputs, effort);
    }
    [[nodiscard]] auto results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary> override
    {
        return editor::results(ruleset_, range, inputs);
    }
    [[nodiscard]] auto evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation> override
    {
        return editor::evaluate(ruleset_, range, inputs);
    }
    [[nodiscard]] auto findMatches(Offset cursor, std::size_t /*limit*/, const Inputs& /*inputs*/) const
        -> Matches override
    {
        return editor::findMatches(*ruleset_, cursor);
    }
    [[nodiscard]] auto signatureHelp(Offset cursor) const -> std::optional<SignatureHelp> override
    {
        return editor::signatureHelp(*ruleset_, cursor);
    }
    [[nodiscard]] auto sections() const -> std::vector<Section> override { return editor::sections(*ruleset_); }
    [[nodiscard]] auto enclosingSpans(Offset cursor) const -> std::vector<Span> override
    {
        return spansAround(ruleset_->tree.nodes, cursor);
    }
    [[nodiscard]] auto renamable(Offset cursor) const -> std::optional<Span> override
    {
        return editor::renamable(ruleset_->tree, cursor);
    }
    [[nodiscard]] auto rename(Offset cursor, std::string_view newName) const
        -> tl::expected<std::vector<Edit>, std::string> override
    {
        return editor::rename(*ruleset_, cursor, newName);
    }

private:
    [[nodiscard]] auto parsed() const -> const syntax::ParsedText& override { return ruleset_->tree; }
    [[nodiscard]] auto directives() const -> const ScriptDirectives& override { return ruleset_->directives; }
    [[nodiscard]] auto completeCode(Offset cursor, const Inputs& inputs) const -> Completions override
    {
        return editor::complete(*ruleset_, cursor, inputs);
    }
    [[nodiscard]] auto hoverOnCode(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> override
    {
        return editor::hover(ruleset_, cursor, inputs);
    }

    RulesetPtr ruleset_;
    RunOptions options_;
};

auto optionsFrom(const FlagValues& flags) -> tl::expected<RunOptions, std::string>
{
    RunOptions options;
    if (const std::optional<std::string_view> text = lastValueOf(flags, "max-rounds")) {
        options.mostRounds = parseCount(*text).value_or(0);
        if (options.mostRounds == 0) {
            return tl::unexpected("--max-rounds takes a whole number from 1 up, not " + ticked(*text));
        }
    }
    return options;
}

class Ascent final : public Language {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "ascent"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".ascent"}; }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ".@/"; }
    [[nodiscard]] auto flags() const -> std::vector<Flag> override
    {
        return {{"max-rounds", "N", "How many rounds a recursion may take; 1000000 by default"}};
    }

    [[nodiscard]] auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> override
    {
        return optionsFrom(flags).map([&](RunOptions options) -> ProgramPtr {
            return std::make_shared<const AscentProgram>(compile(std::move(source)), options);
        });
    }

    [[nodiscard]] auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> override
    {
        return optionsFrom(flags).map([&](RunOptions options) { return makeSession(*this, options); });
    }
};

} // namespace

auto language() -> std::shared_ptr<const Language>
{
    return std::make_shared<const Ascent>();
}

} // namespace assay::ascent
