#include "engine/ascent/data/partition.h"

#include <array>

namespace assay::ascent {

auto Partition::bytes() const -> std::size_t
{
    return members_.bytes() + links_.capacity() * sizeof(Link) + classes_.capacity() * sizeof(Class) +
           changes_.capacity() * sizeof(Change);
}

auto Partition::memberFor(Cell key, Cell value) -> RowId
{
    const std::array cells{key, value};
    const auto [member, isNew] = members_.insert(cells.data() + cells.size() - members_.rows().width());
    if (isNew) {
        const Run alone{member, 1};
        links_.push_back({member});
        classes_.push_back({alone, member});
        changes_.push_back({alone, alone});
        ++pairCount_;
    }
    return member;
}

auto Partition::add(const Cell* tuple) -> std::size_t
{
    const std::size_t before = pairCount_;
    const Cell* pair = tuple + members_.rows().width() - 1;
    const RowId first = memberFor(*tuple, pair[0]);
    const RowId second = memberFor(*tuple, pair[1]);
    RowId larger = links_[first].owner;
    RowId smaller = links_[second].owner;
    if (larger == smaller) {
        return pairCount_ - before;
    }
    if (classes_[larger].members.count < classes_[smaller].members.count) {
        std::swap(larger, smaller);
    }
    Class& kept = classes_[larger];
    const Class& added = classes_[smaller];
    changes_.push_back({kept.members, added.members});
    pairCount_ += std::size_t{2} * kept.members.count * added.members.count;
    for (RowId member = added.members.first; member != noRow; member = next(member)) {
        links_[member].owner = larger;
    }
    links_[kept.last].next = added.members.first;
    kept.last = added.last;
    kept.members.count += added.members.count;
    return pairCount_ - before;
}

} // namespace assay::ascent
