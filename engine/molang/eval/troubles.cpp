#include "engine/molang/eval/troubles.h"

#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <bit>

namespace assay::molang {

auto Troubles::take() -> std::vector<std::pair<NodeId, Trouble>>
{
    std::vector<std::pair<NodeId, Trouble>> met;
    for (NodeId node = 0; node < bits_.size(); ++node) {
        while (bits_[node] != 0) {
            const std::uint16_t highest = std::bit_floor(bits_[node]);
            met.emplace_back(node, static_cast<Trouble>(highest));
            bits_[node] ^= highest;
        }
    }
    return met;
}

auto describeTrouble(const SyntaxTree& tree, NodeId id, Trouble trouble) -> Diagnostic
{
    const Node& node = tree[id];
    const std::string code = ticked(excerpt(tree.text(node.span)));
    switch (trouble) {
    case Trouble::Unset:
        return {codes::unsetRead, node.span, code + " is not set, so it counts as 0"};
    case Trouble::DivisionByZero:
        return {codes::notFinite, node.span, "this divides by zero, which gives 0"};
    case Trouble::NotFinite:
        return {codes::notFinite, node.span, "the result is no finite number, so it counts as 0"};
    case Trouble::NotAnEntity:
        return {codes::notAnEntity, node.span,
                code + " is no entity, so `->` reads nothing from it and stores nothing in it"};
    case Trouble::NotAnArray:
        return {codes::notAnArray, node.span, code + " is no array, so `for_each` makes no pass"};
    case Trouble::TruthOfNonNumber:
        return {codes::gameDiffers, node.span,
                code + " is tested for truth and is no number; the game tests only numbers"};
    case Trouble::CoalescedResource:
        return {codes::gameDiffers, node.head, "the game does not allow `??` on a resource"};
    case Trouble::ClampedLoop:
        return {codes::gameDiffers, node.span,
                "the loop stops after 1,024 passes; the game is reported not to stop there"};
    case Trouble::EachOfNonEntities:
        break;
    }
    return {codes::gameDiffers, node.span, "in the game, `for_each` goes only over an array of entities"};
}

} // namespace assay::molang
