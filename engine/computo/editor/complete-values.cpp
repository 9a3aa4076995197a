#include "engine/computo/editor/complete-values.h"

#include "engine/computo/editor/check-sample.h"
#include "engine/computo/syntax/strings.h"
#include "engine/language/describe-schema.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo::editor {
namespace {

/// Before the names, which are in group zero.
constexpr int heldGroup = -2;
constexpr int declaredGroup = -1;

auto textItem(std::string_view text, Quotes quotes, const std::string& brief) -> CompletionItem
{
    const bool isBare = quotes == Quotes::Present;
    return {.label = isBare && !text.empty() ? std::string(text) : jsonString(text),
            .kind = CompletionKind::Value,
            .text = isBare ? escapedForJson(text) : jsonString(text),
            .brief = brief,
            .detail = brief};
}

auto isBeingWritten(const Node& operand, Offset cursor) -> bool
{
    if (operand.isString()) {
        return operand.span.begin < cursor && cursor <= operand.span.end;
    }
    return operand.is(Node::Kind::Missing) && operand.span.touches(cursor);
}

} // namespace

auto comparedAt(const Script& script, Offset cursor) -> std::optional<ExpressionId>
{
    for (const Expression& call : script.expressions) {
        if (!isEquality(call)) {
            continue;
        }
        // JSON has no hole after a last comma.
        if (call.children.size() == 1 && syntax::itemAt(script.tree[call.node].delimiters, cursor) == 2U) {
            return call.children.front();
        }
        for (std::size_t side = 0; call.children.size() == 2 && side < 2; ++side) {
            if (isBeingWritten(script.tree[script[call.children[side]].node], cursor)) {
                return call.children[1 - side];
            }
        }
    }
    return std::nullopt;
}

void offerTexts(const Guess& subject, Quotes quotes, RankedCompletions& list)
{
    const auto offer = [&](const Value& value, RankedCompletions::Rank rank, const std::string& brief) {
        if (value.is(Type::String)) {
            list.offer(value.asText(), rank, [=] { return textItem(value.asText(), quotes, brief); });
        }
    };
    const ValueStats held = subject.stats();
    for (const auto& [value, count] : held.tallies()) {
        offer(value, {heldGroup, count}, format("{}{}×", grouped(count), held.talliesAreExact() ? "" : "+"));
    }
    for (const Value& value : declaredValues(subject.shapes)) {
        offer(value, {declaredGroup}, "declared");
    }
}

} // namespace assay::computo::editor
