#include "engine/simfil/file/settings.h"

#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {

auto parseHostValue(std::string_view definition) -> tl::expected<HostValuePtr, std::string>
{
    const std::size_t equals = definition.find('=');
    if (equals == std::string_view::npos) {
        return tl::unexpected<std::string>("a constant is written as `NAME = JSON`");
    }
    const std::string name(ascii::trimmed(definition.substr(0, equals)));
    if (!isPlainWord(name)) {
        return tl::unexpected(format("{} cannot name a constant: a query would not read it as one word", ticked(name)));
    }
    const std::string json(ascii::trimmed(definition.substr(equals + 1)));
    auto data = parseSample({}, json);
    if (!data) {
        const std::string_view hint = isPlainWord(json) ? "; a string needs double quotes" : "";
        return tl::unexpected(format("the value of {} is not JSON: {}{}", ticked(name), data.error().message, hint));
    }
    if ((*data)->rootCount() != 1) {
        return tl::unexpected(format("{} takes one JSON value, not several", ticked(name)));
    }
    return std::make_shared<const HostValue>(HostValue{.name = name, .json = json, .data = std::move(*data)});
}

void Settings::choose(std::string_view setting, std::string_view word)
{
    if (setting == "mode") {
        mode = modeNamed(word).value_or(mode);
    } else if (setting == "host") {
        host = word == "mapget" ? Host::Mapget : Host::None;
    } else if (const Edition* chosen = editionNamed(word); chosen != nullptr && chosen->name != edition().name) {
        auto changed = std::make_shared<Environment>(*environment);
        changed->setEdition(*chosen);
        environment = std::move(changed);
    }
}

void Settings::define(const HostValuePtr& hostValue)
{
    std::erase_if(hostValues, [&](const HostValuePtr& known) { return known->name == hostValue->name; });
    hostValues.push_back(hostValue);
    if (!hostValue->isField()) {
        auto extended = std::make_shared<Environment>(*environment);
        extended->addConstant(hostValue->name, hostValue->value());
        environment = std::move(extended);
    }
}

auto Settings::hostFields() const -> std::vector<OverlayField>
{
    std::vector<OverlayField> fields;
    for (const HostValuePtr& hostValue : hostValues) {
        if (hostValue->isField()) {
            fields.push_back({hostValue->name, hostValue->value()});
        }
    }
    return fields;
}

auto Overrides::appliedTo(Settings settings) const -> Settings
{
    settings.roots = roots ? roots : settings.roots;
    for (const auto& [setting, word] : choices) {
        settings.choose(setting, word);
    }
    for (const HostValuePtr& hostValue : hostValues) {
        settings.define(hostValue);
    }
    return settings;
}

} // namespace assay::simfil
