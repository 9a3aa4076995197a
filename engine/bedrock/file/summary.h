#pragma once

#include "engine/text/span.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace assay::bedrock {

/// What a name stands for.
enum class Kind {
    // Those that are looked up across a project
    AnimationId, ///< Or that of an animation controller.
    RenderControllerId,
    ParticleId,
    BehaviourId,
    Variable,
    EffectVariable,  ///< One of the particle effect in `Name::owner`, in a script that starts it.
    ForeignVariable, ///< After a `->`.
    // Those of one entity
    Geometry,
    Texture,
    Material,
    AnimationName,
    ParticleName,
    SoundName,
    Property,
    PropertyValue,
    // Those of one unit
    Array,
    ControllerState,
    BlockState,
    BlockStateValue,
};

inline constexpr std::size_t projectWideKinds = 7;

struct Name {
    Kind kind = Kind::Variable;
    /// In lower case, without its namespace.
    std::string text;
    Span span;
    /// For a variable: it is set here.
    bool declares = false;
    /// The script allows for its absence.
    bool isGuarded = false;
    /// It stands in a script, and not in the JSON around one.
    bool isInScript = false;
    /// For a value: its property or state.
    std::string owner;
    /// What a short name stands for, as written. For a variable: "public", if it is made so here.
    std::string meaning;
};

/// One entity, animation, controller, particle effect or block.
struct Unit {
    enum class Role { ClientEntity, Attachable, Behaviour, Animation, RenderController, Particle, Block, Other };

    Role role = Role::Other;
    /// In lower case.
    std::string id;
    Span span;
    std::vector<Name> names;
    /// The scripts that run before all others: once, and for each frame.
    std::vector<std::string> once;
    std::vector<std::string> eachFrame;
    /// The elements of each of its arrays, by its name.
    std::vector<std::pair<std::string, std::vector<std::string>>> arrays;
    std::optional<double> duration;
    /// A block's traits add states of their own.
    bool hasTraits = false;
    /// It has components that only a build step can know, which may add any state.
    bool isCompiled = false;

    [[nodiscard]] auto isEntity() const -> bool { return role <= Role::Behaviour; }
};

/// What the other files of a project need to know of one.
struct Summary {
    std::shared_ptr<const std::string> text;
    /// In order.
    std::vector<Unit> units;
    /// Some of it could not be read, so it may declare more.
    bool isBroken = false;

    /// Null if the cursor is in none.
    [[nodiscard]] auto unitAt(Offset cursor) const -> const Unit*
    {
        const auto found = std::ranges::lower_bound(units, cursor, {}, [](const Unit& unit) { return unit.span.end; });
        return found != units.end() && found->span.touches(cursor) ? &*found : nullptr;
    }
};

} // namespace assay::bedrock
