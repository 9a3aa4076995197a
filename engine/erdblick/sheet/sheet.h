#pragma once

#include "engine/erdblick/sheet/keys.h"
#include "engine/host/drawing.h"
#include "engine/host/yaml/file.h"
#include "engine/language/embedding.h"
#include "engine/language/script-program.h"

#include <map>

namespace assay::erdblick {

using yaml::Entry;
using yaml::NodeId;
using RuleId = std::size_t;

/// What a rule draws one of each.
enum class Scope { Feature, Attribute, Relation, ShapePoint };

/// As a sheet spells it, and as a sentence does.
[[nodiscard]] auto nameOf(Scope scope) -> std::string_view;
[[nodiscard]] auto nounOf(Scope scope) -> std::string_view;

/// The values of `geometry`, one bit each in the order of its choices.
using GeometryKinds = unsigned;

[[nodiscard]] auto geometryKindNamed(std::string_view name) -> GeometryKinds;

/// One step by which a rule narrows down what its parent admits.
struct Condition {
    enum class Test { Name, Geometry, GeometryName, Scope, Validity, Expression };

    Test test = Test::Name;
    std::string_view key;
    Entry entry;
};

struct Rule {
    enum class Role { Top, Branch, EndMarkers, Source, Target };

    NodeId node = 0;
    /// Where it is written, or its alias is.
    Span span;
    Role role = Role::Top;
    std::optional<RuleId> parent;
    Scope scope = Scope::Feature;
    std::map<std::string_view, Entry> own;
    /// Its own, and those that it inherits.
    std::map<std::string_view, Entry> settings;
    GeometryKinds geometry = 0;
    std::vector<Condition> conditions;
    std::vector<RuleId> branches;
    /// For the source, the target and the end markers of a relation.
    std::vector<RuleId> styles;

    /// Null if it has none.
    [[nodiscard]] auto setting(std::string_view key) const -> const Entry*;

    [[nodiscard]] auto isStyle() const -> bool { return role != Role::Top && role != Role::Branch; }
    [[nodiscard]] auto takesFirst() const -> bool { return own.contains("first-of"); }
    [[nodiscard]] auto hasBranchKey() const -> bool { return takesFirst() || own.contains("all-of"); }

    /// Whether it can step aside for a reason that no tile shows, such as the level of detail.
    [[nodiscard]] auto dependsOnView() const -> bool;
};

struct Option {
    std::string id;
    std::string label;
    /// "bool", "color" or "string"
    std::string type;
    Value value;
    bool isInternal = false;
    NodeId node = 0;
    NodeId idNode = 0;
};

/// What the tables of keys make of a sheet's nodes.
struct Layout {
    std::map<NodeId, Block> blocks;
    /// For keys, their values, and the elements of those.
    std::map<NodeId, const KeyInfo*> keys;
    std::vector<Swatch> swatches;
};

/// A style sheet, broken or not. It needs no data.
class Sheet {
public:
    /// With a `version`, it is read as that whatever it says.
    explicit Sheet(std::string text, std::optional<Version> version = std::nullopt);
    Sheet(const Sheet&) = delete;
    auto operator=(const Sheet&) -> Sheet& = delete;
    ~Sheet() = default;

    [[nodiscard]] auto file() const -> const yaml::File& { return file_; }
    [[nodiscard]] auto version() const -> Version { return version_; }
    [[nodiscard]] auto directives() const -> const ScriptDirectives& { return directives_; }
    [[nodiscard]] auto options() const -> const std::vector<Option>& { return options_; }
    [[nodiscard]] auto layout() const -> const Layout& { return layout_; }
    [[nodiscard]] auto problems() const -> const std::vector<Diagnostic>& { return problems_; }

    /// Each comes before those within it. One that an alias repeats is there each time.
    [[nodiscard]] auto rules() const -> const std::vector<Rule>& { return rules_; }
    [[nodiscard]] auto topRules() const -> const std::vector<RuleId>& { return topRules_; }

    /// Null if there is none.
    [[nodiscard]] auto option(std::string_view id) const -> const Option*;

    /// The options as expressions see them: at their defaults, unless `switches` says otherwise.
    [[nodiscard]] auto constants(const SwitchValues& switches = {}) const -> std::vector<Embedding::Constant>;

    /// The content of a scalar. Empty for a null and for anything else.
    [[nodiscard]] auto textOf(const Entry* entry) const -> std::string_view;

    /// Whether it or a rule around it comes after other branches of a `first-of`, all of which the tile alone decides.
    [[nodiscard]] auto waitsForBranches(RuleId id) const -> bool;

    /// What to mark for a whole rule: its first key, or its alias.
    [[nodiscard]] auto headOf(const Rule& rule) const -> Span;

private:
    void readOptions();

    yaml::File file_;
    Version version_;
    ScriptDirectives directives_;
    std::vector<Option> options_;
    std::vector<Rule> rules_;
    std::vector<RuleId> topRules_;
    Layout layout_;
    std::vector<Diagnostic> problems_;
};

using SheetPtr = std::shared_ptr<const Sheet>;

/// Nothing for a version that erdblick never had.
[[nodiscard]] auto versionNamed(std::string_view text) -> std::optional<Version>;

} // namespace assay::erdblick
