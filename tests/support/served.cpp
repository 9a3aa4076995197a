#include "tests/support/served.h"

#include "tests/support/all-requests.h"

namespace assay::test {

auto allAnswersAt(Client& client, const Json& at) -> std::map<std::string, Json>
{
    std::map<std::string, Json> answers;
    for (const auto& [method, params] : allRequestsAt(at)) {
        answers[params.contains("command") ? params["arguments"][0]["view"].get<std::string>()
                                           : method.substr(method.find('/') + 1)] = client.request(method, params);
    }
    return answers;
}

void checkRefusedByName(const std::string& fileName, const std::string& script, const std::string& limit)
{
    INFO(script.substr(0, 300));
    Client client({.megabytes = 2048});
    // The clock must not get ahead of another limit on a slow machine.
    const std::string seconds = limit == "time limit" ? "0.4" : "30";
    client.initialize("{}", R"({"evaluation": {"memoryMegabytes": 1, "timeoutSeconds": )" + seconds + "}}");
    Json at = client.open(fileName, script);
    CHECK_THAT(client.awaitDiagnostics({limit == "limit of 1,000" ? "too-deep" : "cut-short"}).dump(), contains(limit));
    at["position"]["character"] = 2;
    std::vector<int> ids;
    for (const auto& [method, params] : allRequestsAt(at)) {
        ids.push_back(client.startRequest(method, params));
    }
    for (const int id : ids) {
        const Json response = client.response(id);
        CHECK((response.contains("result") || response["error"]["code"] == -32803));
    }
    const Finished finished =
        runAssay({"eval", client.folder().write(fileName, script), "--timeout", seconds, "--memory", "1"}, "", {},
                 {.megabytes = 512});
    CHECK(finished.status == 1);
    CHECK_THAT(finished.errors, contains(limit));
}

} // namespace assay::test
