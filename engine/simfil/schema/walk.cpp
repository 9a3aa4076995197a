#include "engine/simfil/schema/walk.h"

#include "engine/model/schema/typed-place.h"
#include "engine/simfil/eval/expressions.h"
#include "engine/simfil/library/bitmask.h"

namespace assay::simfil {
namespace {

auto isDeclaredAs(std::string_view name, const Value& scalar, const Declaration& declared) -> bool
{
    if (scalar.is(Type::String)) {
        return scalar.asText() == name && declared.lists(scalar);
    }
    const NamedValue* named = declared.notes.valueNamed(name);
    if (const Bitmask* mask = bitmaskOf(scalar); mask != nullptr && named != nullptr) {
        return mask->has(*named);
    }
    return named != nullptr && compare(Operator::Equal, scalar, Value::integer(named->number));
}

/// False also if the run has ended.
auto holdsDeclared(Context& context, Span place, std::string_view name, const Value& value, const ShapeNode* type)
    -> bool
{
    if (type == nullptr || !context.step(place)) {
        return false;
    }
    if (!value.isContainer()) {
        return isDeclaredAs(name, value, *type->declared);
    }
    const TypedPlace typed(type, value);
    for (std::size_t position = 0; position < value.size() && !context.ended(); ++position) {
        if (holdsDeclared(context, place, name, value.at(position), typed.typeOfChild(value, position))) {
            return true;
        }
    }
    return false;
}

} // namespace

auto walkingWithSchema(Span place, RootSchemaPtr schema, std::string name) -> ExpressionPtr
{
    return expressions::make(place, [place, schema = std::move(schema), name = std::move(name)](
                                        Context& context, const Value& current, Receiver receiver) {
        const bool isFound = std::ranges::any_of(schema->index->roots(), [&](const ShapeNode* type) {
            return holdsDeclared(context, place, name, current, type);
        });
        return context.ended() ? Flow::Stop : receiver(Value::boolean(isFound));
    });
}

} // namespace assay::simfil
