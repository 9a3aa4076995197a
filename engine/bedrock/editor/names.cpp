#include "engine/bedrock/editor/editor.h"
#include "engine/language/ranked-completions.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

// Completion and hover for the names in a file's JSON. Molang sees to those in scripts.
namespace assay::bedrock::editor {
namespace {

auto candidatesFor(const Name& name, const Placed& unit, Neighbours& neighbours) -> std::vector<Declaration>
{
    if (!isId(name.kind)) {
        return declarationsIn(neighbours.sourcesOf(name.kind, unit).units, name.kind, name.owner);
    }
    std::vector<Declaration> all;
    for (const std::string_view id : neighbours.idsOf(name.kind)) {
        std::ranges::copy(declarationsIn(neighbours.resolve(name.kind, id, unit.pack), name.kind),
                          std::back_inserter(all));
    }
    return all;
}

} // namespace

auto nameAt(const Summary& summary, Offset cursor) -> std::pair<const Unit*, const Name*>
{
    const Unit* unit = summary.unitAt(cursor);
    for (const Name& name : unit != nullptr ? std::span(unit->names) : std::span<const Name>()) {
        if (name.span.touches(cursor)) {
            return {unit, &name};
        }
    }
    return {};
}

auto complete(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> Completions
{
    const auto [unit, name] = nameAt(file->summary, cursor);
    const std::string_view text = file->json.text();
    if (name == nullptr || name->declares || name->isInScript || endOfLine(text, name->span.begin) < name->span.end) {
        return {};
    }
    Neighbours neighbours(file->summary, inputs);
    RankedCompletions list(name->span, Span{name->span.begin, cursor}.in(text),
                           {inputs.completion.limit, inputs.completion.order, LetterCase::Ignored});
    std::set<std::string_view> offered;
    for (const Declaration& candidate : candidatesFor(*name, neighbours.placed(*unit), neighbours)) {
        if (offered.insert(candidate.name->text).second) {
            list.offer(spellingOf(candidate), {}, [candidate] {
                return CompletionItem{.kind = CompletionKind::Value, .detail = candidate.name->meaning};
            });
        }
    }
    return std::move(list).finish();
}

auto hover(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    constexpr std::size_t mostRows = 12;
    const auto [unit, name] = nameAt(file->summary, cursor);
    if (name == nullptr || name->isInScript) {
        return std::nullopt;
    }
    Neighbours neighbours(file->summary, inputs);
    const Placed here = neighbours.placed(*unit);
    std::vector<std::vector<std::string>> rows;
    if (isId(name->kind) && name->declares && !unit->isEntity() && unit->role != Unit::Role::Particle) {
        for (const Placed& entity : neighbours.entitiesOf(here)) {
            rows.push_back({entity->id});
        }
    } else if (!isId(name->kind) && !name->declares) {
        for (const auto& [entity, declared] : candidatesFor(*name, here, neighbours)) {
            if (declared->text == name->text && !declared->meaning.empty()) {
                rows.push_back({entity->id, declared->meaning});
            }
        }
    }
    if (rows.empty()) {
        return std::nullopt;
    }
    const std::size_t hidden = rows.size() - std::min(rows.size(), mostRows);
    rows.resize(rows.size() - hidden);
    Hover found{name->span};
    found.content.table(name->declares ? std::vector<std::string>{"Used by"} : std::vector<std::string>{"For", "It is"},
                        rows);
    if (hidden > 0) {
        found.content.paragraph().text(format("And {} more.", grouped(hidden)));
    }
    return found;
}

} // namespace assay::bedrock::editor
