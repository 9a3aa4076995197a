#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/repl/line-reader.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::cli {
namespace {

class PlainLineReader final : public LineReader {
public:
    auto read(const std::string& /*prompt*/) -> std::optional<std::string> override
    {
        std::string line;
        int c = 0;
        while ((c = std::getchar()) != EOF && c != '\n') {
            // One byte past the limit is enough for the language to refuse the line.
            if (line.size() <= limits::sourceBytes) {
                line += static_cast<char>(c);
            }
        }
        if (c == EOF && line.empty()) {
            return std::nullopt;
        }
        ++lineNumber_;
        const std::string place = format("line {} of the input", lineNumber_);
        auto decoded = decodeText(std::move(line));
        if (!decoded) {
            complain(format("{} {}", place, decoded.error()));
            return "";
        }
        for (ReadWarning& warning : decoded->warnings) {
            if (warning.detail.place) {
                warning.detail.place->line = lineNumber_;
            }
            warnAbout(displayName("-"), warning);
        }
        if (decoded->text.ends_with('\r')) {
            decoded->text.pop_back();
        }
        return std::move(decoded->text);
    }

private:
    std::size_t lineNumber_ = 0;
};

} // namespace

auto plainLineReader() -> std::unique_ptr<LineReader>
{
    return std::make_unique<PlainLineReader>();
}

} // namespace assay::cli
