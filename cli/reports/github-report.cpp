#include "cli/reports/report.h"
#include "cli/terminal.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <array>

namespace assay::cli {
namespace {

/// Without this, a file's name could start a command of its own.
auto escapedForCommand(std::string_view text, std::string_view special) -> std::string
{
    std::string escaped;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool isPlain = byte >= ' ' && special.find(c) == std::string_view::npos;
        escaped += isPlain ? std::string(1, c) : format("%{:02X}", byte);
    }
    return escaped;
}

class GitHubReport final : public Report {
public:
    void add(const std::string& fileName, const LineIndex& lines, const Diagnostic& diagnostic) override
    {
        constexpr std::array<std::string_view, 3> commands{"error", "warning", "notice"};
        const LineColumn start = lines.lineColumn(diagnostic.span.begin);
        const LineColumn end = lines.lineColumn(diagnostic.span.end);
        // GitHub takes columns only for a place on one line.
        const std::string columns =
            start.line == end.line ? format(",col={},endColumn={}", start.column, end.column) : "";
        print(stdout, format("::{} file={},line={},endLine={}{},title={}::{}\n",
                             commands.at(static_cast<std::size_t>(diagnostic.code.severity)),
                             escapedForCommand(fileName, "%:,"), start.line, end.line, columns, diagnostic.code.name,
                             escapedForCommand(printable(diagnostic.message), "%")));
    }
};

} // namespace

auto gitHubReport() -> std::unique_ptr<Report>
{
    return std::make_unique<GitHubReport>();
}

} // namespace assay::cli
