#include "engine/ascent/rules/operand-checks.h"
#include "engine/ascent/rules/stages.h"
#include "engine/ascent/rules/term-checker.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

class TypeChecker {
public:
    TypeChecker(Ruleset& ruleset, Rule& rule, Findings& findings)
        : ruleset_(ruleset), tree_(ruleset.tree), rule_(rule), findings_(findings), terms_(ruleset, rule, findings)
    {
    }

    void run()
    {
        if (!rule_.body.empty() && tree_[rule_.body.front().node].is(Node::Kind::Initial)) {
            expectInitialTuples();
        }
        for (Item& item : rule_.body) {
            inferItem(item);
        }
        for (Atom& head : rule_.heads) {
            inferHead(head);
        }
        offerColumnTypes();
        terms_.settle();
        for (const Item& item : rule_.body) {
            checkAggregated(item);
            checkRelation(item.atom);
        }
        for (Atom& head : rule_.heads) {
            checkRelation(head);
            convertNumbers(head);
        }
    }

private:
    using Shape = TypeInfo::Kind;

    /// Null unless the atom fits a sound declaration.
    [[nodiscard]] auto relationOf(const Atom& atom) const -> const Relation*
    {
        const Relation* relation = atom.relation != noRelation ? &ruleset_.relations[atom.relation] : nullptr;
        return relation != nullptr && !relation->isBroken && relation->columns.size() == atom.arguments.size()
                   ? relation
                   : nullptr;
    }

    [[nodiscard]] auto columnOf(const Atom& atom, std::size_t position) const -> TypeId
    {
        const bool isThere = atom.relation != noRelation && position < ruleset_.relations[atom.relation].columns.size();
        return isThere && (relationOf(atom) != nullptr || !findings_.isItemSound())
                   ? ruleset_.relations[atom.relation].columns[position]
                   : TypeId::Unknown;
    }

    void requireColumn(Atom& atom, std::size_t position, Guess found)
    {
        const auto why = [&] {
            return format("column {} of {} is", position + 1, ticked(tree_.nameOf(atom.node)));
        };
        terms_.require(atom.arguments[position], found, inference_.known(columnOf(atom, position)), why, true);
    }

    /// Initial tuples have the types of their columns throughout.
    void expectInitialTuples()
    {
        const Atom& head = rule_.heads.front();
        for (std::size_t position = 0; position < head.arguments.size(); ++position) {
            const TypeId column = columnOf(head, position);
            if (!ruleset_.cells.types[column].is(Shape::Any)) {
                inference_.unify(terms_.variables[head.arguments[position].variable], inference_.known(column));
            }
        }
    }

    void inferItem(Item& item)
    {
        for (std::size_t position = 0; position < item.atom.arguments.size(); ++position) {
            const Guess found = terms_.infer(item.atom.arguments[position]);
            if (item.atom.relation != noRelation) {
                requireColumn(item.atom, position, found);
            } else {
                terms_.ofUndeclared.push_back(found);
            }
        }
        if (item.is(Item::Kind::Test)) {
            terms_.requireType(item.value, TypeId::Bool, "a condition is");
        } else if (item.is(Item::Kind::Match)) {
            terms_.match(item.pattern, terms_.infer(item.value));
        } else if (item.is(Item::Kind::Generate)) {
            terms_.match(item.pattern, terms_.inferElement(item.value));
        } else if (item.is(Item::Kind::Aggregate)) {
            if (item.aggregator == Aggregator::Percentile) {
                terms_.requireType(item.value, TypeId::F64, "a percentile is");
            }
            terms_.match(item.pattern, resultOf(item));
        }
    }

    void inferHead(Atom& head)
    {
        for (std::size_t position = 0; position < head.arguments.size(); ++position) {
            const Guess found = terms_.infer(head.arguments[position]);
            const TypeId column = columnOf(head, position);
            if (terms_.isNumber(found) && ruleset_.cells.types[column].isNumeric()) {
                convertible_.emplace_back(found, column);
            } else if (head.relation != noRelation) {
                requireColumn(head, position, found);
            }
        }
    }

    /// A number that is a whole argument of a head can be converted, so its column has the last word. The widest goes
    /// first, so that nothing is computed in a narrower type than one that it ends up in.
    void offerColumnTypes()
    {
        std::ranges::stable_sort(convertible_, std::greater(), [this](const std::pair<Guess, TypeId>& argument) {
            const TypeInfo& type = ruleset_.cells.types[argument.second];
            return std::tuple(type.bits, type.is(Shape::Signed), argument.second);
        });
        for (const auto& [guess, column] : convertible_) {
            inference_.unify(guess, inference_.known(column));
        }
    }

    void convertNumbers(Atom& head)
    {
        for (std::size_t position = 0; position < head.arguments.size(); ++position) {
            Term& argument = head.arguments[position];
            if (argument.type != columnOf(head, position) && ruleset_.cells.types[argument.type].isNumeric()) {
                Term cast{.kind = Term::Kind::Cast, .node = argument.node, .type = columnOf(head, position)};
                cast.parts.push_back(std::move(argument));
                argument = std::move(cast);
            }
        }
    }

    static auto aggregated(const Item& item) -> const Term*
    {
        const auto found = std::ranges::find(item.atom.arguments, Term::Kind::Bind, &Term::kind);
        return found != item.atom.arguments.end() ? &*found : nullptr;
    }

    auto resultOf(const Item& item) -> Guess
    {
        switch (item.aggregator) {
        case Aggregator::Count:
            return inference_.known(TypeId::Usize);
        case Aggregator::Mean:
            return inference_.known(TypeId::F64);
        case Aggregator::Not:
            return inference_.compound(Shape::Tuple, {});
        default:
            return aggregated(item) != nullptr && item.aggregator != Aggregator::Unknown
                       ? terms_.variables[aggregated(item)->variable]
                       : terms_.unknown();
        }
    }

    void checkAggregated(const Item& item)
    {
        const TypeId type =
            item.is(Item::Kind::Aggregate) && aggregated(item) != nullptr ? aggregated(item)->type : TypeId::Unknown;
        if (type == TypeId::Unknown) {
            return;
        }
        const NodeId call = tree_[item.node].children[1];
        const TypeInfo& info = ruleset_.cells.types[type];
        const bool adds = item.aggregator == Aggregator::Sum || item.aggregator == Aggregator::Total ||
                          item.aggregator == Aggregator::Mean;
        if (!adds) {
            checkOrdered(ruleset_, type, tree_[call].span, findings_);
        } else if (info.is(Shape::Any)) {
            findings_.doubt(tree_[call].span, "assay does not know the type " + ticked(info.name));
        } else if (!info.isNumeric()) {
            findings_.reportMismatch(
                {codes::wrongType, tree_[call].span,
                 format("`{}` takes numbers, not {}", tree_.nameOf(call), ticked(ruleset_.cells.types.nameOf(type)))},
                info.kind <= Shape::String);
        }
    }

    /// After the types, so that the fix can declare a relation as it is used.
    void checkRelation(const Atom& atom)
    {
        if (atom.node == noNode || relationOf(atom) != nullptr) {
            return;
        }
        if (tree_.foreignSource && atom.relation == noRelation) {
            return findings_.doubtRust(tree_[atom.node].span);
        }
        findings_.markUnsound();
        if (!findings_.wantsErrors() || !tree_[atom.node].is(Node::Kind::Atom)) {
            return;
        }
        const Node& node = tree_[atom.node];
        if (atom.relation == noRelation) {
            findings_.report(undeclared(atom));
        } else if (const Relation& relation = ruleset_.relations[atom.relation]; !relation.isBroken) {
            findings_.report({.code = codes::argumentCount,
                              .span = node.span,
                              .message = format("{} has {}, not {}", ticked(ruleset_.signatureOf(relation)),
                                                counted(relation.columns.size(), "column"), atom.arguments.size()),
                              .related = {{tree_[relation.declaration].head, "its declaration"}}});
        }
    }

    [[nodiscard]] auto undeclared(const Atom& atom) const -> Diagnostic
    {
        const Span place = tree_[atom.node].head;
        const std::string_view name = tree_.text(place);
        Diagnostic error = suggesting({codes::unknownRelation, place, ticked(name) + " is not declared"},
                                      nearestSpelling(name, ruleset_.relations, &Relation::name), place);
        std::vector<std::string> columns;
        columns.reserve(atom.arguments.size());
        for (const Term& argument : atom.arguments) {
            columns.push_back(
                ruleset_.cells.types.nameOf(argument.type == TypeId::Unknown ? TypeId::I32 : argument.type));
        }
        error.fixes.push_back(ruleset_.declaring(name, columns));
        return error;
    }

    Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Rule& rule_;
    Findings& findings_;
    TermChecker terms_;
    Inference& inference_ = terms_.inference;
    std::vector<std::pair<Guess, TypeId>> convertible_;
};

} // namespace

void checkTypes(Ruleset& ruleset, Rule& rule, Findings& findings)
{
    TypeChecker(ruleset, rule, findings).run();
}

} // namespace assay::ascent
