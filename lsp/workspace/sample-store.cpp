#include "lsp/workspace/sample-store.h"
#include "engine/text/paths.h"

namespace assay::lsp {
namespace {

namespace fs = std::filesystem;

/// A buffer is loaded anew with each keystroke, which for a small one is not worth announcing.
constexpr std::size_t smallestAnnouncedBuffer = std::size_t{1} << 20U;

constexpr std::chrono::seconds longestRestarting(2);
constexpr std::chrono::milliseconds restAfterLoad(500);

auto read(const fs::path& path, const TextPtr& buffer, const ReadOptions& options) -> tl::expected<SamplePtr, ReadError>
{
    try {
        if (!buffer && !path.is_absolute()) {
            return tl::unexpected(
                ReadError{.message = "cannot be found: it is not open, and there is no folder to look in"});
        }
        auto sample = buffer ? parseSample(path, *buffer, options) : loadSample(path, options);
        if (sample) {
            (*sample)->shape(options.stop);
        }
        return sample;
    } catch (const std::bad_alloc&) {
        return tl::unexpected(ReadError{.message = "does not fit in memory"});
    }
}

} // namespace

auto SampleSlot::state(Seconds patience, const std::stop_token& stop) const -> SampleState
{
    std::unique_lock lock(mutex_);
    const Clock::time_point deadline = loadStart_ + std::chrono::duration_cast<Clock::duration>(patience);
    loaded_.wait_until(lock, stop, deadline, [&] { return !state_.loading; });
    return state_;
}

auto SampleSlot::isRestless() const -> bool
{
    return state_.loading ? loadStart_ - waitStart_ > longestRestarting : Clock::now() < restUntil_;
}

auto SampleStore::acquire(const fs::path& path) -> SlotPtr
{
    SlotPtr slot;
    {
        const std::scoped_lock lock(mutex_);
        std::erase_if(slots_, [](const auto& entry) { return entry.second.expired(); });
        slot = slots_[path].lock();
        if (!slot) {
            slots_[path] = slot = std::make_shared<SampleSlot>(path);
        }
    }
    // The version is read under the slot's lock, so that an older one never replaces a newer.
    const std::scoped_lock lock(slot->mutex_);
    SampleSlot::Version version{.buffer = buffer(path)};
    version.stamp = version.buffer ? FileStamp() : stampOf(path);
    if (slot->version_ != version && (version.buffer || !slot->isRestless())) {
        if (!slot->state_.loading) {
            slot->waitStart_ = Clock::now();
        }
        slot->version_ = version;
        std::exchange(slot->loadStop_, {}).request_stop();
        slot->loadStart_ = Clock::now();
        slot->state_.loading = true;
        slot->state_.generation = ++lastGeneration_;
        host_.runLoad([this, weak = std::weak_ptr(slot), path, version, stop = slot->loadStop_.get_token()] {
            load(weak, path, version, stop);
        });
    }
    return slot;
}

void SampleStore::load(const std::weak_ptr<SampleSlot>& slot, const fs::path& path, const SampleSlot::Version& version,
                       const std::stop_token& stop)
{
    if (stop.stop_requested()) {
        return;
    }
    const std::size_t bytes = version.buffer ? version.buffer->size() : version.stamp.size;
    const bool isAnnounced = bytes >= (version.buffer ? smallestAnnouncedBuffer : 1);
    const std::unique_ptr<LoadProgress> progress = isAnnounced ? host_.beginProgress(path, bytes) : nullptr;
    ReadOptions options{.stop = stop};
    if (progress) {
        options.onProgress = [&](double share) {
            progress->report(share);
        };
    }
    waitOutTick(version.stamp);
    const auto result = read(path, version.buffer, options);
    const SlotPtr target = slot.lock();
    if (!target) {
        return;
    }
    {
        const std::scoped_lock lock(target->mutex_);
        if (stop.stop_requested()) {
            return;
        }
        if (target->isRestless()) {
            target->restUntil_ = Clock::now() + (Clock::now() - target->loadStart_) + restAfterLoad;
        }
        const bool isGone = version == SampleSlot::Version();
        target->state_ = {.sample = result.value_or(isGone ? nullptr : target->state_.sample),
                          .error = result ? std::nullopt : std::optional(result.error()),
                          .generation = ++lastGeneration_};
    }
    target->loaded_.notify_all();
    host_.onLoaded();
}

void SampleStore::setBuffer(const fs::path& path, Buffer buffer)
{
    const std::scoped_lock lock(mutex_);
    if (buffer.text) {
        buffers_[path] = std::move(buffer);
    } else {
        buffers_.erase(path);
    }
}

auto SampleStore::buffer(const fs::path& path) const -> TextPtr
{
    const fs::path real = realPath(path);
    const std::scoped_lock lock(mutex_);
    auto found = buffers_.find(path);
    if (found == buffers_.end()) {
        found = std::ranges::find_if(buffers_, [&](const auto& entry) { return entry.second.realPath == real; });
    }
    return found != buffers_.end() ? found->second.text : nullptr;
}

auto SampleStore::bufferTexts() const -> std::map<std::filesystem::path, TextPtr>
{
    const std::scoped_lock lock(mutex_);
    std::map<std::filesystem::path, TextPtr> texts;
    for (const auto& [path, buffer] : buffers_) {
        texts.emplace_hint(texts.end(), path, buffer.text);
    }
    return texts;
}

void SampleStore::cancelLoads()
{
    std::unique_lock lock(mutex_);
    const auto slots = slots_;
    lock.unlock();
    for (const auto& [path, weak] : slots) {
        if (const SlotPtr slot = weak.lock()) {
            const std::scoped_lock slotLock(slot->mutex_);
            slot->loadStop_.request_stop();
        }
    }
}

} // namespace assay::lsp
