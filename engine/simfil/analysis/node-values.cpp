#include "engine/simfil/analysis/node-values.h"

namespace assay::simfil {
namespace {

class Tap final : public Observer {
public:
    Tap(NodeId node, Watch watch, Receiver receiver) : node_(node), watch_(watch), receiver_(receiver) {}

    void enter(NodeId node, const Value& current) override { offer(node, Watch::CurrentValues, current); }

    auto yield(NodeId node, const Value& value) -> Flow override
    {
        offer(node, Watch::YieldedValues, value);
        return answer_;
    }

    void leave(NodeId /*node*/, Flow flow) override { stoppedEarly_ = stoppedEarly_ || flow == Flow::Stop; }

    [[nodiscard]] auto stoppedEarly() const -> bool { return stoppedEarly_; }

private:
    void offer(NodeId node, Watch kind, const Value& value)
    {
        if (node == node_ && kind == watch_ && answer_ == Flow::Continue) {
            answer_ = receiver_(value);
        }
    }

    NodeId node_;
    Watch watch_;
    Receiver receiver_;
    Flow answer_ = Flow::Continue;
    bool stoppedEarly_ = false;
};

} // namespace

auto streamNode(const Entry& entry, const Inputs& inputs, NodeId node, Watch watch, Budget& budget, Receiver receiver)
    -> NodeRun
{
    const Settings& settings = *entry.settings;
    Tap tap(node, watch, receiver);
    CompileOptions options = settings.compileOptions(true);
    options.mode = Mode::Values;
    Evaluator evaluator(Query(entry.tree, options), budget, {.observer = &tap});
    auto failure = runOnRoots(evaluator, settings, inputs.samples.resolve(settings.samples), budget,
                              [](const Value&) { return Flow::Continue; });
    return {.failure = std::move(failure),
            .stoppedEarly = tap.stoppedEarly(),
            .traces = std::move(evaluator.remarks().traces)};
}

} // namespace assay::simfil
