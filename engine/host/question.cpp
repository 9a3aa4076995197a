#include "engine/host/question.h"

#include "engine/language/memo.h"
#include "engine/model/json-writer.h"
#include "engine/text/format.h"

#include <utility>

namespace assay {
namespace {

/// A language takes its memo for its own, and does not know what a host's constants hold.
auto memoOf(const Region& region, const std::vector<SamplePtr>& roots, Memo& ofFile) -> std::shared_ptr<Memo>
{
    std::string key = "region";
    for (const SamplePtr& sample : roots) {
        key += format(" #{}", sample->serial());
    }
    for (const auto& [name, value] : region.embedding->constants) {
        key += format(" {}={}", name, toJson(value));
    }
    for (const auto& [flag, values] : region.embedding->flags) {
        key += format(" --{}={}", flag, values.back());
    }
    const Memo::Result memo =
        ofFile.get(format("{}\n{}", key, *region.text), {}, [] { return std::make_shared<Memo>(); });
    return std::const_pointer_cast<Memo>(std::static_pointer_cast<const Memo>(memo));
}

} // namespace

Document::Question::Question(const Document& document, Inputs inputs, Effort effort)
    : document_(document), inputs_(std::move(inputs)), effort_(effort)
{
    if (!inputs_.memo && !document.isPlain()) {
        inputs_.memo = std::make_shared<Memo>(); // Its regions share much of their work.
    }
}

auto Document::Question::bind(const Part& part) -> Bound
{
    Bound bound{.inputs = inputs_};
    const auto position = static_cast<std::size_t>(&part - document_.parts_.data());
    if (position == 0) {
        return bound;
    }
    if (!binder_ && document_.file_.bind) {
        binder_ = document_.file_.bind(inputs_, effort_);
    }
    bound.data =
        binder_ ? binder_(position - 1) : RegionData{.roots = inputs_.samples.resolve(document_.sampleReferences())};
    bound.inputs.samples = {.fallback = bound.data.roots, .ignoreDirectives = true};
    bound.inputs.schemas = bound.data.schemas;
    bound.inputs.surroundings = bound.data.surroundings;
    // A memo's key could not tell whether the surroundings are the same.
    bound.inputs.memo = bound.data.surroundings ? nullptr : memoOf(part.region, bound.data.roots, *inputs_.memo);
    return bound;
}

auto Document::Question::diagnose(const Part& part) -> Diagnosis
{
    if (!document_.checksWithData()) {
        return part.program->diagnose(inputs_, effort_);
    }
    auto [inputs, data] = bind(part);
    Diagnosis found = part.program->diagnose(inputs, effort_);
    found.complete = found.complete && data.isComplete;
    if (found.diagnostics.empty() || (data.isHypothetical ? data.roots : data.widerRoots).empty()) {
        return found;
    }
    // For hypothetical roots, the second opinion is that of no data at all.
    inputs.samples = {.fallback = data.widerRoots};
    inputs.memo = memoOf(part.region, data.widerRoots, *inputs_.memo);
    const Diagnosis second = part.program->diagnose(inputs, effort_);
    found.complete = found.complete && second.complete;
    for (Diagnostic& first : std::exchange(found.diagnostics, {})) {
        const auto isSame = [&](const Diagnostic& other) {
            return other.code == first.code && other.span == first.span;
        };
        const bool isConfirmed = std::ranges::any_of(second.diagnostics, isSame);
        const bool isError = first.code.severity == Severity::Error;
        // A slip that has a fix is sure enough on any roots.
        if (!isConfirmed && data.isHypothetical && (isError || first.fixes.empty())) {
            first.code.severity = std::max(first.code.severity, Severity::Note);
        }
        if (isConfirmed || data.isHypothetical || isError) {
            found.diagnostics.push_back(std::move(first));
        }
    }
    return found;
}

auto withSources(const std::vector<SamplePtr>& samples) -> std::vector<SamplePtr>
{
    std::vector<SamplePtr> all;
    for (const SamplePtr& sample : samples) {
        if (const Selected* selected = sample->selected()) {
            std::ranges::copy_if(selected->sources, std::back_inserter(all),
                                 [&](const SamplePtr& source) { return std::ranges::count(all, source) == 0; });
        }
    }
    all.insert(all.end(), samples.begin(), samples.end());
    return all;
}

} // namespace assay
