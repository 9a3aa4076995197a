#include "engine/model/json-writer.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/editor/arrivals.h"
#include "engine/simfil/editor/complete-data.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <unordered_set>

namespace assay::simfil::editor {
namespace {

using Group = CompletionList::Group;
using Kind = CompletionSite::Kind;

/// The other side of the comparison that `id` is a side of, also through `(…)` and `arr(…)`.
auto comparedWith(const SyntaxTree& tree, NodeId id) -> std::optional<NodeId>
{
    for (; tree[id].parent != noNode; id = tree[id].parent) {
        const Node& parent = tree[tree[id].parent];
        if (isComparison(parent.op)) {
            return parent.children.front() == id ? parent.children.back() : parent.children.front();
        }
        const bool isList = parent.is(NodeKind::Call) && ascii::equalIgnoringCase(parent.name(), "arr");
        if (!isList && !parent.is(NodeKind::Group)) {
            break;
        }
    }
    return std::nullopt;
}

/// How to write `value` at the site. Nothing if it does not fit there.
auto spellValue(const Value& value, const CompletionRequest& request) -> std::optional<std::string>
{
    if (request.site.kind == Kind::String) {
        return value.is(Type::String) ? std::optional(stringLiteral(value.asText(), request.site.quote)) : std::nullopt;
    }
    if (request.site.kind == Kind::Number && !value.isNumber()) {
        return std::nullopt;
    }
    return value.is(Type::String) ? spellString(value.asText(), request.analysis.environment()) : literalFor(value);
}

class ValueOffers {
public:
    ValueOffers(const CompletionRequest& request, CompletionList& list) : request_(request), list_(list) {}

    struct Counts {
        bool isLowerBound = false;
        bool showsShare = true;
        /// They are of the whole sample, not of what gets to the site.
        bool isElsewhere = false;
    };

    /// Each value is offered once, by the first call that has it.
    void offer(const ValueStats& stats, Group group, Counts counts)
    {
        for (const auto& [value, count] : stats.tallies()) {
            const std::optional<std::string> text = spellValue(value, request_);
            if (!text || !offered_.insert(*text).second) {
                continue;
            }
            const std::string name = value.is(Type::String) ? std::string(value.asText()) : *text;
            const std::string times =
                format("{}{}×", grouped(count), counts.isLowerBound || !stats.talliesAreExact() ? "+" : "");
            const std::string share =
                counts.showsShare && stats.talliesAreExact() ? format(" ({})", percentage(count, stats.count())) : "";
            CompletionItem item{.label = request_.site.kind == Kind::String && !name.empty() ? name : *text,
                                .kind = CompletionKind::Value,
                                .text = *text,
                                .brief = times,
                                .detail = times + share + (counts.isElsewhere ? " in the whole sample" : "")};
            list_.offer(name, group, count, item);
        }
    }

    void offerDeclared(const ShapeNodes& nodes)
    {
        const bool isAbsent = request_.analysis.hasData();
        for (const Value& value : declaredValues(nodes)) {
            const std::optional<std::string> text = spellValue(value, request_);
            if (text && offered_.insert(*text).second) {
                const std::string name = value.is(Type::String) ? std::string(value.asText()) : *text;
                list_.offer(name, isAbsent ? Group::UnreachedValue : Group::Value, 0,
                            CompletionItem{.label = request_.site.kind == Kind::String && !name.empty() ? name : *text,
                                           .kind = CompletionKind::Value,
                                           .text = *text,
                                           .brief = isAbsent ? "absent" : "declared",
                                           .detail = isAbsent ? "declared, but absent from this sample" : "declared"});
            }
        }
        const bool knowsNames = request_.analysis.environment().edition().rewritesBySchema;
        if (request_.site.kind == Kind::Operand) {
            offerNames(nodes, [&](const NamedValue& named) {
                return knowsNames && isPlainWord(named.name) ? std::string(named.name) : std::to_string(named.number);
            });
        }
    }

    void offerNames(const ShapeNodes& nodes, FunctionRef<std::string(const NamedValue&)> spell)
    {
        for (const ShapeNode* node : declaredAmong(nodes)) {
            for (const NamedValue& named : node->declared->notes.namedValues) {
                if (named.isRemoved || !offered_.emplace(named.name).second) {
                    continue;
                }
                const std::string number = named.isFlag ? format("{:#x}", static_cast<std::uint64_t>(named.number))
                                                        : std::to_string(named.number);
                list_.offer(
                    named.name, Group::Value, 0,
                    CompletionItem{.label = std::string(named.name),
                                   .kind = CompletionKind::Constant,
                                   .text = spell(named),
                                   .brief = number,
                                   .detail = format("{} · {}", named.isFlag ? "flag" : "named value", number),
                                   .documentation = named.meaning.empty() ? Markup() : Markup().text(named.meaning)});
            }
        }
    }

private:
    const CompletionRequest& request_;
    CompletionList& list_;
    std::unordered_set<std::string> offered_;
};

auto typeNamesOf(const Possible& values) -> ValueStats
{
    ValueStats names;
    for (const Type type : allTypes) {
        if (type != Type::Opaque && (values.open || values.types().has(type) || type == Type::Null)) {
            names.add(Value::stringView(type == Type::Array || type == Type::Object ? "model" : nameOf(type)));
        }
    }
    return names;
}

} // namespace

void offerValues(const CompletionRequest& request, CompletionList& list)
{
    const auto& [site, analysis, inputs] = request;
    const SyntaxTree& tree = analysis.tree();
    const std::optional<NodeId> subject = comparedWith(tree, site.node);
    if (!subject || analysis.isConstant(*subject)) {
        return;
    }
    if (tree[*subject].op == Operator::Typeof) {
        for (const ValueStats names = typeNamesOf(analysis.output(tree.left(*subject)));
             const auto& tally : names.tallies()) {
            const CompletionItem item{
                .label = std::string(tally.value.asText()),
                .kind = CompletionKind::Type,
                .text = stringLiteral(tally.value.asText(), site.kind == Kind::String ? site.quote : '\'')};
            list.offer(item.label, Group::Value, 0, item);
        }
        return;
    }
    const Possible& possible = analysis.output(*subject);
    const ValueStats overall = possible.stats();
    Arrivals arrivals;
    // The shape keeps only the commonest of many values, so a run looks for the others that match.
    const bool searches = !overall.talliesAreExact() && !site.typed.empty();
    if (analysis.hasData() && (searches || possible.nodes.empty() || mayBeNarrowed(site.probe, *subject))) {
        const auto isWanted = [&](const Value& value) {
            return !searches ||
                   list.matches(value.is(Type::String) ? std::string(value.asText()) : literalFor(value).value_or(""));
        };
        arrivals = collectArrivals(site.probe, inputs, *subject, Watch::YieldedValues, isWanted);
    }
    if (!overall.talliesAreExact()) {
        list.markIncomplete();
    }
    ValueStats arrived;
    for (const Value& value : arrivals.values) {
        arrived.add(value);
    }
    ValueOffers offers(request, list);
    offers.offer(arrived, Group::Value, {.isLowerBound = !arrivals.complete, .showsShare = !searches});
    offers.offer(overall, arrived.count() == 0 ? Group::Value : Group::UnreachedValue,
                 {.isElsewhere = arrived.count() > 0});
    offers.offerDeclared(possible.nodes);
}

void offerFlags(const CompletionRequest& request, CompletionList& list)
{
    const auto& [site, analysis, inputs] = request;
    const SyntaxTree& tree = analysis.tree();
    const NodeId call = tree[site.node].parent;
    if (call == noNode || !isCallOf(tree[call], "hasflag") || tree.left(call) == site.node ||
        site.kind == Kind::Number) {
        return;
    }
    ValueOffers(request, list).offerNames(analysis.output(tree.left(call)).nodes, [&request](const NamedValue& flag) {
        return stringLiteral(flag.name, request.site.quote);
    });
}

void offerSearches(const CompletionRequest& request, CompletionList& list)
{
    const auto& [site, analysis, inputs] = request;
    const bool isSearch = analysis.settings().searchesForConstants();
    const bool looksConstant = site.kind != Kind::Operand || isSymbolName(site.typed);
    if (analysis.tree().size() != 1 || !looksConstant || (site.typed.empty() && !isSearch)) {
        return;
    }
    std::unordered_set<std::string> offered;
    const auto offer = [&](std::string_view name, const std::string& constant, std::uint64_t count) {
        if (offered.insert(constant).second) {
            const std::string text = isSearch ? constant : "** == " + constant;
            const CompletionItem item{.label = text,
                                      .kind = CompletionKind::Value,
                                      .text = text,
                                      .brief = count > 0 ? grouped(count) + "×" : "",
                                      .detail = "Looks for this value everywhere"};
            list.offer(name, count > 0 ? Group::Search : Group::SearchAsTyped, count, item);
        }
    };
    for (const ShapeNode* node : analysis.input(site.node).descendants().nodes) {
        for (const auto& [value, count] : node->stats.tallies()) {
            if (value.is(Type::String) && site.kind != Kind::Number && value.asText().starts_with(site.typed)) {
                offer(value.asText(), spellValue(value, request).value_or(""), count);
            }
        }
    }
    if (!isSearch && (site.kind == Kind::String || !firstToken(site.typed).faulty)) {
        const bool needsQuotes =
            site.kind == Kind::String || (site.kind == Kind::Operand && !analysis.environment().edition().hasSymbols);
        offer(site.typed, needsQuotes ? stringLiteral(site.typed, site.quote) : site.typed, 0);
    }
    list.markIncomplete(); // The last item is made of what was typed.
}

} // namespace assay::simfil::editor
