#include "engine/ascent/ascent.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

#include <random>
#include <set>

// Each part of a random program is made twice: as text for the engine, and as a function that does what it says in the
// plainest way. So the two share no stage.
namespace assay::test {
namespace {

using Tuple = std::vector<int>;
using Facts = std::vector<std::set<Tuple>>;
using Binding = std::map<std::string, int>;
using Bindings = std::vector<Binding>;

struct Expression {
    std::string text;
    std::function<std::optional<int>(const Binding&)> value;
};

struct BodyPart {
    std::string text;
    std::function<Bindings(const Binding&, const Facts&)> extend;
};

struct Head {
    std::size_t relation;
    std::vector<Expression> arguments;
};

struct NaiveRule {
    std::size_t level;
    std::vector<Head> heads;
    BodyPart body;
};

/// Three relations to a level, of which the last is a lattice. Negation and aggregation read only lower levels.
constexpr std::size_t relationCount = 9;
constexpr std::array<std::size_t, relationCount> widths{2, 1, 2, 2, 3, 1, 0, 2, 3};

auto isLattice(std::size_t relation) -> bool
{
    return relation % 3 == 2;
}

auto variable(const std::string& name) -> Expression
{
    return {name, [name](const Binding& binding) {
                return binding.at(name);
            }};
}

auto inSequence(const BodyPart& first, const BodyPart& second) -> BodyPart
{
    return {first.text + ", " + second.text, [=](const Binding& binding, const Facts& facts) {
                Bindings all;
                for (const Binding& partial : first.extend(binding, facts)) {
                    std::ranges::move(second.extend(partial, facts), std::back_inserter(all));
                }
                return all;
            }};
}

auto textOf(std::size_t relation, const std::vector<Expression>& arguments) -> std::string
{
    Strings texts;
    std::ranges::transform(arguments, std::back_inserter(texts), &Expression::text);
    return format("r{}({})", relation, joined(texts, ", "));
}

/// An argument with no function is a new name, or `_`.
auto clauseOf(std::size_t relation, const std::vector<Expression>& arguments) -> BodyPart
{
    return {textOf(relation, arguments), [=](const Binding& start, const Facts& facts) {
                Bindings all;
                for (const Tuple& tuple : facts[relation]) {
                    Binding binding = start;
                    bool fits = true;
                    for (std::size_t column = 0; column < tuple.size(); ++column) {
                        const Expression& argument = arguments[column];
                        if (argument.value) {
                            fits = fits && argument.value(binding) == tuple[column];
                        } else {
                            binding[argument.text.substr(argument.text.starts_with('?') ? 1 : 0)] = tuple[column];
                        }
                    }
                    if (fits) {
                        all.push_back(binding);
                    }
                }
                return all;
            }};
}

class RuleMaker {
public:
    explicit RuleMaker(std::mt19937& random) : random_(random), level_(below(3)) {}

    auto make() -> NaiveRule
    {
        BodyPart body = clause();
        for (std::size_t count = below(4); count > 0; --count) {
            body = inSequence(body, part());
        }
        std::vector<Head> heads{head(level_ * 3 + below(3))};
        if (below(4) == 0) {
            heads.push_back(head(level_ * 3 + below(relationCount - level_ * 3)));
        }
        return {level_, heads, body};
    }

private:
    auto below(std::size_t end) -> std::size_t { return random_() % end; }
    auto newName() -> std::string { return format("v{}", ++nameCount_); }

    auto operand() -> Expression
    {
        if (!bound_.empty() && below(8) > 0) {
            return variable(bound_[below(bound_.size())]);
        }
        const auto number = static_cast<int>(below(5));
        return {std::to_string(number), [number](const Binding&) {
                    return number;
                }};
    }

    /// From 0 to 4, unless it fails.
    auto expression() -> Expression
    {
        Expression left = operand();
        if (below(3) > 0) {
            return left;
        }
        const Expression right = operand();
        const bool divides = below(3) == 0;
        return {divides ? format("{} / {}", left.text, right.text) : format("({} + {}) % 5", left.text, right.text),
                [=](const Binding& binding) -> std::optional<int> {
                    const int a = left.value(binding).value();
                    const int b = right.value(binding).value();
                    if (!divides) {
                        return (a + b) % 5;
                    }
                    return b != 0 ? std::optional(a / b) : std::nullopt;
                }};
    }

    auto clause(bool mayBind = true) -> BodyPart
    {
        const std::size_t relation = below(2) == 0 ? below(level_ * 3 + 3) : level_ * 3 + below(3);
        std::vector<Expression> arguments;
        for (std::size_t column = 0; column < widths.at(relation); ++column) {
            const bool isGrowing = isLattice(relation) && relation / 3 == level_ && column + 1 == widths.at(relation);
            if (mayBind && (isGrowing || bound_.empty() || below(2) == 0)) {
                const std::string& name = (isGrowing ? growing_ : bound_).emplace_back(newName());
                arguments.push_back({below(6) == 0 ? "?" + name : name});
            } else {
                arguments.push_back(isGrowing || below(5) == 0 ? Expression{"_"} : expression());
            }
        }
        return clauseOf(relation, arguments);
    }

    auto part() -> BodyPart
    {
        switch (below(level_ > 0 ? 10 : 8)) {
        case 0:
            return condition();
        case 1:
            return generator();
        case 2:
            return disjunction();
        case 8:
        case 9:
            return aggregation();
        default:
            return clause();
        }
    }

    auto condition() -> BodyPart
    {
        const Expression left = expression();
        const Expression right = operand();
        return {format("if {} <= {}", left.text, right.text), [=](const Binding& binding, const Facts&) {
                    return Bindings(left.value(binding) && left.value(binding) <= right.value(binding) ? 1 : 0,
                                    binding);
                }};
    }

    auto generator() -> BodyPart
    {
        const Expression last = expression();
        const bool isLet = below(2) == 0;
        const std::string name = bound_.emplace_back(newName());
        return {isLet ? format("let {} = {}", name, last.text) : format("for {} in 0..={}", name, last.text),
                [=](Binding binding, const Facts&) {
                    Bindings all;
                    const std::optional<int> end = last.value(binding);
                    for (int number = isLet ? end.value_or(0) : 0; end && number <= *end; ++number) {
                        binding[name] = number;
                        all.push_back(binding);
                    }
                    return all;
                }};
    }

    auto disjunction() -> BodyPart
    {
        const BodyPart left = clause(false);
        const BodyPart right = clause(false);
        return {format("({} | {})", left.text, right.text), [=](const Binding& binding, const Facts& facts) {
                    return Bindings(
                        left.extend(binding, facts).size() + right.extend(binding, facts).size() > 0 ? 1 : 0, binding);
                }};
    }

    auto aggregation() -> BodyPart
    {
        const std::size_t relation = below(level_ * 3);
        std::vector<Expression> arguments;
        std::generate_n(std::back_inserter(arguments), widths.at(relation),
                        [this] { return below(2) == 0 ? Expression{"_"} : operand(); });
        if (below(2) == 0) {
            const BodyPart matches = clauseOf(relation, arguments);
            return {"!" + matches.text, [=](const Binding& binding, const Facts& facts) {
                        return Bindings(matches.extend(binding, facts).empty() ? 1 : 0, binding);
                    }};
        }
        arguments[below(arguments.size())] = {"own"};
        const BodyPart matches = clauseOf(relation, arguments);
        const bool sums = below(2) == 0;
        const std::string name = bound_.emplace_back(newName());
        return {format("agg all{0} = {1}(own) in {2}, let {0} = all{0} % 5", name, sums ? "sum" : "max", matches.text),
                [=](Binding binding, const Facts& facts) {
                    const Bindings group = matches.extend(binding, facts);
                    int result = 0;
                    for (const Binding& member : group) {
                        result = sums ? result + member.at("own") : std::max(result, member.at("own"));
                    }
                    binding[name] = result % 5;
                    return Bindings(group.empty() ? 0 : 1, binding);
                }};
    }

    /// A lattice's value that may still grow goes only into another's, and monotonically.
    auto head(std::size_t relation) -> Head
    {
        Head made{relation};
        std::generate_n(std::back_inserter(made.arguments), widths.at(relation), [this] { return expression(); });
        if (isLattice(relation) && !growing_.empty()) {
            const std::string name = growing_[below(growing_.size())];
            made.arguments.back() = {format("({} + 1).min(9)", name), [name](const Binding& binding) {
                                         return std::min(binding.at(name) + 1, 9);
                                     }};
        }
        return made;
    }

    std::mt19937& random_;
    std::size_t level_;
    Strings bound_;
    Strings growing_;
    int nameCount_ = 0;
};

void addTuple(Facts& facts, std::size_t relation, Tuple tuple)
{
    if (isLattice(relation)) {
        const auto hasSameKey = [&](const Tuple& other) {
            return std::equal(tuple.begin(), tuple.end() - 1, other.begin());
        };
        if (const auto old = std::ranges::find_if(facts[relation], hasSameKey); old != facts[relation].end()) {
            tuple.back() = std::max(tuple.back(), old->back());
            facts[relation].erase(old);
        }
    }
    facts[relation].insert(tuple);
}

void applyRule(const NaiveRule& rule, const Facts& before, Facts& after)
{
    for (const Binding& binding : rule.body.extend({}, before)) {
        for (const Head& head : rule.heads) {
            Tuple tuple;
            for (const Expression& argument : head.arguments) {
                tuple.push_back(argument.value(binding).value_or(-1));
            }
            if (std::ranges::count(tuple, -1) == 0) {
                addTuple(after, head.relation, tuple);
            }
        }
    }
}

/// Every rule of a level on all tuples, until nothing changes. Returns the most rounds that a level took.
auto evaluateNaively(const std::vector<NaiveRule>& rules, Facts& facts) -> int
{
    int most = 0;
    for (std::size_t level = 0; level < 3; ++level) {
        int rounds = 0;
        for (Facts before; before != facts; most = std::max(most, ++rounds)) {
            before = facts;
            for (const NaiveRule& rule : rules) {
                if (rule.level == level) {
                    applyRule(rule, before, facts);
                }
            }
        }
    }
    return most;
}

auto jsonOf(const Facts& facts) -> std::string
{
    Strings relations;
    for (const std::set<Tuple>& tuples : facts) {
        Strings rows;
        for (const Tuple& tuple : tuples) {
            Strings cells;
            std::ranges::transform(tuple, std::back_inserter(cells), [](int cell) { return std::to_string(cell); });
            rows.push_back("[" + joined(cells, ",") + "]");
        }
        relations.push_back(format("\"r{}\":[{}]", relations.size(), joined(rows, ",")));
    }
    return "{" + joined(relations, ",") + "}";
}

} // namespace

TEST_CASE("Semi-naive evaluation gives what naive evaluation does, on random programs")
{
    std::mt19937 random(14);
    const int programCount = scaled(2000);
    int recursiveCount = 0;
    for (int count = 0; count < programCount; ++count) {
        std::string source;
        Facts facts(relationCount);
        for (std::size_t relation = 0; relation < relationCount; ++relation) {
            source += format("{} r{}({});\n", isLattice(relation) ? "lattice" : "relation", relation,
                             joined(Strings(widths.at(relation), "i32"), ", "));
            for (std::size_t left = random() % 5; left > 0; --left) {
                Tuple tuple(widths.at(relation));
                std::ranges::generate(tuple, [&] { return static_cast<int>(random() % 5); });
                addTuple(facts, relation, tuple);
            }
        }
        std::vector<NaiveRule> rules;
        while (rules.size() < 12) {
            const NaiveRule& rule = rules.emplace_back(RuleMaker(random).make());
            Strings heads;
            for (const Head& head : rule.heads) {
                heads.push_back(textOf(head.relation, head.arguments));
            }
            source += format("{} <-- {};\n", joined(heads, ", "), rule.body.text);
        }
        const Probe probe{ascent::language(), jsonOf(facts)};
        INFO(source << probe.json);
        recursiveCount += evaluateNaively(rules, facts) > 3 ? 1 : 0;
        REQUIRE(probe.result(source) == jsonOf(facts));
    }
    CHECK(recursiveCount > programCount / 3);
}

} // namespace assay::test
