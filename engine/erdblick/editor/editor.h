#pragma once

#include "engine/erdblick/match/matcher.h"

// The answers for all of a sheet that is not simfil.
namespace assay::erdblick::editor {

[[nodiscard]] auto diagnose(const Subject& subject, const Inputs& inputs, Effort effort) -> Diagnosis;
[[nodiscard]] auto complete(const Subject& subject, Offset cursor, const Inputs& inputs) -> Completions;
[[nodiscard]] auto hover(const Subject& subject, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto results(const Subject& subject, Span range, const Inputs& inputs) -> std::vector<ResultSummary>;
[[nodiscard]] auto evaluate(const Subject& subject, Span range, const Inputs& inputs) -> std::optional<Evaluation>;
[[nodiscard]] auto mentions(const Subject& subject) -> std::vector<Mention>;
[[nodiscard]] auto migration(const Subject& subject, const Inputs& inputs) -> Migration;

/// Why a matcher has no tile.
[[nodiscard]] auto lackOfTile(const Matcher& matcher) -> Diagnostic;

/// Whether its value is held against names in the tile.
[[nodiscard]] inline auto takesNames(const KeyInfo& key) -> bool
{
    return key.kind == Kind::Pattern || key.name == "geometry-name";
}

[[nodiscard]] auto describeKey(const KeyInfo& key) -> Markup;

} // namespace assay::erdblick::editor
