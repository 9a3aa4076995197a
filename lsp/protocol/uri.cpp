#include "lsp/protocol/uri.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"
#include "engine/text/percent.h"

namespace assay::lsp {

namespace {

constexpr std::string_view fileScheme = "file:";

/// Whether this system's paths start with a drive, `c:`, or with a host, `//server`.
auto hasRootNames() -> bool
{
    static const bool has = std::filesystem::path("c:/").has_root_name();
    return has;
}

/// Editors disagree on the case of a drive letter.
auto withLowerCaseDrive(std::string uriPath) -> std::string
{
    if (uriPath.size() >= 3 && uriPath[0] == '/' && ascii::isLetter(uriPath[1]) && uriPath[2] == ':') {
        uriPath[1] = ascii::lower(uriPath[1]);
    }
    return uriPath;
}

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

auto hasOtherHost(std::string_view uri) -> bool
{
    const std::string_view authority = authorityOf(uri);
    return authority.size() > 2 && !ascii::equalIgnoringCase(authority, "//localhost");
}

auto decodedPathOf(std::string_view uri) -> std::filesystem::path
{
    const bool keepsHost = hasRootNames() && hasFileScheme(uri) && hasOtherHost(uri);
    uri.remove_prefix(uri.find(':') + 1 + (keepsHost ? 0 : authorityOf(uri).size()));
    const std::string path = withLowerCaseDrive(percentDecoded(uri));
    const bool hasDrive = hasRootNames() && path.size() >= 3 && path[0] == '/' && path[2] == ':';
    return std::filesystem::path(path.substr(hasDrive ? 1 : 0)).lexically_normal();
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
    return hasFileScheme(uri) && (hasRootNames() || !hasOtherHost(uri));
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
    if (!path.is_absolute()) {
        return path.string();
    }
    const std::string text = path.generic_string();
    if (path.has_root_name() && text.starts_with("//")) {
        return "file:" + percentEncoded(text);
    }
    return "file://" + percentEncoded(path.has_root_name() ? withLowerCaseDrive("/" + text) : text);
}

} // namespace assay::lsp
