#pragma once

#include "engine/model/schema/schema.h"

#include <deque>

namespace assay::schema {

/// A document, or a part of it with an `$id` of its own: what `#` means within it.
struct Resource {
    Value root;
    std::string id;
    std::filesystem::path file;
};

/// A schema, and where its references start.
struct Located {
    Value schema;
    const Resource* resource = nullptr;
};

/// The files of a schema, and the references between them. It never goes to the network.
class Documents {
public:
    explicit Documents(Schema::Loader load) : load_(load) {}

    /// Makes `root`, a part of `document`, known with the ids and anchors below it.
    auto add(const SamplePtr& document, const Value& root) -> Located;

    /// `schema` is a part of `outer`.
    [[nodiscard]] auto within(const Located& outer, const Value& schema) const -> Located;

    /// Notes a problem if it gives nothing.
    [[nodiscard]] auto resolve(const Located& from, std::string_view reference) -> std::optional<Located>;

    void noteProblem(const Located& where, std::string_view problem);

    [[nodiscard]] auto hasBrokenReference() const -> bool { return hasBrokenReference_; }
    [[nodiscard]] auto samples() const -> const std::vector<SamplePtr>& { return samples_; }
    [[nodiscard]] auto problems() const -> const std::vector<std::string>& { return problems_; }

private:
    void index(const Value& part, const Resource* resource);
    auto find(const Resource& from, const std::string& address) -> tl::expected<const Resource*, std::string>;
    [[nodiscard]] auto follow(const Resource& resource, const std::string& fragment) const -> std::optional<Located>;

    Schema::Loader load_;
    std::vector<SamplePtr> samples_;
    std::deque<Resource> resources_;
    std::map<std::pair<const Pool*, std::uint32_t>, const Resource*> byRoot_;
    std::map<std::string, const Resource*> byId_;
    std::map<std::filesystem::path, tl::expected<const Resource*, std::string>> byFile_;
    std::map<std::pair<const Resource*, std::string>, Value> anchors_;
    std::vector<std::string> problems_;
    bool hasBrokenReference_ = false;
};

/// The member `key` if it is of this type, else null.
[[nodiscard]] auto memberOf(const Value& object, std::string_view key, Type type) -> Value;

/// The member `key` if it is a string, else empty.
[[nodiscard]] auto textOf(const Value& object, std::string_view key) -> std::string_view;

} // namespace assay::schema
