#include "engine/simfil/plan/precompute.h"

namespace assay::simfil {
namespace {

/// Folding must stay cheap: a larger constant is simply computed when the query runs.
constexpr std::size_t maxFoldedValues = 256;
constexpr std::uint64_t maxFoldingSteps = 2000;

} // namespace

auto precompute(const Expression& expression, std::vector<Key> keys) -> tl::expected<std::vector<Value>, Diagnostic>
{
    Budget budget({.steps = maxFoldingSteps});
    Context context(budget, std::move(keys), nullptr);
    context.begin();
    std::vector<Value> values;
    const Flow flow = expression.evaluate(context, Value(), [&](const Value& value) {
        values.push_back(value);
        return values.size() > maxFoldedValues ? Flow::Stop : Flow::Continue;
    });
    if (const auto& error = context.error()) {
        return tl::unexpected(*error);
    }
    // A warning has to come from the run.
    return flow == Flow::Stop || !context.remarks().empty() ? std::vector<Value>() : values;
}

} // namespace assay::simfil
