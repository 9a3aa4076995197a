#include "engine/simfil/editor/host-offer.h"

#include "engine/text/diagnostic.h"
#include "engine/text/format.h"

namespace assay::simfil::editor {
namespace {

/// Other GeoJSON can have a `typeId` too, so it takes one more of mapget's keys.
auto isMapgetTile(const SamplePtr& sample) -> bool
{
    const ShapeNode& root = sample->shape().root();
    const ShapeNode* features = root.field("features");
    const ShapeNode* feature = features != nullptr ? features->elements : nullptr;
    if (feature == nullptr || feature->field("typeId") == nullptr) {
        return false;
    }
    constexpr auto keys =
        std::to_array<std::string_view>({"mapgetTileId", "mapgetLayerId", "mapId", "layerId", "tileId"});
    return std::ranges::any_of(
        keys, [&](std::string_view key) { return root.field(key) != nullptr || feature->field(key) != nullptr; });
}

/// `@host` takes the place of a `@roots features.*`.
auto hostFix(const QueryFile& file, const Entry& first) -> Fix
{
    const std::string_view text = *file.source;
    Fix fix{.title = "Run on each feature, as mapget does"};
    for (const Directive& directive : file.directives) {
        if (directive.name == "roots" && directive.argument.in(text) == "features.*") {
            fix.edits.push_back({directive.nameSpan.joined(directive.argument), "@host mapget"});
        }
    }
    if (fix.edits.empty()) {
        const Offset line = startOfLine(text, first.comment.value_or(first.lines).begin);
        const std::string_view lineEnd = text.find("\r\n") != std::string_view::npos ? "\r\n" : "\n";
        fix.edits.push_back({Span::at(line), format("// @host mapget{}", lineEnd)});
    }
    return fix;
}

} // namespace

auto offerOfHost(const QueryFile& file, const Inputs& inputs) -> std::optional<Diagnostic>
{
    if (std::ranges::count(file.directives, "host", &Directive::name) > 0) {
        return std::nullopt;
    }
    const Settings* tried = nullptr;
    for (const Entry& entry : file.queries) {
        const Settings& settings = *entry.settings;
        if (std::exchange(tried, &settings) != &settings && settings.host == Host::None &&
            std::ranges::any_of(inputs.samples.resolve(settings.samples), isMapgetTile)) {
            return Diagnostic{codes::mapgetTile,
                              settings.samples.empty() ? entry.tree->tokens.front().span
                                                       : settings.samples.front().span,
                              "the sample is a mapget tile; `// @host mapget` shows it as that host does, with each "
                              "feature as a root",
                              {hostFix(file, entry)}};
        }
    }
    return std::nullopt;
}

} // namespace assay::simfil::editor
