#include "engine/ascent/data/presentation.h"
#include "engine/ascent/library/function.h"

namespace assay::ascent {
namespace {

using Elements = std::vector<Cell>;

auto sizeOf(Call& call) -> Outcome
{
    return elementCount(call.cells, call[0], call.typeOf(0));
}

auto asList(Call& call) -> Outcome
{
    return call.infoOf(0).isRange() ? call.ofList(call.elements(0)) : call[0];
}

auto elementAt(Call& call, Cell position) -> Outcome
{
    if (position >= *sizeOf(call)) {
        return std::nullopt;
    }
    return call.cells.element(*asList(call), position);
}

auto listSlice(Call& call, Cell start, Cell end) -> Outcome
{
    const Elements all = call.elements(0);
    return start > end || end > all.size() ? std::nullopt
                                           : Outcome(call.ofList(std::span(all).subspan(start, end - start)));
}

auto holdsElement(Call& call) -> Outcome
{
    const TypeId type = call.typeOf(1);
    if (call.infoOf(0).is(TypeInfo::Kind::Data)) {
        const std::strong_ordering toEnd = call.cells.compare(call[1], call.cells.member(call[0], 1), type);
        return Call::ofBool(std::is_gteq(call.cells.compare(call[1], call.cells.member(call[0], 0), type)) &&
                            (call.infoOf(0).is(DefinitionId::Range) ? std::is_lt(toEnd) : std::is_lteq(toEnd)));
    }
    return Call::ofBool(std::ranges::count(call.elements(0), call[1]) > 0);
}

auto reversedList(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    std::ranges::reverse(all);
    return call.ofList(all);
}

auto enumerated(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    for (std::size_t position = 0; position < all.size(); ++position) {
        all[position] = call.ofPair(position, all[position]);
    }
    return call.ofList(all);
}

auto zippedLists(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    const Elements others = call.elements(1);
    all.resize(std::min(all.size(), others.size()));
    for (std::size_t position = 0; position < all.size(); ++position) {
        all[position] = call.ofPair(all[position], others[position]);
    }
    return call.ofList(all);
}

auto chained(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    std::ranges::copy(call.elements(1), std::back_inserter(all));
    return call.ofList(all);
}

auto stepped(Call& call) -> Outcome
{
    if (call[1] == 0) {
        return std::nullopt;
    }
    Elements kept;
    const Elements all = call.elements(0);
    for (std::size_t position = 0; position < all.size(); position += std::min<std::size_t>(call[1], all.size())) {
        kept.push_back(all[position]);
    }
    return call.ofList(kept);
}

template <bool Overlaps>
auto inPieces(Call& call) -> Outcome
{
    if (call[1] == 0) {
        return std::nullopt;
    }
    Elements pieces;
    const Elements all = call.elements(0);
    for (std::span<const Cell> rest(all); rest.size() >= (Overlaps ? call[1] : 1);) {
        const std::size_t size = std::min<std::size_t>(call[1], rest.size());
        pieces.push_back(call.ofList(rest.first(size)));
        rest = rest.subspan(Overlaps ? 1 : size);
    }
    return call.ofList(pieces);
}

auto mapped(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    for (Cell& element : all) {
        element = call.apply({element});
    }
    return call.ofList(all);
}

auto filtered(Call& call) -> Outcome
{
    Elements all = call.elements(0);
    std::erase_if(all, [&](Cell element) { return call.apply({element}) == 0; });
    return call.ofList(all);
}

template <bool Maps>
auto flattened(Call& call) -> Outcome
{
    Elements all;
    for (const Cell element : call.elements(0)) {
        const Cell inner = Maps ? call.apply({element}) : element;
        std::ranges::copy(call.elementsOf(inner, Maps ? call.typeOf(1) : call.inner(call.typeOf(0))),
                          std::back_inserter(all));
        call.checkRoom(all.size(), sizeof(Cell));
    }
    return call.ofList(all);
}

/// Of the first element for which the closure gives that, or else the length.
auto firstWhere(Call& call, bool passes) -> Cell
{
    const Elements all = call.elements(0);
    return static_cast<Cell>(
        std::ranges::find_if(all, [&](Cell element) { return (call.apply({element}) != 0) == passes; }) - all.begin());
}

auto positionOfFirst(Call& call) -> Outcome
{
    const Cell position = firstWhere(call, true);
    return position < *sizeOf(call) ? call.ofOption(position) : noneCell;
}

auto firstMapped(Call& call) -> Outcome
{
    for (const Cell element : call.elements(0)) {
        if (const Cell found = call.apply({element}); found != noneCell) {
            return found;
        }
    }
    return noneCell;
}

auto foldedFrom(Call& call, Outcome result) -> Outcome
{
    for (const Cell element : call.elements(0)) {
        result = result ? call.apply({*result, element}) : element;
    }
    return result;
}

template <Operator Op>
auto combined(Call& call) -> Outcome
{
    const TypeId type = call.resultType;
    Outcome result = cast(call.cells, Op == Operator::Add ? 0 : 1, TypeId::U8, type);
    for (const Cell element : call.elements(0)) {
        result = operate(call.cells, Op, *result, type, element, type);
    }
    return result;
}

/// Of equal ones, the greatest is the last and the least the first.
template <bool IsGreatest, bool ByKey>
auto extreme(Call& call) -> Outcome
{
    const TypeId type = ByKey ? call.typeOf(1) : call.inner(call.typeOf(0));
    Outcome best;
    Cell bestKey = 0;
    for (const Cell element : call.elements(0)) {
        const Cell key = ByKey ? call.apply({element}) : element;
        if (!best || std::is_gteq(call.cells.compare(key, bestKey, type)) == IsGreatest) {
            best = element;
            bestKey = key;
        }
    }
    return call.ofOption(best);
}

auto canCollect(const TypeTable& types, TypeId receiver, TypeId result) -> bool
{
    if (result == TypeId::String) {
        return admits('P', types[types[receiver].parts.front()].kind);
    }
    return types[result].is(TypeInfo::Kind::List) || types[result].is(TypeInfo::Kind::Set);
}

auto collected(Call& call) -> Outcome
{
    const TypeId type = call.inner(call.typeOf(0));
    if (call.cells.types[call.resultType].is(TypeInfo::Kind::Set)) {
        return call.cells.ofSet(call.elements(0), type);
    }
    if (call.resultType != TypeId::String) {
        return asList(call);
    }
    std::string text;
    for (const Cell element : call.elements(0)) {
        text += toDisplayText(call.cells, element, type);
        call.checkRoom(text.size(), 1);
    }
    return call.ofText(text);
}

template <bool AtStart>
auto hasAtEdge(Call& call) -> Outcome
{
    const Elements all = call.elements(0);
    const Elements edge = call.elements(1);
    return Call::ofBool(
        edge.size() <= all.size() &&
        std::ranges::equal(edge, std::span(all).subspan(AtStart ? 0 : all.size() - edge.size(), edge.size())));
}

auto splitFirst(Call& call) -> Outcome
{
    const Outcome first = elementAt(call, 0);
    return first ? call.ofOption(call.ofPair(*first, *listSlice(call, 1, *sizeOf(call)))) : noneCell;
}

auto copiesOf(Call& call) -> Outcome
{
    call.checkRoom(call[1], sizeof(Cell));
    return call.ofList(Elements(call[1], call[0]));
}

template <bool Meets>
auto ofBothSets(Call& call) -> Outcome
{
    call.checkRoom(Cells::lengthOf(call[0]) + Cells::lengthOf(call[1]), sizeof(Cell));
    return call.cells.join(call[0], call[1], call.typeOf(0), Meets);
}

auto setDifference(Call& call) -> Outcome
{
    Elements kept;
    std::ranges::set_difference(
        call.elements(0), call.elements(1), std::back_inserter(kept),
        [&](Cell left, Cell right) { return std::is_lt(call.cells.compare(left, right, call.inner(call.typeOf(0)))); });
    return call.ofList(kept);
}

auto emptyList(Call& call) -> Outcome
{
    return call.ofList({});
}

auto listOfOne(Call& call) -> Outcome
{
    return call.ofList(Elements{call[0]});
}

} // namespace

auto sequenceFunctions() -> std::vector<Function>
{
    return {
        {"contains", "Range<O>", "value: O", "bool", "Whether `value` lies in the range.", holdsElement},
        {"contains", "RangeInclusive<O>", "value: O", "bool", "Whether `value` lies in the range.", holdsElement},
        {"start", "RangeInclusive<A>", "", "A", "Where the range starts.",
         [](Call& call) -> Outcome {
             return call.cells.member(call[0], 0);
         }},
        {"end", "RangeInclusive<A>", "", "A", "Where the range ends.",
         [](Call& call) -> Outcome {
             return call.cells.member(call[0], 1);
         }},
        {"len", "[A]", "", "usize", "The number of elements.", sizeOf},
        {"count", "[A]", "", "usize", "The number of elements.", sizeOf},
        {"is_empty", "[A]", "", "bool", "Whether it has no elements.",
         [](Call& call) -> Outcome {
             return Call::ofBool(sizeOf(call) == 0U);
         }},
        {"contains", "[A]", "value: A", "bool", "Whether `value` is an element.", holdsElement},
        {"starts_with", "Vec<A>", "part: Vec<A>", "bool", "Whether these are its first elements.", hasAtEdge<true>},
        {"ends_with", "Vec<A>", "part: Vec<A>", "bool", "Whether these are its last elements.", hasAtEdge<false>},
        {"iter", "[A]", "", "Vec<A>", "Its elements.", asList},
        {"into_iter", "[A]", "", "Vec<A>", "Its elements.", asList},
        {"cloned", "Vec<A>", "", "Vec<A>", "The same elements.", unchanged},
        {"copied", "Vec<A>", "", "Vec<A>", "The same elements.", unchanged},
        {"to_vec", "Vec<A>", "", "Vec<A>", "The same elements.", unchanged},
        {"as_slice", "Vec<A>", "", "Vec<A>", "The same elements.", unchanged},
        {"collect", "[A]", "", "Collected", "Its elements as a `Vec`, a set or a string.", collected, canCollect},
        {"first", "[A]", "", "Option<A>", "The first element.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, 0));
         }},
        {"next", "[A]", "", "Option<A>", "The first element.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, 0));
         }},
        {"last", "[A]", "", "Option<A>", "The last element.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, *sizeOf(call) - 1));
         }},
        {"get", "Vec<A>", "position: usize", "Option<A>", "The element at a position, from 0.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, call[1]));
         }},
        {"nth", "[A]", "position: usize", "Option<A>", "The element at a position, from 0.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, call[1]));
         }},
        {"split_first", "Vec<A>", "", "Option<(A, Vec<A>)>", "The first element, and the others.", splitFirst},
        {"rev", "[A]", "", "Vec<A>", "Its elements from the last.", reversedList},
        {"enumerate", "[A]", "", "Vec<(usize, A)>", "Each element after its position.", enumerated},
        {"zip", "[A]", "other: [B]", "Vec<(A, B)>", "The elements of both, side by side.", zippedLists},
        {"chain", "[A]", "other: [A]", "Vec<A>", "Its elements, and then those of `other`.", chained},
        {"skip", "[A]", "count: usize", "Vec<A>", "Without so many of the first.",
         [](Call& call) -> Outcome {
             return listSlice(call, std::min(call[1], *sizeOf(call)), *sizeOf(call));
         }},
        {"take", "[A]", "count: usize", "Vec<A>", "So many of the first.",
         [](Call& call) -> Outcome {
             return listSlice(call, 0, std::min(call[1], *sizeOf(call)));
         }},
        {"step_by", "[A]", "step: usize", "Vec<A>", "The first element, and each that is `step` further on.", stepped},
        {"windows", "Vec<A>", "size: usize", "Vec<Vec<A>>", "Each run of so many neighbours.", inPieces<true>},
        {"chunks", "Vec<A>", "size: usize", "Vec<Vec<A>>", "Its elements, so many at a time.", inPieces<false>},
        {"map", "[A]", "change: |A| B", "Vec<B>", "Each element, changed.", mapped},
        {"filter", "[A]", "test: |A| bool", "Vec<A>", "The elements that pass.", filtered},
        {"filter_map", "[A]", "change: |A| Option<B>", "Vec<B>", "The values that `change` gives.", flattened<true>},
        {"flat_map", "[A]", "change: |A| [B]", "Vec<B>", "All elements of what `change` gives.", flattened<true>},
        {"flatten", "[[A]]", "", "Vec<A>", "The elements of its elements.", flattened<false>},
        {"concat", "Vec<Vec<A>>", "", "Vec<A>", "The elements of its elements.", flattened<false>},
        {"take_while", "[A]", "test: |A| bool", "Vec<A>", "The elements before the first that fails.",
         [](Call& call) -> Outcome {
             return listSlice(call, 0, firstWhere(call, false));
         }},
        {"skip_while", "[A]", "test: |A| bool", "Vec<A>", "The elements from the first that fails.",
         [](Call& call) -> Outcome {
             return listSlice(call, firstWhere(call, false), *sizeOf(call));
         }},
        {"any", "[A]", "test: |A| bool", "bool", "Whether some element passes.",
         [](Call& call) -> Outcome {
             return Call::ofBool(firstWhere(call, true) < *sizeOf(call));
         }},
        {"all", "[A]", "test: |A| bool", "bool", "Whether every element passes.",
         [](Call& call) -> Outcome {
             return Call::ofBool(firstWhere(call, false) == *sizeOf(call));
         }},
        {"find", "[A]", "test: |A| bool", "Option<A>", "The first element that passes.",
         [](Call& call) -> Outcome {
             return call.ofOption(elementAt(call, firstWhere(call, true)));
         }},
        {"position", "[A]", "test: |A| bool", "Option<usize>", "Where the first element that passes is.",
         positionOfFirst},
        {"find_map", "[A]", "change: |A| Option<B>", "Option<B>", "The first value that `change` gives.", firstMapped},
        {"fold", "[A]", "start: B, combine: |B, A| B", "B", "`start`, combined with each element in turn.",
         [](Call& call) -> Outcome {
             return foldedFrom(call, call[1]);
         }},
        {"reduce", "[A]", "combine: |A, A| A", "Option<A>", "The first element, combined with each other in turn.",
         [](Call& call) -> Outcome {
             return call.ofOption(foldedFrom(call, std::nullopt));
         }},
        {"sum", "[N]", "", "N", "The total of the elements.", combined<Operator::Add>},
        {"product", "[N]", "", "N", "The product of the elements.", combined<Operator::Multiply>},
        {"max", "[O]", "", "Option<O>", "The greatest element.", extreme<true, false>},
        {"min", "[O]", "", "Option<O>", "The least element.", extreme<false, false>},
        {"max_by_key", "[A]", "key: |A| O", "Option<A>", "The last element with the greatest key.",
         extreme<true, true>},
        {"min_by_key", "[A]", "key: |A| O", "Option<A>", "The first element with the least key.", extreme<false, true>},
        {"union", "Set<A>", "other: Set<A>", "Vec<A>", "The elements of either.", ofBothSets<false>},
        {"intersection", "Set<A>", "other: Set<A>", "Vec<A>", "The elements of both.", ofBothSets<true>},
        {"difference", "Set<A>", "other: Set<A>", "Vec<A>", "The elements that `other` lacks.", setDifference},
        {"is_subset", "Set<A>", "other: Set<A>", "bool", "Whether `other` has all its elements.",
         [](Call& call) -> Outcome {
             return Call::ofBool(ofBothSets<true>(call) == call[0]);
         }},
        {"is_superset", "Set<A>", "other: Set<A>", "bool", "Whether it has all elements of `other`.",
         [](Call& call) -> Outcome {
             return Call::ofBool(ofBothSets<true>(call) == call[1]);
         }},
        {"is_disjoint", "Set<A>", "other: Set<A>", "bool", "Whether the two share no element.",
         [](Call& call) -> Outcome {
             return Call::ofBool(Cells::lengthOf(*ofBothSets<true>(call)) == 0);
         }},
        {"[]", "Vec<A>", "position: usize", "A", "",
         [](Call& call) -> Outcome {
             return elementAt(call, call[1]);
         }},
        {"[..]", "Vec<A>", "start: usize, end: usize", "Vec<A>", "",
         [](Call& call) -> Outcome {
             return listSlice(call, call[1], call[2]);
         }},
        {"[..]", "Vec<A>", "start: usize", "Vec<A>", "",
         [](Call& call) -> Outcome {
             return listSlice(call, call[1], *sizeOf(call));
         }},
        {"[;]", "A", "count: usize", "Vec<A>", "", copiesOf},
        {"::once", "", "value: A", "Vec<A>", "Just `value`.", listOfOne},
        {"Vec::new", "", "", "Vec<A>", "A list with no elements.", emptyList},
        {"Set::new", "", "", "Set<A>", "The empty set.", emptyList},
        {"Set::default", "", "", "Set<A>", "The empty set.", emptyList},
        {"Set::singleton", "", "value: A", "Set<A>", "The set of just `value`.", listOfOne},
        {"::Set", "", "elements: Set<A>", "Set<A>", "The same set.", unchanged},
    };
}

} // namespace assay::ascent
