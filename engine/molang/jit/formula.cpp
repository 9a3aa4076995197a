#include "engine/molang/jit/formula.h"

namespace assay::molang {

auto Formula::fill(std::vector<double>& values, Interpreter& reader) const -> bool
{
    values.clear();
    for (const NodeId slot : slots) {
        const Value value = reader.read(slot);
        if (!value.isNull() && !isNumeric(value)) {
            return false;
        }
        values.push_back(value.isNull() ? unsetSlot : numberOf(value));
    }
    return true;
}

auto FormulaCache::get(const Script& script) -> FormulaPtr
{
    // With the capacity, this bounds the memory of the keys.
    constexpr std::size_t longestKept = std::size_t{64} << 10U;
    const std::string& source = script.tree.source;
    const std::scoped_lock lock(mutex_);
    if (const auto known = bySource_.find(source); known != bySource_.end()) {
        entries_.splice(entries_.begin(), entries_, known->second);
        return entries_.front().second;
    }
    const std::optional<Ir> ir = lower(script);
    std::shared_ptr<void> code = ir ? generateCode(*ir) : nullptr;
    FormulaPtr formula = code ? std::make_shared<const Formula>(Formula{std::move(code), ir->slots}) : nullptr;
    if (formula && source.size() <= longestKept) {
        entries_.emplace_front(source, formula);
        bySource_.emplace(entries_.front().first, entries_.begin());
    }
    if (entries_.size() > capacity_) {
        bySource_.erase(entries_.back().first);
        entries_.pop_back();
    }
    return formula;
}

} // namespace assay::molang
