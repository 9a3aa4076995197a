#include "engine/language/language.h"

#include "engine/text/ascii.h"
#include "engine/text/gzip.h"

namespace assay {

auto lastValueOf(const FlagValues& flags, std::string_view name) -> std::optional<std::string_view>
{
    const auto found = flags.find(name);
    return found != flags.end() && !found->second.empty() ? std::optional<std::string_view>(found->second.back())
                                                          : std::nullopt;
}

auto Languages::named(std::string_view name) const -> const Language*
{
    const auto found = std::ranges::find(languages_, name, &Language::name);
    return found != languages_.end() ? found->get() : nullptr;
}

auto Languages::forFile(std::string_view path) const -> const Language*
{
    const std::string lower = ascii::lower(withoutGzipSuffix(path));
    for (const auto& language : languages_) {
        if (std::ranges::any_of(language->extensions(), [&](std::string_view end) { return lower.ends_with(end); })) {
            return language.get();
        }
    }
    return nullptr;
}

} // namespace assay
