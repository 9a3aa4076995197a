#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"
#include "lsp/features/diagnostics.h"
#include "lsp/features/features.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

auto quickFixes(const CodeActionParams& params, Request& request) -> std::vector<CodeAction>
{
    constexpr std::size_t mostActions = 200;
    const PositionMap& positions = request.positions();
    const ClientCapabilities& client = request.client();
    const Span asked = positions.spanOf(params.range);
    std::vector<CodeAction> actions;
    for (const Diagnostic& diagnostic : request.program().diagnose(request.inputs(), Effort::Quick).diagnostics) {
        for (const Fix& fix : diagnostic.fixes) {
            // The cursor is often where a bracket is missing, far from the one that it would close.
            const auto isNear = [&](const Edit& edit) {
                return edit.span.touches(asked);
            };
            if (actions.size() == mostActions ||
                (!diagnostic.span.touches(asked) && std::ranges::none_of(fix.edits, isNear))) {
                continue;
            }
            CodeAction action{.title = fix.title,
                              .diagnostic = toProtocol(diagnostic, positions),
                              .isPreferred = client.preferredActions && &fix == diagnostic.fixes.data(),
                              .edit = documentEdit(params.uri, fix.edits, request)};
            actions.push_back(std::move(action));
        }
    }
    return actions;
}

/// Beside the document, and not there yet.
auto freePathFor(const Conversion& conversion, const Request& request) -> std::filesystem::path
{
    const std::string name = request.snapshot().fields().path.string();
    const std::string stem = name.substr(0, name.size() - request.snapshot().extension().value_or("").size());
    std::filesystem::path path = stem + conversion.extension;
    std::error_code ignored;
    for (int number = 2; std::filesystem::exists(path, ignored) || request.store().buffer(path); ++number) {
        path = format("{}-{}{}", stem, number, conversion.extension);
    }
    return path;
}

/// A file's name tells its notation, so the text goes into a new file where the client can make one.
auto convertAction(const Conversion& conversion, const std::string& uri, const Request& request) -> CodeAction
{
    if (request.client().createsFiles && request.snapshot().fields().path.is_absolute()) {
        const std::filesystem::path path = freePathFor(conversion, request);
        return {.title = format("Convert to {}, as {}", conversion.notation, printable(path.filename().string())),
                .edit = {uriOf(path), {{Range(), conversion.text}}, true}};
    }
    return {.title = format("Convert to {}, to save as a {} file", conversion.notation, conversion.extension),
            .edit = documentEdit(uri, {{{0, request.program().text().size()}, conversion.text}}, request)};
}

/// What a lens offers, for a client that shows none.
auto evaluateAction(const CodeActionParams& params, const Request& request) -> std::optional<CodeAction>
{
    Span span = request.positions().spanOf(params.range);
    // In Helix the cursor is a selection of one character.
    if (span.size() <= 4 && utf8::length(span.in(request.program().text())) == 1) {
        span.end = span.begin;
    }
    if (!request.program().evaluate(span, {.allowance = {.steps = 1}})) {
        return std::nullopt;
    }
    return CodeAction{.title = span.empty() ? "Evaluate" : "Evaluate the selection",
                      .evaluates = Location{params.uri, request.positions().rangeOf(span)}};
}

} // namespace

auto codeActions(const CodeActionParams& params, Request& request) -> std::vector<CodeAction>
{
    std::vector<CodeAction> actions = params.wantsQuickFixes ? quickFixes(params, request) : std::vector<CodeAction>();
    if (const auto conversion = params.wantsRewrites ? request.program().conversion() : std::nullopt) {
        actions.push_back(convertAction(*conversion, params.uri, request));
    }
    if (!request.client().codeActionLiterals && request.client().applyEdit) {
        for (CodeAction& action : actions) {
            const Range range = action.diagnostic ? action.diagnostic->range : params.range;
            action.command = {params.uri, request.snapshot().fields().version, range, action.title};
        }
    }
    if (auto action = params.wantsAll && !request.client().codeLens ? evaluateAction(params, request) : std::nullopt) {
        actions.push_back(std::move(*action));
    }
    if (auto tuple =
            params.wantsAll ? request.program().questionAt(request.positions().spanOf(params.range)) : std::nullopt) {
        actions.push_back({.title = format("Why {}?", excerpt(*tuple)),
                           .explains = WhyArguments{params.uri, params.range.start, std::move(*tuple)}});
    }
    return actions;
}

} // namespace assay::lsp
