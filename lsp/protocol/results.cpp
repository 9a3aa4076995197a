#include "lsp/protocol/results.h"

#include "engine/version.h"
#include "lsp/protocol/commands.h"

#include <nlohmann/json.hpp>

#include <ranges>

namespace assay::lsp {
namespace {

/// Builds an object that leaves out what is unset, as the protocol wants.
class Object {
public:
    template <class Member>
    auto with(const char* key, const Member& member) && -> Object&&;

    template <class Member>
    auto with(const char* key, const std::optional<Member>& member) && -> Object&&
    {
        return member ? std::move(*this).with(key, *member) : std::move(*this);
    }

    template <class Member>
    auto withIf(bool condition, const char* key, const Member& member) && -> Object&&
    {
        return condition ? std::move(*this).with(key, member) : std::move(*this);
    }

    // NOLINTNEXTLINE(google-explicit-constructor): an object is built only to become JSON
    operator Json() && { return std::move(json_); }

    [[nodiscard]] auto json() const -> const Json& { return json_; }

private:
    Json json_ = Json::object();
};

/// Specialised for each struct; plain values convert by themselves.
template <class Plain>
auto toJson(const Plain& plain) -> Json
{
    return plain;
}

template <class Item>
auto toJson(const std::optional<Item>& item) -> Json;

template <class Item>
auto toJson(const std::vector<Item>& items) -> Json
{
    Json array = Json::array();
    for (const Item& item : items) {
        array.push_back(toJson(item));
    }
    return array;
}

template <class Item>
auto toJson(const std::optional<Item>& item) -> Json
{
    return item ? toJson(*item) : Json();
}

template <class Member>
auto Object::with(const char* key, const Member& member) && -> Object&&
{
    json_[key] = toJson(member);
    return std::move(*this);
}

template <>
auto toJson(const Object& object) -> Json
{
    return object.json();
}

template <>
auto toJson(const Null& /*null*/) -> Json
{
    return nullptr;
}

template <>
auto toJson(const PositionEncoding& encoding) -> Json
{
    return nameOf(encoding);
}

template <>
auto toJson(const Position& position) -> Json
{
    return Object().with("line", position.line).with("character", position.character);
}

template <>
auto toJson(const Range& range) -> Json
{
    return Object().with("start", range.start).with("end", range.end);
}

template <>
auto toJson(const Location& location) -> Json
{
    return Object().with("uri", location.uri).with("range", location.range);
}

template <>
auto toJson(const TextEdit& edit) -> Json
{
    return Object().with("range", edit.range).with("newText", edit.newText);
}

template <>
auto toJson(const MarkupContent& content) -> Json
{
    return Object().with("kind", content.isMarkdown ? "markdown" : "plaintext").with("value", content.value);
}

/// A plain string where the client may know nothing else.
auto documentation(const MarkupContent& content) -> Json
{
    return content.isMarkdown ? toJson(content) : Json(content.value);
}

auto command(const std::string& title, std::string_view name, const Json& argument) -> Json
{
    return Object().with("title", title).with("command", name).with("arguments", Json::array({argument}));
}

template <>
auto toJson(const InitializeResult& result) -> Json
{
    constexpr int incrementalSync = 2;
    const Json legend = Object().with("tokenTypes", result.tokenTypes).with("tokenModifiers", Json::array());
    const Json capabilities =
        Object()
            .with("positionEncoding", result.positionEncoding)
            .with("textDocumentSync", Object().with("openClose", true).with("change", incrementalSync))
            .with("completionProvider", Object().with("triggerCharacters", result.completionTriggers))
            .with("hoverProvider", true)
            .with("signatureHelpProvider", Object().with("triggerCharacters", std::array{"(", ","}))
            .with("definitionProvider", true)
            .with("referencesProvider", true)
            .with("renameProvider", result.preparesRename ? Json{{"prepareProvider", true}} : Json(true))
            .with("documentSymbolProvider", true)
            .with("codeActionProvider", true)
            .with("codeLensProvider", Object())
            .with("inlayHintProvider", true)
            .with("documentLinkProvider", Object())
            .with("colorProvider", true)
            .with("documentFormattingProvider", true)
            .with("foldingRangeProvider", true)
            .with("selectionRangeProvider", true)
            .with("semanticTokensProvider", Object().with("legend", legend).with("full", true).with("range", true))
            .with("executeCommandProvider", Object().with("commands", commands::all))
            .with("workspace", Object().with("workspaceFolders",
                                             Object().with("supported", true).with("changeNotifications", true)));
    return Object()
        .with("capabilities", capabilities)
        .with("serverInfo", Object().with("name", "assay").with("version", version()));
}

template <>
auto toJson(const PublishedDiagnostic::Related& related) -> Json
{
    return Object().with("location", related.location).with("message", related.message);
}

template <>
auto toJson(const PublishedDiagnostic& diagnostic) -> Json
{
    return Object()
        .with("range", diagnostic.range)
        .with("severity", diagnostic.severity)
        .with("code", diagnostic.code)
        .with("source", "assay")
        .with("message", diagnostic.message)
        .withIf(!diagnostic.relatedInformation.empty(), "relatedInformation", diagnostic.relatedInformation);
}

template <>
auto toJson(const PublishDiagnosticsParams& params) -> Json
{
    return Object().with("uri", params.uri).with("version", params.version).with("diagnostics", params.diagnostics);
}

template <>
auto toJson(const CompletionResult::Item& item) -> Json
{
    constexpr int snippetFormat = 2;
    return Object()
        .with("label", item.label)
        .withIf(item.labelDescription.has_value(), "labelDetails", Object().with("description", item.labelDescription))
        .with("kind", item.kind)
        .with("detail", item.detail)
        .withIf(item.documentation.has_value(), "documentation",
                documentation(item.documentation.value_or(MarkupContent())))
        .with("sortText", item.sortText)
        .with("filterText", item.filterText)
        .with("textEdit", item.textEdit)
        .withIf(!item.additionalTextEdits.empty(), "additionalTextEdits", item.additionalTextEdits)
        .withIf(item.isSnippet, "insertTextFormat", snippetFormat);
}

template <>
auto toJson(const CompletionResult& result) -> Json
{
    return Object().with("isIncomplete", result.isIncomplete).with("items", result.items);
}

template <>
auto toJson(const HoverResult& result) -> Json
{
    return Object().with("contents", result.contents).with("range", result.range);
}

template <>
auto toJson(const WorkspaceEdit& edit) -> Json
{
    if (!edit.createsFile && !edit.version) {
        Json byUri = Object().with(edit.uri.c_str(), edit.edits);
        for (const auto& [uri, edits] : edit.otherFiles) {
            byUri[uri] = toJson(edits);
        }
        return Object().with("changes", byUri);
    }
    std::vector<Json> changes;
    if (edit.createsFile) {
        changes.push_back(Object().with("kind", "create").with("uri", edit.uri));
    }
    const Json document = Object().with("uri", edit.uri).with("version", toJson(edit.version));
    changes.push_back(Object().with("textDocument", document).with("edits", edit.edits));
    for (const auto& [uri, edits] : edit.otherFiles) {
        const Json other = Object().with("uri", uri).with("version", Json());
        changes.push_back(Object().with("textDocument", other).with("edits", edits));
    }
    return Object().with("documentChanges", changes);
}

auto evaluateCommand(const std::string& title, const Location& code) -> Json
{
    return command(title, commands::evaluate,
                   Object().with("uri", code.uri).with("range", code.range).with("open", true));
}

template <>
auto toJson(const CodeAction& action) -> Json
{
    if (action.evaluates) {
        return evaluateCommand(action.title, *action.evaluates); // Every client takes a bare command.
    }
    if (const auto& why = action.explains) {
        return command(action.title, commands::why,
                       Object()
                           .with("uri", why->uri)
                           .with("position", why->position)
                           .with("tuple", why->tuple)
                           .with("open", true));
    }
    if (const auto& fix = action.command) {
        return command(action.title, commands::applyFix,
                       Object()
                           .with("uri", fix->uri)
                           .with("version", fix->version)
                           .with("range", fix->range)
                           .with("title", fix->title));
    }
    return Object()
        .with("title", action.title)
        .with("kind", action.diagnostic ? "quickfix" : "refactor.rewrite")
        .withIf(action.diagnostic.has_value(), "diagnostics",
                std::vector{action.diagnostic.value_or(PublishedDiagnostic())})
        .withIf(action.isPreferred, "isPreferred", true)
        .with("edit", action.edit);
}

template <>
auto toJson(const ApplyEditParams& params) -> Json
{
    return Object().with("label", params.label).with("edit", params.edit);
}

template <>
auto toJson(const InlayHint& hint) -> Json
{
    return Object().with("position", hint.position).with("label", hint.label).with("paddingLeft", true);
}

template <>
auto toJson(const CodeLens& lens) -> Json
{
    // A lens must lie on one line.
    return Object()
        .with("range", Range{lens.range.start, lens.range.start})
        .with("command", evaluateCommand(lens.title, {lens.uri, lens.range}));
}

template <>
auto toJson(const DocumentLink& link) -> Json
{
    return Object().with("range", link.range).with("target", link.target);
}

template <>
auto toJson(const Rgba& colour) -> Json
{
    return Object()
        .with("red", colour.red)
        .with("green", colour.green)
        .with("blue", colour.blue)
        .with("alpha", colour.alpha);
}

template <>
auto toJson(const ColourInformation& information) -> Json
{
    return Object().with("range", information.range).with("color", information.colour);
}

template <>
auto toJson(const ColourPresentation& presentation) -> Json
{
    return Object().with("label", presentation.label).with("textEdit", presentation.textEdit);
}

template <>
auto toJson(const SignatureHelpResult::Parameter& parameter) -> Json
{
    return Object()
        .with("label", parameter.offsets ? Json(*parameter.offsets) : Json(parameter.label))
        .with("documentation", documentation(parameter.documentation));
}

template <>
auto toJson(const SignatureHelpResult& help) -> Json
{
    const Json signature = Object()
                               .with("label", help.label)
                               .with("documentation", documentation(help.documentation))
                               .with("parameters", help.parameters);
    return Object()
        .with("signatures", Json::array({signature}))
        .with("activeSignature", 0)
        .with("activeParameter", help.activeParameter);
}

template <>
auto toJson(const Symbol& symbol) -> Json
{

    Object named = Object().with("name", symbol.name).with("kind", static_cast<int>(symbol.kind));
    if (symbol.uri) {
        return std::move(named).with("location", Location{*symbol.uri, symbol.range});
    }
    return std::move(named)
        .with("detail", symbol.detail)
        .with("range", symbol.range)
        .with("selectionRange", symbol.selectionRange);
}

template <>
auto toJson(const FoldingRange& fold) -> Json
{
    return Object()
        .with("startLine", fold.startLine)
        .with("endLine", fold.endLine)
        .withIf(fold.isComment, "kind", "comment");
}

template <>
auto toJson(const SelectionRange& selection) -> Json
{
    Json outer;
    for (const Range& range : std::views::reverse(selection.ranges)) {
        Json inner = Object().with("range", range);
        if (!outer.is_null()) {
            inner["parent"] = std::move(outer);
        }
        outer = std::move(inner);
    }
    return outer;
}

template <>
auto toJson(const SemanticTokens& tokens) -> Json
{
    return Object().with("data", tokens.data);
}

template <>
auto toJson(const EvaluateResult::Trace& trace) -> Json
{
    return Object()
        .with("name", trace.name)
        .with("calls", trace.calls)
        .with("milliseconds", trace.milliseconds)
        .with("count", trace.count)
        .with("previews", trace.previews);
}

/// Without the values.
template <>
auto toJson(const EvaluateResult& result) -> Json
{
    return Object()
        .with("range", result.range)
        .with("count", result.count)
        .with("offset", result.offset)
        .with("nextOffset", result.nextOffset)
        .withIf(!result.cut.empty(), "cut", result.cut)
        .with("milliseconds", result.milliseconds)
        .with("complete", !result.error)
        .with("error", result.error)
        .with("traces", result.traces)
        .with("file", result.file);
}

template <>
auto toJson(const WhyResult::Line& line) -> Json
{
    return Object()
        .with("depth", line.depth)
        .with("claim", line.claim)
        .with("reason", line.reason)
        .with("location", line.location);
}

template <>
auto toJson(const WhyResult& result) -> Json
{
    return Object().with("lines", result.lines).with("file", result.file);
}

template <>
auto toJson(const MapShape& shape) -> Json
{
    return Object()
        .with("kind", shape.kind)
        .with("label", shape.label)
        .with("path", shape.path)
        .with("parts", shape.parts);
}

template <>
auto toJson(const Drawing::Label& label) -> Json
{
    return Object()
        .with("text", label.text)
        .with("color", hexOf(label.colour))
        .with("opacity", label.colour.alpha)
        .with("size", label.size);
}

template <>
auto toJson(const DrawnMark& drawn) -> Json
{
    const Drawing::Mark& mark = drawn.mark;
    return Object()
        .with("kind", mark.outline.kind)
        .with("parts", mark.outline.parts)
        .with("name", mark.name)
        .with("origin", drawn.origin)
        .with("color", hexOf(mark.colour))
        .with("opacity", mark.colour.alpha)
        .with("width", mark.width)
        .withIf(mark.dash > 0, "dashes", std::array{mark.dash, mark.gap})
        .with("label", mark.label);
}

template <>
auto toJson(const Drawing::Switch& shown) -> Json
{
    return Object().with("id", shown.id).with("label", shown.label).with("type", shown.type).with("value", shown.value);
}

template <>
auto toJson(const Plot::Input& input) -> Json
{
    return Object()
        .with("name", input.name)
        .with("value", input.value)
        .with("least", input.least)
        .with("most", input.most)
        .with("step", input.step)
        .with("isAssumed", input.isAssumed);
}

template <>
auto toJson(const Plot& plot) -> Json
{
    return Object()
        .with("axis", plot.axis)
        .with("until", plot.until)
        .with("inputs", plot.inputs)
        .with("values", plot.values);
}

template <>
auto toJson(const InspectResult::Item& item) -> Json
{
    return Object()
        .with("key", item.key)
        .with("type", item.type)
        .with("text", item.text)
        .with("size", item.size)
        .with("isInSample", item.isInSample)
        .with("cells", item.cells);
}

template <>
auto toJson(const InspectResult::Table& table) -> Json
{
    return Object().with("name", table.name).with("size", table.size).with("columns", table.columns);
}

template <>
auto toJson(const InspectResult& result) -> Json
{
    return Object()
        .with("summary", result.summary)
        .with("size", result.size)
        .with("hasRows", result.hasRows)
        .with("hasShapes", result.hasShapes)
        .with("hasDrawing", result.hasDrawing)
        .with("hasPlot", result.hasPlot)
        .with("plot", result.plot)
        .with("marks", result.marks)
        .with("switches", result.switches)
        .with("isPartial", result.isPartial)
        .with("items", result.items)
        .with("columns", result.columns)
        .with("shapes", result.shapes)
        .with("tables", result.tables)
        .with("lines", result.lines)
        .with("nextOffset", result.nextOffset)
        .with("locations", result.locations);
}

template <>
auto toJson(const SampleStatus& status) -> Json
{
    return Object()
        .with("uri", status.uri)
        .with("name", status.name)
        .with("loading", status.loading)
        .with("bytes", status.bytes)
        .with("size", status.size)
        .with("error", status.error);
}

template <>
auto toJson(const SelectSampleResult& result) -> Json
{
    return Object().with("edit", result.edit);
}

template <>
auto toJson(const ShowDocumentParams& params) -> Json
{
    return Object().with("uri", params.uri).with("takeFocus", true);
}

template <>
auto toJson(const ProgressCreateParams& params) -> Json
{
    return Object().with("token", params.token);
}

template <>
auto toJson(const ProgressParams& params) -> Json
{
    return Object()
        .with("token", params.token)
        .with("value", Object()
                           .with("kind", params.kind)
                           .with("title", params.title)
                           .with("message", params.message)
                           .with("percentage", params.percentage));
}

template <>
auto toJson(const ConfigurationRequest& request) -> Json
{
    std::vector items{Object().with("section", "assay")};
    for (const std::string& uri : request.scopeUris) {
        items.push_back(Object().with("scopeUri", uri).with("section", "assay"));
    }
    return Object().with("items", items);
}

template <>
auto toJson(const MessageParams& params) -> Json
{
    return Object().with("type", static_cast<int>(params.type)).with("message", params.message);
}

} // namespace

template <class Message>
auto encode(const Message& message) -> std::string
{
    // A query can cut a string in the middle of a character.
    std::string text = toJson(message).dump(-1, ' ', false, Json::error_handler_t::replace);
    if constexpr (std::is_same_v<Message, EvaluateResult>) {
        text.insert(1, "\"values\":" + message.values + ",");
    }
    return text;
}

template auto encode(const Null&) -> std::string;
template auto encode(const std::string&) -> std::string;
template auto encode(const InitializeResult&) -> std::string;
template auto encode(const PublishDiagnosticsParams&) -> std::string;
template auto encode(const CompletionResult&) -> std::string;
template auto encode(const std::optional<HoverResult>&) -> std::string;
template auto encode(const std::optional<SignatureHelpResult>&) -> std::string;
template auto encode(const std::optional<Range>&) -> std::string;
template auto encode(const std::optional<WorkspaceEdit>&) -> std::string;
template auto encode(const std::vector<Location>&) -> std::string;
template auto encode(const std::vector<TextEdit>&) -> std::string;
template auto encode(const std::vector<CodeAction>&) -> std::string;
template auto encode(const std::vector<InlayHint>&) -> std::string;
template auto encode(const std::vector<CodeLens>&) -> std::string;
template auto encode(const std::vector<DocumentLink>&) -> std::string;
template auto encode(const std::vector<ColourInformation>&) -> std::string;
template auto encode(const std::vector<ColourPresentation>&) -> std::string;
template auto encode(const std::vector<Symbol>&) -> std::string;
template auto encode(const std::vector<FoldingRange>&) -> std::string;
template auto encode(const std::vector<SelectionRange>&) -> std::string;
template auto encode(const SemanticTokens&) -> std::string;
template auto encode(const EvaluateResult&) -> std::string;
template auto encode(const WhyResult&) -> std::string;
template auto encode(const InspectResult&) -> std::string;
template auto encode(const std::vector<SampleStatus>&) -> std::string;
template auto encode(const SelectSampleResult&) -> std::string;
template auto encode(const ApplyEditParams&) -> std::string;
template auto encode(const ShowDocumentParams&) -> std::string;
template auto encode(const ProgressCreateParams&) -> std::string;
template auto encode(const ProgressParams&) -> std::string;
template auto encode(const ConfigurationRequest&) -> std::string;
template auto encode(const MessageParams&) -> std::string;

} // namespace assay::lsp
