#include "engine/model/json-locator.h"
#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/analysis/node-values.h"
#include "engine/simfil/editor/editor.h"
#include "engine/text/ascii.h"

#include <set>

namespace assay::simfil::editor {
namespace {

/// The name in the last `@const` above `entry` that defines `name`.
auto declarationOf(const QueryFile& file, const Entry& entry, std::string_view name) -> std::optional<Span>
{
    std::optional<Span> declaration;
    for (const Directive& directive : file.directives) {
        const std::string_view argument = directive.argument.in(*file.source);
        const bool definesName =
            directive.name == "const" && ascii::trimmed(argument.substr(0, argument.find('='))) == name;
        if (definesName && (directive.argument.end <= entry.lines.begin || !declaration)) {
            declaration = Span{directive.argument.begin, directive.argument.begin + name.size()};
        }
    }
    return declaration;
}

auto hostValueNameOf(const Node& word, const Settings& settings) -> std::string_view
{
    return settings.edition().constantsIgnoreCase
               ? settings.environment->constantIgnoringCase(word.name()).value_or(word.name())
               : word.name();
}

/// In all queries that are under the same `@const` as `entry`.
auto usesOf(const QueryFile& file, const Entry& entry, std::string_view name) -> std::vector<Span>
{
    const HostValuePtr constant = *std::ranges::find(entry.settings->hostValues, name, &HostValue::name);
    std::vector<Span> uses;
    for (const Entry& query : file.queries) {
        for (const Node& node : query.tree->nodes) {
            if (node.is(NodeKind::Name) && !node.afterDot && hostValueNameOf(node, *query.settings) == name &&
                std::ranges::count(query.settings->hostValues, constant) > 0) {
                uses.push_back(node.span);
            }
        }
    }
    return uses;
}

auto placesInSchema(const Schema& schema, const ShapeNodes& declared, std::size_t limit) -> Matches
{
    Matches matches{.samples = schema.documents()};
    for (const ShapeNode* node : declared) {
        if (matches.offer(node->declared->notes.place, limit) == Flow::Stop) {
            break;
        }
    }
    return matches;
}

} // namespace

auto mentions(const QueryFile& file) -> std::vector<Mention>
{
    std::vector<Mention> found;
    for (const Entry& query : file.queries) {
        for (const Node& node : query.tree->nodes) {
            if (node.is(NodeKind::Name) && !node.afterDot) {
                found.push_back({std::string(hostValueNameOf(node, *query.settings)), node.span});
            }
        }
    }
    return found;
}

auto findMatches(const QueryFile& file, Offset cursor, std::size_t limit, const Inputs& inputs) -> Matches
{
    const Entry* entry = file.entryAt(cursor);
    const std::optional<NodeId> id = entry != nullptr ? entry->tree->subjectAt(cursor) : std::nullopt;
    if (!id) {
        return {};
    }
    const Node& node = (*entry->tree)[*id];
    const Settings& settings = *entry->settings;
    if (node.is(NodeKind::Name) && !node.afterDot) {
        const std::string_view name = hostValueNameOf(node, settings);
        if (std::ranges::count(settings.hostValues, name, &HostValue::name) > 0) {
            return {.declaration = declarationOf(file, *entry, name), .uses = usesOf(file, *entry, name)};
        }
    }
    const Analysis analysis(*entry, inputs, nullptr);
    Matches matches{.samples = analysis.samples()};
    const std::vector<const ShapeNode*>& paths = analysis.output(*id).nodes;
    if (!analysis.output(*id).isObserved()) {
        return settings.schema ? placesInSchema(*settings.schema->schema, paths, limit) : matches;
    }
    std::set<std::tuple<const void*, Type, std::uint32_t>> seen;
    const auto collect = [&](const Value& overlaid) {
        const Value& value = withoutOverlay(overlaid);
        const auto isIn = [&](const SamplePtr& sample) {
            return sample->holds(value);
        };
        const auto identity =
            value.isContainer()
                ? std::tuple<const void*, Type, std::uint32_t>(value.pool(), value.type(), value.poolIndex())
                : std::tuple<const void*, Type, std::uint32_t>(value.slot(), value.type(), 0);
        if (std::ranges::any_of(matches.samples, isIn) && seen.insert(identity).second) {
            matches.values.push_back(value);
        }
        return matches.values.size() < limit ? Flow::Continue : Flow::Stop;
    };
    Budget budget(inputs.allowance);
    streamNode(*entry, inputs, *id, budget, collect);
    // Where no value gets to the node, the shape still knows one at its path.
    if (matches.values.empty()) {
        collect(paths.front()->stats.example());
    }
    return matches;
}

} // namespace assay::simfil::editor
