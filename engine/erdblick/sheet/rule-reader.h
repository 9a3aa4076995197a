#pragma once

#include "engine/erdblick/sheet/sheet.h"

namespace assay::erdblick {

/// The ways to give a rule its colour, of which it has one.
inline constexpr std::array<std::string_view, 3> colourKeys{"color", "color-expression", "color-scale"};

[[nodiscard]] constexpr auto scopeKeyOf(Version version) -> std::string_view
{
    return version == Version::One ? "aspect" : "scope";
}

/// As `Sheet::rules` lists them. It adds a problem if it stops at a limit.
[[nodiscard]] auto readRules(const yaml::File& file, Version version, std::vector<Diagnostic>& problems)
    -> std::vector<Rule>;

} // namespace assay::erdblick
