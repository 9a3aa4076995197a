#include "engine/rust/rust.h"

#include "engine/ascent/ascent.h"
#include "engine/ascent/program.h"
#include "engine/rust/outline.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::rust {
namespace {

struct RustFile {
    syntax::ParsedText text;
    ScriptDirectives directives;
    std::vector<Region> regions;
    /// For each region.
    std::vector<std::vector<SampleReference>> samples;

    [[nodiscard]] auto rootsOf(std::size_t region, const Inputs& inputs) const -> std::vector<SamplePtr>
    {
        return inputs.samples.resolve(samples[region]);
    }
};

using RustFilePtr = std::shared_ptr<const RustFile>;

auto lexed(std::string source) -> syntax::ParsedText
{
    syntax::ParsedText text;
    text.source = std::move(source);
    static_cast<syntax::Tokens&>(text) =
        ascent::lex(text.source.size() <= limits::sourceBytes ? std::string_view(text.source) : "");
    return text;
}

auto diagnoseDirectives(const RustFilePtr& file, const Inputs& /*inputs*/, Effort /*effort*/) -> Diagnosis
{
    Diagnosis diagnosis{file->directives.diagnostics};
    std::erase_if(diagnosis.diagnostics, [&](const Diagnostic& problem) {
        return std::ranges::any_of(file->regions,
                                   [&](const Region& region) { return region.extent.covers(problem.span); });
    });
    return diagnosis;
}

constexpr Capabilities<RustFilePtr> capabilities{.checking = {diagnoseDirectives}};

/// Passes on what a program says, with its places in the file.
class RegionListener final : public RunListener {
public:
    RegionListener(const Region& region, RunListener& outer) : region_(region), outer_(outer) {}

    void onSection(const Section& /*section*/) override {}
    auto onValue(const Value& value) -> Flow override { return flow = outer_.onValue(value); }
    void onMessage(const Diagnostic& message, const std::optional<OtherSource>& source) override
    {
        outer_.onMessage(region_.inFile(message), source);
    }
    void onTrace(const TraceReport& /*trace*/) override {}

    Flow flow = Flow::Continue;

private:
    const Region& region_;
    RunListener& outer_;
};

class FileProgram final : public ScriptProgram<RustFilePtr> {
public:
    explicit FileProgram(const RustFilePtr& file) : ScriptProgram(file, capabilities, file->text, file->directives) {}

    [[nodiscard]] auto readsData() const -> bool override
    {
        return std::ranges::any_of(parsed()->regions, [](const Region& region) { return region.program->readsData(); });
    }

    [[nodiscard]] auto isAffectedBy(const ReadWarning& warning) const -> bool override
    {
        return !parsed()->regions.empty() && parsed()->regions.front().program->isAffectedBy(warning);
    }

    /// A line for each program. The first that fails ends the run, so that each line is the one of its number.
    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        for (std::size_t index = 0; index < parsed()->regions.size(); ++index) {
            const Region& region = parsed()->regions[index];
            RegionListener own(region, listener);
            const Samples samples{.fallback = parsed()->rootsOf(index, inputs), .ignoreDirectives = true};
            if (!region.program->run({.samples = samples, .allowance = inputs.allowance}, own)) {
                return false;
            }
            if (own.flow == Flow::Stop) {
                break;
            }
        }
        return true;
    }
};

/// Those in its macro, or else the last that stand above it outside any.
auto samplesOfPrograms(const std::vector<Outline::Program>& programs, const std::vector<SampleReference>& references)
    -> std::vector<std::vector<SampleReference>>
{
    std::vector<std::vector<SampleReference>> all;
    std::vector<SampleReference> above;
    auto next = references.begin();
    const auto takeUpTo = [&](Offset end) {
        const auto first = std::exchange(next, std::find_if(next, references.end(), [&](const SampleReference& one) {
                                             return one.span.begin >= end;
                                         }));
        return std::vector(first, next);
    };
    for (const Outline::Program& program : programs) {
        if (std::vector<SampleReference> nearer = takeUpTo(program.body.begin); !nearer.empty()) {
            above = std::move(nearer);
        }
        const std::vector<SampleReference> own = takeUpTo(program.body.end);
        all.push_back(own.empty() ? above : own);
    }
    return all;
}

class RustFiles final : public Host {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "rust"; }
    [[nodiscard]] auto description() const -> std::string_view override { return "Rust file with an `ascent!` macro"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".rs"}; }
    [[nodiscard]] auto languageId() const -> std::string_view override { return "rust"; }
    [[nodiscard]] auto flags() const -> std::vector<Flag> override { return ascent_->flags(); }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ascent_->completionTriggers(); }

    [[nodiscard]] auto recognizes(std::string_view text, bool wasOurs) const -> bool override
    {
        if (text.find("ascent") == std::string_view::npos || wasOurs) {
            return text.find("ascent") != std::string_view::npos;
        }
        const syntax::ParsedText file = lexed(std::string(text));
        const Outline outline = outlineOf(file);
        return !outline.programs.empty() || !outline.pieces.empty();
    }

    [[nodiscard]] auto read(Source source, const FlagValues& flags) const
        -> tl::expected<HostFile, std::string> override
    {
        return ascent::optionsFrom(flags).map([&](ascent::RunOptions options) {
            const RustFilePtr file = analysed(std::move(source.text), options);
            const auto bind = [file](const Inputs& inputs, Effort /*effort*/) -> HostFile::Binder {
                return [file, inputs](std::size_t region) {
                    return RegionData{.roots = file->rootsOf(region, inputs)};
                };
            };
            return HostFile{.own = std::make_shared<const FileProgram>(file), .regions = file->regions, .bind = bind};
        });
    }

private:
    [[nodiscard]] auto analysed(std::string source, ascent::RunOptions options) const -> RustFilePtr
    {
        const auto file = std::make_shared<RustFile>(RustFile{lexed(std::move(source))});
        file->directives = ScriptDirectives::read(file->text.source, file->text.comments, "//");
        const Outline outline = outlineOf(file->text);
        file->samples = samplesOfPrograms(outline.programs, file->directives.samples);
        std::size_t tokensLeft = 4'000'000;
        for (const Outline::Program& program : outline.programs) {
            using enum ascent::Setting::Strays;
            Context context = contextOf(file->text, outline, program, tokensLeft);
            const ascent::Setting setting{.isRust = true,
                                          .seesLocals = program.seesLocals,
                                          .modules = std::move(context.modules),
                                          .strays = outline.programs.size() > 1 ? Ignored : Noted};
            file->regions.push_back(regionOf(file->text.source, program.body, context.parts, setting, options));
        }
        return file;
    }

    /// Its text is the items that it needs, and then the program.
    [[nodiscard]] auto regionOf(std::string_view file, Span body, const std::vector<Span>& context,
                                ascent::Setting setting, ascent::RunOptions options) const -> Region
    {
        Region region{.language = ascent_.get(),
                      .extent = {body.begin, std::max(body.begin, trimmedSpan(file, body).end)},
                      .standsAlone = true};
        std::string text;
        for (const Span part : context) {
            region.map.addContext(part);
            text += part.in(file);
        }
        setting.start = text.size();
        region.map.addVerbatim(body);
        text += body.in(file);
        // Runs are remembered by the text and the flags.
        const std::string traits =
            format("{} {} {}", setting.start, setting.seesLocals, static_cast<int>(setting.strays));
        region.embedding = std::make_shared<const Embedding>(Embedding{.flags = {{"setting", {traits}}}});
        region.program = ascent::programOf(ascent::compile({.text = std::move(text)}, std::move(setting)), options);
        region.text = {region.program, &region.program->text()};
        return region;
    }

    std::shared_ptr<const Language> ascent_ = ascent::language();
};

} // namespace

auto host() -> HostPtr
{
    return std::make_shared<const RustFiles>();
}

} // namespace assay::rust
