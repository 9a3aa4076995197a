#include "engine/simfil/editor/verdicts.h"

#include "engine/language/memo.h"
#include "engine/text/format.h"

namespace assay::simfil::editor {
namespace {

constexpr const char* verdictsKey = "verdicts";
constexpr std::size_t liveForEachOutdated = 16;

auto lastVerdicts(const QueryFile& file, const Inputs& inputs) -> std::shared_ptr<const Verdicts>
{
    // Regions with the same text share a memo, though their host may expect different things of them.
    if (!inputs.memo || file.settingsAt(0)->embedding) {
        return nullptr;
    }
    return std::static_pointer_cast<const Verdicts>(inputs.memo->find(verdictsKey));
}

} // namespace

Verdicts::Verdicts(const QueryFile& file, const Inputs& inputs) : source_(file.source)
{
    const std::shared_ptr<const Verdicts> last = lastVerdicts(file, inputs);
    lastContext_ = last ? last->lastContext_ : 0;
    rows_.reserve(file.queries.size());
    const Settings* settings = nullptr;
    std::size_t context = 0;
    for (auto entry = file.queries.begin(); entry != file.queries.end(); ++entry) {
        if (entry->settings.get() != settings) {
            settings = entry->settings.get();
            context = contextOf(*settings, inputs, last.get());
        }
        const auto next = std::next(entry);
        const Span text{entry->lines.begin, next != file.queries.end() ? next->lines.begin : entry->lines.end};
        rows_.push_back({.text = text.in(*source_), .context = context});
    }
    if (last) {
        adoptFrom(*last);
    }
}

auto Verdicts::contextOf(const Settings& settings, const Inputs& inputs, const Verdicts* last) -> std::size_t
{
    const std::string key = format("{} {}", settings.areInDoubt, memoKeyOf(settings, inputs));
    const auto [context, isNew] = contexts_.try_emplace(key);
    if (isNew) {
        const bool isKnown = last != nullptr && last->contexts_.contains(key);
        context->second = isKnown ? last->contexts_.at(key) : ++lastContext_;
    }
    return context->second;
}

void Verdicts::adoptFrom(const Verdicts& last)
{
    inherited_ = last.inherited_;
    inherited_.push_back(last.own_);
    hasOtherContexts_ = contexts_ != last.contexts_;
    // Above an edit a query is as far from the start as it was, and below it as far from the end.
    const std::size_t common = std::min(rows_.size(), last.rows_.size());
    adopt(std::span(rows_).last(common), std::span(last.rows_).last(common), true);
    if (rows_.size() != last.rows_.size()) {
        adopt(std::span(rows_).first(common), std::span(last.rows_).first(common), false);
    }
}

void Verdicts::adopt(std::span<Row> rows, std::span<const Row> former, bool bothEndFile)
{
    std::size_t unchangedFromHere = 0;
    for (std::size_t index = rows.size(); index-- > 0;) {
        const bool isUnchanged = rows[index].context == former[index].context && rows[index].text == former[index].text;
        unchangedFromHere = isUnchanged ? unchangedFromHere + 1 : 0;
        const bool isUnchangedToEnd = bothEndFile && index + unchangedFromHere == rows.size();
        const Verdict* verdict = former[index].verdict;
        if (verdict != nullptr && (isUnchangedToEnd || unchangedFromHere >= verdict->queriesRead)) {
            rows[index].verdict = verdict;
        }
    }
}

void Verdicts::dropOutdated()
{
    const auto live = std::make_shared<Batch>();
    for (Row& row : rows_) {
        row.verdict = row.verdict != nullptr ? &live->emplace_back(*row.verdict) : nullptr;
    }
    own_ = live;
    inherited_.clear();
}

void Verdicts::keepIn(Memo& memo, const std::unordered_set<std::string>& otherKeys) &&
{
    // A sweep visits every query, so a long file waits until there is a share of them to be freed.
    std::size_t stored = own_->size();
    for (const std::shared_ptr<const Batch>& batch : inherited_) {
        stored += std::max<std::size_t>(batch->size(), 1);
    }
    const auto live =
        static_cast<std::size_t>(std::ranges::count_if(rows_, [](const Row& row) { return row.verdict != nullptr; }));
    const bool sweeps = hasOtherContexts_ || stored - live >= live / liveForEachOutdated;
    if (sweeps) {
        dropOutdated();
    }
    const auto held = std::make_shared<const Verdicts>(std::move(*this));
    memo.replace(verdictsKey, held);
    if (sweeps) {
        memo.keepOnly(otherKeys);
    }
}

} // namespace assay::simfil::editor
