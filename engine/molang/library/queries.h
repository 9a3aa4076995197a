#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace assay::molang {

/// What Mojang publishes about a query.
struct QueryInfo {
    static constexpr std::size_t unlimited = SIZE_MAX;

    enum class Gives { Unknown, Number, Truth, Name, Entity, Entities, Struct, Matrix };

    std::string_view name;
    Gives gives = Gives::Unknown;
    std::size_t leastArguments = 0;
    std::size_t mostArguments = unlimited;
    bool isDeprecated = false;
    std::string_view replacement;
    /// The last version of the pack format that has it.
    std::string_view lastVersion;
    /// The one kind of expression that it works in.
    std::string_view onlyIn;

    /// "a number", or nothing.
    [[nodiscard]] auto givesInWords() const -> std::string_view;

    /// "1 to 2 arguments". Empty if nothing is published.
    [[nodiscard]] auto argumentsInWords() const -> std::string;

    /// Whether `version` of the pack format, such as "1.16.100", is known to be no later than `lastVersion`.
    [[nodiscard]] auto isInVersion(std::string_view version) const -> bool;

    /// Completes "it is".
    [[nodiscard]] auto deprecationInWords() const -> std::string;
};

/// By name.
[[nodiscard]] auto knownQueries() -> std::span<const QueryInfo>;

/// `name` is in lower case. Null if there is none.
[[nodiscard]] auto knownQuery(std::string_view name) -> const QueryInfo*;

} // namespace assay::molang
