#pragma once

#include "lsp/transport/framing.h"
#include "tests/support/catch.h"
#include "tests/support/marked.h"
#include "tests/support/meta-model.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <deque>

namespace assay::test {

/// An editor, as far as the tests need one: it talks to the real binary, in a folder of its own.
/// Documents are named relative to that folder, or by a URI. It checks all that it gets: against the protocol's
/// model if that is at hand, that no request is answered twice, and that versions of diagnostics never go back.
class Client {
public:
    /// Starts the server without initializing it.
    explicit Client(ProcessLimits limits = {}, const Strings& arguments = {"lsp", "--stdio"})
        : process_(arguments, {}, limits)
    {
    }
    Client(const Client&) = delete;
    auto operator=(const Client&) -> Client& = delete;

    /// Lets the server exit, and fails the test if it crashes or has complained, as a sanitizer does.
    ~Client();

    /// All that the server looks at.
    static const std::string_view allCapabilities;

    /// `capabilities` and `options` are JSON text. Returns the server's capabilities.
    auto initialize(std::string_view capabilities = "{}", std::string_view options = "{}") -> Json;

    [[nodiscard]] auto folder() -> TempFolder& { return folder_; }
    [[nodiscard]] auto process() -> Process& { return process_; }
    [[nodiscard]] auto uri(const std::string& name) const -> std::string;

    void send(const Json& message);
    void notify(const std::string& method, const Json& params);

    /// Returns the id.
    auto startRequest(const std::string& method, const Json& params) -> int;

    /// The whole response.
    auto response(const Json& id) -> Json;

    /// The result, which must be no error.
    auto request(const std::string& method, const Json& params) -> Json;

    /// The parameters of the next notification or request of this kind. Requests are answered as they arrive.
    auto next(const std::string& method) -> Json;

    /// How many messages of this kind have arrived and were not taken.
    [[nodiscard]] auto backlog(const std::string& method) const -> std::size_t;

    /// Forgets the notifications and requests that have arrived.
    void dropBacklog();

    /// What the client answers requests of this kind with; null by default.
    void answerWith(const std::string& method, const Json& result) { answers_[method] = result; }

    /// Each returns the parameters of a request at the `‸` of the text, which is ASCII up to there.
    auto open(const std::string& name, std::string_view markedText, std::string language = "") -> Json;
    auto replace(const std::string& name, std::string_view markedText) -> Json;

    /// `range` is start line, start character, end line, end character.
    void edit(const std::string& name, const std::array<int, 4>& range, const std::string& text);
    void close(const std::string& name);

    auto nextDiagnostics() -> Json { return next("textDocument/publishDiagnostics")["diagnostics"]; }

    /// Skips diagnostics until they have exactly these codes.
    auto awaitDiagnostics(const Strings& codes) -> Json;

    auto hoverText(const Json& position) -> std::string;

    /// `shutdown` and `exit`. Returns the exit status.
    auto quit() -> int;

    [[nodiscard]] auto unansweredCount() const -> std::size_t { return asked_.size(); }

private:
    template <class Predicate>
    auto take(const Predicate& wanted) -> Json;
    void receive();
    void check(const Json& message);
    [[nodiscard]] auto positionIn(const std::string& name, const Marked& text) const -> Json;

    TempFolder folder_;
    Process process_;
    lsp::MessageFramer framer_;
    std::deque<Json> inbox_;
    std::map<std::string, Json> answers_;
    /// The methods of unanswered requests, by the JSON text of their id.
    std::map<std::string, std::string> asked_;
    std::map<std::string, int> publishedVersions_;
    int lastId_ = 0;
    int lastVersion_ = 0;
};

/// One member of each object of an array.
auto pluck(const Json& objects, const std::string& key) -> Strings;

auto rangeOf(const std::array<int, 4>& range) -> Json;

} // namespace assay::test
