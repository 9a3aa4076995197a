#include "engine/ascent/library/placeholder.h"
#include "engine/ascent/rules/term-builder.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/numbers.h"

#include <array>

namespace assay::ascent {
namespace {

auto valueTerm(NodeId node, TypeId type, Cell cell) -> Term
{
    return {.kind = Term::Kind::Value, .node = node, .type = type, .constant = cell};
}

/// What one of Rust's macros comes to in a rule, if that does not depend on what it is given.
auto effectOfMacro(std::string_view name) -> std::optional<Term::Kind>
{
    constexpr auto failing = std::to_array<std::string_view>({"panic!", "unreachable!", "todo!", "unimplemented!"});
    constexpr auto printing = std::to_array<std::string_view>({"print!", "println!", "eprint!", "eprintln!"});
    if (std::ranges::count(failing, name) > 0) {
        return Term::Kind::If;
    }
    return std::ranges::count(printing, name) > 0 ? std::optional(Term::Kind::Tuple) : std::nullopt;
}

} // namespace

auto TermBuilder::wrong(NodeId id, Diagnostic error) -> Term
{
    findings_.report(std::move(error));
    return {.kind = Kind::Foreign, .node = id};
}

auto TermBuilder::withParts(Term term, std::span<const NodeId> parts, bool isPattern) -> Term
{
    std::ranges::transform(parts, std::back_inserter(term.parts), [&](NodeId part) { return partOf(part, isPattern); });
    return term;
}

auto TermBuilder::expressions(std::span<const NodeId> nodes) -> std::vector<Term>
{
    return withParts({}, nodes).parts;
}

auto TermBuilder::foreign(NodeId id, bool isPattern) -> Term
{
    findings_.doubtRust(tree_[id].span);
    Term term{.kind = Kind::Foreign, .node = id};
    for (const NodeId child : tree_[id].children) {
        const bool onlyHolds = tree_[child].is(Node::Kind::Member) || tree_[child].is(Node::Kind::Rest);
        if (tree_[child].is(Node::Kind::Mention) && isPattern) {
            mayHaveUnseenVariables = true;
        } else if (onlyHolds) {
            term = withParts(std::move(term), tree_[child].children, isPattern);
        } else if (!tree_[child].is(Node::Kind::Mention) && !tree_[child].is(Node::Kind::Wildcard)) {
            term.parts.push_back(partOf(child, isPattern));
        }
    }
    return term;
}

auto TermBuilder::shape(NodeId id, bool isPattern) -> Term
{
    findings_.spend();
    const Node& node = tree_[id];
    switch (node.kind) {
    case Node::Kind::Number:
    case Node::Kind::String:
    case Node::Kind::Char:
    case Node::Kind::Bool:
        return tree_.nameOf(id).starts_with('c') ? foreign(id) : Term{.kind = Kind::Literal, .node = id};
    case Node::Kind::Group:
        return partOf(node.children.front(), isPattern);
    case Node::Kind::Unary:
    case Node::Kind::Binary:
        return operation(id, isPattern);
    case Node::Kind::Tuple:
        return withParts({.kind = Kind::Tuple, .node = id}, node.children, isPattern);
    case Node::Kind::Array:
        return withParts({.kind = Kind::List, .node = id}, node.children, isPattern);
    case Node::Kind::Typed:
        return Term{.kind = Kind::Typed, .node = id, .type = definitions_.typeOf(node.children.back())}.with(
            partOf(node.children.front(), isPattern));
    case Node::Kind::Path:
    case Node::Kind::Call:
    case Node::Kind::Record:
        return named(id, isPattern);
    case Node::Kind::Foreign: {
        const std::optional<Kind> effect = isPattern ? std::nullopt : effectOfMacro(tree_.nameOf(id));
        return effect ? Term{.kind = *effect, .node = id} : foreign(id, isPattern);
    }
    default:
        findings_.markUnsound();
        return {.kind = Kind::Foreign, .node = id};
    }
}

auto TermBuilder::operation(NodeId id, bool isPattern) -> Term
{
    const Node& node = tree_[id];
    const NodeId first = node.children.front();
    if (node.op == Operator::Same) {
        const bool peelsTwice =
            tree_.nameOf(id) == "*" && tree_[first].is(Node::Kind::Unary) && tree_.nameOf(first) == "*";
        Term inner = partOf(first, isPattern);
        const bool isReference = inner.is(Kind::Variable) && !rule_.variables[inner.variable].isLocal;
        return peelsTwice && isReference && tree_.setting.isRust
                   ? Term{.kind = Kind::Content, .node = id}.with(std::move(inner))
                   : inner;
    }
    Term term = withParts({.kind = Kind::Operation, .op = node.op, .node = id}, node.children, isPattern);
    const Term& operand = term.parts.front();
    // `-128` fits an `i8`, though `128` does not.
    if (term.op == Operator::Negate && operand.is(Kind::Literal) && operand.op == Operator::Same &&
        tree_[operand.node].is(Node::Kind::Number)) {
        return {.kind = Kind::Literal, .op = Operator::Negate, .node = operand.node};
    }
    return term;
}

auto TermBuilder::expression(NodeId id) -> Term
{
    inlinedCount_ += inlining_.empty() ? 0 : 1;
    ++expressionDepth_;
    Term term = expressionAlone(id);
    --expressionDepth_;
    return term;
}

auto TermBuilder::expressionAlone(NodeId id) -> Term
{
    const Node& node = tree_[id];
    switch (node.kind) {
    case Node::Kind::Variable:
        return variable(id);
    case Node::Kind::Wildcard:
        return wrong(id, {codes::misplacedWildcard, node.span,
                          tree_.isInHeads(id) ? "a head needs a value for each column, and `_` is none"
                                              : "`_` can be a whole argument, or part of a pattern after `?`"});
    case Node::Kind::PatternArgument:
        return wrong(
            id, {codes::unexpectedToken, node.head, "a pattern can be the argument only of a plain clause in a body"});
    case Node::Kind::Method:
        return method(id);
    case Node::Kind::Field:
        return Term{.kind = Kind::Field, .node = id}.with(expression(node.children.front()));
    case Node::Kind::Cast:
        return Term{.kind = Kind::Cast, .node = id, .type = definitions_.typeOf(node.children.back())}.with(
            expression(node.children.front()));
    case Node::Kind::Index:
        return index(id);
    case Node::Kind::Repeat:
        return calling(id, "[;]", expressions(node.children));
    case Node::Kind::Format:
        return text(id);
    case Node::Kind::Let:
        return letInExpression(id);
    case Node::Kind::Block:
    case Node::Kind::If:
    case Node::Kind::Match:
    case Node::Kind::Closure:
        return withOwnScope(id);
    default:
        return node.isRange() ? range(id) : shape(id, false);
    }
}

/// It binds for what follows it in a block or a condition, so no other place can have one.
auto TermBuilder::letInExpression(NodeId id) -> Term
{
    NodeId owner = tree_[id].parent;
    while (tree_[owner].op == Operator::And) {
        owner = tree_[owner].parent;
    }
    const Node& node = tree_[id];
    const bool isInCondition =
        (tree_[owner].is(Node::Kind::If) && tree_[tree_[owner].children.front()].span.covers(node.span)) ||
        (tree_[owner].is(Node::Kind::Condition) && tree_[tree_[owner].parent].is(Node::Kind::Arm));
    const bool isStatement = tree_[owner].is(Node::Kind::Block) && owner == node.parent;
    if (!isInCondition && !isStatement) {
        return wrong(id, {codes::unexpectedToken, node.head, "this `let` must be an item of its own, after a comma"});
    }
    return matching(id, expression(node.children.back()), node.children.front());
}

auto TermBuilder::variable(NodeId id) -> Term
{
    if (const auto bound = scope.find(tree_.variableOf(id)); bound != scope.end()) {
        return {.kind = Kind::Variable, .node = id, .variable = bound->second};
    }
    const std::string_view name = tree_.nameOf(id);
    if (!definitions_.meaningOf(id).isBare || name == "Ok" || name == "Err") {
        return named(id, false);
    }
    const Node& parent = tree_[tree_[id].parent];
    const bool mayBeFunction = parent.is(Node::Kind::Method) && parent.children.front() != id;
    const bool mayBeItem = ascii::isUpper(name.front()) ? tree_.setting.isRust || definitions_.hasForeignGlob()
                                                        : mayBeFunction && definitions_.hasForeignGlob();
    if (!mayBeItem && !tree_.setting.seesLocals && !mayHaveUnseenVariables) {
        return wrong(id, explainUnbound(tree_, id, scope, findings_));
    }
    findings_.doubt(tree_[id].span, ticked(name) + " comes from the Rust around the program");
    return {.kind = Kind::Foreign, .node = id};
}

auto TermBuilder::range(NodeId id) -> Term
{
    const Node& node = tree_[id];
    if (std::ranges::any_of(node.children, [this](NodeId end) { return tree_[end].is(Node::Kind::Rest); })) {
        return foreign(id);
    }
    const DefinitionId definition = node.op == Operator::Range ? DefinitionId::Range : DefinitionId::RangeInclusive;
    return withParts({.kind = Kind::Variant, .node = id, .definition = definition}, node.children);
}

auto TermBuilder::index(NodeId id) -> Term
{
    const Node& inside = tree_[tree_[id].children.back()];
    if (!inside.isRange()) {
        return calling(id, "[]", expressions(tree_[id].children));
    }
    const NodeId start = inside.children.front();
    const NodeId end = inside.children.back();
    Term slice = Term()
                     .with(expression(tree_[id].children.front()))
                     .with(tree_[start].is(Node::Kind::Rest) ? valueTerm(id, TypeId::Usize, 0) : expression(start));
    if (inside.op == Operator::RangeInclusive) {
        slice.parts.push_back(Term{.kind = Kind::Operation, .op = Operator::Add, .node = end}
                                  .with(expression(end))
                                  .with(valueTerm(end, TypeId::Usize, 1)));
    } else if (!tree_[end].is(Node::Kind::Rest)) {
        slice.parts.push_back(expression(end));
    }
    return calling(id, "[..]", std::move(slice.parts));
}

/// Of `format!`. Its children are the arguments, and then the variables in the string as they come.
auto TermBuilder::text(NodeId id) -> Term
{
    const Node& node = tree_[id];
    const std::string content = readQuoted(tree_.source, node.names.front()).value_or("");
    const auto isInString = [&](NodeId child) {
        return node.names.front().covers(tree_[child].head) && tree_[child].is(Node::Kind::Variable);
    };
    const auto argumentCount =
        static_cast<std::size_t>(std::ranges::find_if(node.children, isInString) - node.children.begin());
    std::array<std::size_t, 2> next{0, argumentCount};
    Term whole{.kind = Kind::Text, .node = id};
    std::string plain;
    for (std::size_t offset = 0; offset < content.size(); ++offset) {
        const bool isDoubled = content.compare(offset, 2, "{{") == 0 || content.compare(offset, 2, "}}") == 0;
        if (isDoubled || content[offset] != '{') {
            plain += content[offset];
            offset += isDoubled ? 1 : 0;
            continue;
        }
        const std::size_t close = std::min(content.find('}', offset), content.size());
        const std::string_view inside = Span{offset + 1, close}.in(content);
        const std::string_view name = inside.substr(0, inside.find(':'));
        const std::optional<std::uint64_t> number = parseCount(name);
        const std::size_t position = number ? *number : next.at(name.empty() ? 0 : 1)++;
        const auto placeholder = Placeholder::read(inside.substr(std::min(name.size() + 1, inside.size())));
        if (!placeholder || position >= node.children.size()) {
            return foreign(id);
        }
        whole.parts.push_back(valueTerm(id, TypeId::String, ruleset_.cells.ofString(std::exchange(plain, ""))));
        whole.parts.push_back(
            Term{.kind = Kind::Shown, .node = node.children[position], .constant = std::bit_cast<Cell>(*placeholder)}
                .with(expression(node.children[position])));
        offset = close;
    }
    return std::move(whole).with(valueTerm(id, TypeId::String, ruleset_.cells.ofString(plain)));
}

auto TermBuilder::matching(NodeId id, Term value, NodeId patternNode) -> Term
{
    return Term{.kind = Kind::Matches, .node = id}.with(std::move(value)).with(pattern(patternNode));
}

auto TermBuilder::withOwnScope(NodeId id) -> Term
{
    const Node& node = tree_[id];
    findings_.spend(scope.size());
    const Scope outer = scope;
    const std::span<const NodeId> leading = std::span(node.children).first(node.children.size() - 1);
    Term term;
    if (node.is(Node::Kind::Closure)) {
        term = withParts({.kind = Kind::Closure, .node = id}, leading, true).with(expression(node.children.back()));
    } else if (node.is(Node::Kind::If)) {
        term = withParts({.kind = Kind::If, .node = id}, leading);
        scope = outer;
        term.parts.push_back(expression(node.children.back()));
    } else {
        term = node.is(Node::Kind::Block) ? block(id) : arms(id);
    }
    scope = outer;
    return term;
}

/// Its value, if all its statements pass.
auto TermBuilder::block(NodeId id) -> Term
{
    const std::vector<NodeId>& children = tree_[id].children;
    Term statements{.kind = Kind::Operation, .op = Operator::And, .node = id};
    for (const NodeId statement : std::span(children).first(children.size() - 1)) {
        Term term = expression(statement);
        statements.parts.push_back(
            term.is(Kind::Matches)
                ? std::move(term)
                : Term{.kind = Kind::Matches, .node = statement}.with(std::move(term)).with({.node = statement}));
        // An item in a block may define any name.
        mayHaveUnseenVariables =
            mayHaveUnseenVariables || (tree_[statement].is(Node::Kind::Foreign) && findings_.opacity());
    }
    return Term{.kind = Kind::If, .node = id}.with(std::move(statements)).with(expression(children.back()));
}

auto TermBuilder::arms(NodeId id) -> Term
{
    const std::vector<NodeId>& children = tree_[id].children;
    Term value = expression(children.front());
    const Term subject{.kind = Kind::Variable, .node = children.front(), .variable = newVariable(id)};
    Term choice{.kind = Kind::If, .node = id};
    const Scope outer = scope;
    for (const NodeId arm : std::span(children).subspan(1)) {
        if (!tree_[arm].is(Node::Kind::Arm)) {
            return shape(arm, false);
        }
        findings_.spend(scope.size());
        scope = outer;
        const std::vector<NodeId>& parts = tree_[arm].children;
        Term passes =
            Term{.kind = Kind::Operation, .op = Operator::And, .node = arm}.with(matching(arm, subject, parts.front()));
        if (parts.size() > 1 && tree_[parts[1]].is(Node::Kind::Condition)) {
            passes.parts.push_back(expression(tree_[parts[1]].children.front()));
        }
        if (tree_.nameOf(id) == "matches") {
            choice = std::move(passes);
        } else {
            choice = std::move(choice).with(std::move(passes)).with(expression(parts.back()));
        }
    }
    Term kept = Term{.kind = Kind::Matches, .node = id}
                    .with(std::move(value))
                    .with({.kind = Kind::Bind, .node = id, .variable = subject.variable});
    return Term{.kind = Kind::If, .node = id}.with(std::move(kept)).with(std::move(choice));
}

} // namespace assay::ascent
