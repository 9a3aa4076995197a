#pragma once

#include "engine/text/read-error.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <memory>
#include <stop_token>

namespace assay::yaml {

using NodeId = std::uint32_t;

struct Node {
    enum class Kind : std::uint8_t { Scalar, Sequence, Mapping, Alias };

    Kind kind = Kind::Scalar;
    /// For a scalar: it has no quotes and is no block, so its text decides its type.
    bool isPlain = false;
    /// For a sequence or mapping: it stands in brackets, or within others that do.
    bool isFlow = false;
    /// With its anchor and tag.
    Span span;
    /// A scalar's content.
    std::string text;
    /// In full, as in `tag:yaml.org,2002:str`. Empty if it has none.
    std::string tag;
    /// Elements, or keys and values in turn, or what an alias stands for.
    std::vector<NodeId> children;
};

/// One document as it is written. An alias refers only to a node that has ended, so there is no cycle.
struct Document {
    /// The first is the root.
    std::vector<Node> nodes;

    /// Through an alias.
    [[nodiscard]] auto resolve(NodeId id) const -> const Node&
    {
        return nodes[id].kind == Node::Kind::Alias ? nodes[nodes[id].children.front()] : nodes[id];
    }
};

/// Reads the documents of a UTF-8 text with libyaml, one at a time. It borrows the text.
class DocumentReader {
public:
    DocumentReader(std::string_view text, std::stop_token stop);
    DocumentReader(const DocumentReader&) = delete;
    auto operator=(const DocumentReader&) -> DocumentReader& = delete;
    ~DocumentReader();

    /// Nothing at the end.
    [[nodiscard]] auto next() -> tl::expected<std::optional<Document>, ReadError>;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace assay::yaml
