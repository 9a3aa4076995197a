#include "lsp/colours/parsed-text.h"

#include "engine/text/ascii.h"
#include "engine/text/budget.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/utf8.h"
#include "grammar/grammars.h"

#include <map>
#include <optional>

namespace assay::lsp {

struct CompiledGrammar {
    const TSLanguage* language = nullptr;
    std::shared_ptr<const TSQuery> query;
    std::vector<std::optional<std::uint32_t>> typeOfCapture;
};

namespace {

/// For the parse, and again for the query. Colours are not worth more.
constexpr std::chrono::microseconds timeLimit = std::chrono::seconds(2);

/// A capture such as `string.special.path` takes the type of its longest prefix here, if any.
constexpr auto typesByCapture = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"comment", "comment"},
    {"constant", "enumMember"},
    {"constant.builtin", "keyword"},
    {"function", "function"},
    {"keyword", "keyword"},
    {"namespace", "namespace"},
    {"number", "number"},
    {"operator", "operator"},
    {"operator.word", "keyword"},
    {"property", "property"},
    {"punctuation.special", "operator"},
    {"string", "string"},
    {"string.regex", "regexp"},
    {"type", "type"},
    {"type.builtin", "keyword"},
    {"variable", "property"},
    {"variable.builtin", "keyword"},
    {"variable.local", "variable"},
});

auto tokenTypeOf(std::string_view capture) -> std::optional<std::uint32_t>
{
    const auto* found =
        std::ranges::find(typesByCapture, capture, &std::pair<std::string_view, std::string_view>::first);
    if (found != typesByCapture.end()) {
        return std::ranges::find(tokenTypes, found->second) - tokenTypes.begin();
    }
    const std::size_t dot = capture.rfind('.');
    return dot != std::string_view::npos ? tokenTypeOf(capture.substr(0, dot)) : std::nullopt;
}

auto compileGrammar(const Grammar& grammar) -> CompiledGrammar
{
    std::uint32_t errorOffset = 0;
    TSQueryError error = TSQueryErrorNone;
    TSQuery* query = ts_query_new(grammar.language, grammar.highlights.data(),
                                  static_cast<std::uint32_t>(grammar.highlights.size()), &errorOffset, &error);
    if (query == nullptr) {
        throw std::logic_error(format("the highlights of {} are wrong at byte {}", grammar.name, errorOffset));
    }
    CompiledGrammar compiled{.language = grammar.language, .query = std::shared_ptr<TSQuery>(query, ts_query_delete)};
    for (std::uint32_t capture = 0; capture < ts_query_capture_count(query); ++capture) {
        std::uint32_t length = 0;
        const char* name = ts_query_capture_name_for_id(query, capture, &length);
        compiled.typeOfCapture.push_back(tokenTypeOf({name, length}));
    }
    return compiled;
}

using OwnedCursor = std::unique_ptr<TSTreeCursor, void (*)(TSTreeCursor*)>;

/// The search for one match cannot be timed out. It takes the square of a tree's depth, and of an error's width.
auto isQuickToSearch(const TSTree& tree) -> bool
{
    constexpr std::size_t deepest = 4 * limits::sourceDepth;
    constexpr std::uint32_t widestError = 5000;
    constexpr auto errorSymbol = static_cast<TSSymbol>(-1);
    TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(&tree));
    const OwnedCursor owner(&cursor, ts_tree_cursor_delete);
    for (std::size_t depth = 0; depth < deepest;) {
        const TSNode node = ts_tree_cursor_current_node(&cursor);
        if (ts_node_symbol(node) == errorSymbol && ts_node_child_count(node) > widestError) {
            return false;
        }
        if (ts_tree_cursor_goto_first_child(&cursor)) {
            ++depth;
            continue;
        }
        for (; !ts_tree_cursor_goto_next_sibling(&cursor); --depth) {
            if (!ts_tree_cursor_goto_parent(&cursor)) {
                return true;
            }
        }
    }
    return false;
}

/// Null if it takes too long. tree-sitter 0.25 brought the progress callback, and 0.26 dropped the timeout.
template <class Parser>
auto parseInTime(Parser* parser, std::string_view text) -> TSTree*
{
    const auto readFrom = [](void* payload, std::uint32_t offset, TSPoint /*point*/, std::uint32_t* count) {
        const std::string_view whole = *static_cast<std::string_view*>(payload);
        const std::string_view rest = whole.substr(std::min<std::size_t>(offset, whole.size()));
        *count = static_cast<std::uint32_t>(rest.size());
        return rest.data();
    };
    const TSInput input{.payload = &text, .read = readFrom, .encoding = TSInputEncodingUTF8};
    if constexpr (requires { ts_parser_parse_with_options(parser, nullptr, input, {}); }) {
        auto deadline = std::chrono::steady_clock::now() + timeLimit;
        const auto isLate = [](auto* state) {
            return std::chrono::steady_clock::now() > *static_cast<decltype(deadline)*>(state->payload);
        };
        return ts_parser_parse_with_options(parser, nullptr, input, {&deadline, isLate});
    } else {
        ts_parser_set_timeout_micros(parser, static_cast<std::uint64_t>(timeLimit.count()));
        return ts_parser_parse(parser, nullptr, input);
    }
}

} // namespace

auto grammarOf(std::string_view language) -> const CompiledGrammar*
{
    static const auto compiled = [] {
        std::map<std::string_view, CompiledGrammar> all;
        for (const Grammar& grammar : grammars()) {
            all[grammar.name] = compileGrammar(grammar);
        }
        return all;
    }();
    const auto found = compiled.find(language);
    return found != compiled.end() ? &found->second : nullptr;
}

auto firstTokens(std::string_view text, std::size_t count) -> std::string_view
{
    const auto continuesToken = [](char previous, char c) {
        return ascii::isLetter(previous) ? ascii::isLetter(c) : ascii::isDigit(previous) && ascii::isDigit(c);
    };
    std::size_t tokens = 0;
    char previous = ' ';
    for (Offset offset = 0; offset < text.size(); previous = text[offset++]) {
        tokens += text[offset] == ' ' || continuesToken(previous, text[offset]) ? 0 : 1;
        if (tokens > count) {
            return utf8::prefix(text, offset);
        }
    }
    return text;
}

ParsedText::ParsedText(const CompiledGrammar& grammar, std::string_view text) : grammar_(grammar), text_(text)
{
    const std::shared_ptr<TSParser> parser(ts_parser_new(), ts_parser_delete);
    ts_parser_set_language(parser.get(), grammar.language);
    tree_.reset(parseInTime(parser.get(), text), ts_tree_delete);
    if (tree_ && !isQuickToSearch(*tree_)) {
        tree_ = nullptr;
    }
}

auto ParsedText::isFaultless() const -> bool
{
    return tree_ && !ts_node_has_error(ts_tree_root_node(tree_.get()));
}

auto ParsedText::itemStarts() const -> std::vector<Offset>
{
    if (!tree_) {
        return {};
    }
    std::vector<Offset> starts;
    TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree_.get()));
    const OwnedCursor owner(&cursor, ts_tree_cursor_delete);
    for (bool isOnNode = ts_tree_cursor_goto_first_child(&cursor); isOnNode;
         isOnNode = ts_tree_cursor_goto_next_sibling(&cursor)) {
        const TSNode node = ts_tree_cursor_current_node(&cursor);
        const Offset start = ts_node_start_byte(node);
        const bool startsLine = start == 0 || ascii::isLineBreak(text_[start - 1]);
        if (startsLine && ts_node_is_named(node) && !ts_node_is_extra(node) && start < ts_node_end_byte(node)) {
            starts.push_back(start);
        }
    }
    return starts;
}

auto ParsedText::highlightsBefore(Offset end) const -> std::vector<Highlight>
{
    if (!tree_) {
        return {};
    }
    const std::shared_ptr<TSQueryCursor> cursor(ts_query_cursor_new(), ts_query_cursor_delete);
    ts_query_cursor_set_byte_range(cursor.get(), 0, static_cast<std::uint32_t>(end));
    ts_query_cursor_exec(cursor.get(), grammar_.query.get(), ts_tree_root_node(tree_.get()));
    std::vector<Highlight> found;
    Budget budget({.time = timeLimit});
    for (TSQueryMatch match; ts_query_cursor_next_match(cursor.get(), &match) && budget.step();) {
        for (const TSQueryCapture& capture : std::span(match.captures, match.capture_count)) {
            const Span span{ts_node_start_byte(capture.node), std::min<Offset>(ts_node_end_byte(capture.node), end)};
            const std::optional<std::uint32_t>& type = grammar_.typeOfCapture[capture.index];
            if (type && span.begin < span.end) {
                found.push_back({span, *type});
            }
        }
    }
    std::ranges::stable_sort(found, {}, [](const Highlight& highlight) { return highlight.span.begin; });
    const auto overlaps = [](const Highlight& kept, const Highlight& next) {
        return next.span.begin < kept.span.end;
    };
    found.erase(std::unique(found.begin(), found.end(), overlaps), found.end());
    return found;
}

} // namespace assay::lsp
