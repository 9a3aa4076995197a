#include "engine/model/readers.h"

#include "engine/model/pack.h"
#include "engine/model/sample-format.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/gzip.h"

namespace assay {
namespace {

void putFirst(ReadResult& data, const ReadWarnings& warnings)
{
    if (data) {
        data->warnings.insert(data->warnings.begin(), warnings.begin(), warnings.end());
    }
}

auto readInFormat(std::string bytes, const ReadOptions& options) -> ReadResult
{
    if (options.format == SampleFormat::Json) {
        return readJsonBytes(std::move(bytes), options);
    }
    const auto decoded = decodeUnpacked(std::move(bytes));
    if (!decoded) {
        return tl::unexpected(ReadError{.message = decoded.error()});
    }
    ReadResult data = readText(decoded->text, options, nullptr);
    if (data) {
        data->encoding = decoded->form.encoding;
    }
    putFirst(data, decoded->warnings);
    return data;
}

} // namespace

auto readText(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult
{
    try {
        return options.format == SampleFormat::Yaml ? readYaml(text, options, places)
                                                    : readTable(text, options, places);
    } catch (const ReadFailure& failure) {
        return tl::unexpected(failure.error);
    }
}

auto readData(const std::filesystem::path& path, std::string bytes, const ReadOptions& options) -> ReadResult
{
    ReadWarnings warnings;
    if (isGzip(bytes)) {
        auto unpacked = gunzip(std::move(bytes), limits::sampleBytes, options.stop);
        if (!unpacked) {
            return tl::unexpected(ReadError{.message = unpacked.error()});
        }
        bytes = std::move(unpacked->bytes);
        warnings = std::move(unpacked->warnings);
    }
    if (isPack(bytes)) {
        auto pool = readPack(std::move(bytes));
        if (!pool) {
            return tl::unexpected(ReadError{.message = pool.error()});
        }
        return JsonData{.pool = std::move(*pool), .warnings = std::move(warnings)};
    }
    const std::optional<SampleFormat> stated = statedFormat(path, options);
    const SampleFormat chosen = stated ? *stated : guessFormat(bytes);
    if (!stated && chosen != SampleFormat::Json) {
        const std::string name = ascii::upper(std::string(sampleFormatNames.at(static_cast<std::size_t>(chosen))));
        warnings.push_back({codes::guessedFormat, {format("is not JSON, and was read as {}", name)}});
    }
    const SampleExtension* extension = sampleExtensionOf(path);
    ReadOptions settled = options;
    settled.format = chosen;
    settled.mayBeEmpty = options.mayBeEmpty || (extension != nullptr && extension->holdsLines);
    ReadResult data = readInFormat(std::move(bytes), settled);
    putFirst(data, warnings);
    return data;
}

auto tooDeepToRead() -> std::string
{
    return format("the data is nested deeper than the limit of {}", grouped(limits::sampleDepth));
}

} // namespace assay
