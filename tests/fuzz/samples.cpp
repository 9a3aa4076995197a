#include "engine/model/json-writer.h"
#include "engine/model/locator.h"
#include "engine/model/pack-layout.h"
#include "engine/model/pack.h"
#include "engine/model/projection.h"
#include "engine/model/sample.h"
#include "engine/simfil/eval/query.h"
#include "engine/text/gzip.h"
#include "tests/fuzz/targets.h"

#include <cstring>

namespace assay::fuzz {
namespace {

auto rootsAsJson(const Pool& pool) -> std::string
{
    std::string json;
    for (std::size_t index = 0; index < pool.rootCount(); ++index) {
        json += toJson(pool.root(index)) + "\n";
    }
    return json;
}

void useSample(const Sample& sample)
{
    static const simfil::Query query = simfil::compile("arr(count(** == 'x'), **.k, *.*{a > 1})").value();
    static_cast<void>(sample.shape());
    for (std::size_t index = 0; index < sample.rootCount(); ++index) {
        require(simfil::evaluate(query, sample.root(index)).has_value(), "a query runs on it");
    }
    const auto reopened = readPack(writePack(*sample.pool()));
    const auto isInexact = [](const ReadWarning& warning) {
        return warning.code == codes::inexactNumber;
    };
    require(reopened.has_value(), "its pack opens");
    // A pack keeps no digits past those of a float.
    require(std::ranges::any_of(sample.warnings(), isInexact) || rootsAsJson(**reopened) == rootsAsJson(*sample.pool()),
            "its pack holds the same");
}

auto jsonSeeds() -> std::vector<std::string>
{
    const std::string loose =
        "// ö\n{\"k\": [1, -2.5e3, NaN,], /* */ \"a\": \"\\ud83d\\ude00\", \"k\": null}\n\x1E[true]";
    return {loose,
            gzip(loose),
            encodeText(loose, {Encoding::Utf16BigEndian, true}),
            encodeText(loose, {Encoding::Windows1252}),
            R"([{"_bytes": true, "hex": "00ff"}, {"_multimap": true, "k": [1, {}]}, 12345678901234567890])",
            sourceFile("tests/formats/version-1.jsonl")};
}

auto yamlSeeds() -> std::vector<std::string>
{
    return {"# ö\nk: &a [1, -2.5e3, .inf, 0x1f, 'x']\r\nb: {<<: &m {k: ~}, c: *a}\n---\n- !!str 1\n- |\n  x\n- ? a\n  "
            ": >-\n    y"};
}

auto tableSeeds() -> std::vector<std::string>
{
    return {"a,k,k,\r\n007,1.5,\"x \"\"ö\"\"\n\",\r\n1\r\n", "Title\n\na;b;c\n1,5;2;x\nTotal;;", "sep=|\na|b\n1|2",
            "a\tb\n\"1\t2"};
}

void checkOtherReadings(const std::string& json, bool isAccepted)
{
    const auto projection = std::make_shared<const Projection>(Projection::ofField("k", {}));
    require(parseSample({}, json, {.projection = projection}).has_value() == isAccepted, "a projection hides no fault");
    const auto lines = parseSample({}, json, {.skipsBadLines = true});
    require(lines || (!lines.error().place && lines.error().message != "does not fit in memory"),
            "no line ends the reading");
}

template <SampleFormat Format>
void checkText(const std::string& input)
{
    const auto sample = parseSample({}, input, {.format = Format});
    if (Format == SampleFormat::Json) {
        checkOtherReadings(input, sample.has_value());
    }
    if (!sample) {
        // That is what the reader says when its fast pass refuses a text in which the slow one finds no fault.
        return require(sample.error().message != "does not fit in memory", "the error names the cause");
    }
    useSample(**sample);
    if (const auto decoded = decodeText(input); decoded && (*sample)->rootCount() > 0) {
        std::vector<Value> values{(*sample)->root(0)};
        for (const Value child : (*sample)->root(0)) {
            values.push_back(child);
        }
        for (const std::optional<Span>& span : locateInSample(decoded->text, **sample, values)) {
            require(!span || (span->begin <= span->end && span->end <= decoded->text.size()), "a place is in the text");
        }
    }
}

auto packSeeds() -> std::vector<std::string>
{
    std::vector<std::string> seeds = jsonSeeds();
    for (std::string& seed : seeds) {
        seed = writePack(*parseSample({}, seed).value()->pool());
    }
    return seeds;
}

void checkPack(const std::string& input)
{
    // A wrong checksum would hide all other checks.
    std::string bytes = input;
    if (bytes.size() >= sizeof(pack::Header)) {
        const std::uint64_t checksum = pack::checksumOf(bytes);
        std::memcpy(bytes.data() + offsetof(pack::Header, checksum), &checksum, sizeof checksum);
    }
    if (const auto pool = readPack(bytes)) {
        useSample(*sampleOfPool(*pool));
    }
}

} // namespace

auto jsonTarget() -> Target
{
    return {checkText<SampleFormat::Json>, jsonSeeds};
}

auto yamlTarget() -> Target
{
    return {checkText<SampleFormat::Yaml>, yamlSeeds};
}

auto tableTarget() -> Target
{
    return {checkText<SampleFormat::Csv>, tableSeeds};
}

auto packTarget() -> Target
{
    return {checkPack, packSeeds};
}

} // namespace assay::fuzz
