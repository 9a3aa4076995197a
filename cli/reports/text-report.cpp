#include "cli/messages.h"
#include "cli/reports/report.h"

namespace assay::cli {
namespace {

class TextReport final : public Report {
public:
    void add(const std::string& fileName, const LineIndex& lines, const Diagnostic& diagnostic) override
    {
        printDiagnostic(stderr, fileName, lines, diagnostic);
    }
};

} // namespace

auto textReport() -> std::unique_ptr<Report>
{
    return std::make_unique<TextReport>();
}

} // namespace assay::cli
