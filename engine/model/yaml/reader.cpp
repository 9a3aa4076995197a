#include "engine/model/tree-builder.h"
#include "engine/model/yaml/core-schema.h"
#include "engine/model/yaml/document.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <unordered_map>

namespace assay::yaml {
namespace {

constexpr std::string_view corePrefix = "tag:yaml.org,2002:";

/// What aliases may stand for in all, as text: this much, and so many times the file's own size.
constexpr std::size_t freeExpansion = std::size_t{16} << 20U;
constexpr std::size_t expansionFactor = 10;
constexpr std::size_t bytesOfNode = 8;

/// Turns documents into data: it gives scalars their types, and expands aliases and merge keys.
class Expander {
public:
    Expander(TreeBuilder& builder, std::size_t textSize)
        : builder_(builder), expansionLimit_(freeExpansion + expansionFactor * textSize)
    {
    }

    void add(const Document& document)
    {
        document_ = &document;
        measure();
        addNode(0);
    }

private:
    struct Field {
        StringId key{};
        NodeId value = 0;
        bool isMerged = false;
    };

    struct Fields {
        std::vector<Field> inOrder;
        std::unordered_map<StringId, std::size_t> positions;
    };

    /// Refuses a document whose aliases stand for too much, before any of it is built.
    void measure()
    {
        sizes_.assign(document_->nodes.size(), 0);
        sizeOf(0);
    }

    auto sizeOf(NodeId id) -> std::size_t
    {
        const Node& node = document_->nodes[id];
        if (node.kind == Node::Kind::Alias) {
            expansion_ += sizes_[node.children.front()];
            if (expansion_ > expansionLimit_) {
                builder_.fail(node.span.begin, "with this one, the aliases expand to more than the limit of " +
                                                   byteSize(expansionLimit_));
            }
            return sizes_[node.children.front()];
        }
        std::size_t size = bytesOfNode + node.text.size();
        for (const NodeId child : node.children) {
            size += sizeOf(child);
        }
        return sizes_[id] = size;
    }

    void addNode(NodeId id)
    {
        const Node& node = document_->resolve(id);
        if (node.kind == Node::Kind::Scalar) {
            return builder_.add(scalarOf(node), node.span);
        }
        if (!node.tag.ends_with(":seq") && !node.tag.ends_with(":map")) {
            noteIgnoredTag(node);
        }
        builder_.open(node.kind == Node::Kind::Mapping, node.span);
        if (node.kind == Node::Kind::Sequence) {
            std::ranges::for_each(node.children, [&](NodeId element) { addNode(element); });
        } else {
            for (const Field& field : fieldsOf(node, 0)) {
                builder_.addKey(field.key);
                addNode(field.value);
            }
        }
        builder_.close();
    }

    auto fieldsOf(const Node& mapping, std::size_t mergeDepth) -> std::vector<Field>
    {
        if (mergeDepth > limits::sampleDepth) {
            builder_.fail(mapping.span.begin, tooDeepToRead());
        }
        Fields fields;
        for (std::size_t position = 0; position + 1 < mapping.children.size(); position += 2) {
            const Node& key = document_->resolve(mapping.children[position]);
            const NodeId value = mapping.children[position + 1];
            if (key.kind != Node::Kind::Scalar) {
                builder_.fail(key.span.begin, "a key must be a scalar, not a list or mapping");
            }
            if (key.isPlain && key.text == "<<") {
                merge(fields, value, mergeDepth);
            } else {
                addOwn(fields, key, value);
            }
        }
        return std::move(fields.inOrder);
    }

    void addOwn(Fields& fields, const Node& key, NodeId value)
    {
        const Field field{builder_.keyOf(key.text), value};
        const auto [known, isNew] = fields.positions.emplace(field.key, fields.inOrder.size());
        if (isNew) {
            fields.inOrder.push_back(field);
        } else if (!std::exchange(fields.inOrder[known->second], field).isMerged) {
            builder_.warn(codes::repeatedKey, key.span.begin,
                          format("the key {} is repeated, and its last value counts", ticked(key.text)));
        }
    }

    void merge(Fields& fields, NodeId value, std::size_t mergeDepth)
    {
        const Node& merged = document_->resolve(value);
        for (const NodeId id : merged.kind == Node::Kind::Sequence ? merged.children : std::vector{value}) {
            const Node& source = document_->resolve(id);
            if (source.kind != Node::Kind::Mapping) {
                builder_.fail(document_->nodes[id].span.begin, "`<<` merges a mapping, or a list of mappings");
            }
            for (const Field& field : fieldsOf(source, mergeDepth + 1)) {
                if (fields.positions.emplace(field.key, fields.inOrder.size()).second) {
                    fields.inOrder.push_back({.key = field.key, .value = field.value, .isMerged = true});
                }
            }
        }
    }

    void noteIgnoredTag(const Node& node)
    {
        if (!node.tag.empty() && node.tag != "!") {
            const bool isCore = node.tag.starts_with(corePrefix);
            const std::string shown = isCore ? "!!" + node.tag.substr(corePrefix.size()) : node.tag;
            builder_.warn(codes::readAsWritten, node.span.begin,
                          format("the tag {} was ignored, like any outside the core schema", ticked(shown)));
        }
    }

    auto typeOf(const Node& scalar) -> Type
    {
        const std::string_view tag = scalar.tag;
        const std::string_view name = tag.starts_with(corePrefix) ? tag.substr(corePrefix.size()) : "";
        if (name == "str" || tag == "!") {
            return Type::String;
        }
        const Type written = typeOfPlain(scalar.text);
        for (const Type type : {Type::Null, Type::Bool, Type::Int, Type::Float}) {
            if (name == nameOf(type) && written != type && (type != Type::Float || written != Type::Int)) {
                builder_.fail(scalar.span.begin, format("{} is no {}, as its tag says", ticked(scalar.text), name));
            }
            if (name == nameOf(type)) {
                return type;
            }
        }
        noteIgnoredTag(scalar);
        return scalar.isPlain ? written : Type::String;
    }

    auto scalarOf(const Node& scalar) -> Handle
    {
        const Type type = typeOf(scalar);
        if (type == Type::String) {
            return builder_.scalars().string(scalar.text);
        }
        if (type == Type::Null || type == Type::Bool) {
            return type == Type::Null ? PoolBuilder::null() : PoolBuilder::boolean(ascii::lower(scalar.text) == "true");
        }
        if (const std::optional<double> number = nonFiniteOf(scalar.text)) {
            return PoolBuilder::floating(*number);
        }
        const bool needsPoint = type == Type::Float && typeOfPlain(scalar.text) == Type::Int;
        return builder_.numbers().read(decimalOf(scalar.text) + (needsPoint ? ".0" : ""), scalar.span.begin);
    }

    TreeBuilder& builder_;
    const Document* document_ = nullptr;
    /// Of each node that has ended, with its aliases expanded.
    std::vector<std::size_t> sizes_;
    std::size_t expansion_ = 0;
    std::size_t expansionLimit_;
};

} // namespace
} // namespace assay::yaml

auto assay::readYaml(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult
{
    TreeBuilder builder(text, options, places);
    yaml::Expander expander(builder, text.size());
    for (yaml::DocumentReader documents(text, options.stop);;) {
        const auto document = documents.next();
        if (!document) {
            return tl::unexpected(document.error());
        }
        if (!*document) {
            return std::move(builder).finish(SampleFormat::Yaml);
        }
        expander.add(**document);
    }
}
