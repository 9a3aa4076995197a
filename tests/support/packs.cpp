#include "tests/support/packs.h"

#include "engine/bedrock/bedrock.h"
#include "engine/host/project-index.h"

namespace assay::test {
namespace {

auto around(std::string_view before, std::string_view middle, std::string_view after) -> std::string
{
    return std::string(before).append(middle).append(after);
}

} // namespace

auto boatAnimation(std::string_view script) -> std::string
{
    return around(R"({"format_version": "1.8.0", "animations": {"animation.boat.row": {"animation_length": 2,
  "bones": {"oar": {"rotation": [0, ")",
                  script, R"(", 0]}}}}})");
}

auto boatController(std::string_view state) -> std::string
{
    return around(R"({"format_version": "1.10.0", "animation_controllers": {"controller.animation.boat": {"states": {
  "moored": {"on_entry": ["v.landings = v.landings + 1;", "/say hi", "@s ns:event"]}, "default": {)",
                  state, "}}}}}");
}

auto sharedRenderController(std::string_view texture) -> std::string
{
    return around(R"({"format_version": "1.8.0", "render_controllers": {"controller.render.boat": {
  "arrays": {"textures": {"Array.skins": ["Texture.default", "Texture.oak.wet"]}}, "textures": [")",
                  texture, R"("]}}})");
}

auto boatEntity(std::string_view scripts) -> std::string
{
    return around(R"({"format_version": "1.10.0", "minecraft:client_entity": {"description": {"identifier": "ns:boat",
  "textures": {"default": "textures/boat", "oak.wet": "textures/wet"}, "geometry": {"default": "geometry.boat"},
  "particle_effects": {"splash": "ns:splash"}, "render_controllers": ["controller.render.boat"],
  "animations": {"row": "animation.boat.row", "bob": "animation.common.bob", "main": "controller.animation.boat"},
  "scripts": {)",
                  scripts, "}}}}");
}

void writeAddOn(TempFolder& folder)
{
    folder.write("rp/manifest.json", "{}");
    folder.write("bp/manifest.json", "{}");
    folder.write("rp/entity/boat.json", boatEntity(R"("initialize": ["v.stroke = 30;", "v.height = 1;"],
  "pre_animation": ["q.is_moving ? {", "v.effort = v.stroke * q.ground_speed;", "};", "v.rowed = (v.rowed ?? 0) + q.delta_time;"])"));
    folder.write("rp/entity/raft.json", R"({"minecraft:client_entity": {"description": {"identifier": "ns:raft",
  "textures": {"default": "a", "logs": "b"}, "render_controllers": ["controller.render.boat"],
  "animations": {"bob": "animation.common.bob"}, "scripts": {"initialize": ["v.height = 2; v.stroke = 0; v.logs = 5;"]}}}})");
    folder.write("rp/animations/boat.json", boatAnimation("v.stroke"));
    folder.write(
        "rp/animations/common.json",
        R"({"format_version": "1.8.0", "animations": {"animation.common.bob": {"blend_weight": "variable.Height"}}})");
    folder.write("rp/animation_controllers/boat.json",
                 boatController(R"("particle_effects": [{"effect": "splash", "pre_effect_script": "v.drops = 9;"}])"));
    folder.write("rp/render_controllers/boat.json", sharedRenderController("Texture.default"));
    folder.write("rp/particles/splash.json", R"({"particle_effect": {"description": {"identifier": "ns:splash"},
  "components": {"minecraft:emitter_rate_instant": {"num_particles": "v.drops"}}}})");
    folder.write("bp/entities/boat.json",
                 R"({"minecraft:entity": {"description": {"identifier": "ns:boat", "properties": {
  "ns:wood": {"type": "enum", "values": ["oak", "birch"], "default": "oak"}, "ns:leaks": {"type": "bool"}}}}})");
}

auto packFile(const std::string& name, std::string_view sample) -> Probe
{
    static const HostPtr host = bedrock::host();
    TempFolder folder;
    writeAddOn(folder);
    const std::filesystem::path file = folder.path() / name;
    return {.json = std::string(sample), .host = host, .project = ProjectIndexes().of(*host, file)->seenFrom(file, {})};
}

} // namespace assay::test
