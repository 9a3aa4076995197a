#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

class UnquotedDataFinder {
public:
    UnquotedDataFinder(const Analysis& analysis, const std::vector<Diagnostic>& mistakes)
        : analysis_(analysis), tree_(analysis.tree()), mistakes_(mistakes)
    {
    }

    auto run() && -> std::vector<Cause>
    {
        for (NodeId id = 0; id < tree_.size(); ++id) {
            if (isComparison(tree_[id].op)) {
                findValues(id);
            }
        }
        for (NodeId id = 0; id < tree_.size(); ++id) {
            findKeyAround(id);
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] auto isNearMistake(Offset offset) const -> bool
    {
        constexpr std::size_t longestText = 100;
        return std::ranges::any_of(mistakes_, [&](const Diagnostic& mistake) {
            return mistake.span.touches(Span{offset, offset + longestText});
        });
    }

    /// Whether the query has `text` at `offset`, and no word goes on past it.
    [[nodiscard]] auto spells(Offset offset, std::string_view text) const -> bool
    {
        const std::string_view rest = tree_.text({offset, std::max(offset, tree_.span.end)});
        return !text.empty() && rest.starts_with(text) &&
               (rest.size() == text.size() || !continuesWord(rest[text.size()]));
    }

    void findKeyAround(NodeId id)
    {
        const Node& node = tree_[id];
        if (node.is(NodeKind::Name) || node.op == Operator::Length) {
            const bool followsSigil = node.span.begin > 0 && (*tree_.source)[node.span.begin - 1] == '@';
            findKey(node.span.begin - (followsSigil ? 1 : 0), analysis_.input(id));
        }
        // The lexer takes the dot of `p.1` for a part of the number.
        const bool isStep = node.parent != noNode && tree_.isRightOf(id, NodeKind::Path);
        if (!isStep && tree_.text({node.span.end, tree_.span.end}).starts_with('.')) {
            findKey(node.span.end + 1, analysis_.output(id));
        }
    }

    void findKey(Offset offset, const Possible& holder)
    {
        if (!isNearMistake(offset)) {
            return;
        }
        std::string_view longest;
        for (const ShapeNode* parent : holder.nodes) {
            for (const ShapeNode* field : parent->fields) {
                if (field->key.size() > longest.size() && spells(offset, field->key) && !isPlainWord(field->key)) {
                    longest = field->key;
                }
            }
        }
        if (!longest.empty()) {
            const Span span{offset, offset + longest.size()};
            const std::string spelled =
                spellKey(longest, {.amongScalars = hasScalars(holder)}, analysis_.environment());
            found_.push_back(
                {span,
                 format("the key {} is no plain word, and is written {}", ticked(longest), ticked(spelled)),
                 {Fix::replace(span, spelled)}});
        }
    }

    void findValues(NodeId comparison)
    {
        const Possible& subject = analysis_.output(tree_.left(comparison));
        const Node& other = tree_[tree_.right(comparison)];
        if (!subject.types().has(Type::String) || !isNearMistake(other.span.begin)) {
            return;
        }
        const ValueStats held = subject.stats();
        if (!isCallOf(other, "arr")) {
            return findValue(tree_.right(comparison), held);
        }
        for (const NodeId item : other.children) {
            findValue(item, held);
        }
    }

    /// `PG-13` or `2024-01-05`: arithmetic on a symbol or on numbers alone, with no space in it.
    [[nodiscard]] auto looksLikeCode(NodeId id) const -> bool
    {
        const std::string_view text = tree_.text(id);
        return tree_[id].is(NodeKind::Binary) && analysis_.isConstant(id) &&
               text.find_first_of(" \t\r\n'\"(") == std::string_view::npos;
    }

    void findValue(NodeId id, const ValueStats& held)
    {
        const Span written = tree_[id].span;
        std::string_view longest = looksLikeCode(id) ? tree_.text(id) : "";
        for (const ValueStats::Tally& tally : held.tallies()) {
            const std::string_view text = tally.value.is(Type::String) ? tally.value.asText() : "";
            if (text.size() > longest.size() && text.size() >= written.size() && spells(written.begin, text) &&
                !isPlainWord(text)) {
                longest = text;
            }
        }
        if (!longest.empty()) {
            const Span span{written.begin, written.begin + longest.size()};
            const std::string quoted = stringLiteral(longest);
            found_.push_back({span,
                              format("{}; write {}",
                                     analysis_.environment().edition().hasSymbols
                                         ? "only a word of capitals is a string without quotes"
                                         : "a string takes quotes",
                                     ticked(quoted)),
                              {Fix::replace(span, quoted)}});
        }
    }

    const Analysis& analysis_;
    const SyntaxTree& tree_;
    const std::vector<Diagnostic>& mistakes_;
    std::vector<Cause> found_;
};

} // namespace

auto unquotedData(const Analysis& analysis, const std::vector<Diagnostic>& mistakes) -> std::vector<Cause>
{
    return UnquotedDataFinder(analysis, mistakes).run();
}

} // namespace assay::simfil
