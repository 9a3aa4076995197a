#include "engine/ascent/eval/plan.h"

#include "engine/ascent/eval/slice.h"

namespace assay::ascent {
namespace {

/// Past these, a plan has no more choices, as they multiply its steps; and a body is not searched for inverses.
constexpr std::size_t mostStepsWithRivals = 400;
constexpr std::size_t mostItemsToSearch = 64;

/// Builds the steps for each set of items that may be done at some moment.
class Planner {
public:
    enum class Freedom {
        None,
        Filters, ///< What only narrows comes as soon as it can.
        Order,
        Inverses,
    };

    Planner(const Ruleset& ruleset, const std::vector<Table>* tables, const Rule& rule, Start start, Freedom freedom)
        : ruleset_(ruleset), tables_(tables), rule_(rule), start_(std::move(start)),
          freedom_(freedom), plan_{.rule = &rule}
    {
        std::ranges::transform(rule.body, std::back_inserter(uses_),
                               [&](const Item& item) { return usesOf(rule, item); });
    }

    auto run() -> Plan
    {
        State state{std::vector<bool>(rule_.body.size()), std::vector<bool>(rule_.variables.size())};
        for (const VariableId variable : start_.given) {
            state.isBound[variable] = true;
        }
        stageFor(state);
        return std::move(plan_);
    }

    /// Whether the plan scans for the inputs of something whose result it has.
    [[nodiscard]] auto isAwkward() const -> bool { return isAwkward_; }

    /// The clauses before the driver read all rows.
    bool readsAllRows = false;

private:
    struct State {
        std::vector<bool> isDone;
        std::vector<bool> isBound;
    };

    struct Choice {
        std::size_t item = 0;
        /// If set, its inverse is read in its place.
        std::optional<Slice> slice;
    };

    [[nodiscard]] static auto boundCount(const std::vector<VariableId>& variables, const State& state) -> std::size_t
    {
        return static_cast<std::size_t>(
            std::ranges::count_if(variables, [&](VariableId variable) { return state.isBound[variable]; }));
    }

    [[nodiscard]] auto isReady(std::size_t index, const State& state) const -> bool
    {
        return !state.isDone[index] && boundCount(uses_[index].inputs, state) == uses_[index].inputs.size();
    }

    /// Whether it gives one binding at most.
    [[nodiscard]] auto onlyNarrows(std::size_t index, const State& state) const -> bool
    {
        const Item& item = rule_.body[index];
        const std::size_t open = uses_[index].outputs.size() - boundCount(uses_[index].outputs, state);
        if (!item.is(Item::Kind::Clause)) {
            return !item.is(Item::Kind::Generate) || (open == 0 && countsThroughRange(item));
        }
        const auto isKey = [&](const Term& argument) {
            return !argument.is(Term::Kind::Wildcard) &&
                   (!argument.namesVariable() || state.isBound[argument.variable]);
        };
        const std::vector<Term>& arguments = item.atom.arguments;
        return open == 0 || (ruleset_.relations[item.atom.relation].isLattice &&
                             std::all_of(arguments.begin(), arguments.end() - 1, isKey));
    }

    /// Whether its result is known, and it would otherwise be tried until that comes out.
    [[nodiscard]] auto wantsInverse(std::size_t index, const State& state) const -> bool
    {
        const Item& item = rule_.body[index];
        return !state.isDone[index] && !item.is(Item::Kind::Clause) && boundCount(uses_[index].outputs, state) > 0 &&
               !(isReady(index, state) && (item.is(Item::Kind::Aggregate) || onlyNarrows(index, state)));
    }

    /// Whether a clause that waits has an argument that follows from this generator.
    [[nodiscard]] auto feedsClause(std::size_t generator, const State& state) const -> bool
    {
        State fed{.isBound = std::vector<bool>(rule_.variables.size())};
        bind(uses_[generator].outputs, fed);
        for (std::size_t index = generator + 1; index < uses_.size(); ++index) {
            if (!state.isDone[index] && rule_.body[index].is(Item::Kind::Clause) &&
                boundCount(uses_[index].outputs, fed) > 0) {
                return true;
            }
            if (boundCount(uses_[index].inputs, fed) > 0) {
                bind(uses_[index].outputs, fed);
            }
        }
        return false;
    }

    static void bind(const std::vector<VariableId>& variables, State& state)
    {
        for (const VariableId variable : variables) {
            state.isBound[variable] = true;
        }
    }

    template <class Test>
    [[nodiscard]] auto itemsWhere(const Test& passes) const -> std::vector<Choice>
    {
        std::vector<Choice> found;
        for (std::size_t index = 0; index < uses_.size(); ++index) {
            if (passes(index)) {
                found.push_back({index});
            }
        }
        return found;
    }

    [[nodiscard]] auto inverseToRead(const State& state, bool takesSeveralSources) const -> std::vector<Choice>
    {
        for (std::size_t index = 0; freedom_ == Freedom::Inverses && index < uses_.size(); ++index) {
            if (wantsInverse(index, state)) {
                Slice slice = sliceOf(rule_, uses_, index, *tables_);
                if (slice.sourceCount <= 1 || (takesSeveralSources && slice.isAffordable)) {
                    return {{index, std::move(slice)}};
                }
            }
        }
        return {};
    }

    /// Of the items that multiply the bindings, those that have to do with what is bound, or else all.
    auto sourcesToRead(const State& state) -> std::vector<Choice>
    {
        const auto isConnected = [&](std::size_t index) {
            return isReady(index, state) && boundCount(uses_[index].outputs, state) > 0;
        };
        if (!itemsWhere(isConnected).empty()) {
            return itemsWhere([&](std::size_t index) {
                return isConnected(index) || (freedom_ == Freedom::Inverses && isReady(index, state) &&
                                              rule_.body[index].is(Item::Kind::Generate) && feedsClause(index, state));
            });
        }
        if (std::vector<Choice> inverse = inverseToRead(state, start_.driver || !start_.given.empty());
            !inverse.empty()) {
            return inverse;
        }
        const auto unpacks = [&](std::size_t index) {
            return isReady(index, state) && !uses_[index].inputs.empty() && feedsClause(index, state);
        };
        if (std::vector<Choice> generators = itemsWhere(unpacks); !generators.empty()) {
            return generators;
        }
        isAwkward_ = isAwkward_ || !itemsWhere([&](std::size_t index) { return wantsInverse(index, state); }).empty();
        std::vector<Choice> all = itemsWhere([&](std::size_t index) { return isReady(index, state); });
        // Of two, either order takes about as long, and the author's may need no index.
        all.resize(all.size() > 2 ? all.size() : 1);
        return all;
    }

    auto choicesAt(const State& state) -> std::vector<Choice>
    {
        if (start_.driver && freedom_ >= Freedom::Order && isReady(*start_.driver, state)) {
            return {{*start_.driver}};
        }
        for (std::size_t index = 0; freedom_ > Freedom::None && index < uses_.size(); ++index) {
            if (isReady(index, state) && onlyNarrows(index, state)) {
                return {{index}};
            }
        }
        if (freedom_ < Freedom::Order) {
            const auto first = std::find(state.isDone.begin(), state.isDone.end(), false);
            return {{static_cast<std::size_t>(first - state.isDone.begin())}};
        }
        std::vector<Choice> choices = inverseToRead(state, false);
        choices = choices.empty() ? sourcesToRead(state) : std::move(choices);
        choices.resize(plan_.steps.size() + choices.size() < mostStepsWithRivals ? choices.size() : 1);
        return choices;
    }

    [[nodiscard]] auto rowsOf(std::size_t index) const -> Rows
    {
        const auto stratumOf = [this](std::size_t clause) {
            return ruleset_.relations[rule_.body[clause].atom.relation].stratum;
        };
        if (!start_.driver || index > *start_.driver || !rule_.body[index].is(Item::Kind::Clause)) {
            return Rows::All;
        }
        const bool isEarlierPeer = !readsAllRows && stratumOf(index) == stratumOf(*start_.driver);
        const Rows others = isEarlierPeer ? Rows::Old : Rows::All;
        return index == *start_.driver ? Rows::New : others;
    }

    [[nodiscard]] auto stepFor(const Item& item, const State& state) const -> Step
    {
        Step step{.item = &item};
        for (std::size_t position = 0; position < item.atom.arguments.size(); ++position) {
            const Term& argument = item.atom.arguments[position];
            if (argument.namesVariable() && !state.isBound[argument.variable]) {
                const bool isRepeat = argument.is(Term::Kind::Variable) &&
                                      std::ranges::count(step.outputs, argument.variable, &Step::Column::variable) > 0;
                (isRepeat ? step.repeats : step.outputs).push_back({position, argument.variable});
            } else if (!argument.is(Term::Kind::Wildcard)) {
                step.keyColumns.push_back(position);
            }
        }
        forEachTerm(item.pattern, [&](const Term& part) {
            if (part.is(Term::Kind::Bind) && state.isBound[part.variable]) {
                step.held.push_back(part.variable);
            }
        });
        step.stopsAtFirst = freedom_ > Freedom::None && step.outputs.empty();
        return step;
    }

    auto inverseFor(const Choice& choice) -> const Inverse&
    {
        const Inverse*& known = inverses_[choice.item];
        if (known == nullptr) {
            const std::shared_ptr<Inverse> inverse = inverseOf(rule_, uses_, *choice.slice);
            inverse->whole = Planner(ruleset_, tables_, inverse->rule, {}, Freedom::Order).run();
            for (std::size_t index = 0; start_.driver && index < inverse->rule.body.size(); ++index) {
                if (const Item& item = inverse->rule.body[index]; item.is(Item::Kind::Clause)) {
                    Planner planner(ruleset_, tables_, inverse->rule, {index}, Freedom::Order);
                    planner.readsAllRows = true;
                    inverse->updates.emplace_back(item.atom.relation, planner.run());
                }
            }
            known = plan_.inverses.emplace_back(inverse).get();
        }
        return *known;
    }

    [[nodiscard]] auto after(const Choice& choice, State state) const -> State
    {
        for (const std::size_t index : choice.slice ? choice.slice->items : std::vector{choice.item}) {
            const Item& item = rule_.body[index];
            // An inverse keeps the values that a lattice has left behind.
            const bool mayBeStale =
                choice.slice && item.is(Item::Kind::Clause) && ruleset_.relations[item.atom.relation].isLattice;
            state.isDone[index] = state.isDone[index] || !mayBeStale;
            bind(uses_[index].outputs, state);
        }
        return state;
    }

    /// Returns the first of its steps.
    auto stageFor(const State& state) -> std::size_t
    {
        if (std::find(state.isDone.begin(), state.isDone.end(), false) == state.isDone.end()) {
            return SIZE_MAX;
        }
        const auto [stage, isNew] = stages_.try_emplace({state.isDone, state.isBound}, plan_.steps.size());
        const std::size_t first = stage->second;
        const std::vector<Choice> choices = isNew ? choicesAt(state) : std::vector<Choice>();
        for (const Choice& choice : choices) {
            const Inverse* inverse = choice.slice ? &inverseFor(choice) : nullptr;
            Step& step = plan_.steps.emplace_back(
                stepFor(inverse != nullptr ? inverse->clause : rule_.body[choice.item], state));
            step.inverse = inverse;
            step.rows = rowsOf(choice.item);
            step.rivalCount = &choice == choices.data() ? choices.size() - 1 : 0;
        }
        for (std::size_t index = 0; index < choices.size(); ++index) {
            const std::size_t next = stageFor(after(choices[index], state));
            plan_.steps[first + index].next = next;
        }
        return first;
    }

    const Ruleset& ruleset_;
    const std::vector<Table>* tables_;
    const Rule& rule_;
    Start start_;
    Freedom freedom_;
    Plan plan_;
    std::vector<Uses> uses_;
    std::map<std::pair<std::vector<bool>, std::vector<bool>>, std::size_t> stages_;
    /// By the item that each leads back from.
    std::map<std::size_t, const Inverse*> inverses_;
    bool isAwkward_ = false;
};

} // namespace

auto planInOrder(const Ruleset& ruleset, const Rule& rule, const Start& start) -> Plan
{
    return Planner(ruleset, nullptr, rule, start, Planner::Freedom::None).run();
}

auto planFreely(const Ruleset& ruleset, const std::vector<Table>& tables, const Rule& rule, const Start& start) -> Plan
{
    using enum Planner::Freedom;
    Planner planner(ruleset, &tables, rule, start, rule.body.size() <= mostItemsToSearch ? Inverses : Order);
    Plan plan = planner.run();
    return planner.isAwkward() ? Planner(ruleset, &tables, rule, start, Filters).run() : plan;
}

} // namespace assay::ascent
