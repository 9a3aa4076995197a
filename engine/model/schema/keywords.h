#pragma once

#include "engine/model/schema/facts.h"

namespace assay::schema {

/// Reads JSON Schema's keywords, from draft-07 to 2020-12. Those that only rule values out, such as `not`, `required`
/// and `pattern`, are passed over.
class KeywordReader {
public:
    KeywordReader(Documents& documents, Terms& terms) : documents_(documents), terms_(terms) {}

    /// Worked out once. It lasts as long as this reader.
    auto factsOf(TermId term) -> const Facts&;

    [[nodiscard]] auto sawNamedValues() const -> bool { return sawNamedValues_; }

private:
    auto compute(TermId id) -> Facts;
    auto ofEither(const std::vector<TermId>& members) -> Facts;
    auto ofWritten(const Located& at) -> Facts;

    void readTypes(const Located& at, Facts& facts);
    void readFields(const Located& at, Facts& facts);
    void readElements(const Located& at, Facts& facts);

    /// The schemas that apply to the same value, as under `$ref` and `allOf`.
    auto appliedBy(const Located& at) -> std::vector<TermId>;

    /// `undeclared` if the keyword is not there.
    auto termOf(const Located& at, std::string_view keyword) -> TermId;
    auto termsIn(const Located& at, const Value& list) -> std::vector<TermId>;

    Documents& documents_;
    Terms& terms_;
    std::map<TermId, Facts> known_;
    std::map<std::string_view, tl::expected<Pattern, std::string>> patterns_;
    std::size_t depth_ = 0;
    std::size_t entryCount_ = 0;
    bool sawNamedValues_ = false;
};

} // namespace assay::schema
