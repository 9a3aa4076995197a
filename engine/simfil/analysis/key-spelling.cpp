#include "engine/simfil/analysis/key-spelling.h"

#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"

#include <unordered_map>

namespace assay::simfil {
namespace {

constexpr TypeSet scalars{Type::Bool, Type::Int, Type::Float, Type::String, Type::Bytes, Type::Opaque};

} // namespace

auto hasScalars(const Possible& values) -> bool
{
    return values.types().overlaps(scalars);
}

auto spellKey(std::string_view key, KeyPlace place, const Environment& environment) -> std::string
{
    const bool isShadowed =
        !place.afterDot && isPlainWord(key) && (environment.isSymbol(key) || environment.constant(key) != nullptr);
    return (isShadowed ? "_." : "") + stepFor(key, place.amongScalars);
}

auto pathFromRoot(const ShapeNode& node) -> ShapeNodes
{
    ShapeNodes path;
    for (const ShapeNode* step = &node; step != nullptr; step = step->parent) {
        path.push_back(step);
    }
    std::ranges::reverse(path);
    return path;
}

auto shortestPath(const ShapeNodes& starts, const ShapeNode& target) -> ShapeNodes
{
    std::unordered_map<const ShapeNode*, const ShapeNode*> cameFrom;
    ShapeNodes reached = starts;
    for (std::size_t index = 0; index < reached.size() && !cameFrom.contains(&target); ++index) {
        const ShapeNode* parent = reached[index];
        std::ranges::copy_if(parent->children(), std::back_inserter(reached),
                             [&](const ShapeNode* child) { return cameFrom.emplace(child, parent).second; });
    }
    ShapeNodes path{&target};
    while (cameFrom.contains(path.back()) && (path.size() == 1 || std::ranges::count(starts, path.back()) == 0)) {
        path.push_back(cameFrom.at(path.back()));
    }
    std::ranges::reverse(path);
    return path;
}

auto spellPath(const ShapeNodes& path, bool afterDot, const Environment& environment) -> std::string
{
    std::vector<std::string> steps;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const KeyPlace place{.afterDot = afterDot || index > 1,
                             .amongScalars = path[index - 1]->types().overlaps(scalars)};
        const bool isNamed = path[index]->step == ShapeNode::Step::Field;
        steps.push_back(isNamed ? spellKey(path[index]->key, place, environment) : "*");
    }
    return joined(steps, ".");
}

auto spellString(std::string_view text, const Environment& environment) -> std::string
{
    if (environment.isSymbol(text) && isPlainWord(text)) {
        return std::string(text);
    }
    // As the original's completion writes what used to be a symbol.
    return stringLiteral(text, !environment.edition().hasSymbols && isSymbolName(text) ? '"' : '\'');
}

} // namespace assay::simfil
