#pragma once

#include "engine/model/schema/schema.h"
#include "engine/simfil/eval/query.h"
#include "engine/simfil/simfil.h"
#include "tests/support/catch.h"
#include "tests/support/marked.h"

namespace assay::test {

/// A few features with all that the editor tests ask about.
inline constexpr std::string_view roads = R"({"features": [
  {"id": 1, "typeId": "Road", "properties": {"class": "MOTORWAY", "speed": 130, "oneway": true,
                                             "lanes": [{"width": 3.5}, {"width": 3.75}]}},
  {"id": 2, "typeId": "Road", "properties": {"class": "PRIMARY", "speed": 70, "oneway": false,
                                             "lanes": [{"width": 3.0}]}},
  {"id": 3, "typeId": "Road", "properties": {"class": "PRIMARY", "speed": 50, "oneway": false, "lanes": []}},
  {"id": 4, "typeId": "Sign", "properties": {"height": 2.5, "class": "STOP"}}
]})";

auto sampleOf(std::string_view json) -> SamplePtr;
auto schemaOf(std::string_view json) -> SchemaPtr;

/// A simfil file with marks, on a sample. Empty `json` means no sample.
struct Fixture : Marked {
    Fixture(std::string_view json, std::string_view source);

    ProgramPtr program;
    Inputs inputs;
};

/// What a run printed.
struct Outcome {
    bool succeeded = false;
    /// As JSON, separated by spaces.
    std::string values;
    std::vector<Diagnostic> messages;
    std::vector<TraceReport> traces;
};

auto run(const Program& program, const Inputs& inputs) -> Outcome;

/// Runs one inline query.
auto run(std::string_view json, std::string_view query) -> Outcome;

/// The values as JSON, or the error's code and message.
auto outcomeOf(const simfil::Query& query, const Value& root, Allowance allowance = {}) -> std::string;

/// The query yields `values`, without an error.
void checkValues(std::string_view json, std::string_view query, std::string_view values);

/// The query fails with `code` at its marked span.
void checkFailure(std::string_view json, std::string_view markedQuery, Code code);

auto withoutHints(Diagnosis diagnosis) -> Diagnosis;

/// Hints aside, the file has exactly these diagnostics, at its marked spans. Returns their messages, one a line.
auto checkDiagnostics(std::string_view json, std::string_view markedFile, const std::vector<Code>& codes)
    -> std::string;

/// The file's first diagnostic offers exactly the fixes that give these texts.
void checkFixes(std::string_view json, std::string_view file, const Strings& fixedTexts);

} // namespace assay::test
