#include "engine/model/json-reader.h"

#include "engine/model/bad-lines.h"
#include "engine/model/json-filler.h"
#include "engine/model/json-scanner.h"
#include "engine/model/pool-builder.h"
#include "engine/model/readers.h"
#include "engine/text/display.h"
#include "engine/text/limits.h"

namespace assay {
namespace {

auto readStrictJson(std::string& text, const ReadOptions& options) -> ReadResult
{
    if (text.size() > limits::sampleBytes) {
        return tl::unexpected(ReadError{.message = "is larger than the limit of " + byteSize(limits::sampleBytes)});
    }
    return fillPool(text, options).map_error([&](const std::optional<JsonFault>& fault) {
        if (fault) {
            return ReadError::at(text, fault->offset, fault->message);
        }
        return ReadError{std::string(options.stop.stop_requested() ? stoppedReading : "does not fit in memory")};
    });
}

} // namespace

auto readJsonBytes(std::string bytes, const ReadOptions& options) -> ReadResult
{
    if (auto data = readStrictJson(bytes, options); data || options.stop.stop_requested()) {
        return data;
    }
    if (options.skipsBadLines && !startsAsUtf16(bytes)) {
        // A crash can leave zeros in a log. Any other control character spoils only its line.
        std::ranges::replace(bytes, '\0', '\x1A');
    }
    auto decoded = decodeUnpacked(std::move(bytes), options.isKnownUtf8);
    if (!decoded) {
        return tl::unexpected(ReadError{.message = decoded.error()});
    }
    if (options.skipsBadLines) {
        blankBadLines(decoded->text, decoded->warnings);
    }
    ReadResult data = JsonData{.pool = PoolBuilder(options.strings).finishInDocumentOrder()};
    if ((!options.mayBeEmpty && !options.skipsBadLines) || !holdsNoJson(decoded->text)) {
        if (const auto fault = options.skipsBadLines ? std::nullopt : repairJson(decoded->text, decoded->warnings)) {
            return tl::unexpected(ReadError::at(decoded->text, fault->offset, fault->message));
        }
        data = readStrictJson(decoded->text, options);
    }
    if (data) {
        data->encoding = decoded->form.encoding;
        data->warnings.insert(data->warnings.begin(), decoded->warnings.begin(), decoded->warnings.end());
    }
    return data;
}

auto readJson(std::string bytes, const ReadOptions& options) -> tl::expected<JsonData, ReadError>
{
    ReadOptions asJson = options;
    asJson.format = SampleFormat::Json;
    ReadResult data = readData({}, std::move(bytes), asJson);
    const std::span<const Handle> members = data ? data->pool->members() : std::span<const Handle>();
    for (std::size_t position = 0; position < members.size(); ++position) {
        if (const Pool::WideInteger* wide = data->pool->wideIntegerAt(members[position])) {
            data->exactIntegers.push_back({position, std::string(wide->digits)});
        }
    }
    return data;
}

} // namespace assay
