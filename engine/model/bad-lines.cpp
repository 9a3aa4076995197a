#include "engine/model/bad-lines.h"

#include "engine/model/json-filler.h"
#include "engine/model/json-scanner.h"

namespace assay {
namespace {

auto faultOfLine(std::string& line, ReadWarnings& warnings) -> std::optional<JsonFault>
{
    if (auto fault = repairJson(line, warnings)) {
        return fault;
    }
    // Good JSON can be refused only for a key that starts with an underscore, perhaps an escaped one.
    const bool mayHaveTag = line.find("\"_") != std::string::npos || line.find("\"\\u") != std::string::npos;
    const auto data = mayHaveTag ? fillPool(line, {}) : JsonData();
    return data ? std::nullopt : data.error();
}

} // namespace

void blankBadLines(std::string& text, ReadWarnings& warnings)
{
    std::string line;
    for (std::size_t start = 0, linesBefore = 0; start < text.size(); start += line.size() + 1, ++linesBefore) {
        const std::string_view written = std::string_view(text).substr(start, text.find('\n', start) - start);
        line = written;
        ReadWarnings own;
        const bool isEmpty = holdsNoJson(line);
        const std::optional<JsonFault> fault = isEmpty ? std::nullopt : faultOfLine(line, own);
        if (fault) {
            own = {
                {codes::skippedLine, ReadError::at(written, fault->offset, "this line is skipped: " + fault->message)}};
        }
        for (ReadWarning& warning : own) {
            warning.detail.place->line += linesBefore;
            if (fault || std::ranges::find(warnings, warning.code, &ReadWarning::code) == warnings.end()) {
                warnings.push_back(std::move(warning));
            }
        }
        if (fault || isEmpty) {
            line.assign(line.size(), ' ');
        }
        std::ranges::copy(line, &text[start]);
    }
}

} // namespace assay
