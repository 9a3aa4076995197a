#include "engine/erdblick/sheet/expressions.h"

#include "engine/erdblick/sheet/colours.h"

namespace assay::erdblick {
namespace {

/// Each is checked on its own roots, and more would only repeat the findings.
constexpr std::size_t mostUses = 20;

auto arrowWords() -> std::vector<std::string_view>
{
    return findKey(Block::Rule, "arrow", Version::Two)->choices();
}

auto expectationOf(Yield yield) -> Embedding::Expectation
{
    switch (yield) {
    case Yield::Colour:
        return {"a colour",
                {Type::String, Type::Int},
                [](std::string_view text) { return parseColourWithAlpha(text).has_value(); },
                colourNames};
    case Yield::Number:
        return {"a number", {Type::Int, Type::Float}};
    case Yield::Arrow:
        return {"a kind of arrow",
                {Type::String},
                [](std::string_view text) { return std::ranges::count(arrowWords(), text) > 0; },
                arrowWords};
    default:
        return {};
    }
}

/// The scalar with the code, if `entry` has or holds one.
auto codeOf(const yaml::File& file, const KeyInfo& key, const Entry& entry) -> std::optional<NodeId>
{
    const bool isScale = key.members == Block::ColourScale || key.members == Block::WidthScale;
    const std::optional<Entry> code = isScale ? file.find(entry.value, "expression") : entry;
    const bool holdsCode = code && (isScale || key.kind == Kind::Expression) && file.isScalar(code->value) &&
                           !file[code->value].tag.starts_with('!');
    return holdsCode ? std::optional(code->value) : std::nullopt;
}

auto embeddingOf(const Sheet& sheet, const std::vector<Expression::Use>& uses) -> Embedding
{
    const std::string_view key = uses.front().key;
    const bool hasOneKey = std::ranges::all_of(uses, [&](const Expression::Use& use) { return use.key == key; });
    Embedding embedding{.flags = flagsOf(sheet.version(), hasOneKey && key == "filter"),
                        .constants = sheet.constants()};
    if (hasOneKey) {
        embedding.expected = expectationOf(findKey(Block::Rule, key, sheet.version())->yield);
    }
    for (const Expression::Use& use : uses) {
        for (const std::string_view field : fieldsOf(rootOf(sheet.rules()[use.rule], use.key), sheet.version())) {
            if (std::ranges::count(embedding.fields, field) == 0) {
                embedding.fields.push_back(field);
            }
        }
    }
    return embedding;
}

} // namespace

auto rootOf(const Rule& rule, std::string_view key) -> Root
{
    if (rule.role == Rule::Role::Source || rule.role == Rule::Role::Target) {
        return rule.role == Rule::Role::Source ? Root::Source : Root::Target;
    }
    if (key == "attribute-filter" || key == "point-filter") {
        return key == "point-filter" ? Root::ShapePoint : Root::Attribute;
    }
    if (rule.scope == Scope::Relation) {
        return Root::Relation;
    }
    if (rule.scope == Scope::Feature || key == "filter") {
        return rule.setting("point-merge-grid-cell") != nullptr ? Root::MergedPoint : Root::Feature;
    }
    return rule.scope == Scope::Attribute ? Root::Attribute : Root::ShapePoint;
}

auto fieldsOf(Root root, Version version) -> std::vector<std::string_view>
{
    switch (root) {
    case Root::Feature:
        return {};
    case Root::MergedPoint:
        return {"$mergeCount"};
    case Root::ShapePoint:
        return {"$pointIndex"};
    case Root::Attribute:
        if (version == Version::One) {
            return {"$feature", "$layer", "$name", "$validityIndex", "$validityCount"};
        }
        return {"$feature", "$layer", "$name", "$validityIndex", "$validityCount", "$attributeIndex", "$hasValidity"};
    default:
        return {"$source", "$target", "$twoway"};
    }
}

auto flagsOf(Version version, bool isFilter) -> FlagValues
{
    return {{"dialect", {version == Version::One ? "0.7" : "next"}},
            {"host", {"mapget"}},
            {"mode", {isFilter ? "filter" : "values"}}};
}

auto expressionsOf(const Sheet& sheet) -> std::vector<Expression>
{
    std::map<NodeId, std::vector<Expression::Use>> uses;
    for (RuleId id = 0; id < sheet.rules().size(); ++id) {
        const Rule& rule = sheet.rules()[id];
        for (const auto& [key, entry] : rule.settings) {
            const bool isNew = rule.own.contains(key) || rootOf(rule, key) != rootOf(sheet.rules()[*rule.parent], key);
            const std::optional<NodeId> code =
                isNew ? codeOf(sheet.file(), *findKey(Block::Rule, key, sheet.version()), entry) : std::nullopt;
            if (code && uses[*code].size() < mostUses) {
                uses[*code].push_back({id, key});
            }
        }
    }
    std::vector<Expression> all;
    all.reserve(uses.size());
    for (auto& [node, usesOfNode] : uses) {
        all.push_back({node, std::make_shared<const Embedding>(embeddingOf(sheet, usesOfNode)), std::move(usesOfNode)});
    }
    return all;
}

} // namespace assay::erdblick
