#include "engine/model/schema/documents.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/paths.h"
#include "engine/text/percent.h"

#include <charconv>

namespace assay::schema {
namespace {

constexpr std::size_t mostFiles = 1000;
constexpr std::size_t mostProblems = 20;

auto hasScheme(std::string_view address) -> bool
{
    return address.find(':') < address.find('/');
}

/// `address` as it is meant within the resource named `base`.
auto absoluteId(std::string_view base, std::string_view address) -> std::string
{
    if (hasScheme(address)) {
        return std::string(address);
    }
    const std::size_t authority = base.find("//");
    const std::size_t pathBegin =
        authority == std::string_view::npos ? 0 : std::min(base.find('/', authority + 2), base.size());
    const std::filesystem::path folder = std::filesystem::path(base.substr(pathBegin)).parent_path();
    return format("{}{}", base.substr(0, pathBegin), (folder / address).lexically_normal().generic_string());
}

auto stepInto(const Value& parent, std::string step) -> std::optional<Value>
{
    for (std::size_t tilde = step.find('~'); tilde != std::string::npos; tilde = step.find('~', tilde + 1)) {
        step.replace(tilde, 2, step.substr(tilde, 2) == "~1" ? "/" : "~");
    }
    if (!parent.is(Type::Array)) {
        return parent.get(step);
    }
    std::size_t position = parent.size();
    std::from_chars(step.data(), step.data() + step.size(), position);
    return position < parent.size() ? std::optional(parent.at(position)) : std::nullopt;
}

} // namespace

auto memberOf(const Value& object, std::string_view key, Type type) -> Value
{
    const std::optional<Value> member = object.get(key);
    return member && member->is(type) ? *member : Value();
}

auto textOf(const Value& object, std::string_view key) -> std::string_view
{
    const Value member = memberOf(object, key, Type::String);
    return member.isNull() ? "" : member.asText();
}

auto Documents::add(const SamplePtr& document, const Value& root) -> Located
{
    if (std::ranges::count(samples_, document) == 0) {
        samples_.push_back(document);
    }
    const std::string_view id = textOf(root, "$id");
    const Resource* resource =
        &resources_.emplace_back(Resource{root, std::string(id.substr(0, id.find('#'))), document->path()});
    byId_.emplace(resource->id, resource);
    byFile_.emplace(document->path(), resource);
    index(root, resource);
    return {root, resource};
}

void Documents::index(const Value& part, const Resource* resource)
{
    const std::string_view id = textOf(part, "$id");
    const bool isRoot = resource->root.is(Type::Object) && part.poolIndex() == resource->root.poolIndex();
    if (id.starts_with('#')) {
        anchors_.emplace(std::pair(resource, id.substr(1)), part);
    } else if (!id.empty() && !isRoot) {
        resource = &resources_.emplace_back(
            Resource{part, absoluteId(resource->id, id.substr(0, id.find('#'))), resource->file});
        byId_.emplace(resource->id, resource);
        byRoot_.emplace(std::pair(part.pool(), part.poolIndex()), resource);
    }
    for (const std::string_view anchor : {textOf(part, "$anchor"), textOf(part, "$dynamicAnchor")}) {
        if (!anchor.empty()) {
            anchors_.emplace(std::pair(resource, anchor), part);
        }
    }
    for (const Value child : part) {
        if (child.isContainer()) {
            index(child, resource);
        }
    }
}

auto Documents::within(const Located& outer, const Value& schema) const -> Located
{
    const auto own = schema.is(Type::Object) ? byRoot_.find({schema.pool(), schema.poolIndex()}) : byRoot_.end();
    return {schema, own != byRoot_.end() ? own->second : outer.resource};
}

auto Documents::find(const Resource& from, const std::string& address) -> tl::expected<const Resource*, std::string>
{
    if (address.empty()) {
        return &from;
    }
    // A name without a host is only unique within its file.
    const auto known = byId_.find(absoluteId(from.id, address));
    if (known != byId_.end() && (hasScheme(known->first) || known->second->file == from.file)) {
        return known->second;
    }
    const std::string name = percentDecoded(address);
    if (hasScheme(name) || name.starts_with('/') || name.starts_with('\\')) {
        return tl::unexpected<std::string>("only a file at a relative path is read, and nothing is fetched");
    }
    const std::filesystem::path path = resolvedPath(from.file.parent_path() / name);
    if (!byFile_.contains(path)) {
        if (byFile_.size() >= mostFiles) {
            return tl::unexpected(format("the schema is past the limit of {} files", grouped(mostFiles)));
        }
        const tl::expected<SamplePtr, ReadError> document = load_(path);
        if (document && *document && (*document)->rootCount() > 0) {
            byFile_.emplace(path, add(*document, (*document)->root(0)).resource);
        } else {
            byFile_.emplace(path, tl::unexpected(document ? name + " is empty" : document.error().describe(name)));
        }
    }
    return byFile_.at(path);
}

auto Documents::follow(const Resource& resource, const std::string& fragment) const -> std::optional<Located>
{
    if (!fragment.empty() && fragment.front() != '/') {
        const auto anchor = anchors_.find({&resource, fragment});
        return anchor != anchors_.end() ? std::optional(Located{anchor->second, &resource}) : std::nullopt;
    }
    Located found{resource.root, &resource};
    for (std::size_t slash = 0; slash < fragment.size();) {
        const std::size_t end = std::min(fragment.find('/', slash + 1), fragment.size());
        const std::optional<Value> child = stepInto(found.schema, fragment.substr(slash + 1, end - slash - 1));
        if (!child) {
            return std::nullopt;
        }
        found = within(found, *child);
        slash = end;
    }
    return found;
}

auto Documents::resolve(const Located& from, std::string_view reference) -> std::optional<Located>
{
    const std::size_t hash = std::min(reference.find('#'), reference.size());
    const auto resource = find(*from.resource, std::string(reference.substr(0, hash)));
    const std::string fragment = percentDecoded(reference.substr(std::min(hash + 1, reference.size())));
    std::optional<Located> target = resource ? follow(**resource, fragment) : std::nullopt;
    if (!target) {
        hasBrokenReference_ = true;
        noteProblem(from, format("the reference {} is not followed: {}", ticked(reference),
                                 resource ? "nothing is there" : resource.error()));
    }
    return target;
}

void Documents::noteProblem(const Located& where, std::string_view problem)
{
    std::string placed = format("in {}, {}", where.resource->file.filename().string(), problem);
    if (problems_.size() < mostProblems && std::ranges::count(problems_, placed) == 0) {
        problems_.push_back(std::move(placed));
    }
}

} // namespace assay::schema
