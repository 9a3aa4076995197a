#include "engine/simfil/eval/environment.h"

#include "engine/simfil/library/library.h"
#include "engine/simfil/syntax/spelling.h"

namespace assay::simfil {

auto Environment::standard() -> const EnvironmentPtr&
{
    static const EnvironmentPtr standard = [] {
        auto environment = std::make_shared<Environment>();
        addAggregateFunctions(*environment);
        addSequenceFunctions(*environment);
        addRangeType(*environment);
        addRegexType(*environment);
        return environment;
    }();
    return standard;
}

void Environment::addFunction(Function function)
{
    std::string key = ascii::lower(function.name);
    functions_.insert_or_assign(std::move(key), std::make_shared<const Function>(std::move(function)));
}

void Environment::addConstant(std::string name, Value value)
{
    constants_.insert_or_assign(std::move(name), std::move(value));
}

void Environment::addType(std::shared_ptr<const MetaType> type)
{
    std::erase_if(types_, [&](const auto& known) { return known->name() == type->name(); });
    types_.push_back(std::move(type));
}

void Environment::adopt(const Environment& other, bool isWanted)
{
    for (const auto& [key, function] : other.functions_) {
        const auto own = functions_.emplace(key, function).first;
        if (!isWanted && own->second == function) {
            functions_.erase(own);
        }
    }
    for (const auto& type : other.types_) {
        std::erase(types_, type);
        if (isWanted) {
            types_.push_back(type);
        }
    }
}

void Environment::setEdition(const Edition& edition)
{
    const auto madeBy = [](void (*add)(Environment&)) {
        Environment part;
        add(part);
        return part;
    };
    static const Environment extremes = madeBy(addExtremeFunctions);
    static const Environment bitmasks = madeBy(addBitmaskType);
    edition_ = edition;
    adopt(extremes, edition.hasExtremes);
    adopt(bitmasks, edition.hasBitmasks);
}

auto Environment::function(std::string_view name) const -> const Function*
{
    const auto found = functions_.find(ascii::lower(name));
    return found != functions_.end() ? found->second.get() : nullptr;
}

auto Environment::constant(std::string_view name) const -> const Value*
{
    const auto found = constants_.find(edition_.constantsIgnoreCase ? constantIgnoringCase(name).value_or(name) : name);
    return found != constants_.end() ? &found->second : nullptr;
}

auto Environment::constantIgnoringCase(std::string_view name) const -> std::optional<std::string_view>
{
    auto found = constants_.find(name);
    if (found == constants_.end()) {
        found = std::ranges::find_if(constants_,
                                     [&](const auto& entry) { return ascii::equalIgnoringCase(entry.first, name); });
    }
    return found != constants_.end() ? std::optional<std::string_view>(found->first) : std::nullopt;
}

auto Environment::isSymbol(std::string_view word) const -> bool
{
    return edition_.hasSymbols && isSymbolName(word) && constant(word) == nullptr;
}

auto Environment::wordOperators() const -> std::vector<MetaType::WordOperator>
{
    std::vector<MetaType::WordOperator> all;
    for (const auto& type : types_) {
        for (MetaType::WordOperator& candidate : type->wordOperators()) {
            if (std::ranges::find(all, candidate.word, &MetaType::WordOperator::word) == all.end()) {
                all.push_back(std::move(candidate));
            }
        }
    }
    return all;
}

auto Environment::valueOfName(const Node& name) const -> std::optional<Value>
{
    if (name.afterDot) {
        return std::nullopt;
    }
    if (const Value* value = constant(name.name())) {
        return *value;
    }
    return isSymbol(name.name()) ? std::optional(name.value) : std::nullopt;
}

} // namespace assay::simfil
