#include "engine/ascent/eval/database.h"

#include "engine/model/procedural.h"
#include "engine/text/display.h"

namespace assay::ascent {
namespace {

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
        const Table& table = database_->tables[relations_[position]];
        const std::vector<RowId>& order = database_->orderOf(relations_[position]);
        return computedArray(order.size(), [database = database_, &table, &order](std::size_t index) {
            return Value::custom(Type::Array, std::make_shared<const TupleNode>(database, table, order[index]));
        });
    }

private:
    class TupleNode final : public CustomNode {
    public:
        TupleNode(DatabasePtr database, const Table& table, RowId row)
            : database_(std::move(database)), table_(table), row_(row)
        {
        }

        [[nodiscard]] auto size() const -> std::size_t override { return table_.columns().size(); }
        [[nodiscard]] auto at(std::size_t column) const -> Value override
        {
            return toValue(database_->cells, table_.rows()[row_][column], table_.columns()[column]);
        }

    private:
        DatabasePtr database_;
        const Table& table_;
        RowId row_;
    };

    DatabasePtr database_;
    std::vector<RelationId> relations_;
};

auto textSizeUpTo(const Database& database, std::size_t enough) -> std::size_t
{
    std::size_t size = 0;
    for (const Table& table : database.tables) {
        for (RowId row = 0; row < table.rows().size() && size <= enough; ++row) {
            for (std::size_t column = 0; column < table.columns().size(); ++column) {
                size += textSize(*database.cells, table.rows()[row][column], table.columns()[column]);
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
        found = orders_.emplace(relation, tables[relation].sortedRows(*cells)).first;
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
