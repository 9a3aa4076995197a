#include "engine/simfil/file/lazy-tree.h"

#include "engine/simfil/syntax/parser.h"

namespace assay::simfil {

auto TreeStore::treeOf(Span lines) -> const TreePtr&
{
    const std::scoped_lock lock(mutex_);
    TreePtr& tree = treesByStart_[lines.begin];
    if (!tree) {
        tree = parse(source_, lines, Dialect::QueryFile);
    }
    return tree;
}

} // namespace assay::simfil
