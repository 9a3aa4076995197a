#pragma once

#include "lsp/features/request.h"

// The requests about one document. Each turns a language's answer into the protocol's.
namespace assay::lsp {

[[nodiscard]] auto completion(const PositionParams& params, Request& request) -> CompletionResult;
[[nodiscard]] auto hover(const PositionParams& params, Request& request) -> std::optional<HoverResult>;
[[nodiscard]] auto signatureHelp(const PositionParams& params, Request& request) -> std::optional<SignatureHelpResult>;
[[nodiscard]] auto codeActions(const CodeActionParams& params, Request& request) -> std::vector<CodeAction>;
[[nodiscard]] auto formatting(const DocumentParams& params, Request& request) -> std::vector<TextEdit>;

[[nodiscard]] auto inlayHints(const RangeParams& params, Request& request) -> std::vector<InlayHint>;
[[nodiscard]] auto codeLenses(const DocumentParams& params, Request& request) -> std::vector<CodeLens>;

[[nodiscard]] auto definition(const PositionParams& params, Request& request) -> std::vector<Location>;
[[nodiscard]] auto references(const ReferenceParams& params, Request& request) -> std::vector<Location>;
[[nodiscard]] auto prepareRename(const PositionParams& params, Request& request) -> std::optional<Range>;
[[nodiscard]] auto rename(const RenameParams& params, Request& request) -> std::optional<WorkspaceEdit>;
[[nodiscard]] auto documentLinks(const DocumentParams& params, Request& request) -> std::vector<DocumentLink>;

[[nodiscard]] auto documentColours(const DocumentParams& params, Request& request) -> std::vector<ColourInformation>;
[[nodiscard]] auto colourPresentations(const ColourParams& params, Request& request) -> std::vector<ColourPresentation>;

[[nodiscard]] auto documentSymbols(const DocumentParams& params, Request& request) -> std::vector<Symbol>;
[[nodiscard]] auto foldingRanges(const DocumentParams& params, Request& request) -> std::vector<FoldingRange>;
[[nodiscard]] auto selectionRanges(const SelectionRangeParams& params, Request& request) -> std::vector<SelectionRange>;

[[nodiscard]] auto semanticTokens(const DocumentParams& params, Request& request) -> SemanticTokens;
[[nodiscard]] auto semanticTokensInRange(const RangeParams& params, Request& request) -> SemanticTokens;

} // namespace assay::lsp
