#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/printer.h"
#include "cli/repl/interrupt.h"
#include "cli/repl/line-reader.h"
#include "cli/sample-loader.h"
#include "cli/sample-reader.h"
#include "cli/terminal.h"
#include "engine/language/directive.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/version.h"

#include <thread>

namespace assay::cli {
namespace {

/// The loop, and the commands that every language has.
class Repl {
public:
    Repl(const Language& language, Session& session, const RunOptions& options, Samples samples, Schemas schemas)
        : language_(language), session_(session), options_(options), inputs_{.samples = std::move(samples),
                                                                             .folder = ".",
                                                                             .jobs = options.jobs,
                                                                             .schemas = std::move(schemas)}
    {
    }

    auto run() -> ExitStatus
    {
        const bool isInteractive = isTerminal(stdin) && isTerminal(stdout);
        const auto completer = [this](std::string_view line, Offset cursor) {
            return complete(line, cursor);
        };
        const auto reader = isInteractive ? terminalLineReader(language_.name(), completer) : plainLineReader();
        if (isInteractive) {
            say(format("assay {}, {}. {}help lists the commands; Ctrl+D leaves.", version(), language_.name(),
                       prefix_));
            describeSamples();
        }
        for (std::optional<std::string> line; !isOver_ && (line = reader->read(prompt()));) {
            if (isCommand(*line)) {
                runCommand(ascii::trimmed(*line).substr(1));
            } else {
                runLine(*line);
            }
            if (!flushOutput()) {
                return ExitStatus::BadInput;
            }
        }
        runLine(""); // An unfinished entry says that it is lost.
        return ExitStatus::Success;
    }

private:
    /// Standard output holds only results, and the help that was asked for.
    static void say(std::string_view text)
    {
        flushOutput();
        print(stderr, painted(stderr, Colour::Dim, printable(text)) + "\n");
    }

    [[nodiscard]] auto prompt() const -> std::string
    {
        const std::string status = printable(session_.status());
        return session_.prompt().value_or(
            format("{}{}> ", language_.name(), status.empty() ? "" : " (" + status + ")"));
    }

    [[nodiscard]] auto isCommand(std::string_view line) const -> bool
    {
        line = ascii::trimmed(line);
        return line.starts_with(prefix_) && (line.size() == 1 || ascii::isLetter(line[1]));
    }

    [[nodiscard]] auto commands() const -> std::vector<SessionCommand>
    {
        std::vector<SessionCommand> all = session_.commands();
        all.insert(all.end(),
                   {{"load", "FILE", "Use this sample from now on"},
                    {"mt", "", "Switch between one thread and all cores, which share out the roots"},
                    {"verbose", "", "Switch on or off: how a line is read, and its count of results and time"},
                    {"help", "", "List the commands", {"h"}},
                    {"quit", "", "Leave, as Ctrl+D does", {"exit"}}});
        return all;
    }

    [[nodiscard]] auto inputsForHelp(std::stop_token stop = {}) const -> Inputs
    {
        Inputs inputs = inputs_;
        inputs.allowance = {.stop = std::move(stop), .time = timeForHelp, .memory = limits::evaluationBytes};
        return inputs;
    }

    [[nodiscard]] auto complete(std::string_view line, Offset cursor) const -> Completions
    {
        if (!isCommand(line)) {
            return session_.complete(line, cursor, inputsForHelp());
        }
        const Offset nameBegin = line.find(prefix_) + 1;
        const Span name{nameBegin, std::min(line.find(' ', nameBegin), line.size())};
        if (cursor > name.end) {
            const Offset begin = std::min(line.find_first_not_of(' ', name.end), cursor);
            return completeArgument(name.in(line), line, {begin, line.size()}, cursor);
        }
        Completions completions{.replaced = name};
        for (const SessionCommand& command : commands()) {
            if (name.touches(cursor) && command.name.starts_with(Span{name.begin, cursor}.in(line))) {
                const bool needsSpace = !command.argument.empty() && name.end == line.size();
                completions.items.push_back(
                    {.label = prefix_ + command.name, .text = command.name + (needsSpace ? " " : "")});
            }
        }
        return completions;
    }

    [[nodiscard]] auto completeArgument(std::string_view name, std::string_view line, Span argument,
                                        Offset cursor) const -> Completions
    {
        const std::optional<SessionCommand> command = commandNamed(name);
        if (command && command->name == "load") {
            return completeSamplePath(line, argument, cursor, inputs_.folder);
        }
        Completions completions{.replaced = {argument.begin, cursor}};
        for (const std::string& word : command ? session_.argumentsOf(command->name) : std::vector<std::string>()) {
            if (word.starts_with(completions.replaced.in(line))) {
                completions.items.push_back({.label = word, .text = word});
            }
        }
        return completions;
    }

    [[nodiscard]] auto inputsForRun(const StopOnInterrupt& interrupt) const -> Inputs
    {
        Inputs inputs = inputs_;
        inputs.allowance = options_.allowance;
        inputs.allowance.stop = interrupt.token();
        return inputs;
    }

    void runLine(const std::string& line)
    {
        if (const std::string reading = isVerbose_ ? session_.reading(line) : ""; !reading.empty()) {
            say("read as " + reading);
        }
        Printer printer("repl", line, options_.output);
        const StopOnInterrupt interrupt;
        const Clock::time_point start = Clock::now();
        const std::optional<std::string> answer = session_.enter(line, inputsForRun(interrupt), printer);
        print(stdout, answer.value_or(""));
        if (isVerbose_ && printer.valueCount() > 0) {
            say(format("{} in {}", counted(printer.valueCount(), "result"), duration(Clock::now() - start)));
        }
        if (!answer && printer.leavesUserGuessing()) {
            printer.explain(*session_.parse(line), inputsForHelp(interrupt.token()));
        }
    }

    void runCommand(std::string_view text)
    {
        const std::string_view typed = text.substr(0, text.find_first_of(" \t"));
        const std::string_view argument = ascii::trimmed(text.substr(typed.size()));
        const std::optional<SessionCommand> command = commandNamed(typed);
        if (!command) {
            return complainOfCommand(typed);
        }
        const std::string& name = command->name;
        if (!command->argument.starts_with('[') && command->argument.empty() != argument.empty()) {
            complain(format("{}{} takes {}", prefix_, name, argument.empty() ? command->argument : "no argument"));
        } else if (name == "load") {
            load(std::string(argument));
        } else if (name == "mt") {
            inputs_.jobs = inputs_.jobs > 1 ? 1 : std::max(2U, std::thread::hardware_concurrency());
            say(format("threads: {}", inputs_.jobs));
        } else if (name == "verbose") {
            isVerbose_ = !isVerbose_;
            say(isVerbose_ ? "verbose: on" : "verbose: off");
        } else if (name == "help") {
            printHelp();
        } else if (name == "quit") {
            isOver_ = true;
        } else {
            runSessionCommand(*command, argument);
        }
    }

    void runSessionCommand(const SessionCommand& command, std::string_view argument)
    {
        const StopOnInterrupt interrupt;
        const auto answer = session_.runCommand(command.name, argument, inputsForRun(interrupt));
        if (!answer) {
            complain(answer.error());
        } else if (command.givesResult) {
            print(stdout, *answer);
        } else if (!answer->empty()) {
            say(*answer);
        }
    }

    [[nodiscard]] auto commandNamed(std::string_view name) const -> std::optional<SessionCommand>
    {
        for (const SessionCommand& command : commands()) {
            if (command.name == name || std::ranges::count(command.aliases, name) > 0) {
                return command;
            }
        }
        return std::nullopt;
    }

    void complainOfCommand(std::string_view name) const
    {
        const std::optional<std::string> meant = nearestSpelling(name, commands(), &SessionCommand::name);
        complain(
            format("there is no command {}; {}", ticked(prefix_ + std::string(name)),
                   meant ? format("did you mean `{}{}`?", prefix_, *meant) : format("`{}help` lists them", prefix_)));
    }

    void load(const std::string& path)
    {
        const StopOnInterrupt interrupt;
        // Not a pipe or device, as `--sample` allows: Ctrl+C would not end a wait on it.
        const auto sample = loadSample(path, {.stop = interrupt.token(), .format = options_.sampleFormat});
        if (!sample) {
            return complainAbout(path, sample.error());
        }
        SampleReader({}).warnOf(**sample);
        inputs_.samples.fallback = {*sample};
        describeSamples();
    }

    void describeSamples() const
    {
        for (const SamplePtr& sample : inputs_.samples.fallback) {
            say(format("sample: {}, {}, {}", sample->path().string(), byteSize(sample->bytes()),
                       counted(sample->rootCount(), "root")));
        }
        if (inputs_.samples.fallback.empty()) {
            say(format("no sample yet; {}load FILE gives one", prefix_));
        }
    }

    void printHelp() const
    {
        for (const SessionCommand& command : commands()) {
            std::string names = command.name;
            for (const std::string& alias : command.aliases) {
                names += format(", {}{}", prefix_, alias);
            }
            print(stdout, format("{}{:27}{}\n", prefix_, names + " " + command.argument, command.help));
        }
        print(stdout, "Tab completes from the sample. Ctrl+C stops a run. Up and Ctrl+R recall earlier lines.\n");
    }

    const Language& language_;
    Session& session_;
    const RunOptions& options_;
    char prefix_ = session_.commandPrefix();
    Inputs inputs_;
    bool isVerbose_ = false;
    bool isOver_ = false;
};

} // namespace

auto repl(const RunOptions& options, const Hosts& hosts) -> ExitStatus
{
    if (std::ranges::count(options.samples, "-") > 0) {
        complain("the REPL reads its lines from standard input, so a sample cannot come from there");
        return ExitStatus::BadInput;
    }
    const Host* host = options.language ? hostNamed(*options.language, hosts) : &hosts.fallback();
    if (host == nullptr || !takesFlags(*host, options)) {
        return ExitStatus::BadInput;
    }
    const Language* language = host->language();
    if (language == nullptr) {
        complain(format("{} has files and no language of its own, so there is no REPL for it", host->name()));
        return ExitStatus::BadInput;
    }
    const auto session = language->startSession(options.languageFlags);
    if (!session) {
        complain(session.error());
        return ExitStatus::BadInput;
    }
    SampleLoader loader;
    if (!loader.useSchema(options.schema)) {
        return ExitStatus::BadInput;
    }
    std::optional<Samples> samples = SampleReader({.format = options.sampleFormat}).readAll(options.samples);
    return samples ? Repl(*language, **session, options, std::move(*samples), loader.givenSchemas()).run()
                   : ExitStatus::BadInput;
}

} // namespace assay::cli
