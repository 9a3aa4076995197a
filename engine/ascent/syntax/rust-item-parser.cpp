#include "engine/ascent/syntax/rust-item-parser.h"

#include <array>

namespace assay::ascent {

auto rustItemAt(const syntax::ParsedText& text, std::span<const Token> tokens, std::size_t position)
    -> std::optional<RustItem>
{
    constexpr auto withBody = std::to_array<std::string_view>({"struct", "enum", "fn", "impl", "trait", "mod"});
    constexpr auto withSemicolon = std::to_array<std::string_view>({"use", "type", "const", "static"});
    constexpr auto qualifiers = std::to_array<std::string_view>({"const", "async", "unsafe", "extern"});
    const auto wordAt = [&](std::size_t index) {
        return text.text(tokens[std::min(index, tokens.size() - 1)].span);
    };
    if (wordAt(position) == "pub") {
        position = wordAt(position + 1) == "(" ? pastCloser(tokens, position + 1) : position + 1;
    }
    while ((std::ranges::count(qualifiers, wordAt(position)) > 0 && !isName(wordAt(position + 1)) &&
            wordAt(position + 1) != "_") ||
           (position > 0 && wordAt(position - 1) == "extern" && wordAt(position).starts_with('"'))) {
        ++position;
    }
    const bool mayHaveBody = std::ranges::count(withBody, wordAt(position)) > 0;
    if ((!mayHaveBody && std::ranges::count(withSemicolon, wordAt(position)) == 0) || wordAt(position + 1) == "(") {
        return std::nullopt;
    }
    RustItem item{position, position + 1};
    for (bool isWhole = false; !isWhole && tokens[item.end].kind != TokenKind::End;) {
        const Token& token = tokens[item.end];
        if (token.isCloser() || (token.isBarrier && token.kind != TokenKind::Semicolon)) {
            break;
        }
        isWhole = token.kind == TokenKind::Semicolon || (mayHaveBody && token.kind == TokenKind::OpenBrace);
        item.end = token.isOpener() ? pastCloser(tokens, item.end) : item.end + 1;
    }
    return item;
}

auto RustItemParser::nextItem() const -> std::optional<RustItem>
{
    return rustItemAt(tree, remainingTokens(), 0);
}

auto RustItemParser::parseApart(std::size_t count, FunctionRef<void()> parse) -> std::vector<Diagnostic>
{
    const std::span<const Token> tokens = remainingTokens().first(count);
    std::vector<Diagnostic> errors = parseAside({tokens.begin(), tokens.end()}, parse);
    // Brackets are noted for the formatter, but any fault in them is among those errors already.
    std::vector<Diagnostic> kept = std::exchange(tree.errors, {});
    for (const std::size_t end = takenCount() + count; takenCount() < end;) {
        if (peek().span.begin == previousEnd() && takenCount() + count > end) {
            hugPrevious();
        }
        if (peek().isOpener() && pastCloser(remainingTokens(), 0) <= end - takenCount()) {
            skipBalanced();
        } else {
            take();
        }
    }
    tree.errors = std::move(kept);
    return errors;
}

auto RustItemParser::takeRustItem() -> bool
{
    const std::optional<RustItem> item = nextItem();
    if (!item) {
        return false;
    }
    const Offset begin = peek().span.begin;
    const std::size_t itemCount = tree.items.size();
    const std::string_view keyword = spelling(item->keyword);
    std::vector<Diagnostic> errors = parseApart(item->end, [&] {
        for (std::size_t skipped = 0; skipped < item->keyword; ++skipped) {
            take();
        }
        takeDefinition();
    });
    for (const NodeId id : std::span(tree.items).subspan(errors.empty() ? tree.items.size() : itemCount)) {
        tree.nodes[id].kind = Kind::ForeignItem;
    }
    if (!errors.empty() && begin >= tree.setting.start && keyword != "fn" && keyword != "impl") {
        report(std::move(errors.front()));
    }
    return true;
}

void RustItemParser::takeDefinition()
{
    const Offset begin = peek().span.begin;
    const std::string_view keyword = spelling();
    if (keyword == "use") {
        take();
        takeImports({});
        expect(";");
        return;
    }
    Node item;
    if (keyword == "type") {
        item = takeAlias();
    } else if (keyword == "const" || keyword == "static") {
        item = takeConstant();
    } else if (keyword == "enum" || keyword == "struct") {
        item = takeEnum();
    } else if (keyword == "fn") {
        item = takeFunction();
    } else {
        item = keyword == "impl" ? takeImpl() : takeNamedItem(Kind::ForeignItem);
    }
    tree.items.push_back(add(begin, std::move(item)));
}

void RustItemParser::takeImports(std::vector<Span> path)
{
    checkDepth(path.size() + awaited.size());
    accept("::");
    while (isAt(TokenKind::Word) && spelling(1) == "::") {
        path.push_back(take().span);
        take();
    }
    if (isAt(TokenKind::OpenBrace)) {
        takeDelimited(true, [&] { takeImports(path); });
        return;
    }
    if (!isAt(TokenKind::Word) && !isAt("*")) {
        return expected("a name");
    }
    const Span last = take().span;
    if (tree.text(last) != "*" && (tree.text(last) != "self" || path.empty())) {
        path.push_back(last);
    }
    const Span given = tree.text(last) == "*" ? last : path.back();
    const Span name = accept("as") ? take().span : given;
    tree.items.push_back(add(last.begin, {.kind = Kind::Import, .head = name, .names = std::move(path)}));
}

/// Those that are no lifetimes.
auto RustItemParser::takeParameters() -> std::vector<Span>
{
    std::vector<Span> names;
    if (!isAt("<")) {
        return names;
    }
    const std::span<const Token> tokens = remainingTokens();
    const std::size_t before = takenCount();
    skipTypeTokens(false);
    std::ptrdiff_t depth = 0;
    std::string_view last;
    for (const Token& token : tokens.first(takenCount() - before)) {
        const std::string_view word = tree.text(token.span);
        if (depth == 1 && isName(word) && (last == "<" || last == "," || last == "const")) {
            names.push_back(token.span);
        }
        depth += (token.isOpener() ? 1 : 0) + (word.starts_with('<') ? std::ssize(word) : 0);
        depth -= (token.isCloser() ? 1 : 0) + (word.starts_with('>') ? std::ssize(word) : 0);
        last = word;
    }
    return names;
}

void RustItemParser::skipWhereClause()
{
    if (accept("where")) {
        while (!isAtEndOfList() && !isAt(TokenKind::OpenBrace) && !isAt(TokenKind::Equals)) {
            skipTypeTokens(true);
        }
    }
}

/// Its keyword, name and parameters.
auto RustItemParser::takeNamedItem(Kind kind) -> Node
{
    take();
    const bool isMutable = accept("mut");
    if (!isAtName() && !isAt("_")) {
        expected("a name");
        return {.kind = kind};
    }
    return {.kind = isMutable ? Kind::ForeignItem : kind, .head = take().span, .names = takeParameters()};
}

auto RustItemParser::takeAlias() -> Node
{
    Node alias = takeNamedItem(Kind::Alias);
    skipWhereClause();
    alias.children.push_back(acceptEquals() ? takeType() : missing("`=`"));
    expect(";");
    return alias;
}

auto RustItemParser::takeConstant() -> Node
{
    Node constant = takeNamedItem(Kind::Constant);
    const NodeId type = expect(":") ? takeType() : hole();
    constant.children.push_back(typed(acceptEquals() ? takeExpression() : missing("`=`"), type));
    expect(";");
    return constant;
}

/// Or a struct, which is an enum of one variant.
auto RustItemParser::takeEnum() -> Node
{
    Node item = takeNamedItem(isAt("enum") ? Kind::Enum : Kind::Struct);
    skipWhereClause();
    if (item.is(Kind::Struct)) {
        const bool hasBraces = isAt(TokenKind::OpenBrace);
        item.children.push_back(takeVariant(item.head));
        skipWhereClause();
        if (!hasBraces) {
            expect(";");
        }
    } else if (isAt(TokenKind::OpenBrace)) {
        takeDelimited(true, [&] {
            skipAttributes();
            item.children.push_back(isAtName() ? takeVariant(take().span) : missing("a variant"));
        });
    } else {
        expected("`{`");
    }
    return item;
}

auto RustItemParser::takeVariant(Span name) -> NodeId
{
    Node variant{.kind = Kind::Variant, .head = name};
    const bool hasNames = isAt(TokenKind::OpenBrace);
    const auto takeField = [&] {
        skipAttributes();
        const bool isRestricted = spelling(2) == "crate" || spelling(2) == "super" || spelling(2) == "in";
        if (accept("pub") && isAt(TokenKind::OpenParen) && isRestricted) {
            skipBalanced();
        }
        if (!hasNames || !isAtName()) {
            variant.children.push_back(hasNames ? missing("a field") : takeType());
            return;
        }
        const Span field = take().span;
        const NodeId type = expect(":") ? takeType() : hole();
        variant.children.push_back(add(field.begin, {.kind = Kind::Member, .head = field, .children = {type}}));
    };
    if (hasNames || isAt(TokenKind::OpenParen)) {
        variant.delimiters = takeDelimited(true, takeField);
    }
    if (accept("=")) {
        variant.op = Operator::Equal;
        takeExpression();
    }
    return add(name.begin, std::move(variant));
}

auto RustItemParser::takeFunction() -> Node
{
    Node function = withArguments(takeNamedItem(Kind::Function), [this] {
        skipAttributes();
        const std::size_t marks = isAt("&") || isAt("mut") ? 1 : 0;
        if (spelling(marks) != "self") {
            return withAnyType(takePattern());
        }
        if (marks > 0) {
            take();
        }
        return withAnyType(takeLeaf(Kind::Binding));
    });
    const NodeId result = accept("->") ? takeType() : add(previousEnd(), {.kind = Kind::TupleType});
    skipWhereClause();
    function.children.push_back(typed(takeBlock(), result));
    return function;
}

auto RustItemParser::takeImpl() -> Node
{
    take();
    Node impl{.kind = Kind::Impl, .names = takeParameters()};
    impl.head = tree[takeType()].head;
    if (accept("for")) {
        NodeId type = takeType();
        while (tree[type].is(Kind::Group)) {
            type = tree[type].children.front();
        }
        return {.kind = Kind::TraitImpl, .head = tree[type].head, .names = {impl.head}};
    }
    skipWhereClause();
    if (!accept("{")) {
        return {.kind = Kind::Impl}; // It is about the program's own struct.
    }
    for (skipAttributes(); const std::optional<RustItem> item = nextItem(); skipAttributes()) {
        const Span name = peek(item->keyword + 1).span;
        Node member;
        const std::vector<Diagnostic> errors = parseApart(item->end, [&] {
            for (std::size_t skipped = 0; skipped < item->keyword; ++skipped) {
                take();
            }
            member = isAt("fn") ? takeFunction() : takeConstant();
        });
        member.kind = errors.empty() ? member.kind : Kind::ForeignItem;
        impl.children.push_back(add(name.begin, std::move(member)));
    }
    return impl;
}

} // namespace assay::ascent
