#include "engine/ascent/why/why.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

using Answer = tl::expected<Explanation, std::string>;

/// Ends the search for the least tuple that matches.
struct EnoughMatches {};

/// The program with the question as its last rule, which has no head.
auto withQuestion(const Ruleset& ruleset, std::string_view question) -> tl::expected<RulesetPtr, std::string>
{
    question = ascii::trimmed(question);
    question.remove_suffix(question.ends_with(';') ? 1 : 0);
    if (question.empty()) {
        return tl::unexpected<std::string>("name a tuple, such as `path(1, 4)`");
    }
    const std::string& program = ruleset.tree.source;
    const RulesetPtr longer = compile(
        {.text = format("{}\n{{}} <-- {}\n;", program, question), .form = Source::Form::Inline}, ruleset.tree.setting);
    if (!longer->errors.empty()) {
        return tl::unexpected(
            format("{} is no tuple of the program: {}", ticked(question), longer->errors.front().message));
    }
    const SyntaxTree& tree = longer->tree;
    const std::vector<NodeId>& body = tree[tree[longer->rules.back().node].children.back()].children;
    if (tree.items.size() != ruleset.tree.items.size() + 1 || body.size() != 1 ||
        !tree[body.front()].is(Node::Kind::Atom)) {
        return tl::unexpected(ticked(question) + " is not one tuple, such as `path(1, 4)`");
    }
    if (const std::optional<Opacity>& opacity = longer->rules.back().opacity) {
        return tl::unexpected(format("{} cannot be looked up: {}", ticked(question), opacity->reason));
    }
    return longer;
}

auto leastMatch(Replay& replay, const Rule& question) -> std::optional<std::vector<Cell>>
{
    constexpr std::size_t mostMatches = 100'000;
    const Rule rule = withAllColumnsNamed(question);
    const std::vector<Term>& arguments = rule.body.front().atom.arguments;
    const std::vector<TypeId>& types = replay.database().tables[rule.body.front().atom.relation].columns();
    std::optional<std::vector<Cell>> least;
    std::size_t count = 0;
    const auto consider = [&] {
        std::vector<Cell> tuple;
        std::ranges::transform(arguments, std::back_inserter(tuple), [&](const Term& argument) {
            return replay.joiner().bindings().evaluate(argument).value_or(0);
        });
        const auto column =
            least ? static_cast<std::size_t>(std::ranges::mismatch(tuple, *least).in1 - tuple.begin()) : 0;
        if (!least || (column < tuple.size() &&
                       std::is_lt(replay.cells().compare(tuple[column], (*least)[column], types[column])))) {
            least = std::move(tuple);
        }
        if (++count == mostMatches) {
            throw EnoughMatches();
        }
    };
    try {
        replay.joiner().run(planInOrder(*replay.database().ruleset, rule), consider);
    } catch (const EnoughMatches&) {
        return least;
    }
    return least;
}

auto explainAbsence(Replay& replay, const Rule& question) -> std::vector<Explanation::Line>
{
    const Database& database = replay.database();
    const Atom& atom = question.body.front().atom;
    const Relation& relation = database.ruleset->relations[atom.relation];
    std::vector<std::optional<Cell>> columns;
    std::ranges::transform(atom.arguments, std::back_inserter(columns), [&](const Term& argument) {
        const bool isOpen = argument.is(Term::Kind::Wildcard) || argument.namesVariable();
        return isOpen ? std::nullopt : replay.joiner().bindings().evaluate(argument);
    });
    std::vector<Explanation::Line> lines = failuresOf(replay, atom.relation, columns);
    std::string reason =
        lines.empty() ? "does not hold: no fact gives it, and no rule derives this relation" : "does not hold";
    if (relation.isLattice) {
        Rule ofKey = question;
        ofKey.body.resize(1);
        ofKey.body.front().atom.arguments.back() = {};
        if (const auto present = leastMatch(replay, ofKey)) {
            reason =
                "does not hold: the lattice has " + ticked(database.textOf(atom.relation, *present, replay.cells()));
        }
    }
    const SyntaxTree& tree = database.ruleset->tree;
    lines.insert(lines.begin(), {0, sourceOf(tree, atom.node), std::move(reason), tree[relation.declaration].head});
    return lines;
}

auto answerOn(const Database& database, const Allowance& allowance) -> Answer
{
    const Rule& question = database.ruleset->rules.back();
    const RelationId relation = question.body.front().atom.relation;
    if (!database.isComplete()) {
        return tl::unexpected("the program does not run to its end: " + errorsOf(database, allowance).front().message);
    }
    if (!database.isEvaluated(relation)) {
        return tl::unexpected(format("{} is not evaluated: {}", ticked(database.ruleset->relations[relation].name),
                                     database.obstacles[relation]->reason));
    }
    Replay replay(database, allowance);
    try {
        const std::optional<std::vector<Cell>> tuple = leastMatch(replay, question);
        return Explanation{tuple ? derivationOf(replay, relation, *tuple) : explainAbsence(replay, question),
                           database.samples};
    } catch (const OutOfBudget& end) {
        return tl::unexpected("the search for a reason ended early: " +
                              (end.reason.empty() ? replay.budget().explain() : end.reason));
    }
}

} // namespace

auto sourceOf(const SyntaxTree& tree, NodeId node) -> std::string
{
    const std::string_view text = tree.text(tree[node].span);
    return abbreviated(oneLine(text.substr(0, text.size() - (text.ends_with(';') ? 1 : 0))), 120);
}

auto withAllColumnsNamed(Rule rule) -> Rule
{
    for (Item& item : rule.body) {
        for (Term& argument : item.is(Item::Kind::Clause) ? std::span(item.atom.arguments) : std::span<Term>()) {
            if (argument.is(Term::Kind::Wildcard)) {
                argument = rule.addVariable(argument.type);
            }
        }
    }
    Atom all;
    for (VariableId variable = 0; variable < rule.variables.size(); ++variable) {
        all.arguments.push_back({.kind = Term::Kind::Variable, .variable = variable});
    }
    rule.heads = {std::move(all)};
    return rule;
}

auto explainTuple(const Ruleset& ruleset, std::string_view question, std::vector<SamplePtr> samples,
                  const Allowance& allowance, RunOptions options) -> Answer
{
    if (const std::optional<Diagnostic> error = firstError(ruleset.errors, ruleset.directives)) {
        return tl::unexpected("the program has an error: " + error->message);
    }
    return withQuestion(ruleset, question).and_then([&](const RulesetPtr& longer) {
        return answerOn(*runRules(longer, std::move(samples), allowance, options), allowance);
    });
}

} // namespace assay::ascent
