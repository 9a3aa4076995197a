#include "engine/model/schema/keywords.h"

#include "engine/model/preview.h"
#include "engine/model/schema/annotations.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::schema {
namespace {

/// Past these, a place may hold anything: references in a row, and fields and values of all terms together.
constexpr std::size_t longestChain = 200;
constexpr std::size_t mostEntries = 4'000'000;

auto typesNamed(std::string_view name) -> TypeSet
{
    constexpr auto known = std::to_array<std::pair<std::string_view, TypeSet>>({{"null", {Type::Null}},
                                                                                {"boolean", {Type::Bool}},
                                                                                {"integer", {Type::Int}},
                                                                                {"number", numberTypes},
                                                                                {"string", {Type::String}},
                                                                                {"array", {Type::Array}},
                                                                                {"object", {Type::Object}}});
    const auto* found = std::ranges::find(known, name, &std::pair<std::string_view, TypeSet>::first);
    return found != known.end() ? found->second : TypeSet();
}

auto typesImpliedBy(const Value& schema) -> TypeSet
{
    const auto hasAny = [&](std::initializer_list<std::string_view> keywords) {
        return std::ranges::any_of(keywords, [&](std::string_view keyword) { return schema.get(keyword).has_value(); });
    };
    TypeSet types;
    if (hasAny({"properties", "patternProperties", "additionalProperties", "unevaluatedProperties"})) {
        types.add(Type::Object);
    }
    if (hasAny({"items", "prefixItems"})) {
        types.add(Type::Array);
    }
    if (hasAny({"minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"})) {
        types.add(numberTypes);
    }
    return types;
}

auto childrenOf(const Value& container) -> std::vector<Value>
{
    std::vector<Value> children;
    for (const Value child : container) {
        children.push_back(child);
    }
    return children;
}

auto factsOfList(const std::vector<Value>& listed) -> Facts
{
    Facts facts;
    facts.unlisted = {Type::Array, Type::Object};
    for (const Value& value : listed) {
        facts.types.add(value.is(Type::Float) ? numberTypes : TypeSet{value.type()});
        if (!value.isContainer()) {
            facts.values.push_back(value);
        }
    }
    return facts;
}

void readRange(const Value& schema, Facts& facts)
{
    const auto bound = [&](std::string_view keyword, double fallback) {
        const std::optional<Value> number = schema.get(keyword);
        return number && number->isNumber() ? number->asNumber() : fallback;
    };
    facts.minimum = bound("minimum", bound("exclusiveMinimum", facts.minimum));
    facts.maximum = bound("maximum", bound("exclusiveMaximum", facts.maximum));
}

/// A key that may repeat is declared as a value or an array of them, but a query sees only the value.
auto withoutRepeats(const Value& property) -> Value
{
    for (const std::string_view keyword : {"oneOf", "anyOf"}) {
        const Value branches = memberOf(property, keyword, Type::Array);
        if (branches.size() > 0 && memberOf(property, "x-mapget-multimap", Type::Bool).asBool()) {
            return branches.at(0);
        }
    }
    return property;
}

} // namespace

auto KeywordReader::factsOf(TermId term) -> const Facts&
{
    // While it is worked out it allows anything, which ends a cycle of references.
    const auto [entry, isNew] = known_.emplace(term, Facts::ofAnything());
    if (isNew && depth_ < longestChain && entryCount_ < mostEntries) {
        ++depth_;
        entry->second = compute(term);
        --depth_;
        entryCount_ += entry->second.fields.size() + entry->second.values.size();
    }
    return entry->second;
}

auto KeywordReader::compute(TermId id) -> Facts
{
    const Terms::Term& term = terms_[id];
    if (term.kind == Terms::Kind::Written) {
        return ofWritten(term.written);
    }
    if (term.kind == Terms::Kind::Either) {
        return ofEither(term.members);
    }
    Facts facts = id == Terms::never ? Facts() : Facts::ofAnything();
    for (const TermId member : term.members) {
        facts = bothOf(std::move(facts), factsOf(member), terms_);
    }
    return facts;
}

auto KeywordReader::ofEither(const std::vector<TermId>& members) -> Facts
{
    Facts facts;
    for (const TermId member : members) {
        const Facts& branch = factsOf(member);
        facts = eitherOf(std::move(facts), branch, terms_);
        if (branch.types.has(Type::Object)) {
            std::ranges::copy(branch.alternatives.empty() ? std::vector{member} : branch.alternatives,
                              std::back_inserter(facts.alternatives));
        }
    }
    return facts;
}

auto KeywordReader::ofWritten(const Located& at) -> Facts
{
    Facts facts;
    facts.notes = annotationsOf(at.schema);
    const Value mapget = memberOf(at.schema, "x-mapget", Type::Object);
    if (memberOf(mapget, "namedValues", Type::Array).size() > facts.notes.namedValues.size()) {
        documents_.noteProblem(
            at, format("some of {} have no integer as their `value`", ticked(preview(*mapget.get("namedValues")))));
    }
    sawNamedValues_ = sawNamedValues_ || !facts.notes.namedValues.empty();
    if (const std::optional<Type> kind = scalarKindOf(at.schema)) {
        facts.types = {*kind};
        return facts;
    }
    readTypes(at, facts);
    readFields(at, facts);
    readElements(at, facts);
    readRange(at.schema, facts);
    // The older form of a bitmask is a string, which may join several of these.
    facts.values = factsOfList(childrenOf(memberOf(mapget, "bitmaskValues", Type::Array))).values;
    if (const Value listed = memberOf(at.schema, "enum", Type::Array); !listed.isNull()) {
        facts = bothOf(std::move(facts), factsOfList(childrenOf(listed)), terms_);
    }
    if (const std::optional<Value> only = at.schema.get("const")) {
        facts = bothOf(std::move(facts), factsOfList({*only}), terms_);
    }
    const std::vector<TermId> applied = appliedBy(at);
    for (const TermId term : applied) {
        facts = bothOf(std::move(facts), factsOf(term), terms_);
    }
    // A reference that was not followed may declare any field.
    if (const TermId rest = termOf(at, "unevaluatedProperties");
        rest != Terms::undeclared && !documents_.hasBrokenReference()) {
        facts.mapFields([&](TermId term) { return terms_.settled(term, rest); });
    }
    facts.elements = terms_.settled(facts.elements, termOf(at, "unevaluatedItems"));
    return facts;
}

void KeywordReader::readTypes(const Located& at, Facts& facts)
{
    const std::optional<Value> stated = at.schema.get("type");
    std::vector<Value> names;
    if (stated) {
        names = stated->is(Type::Array) ? childrenOf(*stated) : std::vector{*stated};
    }
    for (const Value& name : names) {
        // YAML reads a bare `null` as the value.
        const TypeSet named =
            name.isNull() ? TypeSet{Type::Null} : typesNamed(name.is(Type::String) ? name.asText() : "");
        if (named.empty()) {
            documents_.noteProblem(at, format("{} is no type of JSON Schema", ticked(preview(name))));
            facts.isLoose = true;
        }
        facts.types.add(named);
    }
    if (facts.types.empty()) {
        facts.types = typesImpliedBy(at.schema);
        facts.hasImpliedTypes = !facts.types.empty();
        facts.isLoose = facts.types.empty();
    }
}

void KeywordReader::readFields(const Located& at, Facts& facts)
{
    const Value named = memberOf(at.schema, "properties", Type::Object);
    for (std::size_t position = 0; position < named.size(); ++position) {
        if (named.keyAt(position) != "_multimap") {
            const TermId term = terms_.written(documents_.within(at, withoutRepeats(named.at(position))));
            facts.fields.push_back({named.keyAt(position), term});
        }
    }
    facts.otherFields = termOf(at, "additionalProperties");
    const Value matched = memberOf(at.schema, "patternProperties", Type::Object);
    for (std::size_t position = 0; position < matched.size(); ++position) {
        const std::string_view source = matched.keyAt(position);
        if (!patterns_.contains(source)) {
            // A schema's pattern may match anywhere in a key.
            patterns_.emplace(source, Pattern::compile(format("[^]*?(?:{})[^]*", source), Pattern::Unit::Characters));
        }
        if (const auto& pattern = patterns_.at(source)) {
            facts.patterns.push_back({source, *pattern, terms_.written(documents_.within(at, matched.at(position)))});
        } else {
            documents_.noteProblem(at, format("the pattern {} is no regex that assay can read", ticked(source)));
            facts.otherFields = Terms::anything;
        }
    }
}

void KeywordReader::readElements(const Located& at, Facts& facts)
{
    // Before 2020-12, a list under `items` was the prefix.
    const Value oldPrefix = memberOf(at.schema, "items", Type::Array);
    std::vector<TermId> elements =
        termsIn(at, oldPrefix.isNull() ? memberOf(at.schema, "prefixItems", Type::Array) : oldPrefix);
    elements.push_back(termOf(at, oldPrefix.isNull() ? "items" : "additionalItems"));
    facts.elements = terms_.either(elements);
}

auto KeywordReader::appliedBy(const Located& at) -> std::vector<TermId>
{
    std::vector<TermId> applied;
    for (const std::string_view keyword : {"$ref", "$dynamicRef", "$recursiveRef"}) {
        if (const Value reference = memberOf(at.schema, keyword, Type::String); !reference.isNull()) {
            const std::optional<Located> target = documents_.resolve(at, reference.asText());
            applied.push_back(target ? terms_.written(*target) : Terms::anything);
        }
    }
    std::ranges::copy(termsIn(at, memberOf(at.schema, "allOf", Type::Array)), std::back_inserter(applied));
    for (const std::string_view keyword : {"oneOf", "anyOf"}) {
        if (const Value branches = memberOf(at.schema, keyword, Type::Array); branches.size() > 0) {
            applied.push_back(terms_.either(termsIn(at, branches)));
        }
    }
    if (at.schema.get("if")) {
        applied.push_back(terms_.either({terms_.all({termOf(at, "then"), termOf(at, "if")}), termOf(at, "else")}));
    }
    for (const std::string_view keyword : {"dependentSchemas", "dependencies"}) {
        for (const TermId dependent : termsIn(at, memberOf(at.schema, keyword, Type::Object))) {
            applied.push_back(terms_.either({dependent, Terms::undeclared}));
        }
    }
    return applied;
}

auto KeywordReader::termOf(const Located& at, std::string_view keyword) -> TermId
{
    const std::optional<Value> schema = at.schema.get(keyword);
    return schema ? terms_.written(documents_.within(at, *schema)) : Terms::undeclared;
}

auto KeywordReader::termsIn(const Located& at, const Value& list) -> std::vector<TermId>
{
    std::vector<TermId> found;
    for (const Value schema : list) {
        found.push_back(terms_.written(documents_.within(at, schema)));
    }
    return found;
}

} // namespace assay::schema
