#include "engine/computo/syntax/parser.h"

#include "engine/computo/syntax/strings.h"
#include "engine/text/diagnostic.h"
#include "engine/text/numbers.h"

#include <charconv>
#include <cmath>

namespace assay::computo {
namespace {

constexpr std::size_t mostChainedLets = 10'000;

/// Indenting each link of a long chain would make the text grow with the square of its length.
constexpr std::size_t mostIndentedLets = 20;

} // namespace

auto Parser::add(Node node) -> NodeId
{
    tree_.nodes.push_back(std::move(node));
    return static_cast<NodeId>(tree_.nodes.size() - 1);
}

auto Parser::addScalar(Value scalar, Span span) -> NodeId
{
    return add({.kind = Node::Kind::Scalar, .span = span, .scalar = std::move(scalar)});
}

auto Parser::takeString() -> NodeId
{
    const Span span = take().span;
    Unquoted content = unquoted(tree_.source, span);
    if (content.error) {
        report(std::move(*content.error));
    }
    return addScalar(Value::string(std::move(content.text)), span);
}

auto Parser::addNumber(Span span) -> NodeId
{
    const std::string_view digits = tree_.text(span);
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), integer);
    if (error == std::errc() && end == digits.data() + digits.size()) {
        return addScalar(Value::integer(integer), span);
    }
    const double number = parseFloat(digits);
    if (std::isinf(number)) {
        report({codes::badNumber, span, "this number is too large for a float"});
    }
    return addScalar(Value::floating(number), span);
}

auto Parser::missing(std::string_view wanted) -> NodeId
{
    expected(wanted);
    return add({.span = gap()});
}

auto Parser::takeList(Node::Kind kind, bool allowsTrailingComma, FunctionRef<void(Node&)> takeItem) -> Node
{
    Node list{.kind = kind};
    list.delimiters = takeDelimited(allowsTrailingComma, [&] { takeItem(list); });
    list.span = {list.delimiters.front(), std::max(previousEnd(), list.delimiters.back())};
    return list;
}

auto Parser::descend(FunctionRef<NodeId()> parsePart) -> NodeId
{
    try {
        return stack_.descend(parsePart);
    } catch (const std::system_error&) {
        throw syntax::TooDeep{peek().span};
    }
}

auto Parser::takeNested(FunctionRef<NodeId()> parsePart) -> NodeId
{
    return nested([&] { return descend(parsePart); });
}

auto Parser::mayChain() const -> bool
{
    return chained_ < mostChainedLets;
}

auto Parser::takeChained(FunctionRef<NodeId()> parsePart) -> NodeId
{
    const Token first = peek();
    ++chained_;
    const NodeId id = descend(parsePart);
    --chained_;
    if (chained_ >= mostIndentedLets && first.isOpener() && tree_.indented.back().span.begin == first.span.begin) {
        tree_.indented.pop_back();
    }
    return id;
}

void Parser::finish()
{
    if (isAt(TokenKind::Comma)) {
        report({codes::unexpectedToken, peek().span, "expected the end of the script but found `,`"});
    } else if (!isAt(TokenKind::End) && !takeStrayCloser()) {
        expected("the end of the script");
    }
}

} // namespace assay::computo
