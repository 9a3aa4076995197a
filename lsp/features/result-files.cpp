#include "lsp/features/result-files.h"

#include "engine/model/json-writer.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"

namespace assay::lsp {
namespace {

namespace fs = std::filesystem;

/// An editor would not open more. `assay eval` has no such limit.
constexpr std::size_t maxFileBytes = std::size_t{512} << 20U;

/// Up to this many values are indented; more get a line each.
constexpr std::size_t maxIndentedValues = 1000;

auto asJsonArray(const std::vector<Value>& values) -> std::optional<std::string>
{
    JsonStyle style{.maxBytes = maxFileBytes};
    if (values.size() <= maxIndentedValues) {
        style.indent = 2;
    }
    std::string text = "[";
    for (const Value& value : values) {
        text += text.size() > 1 ? ",\n  " : "\n  ";
        for (const char c : toJson(value, style)) {
            text += c;
            text += c == '\n' ? "  " : "";
        }
        if (text.size() > maxFileBytes) {
            return std::nullopt;
        }
    }
    return text + (values.empty() ? "]\n" : "\n]\n");
}

} // namespace

ResultFiles::~ResultFiles()
{
    if (!folder_.empty()) {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }
}

auto ResultFiles::write(const fs::path& document, const std::vector<Value>& values)
    -> tl::expected<fs::path, std::string>
{
    const std::optional<std::string> text = asJsonArray(values);
    if (!text) {
        return tl::unexpected(
            format("the result is larger than {}; `assay eval` can print it", byteSize(maxFileBytes)));
    }
    return writeText(document, *text, ".json");
}

auto ResultFiles::writeText(const fs::path& document, std::string_view text, std::string_view extension)
    -> tl::expected<fs::path, std::string>
{
    const std::scoped_lock lock(mutex_);
    if (folder_.empty()) {
        const auto created = createTemporaryFolder("assay-results");
        if (!created) {
            return tl::unexpected("a folder for the result " + created.error());
        }
        folder_ = *created;
    }
    // A new name each time: an editor would go on showing the old content of a file that it has open.
    const fs::path path = folder_ / format("{}-{}{}", document.is_absolute() ? document.stem().string() : "result",
                                           ++written_, extension);
    if (const auto outcome = replaceFile(path, text); !outcome) {
        return tl::unexpected(format("{} {}", path.string(), outcome.error()));
    }
    return path;
}

} // namespace assay::lsp
