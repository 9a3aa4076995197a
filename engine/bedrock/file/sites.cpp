#include "engine/bedrock/file/sites.h"

#include "engine/host/json/paths.h"
#include "engine/text/ascii.h"

#include <array>
#include <span>

namespace assay::bedrock {
namespace {

using enum Site::Use;

struct Row {
    /// Globs between bars, for the key at the root.
    std::string_view roots;
    Site::Use use;
    /// Between spaces, each a `json::Path` from there. One that ends at an array means its strings.
    std::string_view paths;
};

constexpr std::string_view clients = "minecraft:client_entity|minecraft:attachable";

/// Where two rows lead to the same place, the first holds.
constexpr auto siteTable = std::to_array<Row>({
    {clients, OneScript, "description/scripts/initialize|pre_animation|parent_setup"},
    {clients, Value,
     "description/scripts/scale|scalex|scaley|scalez|hide_held_items|should_update_* description/scripts/animate/*/* "
     "description/render_controllers/*/* description/item/* description/held_item_scale"},
    {"animations", Value,
     "*/anim_time_update|blend_weight|start_delay|loop_delay */bones/*/position|rotation|scale/**"},
    {"animations", Statements, "*/timeline/*"},
    {"animations", ForEffect, "*/particle_effects/**/pre_effect_script"},
    {"animation_controllers", Value,
     "*/states/*/transitions|animations/*/* */states/*/variables/*/input */states/*/parameters"},
    {"animation_controllers", Statements, "*/states/*/on_entry|on_exit"},
    {"animation_controllers", ForEffect, "*/states/*/particle_effects/*/pre_effect_script"},
    {"render_controllers", Value,
     "*/geometry|textures|light_color_multiplier */materials|part_visibility/*/* "
     "*/color|overlay_color|is_hurt_color|on_fire_color|uv_anim/* */arrays/*/*"},
    {"particle_effect", Statements,
     "events/**/expression components/*:emitter_initialization|*:particle_initialization/*"},
    {"particle_effect", ForEffect, "events/**/pre_effect_expression"},
    {"particle_effect", Value,
     "curves/*/input|horizontal_range|nodes components/minecraft:emitter_rate_*|minecraft:emitter_shape_*/* "
     "components/*_lifetime_expression|*_lifetime_looping|*_lifetime_once|*:particle_initial_spin/* "
     "components/*:particle_motion_dynamic|*:particle_motion_parametric/* "
     "components/*:particle_initial_speed|*:particle_kill_plane components/*:particle_motion_collision/enabled "
     "components/*_billboard/size components/*_billboard/direction/custom_direction "
     "components/*_billboard/uv/uv|uv_size "
     "components/*_billboard/uv/flipbook/base_uv|max_frame components/*_tinting/color/**"},
    {"minecraft:geometry", Value, "*/bones/*/binding"},
    {"entity_sounds", Value, "entities/*/variants/key"},
    {"minecraft:entity", Value,
     "description/properties/*/default description/scripts/animate/*/* events/**/set_property/* "
     "**/*:experience_reward/on_bred|on_death **/*:rideable/**/rotate_rider_by **/*.eat_block/success_chance "
     "**/*:heartbeat/interval **/on_increase_sounds|event_names/*/condition permutations/*/condition "
     "**/*:reflect_projectiles/azimuth_angle|elevation_angle|reflection_scale"},
    {"minecraft:block", Value,
     "permutations/*/condition **/*:geometry/bone_visibility/* **/*:part_visibility/rules|conditions/* "
     "**/components/*/condition events/**/condition events/**/set_block_state|set_block_property/*"},
    {"minecraft:item", Value,
     "components/*:repairable/repair_items/*/repair_amount components/*/condition components/*:icon/frame "
     "events/**/condition"},
    {"minecraft:feature_rules|minecraft:*_feature", Value, "**/iterations|scatter_chance|x|y|z **/x|y|z/extent"},
    {"minecraft:*_feature", Value, "width_modifier"},
    {"minecraft:*_feature|minecraft:conditional_list", Value, "conditional_features/*/condition"},
    {"minecraft:biome", Value,
     "components/**/height_range components/*:forced_features/**/iterations|scatter_chance|x|y|z"},
    {"minecraft:entity|minecraft:block|minecraft:item|minecraft:*_feature|minecraft:biome|minecraft:recipe_*|"
     "minecraft:processor_list",
     Tags, "**/tags"},
});

struct CompiledRow {
    std::vector<std::string_view> roots;
    Site::Use use;
    std::vector<json::Path> paths;

    [[nodiscard]] auto isFor(std::string_view key) const -> bool
    {
        return std::ranges::any_of(roots, [&](std::string_view glob) { return json::fitsGlob(glob, key); });
    }
};

auto compiledRows() -> const std::vector<CompiledRow>&
{
    static const std::vector<CompiledRow> rows = [] {
        std::vector<CompiledRow> all;
        for (const Row& row : siteTable) {
            const std::vector<std::string_view> paths = json::splitAt(' ', row.paths);
            all.push_back({json::splitAt('|', row.roots), row.use, {paths.begin(), paths.end()}});
        }
        return all;
    }();
    return rows;
}

/// False for the plain words, commands and events that share a field with Molang.
auto isMolang(const json::File& file, std::string_view root, Site::Use use, NodeId string) -> bool
{
    const std::string_view text = ascii::trimmed(file.textOf(string));
    // Blockbench writes `easing` for the mods that borrow this format.
    if (!file.is(string, Form::String) || file.keyOf(string) == "lerp_mode" || file.keyOf(string) == "easing") {
        return false;
    }
    if (use == Tags) {
        return text.find('(') != std::string_view::npos || text == "0" || text == "1";
    }
    if (root == "particle_effect") {
        constexpr std::array<std::string_view, 5> words{"inwards", "outwards", "x", "y", "z"};
        return !text.starts_with('#') && std::ranges::count(words, text) == 0;
    }
    return use == Statements ? !text.starts_with('/') && !text.starts_with('@') : !isWordOfProperty(file, string);
}

void addSitesAt(const json::File& file, std::string_view root, Site::Use use, NodeId node, std::vector<Site>& sites)
{
    if (file.is(node, Form::Object) && file.find(node, "version")) {
        node = file.find(node, "expression").value_or(node);
    }
    if (isMolang(file, root, use, node)) {
        sites.push_back({use, node, {node}});
    }
    Site script{use, node};
    for (const NodeId element : file.childrenOf(node)) {
        // A list of tags holds names.
        if (!file.is(node, Form::Array) || use == Tags || !isMolang(file, root, use, element)) {
            continue;
        }
        if (use == OneScript) {
            script.strings.push_back(element);
        } else {
            sites.push_back({use, element, {element}});
        }
    }
    if (!script.strings.empty()) {
        sites.push_back(std::move(script));
    }
}

} // namespace

auto isRootKey(std::string_view key) -> bool
{
    return std::ranges::any_of(compiledRows(), [&](const CompiledRow& row) { return row.isFor(key); });
}

auto sitesOf(const json::File& file) -> std::vector<Site>
{
    std::vector<Site> sites;
    for (const NodeId body : file.childrenOf(0)) {
        for (const CompiledRow& row : compiledRows()) {
            const auto add = [&](NodeId node) {
                addSitesAt(file, file.keyOf(body), row.use, node, sites);
            };
            for (const json::Path& path : row.isFor(file.keyOf(body)) ? row.paths : std::span<const json::Path>()) {
                path.forEach(file, body, add);
            }
        }
    }
    const auto firstString = [](const Site& site) {
        return site.strings.front();
    };
    std::ranges::stable_sort(sites, {}, firstString);
    sites.erase(std::ranges::unique(sites, {}, firstString).begin(), sites.end());
    return sites;
}

auto isWordOfProperty(const json::File& file, NodeId string) -> bool
{
    const NodeId holder = file[string].parent;
    const bool isDefault = file.keyOf(string) == "default" && file.keyOf(file[holder].parent) == "properties";
    if (!isDefault && file.keyOf(holder) != "set_property") {
        return false;
    }
    std::optional<NodeId> values = file.find(0, "minecraft:entity");
    for (const std::string_view key : {std::string_view("description"), std::string_view("properties"),
                                       file.keyOf(isDefault ? holder : string), std::string_view("values")}) {
        values = values ? file.find(*values, key) : std::nullopt;
    }
    const std::string_view text = file.textOf(string);
    for (const NodeId value : file.childrenOf(values.value_or(string))) {
        if (file.textOf(value) == text) {
            return true;
        }
    }
    // A bare word is no Molang either, but most likely a misspelt value.
    const bool isBareWord =
        std::ranges::all_of(text, ascii::isWordCharacter) && (text.empty() || !ascii::isDigit(text.front()));
    return isBareWord && text != "true" && text != "false" && (values || !text.empty());
}

auto pointerTo(const json::File& file, NodeId node) -> std::string
{
    std::string pointer;
    for (; node != 0; node = file[node].parent) {
        std::string step = "/";
        std::size_t position = 0;
        for (const NodeId sibling : file.childrenOf(file[node].parent)) {
            position += sibling < node ? 1 : 0;
        }
        for (const char c : file.keyOf(node)) {
            const std::size_t escape = std::string_view("~/").find(c);
            step += escape == std::string_view::npos ? std::string{c} : "~" + std::to_string(escape);
        }
        pointer.insert(0, file.is(file[node].parent, Form::Array) ? step + std::to_string(position) : step);
    }
    return pointer;
}

} // namespace assay::bedrock
