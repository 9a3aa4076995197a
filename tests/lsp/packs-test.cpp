#include "tests/support/packs.h"
#include "tests/support/served.h"

namespace assay::test {
namespace {

/// For each file, by its last two names, how many edits it gets.
auto editCountsOf(const Json& edit) -> std::map<std::string, std::size_t>
{
    std::map<std::string, std::size_t> counts;
    for (const Json& change : edit["documentChanges"]) {
        const std::string uri = change["textDocument"]["uri"];
        counts[uri.substr(uri.find("/rp/") + 4)] = change["edits"].size();
    }
    return counts;
}

} // namespace

TEST_CASE("A pack's file gets every feature but those of JSON's own tools", "[server]")
{
    Client client;
    writeAddOn(client.folder());
    client.folder().write("sample.json", R"({"query": {"anim_time": 0.5}})");
    client.initialize(Client::allCapabilities);
    const Json at =
        client.open("rp/animations/boat.json", boatAnimation("math.max(v.st‸roke, 1) *  q.anim_time"), "json");
    client.awaitDiagnostics({});
    std::map<std::string, Json> answers = allAnswersAt(client, at);
    CHECK_THAT(answers["hover"].dump(), contains("30"));
    CHECK(answers["signatureHelp"]["signatures"][0]["label"] == "math.max(x, y)");
    CHECK(answers["definition"].at(0)["uri"] == client.uri("rp/entity/boat.json"));
    CHECK(answers["references"].size() == 3);
    CHECK(answers["semanticTokens/full"]["data"].size() > 30);
    CHECK(answers["tree"]["items"].at(0)["text"] == "15");
    CHECK(answers["plot"]["plot"]["values"].back() == 60);
    CHECK(answers["formatting"].empty());
    CHECK(answers["codeLens"].empty());
}

TEST_CASE("A rename reaches all files that share the variable, and no others", "[server]")
{
    using Counts = std::map<std::string, std::size_t>;
    Client client;
    writeAddOn(client.folder());
    client.initialize(Client::allCapabilities);
    const auto renamed = [&](Json at, const std::string& name) {
        at["newName"] = name;
        return client.response(client.startRequest("textDocument/rename", at));
    };
    const std::string file = "rp/animations/boat.json";
    CHECK(editCountsOf(renamed(client.open(file, boatAnimation("v.st‸roke"), "json"), "v.pull")["result"]) ==
          Counts{{"animations/boat.json", 1}, {"entity/boat.json", 2}});
    CHECK(editCountsOf(renamed(client.replace(file, boatAnimation("v.hei‸ght")), "rise")["result"]) ==
          Counts{{"animations/boat.json", 1},
                 {"animations/common.json", 1},
                 {"entity/boat.json", 1},
                 {"entity/raft.json", 1}});
    CHECK_THAT(renamed(client.replace(file, boatAnimation("v.hei‸ght")), "logs").dump(),
               contains("`ns:raft` already uses"));
    CHECK_THAT(renamed(client.replace(file, boatAnimation("v.attack_t‸ime")), "a").dump(),
               contains("the game may set"));
    CHECK(editCountsOf(renamed(client.replace(file, boatAnimation("t.a‸ = 1; return t.a;")), "b")["result"]) ==
          Counts{{"animations/boat.json", 2}});

    std::string particle = contentOf(client.folder().path() / "rp/particles/splash.json");
    particle.insert(particle.find("drops"), "‸");
    CHECK(editCountsOf(renamed(client.open("rp/particles/splash.json", particle, "json"), "count")["result"]) ==
          Counts{{"particles/splash.json", 1}, {"animation_controllers/boat.json", 1}});
}

TEST_CASE("A file's diagnostics follow the other files of its pack, saved or not", "[server]")
{
    Client client;
    writeAddOn(client.folder());
    client.initialize(Client::allCapabilities);
    client.open("rp/animations/boat.json", boatAnimation("v.stroke"), "json");
    client.awaitDiagnostics({});
    client.folder().write("rp/entity/boat.json", boatEntity(R"("initialize": ["v.strokes = 1;"])"));
    client.awaitDiagnostics({"never-set"});
    client.open("rp/entity/boat.json", boatEntity(R"("initialize": ["v.stroke = 1;"])"), "json");
    for (Json published;
         published["uri"] != client.uri("rp/animations/boat.json") || !published["diagnostics"].empty();) {
        published = client.next("textDocument/publishDiagnostics");
    }
    client.close("rp/entity/boat.json");
    client.awaitDiagnostics({"never-set"});
}

} // namespace assay::test
