#pragma once

#include "engine/molang/eval/script.h"

#include <map>

namespace assay::molang {

/// What a pack says of the entity, particle or block that a script runs for.
struct Surroundings : assay::Surroundings {
    struct Name {
        std::string text;
        /// What it stands for, or where it comes from.
        std::string detail;
        /// For a property or a block's state: the strings that it can be.
        std::vector<std::string> values;
    };

    /// The detail of a variable that the game may set.
    static constexpr std::string_view fromGame = "from the game";

    /// These run first, in order: the ones once, and the others for each frame.
    std::vector<ScriptPtr> once;
    std::vector<ScriptPtr> eachFrame;
    std::map<Space, std::vector<Name>> names;
    /// By the query that takes one as its first argument.
    std::map<std::string_view, std::vector<Name>> arguments;
    /// A render controller's arrays, by their names in lower case.
    std::map<std::string, Value, std::less<>> arrays;
    /// Of the animation or the particle, in seconds, if the file says.
    std::optional<double> duration;
};

/// An empty one outside a pack.
[[nodiscard]] inline auto surroundingsOf(const Inputs& inputs) -> const Surroundings&
{
    static const Surroundings none;
    const auto* given = dynamic_cast<const Surroundings*>(inputs.surroundings.get());
    return given != nullptr ? *given : none;
}

} // namespace assay::molang
