#pragma once

#include "engine/text/diagnostic.h"
#include "engine/text/line-index.h"

#include <memory>

namespace assay::cli {

/// Prints what `assay check` finds, in one format.
class Report {
public:
    virtual ~Report() = default;

    virtual void add(const std::string& fileName, const LineIndex& lines, const Diagnostic& diagnostic) = 0;
    virtual void finish() {}
};

/// As a compiler prints them, to standard error. The others go to standard output.
[[nodiscard]] auto textReport() -> std::unique_ptr<Report>;

/// One array for all files.
[[nodiscard]] auto jsonReport() -> std::unique_ptr<Report>;

/// The workflow commands of GitHub Actions.
[[nodiscard]] auto gitHubReport() -> std::unique_ptr<Report>;

/// SARIF 2.1.0.
[[nodiscard]] auto sarifReport() -> std::unique_ptr<Report>;

} // namespace assay::cli
