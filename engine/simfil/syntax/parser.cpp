#include "engine/simfil/syntax/parser.h"

#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/spelling.h"

#include <utility>

namespace assay::simfil {
namespace {

using T = TokenKind;

/// Past this many, more errors in one query help nobody.
constexpr std::size_t maxDiagnostics = 100;

auto closerOf(TokenKind opener) -> std::pair<TokenKind, std::string_view>
{
    if (opener == T::OpenParen) {
        return {T::CloseParen, ")"};
    }
    return opener == T::OpenBrace ? std::pair(T::CloseBrace, "}") : std::pair(T::CloseBracket, "]");
}

auto bindingAfterOperand(TokenKind kind) -> Binding
{
    switch (kind) {
    case T::Dot:
        return Binding::Path;
    case T::OpenBrace:
        return Binding::Filter;
    case T::OpenBracket:
        return Binding::Subscript;
    case T::Question:
    case T::Ellipsis:
        return Binding::Postfix;
    case T::As:
    case T::Word:
        return Binding::Word;
    default:
        const OperatorInfo* binary = binaryOperator(kind);
        return binary != nullptr ? binary->binding : Binding::Loosest;
    }
}

/// simfil's word for what other languages call a type.
auto usualTypeName(std::string_view name) -> std::string_view
{
    constexpr auto aliases = std::to_array<std::pair<std::string_view, std::string_view>>({{"str", "string"},
                                                                                           {"text", "string"},
                                                                                           {"integer", "int"},
                                                                                           {"long", "int"},
                                                                                           {"boolean", "bool"},
                                                                                           {"double", "float"},
                                                                                           {"number", "float"}});
    const auto* found =
        std::ranges::find_if(aliases, [&](const auto& alias) { return ascii::equalIgnoringCase(alias.first, name); });
    return found != aliases.end() ? found->second : name;
}

class Parser {
public:
    explicit Parser(SyntaxTree& tree) : tree_(tree) {}

    void run()
    {
        parseUntilBoundary();
        if (tooDeepAt_) {
            tree_.nodes = {Node{.span = tree_.span, .head = tree_.span}};
            tree_.diagnostics = {{codes::tooDeep, *tooDeepAt_,
                                  format("the query is nested deeper than the limit of {}; chains of operators count",
                                         grouped(limits::sourceDepth))}};
        }
    }

private:
    [[nodiscard]] auto peek() const -> const Token& { return tree_.tokens[next_]; }
    [[nodiscard]] auto previous() const -> const Token& { return tree_.tokens[next_ > 0 ? next_ - 1 : 0]; }
    [[nodiscard]] auto at(TokenKind kind) const -> bool { return peek().kind == kind; }
    [[nodiscard]] auto shown(const Token& token) const -> std::string { return ticked(tree_.text(token.span)); }

    auto take() -> const Token&
    {
        const Token& token = peek();
        next_ += at(T::End) ? 0 : 1;
        return token;
    }

    /// Whether the next token belongs to a bracket or call that is open around here.
    [[nodiscard]] auto atBoundary() const -> bool
    {
        return at(T::End) || std::ranges::find(awaited_, peek().kind) != awaited_.end();
    }

    /// Whether the next token closes the innermost bracket with the wrong kind, as the right kind never comes.
    [[nodiscard]] auto atMistypedCloser() const -> bool
    {
        if (awaited_.empty() || !isCloser(peek().kind) || atBoundary() || tree_.diagnostics.size() >= maxDiagnostics) {
            return false;
        }
        const TokenKind wanted = awaited_[awaited_.size() - 2];
        std::size_t opened = 0;
        for (const Token& token : std::span(tree_.tokens).subspan(next_)) {
            if (isOpener(token.kind) && closerOf(token.kind).first == wanted) {
                ++opened;
            } else if (token.kind == wanted && opened-- == 0) {
                return false;
            }
        }
        return true;
    }

    /// Stays silent right after another error, which most likely caused this one.
    void report(Code code, Span span, std::string message, std::vector<Fix> fixes = {})
    {
        const bool followsError = lastErrorToken_ && next_ <= *lastErrorToken_ + 1;
        if (!followsError && !peek().faulty && !previous().faulty) {
            tree_.diagnostics.push_back({code, span, std::move(message), std::move(fixes)});
        }
        lastErrorToken_ = next_;
    }

    void giveUp(Span place)
    {
        tooDeepAt_ = tooDeepAt_.value_or(place);
        next_ = tree_.tokens.size() - 1;
    }

    auto add(Node node) -> NodeId
    {
        const NodeId id = tree_.size();
        node.span = node.span.empty() ? node.head : node.span;
        std::size_t height = 0;
        for (const NodeId child : node.children) {
            tree_.nodes[child].parent = id;
            node.span = node.span.joined(tree_[child].span);
            height = std::max(height, heights_[child] + 1);
        }
        if (height > limits::sourceDepth) {
            giveUp(node.head);
        }
        heights_.push_back(height);
        tree_.nodes.push_back(std::move(node));
        return id;
    }

    auto addLeaf(NodeKind kind) -> NodeId
    {
        const Token& token = take();
        return add({.kind = kind, .head = token.span, .value = token.value, .afterDot = afterDot_});
    }

    /// One expression, and whatever stands between it and the next boundary.
    auto parseUntilBoundary() -> NodeId
    {
        std::vector<NodeId> parts{parseExpression(Binding::Loosest)};
        while (!atBoundary() && !atMistypedCloser()) {
            reportUnexpected();
            if (!startsOperand(peek().kind)) {
                take();
            }
            if (startsOperand(peek().kind)) {
                parts.push_back(parseExpression(Binding::Loosest));
            } else {
                parts.back() = parseOperators(parts.back(), Binding::Loosest);
            }
        }
        if (parts.size() == 1) {
            return parts.front();
        }
        return add({.kind = NodeKind::Junk, .head = tree_[parts.front()].span, .children = parts});
    }

    void reportUnexpected()
    {
        const Token& token = peek();
        const std::string_view text = tree_.text(token.span);
        if (isCloser(token.kind)) {
            report(codes::unexpectedToken, token.span, format("{} closes nothing", shown(token)),
                   {Fix::remove(token.span, text)});
        } else if (at(T::Comma)) {
            report(codes::unexpectedToken, token.span, "a comma only separates the arguments of a call");
        } else if (text.starts_with('.') && std::ranges::all_of(text.substr(1), ascii::isDigit)) {
            const std::string subscript = format("[{}]", text.substr(1));
            report(codes::unexpectedToken, token.span,
                   format("{} is a number; a position goes in brackets: {}", shown(token), ticked(subscript)),
                   {Fix::replace(token.span, subscript)});
        } else {
            report(codes::unexpectedToken, token.span, format("expected an operator before {}", shown(token)));
        }
    }

    auto parseExpression(Binding floor) -> NodeId
    {
        if (depth_ > limits::sourceDepth) {
            giveUp(peek().span);
        }
        ++depth_;
        const NodeId expression = parseOperators(parseOperand(), floor);
        --depth_;
        return expression;
    }

    auto parseOperators(NodeId left, Binding floor) -> NodeId
    {
        for (Binding binding{}; (binding = bindingAfterOperand(peek().kind)) > floor;) {
            left = parseOperator(left);
            if (binding == Binding::Postfix) {
                floor = Binding::Loosest; // A postfix operator takes all that follows into its operand.
            }
        }
        return left;
    }

    auto parseOperand() -> NodeId
    {
        while (at(T::Invalid) && startsOperand(tree_.tokens[next_ + 1].kind)) {
            take();
        }
        switch (peek().kind) {
        case T::Invalid:
            return addLeaf(NodeKind::Missing);
        case T::Literal:
            return addLeaf(NodeKind::Literal);
        case T::Regex:
            return addLeaf(NodeKind::Regex);
        case T::Self:
            return addLeaf(NodeKind::Self);
        case T::Star:
            return addLeaf(NodeKind::Children);
        case T::DoubleStar:
            return addLeaf(NodeKind::Descendants);
        case T::Word:
            return tree_.tokens[next_ + 1].kind == T::OpenParen ? parseCall() : addLeaf(NodeKind::Name);
        case T::OpenParen:
            return parseEnclosed({.kind = NodeKind::Group});
        case T::OpenBrace:
        case T::OpenBracket:
            return parseOperator(add({.kind = NodeKind::Self, .head = Span::at(peek().span.begin)}));
        default:
            break;
        }
        if (const OperatorInfo* prefix = prefixOperator(peek().kind)) {
            const Span head = take().span;
            const NodeId operand = parseExpression(Binding::Prefix);
            return add({.kind = NodeKind::Unary, .op = prefix->op, .head = head, .children = {operand}});
        }
        return addHole();
    }

    auto addHole() -> NodeId
    {
        const bool isFirst = next_ == 0;
        if (isFirst && at(T::End)) {
            report(codes::missingOperand, peek().span, "the query is empty");
        } else if (isFirst) {
            report(codes::missingOperand, peek().span, format("a query cannot start with {}", shown(peek())));
        } else if (previous().kind == T::Comma && at(T::CloseParen)) {
            report(codes::missingOperand, previous().span, "a call takes no trailing comma",
                   {Fix::remove(previous().span, ",")});
        } else if (previous().kind == T::Dot) {
            reportMissingField();
        } else {
            const std::string found = atBoundary() ? "" : ", but found " + shown(peek());
            report(codes::missingOperand, atBoundary() ? previous().span : peek().span,
                   format("expected a value after {}{}", shown(previous()), found));
        }
        return add({.head = Span::at(isFirst ? peek().span.begin : previous().span.end)});
    }

    void reportMissingField()
    {
        const bool isKeyword = (at(T::And) || at(T::Or) || at(T::As)) && peek().span.begin == previous().span.end;
        if (!isKeyword) {
            return report(codes::missingOperand, previous().span, "expected a field name after `.`");
        }
        const std::string subscript = format("[\"{}\"]", tree_.text(peek().span));
        report(codes::missingOperand, peek().span,
               format("{} is a keyword; read a field of that name as {}", shown(peek()), ticked(subscript)),
               {Fix::replace(peek().span, subscript)});
    }

    /// Parses brackets, whose content becomes the last children of `node`.
    auto parseEnclosed(Node node) -> NodeId
    {
        const Token& opener = take();
        const auto [closer, closerText] = closerOf(opener.kind);
        const bool isCall = node.is(NodeKind::Call);
        const bool wasAfterDot = std::exchange(afterDot_, false);
        awaited_.insert(awaited_.end(), {closer, isCall ? T::Comma : closer});
        if (!isCall || !(at(closer) || at(T::End))) {
            node.children.push_back(parseUntilBoundary());
        }
        while (isCall && at(T::Comma)) {
            take();
            node.children.push_back(parseUntilBoundary());
        }
        const bool isMistyped = atMistypedCloser();
        awaited_.resize(awaited_.size() - 2);
        afterDot_ = wasAfterDot;

        node.inside = {opener.span.end, peek().span.begin};
        if (isMistyped) {
            report(codes::unexpectedToken, peek().span, format("{} does not close {}", shown(peek()), shown(opener)),
                   {Fix::replace(peek().span, std::string(closerText))});
        }
        if (at(closer) || isMistyped) {
            take();
        } else {
            reportUnclosed(opener, closerText);
        }
        const Span brackets = opener.span.joined(previous().span);
        node.head = isCall ? node.head : brackets;
        node.span = node.head.joined(brackets);
        return add(std::move(node));
    }

    void reportUnclosed(const Token& opener, std::string_view closer)
    {
        // Text that stops in the middle of nested brackets is one mistake, mended by one insertion.
        if (unclosedAtToken_ == next_) {
            Fix& fix = tree_.diagnostics.back().fixes.front();
            fix = Fix::insert(previous().span.end, fix.edits.front().text + std::string(closer));
            return;
        }
        const std::size_t reported = tree_.diagnostics.size();
        report(codes::unclosedBracket, opener.span, format("this {} has no closing {}", shown(opener), ticked(closer)),
               {Fix::insert(previous().span.end, std::string(closer))});
        if (tree_.diagnostics.size() > reported) {
            unclosedAtToken_ = next_;
        }
    }

    auto parseCall() -> NodeId
    {
        const Token& name = take();
        return parseEnclosed({.kind = NodeKind::Call, .head = name.span, .value = name.value});
    }

    auto parseOperator(NodeId left) -> NodeId
    {
        if (at(T::OpenBrace) || at(T::OpenBracket)) {
            return parseEnclosed(
                {.kind = at(T::OpenBrace) ? NodeKind::Filter : NodeKind::Subscript, .children = {left}});
        }
        const Token& token = take();
        Node node{.head = token.span, .value = token.value, .children = {left}};
        if (const OperatorInfo* binary = binaryOperator(token.kind)) {
            node.kind = binary->binding == Binding::Logical ? NodeKind::Logical : NodeKind::Binary;
            node.op = binary->op;
            node.children.push_back(parseExpression(binary->binding));
        } else if (token.kind == T::Dot) {
            node.kind = NodeKind::Path;
            const bool wasAfterDot = std::exchange(afterDot_, true);
            node.children.push_back(parseExpression(Binding::Path));
            afterDot_ = wasAfterDot;
        } else if (token.kind == T::Question) {
            node.kind = NodeKind::Unary;
            node.op = Operator::Truth;
        } else if (token.kind == T::Ellipsis) {
            node.kind = NodeKind::Unpack;
        } else if (token.kind == T::As) {
            node.kind = NodeKind::Cast;
            node.castTo = parseCastType();
            node.head = node.head.joined(previous().span);
        } else {
            node.kind = NodeKind::WordOperator;
            if (startsOperand(peek().kind)) {
                node.children.push_back(parseExpression(Binding::Word));
            }
        }
        return add(std::move(node));
    }

    auto parseCastType() -> Type
    {
        constexpr std::string_view choices = "bool, int, float, string, bytes or null";
        if (at(T::Literal) && peek().value.isNull()) {
            take();
            return Type::Null;
        }
        if (!at(T::Word)) {
            report(codes::unknownType, previous().span, format("expected a type after `as`: {}", choices));
            return Type::Null;
        }
        const std::string_view name = peek().value.asText();
        NearestSpelling nearest(usualTypeName(name));
        for (const Type type : castTypes) {
            if (name == nameOf(type)) {
                take();
                return type;
            }
            nearest.consider(nameOf(type));
        }
        std::vector<Fix> fixes;
        if (const auto& best = nearest.best()) {
            fixes.push_back(Fix::replace(peek().span, *best));
        }
        report(codes::unknownType, peek().span, format("{} is no type; `as` takes {}", shown(peek()), choices), fixes);
        take();
        return Type::Null;
    }

    SyntaxTree& tree_;
    std::size_t next_ = 0;
    std::vector<std::size_t> heights_;
    std::size_t depth_ = 0;
    std::optional<Span> tooDeepAt_;
    /// The tokens that would end a bracket or an argument which is open now.
    std::vector<TokenKind> awaited_;
    bool afterDot_ = false;
    std::optional<std::size_t> lastErrorToken_;
    std::optional<std::size_t> unclosedAtToken_;
};

} // namespace

auto parse(std::shared_ptr<const std::string> source, Span range, Dialect dialect) -> TreePtr
{
    const bool tooLarge = range.size() > limits::sourceBytes;
    Lexed lexed = lex(*source, tooLarge ? Span::at(range.begin) : range, dialect);
    auto tree = std::make_shared<SyntaxTree>(SyntaxTree{.source = std::move(source),
                                                        .tokens = std::move(lexed.tokens),
                                                        .comments = std::move(lexed.comments),
                                                        .diagnostics = std::move(lexed.diagnostics)});
    const std::vector<Token>& tokens = tree->tokens;
    tree->span = tokens.front().span.joined(tokens[tokens.size() > 1 ? tokens.size() - 2 : 0].span);
    Parser(*tree).run();
    if (tooLarge) {
        tree->diagnostics = {
            {codes::tooLarge, tree->span, "the query is larger than the limit of " + byteSize(limits::sourceBytes)}};
    }
    sortByPosition(tree->diagnostics);
    tree->diagnostics.resize(std::min(tree->diagnostics.size(), maxDiagnostics));
    return tree;
}

auto parse(std::string_view query) -> TreePtr
{
    return parse(std::make_shared<const std::string>(query), {0, query.size()}, Dialect::Query);
}

} // namespace assay::simfil
