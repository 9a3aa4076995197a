#pragma once

#include "engine/language/embedding.h"
#include "engine/language/script-program.h"
#include "engine/molang/library/math.h"
#include "engine/molang/syntax/tree.h"

namespace assay::molang {

/// A parsed and checked script. It is immutable, and shared by threads.
struct Script {
    SyntaxTree tree;
    ScriptDirectives directives;
    /// Errors that keep it from running, with those of syntax, and warnings that hold on any data.
    std::vector<Diagnostic> problems;
    /// For each node that calls one, with the right number of arguments. Else null.
    std::vector<const MathFunction*> functions;
    /// Set in a host's file.
    std::shared_ptr<const Embedding> embedding;

    [[nodiscard]] auto canRun() const -> bool { return !hasErrors(problems) && !hasErrors(directives.diagnostics); }
};

using ScriptPtr = std::shared_ptr<const Script>;

[[nodiscard]] auto compile(Source source) -> ScriptPtr;

} // namespace assay::molang
