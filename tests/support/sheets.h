#pragma once

#include "tests/support/probe.h"

namespace assay::test {

/// Three roads with attributes and relations, a sign and a building, as mapget saves them.
extern const std::string_view mapgetTile;

/// For style sheets, on that tile.
auto sheets() -> Probe;

/// A whole sheet of version 2 around these lines of `rules`, with the option `showRoads`.
auto sheetWith(std::string_view rules) -> std::string;

/// What stands above each rule.
auto headingsOf(const Probe& probe, std::string_view sheet) -> Strings;

} // namespace assay::test
