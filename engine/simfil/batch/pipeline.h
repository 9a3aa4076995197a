#pragma once

#include "engine/simfil/batch/kernels.h"

namespace assay::simfil::batch {

/// A wildcard and the steps, filters and subscripts that follow it, such as `a.*{kind == SIGN}.b[0].*`. Where a
/// wildcard meets a large container of a pool, its values go through the rest in batches.
struct Pipeline {
    struct Stage {
        enum class Kind { Children, Descendants, Step, Filter, Subscript };

        Kind kind = Kind::Children;
        Span place;
        /// The wildcard or other right side of the `.`, the test, or an index that is one constant.
        ExpressionPtr plain;
        /// The same. A wildcard has none.
        KernelPtr kernel;
        /// If only an object with one of some keys can give it a value: their indexes in the context.
        std::optional<std::vector<std::size_t>> neededKeys;

        [[nodiscard]] auto isWildcard() const -> bool { return kind <= Kind::Descendants; }
    };

    /// Each takes stack while it runs.
    static constexpr std::size_t mostStages = 16;

    /// Null if the first stage, which is a wildcard, stands by itself and so also yields nulls.
    ExpressionPtr start;
    std::vector<Stage> stages;
};

[[nodiscard]] auto expressionOf(Pipeline pipeline) -> ExpressionPtr;

} // namespace assay::simfil::batch
