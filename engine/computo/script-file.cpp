#include "engine/computo/script-file.h"

#include "engine/computo/json-as-sugar.h"
#include "engine/model/procedural.h"
#include "engine/text/ascii.h"
#include "engine/text/gzip.h"
#include "engine/text/limits.h"

namespace assay::computo {
namespace {

void readFlags(std::string_view text, Span flags, Options& options, std::vector<Diagnostic>& diagnostics)
{
    for (Offset begin = flags.begin; begin < flags.end;) {
        const Span word{begin, std::min(text.find_first_of(" \t", begin), flags.end)};
        const std::string_view flag = word.in(text);
        const std::size_t equals = std::min(flag.find('='), flag.size());
        const auto set = flag.starts_with("--")
                             ? options.set(flag.substr(2, equals - 2), flag.substr(std::min(equals + 1, flag.size())))
                             : tl::unexpected<std::string>("a flag is written as `--name` or `--name=value`");
        if (!set) {
            return diagnostics.push_back({codes::badDirective, word, set.error()});
        }
        begin = text.find_first_not_of(" \t", word.end);
    }
    if (const auto fits = options.check(); !fits) {
        diagnostics.push_back({codes::badDirective, flags, fits.error()});
    }
}

auto readDirectives(std::string_view text, Options& options) -> ScriptDirectives
{
    ScriptDirectives directives = ScriptDirectives::read(text, lexSugar(text).comments, "--", knownDirectives);
    for (const Span body : directives.bodies) {
        if (const Directive directive = *parseDirective(text, body); directive.name == flagsDirective.name) {
            readFlags(text, directive.argument, options, directives.diagnostics);
        }
    }
    return directives;
}

auto applyFlags(const FlagValues& flags, Options& options) -> tl::expected<void, std::string>
{
    for (const auto& [flag, values] : flags) {
        for (const std::string& value : values) {
            if (auto set = options.set(flag, value); !set) {
                return set;
            }
        }
    }
    return {};
}

} // namespace

auto isSugarFile(std::string_view fileName) -> bool
{
    return ascii::lower(withoutGzipSuffix(fileName)).ends_with(sugarExtension);
}

auto parseScriptFile(Source source, const FlagValues& flags, RegistryPtr registry)
    -> tl::expected<ScriptFile, std::string>
{
    Options flagged;
    if (const auto accepted = applyFlags(flags, flagged).and_then([&] { return flagged.check(); }); !accepted) {
        return tl::unexpected(accepted.error());
    }
    ScriptFile file;
    Options options{.sugar = flagged.sugar || isSugarFile(source.fileName)};
    const bool hasDirectives =
        options.sugar && source.form == Source::Form::File && source.text.size() <= limits::sourceBytes;
    if (hasDirectives) {
        file.directives = readDirectives(source.text, options); // Before the parse, which `--array` changes.
    }
    static_cast<void>(applyFlags(flags, options));
    file.script = compile(std::move(source.text), std::move(options), std::move(registry));
    if (isSugarFile(source.fileName)) {
        if (std::optional<Diagnostic> warning = jsonReadAsSugar(*file.script, source.fileName)) {
            file.warnings.push_back(std::move(*warning));
        }
    }
    return file;
}

auto inputsFrom(const std::vector<SamplePtr>& samples) -> Value
{
    std::vector<std::size_t> firstIndexes{0};
    for (const SamplePtr& sample : samples) {
        firstIndexes.push_back(firstIndexes.back() + sample->rootCount());
    }
    return computedArray(firstIndexes.back(), [samples, firstIndexes](std::size_t index) {
        const auto number =
            static_cast<std::size_t>(std::ranges::upper_bound(firstIndexes, index) - firstIndexes.begin() - 1);
        return samples[number]->root(index - firstIndexes[number]);
    });
}

} // namespace assay::computo
