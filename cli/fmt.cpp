#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/terminal.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"

namespace assay::cli {
namespace {

auto formatFile(const std::string& path, bool checkOnly, const Language& language, const Languages& languages)
    -> ExitStatus
{
    // Data would parse as some broken queries and some whole ones, and be rewritten.
    if (languages.forFile(path) == nullptr && hasSampleExtension(path)) {
        complain(format("{} is data, not a program", path));
        return ExitStatus::BadInput;
    }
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
    const std::string bytes = encodeText(applyEdits(source->text, edits), source->form);
    if (path == "-" && !checkOnly) {
        return print(stdout, bytes) && std::fflush(stdout) == 0 ? ExitStatus::Success : ExitStatus::BadInput;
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
    ExitStatus status = ExitStatus::Success;
    for (const std::string& path : options.files) {
        const Language* language = chooseLanguage(options.language, path, languages);
        if (language == nullptr) {
            return ExitStatus::BadInput;
        }
        status = std::max(status, formatFile(path, options.checkOnly, *language, languages));
    }
    return status;
}

} // namespace assay::cli
