#include "engine/computo/syntax/parser.h"
#include "engine/computo/syntax/strings.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo {
namespace {

/// How tightly a binary operator binds.
enum class Level { None, Or, And, Comparison, Sum, Term, Unary };

auto levelOf(std::string_view symbol) -> Level
{
    if (symbol == "or" || symbol == "||") {
        return Level::Or;
    }
    if (symbol == "and" || symbol == "&&") {
        return Level::And;
    }
    if (symbol == "+" || symbol == "-") {
        return Level::Sum;
    }
    if (symbol == "*" || symbol == "/" || symbol == "%") {
        return Level::Term;
    }
    return symbol == "not" || symbol == "!" ? Level::None : Level::Comparison;
}

class SugarParser final : Parser {
public:
    SugarParser(SyntaxTree& tree, std::string_view arrayKey) : Parser(tree), arrayKey_(arrayKey) {}

    auto run() -> NodeId
    {
        const NodeId root = takeExpression();
        finish();
        return root;
    }

private:
    [[nodiscard]] auto isAtName() const -> bool { return isAt(TokenKind::Word) && isName(spelling()); }

    auto addText(std::string_view text, Span span) -> NodeId
    {
        return addScalar(Value::string(std::string(text)), span);
    }

    auto takeName() -> NodeId
    {
        const Span span = take().span;
        return addText(tree().text(span), span);
    }

    auto addArray(Offset begin, std::vector<NodeId> children, bool isCall = true) -> NodeId
    {
        const Offset end = std::max({begin, previousEnd(), children.empty() ? 0 : tree()[children.back()].span.end});
        return add(
            {.kind = Node::Kind::Array, .span = {begin, end}, .children = std::move(children), .isCall = isCall});
    }

    auto takeExpression(Level loosest = Level::Or) -> NodeId
    {
        return takeNested([&] { return takeOperations(loosest); });
    }

    /// An expression whose further lines are indented against the line of `anchor`.
    auto takeIndented(Offset anchor, bool hasCloser = false) -> NodeId
    {
        const NodeId id = takeExpression();
        tree().indented.push_back({{anchor, hasCloser ? peek().span.begin : previousEnd()}, hasCloser});
        return id;
    }

    auto takeOperations(Level loosest) -> NodeId
    {
        const Offset begin = peek().span.begin;
        const std::size_t heightBeside = std::exchange(height_, 0);
        const NodeId id = takeOperators(begin, takeUnary(), loosest);
        grow();
        height_ = std::max(height_, heightBeside);
        return id;
    }

    /// Those that follow the operand `left`, which starts at `begin`.
    auto takeOperators(Offset begin, NodeId left, Level loosest) -> NodeId
    {
        while (isAt(TokenKind::Operator) && levelOf(spelling()) >= loosest) {
            const std::string_view symbol = spelling();
            std::vector<NodeId> children{addText(symbol, peek().span), left};
            while (isAt(TokenKind::Operator) && spelling() == symbol) {
                take();
                children.push_back(takeExpression(static_cast<Level>(static_cast<int>(levelOf(symbol)) + 1)));
            }
            left = addArray(std::min(begin, tree()[left].span.begin), std::move(children));
            indentFrom(begin);
            grow();
        }
        if (isAt(TokenKind::Equals) && !isBindingValue_) {
            expected("an operator", {Fix::replace(peek().span, "==")});
        }
        return left;
    }

    /// A chain of different operators nests to the left, which takes no recursion here but does later.
    void grow() { checkDepth(height_++); }

    auto takeUnary() -> NodeId
    {
        const std::string_view symbol = isAt(TokenKind::Operator) ? spelling() : "";
        if (symbol != "-" && symbol != "not" && symbol != "!") {
            return takePrimary();
        }
        Token& token = take();
        token.hugsNext = symbol == "-";
        const NodeId head = addText(token.hugsNext ? "-" : "not", token.span);
        return addArray(token.span.begin, {head, takeExpression(token.hugsNext ? Level::Unary : Level::Comparison)});
    }

    auto takePrimary() -> NodeId
    {
        switch (peek().kind) {
        case TokenKind::Number:
            return addNumber(take().span);
        case TokenKind::String:
            return takeString();
        case TokenKind::Word:
            return takeWord();
        case TokenKind::OpenParen:
            return isAtLambda() ? takeLambda() : takeGroup();
        case TokenKind::OpenBracket:
            return takeArray();
        case TokenKind::OpenBrace:
            return takeObject();
        case TokenKind::Invalid:
            return add({.span = take().span});
        default:
            return missing("a value");
        }
    }

    auto takeWord() -> NodeId
    {
        const std::string_view word = spelling();
        if (word == "let") {
            return takeLet();
        }
        if (word == "if") {
            return takeIf();
        }
        if (word == "true" || word == "false" || word == "null") {
            return addScalar(word == "null" ? Value() : Value::boolean(word == "true"), take().span);
        }
        if (isKeyword(word) || (isBindingValue_ && peek(1).kind == TokenKind::Equals && startsLine())) {
            return missing("a value");
        }
        if (isName(word) && peek(1).kind == TokenKind::Arrow) {
            return takeBareLambda();
        }
        if (!isName(word) || peek(1).kind != TokenKind::OpenParen) {
            return takePath();
        }
        if (const Span gap{peek().span.end, peek(1).span.begin}; !gap.empty()) {
            const bool isBlank = ascii::trimmed(tree().text(gap)).empty();
            report({codes::unexpectedToken, peek(1).span, "a call has no space before its `(`",
                    isBlank ? std::vector<Fix>{{"Remove the space", {{gap, ""}}}} : std::vector<Fix>()});
        }
        return takeCall();
    }

    [[nodiscard]] auto startsLine() const -> bool
    {
        return tree().text({previousEnd(), peek().span.begin}).find_first_of("\r\n") != std::string_view::npos;
    }

    auto takePath() -> NodeId
    {
        const std::string_view path = spelling();
        const Span span = take().span;
        const std::string_view start = path.substr(0, path.find('/'));
        const Span steps{span.begin + start.size(), span.end};
        checkSteps(span, steps);
        if (!start.starts_with('$')) {
            return addArray(span.begin, {addText("$", Span::at(span.begin)), addText(format("/{}", path), span)});
        }
        const Span head{span.begin, steps.begin};
        if (start != "$input" && start != "$inputs") {
            report({codes::unexpectedToken,
                    head,
                    "only `$input` and `$inputs` start with `$`",
                    {Fix::replace(head,
                                  start.starts_with("$i") || start == "$" ? "$input" : std::string(start.substr(1)))}});
            return add({.span = span});
        }
        std::vector<NodeId> children{addText(start, head)};
        if (!steps.empty()) {
            children.push_back(addText(tree().text(steps), steps));
        }
        return addArray(span.begin, std::move(children));
    }

    void checkSteps(Span path, Span steps)
    {
        for (Offset slash = steps.begin; slash < steps.end;) {
            const std::string_view rest = tree().text({slash + 1, steps.end});
            const std::string_view step = rest.substr(0, rest.find('/'));
            const Span place{slash, slash + 1 + step.size()};
            if (step.empty()) {
                return report({codes::badPath, place,
                               "expected a key or an index after `/`; to divide, put spaces on both sides"});
            }
            if (!isPathStep(step)) {
                const std::string call = format("get({}, {})", tree().text({path.begin, slash}),
                                                jsonString(tree().text({slash, steps.end})));
                return report({codes::badPath,
                               place,
                               ticked(step) + " cannot be a step of a path; use `get`",
                               {Fix::replace(path, call)}});
            }
            slash = place.end;
        }
    }

    /// In brackets, a name before `=` starts no next binding.
    auto takeItem() -> NodeId
    {
        const bool wasBindingValue = std::exchange(isBindingValue_, false);
        const NodeId id = takeExpression();
        isBindingValue_ = wasBindingValue;
        return id;
    }

    auto takeItems() -> Node
    {
        return takeList(Node::Kind::Array, true, [this](Node& list) { list.children.push_back(takeItem()); });
    }

    auto addCall(NodeId head, Node list) -> NodeId
    {
        list.children.insert(list.children.begin(), head);
        list.span.begin = tree()[head].span.begin;
        list.isCall = true;
        return add(std::move(list));
    }

    auto takeCall() -> NodeId
    {
        const NodeId head = takeName();
        return addCall(head, takeItems());
    }

    auto takeArray() -> NodeId
    {
        const NodeId key = addText(arrayKey_, Span::at(peek().span.begin));
        const NodeId elements = add(takeItems());
        return add({.kind = Node::Kind::Object, .span = tree()[elements].span, .children = {key, elements}});
    }

    auto takeObject() -> NodeId
    {
        const NodeId head = addText("obj", Span::at(peek().span.begin));
        return addCall(head, takeList(Node::Kind::Array, true, [this](Node& object) { takeEntry(object); }));
    }

    void takeEntry(Node& object)
    {
        const bool isOtherKey = !isAt(TokenKind::String) && !isAtName() && peek(1).kind == TokenKind::Colon;
        if (isOtherKey) {
            expected("a name or a string as the key", {Fix::replace(peek().span, jsonString(spelling()))});
        } else if (!isAt(TokenKind::String) && !isAtName()) {
            return expected("a key");
        }
        const Offset begin = peek().span.begin;
        object.children.push_back(isAt(TokenKind::String) ? takeString() : takeName());
        if (isAt(TokenKind::Colon)) {
            take();
        } else {
            expected("`:`");
        }
        object.children.push_back(takeItem());
        indentFrom(begin);
    }

    auto takeGroup() -> NodeId
    {
        const Token opener = take();
        awaited.push_back(TokenKind::CloseParen);
        const NodeId inner = takeItem();
        takeCloser(opener);
        awaited.pop_back();
        return inner;
    }

    [[nodiscard]] auto isAtLambda() const -> bool
    {
        std::size_t ahead = 1;
        while (peek(ahead).kind == TokenKind::Word || peek(ahead).kind == TokenKind::Comma) {
            ++ahead;
        }
        return peek(ahead).kind == TokenKind::CloseParen && peek(ahead + 1).kind == TokenKind::Arrow;
    }

    auto takeLambda() -> NodeId
    {
        Node parameters = takeList(Node::Kind::Array, false, [this](Node& list) {
            if (isAtName()) {
                list.children.push_back(takeName());
            } else {
                expected("the name of a parameter");
            }
        });
        parameters.delimiters.clear();
        return takeLambdaBody(add(std::move(parameters)));
    }

    auto takeBareLambda() -> NodeId
    {
        const Span name = peek().span;
        report({codes::unexpectedToken,
                name,
                "a function's parameters need parentheses",
                {Fix::parenthesize(name, "Add parentheses")}});
        return takeLambdaBody(addArray(name.begin, {takeName()}, false));
    }

    auto takeLambdaBody(NodeId parameters) -> NodeId
    {
        const Span arrow = take().span;
        const NodeId head = addText("lambda", arrow);
        const NodeId body = takeIndented(arrow.begin);
        return addArray(tree()[parameters].span.begin, {head, parameters, body});
    }

    void takeKeyword(std::string_view keyword)
    {
        if (isAt(keyword)) {
            take();
        } else {
            expected(format("`{}`", keyword));
        }
    }

    auto takeLet() -> NodeId
    {
        const Offset begin = peek().span.begin;
        const NodeId head = takeName();
        const Offset bindingsBegin = previousEnd();
        std::vector<NodeId> bindings;
        while (isAtName() && (peek(1).kind == TokenKind::Equals || bindings.empty() || startsLine())) {
            bindings.push_back(takeBinding());
        }
        const NodeId list = addArray(bindingsBegin, std::move(bindings), false);
        tree().indented.push_back({{begin, peek().span.begin}, true});
        takeKeyword("in");
        const NodeId body = takeLetBody();
        return addArray(begin, {head, list, body});
    }

    auto takeLetBody() -> NodeId
    {
        if (isAt("let") && mayChain()) {
            return takeChained([this] { return takeLet(); });
        }
        if (!isAt(TokenKind::OpenParen) || spelling(1) != "let" || !mayChain()) {
            return takeExpression();
        }
        const Offset begin = peek().span.begin;
        const NodeId group = takeChained([this] { return takeGroupedLet(); });
        return takeOperators(begin, group, Level::Or);
    }

    auto takeGroupedLet() -> NodeId
    {
        const bool wasBindingValue = std::exchange(isBindingValue_, false);
        const NodeId id = takeEnclosed([this] { return takeLet(); });
        isBindingValue_ = wasBindingValue;
        return id;
    }

    auto takeBinding() -> NodeId
    {
        const Offset begin = peek().span.begin;
        const NodeId name = takeName();
        const bool wasBindingValue = std::exchange(isBindingValue_, true);
        if (isAt(TokenKind::Equals)) {
            take();
        } else {
            expected("`=`");
        }
        const NodeId value = takeIndented(begin);
        isBindingValue_ = wasBindingValue;
        const NodeId binding = addArray(begin, {name, value}, false);
        if (isAt(TokenKind::Comma)) {
            take();
        }
        return binding;
    }

    auto takeIf() -> NodeId
    {
        const Offset begin = peek().span.begin;
        std::vector<NodeId> children{takeName()};
        Offset anchor = begin;
        for (const std::string_view keyword : {"then", "else"}) {
            children.push_back(takeIndented(anchor, true));
            anchor = peek().span.begin;
            takeKeyword(keyword);
        }
        children.push_back(takeIndented(anchor));
        return addArray(begin, std::move(children));
    }

    std::string_view arrayKey_;
    /// Of the expressions parsed so far on this level.
    std::size_t height_ = 0;
    bool isBindingValue_ = false;
};

} // namespace

auto parseSugar(SyntaxTree& tree, std::string_view arrayKey) -> NodeId
{
    return SugarParser(tree, arrayKey).run();
}

} // namespace assay::computo
