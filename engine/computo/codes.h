#pragma once

#include "engine/text/diagnostic.h"

namespace assay::computo::codes {

using namespace assay::codes; // NOLINT(google-build-using-namespace): the shared codes are this language's too

inline constexpr Code badPath{"bad-path", Severity::Error};

inline constexpr Code unknownOperator{"unknown-operator", Severity::Error};
inline constexpr Code unknownVariable{"unknown-variable", Severity::Error};
inline constexpr Code badArgument{"bad-argument", Severity::Error};
inline constexpr Code failedPointer{"failed-pointer", Severity::Error};
inline constexpr Code failedPatch{"failed-patch", Severity::Error};
inline constexpr Code divisionByZero{"division-by-zero", Severity::Error};
inline constexpr Code hostError{"host-error", Severity::Error};
inline constexpr Code unfilledPlaceholder{"unfilled-placeholder", Severity::Warning};

} // namespace assay::computo::codes
