#include "engine/molang/eval/checks.h"

#include "engine/molang/library/math.h"
#include "engine/molang/library/queries.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include <span>

namespace assay::molang {
namespace {

/// Of each severity. Many of them cost a search for the nearest name.
constexpr std::size_t mostFindings = 200;

class Checker {
public:
    Checker(const SyntaxTree& tree, const Embedding* embedding) : tree_(tree), embedding_(embedding) {}

    auto run() && -> std::vector<Diagnostic>
    {
        for (NodeId id = 0; id < tree_.nodes.size() && errorCount_ < mostFindings; ++id) {
            const Node& node = tree_[id];
            if (node.is(Node::Kind::Name) && !node.name.empty()) {
                checkName(id);
            } else if (node.is(Node::Kind::Assign) || node.is(Node::Kind::ForEach)) {
                checkTarget(node);
            } else if (node.is(Node::Kind::Binary) && node.op <= Operator::GreaterEqual) {
                checkOperands(node);
            }
        }
        if (!checkReturn()) {
            checkLastSemicolon();
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] auto wantsWarnings() const -> bool { return found_.size() - errorCount_ < mostFindings; }

    void add(Diagnostic finding)
    {
        const bool isError = finding.code.severity == Severity::Error;
        if (isError || wantsWarnings()) {
            errorCount_ += isError ? 1 : 0;
            found_.push_back(std::move(finding));
        }
    }

    /// Whether its brackets are closed and all its arguments are there.
    [[nodiscard]] auto isWhole(const Node& call) const -> bool
    {
        const auto touchesCall = [&](const Diagnostic& error) {
            return call.span.touches(error.span);
        };
        return std::ranges::none_of(tree_.errors, touchesCall);
    }

    void checkName(NodeId id)
    {
        const Node& name = tree_[id];
        const Span written{name.span.begin, name.head.end};
        if (name.space == Space::Unknown) {
            add(name.head.begin == name.span.begin ? bareWord(name) : unknownNamespace(name));
        } else if (tree_.isInOtherEntity(id) && name.space != Space::Query && name.space != Space::Variable) {
            add({codes::unexpectedToken, written, "only a query or a variable can follow `->`"});
        } else if (name.space == Space::Math) {
            checkCall(name);
        } else if (name.space == Space::Query) {
            checkQuery(name);
        } else if (!name.delimiters.empty()) {
            add({codes::unexpectedToken,
                 {name.delimiters.front(), name.span.end},
                 format("{} takes no arguments; only queries and math functions do", ticked(tree_.text(written)))});
        }
    }

    [[nodiscard]] auto bareWord(const Node& word) const -> Diagnostic
    {
        const std::string_view text = tree_.text(word.head);
        Diagnostic error{codes::unknownNamespace, word.head,
                         format("{} needs a namespace, such as `v.` or `q.`", ticked(text))};
        if (spaceNamed(word.name) != Space::Unknown) {
            error.message = format("expected `.` and a name after {}", ticked(text));
        } else if (word.name == "if" || word.name == "else") {
            error.message = "Molang has no `if`; write `condition ? { … } : { … }`";
        } else if (word.name == "while" || word.name == "for") {
            error.message = format("Molang has no {}; it has `loop(count, {{ … }})` and `for_each`", ticked(text));
        } else if (mathFunction(word.name) != nullptr || knownQuery(word.name) != nullptr) {
            return suggesting(error, format("{}.{}", mathFunction(word.name) != nullptr ? "math" : "q", text),
                              word.head);
        } else if (word.delimiters.empty()) {
            error.fixes = {Fix::replace(word.head, format("v.{}", text)),
                           Fix::replace(word.head, format("t.{}", text))};
        }
        return error;
    }

    [[nodiscard]] auto unknownNamespace(const Node& name) const -> Diagnostic
    {
        const Span word = tree_.tokenNear(name.span.begin)->span;
        const std::string_view text = tree_.text(word);
        std::optional<std::string> meant = nearestSpelling(text, namespaces, &Namespace::name);
        for (const Namespace& known : namespaces) {
            meant = !meant && known.name.starts_with(text) ? std::string(known.name) : meant;
        }
        return suggesting({codes::unknownNamespace, word, "there is no namespace " + ticked(text)}, meant, word);
    }

    void checkCall(const Node& call)
    {
        const MathFunction* function = mathFunction(call.name);
        if (function == nullptr && call.name == "tan") {
            add({codes::unknownFunction, call.head, "there is no `math.tan`; divide `math.sin` by `math.cos`"});
        } else if (function == nullptr) {
            add(suggesting({codes::unknownFunction, call.head, "there is no function " + ticked("math." + call.name)},
                           nearestSpelling(call.name, mathFunctions(), &MathFunction::name), call.head));
        } else if (call.children.size() != function->parameters.size() && isWhole(call)) {
            add({codes::argumentCount, call.span,
                 format("{} takes {}, not {}", ticked(function->signature()),
                        counted(function->parameters.size(), "argument"), call.children.size())});
        }
    }

    void checkQuery(const Node& call)
    {
        if (!wantsWarnings()) {
            return;
        }
        const QueryInfo* query = knownQuery(call.name);
        const std::size_t count = call.children.size();
        const bool fitsCount = query != nullptr && count >= query->leastArguments && count <= query->mostArguments;
        if (fitsCount && !query->isDeprecated) {
            return;
        }
        const std::string name = ticked("query." + call.name);
        if (query == nullptr) {
            return add(suggesting({codes::unknownQuery, call.head, "the game has no " + name},
                                  nearestSpelling(call.name, knownQueries(), &QueryInfo::name), call.head));
        }
        // In a pack, it is in order up to the last version that has it, and only a hint if none is known.
        const bool isInOrder = embedding_ != nullptr && query->isInVersion(embedding_->version);
        if (query->isDeprecated && !isInOrder) {
            add({codes::deprecatedQuery, call.head, format("{} is {}", name, query->deprecationInWords())});
            if (embedding_ != nullptr && (query->lastVersion.empty() || embedding_->version.empty())) {
                found_.back().code.severity = Severity::Hint;
            }
            // One that answers another question, such as `is_name_any` for `get_name`, needs more than a new name.
            const QueryInfo* replacement = knownQuery(query->replacement);
            if (replacement != nullptr &&
                (query->gives != QueryInfo::Gives::Name || replacement->gives == query->gives)) {
                found_.back().fixes.push_back(Fix::replace(call.head, std::string(query->replacement)));
            }
        }
        if (!fitsCount && isWhole(call)) {
            add({codes::queryArguments, call.span,
                 format("{} is published as taking {}, not {}", name, query->argumentsInWords(), count)});
        }
    }

    /// Nothing if that could change the result: the name is taken, or the script may read what the host has set.
    [[nodiscard]] auto movingToTemp(const Node& store, const Node& name) const -> std::vector<Fix>
    {
        if (!wantsWarnings() || &tree_[store.children.front()] != &name) {
            return {};
        }
        Fix fix{"Make it a `temp.` variable"};
        for (const Node& other : tree_.nodes) {
            if (other.name != name.name || (!other.isNameIn(Space::Context) && !other.isNameIn(Space::Temp))) {
                continue;
            }
            const bool isReadEarlier = &other != &name && other.span.begin < tree_[store.children[1]].span.end;
            if (other.space == Space::Temp || isReadEarlier) {
                return {};
            }
            const Span space = tree_.tokenNear(other.span.begin)->span;
            fix.edits.push_back({space, space.size() > 1 ? "temp" : "t"});
        }
        return {fix};
    }

    void checkTarget(const Node& store)
    {
        const Node& target = tree_[store.children.front()];
        const Node& base = tree_[tree_.baseOf(store.children.front())];
        if (base.isNameIn(Space::Context)) {
            add({codes::contextWrite, target.span, "in the game, `context.` is read-only", movingToTemp(store, base)});
        }
        if (tree_.isTarget(store.children.front()) || base.is(Node::Kind::Missing) || base.isNameIn(Space::Unknown)) {
            return;
        }
        Diagnostic error{codes::notAssignable, target.span,
                         base.is(Node::Kind::Index)
                             ? "an element of an array cannot be assigned"
                             : "a value can be stored only in a `temp.` or `variable.` name, or in a member of one"};
        if (tree_.text(store.head) == "=") {
            error.fixes.push_back(Fix::replace(store.head, "=="));
        }
        add(std::move(error));
    }

    void checkOperands(const Node& operation)
    {
        for (const NodeId operand : operation.children) {
            if (tree_[operand].is(Node::Kind::String)) {
                return add({codes::stringArithmetic, tree_[operand].span,
                            format("{} takes numbers; a string can only be compared with `==` and `!=`",
                                   ticked(tree_.text(operation.head)))});
            }
        }
    }

    [[nodiscard]] auto isOnlyValue(const Node& node) const -> bool
    {
        if (node.is(Node::Kind::Conditional)) {
            return std::ranges::all_of(std::span(node.children).subspan(1),
                                       [this](NodeId branch) { return isOnlyValue(tree_[branch]); });
        }
        return node.kind <= Node::Kind::Binary && !node.is(Node::Kind::Block);
    }

    /// Whether it found that the host gets no value.
    auto checkReturn() -> bool
    {
        const Node& script = tree_[tree_.root()];
        const auto isReturn = [](const Node& node) {
            return node.is(Node::Kind::Return);
        };
        if (embedding_ == nullptr || embedding_->expected.noun.empty() || script.delimiters.empty() ||
            script.children.empty() || !tree_.errors.empty() || std::ranges::any_of(tree_.nodes, isReturn)) {
            return false;
        }
        const Node& last = tree_[script.children.back()];
        const Span semicolon{script.delimiters.back(), script.delimiters.back() + 1};
        const bool endsInSemicolon = semicolon.begin >= last.span.end;
        Diagnostic warning{
            codes::missingReturn, last.span,
            format("{} is needed here, but a script with a `;` and no `return` gives 0", embedding_->expected.noun)};
        if (isOnlyValue(last) && script.children.size() == 1 && script.delimiters.size() == 1) {
            warning.span = semicolon;
            warning.fixes.push_back(Fix::remove(semicolon, ";"));
        } else if (isOnlyValue(last)) {
            warning.fixes.push_back({"Return it", {{Span::at(last.span.begin), "return "}}});
            if (!endsInSemicolon) {
                warning.fixes.back().edits.push_back({Span::at(last.span.end), ";"});
            }
        }
        add(std::move(warning));
        return true;
    }

    void checkLastSemicolon()
    {
        const std::optional<Span> code = tree_.codeSpan();
        const auto isAssignment = [](const Node& node) {
            return node.is(Node::Kind::Assign);
        };
        const auto isSemicolon = [](const Token& token) {
            return token.kind == TokenKind::Semicolon;
        };
        if (!code || !tree_.errors.empty() || tree_.source[code->end - 1] == ';' ||
            (std::ranges::none_of(tree_.nodes, isAssignment) && std::ranges::none_of(tree_.tokens, isSemicolon))) {
            return;
        }
        const Node& script = tree_[tree_.root()];
        const Node& last = tree_[script.children.back()];
        Diagnostic warning{codes::missingSemicolon,
                           tree_.tokenNear(code->end)->span,
                           "the game requires a `;` at the end of a script with an assignment or several statements",
                           {Fix::insert(code->end, ";")}};
        if (isOnlyValue(last)) {
            warning.message += "; without `return`, this value is not the result";
            warning.fixes.insert(warning.fixes.begin(),
                                 {"Return it", {{Span::at(last.span.begin), "return "}, {Span::at(code->end), ";"}}});
        }
        add(std::move(warning));
    }

    const SyntaxTree& tree_;
    const Embedding* embedding_;
    std::vector<Diagnostic> found_;
    std::size_t errorCount_ = 0;
};

} // namespace

auto check(const SyntaxTree& tree, const Embedding* embedding) -> std::vector<Diagnostic>
{
    return Checker(tree, embedding).run();
}

auto outsideLoop(const SyntaxTree& tree, const Node& jump) -> Diagnostic
{
    return {codes::outsideLoop, jump.span, ticked(tree.text(jump.span)) + " is in no `loop` or `for_each`"};
}

} // namespace assay::molang
