#pragma once

#include "engine/model/pool-builder.h"
#include "engine/text/read-error.h"

namespace assay {

/// Turns the numbers of a text into nodes, and warns of the first that no int or float can hold.
class NumberReader {
public:
    NumberReader(std::string_view text, PoolBuilder& builder) : text_(text), builder_(builder) {}

    /// `decimal` may start with a minus, and stands at `offset`. Without a point or exponent it is an integer.
    [[nodiscard]] auto read(std::string_view decimal, Offset offset) -> Handle;

    void addWarningTo(ReadWarnings& warnings) const;

private:
    std::string_view text_;
    PoolBuilder& builder_;
    std::optional<ReadError> firstInexact_;
};

} // namespace assay
