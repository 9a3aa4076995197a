#include "engine/molang/jit/ir.h"
#include "engine/text/format.h"

#include <cmath>

namespace assay::molang {
namespace {

using Op = Instruction::Code;

/// Register allocation takes more than linear time.
constexpr std::size_t mostCompiledNodes = 2000;

class Lowering {
public:
    explicit Lowering(const Script& script) : script_(script), tree_(script.tree) {}

    auto run(NodeId expression) && -> std::optional<Ir>
    {
        ir_.result = lower(expression);
        return isPure_ ? std::optional(std::move(ir_)) : std::nullopt;
    }

private:
    auto newRegister() -> Register
    {
        bounds_.push_back(std::numeric_limits<double>::max());
        return ir_.registerCount++;
    }

    auto newLabel() -> std::uint32_t { return ir_.labelCount++; }
    void emit(Instruction instruction) { ir_.instructions.push_back(std::move(instruction)); }

    /// The greatest magnitude that its result can have. Rounding is monotone, so it cannot pass a bound that was
    /// rounded alike.
    [[nodiscard]] auto boundOf(const Instruction& instruction) const -> double
    {
        const auto operand = [&](std::size_t position) {
            return bounds_[instruction.operands[position]];
        };
        switch (instruction.code) {
        case Op::Constant:
            return std::fabs(instruction.constant);
        case Op::Add:
        case Op::Subtract:
            return operand(0) + operand(1);
        case Op::Multiply:
            return operand(0) * operand(1);
        case Op::Call:
            return script_.functions[instruction.node]->bound;
        default:
            return std::numeric_limits<double>::infinity();
        }
    }

    auto compute(Instruction instruction) -> Register
    {
        instruction.result = newRegister();
        const double bound = boundOf(instruction);
        instruction.isSafe = std::isfinite(bound);
        bounds_.back() = std::min(bounds_.back(), bound);
        emit(std::move(instruction));
        return ir_.instructions.back().result;
    }

    auto constant(double number) -> Register { return compute({.code = Op::Constant, .constant = number}); }
    auto compareWithZero(Op code, Register operand) -> Register
    {
        return compute({.code = code, .operands = {operand, constant(0)}});
    }

    auto refuse() -> Register
    {
        isPure_ = false;
        return newRegister();
    }

    /// With `keepsNull` the result may be unset, for a `??` to test.
    auto lower(NodeId id, bool keepsNull = false) -> Register
    {
        const Node& node = tree_[id];
        switch (node.kind) {
        case Node::Kind::Number:
            return std::isfinite(node.number) ? constant(node.number) : refuse();
        case Node::Kind::Group:
            return lower(node.children.front(), keepsNull);
        case Node::Kind::This:
        case Node::Kind::Name:
        case Node::Kind::Member:
            return script_.functions[id] != nullptr ? call(id) : load(id, keepsNull);
        case Node::Kind::Unary:
            return unary(node);
        case Node::Kind::Binary:
            return node.op == Operator::Coalesce ? coalesce(node, keepsNull) : binary(id);
        case Node::Kind::Conditional:
            return choose(
                node.children[0], [&] { return lower(node.children[1], keepsNull); },
                [&] { return node.children.size() > 2 ? lower(node.children[2], keepsNull) : constant(0); });
        default:
            return refuse();
        }
    }

    /// The same for all reads of one value. Empty unless the context alone decides that value.
    [[nodiscard]] auto slotKey(NodeId id) const -> std::string
    {
        const Node& node = tree_[id];
        if (node.is(Node::Kind::Member)) {
            const std::string base = slotKey(node.children.front());
            return base.empty() ? "" : format("{}.{}", base, node.name);
        }
        if (!node.is(Node::Kind::Name) || !isSampled(node.space)) {
            return node.is(Node::Kind::This) ? "this" : "";
        }
        std::string key = format("{}.{}", namespaceOf(node.space).name, node.name);
        for (const NodeId argument : node.children) {
            if (!tree_[argument].is(Node::Kind::String) &&
                !(tree_[argument].is(Node::Kind::Number) && std::isfinite(tree_[argument].number))) {
                return "";
            }
            key += format("({})", tree_.text(tree_[argument].span));
        }
        return key;
    }

    auto load(NodeId id, bool keepsNull) -> Register
    {
        const std::string key = slotKey(id);
        if (key.empty()) {
            return refuse();
        }
        const auto [slot, isNew] = slots_.try_emplace(key, static_cast<std::uint32_t>(slots_.size()));
        if (isNew) {
            ir_.slots.push_back(id);
        }
        const Register value = compute({.code = Op::Load, .index = slot->second});
        if (!keepsNull) {
            emit({.code = Op::Settle, .result = value, .node = tree_[id].isGuarded ? noNode : id});
        }
        return value;
    }

    auto call(NodeId id) -> Register
    {
        Instruction instruction{.code = Op::Call, .node = id, .function = script_.functions[id]->call};
        for (const NodeId argument : tree_[id].children) {
            instruction.operands.push_back(lower(argument));
        }
        return compute(std::move(instruction));
    }

    auto unary(const Node& node) -> Register
    {
        const Register operand = lower(node.children.front());
        if (node.op == Operator::Not) {
            return compareWithZero(Op::Equal, operand);
        }
        return node.op == Operator::Negate ? compute({.code = Op::Negate, .operands = {operand}}) : operand;
    }

    auto binary(NodeId id) -> Register
    {
        const Node& node = tree_[id];
        const auto truthOfRight = [&] {
            return compareWithZero(Op::NotEqual, lower(node.children.back()));
        };
        if (node.op == Operator::And) {
            return choose(node.children.front(), truthOfRight, [&] { return constant(0); });
        }
        if (node.op == Operator::Or) {
            return choose(
                node.children.front(), [&] { return constant(1); }, truthOfRight);
        }
        // In the order of `Operator`. The two that say "greater" swap their operands.
        constexpr std::array codes{Op::Add,       Op::Subtract, Op::Multiply,  Op::Divide, Op::Less,
                                   Op::LessEqual, Op::Less,     Op::LessEqual, Op::Equal,  Op::NotEqual};
        std::vector operands{lower(node.children.front()), lower(node.children.back())};
        if (node.op == Operator::Greater || node.op == Operator::GreaterEqual) {
            std::swap(operands[0], operands[1]);
        }
        return compute(
            {.code = codes.at(static_cast<std::size_t>(node.op)), .operands = std::move(operands), .node = id});
    }

    auto choose(NodeId condition, FunctionRef<Register()> ifTrue, FunctionRef<Register()> ifFalse) -> Register
    {
        const Register result = newRegister();
        const std::uint32_t otherwise = newLabel();
        const std::uint32_t end = newLabel();
        emit({.code = Op::JumpIfZero, .operands = {lower(condition)}, .index = otherwise});
        emit({.code = Op::Move, .result = result, .operands = {ifTrue()}});
        emit({.code = Op::Jump, .index = end});
        emit({.code = Op::Label, .index = otherwise});
        emit({.code = Op::Move, .result = result, .operands = {ifFalse()}});
        emit({.code = Op::Label, .index = end});
        return result;
    }

    auto coalesce(const Node& node, bool keepsNull) -> Register
    {
        const Register result = lower(node.children.front(), true);
        const std::uint32_t end = newLabel();
        emit({.code = Op::JumpIfSet, .operands = {result}, .index = end});
        emit({.code = Op::Move, .result = result, .operands = {lower(node.children.back(), keepsNull)}});
        emit({.code = Op::Label, .index = end});
        return result;
    }

    const Script& script_;
    const SyntaxTree& tree_;
    Ir ir_;
    std::map<std::string, std::uint32_t> slots_;
    /// For each register.
    std::vector<double> bounds_;
    bool isPure_ = true;
};

} // namespace

auto lower(const Script& script) -> std::optional<Ir>
{
    const SyntaxTree& tree = script.tree;
    const Node& whole = tree[tree.root()];
    if (!script.canRun() || whole.children.size() != 1 || tree.nodes.size() > mostCompiledNodes) {
        return std::nullopt;
    }
    const Node& statement = tree[whole.children.front()];
    if (statement.is(Node::Kind::Return)) {
        return Lowering(script).run(statement.children.front());
    }
    return whole.delimiters.empty() ? Lowering(script).run(whole.children.front()) : std::nullopt;
}

} // namespace assay::molang
