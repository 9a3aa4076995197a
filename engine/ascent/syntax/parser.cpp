#include "engine/ascent/syntax/term-parser.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/line-index.h"

namespace assay::ascent {
namespace {

class ItemParser final : TermParser {
public:
    explicit ItemParser(SyntaxTree& syntaxTree) : TermParser(syntaxTree) {}

    void run()
    {
        while (isAt("#") && spelling(1) == "!") {
            takeAttribute(defaultStorage_);
        }
        for (bool isFirst = true; !isAt(TokenKind::End); isFirst = false) {
            const Offset begin = peek().span.begin;
            takeItem(isFirst);
            if (peek().span.begin == begin) {
                take();
            }
        }
    }

private:
    /// If it is `ds(a::b)`, `storage` becomes the place of `b`.
    void takeAttribute(Span& storage)
    {
        take().hugsNext = true;
        if (isAt("!")) {
            takeTight();
        }
        if (!isAt(TokenKind::OpenBracket)) {
            return expected("`[`");
        }
        if (spelling(1) == "ds" && peek(2).kind == TokenKind::OpenParen) {
            for (std::size_t ahead = 3; peek(ahead).kind == TokenKind::Word || spelling(ahead) == "::"; ++ahead) {
                storage = peek(ahead).span;
            }
        }
        skipBalanced();
    }

    void takeItem(bool isFirst)
    {
        const Offset begin = peek().span.begin;
        Span storage;
        while (isAt("#")) {
            if (spelling(1) == "!") {
                report({codes::unexpectedToken, peek().span.joined(peek(1).span),
                        "`#![…]` can stand only at the start of the program"});
            }
            takeAttribute(storage);
        }
        const Span attributes{begin, std::max(begin, previousEnd())};
        if (isAt("relation") || isAt("lattice")) {
            takeDeclaration(storage);
        } else if (isAt("pub") || isAt("struct")) {
            takeHeader(isFirst);
        } else if (!attributes.empty()) {
            report({codes::unexpectedToken,
                    attributes,
                    "an attribute can stand only before a declaration",
                    {Fix::remove(attributes, tree.text(attributes))}});
        } else if (isAt("macro")) {
            takeMacro();
        } else if (isAt(TokenKind::Semicolon)) {
            report({codes::unexpectedToken, peek().span, "this `;` ends nothing", {Fix::remove(peek().span, ";")}});
        } else if (!takeStrayCloser() && !takeForeignItem()) {
            takeRule();
        }
    }

    /// What comes along when a program is pasted from Rust, or a keyword is misspelled. False if it is none of that.
    auto takeForeignItem() -> bool
    {
        const Span first = peek().span;
        if (spelling().starts_with("ascent") && spelling(1) == "!" && peek(2).kind == TokenKind::OpenBrace) {
            takeWrapper();
        } else if (peek(1).kind == TokenKind::Word &&
                   (isAt("use") || isAt("type") || isAt("fn") || isAt("const") || isAt("enum") || isAt("impl"))) {
            reportUnsupported(first, "Rust's own items");
            while (!isAt(TokenKind::End) && !isAt(TokenKind::OpenBrace) && !peek().isBarrier) {
                take();
            }
            if (isAt(TokenKind::OpenBrace)) {
                skipBalanced();
            }
            accept(";");
        } else if (isAtName() && isName(spelling(1)) && peek(2).kind == TokenKind::OpenParen &&
                   (spelling().starts_with("rel") || spelling().starts_with("lat"))) {
            const std::string meant = spelling().starts_with('l') ? "lattice" : "relation";
            report({codes::unexpectedToken,
                    first,
                    "a declaration starts with " + ticked(meant),
                    {Fix::replace(first, meant)}});
            takeDeclaration({});
        } else {
            return false;
        }
        return true;
    }

    /// `ascent! { … }`
    void takeWrapper()
    {
        const Span name = peek().span.joined(peek(1).span);
        const Span opening = name.joined(peek(2).span);
        take();
        take();
        skipBalanced();
        Diagnostic error{codes::unsupported, name, "a file holds only what stands inside " + ticked(tree.text(name))};
        if (const Span closer = tree.before(peek())->span; tree.text(closer) == "}") {
            error.fixes.push_back({"Remove the macro call",
                                   {{opening, ""}, {{closer.begin, isAt(";") ? peek().span.end : closer.end}, ""}}});
        }
        report(std::move(error));
        accept(";");
    }

    void addItem(Offset begin, Node item)
    {
        takeEnd();
        // Further heads line up with the first.
        const bool hasHeads = item.is(Kind::Rule) && tree.source[begin] != '{';
        indentFrom(hasHeads ? tree[tree[item.children.front()].children.back()].span.begin : begin);
        tree.items.push_back(add(begin, std::move(item)));
    }

    [[nodiscard]] auto isOnNewLine() const -> bool { return endOfLine(tree.text(gap()), 0) < gap().size(); }

    void takeEnd()
    {
        if (isAt(".")) {
            report({codes::foreignOperator, peek().span, "an item ends with `;`", {Fix::replace(peek().span, ";")}});
            take();
        } else if (!isAt(TokenKind::Semicolon) && previousEnd() > 0 && (isAtEndOfList() || isOnNewLine())) {
            const Span last = tree.before(peek())->span;
            report({codes::unexpectedToken,
                    last,
                    "expected `;` after " + ticked(tree.text(last)),
                    {Fix::insert(last.end, ";")}});
        } else if (!accept(";")) {
            if (!takeStrayCloser()) {
                expected("`;`");
            }
            skipToEndOfList();
            accept(";");
        }
    }

    auto takeName(std::string_view wanted) -> Span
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

    void takeHeader(bool isFirst)
    {
        const Span start = peek().span;
        accept("pub");
        if (expect("struct") && !isFirst) {
            report({codes::unexpectedToken, start, "a `struct` can stand only at the start of the program"});
        }
        takeName("a name");
        if (isAt("<")) {
            reportUnsupported(peek().span, "generic programs");
        }
        takeEnd();
    }

    void takeMacro()
    {
        const Offset begin = take().span.begin;
        Node macro{.kind = Kind::Macro, .head = takeName("the name of a macro")};
        hugPrevious();
        if (isAt(TokenKind::OpenParen)) {
            takeDelimited(true, [this] { takeMacroParameter(); });
        } else {
            expected("`(`");
        }
        if (isAt(TokenKind::OpenBrace)) {
            skipBalanced();
        } else {
            expected("`{`");
        }
        tree.items.push_back(add(begin, std::move(macro)));
    }

    void takeMacroParameter()
    {
        if (!isAt("$")) {
            return expected("a parameter such as `$x: expr`");
        }
        take().hugsNext = true;
        takeName("a name");
        hugPrevious();
        if (expect(":") && !accept("ident") && !accept("expr")) {
            expected("`ident` or `expr`");
        }
    }

    void takeDeclaration(Span storage)
    {
        const Kind kind = spelling().starts_with('l') ? Kind::Lattice : Kind::Relation;
        const Offset begin = take().span.begin;
        Node declaration = withArguments({.kind = kind, .head = takeName("a name")}, [this] { return takeColumn(); });
        declaration.storage = storage.empty() && kind == Kind::Relation ? defaultStorage_ : storage;
        if (isAt(TokenKind::Equals)) {
            reportUnsupported(peek().span, "initial values");
        }
        addItem(begin, std::move(declaration));
    }

    auto takeColumn() -> NodeId
    {
        if (isAtName() && peek(1).kind == TokenKind::Colon) {
            const Span label{peek().span.begin, peek(2).span.begin};
            report({codes::unexpectedToken,
                    peek().span,
                    "a column has a type and no name",
                    {{"Remove the name", {{label, ""}}}}});
            take();
            take();
        }
        return takeType();
    }

    void takeRule()
    {
        const Offset begin = peek().span.begin;
        Node heads{.kind = Kind::Sequence};
        const auto takeHead = [&] {
            heads.children.push_back(takeAtom("a declaration, a fact or a rule"));
        };
        if (isAt(TokenKind::OpenBrace)) {
            takeDelimited(true, takeHead);
        } else {
            do {
                takeHead();
            } while (accept(",") && !refusesBarrier("another head"));
        }
        Node rule{.kind = Kind::Rule, .children = {add(begin, std::move(heads))}};
        if (isAt("<") && spelling(1) == "-") {
            const Span arrow = take().span.joined(peek().span);
            report({codes::foreignOperator, arrow, "the arrow of a rule is `<--`", {Fix::replace(arrow, "<--")}});
            rule.head = arrow.joined(take().span);
        } else if (isAt(TokenKind::Arrow)) {
            rule.head = take().span;
        }
        rule.children.push_back(rule.head.empty() ? add(previousEnd(), {.kind = Kind::Sequence}) : takeBody());
        addItem(begin, std::move(rule));
    }

    auto refusesBarrier(std::string_view wanted) -> bool
    {
        if (peek().isBarrier) {
            expected(wanted);
        }
        return peek().isBarrier;
    }

    auto takeAtom(std::string_view wanted) -> NodeId
    {
        const Offset begin = peek().span.begin;
        const Span name = takeName(wanted);
        if (name.empty()) {
            return hole();
        }
        if (isAt("!") && peek(1).isOpener()) {
            reportUnsupported(name.joined(take().span), "calls of macros");
            skipBalanced();
            return add(begin, {});
        }
        return add(begin, withArguments({.kind = Kind::Atom, .head = name}, [this] { return takeArgument(); }));
    }

    auto takeClause(std::string_view wanted = "a relation") -> NodeId
    {
        return refusesBarrier(wanted) ? hole() : takeAtom(wanted);
    }

    auto takeArgument() -> NodeId
    {
        if (!isAt("?")) {
            return takeExpression();
        }
        Token& mark = take();
        mark.hugsNext = true;
        return add(mark.span.begin, {.kind = Kind::PatternArgument, .head = mark.span, .children = {takePattern()}});
    }

    auto takeBody() -> NodeId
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
    auto takeSeparator() -> bool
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
        if ((isAt(TokenKind::Word) || isAt("!")) && !peek().isBarrier && !startsInColumnOne &&
            peek().span.begin > lastSeparator_) {
            lastSeparator_ = peek().span.begin;
            expected("`,` or `;`", {Fix::insert(previousEnd(), ",")});
            return true;
        }
        return accept(",");
    }

    auto takeBodyItem() -> NodeId
    {
        const Span first = peek().span;
        if (isAt("if") || isAt("let")) {
            return takeCondition();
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

    auto takeAlternatives() -> Node
    {
        Node disjunction{.kind = Kind::Disjunction};
        do {
            disjunction.children.push_back(takeBody());
        } while (accept("|") || accept("||"));
        return disjunction;
    }

    auto takeCondition() -> NodeId
    {
        const Span keyword = peek().span;
        accept("if");
        if (accept("let")) {
            return takeBinder({.kind = Kind::Let, .head = keyword}, "=");
        }
        return add(keyword.begin, {.kind = Kind::Condition, .head = keyword, .children = {takeExpression()}});
    }

    /// A pattern, `word` and an expression.
    auto takeBinder(Node node, std::string_view word) -> NodeId
    {
        node.children.push_back(takePattern());
        node.children.push_back(expect(word) ? takeExpression() : hole());
        const Offset begin = node.head.begin;
        return add(begin, std::move(node));
    }

    auto takeAggregation(Span keyword) -> NodeId
    {
        Node node{.kind = Kind::Aggregation, .head = keyword, .children = {takePattern()}};
        node.children.push_back(expect("=") ? takeAggregator() : hole());
        node.children.push_back(expect("in") ? takeClause() : hole());
        return add(keyword.begin, std::move(node));
    }

    auto takeAggregator() -> NodeId
    {
        if (isAt(TokenKind::OpenParen)) {
            reportUnsupported(peek().span, "aggregators of your own");
            skipJunk();
            return hole();
        }
        if (!isAtName()) {
            return missing("an aggregator");
        }
        const auto takeVariable = [this] {
            const Offset begin = peek().span.begin;
            return isAtName() && !isConstructor(spelling()) ? add(begin, {.kind = Kind::Binding, .head = take().span})
                                                            : missing("a new variable");
        };
        const Span name = takePath();
        return add(name.begin, withArguments({.kind = Kind::Aggregator, .head = name}, takeVariable));
    }

    /// A comma is taken as left out only once in one place, or an item that takes no token would never end.
    Offset lastSeparator_ = 0;

    Span defaultStorage_;
};

} // namespace

auto parse(std::string source) -> SyntaxTree
{
    SyntaxTree tree;
    tree.source = std::move(source);
    if (!syntax::parseWithinLimits(tree, "program", &lex, [&] { ItemParser(tree).run(); })) {
        tree.nodes = {};
        tree.items = {};
    }
    return tree;
}

} // namespace assay::ascent
