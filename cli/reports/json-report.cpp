#include "cli/reports/json.h"
#include "cli/reports/report.h"

namespace assay::cli {
namespace {

auto placed(Span span, const LineIndex& lines) -> Json
{
    const LineColumn start = lines.lineColumn(span.begin);
    const LineColumn end = lines.lineColumn(span.end);
    return {{"line", start.line}, {"column", start.column}, {"endLine", end.line}, {"endColumn", end.column}};
}

auto describedFix(const Fix& fix, const LineIndex& lines) -> Json
{
    Json edits = Json::array();
    for (const Edit& edit : fix.edits) {
        edits.emplace_back(placed(edit.span, lines))["text"] = edit.text;
    }
    return {{"title", fix.title}, {"edits", std::move(edits)}};
}

class JsonReport final : public Report {
public:
    void add(const std::string& fileName, const LineIndex& lines, const Diagnostic& diagnostic) override
    {
        Json entry{{"file", fileName}};
        entry.update(placed(diagnostic.span, lines));
        entry["severity"] = nameOf(diagnostic.code.severity);
        entry["code"] = diagnostic.code.name;
        entry["message"] = diagnostic.message;
        entry["fixes"] = Json::array();
        for (const Fix& fix : diagnostic.fixes) {
            entry["fixes"].push_back(describedFix(fix, lines));
        }
        for (const Related& related : diagnostic.related) {
            entry["related"].emplace_back(placed(related.span, lines))["message"] = related.message;
        }
        entries_.push_back(std::move(entry));
    }

    void finish() override { printJson(entries_); }

private:
    Json entries_ = Json::array();
};

} // namespace

auto jsonReport() -> std::unique_ptr<Report>
{
    return std::make_unique<JsonReport>();
}

} // namespace assay::cli
