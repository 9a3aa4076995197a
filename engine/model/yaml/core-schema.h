#pragma once

#include "engine/model/type.h"

#include <optional>
#include <string>
#include <string_view>

// What a plain scalar means in YAML 1.2's core schema.
namespace assay::yaml {

/// Null, bool, int, float or string.
[[nodiscard]] auto typeOfPlain(std::string_view text) -> Type;

/// The value of `.inf`, `.nan` and their other spellings.
[[nodiscard]] auto nonFiniteOf(std::string_view text) -> std::optional<double>;

/// Any other int or float in decimal, without a plus or needless zeros in front.
[[nodiscard]] auto decimalOf(std::string_view number) -> std::string;

} // namespace assay::yaml
