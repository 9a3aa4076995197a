#include "engine/ascent/rules/operand-checks.h"

#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <cmath>

namespace assay::ascent {
namespace {

using TypeKind = TypeInfo::Kind;

/// What the first operand would have to be. Empty if it is that.
auto unmetDemand(Operator op, const TypeInfo& type) -> std::string_view
{
    const auto unless = [](bool isMet, std::string_view demand) {
        return isMet ? "" : demand;
    };
    switch (op) {
    case Operator::Multiply:
    case Operator::Divide:
    case Operator::Remainder:
    case Operator::Add:
    case Operator::Subtract:
        return unless(type.isNumeric(), "numbers");
    case Operator::ShiftLeft:
    case Operator::ShiftRight:
    case Operator::Pow:
    case Operator::Range:
    case Operator::RangeInclusive:
        return unless(type.isInteger(), "integers");
    case Operator::BitAnd:
    case Operator::BitXor:
    case Operator::BitOr:
    case Operator::Not:
        return unless(type.isInteger() || type.is(TypeKind::Bool), "integers or `bool`");
    case Operator::Negate:
    case Operator::Abs:
        return unless(type.is(TypeKind::Signed) || type.is(TypeKind::Float), "a signed integer or a float");
    case Operator::Length:
    case Operator::ToString:
        return unless(type.is(TypeKind::String), "a string");
    default:
        return "";
    }
}

auto canCast(TypeId from, const TypeInfo& source, const TypeInfo& target) -> bool
{
    if (target.isInteger()) {
        return source.isNumeric() || source.is(TypeKind::Bool) || source.is(TypeKind::Char);
    }
    return (target.is(TypeKind::Float) && source.isNumeric()) || (target.is(TypeKind::Char) && from == TypeId::U8);
}

void settleNumber(Ruleset& ruleset, Term& term, Findings& findings)
{
    const NumberLiteral literal = readNumber(ruleset.tree.nameOf(term.node)).value_or(NumberLiteral());
    const bool isNegative = term.op == Operator::Negate;
    const TypeInfo& type = ruleset.cells.types[term.type];
    const Span span = spanOf(ruleset.tree, term);
    if (literal.isFloat) {
        // Straight to an `f32`, as rounding twice can miss the nearest.
        const double number =
            term.type == TypeId::F32 ? parseNarrowFloat(literal.decimal) : parseFloat(literal.decimal);
        term.constant = Cells::ofFloat(isNegative ? -number : number, term.type);
        if (std::isinf(Cells::floating(term.constant))) {
            findings.report({codes::outOfRange, span, format("this is too large for an `{}`", type.name)});
        }
    } else if (literal.integer && fitsInteger(isNegative, *literal.integer, type) &&
               !(isNegative && type.is(TypeKind::Unsigned))) {
        term.constant = ruleset.cells.ofInteger(isNegative ? -*literal.integer : *literal.integer, term.type);
    } else {
        findings.report(
            {codes::outOfRange, span, format("this does not fit `{}`, which goes from {}", type.name, rangeOf(type))});
    }
}

void settleLiteral(Ruleset& ruleset, Term& term, Findings& findings)
{
    const Node& node = ruleset.tree[term.node];
    if (node.is(Node::Kind::Number)) {
        settleNumber(ruleset, term, findings);
    } else if (node.is(Node::Kind::Bool)) {
        term.constant = ruleset.tree.text(node.span) == "true" ? 1 : 0;
    } else {
        const std::string content = readQuoted(ruleset.tree.source, node.span).value();
        term.constant = node.is(Node::Kind::Char) ? utf8::decode(content, 0).code : ruleset.cells.ofString(content);
    }
}

} // namespace

auto takesOperand(Operator op, const TypeInfo& type) -> bool
{
    return op == Operator::IsSome || op == Operator::IsNone ? type.is(TypeKind::Option) : unmetDemand(op, type).empty();
}

auto spanOf(const SyntaxTree& tree, const Term& term) -> Span
{
    const bool hasSign = term.is(Term::Kind::Literal) && term.op == Operator::Negate;
    return tree[hasSign ? tree.above(term.node, Node::Kind::Unary) : term.node].span;
}

void settleTerm(Ruleset& ruleset, Term& term, Findings& findings)
{
    const TypeTable& types = ruleset.cells.types;
    const auto isUnknown = [](const Term& part) {
        return part.type == TypeId::Unknown;
    };
    if (isUnknown(term) || std::ranges::any_of(term.parts, isUnknown)) {
        return;
    }
    const Node& node = ruleset.tree[term.node];
    if (term.is(Term::Kind::Literal)) {
        settleLiteral(ruleset, term, findings);
    } else if (term.is(Term::Kind::Cast) && !canCast(term.parts[0].type, types[term.parts[0].type], types[term.type])) {
        findings.report({codes::wrongType, node.span,
                         format("there is no cast from {} to {}", ticked(types.nameOf(term.parts[0].type)),
                                ticked(types.nameOf(term.type)))});
    } else if (term.is(Term::Kind::Operation)) {
        const bool isShift = term.op == Operator::ShiftLeft || term.op == Operator::ShiftRight;
        const TypeId operand = (isShift && types[term.parts[0].type].isInteger() ? term.parts[1] : term.parts[0]).type;
        if (const std::string_view demand = unmetDemand(term.op, types[operand]); !demand.empty()) {
            findings.report({codes::wrongType, node.head,
                             format("{} takes {}, not {}", ticked(ruleset.tree.text(node.head)), demand,
                                    ticked(types.nameOf(operand)))});
        }
    }
}

} // namespace assay::ascent
