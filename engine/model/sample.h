#pragma once

#include "engine/model/json-reader.h"
#include "engine/model/shape.h"

#include <filesystem>
#include <mutex>

namespace assay {

class Sample;

/// How roots that a host has selected, and already shows in its own way, relate to the files that they come from.
struct Selected {
    std::vector<std::shared_ptr<const Sample>> sources;
    /// Fields of the roots that may hold more in the host than they do here.
    std::vector<std::string_view> partialFields;
    /// Some roots are missing, as they lie outside the sources.
    bool lacksRoots = false;
};

/// The roots that a program runs on: a loaded file, or a host's own data. It is immutable and shared by threads.
class Sample {
public:
    Sample(std::filesystem::path path, JsonData data, std::size_t bytes);

    /// Each child of `roots` is a root. What they borrow from must outlive the sample.
    explicit Sample(Value roots);
    Sample(Value roots, Selected selected);

    [[nodiscard]] auto rootCount() const -> std::size_t { return data_.pool ? data_.pool->rootCount() : roots_.size(); }

    [[nodiscard]] auto root(std::size_t index) const -> Value
    {
        return data_.pool ? data_.pool->root(index) : roots_.at(index);
    }

    /// Null for a host's own data.
    [[nodiscard]] auto pool() const -> const std::shared_ptr<const Pool>& { return data_.pool; }

    /// Null unless it was made with that.
    [[nodiscard]] auto selected() const -> const Selected* { return selected_ ? &*selected_ : nullptr; }

    /// Whether `value` is a node of that pool, or of one that it was selected from.
    [[nodiscard]] auto holds(const Value& value) const -> bool;

    /// The digits of a float of this sample that was written as an integer.
    [[nodiscard]] auto exactDigitsOf(const Value& number) const -> std::optional<std::string_view>;

    /// False only if no object anywhere in it has this key.
    [[nodiscard]] auto mayHaveKey(std::string_view key) const -> bool;

    /// Tells samples apart where an address could have been reused.
    [[nodiscard]] auto serial() const -> std::uint64_t { return serial_; }

    [[nodiscard]] auto path() const -> const std::filesystem::path& { return path_; }
    [[nodiscard]] auto encoding() const -> Encoding { return data_.encoding; }
    [[nodiscard]] auto format() const -> SampleFormat { return data_.format; }
    [[nodiscard]] auto warnings() const -> const ReadWarnings& { return data_.warnings; }
    [[nodiscard]] auto bytes() const -> std::size_t { return bytes_; }

    /// Null unless a projection left something out.
    [[nodiscard]] auto wholeText() const -> const std::string* { return data_.wholeText.get(); }

    /// Built by the first call, so a plain run never pays for it. Only that call heeds `stop`.
    auto shape(const std::stop_token& stop = {}) const -> const Shape&;

private:
    std::filesystem::path path_;
    JsonData data_;
    Value roots_;
    std::optional<Selected> selected_;
    std::size_t bytes_ = 0;
    std::uint64_t serial_;
    mutable std::mutex shapeMutex_;
    mutable std::unique_ptr<const Shape> shape_;
};

using SamplePtr = std::shared_ptr<const Sample>;

[[nodiscard]] auto sampleOfPool(std::shared_ptr<const Pool> pool) -> SamplePtr;

/// A host's data as one root, or as one root for each child of `roots`. Nothing is copied.
[[nodiscard]] auto sampleOfRoot(Value root) -> SamplePtr;
[[nodiscard]] auto sampleOfRoots(Value roots) -> SamplePtr;

/// `bytes` are the content of the file at `path`, which is not read.
[[nodiscard]] auto parseSample(std::filesystem::path path, std::string bytes, const ReadOptions& options = {})
    -> tl::expected<SamplePtr, ReadError>;

/// The same sample, with all that a projection left out of it.
[[nodiscard]] auto withoutProjection(const SamplePtr& sample) -> SamplePtr;

/// Refuses anything but a regular file, as a pipe or device could block for ever.
[[nodiscard]] auto loadSample(const std::filesystem::path& path, const ReadOptions& options = {})
    -> tl::expected<SamplePtr, ReadError>;

} // namespace assay
