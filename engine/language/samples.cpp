#include "engine/language/samples.h"

#include "engine/model/sample-format.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/gzip.h"
#include "engine/text/paths.h"

namespace assay {
namespace {

namespace fs = std::filesystem;

auto isFile(const fs::path& path) -> bool
{
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

using Endings = std::vector<std::string>;

/// Best first. Editors search twice a second, so this tries the likely spellings instead of listing the folder.
auto siblingEndings(bool ofJson) -> Endings
{
    Endings endings;
    for (const std::string_view packed : {"", ".gz"}) {
        for (const SampleExtension& extension : sampleExtensions) {
            if ((extension.format == SampleFormat::Json) == ofJson) {
                endings.push_back(format("{}{}", extension.text, packed));
                endings.push_back(ascii::upper(endings.back()));
            }
        }
        for (const std::string_view mixed : {".Json", ".GeoJSON", ".GeoJson", ".geoJSON", ".geoJson"}) {
            if (ofJson) {
                endings.push_back(format("{}{}", mixed, packed));
            }
        }
    }
    return endings;
}

auto findSibling(const fs::path& program, const Endings& endings) -> std::optional<fs::path>
{
    fs::path stem = fs::path(withoutGzipSuffix(program.string())).replace_extension();
    if (const SampleExtension* own = sampleExtensionOf(program); own != nullptr && own->format == SampleFormat::Json) {
        stem.replace_extension(); // A program in JSON has two.
    }
    for (const std::string& ending : endings) {
        fs::path sibling = stem.string() + ending;
        if (!program.empty() && sibling != program && isFile(sibling)) {
            return sibling;
        }
    }
    return std::nullopt;
}

auto findNearest(const SampleSearch& search, std::initializer_list<std::string_view> names) -> std::optional<fs::path>
{
    fs::path folder = search.program.empty() ? search.workspaceRoot : search.program.parent_path();
    const fs::path top = search.workspaceRoot.empty() ? fs::path() : ancestorThatIs(folder, search.workspaceRoot);
    for (; !folder.empty(); folder = folder.parent_path()) {
        for (const std::string_view name : names) {
            if (folder / name != search.program && isFile(folder / name)) {
                return folder / name;
            }
        }
        if (top.empty() || folder == top) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace

auto Samples::resolve(const std::vector<SampleReference>& references) const -> std::vector<SamplePtr>
{
    std::vector<SamplePtr> samples;
    if (references.empty() || ignoreDirectives) {
        samples = fallback;
    } else {
        for (const SampleReference& reference : references) {
            const auto found = named.find(reference.path);
            samples.push_back(found != named.end() ? found->second : nullptr);
        }
    }
    return std::ranges::count(samples, nullptr) == 0 ? samples : std::vector<SamplePtr>();
}

auto Schemas::resolve(const std::optional<SampleReference>& reference) const -> std::shared_ptr<const Schema>
{
    if (!reference || ignoreDirectives) {
        return fallback;
    }
    const auto found = named.find(reference->path);
    return found != named.end() ? found->second : nullptr;
}

auto sampleProblem(const SampleReference& reference, const SamplePtr& sample, const std::optional<ReadError>& error)
    -> std::optional<Diagnostic>
{
    if (error) {
        const std::string_view consolation = sample ? " (results come from its last good version)" : "";
        return Diagnostic{codes::badSample, reference.span,
                          format("{}{}{}", error->place ? "bad sample: " : "the sample ",
                                 error->describe(reference.path), consolation)};
    }
    if (sample && !sample->warnings().empty()) {
        return sampleWarning(reference, sample->warnings().front());
    }
    return std::nullopt;
}

auto sampleWarning(const SampleReference& reference, const ReadWarning& warning) -> Diagnostic
{
    return {warning.code, reference.span, "the sample " + warning.detail.describe(reference.path)};
}

auto findDefaultSample(const SampleSearch& search) -> std::optional<fs::path>
{
    static const Endings jsonEndings = siblingEndings(true);
    static const Endings otherEndings = siblingEndings(false);
    if (auto sibling = findSibling(search.program, jsonEndings)) {
        return sibling;
    }
    if (!search.configured.empty()) {
        return search.configured;
    }
    if (auto nearest = findNearest(search, {"sample.json"})) {
        return nearest;
    }
    if (auto sibling = findSibling(search.program, otherEndings)) {
        return sibling;
    }
    return findNearest(search, {"sample.yaml", "sample.yml", "sample.csv", "sample.tsv"});
}

auto hasSampleExtension(const fs::path& path) -> bool
{
    return sampleExtensionOf(path) != nullptr;
}

auto hasLinesExtension(const fs::path& path) -> bool
{
    const SampleExtension* extension = sampleExtensionOf(path);
    return extension != nullptr && extension->holdsLines;
}

auto isWithin(const fs::path& path, const fs::path& folder) -> bool
{
    const fs::path relative = path.lexically_relative(folder);
    return !folder.empty() && !relative.empty() && *relative.begin() != "..";
}

} // namespace assay
