#include "engine/language/describe-schema.h"

#include "engine/model/preview.h"
#include "engine/model/schema/declaration.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <cmath>
#include <unordered_set>

namespace assay {
namespace {

constexpr std::size_t mostDeclaredShown = 20;
constexpr std::size_t longestDescription = 1000;

/// Each once, and at most three: a wildcard can stand for hundreds of places.
auto distinctNotes(const ShapeNodes& nodes, std::string_view Annotations::*member) -> std::vector<std::string>
{
    std::vector<std::string> texts;
    for (const ShapeNode* node : nodes) {
        const std::string text = abbreviated(node->declared->notes.*member, longestDescription);
        if (!text.empty() && texts.size() < 3 && std::ranges::count(texts, text) == 0) {
            texts.push_back(text);
        }
    }
    return texts;
}

void addRange(const Declaration& declared, Markup& markup)
{
    if (std::isfinite(declared.minimum) && std::isfinite(declared.maximum)) {
        markup.paragraph().text(format("From {} to {}", declared.minimum, declared.maximum));
    } else if (std::isfinite(declared.minimum) || std::isfinite(declared.maximum)) {
        markup.paragraph().text(std::isfinite(declared.minimum) ? format("At least {}", declared.minimum)
                                                                : format("At most {}", declared.maximum));
    }
}

void addAllowedValues(const ShapeNodes& nodes, Markup& markup)
{
    const std::vector<Value> values = declaredValues(nodes);
    const bool areAll = std::ranges::all_of(nodes, [](const ShapeNode* node) {
        return !node->declared->isLoose && !node->declared->unlisted.overlaps(node->declared->types);
    });
    for (std::size_t index = 0; index < std::min(values.size(), mostDeclaredShown); ++index) {
        if (index == 0) {
            markup.paragraph().text(areAll ? "Allowed: " : "Among others: ");
        }
        markup.text(index > 0 ? ", " : "").code(preview(values[index]));
    }
    if (values.size() > mostDeclaredShown) {
        markup.text(format(" and {} more", grouped(values.size() - mostDeclaredShown)));
    }
}

void addNamedValues(const ShapeNodes& nodes, Markup& markup)
{
    std::unordered_set<std::string_view> shown;
    for (const ShapeNode* node : nodes) {
        for (const NamedValue& named : node->declared->notes.namedValues) {
            if (!named.isRemoved && shown.size() < mostDeclaredShown && shown.insert(named.name).second) {
                const auto bits = static_cast<std::uint64_t>(named.number);
                markup.bullet()
                    .code(named.name)
                    .text(named.isFlag ? format(": flag {:#x}", bits) : format(" = {}", named.number));
                markup.text(named.meaning.empty() ? "" : ", " + abbreviated(named.meaning, 200));
            }
        }
    }
}

} // namespace

auto declaredAmong(const ShapeNodes& nodes) -> ShapeNodes
{
    ShapeNodes declared;
    std::ranges::copy_if(nodes, std::back_inserter(declared),
                         [](const ShapeNode* node) { return node->declared != nullptr; });
    return declared;
}

auto declaredTypes(const ShapeNodes& nodes) -> std::string
{
    TypeSet types;
    for (const ShapeNode* node : declaredAmong(nodes)) {
        types.add(node->types());
    }
    std::vector<std::string> names;
    for (const Type type : allTypes) {
        if (types.has(type) && type != Type::Null) {
            names.emplace_back(type == Type::Opaque ? "bitmask" : nameOf(type));
        }
    }
    if (types.has(Type::Null)) {
        names.emplace_back("null");
    }
    return names.empty() ? "any type" : joined(names, " | ");
}

auto declaredValues(const ShapeNodes& nodes) -> std::vector<Value>
{
    std::vector<Value> values;
    std::unordered_set<std::string> seen;
    for (const ShapeNode* node : declaredAmong(nodes)) {
        std::ranges::copy_if(node->declared->values, std::back_inserter(values),
                             [&](const Value& value) { return seen.insert(identityOfScalar(value)).second; });
    }
    return values;
}

auto describeDeclared(const ShapeNodes& nodes) -> Markup
{
    const ShapeNodes declared = declaredAmong(nodes);
    Markup markup;
    if (declared.empty()) {
        return markup;
    }
    markup.strong("Declared").text(": " + declaredTypes(declared));
    for (const auto member : {&Annotations::typeName, &Annotations::title}) {
        for (const std::string& name : distinctNotes(declared, member)) {
            markup.text(" · " + name);
        }
    }
    for (const std::string& unit : distinctNotes(declared, &Annotations::unit)) {
        markup.text(" · in " + unit);
    }
    if (std::ranges::all_of(declared, [](const ShapeNode* node) { return node->declared->notes.isDeprecated; })) {
        markup.text(" · ").strong("deprecated");
    }
    for (const std::string& description : distinctNotes(declared, &Annotations::description)) {
        markup.paragraph().text(oneLine(description));
    }
    if (declared.size() == 1) {
        addRange(*declared.front()->declared, markup);
        if (const std::optional<Value>& fallback = declared.front()->declared->notes.fallback) {
            markup.paragraph().text("Default: ").code(preview(*fallback));
        }
    }
    addAllowedValues(declared, markup);
    addNamedValues(declared, markup);
    return markup;
}

} // namespace assay
