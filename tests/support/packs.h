#pragma once

#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {

/// Writes `rp` and `bp`, in which a boat and a raft share an animation and a render controller.
void writeAddOn(TempFolder& folder);

/// For other texts of one file of that add-on.
auto packFile(const std::string& name, std::string_view sample = "") -> Probe;

/// Whole files around one script or member. The first two are the boat's alone, and the third is shared.
auto boatAnimation(std::string_view script) -> std::string;
auto boatController(std::string_view state) -> std::string;
auto sharedRenderController(std::string_view texture) -> std::string;
auto boatEntity(std::string_view scripts) -> std::string;

} // namespace assay::test
