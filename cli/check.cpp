#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/program-files.h"
#include "cli/reports/report.h"
#include "cli/sample-loader.h"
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

auto check(const CheckOptions& options, const Languages& languages) -> ExitStatus
{
    SampleLoader loader;
    const std::unique_ptr<Report> report = reportIn(options.format);
    const auto checkFile = [&](const std::string& path, const Language& language) {
        std::optional<DecodedText> source = readProgram(path);
        if (!source) {
            return ExitStatus::BadInput;
        }
        if (const std::optional<std::string> guess = languageGuess(options.language, path, languages)) {
            complain(*guess, Severity::Note);
        }
        const ProgramPtr program = language.parse({.text = std::move(source->text), .fileName = path});
        auto [samples, diagnostics] = loader.bind(*program, path);
        ExitStatus status = hasErrors(diagnostics) ? ExitStatus::BadInput : ExitStatus::Success;
        const Inputs inputs{.samples = std::move(samples),
                            .allowance = {.time = Seconds(options.timeoutSeconds), .memory = limits::evaluationBytes}};
        append(diagnostics, program->diagnose(inputs, Effort::Full).diagnostics);
        sortByPosition(diagnostics);
        const LineIndex lines(program->text());
        for (const Diagnostic& diagnostic : diagnostics) {
            report->add(displayName(path), lines, diagnostic);
            if (diagnostic.code.severity <= options.failOn) {
                status = std::max(status, ExitStatus::ProgramFailed);
            }
        }
        return status;
    };
    const ExitStatus status = forEachProgram(options.files, options.language, languages, checkFile);
    report->finish();
    return status;
}

} // namespace assay::cli
