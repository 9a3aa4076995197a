#include "engine/molang/editor/editor.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

auto helpOnLoop(const Node& loop) -> SignatureHelp
{
    const bool counts = loop.is(Node::Kind::Loop);
    SignatureHelp help = counts ? SignatureHelp::ofCall("loop", {"count", "body"})
                                : SignatureHelp::ofCall("for_each", {"variable", "array", "body"});
    help.help
        .prose(counts ? "Runs `body` `count` times, at most 1,024."
                      : "Stores each element of `array` in `variable`, and runs `body`.")
        .prose(" `break` leaves the loop and `continue` starts its next pass.");
    return help;
}

/// Mojang publishes how many arguments a query takes, and no names for them.
auto helpOnQuery(const QueryInfo& query) -> SignatureHelp
{
    const bool isOpen = query.mostArguments == QueryInfo::unlimited;
    std::vector<std::string> parameters;
    for (std::size_t number = 1; number <= (isOpen ? query.leastArguments : query.mostArguments); ++number) {
        parameters.push_back(number <= query.leastArguments ? format("arg{}", number) : format("[arg{}]", number));
    }
    if (isOpen) {
        parameters.emplace_back("…");
    }
    SignatureHelp help = SignatureHelp::ofCall(format("query.{}", query.name), parameters);
    help.help = describeQuery(query);
    return help;
}

auto signatureOf(const Node& node) -> std::optional<SignatureHelp>
{
    if (node.is(Node::Kind::Loop) || node.is(Node::Kind::ForEach)) {
        return helpOnLoop(node);
    }
    if (const MathFunction* function = node.isNameIn(Space::Math) ? mathFunction(node.name) : nullptr) {
        SignatureHelp help = SignatureHelp::ofCall("math." + function->name, function->parameters);
        help.label = function->signature();
        help.help.prose(function->help);
        return help;
    }
    const QueryInfo* query = node.isNameIn(Space::Query) ? knownQuery(node.name) : nullptr;
    return query != nullptr ? std::optional(helpOnQuery(*query)) : std::nullopt;
}

} // namespace

auto describeQuery(const QueryInfo& query) -> Markup
{
    Markup markup;
    markup.text(query.givesInWords().empty() ? "A query of the game."
                                             : format("A query of the game, which gives {}.", query.givesInWords()));
    if (const std::string arguments = query.argumentsInWords(); !arguments.empty()) {
        markup.text(format(" It takes {}.", arguments));
    }
    if (!query.onlyIn.empty()) {
        markup.text(format(" It works only in {}.", query.onlyIn));
    }
    if (query.isDeprecated) {
        markup.prose(format(" It is {}.", query.deprecationInWords()));
    }
    return markup;
}

auto helpOn(const Node& node) -> Markup
{
    if (node.is(Node::Kind::This)) {
        return Markup().prose(
            "`this` is the number that the host is about to overwrite: the sample's `\"this\"`, or 0.");
    }
    const std::optional<SignatureHelp> signature = signatureOf(node);
    if (!signature) {
        return {};
    }
    return node.isNameIn(Space::Query) ? signature->help : Markup().code(signature->label).append(signature->help);
}

auto signatureHelp(const ScriptPtr& script, Offset cursor) -> std::optional<SignatureHelp>
{
    for (const Node& node : script->tree.nodes) {
        if (node.is(Node::Kind::Block) && node.span.begin < cursor && cursor < node.span.end) {
            break; // In the body of a loop, help on the loop would be in the way.
        }
        const std::optional<std::size_t> argument = syntax::itemAt(node.delimiters, cursor);
        if (std::optional<SignatureHelp> help = argument ? signatureOf(node) : std::nullopt) {
            help->activeParameter =
                help->label.ends_with("…)") ? std::min(*argument, help->parameters.size() - 1) : *argument;
            return help;
        }
    }
    return std::nullopt;
}

} // namespace assay::molang::editor
