#include "engine/ascent/library/function.h"

namespace assay::ascent {
namespace {

/// Of `Some` or `Ok`.
auto contentOf(Call& call) -> Outcome
{
    if (call.infoOf(0).is(TypeInfo::Kind::Option)) {
        return call[0] != noneCell ? Outcome(call.cells.content(call[0])) : std::nullopt;
    }
    return call.cells.variantOf(call[0]) == 0 ? Outcome(call.cells.member(call[0], 0)) : std::nullopt;
}

auto appliedToContent(Call& call) -> Outcome
{
    const Outcome content = contentOf(call);
    return content ? Outcome(call.apply({*content})) : std::nullopt;
}

template <bool Expected>
auto hasContent(Call& call) -> Outcome
{
    return Call::ofBool(contentOf(call).has_value() == Expected);
}

auto contentOr(Call& call) -> Outcome
{
    return contentOf(call).value_or(call[1]);
}

auto contentAsList(Call& call) -> Outcome
{
    return call.ofList(call.elements(0));
}

auto zippedOptions(Call& call) -> Outcome
{
    if (call[0] == noneCell || call[1] == noneCell) {
        return noneCell;
    }
    return call.ofOption(call.ofPair(call.cells.content(call[0]), call.cells.content(call[1])));
}

} // namespace

auto optionFunctions() -> std::vector<Function>
{
    return {
        {"is_some", "Option<A>", "", "bool", "Whether an option holds a value.", hasContent<true>},
        {"is_none", "Option<A>", "", "bool", "Whether an option is `None`.", hasContent<false>},
        {"is_some_and", "Option<A>", "test: |A| bool", "bool", "Whether it holds a value that passes.",
         [](Call& call) -> Outcome {
             return appliedToContent(call).value_or(0);
         }},
        {"is_none_or", "Option<A>", "test: |A| bool", "bool", "Whether it holds no value that fails.",
         [](Call& call) -> Outcome {
             return appliedToContent(call).value_or(1);
         }},
        {"unwrap", "Option<A>", "", "A", "Its value. `None` drops the binding.", contentOf},
        {"expect", "Option<A>", "message: String", "A", "Its value. `None` drops the binding.", contentOf},
        {"unwrap_or", "Option<A>", "otherwise: A", "A", "Its value, or `otherwise`.", contentOr},
        {"unwrap_or_else", "Option<A>", "otherwise: || A", "A", "Its value, or what `otherwise` gives.",
         [](Call& call) -> Outcome {
             return call[0] != noneCell ? contentOf(call) : call.apply({});
         }},
        {"unwrap_or_default", "Option<I>", "", "I", "Its integer, or 0.",
         [](Call& call) -> Outcome {
             return contentOf(call).value_or(call.cells.ofInteger(0, call.resultType));
         }},
        {"map", "Option<A>", "change: |A| B", "Option<B>", "With its value changed.",
         [](Call& call) -> Outcome {
             return call.ofOption(appliedToContent(call));
         }},
        {"map_or", "Option<A>", "otherwise: B, change: |A| B", "B", "Its value changed, or `otherwise`.",
         [](Call& call) -> Outcome {
             return appliedToContent(call).value_or(call[1]);
         }},
        {"and_then", "Option<A>", "next: |A| Option<B>", "Option<B>", "What `next` makes of its value.",
         [](Call& call) -> Outcome {
             return appliedToContent(call).value_or(noneCell);
         }},
        {"filter", "Option<A>", "test: |A| bool", "Option<A>", "Itself if its value passes, and else `None`.",
         [](Call& call) -> Outcome {
             return appliedToContent(call) == 1U ? call[0] : noneCell;
         }},
        {"or", "Option<A>", "other: Option<A>", "Option<A>", "Itself if it holds a value, and else `other`.",
         [](Call& call) -> Outcome {
             return call[call[0] != noneCell ? 0 : 1];
         }},
        {"zip", "Option<A>", "other: Option<B>", "Option<(A, B)>", "Both values, if both have one.", zippedOptions},
        {"flatten", "Option<Option<A>>", "", "Option<A>", "The option that it holds.",
         [](Call& call) -> Outcome {
             return contentOf(call).value_or(noneCell);
         }},
        {"iter", "Option<A>", "", "Vec<A>", "Its value, if any.", contentAsList},
        {"into_iter", "Option<A>", "", "Vec<A>", "Its value, if any.", contentAsList},
        {"cloned", "Option<A>", "", "Option<A>", "The same option.", unchanged},
        {"copied", "Option<A>", "", "Option<A>", "The same option.", unchanged},
        {"as_deref", "Option<A>", "", "Option<A>", "The same option.", unchanged},
        {"is_ok", "Result<A, B>", "", "bool", "Whether it holds a value.", hasContent<true>},
        {"is_err", "Result<A, B>", "", "bool", "Whether it holds an error.", hasContent<false>},
        {"ok", "Result<A, B>", "", "Option<A>", "Its value, if any.",
         [](Call& call) -> Outcome {
             return call.ofOption(contentOf(call));
         }},
        {"unwrap", "Result<A, B>", "", "A", "Its value. An error drops the binding.", contentOf},
        {"expect", "Result<A, B>", "message: String", "A", "Its value. An error drops the binding.", contentOf},
        {"unwrap_or", "Result<A, B>", "otherwise: A", "A", "Its value, or `otherwise`.", contentOr},
        {"then", "bool", "make: || A", "Option<A>", "What `make` gives, if it is true.",
         [](Call& call) -> Outcome {
             return call[0] != 0 ? call.ofOption(call.apply({})) : noneCell;
         }},
        {"then_some", "bool", "value: A", "Option<A>", "`value`, if it is true.",
         [](Call& call) -> Outcome {
             return call[0] != 0 ? call.ofOption(call[1]) : noneCell;
         }},
    };
}

} // namespace assay::ascent
