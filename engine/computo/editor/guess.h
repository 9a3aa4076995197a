#pragma once

#include "engine/computo/eval/script.h"
#include "engine/model/schema/schema.h"

namespace assay::computo::editor {

/// What an expression could hold, worked out from the shapes of the samples and the schema without a run. So it costs
/// the same on any sample, and covers branches that are never taken and scripts that are half typed.
struct Guess {
    std::vector<const ShapeNode*> shapes;
    std::vector<Value> constants;
    /// Of arrays and objects that the script builds.
    std::vector<std::shared_ptr<const Guess>> elements;
    std::vector<std::pair<std::string_view, std::shared_ptr<const Guess>>> members;
    /// It could also hold what is not listed here, so nothing can be ruled out.
    bool isPartial = false;

    void add(const Guess& other);

    /// What the samples and the script's constants hold here, as one.
    [[nodiscard]] auto stats() const -> ValueStats;

    [[nodiscard]] auto element() const -> Guess;
    [[nodiscard]] auto along(std::span<const Step> steps) const -> Guess;
};

class Guesser {
public:
    /// `schema` describes each input, and may be null.
    Guesser(const Script& script, const std::vector<SamplePtr>& samples, SchemaPtr schema)
        : script_(script), samples_(samples), schema_(std::move(schema))
    {
    }

    auto valueOf(ExpressionId id) -> Guess;

    /// Of a variable, an input or `get`, before its pointer is followed.
    auto baseOf(ExpressionId id) -> Guess;
    auto boundTo(BinderId id) -> Guess;

    /// Where a list is wanted, so also of one that an object wraps.
    auto elementsIn(ExpressionId list) -> Guess;

private:
    auto passedTo(const Binder& parameter, const Expression& argument) -> Guess;
    auto compute(ExpressionId id) -> Guess;
    auto resultOf(const Expression& call) -> Guess;
    auto resultOfFunctionIn(const Expression& call) -> Guess;
    auto elementsGivenTo(const Expression& call) -> Guess;

    const Script& script_;
    const std::vector<SamplePtr>& samples_;
    SchemaPtr schema_;
    /// An expression that is being worked out is unknown here, which ends recursion.
    std::map<ExpressionId, Guess> known_;
    std::size_t depth_ = 0;
};

} // namespace assay::computo::editor
