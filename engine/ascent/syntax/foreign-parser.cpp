#include "engine/ascent/syntax/term-parser.h"
#include "engine/syntax/scanner.h"

// Rust's macros, and what is only skipped. The names in it are kept, so that a variable there can be renamed.
namespace assay::ascent {

void TermParser::skipAttributes()
{
    while (isAt("#") && peek(spelling(1) == "!" ? 2 : 1).kind == TokenKind::OpenBracket) {
        while (!isAt(TokenKind::OpenBracket)) {
            take().hugsNext = true;
        }
        skipBalanced();
    }
}

void TermParser::skipBalanced(Node* foreign)
{
    std::vector<Token> open{take()};
    const Offset begin = previousEnd();
    while (!open.empty() && !isAt(TokenKind::End)) {
        if (peek().span.begin == previousEnd()) {
            hugPrevious();
        }
        const bool isMember = tree.text(previous()) == "." || tree.text(previous()) == "::";
        const bool isValue = !isMember && !spelling(1).starts_with(':') && spelling(1) != "!" && spelling(1) != "(";
        if (peek().isOpener()) {
            open.push_back(take());
        } else if (peek().isCloser()) {
            takeCloser(open.back());
            open.pop_back();
        } else if (foreign != nullptr && isValue && isName(spelling())) {
            foreign->children.push_back(takeLeaf(Kind::Mention));
        } else if (const Token& token = take(); foreign != nullptr && token.kind == TokenKind::String) {
            addNamesInString(token, Kind::Mention, *foreign);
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

/// As in `"{name}"` and `"{name:?}"`.
void TermParser::addNamesInString(const Token& string, Kind kind, Node& owner)
{
    const std::string_view text = tree.text(string.span);
    for (std::size_t open = 0; (open = text.find('{', open)) != std::string_view::npos; ++open) {
        if (text[open + 1] == '{' || text.substr(0, open).ends_with("\\u")) {
            ++open;
            continue;
        }
        const std::size_t end = text.find_first_of("{:}", open + 1);
        if (end != std::string_view::npos && text[end] != '{' && isName(text.substr(open + 1, end - open - 1))) {
            const Span name{string.span.begin + open + 1, string.span.begin + end};
            const NodeId id = add(name.begin, {.kind = kind, .head = name, .expansion = string.expansion});
            tree.nodes[id].span = name;
            owner.children.push_back(id);
        }
    }
}

auto TermParser::takeMacroCall(Offset begin, Span name) -> NodeId
{
    const std::string_view word = tree.text(name);
    Token& mark = take();
    mark.hugsPrevious = true;
    mark.hugsNext = !isAt(TokenKind::OpenBrace);
    if (word == "vec") {
        return takeArray(begin);
    }
    if (word == "format" && peek(1).kind == TokenKind::String) {
        return takeFormat(begin, name);
    }
    if (word != "matches") {
        Node foreign{.kind = Kind::Foreign, .head = name.joined(mark.span)};
        skipBalanced(&foreign);
        return add(begin, std::move(foreign));
    }
    return add(begin, takeEnclosed([&] {
                   Node match{.kind = Kind::Match, .head = name, .children = {takeExpression()}};
                   const Offset armBegin = peek(1).span.begin;
                   match.children.push_back(expect(",") ? add(armBegin, takeGuardedPattern()) : hole());
                   accept(",");
                   return match;
               }));
}

auto TermParser::takeFormat(Offset begin, Span name) -> NodeId
{
    const Token string = peek(1);
    Node call{.kind = Kind::Format, .head = name};
    bool hasNamedArguments = false;
    takeDelimited(true, [&] {
        if (call.names.empty()) {
            call.names.push_back(take().span);
            return;
        }
        if (isAtName() && peek(1).kind == TokenKind::Equals) {
            hasNamedArguments = true;
            take();
            take();
        }
        call.children.push_back(takeExpression());
    });
    call.kind = hasNamedArguments ? Kind::Foreign : Kind::Format;
    addNamesInString(string, hasNamedArguments ? Kind::Mention : Kind::Variable, call);
    return add(begin, std::move(call));
}

/// A loop, a marked block or an item: up to the end of its first block, or to a `;`.
auto TermParser::takeForeignBlock() -> NodeId
{
    Node foreign{.kind = Kind::Foreign, .head = take().span};
    bool isWhole = false;
    while (!isWhole && !isAtEndOfList() && !peek().isCloser()) {
        if (peek().isOpener()) {
            const bool isBlock = isAt(TokenKind::OpenBrace);
            skipBalanced(&foreign);
            isWhole = isBlock && !isAt("in") && !isAt(TokenKind::Equals); // Else it was a pattern.
        } else if (isName(spelling()) && tree.text(previous()) != ".") {
            foreign.children.push_back(takeLeaf(Kind::Mention));
        } else {
            takeAsWritten();
        }
    }
    const Offset begin = foreign.head.begin;
    return add(begin, std::move(foreign));
}

auto TermParser::takeJump() -> NodeId
{
    Node jump{.kind = Kind::Foreign, .head = take().span};
    if (isAt(TokenKind::Word) && spelling().starts_with('\'')) {
        take();
    }
    if (startsOperand()) {
        jump.children.push_back(takeExpression(allowsRecords_));
    }
    const Offset begin = jump.head.begin;
    return add(begin, std::move(jump));
}

} // namespace assay::ascent
