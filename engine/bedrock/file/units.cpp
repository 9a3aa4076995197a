#include "engine/bedrock/file/pack-file.h"
#include "engine/host/json/paths.h"
#include "engine/text/ascii.h"
#include "engine/text/numbers.h"

#include <array>

namespace assay::bedrock {
namespace {

using Role = Unit::Role;

/// How a name is written at the end of a path.
enum class Spot {
    DeclaredByKey,
    DeclaredByText,
    UsedByKey,
    UsedByText,
    /// Its key is a short name, and its text an id of the kind in `NameRow::target`.
    ShortName,
};

struct NameRow {
    std::string_view path;
    Spot spot;
    Kind kind;
    std::optional<Kind> target;
};

using enum Spot;

constexpr auto entityNames = std::to_array<NameRow>({
    {"description/geometry/*", ShortName, Kind::Geometry},
    {"description/textures/*", ShortName, Kind::Texture},
    {"description/materials/*", ShortName, Kind::Material},
    {"description/sound_effects/*", ShortName, Kind::SoundName},
    {"description/particle_effects|particle_emitters/*", ShortName, Kind::ParticleName, Kind::ParticleId},
    {"description/animations/*", ShortName, Kind::AnimationName, Kind::AnimationId},
    {"description/animation_controllers/*/*", ShortName, Kind::AnimationName, Kind::AnimationId},
    {"description/scripts/animate/*", UsedByText, Kind::AnimationName},
    {"description/scripts/animate/*/*", UsedByKey, Kind::AnimationName},
    {"description/scripts/variables/*", UsedByKey, Kind::Variable},
    {"description/render_controllers/*", UsedByText, Kind::RenderControllerId},
    {"description/render_controllers/*/*", UsedByKey, Kind::RenderControllerId},
    {"description/properties/*", DeclaredByKey, Kind::Property},
    {"description/properties/*/values/*", DeclaredByText, Kind::PropertyValue},
    {"description/properties/*/default", UsedByText, Kind::PropertyValue},
    {"events/**/set_property/*", UsedByKey, Kind::Property},
    {"events/**/set_property/*", UsedByText, Kind::PropertyValue},
});

constexpr auto animationNames = std::to_array<NameRow>({
    {"particle_effects/**/effect", UsedByText, Kind::ParticleName},
    {"sound_effects/**/effect", UsedByText, Kind::SoundName},
    {"initial_state", UsedByText, Kind::ControllerState},
    {"states/*", DeclaredByKey, Kind::ControllerState},
    {"states/*/transitions/*/*", UsedByKey, Kind::ControllerState},
    {"states/*/animations/*", UsedByText, Kind::AnimationName},
    {"states/*/animations/*/*", UsedByKey, Kind::AnimationName},
    {"states/*/particle_effects/*/effect", UsedByText, Kind::ParticleName},
    {"states/*/sound_effects/*/effect", UsedByText, Kind::SoundName},
    {"states/*/variables/*", DeclaredByKey, Kind::Variable},
});

constexpr auto renderControllerNames = std::to_array<NameRow>({{"arrays/*/*", DeclaredByKey, Kind::Array}});

constexpr auto particleNames = std::to_array<NameRow>({
    {"curves/*", DeclaredByKey, Kind::Variable},
    {"events/**/particle_effect/effect", UsedByText, Kind::ParticleId},
});

constexpr auto blockNames = std::to_array<NameRow>({
    {"description/states|properties/*", DeclaredByKey, Kind::BlockState},
    {"description/states|properties/*/*", DeclaredByText, Kind::BlockStateValue},
    {"description/states|properties/*/values/*", DeclaredByText, Kind::BlockStateValue},
    {"description/traits/*/enabled_states/*", DeclaredByText, Kind::BlockState},
    {"events/**/set_block_state|set_block_property/*", UsedByKey, Kind::BlockState},
});

struct RootRow {
    std::string_view key;
    Role role;
    /// Each member is a unit, under its id. Otherwise the whole is one.
    bool holdsSeveral;
    std::span<const NameRow> names;
    /// What others refer to it by.
    std::optional<Kind> idKind;
};

constexpr auto rootTable = std::to_array<RootRow>({
    {"minecraft:client_entity", Role::ClientEntity, false, entityNames},
    {"minecraft:attachable", Role::Attachable, false, entityNames},
    {"minecraft:entity", Role::Behaviour, false, entityNames, Kind::BehaviourId},
    {"animations", Role::Animation, true, animationNames, Kind::AnimationId},
    {"animation_controllers", Role::Animation, true, animationNames, Kind::AnimationId},
    {"render_controllers", Role::RenderController, true, renderControllerNames, Kind::RenderControllerId},
    {"particle_effect", Role::Particle, false, particleNames, Kind::ParticleId},
    {"minecraft:block", Role::Block, false, blockNames},
});

auto pathOf(const NameRow& row) -> const json::Path&
{
    static const std::map<const NameRow*, json::Path> paths = [] {
        std::map<const NameRow*, json::Path> all;
        for (const RootRow& root : rootTable) {
            for (const NameRow& name : root.names) {
                all.emplace(&name, name.path);
            }
        }
        return all;
    }();
    return paths.at(&row);
}

class UnitReader {
public:
    UnitReader(const json::File& file, NodeId body) : file_(file), body_(body), unit_{.span = file[body].span} {}

    auto read(const RootRow& root) && -> Unit
    {
        unit_.role = root.role;
        std::optional<Span> id = root.holdsSeveral ? std::optional(file_[body_].key) : std::nullopt;
        forEach("description/identifier", [&](NodeId node) { id = file_[node].span; });
        if (id) {
            unit_.id = ascii::lower(id->in(file_.text()));
            unit_.span = unit_.span.joined(*id);
        }
        if (id && root.idKind) {
            add(*root.idKind, *id, true);
        }
        for (const NameRow& row : root.names) {
            pathOf(row).forEach(file_, body_, [&](NodeId node) { addName(row, node); });
        }
        readDetails();
        return std::move(unit_);
    }

private:
    void forEach(std::string_view path, FunctionRef<void(NodeId)> visit) const
    {
        json::Path(path).forEach(file_, body_, visit);
    }

    auto add(Kind kind, Span span, bool declares) -> Name&
    {
        // These are written with their namespace, or without.
        if (kind == Kind::Variable || kind == Kind::Array) {
            span.begin += span.in(file_.text()).find('.') + 1;
        }
        return unit_.names.emplace_back(Name{kind, ascii::lower(span.in(file_.text())), span, declares});
    }

    /// The nearest key above a value that is no fixed word.
    [[nodiscard]] auto ownerOf(NodeId value) const -> std::string
    {
        while (value != 0 &&
               (file_.keyOf(value).empty() || file_.keyOf(value) == "values" || file_.keyOf(value) == "default")) {
            value = file_[value].parent;
        }
        return ascii::lower(file_.keyOf(value));
    }

    void addName(const NameRow& row, NodeId node)
    {
        const bool isString = file_.is(node, Form::String);
        if (row.spot == DeclaredByText || row.spot == UsedByText) {
            const bool isValue = row.kind == Kind::PropertyValue || row.kind == Kind::BlockStateValue;
            if (isString && (!isValue || row.spot == DeclaredByText || isWordOfProperty(file_, node))) {
                add(row.kind, file_[node].span, row.spot == DeclaredByText).owner = isValue ? ownerOf(node) : "";
            }
        } else if (file_.is(file_[node].parent, Form::Object)) {
            Name& name = add(row.kind, file_[node].key, row.spot != UsedByKey);
            name.meaning = row.spot == ShortName || row.kind == Kind::Variable ? file_.textOf(node) : "";
            name.isGuarded = row.kind == Kind::Variable;
            if (row.target && isString) {
                add(*row.target, file_[node].span, false);
            }
        }
    }

    /// The game has taken a pack's own components only since format 1.21.
    [[nodiscard]] auto isOfBuildStep(NodeId component) const -> bool
    {
        constexpr std::uint64_t firstWithOwnComponents = 21;
        const std::vector<std::string_view> version =
            json::splitAt('.', file_.textOf(file_.find(0, "format_version").value_or(0)));
        const std::string_view key = file_.keyOf(component);
        return !key.starts_with("minecraft:") && !key.starts_with("tag:") && version.size() > 1 &&
               parseCount(version[1]) < firstWithOwnComponents;
    }

    void readDetails()
    {
        const auto takeDuration = [&](NodeId node) {
            const std::string_view written = file_[node].span.in(file_.text());
            const double seconds =
                !written.empty() && decimalLength(written) == written.size() ? parseFloat(written) : 0;
            unit_.duration = seconds > 0 && seconds < 1e9 ? std::optional(seconds) : std::nullopt;
        };
        if (unit_.role == Role::Animation || unit_.role == Role::Particle) {
            forEach(unit_.role == Role::Animation ? "animation_length"
                                                  : "components/*:particle_lifetime_expression/max_lifetime",
                    takeDuration);
        } else if (unit_.role == Role::Block) {
            forEach("description/traits/*", [&](NodeId /*trait*/) { unit_.hasTraits = true; });
            forEach("components/*",
                    [&](NodeId component) { unit_.isCompiled = unit_.isCompiled || isOfBuildStep(component); });
        } else if (unit_.role == Role::RenderController) {
            forEach("arrays/*/*", [&](NodeId array) {
                const std::string_view key = file_.keyOf(array);
                auto& [name, elements] = unit_.arrays.emplace_back(ascii::lower(key.substr(key.find('.') + 1)), 0);
                for (const NodeId element : file_.childrenOf(array)) {
                    elements.emplace_back(file_.textOf(element));
                }
            });
        }
    }

    const json::File& file_;
    NodeId body_;
    Unit unit_;
};

} // namespace

auto unitsOf(const json::File& file) -> std::vector<Unit>
{
    std::vector<Unit> units;
    for (const NodeId body : file.childrenOf(0)) {
        const auto* root = std::ranges::find(rootTable, file.keyOf(body), &RootRow::key);
        if (root == rootTable.end()) {
            continue;
        }
        if (!root->holdsSeveral) {
            units.push_back(UnitReader(file, body).read(*root));
        } else if (file.is(body, Form::Object)) {
            for (const NodeId member : file.childrenOf(body)) {
                units.push_back(UnitReader(file, member).read(*root));
            }
        }
    }
    return units;
}

} // namespace assay::bedrock
