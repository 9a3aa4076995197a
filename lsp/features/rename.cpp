#include "lsp/features/features.h"
#include "lsp/features/occurrences.h"

namespace assay::lsp {
namespace {

auto renameAcrossFiles(const RenameParams& params, Offset cursor, Request& request) -> WorkspaceEdit
{
    // A file that was saved a moment ago must not be edited at its old places.
    rescanProject(request.snapshot(), Seconds(0));
    const auto renaming = request.program().renaming(cursor, params.newName, request.inputs());
    if (!renaming) {
        throw Refusal(renaming.error());
    }
    WorkspaceEdit edit = documentEdit(params.uri, {}, request);
    for (const Location& place : locationsOf(renaming->places, request)) {
        const bool isHere = place.uri == request.snapshot().fields().uri;
        (isHere ? edit.edits : edit.otherFiles[place.uri]).push_back({place.range, renaming->text});
    }
    return edit;
}

} // namespace

auto prepareRename(const PositionParams& params, Request& request) -> std::optional<Range>
{
    const std::optional<Span> name = request.program().renamable(request.positions().offsetOf(params.position));
    return name ? std::optional(request.positions().rangeOf(*name)) : std::nullopt;
}

auto rename(const RenameParams& params, Request& request) -> std::optional<WorkspaceEdit>
{
    const Offset cursor = request.positions().offsetOf(params.position);
    if (!request.program().occurrences(cursor, {}).empty()) {
        return renameAcrossFiles(params, cursor, request);
    }
    const auto edits = request.program().rename(cursor, params.newName);
    if (!edits) {
        throw Refusal(edits.error());
    }
    return documentEdit(params.uri, *edits, request);
}

} // namespace assay::lsp
