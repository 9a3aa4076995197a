#pragma once

#include "engine/text/codes.h"
#include "engine/text/span.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace assay {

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
