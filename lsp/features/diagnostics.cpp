#include "lsp/features/diagnostics.h"

#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

/// Small samples load within this, so their documents never show a state without data.
constexpr Seconds loadPatience(0.25);

constexpr Seconds betweenProjectScans(2);

/// The requests that come with a keystroke get the cores first.
constexpr std::chrono::milliseconds fullRunDelay(30);

/// Editors slow down on more, and nobody reads them.
constexpr std::size_t maxPublished = 1000;

auto positionOf(const ReadError& error, PositionEncoding encoding) -> Position
{
    const std::array<std::size_t, 3> unitsBefore{error.bytesBefore, error.utf16UnitsBefore, error.place->column - 1};
    return {static_cast<std::uint32_t>(error.place->line - 1),
            static_cast<std::uint32_t>(unitsBefore.at(static_cast<std::size_t>(encoding)))};
}

/// A document that is no file here may be right about a sample that lies beside it somewhere else.
auto isOutOfReach(const Snapshot& snapshot, const BoundSamples::Use& use) -> bool
{
    std::error_code ignored;
    return !namesLocalFile(snapshot.fields().uri) && !use.isFallback && !use.state.error->place &&
           std::filesystem::path(use.reference.path).is_relative() && !std::filesystem::exists(use.path, ignored);
}

auto sampleDiagnostics(const Snapshot& snapshot, const BoundSamples& samples) -> std::vector<PublishedDiagnostic>
{
    const ClientCapabilities& client = snapshot.fields().client;
    std::vector<PublishedDiagnostic> published;
    published.reserve(samples.schemaProblems.size());
    for (const Diagnostic& problem : samples.schemaProblems) {
        published.push_back(toProtocol(problem, snapshot.positions()));
    }
    for (const BoundSamples::Use& use : samples.uses) {
        if (use.isSchema) {
            continue;
        }
        const auto publish = [&](const Diagnostic& diagnostic, const ReadError& detail) {
            published.push_back(toProtocol(diagnostic, snapshot.positions()));
            if (detail.place && client.relatedInformation) {
                const Position place = positionOf(detail, encodingOf(client));
                published.back().relatedInformation.push_back({{uriOf(use.path), {place, place}}, detail.message});
            }
        };
        const auto& [sample, error, loading, generation] = use.state;
        if (error && isOutOfReach(snapshot, use)) {
            publish({codes::unplacedSample, use.reference.span,
                     "this document is no file on this machine, so there is no folder to find its sample in"},
                    {});
        } else if (error) {
            publish(*sampleProblem(use.reference, sample, error), *error);
        } else if (sample) {
            for (const ReadWarning& warning : sample->warnings()) {
                if (snapshot.program().isAffectedBy(warning)) {
                    publish(sampleWarning(use.reference, warning), warning.detail);
                }
            }
        }
    }
    return published;
}

} // namespace

auto toProtocol(const Diagnostic& diagnostic, const PositionMap& positions) -> PublishedDiagnostic
{
    return {.range = positions.rangeOf(diagnostic.span),
            .severity = static_cast<int>(diagnostic.code.severity) + 1,
            .code = std::string(diagnostic.code.name),
            .message = diagnostic.message};
}

DiagnosticsPublisher::DiagnosticsPublisher(EventLoop& loop, Router& router, SampleStore& store,
                                           std::function<void()> onDataChanged)
    : loop_(loop), router_(router), store_(store), onDataChanged_(std::move(onDataChanged))
{
}

void DiagnosticsPublisher::whileCurrent(const PassPtr& pass, std::function<void()> task)
{
    loop_.post([pass, task = std::move(task)] {
        if (!pass->stop.stop_requested()) {
            task();
        }
    });
}

void DiagnosticsPublisher::update(const SnapshotPtr& snapshot)
{
    const auto pass =
        std::make_shared<Pass>(Pass{.snapshot = snapshot, .owesClearing = snapshot->fields().host != nullptr});
    if (const PassPtr previous = std::exchange(passes_[snapshot->fields().path], pass)) {
        previous->stop.request_stop();
        pass->owesClearing = previous->owesClearing;
    }
    loop_.runOn(Lane::Interactive, [this, pass] {
        if (pass->stop.stop_requested()) {
            return;
        }
        const BoundSamples samples = bindSamples(*pass->snapshot, store_, loadPatience, pass->stop.get_token());
        if (!pass->snapshot->isOurs()) {
            return whileCurrent(pass, [this, pass] { clear(*pass); });
        }
        whileCurrent(pass, [pass, generations = samples.generations()] { pass->generations = generations; });
        run(pass, samples, Effort::Quick);
    });
}

void DiagnosticsPublisher::run(const PassPtr& pass, const BoundSamples& samples, Effort effort)
{
    const Snapshot& snapshot = *pass->snapshot;
    const Diagnosis diagnosis = snapshot.program().diagnose(samples.inputs, effort);
    std::vector<PublishedDiagnostic> published = sampleDiagnostics(snapshot, samples);
    for (const Diagnostic& diagnostic :
         std::span(diagnosis.diagnostics).first(std::min(diagnosis.diagnostics.size(), maxPublished))) {
        published.push_back(toProtocol(diagnostic, snapshot.positions()));
        for (const Related& related : diagnostic.related) {
            if (snapshot.fields().client.relatedInformation) {
                const Location place{snapshot.fields().uri, snapshot.positions().rangeOf(related.span)};
                published.back().relatedInformation.push_back({place, related.message});
            }
        }
    }
    whileCurrent(pass, [this, pass, published = std::move(published)] {
        if (std::exchange(pass->published, published) != published) {
            const Snapshot::Fields& fields = pass->snapshot->fields();
            pass->owesClearing = true;
            router_.notify("textDocument/publishDiagnostics",
                           PublishDiagnosticsParams{fields.uri, fields.version, published});
        }
    });
    if (effort == Effort::Quick && !diagnosis.complete) {
        whileCurrent(pass, [this, pass, samples] { runFullSoon(pass, samples); });
    }
}

void DiagnosticsPublisher::runFullSoon(const PassPtr& pass, const BoundSamples& samples)
{
    loop_.after(fullRunDelay, [this, pass, samples] {
        if (!pass->stop.stop_requested()) {
            loop_.runOn(Lane::Background, [this, pass, samples] { run(pass, samples, Effort::Full); });
        }
    });
}

void DiagnosticsPublisher::remove(const Snapshot& snapshot)
{
    if (const auto entry = passes_.extract(snapshot.fields().path)) {
        entry.mapped()->stop.request_stop();
        clear(*entry.mapped());
    }
}

void DiagnosticsPublisher::clear(Pass& pass)
{
    if (std::exchange(pass.owesClearing, false)) {
        router_.notify("textDocument/publishDiagnostics", PublishDiagnosticsParams{.uri = pass.snapshot->fields().uri});
    }
}

void DiagnosticsPublisher::checkSamples()
{
    for (const auto& entry : passes_) {
        const PassPtr& pass = entry.second;
        if (!pass->generations || std::exchange(pass->checkingSamples, true)) {
            continue;
        }
        loop_.runOn(Lane::Interactive, [this, pass] {
            rescanProject(*pass->snapshot, betweenProjectScans);
            const BoundSamples samples = bindSamples(*pass->snapshot, store_, loadPatience, pass->stop.get_token());
            whileCurrent(pass, [this, pass, generations = samples.generations(), loading = samples.loading()] {
                pass->checkingSamples = false;
                if (!loading && generations != pass->generations) {
                    update(pass->snapshot);
                    onDataChanged_();
                }
            });
        });
    }
}

void DiagnosticsPublisher::cancelAll()
{
    for (const auto& [path, pass] : passes_) {
        pass->stop.request_stop();
    }
    passes_.clear();
}

} // namespace assay::lsp
