#include "engine/ascent/rules/ruleset.h"

#include "engine/ascent/rules/stages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <numeric>
#include <utility>

namespace assay::ascent {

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
    const auto last = std::find_if(tree.items.rbegin(), tree.items.rend(),
                                   [this](NodeId item) { return tree[item].isDeclaration(); });
    Edit edit{Span::at(tree.source.size()), lineBreak + declaration};
    if (last != tree.items.rend()) {
        const Offset end = tree[*last].span.end;
        const Span rest = trimmedSpan(tree.source, {end, endOfLine(tree.source, end)});
        edit.span = Span::at(tree.text(rest).starts_with("//") ? rest.end : end);
    } else if (!tree.items.empty() || tree.source.empty() || tree.source.ends_with('\n')) {
        edit = {tree.items.empty() ? edit.span : Span::at(tree[tree.items.front()].span.begin),
                declaration + lineBreak};
    }
    return {"Declare " + ticked(name), {std::move(edit)}};
}

auto Ruleset::rulesOf(NodeId item) const -> std::span<const Rule>
{
    const auto [first, last] = std::ranges::equal_range(rules, item, {}, &Rule::node);
    return {first, last};
}

auto compile(Source source) -> RulesetPtr
{
    // Made in place, as names are views of its text.
    const auto ruleset = std::make_shared<Ruleset>();
    ruleset->tree = parse(std::move(source.text));
    const SyntaxTree& tree = ruleset->tree;
    if (source.form == Source::Form::File) {
        ruleset->directives = ScriptDirectives::read(tree.source, tree.comments, "//");
    }
    Findings findings(tree);
    declareRelations(*ruleset, findings);
    try {
        for (const NodeId item : tree.items) {
            findings.enter(item);
            for (Rule& rule :
                 tree[item].is(Node::Kind::Rule) ? desugar(*ruleset, item, findings) : std::vector<Rule>()) {
                checkTypes(*ruleset, rule, findings);
                rule.isSound = findings.isItemSound();
                ruleset->rules.push_back(std::move(rule));
            }
        }
        stratify(*ruleset, findings);
    } catch (const TooComplex& tooComplex) {
        ruleset->errors.push_back(tooComplex.diagnostic);
    }
    append(ruleset->errors, tree.errors);
    append(ruleset->errors, std::move(findings).take());
    sortByPosition(ruleset->errors);
    return ruleset;
}

} // namespace assay::ascent
