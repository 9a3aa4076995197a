#pragma once

#include "engine/simfil/eval/environment.h"
#include "engine/simfil/schema/root-schema.h"

namespace assay::simfil {

/// What a schema makes of a word or a string. docs/dialects.md has the rules.
struct Rewrite {
    enum class Kind {
        Query,
        String,
        NamedValue,
        Walk, ///< A search along the schema, where tests of its paths would not do.
    };

    NodeId node = noNode;
    Kind kind = Kind::Query;
    std::string word;
    /// The simfil that stands for it. For the last two kinds, only the nearest that can be written.
    std::string text;
};

struct RewrittenTree {
    /// With the same nodes at the same places, of which the rewritten ones are now `Literal` or `Rewritten`.
    TreePtr tree;
    /// In source order.
    std::vector<Rewrite> rewrites;
};

/// Whether `id` lies on either side of a dot, where attributes and enum strings stay fields.
[[nodiscard]] auto isBesideDot(const SyntaxTree& tree, NodeId id) -> bool;

/// `schema` may be null. Nothing changes then, or in an edition without rewrites.
[[nodiscard]] auto rewritten(TreePtr tree, const Environment& environment, const RootSchema* schema) -> RewrittenTree;

} // namespace assay::simfil
