#pragma once

#include "engine/simfil/batch/batch.h"
#include "engine/simfil/batch/constant-comparison.h"

namespace assay::simfil::batch {

/// What an expression yields for each input of a batch.
class Kernel {
public:
    enum class Kind {
        Plain,    ///< It runs the plain expression on each input, and so gains nothing by itself.
        Sequence, ///< At least one value for each input.
        Single,   ///< Exactly one.
        Lookup,   ///< Exactly one, and null for null. It takes inputs with any owners, and keeps those.
    };

    explicit Kernel(Kind kind) : kind_(kind) {}
    virtual ~Kernel() = default;

    /// Each input's owner is its position. The results are in order, each with its input's owner.
    [[nodiscard]] virtual auto run(Batch& batch, Items inputs) const -> Items = 0;

    [[nodiscard]] auto is(Kind kind) const -> bool { return kind_ == kind; }
    [[nodiscard]] auto isSingle() const -> bool { return kind_ >= Kind::Single; }

private:
    Kind kind_;
};

using KernelPtr = std::shared_ptr<const Kernel>;

/// A kernel whose work is a callable, which takes the arguments of `run`.
template <class Body>
[[nodiscard]] auto makeKernel(Kernel::Kind kind, Body body) -> KernelPtr
{
    class Made final : public Kernel {
    public:
        Made(Kind own, Body&& work) : Kernel(own), body_(std::move(work)) {}
        [[nodiscard]] auto run(Batch& batch, Items inputs) const -> Items override { return body_(batch, inputs); }

    private:
        Body body_;
    };
    return std::make_shared<const Made>(kind, std::move(body));
}

[[nodiscard]] inline auto singleIf(bool isSingle) -> Kernel::Kind
{
    return isSingle ? Kernel::Kind::Single : Kernel::Kind::Sequence;
}

/// A copy in which each item's owner is its position.
[[nodiscard]] auto numbered(Batch& batch, Items items) -> Items;

/// Adds a null for each of `count` inputs that has no value. With `Single`, none has more than one.
[[nodiscard]] auto orNull(Batch& batch, Items items, std::size_t count, Kernel::Kind kind) -> Items;

/// Two lists of the same length.
struct Pairs {
    Items left;
    Items right;
};

/// For each input, every pair of the two kernels' values, with `left` in the outer loop.
[[nodiscard]] auto pairsOf(Batch& batch, Items inputs, const Kernel& left, const Kernel& right) -> Pairs;

// What `.`, `{}` and `[]` make of their left side's values, whose owners they keep. None adds a null for "nothing".
[[nodiscard]] auto stepInto(Batch& batch, Items parents, const Kernel& step) -> Items;
[[nodiscard]] auto passing(Batch& batch, Items candidates, const Kernel& test) -> Items;
[[nodiscard]] auto subscripted(Batch& batch, Pairs pairs) -> Items;

/// One for each of `expressions`.
namespace kernels {

/// `expression` must outlive it, and have no effects but errors and warnings.
[[nodiscard]] auto plain(const Expression& expression) -> KernelPtr;

[[nodiscard]] auto self() -> KernelPtr;
[[nodiscard]] auto field(std::size_t keyIndex) -> KernelPtr;
[[nodiscard]] auto children() -> KernelPtr;
[[nodiscard]] auto path(KernelPtr left, KernelPtr right) -> KernelPtr;
[[nodiscard]] auto filter(KernelPtr candidates, KernelPtr test) -> KernelPtr;
[[nodiscard]] auto subscript(KernelPtr target, KernelPtr index) -> KernelPtr;

[[nodiscard]] auto constant(std::vector<Value> values) -> KernelPtr;
[[nodiscard]] auto unary(Operator op, KernelPtr operand) -> KernelPtr;
[[nodiscard]] auto cast(Type type, KernelPtr operand) -> KernelPtr;
[[nodiscard]] auto binary(Operator op, KernelPtr left, KernelPtr right) -> KernelPtr;
[[nodiscard]] auto comparing(KernelPtr operand, ConstantComparison comparison) -> KernelPtr;
[[nodiscard]] auto logical(Operator op, KernelPtr left, KernelPtr right) -> KernelPtr;
[[nodiscard]] auto word(std::string_view word, KernelPtr left, KernelPtr right) -> KernelPtr;

/// A call of the built-in function of this name with one argument. Null if it has no kernel of its own.
[[nodiscard]] auto call(std::string_view name, KernelPtr argument) -> KernelPtr;

} // namespace kernels
} // namespace assay::simfil::batch
