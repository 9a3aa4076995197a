#include "engine/language/directive.h"

#include "engine/model/preview.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t maxPathItems = 200;

} // namespace

auto completeSamplePath(std::string_view text, Span argument, Offset cursor, const fs::path& folder) -> Completions
{
    const std::string_view typed = Span{std::min(argument.begin, cursor), cursor}.in(text);
    const std::string_view typedName = typed.substr(typed.rfind('/') + 1);
    const std::size_t nameEnd = std::min(text.find('/', cursor), std::max(argument.end, cursor));
    Completions completions{.replaced = {cursor - typedName.size(), nameEnd}};
    std::error_code error;
    fs::directory_iterator entry(folder / typed.substr(0, typed.size() - typedName.size()), error);
    for (; !error && entry != fs::directory_iterator(); entry.increment(error)) {
        std::error_code ignored;
        const bool isFolder = entry->is_directory(ignored);
        const std::string name = entry->path().filename().string();
        const bool isHidden = name.starts_with('.') && !typedName.starts_with('.');
        const bool isWanted = isFolder || hasSampleExtension(entry->path());
        if (isWanted && !isHidden && printable(name) == name && matchTyped(typedName, name) != Match::None) {
            const std::string label = isFolder ? name + "/" : name;
            completions.items.push_back({.label = label,
                                         .kind = isFolder ? CompletionKind::Folder : CompletionKind::File,
                                         .text = label,
                                         .detail = isFolder ? "" : byteSize(entry->file_size(ignored))});
        }
    }
    std::ranges::sort(completions.items, {},
                      [](const CompletionItem& item) { return std::tie(item.kind, item.label); });
    completions.limitTo(maxPathItems);
    return completions;
}

auto parseDirective(std::string_view text, Span commentBody) -> std::optional<Directive>
{
    const Span body = trimmedSpan(text, commentBody);
    if (!body.in(text).starts_with('@')) {
        return std::nullopt;
    }
    Offset nameEnd = body.begin;
    while (nameEnd < body.end && !ascii::isSpace(text[nameEnd])) {
        ++nameEnd;
    }
    return Directive{.name = Span{body.begin + 1, nameEnd}.in(text),
                     .nameSpan = {body.begin, nameEnd},
                     .argument = trimmedSpan(text, {nameEnd, commentBody.end})};
}

auto misspelledDirective(std::string_view text, const Directive& directive, std::span<const DirectiveInfo> known)
    -> std::optional<Diagnostic>
{
    NearestSpelling nearest(directive.name);
    for (const DirectiveInfo& info : known) {
        if (info.fits(directive.argument.in(text))) {
            nearest.consider(info.name);
        }
    }
    const auto& best = nearest.best();
    if (!best) {
        return std::nullopt;
    }
    return Diagnostic{codes::unknownDirective,
                      directive.nameSpan,
                      format("unknown directive {}; did you mean `@{}`?", ticked(format("@{}", directive.name)), *best),
                      {Fix::replace(directive.nameSpan, "@" + *best)}};
}

auto missingPath(const Directive& directive) -> Diagnostic
{
    const std::string_view file = directive.name == schemaDirective.name ? "JSON Schema" : "data file";
    return {codes::badDirective, directive.nameSpan, format("`@{}` needs the path of a {}", directive.name, file)};
}

auto completeDirective(std::string_view text, const Directive& directive, Offset cursor,
                       std::span<const DirectiveInfo> known, const fs::path& folder) -> Completions
{
    const bool namesFile =
        directive.name == sampleDirective.name ||
        (directive.name == schemaDirective.name && std::ranges::count(known, directive.name, &DirectiveInfo::name) > 0);
    if (cursor > directive.nameSpan.end && namesFile && !folder.empty()) {
        return completeSamplePath(text, directive.argument, cursor, folder);
    }
    const Span name{directive.nameSpan.begin + 1, directive.nameSpan.end};
    if (!name.touches(cursor)) {
        return {};
    }
    Completions completions{.replaced = name};
    const bool endsLine = directive.argument.end == name.end;
    for (const DirectiveInfo& info : known) {
        if (matchTyped(Span{name.begin, cursor}.in(text), info.name) != Match::None) {
            completions.items.push_back({.label = std::string(info.name),
                                         .kind = CompletionKind::Keyword,
                                         .text = format("{}{}", info.name, endsLine ? " " : ""),
                                         .detail = format("@{} {}", info.name, info.argument),
                                         .documentation = Markup().prose(info.help)});
        }
    }
    return completions;
}

auto hoverOnDirective(std::string_view text, const Directive& directive, Offset cursor,
                      std::span<const DirectiveInfo> known, const Samples& samples) -> std::optional<Hover>
{
    const auto info = std::ranges::find(known, directive.name, &DirectiveInfo::name);
    if (info == known.end()) {
        return std::nullopt;
    }
    if (directive.nameSpan.touches(cursor)) {
        return Hover{directive.nameSpan,
                     Markup().code(format("@{} {}", info->name, info->argument)).paragraph().prose(info->help)};
    }
    const auto named = samples.named.find(directive.argument.in(text));
    if (directive.name != sampleDirective.name || !directive.argument.touches(cursor) || named == samples.named.end() ||
        !named->second) {
        return std::nullopt;
    }
    const Sample& sample = *named->second;
    Markup markup;
    markup.strong(sample.path().filename().string())
        .text(format(" · {} · {}", byteSize(sample.bytes()), counted(sample.rootCount(), "root")))
        .codeBlock("json", previewBlock(sample.root(0)).text);
    return Hover{directive.argument, std::move(markup)};
}

} // namespace assay
