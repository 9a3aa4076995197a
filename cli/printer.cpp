#include "cli/printer.h"

#include "cli/messages.h"
#include "cli/terminal.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <utility>

namespace assay::cli {
namespace {

constexpr std::size_t maxTraceValuesShown = 20;

auto isEmptyResult(const Value& value) -> bool
{
    return value.isNull() || ((value.is(Type::Int) || value.is(Type::Bool)) && value.asInt() == 0);
}

/// Lines and tabs stay, but nothing else may steer the terminal.
auto harmlessOnTerminal(std::string_view text) -> std::string
{
    std::string shown;
    for (std::size_t end = 0; (end = text.find_first_of("\n\t")) != std::string_view::npos;) {
        shown += printable(text.substr(0, end)) + text[end];
        text.remove_prefix(end + 1);
    }
    return shown + printable(text);
}

/// Notes that compare us with another implementation say nothing of this run.
auto explainsResult(const Diagnostic& diagnostic) -> bool
{
    return diagnostic.code.severity != Severity::Error && diagnostic.code.severity != Severity::Hint &&
           diagnostic.code != codes::cutShort && !diagnostic.code.name.ends_with("-differs");
}

} // namespace

Printer::Printer(std::string fileName, std::string_view text, const OutputStyle& style)
    : fileName_(std::move(fileName)), lines_(text),
      style_(style), jsonStyle_{.indent = style.indent, .colour = wantsColour(stdout)},
      isOnTerminal_(isTerminal(stdout)), outcomes_{{.span = {0, text.size()}}}
{
}

void Printer::onSection(const Section& section)
{
    const bool isFirst = !std::exchange(hasSections_, true);
    if (isFirst) {
        outcomes_.clear();
    }
    outcomes_.push_back({.span = section.span});
    if (isOnTerminal_) {
        const std::string heading = painted(stdout, Colour::Bold, "// " + printable(section.name));
        cli::print(stdout, format("{}{}\n", isFirst ? "" : "\n", heading));
    }
}

auto Printer::onValue(const Value& value) -> Flow
{
    ++valueCount_;
    line_.text.clear();
    line_.isTelling = false;
    append(value, line_);
    return print(line_);
}

void Printer::append(const Value& value, ResultText& results) const
{
    results.isTelling = results.isTelling || !isEmptyResult(value);
    if (style_.skipsNull && value.isNull()) {
        return;
    }
    if (!style_.raw || !value.is(Type::String)) {
        writeJson(results.text, value, jsonStyle_);
    } else if (isOnTerminal_) {
        results.text += harmlessOnTerminal(value.asText());
    } else {
        results.text += value.asText();
    }
    results.text += '\n';
}

auto Printer::print(const ResultText& results) -> Flow
{
    if (results.isTelling) {
        outcomes_.back().speaksForItself = true;
    }
    return results.text.empty() || cli::print(stdout, results.text) ? Flow::Continue : Flow::Stop;
}

void Printer::onMessage(const Diagnostic& message, const std::optional<OtherSource>& source)
{
    flushOutput();
    if (message.code.severity == Severity::Error && !preface_.empty()) {
        complain(std::exchange(preface_, {}), Severity::Note);
    }
    outcomes_.back().speaksForItself = true;
    if (source) {
        printDiagnostic(stderr, source->name, LineIndex(source->text), message);
    } else {
        printDiagnostic(stderr, fileName_, lines_, message);
    }
}

void Printer::onTrace(const TraceReport& trace)
{
    flushOutput();
    cli::print(stderr,
               format("{} {}: {}, {}, {}\n", painted(stderr, Colour::Cyan, "trace"), printable(oneLine(trace.name)),
                      counted(trace.calls, "call"), counted(trace.valueCount, "value"), duration(trace.time)));
    const std::size_t shown = std::min(trace.values.size(), maxTraceValuesShown);
    for (const Value& value : std::span(trace.values).first(shown)) {
        cli::print(stderr, format("  {}\n", preview(value, 200)));
    }
    if (shown > 0 && shown < trace.valueCount) {
        cli::print(stderr, format("  and {} more\n", grouped(trace.valueCount - shown)));
    }
}

auto Printer::leavesUserGuessing() const -> bool
{
    return !std::ranges::all_of(outcomes_, &Outcome::speaksForItself);
}

auto Printer::explain(const Program& program, const Inputs& inputs) -> bool
{
    flushOutput();
    bool saidAny = false;
    for (const Diagnostic& cause : program.diagnose(inputs, Effort::Full).diagnostics) {
        const auto isAbout = [&](const Outcome& outcome) {
            return !outcome.speaksForItself && outcome.span.touches(cause.span.begin);
        };
        if (explainsResult(cause) && std::ranges::any_of(outcomes_, isAbout)) {
            printDiagnostic(stderr, fileName_, lines_, cause);
            saidAny = true;
        }
    }
    return saidAny;
}

} // namespace assay::cli
