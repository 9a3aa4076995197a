#pragma once

#include "engine/ascent/data/table.h"
#include "engine/ascent/rules/ruleset.h"

namespace assay::ascent {

/// Which rows of its relation a clause reads, in a round of a recursive stratum.
enum class Rows { All, Old, New };

struct Inverse;

/// One item of a body, with what is bound when its turn comes. A negation is an aggregation with `not`.
struct Step {
    struct Column {
        std::size_t position;
        VariableId variable;
    };

    const Item* item = nullptr;
    /// If set, the clause reads this instead of a relation.
    const Inverse* inverse = nullptr;
    Rows rows = Rows::All;
    /// It reads the relation's groups, whose members are one more column.
    bool readsGroups = false;
    /// If there are any, it reads just one of the rows that agree in these columns.
    std::vector<std::size_t> distinctColumns;
    /// The columns whose arguments have a value by then, in ascending order.
    std::vector<std::size_t> keyColumns;
    /// Those that give a variable its value, and those that must equal one of these.
    std::vector<Column> outputs;
    std::vector<Column> repeats;
    /// The variables of its pattern that have a value by then, which a match must agree with.
    std::vector<VariableId> held;
    /// One matching row is as good as all.
    bool stopsAtFirst = false;
    /// So many steps after this one could be taken in its place. For each binding, that with the fewest rows is.
    std::size_t rivalCount = 0;
    /// Past the last step, the binding is whole.
    std::size_t next = 0;
};

/// A way to find the bindings of a body. It starts at the first step.
struct Plan {
    const Rule* rule = nullptr;
    std::vector<Step> steps;
    std::vector<std::shared_ptr<const Inverse>> inverses;
};

/// The bindings of a few items of a body, as a table. Where `n - 1` is known before `n`, that finds `n` with no scan.
struct Inverse {
    /// The items, and as its one head their variables.
    Rule rule;
    /// A clause with those variables.
    Item clause;
    Plan whole;
    /// For each of its clauses, from the new rows of that one.
    std::vector<std::pair<RelationId, Plan>> updates;
};

/// What a plan starts from.
struct Start {
    /// It finds just the bindings in which this clause has a new row, and no clause of the same stratum before it has.
    std::optional<std::size_t> driver;
    /// Variables that have their values beforehand.
    std::vector<VariableId> given;
};

/// The items as they are written.
[[nodiscard]] auto planInOrder(const Ruleset& ruleset, const Rule& rule, const Start& start = {}) -> Plan;

/// The same bindings, as far as the heads can tell, with freedom of order. An argument that is computed becomes a
/// `let`, and so does an equality; a variable that is used once becomes `_`.
[[nodiscard]] auto loosened(Rule rule) -> Rule;

/// For a loosened rule. It goes from what is bound to what connects with that.
[[nodiscard]] auto planFreely(const Ruleset& ruleset, const std::vector<Table>& tables, const Rule& rule,
                              const Start& start = {}) -> Plan;

/// The rule's own variables that an item needs, and those that it can give a value. Each is in ascending order.
struct Uses {
    std::vector<VariableId> inputs;
    std::vector<VariableId> outputs;
};

[[nodiscard]] auto usesOf(const Rule& rule, const Item& item) -> Uses;

/// `let variable = value`, which compares if the variable has a value already.
[[nodiscard]] auto assignment(VariableId variable, Term value, NodeId node) -> Item;

/// Whether it is `for name in start..end`, for which a value can be checked without counting.
[[nodiscard]] auto countsThroughRange(const Item& item) -> bool;

} // namespace assay::ascent
