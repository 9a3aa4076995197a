#pragma once

#include "engine/simfil/eval/environment.h"

// simfil's own functions and types. They use nothing that an extension could not.
namespace assay::simfil {

/// `any`, `each`, `all`, `count`, `sum`
void addAggregateFunctions(Environment& environment);

/// `min`, `max`
void addExtremeFunctions(Environment& environment);

/// `hasFlag`, `bitmask` and the type of that name
void addBitmaskType(Environment& environment);

/// `arr`, `select`, `split`, `keys`, `trace`
void addSequenceFunctions(Environment& environment);

/// `range` and the type `irange`
void addRangeType(Environment& environment);

/// `re` and the type of that name
void addRegexType(Environment& environment);

} // namespace assay::simfil
