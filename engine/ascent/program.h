#pragma once

#include "engine/ascent/eval/database.h"

namespace assay::ascent {

/// For a host that compiles the program itself.
[[nodiscard]] auto programOf(const RulesetPtr& ruleset, RunOptions options) -> ProgramPtr;

/// Fails for a flag with a bad value.
[[nodiscard]] auto optionsFrom(const FlagValues& flags) -> tl::expected<RunOptions, std::string>;

} // namespace assay::ascent
