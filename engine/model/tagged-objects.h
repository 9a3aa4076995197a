#pragma once

#include "engine/model/pool-builder.h"

// The objects by which JSON spells what it lacks.
namespace assay {

inline constexpr std::string_view bytesTag = "_bytes";
inline constexpr std::string_view multimapTag = "_multimap";

/// Fills the empty `object` from the fields that spell a multimap. Their arrays are discarded.
void fillMultimap(PoolBuilder& builder, Handle object, std::span<const StringId> keys, std::span<const Handle> members);

/// The bytes that `object` spells, which is discarded. Nothing if its `hex` is wrong.
[[nodiscard]] auto decodeBytes(PoolBuilder& builder, Handle object) -> std::optional<Handle>;

} // namespace assay
