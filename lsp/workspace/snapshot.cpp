#include "lsp/workspace/snapshot.h"

#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

auto fileNameFor(const Host& host, const std::string& uri) -> std::string
{
    std::string name = pathWithin(uri).string();
    return extensionOf(host, name) ? name : name.append(host.extensions().front());
}

} // namespace

auto DocumentCache::recognize(const std::vector<const Host*>& candidates, std::string_view text) -> const Host*
{
    return lastHost_ = assay::recognize(candidates, text, lastHost_);
}

auto DocumentCache::projectIndex(const Host& host, const std::filesystem::path& file) -> std::shared_ptr<ProjectIndex>
{
    const std::scoped_lock lock(mutex_);
    projectIndex_ = projectIndex_ ? projectIndex_ : projects_->of(host, file);
    return projectIndex_;
}

void DocumentCache::hold(std::uint64_t snapshotSerial, std::vector<SlotPtr> slots)
{
    const std::scoped_lock lock(mutex_);
    if (snapshotSerial >= holderSerial_) {
        holderSerial_ = snapshotSerial;
        held_.swap(slots);
        if (std::get<0>(evaluationKey_) < snapshotSerial) {
            evaluation_ = nullptr;
        }
    }
}

auto DocumentCache::evaluation(const EvaluationKey& key) -> std::shared_ptr<const Evaluation>
{
    const std::scoped_lock lock(mutex_);
    return key == evaluationKey_ ? evaluation_ : nullptr;
}

void DocumentCache::keepEvaluation(EvaluationKey key, std::shared_ptr<const Evaluation> evaluation)
{
    const std::scoped_lock lock(mutex_);
    evaluationKey_ = std::move(key);
    evaluation_.swap(evaluation);
}

auto Snapshot::folder() const -> std::filesystem::path
{
    return fields_.place.empty() ? fields_.workspaceRoot : fields_.place.parent_path();
}

auto Snapshot::extension() const -> std::optional<std::string_view>
{
    return extensionOf(program().host(), pathWithin(fields_.uri).string());
}

auto Snapshot::fileName() const -> std::string
{
    return fileNameFor(program().host(), fields_.uri);
}

void Snapshot::parse() const
{
    std::call_once(parsed_, [&] {
        const Host* host =
            fields_.host != nullptr ? fields_.host : fields_.cache->recognize(fields_.candidates, *fields_.text);
        if (host == nullptr) {
            return;
        }
        Source source{.text = *fields_.text,
                      .fileName = fileNameFor(*host, fields_.uri),
                      .dialect = fields_.configuration.dialect};
        program_ = Document::open(*host, std::move(source)).value();
        positions_ = std::make_unique<const PositionMap>(*fields_.text, encodingOf(fields_.client));
    });
}

auto Snapshot::isOurs() const -> bool
{
    parse();
    return program_ != nullptr;
}

auto Snapshot::program() const -> const Document&
{
    parse();
    return *program_;
}

auto Snapshot::positions() const -> const PositionMap&
{
    parse();
    return *positions_;
}

} // namespace assay::lsp
