#pragma once

#include "engine/model/value-stats.h"

#include <deque>
#include <stop_token>
#include <vector>

namespace assay {

struct Declaration;

/// What a sample holds at one path, or what a schema allows there. All elements of an array share a path.
struct ShapeNode {
    enum class Step { Root, Field, Element, OtherField };

    const ShapeNode* parent = nullptr;
    Step step = Step::Root;
    std::string_view key;
    ValueStats stats;

    /// In order of first appearance.
    std::vector<const ShapeNode*> fields;
    const ShapeNode* elements = nullptr;
    /// All further fields as one, when there are too many to list, as in an object keyed by ids.
    const ShapeNode* otherFields = nullptr;
    /// The summary ran out of room here, so the children are not all described.
    bool truncated = false;
    /// Set in a schema, whose nodes have no `stats` and can contain themselves. `parent` is then one of several.
    const Declaration* declared = nullptr;
    /// A field of an overlay, which is found by name and is no child.
    bool isOverlaid = false;

    [[nodiscard]] auto types() const -> TypeSet;
    [[nodiscard]] auto field(std::string_view name) const -> const ShapeNode*;

    /// Fields, other fields and elements.
    [[nodiscard]] auto children() const -> std::vector<const ShapeNode*>;
};

/// A summary of data, whose size does not grow with it. It borrows what the values borrow.
class Shape {
public:
    /// A stop request leaves the summary truncated.
    explicit Shape(const Pool& pool, const std::stop_token& stop = {});

    /// Of a host's data, whose roots are the children of `roots`. The fields of an overlay count as fields.
    Shape(const Value& roots, const std::stop_token& stop);

    Shape(const Shape&) = delete;
    auto operator=(const Shape&) -> Shape& = delete;

    /// All roots, as one.
    [[nodiscard]] auto root() const -> const ShapeNode& { return nodes_.front(); }
    [[nodiscard]] auto nodes() const -> const std::deque<ShapeNode>& { return nodes_; }

private:
    /// Holds the keys.
    std::shared_ptr<StringPool> strings_;
    std::deque<ShapeNode> nodes_;
};

} // namespace assay
