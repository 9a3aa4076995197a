#include "cli/why.h"

#include "cli/messages.h"
#include "cli/terminal.h"
#include "engine/language/explanation.h"
#include "engine/model/locator.h"
#include "engine/text/file.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::cli {
namespace {

auto linkTo(std::string_view fileName, const LineIndex& lines, Span span) -> std::string
{
    const LineColumn place = lines.lineColumn(span.begin);
    return format("{}:{}:{}", fileName, place.line, place.column);
}

/// What came through a pipe or from a pack has only a name.
void placeInSample(const Explanation& explanation, const Sample& sample, std::vector<std::string>& places)
{
    std::vector<Value> data;
    std::vector<std::size_t> owners;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (const std::optional<Value>& datum = explanation.lines[index].datum; datum && sample.holds(*datum)) {
            data.push_back(*datum);
            owners.push_back(index);
        }
    }
    std::error_code ignored;
    const bool isFile = !data.empty() && std::filesystem::is_regular_file(sample.path(), ignored);
    const std::string text = isFile ? readText(sample.path(), limits::sampleBytes).value_or(DecodedText()).text : "";
    const std::string name = isFile ? std::filesystem::proximate(sample.path(), ignored).generic_string() : "";
    const auto spans =
        text.empty() ? std::vector<std::optional<Span>>(data.size()) : locateInSample(text, sample, data);
    const LineIndex lines(text);
    for (std::size_t index = 0; index < owners.size(); ++index) {
        places[owners[index]] = spans[index] ? linkTo(name, lines, *spans[index]) : name;
    }
}

} // namespace

auto printWhy(const Document& program, const std::string& question, const Inputs& inputs, const std::string& fileName)
    -> ExitStatus
{
    const auto explanation = program.why(question, inputs);
    const LineIndex lines(program.text());
    if (!explanation) {
        for (const Diagnostic& problem : program.diagnose({}, Effort::Quick).diagnostics) {
            if (problem.code.severity == Severity::Error) {
                printDiagnostic(stderr, fileName, lines, problem);
            }
        }
        complain("--why: " + explanation.error());
        return ExitStatus::ProgramFailed;
    }
    std::vector<std::string> places;
    std::ranges::transform(explanation->lines, std::back_inserter(places), [&](const Explanation::Line& line) {
        return line.place ? linkTo(fileName, lines, *line.place) : "";
    });
    for (const SamplePtr& sample : explanation->samples) {
        placeInSample(*explanation, *sample, places);
    }
    print(stdout, explanationAsText(*explanation, places));
    return ExitStatus::Success;
}

} // namespace assay::cli
