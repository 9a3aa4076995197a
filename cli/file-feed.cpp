#include "cli/file-feed.h"

#include "cli/inputs.h"
#include "cli/messages.h"
#include "engine/text/ascii.h"

namespace assay::cli {

auto FileFeed::add(const std::string& path) -> bool
{
    auto file =
        path == "-" ? InputFile::standardInput() : InputFile::open(path, {.maxBytes = SIZE_MAX, .allowStreams = true});
    if (file) {
        streams_.emplace_back(path, std::move(*file)).setOptions(reader_.optionsFor(path));
    } else {
        fail(path, {.message = file.error()});
    }
    return !failed_;
}

auto FileFeed::isBlank() -> bool
{
    peeked_ = next(1);
    return !failed_ && (peeked_.empty() || ascii::trimmed(peeked_.front().bytes).empty());
}

auto FileFeed::keptOnly() const -> std::optional<std::size_t>
{
    return droppedAny_ ? std::optional(keptBytes_) : std::nullopt;
}

auto FileFeed::next(std::size_t maxChunks) -> std::vector<SampleChunk>
{
    // Whole files come as one chunk each, and a batch of those would not be bounded.
    constexpr std::size_t largeChunk = std::size_t{8} << 20U;
    std::vector<SampleChunk> chunks = std::exchange(peeked_, {});
    while (!failed_ && !streams_.empty() && chunks.size() < maxChunks &&
           (chunks.empty() || chunks.back().bytes.size() < largeChunk)) {
        SampleStream& stream = streams_.front();
        if (stream.wouldWait()) {
            if (!chunks.empty()) {
                break;
            }
            flushOutput(); // The next in the pipe should not wait with us.
        }
        auto chunk = stream.next();
        if (!chunk) {
            fail(stream.path(), chunk.error());
        } else if (*chunk) {
            chunks.push_back(std::move(**chunk));
        } else {
            streams_.pop_front();
        }
    }
    return chunks;
}

auto FileFeed::mayWait() const -> bool
{
    return !streams_.empty() && streams_.front().wouldWait();
}

void FileFeed::onParsed(const SampleChunk& chunk, const tl::expected<SamplePtr, ReadError>& result)
{
    if (!result) {
        return fail(chunk.path, result.error());
    }
    reader_.warnOf(**result);
    keep(*result);
}

void FileFeed::keep(const SamplePtr& sample)
{
    constexpr std::size_t mostBytes = std::size_t{16} << 20U;
    constexpr std::size_t mostChunks = 1000;
    if (!isWorthKeeping_()) {
        kept_.clear();
    } else if (keptBytes_ < mostBytes && kept_.size() < mostChunks) {
        keptBytes_ += sample->bytes();
        kept_.push_back(sample);
    } else {
        droppedAny_ = true;
    }
}

void FileFeed::fail(const std::filesystem::path& path, const ReadError& error)
{
    flushOutput();
    complainAbout(displayName(path.string()), error);
    failed_ = true;
}

} // namespace assay::cli
