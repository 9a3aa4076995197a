#include "engine/bedrock/file/pack-file.h"

#include "engine/host/json/strings.h"
#include "engine/text/limits.h"

namespace assay::bedrock {
namespace {

auto hasRootKey(const json::File& file) -> bool
{
    bool hasOne = false;
    for (const NodeId member : file.childrenOf(0)) {
        // Sprite sheets and models of other tools have `animations` too.
        const bool isSure = file.keyOf(member) != "animations" || file.find(0, "format_version") ||
                            (file[member].end > member + 1 && file.keyOf(member + 1).starts_with("animation."));
        hasOne = hasOne || (file.keyOf(member) != "format_version" && isRootKey(file.keyOf(member)) && isSure);
    }
    return hasOne;
}

} // namespace

PackFile::PackFile(std::shared_ptr<const std::string> text)
    : json(*text),
      directives(ScriptDirectives::read(json.text(), json.parsed().comments, "//")), summary{
                                                                                         std::move(text), unitsOf(json),
                                                                                         !json.parsed().errors.empty()}
{
    Embedding embedding{.version = std::string(json.textOf(json.find(0, "format_version").value_or(0)))};
    const auto ofStatements = std::make_shared<const Embedding>(embedding);
    embedding.expected.noun = "a value";
    const auto ofValue = std::make_shared<const Embedding>(embedding);
    std::vector<Site> sites = sitesOf(json);
    scripts.reserve(sites.size());
    for (Site& site : sites) {
        Region region = json::regionOf(json, site.strings);
        region.embedding = site.use == Site::Use::Value || site.use == Site::Use::Tags ? ofValue : ofStatements;
        molang::ScriptPtr compiled =
            molang::compile({.text = *region.text, .form = Source::Form::Inline, .embedding = region.embedding});
        const Script& script = scripts.emplace_back(Script{std::move(site), std::move(region), std::move(compiled)});
        if (const Unit* unit = summary.unitAt(script.region.extent.begin)) {
            addScript(json, script, summary.units[static_cast<std::size_t>(unit - summary.units.data())]);
        }
    }
}

auto isPackFile(std::string_view text) -> bool
{
    constexpr std::size_t usualStart = 100;
    constexpr std::array<std::string_view, 5> signs{"\"minecraft:", "\"animations\"", "_controllers\"",
                                                    "\"particle_effect\"", "\"entity_sounds\""};
    if (text.size() > limits::sourceBytes) {
        return false;
    }
    const auto occurs = [&](std::string_view sign) {
        return text.find(sign) != std::string_view::npos;
    };
    return hasRootKey(json::File(std::string(text.substr(0, usualStart)))) ||
           (std::ranges::any_of(signs, occurs) && hasRootKey(json::File(std::string(text))));
}

} // namespace assay::bedrock
