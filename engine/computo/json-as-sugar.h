#pragma once

#include "engine/computo/eval/script.h"

namespace assay::computo {

/// A warning if the sugar in this file is a call in JSON, which as sugar is a list that gives itself.
[[nodiscard]] auto jsonReadAsSugar(const Script& script, std::string_view fileName) -> std::optional<Diagnostic>;

} // namespace assay::computo
