#include "engine/language/features.h"

namespace assay {

auto SignatureHelp::ofCall(std::string_view name, const std::vector<std::string>& parameters) -> SignatureHelp
{
    SignatureHelp help{.label = std::string(name) + "("};
    for (const std::string& parameter : parameters) {
        help.label += help.parameters.empty() ? "" : ", ";
        help.parameters.push_back({.span = {help.label.size(), help.label.size() + parameter.size()}});
        help.label += parameter;
    }
    help.label += ")";
    return help;
}

} // namespace assay
