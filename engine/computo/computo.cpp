#include "engine/computo/computo.h"

#include "engine/computo/editor/editor.h"
#include "engine/computo/eval/machine.h"
#include "engine/computo/session.h"

namespace assay::computo {
namespace {

class ComputoProgram final : public ScriptProgram {
public:
    explicit ComputoProgram(ScriptFile file) : file_(std::move(file)) {}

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
        if (!mayRun(script().syntaxErrors(), listener)) {
            return false;
        }
        Budget budget(inputs.allowance);
        const RunResult result =
            Machine(script(), inputsFrom(inputs.samples.resolve(file_.directives.samples)), budget).run();
        if (result) {
            listener.onValue(*result);
        } else {
            reportFailure(result.error().withPath(), listener);
        }
        return result.has_value();
    }

    [[nodiscard]] auto diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis override
    {
        return editor::diagnose(file_, inputs, effort);
    }
    [[nodiscard]] auto completeCode(Offset cursor, const Inputs& inputs) const -> Completions override
    {
        return editor::complete(file_, cursor, inputs);
    }
    [[nodiscard]] auto hoverOnCode(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> override
    {
        return editor::hover(file_, cursor, inputs);
    }
    [[nodiscard]] auto results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary> override
    {
        return editor::results(file_, range, inputs);
    }
    [[nodiscard]] auto evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation> override
    {
        return editor::evaluate(file_, range, inputs);
    }

    [[nodiscard]] auto findMatches(Offset cursor, std::size_t limit, const Inputs& inputs) const -> Matches override
    {
        return editor::findMatches(file_, cursor, limit, inputs);
    }

    [[nodiscard]] auto signatureHelp(Offset cursor) const -> std::optional<SignatureHelp> override
    {
        return editor::signatureHelp(script(), cursor);
    }
    [[nodiscard]] auto sections() const -> std::vector<Section> override { return editor::sections(script()); }
    [[nodiscard]] auto enclosingSpans(Offset cursor) const -> std::vector<Span> override
    {
        return spansAround(script().tree.nodes, cursor);
    }
    [[nodiscard]] auto formatting() const -> std::vector<Edit> override { return editor::formatting(script().tree); }
    [[nodiscard]] auto renamable(Offset cursor) const -> std::optional<Span> override
    {
        return editor::renamable(script(), cursor);
    }

    [[nodiscard]] auto rename(Offset cursor, std::string_view newName) const
        -> tl::expected<std::vector<Edit>, std::string> override
    {
        return editor::rename(script(), cursor, newName);
    }

    [[nodiscard]] auto conversion() const -> std::optional<Conversion> override { return editor::conversion(script()); }

private:
    [[nodiscard]] auto parsed() const -> const syntax::ParsedText& override { return script().tree; }
    [[nodiscard]] auto directives() const -> const ScriptDirectives& override { return file_.directives; }
    [[nodiscard]] auto script() const -> const Script& { return *file_.script; }

    ScriptFile file_;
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
        return parseScriptFile(std::move(source), flags, registry_).map([](ScriptFile file) -> ProgramPtr {
            return std::make_shared<const ComputoProgram>(std::move(file));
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
