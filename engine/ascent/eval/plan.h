#pragma once

#include "engine/ascent/rules/ruleset.h"

namespace assay::ascent {

/// Which rows of its relation a clause reads, in a round of a recursive stratum.
enum class Rows { All, Old, New };

/// One item of a body, with what is bound when its turn comes. A negation is an aggregation with `not`.
struct Step {
    struct Column {
        std::size_t position;
        VariableId variable;
    };

    const Item* item = nullptr;
    Rows rows = Rows::All;
    /// The columns whose arguments have a value by then, in ascending order.
    std::vector<std::size_t> keyColumns;
    /// Those that give a variable its value, and those that must equal one of these.
    std::vector<Column> outputs;
    std::vector<Column> repeats;
};

/// A way to find the bindings of a body.
struct Plan {
    const Rule* rule = nullptr;
    std::vector<Step> steps;
};

/// The items as they are written, on all rows.
[[nodiscard]] auto planInOrder(const Rule& rule) -> Plan;

/// Finds just the bindings in which the clause `driver` has a new row, and no clause of the same stratum before it
/// has. It starts from those rows where it can, as they are few, and goes on with the items that they connect to.
[[nodiscard]] auto planFromNewRows(const Ruleset& ruleset, const Rule& rule, std::size_t driver) -> Plan;

} // namespace assay::ascent
