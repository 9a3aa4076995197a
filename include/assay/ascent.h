#pragma once

// Ascent as a library. docs/embedding.md shows how to use it.

#include "engine/model/json-writer.h"
#include "engine/model/sample.h"
#include "engine/text/budget.h"
#include "engine/version.h"

namespace assay::ascent {

enum class Dialect { Default, Rust };

/// A checked program. Copies are cheap, and threads can share one.
class Rules {
public:
    struct Result {
        /// An object from the name of each relation that was evaluated to its tuples, as arrays in ascending order.
        Value relations;
        /// On relations that have no facts, or that were not evaluated as they depend on Rust.
        std::vector<Diagnostic> notes;
    };

    /// Fails with all the errors.
    [[nodiscard]] static auto compile(std::string text, Dialect dialect = Dialect::Default)
        -> tl::expected<Rules, std::vector<Diagnostic>>;

    /// Each root of `facts` is an object from the names of relations to their tuples.
    [[nodiscard]] auto run(std::vector<SamplePtr> facts = {}, const Allowance& allowance = {}) const
        -> tl::expected<Result, std::vector<Diagnostic>>;

    /// As indented lines: a shortest derivation of a tuple such as `path(1, 4)`, or where each rule fails to give it.
    [[nodiscard]] auto why(std::string_view tuple, std::vector<SamplePtr> facts = {},
                           const Allowance& allowance = {}) const -> tl::expected<std::string, std::string>;

private:
    struct Compiled;

    explicit Rules(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}

    std::shared_ptr<const Compiled> compiled_;
};

} // namespace assay::ascent
