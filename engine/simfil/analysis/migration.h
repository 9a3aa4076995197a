#pragma once

#include "engine/simfil/file/query-file.h"

// Makes queries of dialect 0.7 mean the same in next.
namespace assay::simfil {

/// A hint with one fix, if the query of `entry` would mean something else.
[[nodiscard]] auto differenceInNext(const Entry& entry) -> std::optional<Diagnostic>;

[[nodiscard]] auto migrationOf(const QueryFile& file) -> Migration;

} // namespace assay::simfil
