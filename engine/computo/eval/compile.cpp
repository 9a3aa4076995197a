#include "engine/computo/eval/script.h"
#include "engine/computo/values/text.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/growing-stack.h"
#include "engine/text/limits.h"
#include "engine/text/spelling.h"

#include <deque>
#include <unordered_map>

namespace assay::computo {
namespace {

using Kind = Expression::Kind;

/// A node as the data that it spells.
auto verbatim(const SyntaxTree& tree, NodeId id, Heap& heap, std::size_t depth = 0) -> Value
{
    if (depth > limits::sampleDepth) {
        throw nestedTooDeep(); // A chain of `let`s can be far deeper than any value.
    }
    const Node& node = tree[id];
    if (node.is(Node::Kind::Object)) {
        std::vector<Field> fields;
        for (std::size_t key = 0; key < node.children.size(); key += 2) {
            fields.push_back(
                {tree[node.children[key]].scalar, verbatim(tree, node.children[key + 1], heap, depth + 1)});
        }
        return heap.object(std::move(fields));
    }
    std::vector<Value> elements;
    elements.reserve(node.children.size());
    for (const NodeId child : node.children) {
        elements.push_back(verbatim(tree, child, heap, depth + 1));
    }
    return node.is(Node::Kind::Array) ? heap.list(std::move(elements)) : node.scalar;
}

/// Decides what each node means. A form that is wrong still gets all its parts, for the editor.
class Compiler {
public:
    explicit Compiler(Script& script) : script_(script), tree_(script.tree) {}

    void run()
    {
        lower(tree_.root, noId);
        script_.expressions.assign(std::make_move_iterator(expressions_.begin()),
                                   std::make_move_iterator(expressions_.end()));
    }

private:
    using Arguments = std::span<const NodeId>;

    auto begin(NodeId node, ExpressionId parent) -> ExpressionId
    {
        const auto id = static_cast<ExpressionId>(expressions_.size());
        expressions_.push_back({.node = node, .span = tree_[node].span, .head = tree_[node].span, .parent = parent});
        if (parent != noId) {
            expressions_[id].position = static_cast<std::uint32_t>(expressions_[parent].children.size());
            expressions_[parent].children.push_back(id);
        }
        return id;
    }

    void blame(ExpressionId id, Diagnostic fault)
    {
        if (!expressions_[id].fault) {
            expressions_[id].fault = std::make_shared<const Diagnostic>(std::move(fault));
        }
    }

    void blameArgument(ExpressionId id, NodeId argument, std::string_view wanted)
    {
        blame(id,
              {codes::badArgument, tree_[argument].span, format("`{}` takes {}", expressions_[id].op->name, wanted)});
    }

    void makeConstant(ExpressionId id)
    {
        try {
            expressions_[id].constant = verbatim(tree_, expressions_[id].node, heap_);
        } catch (const Failure& failure) {
            blame(id, {failure.code, expressions_[id].span, failure.message});
        }
    }

    void lower(NodeId node, ExpressionId parent)
    {
        stack_.descend([&] { lowerHere(node, parent); });
    }

    void lowerHere(NodeId node, ExpressionId parent)
    {
        const ExpressionId id = begin(node, parent);
        if (const auto name = tree_.headOf(node)) {
            lowerCall(id, *name);
        } else if (tree_[node].is(Node::Kind::Array)) {
            expressions_[id].kind = Kind::Array;
            lowerAll(tree_[node].children, id);
        } else if (const std::optional<NodeId> elements = tree_.member(node, script_.options.arrayKey)) {
            lowerArrayLiteral(id, *elements);
        } else {
            makeConstant(id);
        }
    }

    void lowerAll(Arguments nodes, ExpressionId parent)
    {
        for (const NodeId node : nodes) {
            lower(node, parent);
        }
    }

    void lowerArrayLiteral(ExpressionId id, NodeId elements)
    {
        if (!tree_[elements].is(Node::Kind::Array)) {
            makeConstant(id);
            if (expressions_[id].constant.size() == 1) {
                blame(id,
                      {codes::badArgument, tree_[elements].span,
                       format("the member {} of an array literal must be an array", ticked(script_.options.arrayKey))});
            }
            return;
        }
        expressions_[id].kind = Kind::Array;
        for (const NodeId element : tree_[elements].children) {
            const std::optional<std::string_view> head = tree_.headOf(element);
            const bool isCall = tree_[element].isCall || (head && script_.registry->find(*head) != nullptr);
            if (tree_[element].is(Node::Kind::Array) && !isCall) {
                makeConstant(begin(element, id));
            } else {
                lower(element, id);
            }
        }
    }

    /// Without its quotes.
    [[nodiscard]] auto contentOf(NodeId string) const -> Span
    {
        const std::vector<Offset> offsets = tree_.offsetsIn(string);
        return {offsets.front(), offsets.back()};
    }

    void lowerCall(ExpressionId id, std::string_view name)
    {
        Expression& call = expressions_[id];
        const Node& node = tree_[call.node];
        const Arguments arguments = std::span(node.children).subspan(1);
        call.kind = Kind::Call;
        call.op = script_.registry->find(name);
        const Span head = contentOf(node.children.front());
        call.head = head.empty() ? call.span : head;
        if (call.op == nullptr) {
            blame(id, unknownOperator(name, call));
            return lowerUnknown(arguments, id);
        }
        if (!call.op->accepts(arguments.size())) {
            blame(id, {codes::argumentCount, call.head,
                       format("{} takes {}, not {}", ticked(call.op->signature()), call.op->arityInWords(),
                              arguments.size())});
        }
        if (call.op->body) {
            lowerArguments(arguments, id);
        } else {
            lowerForm(id, name, arguments);
        }
    }

    /// In JSON, the arguments of what was meant as `let` or `lambda` would each look like another unknown call.
    void lowerUnknown(Arguments arguments, ExpressionId id)
    {
        if (tree_.notation == Notation::Sugar) {
            lowerAll(arguments, id);
        }
    }

    void lowerArguments(Arguments arguments, ExpressionId id)
    {
        const Operator& op = *expressions_[id].op;
        for (std::size_t position = 0; position < arguments.size(); ++position) {
            const Parameter* parameter = op.parameterFor(position);
            if (parameter != nullptr && parameter->kind == Parameter::Kind::Literal) {
                makeConstant(begin(arguments[position], id));
            } else {
                lower(arguments[position], id);
            }
        }
    }

    void lowerForm(ExpressionId id, std::string_view name, Arguments arguments)
    {
        Expression& form = expressions_[id];
        if (name == "$input" || name == "$inputs") {
            form.kind = name == "$input" ? Kind::Input : Kind::Inputs;
            if (!arguments.empty()) {
                readPointer(id, arguments.front(), false);
            }
        } else if (name == "obj") {
            lowerObject(id, arguments);
        } else if (arguments.empty()) {
            blame(id, {codes::hostError, form.head, format("the operator {} has no body", ticked(name))});
        } else if (name == "$") {
            lowerVariable(id, arguments.front());
        } else if (name == "let") {
            lowerLet(id, arguments);
        } else if (name == "lambda") {
            lowerLambda(id, arguments);
        } else if (name == "get") {
            form.kind = Kind::Get;
            lower(arguments.front(), id);
            readPointer(id, arguments.back(), true);
        } else if (name == "if") {
            form.kind = Kind::If;
            lowerAll(arguments, id);
        } else {
            lowerForm(id, name, {});
        }
    }

    [[nodiscard]] auto unknownOperator(std::string_view name, const Expression& call) const -> Diagnostic
    {
        Diagnostic error{codes::unknownOperator, call.head, "unknown operator " + ticked(name)};
        const bool isSugar = tree_.notation == Notation::Sugar;
        NearestSpelling nearest(name, 2);
        for (const auto& [known, op] : script_.registry->all()) {
            // A short word is near any symbol, and means none of them.
            if (isName(known) || (!isSugar && (!isName(name) || name.size() > 3))) {
                nearest.consider(known);
            }
        }
        if (const auto symbol = symbols_.find(std::string(name));
            symbol != symbols_.end() && !inScope_[symbol->second].empty()) {
            error.message += "; a function in a variable is applied only by an operator such as `map`";
        } else if (const auto& best = nearest.best(); best && !name.empty()) {
            error.message += format("; did you mean {}?", ticked(*best));
            error.fixes.push_back(Fix::replace(call.head, *best));
        }
        if (!isSugar) {
            const std::string opener = format("{{\"{}\": ", script_.options.arrayKey);
            error.fixes.push_back(
                {"Make it a list", {{Span::at(call.span.begin), opener}, {Span::at(call.span.end), "}"}}});
        }
        return error;
    }

    auto readPointer(ExpressionId id, NodeId literal, bool mayBeEmpty) -> bool
    {
        const std::string_view text = tree_[literal].isString() ? tree_[literal].scalar.asText() : "";
        if (!tree_[literal].isString() || !isPointer(text) || (text.empty() && !mayBeEmpty)) {
            const std::string message =
                format("`{}` takes a pointer, written as a string that starts with `/`", expressions_[id].op->name);
            const bool canMend = tree_[literal].isString() && !text.empty();
            blame(id, {codes::badArgument, tree_[literal].span, message,
                       canMend ? std::vector{Fix::insert(contentOf(literal).begin, "/")} : std::vector<Fix>()});
            return false;
        }
        Expression& holder = expressions_[id];
        holder.pointer = parsePointer(text);
        const std::vector<Offset> offsets = tree_.offsetsIn(literal);
        for (Step& step : holder.pointer) {
            step.span = {offsets[step.span.begin], offsets[step.span.end]};
        }
        holder.firstKey = script_.keyCount;
        script_.keyCount += static_cast<std::uint32_t>(holder.pointer.size());
        return true;
    }

    auto symbolOf(std::string_view name) -> SymbolId
    {
        const auto [entry, isNew] = symbols_.emplace(name, script_.symbols.size());
        if (isNew) {
            script_.symbols.emplace_back(name);
            script_.bindersByName.emplace_back();
            inScope_.emplace_back();
        }
        return entry->second;
    }

    void lowerVariable(ExpressionId id, NodeId literal)
    {
        if (!readPointer(id, literal, false)) {
            return;
        }
        Expression& variable = expressions_[id];
        const std::string_view whole = tree_[literal].scalar.asText().substr(1);
        variable.kind = Kind::Variable;
        variable.symbol = symbolOf(whole.substr(0, whole.find('/')));
        variable.wholeSymbol = variable.pointer.size() > 1 ? symbolOf(whole) : noId;
        variable.name = variable.pointer.front().span;
        const bool namesWhole = variable.wholeSymbol != noId && !inScope_[variable.wholeSymbol].empty();
        if (namesWhole) {
            variable.symbol = std::exchange(variable.wholeSymbol, noId);
            variable.name.end = variable.pointer.back().span.end;
        }
        variable.pointer.erase(variable.pointer.begin(),
                               namesWhole ? variable.pointer.end() : variable.pointer.begin() + 1);
        const std::vector<BinderId>& around = inScope_[variable.symbol];
        variable.binder = around.empty() ? noId : around.back();
        variable.isDynamic =
            storedFunction_ != noId && (around.empty() || script_.binders[around.back()].owner < storedFunction_);
    }

    void addBinder(ExpressionId owner, NodeId name, Offset visibleFrom)
    {
        Expression& expression = expressions_[owner];
        const auto id = static_cast<BinderId>(script_.binders.size());
        const SymbolId symbol = symbolOf(tree_[name].scalar.asText());
        script_.binders.push_back({.symbol = symbol,
                                   .name = contentOf(name),
                                   .owner = owner,
                                   .position = static_cast<std::uint32_t>(expression.binders.size()),
                                   .scope = {visibleFrom, std::max(visibleFrom, expression.span.end)}});
        script_.bindersByName[symbol].push_back(id);
        expression.binders.push_back(id);
    }

    void reveal(BinderId binder) { inScope_[script_.binders[binder].symbol].push_back(binder); }

    /// Lowers the body, and ends the scope of the binders. Without a body, the name of the form stands in for it.
    void lowerBody(ExpressionId id, Arguments arguments)
    {
        if (arguments.size() > 1) {
            lower(arguments[1], id);
        } else {
            begin(tree_[expressions_[id].node].children.front(), id);
        }
        for (const BinderId binder : expressions_[id].binders) {
            inScope_[script_.binders[binder].symbol].pop_back();
        }
    }

    void lowerLet(ExpressionId id, Arguments arguments)
    {
        Expression& let = expressions_[id];
        const Node& bindings = tree_[arguments.front()];
        let.kind = Kind::Let;
        let.isParallel = bindings.is(Node::Kind::Object);
        if (let.isParallel) {
            lowerParallelBindings(id, arguments.front());
        } else if (!bindings.is(Node::Kind::Array)) {
            blameArgument(id, arguments.front(), "its bindings as `[[name, value], …]` or `{name: value, …}`");
        }
        for (const NodeId binding : let.isParallel ? Arguments() : bindings.children) {
            if (!tree_.headOf(binding) || tree_[binding].children.size() != 2) {
                blameArgument(id, binding, "each binding as `[name, value]`");
                continue;
            }
            lower(tree_[binding].children.back(), id);
            addBinder(id, tree_[binding].children.front(), tree_[binding].span.end + 1);
            reveal(let.binders.back());
        }
        lowerBody(id, arguments);
    }

    void lowerParallelBindings(ExpressionId id, NodeId object)
    {
        const std::vector<NodeId>& members = tree_[object].children;
        std::unordered_map<std::string_view, NodeId> lastValues;
        for (std::size_t key = 0; key < members.size(); key += 2) {
            lastValues[tree_[members[key]].scalar.asText()] = members[key + 1];
        }
        for (std::size_t key = 0; key < members.size(); key += 2) {
            if (lastValues[tree_[members[key]].scalar.asText()] == members[key + 1]) {
                lower(members[key + 1], id);
                addBinder(id, members[key], tree_[object].span.end);
            }
        }
        std::ranges::for_each(expressions_[id].binders, [this](BinderId binder) { reveal(binder); });
    }

    void lowerLambda(ExpressionId id, Arguments arguments)
    {
        Expression& lambda = expressions_[id];
        const Node& parameters = tree_[arguments.front()];
        lambda.kind = Kind::Lambda;
        const auto isString = [&](NodeId node) {
            return tree_[node].isString();
        };
        if (parameters.is(Node::Kind::Array) && std::ranges::all_of(parameters.children, isString)) {
            for (const NodeId parameter : parameters.children) {
                addBinder(id, parameter, parameters.span.end);
                reveal(lambda.binders.back());
            }
        } else {
            blameArgument(id, arguments.front(), "its parameters as an array of strings");
        }
        const auto shown = [&tree = tree_, parameterList = arguments.front(), body = arguments.back()](Heap& heap) {
            return heap.list({verbatim(tree, parameterList, heap), verbatim(tree, body, heap)});
        };
        lambda.constant = Value::opaque(std::make_shared<const Function>(id, tree_.text(lambda.span), shown));

        const Expression* call = lambda.parent != noId ? &expressions_[lambda.parent] : nullptr;
        const Parameter* slot = call != nullptr && call->is(Kind::Call) && call->op != nullptr
                                    ? call->op->parameterFor(lambda.position)
                                    : nullptr;
        const ExpressionId outer = storedFunction_;
        storedFunction_ = slot != nullptr && slot->kind == Parameter::Kind::Function ? outer : id;
        lowerBody(id, arguments);
        storedFunction_ = outer;
    }

    void lowerObject(ExpressionId id, Arguments arguments)
    {
        expressions_[id].kind = Kind::Object;
        const auto isPair = [&](NodeId node) {
            return tree_[node].is(Node::Kind::Array) && tree_[node].children.size() == 2;
        };
        const std::string_view firstHead = arguments.empty() ? "" : tree_.headOf(arguments.front()).value_or("");
        const bool startsWithRead = firstHead == "$" || firstHead == "$input" || firstHead == "$inputs";
        const bool mustBeFlat = startsWithRead && arguments.size() % 2 == 0;
        if (std::ranges::all_of(arguments, isPair) && !mustBeFlat) {
            for (const NodeId pair : arguments) {
                lowerAll(tree_[pair].children, id);
            }
            return;
        }
        if (!firstHead.empty() && isPair(arguments.front()) && !tree_[arguments.front()].isCall &&
            script_.registry->find(firstHead) == nullptr) {
            const auto odd = std::ranges::find_if_not(arguments, isPair);
            return blameArgument(id, *odd, "each of its pairs as `[key, value]`");
        }
        if (arguments.size() % 2 != 0) {
            blame(id, {codes::argumentCount, expressions_[id].head,
                       "`obj` takes `[key, value]` pairs, or keys and values in turn"});
        }
        lowerAll(arguments, id);
    }

    Script& script_;
    const SyntaxTree& tree_;
    /// References to these stay good while more are added.
    std::deque<Expression> expressions_;
    std::unordered_map<std::string, SymbolId> symbols_;
    /// By symbol, innermost last.
    std::vector<std::vector<BinderId>> inScope_;
    /// The innermost lambda around here that is not applied where it stands.
    ExpressionId storedFunction_ = noId;
    GrowingStack stack_;
    Budget budget_;
    Heap heap_{budget_};
};

} // namespace

auto compile(std::string text, Options options, RegistryPtr registry) -> ScriptPtr
{
    const ParseOptions parsing{options.sugar ? Notation::Sugar : Notation::Json, options.comments, options.arrayKey};
    const auto script =
        std::make_shared<Script>(Script{parse(std::move(text), parsing), std::move(options), std::move(registry)});
    Compiler(*script).run();
    return script;
}

} // namespace assay::computo
