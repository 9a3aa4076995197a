#pragma once

#include "engine/ascent/why/why.h"

#include <deque>

namespace assay::ascent {

struct Goal {
    RelationId relation = noRelation;
    std::vector<Cell> tuple;
    /// A rule or a fact must give it, and not a closure or a join.
    bool isDirect = false;

    auto operator<=>(const Goal&) const = default; // NOLINT(readability-implicit-bool-conversion): none is written
};

/// One way in which a goal follows from others.
struct Support {
    enum class Kind {
        Rule,
        Sample,
        Closure,
        Join, ///< Its premises are values that a lattice has joined.
    };

    Kind kind = Kind::Rule;
    const Rule* rule = nullptr;
    /// For a rule, one for each clause.
    std::vector<Goal> premises;
    /// Of the rule's variables.
    std::vector<Cell> values;
    Value datum;
};

/// Finds all that supports a goal, by running the rules backwards on the finished tables.
class Supports {
public:
    explicit Supports(Replay& replay);

    [[nodiscard]] auto of(const Goal& goal) -> std::vector<Support>;

private:
    /// A rule, for one of its heads.
    struct Backwards {
        const Rule* written;
        /// With all columns named, and a `let` for each argument of the head.
        Rule rule;
        std::vector<VariableId> columns;
        Plan fromKey;
    };

    /// The values that the rules and facts of a closed relation link a value with, after its key.
    struct Links {
        std::multimap<std::vector<Cell>, Cell> forth;
        std::multimap<std::vector<Cell>, Cell> back;
        /// The joiner keeps things for them.
        std::deque<Plan> plans;
    };

    /// Each with the tuple that it gives, which has the key of the goal.
    using Receiver = FunctionRef<void(std::span<const Cell> tuple, Support support)>;

    void addGiven(RelationId relation, std::span<const Cell> tuple, const Rule* fact, const Value& datum);
    auto rulesFor(RelationId relation) -> const std::deque<Backwards>&;
    void forEachWithKey(const Goal& goal, Receiver receiver);
    auto supportOf(const Backwards& backwards) -> Support;
    auto linksOf(RelationId relation) -> const Links&;
    void addClosures(const Goal& goal, std::vector<Support>& found);

    struct Given {
        Cell last;
        const Rule* fact;
        Value datum;
    };

    struct GivenTuples {
        RowSet keys;
        std::multimap<RowId, Given> byKey;
    };

    Replay& replay_;
    const Database& database_;
    std::vector<GivenTuples> given_;
    std::map<RelationId, std::deque<Backwards>> rules_;
    std::map<RelationId, Links> links_;
};

} // namespace assay::ascent
