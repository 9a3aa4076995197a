#include "engine/language/session.h"

#include "engine/text/ascii.h"

namespace assay {

auto Session::enter(std::string_view line, const Inputs& inputs, RunListener& listener) -> std::optional<std::string>
{
    if (ascii::trimmed(line).empty()) {
        return "";
    }
    parse(line)->run(inputs, listener);
    return std::nullopt;
}

} // namespace assay
