#include "cli/sample-loader.h"

#include "cli/messages.h"
#include "engine/text/paths.h"

namespace assay::cli {
namespace {

namespace fs = std::filesystem;

auto defaultSampleOf(const fs::path& program) -> std::optional<fs::path>
{
    return findDefaultSample({.program = program, .workspaceRoot = fs::current_path()});
}

} // namespace

auto samplePathsOf(const Program& program, const std::string& programPath) -> std::vector<std::string>
{
    std::vector<std::string> paths;
    for (const SampleReference& reference : program.sampleReferencesAt(0)) {
        paths.push_back(resolvedPath(fs::path(programPath).parent_path() / reference.path).string());
    }
    if (const auto found = paths.empty() ? defaultSampleOf(resolvedPath(fs::absolute(programPath))) : std::nullopt) {
        paths.push_back(found->string());
    }
    return paths;
}

auto SampleLoader::loadOnce(const fs::path& path, const ReadOptions& options)
    -> const tl::expected<SamplePtr, ReadError>&
{
    const std::pair key(path, options.format);
    if (!loaded_.contains(key)) {
        loaded_.emplace(key, loadSample(path, options));
    }
    return loaded_.at(key);
}

auto SampleLoader::projectOf(const Host& host, const std::string& programPath) -> std::shared_ptr<const Project>
{
    const fs::path path = resolvedPath(fs::absolute(programPath));
    const auto [known, isNew] = projectOfFolder_.try_emplace({&host, path.parent_path().native()});
    if (isNew) {
        known->second = projects_.of(host, path);
    }
    return known->second ? known->second->seenFrom(path, {}) : nullptr;
}

auto SampleLoader::load(const fs::path& path, const SampleReference& reference, const Program& program,
                        const ReadOptions& options, Bound& bound) -> SamplePtr
{
    const auto& result = loadOnce(path, options);
    if (!result) {
        bound.problems.push_back(*sampleProblem(reference, nullptr, result.error()));
        return nullptr;
    }
    for (const ReadWarning& warning : (*result)->warnings()) {
        if (warning.code == codes::skippedLine || program.isAffectedBy(warning)) {
            bound.problems.push_back(sampleWarning(reference, warning));
        }
    }
    return *result;
}

auto SampleLoader::bind(const Program& program, const std::string& programPath, const ReadOptions& options) -> Bound
{
    Bound bound;
    const fs::path path = resolvedPath(fs::absolute(programPath));
    for (const SampleReference& reference : program.sampleReferences()) {
        bound.samples.named[reference.path] =
            load(resolvedPath(path.parent_path() / reference.path), reference, program, options, bound);
    }
    if (program.needsFallbackSample()) {
        if (const auto found = defaultSampleOf(path)) {
            const SampleReference reference{found->lexically_proximate(path.parent_path()).string(),
                                            {0, endOfLine(program.text(), 0)}};
            bound.samples.fallback = {load(*found, reference, program, options, bound)};
        }
    }
    return bound;
}

auto SampleLoader::loadSchema(const fs::path& path, const SampleReference& reference, std::vector<Diagnostic>& problems)
    -> SchemaPtr
{
    const auto loadFile = [&](const fs::path& file) {
        return loadOnce(file, {});
    };
    return schemas_.get(resolvedPath(fs::absolute(path)), reference, loadFile, problems);
}

auto SampleLoader::useSchema(const std::optional<std::string>& path) -> bool
{
    if (path == "") {
        complain("--schema needs the path of a JSON Schema");
        return false;
    }
    std::vector<Diagnostic> problems;
    given_ = path ? loadSchema(*path, {*path, {}}, problems) : nullptr;
    for (const Diagnostic& problem : problems) {
        complain(problem.message, problem.code.severity);
    }
    return !hasErrors(problems);
}

auto SampleLoader::bindSchemas(const Program& program, const std::string& programPath,
                               std::vector<Diagnostic>& problems) -> Schemas
{
    Schemas schemas = givenSchemas();
    for (const SampleReference& reference : given_ ? std::vector<SampleReference>() : program.schemaReferences()) {
        schemas.named[reference.path] =
            loadSchema(fs::path(programPath).parent_path() / reference.path, reference, problems);
    }
    return schemas;
}

} // namespace assay::cli
