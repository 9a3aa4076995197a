#include "engine/ascent/eval/facts.h"

#include "engine/ascent/eval/insertion.h"
#include "engine/model/preview.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <cmath>

namespace assay::ascent {
namespace {

class FactReader {
public:
    FactReader(Database& database, Cells& cells, Joiner& meter, const Sample& sample, Span place)
        : database_(database), ruleset_(*database.ruleset), cells_(cells), meter_(meter), place_(place),
          name_(sample.path().empty() || sample.path() == "-" ? "the sample"
                                                              : printable(sample.path().filename().string()))
    {
    }

    void read(const Value& root, const RunOptions& options)
    {
        if (!root.is(Type::Object)) {
            return report({codes::badSample, place_,
                           format("{} holds {}, not an object such as `{}`", name_, ticked(preview(root, 30)),
                                  R"({"edge": [[1, 2]]})")});
        }
        for (std::size_t position = 0; position < root.size(); ++position) {
            meter_.spend(1);
            const RelationId relation = ruleset_.relationNamed(root.keyAt(position));
            if (relation != noRelation && !ruleset_.relations[relation].isBroken) {
                readTuples(relation, root.at(position));
            } else if (relation == noRelation && !options.skipsUndeclared && wantsErrors()) {
                report(undeclared(root.keyAt(position), root.at(position)));
            }
        }
    }

private:
    using Kind = TypeInfo::Kind;

    [[nodiscard]] auto wantsErrors() const -> bool { return database_.sampleErrors.size() < 100; }

    void report(Diagnostic error)
    {
        const auto isSame = [&](const Diagnostic& other) {
            return other.message == error.message;
        };
        if (wantsErrors() && std::ranges::none_of(database_.sampleErrors, isSame)) {
            database_.sampleErrors.push_back(std::move(error));
        }
    }

    static auto guessType(const Value& entry) -> std::string
    {
        std::vector<std::string> parts;
        for (const Value part : entry) {
            parts.push_back(guessType(part));
        }
        switch (entry.type()) {
        case Type::Int:
            return entry.asInt() == static_cast<std::int32_t>(entry.asInt()) ? "i32" : "i64";
        case Type::Float:
            return "f64";
        case Type::Bool:
            return "bool";
        case Type::Array:
            return tupleOf(parts);
        case Type::Null:
        case Type::Object:
            return compoundName(Kind::Option, {parts.empty() ? "i32" : parts.front()});
        default:
            return "String";
        }
    }

    [[nodiscard]] auto undeclared(std::string_view name, const Value& tuples) const -> Diagnostic
    {
        Diagnostic error{codes::badTuple, place_,
                         format("{} has tuples for {}, which is not declared", name_, ticked(name))};
        if (const std::optional<std::string> meant = nearestSpelling(name, ruleset_.relations, &Relation::name)) {
            error.message += format("; is it {}?", ticked(*meant));
        }
        const Value first = tuples.is(Type::Array) && tuples.size() > 0 ? tuples.at(0) : Value();
        if (isName(name) && first.is(Type::Array)) {
            std::vector<std::string> columns;
            for (const Value entry : first) {
                columns.push_back(guessType(entry));
            }
            error.fixes.push_back(ruleset_.declaring(name, columns));
        }
        return error;
    }

    /// Of the tuples that do not fit, the first for each column is reported, with their number.
    void readTuples(RelationId id, const Value& tuples)
    {
        const Relation& relation = ruleset_.relations[id];
        const Node& declaration = ruleset_.tree[relation.declaration];
        if (!tuples.is(Type::Array)) {
            return report({codes::badTuple, declaration.head,
                           format("in {}, {} is {}, not an array of tuples", name_, ticked(relation.name),
                                  ticked(preview(tuples, 30)))});
        }
        const std::size_t width = relation.columns.size();
        std::map<std::size_t, std::pair<Diagnostic, std::uint64_t>> misfits;
        std::vector<Cell> row;
        for (std::size_t index = 0; index < tuples.size(); ++index) {
            const Value tuple = tuples.at(index);
            const bool hasShape = tuple.is(Type::Array) && tuple.size() == width;
            if (hasShape && readAll(tuple, relation.columns, row)) {
                insertTuples(database_, meter_, id, row.data(), 1);
                continue;
            }
            const std::size_t column = hasShape ? row.size() : width;
            if (misfits[column].second++ == 0) {
                const std::string why = hasShape ? why_ : format("it is no array of {}", counted(width, "value"));
                misfits[column].first = {
                    codes::badTuple, hasShape ? ruleset_.tree[declaration.children[column]].span : declaration.head,
                    format("in {}, {} is {}, which does not fit: {}", name_,
                           ticked(format("{}[{}]", relation.name, index)), ticked(preview(tuple, 40)), why)};
            }
            meter_.spend(1);
        }
        for (auto& [column, misfit] : misfits) {
            misfit.first.message += misfit.second > 1 ? format(" (nor do {} more)", grouped(misfit.second - 1)) : "";
            report(std::move(misfit.first));
        }
    }

    /// Up to the first entry that does not fit.
    auto readAll(const Value& entries, const std::vector<TypeId>& types, std::vector<Cell>& row) -> bool
    {
        meter_.spend(1 + types.size());
        row.clear();
        while (row.size() < types.size()) {
            const std::optional<Cell> cell = readEntry(entries.at(row.size()), types[row.size()]);
            if (!cell) {
                return false;
            }
            row.push_back(*cell);
        }
        return true;
    }

    auto refuse(TypeId type, std::string_view wanted) -> std::optional<Cell>
    {
        why_ = format("{} takes {}", ticked(cells_.types.nameOf(type)), wanted);
        return std::nullopt;
    }

    auto readEntry(const Value& entry, TypeId type) -> std::optional<Cell>
    {
        const TypeInfo& info = cells_.types[type];
        switch (info.kind) {
        case Kind::Float:
            if (const Cell cell = entry.isNumber() ? Cells::ofFloat(entry.asNumber(), type) : 0;
                entry.isNumber() && std::isfinite(Cells::floating(cell))) {
                return cell;
            }
            return refuse(type, "a number in its range");
        case Kind::Bool:
            return entry.is(Type::Bool) ? static_cast<Cell>(entry.asInt()) : refuse(type, "`true` or `false`");
        case Kind::Char:
            return entry.is(Type::String) && utf8::length(entry.asText()) == 1
                       ? utf8::decode(entry.asText(), 0).code
                       : refuse(type, "a string of one character");
        case Kind::String:
            return entry.is(Type::String) ? cells_.ofString(entry.asText()) : refuse(type, "a string");
        case Kind::Tuple:
            return readTuple(entry, type);
        case Kind::Option:
            return readOption(entry, type);
        case Kind::Dual:
            return readEntry(entry, info.parts.front());
        default:
            return readInteger(entry, type);
        }
    }

    auto readTuple(const Value& entry, TypeId type) -> std::optional<Cell>
    {
        const std::vector<TypeId>& parts = cells_.types[type].parts;
        if (!entry.is(Type::Array) || entry.size() != parts.size()) {
            return refuse(type, "an array of " + counted(parts.size(), "value"));
        }
        std::vector<Cell> fields;
        return readAll(entry, parts, fields) ? std::optional(cells_.ofTuple(fields)) : std::nullopt;
    }

    auto readOption(const Value& entry, TypeId type) -> std::optional<Cell>
    {
        if (entry.isNull()) {
            return noneCell;
        }
        if (!entry.is(Type::Object) || entry.size() != 1 || entry.keyAt(0) != "Some") {
            return refuse(type, R"(`null` or `{"Some": …}`)");
        }
        const std::optional<Cell> content = readEntry(entry.at(0), cells_.types[type].parts.front());
        return content ? std::optional(cells_.ofSome(*content)) : std::nullopt;
    }

    auto readInteger(const Value& entry, TypeId type) -> std::optional<Cell>
    {
        constexpr double largestExactFloat = 0x1p53;
        const bool isNegative = entry.isNumber() && entry.asNumber() < 0;
        std::optional<Wide> magnitude;
        if (entry.is(Type::Int)) {
            magnitude = isNegative ? -static_cast<Wide>(entry.asInt()) : static_cast<Wide>(entry.asInt());
        } else if (const std::optional<std::string_view> digits = entry.exactDigits()) {
            magnitude = readDigits(digits->substr(isNegative ? 1 : 0), 10);
        } else if (entry.is(Type::Float) && std::fabs(entry.asNumber()) > largestExactFloat) {
            return refuse(type, "a number this large only as plain digits, and not from a pack");
        } else if (entry.is(Type::Float) && entry.asNumber() == std::trunc(entry.asNumber())) {
            magnitude = static_cast<Wide>(std::fabs(entry.asNumber()));
        }
        if (!magnitude || !fitsInteger(isNegative, *magnitude, cells_.types[type])) {
            return refuse(type, "a whole number from " + rangeOf(cells_.types[type]));
        }
        return cells_.ofInteger(isNegative ? -*magnitude : *magnitude, type);
    }

    Database& database_;
    const Ruleset& ruleset_;
    Cells& cells_;
    Joiner& meter_;
    /// For what belongs to no declaration.
    Span place_;
    std::string name_;
    /// Why the last entry did not fit.
    std::string why_;
};

} // namespace

void loadFacts(Database& database, Cells& cells, Joiner& meter, const RunOptions& options)
{
    const Ruleset& ruleset = *database.ruleset;
    const std::vector<SampleReference>& references = ruleset.directives.samples;
    for (std::size_t index = 0; index < database.samples.size(); ++index) {
        const Sample& sample = *database.samples[index];
        FactReader reader(database, cells, meter, sample,
                          index < references.size() ? references[index].span : ruleset.tree.tokens.front().span);
        for (std::size_t root = 0; root < sample.rootCount(); ++root) {
            reader.read(sample.root(root), options);
        }
    }
}

} // namespace assay::ascent
