#pragma once

#include "engine/ascent/rules/findings.h"

#include <set>

namespace assay::ascent {

/// What a path stands for.
struct Meaning {
    enum class Kind {
        Foreign,
        Item,
        Variant, ///< Or a struct.
        NoSuchVariant,
        Library, ///< If anything, it is `name` of the type `owner` in Rust's library or Ascent's.
    };

    Kind kind = Kind::Foreign;
    NodeId item = noNode;
    DefinitionId definition = DefinitionId::Ordering;
    std::size_t variant = 0;
    std::string_view owner;
    std::string_view name;
    /// One name, which nothing defines or imports.
    bool isBare = false;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isLibrary(std::string_view plain) const -> bool
    {
        return is(Kind::Library) && owner.empty() && name == plain;
    }
};

/// The names that Rust's items give, and the types that they spell.
class Definitions {
public:
    /// It turns each variable of the tree that names a constant or a variant into a path.
    Definitions(SyntaxTree& tree, TypeTable& types, Findings& findings);

    [[nodiscard]] auto meaningOf(NodeId path) const -> Meaning;

    /// A part that is left open is `Unknown`.
    auto typeOf(NodeId type) -> TypeId;

    /// That of `self` in a function.
    auto ownerOf(NodeId function) -> TypeId;

    /// The functions of this name that take `self`.
    [[nodiscard]] auto methodsNamed(std::string_view name) const -> std::vector<NodeId>;

    /// Whether a `use …::*` may bring in any name.
    [[nodiscard]] auto hasForeignGlob() const -> bool { return hasForeignGlob_; }

private:
    using Path = std::vector<std::string_view>;

    void collect(NodeId item);
    void defineData();
    void markConstants();
    auto variantOf(NodeId node) -> Variant;

    [[nodiscard]] auto pathOf(NodeId node) const -> Path;
    [[nodiscard]] auto resolve(Path path, NodeId site, std::size_t depth) const -> Meaning;
    [[nodiscard]] auto within(NodeId item, const Path& path, std::size_t depth) const -> Meaning;
    [[nodiscard]] auto inLibrary(const Path& path) const -> Meaning;
    [[nodiscard]] auto isModule(std::string_view name) const -> bool;
    [[nodiscard]] auto implements(NodeId item, std::initializer_list<std::string_view> traits) const -> bool;

    auto namedType(NodeId type) -> TypeId;
    [[nodiscard]] auto parameterNamed(NodeId type) -> std::optional<TypeId>;
    auto itemType(NodeId item, std::vector<TypeId> arguments) -> std::optional<TypeId>;
    auto libraryType(NodeId type, const Meaning& meaning, std::vector<TypeId> arguments) -> std::optional<TypeId>;
    void reportNearMiss(NodeId type);

    SyntaxTree& tree_;
    TypeTable& types_;
    Findings& findings_;
    /// `noNode` for a name that has several.
    std::map<std::string_view, NodeId> items_;
    std::map<std::string_view, Path> imports_;
    std::vector<Path> globs_;
    bool hasForeignGlob_ = false;
    /// By the name of a type.
    std::multimap<std::string_view, NodeId> impls_;
    std::multimap<std::string_view, NodeId> methods_;
    /// Those of the program's own struct.
    std::set<std::string_view> programParameters_;
    std::map<NodeId, DefinitionId> data_;
    /// Nothing while one is being worked out.
    std::map<NodeId, std::optional<TypeId>> aliases_;
    std::size_t depth_ = 0;
};

} // namespace assay::ascent
