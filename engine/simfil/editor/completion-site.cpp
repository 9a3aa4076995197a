#include "engine/simfil/editor/completion-site.h"

#include "engine/simfil/syntax/parser.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/diagnostic.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"

namespace assay::simfil::editor {
namespace {

using Kind = CompletionSite::Kind;

constexpr std::string_view placeholder = "assayCursor";

struct Region {
    Span lines;
    SettingsPtr settings;
};

/// The query that typing at the cursor would be part of.
auto regionAt(const QueryFile& file, Offset cursor) -> std::optional<Region>
{
    const std::string_view text = *file.source;
    if (const SettingsPtr& settings = file.settingsAt(cursor); settings->embedding) {
        return Region{{0, text.size()}, settings};
    }
    const Span line{startOfLine(text, cursor), endOfLine(text, cursor)};
    if (const Directive* directive = file.directiveAt(cursor)) {
        if (directive->name != "roots" || cursor <= directive->nameSpan.end) {
            return std::nullopt;
        }
        const Entry* roots = file.entryAt(directive->argument.begin);
        return Region{{directive->nameSpan.end, line.end},
                      roots != nullptr && !directive->argument.empty() ? roots->settings : file.settingsAt(line.end)};
    }
    const auto next =
        std::ranges::upper_bound(file.queries, cursor, {}, [](const Entry& entry) { return entry.lines.begin; });
    if (next == file.queries.begin()) {
        return Region{line, file.settingsAt(cursor)};
    }
    const Entry& above = *std::prev(next);
    if (cursor == line.begin && above.lines.begin != line.begin) {
        return Region{line, file.settingsAt(cursor)};
    }
    return Region{above.lines.joined(line), above.settings};
}

auto isWordLike(std::string_view text, const Token& token) -> bool
{
    const bool isQuoted =
        token.kind == TokenKind::Regex ||
        (token.kind == TokenKind::Literal && (token.value.is(Type::String) || token.value.is(Type::Bytes)));
    return token.kind == TokenKind::Word || (!token.span.empty() && !isQuoted && startsWord(text[token.span.begin]));
}

/// Fills in what is being typed. False if nothing can be completed there.
auto readTyped(CompletionSite& site, std::string_view text, const Lexed& lexed, Offset cursor) -> bool
{
    site.replaced = Span::at(cursor);
    for (const Token& token : lexed.tokens) {
        if (!token.span.touches(cursor) || token.span.empty()) {
            continue;
        }
        const std::string_view before = Span{token.span.begin, cursor}.in(text);
        const bool isInside = !before.empty() && (cursor < token.span.end || token.faulty);
        if (isWordLike(text, token)) {
            site.replaced = token.span;
            site.typed = before;
            std::erase(site.typed, '\\');
            return true;
        }
        if (token.kind == TokenKind::Literal && token.value.isNumber() && !before.empty()) {
            site = {.kind = Kind::Number, .replaced = token.span, .typed = std::string(before)};
            return true;
        }
        if ((before.starts_with('\'') || before.starts_with('"')) && isInside) {
            // With an unclosed string further along the line, this one only seems closed: it took the next quote.
            const Span restOfLine{token.span.begin, endOfLine(text, cursor)};
            const bool isClosed = std::ranges::none_of(lexed.diagnostics, [&](const Diagnostic& error) {
                return error.code == codes::unclosedString && restOfLine.contains(error.span.begin);
            });
            site = {.kind = Kind::String,
                    .replaced = {token.span.begin, isClosed ? token.span.end : cursor},
                    .typed = std::string(firstToken(before).value.asText()),
                    .quote = before.front()};
            return true;
        }
        if (isInside && (token.kind == TokenKind::Literal || token.kind == TokenKind::Regex)) {
            return false;
        }
    }
    return true;
}

/// Parses the region with `replacement` for what is being typed, and finds the node that this became.
void probe(CompletionSite& site, std::string_view text, const Region& region, std::string_view replacement)
{
    const std::string_view before = Span{region.lines.begin, site.replaced.begin}.in(text);
    const auto source = std::make_shared<const std::string>(
        format("{}{} {}", before, replacement, Span{site.replaced.end, region.lines.end}.in(text)));
    site.probe = {.tree = parse(source, {0, source->size()}, Dialect::QueryFile), .settings = region.settings};
    const std::vector<Node>& nodes = site.probe.tree->nodes;
    const Offset end = before.size() + replacement.size();
    const auto found =
        std::ranges::find_if(nodes, [&](const Node& node) { return node.head.end == end && !node.head.empty(); });
    site.node = found != nodes.end() ? static_cast<NodeId>(found - nodes.begin()) : noNode;
}

auto directlyFollowsWildcard(const CompletionSite& site) -> bool
{
    const SyntaxTree& tree = *site.probe.tree;
    const Offset begin = tree[site.node].head.begin;
    return std::ranges::any_of(tree.nodes, [&](const Node& node) {
        return node.span.end == begin && (node.is(NodeKind::Children) || node.is(NodeKind::Descendants));
    });
}

} // namespace

auto findCompletionSite(const QueryFile& file, Offset cursor) -> std::optional<CompletionSite>
{
    const std::string_view text = *file.source;
    const std::optional<Region> region = regionAt(file, cursor);
    if (!region) {
        return std::nullopt;
    }
    const Lexed lexed = lex(text, region->lines, Dialect::QueryFile);
    const auto hides = [&](Span comment) {
        return comment.begin < cursor && cursor <= comment.end;
    };
    CompletionSite site;
    if (std::ranges::any_of(lexed.comments, hides) || !readTyped(site, text, lexed, cursor)) {
        return std::nullopt;
    }
    site.rawTyped = Span{site.replaced.begin, cursor}.in(text);
    probe(site, text, *region, site.kind == Kind::Operand ? placeholder : (site.kind == Kind::String ? "''" : "0"));
    if (site.node == noNode) {
        return std::nullopt;
    }
    const NodeKind kind = (*site.probe.tree)[site.node].kind;
    if (kind == NodeKind::WordOperator && directlyFollowsWildcard(site)) {
        site.needsDot = true;
        probe(site, text, *region, format(".{}", placeholder));
    } else if (kind == NodeKind::WordOperator) {
        const char before = text[site.replaced.begin - 1];
        site.kind = Kind::Operator;
        site.node = ascii::isSpace(before) || !site.typed.empty() ? site.node : noNode;
    } else if (kind == NodeKind::Cast) {
        site.kind = Kind::CastType;
    } else if (kind == NodeKind::Call) {
        site.kind = Kind::FunctionName;
    }
    return site.node != noNode ? std::optional(std::move(site)) : std::nullopt;
}

} // namespace assay::simfil::editor
