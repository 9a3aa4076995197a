#pragma once

#include "engine/text/limits.h"
#include "engine/text/read-error.h"

#include <tl/expected.hpp>

#include <filesystem>
#include <string>
#include <string_view>

namespace assay {

inline constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

enum class Encoding { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252 };

/// How a file stores its text.
struct TextForm {
    Encoding encoding = Encoding::Utf8;
    bool byteOrderMark = false;
    bool gzipped = false;
};

struct DecodedText {
    std::string text;
    TextForm form;
    ReadWarnings warnings;

    /// Why `encodeText` would not give the file's bytes back. Null if it would.
    [[nodiscard]] auto loss() const -> const ReadWarning*;
};

/// What to tell the user about a text that turned out as Windows-1252, which is only ever a guess.
inline constexpr std::string_view guessedEncodingWarning = "is not valid UTF-8 and was read as Windows-1252";

inline constexpr std::string_view zeroByteError = "is binary, not text: it holds a zero byte";

/// A file's bytes as UTF-8 without a byte-order mark. The error continues a sentence about the file.
/// A gzip file may unpack to at most `maxBytes`.
[[nodiscard]] auto decodeText(std::string bytes, std::size_t maxBytes = limits::sampleBytes)
    -> tl::expected<DecodedText, std::string>;

/// The same for bytes that are no gzip file. With `isKnownUtf8`, they are part of a file that is not Windows-1252.
[[nodiscard]] auto decodeUnpacked(std::string bytes, bool isKnownUtf8 = false)
    -> tl::expected<DecodedText, std::string>;

/// Reads a regular file, and decodes it.
[[nodiscard]] auto readText(const std::filesystem::path& path, std::size_t maxBytes)
    -> tl::expected<DecodedText, std::string>;

/// The reverse of `decodeText`. Windows-1252 takes only the characters that it can decode to.
[[nodiscard]] auto encodeText(std::string_view text, TextForm form) -> std::string;

/// Whether `decodeUnpacked` takes it for that.
[[nodiscard]] auto startsAsUtf16(std::string_view bytes) -> bool;

} // namespace assay
