#include "engine/computo/editor/to-sugar.h"

#include "engine/computo/editor/layout.h"
#include "engine/computo/syntax/strings.h"
#include "engine/computo/values/heap.h"
#include "engine/computo/values/text.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/growing-stack.h"

#include <set>

namespace assay::computo::editor {
namespace {

/// How tightly a piece of sugar holds together.
enum class Tightness { Open, Or, And, Comparison, Sum, Term, Primary };

struct Piece {
    std::string text;
    Tightness tightness = Tightness::Primary;

    [[nodiscard]] auto atLeast(Tightness needed) const -> std::string
    {
        return tightness >= needed ? text : "(" + text + ")";
    }
};

auto tightnessOf(std::string_view name) -> std::optional<Tightness>
{
    using enum Tightness;
    static const std::map<std::string_view, Tightness> infix{
        {"or", Or},         {"and", And},       {"<", Comparison},  {">", Comparison}, {"<=", Comparison},
        {">=", Comparison}, {"==", Comparison}, {"!=", Comparison}, {"+", Sum},        {"-", Sum},
        {"*", Term},        {"/", Term},        {"%", Term}};
    const auto found = infix.find(name);
    return found != infix.end() ? std::optional(found->second) : std::nullopt;
}

auto keyInSugar(std::string_view key) -> std::string
{
    return isName(key) ? std::string(key) : jsonString(key);
}

auto constantInSugar(const Value& value) -> std::string
{
    std::vector<std::string> items;
    if (value.is(Type::Object)) {
        for (const Field& field : fieldsOf(value)) {
            items.push_back(keyInSugar(field.key.asText()) + ": " + constantInSugar(field.value));
        }
        return bracketed("{", items, "}");
    }
    if (value.is(Type::Array)) {
        std::ranges::transform(elementsOf(value), std::back_inserter(items), constantInSugar);
        return bracketed("[", items, "]");
    }
    if (value.is(Type::Int)) {
        // Sugar's numbers have no sign, and without one this is past the ints.
        return value.asInt() == INT64_MIN ? format("({} - 1)", INT64_MIN + 1) : std::to_string(value.asInt());
    }
    if (value.is(Type::Bool) || value.isNull()) {
        return value.isNull() ? "null" : format("{}", value.asBool());
    }
    return value.is(Type::Float) ? floatAsText(value.asNumber()) : jsonString(value.asText());
}

class SugarWriter {
public:
    explicit SugarWriter(const Script& script) : script_(script), taken_(script.symbols.begin(), script.symbols.end())
    {
        for (const std::string& symbol : script.symbols) {
            names_.push_back(isName(symbol) ? symbol : freshName(symbol));
        }
    }

    auto run() -> std::optional<std::string>
    {
        std::string text = write(0).text;
        return isWritable_ ? std::optional(std::move(text)) : std::nullopt;
    }

private:
    auto freshName(std::string name) -> std::string
    {
        std::ranges::replace_if(
            name,
            [](char c) {
                return !isName(std::string{'_', c});
            },
            '_');
        name.insert(0, isName(name) ? "" : "_");
        std::string fresh = name;
        for (std::size_t number = taken_.size(); !taken_.insert(fresh).second; ++number) {
            fresh = format("{}_{}", name, number);
        }
        return fresh;
    }

    auto writeAll(const Expression& parent) -> std::vector<std::string>
    {
        std::vector<std::string> items;
        std::ranges::transform(parent.children, std::back_inserter(items),
                               [this](ExpressionId child) { return write(child).text; });
        return items;
    }

    auto write(ExpressionId id) -> Piece
    {
        return stack_.descend([&] { return writeHere(id); });
    }

    auto writeHere(ExpressionId id) -> Piece
    {
        const Expression& expression = script_[id];
        switch (expression.kind) {
        case Expression::Kind::Constant:
            return {constantInSugar(expression.constant)};
        case Expression::Kind::Array:
            return {bracketed("[", writeAll(expression), "]")};
        case Expression::Kind::Object:
            return {writeObject(expression)};
        case Expression::Kind::Variable:
            isWritable_ = isWritable_ &&
                          (expression.wholeSymbol == noId || script_.bindersByName[expression.wholeSymbol].empty());
            return {writePath(names_[expression.symbol], expression.pointer)};
        case Expression::Kind::Input:
        case Expression::Kind::Inputs:
            return {writePath(expression.op->name, expression.pointer)};
        case Expression::Kind::Get:
            return {writeGet(expression)};
        case Expression::Kind::Let:
            return {writeLet(expression), Tightness::Open};
        case Expression::Kind::Lambda:
            return {writeLambda(expression), Tightness::Open};
        case Expression::Kind::If:
            return {writeIf(expression), Tightness::Open};
        case Expression::Kind::Call:
            break;
        }
        return writeCall(expression);
    }

    auto writePath(std::string start, const Pointer& pointer) -> std::string
    {
        auto step = pointer.begin();
        for (; step != pointer.end() && isPathStep(step->key); ++step) {
            start += "/" + step->key;
        }
        return step == pointer.end() ? start : writeGetOf(start, {step, pointer.end()});
    }

    auto writeGetOf(const std::string& value, std::span<const Step> steps) -> std::string
    {
        std::string pointer;
        for (const Step& step : steps) {
            pointer += "/" + escapedStep(step.key);
            isWritable_ = isWritable_ && step.isValid;
        }
        return bracketed("get(", {value, jsonString(pointer)}, ")");
    }

    auto writeGet(const Expression& get) -> std::string
    {
        const Expression& holder = script_[get.children.front()];
        const std::string value = write(get.children.front()).text;
        const bool isPath = (holder.is(Expression::Kind::Variable) || holder.is(Expression::Kind::Input) ||
                             holder.is(Expression::Kind::Inputs)) &&
                            !value.ends_with(')');
        // Only in a variable's own pointer can that step stay where it is.
        const bool keepsMeaning = std::ranges::count(get.pointer, script_.options.arrayKey, &Step::key) == 0;
        return isPath && keepsMeaning ? writePath(value, get.pointer) : writeGetOf(value, get.pointer);
    }

    auto writeObject(const Expression& object) -> std::string
    {
        const auto hasPlainKey = [&](ExpressionId child) {
            return script_[child].position % 2 == 1 || script_[child].constant.is(Type::String);
        };
        const bool hasPlainKeys = std::ranges::all_of(object.children, hasPlainKey);
        const std::vector<std::string> parts = writeAll(object);
        std::vector<std::string> entries;
        for (std::size_t key = 0; key < parts.size(); key += 2) {
            entries.push_back(hasPlainKeys
                                  ? keyInSugar(script_[object.children[key]].constant.asText()) + ": " + parts[key + 1]
                                  : bracketed("[", {parts[key], parts[key + 1]}, "]"));
        }
        return hasPlainKeys ? bracketed("{", entries, "}") : bracketed("objFromPairs([", entries, "])");
    }

    /// Whether binding in sequence could show a value a name that it should not see.
    [[nodiscard]] auto needsParallel(const Expression& let) const -> bool
    {
        std::set<SymbolId> bound;
        std::ranges::transform(let.binders, std::inserter(bound, bound.end()),
                               [&](BinderId binder) { return script_.binders[binder].symbol; });
        const Span values =
            script_[let.children.front()].span.joined(script_[let.children[let.binders.size() - 1]].span);
        return std::ranges::any_of(script_.expressions, [&](const Expression& use) {
            return (use.isDynamic || values.covers(use.span)) && bound.contains(use.symbol);
        });
    }

    auto writeLet(const Expression& let) -> std::string
    {
        const bool goesThroughOthers = let.isParallel && let.binders.size() > 1 && needsParallel(let);
        const std::vector<std::string> parts = writeAll(let);
        std::vector<std::string> bindings;
        std::vector<std::string> handovers;
        for (std::size_t position = 0; position < let.binders.size(); ++position) {
            const std::string& name = names_[script_.binders[let.binders[position]].symbol];
            const std::string first = goesThroughOthers ? freshName(name) : name;
            bindings.push_back(format("{} = {}", first, parts[position]));
            if (goesThroughOthers) {
                handovers.push_back(format("{} = {}", name, first));
            }
        }
        bindings.insert(bindings.end(), handovers.begin(), handovers.end());
        std::string flat = format("let {} in {}", joined(bindings, ", "), parts.back());
        return fitsOneLine(flat) ? flat : format("let\n{}\nin {}", joined(bindings, "\n"), parts.back());
    }

    auto writeLambda(const Expression& lambda) -> std::string
    {
        std::vector<std::string> names;
        std::ranges::transform(lambda.binders, std::back_inserter(names),
                               [&](BinderId binder) { return names_[script_.binders[binder].symbol]; });
        const Piece body = write(lambda.children.front());
        return format("({}) =>{}{}", joined(names, ", "),
                      body.tightness == Tightness::Open && !fitsOneLine(body.text) ? "\n" : " ", body.text);
    }

    auto writeIf(const Expression& choice) -> std::string
    {
        const std::vector<std::string> parts = writeAll(choice);
        std::string flat = format("if {} then {} else {}", parts[0], parts[1], parts[2]);
        return fitsOneLine(flat) ? flat : format("if {}\nthen {}\nelse {}", parts[0], parts[1], parts[2]);
    }

    static auto writeUnary(std::string_view name, const Piece& operand) -> Piece
    {
        const std::string tight = operand.atLeast(Tightness::Primary);
        if (name == "-") {
            return {tight.starts_with('-') ? "-(" + tight + ")" : "-" + tight};
        }
        if (name == "not" || name == "and" || name == "or") {
            return {format("{} {}", name == "not" ? "not" : "not not", operand.atLeast(Tightness::Comparison)),
                    Tightness::And};
        }
        return {format("1 {} {}", name == "/" ? "/" : "*", tight), Tightness::Term};
    }

    auto writeCall(const Expression& call) -> Piece
    {
        std::string name = call.op->name;
        if (name == "&&" || name == "||") {
            name = name == "&&" ? "and" : "or";
        }
        const std::optional<Tightness> tightness = tightnessOf(name);
        if (call.children.size() == 1 && (tightness || name == "not")) {
            return writeUnary(name, write(call.children.front()));
        }
        if (!tightness) {
            isWritable_ = isWritable_ && isName(name);
            return {bracketed(name + "(", writeCallArguments(call), ")")};
        }
        std::vector<std::string> operands;
        for (const ExpressionId child : call.children) {
            // `and` in `and` gives the same without parentheses, and `not` needs none there.
            const auto tighter = static_cast<Tightness>(static_cast<int>(*tightness) + 1);
            operands.push_back(write(child).atLeast(*tightness == Tightness::And ? Tightness::And : tighter));
        }
        const std::string flat = joined(operands, " " + name + " ");
        return {fitsOneLine(flat) ? flat : joined(operands, "\n" + name + " "), *tightness};
    }

    /// A literal that wraps a list is the list, which sugar then wraps again.
    auto writeCallArguments(const Expression& call) -> std::vector<std::string>
    {
        std::vector<std::string> arguments = writeAll(call);
        for (const ExpressionId child : call.children) {
            const std::optional<Value> wrapped = script_[child].constant.get(script_.options.arrayKey);
            if (wrapped && script_.parameterOf(script_[child])->kind == Parameter::Kind::Literal) {
                arguments[script_[child].position] = constantInSugar(*wrapped);
            }
        }
        return arguments;
    }

    const Script& script_;
    std::set<std::string> taken_;
    /// By symbol.
    std::vector<std::string> names_;
    bool isWritable_ = true;
    GrowingStack stack_;
};

} // namespace

auto toSugar(const Script& script) -> std::optional<std::string>
{
    return SugarWriter(script).run();
}

} // namespace assay::computo::editor
