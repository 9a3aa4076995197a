#include "engine/molang/jit/machine-code.h"

#include "engine/molang/eval/troubles.h"

#include <asmjit/x86.h>

#include <bit>

namespace assay::molang {
namespace {

namespace x86 = asmjit::x86;

/// Emits SSE2, which every x86-64 processor has. What rarely happens is handled after the function's end.
class Generator final : asmjit::ErrorHandler {
public:
    Generator(const Ir& ir, asmjit::CodeHolder& code) : ir_(ir), compiler_(&code) { compiler_.setErrorHandler(this); }

    /// False if asmjit failed.
    auto run() -> bool
    {
        asmjit::FuncNode* function = compiler_.addFunc(asmjit::FuncSignatureT<double, const double*, void*, void*>());
        if (function == nullptr) {
            return false;
        }
        function->setArg(0, slots_);
        function->setArg(1, random_);
        function->setArg(2, troubles_);
        std::generate_n(std::back_inserter(registers_), ir_.registerCount, [&] { return compiler_.newXmmSd(); });
        std::generate_n(std::back_inserter(labels_), ir_.labelCount, [&] { return compiler_.newLabel(); });
        for (const Instruction& instruction : ir_.instructions) {
            emit(instruction);
        }
        compiler_.ret(registers_[ir_.result]);
        for (const Detour& detour : detours_) {
            emit(detour);
        }
        compiler_.endFunc();
        return compiler_.finalize() == asmjit::kErrorOk && !hasFailed_;
    }

private:
    /// Makes a register 0, notes the trouble and goes back.
    struct Detour {
        asmjit::Label start;
        asmjit::Label back;
        x86::Xmm target;
        NodeId node;
        Trouble trouble;
    };

    void handleError(asmjit::Error /*error*/, const char* /*message*/, asmjit::BaseEmitter* /*origin*/) override
    {
        hasFailed_ = true;
    }

    [[nodiscard]] auto operand(const Instruction& instruction, std::size_t position) const -> const x86::Xmm&
    {
        return registers_[instruction.operands[position]];
    }
    auto constant(double number) -> x86::Mem
    {
        return compiler_.newDoubleConst(asmjit::ConstPoolScope::kLocal, number);
    }

    auto detourFrom(const Instruction& instruction, Trouble trouble, const asmjit::Label& back) -> asmjit::Label
    {
        detours_.push_back({compiler_.newLabel(), back, registers_[instruction.result], instruction.node, trouble});
        return detours_.back().start;
    }

    void emit(const Detour& detour)
    {
        compiler_.bind(detour.start);
        compiler_.xorpd(detour.target, detour.target);
        if (detour.node != noNode) {
            compiler_.or_(x86::word_ptr(troubles_, static_cast<std::int32_t>(detour.node * sizeof(Trouble))),
                          static_cast<int>(detour.trouble));
        }
        compiler_.jmp(detour.back);
    }

    void emit(const Instruction& instruction)
    {
        using Code = Instruction::Code;
        const x86::Xmm& result = registers_[instruction.result];
        switch (instruction.code) {
        case Code::Constant:
            compiler_.movsd(result, constant(instruction.constant));
            break;
        case Code::Load:
            compiler_.movsd(result,
                            x86::qword_ptr(slots_, static_cast<std::int32_t>(instruction.index * sizeof(double))));
            break;
        case Code::Settle:
            return zeroIfNan(instruction, result, Trouble::Unset, compiler_.newLabel());
        case Code::Move:
            compiler_.movapd(result, operand(instruction, 0));
            break;
        case Code::Negate:
            compiler_.movsd(result, constant(-0.0));
            compiler_.xorpd(result, operand(instruction, 0));
            break;
        case Code::Add:
            return arithmetic(instruction, x86::Inst::kIdAddsd);
        case Code::Subtract:
            return arithmetic(instruction, x86::Inst::kIdSubsd);
        case Code::Multiply:
            return arithmetic(instruction, x86::Inst::kIdMulsd);
        case Code::Divide:
            return arithmetic(instruction, x86::Inst::kIdDivsd);
        case Code::Call:
            return call(instruction);
        case Code::Less:
            return compare(instruction, x86::CmpImm::kLT);
        case Code::LessEqual:
            return compare(instruction, x86::CmpImm::kLE);
        case Code::Equal:
            return compare(instruction, x86::CmpImm::kEQ);
        case Code::NotEqual:
            return compare(instruction, x86::CmpImm::kNEQ);
        case Code::Label:
            compiler_.bind(labels_[instruction.index]);
            break;
        case Code::Jump:
            compiler_.jmp(labels_[instruction.index]);
            break;
        case Code::JumpIfZero:
            compiler_.ucomisd(operand(instruction, 0), constant(0));
            compiler_.je(labels_[instruction.index]);
            break;
        case Code::JumpIfSet:
            compiler_.ucomisd(operand(instruction, 0), operand(instruction, 0));
            compiler_.jnp(labels_[instruction.index]);
            break;
        }
    }

    void zeroIfNan(const Instruction& instruction, const x86::Xmm& tested, Trouble trouble, const asmjit::Label& end)
    {
        compiler_.ucomisd(tested, tested);
        compiler_.jp(detourFrom(instruction, trouble, end));
        compiler_.bind(end);
    }

    /// A number less itself is NaN only if it is not finite.
    void zeroUnlessFinite(const Instruction& instruction, const asmjit::Label& end)
    {
        if (instruction.isSafe) {
            compiler_.bind(end);
            return;
        }
        const x86::Xmm difference = compiler_.newXmmSd();
        compiler_.movapd(difference, registers_[instruction.result]);
        compiler_.subsd(difference, registers_[instruction.result]);
        zeroIfNan(instruction, difference, Trouble::NotFinite, end);
    }

    void arithmetic(const Instruction& instruction, asmjit::InstId operation)
    {
        const asmjit::Label end = compiler_.newLabel();
        compiler_.movapd(registers_[instruction.result], operand(instruction, 0));
        if (instruction.code == Instruction::Code::Divide) {
            compiler_.ucomisd(operand(instruction, 1), constant(0));
            compiler_.je(detourFrom(instruction, Trouble::DivisionByZero, end));
        }
        compiler_.emit(operation, registers_[instruction.result], operand(instruction, 1));
        zeroUnlessFinite(instruction, end);
    }

    void compare(const Instruction& instruction, x86::CmpImm predicate)
    {
        const x86::Xmm& result = registers_[instruction.result];
        const x86::Xmm one = compiler_.newXmmSd();
        compiler_.movapd(result, operand(instruction, 0));
        compiler_.cmpsd(result, operand(instruction, 1), predicate);
        compiler_.movsd(one, constant(1));
        compiler_.andpd(result, one);
    }

    void call(const Instruction& instruction)
    {
        asmjit::FuncSignatureBuilder signature;
        signature.setRetT<double>();
        signature.addArgT<void*>();
        for (std::size_t count = 0; count < instruction.operands.size(); ++count) {
            signature.addArgT<double>();
        }
        asmjit::InvokeNode* invocation = nullptr;
        if (compiler_.invoke(&invocation, std::uint64_t{std::bit_cast<std::uintptr_t>(instruction.function)},
                             signature) != asmjit::kErrorOk) {
            return;
        }
        invocation->setArg(0, random_);
        for (std::size_t position = 0; position < instruction.operands.size(); ++position) {
            invocation->setArg(position + 1, operand(instruction, position));
        }
        invocation->setRet(0, registers_[instruction.result]);
        zeroUnlessFinite(instruction, compiler_.newLabel());
    }

    const Ir& ir_;
    x86::Compiler compiler_;
    x86::Gp slots_ = compiler_.newIntPtr();
    x86::Gp random_ = compiler_.newIntPtr();
    x86::Gp troubles_ = compiler_.newIntPtr();
    std::vector<x86::Xmm> registers_;
    std::vector<asmjit::Label> labels_;
    std::vector<Detour> detours_;
    bool hasFailed_ = false;
};

} // namespace

auto generateCode(const Ir& ir) -> std::shared_ptr<void>
{
    static const auto sharedRuntime = std::make_shared<asmjit::JitRuntime>();
    asmjit::CodeHolder code;
    void* entry = nullptr;
    if (sharedRuntime->arch() != asmjit::Arch::kX64 || code.init(sharedRuntime->environment()) != asmjit::kErrorOk ||
        !Generator(ir, code).run() || sharedRuntime->add(&entry, &code) != asmjit::kErrorOk) {
        return nullptr;
    }
    return {entry, [runtime = sharedRuntime](void* address) {
                runtime->release(address);
            }};
}

} // namespace assay::molang
