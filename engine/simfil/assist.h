#pragma once

#include "engine/language/features.h"
#include "engine/simfil/eval/query.h"

// The editor's help for one query, such as a host's search box holds. Offsets count bytes.
namespace assay::simfil {

struct AssistOptions {
    EnvironmentPtr environment = Environment::standard();
    Mode mode = Mode::Values;
    /// For each run. It does not cover the summary of a sample, which the first call on that sample builds.
    Allowance allowance;
    CompletionStyle completion;
};

/// What could stand at `cursor`. Only an exception from the host's own nodes or types is an error.
[[nodiscard]] auto complete(std::string_view query, Offset cursor, std::vector<SamplePtr> samples,
                            const AssistOptions& options = {}) -> tl::expected<Completions, Diagnostic>;

/// All that the editor would report but hints, judged by all roots of all samples together.
[[nodiscard]] auto diagnose(std::string_view query, std::vector<SamplePtr> samples, const AssistOptions& options = {})
    -> std::vector<Diagnostic>;

} // namespace assay::simfil
