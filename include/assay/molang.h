#pragma once

// Molang as a library. docs/embedding.md shows how to use it.

#include "engine/model/json-writer.h"
#include "engine/model/sample.h"
#include "engine/text/budget.h"
#include "engine/version.h"

namespace assay::molang {

struct EvaluationOptions {
    Allowance allowance;
    /// For `math.random` and its kin. Without one, each evaluation draws its own.
    std::optional<std::uint64_t> seed;
};

/// A checked script, compiled to machine code where that can be done. Copies are cheap, and threads can share one.
class Expression {
public:
    /// Its values can borrow from the expression and the context.
    struct Result {
        /// A number, or a string, which is also how a resource is named.
        Value value;
        /// The context's `variable` object after the script's assignments, for the context of the next frame.
        Value variables;
        /// Such as a name that is unset, or a division by zero.
        std::vector<Diagnostic> warnings;
    };

    /// Fails with all the errors.
    [[nodiscard]] static auto compile(std::string text) -> tl::expected<Expression, std::vector<Diagnostic>>;

    /// `context` is an object with any of `query`, `variable`, `context`, `temp`, `array` and `this`, or null.
    [[nodiscard]] auto evaluate(const Value& context, const EvaluationOptions& options = {}) const
        -> tl::expected<Result, Diagnostic>;

private:
    struct Compiled;

    explicit Expression(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}

    std::shared_ptr<const Compiled> compiled_;
};

} // namespace assay::molang
