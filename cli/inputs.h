#pragma once

#include "cli/commands.h"
#include "engine/host/document.h"

// Reading the programs that a command line names.
namespace assay::cli {

/// `-` is standard input, and pipes are fine.
[[nodiscard]] auto readBytes(const std::string& path, std::size_t maxBytes) -> tl::expected<std::string, std::string>;

/// Complains if it returns nothing.
[[nodiscard]] auto readProgram(const std::string& path) -> std::optional<DecodedText>;

/// What messages call the file at `path`.
[[nodiscard]] auto displayName(const std::string& path) -> std::string;

/// Complains if it returns null.
[[nodiscard]] auto hostNamed(const std::string& name, const Hosts& hosts) -> const Host*;

/// By the file's name, else by its text. Null if neither tells.
[[nodiscard]] auto hostOf(const std::string& file, std::string_view text, const Hosts& hosts) -> const Host*;

/// For a file of which neither `--lang` nor `hostOf` tells the language: which one it is read as, and how to choose.
[[nodiscard]] auto languageGuess(const std::string& file, const Hosts& hosts) -> std::string;

/// "simfil, computo or molang"
[[nodiscard]] auto languageNames(const Hosts& hosts) -> std::string;

/// Complains of a flag that belongs to another language.
[[nodiscard]] auto takesFlags(const Host& host, const ProgramOptions& options) -> bool;

/// With those of `flags` that are the host's own. Complains if it returns null.
[[nodiscard]] auto parseProgram(Source source, const Host& host, FlagValues flags) -> DocumentPtr;

/// Of the program at `path`, on standard error. False if one is an error.
auto printProblems(const std::string& path, const Program& program, const std::vector<Diagnostic>& problems) -> bool;

} // namespace assay::cli
