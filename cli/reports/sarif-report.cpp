#include "cli/reports/json.h"
#include "cli/reports/report.h"
#include "engine/version.h"
#include "lsp/protocol/uri.h"

namespace assay::cli {
namespace {

auto artifactOf(const std::filesystem::path& file) -> Json
{
    return {{"uri", file.is_absolute() ? lsp::uriOf(file) : lsp::percentEncoded(file.generic_string())}};
}

auto regionOf(Span span, const LineIndex& lines) -> Json
{
    const LineColumn start = lines.lineColumn(span.begin);
    const LineColumn end = lines.lineColumn(span.end);
    return {{"startLine", start.line}, {"startColumn", start.column}, {"endLine", end.line}, {"endColumn", end.column}};
}

auto locationOf(const Json& artifact, Span span, const LineIndex& lines) -> Json
{
    return {{"physicalLocation", {{"artifactLocation", artifact}, {"region", regionOf(span, lines)}}}};
}

/// A single brace would start a placeholder (section 3.11.5 of the standard).
auto messageOf(std::string_view text) -> Json
{
    std::string escaped;
    for (const char c : text) {
        escaped.append(c == '{' || c == '}' ? 2 : 1, c);
    }
    return {{"text", escaped}};
}

auto fixOf(const Json& artifact, const Fix& fix, const LineIndex& lines) -> Json
{
    Json change{{"artifactLocation", artifact}};
    for (const Edit& edit : fix.edits) {
        change["replacements"].push_back(
            {{"deletedRegion", regionOf(edit.span, lines)}, {"insertedContent", {{"text", edit.text}}}});
    }
    return {{"description", messageOf(fix.title)}, {"artifactChanges", Json::array({std::move(change)})}};
}

class SarifReport final : public Report {
public:
    void add(const std::string& fileName, const LineIndex& lines, const Diagnostic& diagnostic) override
    {
        const Json artifact = artifactOf(fileName);
        Json result{{"ruleId", diagnostic.code.name},
                    {"ruleIndex", ruleIndexOf(diagnostic.code)},
                    {"level", nameOf(diagnostic.code.severity)},
                    {"message", messageOf(diagnostic.message)},
                    {"locations", Json::array({locationOf(artifact, diagnostic.span, lines)})}};
        for (const Related& related : diagnostic.related) {
            Json location = locationOf(artifact, related.span, lines);
            location["id"] = result["relatedLocations"].size();
            location["message"] = messageOf(related.message);
            result["relatedLocations"].push_back(std::move(location));
        }
        for (const Fix& fix : diagnostic.fixes) {
            result["fixes"].push_back(fixOf(artifact, fix, lines));
        }
        results_.push_back(std::move(result));
    }

    void finish() override
    {
        const Json driver{{"name", "assay"}, {"version", version()}, {"rules", rules_}};
        const Json run{{"tool", {{"driver", driver}}}, {"columnKind", "unicodeCodePoints"}, {"results", results_}};
        printJson({{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                   {"version", "2.1.0"},
                   {"runs", Json::array({run})}});
    }

private:
    auto ruleIndexOf(const Code& code) -> std::size_t
    {
        const auto [known, isNew] = ruleIndexes_.emplace(code.name, rules_.size());
        if (isNew) {
            rules_.push_back({{"id", code.name}, {"defaultConfiguration", {{"level", nameOf(code.severity)}}}});
        }
        return known->second;
    }

    std::map<std::string_view, std::size_t> ruleIndexes_;
    Json rules_ = Json::array();
    Json results_ = Json::array();
};

} // namespace

auto sarifReport() -> std::unique_ptr<Report>
{
    return std::make_unique<SarifReport>();
}

} // namespace assay::cli
