#include "engine/model/sample.h"

#include "engine/model/json-locator.h"
#include "engine/model/pack.h"
#include "engine/model/procedural.h"
#include "engine/model/serial.h"
#include "engine/text/file.h"
#include "engine/text/gzip.h"
#include "engine/text/limits.h"

namespace assay {

Sample::Sample(std::filesystem::path path, JsonData data, std::size_t bytes)
    : path_(std::move(path)), data_(std::move(data)), bytes_(bytes), serial_(nextSerial())
{
}

Sample::Sample(Value roots) : roots_(std::move(roots)), serial_(nextSerial()) {}

auto Sample::holds(const Value& value) const -> bool
{
    return data_.pool && isNodeOf(*data_.pool, value);
}

auto Sample::exactDigitsOf(const Value& number) const -> std::optional<std::string_view>
{
    const auto slotOf = [&](const ExactInteger& integer) {
        return &data_.pool->members()[integer.position];
    };
    const auto found = std::ranges::lower_bound(data_.exactIntegers, number.slot(), {}, slotOf);
    if (found == data_.exactIntegers.end() || slotOf(*found) != number.slot()) {
        return std::nullopt;
    }
    return found->digits;
}

auto Sample::mayHaveKey(std::string_view key) const -> bool
{
    return !data_.pool || data_.pool->strings()->find(key);
}

auto Sample::shape(const std::stop_token& stop) const -> const Shape&
{
    const std::scoped_lock lock(shapeMutex_);
    if (!shape_) {
        shape_ =
            data_.pool ? std::make_unique<const Shape>(*data_.pool, stop) : std::make_unique<const Shape>(roots_, stop);
    }
    return *shape_;
}

auto sampleOfPool(std::shared_ptr<const Pool> pool) -> SamplePtr
{
    return std::make_shared<const Sample>(std::filesystem::path(), JsonData{.pool = std::move(pool)}, 0);
}

auto sampleOfRoot(Value root) -> SamplePtr
{
    return sampleOfRoots(computedArray(1, [root = std::move(root)](std::size_t) { return root; }));
}

auto sampleOfRoots(Value roots) -> SamplePtr
{
    return std::make_shared<const Sample>(std::move(roots));
}

auto parseSample(std::filesystem::path path, std::string bytes, const ReadOptions& options)
    -> tl::expected<SamplePtr, ReadError>
{
    const std::size_t size = bytes.size();
    if (isGzip(bytes)) {
        auto unpacked = gunzip(std::move(bytes), limits::sampleBytes, options.stop);
        if (!unpacked) {
            return tl::unexpected(ReadError{.message = unpacked.error()});
        }
        bytes = std::move(*unpacked);
    }
    if (isPack(bytes)) {
        auto pool = readPack(std::move(bytes));
        if (!pool) {
            return tl::unexpected(ReadError{.message = pool.error()});
        }
        return std::make_shared<const Sample>(std::move(path), JsonData{.pool = std::move(*pool)}, size);
    }
    return readJson(std::move(bytes), options).map([&](JsonData data) {
        return std::make_shared<const Sample>(std::move(path), std::move(data), size);
    });
}

auto loadSample(const std::filesystem::path& path, const ReadOptions& options) -> tl::expected<SamplePtr, ReadError>
{
    auto bytes = readFile(path, {.maxBytes = limits::sampleBytes});
    if (!bytes) {
        return tl::unexpected(ReadError{.message = bytes.error()});
    }
    return parseSample(path, std::move(*bytes), options);
}

} // namespace assay
