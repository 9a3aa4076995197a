#include "engine/computo/syntax/parser.h"
#include "engine/model/json-repair.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo {
namespace {

class JsonParser final : Parser {
public:
    explicit JsonParser(SyntaxTree& tree) : Parser(tree) {}

    auto run() -> NodeId
    {
        const NodeId root = takeValue();
        finish();
        return root;
    }

private:
    auto takeValue() -> NodeId
    {
        return takeNested([this] {
            if (isAt(TokenKind::OpenBracket)) {
                return takeArray();
            }
            if (isAt(TokenKind::OpenBrace)) {
                return add(takeList(Node::Kind::Object, false, [this](Node& object) { takeMember(object); }));
            }
            if (isAt(TokenKind::String)) {
                return takeString();
            }
            return isAt(TokenKind::Word) ? takeWord() : missing("a JSON value");
        });
    }

    auto takeArray() -> NodeId
    {
        const bool isLet = isAtLet();
        return add(takeList(Node::Kind::Array, false, [&](Node& array) {
            const bool isChained = isLet && array.children.size() == 2 && isAtLet() && mayChain();
            array.children.push_back(isChained ? takeChained([this] { return takeArray(); }) : takeValue());
        }));
    }

    [[nodiscard]] auto isAtLet() const -> bool { return isAt(TokenKind::OpenBracket) && spelling(1) == R"("let")"; }

    void takeMember(Node& object)
    {
        if (!isAt(TokenKind::String)) {
            return expected("a key in double quotes");
        }
        object.children.push_back(takeString());
        if (isAt(TokenKind::Colon)) {
            take();
        } else {
            expected("`:`");
        }
        object.children.push_back(takeValue());
    }

    auto takeWord() -> NodeId
    {
        const std::string_view word = spelling();
        const Span span = take().span;
        if (word == "true" || word == "false" || word == "null") {
            return addScalar(word == "null" ? Value() : Value::boolean(word == "true"), span);
        }
        if (ascii::isDigit(word.back()) && isJsonNumber(word)) {
            return addNumber(span);
        }
        const std::string_view hint = awaited.empty() ? "; for sugar, use a `.computo` file or `--sugar`" : "";
        report({codes::unexpectedToken, span, format("expected a JSON value but found {}{}", ticked(word), hint)});
        return add({.span = span});
    }
};

} // namespace

auto parseJson(SyntaxTree& tree) -> NodeId
{
    return JsonParser(tree).run();
}

} // namespace assay::computo
