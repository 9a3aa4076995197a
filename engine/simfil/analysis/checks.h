#pragma once

#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/analysis/trials.h"
#include "engine/simfil/eval/causes.h"

// Each check looks for one family of mistakes in a query that parses.
namespace assay::simfil {

/// Fields that the shape does not have at their place, each at the first name that fails.
[[nodiscard]] auto checkFields(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Comparisons that cannot hold, for the types or the values in the data.
[[nodiscard]] auto checkComparisons(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Values, names of values and flags that the schema does not allow where they are used.
[[nodiscard]] auto checkDeclaredValues(const Analysis& analysis) -> std::vector<Diagnostic>;

[[nodiscard]] auto isListedBySchema(const Possible& values, const Value& scalar) -> bool;

/// What dialect 0.7 read otherwise, in a query of a later one.
[[nodiscard]] auto checkOldHabits(const Analysis& analysis) -> std::vector<Diagnostic>;

/// A result that is not what the host of an embedded query wants.
[[nodiscard]] auto checkExpectation(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Text that parses, but most likely not as it was meant.
[[nodiscard]] auto checkTraps(const Analysis& analysis) -> std::vector<Diagnostic>;

/// What the original library would run differently.
[[nodiscard]] auto checkPortability(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Why a run came up empty: a filter that nothing passes, or a field that no value which got to it has.
[[nodiscard]] auto checkEmptyResults(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Regexes that miss a text because they work on bytes, or that the original library reads otherwise.
[[nodiscard]] auto checkRegexes(const Analysis& analysis) -> std::vector<Diagnostic>;

/// `count`, `any` and `each` of an array, where its elements were meant.
[[nodiscard]] auto checkAggregates(const Analysis& analysis) -> std::vector<Diagnostic>;

/// Figures with latitude and longitude swapped, and boxes across the antimeridian.
[[nodiscard]] auto checkPlaces(const Analysis& analysis, Trials& trials) -> std::vector<Diagnostic>;

/// Keys and values of the data that stand near `mistakes` as they are, though they need brackets or quotes.
[[nodiscard]] auto unquotedData(const Analysis& analysis, const std::vector<Diagnostic>& mistakes)
    -> std::vector<Cause>;

/// `sum` of an array, where its elements were meant.
[[nodiscard]] auto summedContainers(const Analysis& analysis) -> std::vector<Cause>;

/// All of the above and the run's own error, without those that only follow from another.
[[nodiscard]] auto checkQuery(const Analysis& analysis, Trials& trials) -> std::vector<Diagnostic>;

/// The `errors` of a query that does not compile, and what is sure to be wrong beside them.
[[nodiscard]] auto checkBrokenQuery(const Analysis& analysis, std::vector<Diagnostic> errors, Trials& trials)
    -> std::vector<Diagnostic>;

} // namespace assay::simfil
