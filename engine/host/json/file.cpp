#include "engine/host/json/file.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/encoding.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

namespace assay::json {
namespace {

using Kind = Node::Kind;

/// It goes on after any error, as no library that keeps places does.
class Reader {
public:
    Reader(syntax::ParsedText& parsed, std::vector<Node>& nodes)
        : parsed_(parsed), text_(parsed.source), nodes_(nodes),
          offset_(text_.starts_with(utf8Mark) ? utf8Mark.size() : 0)
    {
    }

    void run()
    {
        skipBlanks();
        readValue({});
        while (!open_.empty() && skipBlanks() && open_.size() <= limits::sourceDepth) {
            readStep();
        }
        if (open_.size() > limits::sourceDepth) {
            fail({offset_ - 1, offset_},
                 format("this is nested deeper than the limit of {}", grouped(limits::sourceDepth)));
        }
        while (!open_.empty()) {
            const Span opener{nodes_[open_.back()].span.begin, nodes_[open_.back()].span.begin + 1};
            fail(opener, format("this {} is not closed", ticked(opener.in(text_))));
            close();
        }
    }

private:
    [[nodiscard]] auto peek() const -> char { return offset_ < text_.size() ? text_[offset_] : ','; }
    [[nodiscard]] static auto endsValue(char c) -> bool { return c == ',' || c == '}' || c == ']'; }

    void fail(Span span, std::string message, std::vector<Fix> fixes = {})
    {
        if (!parsed_.errors.empty()) {
            return;
        }
        // A byte stands for its whole character.
        span.begin = utf8::prefix(text_, span.begin).size();
        if (const Offset last = utf8::prefix(text_, span.end).size(); last < std::min(span.end, text_.size())) {
            span.end = last + utf8::decode(text_, last).size;
        }
        parsed_.errors.push_back({codes::badJson, span, std::move(message), std::move(fixes)});
    }

    /// The next place from `offset` on that is neither blank nor in a comment.
    auto afterBlanks(Offset offset, std::vector<Span>* comments = nullptr) const -> Offset
    {
        while (true) {
            while (offset < text_.size() && static_cast<unsigned char>(text_[offset]) <= ' ') {
                ++offset;
            }
            if (offset + 1 >= text_.size() || text_[offset] != '/' ||
                (text_[offset + 1] != '/' && text_[offset + 1] != '*')) {
                return offset;
            }
            const Offset end = text_[offset + 1] == '/' ? endOfLine(text_, offset)
                                                        : std::min(text_.find("*/", offset + 2), text_.size() - 2) + 2;
            if (comments != nullptr) {
                comments->push_back({offset, end});
            }
            offset = end;
        }
    }

    /// False at the end.
    auto skipBlanks() -> bool
    {
        if (offset_ < text_.size() && text_[offset_] > ' ' && text_[offset_] != '/') {
            return true;
        }
        offset_ = afterBlanks(offset_, &parsed_.comments);
        return offset_ < text_.size();
    }

    void readStep()
    {
        const char c = peek();
        const bool isInObject = nodes_[open_.back()].kind == Kind::Object;
        if (c == ',') {
            ++offset_;
            owesComma_.reset();
        } else if (endsValue(c)) {
            if ((c == '}') != isInObject) {
                fail({offset_, offset_ + 1}, format("expected `{}`", isInObject ? '}' : ']'));
            }
            ++offset_;
            close();
        } else {
            if (owesComma_) {
                fail({*owesComma_ - 1, *owesComma_}, "a comma is missing after this", {Fix::insert(*owesComma_, ",")});
            }
            isInObject ? readMember() : readValue({});
        }
    }

    void close()
    {
        nodes_[open_.back()].span.end = offset_;
        nodes_[open_.back()].end = static_cast<NodeId>(nodes_.size());
        open_.pop_back();
        owesComma_ = offset_;
    }

    void readMember()
    {
        if (peek() != '"') {
            const bool isNested = peek() == '{' || peek() == '[';
            fail({offset_, offset_ + 1}, "expected a key in double quotes");
            isNested ? readValue({}) : static_cast<void>(readWord());
            return;
        }
        const Span key = readString();
        const Offset afterKey = offset_;
        skipBlanks();
        const bool hasColon = peek() == ':';
        offset_ += hasColon ? 1 : 0;
        skipBlanks();
        if (endsValue(peek()) || (peek() == '"' && (!hasColon || startsNextMember(afterKey)))) {
            fail({key.begin - 1, afterKey}, "this key has no value");
            add({.span = Span::at(afterKey), .key = key});
            owesComma_.reset();
            return;
        }
        if (!hasColon) {
            fail({key.begin - 1, afterKey}, "this key needs a colon", {Fix::insert(afterKey, ":")});
        }
        readValue(key);
    }

    [[nodiscard]] auto startsNextMember(Offset afterKey) const -> bool
    {
        const bool isOnLaterLine =
            offset_ > afterKey + 2 && Span{afterKey, offset_}.in(text_).find('\n') != std::string_view::npos;
        const Offset close = isOnLaterLine ? closingQuote(offset_ + 1) : text_.size();
        return close < text_.size() && text_.substr(afterBlanks(close + 1)).starts_with(':');
    }

    void add(Node node)
    {
        node.parent = open_.empty() ? 0 : open_.back();
        node.end = static_cast<NodeId>(nodes_.size() + 1);
        nodes_.push_back(node);
    }

    void readValue(Span key)
    {
        if (peek() == '{' || peek() == '[') {
            add({.kind = peek() == '{' ? Kind::Object : Kind::Array, .span = Span::at(offset_++), .key = key});
            open_.push_back(static_cast<NodeId>(nodes_.size() - 1));
            owesComma_.reset();
            return;
        }
        const bool isString = peek() == '"';
        add({.kind = isString ? Kind::String : Kind::Other, .span = isString ? readString() : readWord(), .key = key});
        owesComma_ = offset_;
    }

    auto readWord() -> Span
    {
        const Offset begin = offset_;
        offset_ = std::min(offset_ + 1, text_.size());
        while (!endsValue(peek()) && !ascii::isSpace(peek()) && peek() != '"' && peek() != '/') {
            ++offset_;
        }
        const std::string_view word = Span{begin, offset_}.in(text_);
        const std::string_view digits = word.substr(word.starts_with('-') ? 1 : 0);
        if ((digits.empty() || decimalLength(digits) != digits.size()) && word != "true" && word != "false" &&
            word != "null") {
            fail({begin, offset_}, "this is no JSON value; a text needs double quotes");
        }
        return {begin, offset_};
    }

    /// The end of the text if there is none.
    [[nodiscard]] auto closingQuote(Offset begin) const -> Offset
    {
        for (Offset quote = text_.find('"', begin); quote != std::string_view::npos;
             quote = text_.find('"', quote + 1)) {
            if ((quote - text_.find_last_not_of('\\', quote - 1)) % 2 == 1) {
                return quote;
            }
        }
        return text_.size();
    }

    auto readString() -> Span
    {
        Span inner{offset_ + 1, closingQuote(offset_ + 1)};
        offset_ = inner.end + 1;
        // A string may span lines, but one that then runs into more than a delimiter has taken the quote of the next.
        const Offset lineBreak = inner.in(text_).find('\n');
        if (inner.end < text_.size()) {
            const Offset next = lineBreak != std::string_view::npos ? afterBlanks(offset_) : text_.size();
            if (next == text_.size() || endsValue(text_[next])) {
                return inner;
            }
        }
        inner.end = offset_ = std::min(endOfLine(text_, inner.begin), inner.end);
        fail({inner.begin - 1, inner.begin}, "this string is not closed", {Fix::insert(inner.end, "\"")});
        return inner;
    }

    syntax::ParsedText& parsed_;
    std::string_view text_;
    std::vector<Node>& nodes_;
    Offset offset_;
    std::vector<NodeId> open_;
    /// The end of a value that no comma has followed yet.
    std::optional<Offset> owesComma_;
};

} // namespace

File::File(std::string text)
{
    constexpr std::size_t bytesPerNode = 24;
    parsed_.source = std::move(text);
    nodes_.reserve(parsed_.source.size() / bytesPerNode + 1);
    Reader(parsed_, nodes_).run();
}

auto File::find(NodeId object, std::string_view key) const -> std::optional<NodeId>
{
    for (const NodeId member : childrenOf(object)) {
        if (nodes_[member].key.size() == key.size() && ascii::equalIgnoringCase(keyOf(member), key)) {
            return member;
        }
    }
    return std::nullopt;
}

} // namespace assay::json
