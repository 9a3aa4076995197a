#include "lsp/workspace/snapshot.h"
#include "engine/text/ascii.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {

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
    const std::string name = ascii::lower(pathWithin(fields_.uri).string());
    const std::vector<std::string_view> extensions = fields_.language->extensions();
    const auto found = std::ranges::find_if(extensions, [&](std::string_view end) { return name.ends_with(end); });
    return found != extensions.end() ? std::optional(*found) : std::nullopt;
}

auto Snapshot::fileName() const -> std::string
{
    return pathWithin(fields_.uri).string().append(extension() ? "" : fields_.language->extensions().front());
}

void Snapshot::parse() const
{
    std::call_once(parsed_, [&] {
        program_ = fields_.language->parse(
            {.text = *fields_.text, .fileName = fileName(), .dialect = fields_.configuration.dialect});
        positions_ = std::make_unique<const PositionMap>(*fields_.text, encodingOf(fields_.client));
    });
}

auto Snapshot::program() const -> const Program&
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
