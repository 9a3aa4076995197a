#include "engine/molang/session.h"

#include "engine/model/preview.h"
#include "engine/molang/editor/editor.h"
#include "engine/molang/runner.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

namespace assay::molang {
namespace {

class MolangSession final : public Session {
public:
    MolangSession(const Language& language, std::uint64_t seed) : language_(language), seed_(seed) {}

    [[nodiscard]] auto commandPrefix() const -> char override { return '/'; }
    [[nodiscard]] auto status() const -> std::string override { return ""; }

    [[nodiscard]] auto commands() const -> std::vector<SessionCommand> override
    {
        return {{.name = "vars", .help = "List what earlier lines have stored", .givesResult = true},
                {"reset", "", "Forget what earlier lines have stored"},
                {"seed", "N", "Start the random numbers anew from this seed"}};
    }

    auto runCommand(std::string_view name, std::string_view argument, const Inputs& /*inputs*/)
        -> tl::expected<std::string, std::string> override
    {
        if (name == "seed") {
            return parseSeed(argument).map([&](std::uint64_t seed) {
                seed_ = seed;
                return format("seed: {}", seed);
            });
        }
        if (name == "vars") {
            return listStored();
        }
        forget();
        return "all that was stored is forgotten";
    }

    auto enter(std::string_view line, const Inputs& inputs, RunListener& listener)
        -> std::optional<std::string> override
    {
        const ScriptPtr script = compile({.text = std::string(line), .form = Source::Form::Inline});
        for (const Diagnostic& problem : script->problems) {
            if (problem.code != codes::missingSemicolon) {
                listener.onMessage(problem, std::nullopt);
            }
        }
        if (script->canRun() && script->tree.codeSpan()) {
            run(script, inputs, listener);
        }
        return "";
    }

    [[nodiscard]] auto complete(std::string_view line, Offset cursor, const Inputs& inputs) const
        -> Completions override
    {
        const ScriptPtr script = compile({.text = std::string(line), .form = Source::Form::Inline});
        const bool carries = !stored_.empty() && inputs.samples.fallback == samples_;
        return editor::complete(script, cursor, inputs, carries ? stored_.front() : Stored());
    }

    [[nodiscard]] auto parse(std::string_view line) const -> ProgramPtr override
    {
        return language_.parse({.text = std::string(line), .form = Source::Form::Inline});
    }

    [[nodiscard]] auto reading(std::string_view line) const -> std::string override
    {
        const SyntaxTree tree = molang::parse(std::string(line));
        std::vector<Edit> brackets;
        for (const Node& node : tree.nodes) {
            if ((node.is(Node::Kind::Binary) || node.is(Node::Kind::Conditional)) &&
                !tree[node.parent].is(Node::Kind::Group)) {
                brackets.push_back({Span::at(node.span.begin), "("});
                brackets.push_back({Span::at(node.span.end), ")"});
            }
        }
        std::ranges::stable_sort(brackets, {}, [](const Edit& edit) { return edit.span.begin; });
        return tree.errors.empty() ? applyEdits(line, brackets) : "";
    }

private:
    void forget()
    {
        stored_.clear();
        scripts_.clear();
    }

    /// A line that fails stores nothing.
    void run(const ScriptPtr& script, const Inputs& inputs, RunListener& listener)
    {
        if (inputs.samples.fallback != samples_) {
            forget();
            samples_ = inputs.samples.fallback;
        }
        Budget budget(inputs.allowance);
        Runner runner(*script, budget, seed_++);
        std::vector<Stored> after;
        try {
            forEachRoot(samples_, [&](const Value& root) {
                Context context = runner.open(root);
                context.stored = after.size() < stored_.size() ? stored_[after.size()] : Stored();
                const Flow flow = listener.onValue(runner.run(context));
                after.push_back(std::move(context.stored));
                return flow;
            });
            stored_ = std::move(after);
            scripts_.push_back(script);
        } catch (const Failure& failure) {
            reportFailure(failure.diagnostic, listener);
        }
        runner.reportWarnings(!samples_.empty(), listener);
    }

    [[nodiscard]] auto listStored() const -> std::string
    {
        if (stored_.empty()) {
            return "";
        }
        std::string lines;
        for (std::size_t index = 0; index < writableSpaces; ++index) {
            for (const auto& [name, value] : stored_.front().own.at(index)) {
                lines += format("{}.{} = {}\n", namespaces.at(index).name, name, preview(shown(value), 100));
            }
        }
        for (const auto& [entity, members] : stored_.front().entities) {
            for (const auto& [name, value] : members) {
                lines += format("(an entity)->variable.{} = {}\n", name, preview(shown(value), 100));
            }
        }
        return lines + (stored_.size() > 1 && !lines.empty()
                            ? format("(in the first of {} contexts)\n", grouped(stored_.size()))
                            : "");
    }

    const Language& language_;
    std::uint64_t seed_;
    /// For each context. Its values borrow from the samples and the scripts.
    std::vector<Stored> stored_;
    std::vector<SamplePtr> samples_;
    std::vector<ScriptPtr> scripts_;
};

} // namespace

auto makeSession(const Language& language, std::uint64_t seed) -> std::unique_ptr<Session>
{
    return std::make_unique<MolangSession>(language, seed);
}

auto parseSeed(std::string_view text) -> tl::expected<std::uint64_t, std::string>
{
    const std::optional<std::uint64_t> seed = parseCount(text);
    if (!seed) {
        return tl::unexpected("a seed is a whole number from 0 up, not " + ticked(text));
    }
    return *seed;
}

} // namespace assay::molang
