#pragma once

#include "engine/model/sample.h"
#include "engine/text/diagnostic.h"

#include <map>
#include <vector>

namespace assay {

class Schema;

/// A `@sample` or `@schema` directive.
struct SampleReference {
    /// As written, so relative to the program's folder.
    std::string path;
    Span span;
};

/// The data that a host has loaded for a program. A null sample is one that failed or is still loading.
struct Samples {
    /// By the path as the directive writes it.
    std::map<std::string, SamplePtr, std::less<>> named;
    /// For whatever no directive covers.
    std::vector<SamplePtr> fallback;
    /// The fallback was asked for outright and wins over directives.
    bool ignoreDirectives = false;

    /// The samples for a part of a program under these directives. None unless all of them are there.
    [[nodiscard]] auto resolve(const std::vector<SampleReference>& references) const -> std::vector<SamplePtr>;
};

/// The schemas that a host has loaded for a program, likewise.
struct Schemas {
    std::map<std::string, std::shared_ptr<const Schema>, std::less<>> named;
    std::shared_ptr<const Schema> fallback;
    bool ignoreDirectives = false;

    /// The schema for a part of a program under this directive, or null.
    [[nodiscard]] auto resolve(const std::optional<SampleReference>& reference) const -> std::shared_ptr<const Schema>;

    auto operator==(const Schemas&) const -> bool = default;
};

/// What to say of a sample that could not be read, or else the first of its warnings. `sample` may be null.
[[nodiscard]] auto sampleProblem(const SampleReference& reference, const SamplePtr& sample,
                                 const std::optional<ReadError>& error) -> std::optional<Diagnostic>;

/// A warning about a sample, placed in the program that uses it.
[[nodiscard]] auto sampleWarning(const SampleReference& reference, const ReadWarning& warning) -> Diagnostic;

/// Where to look for the sample of a program that names none.
struct SampleSearch {
    /// Empty for a program that is no file.
    std::filesystem::path program;
    /// Absolute, or empty.
    std::filesystem::path configured;
    /// The search for `sample.json` goes up to here. Outside it, only the program's own folder is searched.
    std::filesystem::path workspaceRoot;
};

/// A sibling in JSON with the same stem, else the configured sample, else the nearest `sample.json`. Only then a
/// sibling or a `sample` in YAML or CSV, as those often lie beside a program for other reasons.
[[nodiscard]] auto findDefaultSample(const SampleSearch& search) -> std::optional<std::filesystem::path>;

[[nodiscard]] auto hasSampleExtension(const std::filesystem::path& path) -> bool;

/// Whether it is named as a sample with one value a line is.
[[nodiscard]] auto hasLinesExtension(const std::filesystem::path& path) -> bool;

/// Whether `path` is `folder` or lies below it, by their names alone.
[[nodiscard]] auto isWithin(const std::filesystem::path& path, const std::filesystem::path& folder) -> bool;

} // namespace assay
