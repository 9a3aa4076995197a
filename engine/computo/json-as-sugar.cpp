#include "engine/computo/json-as-sugar.h"

#include "engine/computo/script-file.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/gzip.h"

namespace assay::computo {
namespace {

/// Data can start with an operator's name too, as `["count", 3]` and `["map", "filter"]` do.
auto readsAsCall(const SyntaxTree& json, const Operator& op) -> bool
{
    const auto arguments = std::span(json[json.root].children).subspan(1);
    if (!op.accepts(arguments.size())) {
        return false;
    }
    bool isAllText = true;
    for (std::size_t position = 0; position < arguments.size(); ++position) {
        const Node& argument = json[arguments[position]];
        const Parameter::Kind wanted = op.parameterFor(position)->kind;
        if (argument.is(Node::Kind::Scalar) &&
            (wanted == Parameter::Kind::List || wanted == Parameter::Kind::Function)) {
            return false;
        }
        isAllText = isAllText && argument.isString();
    }
    return !isAllText || op.name.starts_with("$input");
}

} // namespace

auto jsonReadAsSugar(const Script& script, std::string_view fileName) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = script.tree;
    const std::optional<Span> code = tree.codeSpan();
    if (!code || tree.tokens[0].kind != TokenKind::OpenBracket || tree.tokens[1].kind != TokenKind::String) {
        return std::nullopt;
    }
    const SyntaxTree json = parse(std::string(tree.text(*code)), {.allowComments = true});
    const std::optional<std::string_view> head = json.errors.empty() ? json.headOf(json.root) : std::nullopt;
    const Operator* op = head ? script.registry->find(*head) : nullptr;
    if (op == nullptr || !readsAsCall(json, *op)) {
        return std::nullopt;
    }
    std::string name(withoutGzipSuffix(fileName.substr(fileName.find_last_of("/\\") + 1)));
    name.replace(name.size() - sugarExtension.size(), sugarExtension.size(), jsonExtension);
    return Diagnostic{codes::jsonAsSugar, tree.tokens[0].span.joined(tree.tokens[1].span),
                      format("this looks like a JSON script, but a `{}` file is read as sugar, where it is only a "
                             "list; name the file {}",
                             sugarExtension, ticked(name))};
}

} // namespace assay::computo
