#include "engine/simfil/batch/constant-comparison.h"

#include <cmath>
#include <cstring>

namespace assay::simfil::batch {
namespace {

/// Compares strings with one of up to eight bytes as whole words, without a branch on the data.
class WordMatcher {
public:
    WordMatcher(const Pool& pool, std::string_view text) : characters_(pool.characters()), size_(text.size())
    {
        std::memcpy(&word_, text.data(), size_);
        std::memset(&mask_, 0xFF, size_);
    }

    [[nodiscard]] auto matches(Handle handle) const -> bool
    {
        const std::size_t hasSize = handle.isShortTextOfSize(size_) ? 1 : 0;
        const std::size_t offset = handle.index() * hasSize;
        std::uint64_t word = 0;
        if (offset + sizeof word <= characters_.size()) [[likely]] {
            std::memcpy(&word, characters_.data() + offset, sizeof word);
        } else {
            std::copy_n(characters_.data() + offset, size_ * hasSize, reinterpret_cast<char*>(&word));
        }
        return (((word ^ word_) & mask_) | (hasSize ^ 1U)) == 0;
    }

private:
    std::span<const char> characters_;
    std::size_t size_;
    std::uint64_t word_ = 0;
    std::uint64_t mask_ = 0;
};

} // namespace

inline auto ConstantComparison::holdsFor(const Pool& pool, const Handle& handle) const -> bool
{
    if (constant_.is(Type::Int) && handle.isIn(Handle::Column::SmallInt)) {
        return order_.holdsBetween(handle.signedPayload(), constant_.asInt());
    }
    if (handle.isFloat() && (constant_.isNumber() || constant_.is(Type::String))) {
        return constant_.isNumber() ? order_.holdsBetween(handle.asFloat(), constant_.asNumber())
                                    : op_ == Operator::NotEqual;
    }
    return handle == Handle() ? holdsForNull_ : compare(op_, Value::stored(pool, handle), constant_);
}

void ConstantComparison::decide(const Pool& pool, Items values, std::span<Item> verdicts) const
{
    const auto decideBy = [&](const auto& holds) {
        std::ranges::transform(values, verdicts.begin(), [&](const Item& value) {
            return Item{.handle = Handle::boolean(holds(value)), .owner = value.owner};
        });
    };
    if (constant_.is(Type::String) && isEquality(op_) && constant_.asText().size() <= sizeof(std::uint64_t)) {
        const WordMatcher matcher(pool, constant_.asText());
        const bool wanted = op_ == Operator::Equal;
        decideBy([&](const Item& value) { return matcher.matches(value.handle) == wanted; });
    } else if (constant_.isNumber() && std::fabs(constant_.asNumber()) < 0x1p53) {
        // To a number, all that is none is as unordered as a NaN.
        decideBy([&, order = order_, number = constant_.asNumber()](const Item& value) {
            const bool isRare = value.handle.isIn(Handle::Column::LargeInt) || value.handle.isIn(Handle::Column::Bytes);
            return isRare ? holdsFor(pool, value.handle) : order.holdsBetween(value.asNumber(), number);
        });
    } else {
        decideBy([&](const Item& value) { return holdsFor(pool, value.handle); });
    }
}

auto ConstantComparison::countIn(const Pool& pool, std::span<const Handle> handles) const -> std::uint64_t
{
    std::uint64_t count = 0;
    const std::size_t size = constant_.is(Type::String) ? constant_.asText().size() : SIZE_MAX;
    if (op_ == Operator::Equal && size <= Handle::longestShortText) {
        // The handle has the length, so nearly all of them are ruled out by one comparison.
        for (const Handle handle : handles) {
            count += handle.isShortTextOfSize(size) && pool.text(handle) == constant_.asText() ? 1 : 0;
        }
        return count;
    }
    for (const Handle& handle : handles) {
        count += !handle.isContainer() && holdsFor(pool, handle) ? 1 : 0;
    }
    return count;
}

} // namespace assay::simfil::batch
