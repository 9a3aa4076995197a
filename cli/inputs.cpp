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

auto hostNamed(const std::string& name, const Hosts& hosts) -> const Host*
{
    const Host* host = hosts.named(name);
    if (host == nullptr) {
        complain(format("--lang takes {}, not {}", languageNames(hosts), ticked(name)));
    }
    return host;
}

auto hostOf(const std::string& file, std::string_view text, const Hosts& hosts) -> const Host*
{
    const Host* named = hosts.byName(file);
    // What comes through a pipe has no name, and may be of any host.
    return named != nullptr ? named : recognize(file == "-" ? hosts.others() : hosts.candidatesFor(file), text);
}

auto languageGuess(const std::string& file, const Hosts& hosts) -> std::string
{
    if (const std::vector<const Host*> candidates = hosts.candidatesFor(file); !candidates.empty()) {
        return format("{} is read as {}, since it is no {}", file, hosts.fallback().name(),
                      candidates.front()->description());
    }
    return format("{} is read as {}, since its name does not tell; --lang chooses {}", file, hosts.fallback().name(),
                  languageNames(hosts));
}

auto languageNames(const Hosts& hosts) -> std::string
{
    std::vector<std::string> names;
    for (const HostPtr& host : hosts.all()) {
        names.emplace_back(host->name());
    }
    return listed(names, "or");
}

auto takesFlags(const Host& host, const ProgramOptions& options) -> bool
{
    const std::vector<Flag> own = host.flags();
    std::string foreign = options.schema && !host.takesSchema() ? "schema" : "";
    for (const auto& [name, values] : options.languageFlags) {
        if (foreign.empty() && !values.empty() && std::ranges::count(own, name, &Flag::name) == 0) {
            foreign = name;
        }
    }
    if (!foreign.empty()) {
        complain(format("--{} is no flag of {}; see --help, and --lang", foreign, host.name()));
    }
    return foreign.empty();
}

auto parseProgram(Source source, const Host& host, FlagValues flags) -> DocumentPtr
{
    const std::vector<Flag> own = host.flags();
    std::erase_if(flags, [&](const auto& flag) { return std::ranges::count(own, flag.first, &Flag::name) == 0; });
    const auto program = Document::open(host, std::move(source), flags);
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
