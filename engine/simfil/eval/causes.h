#pragma once

#include "engine/text/diagnostic.h"

namespace assay::simfil {

/// What a piece of a query was most likely meant to say. It is no mistake by itself: it only explains one.
struct Cause {
    Span span;
    std::string message;
    std::vector<Fix> fixes;
};

/// The errors and warnings that overlap a cause give way to one, which has the cause's words and the gravest one's
/// code. Of causes that overlap, the first counts.
void blameCauses(std::vector<Diagnostic>& found, std::vector<Cause> causes);

} // namespace assay::simfil
