#include "tests/support/packs.h"

namespace assay::test {
namespace {

auto animationFile() -> const Probe&
{
    static const Probe probe = packFile("rp/animations/boat.json");
    return probe;
}

} // namespace

TEST_CASE("A pack's file is known by its root key")
{
    const auto isOurs = [](const std::string& text) {
        return animationFile().host->recognizes(text, false);
    };
    CHECK(isOurs("\xEF\xBB\xBF// A boat\n{\"minecraft:entity\": {"));
    CHECK(isOurs(R"({"note": ")" + repeated("long ", 200) + R"(", "minecraft:ore_feature": {}})"));
    CHECK(isOurs(R"({"animations": {"animation.a": {}}})"));
    CHECK(!isOurs(R"({"frames": {}, "animations": {"walk": ["a.png"]}})"));
    CHECK(!isOurs(R"({"data": {"minecraft:entity": {}}})"));
    CHECK(!isOurs(R"({"format_version": 2, "header": {}})"));
    CHECK(!isOurs("[]"));
    CHECK(!isOurs(""));
}

TEST_CASE("A mistake in a pack is marked on its exact characters, and mended there")
{
    const auto [script, fixed] = GENERATE(table<std::string, std::string>({
        {"q.«anim_tiem»", "q.anim_time"},
        {R"(\t1 +\n\u0071.«\u0061nim_tiem»)", R"(\t1 +\n\u0071.anim_time)"},
        {"'\\ud83d\\ude00 é \\\" \\/' == 'a' ?\r\n\t q.«anim_tiem»",
         "'\\ud83d\\ude00 é \\\" \\/' == 'a' ?\r\n\t q.anim_time"},
    }));
    const std::string start = "\xEF\xBB\xBF/* \"q.no\" */ // \"\n";
    animationFile().checkOneMistake(start + boatAnimation(script), "unknown-query", start + boatAnimation(fixed));
}

TEST_CASE("The strings of an entity's array are one script")
{
    const Probe entity = packFile("rp/entity/boat.json");
    const auto withScript = [](const std::string& strings) {
        return boatEntity(R"("pre_animation": [)" + strings + ",],");
    };
    CHECK(entity.diagnostics(withScript(R"("q.is_moving ? {", /* then */ "t.a = 1;", "};")")).empty());
    entity.checkOneMistake(withScript(R"("q.is_moving ? {", "t.a = math.«flor»(1);", "};")"), "unknown-function",
                           withScript(R"("q.is_moving ? {", "t.a = math.floor(1);", "};")"));
    CHECK(entity.afterAccepting(withScript(R"("t.alpha = 1;", "t.b = t.al‸")")) ==
          withScript(R"("t.alpha = 1;", "t.b = t.alpha")"));
    CHECK(entity.withHints(withScript(R"("t.a = 2 * 3;", "t.b = t.a + 1;")")) ==
          withScript(R"("t.a = 2 * 3;«6»", "t.b = t.a + 1;"«7»)"));
}

TEST_CASE("Words, commands and events that share a field with Molang are left alone")
{
    const std::string text = GENERATE(
        boatController(""),
        R"({"animations": {"animation.a": {"timeline": {"0.0": [" /say a b", "@s a:b"]},
            "bones": {"b": {"scale": {"0.0": {"post": ["1", 2, true], "lerp_mode": "catmullrom"},
                "1.0": {"easing": "easeInSine"}}}}}}})",
        R"({"particle_effect": {"components": {"minecraft:emitter_shape_disc": {"direction": "outwards", "plane_normal": "y"},
            "minecraft:particle_appearance_tinting": {"color": {"gradient": {"0.0": "#ff00ff00"}}}}}})",
        R"({"minecraft:entity": {"description": {"properties": {"a:b": {"values": ["x.y", "z"], "default": "x.y"}}},
            "events": {"e": {"set_property": {"a:b": "z"}}}}})",
        R"x({"minecraft:item": {"components": {"minecraft:tags": {"tags": ["a:b"]}, "c": {"tags": "q.any_tag('a')"}}}})x");
    CHECK(packFile("rp/new.json").diagnostics(text).empty());
    packFile("rp/new.json")
        .checkOneMistake(
            R"({"animations": {"animation.a": {"loop_delay": {"expression": "1 «%» 2", "version": 5}}}})",
            "foreign-operator",
            R"x({"animations": {"animation.a": {"loop_delay": {"expression": "math.mod(1, 2)", "version": 5}}}})x");
}

TEST_CASE("Half-typed JSON still completes, and gets one error")
{
    const std::string start = R"({"format_version": "1.8.0", "animations": {"animation.boat.row": {)";
    const std::string rest =
        GENERATE("\"blend_weight\": \"v.str‸", "\"blend_weight\": \"v.str‸\n\"loop\": true}}}",
                 "\"loop\": true\n\"blend_weight\": \"v.str‸\"}}}", "\"loop\":\n  \"blend_weight\": \"v.str‸\"}}}",
                 "\"lo\"\n\"bones\": {\"a\": {\"scale\": [\"v.str‸\"}}}}}");
    CHECK(animationFile().labelsAt(start + rest) == Strings{"stroke"});
    const std::vector<Diagnostic> found = animationFile().diagnostics(start + rest);
    REQUIRE(found.size() == 1);
    CHECK(found[0].code == codes::badJson);
}

TEST_CASE("An error in the JSON marks whole characters")
{
    animationFile().checkOneMistake(R"({"animations": {"animation.a": {«é»}}})", "bad-json");
}

TEST_CASE("Every answer is sound while a pack's file is typed")
{
    animationFile().checkWhileTyping(
        boatEntity(R"x("pre_animation": ["v.é = q.property('a') ? {", "\u0074.a = \"\n;"], // c)x"));
    animationFile().checkWhileTyping(sharedRenderController("Array.skins[math.sin(q.life_time)]"));
    CHECK_THAT(animationFile().result(R"({"minecraft:entity": )" + repeated("[", 100'000)), contains("limit of 1,000"));
}

TEST_CASE("Where a value is needed, a script with a semicolon needs a return")
{
    animationFile().checkOneMistake(boatAnimation("v.stroke«;»"), "missing-return", boatAnimation("v.stroke"));
    animationFile().checkOneMistake(boatAnimation("t.a = 1; «t.a * 2»"), "missing-return",
                                    boatAnimation("t.a = 1; return t.a * 2;"));
    animationFile().checkOneMistake(boatAnimation("t.a = 1; «t.b = 2»;"), "missing-return");
    CHECK(animationFile().diagnostics(boatAnimation("t.a = 1; return t.a;")).empty());
}

TEST_CASE("A deprecated query is judged by the file's version")
{
    const auto block = [](const std::string& version, const std::string& query) {
        return R"({"format_version": ")" + version +
               R"(", "minecraft:block": {"description": {"properties": {"a:b": [0, 1]}},
                   "permutations": [{"condition": "q.)" +
               query + R"x(('a:b')"}]}})x";
    };
    const Probe probe = packFile("bp/blocks/a.json");
    CHECK(probe.diagnostics(block("1.16.100", "block_property")).empty());
    CHECK(probe.diagnostics(block("1.20.10", "block_property")).empty());
    probe.checkOneMistake(block("1.20.20", "«block_property»"), "deprecated-query", block("1.20.20", "block_state"));
    CHECK(probe
              .diagnostics(
                  boatAnimation("q.get_name == 'a' && q.anger_level(this) && q.equipped_item_any_tag('a', 'b', 'c')"))
              .empty());
}

} // namespace assay::test
