#pragma once

#include "engine/ascent/data/types.h"
#include "engine/ascent/rules/findings.h"
#include "engine/text/function-ref.h"

namespace assay::ascent {

/// A type that may not be wholly known yet.
using Guess = std::size_t;

/// Unification, for the types of one rule.
class Inference {
public:
    /// What an open type may turn out to be. If nothing asks, it is `()`, `i32` or `f64`.
    enum class Open { Anything, Integer, Float };

    Inference(TypeTable& types, Findings& findings) : types_(types), findings_(findings) {}

    auto known(TypeId type) -> Guess;
    auto open(Open range) -> Guess;
    auto compound(TypeInfo::Kind kind, std::vector<Guess> parts, std::uint32_t tag = 0) -> Guess;

    /// With `arguments` for its parameters, and what it leaves open as open.
    auto stated(TypeId type, std::span<const Guess> arguments = {}) -> Guess;

    /// False if they cannot be the same. The unknown type fits all.
    auto unify(Guess left, Guess right) -> bool { return unifyAt(left, right, 0); }

    /// An open number counts as signed or float. Nothing if it may still be anything.
    [[nodiscard]] auto kindOf(Guess guess) -> std::optional<TypeInfo::Kind>;
    [[nodiscard]] auto partsOf(Guess guess) -> std::vector<Guess>;

    [[nodiscard]] auto tagOf(Guess guess) -> std::uint32_t { return entries_[find(guess)].tag; }
    [[nodiscard]] auto isOpen(Guess guess) -> bool { return entries_[find(guess)].open.has_value(); }

    /// Whether it or some part of it is of a kind that passes.
    [[nodiscard]] auto hasPart(Guess guess, FunctionRef<bool(TypeInfo::Kind)> test, std::size_t depth = 0) -> bool;

    /// Settles what is still open.
    auto resolve(Guess guess) -> TypeId { return resolveAt(guess, 0); }

    /// For a message: "`Option<i32>`", "an integer".
    [[nodiscard]] auto describe(Guess guess) -> std::string;

private:
    struct Entry {
        /// Itself, unless it was unified with another.
        Guess sameAs = 0;
        std::optional<Open> open;
        std::optional<TypeId> known;
        TypeInfo::Kind kind = TypeInfo::Kind::Unknown;
        std::uint32_t tag = 0;
        std::vector<Guess> parts;
    };

    auto add(Entry entry) -> Guess;
    auto find(Guess guess) -> Guess;
    auto unifyAt(Guess left, Guess right, std::size_t depth) -> bool;
    auto close(Guess opened, Guess other) -> bool;
    auto occursIn(Guess opened, Guess other, std::size_t depth) -> bool;
    auto resolveAt(Guess guess, std::size_t depth) -> TypeId;
    auto nameAt(Guess guess, std::size_t depth) -> std::string;
    void descend(std::size_t depth);

    TypeTable& types_;
    Findings& findings_;
    std::vector<Entry> entries_;
};

} // namespace assay::ascent
