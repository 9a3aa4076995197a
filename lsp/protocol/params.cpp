#include "lsp/protocol/params.h"

#include "engine/text/format.h"
#include "lsp/protocol/commands.h"

#include <nlohmann/json.hpp>

namespace assay::lsp {
namespace {

/// What lies at a path such as "textDocument/uri". Null if nothing does.
auto findMember(const Json& json, std::string_view path) -> const Json*
{
    const std::size_t slash = path.find('/');
    const auto member = json.find(path.substr(0, slash));
    if (member == json.end()) {
        return nullptr;
    }
    return slash == std::string_view::npos ? &*member : findMember(*member, path.substr(slash + 1));
}

auto at(const Json& json, std::string_view path) -> const Json&
{
    static const Json missing;
    const Json* member = findMember(json, path);
    return member != nullptr ? *member : missing;
}

auto required(const Json& json, std::string_view path, bool (Json::*isOfType)() const noexcept, std::string_view type)
    -> const Json&
{
    const Json& member = at(json, path);
    if (!(member.*isOfType)()) {
        throw std::invalid_argument(format("`{}` must be {}", path, type));
    }
    return member;
}

auto text(const Json& json, std::string_view path) -> std::string
{
    return required(json, path, &Json::is_string, "a string").get<std::string>();
}

auto textOr(const Json& json, std::string_view path, std::string_view fallback) -> std::string
{
    return at(json, path).is_string() ? text(json, path) : std::string(fallback);
}

auto integer(const Json& json, std::string_view path) -> std::int64_t
{
    return required(json, path, &Json::is_number_integer, "an integer").get<std::int64_t>();
}

auto list(const Json& json, std::string_view path) -> const Json&
{
    return required(json, path, &Json::is_array, "an array");
}

auto isOn(const Json& json, std::string_view path) -> bool
{
    return at(json, path) == true;
}

auto lists(const Json& json, std::string_view path, const Json& item) -> bool
{
    const Json& items = at(json, path);
    return items.is_array() && std::find(items.begin(), items.end(), item) != items.end();
}

auto position(const Json& json, const std::string& path) -> Position
{
    const auto coordinate = [&](std::string_view name) {
        const Json& number = required(json, format("{}{}{}", path, path.empty() ? "" : "/", name),
                                      &Json::is_number_unsigned, "an integer from zero");
        return static_cast<std::uint32_t>(std::min<std::uint64_t>(number.get<std::uint64_t>(), UINT32_MAX));
    };
    return {.line = coordinate("line"), .character = coordinate("character")};
}

auto range(const Json& json) -> Range
{
    return {.start = position(json, "range/start"), .end = position(json, "range/end")};
}

auto documentUri(const Json& json) -> std::string
{
    return text(json, "textDocument/uri");
}

auto workspaceFolders(const Json& listed) -> std::vector<WorkspaceFolder>
{
    std::vector<WorkspaceFolder> folders;
    for (const Json& folder : listed) {
        folders.push_back({text(folder, "uri"), textOr(folder, "name", "")});
    }
    return folders;
}

/// Editors nest settings, or spell them with dots, with or without the `assay` in front. Null if it is not there.
auto findSetting(const Json& given, const std::string& dottedName) -> const Json*
{
    std::string nested = dottedName;
    std::ranges::replace(nested, '.', '/');
    for (const std::string& path :
         {"assay/" + nested, "assay/" + dottedName, "assay." + dottedName, dottedName, nested}) {
        if (const Json* value = findMember(given, path)) {
            return value;
        }
    }
    return nullptr;
}

auto settingValues(const Json& given) -> SettingValues
{
    SettingValues values;
    for (const std::string_view name : settings::all) {
        const Json* found = findSetting(given, std::string(name));
        if (found == nullptr) {
            continue;
        }
        auto& value = values[std::string(name)];
        if (found->is_boolean()) {
            value = found->get<bool>();
        } else if (found->is_number()) {
            value = found->get<double>();
        } else if (found->is_string()) {
            value = found->get<std::string>();
        }
    }
    return values;
}

/// Formats are listed in the order of the client's preference.
auto prefersMarkdown(const Json& json, std::string_view path) -> bool
{
    for (const Json& name : at(json, path)) {
        if (name == "markdown" || name == "plaintext") {
            return name == "markdown";
        }
    }
    return false;
}

auto knownKinds(const Json& json, std::string_view path) -> KnownKinds
{
    KnownKinds kinds;
    for (const Json& kind : at(json, path)) {
        if (kind.is_number_unsigned()) {
            kinds.listed.push_back(kind.get<int>());
        }
    }
    return kinds;
}

/// The first that the client names, as it names them in the order of its preference.
auto positionEncoding(const Json& capabilities) -> std::optional<PositionEncoding>
{
    for (const Json& name : at(capabilities, "general/positionEncodings")) {
        for (const auto encoding : {PositionEncoding::Utf8, PositionEncoding::Utf16, PositionEncoding::Utf32}) {
            if (name == nameOf(encoding)) {
                return encoding;
            }
        }
    }
    return std::nullopt;
}

auto capabilities(const Json& json) -> ClientCapabilities
{
    const Json& document = at(json, "textDocument");
    const Json& item = at(document, "completion/completionItem");
    const Json& signature = at(document, "signatureHelp/signatureInformation");
    return {.positionEncoding = positionEncoding(json),
            .markdownHover = prefersMarkdown(document, "hover/contentFormat"),
            .markdownCompletion = prefersMarkdown(item, "documentationFormat"),
            .snippets = isOn(item, "snippetSupport"),
            .labelDetails = isOn(item, "labelDetailsSupport"),
            .completionKinds = knownKinds(document, "completion/completionItemKind/valueSet"),
            .symbolKinds = knownKinds(document, "documentSymbol/symbolKind/valueSet"),
            .relatedInformation = isOn(document, "publishDiagnostics/relatedInformation"),
            .progress = isOn(json, "window/workDoneProgress"),
            .configurationRequests = isOn(json, "workspace/configuration"),
            .markdownSignatures = prefersMarkdown(signature, "documentationFormat"),
            .parameterOffsets = isOn(signature, "parameterInformation/labelOffsetSupport"),
            .hierarchicalSymbols = isOn(document, "documentSymbol/hierarchicalDocumentSymbolSupport"),
            .codeActionLiterals = at(document, "codeAction/codeActionLiteralSupport").is_object(),
            .preferredActions = isOn(document, "codeAction/isPreferredSupport"),
            .applyEdit = isOn(json, "workspace/applyEdit"),
            .showDocument = isOn(json, "window/showDocument/support"),
            .inlayHintRefresh = isOn(json, "workspace/inlayHint/refreshSupport"),
            .codeLensRefresh = isOn(json, "workspace/codeLens/refreshSupport"),
            .preparesRename = isOn(document, "rename/prepareSupport"),
            .createsFiles = lists(json, "workspace/workspaceEdit/resourceOperations", "create"),
            .versionedEdits = isOn(json, "workspace/workspaceEdit/documentChanges"),
            .codeLens = at(document, "codeLens").is_object()};
}

auto countOr(const Json& json, std::string_view path, std::size_t fallback) -> std::size_t
{
    if (at(json, path).is_null()) {
        return fallback;
    }
    return required(json, path, &Json::is_number_unsigned, "an integer from zero").get<std::size_t>();
}

auto evaluateArguments(const Json& json) -> EvaluateArguments
{
    constexpr std::size_t defaultPageSize = 1000;
    Range target;
    if (at(json, "range").is_null()) {
        target.start = target.end = position(json, "position");
    } else {
        target = range(json);
    }
    return {.uri = text(json, "uri"),
            .range = target,
            .offset = countOr(json, "offset", 0),
            .limit = countOr(json, "limit", defaultPageSize),
            .open = isOn(json, "open")};
}

auto plotSettings(const Json& json) -> PlotSettings
{
    static constexpr double largest = 1e12;
    const auto number = [](const Json& given, double least) {
        if (!given.is_number() || given.get<double>() < least || given.get<double>() > largest) {
            throw std::invalid_argument(
                format("`until` and `inputs` must hold numbers up to {:g}, and `until` none below 0", largest));
        }
        return given.get<double>();
    };
    PlotSettings settings{.axis = textOr(json, "axis", "")};
    if (!at(json, "until").is_null()) {
        settings.until = number(at(json, "until"), 0);
    }
    for (const auto& given : at(json, "inputs").items()) {
        settings.values[given.key()] = number(given.value(), -largest);
    }
    return settings;
}

auto inspectArguments(const Json& json) -> InspectArguments
{
    constexpr std::array views{"tree", "table", "map", "lines", "location", "drawing", "plot"};
    const auto* view = std::ranges::find(views, textOr(json, "view", "tree"));
    if (view == views.end()) {
        throw std::invalid_argument("`view` must be tree, table, map, lines, location, drawing or plot");
    }
    const EvaluateArguments common = evaluateArguments(json);
    InspectArguments arguments{.uri = common.uri,
                               .range = common.range,
                               .view = static_cast<InspectArguments::View>(view - views.begin()),
                               .offset = common.offset,
                               .limit = common.limit,
                               .plot = plotSettings(json)};
    for (const Json& step : at(json, "path")) {
        if (!step.is_number_unsigned()) {
            throw std::invalid_argument("`path` must hold integers from zero");
        }
        arguments.path.push_back(step.get<std::size_t>());
    }
    for (const auto& given : at(json, "switches").items()) {
        if (!given.value().is_string() && !given.value().is_boolean()) {
            throw std::invalid_argument("`switches` must hold strings and bools");
        }
        arguments.switches[given.key()] =
            given.value().is_string() ? given.value().get<std::string>() : given.value().dump();
    }
    return arguments;
}

auto selectSampleArguments(const Json& json) -> SelectSampleArguments
{
    return {.uri = text(json, "uri"),
            .sample = at(json, "sample").is_null() ? "" : text(json, "sample"),
            .position = at(json, "position").is_null() ? std::nullopt : std::optional(position(json, "position"))};
}

} // namespace

template <>
auto decode(const Json& /*json*/) -> NoParams
{
    return {};
}

template <>
auto decode(const Json& json) -> ConfigurationParams
{
    return {settingValues(at(json, "settings"))};
}

template <>
auto decode(const Json& json) -> ConfigurationResult
{
    ConfigurationResult result;
    std::transform(json.begin(), json.end(), std::back_inserter(result.items), settingValues);
    return result;
}

template <>
auto decode(const Json& json) -> InitializeParams
{
    InitializeParams params{.processId = at(json, "processId").is_number_integer() ? integer(json, "processId") : 0,
                            .capabilities = capabilities(at(json, "capabilities")),
                            .folders = workspaceFolders(at(json, "workspaceFolders")),
                            .settings = settingValues(at(json, "initializationOptions"))};
    if (params.folders.empty() && at(json, "rootUri").is_string()) {
        params.folders.push_back({.uri = text(json, "rootUri")});
    }
    return params;
}

template <>
auto decode(const Json& json) -> WorkspaceFoldersParams
{
    return {.added = workspaceFolders(list(json, "event/added")),
            .removed = workspaceFolders(list(json, "event/removed"))};
}

template <>
auto decode(const Json& json) -> DocumentParams
{
    return {.uri = documentUri(json)};
}

template <>
auto decode(const Json& json) -> PositionParams
{
    return {.uri = documentUri(json), .position = position(json, "position")};
}

template <>
auto decode(const Json& json) -> ReferenceParams
{
    return {documentUri(json), position(json, "position"), at(json, "context/includeDeclaration") != false};
}

template <>
auto decode(const Json& json) -> RenameParams
{
    return {documentUri(json), position(json, "position"), text(json, "newName")};
}

template <>
auto decode(const Json& json) -> RangeParams
{
    return {.uri = documentUri(json), .range = range(json)};
}

template <>
auto decode(const Json& json) -> ColourParams
{
    const auto share = [&](std::string_view path) {
        return required(json, path, &Json::is_number, "a number").get<double>();
    };
    return {documentUri(json), range(json), {share("color/red"), share("color/green"), share("color/blue")}};
}

template <>
auto decode(const Json& json) -> SelectionRangeParams
{
    SelectionRangeParams params{.uri = documentUri(json)};
    for (const Json& item : list(json, "positions")) {
        params.positions.push_back(position(item, ""));
    }
    return params;
}

template <>
auto decode(const Json& json) -> CodeActionParams
{
    const bool wantsAll = !at(json, "context/only").is_array() || lists(json, "context/only", "");
    return {.uri = documentUri(json),
            .range = range(json),
            .wantsQuickFixes = wantsAll || lists(json, "context/only", "quickfix"),
            .wantsRewrites =
                wantsAll || lists(json, "context/only", "refactor") || lists(json, "context/only", "refactor.rewrite"),
            .wantsAll = wantsAll};
}

template <>
auto decode(const Json& json) -> ExecuteCommandParams
{
    const std::string command = text(json, "command");
    if (std::ranges::find(commands::all, command) == commands::all.end()) {
        throw std::invalid_argument("unknown command " + command);
    }
    const Json& arguments = list(json, "arguments");
    if (arguments.size() != 1 || !arguments.front().is_object()) {
        throw std::invalid_argument(command + " takes one argument, an object");
    }
    const Json& given = arguments.front();
    if (command == commands::evaluate) {
        return {evaluateArguments(given)};
    }
    if (command == commands::inspect) {
        return {inspectArguments(given)};
    }
    if (command == commands::samples) {
        return {SamplesArguments{text(given, "uri"), position(given, "position")}};
    }
    if (command == commands::selectSample) {
        return {selectSampleArguments(given)};
    }
    if (command == commands::why) {
        return {
            WhyArguments{text(given, "uri"), position(given, "position"), text(given, "tuple"), isOn(given, "open")}};
    }
    return {ApplyFixArguments{text(given, "uri"), integer(given, "version"), range(given), text(given, "title")}};
}

template <>
auto decode(const Json& json) -> ShowDocumentResult
{
    return {.success = isOn(json, "success")};
}

template <>
auto decode(const Json& json) -> DidOpenParams
{
    return {.uri = documentUri(json),
            .languageId = textOr(json, "textDocument/languageId", ""),
            .version = integer(json, "textDocument/version"),
            .text = text(json, "textDocument/text")};
}

template <>
auto decode(const Json& json) -> DidChangeParams
{
    DidChangeParams params{.uri = documentUri(json), .version = integer(json, "textDocument/version")};
    for (const Json& change : list(json, "contentChanges")) {
        params.changes.push_back({.range = at(change, "range").is_null() ? std::nullopt : std::optional(range(change)),
                                  .text = text(change, "text")});
    }
    return params;
}

} // namespace assay::lsp
