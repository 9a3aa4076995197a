#include "engine/molang/molang.h"

#include "engine/molang/editor/editor.h"
#include "engine/molang/eval/input-flow.h"
#include "engine/molang/feed-runner.h"
#include "engine/molang/session.h"
#include "engine/syntax/formatter.h"

namespace assay::molang {
namespace {

struct RunOptions {
    /// Without one, each run draws its own.
    std::optional<std::uint64_t> seed;
    /// Null turns the JIT off.
    std::shared_ptr<FormulaCache> formulas;

    [[nodiscard]] auto seedOfRun() const -> std::uint64_t { return seed ? *seed : std::random_device()(); }
};

/// `1 .x` would otherwise become the number `1.` and a word.
auto wantsSpace(const Token& left, const Token& right) -> bool
{
    const bool isDotAfterNumber =
        left.kind == TokenKind::Number && right.kind == TokenKind::Operator && right.hugsPrevious;
    return isDotAfterNumber || syntax::usualSpace(left, right);
}

auto complete(const ScriptPtr& script, Offset cursor, const Inputs& inputs) -> Completions
{
    return editor::complete(script, cursor, inputs);
}

auto enclosingSpans(const ScriptPtr& script, Offset cursor) -> std::vector<Span>
{
    return spansAround(script->tree.nodes, cursor);
}

auto formatting(const ScriptPtr& script) -> std::vector<Edit>
{
    return syntax::formatTokens(script->tree, 2, &wantsSpace);
}

constexpr Capabilities<ScriptPtr> capabilities{.checking = {editor::diagnose},
                                               .assistance = {complete, editor::hover, editor::signatureHelp},
                                               .values = {editor::results, editor::evaluate, editor::plot},
                                               .names = {editor::findMatches, editor::renamable, editor::rename},
                                               .outline = {editor::sections, enclosingSpans},
                                               .rewriting = {formatting}};

class MolangProgram final : public ScriptProgram<ScriptPtr> {
public:
    MolangProgram(const ScriptPtr& script, RunOptions options)
        : ScriptProgram(script, capabilities, script->tree, script->directives), options_(std::move(options))
    {
    }

    [[nodiscard]] auto canStream() const -> bool override { return true; }

    [[nodiscard]] auto readsData() const -> bool override { return parsed()->canRun() && readsSample(parsed()->tree); }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        if (!mayRun(parsed()->directives, parsed()->problems, listener)) {
            return false;
        }
        const std::vector<SamplePtr> samples = inputs.samples.resolve(sampleReferences());
        const auto print = [&](const Value& result) {
            return listener.onValue(result);
        };
        Budget budget(inputs.allowance);
        Runner runner(*parsed(), budget, options_.seedOfRun(),
                      options_.formulas ? options_.formulas->get(*parsed()) : nullptr);
        std::optional<Diagnostic> failure;
        try {
            if (inputs.feed != nullptr) {
                runOnFeed(runner, *inputs.feed, inputs.jobs, listener);
            } else {
                runner.runOn(samples, print);
            }
        } catch (const Failure& thrown) {
            failure = thrown.diagnostic;
        }
        runner.reportWarnings(inputs.feed != nullptr || !samples.empty(), listener);
        if (failure) {
            reportFailure(*failure, listener);
        }
        return !failure;
    }

private:
    RunOptions options_;
};

class Molang final : public Language {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "molang"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".molang"}; }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ".@/"; }

    [[nodiscard]] auto flags() const -> std::vector<Flag> override
    {
        return {{"seed", "N", "Draw the same random numbers on every run"},
                {"no-jit", "", "Run all in the interpreter"}};
    }

    [[nodiscard]] auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> override
    {
        return optionsFrom(flags).map([&](RunOptions options) -> ProgramPtr {
            return std::make_shared<const MolangProgram>(compile(std::move(source)), std::move(options));
        });
    }

    [[nodiscard]] auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> override
    {
        return optionsFrom(flags).map(
            [&](const RunOptions& options) { return makeSession(*this, options.seedOfRun()); });
    }

private:
    [[nodiscard]] auto optionsFrom(const FlagValues& flags) const -> tl::expected<RunOptions, std::string>
    {
        RunOptions options{.formulas = lastValueOf(flags, "no-jit") ? nullptr : formulas_};
        if (const std::optional<std::string_view> text = lastValueOf(flags, "seed")) {
            const auto seed = parseSeed(*text);
            if (!seed) {
                return tl::unexpected("--seed: " + seed.error());
            }
            options.seed = *seed;
        }
        return options;
    }

    std::shared_ptr<FormulaCache> formulas_ = std::make_shared<FormulaCache>();
};

} // namespace

auto programOf(const ScriptPtr& script) -> ProgramPtr
{
    return std::make_shared<const MolangProgram>(script, RunOptions());
}

auto language() -> std::shared_ptr<const Language>
{
    return std::make_shared<const Molang>();
}

} // namespace assay::molang
