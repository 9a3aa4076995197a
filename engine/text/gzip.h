#pragma once

#include "engine/text/read-error.h"

#include <tl/expected.hpp>

#include <memory>
#include <stop_token>
#include <string>

struct z_stream_s;

// Errors here continue a sentence about the file.
namespace assay {

[[nodiscard]] inline auto isGzip(std::string_view start) -> bool
{
    return start.starts_with("\x1F\x8B");
}

/// Unpacks a gzip file that arrives in pieces. Files that were joined end to end count as one.
class GzipReader {
public:
    GzipReader();
    GzipReader(const GzipReader&) = delete;
    auto operator=(const GzipReader&) -> GzipReader& = delete;
    ~GzipReader();

    /// Whether it has unpacked all that it was fed. Only then may it be fed again.
    [[nodiscard]] auto isHungry() const -> bool { return taken_ == packed_.size() && !mayHoldOutput_; }
    void feed(std::string packed);

    /// Appends up to `count` bytes, and returns how many: fewer only if it is hungry.
    auto readInto(std::string& buffer, std::size_t count) -> tl::expected<std::size_t, std::string>;

    /// At the end of the file: whether it was whole, and whether something else followed it.
    [[nodiscard]] auto finish() const -> tl::expected<ReadWarnings, std::string>;

private:
    void skipPadding();

    std::unique_ptr<z_stream_s> stream_;
    std::string packed_;
    std::size_t taken_ = 0;
    bool mayHoldOutput_ = false;
    bool isBetweenMembers_ = false;
    bool hasWholeMember_ = false;
    bool isPastEnd_ = false;
};

struct Unpacked {
    std::string bytes;
    ReadWarnings warnings;
};

[[nodiscard]] auto gunzip(std::string packed, std::size_t maxBytes, const std::stop_token& stop = {})
    -> tl::expected<Unpacked, std::string>;

[[nodiscard]] auto gzip(std::string_view bytes) -> std::string;

/// "roads.json" for "roads.json.gz", and any other name as it is.
[[nodiscard]] auto withoutGzipSuffix(std::string_view name) -> std::string_view;

} // namespace assay
