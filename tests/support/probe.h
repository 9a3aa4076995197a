#pragma once

#include "engine/host/document.h"
#include "tests/support/fixture.h"

namespace assay::test {

/// Asks an editor's questions about texts with marks, in one language and on one sample.
struct Probe {
    struct Opened : Marked {
        ProgramPtr program;
        Inputs inputs;
    };

    std::shared_ptr<const Language> language;
    /// Empty for no sample.
    std::string json;
    std::string (*fileNameOf)(std::string_view text) = nullptr;
    SchemaPtr schema;
    FlagValues flags;
    /// In place of `language`, for texts that are its files.
    HostPtr host;
    std::shared_ptr<const Project> project;

    [[nodiscard]] auto on(std::string_view otherJson) const -> Probe
    {
        return {language, std::string(otherJson), fileNameOf, schema, flags, host, project};
    }
    [[nodiscard]] auto open(std::string_view source) const -> Opened;

    /// The values as JSON, or the first error's code and message.
    [[nodiscard]] auto result(std::string_view source) const -> std::string;

    /// Without hints.
    [[nodiscard]] auto diagnostics(std::string_view source) const -> std::vector<Diagnostic>;

    /// It has one diagnostic, at its marked span. `fixed` is what its first fix gives, if it has one. Returns the
    /// message.
    // NOLINTNEXTLINE(modernize-use-nodiscard): most callers want only its checks
    auto checkOneMistake(std::string_view source, std::string_view code, const std::string& fixed = "") const
        -> std::string;

    [[nodiscard]] auto labelsAt(std::string_view source) const -> Strings;
    [[nodiscard]] auto afterAccepting(std::string_view source) const -> std::string;

    /// The text that it covers, a colon and its content. Empty if there is none.
    [[nodiscard]] auto hoverAt(std::string_view source) const -> std::string;

    /// The label, with the active parameter marked.
    [[nodiscard]] auto signatureAt(std::string_view source) const -> std::string;

    /// The text with each inlay hint in its place, between marks.
    [[nodiscard]] auto withHints(std::string_view source) const -> std::string;

    /// The text with the definition and the other uses marked.
    [[nodiscard]] auto withMatches(std::string_view source) const -> std::string;

    /// The new text, or why not.
    [[nodiscard]] auto renamed(std::string_view source, std::string_view name) const -> std::string;
    [[nodiscard]] auto formatted(std::string_view source) const -> std::string;

    /// All answers are sound at the end of each start of `source`, as if it were being typed.
    void checkWhileTyping(std::string_view source) const;

    /// Formatting is idempotent on each of the language's conformance cases and keeps its result, and the grammar reads
    /// it.
    void checkSyntaxOfCases() const;
};

/// A case whose samples stand in its line.
struct InlineCase {
    std::string source;
    /// Empty for no sample.
    std::string json;
    /// Nothing if an error is expected.
    std::optional<Value> expected;
    FlagValues flags;
};

/// Those of tests/conformance/LANGUAGE.jsonl.
auto inlineCases(const std::string& language) -> std::vector<InlineCase>;

/// Whether the language's tree-sitter grammar reads `text` with no error.
auto grammarAccepts(std::string_view language, const std::string& text) -> bool;

} // namespace assay::test
