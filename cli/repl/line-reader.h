#pragma once

#include "engine/language/features.h"

#include <filesystem>
#include <functional>

namespace assay::cli {

/// Where a REPL's lines come from.
class LineReader {
public:
    virtual ~LineReader() = default;

    /// In UTF-8, without its line break. Nothing at the end of the input.
    virtual auto read(const std::string& prompt) -> std::optional<std::string> = 0;
};

using Completer = std::function<Completions(std::string_view line, Offset cursor)>;

/// Ctrl+C gives an empty line. With libedit it has Tab, and a history that is kept under `historyName`; without, only
/// the terminal's own editing. There is one at a time.
[[nodiscard]] auto terminalLineReader(std::string_view historyName, Completer completer) -> std::unique_ptr<LineReader>;

/// For a pipe or file. It shows no prompt.
[[nodiscard]] auto plainLineReader() -> std::unique_ptr<LineReader>;

} // namespace assay::cli
