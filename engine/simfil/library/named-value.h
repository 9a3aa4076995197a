#pragma once

#include "engine/model/schema/declaration.h"
#include "engine/simfil/eval/operators.h"

// A schema's name for a number or a flag. What it stands for depends on the type of the value that it is compared with.
namespace assay::simfil {

[[nodiscard]] auto namedValue(std::string name) -> Value;

/// Nothing if `value` is none.
[[nodiscard]] auto nameOfNamedValue(const Value& value) -> std::optional<std::string_view>;

/// The same scalar, which remembers its declared type for as long as it is only passed on.
[[nodiscard]] auto withDeclaredType(const Value& scalar, const Declaration& declared) -> Value;

} // namespace assay::simfil
