#pragma once

#include "engine/host/json/file.h"

namespace assay::bedrock {

using json::NodeId;
using Form = json::Node::Kind;

/// A place of a file where Molang stands.
struct Site {
    enum class Use {
        Value,
        Statements,
        OneScript, ///< Statements, spread over the strings of an array.
        Tags,      ///< A test of another block's or item's tags.
        ForEffect, ///< Statements that set the variables of a particle effect that starts here.
    };

    Use use = Use::Value;
    /// What the table led to.
    NodeId node = 0;
    std::vector<NodeId> strings;
};

/// Whether this key at the root of a file makes it a pack's.
[[nodiscard]] auto isRootKey(std::string_view key) -> bool;

/// In the order of the file.
[[nodiscard]] auto sitesOf(const json::File& file) -> std::vector<Site>;

/// Whether the string is given to a property of an entity as one of its words, and so is no Molang.
[[nodiscard]] auto isWordOfProperty(const json::File& file, NodeId string) -> bool;

/// "/animations/walk/loop_delay"
[[nodiscard]] auto pointerTo(const json::File& file, NodeId node) -> std::string;

} // namespace assay::bedrock
