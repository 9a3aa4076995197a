#include "engine/text/format.h"
#include "lsp/features/features.h"

namespace assay::lsp {
namespace {

/// The protocol's `CompletionItemKind`.
enum class ItemKind {
    Function = 3,
    Field = 5,
    Variable = 6,
    Class = 7,
    Module = 9,
    Value = 12,
    Keyword = 14,
    File = 17,
    Folder = 19,
    Constant = 21,
    Operator = 24
};

auto itemKind(CompletionKind kind, bool clientKnowsAll) -> ItemKind
{
    switch (kind) {
    case CompletionKind::Field:
        return ItemKind::Field;
    case CompletionKind::Variable:
        return ItemKind::Variable;
    case CompletionKind::Namespace:
        return ItemKind::Module;
    case CompletionKind::Value:
        return ItemKind::Value;
    case CompletionKind::Constant:
        return clientKnowsAll ? ItemKind::Constant : ItemKind::Value;
    case CompletionKind::Function:
        return ItemKind::Function;
    case CompletionKind::Keyword:
        return ItemKind::Keyword;
    case CompletionKind::Type:
        return ItemKind::Class;
    case CompletionKind::Operator:
        return clientKnowsAll ? ItemKind::Operator : ItemKind::Keyword;
    case CompletionKind::Folder:
        return clientKnowsAll ? ItemKind::Folder : ItemKind::File;
    case CompletionKind::File:
        break;
    }
    return ItemKind::File;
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
    CompletionResult::Item result{.label = item.label,
                                  .kind = static_cast<int>(itemKind(item.kind, client.allCompletionKinds)),
                                  .filterText = item.filterText.empty() ? item.label : item.filterText,
                                  .textEdit = {replaced, item.text},
                                  .isSnippet = client.snippets && !item.afterCursor.empty()};
    if (result.isSnippet) {
        result.textEdit.newText = snippetText(item.text + item.beforeCursor) + "$0" + snippetText(item.afterCursor);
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
        result.items.back().sortText = format("{:04}", result.items.size());
    }
    return result;
}

} // namespace assay::lsp
