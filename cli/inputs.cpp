#include "cli/inputs.h"

#include "cli/messages.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::cli {

auto readBytes(const std::string& path, std::size_t maxBytes) -> tl::expected<std::string, std::string>
{
    return path == "-" ? readStandardInput(maxBytes) : readFile(path, {.maxBytes = maxBytes, .allowStreams = true});
}

auto displayName(const std::string& path) -> std::string
{
    return path == "-" ? "<stdin>" : path;
}

auto readProgram(const std::string& path) -> std::optional<DecodedText>
{
    auto decoded = readBytes(path, limits::sourceBytes).and_then([](std::string bytes) {
        return decodeText(std::move(bytes), limits::sourceBytes);
    });
    if (!decoded) {
        complain(format("{} {}", displayName(path), decoded.error()));
        return std::nullopt;
    }
    for (const ReadWarning& warning : decoded->warnings) {
        warnAbout(displayName(path), warning);
    }
    return std::move(*decoded);
}

auto chooseLanguage(const std::optional<std::string>& name, std::string_view file, const Languages& languages)
    -> const Language*
{
    if (!name) {
        return &languages.forFileOrFallback(file);
    }
    if (const Language* language = languages.named(*name)) {
        return language;
    }
    complain(format("--lang takes {}, not {}", languageNames(languages), ticked(*name)));
    return nullptr;
}

auto languageGuess(const std::optional<std::string>& name, const std::string& file, const Languages& languages)
    -> std::optional<std::string>
{
    if (name || file == "-" || languages.forFile(file) != nullptr) {
        return std::nullopt;
    }
    return format("{} is read as {}, since its name does not tell; --lang chooses {}", file,
                  languages.fallback().name(), languageNames(languages));
}

auto languageNames(const Languages& languages) -> std::string
{
    std::vector<std::string> names;
    for (const auto& language : languages.all()) {
        names.emplace_back(language->name());
    }
    return listed(names, "or");
}

auto takesFlags(const Language& language, const ProgramOptions& options) -> bool
{
    const std::vector<Flag> own = language.flags();
    std::string foreign = options.schema && !language.takesSchema() ? "schema" : "";
    for (const auto& [name, values] : options.languageFlags) {
        if (foreign.empty() && !values.empty() && std::ranges::count(own, name, &Flag::name) == 0) {
            foreign = name;
        }
    }
    if (!foreign.empty()) {
        complain(format("--{} is no flag of {}; see --help, and --lang", foreign, language.name()));
    }
    return foreign.empty();
}

auto parseProgram(Source source, const Language& language, FlagValues flags) -> ProgramPtr
{
    const std::vector<Flag> own = language.flags();
    std::erase_if(flags, [&](const auto& flag) { return std::ranges::count(own, flag.first, &Flag::name) == 0; });
    const auto program = language.parseWithFlags(std::move(source), flags);
    if (!program) {
        complain(program.error());
    }
    return program.value_or(nullptr);
}

auto printProblems(const std::string& path, const Program& program, const std::vector<Diagnostic>& problems) -> bool
{
    const LineIndex lines(program.text());
    for (const Diagnostic& problem : problems) {
        printDiagnostic(stderr, displayName(path), lines, problem);
    }
    return !hasErrors(problems);
}

} // namespace assay::cli
