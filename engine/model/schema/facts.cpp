#include "engine/model/schema/facts.h"

#include <unordered_map>
#include <unordered_set>

namespace assay::schema {
namespace {

using Combine = FunctionRef<TermId(TermId, TermId)>;

/// The members that tell one alternative from another.
constexpr std::array identifying{&Annotations::title,       &Annotations::unit,     &Annotations::metaType,
                                 &Annotations::featureType, &Annotations::typeName, &Annotations::attributeName};

void addNotes(Annotations& notes, const Annotations& more)
{
    for (const auto member : identifying) {
        notes.*member = (notes.*member).empty() ? more.*member : notes.*member;
    }
    notes.description = notes.description.empty() ? more.description : notes.description;
    notes.place = notes.place.isNull() ? more.place : notes.place;
    notes.fallback = notes.fallback ? notes.fallback : more.fallback;
    notes.isDeprecated = notes.isDeprecated || more.isDeprecated;
    notes.bitWidth = std::max(notes.bitWidth, more.bitWidth);
    notes.fieldOrder = notes.fieldOrder.empty() ? more.fieldOrder : notes.fieldOrder;
    for (const FieldAlias& alias : more.aliases) {
        if (std::ranges::count(notes.aliases, alias.alias, &FieldAlias::alias) == 0) {
            notes.aliases.push_back(alias);
        }
    }
    for (const NamedValue& named : more.namedValues) {
        if (const NamedValue* known = notes.valueNamed(named.name); known == nullptr || known->number != named.number) {
            notes.namedValues.push_back(named);
        }
    }
}

auto notesOfEither(const Facts& first, const Facts& second) -> Annotations
{
    const auto isMereNull = [](const Facts& facts) {
        return facts.types.empty() || facts.types == TypeSet{Type::Null};
    };
    Annotations notes = first.notes;
    addNotes(notes, second.notes);
    if (!isMereNull(first) && !isMereNull(second)) {
        for (const auto member : identifying) {
            notes.*member = first.notes.*member == second.notes.*member ? notes.*member : "";
        }
    }
    if (first.allowsAnything() || second.allowsAnything() || (!isMereNull(first) && !isMereNull(second))) {
        notes.isDeprecated = first.notes.isDeprecated && second.notes.isDeprecated;
        const bool agree = first.notes.fallback && second.notes.fallback &&
                           identityOfScalar(*first.notes.fallback) == identityOfScalar(*second.notes.fallback);
        notes.fallback = agree ? notes.fallback : std::nullopt;
    }
    return notes;
}

auto unnamedTerm(const Facts& facts, std::string_view key, Terms& terms) -> TermId
{
    std::vector<TermId> matching;
    for (const Facts::PatternTerm& field : facts.patterns) {
        if (field.pattern.matches(key).value_or(true)) {
            matching.push_back(field.term);
        }
    }
    return matching.empty() ? facts.otherFields : terms.either(matching);
}

/// Gives `first` the fields of both.
void combineFields(Facts& first, const Facts& second, Terms& terms, Combine combine)
{
    std::unordered_map<std::string_view, TermId> unpaired;
    for (const auto& [key, term] : second.fields) {
        unpaired.emplace(key, term);
    }
    for (auto& [key, term] : first.fields) {
        const auto pair = unpaired.extract(key);
        term = combine(term, pair ? pair.mapped() : unnamedTerm(second, key, terms));
    }
    for (const auto& [key, term] : second.fields) {
        if (unpaired.erase(key) > 0) {
            first.fields.push_back({key, combine(unnamedTerm(first, key, terms), term)});
        }
    }
    // Whether two patterns overlap is not known, so each is allowed all that the other side may say of its keys.
    const auto mostAllowedBy = [&](const Facts& side, std::string_view source) {
        const auto same = std::ranges::find(side.patterns, source, &Facts::PatternTerm::source);
        if (same != side.patterns.end()) {
            return same->term;
        }
        return side.patterns.empty() || side.otherFields != Terms::never ? side.otherFields : Terms::undeclared;
    };
    std::vector<Facts::PatternTerm> patterns = first.patterns;
    for (Facts::PatternTerm& field : patterns) {
        field.term = combine(field.term, mostAllowedBy(second, field.source));
    }
    for (const Facts::PatternTerm& field : second.patterns) {
        if (std::ranges::count(first.patterns, field.source, &Facts::PatternTerm::source) == 0) {
            patterns.push_back({field.source, field.pattern, combine(mostAllowedBy(first, field.source), field.term)});
        }
    }
    first.patterns = std::move(patterns);
    first.otherFields = combine(first.otherFields, second.otherFields);
}

auto identitiesOf(const std::vector<Value>& values) -> std::unordered_set<std::string>
{
    std::unordered_set<std::string> identities;
    std::ranges::transform(values, std::inserter(identities, identities.end()), identityOfScalar);
    return identities;
}

void addValues(std::vector<Value>& values, const std::vector<Value>& more)
{
    std::unordered_set<std::string> known = identitiesOf(more.empty() ? more : values);
    std::ranges::copy_if(more, std::back_inserter(values),
                         [&](const Value& value) { return known.insert(identityOfScalar(value)).second; });
}

auto valuesAdmittedBy(const Facts& other, std::vector<Value> values) -> std::vector<Value>
{
    const std::unordered_set<std::string> listed = identitiesOf(other.values);
    const TypeSet free = other.hasImpliedTypes ? other.unlisted : other.unlisted.common(other.types);
    std::erase_if(values, [&](const Value& value) {
        return !free.overlaps(value.isNumber() ? numberTypes : TypeSet{value.type()}) &&
               !listed.contains(identityOfScalar(value));
    });
    return values;
}

/// What may or may not apply restricts nothing, but still names fields and values.
void loosen(Facts& facts, Terms& terms)
{
    const auto optionally = [&](TermId term) {
        return terms.either({term, Terms::undeclared});
    };
    facts.mapFields(optionally);
    facts.elements = optionally(facts.elements);
    facts.hasImpliedTypes = true;
    facts.unlisted = everyType;
    facts.minimum = Traits().minimum;
    facts.maximum = Traits().maximum;
}

void uniteChildren(Facts& first, Facts& second, Terms& terms)
{
    const auto either = [&](TermId one, TermId other) {
        return terms.either({one, other});
    };
    if (first.types.has(Type::Object) && second.types.has(Type::Object)) {
        combineFields(first, second, terms, either);
    } else if (second.types.has(Type::Object)) {
        first.fields = std::move(second.fields);
        first.patterns = std::move(second.patterns);
        first.otherFields = second.otherFields;
    }
    if (second.types.has(Type::Array)) {
        first.elements = first.types.has(Type::Array) ? either(first.elements, second.elements) : second.elements;
    }
}

} // namespace

auto Facts::ofAnything() -> Facts
{
    Facts facts;
    facts.isLoose = true;
    return facts;
}

void Facts::mapFields(FunctionRef<TermId(TermId)> change)
{
    for (Field& field : fields) {
        field.term = change(field.term);
    }
    for (PatternTerm& field : patterns) {
        field.term = change(field.term);
    }
    otherFields = change(otherFields);
}

auto eitherOf(Facts first, Facts second, Terms& terms) -> Facts
{
    first.notes = notesOfEither(first, second);
    uniteChildren(first, second, terms);
    if (second.types.overlaps(numberTypes)) {
        const bool hasNumbers = first.types.overlaps(numberTypes);
        first.minimum = hasNumbers ? std::min(first.minimum, second.minimum) : second.minimum;
        first.maximum = hasNumbers ? std::max(first.maximum, second.maximum) : second.maximum;
    }
    first.unlisted = first.hasImpliedTypes ? first.unlisted : first.unlisted.common(first.types);
    first.unlisted.add(second.hasImpliedTypes ? second.unlisted : second.unlisted.common(second.types));
    addValues(first.values, second.values);
    first.types.add(second.types);
    first.hasImpliedTypes = first.hasImpliedTypes || second.hasImpliedTypes;
    first.isLoose = first.isLoose || second.isLoose;
    return first;
}

auto bothOf(Facts first, Facts second, Terms& terms) -> Facts
{
    addNotes(first.notes, second.notes);
    if (first.allowsAnything() || second.allowsAnything()) {
        second.notes = first.notes;
        return first.allowsAnything() ? std::move(second) : std::move(first);
    }
    if (first.isLoose && second.isLoose) {
        second.notes = first.notes;
        return eitherOf(std::move(first), std::move(second), terms);
    }
    if (first.isLoose || second.isLoose) {
        loosen(first.isLoose ? first : second, terms);
    }
    combineFields(first, second, terms, [&](TermId one, TermId other) { return terms.all({one, other}); });
    first.elements = terms.all({first.elements, second.elements});
    std::vector<Value> values = valuesAdmittedBy(second, first.values);
    addValues(values, valuesAdmittedBy(first, second.values));
    first.values = std::move(values);
    first.unlisted = first.unlisted.common(second.unlisted);
    first.minimum = std::max(first.minimum, second.minimum);
    first.maximum = std::min(first.maximum, second.maximum);
    if (first.hasImpliedTypes && second.hasImpliedTypes) {
        first.types.add(second.types);
    } else if (!second.hasImpliedTypes) {
        first.types = first.hasImpliedTypes ? second.types : first.types.common(second.types);
    }
    first.hasImpliedTypes = first.hasImpliedTypes && second.hasImpliedTypes;
    first.isLoose = false;
    first.alternatives = first.alternatives.empty() ? second.alternatives : first.alternatives;
    return first;
}

} // namespace assay::schema
