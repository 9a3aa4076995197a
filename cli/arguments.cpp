#include "cli/arguments.h"

#include "cli/commands.h"
#include "cli/messages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/version.h"
#include "lsp/server.h"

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

auto parseIndent(const std::string& text) -> std::size_t
{
    std::size_t indent = 0;
    if (!CLI::detail::lexical_cast(text, indent) || indent > maxIndent) {
        throw CLI::ValidationError(format("--pretty takes a number of spaces from 0 to {}", maxIndent));
    }
    return indent;
}

void addLanguage(CLI::App& command, std::optional<std::string>& chosen, const Languages& languages)
{
    std::vector<std::string> names;
    for (const auto& language : languages.all()) {
        names.emplace_back(language->name());
    }
    addOptional(
        command, "--lang", chosen,
        format("The language: {}. By default a file's extension decides, else {}", listed(names, "or"), names.front()))
        ->type_name("NAME");
}

void addRunOptions(CLI::App& command, RunOptions& options, const Languages& languages)
{
    addLanguage(command, options.language, languages);
    addRepeatable(command, "--sample", options.samples,
                  "A JSON, JSON Lines or .assay file to run on, or for eval - for standard input; repeatable")
        ->type_name("FILE");
    for (const auto& language : languages.all()) {
        for (const Flag& flag : language->flags()) {
            std::vector<std::string>& values = options.languageFlags[flag.name];
            CLI::Option* option =
                flag.valueName.empty()
                    ? command.add_flag_callback(
                          "--" + flag.name, [&values] { values.emplace_back(); }, flag.help)
                    : addRepeatable(command, "--" + flag.name, values, flag.help)->type_name(flag.valueName);
            option->group(format("Options for {}", language->name()));
        }
    }
    command.add_flag("--pretty{2}")
        ->description("Print one member a line; --pretty=N indents by N spaces")
        ->each([&options](const std::string& text) { options.indent = parseIndent(text); });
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

auto addEval(CLI::App& app, EvalOptions& options, const Languages& languages) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("eval", "Run a program on sample data and print one JSON value a line");
    CLI::Option* file =
        addOptional(command, "FILE", options.file, "The program's file, or - for standard input")->type_name("");
    addOptional(command, "-e", options.text, "The program itself")->type_name("TEXT")->excludes(file);
    addRunOptions(command, options, languages);
    command.callback([&options] {
        if (!options.file && !options.text) {
            throw CLI::ValidationError("eval needs a FILE or -e TEXT");
        }
    });
    return &command;
}

auto addRepl(CLI::App& app, RunOptions& options, const Languages& languages) -> CLI::App*
{
    CLI::App* command = app.add_subcommand("repl", "Run one line after another, with history and Tab completion");
    addRunOptions(*command, options, languages);
    command->footer("Its first line names the command that lists the others. Lines can also come from a pipe.\n"
                    "Exit status: 0 at the end of the input; 2 bad usage or an unreadable file.");
    return command;
}

auto addCheck(CLI::App& app, CheckOptions& options, const Languages& languages) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("check", "Report what the editor would, for CI");
    addLanguage(command, options.language, languages);
    command.add_option("FILE", options.files, "The programs' files, or - for standard input")
        ->required()
        ->type_name("");
    command
        .add_option_function<std::string>(
            "--format", [&options](const std::string& name) { options.json = name == "json"; },
            "text goes to standard error, json to standard output")
        ->check(CLI::IsMember({"text", "json"}));
    command
        .add_option_function<std::string>(
            "--fail-on",
            [&options](const std::string& name) {
                options.failOn = name == "error" ? Severity::Error : Severity::Warning;
            },
            "The mildest diagnostic that gives exit status 1; warning by default")
        ->check(CLI::IsMember({"error", "warning"}));
    command.add_option("--timeout", options.timeoutSeconds, "The time for each query; 2 by default, as in the editor")
        ->type_name("SECONDS")
        ->check(isTimeout);
    return &command;
}

auto addFormat(CLI::App& app, FormatOptions& options, const Languages& languages) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("fmt", "Format files in place, as the editor would");
    addLanguage(command, options.language, languages);
    command.add_option("FILE", options.files, "The programs' files, or - to filter standard input")
        ->required()
        ->type_name("");
    command.add_flag("--check", options.checkOnly, "Change nothing; name the files that would change, and exit with 1");
    return &command;
}

auto addPack(CLI::App& app, PackOptions& options) -> CLI::App*
{
    CLI::App& command = *app.add_subcommand("pack", "Write a sample as a binary file that opens much faster");
    command.add_option("SAMPLE", options.sample, "A JSON or JSON Lines file, or - for standard input")
        ->required()
        ->type_name("");
    command.add_option("-o,--output", options.output, "The file to write, by convention FILE.assay")
        ->required()
        ->type_name("FILE");
    return &command;
}

auto addLsp(CLI::App& app) -> CLI::App*
{
    CLI::App* command = app.add_subcommand("lsp", "Serve the Language Server Protocol on standard input and output");
    command->footer("An editor starts this. Exit status: 0 after a shutdown request, else 1.");
    command->add_flag("--stdio")->description("Accepted because editors pass it; there is no other transport");
    return command;
}

} // namespace

auto runCommandLine(int argumentCount, const char* const* arguments, const Languages& languages) -> int
{
    CLI::App app("Write a query and see what it does to your data, as you type.", "assay");
    app.set_version_flag("--version", format("assay {}", version()));
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 ran; 1 the program is wrong or fails on this data; 2 bad usage or an unreadable file.");
    EvalOptions evalOptions;
    const CLI::App* evalCommand = addEval(app, evalOptions, languages);
    CheckOptions checkOptions;
    const CLI::App* checkCommand = addCheck(app, checkOptions, languages);
    FormatOptions formatOptions;
    const CLI::App* formatCommand = addFormat(app, formatOptions, languages);
    RunOptions replOptions;
    const CLI::App* replCommand = addRepl(app, replOptions, languages);
    PackOptions packOptions;
    const CLI::App* packCommand = addPack(app, packOptions);
    const CLI::App* lspCommand = addLsp(app);
    try {
        app.parse(argumentCount, arguments);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        complain(format("{}; see --help", error.what()));
        return static_cast<int>(ExitStatus::BadInput);
    }
    if (evalCommand->parsed()) {
        return static_cast<int>(eval(evalOptions, languages));
    }
    if (checkCommand->parsed()) {
        return static_cast<int>(check(checkOptions, languages));
    }
    if (formatCommand->parsed()) {
        return static_cast<int>(formatFiles(formatOptions, languages));
    }
    if (replCommand->parsed()) {
        return static_cast<int>(repl(replOptions, languages));
    }
    if (packCommand->parsed()) {
        return static_cast<int>(packSample(packOptions));
    }
    if (lspCommand->parsed()) {
        return lsp::serve(languages);
    }
    std::cerr << app.help();
    return static_cast<int>(ExitStatus::BadInput);
}

} // namespace assay::cli
