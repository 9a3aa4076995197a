#include "engine/bedrock/project/neighbours.h"

#include "engine/text/ascii.h"

#include <unordered_set>
#include <utility>

namespace assay::bedrock {
namespace {

using Role = Unit::Role;

auto isBroken(const Placed& unit) -> bool
{
    return unit.summary->isBroken;
}

} // namespace

Neighbours::Neighbours(const Summary& own, const Inputs& inputs) : own_(own), project_(inputs.project)
{
    if (project_) {
        ownPack_ = project_->ownFolder;
        links_ = static_cast<const Links*>(project_->all->links.get());
    }
    ownLinks_.add(own, nullptr, ownPack_);
}

auto Neighbours::lookUp(Kind kind, std::string_view text, std::vector<Placed> Links::Entry::*units) const
    -> std::vector<Placed>
{
    std::vector<Placed> found;
    for (const Links* links : {&ownLinks_, links_}) {
        const auto entry = links != nullptr ? links->of(kind).find(text) : Links::Entries::const_iterator();
        if (links != nullptr && entry != links->of(kind).end()) {
            std::ranges::copy_if(entry->second.*units, std::back_inserter(found), [&](const Placed& unit) {
                return unit.file == nullptr || unit.file != project_->own;
            });
        }
    }
    return found;
}

auto Neighbours::declarersOf(Kind kind, std::string_view text) const -> std::vector<Placed>
{
    return lookUp(kind, text, &Links::Entry::declarers);
}

auto Neighbours::usersOf(Kind kind, std::string_view text) const -> std::vector<Placed>
{
    return lookUp(kind, text, &Links::Entry::users);
}

auto Neighbours::idsOf(Kind kind) const -> std::vector<std::string_view>
{
    std::vector<std::string_view> ids;
    for (const auto& [id, entry] : (links_ != nullptr ? *links_ : ownLinks_).of(kind)) {
        if (!entry.declarers.empty()) {
            ids.push_back(id);
        }
    }
    std::ranges::sort(ids);
    return ids;
}

auto Neighbours::resolve(Kind kind, std::string_view id, std::size_t pack) const -> std::vector<Placed>
{
    std::vector<Placed> found = declarersOf(kind, id);
    if (std::ranges::count(found, pack, &Placed::pack) > 0) {
        std::erase_if(found, [&](const Placed& unit) { return unit.pack != pack; });
    }
    return found;
}

auto Neighbours::entitiesOf(const Placed& unit) const -> std::vector<Placed>
{
    if (unit->role != Role::Animation && unit->role != Role::RenderController) {
        return unit->isEntity() ? std::vector{unit} : std::vector<Placed>();
    }
    const Kind kind = unit->role == Role::Animation ? Kind::AnimationId : Kind::RenderControllerId;
    const std::vector<Placed> namesakes = declarersOf(kind, unit->id);
    std::vector<Placed> entities = usersOf(kind, unit->id);
    std::erase_if(entities, [&](const Placed& entity) {
        return entity.pack != unit.pack && std::ranges::count(namesakes, entity.pack, &Placed::pack) > 0;
    });
    return entities;
}

auto Neighbours::familyOf(const Placed& unit) -> const Sources&
{
    const auto [known, isNew] = families_.try_emplace(unit.unit);
    Sources& family = known->second;
    if (!isNew) {
        return family;
    }
    const std::vector<Placed> entities = entitiesOf(unit);
    std::unordered_set<const Unit*> seen;
    const auto add = [&](const Placed& member) {
        if (seen.insert(member.unit).second) {
            family.units.push_back(member);
        }
    };
    add(unit);
    // An attachable can be given variables by its holder.
    family.areAll = !entities.empty() && std::ranges::none_of(entities, [](const Placed& entity) {
        return entity->role == Role::Attachable;
    });
    for (const Placed& entity : entities) {
        add(entity);
        for (const Name& name : entity->names) {
            if (name.kind == Kind::AnimationId || name.kind == Kind::RenderControllerId) {
                const std::vector<Placed> parts = resolve(name.kind, name.text, entity.pack);
                family.areAll = family.areAll && !parts.empty();
                std::ranges::for_each(parts, add);
            }
        }
    }
    family.areAll = family.areAll && std::ranges::none_of(family.units, isBroken);
    return family;
}

auto Neighbours::sourcesOf(Kind kind, const Placed& unit) -> Sources
{
    if (kind == Kind::Variable) {
        return familyOf(unit);
    }
    if (kind >= Kind::Array) {
        const Role home = kind == Kind::Array ? Role::RenderController : Role::Block;
        return {{unit}, !isBroken(unit) && (kind == Kind::ControllerState || unit->role == home)};
    }
    Sources sources{entitiesOf(unit)};
    sources.areAll = !sources.units.empty();
    for (const Placed& entity : kind >= Kind::Property ? std::exchange(sources.units, {}) : std::vector<Placed>()) {
        // An attachable asks for the properties of whoever holds it.
        std::vector<Placed> behaviours = entity->role == Role::ClientEntity
                                             ? resolve(Kind::BehaviourId, entity->id, entity.pack)
                                             : std::vector<Placed>();
        behaviours = entity->role == Role::Behaviour ? std::vector{entity} : behaviours;
        sources.areAll = sources.areAll && !behaviours.empty();
        sources.units.insert(sources.units.end(), behaviours.begin(), behaviours.end());
    }
    sources.areAll = sources.areAll && std::ranges::none_of(sources.units, isBroken);
    return sources;
}

auto Neighbours::effectsOf(const Placed& unit, std::string_view name) const -> std::vector<Placed>
{
    if (unit->role == Role::Particle) {
        return resolve(Kind::ParticleId, name, unit.pack);
    }
    std::vector<Placed> effects;
    for (const auto& [entity, declared] : declarationsIn(entitiesOf(unit), Kind::ParticleName)) {
        if (declared->text == name) {
            std::ranges::copy(resolve(Kind::ParticleId, ascii::lower(declared->meaning), entity.pack),
                              std::back_inserter(effects));
        }
    }
    return effects;
}

auto declarationsIn(const std::vector<Placed>& units, Kind kind, std::string_view owner) -> std::vector<Declaration>
{
    std::vector<Declaration> found;
    for (const Placed& unit : units) {
        for (const Name& name : unit->names) {
            if (name.kind == kind && name.declares && name.owner == owner) {
                found.push_back({unit, &name});
            }
        }
    }
    return found;
}

} // namespace assay::bedrock
