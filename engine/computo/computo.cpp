#include "engine/computo/computo.h"

#include "engine/computo/editor/editor.h"
#include "engine/computo/eval/machine.h"
#include "engine/computo/session.h"

namespace assay::computo {
namespace {

auto enclosingSpans(const ScriptFile& file, Offset cursor) -> std::vector<Span>
{
    // A protocol nests one in the next, and a chain of `let`s has thousands.
    constexpr std::ptrdiff_t mostInnerSpans = 500;
    std::vector<Span> spans = spansAround(file.script->tree.nodes, cursor);
    if (std::ssize(spans) > mostInnerSpans) {
        spans.erase(spans.begin() + mostInnerSpans, spans.end() - 1);
    }
    return spans;
}

constexpr Capabilities<ScriptFile> capabilities{.checking = {editor::diagnose},
                                                .assistance = {editor::complete, editor::hover, editor::signatureHelp},
                                                .values = {editor::results, editor::evaluate},
                                                .names = {editor::findMatches, editor::renamable, editor::rename},
                                                .outline = {editor::sections, enclosingSpans},
                                                .rewriting = {editor::formatting, editor::conversion}};

class ComputoProgram final : public ScriptProgram<ScriptFile> {
public:
    explicit ComputoProgram(const ScriptFile& file)
        : ScriptProgram(file, capabilities, file.script->tree, file.directives)
    {
    }

    [[nodiscard]] auto readsData() const -> bool override
    {
        const auto readsInput = [](const Expression& expression) {
            return expression.is(Expression::Kind::Input) || expression.is(Expression::Kind::Inputs);
        };
        return script().syntaxErrors().empty() &&
               (script().options.diff || std::ranges::any_of(script().expressions, readsInput));
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        std::vector<Diagnostic> problems = parsed().warnings;
        append(problems, script().syntaxErrors());
        if (!mayRun(parsed().directives, problems, listener)) {
            return false;
        }
        Budget budget(inputs.allowance);
        const RunResult result =
            Machine(script(), inputsFrom(inputs.samples.resolve(sampleReferences())), budget).run();
        if (result) {
            listener.onValue(*result);
        } else {
            reportFailure(result.error().withPath(), listener);
        }
        return result.has_value();
    }

private:
    [[nodiscard]] auto script() const -> const Script& { return *parsed().script; }
};

class Computo final : public Language {
public:
    explicit Computo(RegistryPtr registry) : registry_(std::move(registry)) {}

    [[nodiscard]] auto name() const -> std::string_view override { return "computo"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override
    {
        return {sugarExtension, jsonExtension};
    }
    [[nodiscard]] auto takesSchema() const -> bool override { return true; }
    [[nodiscard]] auto grammarFor(std::string_view fileName) const -> std::string_view override
    {
        return isSugarFile(fileName) ? name() : "";
    }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return "/\"$@"; }

    [[nodiscard]] auto flags() const -> std::vector<Flag> override
    {
        return {{"sugar", "", "The script is sugar, not JSON; a .computo file implies this"},
                {"comments", "", "Allow // and /* */ comments in a JSON script"},
                {"diff", "", "Print the JSON Patch from the one input to the result"},
                {"array", "KEY", "The key that marks an array literal, in place of array"},
                {"interpolation", "", "Templates: also fill placeholders within longer strings"},
                {"missing-key", "MODE", "Templates: ignore (the default), error or remove"},
                {"start", "TEXT", "Templates: what starts a placeholder, in place of ${"},
                {"end", "TEXT", "Templates: what ends a placeholder, in place of }"},
                {"max-depth", "N", "Templates: how deep one may be; 64 by default"}};
    }

    [[nodiscard]] auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> override
    {
        return parseScriptFile(std::move(source), flags, registry_).map([](const ScriptFile& file) -> ProgramPtr {
            return std::make_shared<const ComputoProgram>(file);
        });
    }

    [[nodiscard]] auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> override
    {
        return parseWithFlags({}, flags).map([&](const ProgramPtr&) { return makeSession(*this, flags); });
    }

private:
    RegistryPtr registry_;
};

} // namespace

auto language(RegistryPtr registry) -> std::shared_ptr<const Language>
{
    return std::make_shared<const Computo>(std::move(registry));
}

} // namespace assay::computo
