#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/language/session.h"

namespace assay::ascent {

/// Lines add up to one program, which is evaluated anew after each entry. `language` must outlive the session.
[[nodiscard]] auto makeSession(const Language& language, RunOptions options, Setting setting)
    -> std::unique_ptr<Session>;

} // namespace assay::ascent
