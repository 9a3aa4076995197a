#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

using Finding = std::optional<Diagnostic>;

auto holdsString(const Possible& values, std::string_view text) -> bool
{
    const ValueStats stats = values.stats();
    return std::ranges::any_of(stats.tallies(), [&](const ValueStats::Tally& tally) {
        return tally.value.is(Type::String) && tally.value.asText() == text;
    });
}

auto symbolHidesField(const Analysis& analysis, NodeId id) -> Finding
{
    const SyntaxTree& tree = analysis.tree();
    const Node& node = tree[id];
    if (!node.is(NodeKind::Name) || !analysis.isConstant(id) ||
        analysis.environment().constant(node.name()) != nullptr || tree.isRightOf(id, NodeKind::Subscript) ||
        analysis.input(id).field(node.name(), false).nodes.empty()) {
        return std::nullopt;
    }
    // In `kind == ID` the string is meant, if `kind` holds it.
    if (node.parent != noNode && isComparison(tree[node.parent].op)) {
        if (holdsString(analysis.output(otherSideOf(tree, id)), node.name())) {
            return std::nullopt;
        }
    }
    return Diagnostic{
        codes::symbolHidesField,
        node.span,
        format("a word of capitals is a string, so this is `'{0}'`; `_.{0}` reads the field", node.name()),
        {Fix::replace(node.span, format("_.{}", node.name())), Fix::replace(node.span, format("'{}'", node.name()))}};
}

auto mixedLogic(const SyntaxTree& tree, NodeId id) -> Finding
{
    if (tree[id].op != Operator::And || tree[tree.left(id)].op != Operator::Or) {
        return std::nullopt;
    }
    NodeId lastAnd = id;
    while (tree[lastAnd].parent != noNode && tree[tree[lastAnd].parent].op == Operator::And &&
           tree.left(tree[lastAnd].parent) == lastAnd) {
        lastAnd = tree[lastAnd].parent;
    }
    const Span andFirst = tree[tree.right(tree.left(id))].span.joined(tree[tree.right(lastAnd)].span);
    return Diagnostic{codes::mixedLogic,
                      tree[id].head,
                      "`and` binds no tighter than `or`: `a or b and c` is `(a or b) and c`",
                      {Fix::parenthesize(andFirst, "Group as `a or (b and c)`"),
                       Fix::parenthesize(tree[tree.left(id)].span, "Keep the meaning: `(a or b) and c`")}};
}

auto notBindsTighter(const SyntaxTree& tree, NodeId id) -> Finding
{
    if (!isComparison(tree[id].op) || tree[tree.left(id)].op != Operator::Not) {
        return std::nullopt;
    }
    const Node& right = tree[tree.right(id)];
    if (right.op == Operator::Not || (right.is(NodeKind::Literal) && right.value.is(Type::Bool))) {
        return std::nullopt;
    }
    const Node& negation = tree[tree.left(id)];
    const std::string_view spelling = infoOf(tree[id].op).spelling;
    return Diagnostic{codes::notBindsTighter,
                      negation.span,
                      format("`not` binds tighter than `{0}`: `not a {0} b` is `(not a) {0} b`", spelling),
                      {Fix::parenthesize({tree[negation.children.front()].span.begin, right.span.end},
                                         "Negate the whole comparison")}};
}

/// JSONPath's and XPath's ways, in which simfil finds nothing and says nothing.
auto wrongBrackets(const Analysis& analysis, NodeId id) -> Finding
{
    const SyntaxTree& tree = analysis.tree();
    if (!tree[id].is(NodeKind::Subscript)) {
        return std::nullopt;
    }
    const Span brackets = tree[id].head;
    const NodeId index = tree.right(id);
    const std::string dot = tree[tree.left(id)].isImplied() ? "" : ".";
    const TypeSet indexes = analysis.output(index).types();
    if (tree[index].is(NodeKind::Children)) {
        return Diagnostic{codes::wrongBrackets,
                          brackets,
                          "this takes the values of `*` as positions; `.*` yields each element",
                          {Fix::replace(brackets, dot + "*")}};
    }
    if (indexes != TypeSet{Type::Bool}) {
        return std::nullopt;
    }
    const bool isOnArray = analysis.output(tree.left(id)).types() == TypeSet{Type::Array};
    return Diagnostic{codes::wrongBrackets,
                      brackets,
                      "square brackets take a position or a key; a filter goes in braces",
                      {{"Use braces",
                        {{{brackets.begin, brackets.begin + 1}, isOnArray ? dot + "*{" : "{"},
                         {{brackets.end - 1, brackets.end}, "}"}}}}};
}

/// `a."key"`, as jq has it.
auto quotedStep(const SyntaxTree& tree, NodeId id) -> Finding
{
    if (!tree[id].is(NodeKind::Literal) || !tree[id].value.is(Type::String) || !tree.isRightOf(id, NodeKind::Path)) {
        return std::nullopt;
    }
    return Diagnostic{codes::wrongBrackets,
                      tree[id].span,
                      "a string after a dot yields itself; a key goes in square brackets",
                      {Fix::replace(tree[id].span, format("[{}]", tree.text(id)))}};
}

/// `name =~ 'x'` parses, as `name == ~'x'`, and always fails.
auto matchOperator(const SyntaxTree& tree, NodeId id) -> Finding
{
    const Node& right = tree[tree[id].children.empty() ? id : tree.right(id)];
    if (tree[id].op != Operator::Equal || right.op != Operator::BitNot ||
        !tree[right.children.front()].value.is(Type::String) || tree[right.children.front()].is(NodeKind::Name)) {
        return std::nullopt;
    }
    const Node& pattern = tree[right.children.front()];
    const std::string regex = pattern.is(NodeKind::Regex)
                                  ? std::string(tree.text(pattern.span))
                                  : format("re({})", stringLiteral(format(".*(?:{}).*", pattern.name())));
    return Diagnostic{codes::foreignOperator,
                      tree[id].head.joined(right.head),
                      "simfil matches with `== re'…'`, which must match the whole string",
                      {Fix::replace(tree[id].head.joined(pattern.span), "== " + regex)}};
}

/// Whether only the truth of `id` counts.
auto isTest(const Analysis& analysis, NodeId id) -> bool
{
    const SyntaxTree& tree = analysis.tree();
    const NodeId parent = tree[id].parent;
    if (parent == noNode) {
        return analysis.settings().mode != Mode::Values;
    }
    return tree.isRightOf(id, NodeKind::Filter) ||
           ((tree[parent].is(NodeKind::Logical) || tree[parent].is(NodeKind::Group)) && isTest(analysis, parent));
}

/// `class == A or B or C`, and `class != A and B`. Outside a test `B` can be a default value, unless `class` holds it.
auto bareAlternative(const Analysis& analysis, NodeId id) -> Finding
{
    const SyntaxTree& tree = analysis.tree();
    if (!tree[id].is(NodeKind::Logical)) {
        return std::nullopt;
    }
    const NodeId comparison = tree[tree.left(id)].op == tree[id].op ? tree.right(tree.left(id)) : tree.left(id);
    if (tree[comparison].op != (tree[id].op == Operator::Or ? Operator::Equal : Operator::NotEqual) ||
        analysis.isConstant(tree.left(comparison))) {
        return std::nullopt;
    }
    const NodeId subject = tree.left(comparison);
    const auto isBare = [&](NodeId operand) {
        const Node& node = tree[operand];
        const bool isText = !node.is(NodeKind::Call) && node.value.is(Type::String);
        return node.children.empty() && analysis.isConstant(operand) && (isText || node.value.isNumber()) &&
               (isTest(analysis, id) || (isText && holdsString(analysis.output(subject), node.name())));
    };
    const std::string lead = format("{} {} ", tree.text(subject), infoOf(tree[comparison].op).spelling);
    Fix fix{.title = "Compare each with " + analysis.quote(subject)};
    for (NodeId link = id; link != noNode && tree[link].op == tree[id].op && isBare(tree.right(link));
         link = tree[link].parent) {
        fix.edits.push_back({Span::at(tree[tree.right(link)].span.begin), lead});
    }
    if (fix.edits.empty()) {
        return std::nullopt;
    }
    return Diagnostic{
        codes::bareAlternative,
        tree[tree.right(id)].span,
        format("{} is compared with nothing, and alone it is always true", analysis.quote(tree.right(id))),
        {fix}};
}

/// Nothing for a node that is no operator.
auto bindingOf(const Node& node) -> std::optional<Binding>
{
    if (node.op != Operator::None) {
        return infoOf(node.op).binding;
    }
    if (node.is(NodeKind::Cast) || node.is(NodeKind::WordOperator)) {
        return Binding::Word;
    }
    return std::nullopt;
}

auto isPostfix(const Node& node) -> bool
{
    return node.is(NodeKind::Unpack) || node.op == Operator::Truth;
}

/// Whether `id` is the operand that its parent's text starts with.
auto leadsParent(const SyntaxTree& tree, NodeId id) -> bool
{
    const NodeId parent = tree[id].parent;
    return parent != noNode && tree.left(parent) == id && tree[parent].span.begin == tree[id].span.begin;
}

auto swallowedOperands(const SyntaxTree& tree, NodeId id) -> Finding
{
    if (!isPostfix(tree[id])) {
        return std::nullopt;
    }
    std::vector<NodeId> following;
    NodeId operand = id;
    for (; leadsParent(tree, operand); operand = tree[operand].parent) {
        following.push_back(tree[operand].parent);
    }
    const NodeId outer = tree[operand].parent;
    const std::optional<Binding> outerBinding = outer != noNode ? bindingOf(tree[outer]) : std::nullopt;
    if (!outerBinding) {
        return std::nullopt;
    }
    const auto wouldEndOperand = [&](NodeId later) {
        const bool regroupsHarmlessly = tree[later].is(NodeKind::Logical) && tree[later].op == tree[outer].op;
        return bindingOf(tree[later]).value_or(Binding::Path) <= *outerBinding && !regroupsHarmlessly;
    };
    const auto swallowed = std::ranges::find_if(following, wouldEndOperand);
    if (swallowed == following.end() ||
        std::any_of(following.begin(), swallowed, [&](NodeId n) { return isPostfix(tree[n]); })) {
        return std::nullopt;
    }
    const std::string_view postfix = tree.text(tree[id].head);
    return Diagnostic{codes::swallowedOperands,
                      tree[id].head,
                      format("all that follows `{}` joins its operand, so {} takes {} as a whole", postfix,
                             ticked(tree.text(tree[outer].head)), ticked(oneLine(tree.text(operand)))),
                      {Fix::parenthesize(tree[id].span, format("End the operand at `{}`", postfix)),
                       Fix::parenthesize(tree[operand].span, "Keep the meaning, with parentheses")}};
}

} // namespace

auto checkTraps(const Analysis& analysis) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found;
    const SyntaxTree& tree = analysis.tree();
    for (NodeId id = 0; id < tree.size(); ++id) {
        for (const Finding& finding : {symbolHidesField(analysis, id), mixedLogic(tree, id), notBindsTighter(tree, id),
                                       swallowedOperands(tree, id), wrongBrackets(analysis, id),
                                       bareAlternative(analysis, id), quotedStep(tree, id), matchOperator(tree, id)}) {
            if (finding) {
                found.push_back(*finding);
            }
        }
    }
    return found;
}

} // namespace assay::simfil
