#include "engine/text/diagnostic.h"

#include "engine/text/display.h"

#include <iterator>

namespace assay {

auto nameOf(Severity severity) -> std::string_view
{
    switch (severity) {
    case Severity::Error:
        return "error";
    case Severity::Warning:
        return "warning";
    case Severity::Hint:
        return "hint";
    case Severity::Note:
        break;
    }
    return "note";
}

auto Fix::insert(Offset offset, std::string text) -> Fix
{
    std::string title = "Insert " + ticked(text);
    return {.title = std::move(title), .edits = {{Span::at(offset), std::move(text)}}};
}

auto Fix::replace(Span span, std::string text) -> Fix
{
    std::string title = "Change to " + ticked(text);
    return {.title = std::move(title), .edits = {{span, std::move(text)}}};
}

auto Fix::remove(Span span, std::string_view removedText) -> Fix
{
    return {.title = "Remove " + ticked(removedText), .edits = {{span, ""}}};
}

auto Fix::parenthesize(Span span, std::string title) -> Fix
{
    return {.title = std::move(title), .edits = {{Span::at(span.begin), "("}, {Span::at(span.end), ")"}}};
}

auto suggesting(Diagnostic diagnostic, const std::optional<std::string>& meant, Span place) -> Diagnostic
{
    if (meant) {
        diagnostic.message += "; did you mean " + ticked(*meant) + "?";
        diagnostic.fixes.push_back(Fix::replace(place, *meant));
    }
    return diagnostic;
}

auto applyEdits(std::string_view text, const std::vector<Edit>& edits) -> std::string
{
    std::string result;
    Offset copied = 0;
    for (const Edit& edit : edits) {
        result += Span{copied, edit.span.begin}.in(text);
        result += edit.text;
        copied = edit.span.end;
    }
    result += text.substr(copied);
    return result;
}

void append(std::vector<Diagnostic>& target, std::vector<Diagnostic> more)
{
    std::move(more.begin(), more.end(), std::back_inserter(target));
}

void sortByPosition(std::vector<Diagnostic>& diagnostics)
{
    std::ranges::stable_sort(diagnostics, {}, [](const Diagnostic& diagnostic) { return diagnostic.span.begin; });
}

auto hasErrors(const std::vector<Diagnostic>& diagnostics) -> bool
{
    return std::ranges::any_of(diagnostics, [](const Diagnostic& d) { return d.code.severity == Severity::Error; });
}

} // namespace assay
