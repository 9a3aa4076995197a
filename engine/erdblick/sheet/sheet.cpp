#include "engine/erdblick/sheet/sheet.h"

#include "engine/erdblick/sheet/checks.h"
#include "engine/erdblick/sheet/rule-reader.h"

namespace assay::erdblick {
namespace {

constexpr std::array<DirectiveInfo, 2> sheetDirectives{sampleDirective, schemaDirective};

auto statedVersionOf(const yaml::File& file) -> Version
{
    const std::optional<Entry> stated = file.find(0, "version");
    return stated && file.numberOf(stated->value).value_or(1) >= 2 ? Version::Two : Version::One;
}

} // namespace

auto nameOf(Scope scope) -> std::string_view
{
    return scope == Scope::ShapePoint ? "shapepoint" : nounOf(scope);
}

auto nounOf(Scope scope) -> std::string_view
{
    constexpr std::array<std::string_view, 4> nouns{"feature", "attribute", "relation", "shape point"};
    return nouns.at(static_cast<std::size_t>(scope));
}

auto geometryKindNamed(std::string_view name) -> GeometryKinds
{
    static const std::vector<std::string_view> names = findKey(Block::Rule, "geometry", Version::Two)->choices();
    const auto found = std::ranges::find(names, name);
    return found != names.end() ? 1U << static_cast<unsigned>(found - names.begin()) : 0;
}

auto versionNamed(std::string_view text) -> std::optional<Version>
{
    if (text == "2" || text == "2.0") {
        return Version::Two;
    }
    return text == "1" || text.starts_with("1.") ? std::optional(Version::One) : std::nullopt;
}

auto Rule::setting(std::string_view key) const -> const Entry*
{
    const auto found = settings.find(key);
    return found != settings.end() ? &found->second : nullptr;
}

auto Rule::dependsOnView() const -> bool
{
    constexpr std::array<std::string_view, 6> keys{"mode",  "fidelity",  "lod",
                                                   "stage", "lod-range", "min-lod-expression"};
    return std::ranges::any_of(keys, [&](std::string_view key) { return own.contains(key); });
}

Sheet::Sheet(std::string text, std::optional<Version> version)
    : file_(std::move(text)), version_(version.value_or(statedVersionOf(file_))),
      directives_(ScriptDirectives::read(file_.text(), file_.parsed().comments, "#", sheetDirectives))
{
    readOptions();
    rules_ = readRules(file_, version_, problems_);
    for (RuleId id = 0; id < rules_.size(); ++id) {
        if (!rules_[id].parent) {
            topRules_.push_back(id);
        }
    }
    layout_ = checkKeys(file_, version_, problems_);
    append(problems_, checkOptions(*this));
    append(problems_, checkRules(*this));
    problems_ = withSyntaxError(file_, version_, std::move(problems_));
}

void Sheet::readOptions()
{
    const std::optional<Entry> list = file_.find(0, "options");
    for (const NodeId node : list ? file_.elementsOf(list->value) : std::vector<NodeId>()) {
        const auto textAt = [&](std::string_view key, std::string_view otherwise) {
            const std::optional<Entry> entry = file_.find(node, key);
            return std::string(entry && !textOf(&*entry).empty() ? textOf(&*entry) : otherwise);
        };
        const auto boolAt = [&](std::string_view key) {
            const std::optional<Entry> entry = file_.find(node, key);
            return entry ? file_.boolOf(entry->value) : std::nullopt;
        };
        Option option{.id = textAt("id", ""), .type = textAt("type", "bool"), .node = node};
        if (option.id.empty()) {
            continue;
        }
        option.label = textAt("label", option.id);
        option.value = option.type == "bool" ? Value::boolean(boolAt("default").value_or(true))
                                             : Value::string(textAt("default", ""));
        option.isInternal = boolAt("internal").value_or(false);
        option.idNode = file_.find(node, "id")->value;
        options_.push_back(std::move(option));
    }
}

auto Sheet::option(std::string_view id) const -> const Option*
{
    const auto found = std::ranges::find(options_, id, &Option::id);
    return found != options_.end() ? &*found : nullptr;
}

auto Sheet::constants(const SwitchValues& switches) const -> std::vector<Embedding::Constant>
{
    std::vector<Embedding::Constant> all;
    all.reserve(options_.size());
    for (const Option& option : options_) {
        all.push_back({option.id, option.value});
        if (const auto given = switches.find(option.id); given != switches.end()) {
            all.back().value =
                option.value.is(Type::Bool) ? Value::boolean(given->second == "true") : Value::string(given->second);
        }
    }
    return all;
}

auto Sheet::textOf(const Entry* entry) const -> std::string_view
{
    return entry == nullptr || file_.isNull(entry->value) ? std::string_view() : file_[entry->value].text;
}

auto Sheet::waitsForBranches(RuleId id) const -> bool
{
    bool waits = false;
    for (; rules_[id].parent; id = *rules_[id].parent) {
        const Rule& parent = rules_[*rules_[id].parent];
        if (!parent.takesFirst() || rules_[id].isStyle()) {
            continue;
        }
        const auto earlier = std::span(rules_).subspan(parent.branches.front(), id - parent.branches.front());
        if (std::ranges::any_of(earlier, &Rule::dependsOnView)) {
            return false;
        }
        waits = waits || !earlier.empty();
    }
    return waits;
}

auto Sheet::headOf(const Rule& rule) const -> Span
{
    const std::vector<NodeId>& children = file_[rule.node].children;
    const Span first = children.empty() ? rule.span : file_.spanOf(children.front());
    return rule.span.covers(first) ? first : rule.span;
}

} // namespace assay::erdblick
