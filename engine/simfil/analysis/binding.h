#pragma once

#include "engine/simfil/file/query-file.h"

namespace assay::simfil {

/// `file`, with each query's schema in its settings.
[[nodiscard]] auto withSchemas(QueryFile file, const Schemas& schemas) -> QueryFile;

} // namespace assay::simfil
