#include "engine/host/hosts.h"

#include "engine/text/ascii.h"
#include "engine/text/gzip.h"

namespace assay {
namespace {

/// A file that is one program.
class PlainHost final : public Host {
public:
    explicit PlainHost(std::shared_ptr<const Language> language) : language_(std::move(language)) {}

    [[nodiscard]] auto name() const -> std::string_view override { return language_->name(); }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return language_->extensions(); }
    [[nodiscard]] auto languageId() const -> std::string_view override { return name(); }
    [[nodiscard]] auto language() const -> const Language* override { return language_.get(); }
    [[nodiscard]] auto flags() const -> std::vector<Flag> override { return language_->flags(); }
    [[nodiscard]] auto takesSchema() const -> bool override { return language_->takesSchema(); }
    [[nodiscard]] auto completionTriggers() const -> std::string_view override
    {
        return language_->completionTriggers();
    }
    [[nodiscard]] auto recognizes(std::string_view /*text*/, bool /*wasOurs*/) const -> bool override { return true; }

    [[nodiscard]] auto read(Source source, const FlagValues& flags) const
        -> tl::expected<HostFile, std::string> override
    {
        return language_->parseWithFlags(std::move(source), flags).map([](ProgramPtr program) {
            return HostFile{.own = std::move(program)};
        });
    }

private:
    std::shared_ptr<const Language> language_;
};

} // namespace

Hosts::Hosts(const Languages& languages, const std::vector<HostPtr>& others)
{
    for (const auto& language : languages.all()) {
        hosts_.push_back(std::make_shared<const PlainHost>(language));
    }
    hosts_.insert(hosts_.end(), others.begin(), others.end());
}

auto Hosts::named(std::string_view name) const -> const Host*
{
    const auto found = std::ranges::find(hosts_, name, &Host::name);
    return found != hosts_.end() ? found->get() : nullptr;
}

auto Hosts::byName(std::string_view path, std::string_view languageId) const -> const Host*
{
    if (const Host* stated = named(languageId); stated != nullptr && stated->language() != nullptr) {
        return stated;
    }
    const auto found = std::ranges::find_if(hosts_, [&](const HostPtr& host) {
        return host->language() != nullptr && extensionOf(*host, withoutGzipSuffix(path));
    });
    return found != hosts_.end() ? found->get() : nullptr;
}

auto Hosts::others() const -> std::vector<const Host*>
{
    std::vector<const Host*> found;
    for (const HostPtr& host : hosts_) {
        if (host->language() == nullptr) {
            found.push_back(host.get());
        }
    }
    return found;
}

auto Hosts::candidatesFor(std::string_view path, std::string_view languageId) const -> std::vector<const Host*>
{
    std::vector<const Host*> candidates = others();
    std::erase_if(candidates,
                  [&](const Host* host) { return host->languageId() != languageId && !extensionOf(*host, path); });
    return candidates;
}

auto recognize(const std::vector<const Host*>& candidates, std::string_view text, const Host* former) -> const Host*
{
    const auto found =
        std::ranges::find_if(candidates, [&](const Host* host) { return host->recognizes(text, host == former); });
    return found != candidates.end() ? *found : nullptr;
}

auto extensionOf(const Host& host, std::string_view path) -> std::optional<std::string_view>
{
    const std::string name = ascii::lower(path);
    const std::vector<std::string_view> extensions = host.extensions();
    const auto found = std::ranges::find_if(extensions, [&](std::string_view end) { return name.ends_with(end); });
    return found != extensions.end() ? std::optional(*found) : std::nullopt;
}

} // namespace assay
