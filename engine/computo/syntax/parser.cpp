#include "engine/computo/syntax/parser.h"

#include "engine/computo/syntax/strings.h"
#include "engine/text/diagnostic.h"
#include "engine/text/numbers.h"

#include <charconv>
#include <cmath>

namespace assay::computo {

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

void Parser::finish()
{
    if (isAt(TokenKind::Comma)) {
        report({codes::unexpectedToken, peek().span, "expected the end of the script but found `,`"});
    } else if (!isAt(TokenKind::End) && !takeStrayCloser()) {
        expected("the end of the script");
    }
}

} // namespace assay::computo
