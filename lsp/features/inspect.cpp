#include "lsp/features/inspect.h"

#include "engine/model/json-locator.h"
#include "engine/model/json-writer.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "lsp/features/evaluate.h"
#include "lsp/features/map-shapes.h"
#include "lsp/features/sample-locations.h"

namespace assay::lsp {
namespace {

using View = InspectArguments::View;

constexpr std::size_t itemBytes = 200;
constexpr std::size_t cellBytes = 60;
constexpr std::size_t maxColumns = 40;
constexpr std::size_t maxTables = 1000;
constexpr std::size_t linesPageBytes = std::size_t{8} << 20U;

/// The values of a result, as an array that a path can start from.
class ResultList final : public CustomNode {
public:
    explicit ResultList(std::span<const Value> values) : values_(values) {}

    [[nodiscard]] auto size() const -> std::size_t override { return values_.size(); }
    [[nodiscard]] auto at(std::size_t position) const -> Value override { return values_[position]; }
    [[nodiscard]] auto keyAt(std::size_t /*position*/) const -> std::string_view override { return {}; }
    [[nodiscard]] auto get(Key& /*key*/) const -> std::optional<Value> override { return std::nullopt; }

private:
    std::span<const Value> values_;
};

auto valueAt(const Evaluation& evaluation, const std::vector<std::size_t>& path) -> Value
{
    Value value = Value::custom(Type::Array, std::make_shared<const ResultList>(evaluation.values));
    if (evaluation.isDocument && value.size() == 1 && value.at(0).is(Type::Array)) {
        value = value.at(0);
    }
    for (const std::size_t position : path) {
        value = position < value.size() ? value.at(position) : Value();
    }
    return value;
}

auto itemOf(const Value& value, std::size_t maxBytes, const Evaluation& evaluation) -> InspectResult::Item
{
    const auto isIn = [&](const SamplePtr& sample) {
        return sample->holds(value);
    };
    return {.type = std::string(nameOf(value.type())),
            .text = preview(value, maxBytes),
            .size = value.size(),
            .isInSample = std::ranges::any_of(evaluation.samples, isIn)};
}

auto keyOf(const Value& parent, std::size_t position) -> std::string
{
    return parent.is(Type::Object) ? printable(abbreviated(parent.keyAt(position), cellBytes))
                                   : std::to_string(position);
}

/// Rows are objects, or arrays of one length, such as points.
auto areRows(const Value& list) -> bool
{
    constexpr std::size_t lookedAt = 100;
    const Value first = list.size() > 1 ? list.at(0) : Value();
    for (std::size_t position = 0; position < std::min(list.size(), lookedAt); ++position) {
        const Value row = list.at(position);
        if (row.type() != first.type() ||
            (row.is(Type::Array) && (row.size() != first.size() || row.size() > maxColumns))) {
            return false;
        }
    }
    return first.size() > 0;
}

/// Gives each field a column, and each field of a nested object too, since a feature's data is in `properties`.
class TableBuilder {
public:
    TableBuilder(const Evaluation& evaluation, InspectResult& result) : evaluation_(evaluation), result_(result) {}

    void addRow(const Value& row, InspectResult::Item& item)
    {
        for (std::size_t position = 0; position < std::min(row.size(), maxFieldsLookedAt); ++position) {
            const Value field = row.at(position);
            const bool isDeclared = !evaluation_.tables.empty() && row.is(Type::Array);
            if (isDeclared || !field.is(Type::Object) || field.size() == 0 || field.size() > maxColumns) {
                addCell(item, keyOf(row, position), field);
                continue;
            }
            for (std::size_t inner = 0; inner < field.size(); ++inner) {
                addCell(item, keyOf(row, position) + "." + keyOf(field, inner), field.at(inner));
            }
        }
    }

private:
    static constexpr std::size_t maxFieldsLookedAt = 2 * maxColumns;

    void addCell(InspectResult::Item& row, const std::string& column, const Value& value)
    {
        if (std::ranges::find(result_.columns, column) == result_.columns.end()) {
            if (result_.columns.size() == maxColumns) {
                result_.isPartial = true;
                return;
            }
            result_.columns.push_back(column);
        }
        row.cells.push_back(itemOf(value, cellBytes, evaluation_));
        row.cells.back().key = column;
    }

    const Evaluation& evaluation_;
    InspectResult& result_;
};

void listChildren(const Value& parent, Span page, bool asTable, const Evaluation& evaluation, InspectResult& result)
{
    TableBuilder table(evaluation, result);
    for (std::size_t position = page.begin; position < page.end; ++position) {
        InspectResult::Item& item = result.items.emplace_back(itemOf(parent.at(position), itemBytes, evaluation));
        item.key = keyOf(parent, position);
        if (asTable) {
            table.addRow(parent.at(position), item);
        }
    }
}

auto tablesOf(const Evaluation& evaluation) -> std::vector<InspectResult::Table>
{
    std::vector<InspectResult::Table> tables;
    for (const Evaluation::Table& table :
         std::span(evaluation.tables).first(std::min(evaluation.tables.size(), maxTables))) {
        InspectResult::Table& listed =
            tables.emplace_back(InspectResult::Table{keyOf(evaluation.values.front(), tables.size()), table.size});
        for (const std::string& column : std::span(table.columns).first(std::min(table.columns.size(), maxColumns))) {
            listed.columns.push_back(abbreviated(column, cellBytes));
        }
    }
    return tables;
}

void addDrawing(const SwitchValues& switches, Request& request, InspectResult& result)
{
    Drawing drawing = result.hasDrawing ? request.program().draw(switches, request.inputs()) : Drawing();
    result.isPartial = drawing.isPartial;
    result.switches = std::move(drawing.switches);
    for (Drawing::Mark& mark : drawing.marks) {
        const auto origin = mark.origin ? std::optional(request.positions().rangeOf(*mark.origin)) : std::nullopt;
        result.marks.push_back({std::move(mark), origin});
    }
}

} // namespace

auto inspect(const Evaluation& evaluation, const InspectArguments& arguments, Request& request) -> InspectResult
{
    const Value parent = valueAt(evaluation, arguments.path);
    const std::size_t offset = std::min(arguments.offset, parent.size());
    const Span page{offset, offset + std::min(arguments.limit, parent.size() - offset)};
    InspectResult result{.summary = pageOf(evaluation, {.limit = 0}, request.positions()),
                         .size = parent.size(),
                         .hasRows = areRows(parent),
                         .hasShapes = holdsGeometry(parent),
                         .hasDrawing = request.program().canDraw()};
    if (arguments.path.empty()) {
        result.tables = tablesOf(evaluation);
    }
    const Span asked = request.positions().spanOf(arguments.range);
    if (arguments.view == View::Plot || arguments.limit == 0) {
        result.plot = request.program().plot(asked, arguments.plot, request.inputs());
        result.hasPlot = result.plot.has_value();
    }
    switch (arguments.view) {
    case View::Plot:
        break;
    case View::Tree:
    case View::Table:
        listChildren(parent, page, arguments.view == View::Table, evaluation, result);
        break;
    case View::Map:
        result.isPartial = !collectShapes(parent, page, result.shapes);
        break;
    case View::Lines:
        for (result.nextOffset = page.begin; result.nextOffset < page.end && result.lines.size() < linesPageBytes;
             ++result.nextOffset) {
            writeJson(result.lines, parent.at(result.nextOffset));
            result.lines += '\n';
        }
        break;
    case View::Location:
        result.locations = locateInSamples(evaluation.samples, {&parent, 1}, request);
        break;
    case View::Drawing:
        addDrawing(arguments.switches, request, result);
        break;
    }
    return result;
}

} // namespace assay::lsp
