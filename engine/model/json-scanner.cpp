#include "engine/model/json-scanner.h"

#include "engine/text/ascii.h"
#include "engine/text/encoding.h"
#include "engine/text/line-index.h"

#include <optional>

namespace assay {
namespace {

using Kind = JsonScanner::Kind;

/// It starts each value of a JSON text sequence (RFC 7464), as GDAL writes them.
constexpr char recordSeparator = '\x1E';

auto isJsonSpace(char c) -> bool
{
    return c == ' ' || c == '\t' || ascii::isLineBreak(c) || c == recordSeparator;
}

auto punctuation(char c) -> std::optional<Kind>
{
    switch (c) {
    case '{':
        return Kind::OpenObject;
    case '}':
        return Kind::CloseObject;
    case '[':
        return Kind::OpenArray;
    case ']':
        return Kind::CloseArray;
    case ',':
        return Kind::Comma;
    case ':':
        return Kind::Colon;
    default:
        return std::nullopt;
    }
}

auto endsWord(char c) -> bool
{
    return isJsonSpace(c) || punctuation(c) || c == '/';
}

} // namespace

auto JsonScanner::next() -> Token
{
    while (offset_ < text_.size()) {
        if (isJsonSpace(text_[offset_])) {
            ++offset_;
        } else if (text_.substr(offset_).starts_with(utf8Mark)) {
            offset_ += utf8Mark.size(); // Files that were joined end to end have one each.
        } else {
            break;
        }
    }
    const Offset begin = offset_;
    const Kind kind = offset_ < text_.size() ? scanToken() : Kind::End;
    return {.kind = kind, .span = {begin, offset_}};
}

auto JsonScanner::scanToken() -> Kind
{
    const std::string_view rest = text_.substr(offset_++);
    if (const auto kind = punctuation(rest.front())) {
        return *kind;
    }
    if (rest.front() == '"') {
        return scanString();
    }
    if (rest.starts_with("//")) {
        offset_ = endOfLine(text_, offset_);
        return Kind::Comment;
    }
    if (rest.starts_with("/*")) {
        return scanBlockComment();
    }
    while (offset_ < text_.size() && !endsWord(text_[offset_])) {
        ++offset_;
    }
    return Kind::Word;
}

auto JsonScanner::scanString() -> Kind
{
    while (offset_ < text_.size() && !ascii::isLineBreak(text_[offset_])) {
        const char c = text_[offset_++];
        if (c == '"') {
            return Kind::String;
        }
        if (c == '\\' && offset_ < text_.size()) {
            ++offset_;
        }
    }
    return Kind::Unclosed;
}

auto JsonScanner::scanBlockComment() -> Kind
{
    const std::size_t end = text_.find("*/", offset_ + 1);
    offset_ = end == std::string_view::npos ? text_.size() : end + 2;
    return end == std::string_view::npos ? Kind::Unclosed : Kind::Comment;
}

auto holdsNoJson(std::string_view text) -> bool
{
    JsonScanner scanner(text);
    Kind kind = Kind::Comment;
    while (kind == Kind::Comment) {
        kind = scanner.next().kind;
    }
    return kind == Kind::End;
}

} // namespace assay
