#include "engine/simfil/eval/constness.h"
#include "engine/simfil/eval/expressions.h"
#include "engine/simfil/eval/name-errors.h"
#include "engine/simfil/eval/query.h"
#include "engine/simfil/eval/stored-nulls.h"
#include "engine/simfil/plan/fuser.h"
#include "engine/simfil/schema/rewrites.h"
#include "engine/simfil/schema/walk.h"
#include "engine/simfil/syntax/parser.h"

namespace assay::simfil {
namespace {

/// Folding must stay cheap: a larger constant is simply computed when the query runs.
constexpr std::size_t maxFoldedValues = 256;
constexpr std::uint64_t maxFoldingSteps = 2000;

/// All values of an expression that reads no data. No values if there are too many.
auto precompute(const Expression& expression) -> tl::expected<std::vector<Value>, Diagnostic>
{
    Budget budget({.steps = maxFoldingSteps});
    Context context(budget, {}, nullptr);
    context.begin();
    std::vector<Value> values;
    const Flow flow = expression.evaluate(context, Value(), [&](const Value& value) {
        values.push_back(value);
        return values.size() > maxFoldedValues ? Flow::Stop : Flow::Continue;
    });
    if (const auto& error = context.error()) {
        return tl::unexpected(*error);
    }
    // A warning has to come from the run.
    return flow == Flow::Stop || !context.remarks().empty() ? std::vector<Value>() : values;
}

} // namespace

/// Turns a syntax tree into expressions, from the leaves up, folds the constant ones and fuses what it can.
class Planner {
public:
    Planner(Query::Plan& plan, const SyntaxTree& tree, std::vector<Rewrite> rewrites = {})
        : plan_(plan), tree_(tree), environment_(*plan.options.environment), rewrites_(std::move(rewrites))
    {
    }

    void run()
    {
        plan_.errors = tree_.diagnostics;
        planAll();
        sortByPosition(plan_.errors);
        plan_.isConstant = isConstant_.back();
        const bool searches = plan_.options.mode == Mode::Search && environment_.edition().searchesForConstants;
        plan_.root = searches && plan_.isConstant ? searchFor(tree_.root()) : take(tree_.root());
        if (plan_.options.mode != Mode::Values) {
            plan_.root = expressions::anyTrue(std::move(plan_.root));
        }
    }

private:
    struct Planned {
        OpenExpression expression;
        /// Constant, and small enough to have been computed.
        bool isFolded = false;
        /// If that gave one value, which is no meta value.
        std::optional<Value> value;
    };

    void planAll()
    {
        for (NodeId id = 0; id < tree_.size(); ++id) {
            planned_.push_back(planNode(id));
        }
    }

    /// Elsewhere a fast path may drop them unnoticed.
    [[nodiscard]] auto keepsNulls(NodeId id) const -> bool
    {
        const Mode mode = isWhole_ ? plan_.options.mode : Mode::Values;
        return environment_.edition().wildcardsKeepNulls && storedNullsWouldShow(tree_, id, environment_, mode);
    }

    auto take(NodeId id) -> ExpressionPtr { return fuser_.close(std::move(planned_[id].expression)); }

    auto searchFor(NodeId constant) -> ExpressionPtr
    {
        OpenExpression everything{.plain = expressions::descendants(tree_.span), .scan = Scan{.isDeep = true}};
        if (const std::optional<Value>& value = planned_[constant].value) {
            return fuser_.compare(tree_.span, std::move(everything), {Operator::Equal, *value});
        }
        return expressions::binary(tree_.span, Operator::Equal, std::move(everything.plain), take(constant));
    }

    auto planNode(NodeId id) -> Planned
    {
        const Node& node = tree_[id];
        if (plan_.options.watched && isWhole_) {
            return {.expression = {.plain = expressions::watched(id, build(id))}};
        }
        if (node.is(NodeKind::Children) || node.is(NodeKind::Descendants)) {
            return {.expression = {.plain = build(id), .scan = Scan{.isDeep = node.is(NodeKind::Descendants)}}};
        }
        if (node.is(NodeKind::Group) && !isConstant_[id]) {
            return std::move(planned_[node.children.front()]);
        }
        if (node.children.size() == 2 && !isConstant_[id] && !keepsNulls(id)) {
            const auto constantOf = [&](NodeId other) {
                return planned_[other].value ? &*planned_[other].value : nullptr;
            };
            if (auto fused = fuser_.fuse(id, planned_[tree_.left(id)].expression, planned_[tree_.right(id)].expression,
                                         constantOf)) {
                return {.expression = std::move(*fused)};
            }
        }
        Planned planned{.expression = {.plain = build(id)}};
        if (isConstant_[id] &&
            std::ranges::all_of(node.children, [&](NodeId child) { return planned_[child].isFolded; })) {
            fold(node, planned);
        }
        return planned;
    }

    /// An expression that fails stays as it is, so that only a run that reaches it fails.
    static void fold(const Node& node, Planned& planned)
    {
        ExpressionPtr& expression = planned.expression.plain;
        auto values = node.is(NodeKind::Literal) ? std::vector{node.value} : precompute(*expression);
        if (!values || values->empty()) {
            return;
        }
        planned.isFolded = true;
        if (values->size() == 1 && !values->front().is(Type::Opaque)) {
            planned.value = values->front();
        }
        expression = expressions::constant(expression->place(), std::move(*values));
    }

    auto build(NodeId id) -> ExpressionPtr
    {
        namespace e = expressions;
        const Node& node = tree_[id];
        const Span place = node.head;
        const auto operand = [&](std::size_t position) {
            return position < node.children.size() ? take(node.children[position]) : nullptr;
        };
        switch (node.kind) {
        case NodeKind::Missing:
            return e::constant(place, {Value()});
        case NodeKind::Literal:
            return e::constant(place, {node.value});
        case NodeKind::Regex:
            return buildRegex(node);
        case NodeKind::Name:
            return buildName(node);
        case NodeKind::Self:
            return e::self(place);
        case NodeKind::Children:
            return e::children(place);
        case NodeKind::Descendants:
            return e::descendants(place);
        case NodeKind::Call:
            return buildCall(node);
        case NodeKind::Junk:
        case NodeKind::Group:
            return operand(0);
        case NodeKind::Rewritten:
            return buildRewritten(id);
        case NodeKind::Path:
            if (keepsNulls(id)) {
                const std::size_t key = addKey(tree_[tree_.right(id)].name());
                return e::pathKeepingNulls(place, operand(0), operand(1), key);
            }
            return e::path(place, operand(0), operand(1));
        case NodeKind::Filter:
            return e::filter(place, operand(0), operand(1));
        case NodeKind::Subscript:
            return e::subscript(place, operand(0), operand(1));
        case NodeKind::Unary:
            return e::unary(place, node.op, operand(0));
        case NodeKind::Binary:
            return e::binary(place, node.op, operand(0), operand(1));
        case NodeKind::Logical:
            return e::logical(place, node.op, operand(0), operand(1));
        case NodeKind::Cast:
            return e::cast(place, node.castTo, operand(0));
        case NodeKind::Unpack:
            return e::unpack(place, operand(0));
        case NodeKind::WordOperator:
            break;
        }
        return e::word(place, node.name(), operand(0), operand(1));
    }

    auto buildName(const Node& node) -> ExpressionPtr
    {
        if (auto value = environment_.valueOfName(node)) {
            return expressions::constant(node.head, {std::move(*value)});
        }
        return expressions::field(node.head, addKey(node.name()));
    }

    auto addKey(std::string_view name) -> std::size_t
    {
        plan_.keys.emplace_back(name);
        return plan_.keys.size() - 1;
    }

    auto buildRewritten(NodeId id) -> ExpressionPtr
    {
        const Span place = tree_[id].span;
        const auto rewrite = std::ranges::find(rewrites_, id, &Rewrite::node);
        if (rewrite != rewrites_.end() && rewrite->kind == Rewrite::Kind::Walk) {
            return walkingWithSchema(place, plan_.options.schema, rewrite->word);
        }
        // Its errors belong to the word that the user wrote.
        const auto part = std::make_shared<SyntaxTree>(*parse(tree_[id].name()));
        part->source = tree_.source;
        for (Node& node : part->nodes) {
            node.span = node.head = place;
        }
        plan_.rewrittenParts.push_back(part);
        Planner inner(plan_, *part);
        inner.isWhole_ = false;
        inner.planAll();
        return inner.take(part->root());
    }

    auto buildCall(const Node& node) -> ExpressionPtr
    {
        if (auto error = callError(node, environment_)) {
            return expressions::failing(std::move(*error));
        }
        std::vector<Call::Argument> arguments;
        arguments.reserve(node.children.size());
        for (const NodeId child : node.children) {
            arguments.push_back({.expression = take(child), .span = tree_[child].span, .text = tree_.text(child)});
        }
        return expressions::call(node.head, *environment_.function(node.name()), std::move(arguments));
    }

    /// A regex literal is a call of the environment's `re`, made once, now.
    auto buildRegex(const Node& node) -> ExpressionPtr
    {
        Diagnostic error{codes::badRegex, node.span, "this environment has no `re` function to make a regex with"};
        if (const Function* function = environment_.function("re"); function != nullptr && function->accepts(1)) {
            std::vector<Call::Argument> arguments;
            arguments.push_back({expressions::constant(node.span, {node.value}), node.span, tree_.text(node.span)});
            auto values = precompute(*expressions::call(node.span, *function, std::move(arguments)));
            if (values) {
                return expressions::constant(node.span, std::move(*values));
            }
            error = values.error();
        }
        const bool isReported = std::ranges::any_of(
            tree_.diagnostics, [&](const Diagnostic& syntaxError) { return syntaxError.span == node.span; });
        if (!isReported) {
            plan_.errors.push_back(error);
        }
        return expressions::failing(std::move(error));
    }

    Query::Plan& plan_;
    const SyntaxTree& tree_;
    const Environment& environment_;
    std::vector<Rewrite> rewrites_;
    /// False for a rewritten part, whose nodes no observer knows.
    bool isWhole_ = true;
    std::vector<bool> isConstant_ = constantNodes(tree_, environment_);
    Fuser fuser_{tree_, environment_, plan_.keys};
    std::vector<Planned> planned_;
};

Query::Query(TreePtr tree, CompileOptions options)
{
    RewrittenTree read = rewritten(std::move(tree), *options.environment, options.schema.get());
    auto plan = std::make_shared<Plan>(Plan{.tree = read.tree, .options = std::move(options)});
    Planner(*plan, *plan->tree, std::move(read.rewrites)).run();
    plan_ = std::move(plan);
}

} // namespace assay::simfil
