#include "engine/simfil/batch/search.h"

#include "engine/model/subtree.h"
#include "engine/simfil/eval/expressions.h"

namespace assay::simfil::batch {
namespace {

class Search final : public Expression {
public:
    Search(Span place, ExpressionPtr start, ConstantComparison comparison)
        : Expression(place), start_(std::move(start)), comparison_(std::move(comparison)),
          plain_(comparing(place, expressions::descendants(place), comparison_))
    {
    }

    auto evaluate(Context& context, const Value& current, Receiver receiver) const -> Flow override
    {
        if (!start_) {
            return plain_->evaluate(context, current, receiver);
        }
        // A scalar start has nothing below it, and only if no start has anything is there a null to compare.
        bool yielded = false;
        const Flow flow = start_->evaluate(context, current, [&](const Value& start) {
            yielded = yielded || start.isContainer();
            return start.isContainer() ? plain_->evaluate(context, start, receiver) : Flow::Continue;
        });
        return yielded || flow == Flow::Stop ? flow : receiver(Value::boolean(false));
    }

    auto countTrue(Context& context, const Value& current, std::uint64_t limit) const -> std::uint64_t override
    {
        std::uint64_t count = 0;
        const auto countBelow = [&](const Value& start) {
            const bool canScan = start.pool() != nullptr && start.pool()->isInDocumentOrder();
            count += canScan ? scan(context, start, limit - count) : plain_->countTrue(context, start, limit - count);
            return count < limit && !context.ended() ? Flow::Continue : Flow::Stop;
        };
        if (start_) {
            start_->evaluate(context, current, countBelow);
        } else {
            countBelow(current);
        }
        return count;
    }

private:
    /// A container compares as a null does, so neither it nor an unused slot needs telling apart.
    auto scan(Context& context, const Value& start, std::uint64_t limit) const -> std::uint64_t
    {
        constexpr std::size_t stretch = 1024;
        const Pool& pool = *start.pool();

        std::uint64_t count = 0;
        for (std::span<const Handle> rest = membersBelow(start); !rest.empty() && count < limit;) {
            const std::span<const Handle> members = rest.first(std::min(stretch, rest.size()));
            if (!context.steps(place(), members.size() / 16 + 1)) {
                break;
            }
            count += comparison_.countIn(pool, members);
            rest = rest.subspan(members.size());
        }
        return std::min(count, limit);
    }

    ExpressionPtr start_;
    ConstantComparison comparison_;
    ExpressionPtr plain_;
};

} // namespace

auto comparing(Span place, ExpressionPtr operand, ConstantComparison comparison) -> ExpressionPtr
{
    return expressions::make(place, [place, operand = std::move(operand), comparison = std::move(comparison)](
                                        Context& context, const Value& current, Receiver receiver) {
        return operand->evaluate(context, current, [&](const Value& value) {
            if (!value.is(Type::Opaque)) {
                return receiver(Value::boolean(comparison.holdsFor(value)));
            }
            const auto applied = [&] {
                return applyBinary(comparison.op(), value, comparison.constant(), context.budget());
            };
            return expressions::deliverApplied(context, place, applied, receiver);
        });
    });
}

auto searching(Span place, ExpressionPtr start, ConstantComparison comparison) -> ExpressionPtr
{
    return std::make_unique<const Search>(place, std::move(start), std::move(comparison));
}

} // namespace assay::simfil::batch
