#pragma once

#include "engine/simfil/eval/environment.h"

#include <tl/expected.hpp>

namespace assay::simfil {

struct RootSchema;

namespace batch {
class Kernel;
}

/// How map hosts run a query on each feature.
enum class Mode {
    Values, ///< As it is.
    Filter, ///< Whether any of its values is true.
    Search, ///< A filter in which, in `edition07`, a constant query `X` first becomes `** == X`.
};

inline constexpr std::array<std::string_view, 3> modeNames{"values", "filter", "search"};

[[nodiscard]] auto modeNamed(std::string_view name) -> std::optional<Mode>;

struct CompileOptions {
    EnvironmentPtr environment = Environment::standard();
    Mode mode = Mode::Values;
    /// Whether an observer sees the nodes. Such a query takes no short cuts; an unwatched one pays nothing for this.
    bool watched = false;
    /// What the roots are declared to be, for an edition that rewrites queries by that.
    std::shared_ptr<const RootSchema> schema;
};

/// A compiled query. It is immutable and cheap to copy, and any number of threads can run it at once.
class Query {
public:
    /// Takes any tree, also one with syntax errors, whose holes yield null.
    Query(TreePtr tree, CompileOptions options);

    [[nodiscard]] auto tree() const -> const SyntaxTree& { return *plan_->tree; }
    [[nodiscard]] auto options() const -> const CompileOptions& { return plan_->options; }

    /// What keeps the query from running as written: syntax errors and bad regexes.
    [[nodiscard]] auto errors() const -> const std::vector<Diagnostic>& { return plan_->errors; }

    /// Whether it is built from constants alone, and so yields the same on all data.
    [[nodiscard]] auto isConstant() const -> bool { return plan_->isConstant; }

private:
    friend class Evaluator;
    friend class Planner;

    struct Plan {
        TreePtr tree;
        CompileOptions options;
        ExpressionPtr root;
        /// The same for many roots at once. Null if that would gain nothing.
        std::shared_ptr<const batch::Kernel> kernel;
        /// One for each field that it reads.
        std::vector<Key> keys;
        std::vector<Diagnostic> errors;
        bool isConstant = false;
        /// Of what a schema put in the place of a word.
        std::vector<TreePtr> rewrittenParts;
    };

    std::shared_ptr<const Plan> plan_;
};

[[nodiscard]] auto compile(std::string_view text, CompileOptions options = {})
    -> tl::expected<Query, std::vector<Diagnostic>>;

/// `Stop` if the receiver ended the run. A budget that runs out is an error with the code `cutShort`.
using RunResult = tl::expected<Flow, Diagnostic>;

/// Both must outlive the runs.
struct Listeners {
    /// Sees the nodes of a query that was compiled with `watched`.
    Observer* observer = nullptr;
    /// Takes the traces and warnings at the end of each run.
    RunLog* log = nullptr;
};

/// Runs a query on one root after another, on one thread. `budget` must outlive it. No exception leaves a run.
class Evaluator {
public:
    Evaluator(Query query, Budget& budget, Listeners listeners = {});

    auto run(const Value& root, Receiver receiver) -> RunResult;

    /// As `run` on each root in turn, up to one that stops or fails, but faster. Adds those that it starts to `count`.
    auto runEach(std::span<const Value> roots, Receiver receiver, std::size_t& count) -> RunResult;

    /// Of all runs so far, unless a log took them.
    [[nodiscard]] auto remarks() -> Remarks& { return context_.remarks(); }

private:
    /// Nothing if they must run one by one.
    auto runBatch(std::span<const Value> roots, Receiver receiver, std::size_t& count) -> std::optional<RunResult>;

    Query query_;
    Context context_;
    RunLog* log_;
};

auto evaluate(const Query& query, const Value& root, Budget& budget, Receiver receiver) -> RunResult;

/// All values at once. They count against the allowance's memory, and can borrow from the data and the query.
[[nodiscard]] auto evaluate(const Query& query, const Value& root, Allowance allowance = {}, Listeners listeners = {})
    -> tl::expected<std::vector<Value>, Diagnostic>;

} // namespace assay::simfil
