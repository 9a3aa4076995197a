#pragma once

#include <filesystem>
#include <string>

namespace assay::lsp {

/// The absolute path of a `file:` URI. Any other URI, such as `untitled:1`, stands for itself as a relative path,
/// so that one kind of key names both files and buffers.
[[nodiscard]] auto pathOf(std::string_view uri) -> std::filesystem::path;

/// The path in a URI of any scheme. For `git:/a/b?HEAD`, that is the file of which it is a version.
[[nodiscard]] auto pathWithin(std::string_view uri) -> std::filesystem::path;

/// Whether it is a `file:` URI that can be opened here. Only Windows opens one with another host.
[[nodiscard]] auto namesLocalFile(std::string_view uri) -> bool;

/// The reverse of `pathOf`.
[[nodiscard]] auto uriOf(const std::filesystem::path& path) -> std::string;

/// As the path of a URI.
[[nodiscard]] auto percentEncoded(std::string_view path) -> std::string;

} // namespace assay::lsp
