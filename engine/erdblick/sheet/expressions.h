#pragma once

#include "engine/erdblick/sheet/sheet.h"

namespace assay::erdblick {

/// What an expression starts from.
enum class Root { Feature, MergedPoint, Attribute, Relation, Source, Target, ShapePoint };

/// For the expression or scale that `rule` has under `key`.
[[nodiscard]] auto rootOf(const Rule& rule, std::string_view key) -> Root;

/// What erdblick lays over such a root.
[[nodiscard]] auto fieldsOf(Root root, Version version) -> std::vector<std::string_view>;

/// How simfil is set up for a sheet.
[[nodiscard]] auto flagsOf(Version version, bool isFilter) -> FlagValues;

/// A scalar that holds simfil.
struct Expression {
    struct Use {
        RuleId rule = 0;
        std::string_view key;
    };

    NodeId node = 0;
    std::shared_ptr<const Embedding> embedding;
    /// Several if aliases repeat it, or a branch inherits it for other roots.
    std::vector<Use> uses;
};

/// In the order of the file.
[[nodiscard]] auto expressionsOf(const Sheet& sheet) -> std::vector<Expression>;

} // namespace assay::erdblick
