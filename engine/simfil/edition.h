#pragma once

#include <array>
#include <string_view>

namespace assay::simfil {

/// All that differs between the versions of simfil, which users know as dialects. docs/dialects.md describes them.
struct Edition {
    std::string_view name;
    /// What messages call the original library of this version.
    std::string_view original;
    /// A word of capitals is a string, not a field.
    bool hasSymbols = false;
    bool constantsIgnoreCase = false;
    /// `*.name` and `**.name` yield the nulls that the data stores.
    bool wildcardsKeepNulls = false;
    /// Search mode turns a constant query `X` into `** == X`.
    bool searchesForConstants = false;
    /// `min` and `max`
    bool hasExtremes = false;
    /// The type, with `hasFlag` and `bitmask`
    bool hasBitmasks = false;
    /// A schema gives a meaning to words, and other names to fields.
    bool rewritesBySchema = false;
    /// The original gets a `sum` right whose step uses `$val`.
    bool sumWaitsForValue = false;
};

inline constexpr Edition edition07{
    .name = "0.7", .original = "simfil 0.7.2", .hasSymbols = true, .searchesForConstants = true};

inline constexpr Edition editionNext{.name = "next",
                                     .original = "the original simfil",
                                     .constantsIgnoreCase = true,
                                     .wildcardsKeepNulls = true,
                                     .hasExtremes = true,
                                     .hasBitmasks = true,
                                     .rewritesBySchema = true,
                                     .sumWaitsForValue = true};

inline constexpr std::array editionNames{edition07.name, editionNext.name};

/// Null if there is none.
[[nodiscard]] constexpr auto editionNamed(std::string_view name) -> const Edition*
{
    for (const Edition* edition : {&edition07, &editionNext}) {
        if (edition->name == name) {
            return edition;
        }
    }
    return nullptr;
}

} // namespace assay::simfil
