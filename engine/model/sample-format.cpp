#include "engine/model/sample-format.h"

#include "engine/model/json-repair.h"
#include "engine/model/json-scanner.h"
#include "engine/model/table/layout.h"
#include "engine/text/ascii.h"
#include "engine/text/gzip.h"

namespace assay {
namespace {

constexpr std::size_t bytesToGuessFrom = std::size_t{1} << 16U;

auto startsAsYaml(std::string_view text) -> bool
{
    std::string_view line;
    for (Offset start = 0; start < text.size() && (line.empty() || line.starts_with('#'));
         start = startOfNextLine(text, start)) {
        line = ascii::trimmed(Span{start, endOfLine(text, start)}.in(text));
    }
    const std::size_t colon = line.ends_with(':') ? std::min(line.find(": "), line.size() - 1) : line.find(": ");
    const bool hasKey = colon != std::string_view::npos && line.find_first_of(",;\t") > colon;
    return hasKey || line == "-" || line.starts_with("- ") || line.starts_with("---") || line.starts_with("%YAML");
}

} // namespace

auto sampleExtensionOf(const std::filesystem::path& path) -> const SampleExtension*
{
    const std::filesystem::path unpacked = withoutGzipSuffix(path.filename().string());
    const std::string extension = ascii::lower(unpacked.extension().string());
    const auto* found = std::ranges::find(sampleExtensions, extension, &SampleExtension::text);
    return found != sampleExtensions.end() ? found : nullptr;
}

auto statedFormat(const std::filesystem::path& path, const ReadOptions& options) -> std::optional<SampleFormat>
{
    if (options.format || path.empty()) {
        return options.format.value_or(SampleFormat::Json);
    }
    const SampleExtension* extension = sampleExtensionOf(path);
    if (extension != nullptr) {
        return extension->format;
    }
    // The line that a guess would go by may be a bad one.
    return options.skipsBadLines ? std::optional(SampleFormat::Json) : std::nullopt;
}

auto startsAsJson(std::string_view bytes) -> bool
{
    using Kind = JsonScanner::Kind;
    bytes = bytes.substr(0, bytesToGuessFrom);
    JsonScanner scanner(bytes);
    JsonScanner::Token token = scanner.next();
    const Offset lineEnd = endOfLine(bytes, token.span.begin);
    const auto isScalar = [&] {
        return token.kind == Kind::String || (token.kind == Kind::Word && isJsonWord(token.span.in(bytes)));
    };
    while (token.span.begin < lineEnd && isScalar()) {
        token = scanner.next();
    }
    const bool isForeign = token.kind == Kind::Word || token.kind == Kind::Comma || token.kind == Kind::Colon;
    return token.span.begin >= lineEnd || !isForeign;
}

auto guessFormat(std::string_view bytes) -> SampleFormat
{
    const auto start = decodeUnpacked(std::string(bytes.substr(0, bytesToGuessFrom)));
    if (!start || startsAsJson(start->text)) {
        return SampleFormat::Json;
    }
    if (startsAsYaml(start->text)) {
        return SampleFormat::Yaml;
    }
    const table::Layout layout = table::findLayout(start->text, ',');
    if (layout.fittingRows == 0) {
        return SampleFormat::Json;
    }
    return layout.separator == '\t' ? SampleFormat::Tsv : SampleFormat::Csv;
}

} // namespace assay
