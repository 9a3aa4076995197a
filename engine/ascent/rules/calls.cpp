#include "engine/ascent/library/function.h"
#include "engine/ascent/rules/term-builder.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/spelling.h"

#include <cfloat>
#include <cmath>
#include <numbers>

// Paths, with or without arguments, and methods.
namespace assay::ascent {
namespace {

auto constantOfFloat(std::string_view name, bool isNarrow) -> std::optional<double>
{
    const double largest = isNarrow ? FLT_MAX : DBL_MAX;
    const auto constants = std::to_array<std::pair<std::string_view, double>>({
        {"MAX", largest},
        {"MIN", -largest},
        {"INFINITY", INFINITY},
        {"NEG_INFINITY", -INFINITY},
        {"NAN", NAN},
        {"EPSILON", isNarrow ? FLT_EPSILON : DBL_EPSILON},
        {"PI", std::numbers::pi},
        {"TAU", 2 * std::numbers::pi},
        {"E", std::numbers::e},
    });
    const auto found = std::ranges::find(constants, name, &std::pair<std::string_view, double>::first);
    return found != constants.end() ? std::optional(found->second) : std::nullopt;
}

auto argumentsInWords(std::size_t count) -> std::string
{
    if (count > 1) {
        return counted(count, "argument");
    }
    return count == 0 ? "no argument" : "one argument";
}

} // namespace

auto TermBuilder::named(NodeId id, bool isPattern) -> Term
{
    const Node& node = tree_[id];
    const Meaning meaning = definitions_.meaningOf(id);
    const bool isPlain = !node.is(Node::Kind::Call) && !node.is(Node::Kind::Record);
    if (meaning.is(Meaning::Kind::Variant)) {
        return variant(id, meaning, isPattern);
    }
    if (meaning.is(Meaning::Kind::NoSuchVariant)) {
        const Definition& definition = ruleset_.cells.types[meaning.definition];
        const std::string_view name = tree_.nameOf(id);
        findings_.report(suggesting(
            {codes::unknownType, node.head, format("{} has no variant {}", ticked(definition.name), ticked(name))},
            nearestSpelling(name, definition.variants, &Variant::name), node.head));
    }
    if (meaning.is(Meaning::Kind::Library) && meaning.owner.empty() && isConstructor(meaning.name) &&
        !node.is(Node::Kind::Record)) {
        return wrapper(id, meaning.name, isPattern);
    }
    const Node::Kind itemKind = meaning.is(Meaning::Kind::Item) ? tree_[meaning.item].kind : Node::Kind::Missing;
    std::optional<Term> value = isPlain ? libraryValue(id, meaning) : std::nullopt;
    if (isPlain && itemKind == Node::Kind::Constant) {
        value = Term{.kind = Kind::Constant, .node = id}.with(inlined(id, meaning.item, {}));
    }
    if (value) {
        return isPattern ? Term{.kind = Kind::Equals, .node = id}.with(std::move(*value)) : std::move(*value);
    }
    if (isPattern || node.is(Node::Kind::Record)) {
        return foreign(id, isPattern);
    }
    if (itemKind != Node::Kind::Function) {
        return libraryCall(id, meaning);
    }
    const auto apply = [&](std::vector<Term> arguments) {
        return inlined(id, meaning.item, std::move(arguments));
    };
    return isPlain ? asClosure(id, tree_[meaning.item].children.size() - 1, apply) : apply(expressions(node.children));
}

auto TermBuilder::asClosure(NodeId id, std::size_t arity, FunctionRef<Term(std::vector<Term>)> apply) -> Term
{
    Term closure{.kind = Kind::Closure, .node = id};
    std::vector<Term> arguments;
    while (arguments.size() < arity) {
        const VariableId variable = newVariable(id);
        closure.parts.push_back({.kind = Kind::Bind, .node = id, .variable = variable});
        arguments.push_back({.kind = Kind::Variable, .node = id, .variable = variable});
    }
    return std::move(closure).with(apply(std::move(arguments)));
}

auto TermBuilder::wrapper(NodeId id, std::string_view name, bool isPattern) -> Term
{
    const Node& node = tree_[id];
    const Kind holder = name == "Some" ? Kind::Some : Kind::Dual;
    Term term{.kind = name == "None" ? Kind::None : holder, .node = id};
    if (name != "None" && !node.is(Node::Kind::Call) && !isPattern) {
        return asClosure(
            id, 1, [&](std::vector<Term> arguments) { return std::move(term).with(std::move(arguments.front())); });
    }
    term = withParts(std::move(term), node.children, isPattern);
    if (term.parts.size() != (name == "None" ? 0 : 1)) {
        findings_.report(
            {codes::argumentCount, node.head, format("`{}` holds {} value", name, name == "None" ? "no" : "one")});
        term.kind = Kind::Foreign;
    } else if (!term.parts.empty() && term.parts.front().is(Kind::Rest)) {
        term.parts.front() = {.node = id};
    }
    return term;
}

auto TermBuilder::variant(NodeId id, const Meaning& meaning, bool isPattern) -> Term
{
    const Node& node = tree_[id];
    const Variant& written = ruleset_.cells.types[meaning.definition].variants[meaning.variant];
    const std::size_t width = written.fields.size();
    Term term{.kind = Kind::Variant, .node = id, .definition = meaning.definition, .constant = meaning.variant};
    if (node.is(Node::Kind::Record)) {
        return record(id, std::move(term), written, isPattern);
    }
    if (!node.is(Node::Kind::Call) && written.form == Variant::Form::Named && meaning.item != noNode) {
        return foreign(id, isPattern); // Such a struct names no value, so an imported one can share its name.
    }
    if (!node.is(Node::Kind::Call) && written.form == Variant::Form::Numbered && !isPattern) {
        return asClosure(id, width, [&](std::vector<Term> arguments) {
            term.parts = std::move(arguments);
            return std::move(term);
        });
    }
    term = withParts(std::move(term), node.children, isPattern);
    if (const auto rest = std::ranges::find(term.parts, Kind::Rest, &Term::kind);
        rest != term.parts.end() && term.parts.size() <= width + 1) {
        const std::size_t lacking = width + 1 - term.parts.size();
        term.parts.insert(term.parts.erase(rest), lacking, {.node = id});
    }
    if (term.parts.size() != width) {
        findings_.report(
            {codes::argumentCount, node.head,
             format("{} has {}, not {}", ticked(written.name), counted(width, "field"), term.parts.size())});
        term.kind = Kind::Foreign;
    }
    return term;
}

auto TermBuilder::record(NodeId id, Term term, const Variant& variant, bool isPattern) -> Term
{
    std::vector<std::optional<Term>> fields(variant.fields.size());
    std::optional<Term> rest;
    for (const NodeId member : tree_[id].children) {
        const Node& node = tree_[member];
        Term value = node.children.empty() ? Term{.node = member} : partOf(node.children.front(), isPattern);
        if (!node.is(Node::Kind::Member)) {
            rest = std::move(value);
        } else if (const std::optional<std::size_t> position = variant.positionOf(tree_.nameOf(member))) {
            fields[*position] = std::move(value);
        } else {
            findings_.report(
                suggesting({codes::wrongType, node.head,
                            format("{} has no field {}", ticked(variant.name), ticked(tree_.nameOf(member)))},
                           nearestSpelling(tree_.nameOf(member), variant.fieldNames), node.head));
            rest = Term{.node = member};
        }
    }
    for (std::size_t position = 0; position < fields.size(); ++position) {
        if (!fields[position] && !rest) {
            const std::string name =
                variant.fieldNames.empty() ? std::to_string(position) : variant.fieldNames[position];
            return wrong(id, {codes::argumentCount, tree_[id].head, format("the field {} is left out", ticked(name))});
        }
        findings_.spend(fields[position] ? 1 : tree_[tree_[id].children.back()].span.size());
        if (fields[position] || rest->is(Kind::Wildcard)) {
            term.parts.push_back(fields[position] ? std::move(*fields[position]) : *rest);
        } else {
            term.parts.push_back(Term{.kind = Kind::Field, .node = id, .constant = position}.with(*rest));
        }
    }
    return term;
}

auto TermBuilder::libraryValue(NodeId id, const Meaning& meaning) -> std::optional<Term>
{
    const TypeId type =
        meaning.is(Meaning::Kind::Library) ? primitiveNamed(meaning.owner).value_or(TypeId::Unknown) : TypeId::Unknown;
    const TypeInfo& info = ruleset_.cells.types[type];
    Term term{.kind = Kind::Value, .node = id, .type = type};
    if (info.isInteger() && (meaning.name == "MAX" || meaning.name == "MIN")) {
        term.constant = ruleset_.cells.ofInteger(meaning.name == "MAX" ? largestOf(info) : ~largestOf(info), type);
    } else if (info.isInteger() && meaning.name == "BITS") {
        term.type = TypeId::U32;
        term.constant = info.bits;
    } else if (const auto number = constantOfFloat(meaning.name, type == TypeId::F32);
               number && info.is(TypeInfo::Kind::Float)) {
        term.constant = Cells::ofFloat(*number, type);
    } else {
        return std::nullopt;
    }
    return term;
}

auto TermBuilder::libraryCall(NodeId id, const Meaning& meaning) -> Term
{
    const Node& node = tree_[id];
    const std::string_view owner =
        meaning.owner.ends_with("Set") && meaning.name != "singleton" ? "Set" : meaning.owner;
    const std::string path = format("{}::{}", owner, meaning.name);
    const std::optional<TypeId> type = owner == "str" ? TypeId::String : primitiveNamed(owner);
    constexpr auto holders = std::to_array<std::string_view>({"Rc", "Arc", "Box", "Vec"});
    const bool isHolder = std::ranges::count(holders, owner) > 0;
    const bool converts = (type || isHolder) && (meaning.name == "from" || meaning.name == "try_from");
    const bool isFunction = !functionsNamed(path).empty();
    if (!meaning.is(Meaning::Kind::Library) ||
        (!isFunction && !converts && (!type || functionsNamed(meaning.name).empty()))) {
        if (!meaning.isBare || tree_.setting.isRust || ruleset_.relationNamed(meaning.name) == noRelation) {
            return foreign(id);
        }
        const Operator around = tree_[node.parent].op;
        return wrong(
            id,
            {codes::unexpectedToken, node.head,
             around == Operator::BitOr || around == Operator::Or
                 ? "an expression reads on through `|`; put the alternative before this one in parentheses of its own"
                 : "a relation cannot stand in an expression; make it an item of the body"});
    }
    const auto apply = [&](std::vector<Term> operands) {
        if (converts) {
            Term call = calling(id, meaning.name == "from" ? "into" : "try_into", std::move(operands));
            call.type = type.value_or(call.type);
            return call;
        }
        if (!isFunction && !operands.empty()) {
            operands.front() = Term{.kind = Kind::Typed, .node = id, .type = *type}.with(std::move(operands.front()));
        }
        return calling(id, isFunction ? path : meaning.name, std::move(operands));
    };
    const std::span<const Function> candidates = functionsNamed(isFunction ? path : meaning.name);
    return node.is(Node::Kind::Call)
               ? apply(expressions(node.children))
               : asClosure(id, converts ? 1 : signatureOf(candidates.front()).operands.size(), apply);
}

auto TermBuilder::calling(NodeId id, std::string_view name, std::vector<Term> operands) -> Term
{
    const std::span<const Function> candidates = functionsNamed(name);
    const Function& first = candidates.front();
    const auto hasArity = [&](const Function& function) {
        return signatureOf(function).operands.size() == operands.size();
    };
    if (std::ranges::none_of(candidates, hasArity)) {
        const Span place = tree_[id].head;
        findings_.reportMismatch({codes::argumentCount, place,
                                  format("{} takes {}", ticked(tree_.text(place)),
                                         argumentsInWords(signatureOf(first).parameterNames.size()))},
                                 false);
        return {.kind = Kind::Foreign, .node = id, .parts = std::move(operands)};
    }
    if (first.body == nullptr) {
        return std::move(operands.front());
    }
    const NodeId stated = tree_[id].is(Node::Kind::Method) ? tree_[id].annotation : noNode;
    return {.kind = Kind::Call,
            .node = id,
            .type = stated != noNode ? definitions_.typeOf(stated) : TypeId::Unknown,
            .function = &first,
            .parts = std::move(operands)};
}

auto TermBuilder::method(NodeId id) -> Term
{
    const Node& node = tree_[id];
    const std::string_view name = tree_.nameOf(id);
    const std::vector<NodeId> own = definitions_.methodsNamed(name);
    const std::span<const Function> known = functionsNamed(name);
    if (own.size() == 1 && (known.empty() || known.front().body == nullptr)) {
        return inlined(id, own.front(), expressions(node.children));
    }
    // On a variable, `next` would change it.
    if (!known.empty() && (name != "next" || !tree_[node.children.front()].is(Node::Kind::Variable))) {
        return calling(id, name, expressions(node.children));
    }
    const std::optional<std::string> meant = known.empty() && own.empty() && !tree_.setting.isRust
                                                 ? nearestSpelling(name, functions(), &Function::name)
                                                 : std::nullopt;
    if (!meant) {
        return foreign(id);
    }
    findings_.report(
        suggesting({codes::unknownMethod, node.head, "there is no method " + ticked(name)}, meant, node.head));
    return withParts({.kind = Kind::Foreign, .node = id}, node.children);
}

auto TermBuilder::inlined(NodeId id, NodeId item, std::vector<Term> arguments) -> Term
{
    constexpr std::size_t mostNodes = 10'000;
    const Node& node = tree_[item];
    const bool isRecursive = std::ranges::count(inlining_, item) > 0;
    if (isRecursive || node.is(Node::Kind::ForeignItem) || arguments.size() != node.children.size() - 1 ||
        inlinedCount_ > mostNodes || expressionDepth_ > limits::sourceDepth / 10) {
        findings_.doubtRust(tree_[id].span);
        return {.kind = Kind::Foreign, .node = id, .parts = std::move(arguments)};
    }
    const bool wasClear = !findings_.opacity();
    const bool hadUnseenVariables = mayHaveUnseenVariables;
    Scope outer = std::exchange(scope, {});
    Scope outerSide = std::exchange(ofFirstSide_, {});
    inlining_.push_back(item);
    ++expressionDepth_;
    Term parameters{.kind = Kind::Operation, .op = Operator::And, .node = item};
    for (std::size_t position = 0; position < arguments.size(); ++position) {
        const NodeId parameter = node.children[position];
        Term& passing = parameters.parts.emplace_back(matching(parameter, std::move(arguments[position]), parameter));
        if (tree_.nameOf(parameter) == "self") {
            Term& self = passing.parts.back();
            self =
                Term{.kind = Kind::Typed, .node = parameter, .type = definitions_.ownerOf(item)}.with(std::move(self));
        }
    }
    Term call = Term{.kind = Kind::If, .node = id}.with(std::move(parameters)).with(expression(node.children.back()));
    --expressionDepth_;
    inlining_.pop_back();
    scope = std::move(outer);
    ofFirstSide_ = std::move(outerSide);
    mayHaveUnseenVariables = hadUnseenVariables;
    if (wasClear && findings_.opacity() && inlining_.empty()) {
        findings_.attribute(tree_[id].span, ticked(tree_.nameOf(id)));
    }
    return call;
}

} // namespace assay::ascent
