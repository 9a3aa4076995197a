#pragma once

#include <string_view>

namespace assay {

/// A hint offers a change to code that is right as it stands.
enum class Severity { Error, Warning, Note, Hint };

[[nodiscard]] auto nameOf(Severity severity) -> std::string_view;

/// A kind of diagnostic. Names are stable and listed in docs/diagnostics.md; messages are free to improve.
struct Code {
    std::string_view name;
    Severity severity = Severity::Error;

    constexpr auto operator==(const Code&) const -> bool = default;
};

/// Every diagnostic. Each has a line in docs/diagnostics.md.
namespace codes {

// Of several languages, and of samples
inline constexpr Code badCharacter{"bad-character", Severity::Error};
inline constexpr Code badNumber{"bad-number", Severity::Error};
inline constexpr Code badEscape{"bad-escape", Severity::Error};
inline constexpr Code unclosedString{"unclosed-string", Severity::Error};
inline constexpr Code unclosedBracket{"unclosed-bracket", Severity::Error};
inline constexpr Code missingOperand{"missing-operand", Severity::Error};
inline constexpr Code unexpectedToken{"unexpected-token", Severity::Error};
inline constexpr Code foreignOperator{"foreign-operator", Severity::Error};
inline constexpr Code argumentCount{"argument-count", Severity::Error};
inline constexpr Code tooLarge{"too-large", Severity::Error};
inline constexpr Code tooDeep{"too-deep", Severity::Error};
inline constexpr Code cutShort{"cut-short", Severity::Warning};
inline constexpr Code badDirective{"bad-directive", Severity::Error};
inline constexpr Code unknownDirective{"unknown-directive", Severity::Warning};
inline constexpr Code badSample{"bad-sample", Severity::Error};
inline constexpr Code badSchema{"bad-schema", Severity::Error};
inline constexpr Code partialSchema{"partial-schema", Severity::Warning};
inline constexpr Code unplacedSample{"unplaced-sample", Severity::Note};
inline constexpr Code guessedEncoding{"guessed-encoding", Severity::Warning};
inline constexpr Code replacedCharacter{"replaced-character", Severity::Warning};
inline constexpr Code trailingBytes{"trailing-bytes", Severity::Warning};
inline constexpr Code inexactNumber{"inexact-number", Severity::Warning};
inline constexpr Code skippedLine{"skipped-line", Severity::Warning};
inline constexpr Code repeatedKey{"repeated-key", Severity::Warning};
inline constexpr Code irregularTable{"irregular-table", Severity::Warning};
inline constexpr Code guessedFormat{"guessed-format", Severity::Note};
inline constexpr Code readAsWritten{"read-as-written", Severity::Note};
inline constexpr Code unknownType{"unknown-type", Severity::Error};
inline constexpr Code unknownFunction{"unknown-function", Severity::Error};
inline constexpr Code badArgument{"bad-argument", Severity::Error};
inline constexpr Code divisionByZero{"division-by-zero", Severity::Error};
inline constexpr Code hostError{"host-error", Severity::Error};

// simfil
inline constexpr Code badRegex{"bad-regex", Severity::Error};
inline constexpr Code strayWord{"stray-word", Severity::Error};
inline constexpr Code badOperands{"bad-operands", Severity::Error};
inline constexpr Code regexLimit{"regex-limit", Severity::Error};
inline constexpr Code functionWarning{"function-warning", Severity::Warning};
inline constexpr Code unknownField{"unknown-field", Severity::Warning};
inline constexpr Code fieldNotReached{"field-not-reached", Severity::Warning};
inline constexpr Code typeMismatch{"type-mismatch", Severity::Warning};
inline constexpr Code unknownValue{"unknown-value", Severity::Warning};
inline constexpr Code emptyFilter{"empty-filter", Severity::Warning};
inline constexpr Code emptySubscript{"empty-subscript", Severity::Warning};
inline constexpr Code undeclaredField{"undeclared-field", Severity::Note};
inline constexpr Code mapgetTile{"mapget-tile", Severity::Hint};
inline constexpr Code differsInNext{"differs-in-next", Severity::Hint};
inline constexpr Code formerSymbol{"former-symbol", Severity::Note};
inline constexpr Code constantSearch{"constant-search", Severity::Warning};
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

// Computo
inline constexpr Code badPath{"bad-path", Severity::Error};
inline constexpr Code unknownOperator{"unknown-operator", Severity::Error};
inline constexpr Code unknownVariable{"unknown-variable", Severity::Error};
inline constexpr Code failedPointer{"failed-pointer", Severity::Error};
inline constexpr Code failedPatch{"failed-patch", Severity::Error};
inline constexpr Code unfilledPlaceholder{"unfilled-placeholder", Severity::Warning};
inline constexpr Code jsonAsSugar{"json-as-sugar", Severity::Warning};

// Molang
inline constexpr Code unknownNamespace{"unknown-namespace", Severity::Error};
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

// Ascent
inline constexpr Code unsupported{"unsupported", Severity::Error};
inline constexpr Code unknownRelation{"unknown-relation", Severity::Error};
inline constexpr Code conflictingDeclaration{"conflicting-declaration", Severity::Error};
inline constexpr Code unboundVariable{"unbound-variable", Severity::Error};
inline constexpr Code reboundVariable{"rebound-variable", Severity::Error};
inline constexpr Code misplacedWildcard{"misplaced-wildcard", Severity::Error};
inline constexpr Code unmarkedPattern{"unmarked-pattern", Severity::Error};
inline constexpr Code unknownMethod{"unknown-method", Severity::Error};
inline constexpr Code unknownAggregator{"unknown-aggregator", Severity::Error};
inline constexpr Code wrongType{"wrong-type", Severity::Error};
inline constexpr Code outOfRange{"out-of-range", Severity::Error};
inline constexpr Code unstratified{"unstratified", Severity::Error};
inline constexpr Code unknownStorage{"unknown-storage", Severity::Note};
inline constexpr Code badTuple{"bad-tuple", Severity::Error};
inline constexpr Code neverFires{"never-fires", Severity::Warning};
inline constexpr Code usedOnce{"used-once", Severity::Warning};
inline constexpr Code notEvaluated{"not-evaluated", Severity::Note};
inline constexpr Code noFacts{"no-facts", Severity::Note};
inline constexpr Code unusedFacts{"unused-facts", Severity::Note};
inline constexpr Code abandonedEntry{"abandoned-entry", Severity::Warning};

// Host files
inline constexpr Code badYaml{"bad-yaml", Severity::Error};
inline constexpr Code unmigrated{"unmigrated", Severity::Error};

inline constexpr Code badJson{"bad-json", Severity::Error};

// Bedrock's packs
inline constexpr Code missingReturn{"missing-return", Severity::Warning};
inline constexpr Code undeclaredName{"undeclared-name", Severity::Warning};
inline constexpr Code unknownState{"unknown-state", Severity::Warning};
inline constexpr Code unknownId{"unknown-id", Severity::Warning};
inline constexpr Code neverSet{"never-set", Severity::Warning};

// erdblick's style sheets
inline constexpr Code badValue{"bad-value", Severity::Error};
inline constexpr Code missingKey{"missing-key", Severity::Error};
inline constexpr Code conflictingKeys{"conflicting-keys", Severity::Error};
inline constexpr Code outdatedKey{"outdated-key", Severity::Error};
inline constexpr Code unknownKey{"unknown-key", Severity::Warning};
inline constexpr Code doubtfulValue{"doubtful-value", Severity::Warning};
inline constexpr Code noGeometry{"no-geometry", Severity::Warning};
inline constexpr Code unreachedBranch{"unreached-branch", Severity::Warning};
inline constexpr Code noFeatures{"no-features", Severity::Note};
inline constexpr Code noCounterpart{"no-counterpart", Severity::Note};
inline constexpr Code drawsNothing{"draws-nothing", Severity::Hint};
inline constexpr Code oldVersion{"old-version", Severity::Hint};

} // namespace codes
} // namespace assay
