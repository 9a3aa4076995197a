#pragma once

#include "engine/molang/eval/interpreter.h"
#include "engine/molang/jit/machine-code.h"

#include <list>
#include <mutex>
#include <unordered_map>

namespace assay::molang {

/// A script as machine code. It serves every context and every parse of the same source, on any thread.
struct Formula {
    std::shared_ptr<void> code;
    /// For each slot, a node that reads it.
    std::vector<NodeId> slots;

    [[nodiscard]] auto operator()(const double* values, Random& random, Troubles& troubles) const -> double
    {
        return reinterpret_cast<NativeFunction*>(code.get())(values, &random, troubles.bits());
    }

    /// Reads each slot. False if one holds anything but a number or null, which is the interpreter's to deal with.
    [[nodiscard]] auto fill(std::vector<double>& values, Interpreter& reader) const -> bool;
};

using FormulaPtr = std::shared_ptr<const Formula>;

/// The formulas that were used last, by their source. Thread-safe.
class FormulaCache {
public:
    explicit FormulaCache(std::size_t capacity = 256) : capacity_(capacity) {}

    /// Compiles it unless it is there. Null if the script is not for the JIT, or there is none on this machine.
    auto get(const Script& script) -> FormulaPtr;

private:
    using Entry = std::pair<std::string, FormulaPtr>;

    std::size_t capacity_;
    std::mutex mutex_;
    /// The latest first.
    std::list<Entry> entries_;
    std::unordered_map<std::string_view, std::list<Entry>::iterator> bySource_;
};

} // namespace assay::molang
