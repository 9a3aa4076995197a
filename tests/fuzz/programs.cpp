#include "engine/ascent/ascent.h"
#include "engine/bedrock/bedrock.h"
#include "engine/computo/computo.h"
#include "engine/erdblick/erdblick.h"
#include "engine/host/document.h"
#include "engine/molang/molang.h"
#include "engine/molang/runner.h"
#include "engine/rust/rust.h"
#include "engine/simfil/geometry/geometry.h"
#include "engine/simfil/simfil.h"
#include "engine/text/encoding.h"
#include "engine/text/utf8.h"
#include "grammar/grammars.h"
#include "lsp/colours/highlighter.h"
#include "tests/fuzz/targets.h"
#include "tests/soundness/soundness.h"

namespace assay::fuzz {
namespace {

auto conformanceSources(const std::string& language, std::size_t stride = 5) -> std::vector<std::string>
{
    const SamplePtr cases = parseSample({}, sourceFile("tests/conformance/" + language + ".jsonl")).value();
    std::vector<std::string> sources;
    for (std::size_t index = 0; index < cases->rootCount(); index += stride) {
        sources.emplace_back(cases->root(index).get("source")->asText());
    }
    return sources;
}

auto simfilSeeds() -> std::vector<std::string>
{
    std::vector<std::string> seeds = conformanceSources("simfil");
    seeds.push_back(sourceFile("examples/town-search.simfil"));
    seeds.emplace_back("// @roots features.*\n// @const $a = [1]\ngeo() within bbox(linestring(1, 2, point(3, 4)))");
    return seeds;
}

void checkOpened(FunctionRef<ProgramPtr(const std::string&)> open, const SamplePtr& sample, const std::string& input)
{
    const auto decoded = decodeText(input, input.size() * 4);
    if (!decoded) {
        return;
    }
    const std::string& text = decoded->text;
    const ProgramPtr program = open(text);
    const Inputs inputs{.samples = {.fallback = {sample}, .ignoreDirectives = true},
                        .allowance = {.memory = std::size_t{1} << 20U, .steps = 5000}};
    Offset cursor = utf8::prefix(text, std::hash<std::string>()(text) % (text.size() + 1)).size();
    cursor -= cursor > 0 && text.substr(cursor - 1, 2) == "\r\n" ? 1 : 0;
    const std::string fault = test::faultAt(*program, cursor, inputs);
    require(fault.empty(), fault);
    static_cast<void>(program->results({0, text.size()}, inputs));
    static_cast<void>(program->evaluate({cursor, text.size()}, inputs));
    static_cast<void>(program->findMatches(cursor, 3, inputs));
    static_cast<void>(program->rename(cursor, "x"));
    static_cast<void>(program->conversion());
    const std::string formatted = applyEdits(text, program->formatting());
    require(open(formatted)->formatting().empty(), "formatting is idempotent");
}

void checkProgram(const Language& language, const SamplePtr& sample, const std::string& input,
                  const std::string& fileName = "")
{
    const auto open = [&](const std::string& text) {
        return language.parse({.text = text, .fileName = fileName});
    };
    checkOpened(open, sample, input);
}

void checkSheet(const std::string& input)
{
    static const HostPtr host = erdblick::host(simfil::mapEnvironment());
    static const SamplePtr tile = parseSample({}, sourceFile("examples/town.geojson") + R"(
        {"id": "a", "geometry": {"type": "LineString", "coordinates": [[1, 1], [2, 2]]},
         "relations": [{"name": "next", "target": "a"}, {"target": "b"}],
         "properties": {"layer": {"l": {"A": {"validity": {"offsetType": "RelativeLengthOffset", "start": 0, "end": 1}}}}}})")
                                      .value();
    const auto open = [&](const std::string& text) -> ProgramPtr {
        static_cast<void>(host->recognizes(text, false));
        DocumentPtr sheet = Document::open(*host, {.text = text}).value();
        static_cast<void>(sheet->draw({}, {.samples = {.fallback = {tile}}, .allowance = {.steps = 5000}}));
        const std::vector<Edit> edits = sheet->migration({}).edits;
        const auto overlap = [](const Edit& left, const Edit& right) {
            return left.span.end > right.span.begin;
        };
        require(std::ranges::adjacent_find(edits, overlap) == edits.end(), "a migration's edits are in order");
        require(edits.empty() || !Document::open(*host, {.text = applyEdits(text, edits)}).value()->migration({}).offer,
                "a migrated sheet is of version 2");
        return sheet;
    };
    checkOpened(open, tile, input);
}

void checkPackFile(const std::string& input)
{
    static const HostPtr host = bedrock::host();
    static const SamplePtr sample = parseSample({}, sourceFile("examples/wolf.json")).value();
    const auto open = [&](const std::string& text) -> ProgramPtr {
        static_cast<void>(host->recognizes(text, false));
        DocumentPtr file = Document::open(*host, {.text = text}).value();
        const Offset cursor = file->parts().back().region.extent.begin + 1;
        const Inputs inputs{.allowance = {.memory = std::size_t{1} << 20U, .steps = 5000}};
        static_cast<void>(file->plot(Span::at(std::min(cursor, text.size())), {}, inputs));
        static_cast<void>(file->renaming(cursor + 2, "x", inputs));
        return file;
    };
    checkOpened(open, sample, input);
}

auto packFileSeeds() -> std::vector<std::string>
{
    std::vector<std::string> seeds;
    for (const char* name : {"entity/ferry.entity.json", "animations/ferry.animation.json",
                             "render_controllers/ferry.render_controllers.json"}) {
        seeds.push_back(sourceFile(std::string("examples/ferry-pack/") + name));
    }
    seeds.emplace_back(R"x({"minecraft:block": {"description": {"states": {"a:b": ["c"]}},
        "permutations": [{"condition": "q.block_state('a:b') == '\u0063'"}]}})x");
    return seeds;
}

auto sheetSeeds() -> std::vector<std::string>
{
    return {sourceFile("examples/town-style.yaml"),
            "name: a\nrules:\n- &r {geometry: line, aspect: attribute, lod: 1, label-font: &f 1px A}\n- <<: *r\n"
            "  label-style: FILL\n  label-font: *f\n  attribute-filter: >-\n    $name ==\n    A\n",
            "name: a\nversion: 2\nrules:\n- scope: relation\n  geometry: [line]\n  filter: \"$twoway or \\u0061\"\n"
            "  relation-target-style: {label-text-expression: 'id + ''a'' '}\n- {scope: shapepoint, geometry: line}\n"};
}

void checkSimfil(const std::string& input)
{
    static const auto language = simfil::language(simfil::mapEnvironment());
    static const SamplePtr sample = parseSample({}, sourceFile("tests/conformance/samples/tile.json")).value();
    checkProgram(*language, sample, input);
}

/// Any text is tried in both notations.
void checkComputo(const std::string& input)
{
    static const auto language = computo::language();
    static const SamplePtr sample =
        parseSample({}, R"({"users": [{"name": "a", "age": 3}, {"a b": [1.5, null]}]})").value();
    for (const char* fileName : {"a.computo", "a.computo.json"}) {
        checkProgram(*language, sample, input, fileName);
    }
}

void checkMolang(const std::string& input)
{
    static const auto language = molang::language();
    static const SamplePtr sample =
        parseSample({}, sourceFile("examples/wolf.json") + R"({"array": {"a": ["texture.b", 1]}})").value();
    checkProgram(*language, sample, input);
    // The editor never compiles.
    const molang::ScriptPtr script = molang::compile({.text = input});
    if (const molang::FormulaPtr formula = molang::FormulaCache().get(*script)) {
        Budget budget;
        molang::Context context(sample->root(0));
        const Value compiled = molang::Runner(*script, budget, 1, formula).run(context);
        require(molang::areEqual(compiled, molang::Runner(*script, budget, 1).run(context)), "the JIT agrees");
    }
}

/// An empty sample fits every program.
void checkAscent(const std::string& input)
{
    static const auto language = ascent::language();
    static const SamplePtr empty = parseSample({}, "{}").value();
    static const SamplePtr edges = parseSample({}, R"({"edge": [[1, 2], [2, 3], [3, 1]]})").value();
    checkProgram(*language, input.find("edge") != std::string::npos ? edges : empty, input);
}

auto ascentSeeds() -> std::vector<std::string>
{
    std::vector<std::string> seeds = conformanceSources("ascent", 2);
    seeds.push_back(sourceFile("examples/ferries.ascent"));
    seeds.emplace_back(
        R"(#![a] struct P; macro m($x: expr) { r($x) } /* /* */ */ relation r(&'static str); r(r#""#);)");
    return seeds;
}

void checkRustFile(const std::string& input)
{
    static const HostPtr host = rust::host();
    static const SamplePtr edges = parseSample({}, R"({"edge": [[1, 2], [2, 3], [3, 1]]})").value();
    const auto open = [&](const std::string& text) -> ProgramPtr {
        static_cast<void>(host->recognizes(text, false));
        DocumentPtr file = Document::open(*host, {.text = text}).value();
        const Inputs inputs{.samples = {.fallback = {edges}, .ignoreDirectives = true},
                            .allowance = {.memory = std::size_t{1} << 20U, .steps = 5000}};
        const std::size_t arrow = std::min(text.rfind("<--"), text.size());
        if (const std::optional<std::string> question = file->questionAt(Span::at(arrow - (arrow > 1 ? 2 : 0)))) {
            static_cast<void>(file->why(*question, inputs));
        }
        return file;
    };
    checkOpened(open, edges, input);
}

auto rustFileSeeds() -> std::vector<std::string>
{
    std::vector<std::string> seeds = conformanceSources("ascent-rust", 1);
    for (std::string& seed : seeds) {
        seed.insert(0, "mod m { pub const N: u8 = 2; }\nfn f(x: u8) -> u8 { x + m::N }\nascent_run! {\n").append("\n}");
    }
    return seeds;
}

/// The scanners that we wrote, under a parse and an edit.
void checkGrammars(const std::string& input)
{
    for (const Grammar& grammar : grammars()) {
        lsp::Highlighter highlighter;
        for (const std::string& text : {input.substr(0, input.size() / 2), input}) {
            Offset end = 0;
            for (const lsp::Highlight& highlight : highlighter.highlights(grammar.name, text, {0, text.size()})) {
                require(end <= highlight.span.begin && highlight.span.end <= text.size(), "colours are in order");
                end = highlight.span.end;
            }
        }
    }
}

} // namespace

auto simfilTarget() -> Target
{
    return {checkSimfil, simfilSeeds};
}

auto computoTarget() -> Target
{
    return {checkComputo, [] {
                return conformanceSources("computo");
            }};
}

auto molangTarget() -> Target
{
    return {checkMolang, [] {
                return conformanceSources("molang");
            }};
}

auto ascentTarget() -> Target
{
    return {checkAscent, ascentSeeds};
}

auto sheetTarget() -> Target
{
    return {checkSheet, sheetSeeds};
}

auto bedrockTarget() -> Target
{
    return {checkPackFile, packFileSeeds};
}

auto rustTarget() -> Target
{
    return {checkRustFile, rustFileSeeds};
}

auto grammarTarget() -> Target
{
    return {checkGrammars, [] {
                std::vector<std::string> seeds = simfilSeeds();
                seeds.push_back(ascentSeeds().back());
                return seeds;
            }};
}

} // namespace assay::fuzz
