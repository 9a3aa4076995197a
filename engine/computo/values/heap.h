#pragma once

#include "engine/computo/values/failure.h"
#include "engine/text/budget.h"

#include <vector>

namespace assay::computo {

struct Field {
    /// A string.
    Value key;
    Value value;
};

/// Makes values, and charges work and memory to a budget. It throws a `Failure` when that runs out.
/// Values share their parts and never change, as far as anyone can see.
class Heap {
public:
    explicit Heap(Budget& budget) : budget_(budget) {}

    void step(std::size_t count = 1)
    {
        if (!budget_.steps(count)) {
            failWithBudget();
        }
    }

    [[nodiscard]] auto lease(std::size_t bytes) -> MemoryLease;

    [[nodiscard]] auto string(std::string text) -> Value;
    [[nodiscard]] auto list(std::vector<Value> elements) -> Value;

    /// Of repeated keys the last stays.
    [[nodiscard]] auto object(std::vector<Field> fields) -> Value;

    /// Part of an array, without a copy.
    [[nodiscard]] auto slice(const Value& array, std::size_t first, std::size_t count) -> Value;

    /// Two arrays as one. Adding to either end of an array again and again takes linear time in all.
    [[nodiscard]] auto joined(const Value& front, const Value& back) -> Value;

private:
    [[noreturn]] void failWithBudget() const;

    Budget& budget_;
};

/// For a list that can grow far larger than what it is made from.
class ListBuilder {
public:
    explicit ListBuilder(Heap& heap) : heap_(heap) {}

    void add(Value element);
    [[nodiscard]] auto finish() && -> Value;

private:
    Heap& heap_;
    std::vector<Value> elements_;
    MemoryLease lease_;
};

/// Likewise for text.
class TextBuilder {
public:
    explicit TextBuilder(Heap& heap) : heap_(heap) {}

    void add(std::string_view text);
    [[nodiscard]] auto finish() && -> Value;

private:
    Heap& heap_;
    std::string text_;
    MemoryLease lease_;
};

[[nodiscard]] auto nestedTooDeep() -> Failure;

/// Those of any object, with keys ascending.
[[nodiscard]] auto fieldsOf(const Value& object) -> std::vector<Field>;
[[nodiscard]] auto elementsOf(const Value& array) -> std::vector<Value>;

} // namespace assay::computo
