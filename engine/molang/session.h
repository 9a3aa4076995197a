#pragma once

#include "engine/language/language.h"

namespace assay::molang {

/// Variables last from one line to the next. `language` must outlive the session.
[[nodiscard]] auto makeSession(const Language& language, std::uint64_t seed) -> std::unique_ptr<Session>;

[[nodiscard]] auto parseSeed(std::string_view text) -> tl::expected<std::uint64_t, std::string>;

} // namespace assay::molang
