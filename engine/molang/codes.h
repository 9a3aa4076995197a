#pragma once

#include "engine/text/diagnostic.h"

namespace assay::molang::codes {

using namespace assay::codes; // NOLINT(google-build-using-namespace): the shared codes are this language's too

inline constexpr Code unknownNamespace{"unknown-namespace", Severity::Error};
inline constexpr Code unknownFunction{"unknown-function", Severity::Error};
inline constexpr Code notAssignable{"not-assignable", Severity::Error};
inline constexpr Code stringArithmetic{"string-arithmetic", Severity::Error};
inline constexpr Code outsideLoop{"outside-loop", Severity::Error};

inline constexpr Code missingSemicolon{"missing-semicolon", Severity::Warning};
inline constexpr Code unknownQuery{"unknown-query", Severity::Warning};
inline constexpr Code deprecatedQuery{"deprecated-query", Severity::Warning};
inline constexpr Code queryArguments{"query-arguments", Severity::Warning};
inline constexpr Code contextWrite{"context-write", Severity::Warning};
inline constexpr Code unsetRead{"unset-read", Severity::Warning};
inline constexpr Code notFinite{"not-finite", Severity::Warning};
inline constexpr Code notAnEntity{"not-an-entity", Severity::Warning};
inline constexpr Code notAnArray{"not-an-array", Severity::Warning};
inline constexpr Code ignoredSampleKey{"ignored-sample-key", Severity::Warning};

inline constexpr Code gameDiffers{"game-differs", Severity::Note};

} // namespace assay::molang::codes
