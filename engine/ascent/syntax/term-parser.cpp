#include "engine/ascent/syntax/term-parser.h"

#include "engine/syntax/scanner.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <array>
#include <utility>

namespace assay::ascent {
namespace {

struct BinaryOperator {
    std::string_view symbol;
    Operator op;
    /// Higher binds tighter.
    int level;
};

constexpr int comparisonLevel = 3;

constexpr auto binaryOperators = std::to_array<BinaryOperator>({
    {"..", Operator::Range, 0},
    {"..=", Operator::RangeInclusive, 0},
    {"||", Operator::Or, 1},
    {"&&", Operator::And, 2},
    {"==", Operator::Equal, comparisonLevel},
    {"!=", Operator::NotEqual, comparisonLevel},
    {"<", Operator::Less, comparisonLevel},
    {"<=", Operator::LessEqual, comparisonLevel},
    {">", Operator::Greater, comparisonLevel},
    {">=", Operator::GreaterEqual, comparisonLevel},
    {"|", Operator::BitOr, 4},
    {"^", Operator::BitXor, 5},
    {"&", Operator::BitAnd, 6},
    {"<<", Operator::ShiftLeft, 7},
    {">>", Operator::ShiftRight, 7},
    {"+", Operator::Add, 8},
    {"-", Operator::Subtract, 8},
    {"*", Operator::Multiply, 9},
    {"/", Operator::Divide, 9},
    {"%", Operator::Remainder, 9},
});

} // namespace

auto TermParser::missing(std::string_view wanted) -> NodeId
{
    if (isKeyword(spelling()) && (peek(1).isCloser() || peek(1).kind == TokenKind::Comma)) {
        report({codes::unexpectedToken, peek().span,
                ticked(spelling()) + " is a keyword of Rust, so it cannot be a name"});
    } else {
        expected(wanted);
    }
    return isAt(TokenKind::Invalid) ? add(take().span.begin, {}) : hole();
}

auto TermParser::withArguments(Node node, FunctionRef<NodeId()> takeItem) -> Node
{
    if (isAt(TokenKind::OpenParen)) {
        hugPrevious();
        node.delimiters = takeDelimited(true, [&] { node.children.push_back(takeItem()); });
    } else {
        expected("`(`");
    }
    return node;
}

auto TermParser::takePath() -> Span
{
    const Offset begin = take().span.begin;
    while (isAt("::") && peek(1).kind == TokenKind::Word) {
        takeTight();
        take();
    }
    return {begin, previousEnd()};
}

void TermParser::skipBalanced()
{
    std::vector<Token> open{take()};
    const Offset begin = previousEnd();
    while (!open.empty() && !isAt(TokenKind::End)) {
        if (peek().span.begin == previousEnd()) {
            hugPrevious();
        }
        if (peek().isOpener()) {
            open.push_back(take());
        } else if (peek().isCloser()) {
            takeCloser(open.back());
            open.pop_back();
        } else {
            take();
        }
    }
    if (!open.empty()) {
        takeCloser(open.back());
    }
    if (tree.errors.size() >= syntax::mostSyntaxErrors) {
        return; // Later ones have gone unrecorded, so these must stay.
    }
    std::erase_if(tree.errors, [inside = Span{begin, previousEnd()}](const Diagnostic& error) {
        return (error.code == codes::badCharacter || error.code == codes::foreignOperator) && inside.covers(error.span);
    });
}

void TermParser::reportUnsupported(Span place, std::string_view what)
{
    report({codes::unsupported, place, format("{} are not supported, as they need Rust's compiler", what)});
}

auto TermParser::takeBinary(int loosest) -> NodeId
{
    NodeId left = takeCast();
    for (int lastLevel = -1;;) {
        const auto* found = std::ranges::find(binaryOperators, spelling(), &BinaryOperator::symbol);
        if (found == binaryOperators.end() || found->level < loosest) {
            return left;
        }
        if (std::exchange(lastLevel, found->level) == comparisonLevel && found->level == comparisonLevel) {
            report({codes::unexpectedToken, peek().span, "comparisons cannot be chained; join two with `&&`"});
        }
        const Span symbol = (found->level == 0 ? takeTight() : take()).span;
        const NodeId right = takeBinary(found->level + 1);
        left = add(tree[left].span.begin,
                   {.kind = Kind::Binary, .op = found->op, .head = symbol, .children = {left, right}});
    }
}

auto TermParser::takeCast() -> NodeId
{
    NodeId left = takeUnary();
    while (isAt("as")) {
        const Span keyword = take().span;
        left = add(tree[left].span.begin, {.kind = Kind::Cast, .head = keyword, .children = {left, takeType()}});
    }
    return left;
}

auto TermParser::takeUnary() -> NodeId
{
    return nested([this] {
        if (!isAt("-") && !isAt("!") && !isAt("*") && !isAt("&") && !isAt("&&")) {
            return takePostfix();
        }
        const Operator other = isAt("!") ? Operator::Not : Operator::Same;
        const Operator op = isAt("-") ? Operator::Negate : other;
        Token& symbol = take();
        symbol.hugsNext = true;
        return add(symbol.span.begin, {.kind = Kind::Unary, .op = op, .head = symbol.span, .children = {takeUnary()}});
    });
}

auto TermParser::takePostfix() -> NodeId
{
    NodeId left = takePrimary();
    while (isAt(".")) {
        takeTight();
        Node node{.kind = isAt(TokenKind::Number) ? Kind::Field : Kind::Method, .children = {left}};
        if (!node.is(Kind::Field) && !isAtName()) {
            expected("a method or the number of a field");
            break;
        }
        node.head = take().span;
        node = node.is(Kind::Field) ? std::move(node)
                                    : withArguments(std::move(node), [this] { return takeExpression(); });
        left = add(tree[left].span.begin, std::move(node));
    }
    return left;
}

auto TermParser::takePrimary() -> NodeId
{
    const Offset begin = peek().span.begin;
    if (const std::optional<NodeId> shape = takeShape([this] { return takeExpression(); })) {
        return *shape;
    }
    if (isAt(TokenKind::OpenBracket)) {
        Node array{.kind = Kind::Array};
        array.delimiters = takeDelimited(true, [&] { array.children.push_back(takeExpression()); });
        return add(begin, std::move(array));
    }
    if (isAt(TokenKind::OpenBrace) || isAt("if")) {
        return isAt("if") ? takeIf() : takeBlock();
    }
    if (!isAtName()) {
        return missing("a value");
    }
    const bool followsBar = !awaited.empty() && tree.source[previousEnd() - 1] == '|';
    const bool isPath = spelling(1) == "::";
    const Span name = takePath();
    const bool isMacroCall = isAt("!") && peek(1).isOpener();
    const bool isCall = isAt(TokenKind::OpenParen) && peek().span.begin == name.end;
    if (!isPath && !isMacroCall && !isCall) {
        return add(begin, {.kind = Kind::Variable, .head = name});
    }
    if (followsBar && isCall && !isPath) {
        report({codes::unexpectedToken, name,
                "an expression reads on through `|`; put the alternative before this one in parentheses of its own"});
    } else {
        reportUnsupported(name, isMacroCall ? "calls of macros" : "functions and paths");
    }
    accept("!");
    if (peek().isOpener()) {
        skipBalanced();
    }
    return add(begin, {});
}

auto TermParser::takeIf() -> NodeId
{
    return nested([this] {
        const Span keyword = take().span;
        Node node{.kind = Kind::If, .head = keyword, .children = {takeExpression(), takeBlock()}};
        if (!expect("else")) {
            node.children.push_back(hole());
        } else {
            node.children.push_back(isAt("if") ? takeIf() : takeBlock());
        }
        return add(keyword.begin, std::move(node));
    });
}

auto TermParser::takeBlock() -> NodeId
{
    if (!isAt(TokenKind::OpenBrace)) {
        return missing("`{`");
    }
    const Offset begin = peek().span.begin;
    return add(begin, {.kind = Kind::Group, .children = {takeEnclosed([this] { return takeExpression(); })}});
}

auto TermParser::takeShape(FunctionRef<NodeId()> takePart) -> std::optional<NodeId>
{
    const Offset begin = peek().span.begin;
    const auto leaf = [&](Kind kind) {
        return add(begin, {.kind = kind, .head = take().span});
    };
    if (isAt(TokenKind::Number)) {
        return leaf(Kind::Number);
    }
    if (isAt(TokenKind::String)) {
        return leaf(spelling().starts_with('\'') ? Kind::Char : Kind::String);
    }
    if (isAt("true") || isAt("false")) {
        return leaf(Kind::Bool);
    }
    if (isAt("_") || isAt("None")) {
        return leaf(isAt("_") ? Kind::Wildcard : Kind::None);
    }
    if (isAt(TokenKind::OpenParen)) {
        return takeParenthesized(Kind::Tuple, takePart);
    }
    if (!isConstructor(spelling())) {
        return std::nullopt;
    }
    const Kind kind = isAt("Some") ? Kind::Some : Kind::Dual;
    Node node = withArguments({.kind = kind, .head = take().span}, takePart);
    if (node.children.size() != 1) {
        report({codes::argumentCount, node.head, ticked(tree.text(node.head)) + " holds one value"});
        node.kind = Kind::Missing;
    }
    return add(begin, std::move(node));
}

auto TermParser::takeParenthesized(Kind tupleKind, FunctionRef<NodeId()> takePart) -> NodeId
{
    Node node{.kind = tupleKind};
    node.delimiters = takeDelimited(true, [&] { node.children.push_back(takePart()); });
    node.kind = node.children.size() == 1 && node.delimiters.size() == 2 ? Kind::Group : tupleKind;
    const Offset begin = node.delimiters.front();
    return add(begin, std::move(node));
}

auto TermParser::takePattern() -> NodeId
{
    Node either{.kind = Kind::Either, .children = {takeSimplePattern()}};
    while (accept("|")) {
        either.children.push_back(takeSimplePattern());
    }
    const NodeId first = either.children.front();
    return either.children.size() == 1 ? first : add(tree[first].span.begin, std::move(either));
}

auto TermParser::takeSimplePattern() -> NodeId
{
    return nested([this] {
        const Offset begin = peek().span.begin;
        if (isAt("&") || isAt("&&") || (isAt("-") && peek(1).kind == TokenKind::Number)) {
            const Operator op = isAt("-") ? Operator::Negate : Operator::Same;
            Token& symbol = take();
            symbol.hugsNext = true;
            return add(begin, {.kind = Kind::Unary, .op = op, .head = symbol.span, .children = {takeSimplePattern()}});
        }
        if (const std::optional<NodeId> shape = takeShape([this] { return takePattern(); })) {
            return *shape;
        }
        if (!isAtName()) {
            return missing("a pattern");
        }
        Node binding{.kind = Kind::Binding, .head = take().span};
        if (accept("@")) {
            binding.children.push_back(takeSimplePattern());
        }
        return add(begin, std::move(binding));
    });
}

auto TermParser::takeType() -> NodeId
{
    return nested([this] {
        if (isAt(TokenKind::OpenParen)) {
            return takeParenthesized(Kind::TupleType, [this] { return takeType(); });
        }
        if (!isAt("&")) {
            return isAtName() ? takeNamedType() : missing("a type");
        }
        Token& reference = take();
        reference.hugsNext = true;
        accept("'static");
        if (!accept("str")) {
            return missing("`str`");
        }
        return add(reference.span.begin, {.kind = Kind::NamedType, .head = {reference.span.begin, previousEnd()}});
    });
}

auto TermParser::takeNamedType() -> NodeId
{
    Node type{.kind = Kind::NamedType, .head = takePath()};
    const Offset begin = type.head.begin;
    // After `as i32`, a `<` compares.
    if (!isAt("<") || ascii::lower(tree.source[begin]) == tree.source[begin]) {
        return add(begin, std::move(type));
    }
    takeTight();
    do {
        type.children.push_back(takeType());
    } while (!isHalfwayThroughShift_ && accept(","));
    hugPrevious();
    if (isAt(">>") && !std::exchange(isHalfwayThroughShift_, !isHalfwayThroughShift_)) {
        const NodeId id = add(begin, std::move(type));
        tree.nodes[id].span.end = peek().span.begin + 1;
        return id;
    }
    if (!accept(">>")) {
        expect(">");
    }
    return add(begin, std::move(type));
}

} // namespace assay::ascent
