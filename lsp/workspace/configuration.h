#pragma once

#include "lsp/protocol/params.h"

namespace assay::lsp {

/// The settings as they hold for one document.
struct Configuration {
    std::string sample;
    std::string schema;
    std::string dialect;
    double timeoutSeconds = 2;
    double memoryMegabytes = 1024;
    bool inlayHints = true;
    bool codeLens = true;

    auto operator==(const Configuration&) const -> bool = default;
};

/// What the client has said of the settings, in each of its ways. A later member wins, for the settings that it names.
struct SettingLayers {
    SettingValues initial;
    /// The sum of all notifications, as each may name only what changed.
    SettingValues pushed;
    SettingValues pulled;
    /// By the URI of a workspace folder.
    std::map<std::string, SettingValues> pulledForFolder;

    /// A value of the wrong type or range counts as not given.
    [[nodiscard]] auto resolve(const std::string& folderUri) const -> Configuration;
};

} // namespace assay::lsp
