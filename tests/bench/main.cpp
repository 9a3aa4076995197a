// The measurements that need the engine in process. scripts/bench runs this and reads the JSON that it prints.

#include "engine/model/sample.h"
#include "engine/simfil/eval/query.h"
#include "engine/text/format.h"
#include "tests/bench/formulas.h"
#include "tests/bench/timing.h"

#include <simdjson.h>

#include <fstream>
#include <iostream>

namespace assay::bench {
namespace {

namespace dom = simdjson::dom;

/// The peer: a plain recursive visit of every node.
template <class Visit>
void walk(dom::element element, const Visit& visit)
{
    visit(element);
    if (element.is_object()) {
        for (const dom::key_value_pair field : dom::object(element)) {
            walk(field.value, visit);
        }
    } else if (element.is_array()) {
        for (const dom::element child : dom::array(element)) {
            walk(child, visit);
        }
    }
}

struct Question {
    std::string_view name;
    std::string_view query;
    /// Whether the peer counts this node.
    bool (*counts)(dom::element);
};

template <class Result>
auto holds(Result result, std::string_view wanted) -> bool
{
    std::string_view text;
    return result.get(text) == simdjson::SUCCESS && text == wanted;
}

constexpr std::array questions{
    Question{"filter", "count(features.*{typeId == 'Road' and properties.oneway})",
             [](dom::element node) {
                 bool oneway = false;
                 return holds(node["typeId"], "Road") &&
                        node["properties"]["oneway"].get(oneway) == simdjson::SUCCESS && oneway;
             }},
    Question{"search", "count(** == 'MOTORWAY')",
             [](dom::element node) {
                 return holds(node, "MOTORWAY");
             }},
    Question{"rareKey", "count(**.toll)",
             [](dom::element node) {
                 return node["toll"].error() == simdjson::SUCCESS;
             }},
    Question{"commonKey", "count(**.speedLimit.value > 80)",
             [](dom::element node) {
                 std::int64_t limit = 0;
                 return node["speedLimit"]["value"].get(limit) == simdjson::SUCCESS && limit > 80;
             }},
    // No fast path serves this one, which shows the cost of the plain evaluator.
    Question{"plain", "count(features.*{#properties.lanes * 2 > 6})",
             [](dom::element node) {
                 dom::array lanes;
                 return node["properties"]["lanes"].get(lanes) == simdjson::SUCCESS && lanes.size() > 3;
             }},
};

auto answerOf(const simfil::Query& query, const Value& root) -> std::int64_t
{
    Budget budget;
    std::int64_t answer = -1;
    simfil::evaluate(query, root, budget, [&](const Value& value) {
        answer = value.asInt();
        return Flow::Continue;
    }).value();
    return answer;
}

/// Rounds alternate between the peer and assay, so that a busy spell of the machine hits both.
void measureQueries(const std::string& path)
{
    constexpr int rounds = 15;
    dom::parser parser;
    const dom::element document = parser.load(path);
    const SamplePtr sample = loadSample(path).value();
    std::map<std::string_view, std::vector<double>> times;
    std::size_t nodes = 0;
    for (const Question& question : questions) {
        std::int64_t expected = 0;
        walk(document, [&](dom::element node) { expected += question.counts(node) ? 1 : 0; });
        const simfil::Query query = simfil::compile(question.query).value();
        for (int round = 0; round < rounds; ++round) {
            std::int64_t answer = 0;
            nodes = 0;
            times["walk"].push_back(millisecondsOf([&] { walk(document, [&](dom::element) { ++nodes; }); }));
            times[question.name].push_back(millisecondsOf([&] { answer = answerOf(query, sample->root(0)); }));
            if (answer != expected) {
                throw std::runtime_error(format("{} gives {}, the peer {}", question.query, answer, expected));
            }
        }
    }
    std::cout << format(R"({{"nodes": {})", nodes);
    for (const auto& [name, measured] : times) {
        std::cout << format(R"(, "{}": {})", name, median(measured));
    }
    std::cout << "}\n";
}

auto statusBytes(std::string_view field) -> std::size_t
{
    std::ifstream status("/proc/self/status");
    std::size_t kilobytes = 0;
    for (std::string word; status >> word && word != field;) {
    }
    status >> kilobytes;
    return kilobytes * 1024;
}

/// One load in a fresh process, as a user meets it: with its page faults.
void measureLoad(const std::string& path, bool byPeer)
{
    dom::parser parser;
    SamplePtr sample;
    const double time = millisecondsOf([&] {
        if (byPeer) {
            parser.load(path).value();
        } else {
            sample = loadSample(path).value();
        }
    });
    std::cout << format(R"({{"time": {}, "peak": {}, "after": {}}})", time, statusBytes("VmHWM:"),
                        statusBytes("VmRSS:"))
              << '\n';
}

} // namespace
} // namespace assay::bench

auto main(int argumentCount, char** arguments) -> int
{
    try {
        const std::string_view what = argumentCount == 3 ? arguments[1] : "";
        if (what == "queries") {
            assay::bench::measureQueries(arguments[2]);
        } else if (what == "molang") {
            assay::bench::measureFormulas(arguments[2]);
        } else if (what == "load" || what == "parse") {
            assay::bench::measureLoad(arguments[2], what == "parse");
        } else {
            throw std::invalid_argument("usage: assay-bench parse|load|queries|molang FILE");
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
