#pragma once

#include "engine/text/diagnostic.h"
#include "engine/text/line-index.h"

namespace assay {

struct ReadError {
    /// With a place, a whole sentence. Without, it continues one about the file: "does not exist".
    std::string message;
    std::optional<LineColumn> place;
    /// What its line holds before the place, for editors that do not count characters.
    std::size_t bytesBefore = 0;
    std::size_t utf16UnitsBefore = 0;

    [[nodiscard]] static auto at(std::string_view text, Offset offset, std::string message) -> ReadError;

    /// "roads.json:3:7: expected `:` …" or "roads.json does not exist"
    [[nodiscard]] auto describe(std::string_view fileName) const -> std::string;
};

/// Something that was read, but perhaps not as it was meant. A reader gives only the first of each kind, but
/// names each line that it skips.
struct ReadWarning {
    Code code;
    ReadError detail;
};

using ReadWarnings = std::vector<ReadWarning>;

} // namespace assay
