#pragma once

#include "cli/commands.h"

// Reading the programs that a command line names.
namespace assay::cli {

/// `-` is standard input, and pipes are fine.
[[nodiscard]] auto readBytes(const std::string& path, std::size_t maxBytes) -> tl::expected<std::string, std::string>;

/// Complains if it returns nothing.
[[nodiscard]] auto readProgram(const std::string& path) -> std::optional<DecodedText>;

/// What messages call the file at `path`.
[[nodiscard]] auto displayName(const std::string& path) -> std::string;

/// By `--lang` if that was given, else by the file's name. Complains if it returns null.
[[nodiscard]] auto chooseLanguage(const std::optional<std::string>& name, std::string_view file,
                                  const Languages& languages) -> const Language*;

/// If neither `--lang` nor the name of a file tells its language: which one it is read as, and how to choose.
[[nodiscard]] auto languageGuess(const std::optional<std::string>& name, const std::string& file,
                                 const Languages& languages) -> std::optional<std::string>;

/// "simfil, computo or molang"
[[nodiscard]] auto languageNames(const Languages& languages) -> std::string;

/// Complains of a flag that belongs to another language.
[[nodiscard]] auto takesFlags(const Language& language, const ProgramOptions& options) -> bool;

/// With those of `flags` that are the language's own. Complains if it returns null.
[[nodiscard]] auto parseProgram(Source source, const Language& language, FlagValues flags) -> ProgramPtr;

/// Of the program at `path`, on standard error. False if one is an error.
auto printProblems(const std::string& path, const Program& program, const std::vector<Diagnostic>& problems) -> bool;

} // namespace assay::cli
