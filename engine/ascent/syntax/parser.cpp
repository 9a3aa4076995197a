#include "engine/ascent/syntax/rule-parser.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"

namespace assay::ascent {
namespace {

class ItemParser final : RuleParser {
public:
    explicit ItemParser(SyntaxTree& syntaxTree) : RuleParser(syntaxTree) {}

    void run()
    {
        while (!isAt(TokenKind::End)) {
            const std::size_t before = takenCount();
            takeItem();
            if (takenCount() == before) {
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

    void takeItem()
    {
        if (isAt("#") && spelling(1) == "!" && !hasProgramBegun_) {
            return takeAttribute(defaultStorage_);
        }
        const Offset begin = peek().span.begin;
        Span storage;
        while (isAt("#")) {
            if (spelling(1) == "!") {
                report({codes::unexpectedToken, peek().span.joined(peek(1).span),
                        "`#![…]` can stand only at the start of the program"});
            }
            takeAttribute(storage);
        }
        const Span attributes{begin, peek().span.begin == begin ? begin : previousEnd()};
        if (takeRustItem() || takePiece()) {
            return;
        }
        hasProgramBegun_ = true;
        if (isAt("relation") || isAt("lattice")) {
            takeDeclaration(storage);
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

    /// The definition of a piece, or its inclusion. False if neither is next.
    auto takePiece() -> bool
    {
        std::size_t last = isAt("::") ? 1 : 0;
        while (spelling(last + 1) == "::") {
            last += 2;
        }
        const bool includes = spelling(last) == "include_source";
        if ((!includes && spelling(last) != "ascent_source") || spelling(last + 1) != "!" ||
            !peek(last + 2).isOpener()) {
            return false;
        }
        const Offset begin = peek().span.begin;
        takePath(Kind::Path);
        takeTight();
        const std::span<const Token> inside = remainingTokens().first(pastCloser(remainingTokens(), 0));
        skipBalanced();
        const Span place{begin, previousEnd()};
        accept(";");
        if (includes) {
            include(inside.size() > 2 ? tree.text(inside[inside.size() - 2].span) : "", place);
        }
        return true;
    }

    void include(std::string_view name, Span place)
    {
        std::optional<std::vector<Token>> tokens =
            inclusionDepth_ < mostExpansionDepth ? macros.piece(name) : std::nullopt;
        if (!tokens) {
            tree.foreignSource = tree.foreignSource.value_or(place);
            return;
        }
        ++inclusionDepth_;
        append(tree.errors, parseAside(std::move(*tokens), [this] { run(); }));
        --inclusionDepth_;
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
        if (const Span closer = previous(); tree.text(closer) == "}") {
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
        const bool hasHeads =
            item.is(Kind::Rule) && tree.source[begin] != '{' && !tree[item.children.front()].children.empty();
        indentFrom(hasHeads ? tree[tree[item.children.front()].children.back()].span.begin : begin);
        tree.items.push_back(add(begin, std::move(item)));
    }

    void takeEnd()
    {
        if (isAt(".")) {
            report({codes::foreignOperator, peek().span, "an item ends with `;`", {Fix::replace(peek().span, ";")}});
            take();
        } else if (!isAt(TokenKind::Semicolon) && previousEnd() > 0 && (isAtEndOfList() || isOnNewLine())) {
            const Span last = previous();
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
        storage = storage.empty() && kind == Kind::Relation ? defaultStorage_ : storage;
        declaration.names.assign(storage.empty() ? 0 : 1, storage);
        if (!isAt(TokenKind::Equals)) {
            return addItem(begin, std::move(declaration));
        }
        const NodeId declared = tree.items.emplace_back(add(begin, std::move(declaration)));
        takeInitialTuples(tree[declared].head);
        tree.nodes[declared].span.end = previousEnd();
    }

    /// As a rule, whose arrow is the `=`.
    void takeInitialTuples(Span name)
    {
        const Span equals = take().span;
        const NodeId atom = add(equals.begin, {.kind = Kind::Atom, .head = name});
        const NodeId heads = add(equals.begin, {.kind = Kind::Sequence, .children = {atom}});
        const Offset begin = peek().span.begin;
        const NodeId initial = add(begin, {.kind = Kind::Initial, .children = {takeExpression()}});
        const NodeId body = add(begin, {.kind = Kind::Sequence, .children = {initial}});
        addItem(equals.begin, {.kind = Kind::Rule, .head = equals, .children = {heads, body}});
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
        if (isAt(TokenKind::OpenBrace)) {
            takeDelimited(true, [&] { takeHead(heads); });
        } else {
            do {
                takeHead(heads);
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

    std::size_t inclusionDepth_ = 0;
    bool hasProgramBegun_ = false;
    Span defaultStorage_;
};

} // namespace

auto parse(std::string source, Setting setting) -> SyntaxTree
{
    SyntaxTree tree;
    tree.setting = std::move(setting);
    tree.source = std::move(source);
    const auto parseItems = [&] {
        // The Rust around the program is its compiler's to judge.
        std::erase_if(tree.errors, [&](const Diagnostic& error) { return error.span.begin < tree.setting.start; });
        ItemParser(tree).run();
    };
    if (!syntax::parseWithinLimits(tree, "program", &lex, parseItems)) {
        tree.nodes = {};
        tree.items = {};
    }
    return tree;
}

} // namespace assay::ascent
