#include "engine/language/remembered-run.h"

#include "engine/language/memo.h"
#include "engine/text/format.h"

namespace assay {
namespace {

/// About a millisecond.
constexpr std::uint64_t quickSteps = 20'000;

auto memoKeyOf(const std::string& text, const std::vector<SamplePtr>& samples, const Allowance& allowance)
    -> std::string
{
    std::string key = format("{} {}", allowance.time.value_or(Seconds()).count(), allowance.memory);
    for (const SamplePtr& sample : samples) {
        key += format(" {}", sample->serial());
    }
    return key + "\n" + text;
}

} // namespace

auto RunRecord::describeFailure(bool hasValues) const -> Markup
{
    return failure ? Markup()
                         .text(hasValues ? "The run ended early: " : "No value, as the run ended: ")
                         .prose(failure->message)
                   : Markup();
}

void recordRun(RunRecord& record, const Allowance& allowance, FunctionRef<void(Budget&)> run)
{
    Budget budget(allowance);
    const Clock::time_point start = Clock::now();
    run(budget);
    record.time = Clock::now() - start;
    record.wasCancelled = budget.exhausted() == Exhausted::Cancelled;
}

auto allowanceFor(Effort effort, Allowance allowance) -> Allowance
{
    allowance.steps = effort == Effort::Quick ? std::min(allowance.steps, quickSteps) : allowance.steps;
    return allowance;
}

auto rememberedRun(const std::string& text, const std::vector<SamplePtr>& samples, const Inputs& inputs, Effort effort,
                   const RunOnce& run) -> std::shared_ptr<const RunRecord>
{
    const auto runAsAllowed = [&]() -> std::shared_ptr<const RunRecord> {
        auto record = run(allowanceFor(effort, inputs.allowance));
        return record->wasCancelled || (effort == Effort::Quick && record->wasCutShort()) ? nullptr : record;
    };
    if (!inputs.memo) {
        return runAsAllowed();
    }
    const std::string key = memoKeyOf(text, samples, inputs.allowance);
    if (effort == Effort::Full) {
        return std::static_pointer_cast<const RunRecord>(inputs.memo->get(key, inputs.allowance.stop, runAsAllowed));
    }
    inputs.memo->keepOnly({key});
    if (const Memo::Result known = inputs.memo->find(key)) {
        return std::static_pointer_cast<const RunRecord>(known);
    }
    auto record = runAsAllowed();
    inputs.memo->put(key, record);
    return record;
}

} // namespace assay
