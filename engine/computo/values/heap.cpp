#include "engine/computo/values/heap.h"

#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::computo {
namespace {

/// Roughly what a container costs besides its members.
constexpr std::size_t containerOverhead = 128;

/// Knows how deep it is, so that no value gets too deep to print or to free.
class Computed : public CustomNode {
public:
    explicit Computed(std::size_t depth) : depth_(depth)
    {
        if (depth > limits::sampleDepth) {
            throw nestedTooDeep();
        }
    }

    [[nodiscard]] auto depth() const -> std::size_t { return depth_; }

private:
    std::size_t depth_;
};

template <class Node>
auto nodeAs(const Value& value) -> const Node*
{
    const CustomNode* node = value.customNode();
    return node != nullptr ? dynamic_cast<const Node*>(node) : nullptr;
}

/// An input's own depth is limited already, and does not count.
auto depthOf(const Value& value) -> std::size_t
{
    const auto* computed = nodeAs<Computed>(value);
    return computed != nullptr ? computed->depth() : 0;
}

/// Elements that several lists can view. Slots outside `used` are free for a list that ends there to grow into.
struct Slots {
    std::vector<Value> values;
    Span used;
    MemoryLease lease;
};

class List final : public Computed {
public:
    List(std::shared_ptr<Slots> slots, Span viewed, std::size_t depth)
        : Computed(depth), slots_(std::move(slots)), viewed_(viewed)
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return viewed_.size(); }
    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        return slots_->values[viewed_.begin + position];
    }

    /// This list with `more` before or after it, if there is room in place.
    [[nodiscard]] auto grown(const Value& more, bool atFront) const -> std::optional<Value>
    {
        Span& used = slots_->used;
        const bool hasRoom = atFront ? viewed_.begin == used.begin && used.begin >= more.size()
                                     : viewed_.end == used.end && slots_->values.size() - used.end >= more.size();
        // What is no deeper than this list holds no view of its slots, so no cycle can form.
        if (!hasRoom || depthOf(more) > depth()) {
            return std::nullopt;
        }
        const Offset first = atFront ? used.begin - more.size() : used.end;
        for (std::size_t position = 0; position < more.size(); ++position) {
            slots_->values[first + position] = more.at(position);
        }
        const Span added{first, first + more.size()};
        used = used.joined(added);
        return Value::custom(Type::Array, std::make_shared<const List>(slots_, viewed_.joined(added), depth()));
    }

private:
    std::shared_ptr<Slots> slots_;
    Span viewed_;
};

class Slice final : public Computed {
public:
    Slice(Value whole, Span viewed)
        : Computed(std::max<std::size_t>(depthOf(whole), 1)), whole_(std::move(whole)), viewed_(viewed)
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return viewed_.size(); }
    [[nodiscard]] auto at(std::size_t position) const -> Value override { return whole_.at(viewed_.begin + position); }

    [[nodiscard]] auto whole() const -> const Value& { return whole_; }
    [[nodiscard]] auto first() const -> std::size_t { return viewed_.begin; }

private:
    Value whole_;
    Span viewed_;
};

auto keyOf(const Field& field) -> std::string_view
{
    return field.key.asText();
}

class Object final : public Computed {
public:
    Object(std::vector<Field> fields, std::size_t depth, MemoryLease lease)
        : Computed(depth), fields_(std::move(fields)), lease_(std::move(lease))
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return fields_.size(); }
    [[nodiscard]] auto at(std::size_t position) const -> Value override { return fields_[position].value; }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        return keyOf(fields_[position]);
    }

    [[nodiscard]] auto get(Key& key) const -> std::optional<Value> override
    {
        const auto found = std::ranges::lower_bound(fields_, key.text(), {}, keyOf);
        return found != fields_.end() && keyOf(*found) == key.text() ? std::optional(found->value) : std::nullopt;
    }

    [[nodiscard]] auto fields() const -> const std::vector<Field>& { return fields_; }

private:
    std::vector<Field> fields_;
    MemoryLease lease_;
};

void sortFields(std::vector<Field>& fields)
{
    if (std::ranges::adjacent_find(fields, std::greater_equal(), keyOf) == fields.end()) {
        return;
    }
    std::ranges::stable_sort(fields, {}, keyOf);
    const auto hasSameKey = [](const Field& left, const Field& right) {
        return keyOf(left) == keyOf(right);
    };
    fields.erase(fields.begin(), std::unique(fields.rbegin(), fields.rend(), hasSameKey).base());
}

} // namespace

auto described(const Value& value) -> std::string
{
    if (value.isNull() || value.is(Type::Opaque)) {
        return value.isNull() ? "null" : format("a {}", value.asOpaque().typeName());
    }
    return format("{} `{}`", nameOf(value.type()), preview(value, 40));
}

void Heap::failWithBudget() const
{
    throw Failure{codes::cutShort, budget_.explain()};
}

auto Heap::lease(std::size_t bytes) -> MemoryLease
{
    MemoryLease lease = budget_.lease(bytes);
    if (!lease || !budget_.stepOver(bytes)) {
        failWithBudget();
    }
    return lease;
}

auto Heap::string(std::string text) -> Value
{
    MemoryLease held = lease(text.capacity() + containerOverhead);
    return Value::string(std::move(text), std::move(held));
}

auto Heap::list(std::vector<Value> elements) -> Value
{
    std::size_t depth = 0;
    for (const Value& element : elements) {
        depth = std::max(depth, depthOf(element));
    }
    const Span all{0, elements.size()};
    MemoryLease held = lease(elements.capacity() * sizeof(Value) + containerOverhead);
    auto slots = std::make_shared<Slots>(Slots{std::move(elements), all, std::move(held)});
    return Value::custom(Type::Array, std::make_shared<const List>(std::move(slots), all, depth + 1));
}

auto Heap::object(std::vector<Field> fields) -> Value
{
    sortFields(fields);
    std::size_t depth = 0;
    for (const Field& field : fields) {
        depth = std::max(depth, depthOf(field.value));
    }
    MemoryLease held = lease(fields.capacity() * sizeof(Field) + containerOverhead);
    return Value::custom(Type::Object, std::make_shared<const Object>(std::move(fields), depth + 1, std::move(held)));
}

auto Heap::slice(const Value& array, std::size_t first, std::size_t count) -> Value
{
    step();
    const auto* outer = nodeAs<Slice>(array);
    first += outer != nullptr ? outer->first() : 0;
    return Value::custom(Type::Array, std::make_shared<const Slice>(outer != nullptr ? outer->whole() : array,
                                                                    Span{first, first + count}));
}

auto Heap::joined(const Value& front, const Value& back) -> Value
{
    if (front.size() == 0 || back.size() == 0) {
        return front.size() == 0 ? back : front;
    }
    const bool growsAtFront = front.size() < back.size();
    const Value& added = growsAtFront ? front : back;
    step(added.size());
    if (const auto* longer = nodeAs<List>(growsAtFront ? back : front)) {
        if (std::optional<Value> grown = longer->grown(added, growsAtFront)) {
            return std::move(*grown);
        }
    }
    const std::size_t size = front.size() + back.size();
    const std::size_t room = size / 2;
    const auto slots =
        std::make_shared<Slots>(Slots{.lease = lease((size + room) * sizeof(Value) + containerOverhead)});
    slots->values.resize(size + room);
    slots->used = Span::at(growsAtFront ? room : 0);
    for (const Value* part : {&front, &back}) {
        for (Value element : *part) {
            slots->values[slots->used.end++] = std::move(element);
        }
    }
    const std::size_t depth = std::max({depthOf(front), depthOf(back), std::size_t{1}});
    return Value::custom(Type::Array, std::make_shared<const List>(slots, slots->used, depth));
}

void ListBuilder::add(Value element)
{
    if (elements_.size() == elements_.capacity()) {
        const std::size_t capacity = std::max<std::size_t>(4, elements_.size() * 2);
        MemoryLease larger = heap_.lease(capacity * sizeof(Value));
        elements_.reserve(capacity);
        lease_ = std::move(larger);
    }
    elements_.push_back(std::move(element));
}

auto ListBuilder::finish() && -> Value
{
    lease_ = nullptr;
    return heap_.list(std::move(elements_));
}

void TextBuilder::add(std::string_view text)
{
    heap_.step();
    if (text_.size() + text.size() > text_.capacity()) {
        const std::size_t capacity = std::max(text_.size() + text.size(), text_.capacity() * 2);
        MemoryLease larger = heap_.lease(capacity);
        text_.reserve(capacity);
        lease_ = std::move(larger);
    }
    text_ += text;
}

auto TextBuilder::finish() && -> Value
{
    lease_ = nullptr;
    return heap_.string(std::move(text_));
}

auto nestedTooDeep() -> Failure
{
    return {codes::tooDeep, "a value is nested deeper than the limit of " + grouped(limits::sampleDepth)};
}

auto fieldsOf(const Value& object) -> std::vector<Field>
{
    if (const auto* computed = nodeAs<Object>(object)) {
        return computed->fields();
    }
    std::vector<Field> fields;
    fields.reserve(object.size());
    for (std::size_t position = 0; position < object.size(); ++position) {
        // A pool's keys last as long as its values do; those of a host's node need not.
        const std::string_view key = object.keyAt(position);
        fields.push_back(
            {object.pool() != nullptr ? Value::stringView(key) : Value::string(std::string(key)), object.at(position)});
    }
    sortFields(fields);
    return fields;
}

auto elementsOf(const Value& array) -> std::vector<Value>
{
    std::vector<Value> elements;
    elements.reserve(array.size());
    for (Value element : array) {
        elements.push_back(std::move(element));
    }
    return elements;
}

} // namespace assay::computo
