#include "engine/language/ranked-completions.h"
#include "engine/model/preview.h"
#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/runs.h"
#include "engine/molang/editor/stage.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include "engine/text/line-index.h"
#include <set>

namespace assay::molang::editor {
namespace {

/// Best first.
enum Group { Known, Usual, Keyword, Deprecated };

/// Offers names. In Molang, letter case never matters.
class NameList : public RankedCompletions {
public:
    NameList(const Script& script, Span replaced, Offset cursor, const Inputs& inputs, const Stored& carried)
        : RankedCompletions(
              replaced, script.tree.text({replaced.begin, cursor}),
              {inputs.completion.limit + knownQueries().size(), inputs.completion.order, LetterCase::Ignored}),
          script_(script), tree_(script.tree), inputs_(inputs), carried_(carried), replaced_(replaced),
          samples_(inputs.samples.resolve(script.directives.samples))
    {
    }

    /// Each under its name and its alias.
    void offerNamespaces(FunctionRef<bool(Space)> fits)
    {
        for (const Namespace& space : namespaces) {
            for (const std::string_view word : {space.alias, space.name}) {
                if (word.empty() || !fits(space.space)) {
                    continue;
                }
                offer(word, {Known}, [=] {
                    return CompletionItem{.label = std::string(word),
                                          .kind = CompletionKind::Namespace,
                                          .text = std::string(word),
                                          .brief = word == space.alias ? std::string(space.name) : "",
                                          .documentation = Markup().prose(space.help)};
                });
            }
        }
    }

    /// `prefix` goes before each name that is inserted.
    void offerNamesIn(Space space, const std::string& prefix = "")
    {
        prefix_ = prefix;
        offered_.clear();
        if (space == Space::Math) {
            return offerMath();
        }
        const auto& declared = surroundingsOf(inputs_).names;
        for (const Surroundings::Name& name : declared.contains(space) ? declared.at(space) : noNames_) {
            offerName(name.text, space, name.detail, name.detail == Surroundings::fromGame ? Usual : Known);
        }
        offerFromSample(space);
        for (const auto& [name, value] : isWritable(space) ? carried_.own.at(indexOf(space)) : noMembers_) {
            offerName(name, space, preview(shown(value)));
        }
        for (NodeId id = 0; id < tree_.root(); ++id) {
            if (tree_[id].isNameIn(space) && !tree_[id].span.touches(replaced_) && space != Space::Query &&
                !tree_.isInOtherEntity(id)) {
                offerName(tree_.text(tree_[id].head), space, "");
            }
        }
        if (space == Space::Query) {
            offerQueries();
        }
    }

    void offerNamesInEntity(NodeId entity, Space space)
    {
        forValuesOf(entity, [&](const Value& value) {
            offerKeys(isEntity(value) ? entryOf(value, namespaceOf(space).name) : Value(), space);
        });
        if (space == Space::Query) {
            offerQueries();
        }
    }

    void offerMembers(NodeId base)
    {
        // With no name after the dot yet, the parser has taken the first word of the next line for one.
        if (const Node& member = tree_[tree_[base].parent]; !member.head.touches(replaced_)) {
            offered_.insert(member.name);
        }
        forValuesOf(base, [&](const Value& value) {
            if (value.is(Type::Array)) {
                offerName("length", Space::Unknown, grouped(value.size()));
            } else if (isStruct(value)) {
                offerKeys(value, Space::Unknown);
            }
        });
        // Also those of a branch that no run takes.
        for (const Node& node : tree_.nodes) {
            if (node.is(Node::Kind::Member) && !node.span.touches(replaced_) &&
                isSamePath(node.children.front(), base)) {
                offerName(tree_.text(node.head), Space::Unknown, "");
            }
        }
    }

private:
    [[nodiscard]] auto isSamePath(NodeId left, NodeId right) const -> bool
    {
        const Node& a = tree_[left];
        const Node& b = tree_[right];
        return a.kind == b.kind && a.space == b.space && a.name == b.name &&
               (a.is(Node::Kind::Name) ||
                (a.is(Node::Kind::Member) && isSamePath(a.children.front(), b.children.front())));
    }

    [[nodiscard]] auto hasArguments() const -> bool
    {
        return tree_.text({replaced_.end, tree_.source.size()}).starts_with('(');
    }

    /// What it gives in a short run on the first contexts, and after that run, in case it was not reached.
    void forValuesOf(NodeId id, FunctionRef<void(const Value&)> use)
    {
        constexpr std::size_t mostContexts = 50;
        constexpr std::size_t mostValues = 200;
        Allowance allowance = inputs_.allowance;
        allowance.steps = 30'000;
        Budget budget(allowance);
        RunState state(script_, budget, editorSeed);
        Stage stage(surroundingsOf(inputs_), budget);
        stage.attach(state);
        std::size_t seen = 0;
        state.watcher = [&](NodeId node, const Value& value, std::span<const std::size_t>) {
            if (node == id && ++seen <= mostValues) {
                use(value);
            }
        };
        const std::size_t contextCount = samples_.empty() ? 1 : std::min(samples_.front()->rootCount(), mostContexts);
        for (std::size_t index = 0; index < contextCount; ++index) {
            Context context(samples_.empty() ? Value() : samples_.front()->root(index));
            context.stored = carried_;
            try {
                stage.initialize(context);
                stage.startFrame(context);
                Interpreter(state, context).run();
                use(seen == 0 ? Interpreter(state, context).read(id) : Value());
            } catch (const Failure&) {
                return;
            }
        }
    }

    void offerFromSample(Space space)
    {
        for (const SamplePtr& sample : samples_) {
            for (const ShapeNode* entries : sample->shape(inputs_.allowance.stop).root().fields) {
                if (!ascii::equalIgnoringCase(entries->key, namespaceOf(space).name)) {
                    continue;
                }
                for (const ShapeNode* entry : entries->fields) {
                    offerName(entry->key, space,
                              rangeInWords(entry->stats).value_or(preview(shown(entry->stats.example()))));
                }
            }
        }
    }

    void offerKeys(const Value& object, Space space)
    {
        constexpr std::size_t mostKeys = 2000;
        for (std::size_t position = 0; object.is(Type::Object) && position < std::min(object.size(), mostKeys);
             ++position) {
            offerName(object.keyAt(position), space, preview(shown(object.at(position))));
        }
    }

    void offerName(std::string_view name, Space space, const std::string& value, Group group = Known)
    {
        const bool isDotted = isResource(space) &&
                              std::ranges::all_of(name, [](char c) { return ascii::isWordCharacter(c) || c == '.'; });
        if ((!isIdentifier(name) && !isDotted) || !offered_.insert(ascii::lower(name)).second) {
            return;
        }
        const QueryInfo* query = space == Space::Query ? knownQuery(ascii::lower(name)) : nullptr;
        const std::string text = prefix_ + std::string(name);
        offer(name, {prefix_.empty() ? group : std::max(group, Usual)}, [=, this] {
            CompletionItem item{.label = text,
                                .kind = space == Space::Unknown ? CompletionKind::Field : CompletionKind::Variable,
                                .text = text,
                                .brief = abbreviated(value, 24),
                                .detail = value};
            if (query != nullptr) {
                item.kind = query->leastArguments > 0 ? CompletionKind::Function : CompletionKind::Field;
                item.brief = query->isDeprecated ? "deprecated" : item.brief;
                item.documentation = describeQuery(*query);
            }
            if (item.kind == CompletionKind::Function && !hasArguments()) {
                item.addBrackets();
            }
            return item;
        });
    }

    void offerQueries()
    {
        for (const QueryInfo& query : knownQueries()) {
            offerName(query.name, Space::Query, "", query.isDeprecated ? Deprecated : Usual);
        }
    }

    void offerMath()
    {
        for (const MathFunction& function : mathFunctions()) {
            const std::string text = prefix_ + function.name;
            offer(function.name, {Usual, function.name.starts_with("ease") ? 0U : 1U}, [&function, text, this] {
                CompletionItem item{.label = text,
                                    .kind = function.parameters.empty() ? CompletionKind::Constant
                                                                        : CompletionKind::Function,
                                    .text = text,
                                    .detail = function.signature(),
                                    .documentation = Markup().prose(function.help)};
                if (!function.parameters.empty() && !hasArguments()) {
                    item.addBrackets();
                }
                return item;
            });
        }
    }

    const Script& script_;
    const SyntaxTree& tree_;
    const Inputs& inputs_;
    const Stored& carried_;
    const Members noMembers_;
    const std::vector<Surroundings::Name> noNames_;
    Span replaced_;
    std::vector<SamplePtr> samples_;
    std::string prefix_;
    std::set<std::string> offered_;
};

void offerAfterDot(NameList& list, const SyntaxTree& tree, const Token& dot)
{
    const Span next = (&dot + 1)->span;
    const auto owner = std::ranges::find_if(tree.nodes, [&](const Node& node) {
        return (node.is(Node::Kind::Name) || node.is(Node::Kind::Member)) && node.span.begin < dot.span.begin &&
               (node.head == next || node.head == Span::at(dot.span.end));
    });
    if (owner == tree.nodes.end()) {
        return;
    }
    if (owner->is(Node::Kind::Member)) {
        list.offerMembers(owner->children.front());
    } else if (owner->space != Space::Unknown &&
               tree.isInOtherEntity(static_cast<NodeId>(owner - tree.nodes.begin()))) {
        list.offerNamesInEntity(tree[owner->parent].children.front(), owner->space);
    } else if (owner->space != Space::Unknown) {
        list.offerNamesIn(owner->space);
    }
}

/// Where a value can start. Once a word is begun, it also finds names without their namespace: `sin` finds `math.sin`.
void offerOperands(NameList& list, bool findsNames)
{
    list.offerNamespaces([](Space) { return true; });
    for (const Namespace& space : namespaces) {
        if (findsNames && !isResource(space.space)) {
            list.offerNamesIn(space.space, format("{}.", space.alias.empty() ? space.name : space.alias));
        }
    }
    list.offerKeywords({"return", "loop", "for_each", "break", "continue", "this", "true", "false"}, {Keyword});
}

/// What a pack declares for the string at `id`: the first argument of a query, or what its answer is compared with.
auto namesForString(const SyntaxTree& tree, NodeId id, const Surroundings& surroundings)
    -> std::vector<Surroundings::Name>
{
    const Node& user = tree[tree[id].parent];
    const bool isCompared = user.isBinary(Operator::Equal) || user.isBinary(Operator::NotEqual);
    const Node& call =
        isCompared ? tree[user.children.front() == id ? user.children.back() : user.children.front()] : user;
    const auto declared = surroundings.arguments.find(call.name);
    if (!call.isNameIn(Space::Query) || declared == surroundings.arguments.end() || call.children.empty()) {
        return {};
    }
    if (!isCompared) {
        return call.children.front() == id ? declared->second : std::vector<Surroundings::Name>();
    }
    std::vector<Surroundings::Name> values;
    for (const Surroundings::Name& name : declared->second) {
        if (ascii::equalIgnoringCase(name.text, tree[call.children.front()].name)) {
            std::ranges::transform(name.values, std::back_inserter(values),
                                   [](const std::string& value) { return Surroundings::Name{value}; });
        }
    }
    return values;
}

auto completeInString(const SyntaxTree& tree, const Token& string, Offset cursor, const Inputs& inputs) -> Completions
{
    const auto node = std::ranges::find_if(tree.nodes, [&](const Node& candidate) {
        return candidate.is(Node::Kind::String) && candidate.span == string.span;
    });
    const std::string_view written = tree.text(string.span);
    // One that is still open has taken what follows it, maybe up to the quote of another.
    const bool isClosed = written.size() > 1 && written.back() == '\'' &&
                          tree.text({cursor, string.span.end}).find_first_of(" )\n") == std::string_view::npos;
    const Span replaced{string.span.begin + 1, isClosed ? string.span.end - 1 : cursor};
    if (node == tree.nodes.end() || node->parent == noNode || !replaced.touches(cursor)) {
        return {};
    }
    RankedCompletions list(replaced, tree.text({replaced.begin, cursor}),
                           {inputs.completion.limit, inputs.completion.order, LetterCase::Ignored});
    for (const Surroundings::Name& name :
         namesForString(tree, static_cast<NodeId>(node - tree.nodes.begin()), surroundingsOf(inputs))) {
        if (name.text.find('\'') == std::string::npos) {
            list.offer(name.text, {}, [name, isClosed] {
                return CompletionItem{.label = name.text,
                                      .kind = CompletionKind::Value,
                                      .text = name.text + (isClosed ? "" : "'"),
                                      .brief = name.detail};
            });
        }
    }
    return std::move(list).finish();
}

/// Before a quote has been typed.
void offerArguments(NameList& list, const std::string& query, const Surroundings& surroundings)
{
    const auto declared = surroundings.arguments.find(query);
    for (const Surroundings::Name& name : declared != surroundings.arguments.end()
                                              ? std::span(declared->second)
                                              : std::span<const Surroundings::Name>()) {
        list.offer(name.text, {Known, 1}, [&name] {
            const std::string quoted = format("'{}'", name.text);
            return CompletionItem{
                .label = quoted, .kind = CompletionKind::Value, .text = quoted, .filterText = name.text};
        });
    }
}

/// The whole name of a resource at the cursor, which may hold dots.
auto resourceAt(const SyntaxTree& tree, Offset cursor) -> const Node*
{
    const auto found = std::ranges::find_if(tree.nodes, [&](const Node& node) {
        return node.is(Node::Kind::Name) && isResource(node.space) && node.head.touches(cursor) &&
               endOfLine(tree.source, node.head.begin) >= node.head.end;
    });
    return found != tree.nodes.end() ? &*found : nullptr;
}

} // namespace

auto complete(const ScriptPtr& script, Offset cursor, const Inputs& inputs, const Stored& carried) -> Completions
{
    const SyntaxTree& tree = script->tree;
    const Token* previous = tree.tokenNear(cursor);
    if (previous != nullptr && previous->kind == TokenKind::String && cursor <= previous->span.end) {
        return completeInString(tree, *previous, cursor, inputs);
    }
    if (const Node* resource = resourceAt(tree, cursor)) {
        NameList list(*script, resource->head, cursor, inputs, carried);
        list.offerNamesIn(resource->space);
        return std::move(list).finish();
    }
    Span replaced = Span::at(cursor);
    if (previous != nullptr && previous->kind == TokenKind::Word && previous->span.touches(cursor)) {
        replaced = previous->span;
        previous = tree.before(*previous);
    } else if (previous != nullptr && previous->span.end > cursor) {
        return {};
    }
    const std::string_view before = previous != nullptr ? tree.text(previous->span) : "";
    NameList list(*script, replaced, cursor, inputs, carried);
    if (before == ".") {
        offerAfterDot(list, tree, *previous);
    } else if (before == "->") {
        list.offerNamespaces([](Space space) { return space == Space::Query || space == Space::Variable; });
    } else if (previous == nullptr || (!previous->isCloser() && previous->kind > TokenKind::String) ||
               ascii::equalIgnoringCase(before, "return") ||
               endOfLine(tree.source, previous->span.end) < replaced.begin) {
        const bool hasDot = tree.text({replaced.end, tree.source.size()}).starts_with('.');
        offerOperands(list, cursor > replaced.begin && !hasDot);
        if (const Token* query = before == "(" ? tree.before(*previous) : nullptr) {
            offerArguments(list, ascii::lower(tree.text(query->span)), surroundingsOf(inputs));
        }
        if (cursor == replaced.begin) {
            list.markIncomplete();
        }
    }
    return std::move(list).finish();
}

} // namespace assay::molang::editor
