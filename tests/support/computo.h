#pragma once

#include "engine/computo/computo.h"
#include "tests/support/probe.h"

namespace assay::test {

struct ComputoCase {
    std::string source;
    FlagValues flags;
    Inputs inputs;
    /// As JSON with keys ascending, or "error".
    std::string expected;

    [[nodiscard]] auto isSugar() const -> bool { return flags.contains("sugar"); }

    /// `text` under the case's flags, in either notation.
    [[nodiscard]] auto parse(const std::string& text, bool asSugar) const -> ProgramPtr;
};

/// Those of tests/conformance/computo.jsonl.
auto computoCases() -> const std::vector<ComputoCase>&;

/// The result as JSON, or "error".
auto resultOf(const Program& program, const Inputs& inputs) -> std::string;

inline constexpr std::string_view users = R"({"users": [
  {"name": "Ada", "age": 36, "address": {"city": "Oulu"}, "tags": ["a"]},
  {"name": "Bo", "age": 12, "address": {"city": "Bern", "zip-code": 3000}, "tags": []}], "title": "All"})";

/// On `users`. A script is JSON if it starts with `["`, and else sugar.
auto computoProbe() -> const Probe&;

} // namespace assay::test
