#include "engine/ascent/editor/editor.h"
#include "engine/ascent/eval/replay.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

constexpr std::size_t mostShown = 10;
constexpr std::size_t mostColumns = 12;
constexpr std::size_t valueWidth = 40;

/// What to know before trusting the values of a run.
auto caveatOn(const Database& database) -> Markup
{
    if (!database.sampleErrors.empty()) {
        return Markup().text("No rule has run, as the sample does not fit the declarations.");
    }
    if (database.failure) {
        return database.describeFailure(true);
    }
    if (database.ruleset->canRun()) {
        return {};
    }
    return Markup().text(database.ruleset->strata.empty() ? "No rule has run, as the program has errors."
                                                          : "Rules that have errors are left out.");
}

/// The least few, found with no sorting of the rest.
auto firstTuples(const Database& database, RelationId relation) -> std::vector<std::vector<Cell>>
{
    const Table& table = database.tables[relation];
    const Cells& cells = *database.cells;
    std::vector<std::vector<Cell>> tuples;
    while (table.partition() != nullptr && tuples.size() < std::min(table.size(), mostShown)) {
        tuples.push_back(database.orderOf(relation)[tuples.size()]);
    }
    const auto isLess = [&](RowId left, RowId right) {
        const auto [a, b] = std::ranges::mismatch(table.rows()[left], table.rows()[right]);
        const auto column = static_cast<std::size_t>(a - table.rows()[left].begin());
        return column < table.columns().size() && std::is_lt(cells.compare(*a, *b, table.columns()[column]));
    };
    std::vector<RowId> least;
    for (RowId row = 0; tuples.empty() && row < table.rows().size(); ++row) {
        if (least.size() < mostShown || isLess(row, least.back())) {
            least.insert(std::ranges::upper_bound(least, row, isLess), row);
            least.resize(std::min(least.size(), mostShown));
        }
    }
    for (const RowId row : least) {
        tuples.emplace_back(table.rows()[row].begin(), table.rows()[row].end());
    }
    return tuples;
}

auto describeRelation(const RulesetPtr& ruleset, RelationId id, const Inputs& inputs) -> Markup
{
    const Relation& relation = ruleset->relations[id];
    Markup markup;
    markup.codeBlock("ascent", format("{} {}", relation.isLattice ? "lattice" : "relation",
                                      abbreviated(ruleset->signatureOf(relation), 500)));
    markup.append(commentOn(ruleset->tree, relation));
    const DatabasePtr database = relation.isBroken ? nullptr : plainRun(ruleset, inputs, Effort::Full);
    if (!database) {
        return markup;
    }
    if (!database->isEvaluated(id)) {
        return markup.paragraph().strong("Not evaluated").text(": ").prose(database->obstacles[id]->reason);
    }
    const Table& table = database->tables[id];
    markup.paragraph().strong(counted(table.size(), "tuple"));
    std::vector<std::string> heading = ruleset->columnNamesOf(relation);
    heading.resize(std::min(heading.size(), mostColumns));
    std::vector<std::vector<std::string>> rows;
    for (const std::vector<Cell>& tuple : firstTuples(*database, id)) {
        std::vector<std::string>& cells = rows.emplace_back();
        for (std::size_t column = 0; column < heading.size(); ++column) {
            cells.push_back(toText(*database->cells, tuple[column], relation.columns[column], valueWidth));
        }
    }
    if (!rows.empty() && !heading.empty()) {
        markup.text(table.size() > rows.size() ? format(" · the first {}", rows.size()) : "");
        markup.text(relation.columns.size() > heading.size()
                        ? format(" · {} of {} columns", heading.size(), relation.columns.size())
                        : "");
        markup.table(heading, rows);
    }
    return markup.append(caveatOn(*database));
}

/// One variable in one copy of a rule.
struct Copy {
    const Rule* rule;
    VariableId variable;

    [[nodiscard]] auto type() const -> TypeId { return rule->variables[variable].type; }
};

auto copiesOf(const Ruleset& ruleset, NodeId id) -> std::vector<Copy>
{
    const std::vector<NodeId> occurrences = occurrencesOf(ruleset.tree, id);
    std::vector<Copy> copies;
    for (const Rule& rule : ruleset.rulesOf(ruleset.tree.above(id, Node::Kind::Rule))) {
        const auto coversIt = [&](const Item& item) {
            return ruleset.tree[item.node].span.covers(ruleset.tree[id].span);
        };
        const bool hasIt = ruleset.tree.isInHeads(id) || std::ranges::any_of(rule.body, coversIt);
        for (VariableId variable = 0; hasIt && variable < rule.variables.size(); ++variable) {
            if (!rule.variables[variable].name.empty() &&
                std::ranges::count(occurrences, rule.variables[variable].node) > 0) {
                copies.push_back({&rule, variable});
            }
        }
    }
    return copies;
}

auto listValues(const Cells& cells, const RowSet& distinct, TypeId type) -> Markup
{
    std::vector<Cell> values;
    for (RowId row = 0; row < distinct.size(); ++row) {
        values.push_back(distinct[row].front());
    }
    const auto isLess = [&](Cell left, Cell right) {
        return std::is_lt(cells.compare(left, right, type));
    };
    const Cell greatest = std::ranges::max(values, isLess);
    const std::size_t shown = std::min(values.size(), mostShown);
    std::ranges::partial_sort(values, values.begin() + static_cast<std::ptrdiff_t>(shown), isLess);
    Markup markup;
    for (std::size_t index = 0; index < shown; ++index) {
        markup.text(index > 0 ? ", " : "").code(toText(cells, values[index], type, valueWidth));
    }
    if (values.size() > shown) {
        markup.text(values.size() > shown + 1 ? ", …, " : ", ").code(toText(cells, greatest, type, valueWidth));
    }
    return markup;
}

auto describeValues(const Database& database, const std::vector<Copy>& copies, const Inputs& inputs) -> Markup
{
    constexpr RowId mostDistinct = 2'000'000;
    const TypeId type = copies.front().type();
    Replay replay(database, inputs.allowance);
    RowSet distinct(1);
    Markup note;
    try {
        for (const bool throughWholeBody : {true, false}) {
            for (const Copy& copy : copies) {
                const auto keep = [&](Cell cell) {
                    if (distinct.insert(&cell).first == mostDistinct) {
                        throw OutOfBudget();
                    }
                };
                if (copy.type() == type && database.canReplay(*copy.rule)) {
                    replay.trace(*copy.rule, copy.variable, throughWholeBody, keep);
                }
            }
            if (distinct.size() > 0) {
                note = throughWholeBody
                           ? Markup()
                           : Markup().text(
                                 "These are its values where it is bound; none gets through the rest of the body.");
                break;
            }
        }
    } catch (const OutOfBudget&) {
        note.text("There may be more; the search for them was cut short.");
    }
    if (distinct.size() == 0) {
        return note.empty() ? Markup().text("It never gets a value.") : note;
    }
    return Markup()
        .strong(counted(distinct.size(), "value"))
        .append(listValues(replay.cells(), distinct, type))
        .append(note);
}

auto describeVariable(const RulesetPtr& ruleset, NodeId id, const Inputs& inputs) -> Markup
{
    // A remembered run has a ruleset of its own, with the same text.
    const DatabasePtr database = plainRun(ruleset, inputs, Effort::Full);
    const std::vector<Copy> copies = database ? copiesOf(*database->ruleset, id) : std::vector<Copy>();
    if (copies.empty() || copies.front().type() == TypeId::Unknown) {
        return {};
    }
    std::vector<std::string> types;
    for (const Copy& copy : copies) {
        if (std::string name = abbreviated(database->cells->types.nameOf(copy.type()), 500);
            std::ranges::count(types, name) == 0) {
            types.push_back(std::move(name));
        }
    }
    Markup markup;
    markup.codeBlock("ascent", format("{}: {}", ruleset->tree.nameOf(id), joined(types, " or ")));
    if (const Copy& first = copies.front();
        database->canReplay(*first.rule) && !first.rule->variables[first.variable].isLocal) {
        markup.append(describeValues(*database, copies, inputs)).append(caveatOn(*database));
    }
    return markup;
}

} // namespace

auto hover(const RulesetPtr& ruleset, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    const SyntaxTree& tree = ruleset->tree;
    const std::optional<NodeId> id = tree.headAt(cursor);
    if (!id) {
        return std::nullopt;
    }
    Hover found{tree[*id].head};
    if (tree[*id].namesVariable()) {
        found.content = describeVariable(ruleset, *id, inputs);
    } else if (const RelationId relation = ruleset->relationNamed(tree.nameOf(*id));
               tree[*id].namesRelation() && relation != noRelation) {
        found.content = describeRelation(ruleset, relation, inputs);
    } else if (const std::optional<SignatureHelp> signature = signatureOf(*ruleset, *id)) {
        found.content.code(signature->label).append(signature->help);
    }
    return found.content.empty() ? std::nullopt : std::optional(found);
}

} // namespace assay::ascent::editor
