#include "engine/simfil/eval/field-finder.h"

#include <utility>

namespace assay::simfil {

void FieldFinder::stepInto(const Pool& pool, StringId key, std::span<const Handle*> nodes)
{
    static constexpr Handle null;
    if (std::exchange(poolSerial_, pool.serial()) != pool.serial()) {
        known_.fill({});
    }
    const Pool::Object* objects = pool.objects().data();
    const Handle* members = pool.members().data();
    for (const Handle*& node : nodes) {
        if (!node->isIn(Handle::Column::Object)) {
            node = &null;
            continue;
        }
        const Pool::Object& object = objects[node->index()];
        Known& known = known_[(object.firstKey + static_cast<std::uint32_t>(key) * 97) % known_.size()];
        if (known.firstKey != object.firstKey || known.size != object.members.size || known.key != key) [[unlikely]] {
            known = {object.firstKey, object.members.size, key, pool.positionOf(object, key)};
        }
        const std::array<const Handle*, 2> choices{&null, members + object.members.first + known.position};
        node = choices[known.position < known.size ? 1 : 0];
        __builtin_prefetch(node);
    }
}

} // namespace assay::simfil
