#include "engine/simfil/simfil.h"

#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/analysis/binding.h"
#include "engine/simfil/analysis/migration.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/file/run.h"
#include "engine/simfil/session.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::simfil {
namespace {

class SimfilProgram final : public Program {
public:
    explicit SimfilProgram(QueryFile file) : file_(std::move(file)) {}

    [[nodiscard]] auto text() const -> const std::string& override { return *file_.source; }

    [[nodiscard]] auto sampleReferences() const -> std::vector<SampleReference> override
    {
        return file_.sampleReferences;
    }

    [[nodiscard]] auto sampleReferencesAt(Offset cursor) const -> std::vector<SampleReference> override
    {
        // Between queries, the one that comes next counts.
        const auto next =
            std::ranges::find_if(file_.queries, [&](const Entry& entry) { return entry.lines.end >= cursor; });
        return (next != file_.queries.end() ? next->settings : file_.settingsAt(text().size()))->samples;
    }

    [[nodiscard]] auto schemaReferences() const -> std::vector<SampleReference> override
    {
        return file_.schemaReferences;
    }

    [[nodiscard]] auto needsFallbackSample() const -> bool override
    {
        return file_.sampleReferences.empty() ||
               (!file_.queries.empty() && file_.queries.front().settings->samples.empty());
    }

    [[nodiscard]] auto readsData() const -> bool override
    {
        const auto reads = [](const Entry& entry) {
            const Settings& settings = *entry.settings;
            return entry.tree->diagnostics.empty() &&
                   (settings.roots || settings.host != Host::None || settings.searchesForConstants() ||
                    entry.tree->size() > limits::analysedNodes ||
                    !Analysis(entry, Inputs(), nullptr).ignoresData(entry.tree->root()));
        };
        return std::ranges::any_of(file_.queries, reads);
    }

    [[nodiscard]] auto canStream() const -> bool override { return file_.queries.size() == 1; }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        return runFile(*fileFor(inputs), inputs, listener);
    }

    [[nodiscard]] auto diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis override
    {
        return editor::diagnose(*fileFor(inputs), inputs, effort);
    }

    [[nodiscard]] auto complete(Offset cursor, const Inputs& inputs) const -> Completions override
    {
        return editor::complete(*fileFor(inputs), cursor, inputs);
    }

    [[nodiscard]] auto hover(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> override
    {
        return editor::hover(*fileFor(inputs), cursor, inputs);
    }

    [[nodiscard]] auto results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary> override
    {
        return editor::results(*fileFor(inputs), range, inputs);
    }

    [[nodiscard]] auto evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation> override
    {
        return editor::evaluate(*fileFor(inputs), range, inputs);
    }

    [[nodiscard]] auto findMatches(Offset cursor, std::size_t limit, const Inputs& inputs) const -> Matches override
    {
        return editor::findMatches(*fileFor(inputs), cursor, limit, inputs);
    }

    [[nodiscard]] auto signatureHelp(Offset cursor) const -> std::optional<SignatureHelp> override
    {
        return editor::signatureHelp(file_, cursor);
    }

    [[nodiscard]] auto sections() const -> std::vector<Section> override { return editor::sections(file_); }

    [[nodiscard]] auto folds() const -> std::vector<Fold> override { return editor::folds(file_); }

    [[nodiscard]] auto enclosingSpans(Offset cursor) const -> std::vector<Span> override
    {
        return editor::enclosingSpans(file_, cursor);
    }

    [[nodiscard]] auto formatting() const -> std::vector<Edit> override { return editor::formatting(file_); }

    [[nodiscard]] auto migration(const Inputs& inputs) const -> Migration override
    {
        return migrationOf(*fileFor(inputs));
    }

private:
    [[nodiscard]] auto fileFor(const Inputs& inputs) const -> std::shared_ptr<const QueryFile>
    {
        if (!inputs.schemas.fallback && inputs.schemas.named.empty()) {
            return {std::shared_ptr<void>(), &file_};
        }
        return std::make_shared<const QueryFile>(withSchemas(file_, inputs.schemas));
    }

    QueryFile file_;
};

auto readOverride(Overrides& overrides, std::string_view flag, const std::string& value)
    -> tl::expected<void, std::string>
{
    if (flag == "roots") {
        overrides.roots = parse(value);
    } else if (const std::span<const std::string_view> choices = choicesOf(flag); !choices.empty()) {
        if (std::ranges::count(choices, value) == 0) {
            return tl::unexpected(
                format("--{} takes {}, not {}", flag, listed({choices.begin(), choices.end()}, "or"), ticked(value)));
        }
        overrides.choices[std::string(flag)] = value;
    } else if (auto hostValue = parseHostValue(value)) {
        overrides.hostValues.push_back(std::move(*hostValue));
    } else {
        return tl::unexpected("--const: " + hostValue.error());
    }
    return {};
}

class Simfil final : public Language {
public:
    explicit Simfil(EnvironmentPtr environment) : environment_(std::move(environment)) {}

    [[nodiscard]] auto name() const -> std::string_view override { return "simfil"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".simfil"}; }
    [[nodiscard]] auto takesSchema() const -> bool override { return true; }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ".{['\"$@/="; }

    [[nodiscard]] auto flags() const -> std::vector<Flag> override
    {
        return {{"roots", "QUERY", "Run on each result of this query, as map hosts run on each feature"},
                {"mode", "MODE", "values (the default), filter or search"},
                {"dialect", "VERSION", "0.7 (the default) or next"},
                {"host", "HOST", "mapget runs on each feature of a tile as that host shows it; none by default"},
                {"const", "NAME=JSON", "A host constant, or with a $ name a field laid over each root"}};
    }

    [[nodiscard]] auto parse(Source source) const -> ProgramPtr override
    {
        return std::make_shared<const SimfilProgram>(parseQueryFile(std::move(source), environment_));
    }

    [[nodiscard]] auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> override
    {
        Overrides overrides;
        for (const auto& [flag, values] : flags) {
            for (const std::string& value : values) {
                if (const auto read = readOverride(overrides, flag, value); !read) {
                    return tl::unexpected(read.error());
                }
            }
        }
        return std::make_shared<const SimfilProgram>(parseQueryFile(std::move(source), environment_, overrides));
    }

    [[nodiscard]] auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> override
    {
        return parseWithFlags({}, flags).map([&](const ProgramPtr&) { return makeSession(*this, flags); });
    }

private:
    EnvironmentPtr environment_;
};

} // namespace

auto language(EnvironmentPtr environment) -> std::shared_ptr<const Language>
{
    return std::make_shared<const Simfil>(std::move(environment));
}

} // namespace assay::simfil
