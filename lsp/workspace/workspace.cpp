#include "lsp/workspace/workspace.h"

#include "engine/model/sample-format.h"
#include "engine/text/format.h"
#include "engine/text/paths.h"
#include "lsp/protocol/uri.h"
#include "lsp/workspace/text-changes.h"

namespace assay::lsp {

namespace fs = std::filesystem;

namespace {

auto folderPathOf(const WorkspaceFolder& folder) -> fs::path
{
    return (pathOf(folder.uri) / "").parent_path();
}

auto placeOf(const std::string& uri) -> fs::path
{
    const fs::path path = pathWithin(uri);
    std::error_code ignored;
    const bool isHere = pathOf(uri).is_absolute() ||
                        (path.parent_path().has_relative_path() && fs::is_directory(path.parent_path(), ignored));
    return path.is_absolute() && isHere ? path : fs::path();
}

auto isDataDocument(const DidOpenParams& params) -> bool
{
    const auto isInId = [&](std::string_view name) {
        return params.languageId.find(name) != std::string::npos;
    };
    return hasSampleExtension(pathWithin(params.uri)) || std::ranges::any_of(sampleFormatNames, isInId);
}

} // namespace

void Workspace::initialize(const InitializeParams& params)
{
    client_ = params.capabilities;
    settings_.initial = params.settings;
    changeFolders({.added = params.folders});
}

void Workspace::changeFolders(const WorkspaceFoldersParams& params)
{
    for (const WorkspaceFolder& folder : params.removed) {
        std::erase_if(roots_, [&](const Root& root) { return root.path == folderPathOf(folder); });
    }
    for (const WorkspaceFolder& folder : params.added) {
        if (folderPathOf(folder).is_absolute()) {
            roots_.push_back({folder, folderPathOf(folder)});
        }
    }
    settleAll();
}

auto Workspace::configure(const ConfigurationParams& params) -> bool
{
    for (const auto& [name, value] : params.settings) {
        settings_.pushed[name] = value;
    }
    return settleAll();
}

auto Workspace::configurationRequest() const -> ConfigurationRequest
{
    ConfigurationRequest request;
    for (const Root& root : roots_) {
        request.scopeUris.push_back(root.folder.uri);
    }
    return request;
}

auto Workspace::configure(const ConfigurationRequest& request, const ConfigurationResult& answer) -> bool
{
    settings_.pulled = answer.items.empty() ? SettingValues() : answer.items.front();
    settings_.pulledForFolder.clear();
    for (std::size_t index = 0; index < request.scopeUris.size() && index + 1 < answer.items.size(); ++index) {
        settings_.pulledForFolder[request.scopeUris[index]] = answer.items[index + 1];
    }
    return settleAll();
}

auto Workspace::rootOf(const Snapshot::Fields& fields) const -> const Root*
{
    if (fields.place.empty()) {
        return roots_.empty() ? nullptr : &roots_.front();
    }
    const Root* nearest = nullptr;
    std::size_t longest = 0;
    for (const Root& root : roots_) {
        const std::size_t length = ancestorThatIs(fields.place, root.path).native().size();
        if (length > longest) {
            nearest = &root;
            longest = length;
        }
    }
    return nearest;
}

auto Workspace::withRootsExpanded(std::string text, const Root* own) const -> std::string
{
    const auto expand = [&](const std::string& variable, const fs::path& path) {
        if (const std::size_t found = text.find(variable); found != std::string::npos) {
            text.replace(found, variable.size(), path.string());
        }
    };
    for (const Root& root : roots_) {
        const std::string name = root.folder.name.empty() ? root.path.filename().string() : root.folder.name;
        expand(format("${{workspaceFolder:{}}}", name), root.path);
    }
    const fs::path first = roots_.empty() ? "." : roots_.front().path;
    expand("${workspaceFolder}", own != nullptr ? own->path : first);
    return text;
}

void Workspace::settle(Snapshot::Fields& fields) const
{
    const Root* root = rootOf(fields);
    fields.workspaceRoot = root != nullptr ? root->path : fs::path();
    fields.configuration = settings_.resolve(root != nullptr ? root->folder.uri : "");
    fields.configuration.sample = withRootsExpanded(fields.configuration.sample, root);
    fields.configuration.schema = withRootsExpanded(fields.configuration.schema, root);
}

void Workspace::update(Snapshot::Fields fields)
{
    fields.serial = ++lastSerial_;
    samples_.setBuffer(fields.path, {fields.text, fields.realPath});
    const fs::path path = fields.path;
    documents_[path] = std::make_shared<const Snapshot>(std::move(fields));
}

auto Workspace::settleAll() -> bool
{
    bool changedAny = false;
    for (const auto& [path, document] : documents_) {
        Snapshot::Fields fields = document->fields();
        settle(fields);
        if (fields.configuration != document->fields().configuration ||
            fields.workspaceRoot != document->fields().workspaceRoot) {
            update(std::move(fields));
            changedAny = true;
        }
    }
    return changedAny;
}

void Workspace::open(DidOpenParams params)
{
    const std::string name = pathWithin(params.uri).string();
    const Host* stated = hosts_.byName(name, params.languageId);
    std::vector<const Host*> candidates = hosts_.candidatesFor(name, params.languageId);
    const bool isGuessed = stated == nullptr && candidates.empty() && !isDataDocument(params);
    Snapshot::Fields fields{.uri = params.uri,
                            .path = pathOf(params.uri),
                            .place = placeOf(params.uri),
                            .realPath = realPath(pathOf(params.uri)),
                            .version = params.version,
                            .text = std::make_shared<const std::string>(std::move(params.text)),
                            .host = isGuessed ? &hosts_.fallback() : stated,
                            .candidates = std::move(candidates),
                            .isLanguageGuessed = isGuessed,
                            .client = client_,
                            .cache = std::make_shared<DocumentCache>(projects_)};
    settle(fields);
    update(std::move(fields));
}

void Workspace::change(DidChangeParams params)
{
    const auto document = documents_.find(pathOf(params.uri));
    if (document == documents_.end()) {
        throw std::invalid_argument(params.uri + " is not open");
    }
    Snapshot::Fields fields = document->second->fields();
    std::string text = applyChanges(*fields.text, std::move(params.changes), encodingOf(client_));
    fields.version = params.version;
    fields.text = std::make_shared<const std::string>(std::move(text));
    update(std::move(fields));
}

void Workspace::close(const std::string& uri)
{
    documents_.erase(pathOf(uri));
    samples_.setBuffer(pathOf(uri), {});
}

void Workspace::selectSample(const Snapshot& snapshot, const fs::path& sample)
{
    Snapshot::Fields fields = snapshot.fields();
    fields.selectedSample = sample;
    update(std::move(fields));
}

auto Workspace::snapshot(const std::string& uri) const -> SnapshotPtr
{
    const auto found = documents_.find(pathOf(uri));
    return found != documents_.end() && found->second->mayBeOurs() ? found->second : nullptr;
}

auto Workspace::snapshots() const -> std::vector<SnapshotPtr>
{
    std::vector<SnapshotPtr> programs;
    for (const auto& [path, document] : documents_) {
        if (document->mayBeOurs()) {
            programs.push_back(document);
        }
    }
    return programs;
}

} // namespace assay::lsp
