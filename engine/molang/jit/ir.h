#pragma once

#include "engine/molang/eval/script.h"

namespace assay::molang {

/// A slot is a finite number, or this. A script never sees a NaN, so it is free to mean null.
inline constexpr double unsetSlot = std::numeric_limits<double>::quiet_NaN();

using Register = std::uint32_t;

struct Instruction {
    enum class Code {
        Constant, ///< result = constant
        Load,     ///< result = slots[index]
        Settle,   ///< If result is unset, it becomes 0, and `node` has that trouble.
        Move,     ///< result = the operand
        Negate,
        Add, ///< These five make a result that is not finite 0, and `node` has that trouble.
        Subtract,
        Multiply,
        Divide,
        Call,
        Less, ///< These four give 1 or 0.
        LessEqual,
        Equal,
        NotEqual,
        Label, ///< These four name a label by `index`.
        Jump,
        JumpIfZero,
        JumpIfSet,
    };

    Code code = Code::Constant;
    Register result = 0;
    std::vector<Register> operands;
    std::uint32_t index = 0;
    /// `noNode` for a trouble that is not to be noted.
    NodeId node = noNode;
    double constant = 0;
    MathCall function = nullptr;
    /// Its result is known to be finite, so it needs no check.
    bool isSafe = false;
};

/// Instructions on any number of float registers.
struct Ir {
    std::vector<Instruction> instructions;
    Register result = 0;
    std::uint32_t registerCount = 0;
    std::uint32_t labelCount = 0;
    /// For each slot, a node that reads it.
    std::vector<NodeId> slots;
};

/// Nothing unless the script is one pure numeric expression, of a size that is worth compiling.
[[nodiscard]] auto lower(const Script& script) -> std::optional<Ir>;

} // namespace assay::molang
