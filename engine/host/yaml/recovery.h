#pragma once

#include "engine/model/yaml/document.h"

namespace assay::yaml {

struct Recovered {
    /// It has no nodes if the text is empty, or broken beyond repair.
    Document document;
    /// The first.
    std::optional<Diagnostic> error;
};

/// The first document of a text that may be half typed. It closes what a line leaves open, gives a lone word its colon,
/// or leaves a line out. Places are those of `text`.
[[nodiscard]] auto readWithRecovery(std::string_view text) -> Recovered;

} // namespace assay::yaml
