#include "engine/simfil/analysis/binding.h"

#include "engine/simfil/analysis/inference.h"

namespace assay::simfil {
namespace {

/// A schema describes the documents of a sample, or the features that a host takes from them. Only if `selector` finds
/// nothing in that does it describe what that yields.
auto placeSchema(const SchemaPtr& schema, const Settings& settings, const SyntaxTree* selector) -> RootSchema
{
    const ShapeNode* root = &schema->root();
    if (const ShapeNode* features = root->field("features");
        settings.host == Host::Mapget && features != nullptr && features->elements != nullptr) {
        root = features->elements;
    }
    if (selector == nullptr) {
        return {schema, root, schema->indexFrom({root})};
    }
    for (const ShapeNode* start : {root, settings.host == Host::None ? schema->collection() : nullptr}) {
        const ShapeNodes selected = start != nullptr ? declaredYieldOf(*selector, settings, *start) : ShapeNodes();
        if (!selected.empty()) {
            return {schema, start, schema->indexFrom(selected)};
        }
    }
    return {schema, nullptr, schema->indexFrom({&schema->root()})};
}

} // namespace

auto withSchemas(QueryFile file, const Schemas& schemas) -> QueryFile
{
    const auto bound = [&](const SettingsPtr& settings, const SyntaxTree* selector) {
        const SchemaPtr schema = schemas.resolve(settings->schemaReference);
        if (!schema) {
            return settings;
        }
        Settings own = *settings;
        own.schema = std::make_shared<const RootSchema>(placeSchema(schema, own, selector));
        own.schema = own.areOfRoots && own.schema->start == nullptr ? nullptr : own.schema;
        return std::make_shared<const Settings>(std::move(own));
    };
    std::map<SettingsPtr, SettingsPtr> replacements;
    for (auto& [offset, settings] : file.settingsChanges) {
        SettingsPtr& replacement = replacements[settings];
        settings = replacement = bound(settings, settings->roots.get());
    }
    for (Entry& query : file.queries) {
        query.settings = replacements.at(query.settings);
    }
    for (Entry& selector : file.rootsQueries) {
        selector.settings = bound(selector.settings, &*selector.tree);
    }
    return file;
}

} // namespace assay::simfil
