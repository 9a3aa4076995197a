#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/program-files.h"
#include "cli/reports/report.h"
#include "cli/sample-loader.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::cli {
namespace {

auto reportIn(ReportFormat format) -> std::unique_ptr<Report>
{
    switch (format) {
    case ReportFormat::Json:
        return jsonReport();
    case ReportFormat::GitHub:
        return gitHubReport();
    case ReportFormat::Sarif:
        return sarifReport();
    default:
        return textReport();
    }
}

} // namespace

auto check(const CheckOptions& options, const Hosts& hosts) -> ExitStatus
{
    SampleLoader loader;
    if (!loader.useSchema(options.schema)) {
        return ExitStatus::BadInput;
    }
    const std::unique_ptr<Report> report = reportIn(options.format);
    const auto checkFile = [&](const ProgramFile& file) {
        const std::string& path = file.path;
        if (const std::vector<const Host*> candidates = hosts.candidatesFor(path);
            !candidates.empty() && file.host == nullptr) {
            complain(format("{} is skipped, as it is no {}", path, candidates.front()->description()), Severity::Note);
            return ExitStatus::Success;
        }
        if (file.host == nullptr && path != "-") {
            complain(languageGuess(path, hosts), Severity::Note);
        }
        const DocumentPtr program = file.open(hosts, options.languageFlags);
        if (!program) {
            return ExitStatus::BadInput;
        }
        auto [samples, diagnostics] = program->checksWithData() ? loader.bind(*program, path) : SampleLoader::Bound();
        Schemas schemas = loader.bindSchemas(*program, path, diagnostics);
        ExitStatus status = hasErrors(diagnostics) ? ExitStatus::BadInput : ExitStatus::Success;
        const Inputs inputs{.samples = std::move(samples),
                            .allowance = {.time = Seconds(options.timeoutSeconds), .memory = limits::evaluationBytes},
                            .schemas = std::move(schemas),
                            .project = loader.projectOf(program->host(), path)};
        append(diagnostics, program->diagnose(inputs, Effort::Full).diagnostics);
        sortByPosition(diagnostics);
        const LineIndex lines(diagnostics.empty() ? std::string_view() : program->text());
        for (const Diagnostic& diagnostic : diagnostics) {
            // A hint is about sound code, and would bury the findings in a log or a review.
            if (diagnostic.code.severity != Severity::Hint || options.format == ReportFormat::Json) {
                report->add(displayName(path), lines, diagnostic);
            }
            if (diagnostic.code.severity <= options.failOn) {
                status = std::max(status, ExitStatus::ProgramFailed);
            }
        }
        return status;
    };
    const ExitStatus status = forEachProgram(options.files, options.language, hosts, true, checkFile);
    report->finish();
    return status;
}

} // namespace assay::cli
