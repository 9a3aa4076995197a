#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/runs.h"
#include "engine/molang/eval/checks.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

constexpr std::size_t mostNotes = 200;

auto isInLoop(const SyntaxTree& tree, NodeId id) -> bool
{
    for (; tree[id].parent != noNode; id = tree[id].parent) {
        const Node& parent = tree[tree[id].parent];
        if ((parent.is(Node::Kind::Loop) || parent.is(Node::Kind::ForEach)) && parent.children.back() == id) {
            return true;
        }
    }
    return false;
}

auto noteOnNumber(const Node& literal) -> std::optional<Diagnostic>
{
    const double number = literal.number;
    if (std::isfinite(number) && number > std::numeric_limits<float>::max()) {
        return Diagnostic{codes::gameDiffers, literal.span, "this is too large for the game's 32-bit floats"};
    }
    if (std::isfinite(number) && number == std::trunc(number) && number < 0x1p53 &&
        static_cast<float>(number) != number) {
        return Diagnostic{codes::gameDiffers, literal.span,
                          format("the game's 32-bit floats round this to {:.0f}", static_cast<float>(number))};
    }
    return std::nullopt;
}

auto noteOnBlock(const SyntaxTree& tree, const Node& block) -> std::optional<Diagnostic>
{
    const auto last = std::ranges::find_if(block.children, [&](NodeId id) { return tree[id].is(Node::Kind::Return); });
    if (std::distance(last, block.children.end()) < 2) {
        return std::nullopt;
    }
    const Span skipped = tree[*(last + 1)].span.joined(tree[block.children.back()].span);
    return Diagnostic{codes::gameDiffers, skipped,
                      "this follows a `return`, so it never runs; the game is reported to refuse it"};
}

/// What the editor says of a node, though a run may not.
auto remarkOn(const SyntaxTree& tree, NodeId id) -> std::optional<Diagnostic>
{
    const Node& node = tree[id];
    switch (node.kind) {
    case Node::Kind::Break:
    case Node::Kind::Continue:
        return tree.errors.empty() && !isInLoop(tree, id) ? std::optional(outsideLoop(tree, node)) : std::nullopt;
    case Node::Kind::Array:
        if (tree[node.parent].is(Node::Kind::Array)) {
            return std::nullopt;
        }
        return Diagnostic{codes::gameDiffers, node.span, "the game has no array literals"};
    case Node::Kind::Number:
        return noteOnNumber(node);
    case Node::Kind::Block:
        return noteOnBlock(tree, node);
    default:
        return std::nullopt;
    }
}

/// The names that the script assigns or the first context holds, as one of them may be what was meant.
auto namesIn(Space space, const Outcome& outcome) -> std::vector<std::string>
{
    constexpr std::size_t mostNames = 1000;
    const SyntaxTree& tree = outcome.script->tree;
    std::vector<std::string> names;
    for (NodeId id = 0; id < tree.root() && names.size() < mostNames; ++id) {
        if (tree[id].isNameIn(space) && tree.isWritten(id)) {
            names.emplace_back(tree.text(tree[id].head));
        }
    }
    const bool hasContext = !outcome.samples.empty() && outcome.samples.front()->rootCount() > 0;
    const Value entries = Context(hasContext ? outcome.samples.front()->root(0) : Value()).entriesOf(space);
    for (std::size_t position = 0; position < std::min(entries.size(), mostNames); ++position) {
        if (isIdentifier(entries.keyAt(position))) {
            names.emplace_back(entries.keyAt(position));
        }
    }
    return names;
}

/// Offers the name that may have been meant, and a default.
auto withFixes(Diagnostic unset, const Outcome& outcome) -> Diagnostic
{
    const SyntaxTree& tree = outcome.script->tree;
    const Node& read = *std::ranges::find(tree.nodes, unset.span, &Node::span);
    if (read.is(Node::Kind::Name) && isSampled(read.space) &&
        (read.space != Space::Query || knownQuery(read.name) == nullptr)) {
        const std::optional<std::string> meant = nearestSpelling(read.name, namesIn(read.space, outcome));
        unset = suggesting(unset, meant && ascii::lower(*meant) != read.name ? meant : std::nullopt, read.head);
    }
    unset.fixes.push_back(
        {"Give it a default with ??", {{Span::at(read.span.begin), "("}, {Span::at(read.span.end), " ?? 0)"}}});
    return unset;
}

/// Whether something that is already said covers `more`.
auto isRepeat(const Diagnostic& more, const std::vector<Diagnostic>& said) -> bool
{
    return std::ranges::any_of(said, [&](const Diagnostic& other) {
        const bool isMisspeltQuery = more.code == codes::unsetRead && other.code == codes::unknownQuery &&
                                     !other.fixes.empty() && more.span.covers(other.span);
        return isMisspeltQuery || (other.code == more.code && other.span == more.span);
    });
}

} // namespace

auto diagnose(const ScriptPtr& script, const Inputs& inputs, Effort effort) -> Diagnosis
{
    const SyntaxTree& tree = script->tree;
    Diagnosis diagnosis{script->directives.diagnostics};
    std::vector<Diagnostic>& found = diagnosis.diagnostics;
    append(found, script->problems);
    const std::size_t most = found.size() + mostNotes;
    for (NodeId id = 0; id < tree.nodes.size() && found.size() < most; ++id) {
        if (std::optional<Diagnostic> remark = remarkOn(tree, id)) {
            found.push_back(std::move(*remark));
        }
    }
    // One sample cannot stand for all entities of a pack, so nothing is concluded from a run there.
    const bool runs = script->canRun() && !script->embedding;
    const auto outcome = runs ? plainRun(script, inputs, effort) : nullptr;
    diagnosis.complete = !runs || outcome;
    if (outcome) {
        const auto isSaid = [&](const Diagnostic& note) {
            return std::ranges::any_of(found, [&](const Diagnostic& other) { return other.span.overlaps(note.span); });
        };
        if (auto note = noteOnPrecision(*script, outcome->samples, inputs.allowance); note && !isSaid(*note)) {
            found.push_back(std::move(*note));
        }
        for (const Diagnostic& warning : outcome->warnings) {
            if (!isRepeat(warning, found)) {
                found.push_back(warning.code == codes::unsetRead ? withFixes(warning, *outcome) : warning);
            }
        }
        if (outcome->failure && !isRepeat(*outcome->failure, found)) {
            found.push_back(*outcome->failure);
        }
    }
    sortByPosition(found);
    return diagnosis;
}

} // namespace assay::molang::editor
