#pragma once

#include "engine/simfil/scan/scan.h"

namespace assay::simfil {

/// An expression whose end may still grow into a longer scan: `start.(plain)`, where `scan` says what `plain` does.
struct OpenExpression {
    /// Null if the scan starts at the current value.
    ExpressionPtr start;
    ExpressionPtr plain;
    std::optional<Scan> scan;
};

/// Finds the parts of a query that a fast path can serve. It relies on two laws: a path is associative, and a test
/// that cannot fail may as well apply to the last step of a path as to the whole.
class Fuser {
public:
    /// It adds the keys of each scan to `contextKeys`.
    Fuser(const SyntaxTree& tree, const Environment& environment, std::vector<Key>& contextKeys)
        : tree_(tree), environment_(environment), contextKeys_(contextKeys)
    {
    }

    /// Joins the two operands of node `id`, and takes them, if a fast path serves it.
    [[nodiscard]] auto fuse(NodeId id, OpenExpression& left, OpenExpression& right, HandleTest::ConstantOf constantOf)
        -> std::optional<OpenExpression>;

    [[nodiscard]] auto compare(Span place, OpenExpression operand, ConstantComparison comparison) -> ExpressionPtr;
    [[nodiscard]] auto close(OpenExpression open) -> ExpressionPtr;

private:
    const SyntaxTree& tree_;
    const Environment& environment_;
    std::vector<Key>& contextKeys_;
};

} // namespace assay::simfil
