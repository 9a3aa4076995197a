#include "engine/simfil/batch/batch.h"

#include <cmath>

namespace assay::simfil::batch {
namespace {

/// A run that stops early may never have got to the value that takes these.
constexpr std::uint64_t mostTrialSteps = 100'000;

auto isMemberOf(const Pool& pool, const Handle* slot) -> bool
{
    const std::span<const Handle> members = pool.members();
    return !std::less()(slot, members.data()) && std::less()(slot, members.data() + members.size());
}

} // namespace

Workspace::Workspace()
{
    items.reserve(mostItems);
    characters.reserve(mostCharacters);
}

Batch::Batch(Context& context, const Pool& pool)
    : context_(context), pool_(pool), space_(context.workspace()), itemsBefore_(space_.items.size()),
      charactersBefore_(space_.characters.size()), boxesBefore_(space_.boxes.size())
{
}

Batch::~Batch()
{
    space_.items.truncate(itemsBefore_);
    space_.characters.truncate(charactersBefore_);
    space_.boxes.resize(boxesBefore_);
}

auto Batch::attempt(FunctionRef<Items()> work) -> std::optional<Items>
{
    std::optional<Items> result;
    try {
        result = work();
    } catch (...) { // What a host's operator throws comes again in the plain run, which reports it.
        result.reset();
    }
    Budget& budget = context_.budget();
    const std::uint64_t trialSteps = isOnTrial_ ? space_.trialBudget.stepsUsed() - budget.stepsUsed() : 0;
    constexpr std::size_t itemsPerStep = 8;
    const bool mayGoOn = budget.steps((space_.items.size() - itemsBefore_) / itemsPerStep + trialSteps);
    return mayGoOn ? result : std::nullopt;
}

void Batch::beginTrial()
{
    isOnTrial_ = true;
    space_.trialBudget = context_.budget().limitedTo(mostTrialSteps);
    if (!space_.trialContext) {
        space_.trialContext.emplace(context_.withBudget(space_.trialBudget));
    }
    space_.trialContext->begin();
    space_.trialContext->remarks() = {};
}

auto Batch::boxed(Value value) -> Item
{
    space_.boxes.push_back(std::move(value));
    return {Handle(Handle::Column::Atom, firstBox + space_.boxes.size() - 1)};
}

auto Batch::itemOf(const Value& value) -> Item
{
    if (value.pool() == &pool_) {
        return {Handle::container(value.is(Type::Object), value.poolIndex())};
    }
    if (const Handle* slot = value.slot(); slot != nullptr && isMemberOf(pool_, slot)) {
        return {*slot, static_cast<std::uint32_t>(slot - pool_.members().data())};
    }
    if (value.isContainer() || value.customNode() != nullptr || (value.is(Type::Bool) && value.slot() != nullptr)) {
        throw GiveUp();
    }
    if (value.isNull() || value.is(Type::Bool)) {
        return {value.isNull() ? Handle() : Handle::boolean(value.asBool())};
    }
    if (value.is(Type::Int) && value.slot() == nullptr) {
        const Handle small(Handle::Column::SmallInt, static_cast<std::uint64_t>(value.asInt()));
        return small.signedPayload() == value.asInt() ? Item{small} : boxed(value);
    }
    // A handle would lose the sign of a NaN, which shows in its text.
    if (value.is(Type::Float) && value.slot() == nullptr && !std::isnan(value.asNumber())) {
        return {Handle::floating(value.asNumber())};
    }
    return boxed(value);
}

auto Batch::computedValueOf(const Item& item) const -> Value
{
    if (item.handle.isContainer()) {
        return Value::stored(pool_, item.handle);
    }
    if (!item.isInWorkspace()) {
        return item.isNull() ? Value() : Value::boolean(item.isTrue());
    }
    const Value* box = boxOf(item);
    return box != nullptr ? *box : Value::string(std::string(*textOf(item)));
}

auto Batch::joined(std::string_view head, std::string_view tail) -> Item
{
    const std::size_t size = head.size() + tail.size();
    if (size >= Workspace::mostCharacters - space_.characters.size()) {
        throw GiveUp();
    }
    if (size == 0) {
        return borrowed("");
    }
    const std::uint32_t offset = space_.characters.extend(size);
    std::ranges::copy(tail, std::ranges::copy(head, &space_.characters[offset]).out);
    return {Handle(Handle::Column::Atom, size * firstJoined + offset)};
}

} // namespace assay::simfil::batch
