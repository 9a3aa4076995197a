#include "lsp/commands.h"

#include "engine/text/display.h"
#include "lsp/features/evaluate.h"
#include "lsp/features/features.h"
#include "lsp/features/inspect.h"
#include "lsp/features/sample-choice.h"
#include "lsp/features/why.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

using MessageType = MessageParams::Type;

const std::string nothingToEvaluate = "there is nothing to evaluate here";

} // namespace

Commands::Commands(EventLoop& loop, Router& router, Workspace& workspace, Dispatcher& dispatcher,
                   std::function<void()> onSampleSelected)
    : loop_(loop), router_(router), workspace_(workspace), dispatcher_(dispatcher),
      onSampleSelected_(std::move(onSampleSelected))
{
    // The type of the result depends on the command.
    router_.request<ExecuteCommandParams, Null>(
        "workspace/executeCommand", [this](const ExecuteCommandParams& params, const Reply<Null>& reply) {
            const auto dispatch = [&](const auto& arguments) {
                if (const SnapshotPtr snapshot = workspace_.snapshot(arguments.uri)) {
                    execute(arguments, snapshot, reply.request());
                } else {
                    reply.fail(ErrorCode::InvalidParams, arguments.uri + " is not an open program");
                }
            };
            std::visit(dispatch, params.arguments);
        });
}

void Commands::tell(MessageType type, const std::string& message)
{
    router_.notify("window/showMessage", MessageParams{type, printable(message)});
}

void Commands::execute(const EvaluateArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    dispatcher_.run(Lane::Interactive, snapshot, open, [this, arguments, open](Request& request) {
        const std::shared_ptr<const Evaluation> evaluation = evaluationOf(arguments.range, request);
        if (!evaluation) {
            return open->fail(ErrorCode::RequestFailed, nothingToEvaluate);
        }
        EvaluateResult page = pageOf(*evaluation, arguments, request.positions());
        if (arguments.open) {
            page.file = showAsFile(*evaluation, request.snapshot());
        }
        Reply<EvaluateResult>{open}(page);
    });
}

auto Commands::showAsFile(const Evaluation& evaluation, const Snapshot& snapshot) -> std::optional<std::string>
{
    if (evaluation.error && evaluation.values.empty()) {
        tell(MessageType::Error, "No result: " + evaluation.error->message);
        return std::nullopt;
    }
    const auto path = resultFiles_.write(snapshot.fields().path, evaluation.values);
    if (!path) {
        tell(MessageType::Error, "No result: " + path.error());
        return std::nullopt;
    }
    if (evaluation.error) {
        tell(MessageType::Warning, "The result is partial: " + evaluation.error->message);
    }
    return show(*path, snapshot);
}

auto Commands::show(const std::filesystem::path& path, const Snapshot& snapshot) -> std::string
{
    const auto tellPath = [this, path] {
        tell(MessageType::Info, "The result is in " + path.string());
    };
    if (!snapshot.fields().client.showDocument) {
        tellPath();
        return uriOf(path);
    }
    loop_.post([this, tellPath, uri = uriOf(path)] {
        router_.call<ShowDocumentResult>("window/showDocument", ShowDocumentParams{uri},
                                         [tellPath](std::optional<ShowDocumentResult> answer) {
                                             if (!answer || !answer->success) {
                                                 tellPath();
                                             }
                                         });
    });
    return uriOf(path);
}

void Commands::execute(const WhyArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    dispatcher_.run(
        Lane::Interactive, snapshot, open, [this, arguments, reply = Reply<WhyResult>(open)](Request& request) {
            WhyResult result = why(arguments, request);
            if (arguments.open) {
                const auto path = resultFiles_.writeText(request.snapshot().fields().path, asMarkdown(result), ".md");
                if (!path) {
                    throw Refusal(path.error());
                }
                result.file = show(*path, request.snapshot());
            }
            reply(result);
        });
}

void Commands::execute(const InspectArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    dispatcher_.run(Lane::Interactive, snapshot, open,
                    [arguments, reply = Reply<InspectResult>(open)](Request& request) {
                        if (const auto evaluation = evaluationOf(arguments.range, request)) {
                            reply(inspect(*evaluation, arguments, request));
                        } else {
                            reply.fail(ErrorCode::RequestFailed, nothingToEvaluate);
                        }
                    });
}

void Commands::execute(const SamplesArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    dispatcher_.run(Lane::Interactive, snapshot, open,
                    [arguments, reply = Reply<std::vector<SampleStatus>>(open)](Request& request) {
                        reply(sampleStatus(arguments, request));
                    });
}

void Commands::execute(const SelectSampleArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    workspace_.selectSample(*snapshot, chosenPath(arguments.sample, *snapshot));
    onSampleSelected_();
    dispatcher_.run(Lane::Interactive, workspace_.snapshot(arguments.uri), open,
                    [arguments, reply = Reply<SelectSampleResult>(open)](Request& request) {
                        reply(redirection(arguments, request));
                    });
}

void Commands::execute(const ApplyFixArguments& arguments, const SnapshotPtr& snapshot, const Open& open)
{
    dispatcher_.run(Lane::Interactive, snapshot, open, [this, arguments, reply = Reply<Null>(open)](Request& request) {
        const std::vector<CodeAction> actions =
            codeActions({.uri = arguments.uri, .range = arguments.range, .wantsAll = false}, request);
        const auto chosen = std::ranges::find_if(actions, [&](const CodeAction& action) {
            return action.title == arguments.title &&
                   (!action.diagnostic || action.diagnostic->range == arguments.range);
        });
        if (chosen == actions.end() || arguments.version != request.snapshot().fields().version) {
            return reply.fail(ErrorCode::ContentModified, "this fix no longer applies");
        }
        loop_.post([this, reply, params = ApplyEditParams{chosen->title, chosen->edit}] {
            router_.call("workspace/applyEdit", params);
            reply({});
        });
    });
}

} // namespace assay::lsp
