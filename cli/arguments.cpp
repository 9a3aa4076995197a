#include "cli/arguments.h"

#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/version.h"
#include "lsp/server.h"

#include "cli/terminal.h"
#include "engine/model/sample-format.h"
#include "engine/platform/platform.h"

#include <CLI/CLI.hpp>

namespace assay::cli {
namespace {

constexpr std::size_t maxIndent = 100;
constexpr std::size_t maxJobs = 256;
constexpr std::size_t maxMegabytes = 1'000'000'000;

const CLI::Validator isTimeout = CLI::Range(0.001, 1e9).description("");

/// An option that takes one value each time, as it stands: CLI11 would otherwise split `[a,b]`.
auto addRepeatable(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                   const std::string& help) -> CLI::Option*
{
    return command.add_option(name, values, help)->allow_extra_args(false);
}

/// Tells an empty value from none.
auto addOptional(CLI::App& command, const std::string& name, std::optional<std::string>& value, const std::string& help)
    -> CLI::Option*
{
    return command.add_option_function<std::string>(
        name, [&value](const std::string& given) { value = given; }, help);
}

/// An option whose `names` stand for the members of an enumeration, in order.
template <typename Choice, typename Target>
auto addChoice(CLI::App& command, const std::string& name, Target& target, std::vector<std::string> names,
               const std::string& help) -> CLI::Option*
{
    const auto choose = [&target, names](const std::string& given) {
        target = static_cast<Choice>(std::ranges::find(names, given) - names.begin());
    };
    return command.add_option_function<std::string>(name, choose, help)->check(CLI::IsMember(std::move(names)));
}

void addSampleFormat(CLI::App& command, std::optional<SampleFormat>& chosen)
{
    addChoice<SampleFormat>(command, "--sample-format", chosen, {sampleFormatNames.begin(), sampleFormatNames.end()},
                            "By default a sample's extension decides, else its content");
}

/// The values of `--sample` and the plain arguments, as they were mixed on the command line.
auto samplesInOrder(const CLI::App& command) -> std::vector<std::string>
{
    std::vector<std::string> samples;
    std::map<const CLI::Option*, std::size_t> taken;
    for (const CLI::Option* option : command.parse_order()) {
        if (option->check_name("--sample") || option->check_name("SAMPLE") ||
            (option->check_name("FILE") && command.count("-e") > 0)) {
            samples.push_back(option->results().at(taken[option]++));
        }
    }
    return samples;
}

auto parseIndent(const std::string& text) -> std::size_t
{
    std::size_t indent = 0;
    if (!CLI::detail::lexical_cast(text, indent) || indent > maxIndent) {
        throw CLI::ValidationError(format("--pretty takes a number of spaces from 0 to {}", maxIndent));
    }
    return indent;
}

void addLanguage(CLI::App& command, std::optional<std::string>& chosen, const Hosts& hosts)
{
    addOptional(command, "--lang", chosen,
                format("The language: {}. By default a file's extension decides, else {}", languageNames(hosts),
                       hosts.fallback().name()))
        ->type_name("NAME");
}

void addProgramOptions(CLI::App& command, ProgramOptions& options, const Hosts& hosts)
{
    addLanguage(command, options.language, hosts);
    addOptional(command, "--schema", options.schema,
                "What the data may hold: a JSON Schema, or mapget's reply to /sources")
        ->type_name("FILE");
    for (const HostPtr& host : hosts.all()) {
        for (const Flag& flag : host->flags()) {
            // Languages may share a flag, and a host has those of its language.
            if (CLI::Option* shared = command.get_option_no_throw("--" + flag.name)) {
                if (host->language() != nullptr) {
                    shared->description(format("{}. For {}: {}", shared->get_description(), host->name(), flag.help));
                }
                continue;
            }
            std::vector<std::string>& values = options.languageFlags[flag.name];
            CLI::Option* option =
                flag.valueName.empty()
                    ? command.add_flag_callback(
                          "--" + flag.name, [&values] { values.emplace_back(); }, flag.help)
                    : addRepeatable(command, "--" + flag.name, values, flag.help)->type_name(flag.valueName);
            option->group(format("Options for {}", host->name()));
        }
    }
}

void addRunOptions(CLI::App& command, RunOptions& options, const Hosts& hosts)
{
    addProgramOptions(command, options, hosts);
    command
        .add_option("SAMPLE", options.samples,
                    "JSON, JSON Lines, YAML, CSV, TSV or .assay files to run on, or for eval - for standard input")
        ->type_name("");
    addRepeatable(command, "--sample", options.samples, "The same as a SAMPLE; repeatable")->type_name("FILE");
    addSampleFormat(command, options.sampleFormat);
    command.add_flag("--pretty{2}")
        ->description("Print one member a line; --pretty=N indents by N spaces")
        ->each([&options](const std::string& text) { options.output.indent = parseIndent(text); });
    command.add_flag("-r,--raw-output", options.output.raw, "Print a result that is a string without quotes");
    command.add_flag("--skip-null", options.output.skipsNull, "Print no result that is null");
    command
        .add_option_function<double>(
            "--timeout", [&options](double seconds) { options.allowance.time = Seconds(seconds); },
            "Stop after this long")
        ->type_name("SECONDS")
        ->check(isTimeout);
    command
        .add_option_function<std::size_t>(
            "--memory", [&options](std::size_t megabytes) { options.allowance.memory = megabytes << 20U; },
            "Stop when the computed values, not the samples, take more than this; 1024 by default")
        ->type_name("MEGABYTES")
        ->check(CLI::Range(std::size_t{1}, maxMegabytes).description(""));
    command.add_option("--jobs", options.jobs, "Evaluate roots on this many threads; the output keeps its order")
        ->type_name("N")
        ->check(CLI::Range(std::size_t{1}, maxJobs).description(""));
}

auto addEval(CLI::App& app, EvalOptions& options, const Hosts& hosts) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("eval", "Run a program on sample data and print one JSON value a line");
    addOptional(command, "FILE", options.file, "The program's file, or - for standard input; left out with -e")
        ->type_name("");
    addOptional(command, "-e", options.text, "The program itself")->type_name("TEXT");
    addRunOptions(command, options, hosts);
    command.add_flag("--skip-bad-lines", options.skipsBadLines,
                     "Read JSON as one value a line; report a malformed line by its number, and go on");
    command.add_flag("--explain", options.explains,
                     "Say why a result is only null, false or 0, even if standard error is no terminal");
    addOptional(command, "--why", options.question,
                "For Ascent, print how a tuple such as 'path(1, 4)' is derived, or where each rule fails")
        ->type_name("TUPLE");
    command.footer("With no sample named or found, a program that reads data takes it from a pipe.");
    command.callback([&options, &command] {
        if (!options.file && !options.text) {
            throw CLI::ValidationError("eval needs a FILE or -e TEXT");
        }
        options.samples = samplesInOrder(command);
        if (options.text) {
            options.file.reset();
        }
    });
    return &command;
}

auto addRepl(CLI::App& app, RunOptions& options, const Hosts& hosts) -> CLI::App*
{
    CLI::App* command = app.add_subcommand("repl", "Run one line after another, with history and Tab completion");
    addRunOptions(*command, options, hosts);
    command->callback([&options, command] { options.samples = samplesInOrder(*command); });
    command->footer("Its first line names the command that lists the others. Lines can also come from a pipe.\n"
                    "Exit status: 0 at the end of the input; 2 bad usage or an unreadable file.");
    return command;
}

auto addCheck(CLI::App& app, CheckOptions& options, const Hosts& hosts) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("check", "Report what the editor would, for CI");
    addProgramOptions(command, options, hosts);
    command.add_option("FILE", options.files, "The programs' files or folders, or - for standard input")
        ->required()
        ->type_name("");
    addChoice<ReportFormat>(command, "--format", options.format, {"text", "json", "github", "sarif"},
                            "text goes to standard error, the others to standard output");
    addChoice<Severity>(command, "--fail-on", options.failOn, {"error", "warning"},
                        "The mildest diagnostic that gives exit status 1; warning by default");
    command.add_option("--timeout", options.timeoutSeconds, "The time for each query; 2 by default, as in the editor")
        ->type_name("SECONDS")
        ->check(isTimeout);
    return &command;
}

void addRewriteOptions(CLI::App& command, RewriteOptions& options)
{
    command.add_option("FILE", options.files, "The programs' files or folders, or - to filter standard input")
        ->required()
        ->type_name("");
    command.add_flag("--check", options.checkOnly, "Change nothing; name the files that would change, and exit with 1");
}

auto addFormat(CLI::App& app, RewriteOptions& options, const Hosts& hosts) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("fmt", "Format files in place, as the editor would");
    addLanguage(command, options.language, hosts);
    addRewriteOptions(command, options);
    return &command;
}

auto addMigrate(CLI::App& app, RewriteOptions& options, const Hosts& hosts) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand(
        "migrate", "Rewrite files in place, so that they mean the same in the newer dialect or version");
    addProgramOptions(command, options, hosts);
    addRewriteOptions(command, options);
    return &command;
}

auto addPack(CLI::App& app, PackOptions& options) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("pack", "Write a sample as a binary file that opens much faster");
    command.add_option("SAMPLE", options.sample, "A JSON, JSON Lines, YAML, CSV or TSV file, or - for standard input")
        ->required()
        ->type_name("");
    addSampleFormat(command, options.sampleFormat);
    command.add_option("-o,--output", options.output, "The file to write, by convention FILE.assay")
        ->required()
        ->type_name("FILE");
    return &command;
}

auto addLsp(CLI::App& app, std::optional<std::int64_t>& clientProcess) -> CLI::App*
{
    CLI::App* command = app.add_subcommand("lsp", "Serve the Language Server Protocol on standard input and output");
    command->footer("An editor starts this. Exit status: 0 after a shutdown request, 2 if it cannot write, else 1.");
    command->add_flag("--stdio")->description("Accepted because editors pass it; there is no other transport");
    command->add_option("--clientProcessId", clientProcess, "The editor's process; the server ends with it")
        ->type_name("PID");
    return command;
}

auto runSubcommand(int argumentCount, const char* const* arguments, const Hosts& hosts) -> int
{
    CLI::App app("Write a query and see what it does to your data, as you type.", "assay");
    app.set_version_flag("--version", format("assay {}", version()));
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false); // `/v` is a path.
    app.footer("Exit status: 0 ran; 1 the program is wrong or fails on this data; 2 bad usage or an unreadable file.");
    EvalOptions evalOptions;
    const CLI::App* evalCommand = addEval(app, evalOptions, hosts);
    CheckOptions checkOptions;
    const CLI::App* checkCommand = addCheck(app, checkOptions, hosts);
    RewriteOptions formatOptions;
    const CLI::App* formatCommand = addFormat(app, formatOptions, hosts);
    RewriteOptions migrateOptions;
    const CLI::App* migrateCommand = addMigrate(app, migrateOptions, hosts);
    RunOptions replOptions;
    const CLI::App* replCommand = addRepl(app, replOptions, hosts);
    PackOptions packOptions;
    const CLI::App* packCommand = addPack(app, packOptions);
    std::optional<std::int64_t> clientProcess;
    const CLI::App* lspCommand = addLsp(app, clientProcess);
    try {
        app.parse(argumentCount, arguments);
    } catch (const CLI::Success& request) {
        std::ostringstream answer;
        app.exit(request, answer);
        print(stdout, answer.str());
        return static_cast<int>(ExitStatus::Success);
    } catch (const CLI::ParseError& error) {
        complain(format("{}; see --help", error.what()));
        return static_cast<int>(ExitStatus::BadInput);
    }
    if (evalCommand->parsed()) {
        return static_cast<int>(eval(evalOptions, hosts));
    }
    if (checkCommand->parsed()) {
        return static_cast<int>(check(checkOptions, hosts));
    }
    if (formatCommand->parsed()) {
        return static_cast<int>(formatFiles(formatOptions, hosts));
    }
    if (migrateCommand->parsed()) {
        return static_cast<int>(migrateFiles(migrateOptions, hosts));
    }
    if (replCommand->parsed()) {
        return static_cast<int>(repl(replOptions, hosts));
    }
    if (packCommand->parsed()) {
        return static_cast<int>(packSample(packOptions));
    }
    if (lspCommand->parsed()) {
        return lsp::serve(hosts, clientProcess);
    }
    std::cerr << app.help();
    return static_cast<int>(ExitStatus::BadInput);
}

} // namespace

auto runCommandLine(int argumentCount, const char* const* arguments, const Hosts& hosts) -> int
{
    const int status = runSubcommand(argumentCount, arguments, hosts);
    if (!flushOutput()) {
        if (!platform::hasLostReader(platform::standardOutput)) {
            complain("the results could not be written to standard output");
        }
        return static_cast<int>(ExitStatus::BadInput);
    }
    return status;
}

} // namespace assay::cli
