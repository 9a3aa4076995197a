#include "engine/language/held-values.h"
#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::simfil {
namespace {

auto isInDoubt(const Possible& values) -> bool
{
    return values.isDoubtful && !values.isObserved();
}

/// One comparison, seen as a subject and what it is compared with, which is the constant side if there is one.
class Comparison {
public:
    Comparison(const Analysis& analysis, NodeId id)
        : analysis_(analysis), tree_(analysis.tree()), id_(id), op_(tree_[id].op), subject_(tree_.left(id)),
          other_(tree_.right(id))
    {
        if (analysis.isConstant(subject_)) {
            std::swap(subject_, other_);
        }
    }

    void check(std::vector<Diagnostic>& found) const
    {
        const Possible& subject = analysis_.output(subject_);
        if (analysis_.isConstant(subject_) || subject.open || subject.types().has(Type::Opaque)) {
            return;
        }
        if (auto mismatch = typeMismatch()) {
            if (isInDoubt(subject) || isInDoubt(analysis_.output(other_))) {
                mismatch->code.severity = Severity::Note;
                mismatch->message += ", as far as the schema declares it";
            }
            found.push_back(std::move(*mismatch));
            return;
        }
        if (!isEquality(op_)) {
            return;
        }
        const NodeId other = tree_.ungrouped(other_);
        for (const NodeId candidate : isCallOf(tree_[other], "arr") ? tree_[other].children : std::vector{other}) {
            if (auto unknown = unknownValue(candidate)) {
                found.push_back(std::move(*unknown));
            }
        }
    }

private:
    [[nodiscard]] auto verdict() const -> std::string_view
    {
        return op_ == Operator::NotEqual ? "always true" : "never true";
    }

    /// The types that the other side can equal. Empty if that is not known.
    [[nodiscard]] auto otherTypes() const -> TypeSet
    {
        const Possible& other = analysis_.output(other_);
        if (!other.types().has(Type::Opaque)) {
            // Null equals null, so a side that may be the literal null can match any missing field.
            return other.open || other.computed.has(Type::Null) ? TypeSet{} : other.types();
        }
        const std::optional<Value> value = analysis_.constantValue(other_);
        const std::string_view name = value ? typeNameOf(*value) : "";
        if (name == "re") {
            return {Type::String};
        }
        return name == "irange" ? TypeSet{Type::Int} : TypeSet{};
    }

    [[nodiscard]] auto typeMismatch() const -> std::optional<Diagnostic>
    {
        const TypeSet subject = analysis_.output(subject_).types();
        const TypeSet other = otherTypes();
        const bool isMeta = analysis_.output(other_).types().has(Type::Opaque);
        if (subject.empty() || other.empty() || (canCompare(op_, subject, other) && (!isMeta || isEquality(op_)))) {
            return std::nullopt;
        }
        const auto mismatch = [&](std::string_view reason) {
            return Diagnostic{codes::typeMismatch, tree_[id_].span, format("this is {}: {}", verdict(), reason)};
        };
        if (isMeta && !isEquality(op_)) {
            return mismatch("a range or regex works only with `==` and `!=`");
        }
        if (isComparison(tree_[tree_.left(id_)].op)) {
            return mismatch(format("comparisons do not chain, and {} is a bool; join two with `and`",
                                   analysis_.quote(tree_.left(id_))));
        }
        Diagnostic result =
            mismatch(format("{} is of type {}, but {} {} {}", analysis_.quote(subject_), typesInWords(subject),
                            analysis_.quote(other_), isMeta ? "needs type" : "is of type", typesInWords(other)));
        if (subject == other) {
            result = mismatch(
                format("`{}` does not compare values of type {}", infoOf(op_).spelling, typesInWords(subject)));
        }
        addConversion(result, subject, other);
        return result;
    }

    void addConversion(Diagnostic& result, TypeSet subject, TypeSet other) const
    {
        const Span subjectSpan = tree_[subject_].span;
        if (subject == TypeSet{Type::Array} && canCompare(op_, analysis_.output(subject_).children().types(), other)) {
            result.fixes.push_back({"Compare each element", {{Span::at(subjectSpan.end), ".*"}}});
        }
        const ShapeNodes& objects = analysis_.output(subject_).nodes;
        if (subject == TypeSet{Type::Object} && !objects.empty() &&
            objects.size() <= declaredAmong(objects).size() + 1) {
            addFieldComparisons(result, *objects.front(), other);
        }
        const std::optional<Value> value = analysis_.constantValue(other_);
        if (!value || value->is(Type::Opaque)) {
            return;
        }
        if (value->is(Type::String)) {
            // The text inside the quotes, if it is a literal that would fit.
            const TreePtr inner = parse(ascii::lower(value->asText()));
            const NodeId top = inner->root();
            const Node& literal = (*inner)[(*inner)[top].op == Operator::Negate ? inner->left(top) : top];
            if (inner->diagnostics.empty() && literal.is(NodeKind::Literal) &&
                canCompare(op_, subject, {literal.value.type()})) {
                result.fixes.push_back(Fix::replace(tree_[other_].span, std::string(inner->text(top))));
            }
        } else if (subject.has(Type::String) && isEquality(op_)) {
            result.fixes.push_back(Fix::replace(tree_[other_].span, stringLiteral(tree_.text(other_))));
        } else if (subject.has(Type::String) && value->isNumber() && !tree_[subject_].is(NodeKind::Binary)) {
            result.fixes.push_back(Fix::insert(subjectSpan.end, " as float"));
        }
    }

    /// `speedLimit > 80`, where `speedLimit.value` was meant.
    void addFieldComparisons(Diagnostic& result, const ShapeNode& object, TypeSet other) const
    {
        constexpr std::size_t maxFixes = 3;
        for (const ShapeNode* field : object.fields) {
            if (result.fixes.size() < maxFixes && canCompare(op_, field->types(), other)) {
                const std::string step = "." + spellKey(field->key, {.afterDot = true}, analysis_.environment());
                result.fixes.push_back({"Compare " + ticked(step), {{Span::at(tree_[subject_].span.end), step}}});
            }
        }
    }

    /// The strings that the subject can be, if all of them are known.
    [[nodiscard]] auto subjectValues() const -> std::optional<ValueStats>
    {
        if (tree_[tree_.ungrouped(subject_)].op == Operator::Typeof) {
            ValueStats names;
            for (const Type type : castTypes) {
                names.add(Value::stringView(nameOf(type)));
            }
            names.add(Value::stringView("model"));
            for (const auto& type : analysis_.environment().types()) {
                names.add(Value::stringView(type->name()));
            }
            return names;
        }
        const Possible& subject = analysis_.output(subject_);
        ValueStats held = subject.stats();
        if (subject.computed.has(Type::String) || held.count(Type::String) == 0) {
            return std::nullopt;
        }
        return held;
    }

    /// Where the shape has not kept every value, a run that compared them all and found none decides.
    [[nodiscard]] auto runRulesOut() const -> bool
    {
        const WatchedRun* run = analysis_.run();
        return run != nullptr && op_ == Operator::Equal && run->sawEverything(tree_, id_) &&
               run->nodes[id_].yielded.trueCount == 0 &&
               run->nodes[subject_].yielded.stats.count(Type::String) >=
                   analysis_.output(subject_).stats().count(Type::String);
    }

    [[nodiscard]] auto unknownValue(NodeId candidate) const -> std::optional<Diagnostic>
    {
        const Node& node = tree_[candidate];
        const bool isSymbol =
            node.is(NodeKind::Name) && !node.afterDot && analysis_.environment().isSymbol(node.name());
        if ((!isSymbol && !(node.is(NodeKind::Literal) && node.value.is(Type::String))) ||
            isListedBySchema(analysis_.output(subject_), node.value)) {
            return std::nullopt;
        }
        const std::optional<ValueStats> held = subjectValues();
        if (!held || !(held->talliesAreExact() || runRulesOut())) {
            return std::nullopt;
        }
        const std::optional<AbsentText> absent = absenceOf(node.name(), *held);
        const bool isTypeName = tree_[tree_.ungrouped(subject_)].op == Operator::Typeof;
        if (!absent || !(absent->looksLikeMistake || isSymbol || isTypeName)) {
            return std::nullopt;
        }
        const auto& best = absent->nearest;
        Diagnostic result{codes::unknownValue, node.span,
                          format("{} is never {}{}", analysis_.quote(subject_), analysis_.quote(candidate),
                                 isTypeName ? "" : " in this sample")};
        if (best) {
            const std::string spelled = isSymbol ? spellString(*best, analysis_.environment()) : stringLiteral(*best);
            result.message += format("; did you mean {}?", ticked(spelled));
            result.fixes.push_back(Fix::replace(node.span, spelled));
        } else if (isTypeName && (node.name() == "object" || node.name() == "array")) {
            result.message += "; arrays and objects are both `'model'`";
            result.fixes.push_back(Fix::replace(node.span, "'model'"));
        } else {
            result.message += "; its values are " + commonValuesInWords(*held);
            // A host's file is written for much more data than one sample shows.
            result.code.severity = analysis_.settings().embedding && !isTypeName ? Severity::Note : Severity::Warning;
        }
        return result;
    }

    const Analysis& analysis_;
    const SyntaxTree& tree_;
    NodeId id_;
    Operator op_;
    NodeId subject_;
    NodeId other_;
};

/// In search mode a lone string stands for `** == string`.
auto searchThatMisses(const Analysis& analysis) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const WatchedRun* run = analysis.run();
    if (!analysis.settings().searchesForConstants() || tree.size() != 1 || !analysis.hasData() || run == nullptr ||
        run->failure || run->results.trueCount > 0) {
        return std::nullopt;
    }
    const std::optional<Value> wanted = analysis.constantValue(tree.root());
    if (!wanted || !wanted->is(Type::String)) {
        return std::nullopt;
    }
    NearestSpelling nearest(wanted->asText());
    for (const ShapeNode* node : analysis.input(tree.root()).descendants().nodes) {
        for (const ValueStats::Tally& tally : node->stats.tallies()) {
            if (tally.value.is(Type::String) && tally.value.asText() != wanted->asText()) {
                nearest.consider(tally.value.asText());
            }
        }
    }
    Diagnostic result{codes::unknownValue, tree.span, format("no root holds {} anywhere", analysis.quote(tree.root()))};
    if (const auto& best = nearest.best()) {
        const std::string spelled = spellString(*best, analysis.environment());
        result.message += format("; did you mean {}?", ticked(spelled));
        result.fixes.push_back(Fix::replace(tree.span, spelled));
    }
    return result;
}

} // namespace

auto checkComparisons(const Analysis& analysis) -> std::vector<Diagnostic>
{
    if (const auto miss = searchThatMisses(analysis)) {
        return {*miss};
    }
    std::vector<Diagnostic> found;
    for (NodeId id = 0; id < analysis.tree().size(); ++id) {
        if (isComparison(analysis.tree()[id].op)) {
            Comparison(analysis, id).check(found);
        }
    }
    return found;
}

} // namespace assay::simfil
