#include "engine/ascent/rules/findings.h"

namespace assay::ascent {
namespace {

constexpr std::size_t mostErrors = 200;
constexpr std::size_t stepsForAny = 2'000'000;
constexpr std::size_t stepsPerNode = 20;

} // namespace

Findings::Findings(const SyntaxTree& tree) : tree_(tree), stepsLeft_(stepsForAny + stepsPerNode * tree.nodes.size()) {}

void Findings::enter(NodeId item)
{
    item_ = item;
    isMuted_ = tree_.isBroken(item) && !tree_.errors.empty();
    isItemSound_ = !isMuted_;
}

auto Findings::wantsErrors() const -> bool
{
    return !isMuted_ && errors_.size() < mostErrors;
}

void Findings::report(Diagnostic error)
{
    markUnsound();
    const auto isSame = [&](const Diagnostic& other) {
        return other.code == error.code && other.span == error.span;
    };
    if (wantsErrors() && std::ranges::none_of(errors_, isSame)) {
        errors_.push_back(std::move(error));
    }
}

void Findings::spend(std::size_t steps)
{
    if (steps > stepsLeft_) {
        refuse("with its disjunctions and types written out, the program is past the limit of work for checking it");
    }
    stepsLeft_ -= steps;
}

void Findings::refuse(std::string message) const
{
    throw TooComplex{{codes::tooLarge, tree_[tree_[item_].children.front()].span, std::move(message)}};
}

} // namespace assay::ascent
