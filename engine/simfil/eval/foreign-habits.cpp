#include "engine/simfil/eval/foreign-habits.h"

#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

constexpr std::size_t mostHabits = 20;

/// So that `startsWith` and `starts_with` are one word.
auto plainName(std::string_view word) -> std::string
{
    std::string name = ascii::lower(word);
    std::erase(name, '_');
    return name;
}

auto escapedForRegex(std::string_view text) -> std::string
{
    std::string escaped;
    for (const char c : text) {
        if (ascii::isLineBreak(c)) {
            escaped += c == '\n' ? "\\n" : "\\r";
        } else {
            const bool isSpecial = std::string_view("\\.^$|?*+()[]{}").find(c) != std::string_view::npos;
            escaped += isSpecial ? std::string{'\\', c} : std::string{c};
        }
    }
    return escaped;
}

auto regexOfLike(std::string_view pattern) -> std::string
{
    std::string regex;
    for (const char c : pattern) {
        if (c == '%' || c == '_') {
            regex += c == '%' ? ".*" : ".";
        } else {
            regex += escapedForRegex({&c, 1});
        }
    }
    return regex;
}

/// The regex that does what the test of this name does with `text`.
auto regexOfTest(std::string_view name, std::string_view text) -> std::optional<std::string>
{
    if (name == "contains" || name == "includes") {
        return ".*" + escapedForRegex(text) + ".*";
    }
    if (name == "startswith" || name == "endswith") {
        return name == "startswith" ? escapedForRegex(text) + ".*" : ".*" + escapedForRegex(text);
    }
    if (name == "like" || name == "matches") {
        return name == "like" ? regexOfLike(text) : std::string(text);
    }
    return std::nullopt;
}

/// It reads tokens rather than the tree, which has no useful shape around a comma in brackets.
class HabitFinder {
public:
    HabitFinder(const SyntaxTree& tree, TypesAt typesAt) : tree_(tree), tokens_(tree.tokens), typesAt_(typesAt) {}

    auto run() && -> std::vector<Cause>
    {
        for (std::size_t index = 0; index + 1 < tokens_.size() && found_.size() < mostHabits; ++index) {
            findOperator(index);
            findKey(index);
        }
        for (NodeId id = 0; id < tree_.size() && found_.size() < mostHabits; ++id) {
            if (tree_[id].is(NodeKind::Call) && !tree_[id].children.empty()) {
                findTextCall(id);
                findAverage(tree_[id]);
            }
        }
        return std::move(found_);
    }

private:
    using Kind = TokenKind;

    /// A subject and what it is tested against, in whatever notation.
    struct Test {
        std::string name;
        bool isNegated = false;
        Span subject;
        Span object;
        /// What the message points at, and what the fix replaces.
        Span head;
        Span whole;
    };

    [[nodiscard]] auto endsOperand(std::size_t index) const -> bool
    {
        const Kind kind = tokens_[index].kind;
        if (kind == Kind::Star || kind == Kind::DoubleStar) {
            return index == 0 || tokens_[index - 1].kind == Kind::Dot || isOpener(tokens_[index - 1].kind);
        }
        return kind == Kind::Word || kind == Kind::Literal || kind == Kind::Self || isCloser(kind);
    }

    static auto endsSideOfTest(Kind kind) -> bool
    {
        const OperatorInfo* binary = binaryOperator(kind);
        return kind == Kind::Comma || kind == Kind::Not ||
               (binary != nullptr && binary->binding <= Binding::Comparison);
    }

    /// The side of a test that ends with the token `last`.
    [[nodiscard]] auto sideUpTo(std::size_t last) const -> Span
    {
        std::size_t first = last + 1;
        for (int depth = 0; first > 0; --first) {
            const Kind kind = tokens_[first - 1].kind;
            depth += (isCloser(kind) ? 1 : 0) - (isOpener(kind) ? 1 : 0);
            if (depth < 0 || (depth == 0 && endsSideOfTest(kind))) {
                break;
            }
        }
        return {tokens_[first].span.begin, tokens_[last].span.end};
    }

    /// The token after the side that starts with `first`. That is `first` itself if its brackets never close.
    [[nodiscard]] auto endOfSide(std::size_t first) const -> std::size_t
    {
        int depth = 0;
        std::size_t end = first;
        for (; tokens_[end].kind != Kind::End; ++end) {
            const Kind kind = tokens_[end].kind;
            if (depth == 0 && (isCloser(kind) || endsSideOfTest(kind))) {
                break;
            }
            depth += (isOpener(kind) ? 1 : 0) - (isCloser(kind) ? 1 : 0);
        }
        return depth == 0 ? end : first;
    }

    [[nodiscard]] auto spanOf(std::size_t first, std::size_t end) const -> Span
    {
        return tokens_[first].span.joined(tokens_[end - 1].span);
    }

    [[nodiscard]] auto tokenFrom(Offset offset) const -> std::size_t
    {
        const auto begin = [](const Token& token) {
            return token.span.begin;
        };
        return static_cast<std::size_t>(std::ranges::lower_bound(tokens_, offset, {}, begin) - tokens_.begin());
    }

    [[nodiscard]] auto stringAt(Span span) const -> std::optional<std::string_view>
    {
        const Token& token = tokens_[tokenFrom(span.begin)];
        const bool isText =
            token.value.is(Type::String) &&
            (token.kind == Kind::Literal || (token.kind == Kind::Word && isSymbolName(token.value.asText())));
        return token.span == span && isText ? std::optional(token.value.asText()) : std::nullopt;
    }

    void offer(Span head, std::string_view lesson, Span whole, std::string replacement)
    {
        found_.push_back({head,
                          format("{}; write {}", lesson, ticked(oneLine(replacement))),
                          {Fix::replace(whole, std::move(replacement))}});
    }

    void findOperator(std::size_t index)
    {
        const Token& word = tokens_[index];
        const bool isEquality = word.kind == Kind::Equal || word.kind == Kind::NotEqual;
        const std::string name = word.kind == Kind::Word ? plainName(word.value.asText()) : "";
        const bool takesList = isEquality && tokens_[index + 1].kind == Kind::OpenBracket;
        if (!takesList && name != "in" && name != "between" && !regexOfTest(name, "")) {
            return;
        }
        const bool followsNot = index > 0 && tokens_[index - 1].kind == Kind::Not;
        const std::size_t first = followsNot ? index - 1 : index;
        const std::size_t end = endOfSide(index + 1);
        if (first == 0 || !endsOperand(first - 1) || end == index + 1) {
            return;
        }
        Test test{.name = name,
                  .isNegated = followsNot || word.kind == Kind::NotEqual,
                  .subject = sideUpTo(first - 1),
                  .object = spanOf(index + 1, end),
                  .head = spanOf(first, end)};
        test.whole = test.subject.joined(test.object);
        if (name == "between") {
            findBetween(test, end);
        } else if (name == "in") {
            findMembership(test);
        } else if (!takesList) {
            findTextTest(test);
        } else if (tree_.text(test.object).find(',') != std::string_view::npos) {
            offerList(test, "simfil has no lists in square brackets");
        }
    }

    void offerAny(const Test& test, std::string_view lesson, std::string_view left, std::string_view right)
    {
        offer(test.head, lesson, test.whole, format("{}any({} == {})", test.isNegated ? "not " : "", left, right));
    }

    void offerList(const Test& test, std::string_view lesson)
    {
        const std::string_view list = tree_.text(test.object);
        if (list.ends_with(']') || list.ends_with(')')) {
            std::string_view items = ascii::trimmed(list.substr(1, list.size() - 2));
            items.remove_suffix(items.ends_with(',') ? 1 : 0);
            offerAny(test, lesson, tree_.text(test.subject), format("arr({})", items));
        }
    }

    void findMembership(Test test)
    {
        constexpr std::string_view lesson = "simfil has no `in`";
        const std::string_view object = tree_.text(test.object);
        if (object.starts_with('[') || object.starts_with('(')) {
            offerList(test, lesson);
        } else if (typesAt_(test.object) == TypeSet{Type::String} && stringAt(test.subject)) {
            std::swap(test.subject, test.object);
            offerRegex(test, lesson, *regexOfTest("contains", *stringAt(test.object)));
        } else {
            const bool isSequence = object.ends_with(')') || object.ends_with('*');
            offerAny(test, lesson, tree_.text(test.subject), isSequence ? std::string(object) : elementsOf(object));
        }
    }

    void findBetween(const Test& test, std::size_t andIndex)
    {
        const std::size_t end = tokens_[andIndex].kind == Kind::And ? endOfSide(andIndex + 1) : andIndex + 1;
        if (end > andIndex + 1) {
            const Span upper = spanOf(andIndex + 1, end);
            offer(test.head, "simfil has no `between`", test.whole.joined(upper),
                  format("{0}({1} >= {2} and {1} <= {3})", test.isNegated ? "not " : "", tree_.text(test.subject),
                         tree_.text(test.object), tree_.text(upper)));
        }
    }

    void offerRegex(const Test& test, std::string_view lesson, std::string_view regex)
    {
        const std::string comparison =
            format("{} {} {}", tree_.text(test.subject), test.isNegated ? "!=" : "==", regexLiteral(regex));
        const std::size_t first = tokenFrom(test.whole.begin);
        const bool followsNot = first > 0 && tokens_[first - 1].kind == Kind::Not;
        offer(test.head, lesson, test.whole, followsNot ? "(" + comparison + ")" : comparison);
    }

    void findTextTest(const Test& test)
    {
        const std::optional<std::string_view> text = stringAt(test.object);
        const bool isMembership = test.name == "contains" || test.name == "includes";
        if (isMembership && typesAt_(test.subject) == TypeSet{Type::Array}) {
            offerAny(test, "an array is searched by its elements", elementsOf(tree_.text(test.subject)),
                     tree_.text(test.object));
        } else if (const auto regex = text ? regexOfTest(test.name, *text) : std::nullopt) {
            offerRegex(test, "text is searched with a regex, which must match all of it", *regex);
        }
    }

    /// `contains(name, 'b')` and `name.contains('b')`.
    void findTextCall(NodeId id)
    {
        const Node& call = tree_[id];
        const bool isMethod = call.children.size() == 1 && tree_.isRightOf(id, NodeKind::Path);
        if (isMethod || call.children.size() == 2) {
            findTextTest({.name = plainName(call.name()),
                          .subject = tree_[tree_.left(isMethod ? call.parent : id)].span,
                          .object = tree_[tree_.right(id)].span,
                          .head = call.head,
                          .whole = isMethod ? tree_[call.parent].span : call.span});
        }
    }

    void findAverage(const Node& call)
    {
        const std::string name = plainName(call.name());
        if (name != "avg" && name != "average" && name != "mean") {
            return;
        }
        const Span arguments = tree_[call.children.front()].span.joined(tree_[call.children.back()].span);
        std::string values(tree_.text(arguments));
        if (call.children.size() > 1) {
            values = format("arr({})", values);
        } else if (typesAt_(arguments) == TypeSet{Type::Array}) {
            values = elementsOf(values);
        }
        const std::string mean = format("sum({0}) as float / count({0})", values);
        const bool standsAlone = call.parent == noNode || isComparison(tree_[call.parent].op);
        offer(call.head, format("simfil has no {}", ticked(call.name())), call.span,
              standsAlone ? mean : "(" + mean + ")");
    }

    /// `@id`, as XML and JSON-LD have it, and the `.0` of `rows.0.name`.
    void findKey(std::size_t index)
    {
        const Token& token = tokens_[index];
        const Token& next = tokens_[index + 1];
        const std::string_view text = tree_.text(token.span);
        if (text == "@" && next.kind == Kind::Word && next.span.begin == token.span.end) {
            const Span key = token.span.joined(next.span);
            offer(key, "a name cannot start with `@`", key, subscriptFor(tree_.text(key)));
        } else if (token.faulty && text.starts_with('.') && index > 0 && endsOperand(index - 1)) {
            const std::size_t dot = text.find_first_not_of("0123456789", 1);
            if (dot != std::string_view::npos && dot > 1 && text[dot] == '.') {
                const Span step{token.span.begin, token.span.begin + dot};
                offer(step, "a position goes in brackets", step, format("[{}]", text.substr(1, dot - 1)));
            }
        }
    }

    const SyntaxTree& tree_;
    const std::vector<Token>& tokens_;
    TypesAt typesAt_;
    std::vector<Cause> found_;
};

} // namespace

auto foreignHabits(const SyntaxTree& tree, TypesAt typesAt) -> std::vector<Cause>
{
    return HabitFinder(tree, typesAt).run();
}

auto elementsOf(std::string_view operand) -> std::string
{
    return operand == "_" ? "*" : format("{}.*", operand);
}

} // namespace assay::simfil
