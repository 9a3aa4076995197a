#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>
#include <unordered_set>

namespace assay {

/// Results that outlive an edit, so that what did not change is not run again. A key spells out everything that
/// its result depends on, and its type. Thread-safe.
class Memo {
public:
    using Result = std::shared_ptr<const void>;

    /// Null if there is none yet.
    [[nodiscard]] auto find(const std::string& key) const -> Result;

    /// Computes the result unless it is there, or waits if another thread is at it. A null result is not kept.
    /// Null also if `stop` ends the wait.
    auto get(const std::string& key, const std::stop_token& stop, const std::function<Result()>& compute) -> Result;

    /// The first result for a key stays, and is returned.
    auto put(const std::string& key, Result result) -> Result;

    /// For what a later version of a document builds on.
    void replace(const std::string& key, Result result);

    /// Notes that a quick try did not give the result, so that later keystrokes do not try again.
    void markSlow(const std::string& key);
    [[nodiscard]] auto isSlow(const std::string& key) const -> bool;

    /// Also keeps the results that someone still holds.
    void keepOnly(const std::unordered_set<std::string>& keys);

    /// Starts a new round, and forgets the results that nobody has asked for in the last few.
    void dropUnused();

private:
    struct Kept {
        Result result;
        mutable std::uint64_t lastRound = 0;
    };

    mutable std::mutex mutex_;
    std::condition_variable_any finished_;
    std::unordered_map<std::string, Kept> results_;
    std::uint64_t round_ = 0;
    std::unordered_set<std::string> underWay_;
    std::unordered_set<std::string> slow_;
};

} // namespace assay
