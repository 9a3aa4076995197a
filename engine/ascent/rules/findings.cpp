#include "engine/ascent/rules/findings.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <utility>

namespace assay::ascent {
namespace {

constexpr std::size_t mostErrors = 200;
constexpr std::size_t stepsForAny = 2'000'000;
constexpr std::size_t stepsPerNode = 20;

} // namespace

Findings::Findings(const SyntaxTree& tree) : tree_(tree), stepsLeft_(stepsForAny + stepsPerNode * tree.nodes.size())
{
    for (const NodeId item : tree.items) {
        const Node& node = tree[item];
        if (node.is(Node::Kind::Function) || node.is(Node::Kind::Impl) || node.is(Node::Kind::Constant)) {
            rustSpans_.push_back(node.span);
        }
    }
    std::ranges::sort(rustSpans_, {}, &Span::begin);
}

auto Findings::isInRust(Offset offset) const -> bool
{
    const auto next = std::ranges::upper_bound(rustSpans_, offset, {}, &Span::begin);
    return next != rustSpans_.begin() && std::prev(next)->contains(offset);
}

void Findings::enter(NodeId item)
{
    item_ = item;
    isMuted_ = tree_.isBroken(item) && !tree_.errors.empty();
    isItemSound_ = !isMuted_;
    opacity_.reset();
    mismatches_.clear();
}

void Findings::leave()
{
    for (Diagnostic& error : opacity_ ? std::vector<Diagnostic>() : std::exchange(mismatches_, {})) {
        report(std::move(error));
    }
}

void Findings::doubt(Span place, std::string reason)
{
    if (!opacity_) {
        // A note belongs in the program, not in the code that it calls.
        opacity_ = {isInRust(place.begin) ? tree_[item_].span : place, std::move(reason)};
    }
}

void Findings::doubtRust(Span place)
{
    if (!opacity_) {
        doubt(place, ticked(abbreviated(oneLine(tree_.text(place)), 40)) + " is Rust that assay does not run");
    }
}

void Findings::attribute(Span use, std::string_view name)
{
    opacity_ = {use, format("in {}, {}", name, opacity_->reason)};
}

void Findings::reportMismatch(Diagnostic error, bool isSure)
{
    if (isInRust(error.span.begin) || (tree_.setting.isRust && !isSure)) {
        doubt(error.span, format("assay cannot follow the types of {}: to it, {}",
                                 ticked(abbreviated(oneLine(tree_.text(error.span)), 40)), error.message));
    } else if (mismatches_.size() < mostErrors) {
        mismatches_.push_back(std::move(error));
    }
}

auto Findings::wantsErrors() const -> bool
{
    return !isMuted_ && errors_.size() < mostErrors;
}

void Findings::report(Diagnostic error)
{
    if (isInRust(error.span.begin)) {
        return doubt(error.span, std::move(error.message));
    }
    markUnsound();
    if (std::ranges::count(tree_.expansions, error.span) > 0) {
        error.fixes.clear(); // They are meant for a part of what the macro wrote.
    }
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
    throw TooComplex{{codes::tooLarge,
                      tree_[tree_[item_].is(Node::Kind::Rule) ? tree_[item_].children.front() : item_].span,
                      std::move(message)}};
}

} // namespace assay::ascent
