#include "engine/simfil/library/regex.h"

#include "engine/simfil/library/library.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

class RegexType final : public TypedMetaType<Pattern> {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "re"; }
    [[nodiscard]] auto toString(const Pattern& pattern) const -> std::string override { return pattern.source(); }

    [[nodiscard]] auto binary(Operator op, const Value& left, const Value& right, Budget& budget) const
        -> std::optional<Outcome> override
    {
        const Pattern* onLeft = payloadOf(left);
        const Value& subject = onLeft != nullptr ? right : left;
        if (subject.isNull()) {
            return Value();
        }
        if (!isEquality(op) || !subject.is(Type::String)) {
            return std::nullopt;
        }
        if (!chargeForMatch(budget, subject.asText())) {
            return tl::unexpected(Failure{codes::cutShort, "the query was " + budget.explain()});
        }
        const auto matched = (onLeft != nullptr ? onLeft : payloadOf(right))->matches(subject.asText());
        if (!matched) {
            return tl::unexpected(Failure{codes::regexLimit, format("the regex backtracks too much on {}: {}",
                                                                    describe(subject), matched.error())});
        }
        return *matched == (op == Operator::Equal) ? subject : Value::boolean(false);
    }
};

} // namespace

auto patternOf(const Value& value) -> const Pattern*
{
    return RegexType::payloadOf(value);
}

void addRegexType(Environment& environment)
{
    const auto type = std::make_shared<const RegexType>();
    const auto re = [type](Call& call, Receiver receiver) {
        return call.each(0, [&](const Value& source) {
            if (RegexType::payloadOf(source) != nullptr) {
                return receiver(source);
            }
            if (!source.is(Type::String)) {
                return call.failAt(0, {codes::badArgument, "`re` takes strings, but this yields " + describe(source)});
            }
            auto pattern = Pattern::compile(source.asText());
            if (!pattern) {
                return call.failAt(0, {codes::badRegex, "bad regex: " + pattern.error()});
            }
            return receiver(type->make(std::move(*pattern)));
        });
    };
    environment.addType(type);
    environment.addFunction({.name = "re",
                             .parameters = {{.name = "pattern", .help = "Strings in ECMAScript's regex syntax."}},
                             .help = "A regex for each string. `text == re(…)` yields the text if the whole of it "
                                     "matches, else `false`.",
                             .yields = TypeSet{Type::Opaque},
                             .pure = true,
                             .body = re});
}

} // namespace assay::simfil
