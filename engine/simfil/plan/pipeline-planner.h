#pragma once

#include "engine/simfil/eval/environment.h"
#include "engine/simfil/plan/planned.h"

namespace assay::simfil {

/// Joins a wildcard and what follows it. Where it gives a result for a node, it has taken that node's operands.
class PipelinePlanner {
public:
    /// It adds the keys that it needs to `contextKeys`.
    PipelinePlanner(const SyntaxTree& tree, const Environment& environment, std::vector<Planned>& planned,
                    std::vector<Key>& contextKeys)
        : tree_(tree), environment_(environment), planned_(planned), contextKeys_(contextKeys)
    {
    }

    /// If the node is a wildcard, or goes on from one.
    [[nodiscard]] auto pipelineAt(NodeId id) -> std::optional<batch::Pipeline>;

    /// If the node is `** OP constant`, and a scan can serve it.
    [[nodiscard]] auto searchAt(NodeId id) -> ExpressionPtr;

private:
    using Stage = batch::Pipeline::Stage;

    auto stageOf(NodeId id, const Stage& before) -> Stage;
    auto keysNeededBy(const Stage& stage, NodeId id) -> std::optional<std::vector<std::size_t>>;

    const SyntaxTree& tree_;
    const Environment& environment_;
    std::vector<Planned>& planned_;
    std::vector<Key>& contextKeys_;
};

} // namespace assay::simfil
