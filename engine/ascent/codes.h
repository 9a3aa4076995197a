#pragma once

#include "engine/text/diagnostic.h"

namespace assay::ascent::codes {

using namespace assay::codes; // NOLINT(google-build-using-namespace): the shared codes are this language's too

inline constexpr Code unsupported{"unsupported", Severity::Error};
inline constexpr Code unknownRelation{"unknown-relation", Severity::Error};
inline constexpr Code conflictingDeclaration{"conflicting-declaration", Severity::Error};
inline constexpr Code unboundVariable{"unbound-variable", Severity::Error};
inline constexpr Code reboundVariable{"rebound-variable", Severity::Error};
inline constexpr Code misplacedWildcard{"misplaced-wildcard", Severity::Error};
inline constexpr Code unmarkedPattern{"unmarked-pattern", Severity::Error};
inline constexpr Code unknownType{"unknown-type", Severity::Error};
inline constexpr Code unknownMethod{"unknown-method", Severity::Error};
inline constexpr Code unknownAggregator{"unknown-aggregator", Severity::Error};
inline constexpr Code wrongType{"wrong-type", Severity::Error};
inline constexpr Code outOfRange{"out-of-range", Severity::Error};
inline constexpr Code unstratified{"unstratified", Severity::Error};
inline constexpr Code badTuple{"bad-tuple", Severity::Error};

inline constexpr Code neverFires{"never-fires", Severity::Warning};
inline constexpr Code abandonedEntry{"abandoned-entry", Severity::Warning};

} // namespace assay::ascent::codes
