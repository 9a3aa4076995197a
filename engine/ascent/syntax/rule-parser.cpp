#include "engine/ascent/syntax/rule-parser.h"

#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/line-index.h"

namespace assay::ascent {

auto RuleParser::isOnNewLine() const -> bool
{
    return endOfLine(tree.text(gap()), 0) < gap().size();
}

void RuleParser::takeHead(Node& heads)
{
    if (!isAtUseOfMacro()) {
        heads.children.push_back(takeAtom("a declaration, a fact or a rule"));
        return;
    }
    takeUseOfMacro(heads, false, [&] {
        do {
            takeHead(heads);
        } while (accept(","));
    });
}

auto RuleParser::takeName(std::string_view wanted) -> Span
{
    if (isName(spelling())) {
        return take().span;
    }
    if (isKeyword(spelling()) && peek(1).kind == TokenKind::OpenParen) {
        report({codes::unexpectedToken, peek().span,
                ticked(spelling()) + " is a keyword of Rust, so it cannot be a name"});
        return take().span;
    }
    expected(wanted);
    return Span::at(previousEnd());
}

auto RuleParser::refusesBarrier(std::string_view wanted) -> bool
{
    if (peek().isBarrier) {
        expected(wanted);
    }
    return peek().isBarrier;
}

auto RuleParser::takeAtom(std::string_view wanted) -> NodeId
{
    const Offset begin = peek().span.begin;
    const Span name = takeName(wanted);
    if (name.empty()) {
        return hole();
    }
    return add(begin, withArguments({.kind = Kind::Atom, .head = name}, [this] { return takeArgument(); }));
}

auto RuleParser::takeClause(std::string_view wanted) -> NodeId
{
    return refusesBarrier(wanted) ? hole() : takeAtom(wanted);
}

auto RuleParser::takeArgument() -> NodeId
{
    if (!isAt("?")) {
        return takeExpression();
    }
    Token& mark = take();
    mark.hugsNext = true;
    return add(mark.span.begin, {.kind = Kind::PatternArgument, .head = mark.span, .children = {takePattern()}});
}

auto RuleParser::takeBody() -> NodeId
{
    const Offset begin = peek().span.begin;
    Node body{.kind = Kind::Sequence};
    do {
        const Offset itemBegin = peek().span.begin;
        body.children.push_back(takeBodyItem());
        const bool isClause = tree[body.children.back()].is(Kind::Atom);
        while (isClause && (isAt("if") || isAt("let"))) {
            body.children.push_back(takeCondition());
        }
        indentFrom(itemBegin);
    } while (takeSeparator());
    return add(begin, std::move(body));
}

/// Whether another item of the body follows.
auto RuleParser::takeSeparator() -> bool
{
    if (isAt(TokenKind::Comma) && (peek(1).kind == TokenKind::Semicolon || peek(1).isCloser())) {
        report({codes::missingOperand, peek().span, "a body cannot end with `,`", {Fix::remove(peek().span, ",")}});
        take();
        return false;
    }
    if (isAt(TokenKind::Equals) && tree.nodes.back().is(Kind::Condition)) {
        expected("an operator", {Fix::replace(peek().span, "==")});
        take();
        takeExpression();
    }
    const bool startsInColumnOne = isOnNewLine() && ascii::isLineBreak(tree.source[peek().span.begin - 1]);
    if ((isAt(TokenKind::Word) || isAt("!")) && !peek().isBarrier && !startsInColumnOne && &peek() != lastSeparator_) {
        lastSeparator_ = &peek();
        expected("`,` or `;`", {Fix::insert(previousEnd(), ",")});
        return true;
    }
    return accept(",");
}

auto RuleParser::takeBodyItem() -> NodeId
{
    const Span first = peek().span;
    if (isAt("if") || isAt("let")) {
        return takeCondition();
    }
    if (isAtUseOfMacro()) {
        Node use{.kind = Kind::Sequence};
        takeUseOfMacro(use, true, [&] { use.children.push_back(takeBody()); });
        return add(first.begin, std::move(use));
    }
    const bool isSpelledOut = isAt("not") && isName(spelling(1));
    if (isSpelledOut) {
        report({codes::foreignOperator,
                first,
                "a negation starts with `!`",
                {Fix::replace({first.begin, peek(1).span.begin}, "!")}});
    }
    if (isAt("!") || isSpelledOut) {
        take().hugsNext = true;
        return add(first.begin, {.kind = Kind::Negation, .head = first, .children = {takeClause()}});
    }
    if (accept("for")) {
        return takeBinder({.kind = Kind::Generator, .head = first}, "in");
    }
    if (accept("agg")) {
        return takeAggregation(first);
    }
    if (isAt(TokenKind::OpenParen)) {
        return add(first.begin, nested([this] { return takeEnclosed([this] { return takeAlternatives(); }); }));
    }
    if (isAtName() && peek(1).kind == TokenKind::Operator && spelling(1) != "!" && spelling(1) != "|") {
        report({codes::unexpectedToken, first, "a condition starts with `if`", {Fix::insert(first.begin, "if ")}});
        return add(first.begin, {.kind = Kind::Condition, .children = {takeExpression()}});
    }
    if (isAtName() && peek(1).kind == TokenKind::Equals) {
        report({codes::unexpectedToken,
                first,
                "a new variable starts with `let`, and a comparison is `if … == …`",
                {Fix::insert(first.begin, "let "),
                 {"Compare the two", {{Span::at(first.begin), "if "}, {peek(1).span, "=="}}}}});
        return takeBinder({.kind = Kind::Let, .head = Span::at(first.begin)}, "=");
    }
    return takeClause("a clause or a condition");
}

auto RuleParser::takeAlternatives() -> Node
{
    Node disjunction{.kind = Kind::Disjunction};
    do {
        disjunction.children.push_back(takeBody());
    } while (accept("|") || accept("||"));
    return disjunction;
}

auto RuleParser::takeCondition() -> NodeId
{
    const Span keyword = peek().span;
    accept("if");
    if (accept("let")) {
        return takeBinder({.kind = Kind::Let, .head = keyword}, "=");
    }
    return add(keyword.begin, {.kind = Kind::Condition, .head = keyword, .children = {takeExpression()}});
}

/// A pattern, `word` and an expression.
auto RuleParser::takeBinder(Node node, std::string_view word) -> NodeId
{
    node.children.push_back(withAnyType(takePattern()));
    node.children.push_back((word == "=" && acceptEquals()) || expect(word) ? takeExpression() : hole());
    const Offset begin = node.head.begin;
    return add(begin, std::move(node));
}

auto RuleParser::takeAggregation(Span keyword) -> NodeId
{
    Node node{.kind = Kind::Aggregation, .head = keyword, .children = {takePattern()}};
    node.children.push_back(expect("=") ? takeAggregator() : hole());
    node.children.push_back(expect("in") ? takeClause() : hole());
    return add(keyword.begin, std::move(node));
}

auto RuleParser::takeAggregator() -> NodeId
{
    const Offset begin = peek().span.begin;
    NodeId function = noNode;
    if (isAt(TokenKind::OpenParen)) {
        function = takeEnclosed([this] { return takeExpression(); });
    } else if (isAtPath()) {
        function = addAnnotated(begin, takePath(Kind::Path));
    } else {
        return missing("an aggregator");
    }
    if (tree[function].is(Kind::Variable)) {
        tree.nodes[function].kind = Kind::Path;
    }
    const auto takeVariable = [this] {
        return isAtName() && !isConstructor(spelling()) ? takeLeaf(Kind::Binding) : missing("a new variable");
    };
    return add(begin, withArguments({.kind = Kind::Aggregator, .head = tree[function].head, .children = {function}},
                                    takeVariable));
}

} // namespace assay::ascent
