#pragma once

#include "engine/molang/editor/surroundings.h"

namespace assay::molang::editor {

/// "q.position(1)", the same however it is spelled. Empty for what the game never supplies.
[[nodiscard]] auto inputNameOf(const SyntaxTree& tree, NodeId id) -> std::string;

/// Finds the queries, and the variables that no script sets, on which a value depends. It errs on the side of more, a
/// statement at a time.
class GameInputs {
public:
    /// Both must outlive it.
    GameInputs(const Script& script, const Surroundings& surroundings);

    /// In the order of their first use.
    [[nodiscard]] auto of(NodeId id) const -> std::vector<std::string>;

private:
    struct Statement {
        const SyntaxTree* tree;
        NodeId node;
    };

    void noteWrites(const SyntaxTree& tree);

    const SyntaxTree& tree_;
    /// The statements that set each name.
    std::map<std::pair<Space, std::string_view>, std::vector<Statement>> writers_;
};

} // namespace assay::molang::editor
