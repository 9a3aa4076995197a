#include "engine/computo/editor/bindings.h"
#include "engine/computo/editor/complete-keys.h"
#include "engine/computo/editor/complete-values.h"
#include "engine/computo/editor/editor.h"
#include "engine/computo/editor/guess.h"
#include "engine/computo/syntax/strings.h"
#include "engine/language/describe-schema.h"
#include "engine/language/ranked-completions.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo::editor {
namespace {

/// Offers the names of a script, in the order of the calls.
class NameList : public RankedCompletions {
public:
    NameList(const ScriptFile& file, Span replaced, Offset cursor, const Inputs& inputs)
        : RankedCompletions(replaced, file.script->tree.text({replaced.begin, cursor}), inputs.completion),
          script_(*file.script), samples_(inputs.samples.resolve(file.directives.samples)),
          guesser_(script_, samples_, inputs.schemas.resolve(file.directives.schema)), cursor_(cursor)
    {
    }

    void offerVariables(std::string_view prefix = "")
    {
        for (const BinderId id : bindersInScope(script_, cursor_)) {
            if (const std::string& name = script_.symbols[script_.binders[id].symbol]; !name.empty()) {
                offer(name, {}, [=, this] { return variableItem(id, std::string(prefix) + escapedForJson(name)); });
            }
        }
    }

    /// Each matches also without its dollar sign.
    void offerInputs(bool isDollarTyped)
    {
        for (const std::string_view word : {"$input", "$inputs"}) {
            offer(word.substr(isDollarTyped ? 0 : 1), {}, [word] {
                return CompletionItem{
                    .label = std::string(word), .kind = CompletionKind::Keyword, .text = std::string(word)};
            });
        }
    }

    /// Those of what the operand at the cursor is compared with, if any.
    void offerComparedValues(Quotes quotes)
    {
        if (const std::optional<ExpressionId> subject = comparedAt(script_, cursor_)) {
            offerTexts(guesser_.valueOf(*subject), quotes, *this);
        }
    }

    void offerOperators(FunctionRef<bool(const Operator&, CompletionItem&)> spell)
    {
        for (const auto& [name, op] : script_.registry->all()) {
            CompletionItem item{
                .label = name, .kind = CompletionKind::Function, .text = name, .detail = op.signature()};
            if (spell(op, item)) {
                item.documentation.prose(op.help);
                offer(name, {}, [item] { return item; });
            }
        }
    }

private:
    auto variableItem(BinderId id, std::string text) -> CompletionItem
    {
        constexpr std::size_t mostDescribed = 30;
        CompletionItem item{.kind = CompletionKind::Variable, .text = std::move(text)};
        if (++described_ <= mostDescribed) {
            const Guess guess = guesser_.boundTo(id);
            if (!guess.shapes.empty()) {
                const ShapeNode& first = *guess.shapes.front();
                item.brief = first.declared != nullptr ? declaredTypes(guess.shapes) : describeTypes(first.stats);
            }
            const std::optional<ExpressionId> value = boundExpression(script_, id);
            item.detail = value ? printable(excerpt(script_.tree.text(script_[*value].span))) : "parameter";
        }
        return item;
    }

    const Script& script_;
    std::vector<SamplePtr> samples_;
    Guesser guesser_;
    Offset cursor_;
    std::size_t described_ = 0;
};

auto endsOperand(const SyntaxTree& tree, const Token& token) -> bool
{
    const std::string_view word = tree.text(token.span);
    const bool isValueWord = !isKeyword(word) || word == "true" || word == "false" || word == "null";
    return token.isCloser() || token.kind == TokenKind::Number || token.kind == TokenKind::String ||
           (token.kind == TokenKind::Word && isValueWord);
}

/// Where a new name or a key is being made up, there is nothing to offer.
auto isNaming(const Script& script, Offset cursor) -> bool
{
    return binderAt(script, cursor) || std::ranges::any_of(script.expressions, [&](const Expression& key) {
               return key.constant.is(Type::String) && key.span.touches(cursor);
           });
}

auto completeInSugar(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = file.script->tree;
    const Token* previous = tree.tokenNear(cursor);
    Span replaced = Span::at(cursor);
    if (previous != nullptr && previous->span.touches(cursor) &&
        (previous->kind == TokenKind::Word || ascii::isLetter(tree.source[previous->span.begin]))) {
        replaced = {previous->span.begin, std::min(tree.source.find('/', previous->span.begin), previous->span.end)};
        previous = tree.before(*previous);
    } else if (previous != nullptr && previous->span.touches(cursor) &&
               (endsOperand(tree, *previous) || previous->span.end > cursor || tree.text(previous->span) == "/")) {
        return {};
    }
    if (!replaced.touches(cursor) || isNaming(*file.script, cursor) ||
        (previous != nullptr && tree.text(previous->span) == "let")) {
        return {};
    }
    NameList list(file, replaced, cursor, inputs);
    if (previous != nullptr && endsOperand(tree, *previous)) {
        list.offerKeywords({"and", "or", "in", "then", "else"}, {});
        return std::move(list).finish();
    }
    if (replaced.empty()) {
        list.offerComparedValues(Quotes::Needed);
    }
    list.offerVariables();
    list.offerInputs(tree.text(replaced).starts_with('$'));
    const bool hasArguments = tree.text({replaced.end, tree.source.size()}).starts_with('(');
    list.offerOperators([&](const Operator& op, CompletionItem& item) {
        if (!hasArguments) {
            item.addBrackets();
        }
        return isName(op.name) && op.name != "lambda";
    });
    list.offerKeywords({"let", "if", "not", "true", "false", "null"}, {});
    return std::move(list).finish();
}

auto completeInJson(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = file.script->tree;
    const std::optional<NodeId> string = stringAt(tree, cursor);
    const std::vector<Offset> offsets = string ? tree.offsetsIn(*string) : std::vector{cursor};
    const Span content{offsets.front(), offsets.back()};
    for (const Expression& expression : file.script->expressions) {
        const Node& node = tree[expression.node];
        const bool isInEmptyArray = !string && node.is(Node::Kind::Array) && node.children.empty() &&
                                    node.span.begin < cursor && cursor <= node.delimiters.back();
        if (isInEmptyArray || (tree.headOf(expression.node) && node.children.front() == string)) {
            NameList list(file, content, cursor, inputs);
            list.offerOperators([&](const Operator& op, CompletionItem& item) {
                item.text = isInEmptyArray ? jsonString(op.name) : op.name;
                return true;
            });
            return std::move(list).finish();
        }
        const Span name = expression.is(Expression::Kind::Variable) ? expression.name : content;
        if (tree.headOf(expression.node) == "$" && node.children.back() == string && name.touches(cursor)) {
            NameList list(file, name, cursor, inputs);
            list.offerVariables(expression.is(Expression::Kind::Variable) ? "" : "/");
            return std::move(list).finish();
        }
    }
    NameList list(file, content, cursor, inputs);
    list.offerComparedValues(Quotes::Needed);
    return std::move(list).finish();
}

auto completeComparedString(const ScriptFile& file, NodeId string, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = file.script->tree;
    const std::vector<Offset> offsets = tree.offsetsIn(string);
    // One that is not closed runs on over the code behind it.
    const bool isClosed = offsets.back() < tree[string].span.end;
    NameList list(file, {offsets.front(), isClosed ? offsets.back() : cursor}, cursor, inputs);
    list.offerComparedValues(Quotes::Present);
    return std::move(list).finish();
}

} // namespace

auto complete(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = file.script->tree;
    if (const std::optional<PointerSite> site = pointerSiteAt(*file.script, cursor)) {
        return completeKeys(file, *site, cursor, inputs);
    }
    if (const std::optional<NodeId> string = stringAt(tree, cursor);
        string && tree.text(tree[*string].span).starts_with('"') && comparedAt(*file.script, cursor)) {
        return completeComparedString(file, *string, cursor, inputs);
    }
    return tree.notation == Notation::Sugar ? completeInSugar(file, cursor, inputs)
                                            : completeInJson(file, cursor, inputs);
}

} // namespace assay::computo::editor
