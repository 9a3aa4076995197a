#pragma once

#include "engine/simfil/eval/environment.h"
#include "engine/simfil/eval/field-finder.h"
#include "engine/simfil/scan/constant-comparison.h"

namespace assay::simfil {

/// The keys of one scan, by their ids in the pool that is being scanned.
using KeyIds = std::array<StringId, 16>;

/// Nodes are worked on a batch at a time, one step for all of them. Their waits for memory then overlap.
inline constexpr std::size_t batchSize = 128;

/// A filter's test that yields exactly one value and cannot fail, decided on handles alone. It is made of
/// `a.b.c`, comparisons of those with a constant, `and`, `or`, `not` and `?`.
class HandleTest {
public:
    /// The one value of a node, if that is a known constant and no meta value.
    using ConstantOf = FunctionRef<const Value*(NodeId)>;

    /// Adds the keys that it reads to `keys`. Nothing if the test is of another kind, or reads too many.
    [[nodiscard]] static auto compile(const SyntaxTree& tree, NodeId test, const Environment& environment,
                                      ConstantOf constantOf, std::vector<std::string_view>& keys)
        -> std::optional<HandleTest>;

    /// Whether only an object with some field can pass.
    [[nodiscard]] auto needsFields() const -> bool;

    /// The masks of the keys that it looks for in the tested object itself.
    [[nodiscard]] auto maskOfFirstKeys(const KeyIds& keys) const -> std::uint32_t;

    /// Moves those of a batch that pass to its front, in order, and returns how many.
    [[nodiscard]] auto filter(const Pool& pool, const KeyIds& keys, FieldFinder& finder,
                              std::span<const Handle*> nodes) const -> std::size_t;

private:
    friend class HandleTestCompiler;

    static constexpr std::size_t passed = std::numeric_limits<std::size_t>::max();
    static constexpr std::size_t failed = passed - 1;

    /// Logic is compiled away into where each check goes on to.
    struct Check {
        std::size_t firstKey = 0;
        std::size_t endKey = 0;
        /// Without one, the value's own truth counts.
        std::optional<ConstantComparison> comparison;
        std::size_t ifTrue = passed;
        std::size_t ifFalse = failed;
    };

    /// The last one runs first, and each goes on to an earlier one.
    std::vector<Check> checks_;
};

/// The operator that gives the same answer with the operands swapped.
[[nodiscard]] auto mirrored(Operator op) -> Operator;

} // namespace assay::simfil
