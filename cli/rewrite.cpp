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
auto mayRewrite(const std::string& path, const RewriteOptions& options, const Languages& languages) -> bool
{
    if (path == "-" || languages.forFile(path) != nullptr) {
        return true;
    }
    const SampleExtension* extension = sampleExtensionOf(path);
    if (extension != nullptr && (!options.language || extension->format == SampleFormat::Json)) {
        complain(format("{} is data, not a program", path));
        return false;
    }
    if (!options.language) {
        complain(format("{} is left as it is, since its name does not tell that it is a program; --lang chooses {}",
                        path, languageNames(languages)));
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

auto forEachSource(const RewriteOptions& options, const Languages& languages,
                   FunctionRef<ExitStatus(const std::string&, const DecodedText&, const Program&)> visit) -> ExitStatus
{
    return forEachProgram(
        options.files, options.language, languages, [&](const std::string& path, const Language& language) {
            const std::optional<DecodedText> source =
                mayRewrite(path, options, languages) ? readProgram(path) : std::nullopt;
            const ProgramPtr program =
                source ? parseProgram({.text = source->text, .fileName = path}, language, options.languageFlags)
                       : nullptr;
            return program ? visit(path, *source, *program) : ExitStatus::BadInput;
        });
}

} // namespace

auto formatFiles(const RewriteOptions& options, const Languages& languages) -> ExitStatus
{
    return forEachSource(options, languages,
                         [&](const std::string& path, const DecodedText& source, const Program& program) {
                             return rewrite(path, source, program.formatting(), options.checkOnly, "not formatted");
                         });
}

auto migrateFiles(const RewriteOptions& options, const Languages& languages) -> ExitStatus
{
    SampleLoader loader;
    if (!loader.useSchema(options.schema)) {
        return ExitStatus::BadInput;
    }
    return forEachSource(
        options, languages, [&](const std::string& path, const DecodedText& source, const Program& program) {
            std::vector<Diagnostic> problems;
            Inputs inputs;
            inputs.schemas = loader.bindSchemas(program, path, problems);
            if (!printProblems(path, program, problems)) {
                return ExitStatus::BadInput;
            }
            const Migration migration = program.migration(inputs);
            const ExitStatus status =
                rewrite(path, source, migration.edits, options.checkOnly, "means something else in the newer dialect");
            if (migration.problems.empty()) {
                return status;
            }
            printProblems(path, program, migration.problems);
            complain(format("{} is not wholly migrated; mend it, and run this again", displayName(path)));
            return std::max(status, ExitStatus::ProgramFailed);
        });
}

} // namespace assay::cli
