#pragma once

#include "engine/language/features.h"
#include "engine/language/samples.h"
#include "engine/text/line-index.h"

#include <filesystem>
#include <span>

// Directives are comments such as `// @sample roads.json`, in each language's own comment syntax.
namespace assay {

struct Directive {
    /// Without the `@`.
    std::string_view name;
    /// With the `@`.
    Span nameSpan;
    /// The rest of the line, trimmed.
    Span argument;
};

struct DirectiveInfo {
    std::string_view name;
    std::string_view argument;
    std::string_view help;
    /// Whether an argument looks meant for this directive.
    bool (*fits)(std::string_view argument);
};

inline constexpr DirectiveInfo sampleDirective{
    "sample", "PATH", "The data to run on, relative to this file. Consecutive lines give several samples.",
    [](std::string_view path) {
        return hasSampleExtension(path);
    }};

inline constexpr DirectiveInfo schemaDirective{
    "schema", "PATH", "What the data may hold, relative to this file: a JSON Schema, or mapget's reply to `/sources`.",
    sampleDirective.fits};

/// `commentBody` is a comment's text after its marker.
[[nodiscard]] auto parseDirective(std::string_view text, Span commentBody) -> std::optional<Directive>;

/// A warning if the unknown `directive` is close to a known one, in name and argument. Any other `@word` is just a
/// comment.
[[nodiscard]] auto misspelledDirective(std::string_view text, const Directive& directive,
                                       std::span<const DirectiveInfo> known) -> std::optional<Diagnostic>;

/// For a `@sample` or `@schema` with no argument.
[[nodiscard]] auto missingPath(const Directive& directive) -> Diagnostic;

/// Completes the path in `argument`, which starts at `folder`, with folders and samples.
[[nodiscard]] auto completeSamplePath(std::string_view text, Span argument, Offset cursor,
                                      const std::filesystem::path& folder) -> Completions;

/// Completes the name of a directive, or the path after `@sample` or `@schema`.
[[nodiscard]] auto completeDirective(std::string_view text, const Directive& directive, Offset cursor,
                                     std::span<const DirectiveInfo> known, const std::filesystem::path& folder)
    -> Completions;

/// Help on the name of a directive, or a look at the file after `@sample`.
[[nodiscard]] auto hoverOnDirective(std::string_view text, const Directive& directive, Offset cursor,
                                    std::span<const DirectiveInfo> known, const Samples& samples)
    -> std::optional<Hover>;

} // namespace assay
