#include "engine/ascent/editor/editor.h"
#include "engine/ascent/rules/built-ins.h"
#include "engine/ascent/rules/operand-checks.h"
#include "engine/language/ranked-completions.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

/// Stands in for a word that is yet to be typed, so that the parser says what it would be.
constexpr std::string_view placeholder = "assay_cursor";

/// Best first.
enum Group { Fitting, Named, Keyword };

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
        case Node::Kind::Aggregator:
            return offerBuiltIns(aggregators, [](const AggregatorInfo&) { return true; });
        case Node::Kind::Method:
            return offerMethods();
        case Node::Kind::Atom:
            return offerRelations();
        case Node::Kind::Variable:
            offerVariables();
            return list_.offerKeywords({"Some", "None", "Dual", "true", "false", "if"}, {Keyword});
        case Node::Kind::Binding:
            if (!tree_[node_.parent].is(Node::Kind::Aggregator)) {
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
        if (node_.delimiters.empty() && hasArguments) {
            item.addBrackets();
        } else if (node_.delimiters.empty()) {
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
        for (const auto& [name, help] :
             {std::pair("Option", "`None`, or `Some` with a value."),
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

    /// On a variable, only those that its type has.
    void offerMethods()
    {
        TypeId receiver = TypeId::Unknown;
        for (const Rule& rule : ruleset_.rulesOf(tree_.above(site_, Node::Kind::Rule))) {
            const auto found =
                std::ranges::find(rule.variables, tree_.text(tree_[node_.children.front()].span), &Variable::name);
            receiver = found != rule.variables.end() ? found->type : receiver;
        }
        offerBuiltIns(methods, [&](const MethodInfo& method) {
            return receiver == TypeId::Unknown || takesOperand(method.op, ruleset_.cells.types[receiver]);
        });
    }

    template <class Table, class Fits>
    void offerBuiltIns(const Table& table, const Fits& fits)
    {
        for (const auto& info : table) {
            if (!fits(info)) {
                continue;
            }
            list_.offer(info.name, {Named}, [&info, this] {
                CompletionItem item = callable(CompletionKind::Function, !info.parameter.empty());
                item.detail = format("{}({})", info.name, info.parameter);
                item.documentation.prose(info.help);
                return item;
            });
        }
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
        if (variable.name.empty() || variable.node == site_ ||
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
    if (near != nullptr && near->kind == TokenKind::Number && near->span.touches(cursor)) {
        return {}; // After `0.`, a float or a range is likelier than a method.
    }
    const Span replaced = isInWord ? near->span : Span::at(cursor);
    // Also for a word, which may be a keyword on its way to a longer name.
    const RulesetPtr probe = compile(
        {.text = applyEdits(tree.source, {{replaced, std::string(placeholder)}}), .form = Source::Form::Inline});
    const std::optional<NodeId> site = probe->tree.headAt(replaced.begin + 1);
    RankedCompletions list(replaced, tree.text({replaced.begin, cursor}), inputs.completion);
    if (site && probe->tree.nameOf(*site) == placeholder && probe->tree[*site].parent != noNode) {
        Completer completer(*probe, *site, list);
        completer.offer();
        return std::move(list).finish();
    }
    return {};
}

} // namespace assay::ascent::editor
