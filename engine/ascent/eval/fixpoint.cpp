#include "engine/ascent/eval/carrying.h"
#include "engine/ascent/eval/facts.h"
#include "engine/ascent/eval/frontier.h"
#include "engine/ascent/eval/insertion.h"
#include "engine/ascent/eval/unevaluated.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <deque>

namespace assay::ascent {
namespace {

/// Tuples are added this many at a time, so that their look-ups overlap.
constexpr std::size_t batchSize = 128;

/// With fewer tuples to a group on average, gathering the groups costs more than it saves.
constexpr std::size_t leastMembersToCarry = 2;

/// Semi-naive evaluation: after a first pass, each round joins only with what the round before has added.
class Fixpoint {
public:
    Fixpoint(Database& database, Cells& cells, Budget& budget, const RunOptions& options)
        : database_(database), ruleset_(*database.ruleset), cells_(cells), budget_(budget), options_(options),
          joiner_(database.tables, cells, budget)
    {
    }

    void run()
    {
        try {
            loadFacts(database_, cells_, joiner_, options_);
            markUnevaluated(database_);
            for (; stratum_ < ruleset_.strata.size() && database_.isComplete(); ++stratum_) {
                if (database_.isEvaluated(ruleset_.strata[stratum_].relations.front())) {
                    runStratum(ruleset_.strata[stratum_]);
                }
            }
        } catch (const OutOfBudget& end) {
            stop(end.reason.empty() ? budget_.explain() : end.reason);
        }
        for (Table& table : database_.tables) {
            table.compact();
        }
    }

private:
    /// A plan for a recursive rule, and the relation whose new rows drive it.
    struct Variant {
        Plan plan;
        const Rule* rule;
        RelationId driver;
        std::optional<Carrying> carrying;
    };

    /// The tuples of one head that wait in `pending_`. They are new rows for the next round.
    struct Batch {
        RelationId relation;
        std::span<const Term> arguments;
        std::size_t start;
        /// If set, they are groups, each followed by the value of this variable.
        std::optional<VariableId> members;
        std::size_t count = 0;

        [[nodiscard]] auto width() const -> std::size_t { return arguments.size() + (members ? 1 : 0); }
    };

    void runStratum(const Stratum& stratum)
    {
        rounds_ = 0;
        growing_ = nullptr;
        std::deque<Rule> loosenedRules;
        std::vector<Variant> variants;
        std::vector<MemoryLease> memory;
        for (const std::size_t index : stratum.rules) {
            running_ = &ruleset_.rules[index];
            if (std::ranges::none_of(running_->body, [this](const Item& item) { return isRecursive(item); })) {
                fireOnce(*running_);
                continue;
            }
            const Rule& rule = loosenedRules.emplace_back(loosened(*running_));
            for (std::size_t position = 0; position < rule.body.size(); ++position) {
                if (isRecursive(rule.body[position])) {
                    joiner_.charge(rule.body.size() * rule.body.size());
                    Variant& variant =
                        variants.emplace_back(Variant{planFreely(ruleset_, database_.tables, rule, {position}),
                                                      running_, rule.body[position].atom.relation});
                    variant.carrying = carryingOf(ruleset_, variant.plan);
                    const std::size_t stepCount = variant.plan.steps.size() * (variant.carrying ? 2 : 1);
                    memory.push_back(budget_.lease(2 * stepCount * sizeof(Step)));
                }
            }
        }
        growing_ = nullptr;
        if (!variants.empty()) {
            runRounds(stratum, variants);
        }
        finish(stratum);
    }

    [[nodiscard]] auto isRecursive(const Item& item) const -> bool
    {
        return item.is(Item::Kind::Clause) && ruleset_.relations[item.atom.relation].stratum == stratum_;
    }

    void fireOnce(const Rule& rule)
    {
        if (rule.body.empty()) {
            return fire({.rule = &rule});
        }
        const Rule free = loosened(rule);
        joiner_.charge(rule.body.size() * rule.body.size());
        const Plan plan = planFreely(ruleset_, database_.tables, free);
        // A lone clause is read once in any case.
        fireBest(plan, free.body.size() > 1 ? carryingOf(ruleset_, plan) : std::nullopt);
        joiner_.forgetPlans();
    }

    void runRounds(const Stratum& stratum, const std::vector<Variant>& variants)
    {
        frontier_.emplace(ruleset_, stratum, cells_);
        while (startRound(stratum)) {
            if (rounds_++ >= options_.mostRounds) {
                rounds_ = options_.mostRounds;
                stop(format("stopped at the limit of {}, which `--max-rounds` sets", counted(rounds_, "round")));
                break;
            }
            joiner_.otherBytes = frontier_->bytes();
            joiner_.charge(variants.size() + stratum.relations.size());
            for (const Variant& variant : variants) {
                if (const Window window = joiner_.window(variant.driver); window.firstNew < window.end) {
                    running_ = variant.rule;
                    fireBest(variant.plan, variant.carrying);
                }
            }
        }
        frontier_.reset();
        joiner_.otherBytes = 0;
    }

    /// False if nothing is new. A value that was held back goes on from the round that derived it.
    auto startRound(const Stratum& stratum) -> bool
    {
        std::uint64_t latest = frontier_->hasEnded() ? rounds_ : 0;
        const auto admit = [&](const Frontier::Entry& entry, const Cell* tuple) {
            running_ = entry.rule;
            rounds_ = latest = std::max(latest, entry.round);
            add(entry.relation, tuple, 1);
        };
        if (frontier_->hasEnded()) {
            frontier_->release(admit);
        }
        while (!moveWindows(stratum)) {
            if (!frontier_->release(admit)) {
                return false;
            }
        }
        return true;
    }

    /// What the last round added becomes the new rows. False if there are none.
    auto moveWindows(const Stratum& stratum) -> bool
    {
        bool hasGrown = false;
        for (const RelationId relation : stratum.relations) {
            Table& table = database_.tables[relation];
            Window& window = joiner_.window(relation);
            window = {window.end, table.version()};
            table.freeze();
            hasGrown = hasGrown || window.firstNew < window.end;
        }
        return hasGrown;
    }

    void finish(const Stratum& stratum)
    {
        for (const RelationId relation : stratum.relations) {
            if (database_.tables[relation].compact()) {
                joiner_.dropIndexes(relation);
            }
            joiner_.window(relation) = {0, database_.tables[relation].version()};
        }
        joiner_.forgetPlans();
    }

    void fireBest(const Plan& plan, const std::optional<Carrying>& carrying)
    {
        if (carrying) {
            const Table& source = database_.tables[carrying->source];
            if (source.size() >= leastMembersToCarry * source.groupCount()) {
                return fire(carrying->plan, carrying->members);
            }
        }
        fire(plan);
    }

    /// A rule runs in each stratum that one of its heads is in, for those heads.
    void fire(const Plan& plan, std::optional<VariableId> members = std::nullopt)
    {
        batches_.clear();
        std::size_t room = 0;
        for (const Atom& head : plan.rule->heads) {
            if (ruleset_.relations[head.relation].stratum == stratum_) {
                batches_.push_back({head.relation, head.arguments, room, members});
                room += batches_.back().width() * batchSize;
            }
        }
        if (room > pending_.size()) {
            pendingMemory_ = budget_.lease(room * sizeof(Cell));
            if (!pendingMemory_) {
                throw OutOfBudget();
            }
            pending_.resize(room);
        }
        joiner_.run(plan, [this] {
            for (Batch& batch : batches_) {
                if (evaluate(batch) && ++batch.count == batchSize) {
                    flush(batch);
                }
            }
        });
        for (Batch& batch : batches_) {
            flush(batch);
        }
    }

    auto evaluate(const Batch& batch) -> bool
    {
        Cell* next = pending_.data() + batch.start + batch.count * batch.width();
        for (const Term& argument : batch.arguments) {
            if (!joiner_.bindings().evaluateInto(argument, *next++)) {
                return false;
            }
        }
        if (batch.members) {
            *next = joiner_.bindings()[*batch.members];
        }
        return true;
    }

    void flush(Batch& batch)
    {
        const std::size_t count = std::exchange(batch.count, 0);
        const Cell* tuples = pending_.data() + batch.start;
        RuleEffect& effect = database_.effects[running_->node];
        effect.hasFired = effect.hasFired || count > 0;
        if (batch.members) {
            const std::size_t changes = database_.tables[batch.relation].addGroups(tuples, count);
            noteChanges(batch.relation, changes);
            return joiner_.charge((count + changes) * batch.arguments.size());
        }
        if (!frontier_ || !frontier_->holdsBack(batch.relation)) {
            return add(batch.relation, tuples, count);
        }
        for (std::size_t index = 0; index < count; ++index) {
            frontier_->offer(batch.relation, database_.tables[batch.relation], tuples + index * batch.arguments.size(),
                             *running_, rounds_);
        }
        joiner_.otherBytes = frontier_->bytes();
        joiner_.charge(count * batch.arguments.size());
    }

    void add(RelationId relation, const Cell* tuples, std::size_t count)
    {
        noteChanges(relation, insertTuples(database_, cells_, joiner_, relation, tuples, count));
        joiner_.charge(count * database_.tables[relation].columns().size());
    }

    void noteChanges(RelationId relation, std::size_t changes)
    {
        if (changes > 0) {
            database_.effects[running_->node].derived += changes;
            growing_ = running_;
            grown_ = relation;
        }
    }

    void stop(const std::string& why)
    {
        const SyntaxTree& tree = ruleset_.tree;
        const Rule* rule = growing_ != nullptr && rounds_ > 0 ? growing_ : running_;
        if (rule == nullptr) {
            database_.failure = {codes::cutShort, tree.firstPlace(), why + ", while it read the sample"};
            return;
        }
        std::string state = "this rule was still running";
        if (rule == growing_) {
            state = format("this rule was still growing {}, which had {}{}", ticked(ruleset_.relations[grown_].name),
                           counted(database_.tables[grown_].size(), "tuple"),
                           rounds_ > 0 ? " after " + counted(rounds_, "round") : "");
        }
        database_.failure = {codes::cutShort, tree[rule->node].span, format("{}; {}", why, state)};
    }

    Database& database_;
    const Ruleset& ruleset_;
    Cells& cells_;
    Budget& budget_;
    const RunOptions& options_;
    Joiner joiner_;
    std::optional<Frontier> frontier_;
    std::vector<Batch> batches_;
    std::vector<Cell> pending_;
    MemoryLease pendingMemory_;
    std::size_t stratum_ = 0;
    std::uint64_t rounds_ = 0;
    const Rule* running_ = nullptr;
    /// The rule that last changed a relation, and that relation.
    const Rule* growing_ = nullptr;
    RelationId grown_ = 0;
};

} // namespace

auto runRules(RulesetPtr ruleset, std::vector<SamplePtr> samples, const Allowance& allowance, const RunOptions& options)
    -> DatabasePtr
{
    const auto database = std::make_shared<Database>();
    const auto cells = std::make_shared<Cells>(ruleset->cells);
    for (const Relation& relation : ruleset->relations) {
        const Table::Kind plain = relation.isLattice ? Table::Kind::Lattice : Table::Kind::Relation;
        database->tables.emplace_back(relation.columns,
                                      relation.closure.isSymmetric ? Table::Kind::Equivalence : plain);
    }
    database->isGiven.resize(ruleset->relations.size());
    database->obstacles.resize(ruleset->relations.size());
    database->effects.resize(ruleset->tree.nodes.size());
    database->ruleset = std::move(ruleset);
    database->cells = cells;
    database->samples = std::move(samples);
    recordRun(*database, allowance, [&](Budget& budget) { Fixpoint(*database, *cells, budget, options).run(); });
    return database;
}

} // namespace assay::ascent
