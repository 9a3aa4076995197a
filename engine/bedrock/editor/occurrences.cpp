#include "engine/bedrock/editor/editor.h"
#include "engine/bedrock/project/game-variables.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::bedrock::editor {
namespace {

/// Gathers the places of one name, through all units that share it.
class OccurrenceFinder {
public:
    OccurrenceFinder(Neighbours& neighbours, const Placed& unit, const Name& name)
        : neighbours_(neighbours), name_(name)
    {
        if (name.kind == Kind::Variable || name.kind == Kind::EffectVariable) {
            followVariable(unit);
        } else if (isId(name.kind)) {
            addAll(neighbours.resolve(name.kind, name.text, unit.pack));
            addAll(neighbours.usersOf(name.kind, name.text));
        } else if (name.kind != Kind::ForeignVariable) {
            addAll(neighbours.sourcesOf(name.kind, unit).units);
            addAll(name.kind < Kind::Array ? neighbours.familyOf(unit).units : std::vector{unit});
        }
    }

    /// Each with its unit, and not only those that declare.
    std::vector<Declaration> places;
    /// For a variable: all units that could see it.
    std::vector<Placed> sharers;

private:
    /// Whether the unit has any.
    auto add(const Placed& unit, Kind kind, std::string_view owner) -> bool
    {
        bool hasAny = false;
        for (const Name& other : unit->names) {
            if (other.kind == kind && other.text == name_.text && other.owner == owner) {
                hasAny = true;
                if (seen_.insert(&other).second) {
                    places.push_back({unit, &other});
                }
            }
        }
        return hasAny;
    }

    void addAll(const std::vector<Placed>& units)
    {
        for (const Placed& unit : units) {
            add(unit, name_.kind, name_.owner);
        }
    }

    void share(const Placed& unit, bool isAlwaysFollowed)
    {
        if (visited_.insert(unit.unit).second) {
            sharers.push_back(unit);
            if (add(unit, Kind::Variable, "") || isAlwaysFollowed) {
                pending_.push_back(unit);
            }
        }
    }

    /// An animation that has the variable ties it to all entities that use that animation.
    void followVariable(const Placed& start)
    {
        if (name_.kind == Kind::Variable) {
            share(start, true);
        } else {
            joinCaller(start, name_.owner);
        }
        while (!pending_.empty()) {
            const Placed unit = pending_.back();
            pending_.pop_back();
            for (const Placed& member : neighbours_.familyOf(unit).units) {
                share(member, false);
            }
            for (const Placed& caller : unit->role == Unit::Role::Particle
                                            ? neighbours_.declarersOf(Kind::EffectVariable, name_.text)
                                            : std::vector<Placed>()) {
                joinIfCaller(caller, unit);
            }
        }
    }

    void joinIfCaller(const Placed& caller, const Placed& effect)
    {
        for (const Name& set : caller->names) {
            if (set.kind == Kind::EffectVariable && set.text == name_.text &&
                std::ranges::count(neighbours_.effectsOf(caller, set.owner), effect) > 0) {
                joinCaller(caller, set.owner);
            }
        }
    }

    void joinCaller(const Placed& caller, std::string_view effectName)
    {
        add(caller, Kind::EffectVariable, effectName);
        for (const Placed& effect : neighbours_.effectsOf(caller, effectName)) {
            share(effect, true);
        }
    }

    Neighbours& neighbours_;
    const Name& name_;
    std::set<const Name*> seen_;
    std::set<const Unit*> visited_;
    std::vector<Placed> pending_;
};

auto inFiles(std::vector<Declaration> places) -> std::vector<Occurrence>
{
    // An entity's own scripts run first, so that is where a variable starts.
    std::ranges::stable_partition(places, [](const Declaration& place) { return place.unit->isEntity(); });
    std::vector<Occurrence> all;
    all.reserve(places.size());
    for (const auto& [unit, name] : places) {
        all.push_back({unit.file != nullptr ? unit.file->path : std::filesystem::path(), unit.summary->text, name->span,
                       name->declares});
    }
    return all;
}

auto whyNotRenamed(const OccurrenceFinder& found, const Neighbours& neighbours, const Name& old,
                   std::string_view newName) -> std::optional<std::string>
{
    const std::string lower = ascii::lower(newName);
    const bool isOfParticle = found.sharers.empty() || found.sharers.front()->role == Unit::Role::Particle;
    // Most are the game's for one mob alone, so one that the pack sets itself is its own.
    const bool isSetHere =
        std::ranges::any_of(found.places, [](const Declaration& place) { return place.name->declares; });
    for (const std::string& name : {isSetHere ? lower : old.text, lower}) {
        if (std::ranges::binary_search(gameVariables(isOfParticle), name)) {
            return format("the game may set {} itself", ticked("variable." + name));
        }
    }
    const auto isTaken = [&](const Name& other) {
        return other.kind == Kind::Variable && other.text == lower && lower != old.text;
    };
    for (const Placed& unit : found.sharers) {
        if (std::ranges::any_of(unit->names, isTaken)) {
            return format("{} already uses {}", ticked(unit->id), ticked("variable." + lower));
        }
        if (unit.summary->isBroken) {
            return format("the file of {} is malformed, so some uses could be missed", ticked(unit->id));
        }
    }
    const std::vector<Placed> readers = neighbours.usersOf(Kind::ForeignVariable, old.text);
    const auto makesPublic = [](const Declaration& place) {
        return place.name->meaning == "public";
    };
    if (!readers.empty() && std::ranges::any_of(found.places, makesPublic)) {
        return format("it is public, and {} reads it through `->`, maybe of other entities too",
                      ticked(readers.front()->id));
    }
    return std::nullopt;
}

} // namespace

auto occurrences(const PackFilePtr& file, Offset cursor, const Inputs& inputs) -> std::vector<Occurrence>
{
    const auto [unit, name] = nameAt(file->summary, cursor);
    if (name == nullptr) {
        return {};
    }
    Neighbours neighbours(file->summary, inputs);
    return inFiles(OccurrenceFinder(neighbours, neighbours.placed(*unit), *name).places);
}

auto renaming(const PackFilePtr& file, Offset cursor, std::string_view newName, const Inputs& inputs)
    -> tl::expected<Renaming, std::string>
{
    const auto [unit, name] = nameAt(file->summary, cursor);
    if (name == nullptr || (name->kind != Kind::Variable && name->kind != Kind::EffectVariable)) {
        return tl::unexpected<std::string>("only a variable can be renamed");
    }
    if (const std::size_t dot = newName.find('.');
        molang::spaceNamed(newName.substr(0, dot)) == molang::Space::Variable) {
        newName.remove_prefix(dot + 1);
    }
    if (!molang::isIdentifier(newName)) {
        return tl::unexpected(ticked(newName) +
                              " is no name: one has letters, digits and `_`, and starts with no digit");
    }
    Neighbours neighbours(file->summary, inputs);
    const OccurrenceFinder found(neighbours, neighbours.placed(*unit), *name);
    if (std::optional<std::string> reason = whyNotRenamed(found, neighbours, *name, newName)) {
        return tl::unexpected(std::move(*reason));
    }
    return Renaming{inFiles(found.places), std::string(newName)};
}

} // namespace assay::bedrock::editor
