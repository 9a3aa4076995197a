#pragma once

#include "engine/ascent/rules/rule.h"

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

    /// Makes the item opaque, as there is Rust in it that has no meaning here. The first reason is kept.
    void doubt(Span place, std::string reason);
    void doubtRust(Span place);

    /// Says that the doubt arose within a function or a constant that is used there.
    void attribute(Span use, std::string_view name);
    [[nodiscard]] auto opacity() const -> const std::optional<Opacity>& { return opacity_; }

    /// An error of types. It counts only if all else in the item is understood, which `leave` decides. Among Rust
    /// code it must also be sure, whatever traits and conversions are at work; else it is a doubt.
    void reportMismatch(Diagnostic error, bool isSure);
    void leave();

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
    /// Whether it lies in a function or a constant, which are Rust's to judge.
    [[nodiscard]] auto isInRust(Offset offset) const -> bool;

    const SyntaxTree& tree_;
    std::vector<Span> rustSpans_;
    std::vector<Diagnostic> errors_;
    std::vector<Diagnostic> mismatches_;
    std::optional<Opacity> opacity_;
    NodeId item_ = noNode;
    bool isMuted_ = false;
    bool isItemSound_ = true;
    std::size_t stepsLeft_;
};

} // namespace assay::ascent
