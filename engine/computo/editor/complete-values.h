#pragma once

#include "engine/computo/editor/guess.h"
#include "engine/language/ranked-completions.h"

namespace assay::computo::editor {

enum class Quotes { Present, Needed };

/// If the cursor is on a string or in a gap that is an operand of `==` or `!=`: the other operand.
[[nodiscard]] auto comparedAt(const Script& script, Offset cursor) -> std::optional<ExpressionId>;

/// The strings that `subject` holds, commonest first, and then those that the schema lists.
void offerTexts(const Guess& subject, Quotes quotes, RankedCompletions& list);

} // namespace assay::computo::editor
