#pragma once

#include <filesystem>

namespace assay::bench {

/// Times Molang formulas on each context of a JSON Lines file, and prints one line of JSON for each.
void measureFormulas(const std::filesystem::path& contexts);

} // namespace assay::bench
