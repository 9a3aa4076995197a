#include "engine/model/preview.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/editor/arrivals.h"
#include "engine/simfil/editor/complete-data.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <unordered_map>

namespace assay::simfil::editor {
namespace {

using Group = CompletionList::Group;

/// Bounds the work on objects that are keyed by ids.
constexpr std::size_t maxKeysLookedAt = 200'000;
constexpr std::size_t maxDistinctKeys = 2000;

/// What is known about one key at the site.
struct FieldFacts {
    std::string_view key;
    std::vector<const ShapeNode*> paths;
    std::uint64_t shapeCount = 0;
    /// Its values in what really arrived.
    std::vector<Value> arrived;
    /// A host's node may own the text of `key`.
    Value keyOwner;
};

/// Facts by key, in order of first appearance.
class FieldTable {
public:
    auto operator[](std::string_view key) -> FieldFacts&
    {
        const auto [position, isNew] = positions_.try_emplace(key, rows_.size());
        return isNew ? rows_.emplace_back(FieldFacts{.key = key}) : rows_[position->second];
    }

    void addFieldsOf(const Possible& holder, const CompletionList& list)
    {
        for (const ShapeNode* parent : holder.nodes) {
            for (const ShapeNode* field : parent->fields) {
                if (list.matches(field->key)) {
                    FieldFacts& facts = (*this)[field->key];
                    facts.paths.push_back(field);
                    facts.shapeCount += field->stats.count();
                }
            }
        }
    }

    /// False if there were too many to look at.
    auto addFieldsOf(const std::vector<Value>& arrivals, const CompletionList& list) -> bool
    {
        std::size_t lookedAt = 0;
        for (const Value& holder : arrivals) {
            for (std::size_t position = 0; holder.is(Type::Object) && position < holder.size(); ++position) {
                if (++lookedAt > maxKeysLookedAt || rows_.size() > maxDistinctKeys) {
                    return false;
                }
                if (list.matches(holder.keyAt(position))) {
                    FieldFacts& facts = (*this)[holder.keyAt(position)];
                    if (facts.arrived.empty()) {
                        facts.keyOwner = holder;
                    }
                    facts.arrived.push_back(holder.at(position));
                }
            }
        }
        return true;
    }

    [[nodiscard]] auto rows() -> std::vector<FieldFacts>& { return rows_; }

private:
    std::vector<FieldFacts> rows_;
    std::unordered_map<std::string_view, std::size_t> positions_;
};

auto statsOf(const FieldFacts& facts) -> ValueStats
{
    ValueStats stats = facts.arrived.empty() ? Possible{.nodes = facts.paths}.stats() : ValueStats();
    for (const Value& value : facts.arrived) {
        stats.add(value);
    }
    return stats;
}

/// For a field that only the schema knows.
auto declaredItem(std::string label, std::string text, const ShapeNodes& paths, bool hasData) -> CompletionItem
{
    const std::string types = declaredTypes(paths);
    return {.label = std::move(label),
            .kind = CompletionKind::Field,
            .text = std::move(text),
            .brief = hasData ? types + ", absent" : types,
            .detail = types + (hasData ? " · declared, but absent from this sample" : " · declared"),
            .documentation = describeDeclared(paths)};
}

auto fieldItem(std::string label, std::string text, const FieldFacts& facts, std::string_view presence, bool hasData)
    -> CompletionItem
{
    const ValueStats stats = statsOf(facts);
    if (stats.count() == 0) {
        return declaredItem(std::move(label), std::move(text), facts.paths, hasData);
    }
    const std::string types = describeTypes(stats);
    CompletionItem item{.label = std::move(label),
                        .kind = CompletionKind::Field,
                        .text = std::move(text),
                        .brief = types,
                        .detail = format("{} · {} · e.g. {}", types, presence, preview(stats.example(), 40))};
    item.documentation = describeDeclared(facts.paths);
    if (const auto range = rangeInWords(stats)) {
        item.documentation.paragraph().text("From " + *range);
    }
    if (stats.count(Type::String) > 0 && stats.count() > 1) {
        item.documentation.paragraph().text("Commonest values:");
        const std::vector<ValueStats::Tally> commonest = stats.commonest();
        for (const auto& [value, count] : std::span(commonest).first(std::min<std::size_t>(commonest.size(), 5))) {
            item.documentation.bullet().code(preview(value)).text(" × " + grouped(count));
        }
    } else if (stats.example().isContainer()) {
        item.documentation.codeBlock("json", previewBlock(stats.example()).text);
    }
    return item;
}

auto shareInWords(std::uint64_t part, std::uint64_t whole) -> std::string
{
    return format("in {} of {} ({})", grouped(std::min(part, whole)), grouped(whole), percentage(part, whole));
}

/// By what really arrived if anything did, else among the `objects` that the shape counts here.
auto presenceOf(const FieldFacts& facts, std::uint64_t objects, const Arrivals& arrivals) -> std::string
{
    if (arrivals.values.empty()) {
        return objects > 0 ? shareInWords(facts.shapeCount, objects) : "";
    }
    if (facts.arrived.empty()) {
        return arrivals.complete ? "in none that get here" : "in none of the first that get here";
    }
    return arrivals.complete ? shareInWords(facts.arrived.size(), arrivals.values.size())
                             : format("in {} of the first {}", percentage(facts.arrived.size(), arrivals.values.size()),
                                      grouped(arrivals.values.size()));
}

/// Whether `node` stands for the values of many keys at once.
auto isMerged(const ShapeNode& node) -> bool
{
    return node.step == ShapeNode::Step::OtherField || (node.parent != nullptr && isMerged(*node.parent));
}

auto hasUnlistedFields(const ShapeNode* node) -> bool
{
    return node->declared == nullptr && (node->otherFields != nullptr || node->truncated || isMerged(*node));
}

/// Fields that are found by name but are no children.
void offerNamedOnlyFields(const std::vector<Possible::OverlaidField>& fields, std::string_view origin,
                          std::uint64_t weight, const std::function<std::string(std::string_view)>& spell,
                          CompletionList& list)
{
    for (const Possible::OverlaidField& field : fields) {
        list.offer(field.name, Group::Field, weight, [field, origin, spell] {
            const std::string types = field.values->open ? "any type" : typesInWords(field.values->types());
            return CompletionItem{.label = std::string(field.name),
                                  .text = spell(field.name),
                                  .brief = types,
                                  .detail = format("{} · {}", types, origin)};
        });
    }
}

/// Its bare name stands for its first scalar, where the schema rewrites that.
void offerAsAttribute(std::string_view name, const CompletionRequest& request, CompletionList& list)
{
    const Settings& settings = request.analysis.settings();
    if (!settings.compileOptions().schema || !settings.edition().rewritesBySchema || !isPlainWord(name) ||
        isBesideDot(request.analysis.tree(), request.site.node)) {
        return;
    }
    if (const ShapeNodes& places = settings.schema->index->meaningsOf(name).attribute; !places.empty()) {
        list.offer(name, Group::UnreachedField, 0, [name, &places] {
            return CompletionItem{.label = std::string(name),
                                  .text = std::string(name),
                                  .brief = "attribute",
                                  .detail = "attribute · stands for its first scalar",
                                  .documentation = describeDeclared(places)};
        });
    }
}

} // namespace

void offerFields(const CompletionRequest& request, CompletionList& list)
{
    const auto& [site, analysis, inputs] = request;
    const SyntaxTree& tree = analysis.tree();
    const bool inSubscript = tree.isRightOf(site.node, NodeKind::Subscript);
    const NodeId watched = inSubscript ? tree.left(tree[site.node].parent) : site.node;
    const Possible& holder = inSubscript ? analysis.output(watched) : analysis.input(watched);

    const KeyPlace place{.afterDot = tree[site.node].afterDot, .amongScalars = hasScalars(holder)};
    const auto spell = [place, inSubscript, &request](std::string_view key) {
        return inSubscript ? stringLiteral(key, request.site.quote)
                           : (request.site.needsDot ? "." : "") + spellKey(key, place, request.analysis.environment());
    };
    offerNamedOnlyFields(holder.overlaid, "laid over the current value", std::numeric_limits<std::uint64_t>::max(),
                         spell, list);
    offerNamedOnlyFields(aliasesOf(holder, analysis.settings()), "a name that the host adds", 1, spell, list);

    FieldTable table;
    table.addFieldsOf(holder, list);
    const bool hasUnlisted = holder.open || std::ranges::any_of(holder.nodes, hasUnlistedFields);
    Arrivals arrivals;
    if (analysis.hasData() && (hasUnlisted || mayBeNarrowed(site.probe, watched))) {
        arrivals =
            collectArrivals(site.probe, inputs, watched, inSubscript ? Watch::YieldedValues : Watch::CurrentValues);
        const bool sawAllKeys = table.addFieldsOf(arrivals.values, list);
        if (hasUnlisted && !(sawAllKeys && arrivals.complete)) {
            list.markIncomplete();
        }
    }
    std::uint64_t objects = 0;
    for (const ShapeNode* node : holder.nodes) {
        objects += node->stats.count(Type::Object);
    }
    for (FieldFacts& facts : table.rows()) {
        const bool isAbsent = analysis.hasData() && facts.shapeCount == 0;
        const bool isReached = !facts.arrived.empty() || (arrivals.values.empty() && !isAbsent);
        const std::string presence = presenceOf(facts, objects, arrivals);
        const std::string_view key = facts.key;
        const std::uint64_t weight = facts.arrived.empty() ? facts.shapeCount : facts.arrived.size();
        list.offer(key, isReached ? Group::Field : Group::UnreachedField, weight,
                   [facts = std::move(facts), presence, spell, hasData = analysis.hasData()] {
                       return fieldItem(facts.key.empty() ? "\"\"" : std::string(facts.key), spell(facts.key), facts,
                                        presence, hasData);
                   });
    }
}

void offerDeeperFields(const CompletionRequest& request, CompletionList& list)
{
    const Possible& holder = request.analysis.input(request.site.node);
    FieldTable table;
    table.addFieldsOf(holder.descendants(), list);
    FieldTable direct;
    direct.addFieldsOf(holder, list);
    for (FieldFacts& facts : table.rows()) {
        if (!direct[facts.key].paths.empty()) {
            continue;
        }
        const std::string_view key = facts.key;
        const std::uint64_t weight = facts.shapeCount;
        offerAsAttribute(key, request, list);
        list.offer(key, Group::DeeperField, weight, [facts = std::move(facts), &request] {
            const Environment& environment = request.analysis.environment();
            const std::string text = "**." + spellKey(facts.key, {.afterDot = true, .amongScalars = true}, environment);
            const std::string path = spellPath(pathFromRoot(*facts.paths.front()), false, environment);
            return fieldItem(
                format("**.{}", facts.key), (request.site.needsDot ? "." : "") + text, facts,
                format("{}, as at {}", counted(facts.shapeCount, "time"), printable(abbreviated(path, 80))),
                request.analysis.hasData());
        });
    }
}

} // namespace assay::simfil::editor
