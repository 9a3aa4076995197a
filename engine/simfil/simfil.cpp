#include "engine/simfil/simfil.h"

#include "engine/language/capabilities.h"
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

auto migration(const QueryFile& file, const Inputs& /*inputs*/) -> Migration
{
    return migrationOf(file);
}

constexpr Capabilities<QueryFile> capabilities{
    .checking = {editor::diagnose},
    .assistance = {editor::complete, editor::hover, editor::signatureHelp},
    .values = {editor::results, editor::evaluate},
    .names = {.findMatches = editor::findMatches, .mentions = editor::mentions},
    .outline = {editor::sections, editor::enclosingSpans, editor::folds},
    .rewriting = {.formatting = editor::formatting, .migration = migration}};

class SimfilProgram final : public CapableProgram<QueryFile> {
public:
    explicit SimfilProgram(QueryFile file) : CapableProgram(std::move(file), capabilities) {}

    [[nodiscard]] auto text() const -> const std::string& override { return *parsed().source; }

    [[nodiscard]] auto sampleReferences() const -> std::vector<SampleReference> override
    {
        return parsed().sampleReferences;
    }

    [[nodiscard]] auto sampleReferencesAt(Offset cursor) const -> std::vector<SampleReference> override
    {
        // Between queries, the one that comes next counts.
        const auto next =
            std::ranges::find_if(parsed().queries, [&](const Entry& entry) { return entry.lines.end >= cursor; });
        return (next != parsed().queries.end() ? next->settings : parsed().settingsAt(text().size()))->samples;
    }

    [[nodiscard]] auto schemaReferences() const -> std::vector<SampleReference> override
    {
        return parsed().schemaReferences;
    }

    [[nodiscard]] auto needsFallbackSample() const -> bool override
    {
        return parsed().sampleReferences.empty() ||
               (!parsed().queries.empty() && parsed().queries.front().settings->samples.empty());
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
        return std::ranges::any_of(parsed().queries, reads);
    }

    [[nodiscard]] auto canStream() const -> bool override
    {
        const std::vector<Entry>& queries = parsed().queries;
        return !queries.empty() && std::ranges::all_of(queries, [&](const Entry& entry) {
            return std::ranges::equal(entry.settings->samples, queries.front().settings->samples, {},
                                      &SampleReference::path, &SampleReference::path);
        });
    }

    [[nodiscard]] auto projection(const Inputs& inputs) const -> std::shared_ptr<const Projection> override
    {
        return std::make_shared<const Projection>(projectionOf(*boundTo(inputs)));
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        return runFile(*boundTo(inputs), inputs, listener);
    }

private:
    [[nodiscard]] auto boundTo(const Inputs& inputs) const -> std::shared_ptr<const QueryFile> override
    {
        if (!inputs.schemas.fallback && inputs.schemas.named.empty()) {
            return CapableProgram::boundTo(inputs);
        }
        const std::scoped_lock lock(mutex_);
        if (!bound_ || boundSchemas_ != inputs.schemas) {
            bound_ = std::make_shared<const QueryFile>(withSchemas(parsed(), inputs.schemas));
            boundSchemas_ = inputs.schemas;
        }
        return bound_;
    }

    mutable std::mutex mutex_;
    mutable Schemas boundSchemas_;
    mutable std::shared_ptr<const QueryFile> bound_;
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
