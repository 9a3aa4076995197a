#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Text and numbers as messages show them.
namespace assay {

/// Whether showing `code` could move the cursor, start an escape sequence or reorder the text around it.
[[nodiscard]] auto isControl(char32_t code) -> bool;

/// `text` as valid UTF-8 on one line, with control characters spelled out.
[[nodiscard]] auto printable(std::string_view text) -> std::string;

/// `text`, cut to about `bytes` with an ellipsis.
[[nodiscard]] auto abbreviated(std::string_view text, std::size_t bytes) -> std::string;

/// `text` with each run of white space as one space.
[[nodiscard]] auto oneLine(std::string_view text) -> std::string;

/// The start of a piece of a program, on one line of about 80 bytes.
[[nodiscard]] auto excerpt(std::string_view code) -> std::string;

/// A piece of a program or of data inside a message: printable, of bounded length, between backticks.
[[nodiscard]] auto ticked(std::string_view text) -> std::string;

/// More backticks than `code` has in a row, so that it cannot close them.
[[nodiscard]] auto fenceFor(std::string_view code, std::size_t shortest) -> std::string;

/// "1,234"
[[nodiscard]] auto grouped(std::uint64_t number) -> std::string;

/// "1 value", "1,234 values"
[[nodiscard]] auto counted(std::uint64_t number, std::string_view noun) -> std::string;

/// "80%". Only none is "0%" and only all is "100%".
[[nodiscard]] auto percentage(std::uint64_t part, std::uint64_t whole) -> std::string;

/// "42 MB", in powers of 1,024.
[[nodiscard]] auto byteSize(std::uint64_t bytes) -> std::string;

/// "0.4 ms", "12 ms", "1.3 s"
[[nodiscard]] auto duration(std::chrono::duration<double> time) -> std::string;

[[nodiscard]] auto joined(const std::vector<std::string>& items, std::string_view separator) -> std::string;

/// "a, b or c", for the conjunction "or".
[[nodiscard]] auto listed(std::vector<std::string> items, std::string_view conjunction) -> std::string;

} // namespace assay
