#include "engine/erdblick/sheet/rule-reader.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::erdblick {
namespace {

using Role = Rule::Role;
using Test = Condition::Test;

constexpr std::size_t deepestRule = 50;

constexpr std::array<std::pair<std::string_view, Role>, 3> styleKeys{{{"relation-source-style", Role::Source},
                                                                      {"relation-target-style", Role::Target},
                                                                      {"relation-line-end-markers", Role::EndMarkers}}};

class RuleReader {
public:
    RuleReader(const yaml::File& file, Version version) : file_(file), version_(version) {}

    auto read(std::vector<Diagnostic>& problems) && -> std::vector<Rule>
    {
        if (const std::optional<Entry> list = file_.find(0, "rules")) {
            addAll(list->value, Role::Top, std::nullopt, 0);
        }
        if (overflow_) {
            problems.push_back(std::move(*overflow_));
        }
        return std::move(rules_);
    }

private:
    auto addAll(NodeId list, Role role, std::optional<RuleId> parent, std::size_t depth) -> std::vector<RuleId>
    {
        std::vector<RuleId> added;
        for (const NodeId written : file_.isSequence(list) ? file_[list].children : std::vector<NodeId>()) {
            if (const std::optional<RuleId> id = add(written, role, parent, depth)) {
                added.push_back(*id);
            }
        }
        return added;
    }

    auto add(NodeId written, Role role, std::optional<RuleId> parent, std::size_t depth) -> std::optional<RuleId>
    {
        if (overflow_ || !file_.isMapping(file_.resolved(written))) {
            return std::nullopt;
        }
        Rule rule{.node = file_.resolved(written), .span = file_.spanOf(written), .role = role, .parent = parent};
        if (rules_.size() == limits::analysedSections || depth == deepestRule) {
            overflow_ = {depth == deepestRule ? codes::tooDeep : codes::tooLarge, Span::at(rule.span.begin),
                         format("the sheet is past the limit of {} rules, nested {} deep",
                                grouped(limits::analysedSections), deepestRule)};
            return std::nullopt;
        }
        readSettings(rule);
        readConditions(rule);
        const RuleId id = rules_.size();
        const std::map<std::string_view, Entry> own = rule.own;
        const auto list = own.find(rule.takesFirst() ? "first-of" : "all-of");
        rules_.push_back(std::move(rule));
        if (list != own.end()) {
            std::vector<RuleId> branches = addAll(list->second.value, Role::Branch, id, depth + 1);
            rules_[id].branches = std::move(branches);
        }
        for (const auto& [key, styleRole] : styleKeys) {
            if (const auto style =
                    own.contains(key) ? add(own.at(key).written, styleRole, id, depth + 1) : std::nullopt) {
                rules_[id].styles.push_back(*style);
            }
        }
        return id;
    }

    void readSettings(Rule& rule) const
    {
        for (const Entry& entry : file_.entriesOf(rule.node)) {
            const KeyInfo* key = findKey(Block::Rule, file_.keyOf(entry), version_);
            if (key != nullptr && key->isIn(version_)) {
                rule.own.emplace(key->name, entry);
            }
        }
        rule.settings = rule.own;
        const auto isOwn = [&](std::string_view key) {
            return rule.own.contains(key);
        };
        const bool hasColour = std::ranges::any_of(colourKeys, isOwn);
        for (const auto& [key, entry] : rule.parent ? rules_[*rule.parent].settings : rule.own) {
            const bool isNested = findKey(Block::Rule, key, version_)->members == Block::Rule;
            const bool isReplaced = hasColour && std::ranges::count(colourKeys, key) > 0;
            if (key != "type" && key != "filter" && !isNested && !isReplaced) {
                rule.settings.emplace(key, entry);
            }
        }
        const Entry* stated = rule.setting(scopeKeyOf(version_));
        for (const Scope scope : {Scope::Attribute, Scope::Relation, Scope::ShapePoint}) {
            rule.scope = stated != nullptr && file_[stated->value].text == nameOf(scope) ? scope : rule.scope;
        }
        rule.scope = rule.isStyle() ? rules_[*rule.parent].scope : rule.scope;
        const Entry* geometry = rule.setting("geometry");
        for (const NodeId kind : geometry != nullptr ? file_.elementsOf(geometry->value) : std::vector<NodeId>()) {
            rule.geometry |= geometryKindNamed(file_[kind].text);
        }
    }

    /// What its parent has already tested is left out.
    void readConditions(Rule& rule) const
    {
        const bool changesScope = rule.scope != (rule.parent ? rules_[*rule.parent].scope : Scope::Feature);
        const auto test = [&](Test how, std::string_view key, bool evenIfInherited = false) {
            const Entry* entry = evenIfInherited || rule.own.contains(key) ? rule.setting(key) : nullptr;
            if (entry != nullptr && !isBlank(entry->value)) {
                rule.conditions.push_back({how, key, *entry});
            }
        };
        const auto testGeometry = [&](bool evenIfInherited) {
            test(Test::Geometry, "geometry", evenIfInherited);
            test(Test::GeometryName, "geometry-name", evenIfInherited || rule.own.contains("geometry"));
        };
        if (rule.isStyle()) {
            if (rules_[*rule.parent].scope == Scope::Relation) {
                test(Test::Expression, "filter");
            }
            return;
        }
        if (const auto layer = rule.parent ? std::nullopt : file_.find(0, "layer"); layer && !isBlank(layer->value)) {
            rule.conditions.push_back({Test::Name, "layer", *layer});
        }
        test(Test::Name, "type");
        testGeometry(false);
        if (rule.scope != Scope::Relation) {
            test(Test::Expression, "filter");
        }
        if (changesScope) {
            const std::string_view key = scopeKeyOf(version_);
            rule.conditions.push_back({Test::Scope, key, *rule.setting(key)});
        }
        if (rule.scope == Scope::Attribute) {
            test(Test::Name, "attribute-layer-type", changesScope);
            test(Test::Name, "attribute-type", changesScope);
            test(Test::Validity, "attribute-validity-geom", changesScope);
            test(Test::Expression, "attribute-filter", changesScope);
        } else if (rule.scope == Scope::Relation) {
            test(Test::Name, "relation-type", changesScope);
            test(Test::Expression, "filter");
        } else if (rule.scope == Scope::ShapePoint) {
            testGeometry(changesScope); // Now of the very geometry that a point lies on.
            test(Test::Expression, "point-filter", changesScope);
        }
    }

    [[nodiscard]] auto isBlank(NodeId value) const -> bool
    {
        return file_.isNull(value) || (file_.isScalar(value) && ascii::trimmed(file_[value].text).empty());
    }

    const yaml::File& file_;
    Version version_;
    std::vector<Rule> rules_;
    std::optional<Diagnostic> overflow_;
};

} // namespace

auto readRules(const yaml::File& file, Version version, std::vector<Diagnostic>& problems) -> std::vector<Rule>
{
    return RuleReader(file, version).read(problems);
}

} // namespace assay::erdblick
