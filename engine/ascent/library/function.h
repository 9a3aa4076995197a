#pragma once

#include "engine/ascent/data/arithmetic.h"
#include "engine/ascent/library/call.h"

// The methods and functions of Rust's library that a program can use, in one table.
namespace assay::ascent {

/// Its types are written as in Rust, with `[A]` for all that can be iterated and `|A| B` for a closure. One letter is
/// a variable: `A` and `B` are any type, `T` the one after `::<`, and `admits` says what the others are.
struct Function {
    using Body = Outcome (*)(Call& call);

    /// Of a function, with its type before it, or `::`.
    std::string_view name;
    /// Empty for a function.
    std::string_view receiver;
    /// "other: A, count: usize"
    std::string_view parameters;
    /// Also `Collected` or `Converted`, which the context decides, or `Unsigned`, as wide as the receiver.
    std::string_view result;
    std::string_view help;
    /// Null if it gives its one operand, whatever that is.
    Body body = nullptr;
    /// If it cannot give every result that its types allow.
    bool (*canGive)(const TypeTable& types, TypeId receiver, TypeId result) = nullptr;
};

/// By name. Of those with one name, the first that fits a receiver is meant.
[[nodiscard]] auto functions() -> std::span<const Function>;
[[nodiscard]] auto functionsNamed(std::string_view name) -> std::span<const Function>;

/// A type in a signature. A closure has its parameters and then its result as parts.
struct Sketch {
    /// Also `[`, `(` or `|`.
    std::string_view name;
    std::vector<Sketch> parts;

    [[nodiscard]] auto isVariable() const -> bool
    {
        return name.size() == 1 && name.front() >= 'A' && name.front() <= 'Z';
    }
};

struct Signature {
    /// The receiver is the first.
    std::vector<Sketch> operands;
    std::vector<std::string> parameterNames;
    Sketch result;
};

[[nodiscard]] auto signatureOf(const Function& function) -> const Signature&;

/// Whether a variable of a signature can stand for a type of this kind.
[[nodiscard]] auto admits(char variable, TypeInfo::Kind kind) -> bool;

/// Judged by the outermost type. `tag` is as in `TypeInfo`.
[[nodiscard]] auto takesReceiver(const Function& function, const TypeTable& types, TypeInfo::Kind kind,
                                 std::uint32_t tag) -> bool;

// For the parts of the table.
template <Operator Op>
auto operating(Call& call) -> Outcome
{
    const std::size_t last = Op == Operator::Abs ? 0 : 1;
    return operate(call.cells, Op, call[0], call.typeOf(0), call[last], call.typeOf(last));
}

inline auto unchanged(Call& call) -> Outcome
{
    return call[0];
}

[[nodiscard]] auto generalFunctions() -> std::vector<Function>;
[[nodiscard]] auto numberFunctions() -> std::vector<Function>;
[[nodiscard]] auto textFunctions() -> std::vector<Function>;
[[nodiscard]] auto optionFunctions() -> std::vector<Function>;
[[nodiscard]] auto sequenceFunctions() -> std::vector<Function>;

} // namespace assay::ascent
