#pragma once

#include "engine/text/span.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

/// The codes that all languages share.
namespace codes {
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
inline constexpr Code repeatedKey{"repeated-key", Severity::Warning};
inline constexpr Code irregularTable{"irregular-table", Severity::Warning};
inline constexpr Code guessedFormat{"guessed-format", Severity::Note};
inline constexpr Code readAsWritten{"read-as-written", Severity::Note};
} // namespace codes

struct Edit {
    Span span;
    std::string text;

    auto operator==(const Edit&) const -> bool = default;
};

/// Edits that mend a diagnostic. They are in source order and do not overlap.
struct Fix {
    std::string title;
    std::vector<Edit> edits;

    [[nodiscard]] static auto insert(Offset offset, std::string text) -> Fix;
    [[nodiscard]] static auto replace(Span span, std::string text) -> Fix;
    [[nodiscard]] static auto remove(Span span, std::string_view removedText) -> Fix;
    [[nodiscard]] static auto parenthesize(Span span, std::string title) -> Fix;
};

/// Another place in the same text that has a part in a diagnostic.
struct Related {
    Span span;
    std::string message;
};

struct Diagnostic {
    Code code;
    Span span;
    std::string message;
    std::vector<Fix> fixes;
    std::vector<Related> related;
};

/// If there is a `meant` spelling, asks "did you mean" and offers to write it at `place`.
[[nodiscard]] auto suggesting(Diagnostic diagnostic, const std::optional<std::string>& meant, Span place) -> Diagnostic;

/// `edits` are in source order and do not overlap.
[[nodiscard]] auto applyEdits(std::string_view text, const std::vector<Edit>& edits) -> std::string;

void append(std::vector<Diagnostic>& target, std::vector<Diagnostic> more);
void sortByPosition(std::vector<Diagnostic>& diagnostics);
[[nodiscard]] auto hasErrors(const std::vector<Diagnostic>& diagnostics) -> bool;

} // namespace assay
