#include "engine/text/encoding.h"

#include "engine/text/file.h"
#include "engine/text/format.h"
#include "engine/text/gzip.h"
#include "engine/text/utf8.h"

#include <optional>

namespace assay {
namespace {

using namespace std::string_view_literals;

constexpr char32_t byteOrderMark = 0xFEFF;

/// The bytes 0x80 to 0x9F. All others have their Latin-1 meaning.
constexpr std::u32string_view windows1252Block = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

auto detectUtf16(std::string_view bytes) -> std::optional<TextForm>
{
    if (bytes.starts_with("\xFF\xFE")) {
        return TextForm{.encoding = Encoding::Utf16LittleEndian, .byteOrderMark = true};
    }
    if (bytes.starts_with("\xFE\xFF")) {
        return TextForm{.encoding = Encoding::Utf16BigEndian, .byteOrderMark = true};
    }
    // Programs and JSON start with an ASCII character, so one of the first two bytes is zero.
    if (bytes.size() >= 2 && bytes.size() % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return TextForm{.encoding = bytes[0] == 0 ? Encoding::Utf16BigEndian : Encoding::Utf16LittleEndian};
    }
    return std::nullopt;
}

/// At the end of what is decoded so far.
void warnOnce(DecodedText& decoded, Code code, std::string_view message)
{
    if (decoded.warnings.empty()) {
        decoded.warnings.push_back({code, ReadError::at(decoded.text, decoded.text.size(), std::string(message))});
    }
}

auto decodeUtf16(std::string_view bytes, TextForm form) -> tl::expected<DecodedText, std::string>
{
    if (bytes.size() % 2 != 0) {
        return tl::unexpected<std::string>("is UTF-16 but ends in the middle of a character");
    }
    const std::size_t high = form.encoding == Encoding::Utf16BigEndian ? 0 : 1;
    const auto unitAt = [&](Offset offset) -> char32_t {
        return static_cast<unsigned char>(bytes[offset + high]) * 256U +
               static_cast<unsigned char>(bytes[offset + 1 - high]);
    };
    DecodedText decoded{.form = form};
    for (Offset offset = form.byteOrderMark ? 2 : 0; offset < bytes.size(); offset += 2) {
        char32_t code = unitAt(offset);
        const char32_t next = offset + 2 < bytes.size() ? unitAt(offset + 2) : 0;
        if (code >= 0xD800 && code < 0xDC00 && next >= 0xDC00 && next <= 0xDFFF) {
            code = 0x10000 + ((code - 0xD800) << 10U) + (next - 0xDC00);
            offset += 2;
        } else if (code >= 0xD800 && code <= 0xDFFF) {
            warnOnce(decoded, codes::replacedCharacter, "half of a surrogate pair was read as U+FFFD");
            code = utf8::replacement;
        }
        utf8::append(decoded.text, code);
    }
    return decoded;
}

auto decodeWindows1252(std::string_view bytes) -> DecodedText
{
    DecodedText decoded{.form = {.encoding = Encoding::Windows1252}};
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= 0x80 && decoded.warnings.empty()) {
            warnOnce(decoded, codes::guessedEncoding, format("this file {}", guessedEncodingWarning));
        }
        utf8::append(decoded.text, byte >= 0x80 && byte < 0xA0 ? windows1252Block[byte - 0x80U] : byte);
    }
    return decoded;
}

auto replaceStrayBytes(std::string_view bytes) -> DecodedText
{
    DecodedText decoded;
    decoded.text.reserve(bytes.size());
    for (Offset offset = 0; offset < bytes.size();) {
        const utf8::Character character = utf8::decode(bytes, offset);
        if (!character.valid && decoded.warnings.empty()) {
            warnOnce(decoded, codes::replacedCharacter,
                     format("the byte 0x{:02X} is not valid UTF-8; it and any others like it were read as U+FFFD",
                            static_cast<unsigned char>(bytes[offset])));
        }
        utf8::append(decoded.text, character.code);
        offset += character.size;
    }
    return decoded;
}

auto decodeSingleBytes(std::string bytes, bool isKnownUtf8) -> DecodedText
{
    const bool marked = bytes.starts_with(utf8Mark);
    bytes.erase(0, marked ? utf8Mark.size() : 0);
    DecodedText decoded;
    if (utf8::isValid(bytes)) {
        decoded.text = std::move(bytes);
    } else if (isKnownUtf8 || utf8::evidenceIn(bytes) == utf8::Evidence::ValidSequence) {
        decoded = replaceStrayBytes(bytes);
    } else {
        decoded = decodeWindows1252(bytes);
    }
    decoded.form.byteOrderMark = marked;
    return decoded;
}

void appendUtf16(std::string& bytes, char32_t code, Encoding encoding)
{
    if (code >= 0x10000) {
        appendUtf16(bytes, 0xD800 + ((code - 0x10000) >> 10U), encoding);
        appendUtf16(bytes, 0xDC00 + (code & 0x3FFU), encoding);
        return;
    }
    const bool bigEndian = encoding == Encoding::Utf16BigEndian;
    bytes += static_cast<char>(bigEndian ? code >> 8U : code);
    bytes += static_cast<char>(bigEndian ? code : code >> 8U);
}

void appendEncoded(std::string& bytes, char32_t code, Encoding encoding)
{
    if (encoding == Encoding::Utf8) {
        utf8::append(bytes, code);
    } else if (encoding == Encoding::Windows1252) {
        const std::size_t inBlock = windows1252Block.find(code);
        bytes += static_cast<char>(inBlock == std::u32string_view::npos ? code : 0x80 + inBlock);
    } else {
        appendUtf16(bytes, code, encoding);
    }
}

} // namespace

auto DecodedText::loss() const -> const ReadWarning*
{
    const auto found = std::ranges::find_if(
        warnings, [](const ReadWarning& warning) { return warning.code != codes::guessedEncoding; });
    return found != warnings.end() ? &*found : nullptr;
}

auto startsAsUtf16(std::string_view bytes) -> bool
{
    return detectUtf16(bytes).has_value();
}

auto decodeUnpacked(std::string bytes, bool isKnownUtf8) -> tl::expected<DecodedText, std::string>
{
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return tl::unexpected<std::string>("is UTF-32; save it as UTF-8");
    }
    const std::optional<TextForm> utf16 = detectUtf16(bytes);
    auto decoded = utf16 ? decodeUtf16(bytes, *utf16) : decodeSingleBytes(std::move(bytes), isKnownUtf8);
    if (decoded && decoded->text.find('\0') != std::string::npos) {
        return tl::unexpected(std::string(zeroByteError));
    }
    return decoded;
}

auto decodeText(std::string bytes, std::size_t maxBytes) -> tl::expected<DecodedText, std::string>
{
    if (!isGzip(bytes)) {
        return decodeUnpacked(std::move(bytes));
    }
    auto unpacked = gunzip(std::move(bytes), maxBytes);
    if (!unpacked) {
        return tl::unexpected(unpacked.error());
    }
    auto decoded = decodeUnpacked(std::move(unpacked->bytes));
    if (decoded) {
        decoded->form.gzipped = true;
        std::ranges::move(unpacked->warnings, std::back_inserter(decoded->warnings));
    }
    return decoded;
}

auto readText(const std::filesystem::path& path, std::size_t maxBytes) -> tl::expected<DecodedText, std::string>
{
    return readFile(path, {.maxBytes = maxBytes}).and_then([&](std::string bytes) {
        return decodeText(std::move(bytes), maxBytes);
    });
}

auto encodeText(std::string_view text, TextForm form) -> std::string
{
    std::string bytes;
    if (form.byteOrderMark) {
        appendEncoded(bytes, byteOrderMark, form.encoding == Encoding::Windows1252 ? Encoding::Utf8 : form.encoding);
    }
    for (Offset offset = 0; offset < text.size();) {
        const utf8::Character character = utf8::decode(text, offset);
        appendEncoded(bytes, character.code, form.encoding);
        offset += character.size;
    }
    return form.gzipped ? gzip(bytes) : bytes;
}

} // namespace assay
