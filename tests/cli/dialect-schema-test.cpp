#include "tests/support/eval-on.h"

namespace assay::test {

TEST_CASE("migrate rewrites a folder, keeps line ends and comments, and --check changes nothing")
{
    TempFolder folder;
    const std::string file = folder.write("a.simfil", "// ROAD\r\nclass == ROAD\r\n");
    folder.write("b.molang", "X");
    const Finished checked = runAssay({"migrate", "--check", "."}, "", folder.path());
    CHECK(checked.status == 1);
    CHECK_THAT(checked.errors, contains("a.simfil:2: means something else"));
    CHECK(runAssay({"migrate", "."}, "", folder.path()).status == 0);
    CHECK(contentOf(file) == "// ROAD\r\nclass == 'ROAD'\r\n");
    CHECK(runAssay({"migrate", "--check", file}).status == 0);
    CHECK(runAssay({"migrate", "--mode", "search", "-"}, "12\n").output == "** == 12\n");
    checkRefused(runAssay({"migrate", folder.write("data.csv", "A,B\n")}), "is data");
}

TEST_CASE("migrate leaves a broken query, and says so")
{
    const Finished finished = runAssay({"migrate", "-"}, "a == X\ncount(Y\n");
    CHECK(finished.status == 1);
    CHECK(finished.output == "a == 'X'\ncount(Y\n");
    CHECK_THAT(finished.errors, contains("<stdin>:2:6: error"));
}

TEST_CASE("check lists hints only as JSON, and they never fail it")
{
    CHECK(runAssay({"check", "-"}, "a == X").errors.empty());
    const Finished listed = runAssay({"check", "--format", "json", "-"}, "a == X");
    CHECK(listed.status == 0);
    CHECK_THAT(listed.output, contains("differs-in-next"));
}

TEST_CASE("A schema comes from a flag or a directive, in JSON or YAML, with its neighbouring files")
{
    TempFolder folder;
    folder.write(
        "schemas/top.yaml",
        "type: object\nadditionalProperties: false\nproperties:\n  a: {$ref: 'parts/kind.json#/$defs/kind'}\n");
    folder.write("schemas/parts/kind.json",
                 R"({"$defs": {"kind": {"anyOf": [{"enum": ["ON"]}, {"$ref": "../top.yaml"}]}}})");
    folder.write("q.simfil", "// @schema schemas/top.yaml\na.a == 'OM'");
    CHECK_THAT(runAssay({"check", "q.simfil"}, "", folder.path()).errors, contains("did you mean `'ON'`"));
    CHECK(runAssay({"check", "--schema", "schemas/top.yaml", "-"}, "b", folder.path()).status == 1);
    const Strings flags{"--dialect", "next", "--schema", "schemas/top.yaml"};
    const auto withFlags = [&](Strings arguments, std::string_view input) {
        arguments.insert(arguments.end(), flags.begin(), flags.end());
        return runAssay(arguments, input, folder.path()).output;
    };
    CHECK(withFlags({"eval", "-e", "'ON'"}, "{\"a\": {\"a\": \"ON\"}}\n{\"b\": \"ON\"}") == "true\nfalse\n");
    CHECK(withFlags({"repl"}, "1 + ON\n/dialect 0.7\na") == "\"1ON\"\nnull\n");
}

TEST_CASE("A bad schema is refused with its cause")
{
    const auto [content, message] = GENERATE(table<std::string, std::string>({
        {"{\"type\": ", "s.json:1:"},
        {"[1]", "is no JSON Schema"},
        {R"({"type": "FeatureCollection", "features": []})", "looks like data"},
        {R"([{"layers": {"Road": {"schemaId": "x"}}}])", "none has a `featureModelSchema`"},
    }));
    TempFolder folder;
    folder.write("s.json", content);
    checkRefused(runAssay({"eval", "--schema", "s.json", "-e", "1"}, "", folder.path()), message);
    checkRefused(runAssay({"check", "-"}, "// @schema s.json\n1", folder.path()), message);
}

TEST_CASE("Flags for a schema or a dialect are refused where they mean nothing")
{
    checkRefused(runAssay({"eval", "--schema", "nowhere.json", "-e", "1"}), "does not exist");
    checkRefused(runAssay({"eval", "--dialect", "1.0", "-e", "1"}), "takes 0.7 or next");
    checkRefused(runAssay({"eval", "--lang", "molang", "--schema", "s.json", "-e", "1"}), "no flag of molang");
}

} // namespace assay::test
