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

auto Matches::offer(const Value& value, std::size_t limit) -> Flow
{
    if (std::ranges::any_of(samples, [&](const SamplePtr& sample) { return sample->holds(value); })) {
        values.push_back(value);
    }
    return values.size() < limit ? Flow::Continue : Flow::Stop;
}

} // namespace assay
