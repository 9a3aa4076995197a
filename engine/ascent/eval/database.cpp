#include "engine/ascent/eval/database.h"

#include "engine/model/procedural.h"
#include "engine/text/display.h"

namespace assay::ascent {
namespace {

class TuplesNode final : public CustomNode {
public:
    TuplesNode(DatabasePtr database, RelationId relation)
        : database_(std::move(database)), table_(database_->tables[relation]), order_(database_->orderOf(relation))
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return order_.size(); }

    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        return computedArray(table_.columns().size(),
                             [database = database_, &table = table_, row = order_[position]](std::size_t column) {
                                 return toValue(database->cells, table.rows()[row][column], table.columns()[column]);
                             });
    }

    auto appendJson(std::string& output) const -> bool override
    {
        appendRows(output, database_->cells, table_, order_);
        return true;
    }

private:
    DatabasePtr database_;
    const Table& table_;
    const std::vector<RowId>& order_;
};

class RelationsNode final : public CustomNode {
public:
    RelationsNode(DatabasePtr database, std::vector<RelationId> relations)
        : database_(std::move(database)), relations_(std::move(relations))
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return relations_.size(); }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        return database_->ruleset->relations[relations_[position]].name;
    }

    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        return Value::custom(Type::Array, std::make_shared<const TuplesNode>(database_, relations_[position]));
    }

private:
    DatabasePtr database_;
    std::vector<RelationId> relations_;
};

auto textSizeUpTo(const Database& database, std::size_t enough) -> std::size_t
{
    std::size_t size = 0;
    for (const Table& table : database.tables) {
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            const TypeId type = table.columns()[column];
            if (database.cells->types[type].isNumeric()) {
                size += table.size() * textSize(*database.cells, 0, type);
                continue;
            }
            for (RowId row = 0; row < table.rows().size() && size <= enough; ++row) {
                size += textSize(*database.cells, table.rows()[row][column], type);
            }
        }
    }
    return size;
}

} // namespace

auto Database::orderOf(RelationId relation) const -> const std::vector<RowId>&
{
    const std::scoped_lock lock(mutex_);
    auto found = orders_.find(relation);
    if (found == orders_.end()) {
        found = orders_.emplace(relation, sortedRows(tables[relation], *cells)).first;
    }
    return found->second;
}

auto relationsAsValue(const DatabasePtr& database, std::vector<RelationId> relations) -> Value
{
    return Value::custom(Type::Object, std::make_shared<const RelationsNode>(database, std::move(relations)));
}

auto errorsOf(const Database& database, const Allowance& allowance) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> errors = database.sampleErrors;
    if (database.failure) {
        errors.push_back(*database.failure);
    } else if (errors.empty() && textSizeUpTo(database, allowance.memory) > allowance.memory) {
        errors.push_back({codes::cutShort, database.ruleset->tree.tokens.front().span,
                          "as text, the result is past the memory limit of " + byteSize(allowance.memory)});
    }
    for (Diagnostic& error : errors) {
        error.code.severity = Severity::Error;
    }
    return errors;
}

} // namespace assay::ascent
