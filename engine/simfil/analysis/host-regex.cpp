#include "engine/simfil/analysis/host-regex.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <array>
#include <charconv>
#include <vector>

namespace assay::simfil {
namespace {

class HostRegexScanner {
public:
    explicit HostRegexScanner(std::string_view source) : source_(source) {}

    auto run() && -> std::optional<RegexDifference>
    {
        while (!atEnd() && !isRefused()) {
            begin_ = offset_;
            scanTerm();
        }
        if (!open_.empty()) {
            refuse("refuses a group that is not closed");
        }
        return std::move(found_);
    }

private:
    /// What a quantifier would apply to.
    enum class Last { Nothing, Atom, Quantifier, LazyQuantifier };

    struct Group {
        bool isLookahead = false;
        /// Zero if it does not capture.
        std::size_t number = 0;
    };

    /// A member of a class in square brackets.
    struct Member {
        /// Nothing for a set such as `\w`. Signed, as there.
        std::optional<signed char> byte;
    };

    [[nodiscard]] auto atEnd() const -> bool { return offset_ >= source_.size(); }
    [[nodiscard]] auto peek() const -> char { return atEnd() ? '\0' : source_[offset_]; }
    [[nodiscard]] auto isRefused() const -> bool { return found_ && found_->isRefused; }
    [[nodiscard]] auto scanned() const -> std::string { return ticked(Span{begin_, offset_}.in(source_)); }

    static auto isOneOf(char c, std::string_view choices) -> bool { return choices.find(c) != std::string_view::npos; }

    auto skip(char wanted) -> bool
    {
        const bool isThere = !atEnd() && peek() == wanted;
        offset_ += isThere ? 1 : 0;
        return isThere;
    }

    auto takeNumber() -> std::optional<std::size_t>
    {
        std::size_t number = SIZE_MAX;
        const char* first = source_.data() + offset_;
        const char* last = std::from_chars(first, source_.data() + source_.size(), number).ptr;
        offset_ += static_cast<std::size_t>(last - first);
        return last != first ? std::optional(number) : std::nullopt;
    }

    void refuse(std::string reason, std::optional<std::string> instead = std::nullopt)
    {
        if (!isRefused()) {
            found_ = {true, {begin_, offset_}, std::move(reason), std::move(instead)};
        }
    }

    void differ(std::string reason, std::optional<std::string> instead = std::nullopt)
    {
        if (!found_) {
            found_ = {false, {begin_, offset_}, std::move(reason), std::move(instead)};
        }
    }

    void refuseAsUnknown() { refuse(format("does not know {} in a regex", scanned())); }

    void scanTerm()
    {
        const char c = source_[offset_++];
        if (isOneOf(c, "*+?")) {
            return noteQuantifier(c);
        }
        if (c == '{') {
            return scanBraces();
        }
        last_ = Last::Atom;
        if (c == '(') {
            openGroup();
        } else if (c == ')') {
            closeGroup();
        } else if (c == '[') {
            scanClass();
        } else if (c == '\\') {
            scanEscape(false);
        } else if (c == '^') {
            noteLookBack();
        } else if (c == '$' || c == '|') {
            last_ = Last::Nothing;
            maySkipGroup_ = maySkipGroup_ || c == '|';
        }
    }

    void noteLookBack()
    {
        last_ = Last::Nothing;
        if (std::ranges::any_of(open_, &Group::isLookahead)) {
            differ(format("judges {} in a lookahead as if the text started there", scanned()));
        }
    }

    void noteQuantifier(char sign)
    {
        if (last_ == Last::Nothing) {
            refuse(format("refuses {} in a regex where there is nothing to repeat", scanned()));
        } else if (last_ == Last::Quantifier && sign == '?') {
            last_ = Last::LazyQuantifier;
            return;
        } else if (last_ != Last::Atom && sign == '+') {
            differ("reads `+` after a quantifier as one more repetition, not as possessive");
        }
        maySkipGroup_ = maySkipGroup_ || (begin_ > 0 && source_[begin_ - 1] == ')');
        last_ = Last::Quantifier;
    }

    void scanBraces()
    {
        const std::optional<std::size_t> least = takeNumber();
        const std::optional<std::size_t> most = least && skip(',') ? takeNumber() : least;
        if (!least || !skip('}')) {
            offset_ = begin_ + 1;
            refuse("refuses a `{` in a regex that starts no count such as `{2}` or `{0,2}`; `\\{` is the character",
                   "\\{");
        } else if (most && *most < *least) {
            refuse(format("refuses the count {}", scanned()));
        } else {
            noteQuantifier('{');
        }
    }

    void openGroup()
    {
        last_ = Last::Nothing;
        if (peek() == '*') {
            offset_ = std::min(offset_ + 2, source_.size());
            return refuseAsUnknown();
        }
        if (!skip('?')) {
            open_.push_back({.number = ++groupCount_});
            return;
        }
        const char kind = peek();
        offset_ += atEnd() ? 0 : 1;
        if (!isOneOf(kind, ":=!")) {
            return refuseAsUnknown();
        }
        open_.push_back({.isLookahead = kind != ':'});
        maySkipGroup_ = maySkipGroup_ || kind != ':';
    }

    void closeGroup()
    {
        if (open_.empty()) {
            return refuse("refuses a `)` that closes nothing");
        }
        last_ = open_.back().isLookahead ? Last::Nothing : Last::Atom;
        open_.pop_back();
    }

    void scanBackReference(bool isInClass)
    {
        --offset_;
        const std::size_t number = takeNumber().value_or(0);
        if (isInClass || number > groupCount_ || std::ranges::find(open_, number, &Group::number) != open_.end()) {
            refuse(format("refuses {} unless it refers to a group that has ended", scanned()));
        } else if (maySkipGroup_) {
            differ(format("fails at {} if that group took no part in the match, where assay goes on", scanned()));
        }
    }

    auto scanCode(std::size_t digits) -> Member
    {
        unsigned code = 0;
        for (std::size_t count = 0; count < digits; ++count, ++offset_) {
            const std::optional<int> digit = ascii::hexValue(peek());
            if (!digit) {
                refuse(format("refuses {} without {} hexadecimal digits", scanned(), digits));
                break;
            }
            code = code * 16 + static_cast<unsigned>(*digit);
        }
        return {static_cast<signed char>(code)};
    }

    /// After the backslash.
    auto scanEscape(bool isInClass) -> Member
    {
        if (atEnd()) {
            refuse("refuses a regex that ends in a backslash");
            return {};
        }
        const char c = source_[offset_++];
        if (c == 'x' || c == 'u') {
            return scanCode(c == 'x' ? 2 : 4);
        }
        if (isOneOf(c, "dDsSwW")) {
            return {};
        }
        if ((c == 'b' || c == 'B') && !isInClass) {
            noteLookBack();
        } else if (c == 'B' || (c == 'c' && atEnd())) {
            refuseAsUnknown();
        } else if (c == 'c') {
            differ("reads `\\c` and a letter as that letter, not as a control character");
            return {static_cast<signed char>(source_[offset_++])};
        } else if (c == 'v') {
            differ("reads `\\v` as the vertical tab alone, where assay takes any line break");
        } else if (c == '0' && ascii::isDigit(peek())) {
            differ("knows no octal escapes in a regex");
        } else if (c != '0' && ascii::isDigit(c)) {
            scanBackReference(isInClass);
        } else if (isOneOf(c, "AZzGKQEhHRXNpPgkaeoCV")) {
            differ(format("does not know {} in a regex, and reads it as {}", scanned(), ticked({&c, 1})));
        }
        const std::size_t control = std::string_view("0bfnrtv").find(c);
        return {static_cast<signed char>(control != std::string_view::npos ? "\0\b\f\n\r\t\v"[control] : c)};
    }

    /// `[:alpha:]`, `[.a.]` or `[=a=]`, after its bracket.
    auto scanNamedMember() -> Member
    {
        constexpr std::array<std::string_view, 15> names{"alnum", "alpha",  "blank", "cntrl", "digit",
                                                         "graph", "lower",  "print", "punct", "space",
                                                         "upper", "xdigit", "d",     "s",     "w"};
        const char mark = source_[offset_++];
        const std::size_t end = std::min(source_.find(mark, offset_), source_.size());
        const std::string name = ascii::lower(Span{offset_, end}.in(source_));
        offset_ = std::min(end + 1, source_.size());
        const bool isLetter = name.size() == 1 && ascii::isLetter(name.front());
        if (!skip(']') || (mark == ':' ? std::ranges::count(names, name) == 0 : !isLetter)) {
            refuseAsUnknown();
        }
        return mark == '.' && isLetter ? Member{static_cast<signed char>(source_[end - 1])} : Member();
    }

    auto scanMember() -> Member
    {
        begin_ = offset_;
        const char c = source_[offset_++];
        if (c == '\\') {
            return scanEscape(true);
        }
        return c == '[' && isOneOf(peek(), ":.=") ? scanNamedMember() : Member{static_cast<signed char>(c)};
    }

    void scanClass()
    {
        skip('^');
        while (!atEnd() && peek() != ']' && !isRefused()) {
            const Offset first = offset_;
            const Member low = scanMember();
            if (peek() != '-' || offset_ + 1 >= source_.size() || source_[offset_ + 1] == ']') {
                continue;
            }
            ++offset_;
            const Member high = scanMember();
            if (!low.byte || !high.byte || *low.byte > *high.byte) {
                begin_ = utf8::prefix(source_, first).size();
                while (!atEnd() && utf8::prefix(source_, offset_).size() != offset_) {
                    ++offset_;
                }
                const bool crossesAscii = low.byte >= 0 && high.byte && *high.byte < 0;
                refuse(format("refuses the range {} in a regex{}", scanned(),
                              crossesAscii ? ", as it counts the bytes past ASCII below all others" : ""));
            }
        }
        if (!skip(']')) {
            refuse("refuses a `[` that is not closed");
        }
        last_ = Last::Atom;
    }

    std::string_view source_;
    Offset offset_ = 0;
    /// Of the construct that is being scanned.
    Offset begin_ = 0;
    Last last_ = Last::Nothing;
    std::vector<Group> open_;
    std::size_t groupCount_ = 0;
    bool maySkipGroup_ = false;
    std::optional<RegexDifference> found_;
};

} // namespace

auto hostRegexDifference(std::string_view source) -> std::optional<RegexDifference>
{
    return HostRegexScanner(source).run();
}

} // namespace assay::simfil
