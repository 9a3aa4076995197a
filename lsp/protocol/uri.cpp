#include "lsp/protocol/uri.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"

namespace assay::lsp {

namespace {

constexpr std::string_view fileScheme = "file:";

auto hasFileScheme(std::string_view uri) -> bool
{
    return ascii::equalIgnoringCase(uri.substr(0, fileScheme.size()), fileScheme);
}

/// With the slashes before it. Empty if there is none.
auto authorityOf(std::string_view uri) -> std::string_view
{
    const std::string_view rest = uri.substr(uri.find(':') + 1);
    return rest.starts_with("//") ? rest.substr(0, rest.find('/', 2)) : "";
}

auto decodedPathOf(std::string_view uri) -> std::filesystem::path
{
    uri.remove_prefix(uri.find(':') + 1 + authorityOf(uri).size());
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

} // namespace

auto pathOf(std::string_view uri) -> std::filesystem::path
{
    return hasFileScheme(uri) ? decodedPathOf(uri) : std::filesystem::path(uri);
}

auto pathWithin(std::string_view uri) -> std::filesystem::path
{
    return decodedPathOf(hasFileScheme(uri) ? uri : uri.substr(0, uri.find_first_of("?#")));
}

auto namesLocalFile(std::string_view uri) -> bool
{
    const std::string_view authority = authorityOf(uri);
    return hasFileScheme(uri) && (authority.size() <= 2 || ascii::equalIgnoringCase(authority, "//localhost"));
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
