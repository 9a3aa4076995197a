#include "engine/simfil/analysis/node-values.h"

namespace assay::simfil {
namespace {

class Tap final : public Observer {
public:
    Tap(NodeId node, Receiver receiver) : node_(node), receiver_(receiver) {}

    void enter(NodeId /*node*/, const Value& /*current*/) override {}
    void leave(NodeId /*node*/, Flow /*flow*/) override {}

    auto yield(NodeId node, const Value& value) -> Flow override
    {
        return node == node_ ? receiver_(value) : Flow::Continue;
    }

private:
    NodeId node_;
    Receiver receiver_;
};

} // namespace

auto streamNode(const Entry& entry, const Inputs& inputs, NodeId node, Budget& budget, Receiver receiver) -> NodeRun
{
    const Settings& settings = *entry.settings;
    Tap tap(node, receiver);
    CompileOptions options = settings.compileOptions(true);
    options.mode = Mode::Values;
    Evaluator evaluator(Query(entry.tree, options), budget, {.observer = &tap});
    auto failure = runOnRoots(evaluator, settings, inputs.samples.resolve(settings.samples), budget,
                              [](const Value&) { return Flow::Continue; });
    return {.failure = std::move(failure), .traces = std::move(evaluator.remarks().traces)};
}

} // namespace assay::simfil
