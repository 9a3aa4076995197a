#pragma once

#include "engine/simfil/batch/pipeline.h"

namespace assay::simfil {

/// A node of a query, compiled.
struct Planned {
    /// Exactly one of these two is set. A pipeline may still grow.
    ExpressionPtr expression;
    std::optional<batch::Pipeline> pipeline;
    /// The same for a batch, if it has a kernel of its own.
    batch::KernelPtr kernel;
    /// It may run on trial: it has no effects but errors and warnings, and is not too deep.
    bool mayRunOnTrial = false;
    std::size_t height = 0;
    /// Constant, and small enough to have been computed.
    bool isFolded = false;
    /// If that gave one value, which is no meta value.
    std::optional<Value> value;

    /// Its expression, for the parent. From now on it has a kernel if it can have any.
    [[nodiscard]] auto take() -> ExpressionPtr
    {
        if (pipeline) {
            expression = batch::expressionOf(std::move(*pipeline));
            pipeline.reset();
        }
        if (mayRunOnTrial && !kernel) {
            kernel = batch::kernels::plain(*expression);
        }
        return std::move(expression);
    }
};

} // namespace assay::simfil
