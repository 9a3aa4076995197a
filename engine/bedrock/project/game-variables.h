#pragma once

#include <string_view>
#include <vector>

namespace assay::bedrock {

/// Those that the game may set, for some entity or some particle effect. In lower case and in order.
[[nodiscard]] auto gameVariables(bool ofParticle) -> const std::vector<std::string_view>&;

/// Those that it sets for every particle effect.
[[nodiscard]] auto commonParticleVariables() -> const std::vector<std::string_view>&;

} // namespace assay::bedrock
