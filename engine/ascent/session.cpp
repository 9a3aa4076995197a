#include "engine/ascent/session.h"

#include "engine/ascent/listing.h"
#include "engine/ascent/why/why.h"
#include "engine/language/explanation.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::ascent {
namespace {

using Entries = std::vector<std::string>;
using Answer = tl::expected<std::string, std::string>;

auto textOf(const Entries& entries) -> std::string
{
    return joined(entries, "");
}

auto withoutSemicolon(std::string_view line) -> std::string_view
{
    line = ascii::trimmed(line);
    return line.ends_with(';') ? ascii::trimmed(line.substr(0, line.size() - 1)) : line;
}

/// With no `;` at its end.
auto onOneLine(std::string_view entry) -> std::string
{
    std::vector<std::string> lines;
    for (Offset start = 0; start < entry.size(); start = startOfNextLine(entry, start)) {
        lines.emplace_back(ascii::trimmed(Span{start, endOfLine(entry, start)}.in(entry)));
    }
    return std::string(withoutSemicolon(joined(lines, " ")));
}

/// A `;` does, outside braces. So does the last brace of a macro, an enum, a struct or a function.
auto endsItem(const std::vector<Token>& tokens, std::string_view text) -> bool
{
    constexpr auto keywords = std::to_array<std::string_view>({"macro", "enum", "struct", "fn", "impl"});
    const bool hasBody = std::ranges::any_of(
        tokens, [&](const Token& token) { return std::ranges::count(keywords, token.span.in(text)) > 0; });
    const bool isClosed = std::ranges::count(tokens, TokenKind::OpenBrace, &Token::kind) <=
                          std::ranges::count(tokens, TokenKind::CloseBrace, &Token::kind);
    const TokenKind last = tokens[tokens.size() - 2].kind;
    return isClosed && (last == TokenKind::Semicolon || (hasBody && last == TokenKind::CloseBrace));
}

class AscentSession final : public Session {
public:
    AscentSession(const Language& language, RunOptions options, Setting setting)
        : language_(language), options_(options), setting_(std::move(setting))
    {
        options_.skipsUndeclared = true;
    }

    [[nodiscard]] auto commandPrefix() const -> char override { return ':'; }
    [[nodiscard]] auto status() const -> std::string override { return ""; }
    [[nodiscard]] auto prompt() const -> std::optional<std::string> override
    {
        return unfinished_.empty() ? ">> " : ".. ";
    }
    [[nodiscard]] auto reading(std::string_view /*line*/) const -> std::string override { return ""; }

    [[nodiscard]] auto commands() const -> std::vector<SessionCommand> override
    {
        return {{"relations", "", "List every relation with its size", {"rels"}, true},
                {"query", "NAME", R"(List a relation's tuples; NAME(1, _, "a") lists those that match)", {"q"}, true},
                {"count", "NAME", "The size of a relation", {}, true},
                {"why", "TUPLE", "How a tuple such as path(1, 4) is derived, or where each rule fails", {}, true},
                {"dump", "", "List the tuples of every relation that has some", {"d"}, true},
                {"source", "", "The program so far", {"src"}, true},
                {"undo", "", "Remove the last entry", {}, true},
                {"retract", "LINE", "Remove the first entry that is this fact or rule", {}, true},
                {"clear", "", "Forget everything", {}, true}};
    }

    [[nodiscard]] auto argumentsOf(std::string_view name) const -> std::vector<std::string> override
    {
        std::vector<std::string> names;
        for (const Relation& relation : database_->ruleset->relations) {
            if (name == "query" || name == "count" || name == "why") {
                names.emplace_back(relation.name);
            }
        }
        return names;
    }

    auto runCommand(std::string_view name, std::string_view argument, const Inputs& inputs) -> Answer override
    {
        if (name == "source") {
            return printableLines(textOf(entries_));
        }
        if (name == "clear") {
            entries_.clear();
            unfinished_.clear();
            database_ = emptyDatabase();
            return "(ok)\n";
        }
        if (name == "undo" || name == "retract") {
            return (name == "undo" ? withoutLastEntry() : withoutLine(argument)).and_then([&](Entries rest) {
                return reduceTo(std::move(rest), inputs);
            });
        }
        if (database_->samples != inputs.samples.fallback) {
            if (Answer refreshed = reduceTo(entries_, inputs); !refreshed) {
                return refreshed;
            }
        }
        if (name == "why") {
            return explain(argument, inputs);
        }
        if (const std::vector<Diagnostic> errors =
                name == "query" || name == "dump" ? errorsOf(*database_, inputs.allowance) : std::vector<Diagnostic>();
            !errors.empty()) {
            return tl::unexpected(errors.front().message);
        }
        return name == "query" || name == "count" ? show(argument, name == "count") : showAll(name == "dump");
    }

    auto enter(std::string_view line, const Inputs& inputs, RunListener& listener)
        -> std::optional<std::string> override
    {
        if (ascii::trimmed(line).empty()) {
            abandon(listener);
            return "";
        }
        const bool isFirstLine = unfinished_.empty();
        unfinished_.append(line).push_back('\n');
        // The whole entry, as a string or a comment may reach into this line.
        const bool mayDecide = isFirstLine || line.find_first_of(";}") != std::string_view::npos;
        const syntax::Tokens lexed = lex(mayDecide ? std::string_view(unfinished_) : "");
        const Token* last = lexed.tokens.size() > 1 ? &lexed.tokens[lexed.tokens.size() - 2] : nullptr;
        if (isFirstLine && last == nullptr && lexed.errors.empty()) {
            unfinished_.clear(); // Only a comment.
            return "";
        }
        const bool endsEntry =
            last != nullptr && (endsItem(lexed.tokens, unfinished_) ||
                                (last->kind == TokenKind::Invalid && ascii::trimmed(line).ends_with(';')));
        if (!endsEntry && unfinished_.size() <= limits::sourceBytes) {
            return "";
        }
        Entries longer = entries_;
        longer.push_back(std::exchange(unfinished_, ""));
        const std::string text = textOf(longer);
        const auto changes = change(std::move(longer), inputs);
        for (const Diagnostic& error : changes ? std::vector<Diagnostic>() : changes.error()) {
            listener.onMessage(error, OtherSource{"repl", text});
        }
        return changes.value_or("");
    }

    [[nodiscard]] auto parse(std::string_view line) const -> ProgramPtr override
    {
        return language_.parse({.text = format("{}{}{}", textOf(entries_), unfinished_, line),
                                .form = Source::Form::Inline,
                                .dialect = setting_.isRust ? "rust" : ""});
    }

    [[nodiscard]] auto complete(std::string_view line, Offset cursor, const Inputs& inputs) const
        -> Completions override
    {
        const ProgramPtr program = parse(line);
        const Offset start = program->text().size() - line.size();
        Completions completions = program->complete(start + cursor, inputs);
        if (!completions.items.empty()) {
            completions.replaced = {completions.replaced.begin - start, completions.replaced.end - start};
        }
        return completions;
    }

private:
    static auto printableLines(std::string_view text) -> std::string
    {
        const LineIndex lines(text);
        std::string shown;
        for (std::size_t line = 0; line + 1 < lines.lineCount(); ++line) {
            std::string content(lines.span(line).in(text));
            std::ranges::replace(content, '\t', ' ');
            shown += printable(content) + "\n";
        }
        return shown;
    }

    void abandon(RunListener& listener)
    {
        if (const std::string text = std::exchange(unfinished_, ""); !text.empty()) {
            const Offset end = trimmedSpan(text, {0, text.size()}).end;
            listener.onMessage(
                {codes::abandonedEntry, Span::at(end), "this entry is dropped, as it does not end with `;`"},
                OtherSource{"repl", text});
        }
    }

    /// Keeps `entries` if they run, and says which sizes that changed.
    auto change(Entries entries, const Inputs& inputs) -> tl::expected<std::string, std::vector<Diagnostic>>
    {
        const RulesetPtr ruleset = compile({.text = textOf(entries), .form = Source::Form::Inline}, setting_);
        if (!ruleset->canRun()) {
            return tl::unexpected(ruleset->errors);
        }
        const DatabasePtr database = runRules(ruleset, inputs.samples.fallback, inputs.allowance, options_);
        if (std::vector<Diagnostic> errors = errorsOf(*database, {}); !errors.empty()) {
            return tl::unexpected(std::move(errors));
        }
        std::map<std::string_view, std::array<std::size_t, 2>> sizes;
        for (const std::size_t side : {0U, 1U}) {
            const Database& state = side == 0 ? *database_ : *database;
            for (const RelationId relation : state.ruleset->allRelations()) {
                sizes[state.ruleset->relations[relation].name].at(side) = state.tables[relation].size();
            }
        }
        std::string lines;
        for (const auto& [name, size] : sizes) {
            const auto growth = static_cast<std::int64_t>(size[1] - size[0]);
            lines += growth != 0 ? format("  {}: {} ({:+})\n", name, tupleCount(size[1]), growth) : "";
        }
        for (const RelationId relation : ruleset->allRelations()) {
            const RelationId former = database_->ruleset->relationNamed(ruleset->relations[relation].name);
            if (!database->isEvaluated(relation) && (former == noRelation || database_->isEvaluated(former))) {
                lines += format("  {}\n", whyNotEvaluated(*database, relation));
            }
        }
        entries_ = std::move(entries);
        database_ = database;
        return lines.empty() ? "(ok)\n" : lines;
    }

    auto reduceTo(Entries entries, const Inputs& inputs) -> Answer
    {
        return change(std::move(entries), inputs).map_error([](const std::vector<Diagnostic>& errors) {
            return "nothing is changed, as the program would not run: " + errors.front().message;
        });
    }

    [[nodiscard]] auto withoutLastEntry() const -> tl::expected<Entries, std::string>
    {
        if (entries_.empty()) {
            return tl::unexpected<std::string>("there is nothing to undo");
        }
        return Entries(entries_.begin(), entries_.end() - 1);
    }

    [[nodiscard]] auto withoutLine(std::string_view wanted) const -> tl::expected<Entries, std::string>
    {
        Entries rest = entries_;
        const auto found = std::ranges::find(rest, withoutSemicolon(wanted), onOneLine);
        if (found != rest.end()) {
            rest.erase(found);
            return rest;
        }
        return tl::unexpected(ticked(wanted) + " was not found among the entries; a derived tuple cannot be retracted");
    }

    [[nodiscard]] auto show(std::string_view argument, bool countsOnly) const -> Answer
    {
        const Ruleset& ruleset = *database_->ruleset;
        argument = withoutSemicolon(argument);
        const std::size_t bracket = countsOnly ? argument.size() : std::min(argument.find('('), argument.size());
        const std::string_view name = ascii::trimmed(argument.substr(0, bracket));
        const RelationId relation = ruleset.relationNamed(name);
        if (relation == noRelation) {
            return tl::unexpected(suggesting({.message = "there is no relation " + ticked(name)},
                                             nearestSpelling(name, ruleset.relations, &Relation::name), {})
                                      .message);
        }
        if (!database_->isEvaluated(relation)) {
            return tl::unexpected(whyNotEvaluated(*database_, relation));
        }
        if (countsOnly) {
            return format("{}\n", database_->tables[relation].size());
        }
        return parseFilter(bracket < argument.size() ? argument.substr(bracket) : "()")
            .and_then([&](const std::vector<std::string>& filter) -> Answer {
                if (const std::size_t width = ruleset.relations[relation].columns.size(); filter.size() > width) {
                    return tl::unexpected(format("{} has only {}", ticked(name), counted(width, "column")));
                }
                return listTuples(*database_, relation, filter);
            });
    }

    [[nodiscard]] auto showAll(bool withTuples) const -> std::string
    {
        std::string lines;
        for (const RelationId relation : database_->ruleset->allRelations()) {
            const std::size_t size = database_->tables[relation].size();
            if (!database_->isEvaluated(relation)) {
                lines += format("  {}\n", whyNotEvaluated(*database_, relation));
            } else if (!withTuples) {
                lines += format("  {}: {}\n", database_->ruleset->relations[relation].name, tupleCount(size));
            } else if (size > 0) {
                lines += listTuples(*database_, relation);
            }
        }
        const char* nothing = withTuples ? "(no tuples)\n" : "(no relations)\n";
        return lines.empty() ? nothing : lines;
    }

    static auto whyNotEvaluated(const Database& database, RelationId relation) -> std::string
    {
        return format("{}: not evaluated: {}", database.ruleset->relations[relation].name,
                      database.obstacles[relation]->reason);
    }

    /// A place is a line of `:source`.
    [[nodiscard]] auto explain(std::string_view question, const Inputs& inputs) const -> Answer
    {
        const Ruleset& ruleset = *database_->ruleset;
        return explainTuple(ruleset, question, inputs.samples.fallback, inputs.allowance, options_)
            .map([&](const Explanation& explanation) {
                const LineIndex lines(ruleset.tree.source);
                std::vector<std::string> places;
                std::ranges::transform(
                    explanation.lines, std::back_inserter(places), [&](const Explanation::Line& line) {
                        return line.place ? format("line {}", lines.lineOf(line.place->begin) + 1) : "";
                    });
                return explanationAsText(explanation, places);
            });
    }

    static auto emptyDatabase() -> DatabasePtr { return runRules(compile({}), {}, {}); }

    const Language& language_;
    RunOptions options_;
    Setting setting_;
    /// Each is whole lines.
    Entries entries_;
    std::string unfinished_;
    /// What the entries give.
    DatabasePtr database_ = emptyDatabase();
};

} // namespace

auto makeSession(const Language& language, RunOptions options, Setting setting) -> std::unique_ptr<Session>
{
    return std::make_unique<AscentSession>(language, options, std::move(setting));
}

} // namespace assay::ascent
