#pragma once

#include "engine/bedrock/file/pack-file.h"
#include "engine/bedrock/project/neighbours.h"

// The answers that need more than one script.
namespace assay::bedrock::editor {

[[nodiscard]] auto diagnose(const PackFilePtr& file, const Inputs& inputs, Effort effort) -> Diagnosis;
[[nodiscard]] auto complete(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> Completions;
[[nodiscard]] auto hover(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto occurrences(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> std::vector<Occurrence>;
[[nodiscard]] auto renaming(const PackFilePtr& file, Offset cursor, std::string_view newName, const Inputs& inputs)
    -> tl::expected<Renaming, std::string>;

/// Gives each script its sample and its entity.
[[nodiscard]] auto bind(const PackFilePtr& file, const Inputs& inputs, Effort effort) -> HostFile::Binder;

/// The name that the cursor touches, and the unit that it is in. Both are null if there is none.
[[nodiscard]] auto nameAt(const Summary& summary, Offset cursor) -> std::pair<const Unit*, const Name*>;

/// As its file spells it.
[[nodiscard]] inline auto spellingOf(const Declaration& declaration) -> std::string_view
{
    return declaration.name->span.in(*declaration.unit.summary->text);
}

} // namespace assay::bedrock::editor
