#include "engine/host/yaml/file.h"

#include "engine/host/yaml/recovery.h"
#include "engine/model/yaml/core-schema.h"
#include "engine/text/ascii.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"

#include <array>
#include <cmath>
#include <unordered_set>

namespace assay::yaml {

File::File(std::string text)
{
    parsed_.source = std::move(text);
    Recovered recovered = readWithRecovery(parsed_.source);
    document_ = std::move(recovered.document);
    error_ = std::move(recovered.error);
    if (document_.nodes.empty()) {
        document_.nodes.push_back({.isPlain = true});
    }
    parents_.resize(nodes().size());
    for (NodeId id = 0; id < nodes().size(); ++id) {
        for (const NodeId child : nodes()[id].children) {
            parents_[child] = nodes()[id].kind == Node::Kind::Alias ? parents_[child] : id;
        }
    }
    findComments();
}

void File::findComments()
{
    // Nodes are in the order of the text.
    NodeId next = 0;
    for (Offset begin = 0; begin < text().size(); begin = startOfNextLine(text(), begin)) {
        const Offset end = endOfLine(text(), begin);
        const Span line = trimmedSpan(text(), {begin, end});
        while (next < nodes().size() && (!isScalar(next) || nodes()[next].span.end <= line.begin)) {
            ++next;
        }
        if (line.in(text()).starts_with('#') && (next == nodes().size() || !nodes()[next].span.contains(line.begin))) {
            parsed_.comments.push_back({line.begin, end});
        }
    }
}

auto File::parentOf(NodeId id) const -> std::optional<NodeId>
{
    return id == 0 ? std::nullopt : std::optional(parents_[id]);
}

auto File::resolved(NodeId id) const -> NodeId
{
    return nodes()[id].kind == Node::Kind::Alias ? nodes()[id].children.front() : id;
}

auto File::isNull(NodeId id) const -> bool
{
    return isScalar(id) && nodes()[id].isPlain && typeOfPlain(nodes()[id].text) == Type::Null;
}

auto File::isKey(NodeId id) const -> bool
{
    const std::vector<NodeId>& siblings = nodes()[parents_[id]].children;
    return id != 0 && isMapping(parents_[id]) && (std::ranges::lower_bound(siblings, id) - siblings.begin()) % 2 == 0;
}

auto File::scalarAt(Offset cursor) const -> std::optional<NodeId>
{
    for (NodeId id = 0; id < nodes().size() && nodes()[id].span.begin <= cursor; ++id) {
        if (isScalar(id) && nodes()[id].span.touches(cursor)) {
            return id;
        }
    }
    return std::nullopt;
}

auto File::numberOf(NodeId id) const -> std::optional<double>
{
    const std::string& written = nodes()[id].text;
    if (!isScalar(id) || !TypeSet{Type::Int, Type::Float}.has(typeOfPlain(written))) {
        return std::nullopt;
    }
    return nonFiniteOf(written) ? nonFiniteOf(written) : parseFloat(decimalOf(written));
}

auto File::boolOf(NodeId id) const -> std::optional<bool>
{
    constexpr std::array<std::string_view, 8> words{"true", "false", "yes", "no", "on", "off", "y", "n"};
    const auto* found = std::ranges::find(words, ascii::lower(nodes()[id].text));
    return found != words.end() ? std::optional((found - words.begin()) % 2 == 0) : std::nullopt;
}

auto File::valueOf(NodeId id) const -> Value
{
    constexpr double largestExact = 9e15;
    const Node& node = nodes()[id];
    const Type type = node.isPlain ? typeOfPlain(node.text) : Type::String;
    if (!isScalar(id) || type == Type::Null) {
        return {};
    }
    if (type == Type::String || type == Type::Bool) {
        return type == Type::Bool ? Value::boolean(boolOf(id) == true) : Value::string(node.text);
    }
    const double number = numberOf(id).value_or(0);
    return type == Type::Int && std::abs(number) < largestExact ? Value::integer(static_cast<std::int64_t>(number))
                                                                : Value::floating(number);
}

auto File::spanOf(NodeId id) const -> Span
{
    Span span = nodes()[id].span;
    if (!isScalar(id) && !nodes()[id].isFlow && nodes()[id].kind != Node::Kind::Alias) {
        span.end = spanOf(nodes()[id].children.back()).end;
    }
    for (bool hasProperty = false; !span.empty(); hasProperty = true) {
        const char first = text()[span.begin];
        if (first == '#' && hasProperty) {
            span.begin = std::min(endOfLine(text(), span.begin), span.end);
        } else if (first == '&' || first == '!') {
            span.begin = std::min(text().find_first_of(" \t\r\n", span.begin), span.end);
        } else {
            break;
        }
        span = trimmedSpan(text(), span);
    }
    return span.empty() ? Span::at(nodes()[id].span.end) : trimmedSpan(text(), span);
}

auto File::innerSpanOf(NodeId id) const -> Span
{
    const Span span = spanOf(id);
    const std::string_view written = span.in(text());
    if (nodes()[id].isPlain || (!written.starts_with('"') && !written.starts_with('\''))) {
        return span;
    }
    return {span.begin + 1, written.size() > 1 && written.back() == written.front() ? span.end - 1 : span.end};
}

auto File::entriesOf(NodeId id) const -> std::vector<Entry>
{
    std::vector<Entry> entries;
    std::unordered_set<std::string_view> keys;
    std::unordered_set<NodeId> merged;
    for (std::vector<NodeId> pending{id}; !pending.empty();) {
        const NodeId mapping = pending.back();
        pending.pop_back();
        if (!isMapping(mapping) || !merged.insert(mapping).second) {
            continue;
        }
        const std::vector<NodeId>& children = nodes()[mapping].children;
        for (std::size_t index = 0; index + 1 < children.size(); index += 2) {
            const Entry entry{mapping, children[index], children[index + 1], resolved(children[index + 1])};
            if (keyOf(entry) == "<<") {
                const std::vector<NodeId> sources = elementsOf(entry.value);
                pending.insert(pending.end(), sources.rbegin(), sources.rend());
            } else if (keys.insert(keyOf(entry)).second) {
                entries.push_back(entry);
            }
        }
    }
    return entries;
}

auto File::find(NodeId mapping, std::string_view key) const -> std::optional<Entry>
{
    const std::vector<Entry> entries = entriesOf(mapping);
    const auto found = std::ranges::find_if(entries, [&](const Entry& entry) { return keyOf(entry) == key; });
    return found != entries.end() ? std::optional(*found) : std::nullopt;
}

auto File::elementsOf(NodeId id) const -> std::vector<NodeId>
{
    if (!isSequence(id)) {
        return isNull(id) ? std::vector<NodeId>() : std::vector{id};
    }
    std::vector<NodeId> elements = nodes()[id].children;
    for (NodeId& element : elements) {
        element = resolved(element);
    }
    return elements;
}

} // namespace assay::yaml
