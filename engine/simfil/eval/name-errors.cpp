#include "engine/simfil/eval/name-errors.h"

#include "engine/simfil/syntax/spelling.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::simfil {
namespace {

using Presence = Parameter::Presence;

auto unknownFunction(const Node& call, const Environment& environment) -> Diagnostic
{
    Diagnostic error{codes::unknownFunction, call.head, format("unknown function {}", ticked(call.name()))};
    NearestSpelling nearest(call.name());
    for (const auto& [key, function] : environment.functions()) {
        nearest.consider(function->name);
    }
    const std::string lower = ascii::lower(call.name());
    Environment newest;
    newest.setEdition(editionNext);
    if (newest.function(lower) != nullptr) {
        error.message +=
            format(" in dialect {}; it came with `// @dialect {}`", environment.edition().name, editionNext.name);
    } else if (const auto& best = nearest.best()) {
        error.message += format("; did you mean {}?", ticked(*best));
        error.fixes.push_back(Fix::replace(call.head, *best));
    } else if (lower == "len" || lower == "length" || lower == "size") {
        error.message += "; `#` before a value gives its length";
        if (!call.children.empty()) {
            error.fixes.push_back(Fix::replace(call.head, "#"));
        }
    }
    return error;
}

auto describeArity(const Function& function) -> std::string
{
    const auto& parameters = function.parameters;
    const auto required =
        static_cast<std::size_t>(std::ranges::count(parameters, Presence::Required, &Parameter::presence));
    if (required == parameters.size()) {
        return counted(required, "argument");
    }
    if (parameters.back().presence == Presence::Repeated) {
        return "at least " + counted(required, "argument");
    }
    return format("{} {} {} arguments", required, required + 1 == parameters.size() ? "or" : "to", parameters.size());
}

/// For a stray word with no operand after it.
auto joiningFixes(const SyntaxTree& tree, const Node& word) -> std::vector<Fix>
{
    std::vector<Fix> fixes;
    const Node& left = tree[word.children.front()];
    const Span gap{left.span.end, word.head.begin};
    const bool isCompared =
        word.parent != noNode && isEquality(tree[word.parent].op) && tree[tree.right(word.parent)].span == word.span;
    if (left.is(NodeKind::Name) && isCompared && tree.text(gap) == " ") {
        fixes.push_back(Fix::replace(word.span, stringLiteral(tree.text(word.span))));
    } else if (!left.is(NodeKind::Literal) && ascii::trimmed(tree.text(gap)).empty()) {
        fixes.push_back({"Join with `.`", {{gap, "."}}});
    }
    fixes.push_back({"Join with `and`", {{Span::at(word.head.begin), "and "}}});
    return fixes;
}

auto strayWord(const SyntaxTree& tree, const Node& node, const Environment& environment) -> std::optional<Diagnostic>
{
    NearestSpelling nearest(node.name());
    for (const MetaType::WordOperator& known : environment.wordOperators()) {
        if (known.word == node.name()) {
            return std::nullopt;
        }
        nearest.consider(known.word);
    }
    Diagnostic error{
        codes::strayWord, node.head,
        format("{} follows a value, so it is read as an operator, and there is no such operator", ticked(node.name()))};
    const bool isBinary = node.children.size() == 2;
    if (isBinary) {
        nearest.consider("and");
        nearest.consider("or");
    }

    const std::string lower = ascii::lower(node.name());
    if (const auto& best = nearest.best()) {
        error.message += format("; did you mean {}?", ticked(*best));
        error.fixes.push_back(Fix::replace(node.head, *best));
    } else if (isBinary && (lower == "is" || lower == "eq" || lower == "equals")) {
        const Node& right = tree[node.children.back()];
        const bool isNegated = right.op == Operator::Not;
        error.fixes.push_back(
            Fix::replace(isNegated ? node.head.joined(right.head) : node.head, isNegated ? "!=" : "=="));
    } else if (!isBinary) {
        error.fixes = joiningFixes(tree, node);
    }
    return error;
}

} // namespace

auto callError(const Node& call, const Environment& environment) -> std::optional<Diagnostic>
{
    const Function* function = environment.function(call.name());
    if (function == nullptr) {
        return unknownFunction(call, environment);
    }
    if (function->accepts(call.children.size())) {
        return std::nullopt;
    }
    return Diagnostic{
        codes::argumentCount, call.head,
        format("`{}` takes {}, not {}", function->signature(), describeArity(*function), call.children.size())};
}

auto nameErrors(const SyntaxTree& tree, const Environment& environment) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> errors;
    for (const Node& node : tree.nodes) {
        std::optional<Diagnostic> error;
        if (node.is(NodeKind::Call)) {
            error = callError(node, environment);
        } else if (node.is(NodeKind::WordOperator)) {
            error = strayWord(tree, node, environment);
        }
        if (error) {
            errors.push_back(std::move(*error));
        }
    }
    sortByPosition(errors);
    return errors;
}

} // namespace assay::simfil
