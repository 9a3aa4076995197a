#include "engine/ascent/rules/ruleset.h"

#include "engine/ascent/rules/stages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <numeric>
#include <utility>

namespace assay::ascent {
namespace {

void addRules(Ruleset& ruleset, NodeId item, Definitions& definitions, Findings& findings)
{
    findings.enter(item);
    std::vector<Rule> copies = desugar(ruleset, item, definitions, findings);
    for (Rule& rule : copies) {
        checkTypes(ruleset, rule, findings);
    }
    findings.leave();
    for (Rule& rule : copies) {
        rule.isSound = findings.isItemSound();
        rule.opacity = findings.opacity();
        ruleset.rules.push_back(std::move(rule));
    }
}

} // namespace

auto Ruleset::needsFacts() const -> bool
{
    std::vector<bool> canFill(relations.size());
    const auto canPass = [&](const Item& item) {
        return !item.is(Item::Kind::Clause) || canFill[item.atom.relation];
    };
    // Strata come in order, so only a recursion takes several rounds.
    for (const Stratum& stratum : strata) {
        for (bool hasGrown = true; std::exchange(hasGrown, false);) {
            for (const std::size_t index : stratum.rules) {
                const bool canFire = std::ranges::all_of(rules[index].body, canPass);
                for (const Atom& head : rules[index].heads) {
                    hasGrown = hasGrown || (canFire && !canFill[head.relation]);
                    canFill[head.relation] = canFill[head.relation] || canFire;
                }
            }
        }
    }
    return std::find(canFill.begin(), canFill.end(), false) != canFill.end();
}

auto Ruleset::inputRelations() const -> std::vector<RelationId>
{
    std::vector<bool> isRead(relations.size());
    std::vector<bool> isDerived(relations.size());
    for (NodeId id = 0; id < tree.nodes.size(); ++id) {
        const RelationId relation = tree[id].is(Node::Kind::Atom) ? relationNamed(tree.nameOf(id)) : noRelation;
        if (relation != noRelation && tree.above(id, Node::Kind::Rule) != noNode) {
            (tree.isInHeads(id) ? isDerived : isRead)[relation] = true;
        }
    }
    std::vector<RelationId> inputs = allRelations();
    std::erase_if(inputs, [&](RelationId relation) { return !isRead[relation] || isDerived[relation]; });
    return inputs;
}

auto Ruleset::allRelations() const -> std::vector<RelationId>
{
    std::vector<RelationId> all(relations.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

auto Ruleset::relationNamed(std::string_view name) const -> RelationId
{
    const auto found = std::ranges::lower_bound(relations, name, {}, &Relation::name);
    return found != relations.end() && found->name == name ? static_cast<RelationId>(found - relations.begin())
                                                           : noRelation;
}

auto Ruleset::columnNamesOf(const Relation& relation) const -> std::vector<std::string>
{
    std::vector<std::string> names;
    std::ranges::transform(relation.columns, std::back_inserter(names),
                           [this](TypeId type) { return cells.types.nameOf(type); });
    return names;
}

auto Ruleset::signatureOf(const Relation& relation) const -> std::string
{
    return format("{}({})", relation.name, joined(columnNamesOf(relation), ", "));
}

auto Ruleset::declaring(std::string_view name, const std::vector<std::string>& columns) const -> Fix
{
    const std::string declaration = format("relation {}({});", name, joined(columns, ", "));
    const std::string lineBreak = tree.source.find("\r\n") != std::string::npos ? "\r\n" : "\n";
    const auto last = std::find_if(tree.items.rbegin(), tree.items.rend(), [this](NodeId item) {
        return tree[item].isDeclaration() && tree[item].span.begin >= tree.setting.start;
    });
    Edit edit{Span::at(tree.source.size()), lineBreak + declaration};
    if (last != tree.items.rend()) {
        const Offset end = tree[*last].span.end;
        const Span indent{startOfLine(tree.source, tree[*last].span.begin), tree[*last].span.begin};
        edit.text.insert(lineBreak.size(), trimmedSpan(tree.source, indent).empty() ? tree.text(indent) : "");
        const Span rest = trimmedSpan(tree.source, {end, endOfLine(tree.source, end)});
        edit.span = Span::at(tree.text(rest).starts_with("//") ? rest.end : end);
    } else if (tree.programSpan() || tree.source.empty() || tree.source.ends_with('\n')) {
        const auto first = std::ranges::find_if(tree.items, [this](NodeId item) {
            return !tree[item].isRustItem() && tree[item].span.begin >= tree.setting.start;
        });
        edit = {first != tree.items.end() ? Span::at(tree[*first].span.begin) : edit.span, declaration + lineBreak};
    }
    return {"Declare " + ticked(name), {std::move(edit)}};
}

auto Ruleset::rulesOf(NodeId item) const -> std::span<const Rule>
{
    const auto [first, last] = std::ranges::equal_range(rules, item, {}, &Rule::node);
    return {first, last};
}

auto compile(Source source, Setting setting) -> RulesetPtr
{
    // Made in place, as names are views of its text.
    const auto ruleset = std::make_shared<Ruleset>();
    ruleset->tree = parse(std::move(source.text), std::move(setting));
    const SyntaxTree& tree = ruleset->tree;
    if (source.form == Source::Form::File) {
        const auto own = std::ranges::lower_bound(tree.comments, tree.setting.start, {}, &Span::begin);
        ruleset->directives = ScriptDirectives::read(tree.source, {own, tree.comments.end()}, "//");
    }
    if (tree.foreignSource) {
        ruleset->opacity = {*tree.foreignSource, "the program includes rules from another file"};
    }
    Findings findings(tree);
    try {
        Definitions definitions(ruleset->tree, ruleset->cells.types, findings);
        declareRelations(*ruleset, definitions, findings);
        for (const NodeId item : tree.items) {
            if (tree[item].is(Node::Kind::Rule)) {
                addRules(*ruleset, item, definitions, findings);
            }
        }
        stratify(*ruleset, findings);
    } catch (const TooComplex& tooComplex) {
        ruleset->errors.push_back(tooComplex.diagnostic);
    }
    ruleset->cells.types.complete();
    append(ruleset->errors, tree.errors);
    append(ruleset->errors, std::move(findings).take());
    sortByPosition(ruleset->errors);
    return ruleset;
}

} // namespace assay::ascent
