#include "lsp/features/features.h"

namespace assay::lsp {

/// The editor's tab settings are ignored, so that it and `assay fmt` agree.
auto formatting(const DocumentParams& /*params*/, Request& request) -> std::vector<TextEdit>
{
    if (request.snapshot().fields().isLanguageGuessed) {
        return {}; // A shell script would parse in part, and be rewritten.
    }
    // Editors keep the cursor in place better with small edits, but hang on very many.
    constexpr std::size_t mostEdits = 10'000;
    const std::string& text = request.program().text();
    std::vector<Edit> edits = request.program().formatting();
    if (edits.size() > mostEdits) {
        edits = {{{0, text.size()}, applyEdits(text, edits)}};
    }
    return toProtocol(edits, request.positions());
}

} // namespace assay::lsp
