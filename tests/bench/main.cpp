// The measurements that need the engine in process. scripts/bench runs this and reads the JSON that it prints.

#include "engine/model/sample.h"
#include "engine/simfil/eval/query.h"
#include "engine/simfil/geometry/geometry.h"
#include "engine/text/format.h"
#include "tests/bench/formulas.h"
#include "tests/bench/timing.h"

#include <simdjson.h>

#include <cstring>
#include <fstream>
#include <iostream>
#include <span>

namespace assay::bench {
namespace {

namespace dom = simdjson::dom;

/// The peer of a loaded query: a plain recursive visit of every node.
void walk(dom::element element, std::size_t& nodes)
{
    ++nodes;
    if (element.is_object()) {
        for (const dom::key_value_pair field : dom::object(element)) {
            walk(field.value, nodes);
        }
    } else if (element.is_array()) {
        for (const dom::element child : dom::array(element)) {
            walk(child, nodes);
        }
    }
}

/// Enough of a query's results to check them by, at next to no cost.
struct Tally {
    std::size_t results = 0;
    std::int64_t sumOfInts = 0;
};

auto tallyOf(const simfil::Query& query, const Value& root) -> Tally
{
    Budget budget;
    Tally tally;
    simfil::evaluate(query, root, budget, [&](const Value& value) {
        tally.results += value.isNull() ? 0 : 1;
        tally.sumOfInts += value.is(Type::Int) ? value.asInt() : 0;
        return Flow::Continue;
    }).value();
    return tally;
}

/// Rounds alternate between the peer and assay, so that a busy spell of the machine hits both.
void measureQueries(const std::string& path, std::span<const std::string> texts)
{
    constexpr int rounds = 9;
    dom::parser parser;
    const dom::element document = parser.load(path);
    const SamplePtr sample = loadSample(path).value();
    for (const std::string& text : texts) {
        const simfil::Query query = simfil::compile(text, {.environment = simfil::mapEnvironment()}).value();
        std::vector<double> walks;
        std::vector<double> runs;
        std::size_t nodes = 0;
        Tally tally;
        for (int round = 0; round < rounds; ++round) {
            walks.push_back(millisecondsOf([&] { walk(document, nodes); }));
            runs.push_back(millisecondsOf([&] { tally = tallyOf(query, sample->root(0)); }));
        }
        // The nodes are printed so that the compiler cannot leave the walk out.
        std::cout << format(R"({{"time": {}, "walk": {}, "nodes": {}, "results": {}, "sumOfInts": {}}})", median(runs),
                            median(walks), nodes / rounds, tally.results, tally.sumOfInts)
                  << '\n';
    }
}

/// The suite's filter. It asks for the fields in the order of the file, which is the fastest for simdjson.
auto isOneWayRoad(simdjson::ondemand::document_reference feature) -> bool
{
    bool isOneWay = false;
    std::string_view typeId;
    return feature["properties"]["oneway"].get(isOneWay) == simdjson::SUCCESS && isOneWay &&
           feature["typeId"].get(typeId) == simdjson::SUCCESS && typeId == "Road";
}

/// The peer of a streamed filter. It reads through one small buffer, as fresh memory for the whole file would slow it.
void countByStream(const std::string& path)
{
    constexpr std::size_t capacity = 1 << 18;
    std::ifstream file(path, std::ios::binary);
    std::vector<char> buffer(capacity + simdjson::SIMDJSON_PADDING);
    simdjson::ondemand::parser parser;
    std::size_t matches = 0;
    std::size_t carried = 0;
    while (file.read(&buffer[carried], static_cast<std::streamsize>(capacity - carried)).gcount() > 0) {
        const std::string_view text(buffer.data(), carried + static_cast<std::size_t>(file.gcount()));
        const std::size_t wholeLines = text.rfind('\n') + 1;
        // All is one batch, so simdjson starts no second thread.
        simdjson::ondemand::document_stream features = parser.iterate_many(text.data(), wholeLines, capacity);
        for (auto feature : features) {
            matches += isOneWayRoad(feature.value()) ? 1 : 0;
        }
        carried = text.size() - wholeLines;
        std::memmove(buffer.data(), &buffer[wholeLines], carried);
    }
    std::cout << matches << '\n';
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
        const std::vector<std::string> words(arguments, arguments + argumentCount);
        const std::string what = words.size() >= 3 ? words[1] : "";
        if (what == "queries") {
            assay::bench::measureQueries(words[2], std::span(words).subspan(3));
        } else if (what == "stream") {
            assay::bench::countByStream(words[2]);
        } else if (what == "molang") {
            assay::bench::measureFormulas(words[2]);
        } else if (what == "load" || what == "parse") {
            assay::bench::measureLoad(words[2], what == "parse");
        } else {
            throw std::invalid_argument("usage: assay-bench (parse|load|stream|molang) FILE | queries FILE QUERY...");
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
