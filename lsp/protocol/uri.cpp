#include "lsp/protocol/uri.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"

namespace assay::lsp {

auto pathOf(std::string_view uri) -> std::filesystem::path
{
    constexpr std::string_view scheme = "file:";
    if (!ascii::equalIgnoringCase(uri.substr(0, scheme.size()), scheme)) {
        return uri;
    }
    uri.remove_prefix(scheme.size());
    if (uri.starts_with("//")) {
        uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
    }
    std::string path;
    while (!uri.empty()) {
        const std::optional<char> escaped = uri.front() == '%' ? ascii::hexByte(uri.substr(1)) : std::nullopt;
        path += escaped.value_or(uri.front());
        uri.remove_prefix(escaped ? 3 : 1);
    }
    // Editors disagree on the case of a drive letter.
    if (path.size() >= 3 && path[0] == '/' && ascii::isLetter(path[1]) && path[2] == ':') {
        path[1] = ascii::lower(path[1]);
    }
    return std::filesystem::path(path).lexically_normal();
}

auto percentEncoded(std::string_view path) -> std::string
{
    std::string encoded;
    for (const char c : path) {
        const bool isPlain =
            ascii::isLetter(c) || ascii::isDigit(c) || std::string_view("/-._~").find(c) != std::string_view::npos;
        encoded += isPlain ? std::string(1, c) : format("%{:02X}", static_cast<unsigned char>(c));
    }
    return encoded;
}

auto uriOf(const std::filesystem::path& path) -> std::string
{
    return path.is_absolute() ? "file://" + percentEncoded(path.string()) : path.string();
}

} // namespace assay::lsp
