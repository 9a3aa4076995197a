#pragma once

#include "engine/model/schema/documents.h"

namespace assay::schema {

using TermId = std::uint32_t;

/// Schemas, and their unions and intersections. Equal ones have one id, which is what ends a recursive schema.
class Terms {
public:
    enum class Kind { Special, Written, Either, All };

    struct Term {
        Kind kind = Kind::Special;
        Located written;
        std::vector<TermId> members;
        std::size_t depth = 0;
    };

    static constexpr TermId never = 0;
    static constexpr TermId anything = 1;
    /// Anything, for want of a word on it. Unlike `anything`, it gives way to `unevaluatedProperties`.
    static constexpr TermId undeclared = 2;

    [[nodiscard]] auto operator[](TermId id) const -> const Term& { return terms_[id]; }

    auto written(const Located& schema) -> TermId;
    auto either(const std::vector<TermId>& members) -> TermId;
    auto all(const std::vector<TermId>& members) -> TermId;

    /// `term`, with `rest` for the case that nothing declares it.
    auto settled(TermId term, TermId rest) -> TermId;

private:
    auto combine(Kind kind, const std::vector<TermId>& members, TermId neutral) -> TermId;
    [[nodiscard]] auto mayBeUndeclared(TermId term) const -> bool;

    std::deque<Term> terms_{3};
    std::map<std::pair<const Pool*, std::uint32_t>, TermId> writtenIds_;
    std::map<std::pair<Kind, std::vector<TermId>>, TermId> combinedIds_;
};

} // namespace assay::schema
