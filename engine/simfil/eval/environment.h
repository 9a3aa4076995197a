#pragma once

#include "engine/simfil/edition.h"
#include "engine/simfil/eval/function.h"
#include "engine/simfil/eval/meta-type.h"

#include <map>

namespace assay::simfil {

/// The functions, constants and meta types that a query can name. A new one is empty; most hosts copy
/// `standard()` and add to it. It must not change once a query is compiled with it.
class Environment {
public:
    using Functions = std::map<std::string, std::shared_ptr<const Function>, std::less<>>;
    using Constants = std::map<std::string, Value, std::less<>>;

    /// simfil's own functions and types.
    [[nodiscard]] static auto standard() -> const std::shared_ptr<const Environment>&;

    /// Each replaces one of the same name. A constant that is a node of a pool needs that pool to stay alive.
    void addFunction(Function function);
    void addConstant(std::string name, Value value);
    void addType(std::shared_ptr<const MetaType> type);

    /// It is `edition07` at first. This brings that edition's own functions and types, unless a host has such.
    void setEdition(const Edition& edition);
    [[nodiscard]] auto edition() const -> const Edition& { return edition_; }

    /// Null if there is none. Functions ignore case; constants do if the edition says so.
    [[nodiscard]] auto function(std::string_view name) const -> const Function*;
    [[nodiscard]] auto constant(std::string_view name) const -> const Value*;

    /// The name of the constant that `name` matches in any letter case, if there is one.
    [[nodiscard]] auto constantIgnoringCase(std::string_view name) const -> std::optional<std::string_view>;

    [[nodiscard]] auto functions() const -> const Functions& { return functions_; }
    [[nodiscard]] auto constants() const -> const Constants& { return constants_; }
    [[nodiscard]] auto types() const -> const std::vector<std::shared_ptr<const MetaType>>& { return types_; }
    [[nodiscard]] auto wordOperators() const -> std::vector<MetaType::WordOperator>;

    /// Whether `word` is the string of its own name, where no dot is before it.
    [[nodiscard]] auto isSymbol(std::string_view word) const -> bool;

    /// The value of a name that is a constant or a symbol. Nothing if it reads a field.
    [[nodiscard]] auto valueOfName(const Node& name) const -> std::optional<Value>;

private:
    void adopt(const Environment& other, bool isWanted);

    Edition edition_ = edition07;
    Functions functions_;
    Constants constants_;
    std::vector<std::shared_ptr<const MetaType>> types_;
};

using EnvironmentPtr = std::shared_ptr<const Environment>;

} // namespace assay::simfil
