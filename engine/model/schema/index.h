#pragma once

#include "engine/model/schema/declaration.h"

#include <unordered_map>

namespace assay {

/// The names that a schema declares at any depth below some of its nodes.
class SchemaIndex {
public:
    using Nodes = std::vector<const ShapeNode*>;

    /// The nodes at which a name is each of these.
    struct Meanings {
        Nodes field;
        Nodes attribute;
        Nodes namedValue;
        Nodes enumString;
    };

    explicit SchemaIndex(Nodes roots);

    [[nodiscard]] auto roots() const -> const Nodes& { return roots_; }
    [[nodiscard]] auto meaningsOf(std::string_view name) const -> const Meanings&;

    /// Whether data can hold more than the paths to its nodes reach, as it is open somewhere or contains itself.
    [[nodiscard]] auto isUnbounded() const -> bool { return isUnbounded_; }

    struct Paths {
        /// Each goes from a root to a target, and through no node twice.
        std::vector<Nodes> found;
        /// False if a cycle leads to a target, or there are too many.
        bool areAll = true;
    };

    [[nodiscard]] auto pathsTo(const Nodes& targets) const -> Paths;

private:
    void addNamesOf(const ShapeNode& node);

    Nodes roots_;
    std::unordered_map<std::string_view, Meanings> meanings_;
    std::unordered_map<const ShapeNode*, Nodes> parents_;
    bool isUnbounded_ = false;
};

/// mapget's name for the attribute at `node`. Empty if it is none.
[[nodiscard]] auto attributeNameOf(const ShapeNode& node) -> std::string_view;

} // namespace assay
