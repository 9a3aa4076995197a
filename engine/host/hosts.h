#pragma once

#include "engine/host/host.h"

namespace assay {

/// All that the server and the command line can open: each language's own files, and then those of other hosts.
class Hosts {
public:
    /// The first language is the default.
    explicit Hosts(const Languages& languages, const std::vector<HostPtr>& others = {});

    [[nodiscard]] auto all() const -> const std::vector<HostPtr>& { return hosts_; }
    [[nodiscard]] auto fallback() const -> const Host& { return *hosts_.front(); }

    /// Null if there is none.
    [[nodiscard]] auto named(std::string_view name) const -> const Host*;

    /// That of a language's own files, if the name or an editor's `languageId` says that this is one.
    [[nodiscard]] auto byName(std::string_view path, std::string_view languageId = {}) const -> const Host*;

    /// Those that are no language's own, and of those the ones that may recognize such a file by its content.
    [[nodiscard]] auto others() const -> std::vector<const Host*>;
    [[nodiscard]] auto candidatesFor(std::string_view path, std::string_view languageId = {}) const
        -> std::vector<const Host*>;

private:
    std::vector<HostPtr> hosts_;
};

/// The first of `candidates` that recognizes `text`, or null. `former` is the one that did before an edit.
[[nodiscard]] auto recognize(const std::vector<const Host*>& candidates, std::string_view text,
                             const Host* former = nullptr) -> const Host*;

/// Which of the host's extensions `path` has.
[[nodiscard]] auto extensionOf(const Host& host, std::string_view path) -> std::optional<std::string_view>;

} // namespace assay
