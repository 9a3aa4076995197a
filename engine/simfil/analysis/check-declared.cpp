#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/library/named-value.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::simfil {
namespace {

/// An operand whose values a schema declares, and the constants that it meets.
class DeclaredOperand {
public:
    DeclaredOperand(const Analysis& analysis, NodeId id)
        : analysis_(analysis), id_(id), values_(analysis.output(id)), declared_(declaredAmong(values_.nodes))
    {
    }

    /// Where the schema leaves room and there is a sample, that is the better judge.
    [[nodiscard]] auto isKnown() const -> bool
    {
        return !declared_.empty() && !values_.open && !(values_.isDoubtful && values_.isObserved());
    }

    [[nodiscard]] auto checkCompared(Operator op, NodeId constant) const -> std::optional<Diagnostic>
    {
        const std::optional<Value> value = analysis_.constantValue(constant);
        if (const std::optional<std::string_view> name = value ? nameOfNamedValue(*value) : std::nullopt) {
            return checkName(*name, constant, false);
        }
        if (!value || !(value->is(Type::String) || value->isNumber()) || !values_.computed.empty() ||
            !canCompare(op, values_.types(), {value->type()})) {
            return std::nullopt;
        }
        std::optional<Diagnostic> found = isEquality(op) ? checkListed(*value, constant) : std::nullopt;
        return found || !value->isNumber() ? found : checkRange(op, *value, constant);
    }

    /// `name` is that of a value or a flag, written at `spelledAt`.
    [[nodiscard]] auto checkName(std::string_view name, NodeId spelledAt, bool isQuoted) const
        -> std::optional<Diagnostic>
    {
        NearestSpelling nearest(name);
        std::vector<std::string> known;
        for (const ShapeNode* node : declared_) {
            if (node->declared->notes.valueNamed(name) != nullptr) {
                return std::nullopt;
            }
            for (const NamedValue& named : node->declared->notes.namedValues) {
                nearest.consider(named.name);
                known.push_back(ticked(named.name));
            }
        }
        Diagnostic result = finding(codes::unknownValue, spelledAt,
                                    format("the type of {} has no {} {}", analysis_.quote(id_),
                                           isQuoted ? "flag" : "value named", ticked(name)));
        if (const std::optional<std::string>& meant = nearest.best()) {
            return suggesting(result, isQuoted ? stringLiteral(*meant) : *meant, result.span);
        }
        known.resize(std::min<std::size_t>(known.size(), 6));
        result.message += known.empty() ? "" : "; among its names are " + listed(known, "and");
        return result;
    }

private:
    [[nodiscard]] auto finding(Code code, NodeId place, std::string message) const -> Diagnostic
    {
        code.severity = values_.isDoubtful ? Severity::Note : code.severity;
        return {code, analysis_.tree()[place].span, std::move(message)};
    }

    /// Data can break its schema, and then the query does find something.
    [[nodiscard]] auto maySampleHold(const Value& value) const -> bool
    {
        const ValueStats held = values_.stats();
        return !held.talliesAreExact() || std::ranges::any_of(held.tallies(), [&](const ValueStats::Tally& tally) {
            return compare(Operator::Equal, tally.value, value);
        });
    }

    [[nodiscard]] auto checkListed(const Value& value, NodeId constant) const -> std::optional<Diagnostic>
    {
        const auto admits = [&](const ShapeNode* node) {
            return node->declared->admits(value) || node->declared->allowsAnything();
        };
        const std::vector<Value> allowed = declaredValues(declared_);
        if (allowed.empty() || std::ranges::any_of(declared_, admits) || maySampleHold(value)) {
            return std::nullopt;
        }
        Diagnostic result =
            finding(codes::unknownValue, constant,
                    format("by the schema, {} is never {}", analysis_.quote(id_), analysis_.quote(constant)));
        NearestSpelling nearest(value.is(Type::String) ? value.asText() : "");
        ValueStats shown;
        for (const Value& other : allowed) {
            shown.add(other);
            if (value.is(Type::String) && other.is(Type::String)) {
                nearest.consider(other.asText());
            }
        }
        if (const std::optional<std::string>& meant = nearest.best()) {
            const bool isBare =
                !analysis_.tree().text(constant).ends_with('\'') && !analysis_.tree().text(constant).ends_with('"');
            return suggesting(result, isBare ? spellString(*meant, analysis_.environment()) : stringLiteral(*meant),
                              result.span);
        }
        result.message += "; its values are " + commonValuesInWords(shown);
        return result;
    }

    /// `op` has this operand on its left.
    [[nodiscard]] auto checkRange(Operator op, const Value& number, NodeId constant) const -> std::optional<Diagnostic>
    {
        double least = std::numeric_limits<double>::infinity();
        double most = -least;
        const auto include = [&](double low, double high) {
            least = std::min(least, low);
            most = std::max(most, high);
        };
        for (const ShapeNode* node : declared_) {
            if (node->types().overlaps({Type::Int, Type::Float, Type::Bytes}) || node->declared->allowsAnything()) {
                include(node->declared->minimum, node->declared->maximum);
            }
            for (const NamedValue& named : node->declared->notes.namedValues) {
                include(static_cast<double>(named.number), static_cast<double>(named.number));
            }
        }
        if (least > most) {
            return std::nullopt;
        }
        if (const ValueStats held = values_.stats(); !held.smallest().isNull()) {
            include(held.smallest().asNumber(), held.largest().asNumber());
        }
        const Value nearest = Value::floating(std::clamp(number.asNumber(), least, most));
        if (op == Operator::NotEqual || compare(op, Value::floating(least), number) ||
            compare(op, Value::floating(most), number) || compare(op, nearest, number)) {
            return std::nullopt;
        }
        const bool isTooLarge = number.asNumber() >= most;
        return finding(codes::unknownValue, constant,
                       format("this is never true: by the schema, {} is at {} {}", analysis_.quote(id_),
                              isTooLarge ? "most" : "least", isTooLarge ? most : least));
    }

    const Analysis& analysis_;
    NodeId id_;
    const Possible& values_;
    ShapeNodes declared_;
};

auto mirrored(Operator op) -> Operator
{
    using enum Operator;
    constexpr std::array order{Less, LessEqual, GreaterEqual, Greater};
    const auto* found = std::ranges::find(order, op);
    return found != order.end() ? *(order.rbegin() + (found - order.begin())) : op;
}

void checkDeclaredComparison(const Analysis& analysis, NodeId id, std::vector<Diagnostic>& found)
{
    const SyntaxTree& tree = analysis.tree();
    const bool isOnLeft = !analysis.isConstant(tree.left(id));
    const DeclaredOperand subject(analysis, isOnLeft ? tree.left(id) : tree.right(id));
    const NodeId other = tree.ungrouped(isOnLeft ? tree.right(id) : tree.left(id));
    if (!subject.isKnown()) {
        return;
    }
    for (const NodeId constant : isCallOf(tree[other], "arr") ? tree[other].children : std::vector{other}) {
        if (auto finding = subject.checkCompared(isOnLeft ? tree[id].op : mirrored(tree[id].op), constant)) {
            found.push_back(std::move(*finding));
        }
    }
}

auto checkFlag(const Analysis& analysis, NodeId call) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const DeclaredOperand mask(analysis, tree.left(call));
    const std::optional<Value> flag = analysis.constantValue(tree.right(call));
    if (!analysis.environment().edition().hasBitmasks || !mask.isKnown() || !flag || !flag->is(Type::String)) {
        return std::nullopt;
    }
    return mask.checkName(flag->asText(), tree.right(call), true);
}

} // namespace

auto isListedBySchema(const Possible& values, const Value& scalar) -> bool
{
    return std::ranges::any_of(declaredAmong(values.nodes),
                               [&](const ShapeNode* node) { return node->declared->lists(scalar); });
}

auto checkDeclaredValues(const Analysis& analysis) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found;
    const SyntaxTree& tree = analysis.tree();
    for (NodeId id = 0; analysis.settings().schema && id < tree.size(); ++id) {
        if (isComparison(tree[id].op)) {
            checkDeclaredComparison(analysis, id, found);
        } else if (isCallOf(tree[id], "hasflag") && tree[id].children.size() == 2) {
            if (auto finding = checkFlag(analysis, id)) {
                found.push_back(std::move(*finding));
            }
        }
    }
    return found;
}

} // namespace assay::simfil
