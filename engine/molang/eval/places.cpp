#include "engine/molang/eval/interpreter.h"
#include "engine/text/format.h"

// The interpreter's reads and writes of names, members, elements and other entities.
namespace assay::molang {

auto Interpreter::readOrWarn(NodeId id) -> Value
{
    Value value = read(id);
    const Node& node = tree_[id];
    // A chain of members gets one warning, at its end, and `->` has its own.
    const Node::Kind user = tree_[node.parent].kind;
    if (value.isNull() && !node.isGuarded && user != Node::Kind::Member && user != Node::Kind::Arrow &&
        !isEntityMissing_) {
        note(id, Trouble::Unset);
    }
    return value;
}

auto Interpreter::read(NodeId id) -> Value
{
    const Node& node = tree_[id];
    if (node.is(Node::Kind::Member)) {
        return readMember(node);
    }
    if (!node.is(Node::Kind::Arrow)) {
        Value value = node.is(Node::Kind::Name) ? readName(id, nullptr) : compute(id);
        isEntityMissing_ = false;
        return value;
    }
    const std::optional<Value> entity = entityOf(node);
    const Node& name = tree_[node.children.back()];
    Value value;
    if (entity && (name.isNameIn(Space::Query) || name.isNameIn(Space::Variable))) {
        value = readName(node.children.back(), &*entity);
    } else {
        evaluateAll(name.children);
    }
    isEntityMissing_ = !entity;
    return value;
}

auto Interpreter::readName(NodeId id, const Value* entity) -> Value
{
    const Node& node = tree_[id];
    if (isResource(node.space)) {
        return resource(format("{}.{}", namespaceOf(node.space).name, node.name));
    }
    if (!isSampled(node.space)) {
        return call(id);
    }
    Value value = readEntry(node, entity);
    return entity == nullptr ? supplied(id, std::move(value)) : value;
}

auto Interpreter::supplied(NodeId id, Value value) const -> Value
{
    if (state_.supplier) {
        state_.supplier(id, value);
    }
    return value;
}

auto Interpreter::readEntry(const Node& node, const Value* entity) -> Value
{
    const std::vector<Value> arguments = evaluateAll(node.children);
    Value entry =
        entity != nullptr ? context_.readIn(*entity, node.space, node.name) : context_.read(node.space, node.name);
    if (node.space != Space::Query) {
        return entry;
    }
    for (const Value& argument : arguments) {
        spendOn(argument, node.span);
    }
    spendOn(entry, node.span);
    return answerQuery(node.name, entry, arguments);
}

auto Interpreter::readMember(const Node& member) -> Value
{
    const Value base = evaluate(member.children.front());
    if (base.is(Type::Array) && member.name == "length") {
        return Value::floating(numberOf(base));
    }
    spendOn(base, member.span);
    return isStruct(base) ? entryOf(base, member.name) : Value();
}

auto Interpreter::readElement(const Node& index) -> Value
{
    const Value elements = evaluate(index.children.front());
    const double position = std::max(std::trunc(numberOf(evaluate(index.children.back()))), 0.0);
    isEntityMissing_ = false;
    if (!elements.is(Type::Array) || elements.size() == 0) {
        return {};
    }
    return elements.at(static_cast<std::size_t>(std::fmod(position, numberOf(elements))));
}

auto Interpreter::entityOf(const Node& arrow) -> std::optional<Value>
{
    Value entity = evaluate(arrow.children.front());
    spendOn(entity, arrow.span);
    if (isEntity(entity)) {
        return entity;
    }
    if (!arrow.isGuarded) {
        note(arrow.children.front(), Trouble::NotAnEntity);
    }
    return std::nullopt;
}

auto Interpreter::assign(const Node& node) -> Value
{
    const Place place = placeOf(node.children.front());
    Value value = evaluate(node.children.back());
    store(node.children.front(), place, value);
    return value;
}

auto Interpreter::placeOf(NodeId target) -> Place
{
    const Node& base = tree_[tree_.baseOf(target)];
    if (!tree_.isTarget(target)) {
        evaluate(target); // For an editor that watches a half-typed one.
        return {};
    }
    if (base.is(Node::Kind::Name)) {
        return {&context_.stored.own.at(indexOf(base.space))};
    }
    const std::optional<Value> entity = entityOf(base);
    return entity ? Place{&context_.stored.entities[identityOf(*entity)], *entity} : Place();
}

void Interpreter::store(NodeId target, const Place& place, Value value)
{
    if (place.members == nullptr || jump_ != Jump::None) {
        return;
    }
    std::vector<NodeId> members;
    for (; tree_[target].is(Node::Kind::Member); target = tree_[target].children.front()) {
        members.push_back(target);
    }
    const Node& name = tree_[target].is(Node::Kind::Arrow) ? tree_[tree_[target].children.back()] : tree_[target];
    // The structs on the way down are each made anew on the way up.
    std::vector<Value> structs;
    for (auto member = members.rbegin(); member != members.rend(); ++member) {
        if (structs.empty()) {
            structs.push_back(place.entity.isNull() ? context_.read(name.space, name.name)
                                                    : context_.readIn(place.entity, name.space, name.name));
        } else {
            structs.push_back(isStruct(structs.back()) ? entryOf(structs.back(), tree_[*(member - 1)].name) : Value());
        }
    }
    for (const NodeId member : members) {
        const Span span = tree_[member].span;
        observe(member, value);
        value = withinDepth(
            withMembers(structs.back(), {{tree_[member].name, value}}, lease(structs.back().size() + 1, span)), span);
        structs.pop_back();
    }
    observe(target, value);
    place.members->insert_or_assign(name.name, std::move(value));
}

} // namespace assay::molang
