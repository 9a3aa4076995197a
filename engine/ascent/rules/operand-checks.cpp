#include "engine/ascent/rules/operand-checks.h"

#include "engine/ascent/library/function.h"
#include "engine/ascent/library/placeholder.h"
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
    case Operator::Subtract:
        return unless(type.isNumeric(), "numbers");
    case Operator::Add:
        return unless(type.isNumeric() || type.is(TypeKind::String), "numbers or strings");
    case Operator::ShiftLeft:
    case Operator::ShiftRight:
        return unless(type.isInteger(), "integers");
    case Operator::BitAnd:
    case Operator::BitXor:
    case Operator::BitOr:
    case Operator::Not:
        return unless(type.isInteger() || type.is(TypeKind::Bool), "integers or `bool`");
    case Operator::Negate:
        return unless(type.is(TypeKind::Signed) || type.is(TypeKind::Float), "a signed integer or a float");
    default:
        return "";
    }
}

auto canCast(const TypeTable& types, TypeId from, const TypeInfo& target) -> bool
{
    const TypeInfo& source = types[from];
    if (target.isInteger()) {
        return source.isNumeric() || source.is(TypeKind::Bool) || source.is(TypeKind::Char) ||
               (source.is(TypeKind::Data) && types[source.definition()].castsToInteger);
    }
    return (target.is(TypeKind::Float) && source.isNumeric()) ||
           (target.is(TypeKind::Char) && (from == TypeId::U8 || from == TypeId::Char));
}

/// On other types than Rust's own, an operator or a cast may be defined.
void reportMisuse(Diagnostic error, const TypeInfo& operand, Findings& findings)
{
    if (operand.is(TypeKind::Any) || operand.is(TypeKind::Data) || operand.is(TypeKind::Set)) {
        findings.doubt(error.span, "assay cannot run this: to it, " + error.message);
    } else {
        findings.reportMismatch(std::move(error), operand.kind <= TypeKind::String);
    }
}

void settleOperation(const Ruleset& ruleset, const Term& term, Findings& findings)
{
    const TypeTable& types = ruleset.cells.types;
    const Span place = ruleset.tree[term.node].head;
    const bool isShift = term.op == Operator::ShiftLeft || term.op == Operator::ShiftRight;
    const TypeId operand = (isShift && types[term.parts[0].type].isInteger() ? term.parts[1] : term.parts[0]).type;
    if (const std::string_view demand = unmetDemand(term.op, types[operand]); !demand.empty()) {
        reportMisuse(
            {codes::wrongType, place,
             format("{} takes {}, not {}", ticked(ruleset.tree.text(place)), demand, ticked(types.nameOf(operand)))},
            types[operand], findings);
    } else if (term.op >= Operator::Less && term.op <= Operator::GreaterEqual) {
        checkOrdered(ruleset, operand, ruleset.tree[term.node].span, findings);
    }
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
            findings.reportMismatch({codes::outOfRange, span, format("this is too large for an `{}`", type.name)},
                                    true);
        }
    } else if (literal.integer && fitsInteger(isNegative, *literal.integer, type) &&
               !(isNegative && type.is(TypeKind::Unsigned))) {
        term.constant = ruleset.cells.ofInteger(isNegative ? -*literal.integer : *literal.integer, term.type);
    } else {
        // Rust can be told to let it wrap around.
        findings.reportMismatch(
            {codes::outOfRange, span, format("this does not fit `{}`, which goes from {}", type.name, rangeOf(type))},
            !ruleset.tree.nameOf(term.node).starts_with("0x"));
    }
}

void settleLiteral(Ruleset& ruleset, Term& term, Findings& findings)
{
    const Node& node = ruleset.tree[term.node];
    if (node.is(Node::Kind::Number)) {
        settleNumber(ruleset, term, findings);
    } else if (node.is(Node::Kind::Bool)) {
        term.constant = ruleset.tree.text(node.head) == "true" ? 1 : 0;
    } else {
        const std::string content = readQuoted(ruleset.tree.source, node.head).value_or(" ");
        std::vector<Cell> codes;
        for (Offset offset = 0; term.type != TypeId::String && offset < content.size();
             offset += utf8::decode(content, offset).size) {
            codes.push_back(utf8::decode(content, offset).code);
        }
        if (node.is(Node::Kind::Char)) {
            term.constant = codes.front();
        } else {
            term.constant = term.type == TypeId::String ? ruleset.cells.ofString(content) : ruleset.cells.ofList(codes);
        }
    }
}

} // namespace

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
    const Span span = ruleset.tree[term.node].span;
    const TypeId first = term.parts.empty() ? TypeId::Unknown : term.parts.front().type;
    if (term.is(Term::Kind::Literal)) {
        settleLiteral(ruleset, term, findings);
    } else if (term.is(Term::Kind::Cast) && !canCast(types, first, types[term.type])) {
        reportMisuse(
            {codes::wrongType, span,
             format("there is no cast from {} to {}", ticked(types.nameOf(first)), ticked(types.nameOf(term.type)))},
            types[types[term.type].kind > TypeKind::String ? term.type : first], findings);
    } else if (term.is(Term::Kind::Operation) && !term.parts.empty()) {
        settleOperation(ruleset, term, findings);
    } else if (term.is(Term::Kind::Between)) {
        checkOrdered(ruleset, term.type, span, findings);
    } else if ((term.is(Term::Kind::Shown) && !std::bit_cast<Placeholder>(term.constant).takes(types, first)) ||
               (term.is(Term::Kind::Call) && term.function->canGive != nullptr &&
                !term.function->canGive(types, first, term.type))) {
        findings.doubtRust(ruleset.tree[term.is(Term::Kind::Call) ? term.node : ruleset.tree[term.node].parent].span);
    }
}

void checkOrdered(const Ruleset& ruleset, TypeId type, Span place, Findings& findings)
{
    findings.spend(ruleset.cells.types[type].weight);
    if (!ruleset.cells.types.isOrdered(type)) {
        findings.doubt(place, format("assay does not know how values of {} are ordered",
                                     ticked(ruleset.cells.types.nameOf(type))));
    }
}

} // namespace assay::ascent
