#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

#include <cmath>

namespace assay::simfil {
namespace {

class PortabilityCheck {
public:
    explicit PortabilityCheck(const Analysis& analysis)
        : analysis_(analysis), tree_(analysis.tree()), edition_(analysis.environment().edition())
    {
    }

    auto run() && -> std::vector<Diagnostic>
    {
        for (NodeId id = 0; id < tree_.size(); ++id) {
            const Node& node = tree_[id];
            if (node.is(NodeKind::Call)) {
                checkCall(id);
            } else if (node.is(NodeKind::Literal) && node.value.is(Type::Float)) {
                checkFloat(id);
            } else if (node.is(NodeKind::Name) && !node.afterDot && edition_.hasSymbols) {
                checkConstant(node);
            } else if (node.is(NodeKind::Binary)) {
                checkOverflow(id);
            } else if (node.is(NodeKind::Cast) && node.castTo == Type::Float &&
                       analysis_.output(tree_.left(id)).types().overlaps({Type::Array, Type::Object})) {
                note(node.head, "gives the int 0 for an array or object, where assay gives 0.0");
            }
            checkUnreachedError(id);
        }
        return std::move(found_);
    }

private:
    void note(Span span, std::string_view difference, std::vector<Fix> fixes = {})
    {
        found_.push_back(
            {codes::originalDiffers, span, format("{} {}", edition_.original, difference), std::move(fixes)});
    }

    void checkCall(NodeId id)
    {
        const Node& call = tree_[id];
        const std::string name = ascii::lower(call.name());
        if ((name == "any" || name == "each" || name == "all") && name != call.name()) {
            note(call.head, format("knows `{}` only in lower case", name), {Fix::replace(call.head, name)});
        }
        if (call.children.empty()) {
            return;
        }
        const NodeId first = call.children.front();
        const bool mayYieldNothing = name == "select" || name == "split" || name == "keys";
        if (name == "sum" && call.children.size() > 1 && !analysis_.ignoresData(first) && !waitsForValue(call)) {
            note(call.head,
                 "computes a `sum` with a step before it has the data, and gives a wrong constant or crashes");
        } else if (name == "keys" && analysis_.output(first).types() == TypeSet{Type::Array}) {
            note(call.head, "yields one `''` for each element of an array, where assay yields nothing");
        } else if (mayYieldNothing && yieldsNothing(id)) {
            note(call.head, format("fails with an internal error when `{}` has nothing to yield", name));
        } else if (name == "select" && runsInsideSequence(id)) {
            note(call.head, "can let this `select` end the sequence around it, and so lose results");
        }
    }

    [[nodiscard]] auto waitsForValue(const Node& sum) const -> bool
    {
        const Span step = tree_[sum.children[1]].span;
        return edition_.sumWaitsForValue && std::ranges::any_of(tree_.nodes, [&](const Node& node) {
                   return node.is(NodeKind::Name) && node.name() == "$val" && step.covers(node.span);
               });
    }

    /// A call that yields nothing gives a null, which here is none of its first argument's.
    [[nodiscard]] auto yieldsNothing(NodeId call) const -> bool
    {
        if (const std::optional<Value> constant = analysis_.constantValue(call)) {
            return constant->isNull();
        }
        const auto nullsOf = [&](NodeId id) {
            return analysis_.run()->nodes[id].yielded.stats.count(Type::Null);
        };
        return analysis_.run() != nullptr && analysis_.hasData() && nullsOf(call) > nullsOf(tree_.left(call));
    }

    /// The original finds a constant in any letter case, but only after it has taken a word of capitals for a string.
    void checkConstant(const Node& word)
    {
        const std::string_view name = word.name();
        const Environment& environment = analysis_.environment();
        const bool isConstant = environment.constant(name) != nullptr;
        if (isSymbolName(name) && isConstant) {
            note(word.span, format("reads a word of capitals as the string `'{}'`, even if a constant has that name; "
                                   "give the constant a name with a small letter",
                                   name));
        } else if (!isSymbolName(name) && !isConstant) {
            if (const std::optional<std::string_view> constant = environment.constantIgnoringCase(name)) {
                note(word.span, format("reads this as the constant {}, where assay reads a field", ticked(*constant)));
            }
        }
    }

    /// Whether `id` runs once for each of what can be several values.
    [[nodiscard]] auto runsInsideSequence(NodeId id) const -> bool
    {
        for (; tree_[id].parent != noNode; id = tree_[id].parent) {
            const bool isPerValue = tree_.isRightOf(id, NodeKind::Path) || tree_.isRightOf(id, NodeKind::Filter);
            if (isPerValue && canYieldSeveral(tree_, tree_.left(tree_[id].parent))) {
                return true;
            }
        }
        return false;
    }

    /// Whether a float literal that is off by its last bit would change a comparison.
    [[nodiscard]] auto hangsOnLastBit(NodeId literal) const -> bool
    {
        double number = tree_[literal].value.asNumber();
        NodeId side = literal;
        for (; tree_[side].parent != noNode; side = tree_[side].parent) {
            const Node& user = tree_[tree_[side].parent];
            if (user.op != Operator::Negate && !user.is(NodeKind::Group) && !isCallOf(user, "arr")) {
                break;
            }
            number = user.op == Operator::Negate ? -number : number;
        }
        const Operator op = tree_[side].parent != noNode ? tree_[tree_[side].parent].op : Operator::None;
        if (!isComparison(op) || isEquality(op)) {
            return isEquality(op);
        }
        const ValueStats held = analysis_.output(otherSideOf(tree_, side)).stats();
        const auto isThatNumber = [&](const Value& value) {
            return value.is(Type::Float) && value.asNumber() == number;
        };
        return isThatNumber(held.smallest()) || isThatNumber(held.largest()) ||
               std::ranges::any_of(held.tallies(), isThatNumber, &ValueStats::Tally::value);
    }

    void checkFloat(NodeId id)
    {
        const Node& node = tree_[id];
        const std::string text = ascii::lower(tree_.text(id));
        const double number = node.value.asNumber();
        std::vector<Fix> respelled;
        if (std::isfinite(number)) {
            std::string plain = floatText(number);
            std::erase(plain, '+');
            respelled.push_back(Fix::replace(node.span, plain));
        }
        const std::size_t exponent = text.find('e');
        const bool hasZeroExponent =
            exponent != std::string::npos && text.find_first_of("123456789", exponent) == std::string::npos;
        // A fraction of a few binary digits, such as 2.5, comes out exactly however it is computed.
        const bool isExact = std::fmod(number * 16, 1.0) == 0;
        if (text.find("e+") != std::string::npos) {
            note(node.span, "reads the `+` in an exponent as an addition", respelled);
        } else if (hasZeroExponent && text.find('.') == std::string::npos) {
            note(node.span, "reads this as an int", respelled);
        } else if (!isExact && hangsOnLastBit(id)) {
            note(node.span, "can read a float literal off by one bit, so a value that equals it may compare otherwise");
        }
    }

    void checkOverflow(NodeId id)
    {
        const Operator op = tree_[id].op;
        const auto constantInt = [&](NodeId operand) -> std::optional<std::int64_t> {
            const std::optional<Value> value = analysis_.constantValue(operand);
            return value && value->is(Type::Int) ? std::optional(value->asInt()) : std::nullopt;
        };
        if (op == Operator::ShiftLeft || op == Operator::ShiftRight) {
            if (const std::int64_t count = constantInt(tree_.right(id)).value_or(0); count < 0 || count > 63) {
                note(tree_[id].head, "leaves a shift by this count undefined; assay takes the count modulo 64");
            }
        } else if ((op == Operator::Divide || op == Operator::Remainder) && constantInt(tree_.right(id)) == -1 &&
                   constantInt(tree_.left(id)) == std::numeric_limits<std::int64_t>::min()) {
            note(tree_[id].head, "leaves this division undefined; assay wraps");
        }
    }

    /// The original computes constants up front, so one that fails sinks the query even where it never runs.
    void checkUnreachedError(NodeId id)
    {
        const Node& node = tree_[id];
        const WatchedRun* run = analysis_.run();
        const bool mayFail = !node.children.empty() && !node.is(NodeKind::Group) && !node.is(NodeKind::Logical);
        if (run == nullptr || run->failure || run->watchingCutShort || run->nodes[id].runs > 0 || !mayFail ||
            !analysis_.isConstant(id)) {
            return;
        }
        // One evaluation of the outermost such node finds an error anywhere inside it.
        const bool isInner = node.parent != noNode && analysis_.isConstant(node.parent) &&
                             run->nodes[node.parent].runs == 0 && !tree_[node.parent].is(NodeKind::Group) &&
                             !tree_[node.parent].is(NodeKind::Logical);
        if (isInner) {
            return;
        }
        const auto values = analysis_.constantValues(id);
        const bool isRunError =
            !values && (values.error().code == codes::divisionByZero || values.error().code == codes::badOperands ||
                        values.error().code == codes::badArgument);
        if (isRunError && (found_.empty() || found_.back().span != values.error().span)) {
            note(values.error().span, "fails here even though this part never runs: " + values.error().message);
        }
    }

    const Analysis& analysis_;
    const SyntaxTree& tree_;
    const Edition& edition_;
    std::vector<Diagnostic> found_;
};

} // namespace

auto checkPortability(const Analysis& analysis) -> std::vector<Diagnostic>
{
    return PortabilityCheck(analysis).run();
}

} // namespace assay::simfil
