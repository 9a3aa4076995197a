#include "engine/model/sample-stream.h"

#include "engine/model/json-scanner.h"
#include "engine/model/pack.h"
#include "engine/model/readers.h"
#include "engine/model/sample-format.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/gzip.h"
#include "engine/text/limits.h"
#include "engine/text/utf8.h"

namespace assay {
namespace {

using Kind = JsonScanner::Kind;

/// A file past the limit must show within this much that it is JSON Lines.
constexpr std::size_t longestFirstLine = std::size_t{16} << 20U;

/// How far the search for valid UTF-8 goes, and how long it waits for a silent writer.
constexpr std::size_t longestReadAhead = std::size_t{16} << 20U;
constexpr std::chrono::milliseconds readAheadPatience(1000);

auto tooLargeToRead() -> tl::unexpected<ReadError>
{
    return tl::unexpected(ReadError{"is larger than the limit of " + byteSize(limits::sampleBytes)});
}

/// Whether `line` is whole values, with no comma after them and no comment.
auto holdsWholeValues(std::string_view line) -> bool
{
    JsonScanner scanner(line);
    std::ptrdiff_t depth = 0;
    bool holdsAny = false;
    for (Kind kind{}; (kind = scanner.next().kind) != Kind::End; holdsAny = true) {
        depth += depthChange(kind);
        if (kind == Kind::Comment || kind == Kind::Unclosed || depth < 0 ||
            (depth == 0 && (kind == Kind::Comma || kind == Kind::Colon))) {
            return false;
        }
    }
    return holdsAny && depth == 0;
}

/// As `lastBoundary`, but slow and sure: inside a block comment, lines can look like anything.
auto lastBoundaryByScanning(std::string_view text) -> std::size_t
{
    JsonScanner scanner(text);
    std::size_t boundary = 0;
    std::ptrdiff_t depth = 0;
    bool holdsValue = false;
    for (JsonScanner::Token previous; previous.kind != Kind::Unclosed;) {
        const JsonScanner::Token token = scanner.next();
        const std::size_t lineFeed = Span{previous.span.end, token.span.begin}.in(text).rfind('\n');
        if (holdsValue && depth == 0 && lineFeed != std::string_view::npos) {
            boundary = previous.span.end + lineFeed + 1;
        }
        if (token.kind == Kind::End) {
            break;
        }
        holdsValue = holdsValue || token.kind != Kind::Comment;
        depth += depthChange(token.kind);
        previous = token;
    }
    return boundary;
}

/// The end of the last line that is sure to end a top-level value, or zero. Inside a container, a value never
/// follows another without a comma, so a line of whole values that follows the end of one is at the top level.
auto lastBoundary(std::string_view text) -> std::size_t
{
    constexpr int maxLinesTried = 16;
    std::size_t end = text.rfind('\n');
    for (int tried = 0; tried < maxLinesTried && end != std::string_view::npos && end > 0; ++tried) {
        const std::size_t lineBreak = text.rfind('\n', end - 1);
        const std::string_view before = ascii::trimmed(text.substr(0, lineBreak + 1));
        const std::string_view lineAbove = before.substr(before.rfind('\n') + 1);
        const bool followsValue = before.empty() || holdsWholeValues(lineAbove);
        if (followsValue && holdsWholeValues(Span{lineBreak + 1, end}.in(text))) {
            return text.find("/*") == std::string_view::npos ? end + 1 : lastBoundaryByScanning(text);
        }
        end = lineBreak;
    }
    return 0;
}

/// UTF-16, packs and the first byte of a gzip file cannot be cut at a line feed.
auto isBinary(std::string_view start) -> bool
{
    return isPack(start) || start.starts_with('\x1F') || start.starts_with('\xFE') || start.starts_with('\xFF') ||
           start.substr(0, 4).find('\0') != std::string_view::npos;
}

auto lineFeedsIn(std::string_view text) -> std::size_t
{
    // Counted in a byte, a block at a time, which compilers turn into vector instructions.
    constexpr std::size_t block = 240;
    std::size_t count = 0;
    for (std::size_t start = 0; start < text.size(); start += block) {
        std::uint8_t inBlock = 0;
        for (const char c : text.substr(start, block)) {
            inBlock = static_cast<std::uint8_t>(inBlock + (c == '\n' ? 1 : 0));
        }
        count += inBlock;
    }
    return count;
}

} // namespace

auto SampleChunk::parse() -> tl::expected<SamplePtr, ReadError>
{
    const auto shift = [&](ReadError& error) {
        if (error.place) {
            error.place->line += linesBefore;
        }
    };
    const std::size_t size = bytes.size();
    ReadResult data = readData(path, std::move(bytes), options);
    if (!data) {
        shift(data.error());
        return tl::unexpected(data.error());
    }
    for (ReadWarning& warning : data->warnings) {
        shift(warning.detail);
    }
    std::ranges::copy(warnings, std::back_inserter(data->warnings));
    return std::make_shared<const Sample>(path, std::move(*data), size);
}

SampleStream::SampleStream(std::filesystem::path path, std::unique_ptr<InputFile> file, std::size_t chunkBytes)
    : path_(std::move(path)), file_(std::move(file)), chunkBytes_(chunkBytes)
{
}

SampleStream::SampleStream(SampleStream&& other) noexcept = default;

SampleStream::~SampleStream() = default;

auto SampleStream::wouldWait() const -> bool
{
    return !ended_ && (!gzip_ || gzip_->isHungry()) && !file_->isReady();
}

auto SampleStream::fill(std::size_t count) -> tl::expected<std::size_t, std::string>
{
    if (!gzip_) {
        auto got = file_->readInto(buffer_, count);
        if (!got || hasGivenAny_ || !isGzip(buffer_)) {
            return got;
        }
        gzip_ = std::make_unique<GzipReader>();
        gzip_->feed(std::exchange(buffer_, {}));
    }
    while (true) {
        if (auto got = gzip_->readInto(buffer_, count); !got || *got > 0) {
            return got;
        }
        std::string packed;
        if (const auto got = file_->readInto(packed, chunkBytes_); !got || *got == 0) {
            return got.and_then([&](std::size_t) { return gzip_->finish(); }).map([&](ReadWarnings warnings) {
                warnings_ = std::move(warnings);
                return std::size_t{0};
            });
        }
        gzip_->feed(std::move(packed));
    }
}

auto SampleStream::canBeCut() const -> bool
{
    if (hasGivenAny_ || isBinary(buffer_)) {
        return hasGivenAny_;
    }
    const std::optional<SampleFormat> stated = statedFormat(path_, options_);
    return stated ? stated == SampleFormat::Json : startsAsJson(buffer_);
}

auto SampleStream::placeToCut() const -> std::size_t
{
    return options_.skipsBadLines ? buffer_.rfind('\n') + 1 : lastBoundary(buffer_);
}

auto SampleStream::settleEncoding() -> tl::expected<void, std::string>
{
    if (options_.isKnownUtf8) {
        return {};
    }
    const bool isMarked = !hasGivenAny_ && buffer_.starts_with(utf8Mark);
    utf8::Evidence evidence = utf8::evidenceIn(std::string_view(buffer_).substr(isMarked ? utf8Mark.size() : 0));
    if (evidence == utf8::Evidence::OnlyStrayBytes && !std::exchange(hasReadAhead_, true)) {
        while (evidence != utf8::Evidence::ValidSequence && !ended_ && buffer_.size() < longestReadAhead &&
               (!wouldWait() || file_->becomesReady(readAheadPatience))) {
            const Offset unseen = utf8::prefix(buffer_, buffer_.size() - 1).size();
            const auto count = fill(chunkBytes_);
            if (!count) {
                return tl::unexpected(count.error());
            }
            ended_ = *count == 0;
            evidence = utf8::evidenceIn(std::string_view(buffer_).substr(unseen));
        }
    }
    options_.isKnownUtf8 = evidence == utf8::Evidence::ValidSequence;
    return {};
}

auto SampleStream::take(std::size_t size) -> SampleChunk
{
    if (hasGivenAny_) {
        options_.format = SampleFormat::Json;
        options_.mayBeEmpty = true;
    }
    SampleChunk chunk{.path = path_,
                      .bytes = std::exchange(buffer_, buffer_.substr(size)),
                      .linesBefore = lines_,
                      .options = options_,
                      .warnings = std::exchange(warnings_, {})};
    chunk.bytes.resize(size);
    lines_ += ended_ ? 0 : lineFeedsIn(chunk.bytes);
    hasGivenAny_ = true;
    return chunk;
}

auto SampleStream::bytesToTryNext(std::size_t tried) const -> tl::expected<std::size_t, ReadError>
{
    if (!hasGivenAny_ && buffer_.starts_with(std::string(4, '\0')) && file_->sizeLeft() == 0) {
        return tl::unexpected(ReadError{std::string(zeroByteError)}); // A device could go on for ever.
    }
    const bool isPastLimit = !hasGivenAny_ && buffer_.size() + file_->sizeLeft() > limits::sampleBytes;
    if (isPastLimit && buffer_.size() > longestFirstLine) {
        return tooLargeToRead();
    }
    if (buffer_.size() < tried) {
        return tried;
    }
    // A file that starts with no line of its own is most likely one value, and is best read at once.
    return std::max(tried * 2, hasGivenAny_ || isPastLimit || holdsNoJson(buffer_) ? 0 : file_->sizeLeft());
}

auto SampleStream::next() -> tl::expected<std::optional<SampleChunk>, ReadError>
{
    for (std::size_t wanted = chunkBytes_; !ended_;) {
        const auto count = fill(wanted);
        if (!count || buffer_.size() > limits::sampleBytes) {
            return count ? tooLargeToRead() : tl::unexpected(ReadError{count.error()});
        }
        ended_ = *count == 0;
        if (ended_ || (buffer_.size() < wanted && !wouldWait())) {
            continue;
        }
        if (const std::size_t boundary = canBeCut() ? placeToCut() : 0) {
            const std::size_t sizeBefore = buffer_.size();
            if (const auto settled = settleEncoding(); !settled) {
                return tl::unexpected(ReadError{settled.error()});
            }
            if (ended_) {
                break;
            }
            return take(buffer_.size() == sizeBefore ? boundary : std::max(boundary, placeToCut()));
        }
        const auto more = bytesToTryNext(wanted);
        if (!more) {
            return tl::unexpected(more.error());
        }
        wanted = *more;
    }
    if (hasGivenAny_ && holdsNoJson(buffer_) && warnings_.empty()) {
        return std::nullopt;
    }
    return take(buffer_.size());
}

} // namespace assay
