#include "engine/host/question.h"

#include "engine/language/memo.h"
#include "engine/model/json-writer.h"
#include "engine/text/format.h"

namespace assay {
namespace {

/// A language takes its memo for its own, and does not know what a host's constants hold.
auto memoOf(const Region& region, const RegionData& data, Memo& ofFile) -> std::shared_ptr<Memo>
{
    std::string key = "region";
    for (const SamplePtr& sample : data.roots) {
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
    bound.inputs.samples = {.fallback = bound.data.roots};
    bound.inputs.schemas = bound.data.schemas;
    bound.inputs.memo = memoOf(part.region, bound.data, *inputs_.memo);
    return bound;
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
