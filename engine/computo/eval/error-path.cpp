#include "engine/computo/eval/error-path.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo {
namespace {

auto segmentOf(const Script& script, const Expression& expression) -> std::string
{
    const bool isCall = !expression.is(Expression::Kind::Array) && !expression.is(Expression::Kind::Constant);
    return isCall ? "/" + printable(abbreviated(script.tree.headOf(expression.node).value_or(""), 60)) : "";
}

auto labelOfChild(const Script& script, const Expression& child) -> std::string
{
    const Expression& parent = script[child.parent];
    switch (parent.kind) {
    case Expression::Kind::If:
        return std::array{"/condition", "/then", "/else"}.at(child.position);
    case Expression::Kind::Let:
        return child.position < parent.binders.size() ? format("/bindings[{}]/value", child.position) : "/body";
    case Expression::Kind::Array:
        return format("/array[{}]", child.position);
    case Expression::Kind::Object:
        return format("/{}[{}]", child.position % 2 == 0 ? "key" : "value", child.position / 2);
    default:
        break;
    }
    const Parameter* parameter = script.parameterOf(child);
    const bool isMapped = parameter != nullptr && parameter->kind == Parameter::Kind::List &&
                          std::ranges::count(parent.op->parameters, Parameter::Kind::Function, &Parameter::kind) > 0;
    return isMapped ? "/array" : "";
}

} // namespace

auto pathWithinFunction(const Script& script, ExpressionId target) -> std::string
{
    std::vector<std::string> segments{segmentOf(script, script[target])};
    for (const Expression* child = &script[target];
         child->parent != noId && !script[child->parent].is(Expression::Kind::Lambda); child = &script[child->parent]) {
        segments.push_back(segmentOf(script, script[child->parent]) + labelOfChild(script, *child));
    }
    std::ranges::reverse(segments);

    // A long chain of `let`s would fill the screen.
    constexpr std::ptrdiff_t keptAtEachEnd = 12;
    if (std::ssize(segments) > 2 * keptAtEachEnd) {
        const auto gap = segments.erase(segments.begin() + keptAtEachEnd, segments.end() - keptAtEachEnd);
        segments.insert(gap, "/…");
    }
    return joined(segments, "");
}

} // namespace assay::computo
