#include "engine/ascent/rules/inference.h"

#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

#include <array>

namespace assay::ascent {

auto Inference::add(Entry entry) -> Guess
{
    entry.sameAs = entries_.size();
    entries_.push_back(std::move(entry));
    return entries_.size() - 1;
}

auto Inference::known(TypeId type) -> Guess
{
    return add({.known = type, .kind = types_[type].kind, .tag = types_[type].tag});
}

auto Inference::open(Open range) -> Guess
{
    return add({.open = range, .kind = range == Open::Float ? TypeInfo::Kind::Float : TypeInfo::Kind::Signed});
}

auto Inference::compound(TypeInfo::Kind kind, std::vector<Guess> parts, std::uint32_t tag) -> Guess
{
    return add({.kind = kind, .tag = tag, .parts = std::move(parts)});
}

auto Inference::stated(TypeId type, std::span<const Guess> arguments) -> Guess
{
    const TypeInfo& info = types_[type];
    findings_.spend(info.weight);
    if (info.is(TypeInfo::Kind::Parameter) && info.tag < arguments.size()) {
        return arguments[info.tag];
    }
    if (!info.hasParameter && !types_.mentions(type, TypeInfo::Kind::Unknown)) {
        return known(type);
    }
    std::vector<Guess> parts;
    std::ranges::transform(info.parts, std::back_inserter(parts), [&](TypeId part) { return stated(part, arguments); });
    return parts.empty() ? open(Open::Anything) : compound(info.kind, std::move(parts), info.tag);
}

auto Inference::hasPart(Guess guess, FunctionRef<bool(TypeInfo::Kind)> test, std::size_t depth) -> bool
{
    descend(depth);
    const std::optional<TypeInfo::Kind> kind = kindOf(guess);
    return kind && (test(*kind) ||
                    std::ranges::any_of(partsOf(guess), [&](Guess part) { return hasPart(part, test, depth + 1); }));
}

auto Inference::find(Guess guess) -> Guess
{
    while (entries_[guess].sameAs != guess) {
        guess = entries_[guess].sameAs = entries_[entries_[guess].sameAs].sameAs;
    }
    return guess;
}

auto Inference::kindOf(Guess guess) -> std::optional<TypeInfo::Kind>
{
    const Entry& entry = entries_[find(guess)];
    return entry.open == Open::Anything ? std::nullopt : std::optional(entry.kind);
}

auto Inference::partsOf(Guess guess) -> std::vector<Guess>
{
    guess = find(guess);
    if (const std::optional<TypeId> type = entries_[guess].known; type && entries_[guess].parts.empty()) {
        for (const TypeId part : types_[*type].parts) {
            const Guess partGuess = known(part);
            entries_[guess].parts.push_back(partGuess);
        }
    }
    findings_.spend(entries_[guess].parts.size());
    return entries_[guess].parts;
}

void Inference::descend(std::size_t depth)
{
    findings_.spend();
    if (depth > limits::sourceDepth) {
        findings_.refuse(
            format("a type in this rule is nested deeper than the limit of {}", grouped(limits::sourceDepth)));
    }
}

auto Inference::unifyAt(Guess left, Guess right, std::size_t depth) -> bool
{
    descend(depth);
    left = find(left);
    right = find(right);
    if (left == right || (entries_[left].known && entries_[left].known == entries_[right].known)) {
        return true;
    }
    if (entries_[left].open || entries_[right].open) {
        const bool closesLeft = entries_[left].open && entries_[right].open != Open::Anything;
        return close(closesLeft ? left : right, closesLeft ? right : left);
    }
    if (entries_[left].known == TypeId::Unknown || entries_[right].known == TypeId::Unknown) {
        // So that what is open in the other does not settle on a default, and give errors of its own.
        for (const Guess part : partsOf(entries_[left].known == TypeId::Unknown ? right : left)) {
            unifyAt(part, known(TypeId::Unknown), depth + 1);
        }
        return true;
    }
    if (entries_[left].kind != entries_[right].kind || entries_[left].kind < TypeInfo::Kind::Tuple ||
        (entries_[left].kind == TypeInfo::Kind::Data && entries_[left].tag != entries_[right].tag)) {
        return false;
    }
    return std::ranges::equal(partsOf(left), partsOf(right),
                              [&](Guess a, Guess b) { return unifyAt(a, b, depth + 1); });
}

auto Inference::close(Guess opened, Guess other) -> bool
{
    using enum TypeInfo::Kind;
    const TypeInfo::Kind kind = entries_[other].kind;
    const bool fitsNumber = entries_[opened].open == Open::Float ? kind == Float : kind == Signed || kind == Unsigned;
    const bool fits =
        entries_[opened].open == Open::Anything ? !occursIn(opened, other, 0) : fitsNumber || kind == Unknown;
    if (fits) {
        entries_[opened].sameAs = other;
    }
    return fits;
}

auto Inference::occursIn(Guess opened, Guess other, std::size_t depth) -> bool
{
    descend(depth);
    other = find(other);
    const auto holdsIt = [&](Guess part) {
        return occursIn(opened, part, depth + 1);
    };
    return other == opened || (!entries_[other].known && std::ranges::any_of(entries_[other].parts, holdsIt));
}

auto Inference::resolveAt(Guess guess, std::size_t depth) -> TypeId
{
    descend(depth);
    const Entry& entry = entries_[find(guess)];
    if (entry.known) {
        return *entry.known;
    }
    if (entry.open && entry.open != Open::Anything) {
        return entry.open == Open::Float ? TypeId::F64 : TypeId::I32;
    }
    std::vector<TypeId> parts;
    std::ranges::transform(entry.parts, std::back_inserter(parts),
                           [&](Guess part) { return resolveAt(part, depth + 1); });
    return types_.compound(entry.open ? TypeInfo::Kind::Tuple : entry.kind, std::move(parts), entry.tag);
}

auto Inference::nameAt(Guess guess, std::size_t depth) -> std::string
{
    descend(depth);
    const Entry& entry = entries_[find(guess)];
    if (entry.known) {
        findings_.spend(types_[*entry.known].weight);
        return types_.nameOf(*entry.known);
    }
    if (entry.open) {
        return std::array{"_", "{integer}", "{float}"}.at(static_cast<std::size_t>(*entry.open));
    }
    std::vector<std::string> parts;
    std::ranges::transform(entry.parts, std::back_inserter(parts), [&](Guess part) { return nameAt(part, depth + 1); });
    return types_.compoundName(entry.kind, entry.tag, parts);
}

auto Inference::describe(Guess guess) -> std::string
{
    const std::optional<Open> range = entries_[find(guess)].open;
    if (range && range != Open::Anything) {
        return range == Open::Float ? "a float" : "an integer";
    }
    return ticked(nameAt(guess, 0));
}

} // namespace assay::ascent
