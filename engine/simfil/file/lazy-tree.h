#pragma once

#include "engine/simfil/syntax/tree.h"

#include <mutex>
#include <unordered_map>

namespace assay::simfil {

/// The trees of one file's queries, each parsed when it is first asked for. Thread-safe.
class TreeStore {
public:
    explicit TreeStore(std::shared_ptr<const std::string> source) : source_(std::move(source)) {}

    [[nodiscard]] auto treeOf(Span lines) -> const TreePtr&;

private:
    std::shared_ptr<const std::string> source_;
    std::mutex mutex_;
    std::unordered_map<Offset, TreePtr> treesByStart_;
};

/// Stands in for a `TreePtr`, so that a keystroke does not parse the queries that nobody asks about.
class LazyTree {
public:
    LazyTree() = default;
    LazyTree(TreePtr parsed) : parsed_(std::move(parsed)) {} // NOLINT(google-explicit-constructor)
    LazyTree(std::shared_ptr<TreeStore> store, Span lines) : store_(std::move(store)), lines_(lines) {}

    operator const TreePtr&() const { return get(); } // NOLINT(google-explicit-constructor)
    auto operator*() const -> const SyntaxTree& { return *get(); }
    auto operator->() const -> const SyntaxTree* { return get().get(); }

private:
    [[nodiscard]] auto get() const -> const TreePtr& { return store_ ? store_->treeOf(lines_) : parsed_; }

    TreePtr parsed_;
    std::shared_ptr<TreeStore> store_;
    Span lines_;
};

} // namespace assay::simfil
