#include "engine/molang/library/queries.h"

#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

#include <algorithm>
#include <array>

namespace assay::molang {
namespace {

auto partsOfVersion(std::string_view version) -> std::array<std::uint64_t, 3>
{
    std::array<std::uint64_t, 3> parts{};
    for (std::uint64_t& part : parts) {
        const std::string_view digits = version.substr(0, version.find('.'));
        part = parseCount(digits).value_or(0);
        version.remove_prefix(std::min(digits.size() + 1, version.size()));
    }
    return parts;
}

} // namespace

auto QueryInfo::isInVersion(std::string_view version) const -> bool
{
    return !version.empty() && !lastVersion.empty() && partsOfVersion(version) <= partsOfVersion(lastVersion);
}

auto QueryInfo::givesInWords() const -> std::string_view
{
    constexpr std::array<std::string_view, 8> words{
        "", "a number", "1 or 0", "a string", "an entity", "an array of entities", "a struct", "a matrix"};
    return words.at(static_cast<std::size_t>(gives));
}

auto QueryInfo::argumentsInWords() const -> std::string
{
    if (mostArguments == unlimited) {
        return leastArguments > 0 ? "at least " + counted(leastArguments, "argument") : "";
    }
    if (leastArguments == mostArguments) {
        return mostArguments == 0 ? "no arguments" : counted(mostArguments, "argument");
    }
    return format("{} to {} arguments", leastArguments, mostArguments);
}

auto QueryInfo::deprecationInWords() const -> std::string
{
    return format("deprecated{}{}", lastVersion.empty() ? "" : format(", and gone after version {}", lastVersion),
                  replacement.empty() ? "" : format("; `query.{}` replaces it", replacement));
}

auto knownQuery(std::string_view name) -> const QueryInfo*
{
    const auto found = std::ranges::lower_bound(knownQueries(), name, {}, &QueryInfo::name);
    return found != knownQueries().end() && found->name == name ? &*found : nullptr;
}

} // namespace assay::molang
