#pragma once

#include "engine/bedrock/project/links.h"

namespace assay::bedrock {

/// Follows the references between the units of a project, as one file with its present text sees them. It serves one
/// question, on one thread.
class Neighbours {
public:
    /// Where the names of some kind come from.
    struct Sources {
        std::vector<Placed> units;
        /// Nothing outside the workspace can add to them.
        bool areAll = false;
    };

    /// `own` must outlive it.
    Neighbours(const Summary& own, const Inputs& inputs);

    [[nodiscard]] auto placed(const Unit& own) const -> Placed { return {&own, &own_, nullptr, ownPack_}; }

    /// In the whole project.
    [[nodiscard]] auto declarersOf(Kind kind, std::string_view text) const -> std::vector<Placed>;
    [[nodiscard]] auto usersOf(Kind kind, std::string_view text) const -> std::vector<Placed>;
    [[nodiscard]] auto idsOf(Kind kind) const -> std::vector<std::string_view>;

    /// What an id means in `pack`: its own unit of that id, else another pack's.
    [[nodiscard]] auto resolve(Kind kind, std::string_view id, std::size_t pack) const -> std::vector<Placed>;

    /// Those that it runs for. An entity is its own.
    [[nodiscard]] auto entitiesOf(const Placed& unit) const -> std::vector<Placed>;

    /// Those entities, with all their animations and controllers. They are all that can share its variables.
    [[nodiscard]] auto familyOf(const Placed& unit) -> const Sources&;

    /// What declares the names of `kind` that `unit` can use. Not for an id.
    [[nodiscard]] auto sourcesOf(Kind kind, const Placed& unit) -> Sources;

    /// The effects that `unit` means by `name`, a short one or an id.
    [[nodiscard]] auto effectsOf(const Placed& unit, std::string_view name) const -> std::vector<Placed>;

private:
    [[nodiscard]] auto lookUp(Kind kind, std::string_view text, std::vector<Placed> Links::Entry::*units) const
        -> std::vector<Placed>;

    const Summary& own_;
    std::shared_ptr<const Project> project_;
    std::size_t ownPack_ = 0;
    Links ownLinks_;
    /// Null without a project.
    const Links* links_ = nullptr;
    std::map<const Unit*, Sources> families_;
};

[[nodiscard]] constexpr auto isId(Kind kind) -> bool
{
    return kind <= Kind::BehaviourId;
}

struct Declaration {
    Placed unit;
    const Name* name = nullptr;
};

/// All of `kind` that those units declare. For a value, only those of `owner`.
[[nodiscard]] auto declarationsIn(const std::vector<Placed>& units, Kind kind, std::string_view owner = {})
    -> std::vector<Declaration>;

} // namespace assay::bedrock
