#include "engine/simfil/assist.h"

#include "engine/simfil/editor/editor.h"

namespace assay::simfil {
namespace {

auto fileOf(std::string_view query, const AssistOptions& options) -> QueryFile
{
    return parseQueryFile({.text = std::string(query), .form = Source::Form::Inline}, options.environment,
                          {.choices = {{"mode", std::string(modeNames.at(static_cast<std::size_t>(options.mode)))}}});
}

auto inputsOf(std::vector<SamplePtr> samples, const AssistOptions& options) -> Inputs
{
    return {
        .samples = {.fallback = std::move(samples)}, .allowance = options.allowance, .completion = options.completion};
}

} // namespace

auto complete(std::string_view query, Offset cursor, std::vector<SamplePtr> samples, const AssistOptions& options)
    -> tl::expected<Completions, Diagnostic>
{
    cursor = std::min(cursor, query.size());
    try {
        return editor::complete(fileOf(query, options), cursor, inputsOf(std::move(samples), options));
    } catch (...) {
        return tl::unexpected(errorOfException(Span::at(cursor)));
    }
}

auto diagnose(std::string_view query, std::vector<SamplePtr> samples, const AssistOptions& options)
    -> std::vector<Diagnostic>
{
    try {
        std::vector<Diagnostic> found =
            editor::diagnose(fileOf(query, options), inputsOf(std::move(samples), options), Effort::Full).diagnostics;
        std::erase_if(found, [](const Diagnostic& diagnostic) { return diagnostic.code.severity == Severity::Hint; });
        return found;
    } catch (...) {
        return {errorOfException({0, query.size()})};
    }
}

} // namespace assay::simfil
