#include "lsp/features/features.h"

namespace assay::lsp {

auto prepareRename(const PositionParams& params, Request& request) -> std::optional<Range>
{
    const std::optional<Span> name = request.program().renamable(request.positions().offsetOf(params.position));
    return name ? std::optional(request.positions().rangeOf(*name)) : std::nullopt;
}

auto rename(const RenameParams& params, Request& request) -> std::optional<WorkspaceEdit>
{
    const auto edits = request.program().rename(request.positions().offsetOf(params.position), params.newName);
    if (!edits) {
        throw Refusal(edits.error());
    }
    return documentEdit(params.uri, *edits, request);
}

} // namespace assay::lsp
