#pragma once

#include "engine/molang/syntax/tree.h"

namespace assay::molang {

/// What can go amiss at a node without ending the run. Each is a bit.
enum class Trouble : std::uint16_t {
    Unset = 1U << 0U,
    DivisionByZero = 1U << 1U,
    NotFinite = 1U << 2U,
    NotAnEntity = 1U << 3U,
    NotAnArray = 1U << 4U,
    // Fine here, and not in the game.
    TruthOfNonNumber = 1U << 5U,
    CoalescedResource = 1U << 6U,
    ClampedLoop = 1U << 7U,
    EachOfNonEntities = 1U << 8U,
};

/// The troubles met at each node. The interpreter and compiled code set the same bits.
class Troubles {
public:
    explicit Troubles(std::size_t nodeCount) : bits_(nodeCount) {}

    void note(NodeId node, Trouble trouble) { bits_[node] |= static_cast<std::uint16_t>(trouble); }
    [[nodiscard]] auto bits() -> std::uint16_t* { return bits_.data(); }

    /// Gives them in the order of the nodes, and forgets them.
    auto take() -> std::vector<std::pair<NodeId, Trouble>>;

private:
    std::vector<std::uint16_t> bits_;
};

[[nodiscard]] auto describeTrouble(const SyntaxTree& tree, NodeId id, Trouble trouble) -> Diagnostic;

} // namespace assay::molang
