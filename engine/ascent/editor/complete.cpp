#include "engine/ascent/editor/editor.h"
#include "engine/ascent/library/function.h"
#include "engine/ascent/rules/aggregators.h"
#include "engine/ascent/rules/scope.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

/// Stands in for a word that is yet to be typed, so that the parser says what it would be.
constexpr std::string_view placeholder = "assay_cursor";

/// Best first.
enum Group { Fitting, Named, Fact, Defined, Keyword };

class Completer {
public:
    /// `ruleset` has a word at the cursor, which is the head of `site`.
    Completer(const Ruleset& ruleset, NodeId site, RankedCompletions& list)
        : ruleset_(ruleset), tree_(ruleset.tree), site_(site), node_(ruleset.tree[site]), list_(list)
    {
    }

    void offer()
    {
        if (awaitsIn()) {
            return list_.offerKeywords({"in"}, {Keyword});
        }
        switch (node_.kind) {
        case Node::Kind::NamedType:
            return offerTypes();
        case Node::Kind::Path:
        case Node::Kind::Call:
        case Node::Kind::Record:
            return tree_[node_.parent].is(Node::Kind::Aggregator) ? offerAggregators() : offerAfterPath();
        case Node::Kind::Aggregator:
            return offerAggregators();
        case Node::Kind::Method:
        case Node::Kind::Field:
            return offerMethods();
        case Node::Kind::Mention:
            return offerVariables();
        case Node::Kind::Atom:
            return offerRelations();
        case Node::Kind::Variable:
            offerVariables();
            offerItems({Node::Kind::Constant, Node::Kind::Function, Node::Kind::Enum, Node::Kind::Struct});
            return list_.offerKeywords({"Some", "None", "Dual", "true", "false", "if"}, {Keyword});
        case Node::Kind::Binding:
            if (!tree_[node_.parent].is(Node::Kind::Aggregator)) {
                offerItems({Node::Kind::Constant, Node::Kind::Enum, Node::Kind::Struct});
                list_.offerKeywords({"Some", "None", "Dual"}, {Keyword});
            }
            return;
        default:
            return;
        }
    }

private:
    /// The parser has then taken the word for another item, with the comma left out.
    [[nodiscard]] auto awaitsIn() const -> bool
    {
        const std::vector<NodeId>& items = tree_[node_.parent].children;
        const auto own = std::ranges::find(items, site_);
        if (own == items.begin() || own == items.end()) {
            return false;
        }
        const Node& before = tree_[*(own - 1)];
        return (before.is(Node::Kind::Aggregation) || before.is(Node::Kind::Generator)) &&
               tree_[before.children.back()].is(Node::Kind::Missing) &&
               tree_[before.children.back()].span.end == node_.span.begin;
    }

    [[nodiscard]] auto callable(CompletionKind kind, bool hasArguments) const -> CompletionItem
    {
        CompletionItem item{.kind = kind};
        const bool hasBrackets = tree_.source.compare(node_.head.end, 1, "(") == 0;
        if (!hasBrackets && hasArguments) {
            item.addBrackets();
        } else if (!hasBrackets) {
            item.beforeCursor = "()";
        }
        return item;
    }

    void offerTypes()
    {
        for (const TypeInfo& type : primitiveTypes().subspan(1)) {
            const bool isUsual = type.name == "i32" || type.name == "String";
            list_.offer(type.name, {isUsual ? Fitting : Named},
                        [] { return CompletionItem{.kind = CompletionKind::Type}; });
        }
        offerItems({Node::Kind::Alias, Node::Kind::Enum, Node::Kind::Struct});
        for (const auto& [name, help] :
             {std::pair("Option", "`None`, or `Some` with a value."), std::pair("Vec", "A list of values."),
              std::pair("Set", "A set of values. A lattice keeps their union."),
              std::pair("Dual", "A value in reverse order, so that a lattice keeps the least.")}) {
            const bool isBare = node_.children.empty();
            list_.offer(name, {Named}, [isBare, words = help] {
                return CompletionItem{.kind = CompletionKind::Type,
                                      .beforeCursor = isBare ? "<" : "",
                                      .afterCursor = isBare ? ">" : "",
                                      .documentation = Markup().prose(words)};
            });
        }
    }

    void offerItems(std::initializer_list<Node::Kind> kinds)
    {
        for (const NodeId item : tree_.items) {
            const Node::Kind kind = tree_[item].kind;
            if (std::ranges::count(kinds, kind) == 0) {
                continue;
            }
            list_.offer(tree_.nameOf(item), {Defined}, [kind, item, this] {
                const CompletionKind other =
                    kind == Node::Kind::Constant ? CompletionKind::Constant : CompletionKind::Type;
                return kind == Node::Kind::Function
                           ? callable(CompletionKind::Function, tree_[item].children.size() > 1)
                           : CompletionItem{.kind = other};
            });
        }
    }

    /// The variants of an enum.
    void offerAfterPath()
    {
        const std::vector<Definition>& definitions = ruleset_.cells.types.definitions();
        const std::string_view owner = node_.names.empty() ? "" : tree_.text(node_.names.back());
        const auto found = std::find_if(definitions.rbegin(), definitions.rend(),
                                        [&](const Definition& one) { return one.isEnum && one.name == owner; });
        for (const Variant& variant :
             found != definitions.rend() ? std::span(found->variants) : std::span<const Variant>()) {
            list_.offer(variant.name, {Named}, [&variant, this] {
                return variant.form == Variant::Form::Numbered ? callable(CompletionKind::Constant, true)
                                                               : CompletionItem{.kind = CompletionKind::Constant};
            });
        }
    }

    /// Where the type of the receiver is known, only what it has.
    void offerMethods()
    {
        const Term* receiver = termOf(ruleset_, node_.children.front());
        const TypeTable& types = ruleset_.cells.types;
        const TypeInfo& type = types[receiver != nullptr ? receiver->type : TypeId::Unknown];
        if (type.is(TypeInfo::Kind::Data) && !types[type.definition()].isEnum) {
            for (const std::string& field : types[type.definition()].variants.front().fieldNames) {
                list_.offer(field, {Fitting}, [] { return CompletionItem{.kind = CompletionKind::Field}; });
            }
        }
        std::string_view last;
        for (const Function& function : functions()) {
            const bool fits = type.is(TypeInfo::Kind::Unknown) ? !function.receiver.empty()
                                                               : takesReceiver(function, types, type.kind, type.tag);
            if (fits && isName(function.name) && std::exchange(last, function.name) != function.name) {
                const bool isOfAny = function.receiver == "A" || function.receiver == "O";
                offerBuiltIn(function.name, joined(signatureOf(function).parameterNames, ", "), function.help,
                             isOfAny ? Defined : Named);
            }
        }
    }

    void offerAggregators()
    {
        for (const AggregatorInfo& info : aggregators) {
            offerBuiltIn(info.name, std::string(info.parameter), info.help, Named);
        }
    }

    void offerBuiltIn(std::string_view name, const std::string& parameters, std::string_view help, Group group)
    {
        list_.offer(name, {group}, [=, this] {
            CompletionItem item = callable(CompletionKind::Function, !parameters.empty());
            item.detail = format("{}({})", name, parameters);
            item.documentation.prose(help);
            return item;
        });
    }

    void offerRelations()
    {
        for (const Relation& relation : ruleset_.relations) {
            list_.offer(relation.name, {Named}, [&relation, this] {
                CompletionItem item = callable(CompletionKind::Function, !relation.columns.empty());
                item.detail = ruleset_.signatureOf(relation);
                item.brief = abbreviated(item.detail.substr(relation.name.size()), 60);
                item.documentation = commentOn(tree_, relation);
                return item;
            });
        }
        const Node& parent = tree_[node_.parent];
        if (parent.is(Node::Kind::Sequence) && !tree_.isInHeads(site_)) {
            list_.offerKeywords({"if", "let", "for", "agg"}, {Keyword});
        } else if (parent.is(Node::Kind::Sequence) && parent.span.begin == node_.span.begin) {
            list_.offerKeywords({"relation", "lattice"}, {Keyword});
        }
    }

    /// That of the column, if the site is a whole argument.
    [[nodiscard]] auto wantedType() const -> std::optional<TypeId>
    {
        const Node& parent = tree_[node_.parent];
        const RelationId relation =
            parent.is(Node::Kind::Atom) ? ruleset_.relationNamed(tree_.text(parent.head)) : noRelation;
        const auto column =
            static_cast<std::size_t>(std::ranges::find(parent.children, site_) - parent.children.begin());
        if (relation == noRelation || column >= ruleset_.relations[relation].columns.size()) {
            return std::nullopt;
        }
        return ruleset_.relations[relation].columns[column];
    }

    [[nodiscard]] auto isVisible(const Rule& rule, const Variable& variable) const -> bool
    {
        if (variable.isLocal) {
            const NodeId scope = variable.name.empty() ? noNode : localScopeOf(tree_, variable.node);
            const NodeId reach = scope != noNode && tree_[scope].is(Node::Kind::Let) ? tree_[scope].parent : scope;
            return reach != noNode && variable.node < site_ && tree_[reach].span.covers(node_.span);
        }
        if (variable.name.empty() || variable.node == site_ || tree_[variable.node].expansion != node_.expansion ||
            tree_[tree_[variable.node].parent].is(Node::Kind::Aggregator)) {
            return false;
        }
        const Node& binder = tree_[rule.body[variable.item].node];
        return tree_.isInHeads(site_) ||
               (variable.node < site_ && (binder.is(Node::Kind::Atom) || !binder.span.covers(node_.span)));
    }

    void offerVariables()
    {
        const NodeId item = tree_.above(site_, Node::Kind::Rule);
        const std::optional<TypeId> wanted = wantedType();
        std::map<std::string_view, std::size_t> copiesWith;
        const Rule* last = nullptr;
        std::size_t copies = 0;
        for (const Rule& rule : ruleset_.rulesOf(item)) {
            const auto holdsSite = [&](const Item& part) {
                return tree_[part.node].span.covers(node_.span);
            };
            if (!tree_.isInHeads(site_) && std::ranges::none_of(rule.body, holdsSite)) {
                continue;
            }
            last = &rule;
            ++copies;
            for (const Variable& variable : rule.variables) {
                copiesWith[variable.name] += isVisible(rule, variable) ? 1 : 0;
            }
        }
        for (const Variable& variable : last != nullptr ? std::span(last->variables) : std::span<const Variable>()) {
            if (isVisible(*last, variable) && copiesWith[variable.name] >= copies) {
                const std::string type =
                    variable.type == TypeId::Unknown ? "" : abbreviated(ruleset_.cells.types.nameOf(variable.type), 60);
                list_.offer(variable.name, {variable.type == wanted ? Fitting : Named}, [type] {
                    return CompletionItem{.kind = CompletionKind::Variable, .brief = type, .detail = type};
                });
            }
        }
        if (tree_[node_.parent].is(Node::Kind::Atom) && !tree_.isInHeads(site_)) {
            offerUnbound(item);
        }
    }

    /// An argument can bind what the heads or its own aggregator already name.
    void offerUnbound(NodeId rule)
    {
        const Node& owner = tree_[tree_[node_.parent].parent];
        for (NodeId id = tree_.firstOf(rule); id < site_; ++id) {
            const bool isAwaited = owner.is(Node::Kind::Aggregation)
                                       ? tree_[id].parent == owner.children[1]
                                       : owner.is(Node::Kind::Sequence) && tree_.isInHeads(id);
            if (tree_[id].namesVariable() && isAwaited) {
                list_.offer(tree_.nameOf(id), {Named},
                            [] { return CompletionItem{.kind = CompletionKind::Variable, .detail = "not bound yet"}; });
            }
        }
    }

    const Ruleset& ruleset_;
    const SyntaxTree& tree_;
    NodeId site_;
    const Node& node_;
    RankedCompletions& list_;
};

} // namespace

auto complete(const RulesetPtr& ruleset, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = ruleset->tree;
    const Token* near = tree.tokenNear(cursor);
    const bool isInWord = near != nullptr && near->kind == TokenKind::Word && near->span.touches(cursor);
    const bool isInNumber = near != nullptr && near->kind == TokenKind::Number && near->span.touches(cursor);
    if (isInNumber && tree.text(near->span).ends_with('.')) {
        return {}; // After `0.`, a float or a range is likelier than a method.
    }
    const bool isInQuotes = near != nullptr &&
                            near->span.contains(cursor - (near->kind == TokenKind::Invalid ? 1 : 0)) &&
                            (tree.source[near->span.begin] == '"' || tree.source[near->span.begin] == '\'');
    Span replaced = isInWord || isInNumber || isInQuotes ? near->span : Span::at(cursor);
    if (isInQuotes && (near->kind == TokenKind::Invalid || endOfLine(tree.source, replaced.begin) < replaced.end)) {
        replaced = {std::max(replaced.begin, startOfLine(tree.source, cursor)), cursor};
    }
    // Also for a word, which may be a keyword on its way to a longer name.
    const RulesetPtr probe =
        compile({.text = applyEdits(tree.source, {{replaced, std::string(placeholder)}})}, tree.setting);
    const std::optional<NodeId> site = probe->tree.headAt(replaced.begin + 1);
    RankedCompletions list(replaced, tree.text({replaced.begin, cursor}), inputs.completion);
    if (!site || probe->tree.nameOf(*site) != placeholder || probe->tree[*site].parent == noNode) {
        return {};
    }
    Completer completer(*probe, *site, list);
    if (!isInNumber && !isInQuotes) {
        completer.offer();
    }
    if (probe->tree[*site].is(Node::Kind::Variable)) {
        offerColumnValues(probe, *site, inputs, list, Fact);
    }
    return std::move(list).finish();
}

} // namespace assay::ascent::editor
