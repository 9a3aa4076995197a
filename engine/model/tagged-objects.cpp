#include "engine/model/tagged-objects.h"

#include "engine/model/value.h"
#include "engine/text/ascii.h"

namespace assay {
namespace {

void discardAll(PoolBuilder& builder, Handle container)
{
    for (const Handle member : builder.pool().membersOf(container)) {
        if (member.isContainer()) {
            discardAll(builder, member);
        }
    }
    builder.discard(container);
}

} // namespace

[[gnu::noinline]] void fillMultimap(PoolBuilder& builder, Handle object, std::span<const StringId> keys,
                                    std::span<const Handle> members)
{
    const Pool& pool = builder.pool();
    std::vector<StringId> repeatedKeys;
    std::vector<Handle> values;
    for (std::size_t position = 0; position < keys.size(); ++position) {
        if (members[position].isIn(Handle::Column::Array)) {
            std::ranges::copy(pool.membersOf(members[position]), std::back_inserter(values));
            builder.discard(members[position]);
        } else if (pool.strings()->text(keys[position]) != multimapTag) {
            values.push_back(members[position]);
        }
        repeatedKeys.resize(values.size(), keys[position]);
    }
    builder.makeMultimap(object);
    builder.setFields(object, repeatedKeys, values);
}

auto decodeBytes(PoolBuilder& builder, Handle object) -> std::optional<Handle>
{
    const Value hex = Value::stored(builder.pool(), object).get("hex").value_or(Value());
    std::string_view digits = hex.is(Type::String) ? hex.asText() : "missing";
    std::string content;
    for (; const auto byte = ascii::hexByte(digits); digits.remove_prefix(2)) {
        content += *byte;
    }
    if (!digits.empty()) {
        return std::nullopt;
    }
    discardAll(builder, object);
    return builder.bytes(content);
}

} // namespace assay
