#include "engine/molang/syntax/tree.h"
#include "engine/syntax/node-parser.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

namespace assay::molang {
namespace {

using Kind = Node::Kind;

struct BinaryOperator {
    std::string_view symbol;
    Operator op;
    /// Higher binds tighter.
    int level;
    /// For one of other languages: how Molang writes it.
    std::string_view instead;
};

constexpr auto binaryOperators = std::to_array<BinaryOperator>({
    {"||", Operator::Or, 1},
    {"|", Operator::Or, 1},
    {"or", Operator::Or, 1, "||"},
    {"&&", Operator::And, 2},
    {"&", Operator::And, 2},
    {"and", Operator::And, 2, "&&"},
    {"==", Operator::Equal, 3},
    {"===", Operator::Equal, 3},
    {"!=", Operator::NotEqual, 3},
    {"!==", Operator::NotEqual, 3},
    {"<", Operator::Less, 4},
    {"<=", Operator::LessEqual, 4},
    {"=<", Operator::LessEqual, 4},
    {">", Operator::Greater, 4},
    {">=", Operator::GreaterEqual, 4},
    {"=>", Operator::GreaterEqual, 4},
    {"+", Operator::Add, 5},
    {"-", Operator::Subtract, 5},
    {"*", Operator::Multiply, 6},
    {"/", Operator::Divide, 6},
    {"%", Operator::Foreign, 6, "math.mod"},
    {"^", Operator::Foreign, 7, "math.pow"},
});

class Parser final : syntax::NodeParser<Node> {
public:
    explicit Parser(SyntaxTree& tree) : NodeParser(tree, tree.nodes), tree_(tree) {}

    void run()
    {
        Node script = takeStatements();
        script.span = {0, tree_.source.size()};
        tree_.nodes.push_back(std::move(script));
        for (const NodeId statement : tree_.nodes.back().children) {
            tree_.nodes[statement].parent = tree_.root();
        }
        for (NodeId id = tree_.root(); id-- > 0;) {
            const Node& parent = tree_[tree_[id].parent];
            tree_.nodes[id].isGuarded =
                parent.isGuarded || (parent.isBinary(Operator::Coalesce) && parent.children.front() == id);
        }
    }

private:
    [[nodiscard]] auto isAtKeyword(std::string_view keyword) const -> bool
    {
        return ascii::equalIgnoringCase(spelling(), keyword);
    }
    [[nodiscard]] auto startOf(NodeId id) const -> Offset { return tree_[id].span.begin; }

    auto missing(std::string_view wanted) -> NodeId
    {
        expected(wanted);
        return hole();
    }

    auto takeStatements() -> Node
    {
        Node block{.kind = Kind::Block};
        while (isAt(TokenKind::Semicolon) || !isAtEndOfList()) {
            if (isAt(TokenKind::Semicolon)) {
                block.delimiters.push_back(take().span.begin);
            } else if (!takeStrayCloser()) {
                const Offset begin = peek().span.begin;
                block.children.push_back(takeExpression());
                indentFrom(begin);
                endStatement(begin);
            }
        }
        return block;
    }

    void endStatement(Offset begin)
    {
        if (isAtEndOfList() || peek().isCloser()) {
            return;
        }
        const bool startsAnother = isAt(TokenKind::Word) && peek().span.begin > begin;
        expected(startsAnother ? "`;`" : "an operator or `;`",
                 startsAnother ? std::vector{Fix::insert(previousEnd(), ";")} : std::vector<Fix>());
        if (!startsAnother) {
            skipToEndOfList();
        }
    }

    auto takeExpression() -> NodeId
    {
        return takeAction([this] {
            NodeId left = takeConditional();
            while (isAt("??")) {
                const Span symbol = take().span;
                left = add(
                    startOf(left),
                    {.kind = Kind::Binary, .children = {left, takeBranch()}, .op = Operator::Coalesce, .head = symbol});
            }
            return left;
        });
    }

    auto takeBranch() -> NodeId
    {
        return takeAction([this] { return takeConditional(); });
    }

    /// `return`, `break`, `continue` or an assignment, or else just what `takeOperand` takes.
    auto takeAction(FunctionRef<NodeId()> takeOperand) -> NodeId
    {
        return nested([&] {
            const Span first = peek().span;
            if (isAtKeyword("return")) {
                take();
                return add(first.begin, {.kind = Kind::Return, .children = {takeExpression()}, .head = first});
            }
            if (isAtKeyword("break") || isAtKeyword("continue")) {
                const Kind kind = isAtKeyword("break") ? Kind::Break : Kind::Continue;
                return add(first.begin, {.kind = kind, .head = take().span});
            }
            const NodeId operand = takeOperand();
            return isAt(TokenKind::Equals) ? takeAssignment(operand) : operand;
        });
    }

    auto takeAssignment(NodeId target) -> NodeId
    {
        const Span symbol = take().span;
        const NodeId value = takeExpression();
        if (symbol.size() > 1) {
            explainCompound(tree_[target].span, symbol, tree_[value]);
        }
        return add(startOf(target), {.kind = Kind::Assign, .children = {target, value}, .head = symbol});
    }

    void explainCompound(Span target, Span symbol, const Node& value)
    {
        const bool needsBrackets = value.is(Kind::Binary) || value.is(Kind::Conditional) || value.is(Kind::Assign);
        const std::string start =
            format("= {} {} {}", tree_.text(target), tree_.source[symbol.begin], needsBrackets ? "(" : "");
        Fix fix{"Write it out", {{{symbol.begin, value.span.begin}, start}}};
        if (needsBrackets) {
            fix.edits.push_back({Span::at(value.span.end), ")"});
        }
        report({codes::foreignOperator,
                symbol,
                format("Molang has no `{}`; write `a = a {} b`", tree_.text(symbol), tree_.source[symbol.begin]),
                {std::move(fix)}});
    }

    auto takeConditional() -> NodeId
    {
        const NodeId condition = takeBinary(1);
        if (!isAt("?")) {
            return condition;
        }
        Node node{.kind = Kind::Conditional, .children = {condition}, .head = take().span};
        node.children.push_back(takeExpression());
        if (isAt(":") && tree_.nodes.back().is(Kind::Block)) {
            // On a line of its own, it lines up with the `}` as `else` would.
            tree_.indented.push_back({{previousEnd() - 1, peek().span.begin}, true});
        }
        if (accept(":")) {
            node.children.push_back(takeBranch());
        }
        return add(startOf(condition), std::move(node));
    }

    auto takeBinary(int loosest) -> NodeId
    {
        NodeId left = takeUnary();
        while (true) {
            const auto* found = std::ranges::find(binaryOperators, spelling(), &BinaryOperator::symbol);
            if (found == binaryOperators.end() || found->level < loosest) {
                return left;
            }
            const Span symbol = take().span;
            const NodeId right = takeBinary(found->level + 1);
            if (!found->instead.empty()) {
                explainForeign(*found, tree_[left].span, symbol, tree_[right].span);
            }
            left =
                add(startOf(left), {.kind = Kind::Binary, .children = {left, right}, .op = found->op, .head = symbol});
        }
    }

    void explainForeign(const BinaryOperator& foreign, Span left, Span symbol, Span right)
    {
        const std::string instead(foreign.instead);
        const Fix asCall{
            "Change to " + ticked(instead),
            {{Span::at(left.begin), instead + "("}, {{left.end, right.begin}, ", "}, {Span::at(right.end), ")"}}};
        report({codes::foreignOperator,
                symbol,
                format("Molang has no `{}`; it has `{}`", foreign.symbol, instead),
                {foreign.op == Operator::Foreign ? asCall : Fix::replace(symbol, instead)}});
    }

    auto takeUnary() -> NodeId
    {
        if (!isAt("!") && !isAt("-") && !isAt("+")) {
            return takePostfix();
        }
        const Operator sign = isAt("-") ? Operator::Negate : Operator::Plus;
        const Operator op = isAt("!") ? Operator::Not : sign;
        Token& symbol = take();
        symbol.hugsNext = true;
        const NodeId operand = nested([this] { return takeUnary(); });
        return add(symbol.span.begin, {.kind = Kind::Unary, .children = {operand}, .op = op, .head = symbol.span});
    }

    auto takePostfix() -> NodeId
    {
        NodeId left = takePrimary();
        while (isAt(".") || isAt(TokenKind::OpenBracket) || isAt(TokenKind::Arrow)) {
            Node node{.children = {left}, .head = peek().span};
            if (isAt(".")) {
                node.kind = Kind::Member;
                takeDottedWord(node);
            } else if (isAt(TokenKind::Arrow)) {
                node.kind = Kind::Arrow;
                takeTight();
                node.children.push_back(isAt(TokenKind::Word) ? takeName() : missing("a query or a variable"));
            } else {
                node.kind = Kind::Index;
                hugPrevious();
                node.children.push_back(takeBracketed());
            }
            left = add(startOf(left), std::move(node));
        }
        return left;
    }

    void takeDottedWord(Node& node)
    {
        const Offset afterDot = takeTight().span.end;
        if (isAt(TokenKind::Word)) {
            node.name = ascii::lower(spelling());
            node.head = take().span;
        } else {
            node.head = Span::at(afterDot);
            expected("a name");
        }
    }

    auto takeBracketed() -> NodeId
    {
        return takeEnclosed([this] { return takeExpression(); });
    }

    auto takePrimary() -> NodeId
    {
        const Offset begin = peek().span.begin;
        switch (peek().kind) {
        case TokenKind::Number:
            return add(begin, {.kind = Kind::Number, .number = parseFloat(tree_.text(take().span))});
        case TokenKind::String:
            return add(begin, {.kind = Kind::String, .name = contentOf(tree_.text(take().span))});
        case TokenKind::Word:
            return takeWord();
        case TokenKind::OpenParen:
            return add(begin, {.kind = Kind::Group, .children = {takeBracketed()}});
        case TokenKind::OpenBracket:
            return add(begin, withList({.kind = Kind::Array}));
        case TokenKind::OpenBrace:
            return add(begin, takeEnclosed([this] { return takeStatements(); }));
        default:
            return missing("a value");
        }
    }

    static auto contentOf(std::string_view quoted) -> std::string
    {
        const bool isClosed = quoted.size() > 1 && quoted.back() == quoted.front();
        return std::string(quoted.substr(1, quoted.size() - (isClosed ? 2 : 1)));
    }

    auto withList(Node node) -> Node
    {
        node.delimiters = takeDelimited(false, [&] { node.children.push_back(takeExpression()); });
        return node;
    }

    auto takeWord() -> NodeId
    {
        const Offset begin = peek().span.begin;
        if (isAtKeyword("true") || isAtKeyword("false")) {
            const double number = isAtKeyword("true") ? 1 : 0;
            return add(begin, {.kind = Kind::Number, .number = number, .head = take().span});
        }
        if (isAtKeyword("this")) {
            return add(begin, {.kind = Kind::This, .head = take().span});
        }
        if (isAtKeyword("loop") || isAtKeyword("for_each")) {
            return takeLoop(isAtKeyword("loop") ? Kind::Loop : Kind::ForEach);
        }
        if (isAtKeyword("return") || isAtKeyword("break") || isAtKeyword("continue")) {
            report({codes::unexpectedToken, peek().span,
                    format("{} is no operand; it can follow `?` or `:`", ticked(spelling()))});
            return takeExpression();
        }
        return takeName();
    }

    auto takeLoop(Kind kind) -> NodeId
    {
        Node loop{.kind = kind, .head = take().span};
        if (isAt(TokenKind::OpenParen)) {
            hugPrevious();
            loop = withList(std::move(loop));
        } else {
            expected("`(`");
        }
        const std::size_t wanted = kind == Kind::Loop ? 2 : 3;
        if (loop.children.size() != wanted) {
            report({codes::argumentCount, loop.head,
                    kind == Kind::Loop ? "`loop` takes a count and a body"
                                       : "`for_each` takes a variable, an array and a body"});
        }
        while (loop.children.size() < wanted) {
            loop.children.push_back(hole());
        }
        const Offset begin = loop.head.begin;
        return add(begin, std::move(loop));
    }

    /// A bare word is a name too, in no namespace. The checks report it.
    auto takeName() -> NodeId
    {
        const Span word = take().span;
        Node name{.kind = Kind::Name, .name = ascii::lower(tree_.text(word)), .head = word};
        if (isAt(".")) {
            name.space = spaceNamed(name.name);
            name.name.clear();
            takeDottedWord(name);
        }
        // A resource has no members, and its name may hold dots.
        while (isResource(name.space) && !name.name.empty() && isAt(".")) {
            Node part;
            takeDottedWord(part);
            name.name.append(".").append(part.name);
            name.head.end = part.head.end;
        }
        if (isAt(TokenKind::OpenParen)) {
            hugPrevious();
            name = withList(std::move(name));
        }
        return add(word.begin, std::move(name));
    }

    SyntaxTree& tree_;
};

} // namespace

auto parse(std::string source) -> SyntaxTree
{
    SyntaxTree tree;
    tree.source = std::move(source);
    const auto build = [&] {
        tree.nodes.reserve(tree.tokens.size() / 2 + 2);
        Parser(tree).run();
    };
    if (!syntax::parseWithinLimits(tree, "script", &lex, build)) {
        tree.nodes = {Node{.kind = Kind::Block}};
    }
    return tree;
}

} // namespace assay::molang
