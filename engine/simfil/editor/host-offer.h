#pragma once

#include "engine/simfil/file/query-file.h"

namespace assay::simfil::editor {

/// One hint for a file that runs on what is plainly a mapget tile, and says nothing of a host.
[[nodiscard]] auto offerOfHost(const QueryFile& file, const Inputs& inputs) -> std::optional<Diagnostic>;

} // namespace assay::simfil::editor
