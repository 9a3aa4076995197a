#pragma once

#include "engine/host/hosts.h"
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

/// How programs are read.
struct ProgramOptions {
    std::optional<std::string> language;
    FlagValues languageFlags;
    std::optional<std::string> schema;
};

/// What `eval` and `repl` share.
struct RunOptions : ProgramOptions {
    std::vector<std::string> samples;
    std::optional<SampleFormat> sampleFormat;
    OutputStyle output;
    Allowance allowance{.memory = limits::evaluationBytes};
    std::size_t jobs = 1;
};

struct EvalOptions : RunOptions {
    /// Exactly one of these two is set.
    std::optional<std::string> file;
    std::optional<std::string> text;
    bool explains = false;
    bool skipsBadLines = false;
    /// To explain in place of the results.
    std::optional<std::string> question;
};

enum class ReportFormat { Text, Json, GitHub, Sarif };

struct CheckOptions : ProgramOptions {
    std::vector<std::string> files;
    ReportFormat format = ReportFormat::Text;
    /// The mildest diagnostic that fails the check.
    Severity failOn = Severity::Warning;
    double timeoutSeconds = 2;
};

/// What `fmt` and `migrate` share.
struct RewriteOptions : ProgramOptions {
    std::vector<std::string> files;
    bool checkOnly = false;
};

struct PackOptions {
    std::string sample;
    std::optional<SampleFormat> sampleFormat;
    std::string output;
};

auto eval(const EvalOptions& options, const Hosts& hosts) -> ExitStatus;
auto check(const CheckOptions& options, const Hosts& hosts) -> ExitStatus;
auto formatFiles(const RewriteOptions& options, const Hosts& hosts) -> ExitStatus;
auto migrateFiles(const RewriteOptions& options, const Hosts& hosts) -> ExitStatus;
auto repl(const RunOptions& options, const Hosts& hosts) -> ExitStatus;
auto packSample(const PackOptions& options) -> ExitStatus;

} // namespace assay::cli
