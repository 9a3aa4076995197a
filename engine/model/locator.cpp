#include "engine/model/locator.h"

#include "engine/model/json-locator.h"
#include "engine/model/overlay.h"
#include "engine/model/readers.h"

namespace assay {

auto memberIndexOf(const Pool& pool, const Value& value) -> std::optional<std::uint32_t>
{
    const std::span<const Handle> members = pool.members();
    const Handle* slot = value.slot();
    const std::less<> isBefore;
    if (slot == nullptr || isBefore(slot, members.data()) || !isBefore(slot, members.data() + members.size())) {
        return std::nullopt;
    }
    return static_cast<std::uint32_t>(slot - members.data());
}

auto locateInSample(std::string_view text, const Sample& sample, std::span<const Value> values)
    -> std::vector<std::optional<Span>>
{
    const Pool& pool = *sample.pool();
    if (sample.format() == SampleFormat::Json) {
        return locateInJson(text, pool, values);
    }
    NodePlaces places;
    const bool isUnchanged =
        readText(text, {.format = sample.format()}, &places) && places.members.size() == pool.members().size() &&
        places.arrays.size() == pool.arrays().size() && places.objects.size() == pool.objects().size();
    std::vector<std::optional<Span>> spans(values.size());
    for (std::size_t index = 0; isUnchanged && index < values.size(); ++index) {
        const Value& value = withoutOverlay(values[index]);
        if (value.pool() == &pool) {
            spans[index] = (value.is(Type::Array) ? places.arrays : places.objects)[value.poolIndex()];
        } else if (const std::optional<std::uint32_t> member = memberIndexOf(pool, value)) {
            spans[index] = places.members[*member];
        }
    }
    return spans;
}

} // namespace assay
