#include "engine/model/sample.h"

#include "engine/model/locator.h"
#include "engine/model/overlay.h"
#include "engine/model/procedural.h"
#include "engine/model/readers.h"
#include "engine/model/serial.h"
#include "engine/text/file.h"
#include "engine/text/limits.h"

namespace assay {

Sample::Sample(std::filesystem::path path, JsonData data, std::size_t bytes)
    : path_(std::move(path)), data_(std::move(data)), bytes_(bytes), serial_(nextSerial())
{
}

Sample::Sample(Value roots) : roots_(std::move(roots)), serial_(nextSerial()) {}

Sample::Sample(Value roots, Selected selected)
    : roots_(std::move(roots)), selected_(std::move(selected)), serial_(nextSerial())
{
}

auto Sample::holds(const Value& value) const -> bool
{
    if (selected_) {
        return std::ranges::any_of(selected_->sources, [&](const SamplePtr& source) { return source->holds(value); });
    }
    const Value& node = withoutOverlay(value);
    return data_.pool && (node.pool() == data_.pool.get() || memberIndexOf(*data_.pool, node));
}

auto Sample::exactDigitsOf(const Value& number) const -> std::optional<std::string_view>
{
    return holds(number) ? number.exactDigits() : std::nullopt;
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
    return readData(path, std::move(bytes), options).map([&](JsonData data) {
        return std::make_shared<const Sample>(std::move(path), std::move(data), size);
    });
}

auto withoutProjection(const SamplePtr& sample) -> SamplePtr
{
    if (!sample || sample->wholeText() == nullptr) {
        return sample;
    }
    return parseSample(sample->path(), *sample->wholeText(), {.format = SampleFormat::Json}).value_or(nullptr);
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
