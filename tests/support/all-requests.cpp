#include "tests/support/all-requests.h"

namespace assay::test {

auto allRequestsAt(const Json& at) -> std::vector<LspRequest>
{
    const Json& position = at.at("position");
    Json params = at;
    params["positions"] = Json::array({position});
    params["range"] = {{"start", {{"line", 0}, {"character", 0}}}, {"end", position}};
    params["context"] = {{"diagnostics", Json::array()}};
    std::vector<LspRequest> requests;
    for (const std::string name :
         {"completion", "hover", "signatureHelp", "codeAction", "formatting", "inlayHint", "codeLens", "definition",
          "references", "prepareRename", "documentLink", "documentColor", "documentSymbol", "foldingRange",
          "selectionRange", "semanticTokens/full", "semanticTokens/range"}) {
        requests.push_back({"textDocument/" + name, params});
    }
    const auto addCommand = [&](const char* name, const char* view) {
        const Json argument{
            {"uri", at.at("textDocument").at("uri")}, {"position", position}, {"view", view}, {"limit", 20}};
        requests.push_back({"workspace/executeCommand", {{"command", name}, {"arguments", Json::array({argument})}}});
    };
    addCommand("assay.evaluate", "");
    addCommand("assay.samples", "");
    for (const char* view : {"tree", "table", "map", "lines", "location", "drawing", "plot"}) {
        addCommand("assay.inspect", view);
    }
    return requests;
}

} // namespace assay::test
