#pragma once

#include "engine/ascent/data/row-set.h"

namespace assay::ascent {

/// An equivalence relation as its classes, so in linear space. A member is a value, after its key if there are keys.
class Partition {
public:
    /// So many members, each the `next` of the one before. That stays so however the classes grow.
    struct Run {
        RowId first = 0;
        RowId count = 0;
    };

    /// All pairs between two runs came, both ways round. For a new member, each is just that one.
    struct Change {
        Run left;
        Run right;
    };

    explicit Partition(bool hasKey) : members_(hasKey ? 2 : 1) {}

    /// Returns how many pairs that adds.
    auto add(const Cell* tuple) -> std::size_t;

    [[nodiscard]] auto members() const -> const RowSet& { return members_; }
    [[nodiscard]] auto changes() const -> const std::vector<Change>& { return changes_; }
    [[nodiscard]] auto pairCount() const -> std::size_t { return pairCount_; }
    [[nodiscard]] auto bytes() const -> std::size_t;

    [[nodiscard]] auto classOf(RowId member) const -> Run { return classes_[links_[member].owner].members; }
    [[nodiscard]] auto next(RowId member) const -> RowId { return links_[member].next; }

    /// Writes the tuple of two members of one class.
    void writePair(RowId left, RowId right, Cell* tuple) const
    {
        *std::ranges::copy(members_[left], tuple).out = members_[right].back();
    }

private:
    struct Link {
        /// Its class, which is numbered as the member that it began with.
        RowId owner = 0;
        RowId next = noRow;
    };

    struct Class {
        Run members;
        RowId last = 0;
    };

    auto memberFor(Cell key, Cell value) -> RowId;

    RowSet members_;
    std::vector<Link> links_;
    std::vector<Class> classes_;
    std::vector<Change> changes_;
    std::size_t pairCount_ = 0;
};

} // namespace assay::ascent
