#pragma once

#include "engine/text/read-error.h"

namespace assay {

/// Mends each line of `text` as `repairJson` does, and blanks those that are not whole JSON values, with a warning for
/// each. Nothing moves.
void blankBadLines(std::string& text, ReadWarnings& warnings);

} // namespace assay
