#include "engine/ascent/eval/database.h"

#include "engine/model/procedural.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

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
                             [database = database_, &table = table_, tuple = order_[position]](std::size_t column) {
                                 return toValue(database->cells, tuple[column], table.columns()[column]);
                             });
    }

    auto appendJson(std::string& output) const -> bool override
    {
        if (table_.partition() == nullptr) {
            appendRows(output, database_->cells, table_, order_.rows());
        }
        return table_.partition() == nullptr;
    }

private:
    DatabasePtr database_;
    const Table& table_;
    const SortedTuples& order_;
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
                size += table.size() * textSize(*database.cells, 0, type, enough);
                continue;
            }
            for (RowId row = 0; row < table.rows().size() && size <= enough; ++row) {
                // A member stands in each column once for each member of its class.
                const std::size_t times = table.partition() != nullptr ? table.partition()->classOf(row).count : 1;
                const Cell cell = table.rows()[row][std::min(column, table.rows().width() - 1)];
                size += times * textSize(*database.cells, cell, type, enough);
            }
        }
    }
    return size;
}

} // namespace

auto Database::orderOf(RelationId relation) const -> const SortedTuples&
{
    const std::scoped_lock lock(mutex_);
    return orders_.try_emplace(relation, tables[relation], *cells).first->second;
}

auto Database::evaluatedAmong(std::vector<RelationId> relations) const -> std::vector<RelationId>
{
    std::erase_if(relations, [this](RelationId relation) { return !isEvaluated(relation); });
    return relations;
}

auto Database::canReplay(const Rule& rule) const -> bool
{
    return rule.canRun() && std::ranges::all_of(rule.body, [this](const Item& item) {
               return item.atom.relation == noRelation || isEvaluated(item.atom.relation);
           });
}

auto Database::textOf(RelationId relation, std::span<const Cell> tuple, const Cells& allCells) const -> std::string
{
    constexpr std::size_t valueWidth = 200;
    std::vector<std::string> fields;
    for (const TypeId type : tables[relation].columns()) {
        fields.push_back(toText(allCells, tuple[fields.size()], type, valueWidth));
    }
    return format("{}({})", ruleset->relations[relation].name, joined(fields, ", "));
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
    } else if (errors.empty() && allowance.memory != SIZE_MAX &&
               textSizeUpTo(database, allowance.memory) > allowance.memory) {
        errors.push_back({codes::cutShort, database.ruleset->tree.firstPlace(),
                          "as text, the result is past the memory limit of " + byteSize(allowance.memory)});
    }
    for (Diagnostic& error : errors) {
        error.code.severity = Severity::Error;
    }
    return errors;
}

} // namespace assay::ascent
