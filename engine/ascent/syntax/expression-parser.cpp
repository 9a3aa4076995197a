#include "engine/ascent/syntax/term-parser.h"
#include "engine/text/diagnostic.h"

#include <array>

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

auto TermParser::takeExpression(bool allowsRecords) -> NodeId
{
    const bool outer = std::exchange(allowsRecords_, allowsRecords);
    const NodeId expression = takeBinary(0);
    allowsRecords_ = outer;
    return expression;
}

auto TermParser::startsOperand() const -> bool
{
    const bool endsIt = isAtEndOfList() || peek().isCloser() || isAt(TokenKind::Comma) || isAt(TokenKind::Equals);
    return !endsIt && !isAt("=>") && (allowsRecords_ || !isAt(TokenKind::OpenBrace));
}

auto TermParser::isAtAssignment() const -> bool
{
    return isAt(TokenKind::Equals) ||
           (isAt(TokenKind::Operator) && peek(1).kind == TokenKind::Equals && peek(1).span.begin == peek().span.end);
}

auto TermParser::takeBinary(int loosest) -> NodeId
{
    const bool startsOpen = loosest == 0 && (isAt("..") || isAt("..="));
    return takeOperatorsAfter(startsOpen ? add(peek().span.begin, {.kind = Kind::Rest}) : takeCastsAfter(takeUnary()),
                              loosest);
}

auto TermParser::takeOperatorsAfter(NodeId left, int loosest) -> NodeId
{
    for (int lastLevel = -1;;) {
        const auto* found = std::ranges::find(binaryOperators, spelling(), &BinaryOperator::symbol);
        if (found == binaryOperators.end() || found->level < loosest || isAtAssignment()) {
            return left;
        }
        if (std::exchange(lastLevel, found->level) == comparisonLevel && found->level == comparisonLevel) {
            report({codes::unexpectedToken, peek().span, "comparisons cannot be chained; join two with `&&`"});
        }
        Token& symbol = take();
        const bool endsOpen = found->op == Operator::Range && !startsOperand();
        symbol.hugsPrevious = found->level == 0 && !tree[left].is(Kind::Rest);
        symbol.hugsNext = found->level == 0 && !endsOpen;
        const NodeId right = endsOpen ? addEmpty(Kind::Rest) : takeBinary(found->level + 1);
        left = add(tree[left].span.begin,
                   {.kind = Kind::Binary, .op = found->op, .head = symbol.span, .children = {left, right}});
    }
}

auto TermParser::takeCastsAfter(NodeId left) -> NodeId
{
    while (isAt("as")) {
        const Span keyword = take().span;
        left = add(tree[left].span.begin, {.kind = Kind::Cast, .head = keyword, .children = {left, takeType(true)}});
    }
    return left;
}

auto TermParser::takeUnary() -> NodeId
{
    return nested([this] {
        if (!isAt("-") && !isAt("!") && !isAt("*") && !isAt("&") && !isAt("&&")) {
            return takePostfixAfter(takePrimary());
        }
        const Operator other = isAt("!") ? Operator::Not : Operator::Same;
        const Operator op = isAt("-") ? Operator::Negate : other;
        Token& symbol = take();
        symbol.hugsNext = true;
        const Kind kind = accept("mut") ? Kind::Foreign : Kind::Unary;
        return add(symbol.span.begin, {.kind = kind, .op = op, .head = symbol.span, .children = {takeUnary()}});
    });
}

auto TermParser::takePostfixAfter(NodeId left) -> NodeId
{
    while (!tree[left].is(Kind::Missing)) {
        const Offset begin = tree[left].span.begin;
        const Span first = peek().span;
        if (isAt(".") && (peek(1).kind == TokenKind::Number || isName(spelling(1)) || spelling(1) == "await")) {
            left = takeDotted(left);
        } else if (isAt(".")) {
            takeTight();
            expected("a method or a field");
            break;
        } else if (isAt(TokenKind::OpenBracket)) {
            hugPrevious();
            const NodeId index = takeEnclosed([this] { return takeExpression(); });
            left = add(begin, {.kind = Kind::Index, .head = first, .children = {left, index}});
        } else if (isAt("?")) {
            take().hugsPrevious = true;
            left = add(begin, {.kind = Kind::Foreign, .head = first, .children = {left}});
        } else if (isAt(TokenKind::OpenParen)) {
            Node call{.kind = Kind::Foreign, .children = {left}};
            left = add(begin, withArguments(std::move(call), [this] { return takeExpression(); }));
        } else {
            break;
        }
    }
    return left;
}

auto TermParser::takeDotted(NodeId left) -> NodeId
{
    takeTight();
    Node node = takePath(isAt("await") ? Kind::Foreign : Kind::Field);
    node.children = {left};
    if (isAt(TokenKind::OpenParen)) {
        node.kind = Kind::Method;
        node = withArguments(std::move(node), [this] { return takeExpression(); });
    }
    return addAnnotated(tree[left].span.begin, std::move(node));
}

auto TermParser::takePrimary() -> NodeId
{
    skipAttributes();
    const Span first = peek().span;
    if (const std::optional<NodeId> literal = takeLiteral()) {
        return *literal;
    }
    if (isAt(TokenKind::OpenParen)) {
        return takeParenthesized(Kind::Tuple, [this] { return takeExpression(); });
    }
    if (isAt(TokenKind::OpenBracket)) {
        return takeArray(first.begin);
    }
    if (isAtBlockLike()) {
        return takeBlockLike();
    }
    if (isAt("|") || isAt("||") || (isAt("move") && spelling(1).starts_with('|'))) {
        return takeClosure();
    }
    if (isAt("return") || isAt("break") || isAt("continue")) {
        return takeJump();
    }
    if (isAt("let") && peek(1).kind != TokenKind::Comma && !peek(1).isCloser()) {
        take();
        const NodeId pattern = takePattern();
        const NodeId value = expect("=") ? nested([this] { return takeBinary(comparisonLevel); }) : hole();
        return add(first.begin, {.kind = Kind::Let, .head = first, .children = {pattern, value}});
    }
    return isAtPath() || isAt("<") ? takeNamed() : missing("a value");
}

auto TermParser::takeNamed() -> NodeId
{
    const Offset begin = peek().span.begin;
    Node node = takePath(Kind::Path);
    if (isAtMacroCall()) {
        return takeMacroCall(begin, node.head);
    }
    if (isAt(TokenKind::OpenParen)) {
        node.kind = Kind::Call;
        node = withArguments(std::move(node), [this] { return takeExpression(); });
    } else if (isAt(TokenKind::OpenBrace) && allowsRecords_) {
        node.kind = Kind::Record;
        node.delimiters = takeDelimited(true, [&] { node.children.push_back(takeMember()); });
    } else if (tree.source[node.head.begin] == '<') {
        expected("`::`");
    } else if (node.names.empty() && tree.text(node.head) != "Self") {
        node.kind = Kind::Variable;
    }
    return addAnnotated(begin, std::move(node));
}

auto TermParser::takeMember() -> NodeId
{
    skipAttributes();
    const Span first = peek().span;
    if (isAt("..")) {
        take().hugsNext = true;
        return add(first.begin, {.kind = Kind::Rest, .head = first, .children = {takeExpression()}});
    }
    if (!isAtName() && !isAt(TokenKind::Number)) {
        return missing("a field");
    }
    if (peek(1).kind != TokenKind::Colon) {
        return add(first.begin, {.kind = Kind::Member, .head = first, .children = {takeLeaf(Kind::Variable)}});
    }
    take();
    take().hugsPrevious = true;
    return add(first.begin, {.kind = Kind::Member, .head = first, .children = {takeExpression()}});
}

/// At its opener, which for `vec!` may be any.
auto TermParser::takeArray(Offset begin) -> NodeId
{
    Node array{.kind = Kind::Array};
    array.delimiters = takeDelimited(true, [&] {
        array.children.push_back(takeExpression());
        if (array.children.size() == 1 && isAt(TokenKind::Semicolon) && peek(1).kind != TokenKind::End &&
            !peek(1).isBarrier) {
            array.kind = Kind::Repeat;
            array.head = take().span;
            array.children.push_back(takeExpression());
        }
    });
    return add(begin, std::move(array));
}

} // namespace assay::ascent
