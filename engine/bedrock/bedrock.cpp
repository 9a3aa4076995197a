#include "engine/bedrock/bedrock.h"

#include "engine/bedrock/editor/editor.h"
#include "engine/bedrock/project/folders.h"
#include "engine/model/json-writer.h"
#include "engine/molang/editor/editor.h"
#include "engine/molang/molang.h"
#include "engine/text/format.h"

namespace assay::bedrock {
namespace {

constexpr Capabilities<PackFilePtr> capabilities{.checking = {editor::diagnose},
                                                 .assistance = {editor::complete, editor::hover}};

class PackProgram final : public ScriptProgram<PackFilePtr> {
public:
    explicit PackProgram(const PackFilePtr& file)
        : ScriptProgram(file, capabilities, file->json.parsed(), file->directives)
    {
    }

    /// A line for each script, with its values or with why it has none.
    auto run(const Inputs& inputs, RunListener& listener) const -> bool override
    {
        const PackFile& file = *parsed();
        const HostFile::Binder binder = editor::bind(parsed(), inputs, Effort::Full);
        const LineIndex lines(text());
        for (std::size_t position = 0; position < file.scripts.size(); ++position) {
            const PackFile::Script& script = file.scripts[position];
            const RegionData data = binder(position);
            const Inputs own{
                .samples = {.fallback = data.roots}, .allowance = inputs.allowance, .surroundings = data.surroundings};
            const std::optional<Evaluation> evaluation = script.region.embedding->expected.noun.empty()
                                                             ? std::nullopt
                                                             : molang::editor::evaluate(script.compiled, {}, own);
            if (!evaluation) {
                continue;
            }
            if (evaluation->error && evaluation->error->code != codes::unsetRead) {
                reportFailure(script.region.inFile(*evaluation->error), listener);
                return false;
            }
            const std::string line = format(R"({{"pointer":{},"line":{},{}}})",
                                            toJson(Value::string(pointerTo(file.json, script.site.node))),
                                            lines.lineOf(script.region.extent.begin) + 1, outcomeOf(*evaluation));
            if (listener.onValue(parseSample({}, line, {.format = SampleFormat::Json}).value()->root(0)) ==
                Flow::Stop) {
                break;
            }
        }
        return true;
    }

private:
    static auto outcomeOf(const Evaluation& evaluation) -> std::string
    {
        if (evaluation.error) {
            return R"("why":)" + toJson(Value::stringView(evaluation.error->message));
        }
        return R"("values":)" + toJson(molang::makeArray(evaluation.values, nullptr));
    }
};

class Packs final : public Host {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "bedrock"; }
    [[nodiscard]] auto description() const -> std::string_view override
    {
        return "file of a Bedrock pack, which has a key such as `minecraft:entity` at its root";
    }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".json", ".jsonc"}; }
    [[nodiscard]] auto languageId() const -> std::string_view override { return "json"; }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override { return ".'\""; }

    /// Its root key stands so early that typing hardly touches it.
    [[nodiscard]] auto recognizes(std::string_view text, bool /*wasOurs*/) const -> bool override
    {
        return isPackFile(text);
    }

    [[nodiscard]] auto read(Source source, const FlagValues& /*flags*/) const
        -> tl::expected<HostFile, std::string> override
    {
        const auto pack = std::make_shared<const PackFile>(std::make_shared<const std::string>(std::move(source.text)));
        HostFile file{.own = std::make_shared<const PackProgram>(pack),
                      .bind = std::bind_front(editor::bind, pack),
                      .checksWithData = false,
                      .occurrences = std::bind_front(editor::occurrences, pack),
                      .renaming = std::bind_front(editor::renaming, pack)};
        file.regions.reserve(pack->scripts.size());
        for (const PackFile::Script& script : pack->scripts) {
            Region& region = file.regions.emplace_back(script.region);
            region.language = molang_.get();
            region.program = molang::programOf(script.compiled);
        }
        return file;
    }

    [[nodiscard]] auto projectRootOf(const std::filesystem::path& file) const
        -> std::optional<std::filesystem::path> override
    {
        return addOnFolderOf(file);
    }

    [[nodiscard]] auto projectFoldersOf(const std::filesystem::path& root) const
        -> std::vector<std::filesystem::path> override
    {
        return packsIn(root);
    }

    [[nodiscard]] auto summarize(const std::shared_ptr<const std::string>& text) const
        -> std::shared_ptr<const void> override
    {
        return isPackFile(*text) ? std::make_shared<const Summary>(PackFile(text).summary) : nullptr;
    }

    [[nodiscard]] auto link(const ProjectFiles& project) const -> std::shared_ptr<const void> override
    {
        auto links = std::make_shared<Links>();
        for (const ProjectFiles::File& file : project.files) {
            links->add(*static_cast<const Summary*>(file.summary.get()), &file, file.folder);
        }
        return links;
    }

private:
    std::shared_ptr<const Language> molang_ = molang::language();
};

} // namespace

auto host() -> HostPtr
{
    return std::make_shared<const Packs>();
}

} // namespace assay::bedrock
