#include "cli/commands.h"
#include "cli/file-feed.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/printer.h"
#include "cli/sample-loader.h"
#include "cli/terminal.h"
#include "cli/why.h"
#include "engine/platform/platform.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::cli {
namespace {

auto isUsable(const EvalOptions& options, const Hosts& hosts) -> bool
{
    std::error_code ignored;
    if (std::ranges::count(options.samples, "-") + (options.file == "-" ? 1 : 0) > 1) {
        complain("standard input can be read only once");
    } else if (options.text && !options.samples.empty() && !hasSampleExtension(options.samples.front()) &&
               hosts.byName(options.samples.front()) != nullptr) {
        complain(format("-e excludes {}, which is a program too", options.samples.front()));
    } else if (options.file && options.file != "-" && hosts.byName(*options.file) == nullptr &&
               hosts.candidatesFor(*options.file).empty() &&
               std::filesystem::status(*options.file, ignored).type() == std::filesystem::file_type::not_found) {
        complain(format("{} does not exist; if that is the program itself, put -e before it", *options.file));
    } else {
        return true;
    }
    return false;
}

auto sourceOf(const EvalOptions& options) -> std::optional<Source>
{
    if (!options.file) {
        return Source{.text = options.text.value_or(""), .form = Source::Form::Inline};
    }
    std::optional<DecodedText> decoded = readProgram(*options.file);
    return decoded ? std::optional(Source{.text = std::move(decoded->text), .fileName = *options.file}) : std::nullopt;
}

/// One run of a program, from finding its data to saying why it found nothing.
class EvalRun {
public:
    EvalRun(const EvalOptions& options, const Document& program, Printer& printer)
        : options_(options), program_(program), printer_(printer),
          reader_({.format = options.sampleFormat, .skipsBadLines = options.skipsBadLines}, &program),
          feed_(reader_, [this] { return shouldExplain(); }), inputs_{.allowance = options.allowance,
                                                                      .jobs = options.jobs}
    {
    }

    auto run() -> ExitStatus
    {
        if (!openSchemas() || !openData()) {
            return ExitStatus::BadInput;
        }
        inputs_.project = options_.file ? loader_.projectOf(program_.host(), *options_.file) : nullptr;
        if (options_.question) {
            return printWhy(program_, *options_.question, inputs_, options_.file ? displayName(*options_.file) : "-e");
        }
        const bool succeeded = program_.run(inputs_, printer_);
        if (!flushOutput() || feed_.failed()) {
            return ExitStatus::BadInput;
        }
        if (shouldExplain()) {
            explain();
        }
        return succeeded ? ExitStatus::Success : ExitStatus::ProgramFailed;
    }

private:
    /// False after a complaint.
    auto openSchemas() -> bool
    {
        if (!loader_.useSchema(options_.schema)) {
            return false;
        }
        std::vector<Diagnostic> problems;
        inputs_.schemas = loader_.bindSchemas(program_, options_.file.value_or(""), problems);
        return printProblems(options_.file.value_or("-e"), program_, problems);
    }

    /// Likewise.
    auto openData() -> bool
    {
        reader_.project(program_.projection(inputs_));
        if (!options_.samples.empty()) {
            return program_.canStream() ? stream(options_.samples) : take(reader_.readAll(options_.samples));
        }
        const std::vector<std::string> found =
            options_.file ? samplePathsOf(program_, *options_.file) : std::vector<std::string>();
        if (!found.empty() || !program_.sampleReferences().empty()) {
            return program_.canStream() && areFilesOfLines(found) ? stream(found) : loadFound();
        }
        // A schema can make a search of what looks like a constant.
        const bool hasSchema = options_.schema || !inputs_.schemas.named.empty();
        if (isProgramPiped() || (!hasSchema && !program_.readsData()) || !isStandardInputRedirected()) {
            return true;
        }
        if (!program_.canStream()) {
            return take(reader_.readPiped());
        }
        if (stream({"-"}) && feed_.isBlank()) {
            inputs_.feed = nullptr;
        }
        return !feed_.failed();
    }

    [[nodiscard]] auto isProgramPiped() const -> bool { return options_.file == "-" || options_.file == "/dev/stdin"; }

    /// Only those are streamed: what is wrong with a directive is better told at the directive.
    static auto areFilesOfLines(const std::vector<std::string>& paths) -> bool
    {
        const auto holdsLines = [](const std::string& path) {
            std::error_code ignored;
            return hasLinesExtension(path) && std::filesystem::is_regular_file(path, ignored);
        };
        return !paths.empty() && std::ranges::all_of(paths, holdsLines);
    }

    auto stream(const std::vector<std::string>& paths) -> bool
    {
        platform::keepFreedMemory();
        inputs_.feed = &feed_;
        return std::ranges::all_of(paths, [&](const std::string& path) { return feed_.add(path); });
    }

    auto take(const std::optional<Samples>& samples) -> bool
    {
        inputs_.samples = samples.value_or(Samples());
        return samples.has_value();
    }

    auto loadFound() -> bool
    {
        const std::string path = options_.file.value_or("");
        const SampleLoader::Bound bound = loader_.bind(program_, path, reader_.optionsFor({}));
        inputs_.samples = bound.samples;
        return printProblems(path, program_, bound.problems);
    }

    [[nodiscard]] auto shouldExplain() const -> bool
    {
        return explains_ && program_.host().language() != nullptr && printer_.leavesUserGuessing();
    }

    void explain()
    {
        Inputs inputs{.samples = inputs_.samples,
                      .allowance = {.time = timeForHelp, .memory = limits::evaluationBytes},
                      .schemas = inputs_.schemas,
                      .project = inputs_.project};
        if (inputs_.feed != nullptr) {
            inputs.samples = {.fallback = feed_.kept(), .ignoreDirectives = true};
        }
        for (SamplePtr& sample : inputs.samples.fallback) {
            sample = withoutProjection(sample);
        }
        for (auto& [path, sample] : inputs.samples.named) {
            sample = withoutProjection(sample);
        }
        const bool saidAny = printer_.explain(program_, inputs);
        if (const std::optional<std::size_t> bytes = feed_.keptOnly(); bytes && saidAny) {
            complain(format("this is judged by the first {} of the data", byteSize(*bytes)), Severity::Note);
        }
        if (inputs_.feed == nullptr && inputs.samples.fallback.empty() && inputs.samples.named.empty() &&
            program_.readsData()) {
            complain("the program reads data, and there is no sample; name one, or pipe it in", Severity::Note);
        }
    }

    const EvalOptions& options_;
    const Document& program_;
    Printer& printer_;
    bool explains_ = options_.explains || isTerminal(stderr);
    SampleLoader loader_;
    SampleReader reader_;
    FileFeed feed_;
    Inputs inputs_;
};

} // namespace

auto eval(const EvalOptions& options, const Hosts& hosts) -> ExitStatus
{
    const Host* known = options.language ? hostNamed(*options.language, hosts) : nullptr;
    if ((options.language && known == nullptr) || !isUsable(options, hosts)) {
        return ExitStatus::BadInput;
    }
    std::optional<Source> source = sourceOf(options);
    known = known == nullptr && source && options.file ? hostOf(*options.file, source->text, hosts) : known;
    const Host& host = known != nullptr ? *known : hosts.fallback();
    const DocumentPtr program =
        source && takesFlags(host, options) ? parseProgram(std::move(*source), host, options.languageFlags) : nullptr;
    if (!program) {
        return ExitStatus::BadInput;
    }
    enlargeOutputBuffer();
    Printer printer(options.file ? displayName(*options.file) : "-e", program->text(), options.output);
    if (known == nullptr && options.file.value_or("-") != "-") {
        printer.prefaceErrorsWith(languageGuess(*options.file, hosts));
    }
    return EvalRun(options, *program, printer).run();
}

} // namespace assay::cli
