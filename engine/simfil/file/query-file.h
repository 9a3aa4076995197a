#pragma once

#include "engine/language/language.h"
#include "engine/simfil/file/lazy-tree.h"
#include "engine/simfil/file/settings.h"

namespace assay::simfil {

/// A query, and the directives that it runs under.
struct Entry {
    LazyTree tree;
    SettingsPtr settings;
    /// From the start of its first line to the end of its last.
    Span lines;
    /// The comment lines straight above it, without directives.
    std::optional<Span> comment;

    /// Named by its comment, else by its text.
    [[nodiscard]] auto section() const -> Section;
};

/// A `.simfil` file, split into its queries.
struct QueryFile {
    std::shared_ptr<const std::string> source;
    std::vector<Entry> queries;
    /// The arguments of `@roots`, each with the settings to evaluate it under.
    std::vector<Entry> rootsQueries;
    /// Known and unknown ones.
    std::vector<Directive> directives;
    /// Lines that hold only a comment, from its `//`.
    std::vector<Span> commentLines;
    std::vector<SampleReference> sampleReferences;
    std::vector<SampleReference> schemaReferences;
    /// About directives and size. Syntax errors are in each query's tree.
    std::vector<Diagnostic> diagnostics;
    /// From an offset on, a new query would run under these. The first starts at zero.
    std::vector<std::pair<Offset, SettingsPtr>> settingsChanges;

    [[nodiscard]] auto settingsAt(Offset offset) const -> const SettingsPtr&;

    /// The query or `@roots` argument whose lines touch `cursor`, or null.
    [[nodiscard]] auto entryAt(Offset cursor) const -> const Entry*;

    /// The directive on the line of `cursor`, or null.
    [[nodiscard]] auto directiveAt(Offset cursor) const -> const Directive*;
};

/// Whether a line that holds more than a comment starts a query, rather than continuing the one above.
[[nodiscard]] auto startsQuery(std::string_view line) -> bool;

[[nodiscard]] auto parseQueryFile(Source source, EnvironmentPtr environment, const Overrides& overrides = {})
    -> QueryFile;

} // namespace assay::simfil
