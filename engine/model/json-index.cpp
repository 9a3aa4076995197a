#include "engine/model/json-index.h"

#include "engine/model/json-repair.h"
#include "engine/text/ascii.h"

#include <simdjson.h>

namespace assay {
namespace {

constexpr std::size_t windowBytes = std::size_t{1} << 15U;

static_assert(JsonIndex::padding >= simdjson::SIMDJSON_PADDING);

/// The size of a window that ends with a comma which is unlikely to lie in a string.
auto likelyWindowSize(std::string_view text) -> std::size_t
{
    constexpr std::size_t reach = windowBytes + 2048;
    std::size_t comma = text.find(',', windowBytes);
    while (comma < reach && comma + 1 < text.size() && text[comma + 1] != '"' && !ascii::isLineBreak(text[comma + 1])) {
        comma = text.find(',', comma + 1);
    }
    return comma == std::string_view::npos ? text.size() : comma + 1;
}

/// Likewise, but slow and sure.
auto sureWindowSize(std::string_view text) -> std::size_t
{
    bool isInString = false;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        if (text[offset] == '\\') {
            ++offset;
        } else if (text[offset] == '"') {
            isInString = !isInString;
        } else if (text[offset] == ',' && !isInString && offset >= windowBytes) {
            return offset + 1;
        }
    }
    return text.size();
}

auto areEscapesValid(std::string_view text) -> bool
{
    for (std::size_t size = 0, found = 0; (found = text.find('\\', found + size)) != std::string_view::npos;) {
        size = jsonEscapeSize(text.substr(found));
        if (size == 0) {
            return false;
        }
    }
    return true;
}

/// From simdjson 3.1 on, it must be told not to replace a bad escape.
template <class Stages>
auto unescapeInto(std::uint8_t* target, const std::uint8_t* source, const Stages& stages) -> const std::uint8_t*
{
    if constexpr (requires { stages.parse_string(source, target, false); }) {
        return stages.parse_string(source, target, false);
    } else {
        return stages.parse_string(source, target);
    }
}

} // namespace

/// simdjson's iterators do not check what they skip, and cannot stop within a document, so this takes the stage below.
struct JsonIndex::Parser {
    std::unique_ptr<simdjson::internal::dom_parser_implementation> stages;
};

JsonIndex::JsonIndex(std::string_view text) : parser_(std::make_unique<Parser>()), rest_(text)
{
    const std::size_t capacity = std::min(text.size(), 2 * windowBytes);
    if (simdjson::get_active_implementation()->create_dom_parser_implementation(capacity, 1, parser_->stages) !=
        simdjson::SUCCESS) {
        throw std::bad_alloc();
    }
}

JsonIndex::~JsonIndex() = default;

auto JsonIndex::indexUpTo(std::size_t size) -> bool
{
    auto& stages = *parser_->stages;
    if (size > stages.capacity() && stages.set_capacity(size) != simdjson::SUCCESS) {
        return false;
    }
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(rest_.data());
    return stages.stage1(bytes, size, simdjson::stage1_mode::regular) == simdjson::SUCCESS;
}

auto JsonIndex::advance() -> Token
{
    std::size_t size = likelyWindowSize(rest_);
    if (!indexUpTo(size)) {
        const std::size_t tried = std::exchange(size, sureWindowSize(rest_));
        if (size == tried || !indexUpTo(size)) {
            return nullptr;
        }
    }
    const std::string_view window = rest_.substr(0, size);
    hasEscapes_ = window.find('\\') != std::string_view::npos;
    if (hasEscapes_ && !areEscapesValid(window)) {
        return nullptr;
    }
    window_ = window.data();
    rest_.remove_prefix(size);
    const Token first = parser_->stages->structural_indexes.get();
    end_ = first + parser_->stages->n_structural_indexes;
    return first;
}

[[gnu::noinline]] auto JsonIndex::unescaped(std::string_view written) -> std::string_view
{
    if (written.find('\\') == std::string_view::npos) {
        return written;
    }
    unescaped_.resize(std::max(unescaped_.size(), written.size() + padding));
    auto* target = reinterpret_cast<std::uint8_t*>(unescaped_.data());
    const std::uint8_t* end =
        unescapeInto(target, reinterpret_cast<const std::uint8_t*>(written.data()), *parser_->stages);
    return {unescaped_.data(), static_cast<std::size_t>(end - target)};
}

} // namespace assay
