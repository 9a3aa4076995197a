#pragma once

#include <array>
#include <string_view>

/// The names of the server's commands.
namespace assay::lsp::commands {

inline constexpr std::string_view evaluate = "assay.evaluate";
inline constexpr std::string_view inspect = "assay.inspect";
inline constexpr std::string_view samples = "assay.samples";
inline constexpr std::string_view selectSample = "assay.selectSample";
inline constexpr std::string_view applyFix = "assay.applyFix";
inline constexpr std::string_view why = "assay.why";

inline constexpr std::array all{evaluate, inspect, samples, selectSample, applyFix, why};

} // namespace assay::lsp::commands
