#pragma once

#include "engine/simfil/analysis/watched-run.h"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace assay::simfil::editor {

/// What the checks say of one query.
struct Verdict {
    /// Their spans count from the start of the query's first line.
    std::vector<Diagnostic> diagnostics;
    /// How many queries, from that one on, they speak for.
    std::size_t queriesCovered = 1;
    /// How many, likewise, they depend on, whether or not the file has that many.
    std::size_t queriesRead = 1;
    /// Holding them keeps them in the memo.
    std::vector<WatchedRunPtr> runs;
};

/// The verdicts on one version of a file. It takes from the last version those that an edit has left true.
class Verdicts {
public:
    Verdicts(const QueryFile& file, const Inputs& inputs);

    /// Null if the query at `index` has to be checked.
    [[nodiscard]] auto at(std::size_t index) const -> const Verdict* { return rows_[index].verdict; }

    void add(std::size_t index, Verdict verdict) { rows_[index].verdict = &own_->emplace_back(std::move(verdict)); }

    /// Makes these the last version, and now and then has the memo forget all but their runs and `otherKeys`.
    void keepIn(Memo& memo, const std::unordered_set<std::string>& otherKeys) &&;

private:
    using Batch = std::deque<Verdict>;

    struct Row {
        /// Up to the next query, as what lies between them matters too.
        std::string_view text;
        /// Stands for all else that the query's verdict depends on.
        std::size_t context = 0;
        const Verdict* verdict = nullptr;
    };

    auto contextOf(const Settings& settings, const Inputs& inputs, const Verdicts* last) -> std::size_t;
    void adoptFrom(const Verdicts& last);
    static void adopt(std::span<Row> rows, std::span<const Row> former, bool bothEndFile);
    void dropOutdated();

    std::shared_ptr<const std::string> source_;
    std::vector<Row> rows_;
    /// Rows point into these. Sharing each verdict by itself would cost a keystroke a cache miss for each query.
    std::shared_ptr<Batch> own_ = std::make_shared<Batch>();
    std::vector<std::shared_ptr<const Batch>> inherited_;
    /// Other data may have come, and runs keep the old in memory.
    bool hasOtherContexts_ = true;
    /// A context keeps its number from one version to the next.
    std::unordered_map<std::string, std::size_t> contexts_;
    std::size_t lastContext_ = 0;
};

} // namespace assay::simfil::editor
