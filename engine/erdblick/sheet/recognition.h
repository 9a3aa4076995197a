#pragma once

#include <string_view>

namespace assay::erdblick {

/// Whether it has a `name` and `rules`, of which one has a key that only erdblick uses. Once it `wasSheet`, `rules` is
/// enough.
[[nodiscard]] auto isSheet(std::string_view text, bool wasSheet) -> bool;

} // namespace assay::erdblick
