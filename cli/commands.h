#pragma once

#include "engine/language/language.h"
#include "engine/text/limits.h"

// The subcommands, one file each.
namespace assay::cli {

enum class ExitStatus {
    Success = 0,
    ProgramFailed = 1, ///< The program is wrong, or fails on this data.
    BadInput = 2,      ///< Bad usage, or a file that cannot be read or written.
};

struct OutputStyle {
    std::optional<std::size_t> indent;
    /// A result that is a string goes without quotes and escapes.
    bool raw = false;
    bool skipsNull = false;
};

/// What `eval` and `repl` share.
struct RunOptions {
    std::optional<std::string> language;
    std::vector<std::string> samples;
    std::optional<SampleFormat> sampleFormat;
    FlagValues languageFlags;
    OutputStyle output;
    Allowance allowance{.memory = limits::evaluationBytes};
    std::size_t jobs = 1;
};

struct EvalOptions : RunOptions {
    /// Exactly one of these two is set.
    std::optional<std::string> file;
    std::optional<std::string> text;
    bool explains = false;
};

enum class ReportFormat { Text, Json, GitHub, Sarif };

struct CheckOptions {
    std::vector<std::string> files;
    std::optional<std::string> language;
    ReportFormat format = ReportFormat::Text;
    /// The mildest diagnostic that fails the check.
    Severity failOn = Severity::Warning;
    double timeoutSeconds = 2;
};

struct FormatOptions {
    std::vector<std::string> files;
    std::optional<std::string> language;
    bool checkOnly = false;
};

struct PackOptions {
    std::string sample;
    std::optional<SampleFormat> sampleFormat;
    std::string output;
};

auto eval(const EvalOptions& options, const Languages& languages) -> ExitStatus;
auto check(const CheckOptions& options, const Languages& languages) -> ExitStatus;
auto formatFiles(const FormatOptions& options, const Languages& languages) -> ExitStatus;
auto repl(const RunOptions& options, const Languages& languages) -> ExitStatus;
auto packSample(const PackOptions& options) -> ExitStatus;

} // namespace assay::cli
