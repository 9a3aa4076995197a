#include "engine/model/schema/terms.h"

#include <set>

namespace assay::schema {
namespace {

/// Recursion through both kinds can nest them without end. Past these, a place may hold anything.
constexpr std::size_t deepestTerm = 10;
constexpr std::size_t mostCombinations = 50'000;

} // namespace

auto Terms::written(const Located& schema) -> TermId
{
    if (!schema.schema.is(Type::Object)) {
        return schema.schema.is(Type::Bool) && !schema.schema.asBool() ? never : anything;
    }
    const auto [entry, isNew] = writtenIds_.emplace(std::pair(schema.schema.pool(), schema.schema.poolIndex()),
                                                    static_cast<TermId>(terms_.size()));
    if (isNew) {
        terms_.push_back({.kind = Kind::Written, .written = schema});
    }
    return entry->second;
}

auto Terms::combine(Kind kind, const std::vector<TermId>& members, TermId neutral) -> TermId
{
    Term term{.kind = kind};
    std::set<TermId> seen;
    for (const TermId member : members) {
        for (const TermId part : terms_[member].kind == kind ? terms_[member].members : std::vector{member}) {
            if (part != neutral && seen.insert(part).second) {
                term.members.push_back(part);
                term.depth = std::max(term.depth, terms_[part].depth + 1);
            }
        }
    }
    if (term.members.size() < 2) {
        return term.members.empty() ? neutral : term.members.front();
    }
    if (term.depth > deepestTerm || combinedIds_.size() > mostCombinations) {
        return anything;
    }
    const auto [entry, isNew] = combinedIds_.emplace(std::pair(kind, std::vector(seen.begin(), seen.end())),
                                                     static_cast<TermId>(terms_.size()));
    if (isNew) {
        terms_.push_back(std::move(term));
    }
    return entry->second;
}

auto Terms::either(const std::vector<TermId>& members) -> TermId
{
    return combine(Kind::Either, members, never);
}

auto Terms::all(const std::vector<TermId>& members) -> TermId
{
    return std::ranges::count(members, never) > 0 ? never : combine(Kind::All, members, undeclared);
}

auto Terms::mayBeUndeclared(TermId term) const -> bool
{
    const auto may = [this](TermId member) {
        return mayBeUndeclared(member);
    };
    const Term& parts = terms_[term];
    return parts.kind == Kind::All ? std::ranges::all_of(parts.members, may)
                                   : term == undeclared || std::ranges::any_of(parts.members, may);
}

auto Terms::settled(TermId term, TermId rest) -> TermId
{
    if (term == undeclared || !mayBeUndeclared(term)) {
        return term == undeclared ? rest : term;
    }
    // Of an intersection in which each part may be silent, any one part can be the one that speaks.
    std::vector<TermId> members = terms_[term].members;
    for (TermId& member : members) {
        member = settled(member, rest);
    }
    return either(members);
}

} // namespace assay::schema
