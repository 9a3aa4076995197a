#include "engine/erdblick/erdblick.h"

#include "engine/erdblick/drawing/draw.h"
#include "engine/erdblick/editor/editor.h"
#include "engine/erdblick/match/outcomes.h"
#include "engine/erdblick/match/region-data.h"
#include "engine/erdblick/sheet/recognition.h"
#include "engine/host/yaml/scalar.h"
#include "engine/simfil/simfil.h"
#include "engine/simfil/syntax/spelling.h"

namespace assay::erdblick {
namespace {

constexpr Capabilities<Subject> capabilities{.checking = {editor::diagnose},
                                             .assistance = {editor::complete, editor::hover},
                                             .values = {editor::results, editor::evaluate},
                                             .names = {.mentions = editor::mentions},
                                             .rewriting = {.migration = editor::migration}};

class SheetProgram final : public ScriptProgram<Subject> {
public:
    explicit SheetProgram(const Subject& subject)
        : ScriptProgram(subject, capabilities, subject.sheet->file().parsed(), subject.sheet->directives())
    {
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        Matcher matcher(parsed(), inputs, Matcher::Limit::Whole);
        const std::vector<Outcome> outcomes = outcomesOf(matcher);
        if (!matcher.tile() || !matcher.isComplete()) {
            reportFailure(editor::lackOfTile(matcher), listener);
            return false;
        }
        for (const Outcome& outcome : outcomes) {
            if (outcome.failure && outcome.failure->code == codes::cutShort) {
                reportFailure(*outcome.failure, listener);
                return false;
            }
            if (std::optional<Diagnostic> failure = outcome.failure) {
                failure->code.severity = Severity::Warning;
                failure->message += "; where it fails, it counts as false";
                listener.onMessage(*failure, std::nullopt);
            }
        }
        const SamplePtr report = reportOf(matcher.sheet(), outcomes);
        for (std::size_t index = 0; index < report->rootCount(); ++index) {
            if (listener.onValue(report->root(index)) == Flow::Stop) {
                break;
            }
        }
        return true;
    }
};

class StyleSheets final : public Host {
public:
    explicit StyleSheets(simfil::EnvironmentPtr environment)
        : environment_(std::move(environment)), simfil_(simfil::language(environment_))
    {
    }

    [[nodiscard]] auto name() const -> std::string_view override { return "erdblick"; }
    [[nodiscard]] auto description() const -> std::string_view override
    {
        return "style sheet, which has a `name`, and `rules` with keys such as `geometry`";
    }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".yaml", ".yml"}; }
    [[nodiscard]] auto languageId() const -> std::string_view override { return "yaml"; }
    [[nodiscard]] auto takesSchema() const -> bool override { return true; }

    [[nodiscard]] auto recognizes(std::string_view text, bool wasOurs) const -> bool override
    {
        return isSheet(text, wasOurs);
    }

    [[nodiscard]] auto read(Source source, const FlagValues& /*flags*/) const
        -> tl::expected<HostFile, std::string> override
    {
        const Subject subject{std::make_shared<const Sheet>(std::move(source.text)), environment_};
        const auto expressions = std::make_shared<const std::vector<Expression>>(expressionsOf(*subject.sheet));
        HostFile file{.own = std::make_shared<const SheetProgram>(subject),
                      .isName = simfil::isPlainWord,
                      .swatches = subject.sheet->layout().swatches,
                      .draw = std::bind_front(draw, subject)};
        for (const Expression& expression : *expressions) {
            Region& region = file.regions.emplace_back(yaml::regionOf(subject.sheet->file(), expression.node));
            region.language = simfil_.get();
            region.embedding = expression.embedding;
        }
        file.bind = [subject, expressions](const Inputs& inputs, Effort effort) -> HostFile::Binder {
            return [expressions, finder = std::make_shared<RootFinder>(subject, inputs, effort)](std::size_t region) {
                return finder->dataOf(expressions->at(region));
            };
        };
        return file;
    }

private:
    simfil::EnvironmentPtr environment_;
    std::shared_ptr<const Language> simfil_;
};

} // namespace

auto host(simfil::EnvironmentPtr environment) -> HostPtr
{
    return std::make_shared<const StyleSheets>(std::move(environment));
}

} // namespace assay::erdblick
