#include "engine/ascent/eval/facts.h"
#include "engine/ascent/eval/insertion.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// Tuples are added this many at a time, so that their look-ups overlap.
constexpr std::size_t batchSize = 128;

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
            for (; stratum_ < ruleset_.strata.size() && database_.isComplete(); ++stratum_) {
                runStratum(ruleset_.strata[stratum_]);
            }
        } catch (const OutOfBudget&) {
            stop(budget_.explain());
        }
        for (Table& table : database_.tables) {
            table.compact();
        }
    }

private:
    /// A plan for a recursive rule, and the relation whose new rows drive it.
    struct Variant {
        Plan plan;
        RelationId driver;
    };

    /// The tuples of one head that wait in `pending_`. They are new rows for the next round.
    struct Batch {
        RelationId relation;
        std::span<const Term> arguments;
        std::size_t start;
        std::size_t count = 0;
    };

    void runStratum(const Stratum& stratum)
    {
        rounds_ = 0;
        growing_ = nullptr;
        std::vector<Variant> variants;
        std::vector<MemoryLease> memory;
        for (const std::size_t index : stratum.rules) {
            const Rule& rule = *(running_ = &ruleset_.rules[index]);
            const std::size_t countBefore = variants.size();
            for (std::size_t position = 0; position < rule.body.size(); ++position) {
                const Item& item = rule.body[position];
                if (item.is(Item::Kind::Clause) && ruleset_.relations[item.atom.relation].stratum == stratum_) {
                    memory.push_back(budget_.lease(2 * rule.body.size() * sizeof(Step)));
                    joiner_.spend(rule.body.size() * rule.body.size());
                    variants.push_back({planFromNewRows(ruleset_, rule, position), item.atom.relation});
                }
            }
            if (variants.size() == countBefore) {
                fire(planInOrder(rule));
            }
        }
        growing_ = nullptr;
        while (!variants.empty() && moveWindows(stratum)) {
            if (rounds_++ == options_.mostRounds) {
                --rounds_;
                return stop(format("stopped at the limit of {}, which `--max-rounds` sets", counted(rounds_, "round")));
            }
            joiner_.spend(variants.size() + stratum.relations.size());
            for (const Variant& variant : variants) {
                if (const Window window = joiner_.window(variant.driver); window.firstNew < window.end) {
                    fire(variant.plan);
                }
            }
        }
        finish(stratum);
    }

    /// What the last round added becomes the new rows. False if there are none.
    auto moveWindows(const Stratum& stratum) -> bool
    {
        bool hasGrown = false;
        for (const RelationId relation : stratum.relations) {
            Table& table = database_.tables[relation];
            Window& window = joiner_.window(relation);
            window = {window.end, table.rows().size()};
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
            joiner_.window(relation) = {0, database_.tables[relation].rows().size()};
        }
    }

    /// A rule runs in each stratum that one of its heads is in, for those heads.
    void fire(const Plan& plan)
    {
        running_ = plan.rule;
        batches_.clear();
        std::size_t room = 0;
        for (const Atom& head : plan.rule->heads) {
            if (ruleset_.relations[head.relation].stratum == stratum_) {
                batches_.push_back({head.relation, head.arguments, room});
                room += head.arguments.size() * batchSize;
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
        Cell* next = pending_.data() + batch.start + batch.count * batch.arguments.size();
        for (const Term& argument : batch.arguments) {
            if (!joiner_.bindings().evaluateInto(argument, *next++)) {
                return false;
            }
        }
        return true;
    }

    void flush(Batch& batch)
    {
        const std::size_t count = std::exchange(batch.count, 0);
        const std::size_t changes =
            insertTuples(database_, joiner_, batch.relation, pending_.data() + batch.start, count);
        RuleEffect& effect = database_.effects[running_->node];
        effect.hasFired = effect.hasFired || count > 0;
        effect.derived += changes;
        if (changes > 0) {
            growing_ = running_;
            grown_ = batch.relation;
        }
        joiner_.spend(count * batch.arguments.size());
    }

    void stop(const std::string& why)
    {
        const SyntaxTree& tree = ruleset_.tree;
        const Rule* rule = growing_ != nullptr && rounds_ > 0 ? growing_ : running_;
        if (rule == nullptr) {
            database_.failure = {codes::cutShort, tree.tokens.front().span, why + ", while it read the sample"};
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
        database->tables.emplace_back(relation.columns, relation.isLattice);
    }
    database->effects.resize(ruleset->tree.nodes.size());
    database->ruleset = std::move(ruleset);
    database->cells = cells;
    database->samples = std::move(samples);
    recordRun(*database, allowance, [&](Budget& budget) { Fixpoint(*database, *cells, budget, options).run(); });
    return database;
}

} // namespace assay::ascent
