#pragma once

#include "engine/erdblick/match/matcher.h"

namespace assay::erdblick {

/// The tile from above, with nothing hovered or selected and at any level of detail.
[[nodiscard]] auto draw(const Subject& subject, const SwitchValues& switches, const Inputs& inputs) -> Drawing;

} // namespace assay::erdblick
