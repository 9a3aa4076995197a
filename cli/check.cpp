#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/terminal.h"
#include "engine/model/json-writer.h"
#include "engine/model/pool-builder.h"
#include "engine/text/limits.h"

namespace assay::cli {
namespace {

/// The diagnostics of all files as one JSON array.
class JsonReport {
public:
    void add(std::string_view fileName, const LineIndex& lines, const Diagnostic& diagnostic)
    {
        const Handle entry = placed(diagnostic.span, lines, fileName);
        addText(entry, "severity", nameOf(diagnostic.code.severity));
        addText(entry, "code", diagnostic.code.name);
        addText(entry, "message", diagnostic.message);
        const Handle fixes = builder_.newArray();
        for (const Fix& fix : diagnostic.fixes) {
            builder_.append(fixes, describe(fix, lines));
        }
        builder_.addField(entry, "fixes", fixes);
        if (!diagnostic.related.empty()) {
            const Handle places = builder_.newArray();
            for (const Related& related : diagnostic.related) {
                const Handle place = placed(related.span, lines);
                addText(place, "message", related.message);
                builder_.append(places, place);
            }
            builder_.addField(entry, "related", places);
        }
        builder_.append(entries_, entry);
    }

    [[nodiscard]] auto text() const -> std::string
    {
        return toJson(Value::stored(builder_.pool(), entries_), {.indent = 2}) + "\n";
    }

private:
    void addText(Handle object, std::string_view key, std::string_view text)
    {
        builder_.addField(object, key, builder_.string(text));
    }

    auto placed(Span span, const LineIndex& lines, std::string_view fileName = "") -> Handle
    {
        const Handle object = builder_.newObject();
        if (!fileName.empty()) {
            addText(object, "file", fileName);
        }
        const LineColumn start = lines.lineColumn(span.begin);
        const LineColumn end = lines.lineColumn(span.end);
        for (const auto& [key, number] : {std::pair("line", start.line), std::pair("column", start.column),
                                          std::pair("endLine", end.line), std::pair("endColumn", end.column)}) {
            builder_.addField(object, key, builder_.integer(static_cast<std::int64_t>(number)));
        }
        return object;
    }

    auto describe(const Fix& fix, const LineIndex& lines) -> Handle
    {
        const Handle object = builder_.newObject();
        addText(object, "title", fix.title);
        const Handle edits = builder_.newArray();
        for (const Edit& edit : fix.edits) {
            const Handle entry = placed(edit.span, lines);
            addText(entry, "text", edit.text);
            builder_.append(edits, entry);
        }
        builder_.addField(object, "edits", edits);
        return object;
    }

    PoolBuilder builder_;
    Handle entries_ = builder_.newArray();
};

} // namespace

auto check(const CheckOptions& options, const Languages& languages) -> ExitStatus
{
    ExitStatus status = ExitStatus::Success;
    SampleLoader loader;
    JsonReport report;
    for (const std::string& path : options.files) {
        const Language* language = chooseLanguage(options.language, path, languages);
        if (language == nullptr) {
            return ExitStatus::BadInput;
        }
        std::optional<DecodedText> source = readProgram(path);
        if (!source) {
            status = ExitStatus::BadInput;
            continue;
        }
        const ProgramPtr program = language->parse({.text = std::move(source->text), .fileName = path});
        auto [samples, diagnostics] = loader.bind(*program, path);
        status = hasErrors(diagnostics) ? ExitStatus::BadInput : status;
        const Inputs inputs{.samples = std::move(samples),
                            .allowance = {.time = Seconds(options.timeoutSeconds), .memory = limits::evaluationBytes}};
        append(diagnostics, program->diagnose(inputs, Effort::Full).diagnostics);
        sortByPosition(diagnostics);
        const LineIndex lines(program->text());
        for (const Diagnostic& diagnostic : diagnostics) {
            if (options.json) {
                report.add(displayName(path), lines, diagnostic);
            } else {
                printDiagnostic(stderr, displayName(path), lines, diagnostic);
            }
            if (diagnostic.code.severity <= options.failOn) {
                status = std::max(status, ExitStatus::ProgramFailed);
            }
        }
    }
    if (options.json) {
        print(stdout, report.text());
    }
    return status;
}

} // namespace assay::cli
