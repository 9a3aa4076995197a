#include "engine/ascent/ascent.h"

#include "engine/ascent/editor/editor.h"
#include "engine/ascent/eval/unevaluated.h"
#include "engine/ascent/program.h"
#include "engine/ascent/session.h"
#include "engine/ascent/why/why.h"
#include "engine/syntax/formatter.h"
#include "engine/text/display.h"
#include "engine/text/numbers.h"

namespace assay::ascent {
namespace {

auto enclosingSpans(const RulesetPtr& ruleset, Offset cursor) -> std::vector<Span>
{
    return spansAround(ruleset->tree.nodes, cursor);
}

auto formatting(const RulesetPtr& ruleset) -> std::vector<Edit>
{
    // A number would take in a dot that comes right after it.
    return syntax::formatTokens(
        ruleset->tree, 4, [&text = ruleset->tree.source](const Token& left, const Token& right) {
            const bool hasGap = left.span.end < right.span.begin;
            const bool wouldMerge = left.kind == TokenKind::Number && text[right.span.begin] == '.' &&
                                    (right.span.size() == 1 || text[left.span.end - 1] == '.');
            return (hasGap && wouldMerge) || syntax::usualSpace(left, right);
        });
}

constexpr Capabilities<RulesetPtr> capabilities{.checking = {editor::diagnose},
                                                .assistance = {editor::complete, editor::hover, editor::signatureHelp},
                                                .values = {editor::results, editor::evaluate},
                                                .names = {editor::findMatches, editor::renamable, editor::rename},
                                                .outline = {editor::sections, enclosingSpans},
                                                .rewriting = {formatting}};

class AscentProgram final : public ScriptProgram<RulesetPtr> {
public:
    AscentProgram(const RulesetPtr& ruleset, RunOptions options)
        : ScriptProgram(ruleset, capabilities, ruleset->tree, ruleset->directives), options_(options)
    {
    }

    [[nodiscard]] auto readsData() const -> bool override { return parsed()->canRun() && parsed()->needsFacts(); }

    /// A column of integers takes the digits themselves. A header's names are not used, and one of numbers is a tuple.
    [[nodiscard]] auto isAffectedBy(const ReadWarning& warning) const -> bool override
    {
        const auto says = [&](std::string_view words) {
            return warning.detail.message.find(words) != std::string::npos;
        };
        const bool isOfNames =
            warning.code == assay::codes::irregularTable && (says("only numbers") || says("its key"));
        return warning.code != assay::codes::inexactNumber && !isOfNames;
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        if (!mayRun(parsed()->directives, parsed()->errors, listener)) {
            return false;
        }
        const DatabasePtr database =
            runRules(parsed(), inputs.samples.resolve(sampleReferences()), inputs.allowance, options_);
        const std::vector<Diagnostic> errors = errorsOf(*database, inputs.allowance);
        for (const Diagnostic& error : errors) {
            listener.onMessage(error, std::nullopt);
        }
        if (!errors.empty()) {
            return false;
        }
        for (const Diagnostic& note : notesOn(*database)) {
            listener.onMessage(note, std::nullopt);
        }
        listener.onValue(relationsAsValue(database, database->evaluatedAmong(parsed()->allRelations())));
        return true;
    }

    [[nodiscard]] auto questionAt(Span range) const -> std::optional<std::string> override
    {
        return editor::questionAt(parsed(), range);
    }

    [[nodiscard]] auto why(std::string_view question, const Inputs& inputs) const
        -> tl::expected<Explanation, std::string> override
    {
        return explainTuple(*parsed(), question, inputs.samples.resolve(sampleReferences()), inputs.allowance,
                            options_);
    }

private:
    RunOptions options_;
};

auto settingFrom(const FlagValues& flags, std::string_view preferred = "") -> Setting
{
    return {.isRust = lastValueOf(flags, "dialect").value_or(preferred) == "rust"};
}

class Ascent final : public Language {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "ascent"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".ascent"}; }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ".@/\":"; }
    [[nodiscard]] auto flags() const -> std::vector<Flag> override
    {
        return {{"max-rounds", "N", "How many rounds a recursion may take; 1000000 by default"},
                {"dialect", "NAME", "rust reads a program as the macro in a .rs file would"}};
    }

    [[nodiscard]] auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> override
    {
        return optionsFrom(flags).map([&](RunOptions options) {
            Setting setting = settingFrom(flags, source.dialect);
            return programOf(compile(std::move(source), std::move(setting)), options);
        });
    }

    [[nodiscard]] auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> override
    {
        return optionsFrom(flags).map(
            [&](RunOptions options) { return makeSession(*this, options, settingFrom(flags)); });
    }
};

} // namespace

auto optionsFrom(const FlagValues& flags) -> tl::expected<RunOptions, std::string>
{
    RunOptions options;
    if (const std::optional<std::string_view> text = lastValueOf(flags, "max-rounds")) {
        options.mostRounds = parseCount(*text).value_or(0);
        if (options.mostRounds == 0) {
            return tl::unexpected("--max-rounds takes a whole number from 1 up, not " + ticked(*text));
        }
    }
    // `check` gives its flags to every file of a folder, so simfil's dialects must pass.
    const std::string_view dialect = lastValueOf(flags, "dialect").value_or("rust");
    if (dialect != "rust" && dialect != "next" && dialect != "0.7") {
        return tl::unexpected("for Ascent, --dialect takes `rust`, not " + ticked(dialect));
    }
    return options;
}

auto programOf(const RulesetPtr& ruleset, RunOptions options) -> ProgramPtr
{
    return std::make_shared<const AscentProgram>(ruleset, options);
}

auto language() -> std::shared_ptr<const Language>
{
    return std::make_shared<const Ascent>();
}

} // namespace assay::ascent
