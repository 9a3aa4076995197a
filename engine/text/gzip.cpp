#include "engine/text/gzip.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

namespace assay {
namespace {

/// The largest window, in gzip's wrapping instead of zlib's own.
constexpr int gzipWindowBits = MAX_WBITS + 16;
constexpr std::size_t gzipMagicSize = 2;
constexpr std::size_t gzipPiece = std::size_t{1} << 18U;

/// Runs `step` on a piece of `input`, with `room` more bytes of `output`. Returns its status and how much it took.
template <class Step>
auto pump(z_stream& stream, std::string_view input, std::string& output, std::size_t room, const Step& step)
    -> std::pair<int, std::size_t>
{
    input = input.substr(0, gzipPiece);
    output.resize(output.size() + room);
    stream.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream.avail_in = static_cast<uInt>(input.size());
    stream.next_out = reinterpret_cast<Bytef*>(output.data() + output.size() - room);
    stream.avail_out = static_cast<uInt>(room);
    const int status = step();
    output.resize(output.size() - stream.avail_out);
    return {status, input.size() - stream.avail_in};
}

/// The last four bytes hold the size, unless the file is cut short or joined from several.
auto likelyUnpackedSize(std::string_view packed) -> std::size_t
{
    constexpr std::size_t bestUsualRatio = 64;
    std::size_t size = 0;
    for (std::size_t fromEnd = 1; fromEnd <= 4 && fromEnd <= packed.size(); ++fromEnd) {
        size = size << 8U | static_cast<unsigned char>(packed[packed.size() - fromEnd]);
    }
    return std::min(size, packed.size() * bestUsualRatio);
}

} // namespace

GzipReader::GzipReader() : stream_(std::make_unique<z_stream>())
{
    if (inflateInit2(stream_.get(), gzipWindowBits) != Z_OK) {
        throw std::bad_alloc();
    }
}

GzipReader::~GzipReader()
{
    inflateEnd(stream_.get());
}

void GzipReader::feed(std::string packed)
{
    packed_ = std::move(packed);
    taken_ = isPastEnd_ ? packed_.size() : 0;
    skipPadding();
}

/// Archivers fill the last block with zeros.
void GzipReader::skipPadding()
{
    if (isBetweenMembers_) {
        taken_ = std::min(packed_.find_first_not_of('\0', taken_), packed_.size());
    }
}

auto GzipReader::readInto(std::string& buffer, std::size_t count) -> tl::expected<std::size_t, std::string>
{
    const std::size_t begin = buffer.size();
    while (!isHungry() && buffer.size() - begin < count) {
        const std::size_t room = std::min(count - (buffer.size() - begin), gzipPiece);
        const auto [status, taken] = pump(*stream_, std::string_view(packed_).substr(taken_), buffer, room,
                                          [&] { return inflate(stream_.get(), Z_NO_FLUSH); });
        if (status == Z_MEM_ERROR) {
            throw std::bad_alloc();
        }
        if (status == Z_DATA_ERROR && hasWholeMember_ && stream_->total_in <= gzipMagicSize) {
            isPastEnd_ = true;
            mayHoldOutput_ = false;
            taken_ = packed_.size();
            break;
        }
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
            return tl::unexpected(std::string("is a damaged gzip file: ") +
                                  (stream_->msg != nullptr ? stream_->msg : "it cannot be unpacked"));
        }
        taken_ += taken;
        isBetweenMembers_ = status == Z_STREAM_END;
        mayHoldOutput_ = !isBetweenMembers_ && stream_->avail_out == 0;
        if (isBetweenMembers_) {
            hasWholeMember_ = true;
            inflateReset(stream_.get());
            skipPadding();
        }
    }
    return buffer.size() - begin;
}

auto GzipReader::finish() const -> tl::expected<ReadWarnings, std::string>
{
    if (isBetweenMembers_ && !isPastEnd_) {
        return ReadWarnings();
    }
    if (isPastEnd_ || (hasWholeMember_ && stream_->total_in < gzipMagicSize)) {
        return ReadWarnings{{codes::trailingBytes, {"has bytes after the end of its gzip data, which were ignored"}}};
    }
    return tl::unexpected<std::string>("is a gzip file that is cut short");
}

auto gunzip(std::string packed, std::size_t maxBytes, const std::stop_token& stop)
    -> tl::expected<Unpacked, std::string>
{
    std::string bytes;
    bytes.reserve(std::min(likelyUnpackedSize(packed), maxBytes) + 2 * gzipPiece);
    GzipReader reader;
    reader.feed(std::move(packed));
    while (!reader.isHungry()) {
        if (const auto count = reader.readInto(bytes, gzipPiece); !count) {
            return tl::unexpected(count.error());
        }
        if (bytes.size() > maxBytes) {
            return tl::unexpected("unpacks to more than the limit of " + byteSize(maxBytes));
        }
        if (stop.stop_requested()) {
            return tl::unexpected<std::string>("was not read to its end");
        }
    }
    return reader.finish().map([&](ReadWarnings warnings) { return Unpacked{std::move(bytes), std::move(warnings)}; });
}

auto gzip(std::string_view bytes) -> std::string
{
    constexpr int defaultMemoryLevel = 8;
    z_stream stream{};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzipWindowBits, defaultMemoryLevel,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, deflateEnd);
    std::string packed;
    while (true) {
        const int flush = bytes.size() <= gzipPiece ? Z_FINISH : Z_NO_FLUSH;
        const auto [status, taken] = pump(stream, bytes, packed, gzipPiece, [&] { return deflate(&stream, flush); });
        if (status == Z_STREAM_END) {
            return packed;
        }
        bytes.remove_prefix(taken);
    }
}

auto withoutGzipSuffix(std::string_view name) -> std::string_view
{
    const std::size_t dot = name.rfind('.');
    return dot != std::string_view::npos && ascii::equalIgnoringCase(name.substr(dot), ".gz") ? name.substr(0, dot)
                                                                                              : name;
}

} // namespace assay
