#include "engine/computo/editor/check-sample.h"

#include "engine/computo/editor/guess.h"
#include "engine/computo/syntax/strings.h"
#include "engine/language/describe-schema.h"
#include "engine/language/held-values.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/spelling.h"

namespace assay::computo::editor {
namespace {

/// Each costs a search for the nearest spelling.
constexpr std::size_t mostFindings = 200;

/// The keys that the objects among `holder` have, or are declared to have. Empty if not all of them are known.
auto knownKeysOf(const Guess& holder) -> std::vector<std::string_view>
{
    std::vector<std::string_view> keys;
    for (const ShapeNode* shape : holder.shapes) {
        if (shape->declared == nullptr && (shape->truncated || shape->otherFields != nullptr)) {
            return {};
        }
        std::ranges::transform(shape->fields, std::back_inserter(keys), &ShapeNode::key);
    }
    for (const Value& constant : holder.constants) {
        for (std::size_t position = 0; constant.is(Type::Object) && position < constant.size(); ++position) {
            keys.push_back(constant.keyAt(position));
        }
    }
    for (const auto& [key, member] : holder.members) {
        keys.push_back(key);
    }
    const bool hasObjects = holder.stats().count(Type::Object) > 0 || !holder.members.empty();
    return hasObjects && !holder.isPartial ? keys : std::vector<std::string_view>();
}

auto lacksKey(const std::vector<std::string_view>& knownKeys, std::string_view key) -> bool
{
    return !knownKeys.empty() && std::ranges::find(knownKeys, key) == knownKeys.end();
}

auto holdsSampledText(const Guess& guess) -> bool
{
    return std::ranges::any_of(guess.shapes,
                               [](const ShapeNode* shape) { return shape->stats.count(Type::String) > 0; });
}

class SampleChecker {
public:
    SampleChecker(const ScriptFile& file, const Inputs& inputs)
        : script_(*file.script), tree_(script_.tree), samples_(inputs.samples.resolve(file.directives.samples)),
          guesser_(script_, samples_, inputs.schemas.resolve(file.directives.schema))
    {
    }

    auto run() && -> std::vector<Diagnostic>
    {
        for (const Expression& call : script_.expressions) {
            if (call.is(Expression::Kind::Call) && !call.fault && found_.size() < mostFindings) {
                checkCall(call);
            }
        }
        return std::move(found_);
    }

private:
    void checkCall(const Expression& call)
    {
        const std::string& name = call.op->name;
        if (isEquality(call) && call.children.size() == 2) {
            checkComparison(call.children[0], script_[call.children[1]]);
            checkComparison(call.children[1], script_[call.children[0]]);
        } else if (name == "sort" || name == "uniqueSorted") {
            for (std::size_t argument = 1; argument < call.children.size(); ++argument) {
                checkSortKey(call.children[0], script_[call.children[argument]].node);
            }
        } else if ((name == "pick" || name == "omit") && call.children.size() == 2) {
            checkSelectedKeys(call);
        }
    }

    void checkComparison(ExpressionId subject, const Expression& literal)
    {
        if (!tree_[literal.node].isString()) {
            return;
        }
        const std::string_view text = literal.constant.asText();
        const Guess guess = guesser_.valueOf(subject);
        const ValueStats held = guess.stats();
        const bool isDeclared = std::ranges::any_of(declaredValues(guess.shapes), [&](const Value& allowed) {
            return allowed.is(Type::String) && allowed.asText() == text;
        });
        // A test for the empty string guards against data to come.
        if (guess.isPartial || !holdsSampledText(guess) || !held.talliesAreExact() || isDeclared || text.empty()) {
            return;
        }
        const std::optional<AbsentText> absent = absenceOf(text, held);
        if (!absent || !absent->looksLikeMistake) {
            return;
        }
        Diagnostic warning{codes::unknownValue, literal.span,
                           format("{} is never {} in this sample", quote(script_[subject].span), quote(literal.span))};
        if (absent->nearest) {
            const std::string spelled = jsonString(*absent->nearest);
            warning.message += format("; did you mean {}?", ticked(spelled));
            warning.fixes.push_back(Fix::replace(literal.span, spelled));
        } else {
            warning.message +=
                "; its values are " + listCommonValues(held, [](const Value& value) { return preview(value); });
        }
        found_.push_back(std::move(warning));
    }

    /// `written` is a pointer, or a list that starts with one.
    void checkSortKey(ExpressionId list, NodeId written)
    {
        const Node& unwrapped = tree_[tree_.member(written, script_.options.arrayKey).value_or(written)];
        const bool isPair = unwrapped.is(Node::Kind::Array) && !unwrapped.children.empty();
        const NodeId string = isPair ? unwrapped.children.front() : written;
        if (!tree_[string].isString() || !isPointer(tree_[string].scalar.asText())) {
            return;
        }
        const std::string_view pointer = tree_[string].scalar.asText();
        Guess holder = guesser_.elementsIn(list);
        for (const Step& step : parsePointer(pointer)) {
            const std::vector<std::string_view> keys = knownKeysOf(holder);
            if (!step.index && lacksKey(keys, step.key)) {
                const std::vector<Offset> offsets = tree_.offsetsIn(string);
                const std::optional<std::string> nearest = nearestSpelling(step.key, keys);
                return reportKey({offsets[step.span.begin], offsets[step.span.end]},
                                 "no element has " + ticked(pointer.substr(1, step.span.end - 1)),
                                 nearest ? std::optional(escapedStep(*nearest)) : std::nullopt);
            }
            holder = holder.along({&step, 1});
        }
    }

    void checkSelectedKeys(const Expression& call)
    {
        const Expression& list = script_[call.children[1]];
        if (!list.is(Expression::Kind::Array)) {
            return;
        }
        const Guess holder = guesser_.valueOf(call.children[0]);
        const std::vector<std::string_view> keys = knownKeysOf(holder);
        const bool isOneObject = holder.stats().count() == 1 && script_[call.children[0]].is(Expression::Kind::Input);
        for (const ExpressionId element : list.children) {
            const Value& key = script_[element].constant;
            if (!key.is(Type::String) || !lacksKey(keys, key.asText()) || found_.size() >= mostFindings) {
                continue;
            }
            const std::optional<std::string> nearest = nearestSpelling(key.asText(), keys);
            // To omit what may not be there is a precaution.
            if (call.op->name == "pick" || (nearest && !isListed(list, *nearest))) {
                const std::vector<Offset> offsets = tree_.offsetsIn(script_[element].node);
                reportKey({offsets.front(), offsets.back()},
                          (isOneObject ? "the object has no " : "no element has ") + ticked(key.asText()), nearest);
            }
        }
    }

    [[nodiscard]] auto isListed(const Expression& list, std::string_view key) const -> bool
    {
        return std::ranges::any_of(list.children, [&](ExpressionId element) {
            return script_[element].constant.is(Type::String) && script_[element].constant.asText() == key;
        });
    }

    void reportKey(Span place, std::string message, const std::optional<std::string>& nearest)
    {
        Diagnostic& warning = found_.emplace_back(Diagnostic{codes::unknownField, place, std::move(message)});
        if (nearest) {
            warning.message += format("; did you mean {}?", ticked(*nearest));
            warning.fixes.push_back(Fix::replace(place, escapedForJson(*nearest)));
        }
    }

    [[nodiscard]] auto quote(Span span) const -> std::string { return ticked(excerpt(tree_.text(span))); }

    const Script& script_;
    const SyntaxTree& tree_;
    std::vector<SamplePtr> samples_;
    Guesser guesser_;
    std::vector<Diagnostic> found_;
};

} // namespace

auto isEquality(const Expression& expression) -> bool
{
    return expression.op != nullptr && (expression.op->name == "==" || expression.op->name == "!=");
}

auto checkAgainstSample(const ScriptFile& file, const Inputs& inputs) -> std::vector<Diagnostic>
{
    const Script& script = *file.script;
    if (!script.syntaxErrors().empty() || script.expressions.size() > limits::analysedNodes) {
        return {};
    }
    return SampleChecker(file, inputs).run();
}

} // namespace assay::computo::editor
