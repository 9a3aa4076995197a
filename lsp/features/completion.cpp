#include "engine/text/format.h"
#include "lsp/features/features.h"

namespace assay::lsp {
namespace {

/// The protocol's `CompletionItemKind`.
enum class ItemKind {
    Text = 1,
    Function = 3,
    Field = 5,
    Variable = 6,
    Class = 7,
    Module = 9,
    Value = 12,
    Keyword = 14,
    Colour = 16,
    File = 17,
    Folder = 19,
    Constant = 21,
    Operator = 24
};

/// The best kind for an item, and the best among those that every client knows.
auto itemKinds(CompletionKind kind) -> std::pair<ItemKind, ItemKind>
{
    switch (kind) {
    case CompletionKind::Field:
        return {ItemKind::Field, ItemKind::Variable};
    case CompletionKind::Variable:
        return {ItemKind::Variable, ItemKind::Text};
    case CompletionKind::Namespace:
        return {ItemKind::Module, ItemKind::Text};
    case CompletionKind::Value:
        return {ItemKind::Value, ItemKind::Text};
    case CompletionKind::Colour:
        return {ItemKind::Colour, ItemKind::Value};
    case CompletionKind::Constant:
        return {ItemKind::Constant, ItemKind::Value};
    case CompletionKind::Function:
        return {ItemKind::Function, ItemKind::Text};
    case CompletionKind::Keyword:
        return {ItemKind::Keyword, ItemKind::Text};
    case CompletionKind::Type:
        return {ItemKind::Class, ItemKind::Text};
    case CompletionKind::Operator:
        return {ItemKind::Operator, ItemKind::Keyword};
    case CompletionKind::Folder:
        return {ItemKind::Folder, ItemKind::File};
    case CompletionKind::File:
        break;
    }
    return {ItemKind::File, ItemKind::Text};
}

auto snippetText(std::string_view text) -> std::string
{
    std::string escaped;
    for (const char c : text) {
        escaped += c == '$' || c == '}' || c == '\\' ? std::string{'\\', c} : std::string{c};
    }
    return escaped;
}

auto convert(const CompletionItem& item, Range replaced, const ClientCapabilities& client) -> CompletionResult::Item
{
    const auto [best, fallback] = itemKinds(item.kind);
    CompletionResult::Item result{.label = item.label,
                                  .kind = static_cast<int>(client.completionKinds.choose(best, fallback)),
                                  .filterText = item.filterText.empty() ? item.label : item.filterText,
                                  .textEdit = {replaced, item.text + item.closing},
                                  .isSnippet = client.snippets && !item.afterCursor.empty()};
    if (result.isSnippet) {
        result.textEdit.newText =
            snippetText(item.text + item.beforeCursor) + "$0" + snippetText(item.afterCursor + item.closing);
    }
    if (client.labelDetails && !item.brief.empty()) {
        result.labelDescription = item.brief;
    }
    if (!item.detail.empty()) {
        result.detail = item.detail;
    }
    if (!item.documentation.empty()) {
        result.documentation = render(item.documentation, client.markdownCompletion);
    }
    return result;
}

} // namespace

auto completion(const PositionParams& params, Request& request) -> CompletionResult
{
    const Offset cursor = request.positions().offsetOf(params.position);
    const Completions completions = request.program().complete(cursor, request.inputs());
    CompletionResult result{.isIncomplete = completions.incomplete || request.samples().loading()};
    const Range replaced = request.positions().rangeOf(completions.replaced);
    for (const CompletionItem& item : completions.items) {
        result.items.push_back(convert(item, replaced, request.client()));
        result.items.back().additionalTextEdits = toProtocol(item.otherEdits, request.positions());
        result.items.back().sortText = format("{:04}", result.items.size());
    }
    return result;
}

} // namespace assay::lsp
