#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/program-files.h"
#include "cli/terminal.h"
#include "engine/model/sample-format.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"

namespace assay::cli {
namespace {

/// Other text would parse as some broken queries and some whole ones, and be rewritten.
auto mayFormat(const std::string& path, const FormatOptions& options, const Languages& languages) -> bool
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

auto formatFile(const std::string& path, bool checkOnly, const Language& language) -> ExitStatus
{
    const std::optional<DecodedText> source = readProgram(path);
    if (!source) {
        return ExitStatus::BadInput;
    }
    const std::vector<Edit> edits = language.parse({.text = source->text, .fileName = path})->formatting();
    if (checkOnly && !edits.empty()) {
        const std::size_t line = LineIndex(source->text).lineColumn(edits.front().span.begin).line;
        print(stderr, format("{}:{}: not formatted\n", printable(displayName(path)), line));
        return ExitStatus::ProgramFailed;
    }
    if (source->loss() != nullptr && (!edits.empty() || path == "-") && !checkOnly) {
        complain(format("{} is left as it is, since writing it would lose those bytes", displayName(path)));
        return ExitStatus::BadInput;
    }
    const std::string bytes = encodeText(applyEdits(source->text, edits), source->form);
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

} // namespace

auto formatFiles(const FormatOptions& options, const Languages& languages) -> ExitStatus
{
    const auto formatOne = [&](const std::string& path, const Language& language) {
        return mayFormat(path, options, languages) ? formatFile(path, options.checkOnly, language)
                                                   : ExitStatus::BadInput;
    };
    return forEachProgram(options.files, options.language, languages, formatOne);
}

} // namespace assay::cli
