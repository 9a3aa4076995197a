#include "engine/language/memo.h"

namespace assay {

auto Memo::find(const std::string& key) const -> Result
{
    const std::scoped_lock lock(mutex_);
    const auto found = results_.find(key);
    if (found == results_.end()) {
        return nullptr;
    }
    found->second.lastRound = round_;
    return found->second.result;
}

auto Memo::get(const std::string& key, const std::stop_token& stop, const std::function<Result()>& compute) -> Result
{
    {
        std::unique_lock lock(mutex_);
        if (!finished_.wait(lock, stop, [&] { return !underWay_.contains(key); })) {
            return nullptr;
        }
        if (const auto found = results_.find(key); found != results_.end()) {
            found->second.lastRound = round_;
            return found->second.result;
        }
        underWay_.insert(key);
    }
    // Waiting threads go on even if `compute` throws.
    const std::shared_ptr<void> release(nullptr, [&](void*) {
        const std::scoped_lock lock(mutex_);
        underWay_.erase(key);
        finished_.notify_all();
    });
    return put(key, compute());
}

auto Memo::put(const std::string& key, Result result) -> Result
{
    const std::scoped_lock lock(mutex_);
    return result ? results_.emplace(key, Kept{std::move(result), round_}).first->second.result : nullptr;
}

void Memo::replace(const std::string& key, Result result)
{
    const std::scoped_lock lock(mutex_);
    Kept& kept = results_[key];
    kept.result.swap(result);
    kept.lastRound = round_;
}

void Memo::markSlow(const std::string& key)
{
    const std::scoped_lock lock(mutex_);
    slow_.insert(key);
}

auto Memo::isSlow(const std::string& key) const -> bool
{
    const std::scoped_lock lock(mutex_);
    return slow_.contains(key);
}

void Memo::keepOnly(const std::unordered_set<std::string>& keys)
{
    const std::scoped_lock lock(mutex_);
    std::erase_if(results_, [&](const auto& entry) {
        return entry.second.result.use_count() == 1 && !keys.contains(entry.first);
    });
    std::erase_if(slow_, [&](const std::string& key) { return !keys.contains(key); });
}

void Memo::dropUnused()
{
    // A keystroke brings several rounds, and a quick one does not get to all that a full one needs.
    constexpr std::uint64_t roundsKept = 4;
    const std::scoped_lock lock(mutex_);
    ++round_;
    std::erase_if(results_, [&](const auto& entry) { return round_ - entry.second.lastRound > roundsKept; });
}

} // namespace assay
