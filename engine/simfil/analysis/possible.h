#pragma once

#include "engine/model/shape.h"

#include <memory>

namespace assay::simfil {

struct Possible;
using PossiblePtr = std::shared_ptr<const Possible>;

/// What an expression could yield, judged by the shapes of the samples and the schema, and without running it.
struct Possible {
    struct OverlaidField {
        std::string_view name;
        PossiblePtr values;
    };

    /// The paths that its values come from, each once.
    std::vector<const ShapeNode*> nodes;
    /// The types of the values that it computes.
    TypeSet computed;
    /// It could also be anything else, so nothing may be called missing.
    bool open = false;
    /// Fields that lie over each value, such as `$sum`.
    std::vector<OverlaidField> overlaid;
    /// The schema allows more here than it declares, so what rests on that alone is no more than likely.
    bool isDoubtful = false;

    [[nodiscard]] static auto of(TypeSet types) -> PossiblePtr;
    [[nodiscard]] static auto anything() -> PossiblePtr;
    [[nodiscard]] static auto either(const std::vector<PossiblePtr>& alternatives) -> PossiblePtr;

    /// Without null, which nearly anything can be.
    [[nodiscard]] auto types() const -> TypeSet;

    /// Nothing can get here, as behind a field that does not exist.
    [[nodiscard]] auto isNothing() const -> bool { return nodes.empty() && computed.empty() && !open; }

    /// Whether a sample has values here. Then it says what is missing, however much the schema leaves open.
    [[nodiscard]] auto isObserved() const -> bool;

    /// The values of all its paths as one summary.
    [[nodiscard]] auto stats() const -> ValueStats;

    [[nodiscard]] auto children() const -> Possible;

    /// Its arrays and objects, and everything below them.
    [[nodiscard]] auto descendants() const -> Possible;

    /// `mayBeUnlisted` says whether the key could be among those that the shape had no room to name.
    [[nodiscard]] auto field(std::string_view key, bool mayBeUnlisted) const -> Possible;
};

} // namespace assay::simfil
