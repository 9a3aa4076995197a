#include "engine/language/script-program.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay {

auto ScriptDirectives::read(std::string_view text, const std::vector<Span>& comments, std::string_view marker,
                            std::span<const DirectiveInfo> known) -> ScriptDirectives
{
    ScriptDirectives found{.known = known};
    for (const Span comment : comments) {
        const Span body{comment.begin + marker.size(), comment.end};
        const auto directive = comment.in(text).starts_with(marker) ? parseDirective(text, body) : std::nullopt;
        if (!directive || !trimmedSpan(text, {startOfLine(text, comment.begin), comment.begin}).empty()) {
            continue;
        }
        found.bodies.push_back(body);
        if (std::ranges::find(known, directive->name, &DirectiveInfo::name) == known.end()) {
            if (std::optional<Diagnostic> warning = misspelledDirective(text, *directive, known)) {
                found.diagnostics.push_back(std::move(*warning));
            }
        } else if (directive->name != sampleDirective.name && directive->name != schemaDirective.name) {
            continue;
        } else if (directive->argument.empty()) {
            found.diagnostics.push_back(missingPath(*directive));
        } else if (directive->name == schemaDirective.name) {
            found.schema = {std::string(directive->argument.in(text)), directive->argument};
        } else if (found.samples.size() < limits::directivesInForce) {
            found.samples.push_back({std::string(directive->argument.in(text)), directive->argument});
        } else {
            found.diagnostics.push_back(
                {codes::tooLarge, directive->nameSpan,
                 format("the file is past the limit of {} samples", grouped(limits::directivesInForce))});
            break;
        }
    }
    return found;
}

auto ScriptDirectives::at(std::string_view text, Offset cursor) const -> std::optional<Directive>
{
    const auto body = std::ranges::find(bodies, endOfLine(text, cursor), &Span::end);
    return body != bodies.end() ? parseDirective(text, *body) : std::nullopt;
}

auto foldsOf(const syntax::ParsedText& tree) -> std::vector<Fold>
{
    std::vector<Fold> all;
    for (const Span comment : tree.comments) {
        const std::string_view gap = all.empty() ? "" : tree.text({all.back().span.end, comment.begin});
        const bool continues =
            !all.empty() && ascii::trimmed(gap).empty() && endOfLine(gap, startOfNextLine(gap, 0)) == gap.size();
        if (continues) {
            all.back().span.end = comment.end;
        } else {
            all.push_back({.span = comment, .isComment = true});
        }
    }
    // Up to the last token inside, so that a closer on a line of its own stays in sight.
    for (const syntax::Indented& indented : tree.indented) {
        if (indented.span.begin < indented.span.end) {
            all.push_back({.span = trimmedSpan(tree.source, indented.span)});
        }
    }
    return all;
}

auto mayRun(const ScriptDirectives& directives, const std::vector<Diagnostic>& problems, RunListener& listener) -> bool
{
    std::vector<Diagnostic> messages = directives.diagnostics;
    append(messages, problems);
    for (const Diagnostic& message : messages) {
        listener.onMessage(message, std::nullopt);
    }
    return !hasErrors(messages);
}

auto firstError(const std::vector<Diagnostic>& problems, const ScriptDirectives& directives)
    -> std::optional<Diagnostic>
{
    const std::vector<Diagnostic>& all = hasErrors(directives.diagnostics) ? directives.diagnostics : problems;
    const auto found =
        std::ranges::find(all, Severity::Error, [](const Diagnostic& problem) { return problem.code.severity; });
    return found != all.end() ? std::optional(*found) : std::nullopt;
}

void reportFailure(Diagnostic failure, RunListener& listener)
{
    failure.code.severity = Severity::Error;
    listener.onMessage(failure, std::nullopt);
}

} // namespace assay
