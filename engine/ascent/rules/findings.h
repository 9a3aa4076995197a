#pragma once

#include "engine/ascent/syntax/tree.h"

namespace assay::ascent {

/// Ends the analysis of a program.
struct TooComplex {
    Diagnostic diagnostic;
};

/// Gathers the errors of the stages, and bounds their work, which disjunctions and types can make exponential.
class Findings {
public:
    explicit Findings(const SyntaxTree& tree);

    /// What follows is about this item. Nothing is reported in one that has a syntax error.
    void enter(NodeId item);

    /// Each copy of a rule finds the same errors, which are kept once.
    void report(Diagnostic error);

    /// For a consequence of an error elsewhere.
    void markUnsound() { isItemSound_ = false; }
    [[nodiscard]] auto isItemSound() const -> bool { return isItemSound_; }

    /// Whether an error would be kept, and so is worth a search for what was meant.
    [[nodiscard]] auto wantsErrors() const -> bool;

    /// Each throws `TooComplex`: the first past the limit for the whole program.
    void spend(std::size_t steps = 1);
    [[noreturn]] void refuse(std::string message) const;

    [[nodiscard]] auto take() && -> std::vector<Diagnostic> { return std::move(errors_); }

private:
    const SyntaxTree& tree_;
    std::vector<Diagnostic> errors_;
    NodeId item_ = noNode;
    bool isMuted_ = false;
    bool isItemSound_ = true;
    std::size_t stepsLeft_;
};

} // namespace assay::ascent
