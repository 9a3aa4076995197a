#pragma once

#include "engine/text/diagnostic.h"

/// Every diagnostic of simfil's own. Each has a line in docs/diagnostics.md.
namespace assay::simfil::codes {

using namespace assay::codes; // NOLINT(google-build-using-namespace): one name for shared and own codes

// Syntax
inline constexpr Code badRegex{"bad-regex", Severity::Error};
inline constexpr Code unknownType{"unknown-type", Severity::Error};

// Names and calls
inline constexpr Code unknownFunction{"unknown-function", Severity::Error};
inline constexpr Code strayWord{"stray-word", Severity::Error};

// At run time
inline constexpr Code badOperands{"bad-operands", Severity::Error};
inline constexpr Code badArgument{"bad-argument", Severity::Error};
inline constexpr Code divisionByZero{"division-by-zero", Severity::Error};
inline constexpr Code regexLimit{"regex-limit", Severity::Error};
inline constexpr Code hostError{"host-error", Severity::Error};
inline constexpr Code functionWarning{"function-warning", Severity::Warning};

// Against the sample and the schema
inline constexpr Code unknownField{"unknown-field", Severity::Warning};
inline constexpr Code fieldNotReached{"field-not-reached", Severity::Warning};
inline constexpr Code typeMismatch{"type-mismatch", Severity::Warning};
inline constexpr Code unknownValue{"unknown-value", Severity::Warning};
inline constexpr Code emptyFilter{"empty-filter", Severity::Warning};
inline constexpr Code emptySubscript{"empty-subscript", Severity::Warning};
inline constexpr Code undeclaredField{"undeclared-field", Severity::Note};
inline constexpr Code mapgetTile{"mapget-tile", Severity::Hint};

// Between the dialects
inline constexpr Code differsInNext{"differs-in-next", Severity::Hint};
inline constexpr Code formerSymbol{"former-symbol", Severity::Note};
inline constexpr Code constantSearch{"constant-search", Severity::Warning};

// Traps
inline constexpr Code symbolHidesField{"symbol-hides-field", Severity::Warning};
inline constexpr Code mixedLogic{"mixed-logic", Severity::Warning};
inline constexpr Code swallowedOperands{"swallowed-operands", Severity::Warning};
inline constexpr Code notBindsTighter{"not-binds-tighter", Severity::Warning};
inline constexpr Code wrongBrackets{"wrong-brackets", Severity::Warning};
inline constexpr Code bareAlternative{"bare-alternative", Severity::Warning};
inline constexpr Code unindentedLine{"unindented-line", Severity::Warning};
inline constexpr Code wholeContainer{"whole-container", Severity::Note};
inline constexpr Code swappedCoordinates{"swapped-coordinates", Severity::Note};
inline constexpr Code antimeridian{"antimeridian", Severity::Note};
inline constexpr Code regexOnBytes{"regex-on-bytes", Severity::Note};
inline constexpr Code originalDiffers{"original-differs", Severity::Note};

} // namespace assay::simfil::codes
