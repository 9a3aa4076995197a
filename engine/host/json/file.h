#pragma once

#include "engine/syntax/token.h"

#include <cstdint>

namespace assay::json {

using NodeId = std::uint32_t;

struct Node {
    /// `Other` is a number, a bool or null, or with an empty span a value that is missing.
    enum class Kind : std::uint8_t { Object, Array, String, Other };

    Kind kind = Kind::Other;
    NodeId parent = 0;
    /// Past its last descendant. Those follow it, in order.
    NodeId end = 0;
    /// Of a string, without its quotes.
    Span span;
    /// In an object, likewise.
    Span key;
};

/// A JSON file that programs live in, whole or half typed. It may have comments, trailing commas, a byte-order mark,
/// and raw line ends in its strings.
class File {
public:
    /// Goes over the children of a node.
    struct Children {
        struct Iterator {
            const Node* nodes;
            NodeId id;

            auto operator*() const -> NodeId { return id; }
            auto operator==(const Iterator&) const -> bool = default;
            void operator++() { id = nodes[id].end; }
        };

        Iterator first;
        Iterator last;

        [[nodiscard]] auto begin() const -> Iterator { return first; }
        [[nodiscard]] auto end() const -> Iterator { return last; }
    };

    /// `text` is at most `limits::sourceBytes` long.
    explicit File(std::string text);

    /// With its comments, and the first error alone.
    [[nodiscard]] auto parsed() const -> const syntax::ParsedText& { return parsed_; }
    [[nodiscard]] auto text() const -> std::string_view { return parsed_.source; }

    /// The root is 0. There is always one.
    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes_[id]; }
    [[nodiscard]] auto is(NodeId id, Node::Kind kind) const -> bool { return nodes_[id].kind == kind; }

    [[nodiscard]] auto childrenOf(NodeId id) const -> Children
    {
        return {{nodes_.data(), id + 1}, {nodes_.data(), nodes_[id].end}};
    }

    /// These are as written, with any escapes. Only a string has a text.
    [[nodiscard]] auto keyOf(NodeId id) const -> std::string_view { return nodes_[id].key.in(text()); }
    [[nodiscard]] auto textOf(NodeId id) const -> std::string_view
    {
        return is(id, Node::Kind::String) ? nodes_[id].span.in(text()) : std::string_view();
    }

    /// The member with this key, in any letter case.
    [[nodiscard]] auto find(NodeId object, std::string_view key) const -> std::optional<NodeId>;

private:
    syntax::ParsedText parsed_;
    std::vector<Node> nodes_;
};

} // namespace assay::json
