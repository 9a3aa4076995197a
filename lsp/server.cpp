#include "lsp/server.h"

#include "engine/platform/platform.h"
#include "lsp/commands.h"
#include "lsp/dispatcher.h"
#include "lsp/features/diagnostics.h"
#include "lsp/features/features.h"
#include "lsp/features/progress.h"
#include "lsp/transport/framing.h"

#include <iostream>

namespace assay::lsp {
namespace {

/// Not every client watches files, so the server looks for itself.
constexpr std::chrono::milliseconds sampleCheckInterval(500);
constexpr std::chrono::milliseconds editorCheckInterval(1000);

/// Wires the parts together, and keeps documents and settings in step with the client.
class Server {
public:
    Server(const Hosts& hosts, EventLoop& loop) : hosts_(hosts), loop_(loop)
    {
        routeLifeCycle();
        routeWorkspace();
        routeFeatures();
    }

    auto run(std::optional<std::int64_t> clientProcess) -> int
    {
        endWith(clientProcess.value_or(0));
        watchSamples();
        loop_.run([this](std::string_view bytes) { receive(bytes); }, [this] { exit(); });
        return router_.wasShutDown() ? 0 : 1;
    }

private:
    void routeLifeCycle()
    {
        router_.request<InitializeParams, InitializeResult>(
            "initialize", [this](const InitializeParams& params, const Reply<InitializeResult>& reply) {
                workspace_.initialize(params);
                endWith(params.processId);
                reply({.positionEncoding = params.capabilities.positionEncoding,
                       .preparesRename = params.capabilities.preparesRename,
                       .completionTriggers = completionTriggers(),
                       .tokenTypes = {tokenTypes.begin(), tokenTypes.end()}});
            });
        router_.notification<NoParams>("initialized", [this](NoParams) { askForConfiguration(); });
        router_.notification<NoParams>("exit", [this](NoParams) { exit(); });
    }

    void routeWorkspace()
    {
        router_.notification<DidOpenParams>("textDocument/didOpen", [this](DidOpenParams params) {
            const std::string uri = params.uri;
            workspace_.open(std::move(params));
            documentChanged(uri);
        });
        router_.notification<DidChangeParams>("textDocument/didChange", [this](DidChangeParams params) {
            const std::string uri = params.uri;
            workspace_.change(std::move(params));
            documentChanged(uri);
        });
        router_.notification<DocumentParams>("textDocument/didClose", [this](const DocumentParams& params) {
            if (const SnapshotPtr snapshot = workspace_.snapshot(params.uri)) {
                dispatcher_.outdate(*snapshot);
                diagnostics_.remove(*snapshot);
            }
            workspace_.close(params.uri);
            diagnostics_.checkSamples();
        });
        router_.notification<NoParams>("workspace/didChangeWatchedFiles",
                                       [this](NoParams) { diagnostics_.checkSamples(); });
        router_.notification<WorkspaceFoldersParams>("workspace/didChangeWorkspaceFolders",
                                                     [this](const WorkspaceFoldersParams& params) {
                                                         workspace_.changeFolders(params);
                                                         everythingChanged();
                                                         askForConfiguration();
                                                     });
        router_.notification<ConfigurationParams>("workspace/didChangeConfiguration",
                                                  [this](const ConfigurationParams& params) {
                                                      configure(params);
                                                      askForConfiguration();
                                                  });
    }

    void routeFeatures()
    {
        dispatcher_.route("textDocument/completion", Lane::Interactive, completion);
        dispatcher_.route("textDocument/hover", Lane::Interactive, hover);
        dispatcher_.route("textDocument/signatureHelp", Lane::Interactive, signatureHelp);
        dispatcher_.route("textDocument/codeAction", Lane::Interactive, codeActions);
        dispatcher_.route("textDocument/formatting", Lane::Interactive, formatting);
        dispatcher_.route("textDocument/inlayHint", Lane::Background, inlayHints);
        dispatcher_.route("textDocument/codeLens", Lane::Background, codeLenses);
        dispatcher_.route("textDocument/definition", Lane::Interactive, definition);
        dispatcher_.route("textDocument/references", Lane::Interactive, references);
        dispatcher_.route("textDocument/prepareRename", Lane::Interactive, prepareRename);
        dispatcher_.route("textDocument/rename", Lane::Interactive, rename);
        dispatcher_.route("textDocument/documentLink", Lane::Interactive, documentLinks);
        dispatcher_.route("textDocument/documentColor", Lane::Interactive, documentColours);
        dispatcher_.route("textDocument/colorPresentation", Lane::Interactive, colourPresentations);
        dispatcher_.route("textDocument/documentSymbol", Lane::Interactive, documentSymbols);
        dispatcher_.route("textDocument/foldingRange", Lane::Interactive, foldingRanges);
        dispatcher_.route("textDocument/selectionRange", Lane::Interactive, selectionRanges);
        dispatcher_.route("textDocument/semanticTokens/full", Lane::Interactive, semanticTokens);
        dispatcher_.route("textDocument/semanticTokens/range", Lane::Interactive, semanticTokensInRange);
    }

    [[nodiscard]] auto completionTriggers() const -> std::vector<std::string>
    {
        std::vector<std::string> triggers;
        for (const HostPtr& host : hosts_.all()) {
            for (const char c : host->completionTriggers()) {
                if (std::ranges::find(triggers, std::string{c}) == triggers.end()) {
                    triggers.push_back({c});
                }
            }
        }
        return triggers;
    }

    void receive(std::string_view bytes)
    {
        framer_.feed(bytes);
        while (const auto frame = framer_.next()) {
            if (*frame) {
                router_.receive(**frame);
            } else {
                router_.reject(ErrorCode::InvalidRequest, frame->error());
            }
        }
    }

    void documentChanged(const std::string& uri)
    {
        const SnapshotPtr snapshot = workspace_.snapshot(uri);
        if (snapshot) {
            dispatcher_.outdate(*snapshot);
            diagnostics_.update(snapshot);
        }
        // It may be the sample of other documents. Those of its project hear of a change by the timer.
        if (!snapshot || (snapshot->fields().host == nullptr && !snapshot->fields().cache->wasRecognized())) {
            diagnostics_.checkSamples();
        }
    }

    void everythingChanged()
    {
        for (const SnapshotPtr& snapshot : workspace_.snapshots()) {
            diagnostics_.update(snapshot);
        }
        resultsChanged();
    }

    /// Results have changed although no text has, so the client would not ask again by itself.
    void resultsChanged()
    {
        if (workspace_.client().inlayHintRefresh) {
            router_.call("workspace/inlayHint/refresh", Null());
        }
        if (workspace_.client().codeLensRefresh) {
            router_.call("workspace/codeLens/refresh", Null());
        }
    }

    void configure(const ConfigurationParams& params)
    {
        if (workspace_.configure(params)) {
            everythingChanged();
        }
    }

    void askForConfiguration()
    {
        if (!workspace_.client().configurationRequests) {
            return;
        }
        const ConfigurationRequest request = workspace_.configurationRequest();
        const auto onAnswer = [this, request](const std::optional<ConfigurationResult>& answer) {
            if (answer && workspace_.configure(request, *answer)) {
                everythingChanged();
            }
        };
        router_.call<ConfigurationResult>("workspace/configuration", request, onAnswer);
    }

    void watchSamples()
    {
        diagnostics_.checkSamples();
        loop_.after(sampleCheckInterval, [this] { watchSamples(); });
    }

    void endWith(std::int64_t processId)
    {
        // From inside a container, the editor's process cannot be seen at all.
        if (platform::isProcessAlive(processId)) {
            watchEditor(processId);
        }
    }

    /// The input does not end with the editor if another of its children holds the pipe.
    void watchEditor(std::int64_t processId)
    {
        if (platform::isProcessAlive(processId)) {
            loop_.after(editorCheckInterval, [this, processId] { watchEditor(processId); });
        } else {
            exit();
        }
    }

    auto storeHost() -> SampleStore::Host
    {
        const auto beginProgress = [this](const std::filesystem::path& path, std::size_t bytes) {
            // Capabilities never change once a document could be opened, so a loader may read them.
            return workspace_.client().progress ? showLoadProgress(loop_, router_, path, bytes) : nullptr;
        };
        return {.runLoad = [this](std::function<void()> load) { loop_.runOn(Lane::Loading, std::move(load)); },
                .beginProgress = beginProgress,
                .onLoaded =
                    [this] {
                        loop_.post([this] { diagnostics_.checkSamples(); });
                    }};
    }

    void exit()
    {
        loop_.finish([this] {
            router_.cancelOpenRequests();
            diagnostics_.cancelAll();
            store_.cancelLoads();
        });
    }

    const Hosts& hosts_;
    EventLoop& loop_;
    MessageFramer framer_;
    Router router_{[&loop = loop_](const std::string& body) {
        loop.write(framed(body));
    }};
    SampleStore store_{storeHost()};
    Workspace workspace_{hosts_, store_};
    Dispatcher dispatcher_{loop_, router_, workspace_, store_};
    DiagnosticsPublisher diagnostics_{loop_, router_, store_, [this] {
                                          resultsChanged();
                                      }};
    Commands commands_{loop_, router_, workspace_, dispatcher_, [this] {
                           everythingChanged();
                       }};
};

} // namespace

auto serve(const Hosts& hosts, std::optional<std::int64_t> clientProcess) -> int
{
    const auto input = platform::duplicate(platform::standardInput);
    const auto output = platform::takeStandardOutput();
    if (!input || !output) {
        std::cerr << "assay: error: the server talks on standard input and output, and one of them is closed\n";
        return 2;
    }
    EventLoop loop(*input, *output);
    const int status = Server(hosts, loop).run(clientProcess);
    if (const std::error_code error = loop.writeError()) {
        std::cerr << "assay: error: the replies could not be written to standard output: " << error.message() << '\n';
        return 2;
    }
    return status;
}

} // namespace assay::lsp
