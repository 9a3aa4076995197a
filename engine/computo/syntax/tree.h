#pragma once

#include "engine/computo/syntax/token.h"
#include "engine/model/value.h"
#include "engine/syntax/node-id.h"

namespace assay::computo {

enum class Notation { Json, Sugar };

using syntax::NodeId;

/// A piece of a script's JSON. Sugar is parsed into the JSON that it stands for, with the spans of the sugar.
struct Node {
    enum class Kind {
        Scalar,
        Array,
        Object,  ///< Its children are keys and values in turn.
        Missing, ///< Its span is the gap in which something should stand.
    };

    Kind kind = Kind::Missing;
    Span span;
    Value scalar;
    std::vector<NodeId> children;
    /// For a list in brackets: its opener, its commas, and its closer or else where it ends.
    std::vector<Offset> delimiters;
    /// Sugar said that this is a call, so it is never data.
    bool isCall = false;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isString() const -> bool { return scalar.is(Type::String); }
};

struct SyntaxTree : syntax::ParsedText {
    Notation notation = Notation::Json;
    /// Children come before their parents.
    std::vector<Node> nodes;
    NodeId root = 0;

    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes[id]; }

    /// The string that an array starts with.
    [[nodiscard]] auto headOf(NodeId id) const -> std::optional<std::string_view>;

    /// The value of an object's last member with this key.
    [[nodiscard]] auto member(NodeId object, std::string_view key) const -> std::optional<NodeId>;

    /// Where each byte of a string, and then its end, stands in the source.
    [[nodiscard]] auto offsetsIn(NodeId string) const -> std::vector<Offset>;
};

struct ParseOptions {
    Notation notation = Notation::Json;
    bool allowComments = false;
    std::string arrayKey = "array";
};

/// Any text gives a tree.
[[nodiscard]] auto parse(std::string source, const ParseOptions& options) -> SyntaxTree;

} // namespace assay::computo
