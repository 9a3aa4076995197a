#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/ascent/rules/rule.h"
#include "engine/ascent/rules/storage.h"
#include "engine/language/script-program.h"

namespace assay::ascent {

struct Relation {
    std::string_view name;
    NodeId declaration = noNode;
    std::vector<TypeId> columns;
    bool isLattice = false;
    Closure closure;
    std::optional<Opacity> opacity;
    /// Its declaration has an error, so its uses are not held against it.
    bool isBroken = false;
    std::size_t stratum = 0;
};

/// Relations that depend on each other, and the rules that can run and have a head among them.
struct Stratum {
    std::vector<RelationId> relations;
    std::vector<std::size_t> rules;
};

/// A program after all the stages that need no data. It is immutable, and shared by threads.
struct Ruleset {
    SyntaxTree tree;
    ScriptDirectives directives;
    /// With those of syntax.
    std::vector<Diagnostic> errors;
    /// Set if rules that are not at hand may add to any relation.
    std::optional<Opacity> opacity;
    /// Its types and constants.
    Cells cells;
    /// By name.
    std::vector<Relation> relations;
    /// In source order.
    std::vector<Rule> rules;
    /// In the order in which they run. None if there is no such order.
    std::vector<Stratum> strata;

    [[nodiscard]] auto canRun() const -> bool { return errors.empty() && !hasErrors(directives.diagnostics); }

    /// Those that some rule reads, and none derives.
    [[nodiscard]] auto inputRelations() const -> std::vector<RelationId>;

    /// Whether some relation stays empty unless a sample fills it.
    [[nodiscard]] auto needsFacts() const -> bool;

    [[nodiscard]] auto allRelations() const -> std::vector<RelationId>;

    /// `noRelation` if there is none.
    [[nodiscard]] auto relationNamed(std::string_view name) const -> RelationId;

    /// "edge(i32, i32)"
    [[nodiscard]] auto signatureOf(const Relation& relation) const -> std::string;
    [[nodiscard]] auto columnNamesOf(const Relation& relation) const -> std::vector<std::string>;

    /// Adds a declaration on a line of its own: after the last one, or else before the first rule.
    [[nodiscard]] auto declaring(std::string_view name, const std::vector<std::string>& columns) const -> Fix;

    /// Those that come from one item of the source.
    [[nodiscard]] auto rulesOf(NodeId item) const -> std::span<const Rule>;
};

using RulesetPtr = std::shared_ptr<const Ruleset>;

/// Any text gives one.
[[nodiscard]] auto compile(Source source, Setting setting = {}) -> RulesetPtr;

} // namespace assay::ascent
