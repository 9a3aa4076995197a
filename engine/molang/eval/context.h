#pragma once

#include "engine/molang/eval/values.h"
#include "engine/molang/syntax/namespaces.h"

namespace assay::molang {

/// What a run has stored, over the sample's values.
struct Stored {
    std::array<Members, writableSpaces> own;
    /// The variables of other entities.
    std::map<EntityId, Members> entities;
};

/// One root of a sample as a script sees it, with what the script has stored. The root itself never changes.
class Context {
public:
    /// Null is an empty context. A key that is no namespace is ignored.
    explicit Context(const Value& root);

    /// Null if it is unset. `space` is a sampled one.
    [[nodiscard]] auto read(Space space, std::string_view name) const -> Value;
    [[nodiscard]] auto readIn(const Value& entity, Space space, std::string_view name) const -> Value;
    [[nodiscard]] auto self() const -> double { return numberOf(self_); }

    /// For people: an entity with what the script has stored in it. Any other value stays as it is.
    [[nodiscard]] auto current(const Value& value) const -> Value;

    /// The sample's own entries of a namespace.
    [[nodiscard]] auto entriesOf(Space space) const -> const Value& { return entries_.at(indexOf(space)); }

    /// The first key of the root that is no namespace, or whose value is of no use there. Else nothing.
    [[nodiscard]] auto ignoredKey() const -> const std::optional<std::string_view>& { return ignoredKey_; }

    Stored stored;

private:
    std::array<Value, sampledSpaces> entries_;
    Value self_;
    std::optional<std::string_view> ignoredKey_;
};

/// What a query gives for `arguments`, from its `entry` in the sample, which may be null.
[[nodiscard]] auto answerQuery(std::string_view name, const Value& entry, std::span<const Value> arguments) -> Value;

} // namespace assay::molang
