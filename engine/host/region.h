#pragma once

#include "engine/host/text-map.h"
#include "engine/language/embedding.h"

namespace assay {

/// How new text is written at the place of a region.
struct Spelling {
    /// Nothing if it cannot be. Null where any text stands for itself.
    std::optional<std::string> (*escaped)(std::string_view text) = nullptr;
    /// To put around the whole region first, if it can no longer do without.
    std::string_view quote;
};

/// A program within a file. Places are in its own text, unless they are said to be in the file.
struct Region {
    /// Null for the file of a host, as a whole.
    const Language* language = nullptr;
    std::shared_ptr<const std::string> text;
    TextMap map;
    /// In the file, with its quotes. A result is shown after this.
    Span extent;
    /// Is given the region's text as it would be after an edit. Null if no text needs care.
    Spelling (*spellingOf)(std::string_view newText) = nullptr;
    std::shared_ptr<const Embedding> embedding;
    /// Set by a host that had to parse it anyway.
    ProgramPtr program;
    /// It runs by itself, so it has a lens of its own.
    bool standsAlone = false;

    [[nodiscard]] auto isBlank() const -> bool;

    /// The edits of the file that change the region so. Nothing if there are none.
    [[nodiscard]] auto inFile(const std::vector<Edit>& edits) const -> std::optional<std::vector<Edit>>;

    /// Without the fixes that cannot be written there.
    [[nodiscard]] auto inFile(Diagnostic diagnostic) const -> Diagnostic;

    /// `cursor` is in the file.
    [[nodiscard]] auto inFile(Completions completions, Offset cursor) const -> Completions;
};

/// In source order, with those that touch each other as one. Of two at the same place, the earlier stays first.
[[nodiscard]] auto consolidated(std::vector<Edit> edits) -> std::vector<Edit>;

} // namespace assay
