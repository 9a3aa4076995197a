#include "engine/ascent/editor/editor.h"
#include "engine/text/display.h"

namespace assay::ascent::editor {

void offerColumnValues(const RulesetPtr& ruleset, NodeId argument, const Inputs& inputs, RankedCompletions& list,
                       int group)
{
    constexpr std::uint64_t mostSteps = 300'000;
    constexpr std::size_t longest = 200;
    const SyntaxTree& tree = ruleset->tree;
    const Node& atom = tree[tree[argument].parent];
    const RelationId relation = atom.is(Node::Kind::Atom) ? ruleset->relationNamed(tree.text(atom.head)) : noRelation;
    const auto column = static_cast<std::size_t>(std::ranges::find(atom.children, argument) - atom.children.begin());
    if (relation == noRelation || ruleset->relations[relation].isBroken ||
        column >= ruleset->relations[relation].columns.size()) {
        return;
    }
    const bool isDerived = std::ranges::any_of(ruleset->rules, [&](const Rule& rule) {
        return !rule.body.empty() && std::ranges::count(rule.heads, relation, &Atom::relation) > 0;
    });
    Allowance allowance = inputs.allowance;
    allowance.steps = std::min(allowance.steps, mostSteps);
    const DatabasePtr database = runRules(ruleset, inputs.samples.resolve(ruleset->directives.samples), allowance,
                                          {.skipsUndeclared = true, .onlyFactsOf = isDerived ? noRelation : relation});
    const Table& table = database->tables[relation];
    const TypeId type = table.columns()[column];
    std::map<Cell, std::uint64_t> counts;
    for (RowId row = 0; row < table.rows().size(); ++row) {
        const std::size_t times = table.partition() != nullptr ? table.partition()->classOf(row).count : 1;
        counts[table.rows()[row][std::min(column, table.rows().width() - 1)]] += times;
    }
    const Cells& cells = *database->cells;
    for (const auto& [cell, count] : counts) {
        // Rust has no way to write an object, or null, for a type that is not known.
        const bool isWritable =
            cells.types[type].is(TypeInfo::Kind::Any)
                ? cells.inAny(cell).second != TypeId::Unknown && cells.inAny(cell).second <= TypeId::String
                : !cells.types.mentions(type, TypeInfo::Kind::Any) && !cells.types.mentions(type, TypeInfo::Kind::Set);
        if (isWritable && textSize(cells, cell, type, longest) <= longest) {
            list.offer(toText(cells, cell, type), {group, count}, [tuples = count] {
                return CompletionItem{.kind = CompletionKind::Value, .brief = counted(tuples, "tuple")};
            });
        }
    }
    if (database->failure) {
        list.markIncomplete();
    }
}

} // namespace assay::ascent::editor
