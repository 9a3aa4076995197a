#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/model/value.h"

namespace assay::ascent {

/// Makes cells of JSON values, the reverse of `toValue`.
class ValueReader {
public:
    ValueReader(Cells& cells, Meter& meter) : cells_(cells), meter_(meter) {}

    /// Nothing if it does not fit.
    auto read(const Value& entry, TypeId type) -> std::optional<Cell>;

    /// Likewise for a cell of a table, which has only text and numbers to say it with.
    auto readFromTable(const Value& entry, TypeId type) -> std::optional<Cell>;

    /// Why the last one did not fit.
    [[nodiscard]] auto why() const -> const std::string& { return why_; }

private:
    auto refuse(TypeId type, std::string_view wanted) -> std::optional<Cell>;
    auto readInteger(const Value& entry, TypeId type) -> std::optional<Cell>;
    auto readOption(const Value& entry, TypeId type) -> std::optional<Cell>;
    auto readList(const Value& entry, TypeId type) -> std::optional<Cell>;
    auto readData(const Value& entry, TypeId type) -> std::optional<Cell>;
    auto readVariant(const Value& content, TypeId type, std::size_t variant) -> std::optional<Cell>;
    auto readFields(const Value& entry, TypeId type, const std::vector<TypeId>& types)
        -> std::optional<std::vector<Cell>>;
    auto readAny(const Value& entry) -> Cell;
    auto readAnyNumber(const Value& entry) -> Cell;

    Cells& cells_;
    Meter& meter_;
    std::string why_;
    std::size_t depth_ = 0;
};

} // namespace assay::ascent
