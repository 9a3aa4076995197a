#include "lsp/workspace/configuration.h"

namespace assay::lsp {
namespace {

template <class Setting>
void readSetting(const SettingValues& values, std::string_view name, Setting& target)
{
    const auto found = values.find(name);
    const Setting* value = found != values.end() ? std::get_if<Setting>(&found->second) : nullptr;
    if (value == nullptr) {
        return;
    }
    if constexpr (std::is_same_v<Setting, double>) {
        constexpr double largest = 1e9;
        target = *value > 0 ? std::min(*value, largest) : target;
    } else {
        target = *value;
    }
}

void applyLayer(const SettingValues& values, Configuration& configuration)
{
    readSetting(values, settings::sample, configuration.sample);
    readSetting(values, settings::schema, configuration.schema);
    readSetting(values, settings::dialect, configuration.dialect);
    readSetting(values, settings::timeoutSeconds, configuration.timeoutSeconds);
    readSetting(values, settings::memoryMegabytes, configuration.memoryMegabytes);
    readSetting(values, settings::inlayHints, configuration.inlayHints);
    readSetting(values, settings::codeLens, configuration.codeLens);
}

} // namespace

auto SettingLayers::resolve(const std::string& folderUri) const -> Configuration
{
    Configuration configuration;
    for (const SettingValues* layer : {&initial, &pushed, &pulled}) {
        applyLayer(*layer, configuration);
    }
    if (const auto own = pulledForFolder.find(folderUri); own != pulledForFolder.end()) {
        applyLayer(own->second, configuration);
    }
    return configuration;
}

} // namespace assay::lsp
