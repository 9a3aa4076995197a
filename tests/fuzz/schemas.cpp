#include "engine/model/schema/schema.h"
#include "engine/simfil/simfil.h"
#include "tests/fuzz/targets.h"
#include "tests/soundness/soundness.h"

namespace assay::fuzz {
namespace {

auto schemaSeeds() -> std::vector<std::string>
{
    return {sourceFile("examples/crossings.schema.json"),
            R"({"$id": "a:b", "oneOf": [{"$ref": "#/$defs/a"}, {"$ref": "#x"}], "unevaluatedProperties": false,
                "if": {"properties": {"a": {"const": "ON"}}}, "then": {"patternProperties": {"^b": {"$ref": "#"}}},
                "$defs": {"a": {"properties": {"a": {"items": {"$ref": "#"}}}, "x-mapget": {"attributeTypeCode": "AT"}},
                          "b": {"$anchor": "x", "allOf": [{"properties": {"a": {"enum": ["ON", 1], "maximum": 3},
                                "b": {"x-mapget": {"kind": {"affinities": ["bitmask"]}, "bitWidth": 2,
                                      "namedValues": [{"name": "ON_CALL", "value": 1, "role": "flag"}]}}}}]}}})"};
}

void checkSchema(const std::string& input)
{
    static const SamplePtr data =
        parseSample(
            {},
            R"({"a": [{"a": "ON"}], "wait": 255, "b": {"_bitmask": true, "bits": "0x1", "schema": "s", "typeId": 1}})")
            .value();
    static const ProgramPtr program = simfil::language()->parse(
        {.text = "// @dialect next\nON\nON_CALL\nAT > 1 or b == ON_CALL or hasFlag(b, 'x')\n**.a.*.c == 9\na == "});
    const auto refuse = [](const std::filesystem::path&) -> tl::expected<SamplePtr, ReadError> {
        return tl::unexpected(ReadError{.message = "does not exist"});
    };
    const auto document = parseSample({}, input);
    const SchemaPtr schema = document ? Schema::read(*document, refuse).value_or(nullptr) : nullptr;
    Inputs inputs{.allowance = {.steps = 5000}, .schemas = {.fallback = schema}};
    for (const Offset cursor : {program->text().find("AT >"), program->text().size()}) {
        const std::string fault = schema ? test::faultAt(*program, cursor, inputs) : "";
        require(fault.empty(), fault);
        inputs.samples.fallback = {data};
    }
}

} // namespace

auto schemaTarget() -> Target
{
    return {checkSchema, schemaSeeds};
}

} // namespace assay::fuzz
