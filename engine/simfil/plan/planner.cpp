#include "engine/simfil/batch/search.h"
#include "engine/simfil/eval/constness.h"
#include "engine/simfil/eval/expressions.h"
#include "engine/simfil/eval/name-errors.h"
#include "engine/simfil/eval/query.h"
#include "engine/simfil/eval/stored-nulls.h"
#include "engine/simfil/plan/built-ins.h"
#include "engine/simfil/plan/kernel-choice.h"
#include "engine/simfil/plan/pipeline-planner.h"
#include "engine/simfil/plan/precompute.h"
#include "engine/simfil/schema/rewrites.h"
#include "engine/simfil/schema/walk.h"
#include "engine/simfil/syntax/parser.h"

namespace assay::simfil {
namespace {

/// Kernels recurse without a look at the stack.
constexpr std::size_t maxKernelHeight = 64;

} // namespace

/// Turns a syntax tree into expressions, from the leaves up, folds the constant ones, and gives what it can a form
/// for batches.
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
        Planned& root = planned_.back();
        if (searches && plan_.isConstant) {
            root = {.expression = searchFor(tree_.root())};
        }
        plan_.root = take(tree_.root());
        plan_.kernel = root.kernel && !root.kernel->is(batch::Kernel::Kind::Plain) ? root.kernel : nullptr;
        if (plan_.options.mode != Mode::Values) {
            plan_.root = expressions::anyTrue(std::move(plan_.root));
            plan_.kernel = plan_.kernel ? batch::kernels::call("any", plan_.kernel) : nullptr;
        }
    }

private:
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

    auto take(NodeId id) -> ExpressionPtr { return planned_[id].take(); }

    auto searchFor(NodeId constant) -> ExpressionPtr
    {
        ExpressionPtr everything = expressions::descendants(tree_.span);
        const std::optional<Value>& value = planned_[constant].value;
        if (!value) {
            return expressions::binary(tree_.span, Operator::Equal, std::move(everything), take(constant));
        }
        return value->isNull() ? batch::comparing(tree_.span, std::move(everything), {Operator::Equal, *value})
                               : batch::searching(tree_.span, nullptr, {Operator::Equal, *value});
    }

    auto planNode(NodeId id) -> Planned
    {
        const Node& node = tree_[id];
        if (plan_.options.watched && isWhole_) {
            return {.expression = expressions::watched(id, build(id))};
        }
        if (node.is(NodeKind::Group) && !isConstant_[id]) {
            return std::move(planned_[node.children.front()]);
        }
        Planned planned{.mayRunOnTrial = hasNoEffects(node)};
        for (const NodeId child : node.children) {
            planned.height = std::max(planned.height, planned_[child].height + 1);
            planned.mayRunOnTrial = planned.mayRunOnTrial && planned_[child].mayRunOnTrial;
        }
        planned.mayRunOnTrial = planned.mayRunOnTrial && planned.height < maxKernelHeight;
        const bool isUsual = !isConstant_[id] && !keepsNulls(id);
        planned.pipeline = isUsual ? pipelines_.pipelineAt(id) : std::nullopt;
        planned.expression = isUsual && !planned.pipeline ? pipelines_.searchAt(id) : nullptr;
        if (planned.expression) {
            return planned;
        }
        planned.expression = planned.pipeline ? nullptr : build(id);
        if (planned.mayRunOnTrial && !keepsNulls(id)) {
            planned.kernel = node.children.empty() ? leafKernel(node) : kernelFor(node, planned_, environment_);
        }
        if (isConstant_[id] &&
            std::ranges::all_of(node.children, [&](NodeId child) { return planned_[child].isFolded; })) {
            fold(node, planned);
        }
        return planned;
    }

    [[nodiscard]] auto hasNoEffects(const Node& node) const -> bool
    {
        const std::string_view name = node.is(NodeKind::Call) ? builtInCalledBy(node, environment_) : "";
        return !node.is(NodeKind::Junk) && (!node.is(NodeKind::Call) || (!name.empty() && name != "trace"));
    }

    auto leafKernel(const Node& node) -> batch::KernelPtr
    {
        if (node.is(NodeKind::Name) && !environment_.valueOfName(node)) {
            return batch::kernels::field(plan_.keys.size() - 1); // `build` has just added it.
        }
        if (node.is(NodeKind::Self)) {
            return batch::kernels::self();
        }
        return node.is(NodeKind::Children) ? batch::kernels::children() : nullptr;
    }

    /// An expression that fails stays as it is, so that only a run that reaches it fails.
    static void fold(const Node& node, Planned& planned)
    {
        ExpressionPtr& expression = planned.expression;
        auto values = node.is(NodeKind::Literal) ? std::vector{node.value} : precompute(*expression);
        if (!values || values->empty()) {
            return;
        }
        planned.isFolded = true;
        if (values->size() == 1 && !values->front().is(Type::Opaque)) {
            planned.value = values->front();
        }
        planned.kernel = batch::kernels::constant(*values);
        planned.mayRunOnTrial = true;
        planned.height = 0;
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
            if (const std::optional<Value>& constant = planned_[tree_.right(id)].value;
                constant && isComparison(node.op)) {
                return batch::comparing(place, operand(0), {node.op, *constant});
            }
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
    std::vector<Planned> planned_;
    PipelinePlanner pipelines_{tree_, environment_, planned_, plan_.keys};
};

Query::Query(TreePtr tree, CompileOptions options)
{
    RewrittenTree read = rewritten(std::move(tree), *options.environment, options.schema.get());
    auto plan = std::make_shared<Plan>(Plan{.tree = read.tree, .options = std::move(options)});
    Planner(*plan, *plan->tree, std::move(read.rewrites)).run();
    plan_ = std::move(plan);
}

} // namespace assay::simfil
