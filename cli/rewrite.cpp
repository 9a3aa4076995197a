#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/program-files.h"
#include "cli/sample-loader.h"
#include "cli/terminal.h"
#include "engine/model/sample-format.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"

namespace assay::cli {
namespace {

/// Other text would parse as some broken queries and some whole ones, and be rewritten.
auto mayRewrite(const ProgramFile& file, const RewriteOptions& options, const Hosts& hosts) -> bool
{
    const std::string& path = file.path;
    if (path == "-" || hosts.byName(path) != nullptr || (file.host != nullptr && file.host->language() == nullptr)) {
        return true;
    }
    const SampleExtension* extension = sampleExtensionOf(path);
    if (extension != nullptr && (!options.language || extension->format == SampleFormat::Json)) {
        complain(format("{} is data, not a program", path));
        return false;
    }
    if (!options.language) {
        complain(format("{} is left as it is, since its name does not tell that it is a program; --lang chooses {}",
                        path, languageNames(hosts)));
    }
    return options.language.has_value();
}

/// `complaint` is what `--check` says of a file that would change.
auto rewrite(const std::string& path, const DecodedText& source, const std::vector<Edit>& edits, bool checkOnly,
             std::string_view complaint) -> ExitStatus
{
    if (checkOnly && !edits.empty()) {
        const std::size_t line = LineIndex(source.text).lineColumn(edits.front().span.begin).line;
        print(stderr, format("{}:{}: {}\n", printable(displayName(path)), line, complaint));
        return ExitStatus::ProgramFailed;
    }
    if (source.loss() != nullptr && (!edits.empty() || path == "-") && !checkOnly) {
        complain(format("{} is left as it is, since writing it would lose those bytes", displayName(path)));
        return ExitStatus::BadInput;
    }
    const std::string bytes = encodeText(applyEdits(source.text, edits), source.form);
    if (path == "-" && !checkOnly) {
        print(stdout, bytes);
        return ExitStatus::Success;
    }
    if (const auto written = edits.empty() ? tl::expected<void, std::string>() : replaceFile(path, bytes); !written) {
        complain(format("{} {}", path, written.error()));
        return ExitStatus::BadInput;
    }
    return ExitStatus::Success;
}

auto forEachSource(const RewriteOptions& options, const Hosts& hosts, bool takesHostFiles,
                   FunctionRef<ExitStatus(const ProgramFile&, const Document&)> visit) -> ExitStatus
{
    return forEachProgram(options.files, options.language, hosts, takesHostFiles, [&](const ProgramFile& file) {
        const DocumentPtr program =
            mayRewrite(file, options, hosts) ? file.open(hosts, options.languageFlags) : nullptr;
        return program ? visit(file, *program) : ExitStatus::BadInput;
    });
}

/// What an edit inserts at its very start counts as part of it.
auto spanAfter(const std::vector<Edit>& edits, Span span) -> Span
{
    Span moved = span;
    for (const Edit& edit : edits) {
        const std::size_t growth = edit.text.size() - edit.span.size();
        moved.begin += edit.span.end <= span.begin && edit.span.begin < span.begin ? growth : 0;
        moved.end += edit.span.end <= span.end ? growth : 0;
    }
    return {moved.begin, std::max(moved.begin, moved.end)};
}

/// At their places in the text as it now is.
void printRemarks(const std::string& path, const std::string& before, const std::vector<Edit>& edits,
                  std::vector<Diagnostic> remarks)
{
    const std::string after = applyEdits(before, edits);
    const LineIndex lines(after);
    for (Diagnostic& remark : remarks) {
        const Span moved = spanAfter(edits, remark.span);
        remark.span = {std::min(moved.begin, after.size()), std::min(moved.end, after.size())};
        printDiagnostic(stderr, displayName(path), lines, remark);
    }
}

} // namespace

auto formatFiles(const RewriteOptions& options, const Hosts& hosts) -> ExitStatus
{
    return forEachSource(options, hosts, false, [&](const ProgramFile& file, const Document& program) {
        if (program.host().language() == nullptr) {
            complain(format("{} is left to the tools for {}", displayName(file.path), program.host().languageId()),
                     Severity::Note);
        }
        return rewrite(file.path, file.source, program.formatting(), options.checkOnly, "not formatted");
    });
}

auto migrateFiles(const RewriteOptions& options, const Hosts& hosts) -> ExitStatus
{
    SampleLoader loader;
    if (!loader.useSchema(options.schema)) {
        return ExitStatus::BadInput;
    }
    return forEachSource(options, hosts, true, [&](const ProgramFile& file, const Document& program) {
        std::vector<Diagnostic> problems;
        Inputs inputs;
        inputs.schemas = loader.bindSchemas(program, file.path, problems);
        if (!printProblems(file.path, program, problems)) {
            return ExitStatus::BadInput;
        }
        const Migration migration = program.migration(inputs);
        const ExitStatus status =
            rewrite(file.path, file.source, migration.edits, options.checkOnly,
                    migration.offer ? migration.offer->message : "means something else in the newer dialect");
        if (migration.problems.empty()) {
            const bool isWritten = status == ExitStatus::Success && !options.checkOnly;
            printRemarks(file.path, program.text(), isWritten ? migration.edits : std::vector<Edit>(),
                         migration.remarks);
            return status;
        }
        printProblems(file.path, program, migration.problems);
        complain(format("{} is not wholly migrated; mend it, and run this again", displayName(file.path)));
        return std::max(status, ExitStatus::ProgramFailed);
    });
}

} // namespace assay::cli
