#include "engine/ascent/eval/facts.h"

#include "engine/ascent/data/value-reader.h"
#include "engine/ascent/eval/insertion.h"
#include "engine/model/preview.h"
#include "engine/model/procedural.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

namespace assay::ascent {
namespace {

auto guessType(const Value& entry) -> std::string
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
        return format("Option<{}>", parts.empty() ? "i32" : parts.front());
    default:
        return "String";
    }
}

/// What the samples say, besides their tuples.
struct Remarks {
    std::vector<Diagnostic>& errors;
    std::vector<Diagnostic>& notes;
    std::vector<bool>& isGiven;
};

/// Reads one sample: an object of relations, or the rows of the relation that its file is named after.
class FactReader {
public:
    FactReader(const Ruleset& ruleset, ValueReader& values, Meter& meter, Remarks& remarks, FactReceiver receiver)
        : ruleset_(ruleset), values_(values), meter_(meter), remarks_(remarks), receiver_(receiver)
    {
    }

    void read(const Sample& sample, Span place, const RunOptions& options)
    {
        const std::string file = sample.path().filename().string();
        const std::string stem = file.substr(0, file.find('.'));
        place_ = place;
        name_ = file.empty() || file == "-" ? "the sample" : printable(file);
        isTable_ = sample.format() == SampleFormat::Csv || sample.format() == SampleFormat::Tsv;
        const Value first = sample.rootCount() > 0 ? sample.root(0) : Value();
        const bool namesRelations =
            first.is(Type::Object) && (first.size() == 0 || ruleset_.relationNamed(stem) == noRelation ||
                                       ruleset_.relationNamed(first.keyAt(0)) != noRelation);
        if (!namesRelations && (isTable_ || ruleset_.relationNamed(stem) != noRelation)) {
            const bool isOneArray =
                first.is(Type::Array) && !hasLinesExtension(sample.path()) && sample.rootCount() == 1;
            const auto rootAt = [&](std::size_t index) {
                return sample.root(index);
            };
            return readRelation(stem, isOneArray ? first : computedArray(sample.rootCount(), rootAt), options);
        }
        for (std::size_t index = 0; index < sample.rootCount(); ++index) {
            const Value root = sample.root(index);
            if (!root.is(Type::Object)) {
                reportStray({codes::badSample, place_,
                             format("{} holds {}, not an object such as `{}`, and is not named after a relation", name_,
                                    ticked(preview(root, 30)), R"({"edge": [[1, 2]]})")});
            }
            for (std::size_t position = 0; root.is(Type::Object) && position < root.size(); ++position) {
                readRelation(root.keyAt(position), root.at(position), options);
            }
        }
    }

private:
    static void addOnce(std::vector<Diagnostic>& all, Diagnostic found)
    {
        if (all.size() < mostRemarks && std::ranges::count(all, found.message, &Diagnostic::message) == 0) {
            all.push_back(std::move(found));
        }
    }

    void reportStray(Diagnostic error)
    {
        const Setting::Strays strays = ruleset_.tree.setting.strays;
        if (strays == Setting::Strays::Refused) {
            addOnce(remarks_.errors, std::move(error));
        } else if (strays == Setting::Strays::Noted && remarks_.notes.empty()) {
            error.code = codes::unusedFacts;
            remarks_.notes.push_back(std::move(error));
        }
    }

    void readRelation(std::string_view name, const Value& tuples, const RunOptions& options)
    {
        meter_.charge(1);
        const RelationId relation = ruleset_.relationNamed(name);
        if (relation == noRelation) {
            if (!options.skipsUndeclared && remarks_.errors.size() < mostRemarks && remarks_.notes.empty()) {
                reportStray(undeclared(name, tuples));
            }
        } else if (!ruleset_.relations[relation].isBroken &&
                   (options.onlyFactsOf == noRelation || options.onlyFactsOf == relation)) {
            remarks_.isGiven[relation] = true;
            readTuples(relation, tuples);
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
        if (isName(name) && first.isContainer()) {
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
            return addOnce(remarks_.errors, {codes::badTuple, declaration.head,
                                             format("in {}, {} is {}, not an array of tuples", name_,
                                                    ticked(relation.name), ticked(preview(tuples, 30)))});
        }
        const Value first = tuples.size() > 0 ? tuples.at(0) : Value();
        if (isTable_ && readHeader(first, relation)) {
            receiver_(id, row_, first);
        }
        std::map<std::size_t, std::pair<Diagnostic, std::uint64_t>> misfits;
        for (std::size_t index = 0; index < tuples.size(); ++index) {
            const Value tuple = tuples.at(index);
            meter_.charge(1 + relation.columns.size());
            const std::optional<Misfit> misfit = readTuple(tuple, first, relation.columns);
            if (!misfit) {
                receiver_(id, row_, tuple);
            } else if (misfits[misfit->column].second++ == 0) {
                const bool isOfColumn = misfit->column < relation.columns.size();
                misfits[misfit->column].first = {
                    codes::badTuple,
                    isOfColumn ? ruleset_.tree[declaration.children[misfit->column]].span : declaration.head,
                    format("in {}, {} is {}, which does not fit: {}", name_,
                           ticked(format("{}[{}]", relation.name, index)), ticked(preview(tuple, 40)), misfit->why)};
            }
        }
        for (auto& [column, misfit] : misfits) {
            misfit.first.message += misfit.second > 1 ? format(" (nor do {} more)", grouped(misfit.second - 1)) : "";
            addOnce(remarks_.errors, std::move(misfit.first));
        }
    }

    struct Misfit {
        /// Past the last, if it is the shape of the tuple.
        std::size_t column;
        std::string why;
    };

    /// Into `row_`. An object has its columns in the order of the `first`.
    auto readTuple(const Value& tuple, const Value& first, const std::vector<TypeId>& columns) -> std::optional<Misfit>
    {
        const bool isObject = tuple.is(Type::Object);
        row_.clear();
        if (isObject && columns.size() == 1) {
            if (const std::optional<Cell> whole =
                    tuple.size() > 1 || !isTable_ ? values_.read(tuple, columns.front()) : std::nullopt;
                whole && (tuple.size() != 1 || !ruleset_.cells.types[columns.front()].is(TypeInfo::Kind::Any))) {
                row_.push_back(*whole);
                return std::nullopt;
            }
        }
        if (!tuple.isContainer() || tuple.size() != columns.size()) {
            return Misfit{columns.size(),
                          isObject ? format("it has {}, not {}", counted(tuple.size(), "value"), columns.size())
                                   : format("it is no array of {}", counted(columns.size(), "value"))};
        }
        const Value& model = first.is(Type::Object) && first.size() == columns.size() ? first : tuple;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const bool isInPlace = !isObject || tuple.keyAt(column) == model.keyAt(column);
            const std::optional<Value> entry = isInPlace ? tuple.at(column) : tuple.get(model.keyAt(column));
            if (!entry) {
                return Misfit{columns.size(), format("it lacks the key {} of the first", ticked(model.keyAt(column)))};
            }
            const auto cell =
                isTable_ ? values_.readFromTable(*entry, columns[column]) : values_.read(*entry, columns[column]);
            if (!cell) {
                return Misfit{column, values_.why()};
            }
            row_.push_back(*cell);
        }
        return std::nullopt;
    }

    /// A table need have no header. Its first row is a tuple if it fits, and has a number where one belongs.
    auto readHeader(const Value& first, const Relation& relation) -> bool
    {
        row_.clear();
        bool hasNumber = false;
        for (std::size_t column = 0; column < first.size() && first.size() == relation.columns.size(); ++column) {
            std::string_view text = first.keyAt(column);
            // The reader numbers a name that comes again.
            if (const std::size_t mark = text.rfind('_'); mark != std::string_view::npos &&
                                                          parseCount(text.substr(mark + 1)) &&
                                                          first.get(text.substr(0, mark))) {
                text = text.substr(0, mark);
            }
            const TypeId type = relation.columns[column];
            const bool isNumber =
                decimalLength(text.substr(text.starts_with('-') ? 1 : 0)) + (text.starts_with('-') ? 1 : 0) ==
                text.size();
            const bool isForeignNumber =
                isNumber && first.at(column).isNumber() && ruleset_.cells.types[type].is(TypeInfo::Kind::Any);
            const auto cell = isForeignNumber ? values_.read(Value::floating(parseFloat(text)), type)
                                              : values_.readFromTable(Value::stringView(text), type);
            if (!cell) {
                return false;
            }
            hasNumber = hasNumber || (isNumber && first.at(column).isNumber());
            row_.push_back(*cell);
        }
        return hasNumber;
    }

    static constexpr std::size_t mostRemarks = 100;

    const Ruleset& ruleset_;
    ValueReader& values_;
    Meter& meter_;
    Remarks& remarks_;
    FactReceiver receiver_;
    /// For what belongs to no declaration.
    Span place_;
    std::string name_;
    bool isTable_ = false;
    std::vector<Cell> row_;
};

void readSamples(const Database& database, Cells& cells, Meter& meter, const RunOptions& options, Remarks& remarks,
                 FactReceiver receiver)
{
    const Ruleset& ruleset = *database.ruleset;
    const std::vector<SampleReference>& references = ruleset.directives.samples;
    ValueReader values(cells, meter);
    FactReader reader(ruleset, values, meter, remarks, receiver);
    for (std::size_t index = 0; index < database.samples.size(); ++index) {
        reader.read(*database.samples[index],
                    index < references.size() ? references[index].span : ruleset.tree.firstPlace(), options);
    }
}

} // namespace

void loadFacts(Database& database, Cells& cells, Joiner& joiner, const RunOptions& options)
{
    Remarks remarks{database.sampleErrors, database.sampleNotes, database.isGiven};
    readSamples(database, cells, joiner, options, remarks,
                [&](RelationId relation, std::span<const Cell> tuple, const Value&) {
                    insertTuples(database, cells, joiner, relation, tuple.data(), 1);
                });
}

void forEachFact(const Database& database, Cells& cells, Meter& meter, FactReceiver receiver)
{
    std::vector<Diagnostic> ignored;
    std::vector<bool> isGiven = database.isGiven;
    Remarks remarks{ignored, ignored, isGiven};
    readSamples(database, cells, meter, {.skipsUndeclared = true}, remarks, receiver);
}

} // namespace assay::ascent
