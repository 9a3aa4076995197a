#pragma once

#include "engine/model/schema/declaration.h"
#include "engine/model/schema/terms.h"

namespace assay::schema {

/// What a term says of a value. Its children are terms again. Where that cannot be exact, it allows more.
struct Facts : Traits {
    struct Field {
        std::string_view key;
        TermId term = Terms::undeclared;
    };

    struct PatternTerm {
        std::string_view source;
        Pattern pattern;
        TermId term = Terms::undeclared;
    };

    /// `types` only follows from such keywords as `properties`, so a stated type wins.
    bool hasImpliedTypes = false;
    std::vector<Field> fields;
    std::vector<PatternTerm> patterns;
    TermId otherFields = Terms::undeclared;
    TermId elements = Terms::undeclared;
    std::vector<TermId> alternatives;

    [[nodiscard]] static auto ofAnything() -> Facts;

    /// Replaces the term of each kind of field.
    void mapFields(FunctionRef<TermId(TermId)> change);
};

[[nodiscard]] auto eitherOf(Facts first, Facts second, Terms& terms) -> Facts;
[[nodiscard]] auto bothOf(Facts first, Facts second, Terms& terms) -> Facts;

} // namespace assay::schema
