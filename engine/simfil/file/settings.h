#pragma once

#include "engine/language/directive.h"
#include "engine/language/embedding.h"
#include "engine/language/samples.h"
#include "engine/model/overlay.h"
#include "engine/simfil/eval/query.h"
#include "engine/simfil/schema/root-schema.h"

namespace assay::simfil {

enum class Host { None, Mapget };

inline constexpr std::array<std::string_view, 2> hostNames{"none", "mapget"};

/// The words that the directive or flag `setting` takes. None if it is no such choice.
[[nodiscard]] constexpr auto choicesOf(std::string_view setting) -> std::span<const std::string_view>
{
    if (setting == "mode") {
        return modeNames;
    }
    if (setting == "dialect") {
        return editionNames;
    }
    return setting == "host" ? hostNames : std::span<const std::string_view>();
}

inline constexpr std::array<DirectiveInfo, 7> knownDirectives{
    sampleDirective,
    schemaDirective,
    {"dialect", "0.7|next", "The version of simfil. In `next`, a word of capitals is a field and no longer a string.",
     [](std::string_view name) {
         return editionNamed(name) != nullptr;
     }},
    {"host", "mapget|none",
     "`mapget` runs on each feature of a saved tile, with `attributes`, `lon`, `lat` and `elevation` as that host has "
     "them.",
     [](std::string_view name) {
         return name == "mapget";
     }},
    {"roots", "QUERY", "Runs the queries below on each result of this one, as map hosts run on each feature.",
     [](std::string_view query) {
         return query.find_first_of(".*[{") != std::string_view::npos;
     }},
    {"mode", "values|filter|search",
     "`values` yields a query's values; `filter` whether any is true; in 0.7, `search` also makes a constant `** == "
     "X`.",
     [](std::string_view name) {
         return modeNamed(name).has_value();
     }},
    {"const", "NAME = JSON", "A host constant, or with a `$` name a field that the host lays over each root.",
     [](std::string_view definition) {
         return definition.find('=') != std::string_view::npos;
     }},
};

/// A `@const`.
struct HostValue {
    std::string name;
    std::string json;
    /// Its one root is the value.
    SamplePtr data;

    [[nodiscard]] auto isField() const -> bool { return name.starts_with('$'); }
    [[nodiscard]] auto value() const -> Value { return data->root(0); }
};

using HostValuePtr = std::shared_ptr<const HostValue>;

/// Reads `NAME = JSON`.
[[nodiscard]] auto parseHostValue(std::string_view definition) -> tl::expected<HostValuePtr, std::string>;

/// What the directives above a query say.
struct Settings {
    std::vector<SampleReference> samples;
    std::optional<SampleReference> schemaReference;
    /// Null until `withSchemas` has found it.
    RootSchemaPtr schema;
    Host host = Host::None;
    /// Null to run on the samples' own roots.
    TreePtr roots;
    Mode mode = Mode::Values;
    std::vector<HostValuePtr> hostValues;
    /// With the dialect, and the constants among `hostValues`.
    EnvironmentPtr environment;
    /// Set in a host's file, where there are no directives.
    std::shared_ptr<const Embedding> embedding;
    /// A directive above is wrong, so these are not the settings that the author meant.
    bool areInDoubt = false;
    /// They are those of a `@roots` query, which no host runs and so none rewrites.
    bool areOfRoots = false;

    [[nodiscard]] auto edition() const -> const Edition& { return environment->edition(); }
    [[nodiscard]] auto searchesForConstants() const -> bool
    {
        return mode == Mode::Search && edition().searchesForConstants;
    }

    /// Whether the object that spells a bitmask is read as one.
    [[nodiscard]] auto findsBitmasks() const -> bool { return host == Host::Mapget || edition().hasBitmasks; }

    /// Whether values carry their declared types, which costs the fast paths.
    [[nodiscard]] auto usesDeclaredTypes() const -> bool
    {
        return schema && edition().rewritesBySchema && schema->schema->givesNames();
    }

    [[nodiscard]] auto compileOptions(bool watched = false) const -> CompileOptions
    {
        return {.environment = environment, .mode = mode, .watched = watched, .schema = areOfRoots ? nullptr : schema};
    }

    /// `word` is one of `choicesOf(setting)`.
    void choose(std::string_view setting, std::string_view word);

    /// Replaces one of the same name.
    void define(const HostValuePtr& hostValue);

    /// The `$` names among `hostValues`.
    [[nodiscard]] auto hostFields() const -> std::vector<OverlayField>;
};

using SettingsPtr = std::shared_ptr<const Settings>;

/// What a command line says, which wins over directives.
struct Overrides {
    TreePtr roots;
    /// By the name of the setting.
    std::map<std::string, std::string> choices;
    std::vector<HostValuePtr> hostValues;

    [[nodiscard]] auto appliedTo(Settings settings) const -> Settings;
};

} // namespace assay::simfil
