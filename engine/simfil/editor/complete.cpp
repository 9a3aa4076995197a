#include "engine/model/preview.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/editor/complete-data.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/editor/help.h"
#include "engine/simfil/syntax/spelling.h"

namespace assay::simfil::editor {
namespace {

using Group = CompletionList::Group;
using Kind = CompletionSite::Kind;

void offerWord(CompletionList& list, std::string_view word, CompletionKind kind, std::string_view help = "")
{
    CompletionItem item{.label = std::string(word), .kind = kind, .text = std::string(word)};
    if (!help.empty()) {
        item.documentation.prose(help);
    }
    list.offer(word, Group::Keyword, 0, item);
}

void offerFunctions(const Environment& environment, bool withParentheses, CompletionList& list)
{
    for (const auto& [key, function] : environment.functions()) {
        list.offer(function->name, Group::Function, 0, [function = function, withParentheses] {
            return CompletionItem{.label = function->name,
                                  .kind = CompletionKind::Function,
                                  .text = function->name,
                                  .beforeCursor = withParentheses ? "(" : "",
                                  .afterCursor = withParentheses ? ")" : "",
                                  .detail = function->signature(),
                                  .documentation = Markup().prose(function->help)};
        });
    }
}

void offerConstants(const Environment& environment, CompletionList& list)
{
    for (const auto& [name, value] : environment.constants()) {
        const CompletionItem item{.label = name,
                                  .kind = CompletionKind::Constant,
                                  .text = name,
                                  .brief = std::string(typeNameOf(value)),
                                  .detail = "constant · " + preview(value)};
        list.offer(name, Group::Constant, 0, item);
    }
}

/// What the host takes as a result, such as the names of colours.
void offerExpectedWords(const CompletionRequest& request, CompletionList& list)
{
    const Embedding* embedding = request.analysis.settings().embedding.get();
    if (embedding == nullptr || embedding->expected.words == nullptr || request.site.kind != Kind::String ||
        !passesToResult(request.analysis.tree(), request.site.node)) {
        return;
    }
    for (const std::string_view word : embedding->expected.words()) {
        const CompletionItem item{
            .label = std::string(word), .kind = CompletionKind::Value, .text = stringLiteral(word, request.site.quote)};
        list.offer(word, Group::Value, 0, item);
    }
}

void offerOperands(const CompletionRequest& request, CompletionList& list)
{
    const Environment& environment = request.analysis.environment();
    offerFields(request, list);
    if (request.analysis.tree().isRightOf(request.site.node, NodeKind::Subscript)) {
        return offerConstants(environment, list);
    }
    if (request.analysis.input(request.site.node).types() == TypeSet{Type::Array} && !request.site.needsDot) {
        list.offer(
            "*", Group::Field, 0,
            CompletionItem{.label = "*", .kind = CompletionKind::Operator, .text = "*", .detail = "Each element"});
    }
    offerDeeperFields(request, list);
    if (request.analysis.tree()[request.site.node].afterDot) {
        // After a dot people want the data. A call is legal there, but rare.
        if (!request.site.typed.empty() && !request.site.needsDot) {
            offerFunctions(environment, true, list);
        }
        return;
    }
    offerValues(request, list);
    offerFlags(request, list);
    offerSearches(request, list);
    offerConstants(environment, list);
    offerFunctions(environment, true, list);
    for (const Operator op : {Operator::Not, Operator::Typeof}) {
        offerWord(list, infoOf(op).spelling, CompletionKind::Keyword, infoOf(op).help);
    }
    for (const char* literal : {"true", "false", "null"}) {
        offerWord(list, literal, CompletionKind::Keyword);
    }
}

void offerOperators(const Environment& environment, CompletionList& list)
{
    for (const Operator op : {Operator::And, Operator::Or}) {
        offerWord(list, infoOf(op).spelling, CompletionKind::Keyword, infoOf(op).help);
    }
    offerWord(list, "as", CompletionKind::Keyword, "Converts a value to another type.");
    for (const MetaType::WordOperator& known : environment.wordOperators()) {
        offerWord(list, known.word, CompletionKind::Operator, known.help);
    }
}

auto completeInDirective(const QueryFile& file, const Directive& directive, Offset cursor, const Inputs& inputs)
    -> Completions
{
    if (choicesOf(directive.name).empty() || cursor <= directive.nameSpan.end) {
        return completeDirective(*file.source, directive, cursor, knownDirectives, inputs.folder);
    }
    const Span replaced = directive.argument.joined(Span::at(cursor));
    const CompletionSite site{.replaced = replaced,
                              .typed = std::string(Span{replaced.begin, cursor}.in(*file.source))};
    CompletionList list(site, inputs.completion);
    for (const std::string_view word : choicesOf(directive.name)) {
        offerWord(list, word, CompletionKind::Value);
    }
    return std::move(list).finish();
}

/// In `tags.max-s‸` the minus is part of a key, if there is such a key.
auto completeHyphenatedKey(const QueryFile& file, const CompletionSite& site, Offset cursor, const Inputs& inputs)
    -> Completions
{
    const std::string_view text = *file.source;
    Offset begin = site.replaced.begin;
    if (site.kind == Kind::String || begin < 2 || text[begin - 1] != '-' || !continuesWord(text[begin - 2])) {
        return {};
    }
    while (begin > 0 && (continuesWord(text[begin - 1]) || text[begin - 1] == '-')) {
        --begin;
    }
    std::optional<CompletionSite> whole = findCompletionSite(file, begin);
    if (!whole || whole->kind != Kind::Operand) {
        return {};
    }
    whole->replaced = {begin, site.replaced.end};
    whole->typed = Span{begin, cursor}.in(text);
    const Analysis analysis(whole->probe, inputs, nullptr);
    CompletionList list(*whole, inputs.completion);
    const CompletionRequest request{*whole, analysis, inputs};
    offerFields(request, list);
    return std::move(list).finish();
}

} // namespace

auto complete(const QueryFile& file, Offset cursor, const Inputs& inputs) -> Completions
{
    const std::optional<CompletionSite> site = findCompletionSite(file, cursor);
    if (!site) {
        const Directive* directive = file.directiveAt(cursor);
        return directive != nullptr ? completeInDirective(file, *directive, cursor, inputs) : Completions();
    }
    if (Completions keys = completeHyphenatedKey(file, *site, cursor, inputs); !keys.items.empty()) {
        return keys;
    }
    const Analysis analysis(site->probe, inputs, nullptr);
    const CompletionRequest request{*site, analysis, inputs};
    CompletionList list(*site, inputs.completion);
    switch (site->kind) {
    case Kind::Operand:
        offerOperands(request, list);
        break;
    case Kind::String:
    case Kind::Number:
        if (site->kind == Kind::String && analysis.tree().isRightOf(site->node, NodeKind::Subscript)) {
            offerFields(request, list);
        }
        offerValues(request, list);
        offerFlags(request, list);
        offerSearches(request, list);
        offerExpectedWords(request, list);
        break;
    case Kind::FunctionName:
        offerFunctions(analysis.environment(), false, list);
        break;
    case Kind::Operator:
        offerOperators(analysis.environment(), list);
        break;
    case Kind::CastType:
        for (const Type type : castTypes) {
            offerWord(list, nameOf(type), CompletionKind::Type);
        }
        break;
    }
    return std::move(list).finish();
}

} // namespace assay::simfil::editor
