#include "engine/simfil/file/query-file.h"

#include "engine/simfil/syntax/parser.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/line-index.h"
#include "engine/text/spelling.h"

namespace assay::simfil {
namespace {

constexpr std::string_view commentMarker = "//";

class FileSplitter {
public:
    FileSplitter(QueryFile& file, Settings initial, const Overrides& overrides)
        : file_(file), text_(*file.source), overrides_(overrides), settings_(std::move(initial))
    {
    }

    void run()
    {
        constexpr std::size_t shortQueryBytes = 32;
        file_.queries.reserve(std::min(text_.size() / shortQueryBytes, limits::analysedSections));
        for (Offset begin = 0; begin < text_.size();) {
            const Span line{begin, endOfLine(text_, begin)};
            readLine(line);
            begin = startOfNextLine(text_, line.end);
        }
        settleRootsQueries();
        const auto trees = std::make_shared<TreeStore>(file_.source);
        for (Entry& query : file_.queries) {
            query.tree = {trees, query.lines};
        }
    }

private:
    void readLine(Span line)
    {
        const std::string_view content = ascii::trimmed(line.in(text_));
        const bool followsSample = std::exchange(afterSample_, false);
        const std::optional<Span> commentAbove = std::exchange(comment_, std::nullopt);
        if (content.starts_with(commentMarker)) {
            const Span comment{static_cast<Offset>(content.data() - text_.data()), line.end};
            file_.commentLines.push_back(comment);
            const auto directive = parseDirective(text_, {comment.begin + commentMarker.size(), comment.end});
            if (directive) {
                readDirective(*directive, followsSample);
                comment_ = commentAbove;
            } else {
                comment_ = commentAbove.value_or(comment).joined(comment);
            }
        } else if (!content.empty() && (file_.queries.empty() || startsQuery(line.in(text_)))) {
            settleRootsQueries();
            file_.queries.push_back(
                {.settings = file_.settingsChanges.back().second, .lines = line, .comment = commentAbove});
        } else if (!content.empty()) {
            file_.queries.back().lines.end = line.end;
        }
    }

    void readDirective(const Directive& directive, bool followsSample)
    {
        if (file_.directives.size() == limits::directives) {
            return refuseOnce(directive, format("{} directives", grouped(limits::directives)));
        }
        if (settings_.samples.size() + settings_.hostValues.size() > limits::directivesInForce) {
            return refuseOnce(directive,
                              format("{} samples and constants at once", grouped(limits::directivesInForce)));
        }
        file_.directives.push_back(directive);
        const bool namesFile = directive.name == sampleDirective.name || directive.name == schemaDirective.name;
        if (namesFile && directive.argument.empty()) {
            file_.diagnostics.push_back(missingPath(directive));
        } else if (directive.name == sampleDirective.name) {
            readSample(directive, followsSample);
        } else if (directive.name == schemaDirective.name) {
            settings_.schemaReference = {std::string(directive.argument.in(text_)), directive.argument};
            file_.schemaReferences.push_back(*settings_.schemaReference);
        } else if (directive.name == "roots") {
            readRoots(directive);
        } else if (!choicesOf(directive.name).empty()) {
            readChoice(directive);
        } else if (directive.name == "const") {
            readConstant(directive);
        } else if (auto warning = misspelledDirective(text_, directive, knownDirectives)) {
            file_.diagnostics.push_back(std::move(*warning));
        }
        recordSettings(directive);
    }

    void refuseOnce(const Directive& directive, const std::string& limit)
    {
        if (!std::exchange(isPastLimit_, true)) {
            file_.diagnostics.push_back(
                {codes::tooLarge, directive.nameSpan, "the file is past the limit of " + limit});
            recordSettings(directive);
        }
    }

    void recordSettings(const Directive& directive)
    {
        settings_.areInDoubt = !file_.diagnostics.empty();
        file_.settingsChanges.emplace_back(directive.argument.end,
                                           std::make_shared<const Settings>(overrides_.appliedTo(settings_)));
    }

    void reject(const Directive& directive, std::string message, std::vector<Fix> fixes = {})
    {
        const Span place = directive.argument.empty() ? directive.nameSpan : directive.argument;
        file_.diagnostics.push_back({codes::badDirective, place, std::move(message), std::move(fixes)});
    }

    void readSample(const Directive& directive, bool followsSample)
    {
        if (!followsSample) {
            settings_.samples.clear();
        }
        settings_.samples.push_back({std::string(directive.argument.in(text_)), directive.argument});
        file_.sampleReferences.push_back(settings_.samples.back());
        afterSample_ = true;
    }

    void readRoots(const Directive& directive)
    {
        settings_.roots = nullptr;
        if (!directive.argument.empty()) {
            settings_.roots = parse(file_.source, directive.argument, Dialect::QueryFile);
            file_.rootsQueries.push_back({.tree = settings_.roots, .lines = directive.argument});
        }
    }

    void readChoice(const Directive& directive)
    {
        const std::string_view word = directive.argument.in(text_);
        const std::span<const std::string_view> choices = choicesOf(directive.name);
        if (std::ranges::count(choices, word) > 0) {
            return settings_.choose(directive.name, word);
        }
        std::vector<Fix> fixes;
        if (const std::optional<std::string> meant = nearestSpelling(word, choices)) {
            fixes.push_back(Fix::replace(directive.argument, *meant));
        }
        reject(directive, format("`@{}` takes {}", directive.name, listed({choices.begin(), choices.end()}, "or")),
               std::move(fixes));
    }

    void readConstant(const Directive& directive)
    {
        if (const auto hostValue = parseHostValue(directive.argument.in(text_))) {
            settings_.define(*hostValue);
        } else {
            reject(directive, hostValue.error());
        }
    }

    /// A `@roots` belongs to the samples and constants of the first query below it, so their order does not matter.
    void settleRootsQueries()
    {
        for (auto entry = file_.rootsQueries.rbegin(); entry != file_.rootsQueries.rend() && !entry->settings;
             ++entry) {
            Settings settings = *file_.settingsChanges.back().second;
            settings.roots = nullptr;
            settings.mode = Mode::Values;
            settings.areOfRoots = true;
            std::erase_if(settings.hostValues, [](const HostValuePtr& value) { return value->isField(); });
            entry->settings = std::make_shared<const Settings>(std::move(settings));
        }
    }

    QueryFile& file_;
    std::string_view text_;
    const Overrides& overrides_;
    Settings settings_;
    bool afterSample_ = false;
    bool isPastLimit_ = false;
    std::optional<Span> comment_;
};

auto withConstants(EnvironmentPtr environment, const Embedding* embedding) -> EnvironmentPtr
{
    if (embedding == nullptr || embedding->constants.empty()) {
        return environment;
    }
    auto extended = std::make_shared<Environment>(*environment);
    for (const auto& [name, value] : embedding->constants) {
        extended->addConstant(name, value);
    }
    return extended;
}

auto entryTouching(const std::vector<Entry>& entries, Offset cursor) -> const Entry*
{
    const auto found =
        std::ranges::lower_bound(entries, cursor, {}, [](const Entry& entry) { return entry.lines.end; });
    return found != entries.end() && found->lines.touches(cursor) ? &*found : nullptr;
}

} // namespace

auto Entry::section() const -> Section
{
    constexpr std::size_t longestName = 80;
    const std::string code = abbreviated(oneLine(tree->text(tree->span).substr(0, 4 * longestName)), longestName);
    std::string_view title;
    if (comment) {
        title = tree->text({comment->begin, endOfLine(*tree->source, comment->begin)});
        title = ascii::trimmed(title.substr(std::min(title.find_first_not_of('/'), title.size())));
    }
    return {.name = title.empty() ? code : abbreviated(title, longestName),
            .detail = title.empty() ? "" : code,
            .span = comment.value_or(tree->span).joined(tree->span),
            .code = tree->span};
}

auto QueryFile::settingsAt(Offset offset) const -> const SettingsPtr&
{
    return std::prev(std::ranges::upper_bound(settingsChanges, offset, {}, &std::pair<Offset, SettingsPtr>::first))
        ->second;
}

auto QueryFile::entryAt(Offset cursor) const -> const Entry*
{
    const Entry* roots = entryTouching(rootsQueries, cursor);
    return roots != nullptr ? roots : entryTouching(queries, cursor);
}

auto QueryFile::directiveAt(Offset cursor) const -> const Directive*
{
    const Span line{startOfLine(*source, cursor), endOfLine(*source, cursor)};
    const auto found = std::ranges::find_if(directives, [&](const Directive& d) { return line.covers(d.nameSpan); });
    return found != directives.end() ? &*found : nullptr;
}

auto startsQuery(std::string_view line) -> bool
{
    if (line.empty() || ascii::isSpace(line.front())) {
        return false;
    }
    // Of all words only `and`, `as` and `or` go on, so most lines need no lexer.
    if (const char first = ascii::lower(line.front()); ascii::isLetter(first) && first != 'a' && first != 'o') {
        return true;
    }
    // A stray character gets a query of its own rather than breaking the one above.
    const TokenKind first = firstToken(line).kind;
    return startsOperand(first) || first == TokenKind::Invalid;
}

auto parseQueryFile(Source source, EnvironmentPtr environment, const Overrides& overrides) -> QueryFile
{
    QueryFile file{.source = std::make_shared<const std::string>(std::move(source.text))};
    const Span whole{0, file.source->size()};
    Settings initial{.environment = withConstants(std::move(environment), source.embedding.get()),
                     .embedding = source.embedding};
    initial.choose("dialect", source.dialect);
    const auto settings = std::make_shared<const Settings>(overrides.appliedTo(initial));
    file.settingsChanges.emplace_back(0, settings);
    if (whole.size() > limits::sourceBytes) {
        file.diagnostics.push_back(
            {codes::tooLarge, {}, "the file is larger than the limit of " + byteSize(limits::sourceBytes)});
    } else if (source.form == Source::Form::Inline) {
        file.queries.push_back(
            {.tree = parse(file.source, whole, Dialect::Query), .settings = settings, .lines = whole});
    } else {
        FileSplitter(file, std::move(initial), overrides).run();
    }
    return file;
}

} // namespace assay::simfil
