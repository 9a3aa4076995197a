#include "tests/support/packs.h"

namespace assay::test {

TEST_CASE("A script completes what its entity declares in other files")
{
    const Probe animation = packFile("rp/animations/boat.json");
    CHECK(animation.labelsAt(boatAnimation("v.‸")) == Strings{"stroke", "height", "effort", "rowed", "landings"});
    CHECK(animation.labelsAt(boatAnimation("q.property('‸')")) == Strings{"ns:wood", "ns:leaks"});
    CHECK(animation.labelsAt(boatAnimation("q.property('ns:wood') == '‸'")) == Strings{"oak", "birch"});
    CHECK(animation.afterAccepting(boatAnimation("q.has_property('le‸)")) ==
          boatAnimation("q.has_property('ns:leaks')"));

    CHECK(animation.afterAccepting(boatAnimation("q.property(‸)")) == boatAnimation("q.property('ns:wood')"));

    const Probe renderer = packFile("rp/render_controllers/boat.json");
    CHECK_THAT(renderer.hoverAt(sharedRenderController("Texture.oak.w‸et")), contains("stands for textures/wet"));
    CHECK(renderer.labelsAt(sharedRenderController("Texture.‸")) == Strings{"default", "oak.wet", "logs"});
    CHECK(renderer.afterAccepting(sharedRenderController("Texture.oak.‸")) ==
          sharedRenderController("Texture.oak.wet"));
    CHECK(renderer.labelsAt(sharedRenderController("array.‸")) == Strings{"skins"});
    CHECK(renderer.labelsAt(sharedRenderController("geometry.‸")) == Strings{"default"});

    const Probe controller = packFile("rp/animation_controllers/boat.json");
    CHECK(controller.labelsAt(boatController(R"("transitions": [{"‸": "1"}])")) == Strings{"moored", "default"});
    CHECK(controller.labelsAt(boatController(R"("animations": ["r‸"])")) == Strings{"row"});
    CHECK(packFile("bp/blocks/a.json").labelsAt(R"x({"minecraft:block": {"description": {"states": {"a:age": [0, 1]},
              "traits": {"t": {"enabled_states": ["minecraft:block_face"]}}}, "permutations": [{"condition": "q.block_state('‸')"}]}})x") ==
          Strings{"a:age", "minecraft:block_face"});
}

TEST_CASE("A name that its entity does not declare is marked")
{
    const Probe animation = packFile("rp/animations/boat.json");
    const auto [script, code, fixed] = GENERATE(table<std::string, std::string, std::string>({
        {"v.«storke»", "never-set", "v.stroke"},
        {"v.«landing»", "never-set", "v.landings"},
        {"v.«atack_time»", "never-set", "v.attack_time"},
        {"q.property('«ns:wod»')", "undeclared-name", "q.property('ns:wood')"},
        {"q.has_property('«ns:wod»')", "undeclared-name", "q.has_property('ns:wood')"},
        {"q.property('ns:wood') == '«brich»'", "undeclared-name", "q.property('ns:wood') == 'birch'"},
    }));
    animation.checkOneMistake(boatAnimation(script), code, boatAnimation(fixed));
}

TEST_CASE("Short names, states and ids are checked for all that use a file")
{
    const Probe renderer = packFile("rp/render_controllers/boat.json");
    CHECK_THAT(renderer.checkOneMistake(sharedRenderController("Texture.«sail»"), "undeclared-name"),
               contains("none of the 2 entities"));
    renderer.checkOneMistake(sharedRenderController("Array.«skin»[0]"), "undeclared-name",
                             sharedRenderController("Array.skins[0]"));
    CHECK(renderer.diagnostics(sharedRenderController("q.is_baby ? TEXTURE.Logs : texture.oak.wet")).empty());

    const Probe controller = packFile("rp/animation_controllers/boat.json");
    controller.checkOneMistake(boatController(R"("transitions": [{"«mored»": "1"}])"), "unknown-state",
                               boatController(R"("transitions": [{"moored": "1"}])"));
    CHECK_THAT(controller.checkOneMistake(boatController(R"("animations": [{"«sail»": "1"}])"), "undeclared-name"),
               contains("`ns:boat`"));
    controller.checkOneMistake(boatController(R"("particle_effects": [{"effect": "«smoke»"}])"), "undeclared-name");

    const auto entityWith = [](const std::string& id) {
        return R"({"minecraft:client_entity": {"description": {"animations": {"a": ")" + id + R"("}}}})";
    };
    const Probe entity = packFile("rp/entity/new.json");
    entity.checkOneMistake(entityWith("«animation.boat.rwo»"), "unknown-id", entityWith("animation.boat.row"));
    CHECK(entity.diagnostics(entityWith("animation.humanoid.move")).empty());
    CHECK(entity.diagnostics(entityWith("animation.boat.row2")).empty());

    const auto behaviourWith = [](const std::string& assignment) {
        return R"({"minecraft:entity": {"description": {"properties": {"a:wood": {"values": ["oak", "birch"]}}},
                   "events": {"e": {"sequence": [{"set_property": {)" +
               assignment + "}}]}}}}";
    };
    entity.checkOneMistake(behaviourWith(R"("a:wood": "«birhc»")"), "undeclared-name",
                           behaviourWith(R"("a:wood": "birch")"));
    entity.checkOneMistake(behaviourWith(R"("«a:colour»": 1)"), "undeclared-name");
}

TEST_CASE("Nothing is said of what the game, another pack or a build step may supply")
{
    const Probe animation = packFile("rp/animations/boat.json");
    CHECK(animation.diagnostics(boatAnimation("v.attack_time + v.unheard_of + (v.storke ?? 0) + c.other->v.storke"))
              .empty());
    CHECK(animation.diagnostics(boatAnimation("q.has_property('ns:sails') && q.property('ns:sails')")).empty());
    CHECK(packFile("rp/render_controllers/boat.json")
              .diagnostics(sharedRenderController("q.property('raft:only') ? texture.logs"))
              .empty());
    const std::string text = GENERATE(
        R"({"render_controllers": {"controller.render.unused": {"geometry": "Geometry.any"}}})",
        R"x({"minecraft:attachable": {"description": {"identifier": "ns:boat", "scripts": {"scale": "q.property('a:b')"}}}})x",
        R"x({"format_version": "1.16.100", "minecraft:block": {"components": {"ns:turns": {}},
             "permutations": [{"condition": "q.block_property('p:facing')"}]}})x",
        R"({"particle_effect": {"curves": {"variable.drop": {"input": "v.particle_age"}},
            "components": {"minecraft:particle_initial_speed": "v.drop + v.drops"}}})");
    CHECK(packFile("rp/new.json").diagnostics(text).empty());
}

TEST_CASE("A value in a pack follows from its entity's scripts, or names what the sample lacks")
{
    const Probe rowing = packFile("rp/animations/boat.json", R"({"query": {"is_moving": 1, "ground_speed": 2}})");
    CHECK(rowing.hoverAt(boatAnimation("v.effort ‸+ 1")) == "v.effort + 1: 61");
    CHECK(rowing.withHints(boatAnimation("v.effort + 1")).find("\"«61»") != std::string::npos);
    CHECK(rowing.withHints(boatAnimation("q.health + 1")) == boatAnimation("q.health + 1"));
    CHECK(rowing.hoverAt(boatAnimation("q.health * v.stroke ‸+ q.position(1)")) ==
          "q.health * v.stroke + q.position(1): Unknown, as this needs q.health and q.position(1), which the sample "
          "lacks.");
    CHECK_THAT(rowing.on(R"({"query": {"is_moving": 1}})").hoverAt(boatAnimation("v.eff‸ort")),
               contains("needs q.ground_speed,"));
    CHECK(rowing.on("").hoverAt(boatAnimation("v.str‸oke")) == "v.stroke: 30");
    CHECK_THAT(packFile("rp/render_controllers/boat.json").hoverAt(sharedRenderController("array.skins[v.height‸] ")),
               contains("first of 2"));
    CHECK_THAT(packFile("rp/render_controllers/boat.json").result(sharedRenderController("array.skins[v.height]")),
               contains(R"(textures/0","line":2,"values":["texture.oak.wet"]})"));
}

TEST_CASE("A plot runs over time, with the other inputs from sliders, the sample or a guess")
{
    const Probe rowing = packFile("rp/animations/boat.json", R"({"query": {"is_moving": 1, "ground_speed": 2}})");
    const auto plotOf = [&](const std::string& script, const PlotSettings& settings) {
        const Probe::Opened opened = rowing.open(boatAnimation("‸" + script));
        return opened.program->plot(Span::at(opened.cursor), settings, opened.inputs);
    };
    const Plot plot = plotOf("q.health * v.effort * q.anim_time", {}).value();
    CHECK(plot.axis == "q.anim_time");
    CHECK(plot.until == 2);
    CHECK(plot.values.back() == 120);
    REQUIRE(plot.inputs.size() == 4);
    CHECK((plot.inputs[0].name == "q.health" && plot.inputs[0].isAssumed));
    CHECK((plot.inputs[3].name == "q.ground_speed" && !plot.inputs[3].isAssumed));
    CHECK(plotOf("v.effort * q.anim_time", {.until = 1, .values = {{"q.ground_speed", 3}}})->values.back() == 90);
    CHECK(plotOf("v.effort * q.anim_time", {.axis = "q.ground_speed", .values = {{"q.anim_time", 1}}})->values.back() ==
          120);
    CHECK(std::fabs(*plotOf("v.rowed + 0 * q.anim_time", {})->values.back() - 2) < 0.01);
    CHECK(!plotOf("v.stroke", {}));

    CHECK_THAT(rowing.hoverAt(boatAnimation("q.anim_time ‸* q.health")),
               contains("▁▁▁▂") && contains("From 0 to 2 while q.anim_time goes from 0 to 2, taking q.health as 1."));
}

} // namespace assay::test
