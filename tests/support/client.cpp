#include "tests/support/client.h"

#include "engine/text/line-index.h"
#include "lsp/protocol/uri.h"

namespace assay::test {

auto pluck(const Json& objects, const std::string& key) -> Strings
{
    Strings members;
    for (const Json& object : objects) {
        members.push_back(object.at(key));
    }
    return members;
}

auto rangeOf(const std::array<int, 4>& range) -> Json
{
    return {{"start", {{"line", range[0]}, {"character", range[1]}}},
            {"end", {{"line", range[2]}, {"character", range[3]}}}};
}

const std::string_view Client::allCapabilities = R"({
  "general": {"positionEncodings": ["utf-16"]},
  "window": {"workDoneProgress": true, "showDocument": {"support": true}},
  "workspace": {"applyEdit": true, "configuration": true, "workspaceFolders": true,
                "workspaceEdit": {"documentChanges": true, "resourceOperations": ["create"]},
                "inlayHint": {"refreshSupport": true}, "codeLens": {"refreshSupport": true}},
  "textDocument": {
    "hover": {"contentFormat": ["markdown"]}, "rename": {"prepareSupport": true},
    "completion": {"completionItemKind": {"valueSet": []}, "completionItem": {
      "snippetSupport": true, "labelDetailsSupport": true, "documentationFormat": ["markdown"]}},
    "signatureHelp": {"signatureInformation": {
      "documentationFormat": ["markdown"], "parameterInformation": {"labelOffsetSupport": true}}},
    "publishDiagnostics": {"relatedInformation": true},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
    "codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true}}})";

Client::~Client()
{
    try {
        process_.closeInput();
        CHECK(process_.wait() <= 1);
        INFO(process_.errors());
        CHECK(process_.errors().empty());
    } catch (const std::exception& error) {
        FAIL_CHECK(error.what());
    }
}

auto Client::initialize(std::string_view capabilities, std::string_view options) -> Json
{
    const Json result = request("initialize", {{"processId", nullptr},
                                               {"rootUri", lsp::uriOf(folder_.path())},
                                               {"capabilities", Json::parse(capabilities)},
                                               {"initializationOptions", Json::parse(options)}});
    notify("initialized", Json::object());
    return result.at("capabilities");
}

auto Client::uri(const std::string& name) const -> std::string
{
    return name.find(':') != std::string::npos ? name : lsp::uriOf(folder_.path() / name);
}

void Client::send(const Json& message)
{
    if (message.contains("id") && message.contains("method")) {
        asked_[message["id"].dump()] = message["method"];
    }
    process_.write(lsp::framed(message.dump()));
}

void Client::notify(const std::string& method, const Json& params)
{
    send({{"jsonrpc", "2.0"}, {"method", method}, {"params", params}});
}

auto Client::startRequest(const std::string& method, const Json& params) -> int
{
    send({{"jsonrpc", "2.0"}, {"id", ++lastId_}, {"method", method}, {"params", params}});
    return lastId_;
}

void Client::receive()
{
    std::optional<lsp::MessageFramer::Frame> frame;
    while (!(frame = framer_.next())) {
        const std::string bytes = process_.read();
        if (bytes.empty()) {
            FAIL("the server has ended: " << process_.errors());
        }
        framer_.feed(bytes);
    }
    const Json& message = inbox_.emplace_back(Json::parse(frame->value()));
    check(message);
    if (message.contains("id") && message.contains("method")) {
        send({{"jsonrpc", "2.0"}, {"id", message["id"]}, {"result", answers_[message["method"]]}});
    }
}

void Client::check(const Json& message)
{
    std::string method = message.value("method", "");
    if (method.empty() && !message.at("id").is_null()) {
        const auto request = asked_.extract(message["id"].dump());
        if (!request) {
            FAIL("a reply to no open request: " << message.dump());
        }
        method = request.mapped();
    }
    if (method == "textDocument/publishDiagnostics" && message["params"].contains("version")) {
        const int version = message["params"]["version"];
        if (std::exchange(publishedVersions_[message["params"]["uri"]], version) > version) {
            FAIL("diagnostics of an old version: " << message.dump());
        }
    }
    if (const MetaModel* model = MetaModel::published()) {
        if (const std::string fault = model->faultIn(message, method); !fault.empty()) {
            FAIL(fault);
        }
    }
}

void Client::dropBacklog()
{
    std::erase_if(inbox_, [](const Json& message) { return message.contains("method"); });
}

template <class Predicate>
auto Client::take(const Predicate& wanted) -> Json
{
    while (std::ranges::none_of(inbox_, wanted)) {
        receive();
    }
    const auto found = std::ranges::find_if(inbox_, wanted);
    Json message = *found;
    inbox_.erase(found);
    return message;
}

auto Client::response(const Json& id) -> Json
{
    return take([&](const Json& message) { return !message.contains("method") && message.at("id") == id; });
}

auto Client::request(const std::string& method, const Json& params) -> Json
{
    const Json message = response(startRequest(method, params));
    INFO(message.dump());
    REQUIRE(message.contains("result"));
    return message["result"];
}

auto Client::next(const std::string& method) -> Json
{
    return take([&](const Json& message) { return message.value("method", "") == method; }).value("params", Json());
}

auto Client::backlog(const std::string& method) const -> std::size_t
{
    return static_cast<std::size_t>(
        std::ranges::count_if(inbox_, [&](const Json& message) { return message.value("method", "") == method; }));
}

auto Client::positionIn(const std::string& name, const Marked& text) const -> Json
{
    const LineColumn place = LineIndex(text.text).lineColumn(text.cursor);
    return {{"textDocument", {{"uri", uri(name)}}},
            {"position", {{"line", place.line - 1}, {"character", place.column - 1}}}};
}

auto Client::open(const std::string& name, std::string_view markedText, std::string language) -> Json
{
    const Marked text(markedText);
    const std::string ending = name.substr(name.rfind('.') + 1);
    if (language.empty()) {
        language =
            ending == "json" || ending == "computo" || ending == "molang" || ending == "ascent" ? ending : "simfil";
    }
    notify("textDocument/didOpen",
           {{"textDocument",
             {{"uri", uri(name)}, {"languageId", language}, {"version", ++lastVersion_}, {"text", text.text}}}});
    return positionIn(name, text);
}

auto Client::replace(const std::string& name, std::string_view markedText) -> Json
{
    const Marked text(markedText);
    notify("textDocument/didChange", {{"textDocument", {{"uri", uri(name)}, {"version", ++lastVersion_}}},
                                      {"contentChanges", Json::array({{{"text", text.text}}})}});
    return positionIn(name, text);
}

void Client::edit(const std::string& name, const std::array<int, 4>& range, const std::string& text)
{
    notify("textDocument/didChange", {{"textDocument", {{"uri", uri(name)}, {"version", ++lastVersion_}}},
                                      {"contentChanges", Json::array({{{"range", rangeOf(range)}, {"text", text}}})}});
}

void Client::close(const std::string& name)
{
    notify("textDocument/didClose", {{"textDocument", {{"uri", uri(name)}}}});
}

auto Client::awaitDiagnostics(const Strings& codes) -> Json
{
    Json diagnostics = nextDiagnostics();
    while (pluck(diagnostics, "code") != codes) {
        UNSCOPED_INFO("skipped " << diagnostics.dump());
        diagnostics = nextDiagnostics();
    }
    return diagnostics;
}

auto Client::hoverText(const Json& position) -> std::string
{
    return request("textDocument/hover", position).at("contents").at("value");
}

auto Client::quit() -> int
{
    CHECK(request("shutdown", nullptr).is_null());
    notify("exit", nullptr);
    return process_.wait();
}

} // namespace assay::test
