#pragma once

#include "engine/ascent/eval/database.h"

// Relations as the REPL prints them.
namespace assay::ascent {

/// "3 tuples". Unlike in messages, digits are not grouped.
[[nodiscard]] auto tupleCount(std::size_t count) -> std::string;

/// A heading, and a line for each tuple whose first columns match the `filter`.
[[nodiscard]] auto listTuples(const Database& database, RelationId relation,
                              const std::vector<std::string>& filter = {}) -> std::string;

/// The entries between the brackets of `r(1, _, "a")`.
[[nodiscard]] auto parseFilter(std::string_view bracketed) -> tl::expected<std::vector<std::string>, std::string>;

} // namespace assay::ascent
