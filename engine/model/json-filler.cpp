#include "engine/model/json-filler.h"

#include "engine/model/json-index.h"
#include "engine/model/key-cache.h"
#include "engine/model/number-reader.h"
#include "engine/model/tagged-objects.h"
#include "engine/model/wanted-fields.h"
#include "engine/text/ascii.h"
#include "engine/text/limits.h"
#include "engine/text/numbers.h"

namespace assay {
namespace {

/// Goes through the tokens once. It checks all of them, and builds only what a projection asks for.
/// A step takes the first token of a value and returns the one after it, or null on failure. Only a container costs a
/// call.
class PoolFiller {
public:
    /// `text` is followed by padding.
    PoolFiller(std::string_view text, const ReadOptions& options)
        : text_(text), options_(options), index_(text), builder_(options.strings), numbers_(text, builder_),
          keyCache_(*builder_.pool().strings())
    {
    }

    auto fill(const Projection& projection) -> tl::expected<JsonData, std::optional<JsonFault>>
    {
        const auto wanted = WantedFields::of(projection, *builder_.pool().strings());
        isProjected_ = wanted != nullptr;
        builder_.reserveFor(text_.size());
        Token token = index_.advance();
        while (token != nullptr && !index_.isEndOfWindow(token)) {
            token = readRoot(token, wanted.get());
        }
        if (token == nullptr) {
            return tl::unexpected(fault_);
        }
        JsonData data;
        numbers_.addWarningTo(data.warnings);
        data.pool = std::move(builder_).finishInDocumentOrder();
        return data;
    }

    /// Whether it stopped at an object that a projection cannot be applied to.
    [[nodiscard]] auto needsWhole() const -> bool { return needsWhole_; }

private:
    using Token = JsonIndex::Token;

    /// With no more digits than these, a number can neither overflow nor vanish.
    static constexpr std::ptrdiff_t safeWholeDigits = 18;
    static constexpr std::ptrdiff_t safeFractionDigits = 300;

    [[nodiscard]] auto at(Token token) const -> char { return index_.firstByteOf(token); }

    [[nodiscard]] auto offsetOf(Token token) const -> Offset
    {
        return static_cast<Offset>(index_.startOf(token) - text_.data());
    }

    /// False if the reading is to stop.
    auto reportProgress(Token token) -> bool
    {
        constexpr std::size_t bytesBetweenReports = std::size_t{4} << 20U;
        if (offsetOf(token) < nextReport_) {
            return true;
        }
        nextReport_ += bytesBetweenReports;
        if (options_.onProgress) {
            options_.onProgress(static_cast<double>(offsetOf(token)) / static_cast<double>(text_.size()));
        }
        return !options_.stop.stop_requested();
    }

    [[gnu::noinline]] auto nextWindow() -> Token
    {
        const Token first = index_.advance();
        return first != nullptr && reportProgress(first) ? first : nullptr;
    }

    auto afterComma(Token comma) -> Token { return index_.isEndOfWindow(comma + 1) ? nextWindow() : comma + 1; }

    /// Gives `visit` the first token of each member of the container that `open` starts.
    template <char Closer, class Visit>
    auto forEachMember(Token open, std::size_t depth, const Visit& visit) -> Token
    {
        Token token = depth <= limits::sampleDepth ? open + 1 : nullptr;
        if (token != nullptr && at(token) == Closer) {
            return token + 1;
        }
        while (token != nullptr && (token = visit(token)) != nullptr) {
            if (at(token) != ',') {
                return at(token) == Closer ? token + 1 : nullptr;
            }
            token = afterComma(token);
        }
        return nullptr;
    }

    [[nodiscard]] auto isKey(Token token) const -> bool { return at(token) == '"' && at(token + 1) == ':'; }

    /// Whether this field may make its object spell a value of another kind.
    [[nodiscard]] auto mayBeTag(Token key) const -> bool
    {
        const char first = index_.startOf(key)[1];
        return (first == '_' || first == '\\') && at(key + 2) == 't';
    }

    [[nodiscard]] auto endsWord(Token word, const char* end) const -> bool
    {
        return end == index_.startOf(word + 1) || *end == ' ' || *end == '\t' || ascii::isLineBreak(*end);
    }

    [[nodiscard]] auto spells(Token word, std::string_view literal) const -> bool
    {
        const char* start = index_.startOf(word);
        return std::memcmp(start, literal.data(), literal.size()) == 0 && endsWord(word, start + literal.size());
    }

    [[nodiscard]] auto isUsual(Token word, const padded::Decimal& decimal) const -> bool
    {
        return decimal.end != nullptr && decimal.wholeDigits <= safeWholeDigits &&
               decimal.fractionDigits <= safeFractionDigits && endsWord(word, decimal.end);
    }

    /// `true`, `false` or `null`, whose first letter it has.
    [[nodiscard]] auto isLiteral(Token word) const -> bool
    {
        return spells(word, "true") || spells(word, "false") || spells(word, "null");
    }

    /// A number with an exponent or many digits, or one that is not finite.
    [[gnu::noinline]] auto unusualNumber(Token token) -> std::optional<Handle>
    {
        if (index_.isEndOfWindow(token)) {
            return std::nullopt;
        }
        std::string_view word(index_.startOf(token), index_.startOf(token + 1));
        word = word.substr(0, word.find_last_not_of(" \t\r\n") + 1);
        if (isJsonNumber(word)) {
            return numbers_.read(word, offsetOf(token));
        }
        const std::optional<double> number = nonFiniteNamed(word);
        return number ? std::optional(Handle::floating(*number)) : std::nullopt;
    }

    auto skipValue(Token token, std::size_t depth) -> Token
    {
        const char first = at(token);
        if (first == '"') {
            return token + 1;
        }
        if (first <= '9' && isUsual(token, padded::decimalAt(index_.startOf(token)))) {
            return token + 1;
        }
        if (first == '[') {
            return skipArray(token, depth + 1);
        }
        if (first == '{') {
            return skipObject(token, depth + 1);
        }
        return isLiteral(token) || unusualNumber(token) ? token + 1 : nullptr;
    }

    [[gnu::flatten, gnu::noinline]] auto skipArray(Token open, std::size_t depth) -> Token
    {
        return forEachMember<']'>(open, depth, [&](Token element) { return skipValue(element, depth); });
    }

    [[gnu::flatten, gnu::noinline]] auto skipObject(Token open, std::size_t depth) -> Token
    {
        return forEachMember<'}'>(open, depth,
                                  [&](Token key) { return mayProject(key) ? skipValue(key + 2, depth) : nullptr; });
    }

    auto mayProject(Token key) -> bool
    {
        if (!isKey(key)) {
            return false;
        }
        if (mayBeTag(key)) [[unlikely]] {
            needsWhole_ = true;
            return false;
        }
        return true;
    }

    auto readRoot(Token token, const WantedFields* wanted) -> Token
    {
        const char* start = index_.startOf(token);
        token = reportProgress(token) ? readValue(token, 0, wanted) : nullptr;
        if (token == nullptr || (options_.skipsBadLines && spansLines(start, index_.startOf(token - 1)))) {
            return nullptr;
        }
        builder_.addRoot(members_[0]);
        members_.truncate(0);
        return token;
    }

    static auto spansLines(const char* start, const char* end) -> bool
    {
        return std::string_view(start, end).find('\n') != std::string_view::npos;
    }

    /// Adds the value to `members_`. `wanted` is null for the whole.
    auto readValue(Token token, std::size_t depth, const WantedFields* wanted) -> Token
    {
        const char first = at(token);
        if (first == '"') {
            members_.append(builder_.string(index_.contentOf(token)));
            return token + 1;
        }
        if (first <= '9') {
            const padded::Decimal decimal = padded::decimalAt(index_.startOf(token));
            if (isUsual(token, decimal)) {
                members_.append(usualNumber(token, decimal));
                return token + 1;
            }
        }
        if (first == '[') {
            return readArray(token, depth + 1, wanted);
        }
        return first == '{' ? readObject(token, depth + 1, wanted) : readWord(token);
    }

    auto usualNumber(Token token, const padded::Decimal& decimal) -> Handle
    {
        static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                           1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
        const auto digits = static_cast<std::int64_t>(decimal.digits);
        if (decimal.fractionDigits == 0) {
            return builder_.integer(decimal.isNegative ? -digits : digits);
        }
        if (decimal.wholeDigits + decimal.fractionDigits >= std::ssize(powers)) {
            return Handle::floating(parseFloat({index_.startOf(token), decimal.end}));
        }
        // Both are exact, so the quotient is the nearest float.
        const double size = static_cast<double>(digits) / powers[static_cast<std::size_t>(decimal.fractionDigits)];
        return Handle::floating(decimal.isNegative ? -size : size);
    }

    auto readWord(Token token) -> Token
    {
        const Handle literal = at(token) == 'n' ? Handle() : Handle::boolean(at(token) == 't');
        const std::optional<Handle> word = isLiteral(token) ? literal : unusualNumber(token);
        members_.append(word.value_or(Handle()));
        return word ? token + 1 : nullptr;
    }

    [[gnu::flatten, gnu::noinline]] auto readArray(Token open, std::size_t depth, const WantedFields* wanted) -> Token
    {
        const Handle array = builder_.newArray();
        const std::size_t first = members_.append(array) + std::size_t{1};
        Token next = nullptr;
        if (wanted != nullptr && wanted->eachMember() == nullptr) {
            next = skipArray(open, depth);
        } else {
            const WantedFields* each = wanted != nullptr ? wanted->eachMember() : nullptr;
            next = forEachMember<']'>(open, depth, [&](Token element) { return readValue(element, depth, each); });
        }
        builder_.setElements(array, members_.all().subspan(first));
        members_.truncate(first);
        return next;
    }

    [[gnu::flatten, gnu::noinline]] auto readObject(Token open, std::size_t depth, const WantedFields* wanted) -> Token
    {
        const Offset start = offsetOf(open);
        const Handle object = builder_.newObject();
        const std::size_t firstMember = members_.append(object) + std::size_t{1};
        const std::size_t firstKey = keys_.size();
        const WantedFields* each = wanted != nullptr ? wanted->eachMember() : nullptr;
        std::string_view tag;
        const Token next = forEachMember<'}'>(open, depth, [&](Token key) -> Token {
            if (isProjected_ ? !mayProject(key) : !isKey(key)) {
                return nullptr;
            }
            const std::string_view name = index_.contentOf(key);
            if (const WantedFields::Field* field = wanted != nullptr ? wanted->named(name) : nullptr) {
                keys_.append(field->id);
                return readValue(key + 2, depth, field->below.get());
            }
            if (wanted != nullptr && each == nullptr) {
                return skipValue(key + 2, depth);
            }
            if (mayBeTag(key) && (name == bytesTag || name == multimapTag)) {
                tag = name == bytesTag ? bytesTag : multimapTag;
            }
            keys_.append(keyCache_.idOf(name));
            return readValue(key + 2, depth, each);
        });
        if (next == nullptr) {
            return nullptr;
        }
        if (tag == multimapTag) {
            fillMultimap(builder_, object, keys_.all().subspan(firstKey), members_.all().subspan(firstMember));
        } else {
            builder_.setFields(object, keys_.all().subspan(firstKey), members_.all().subspan(firstMember));
        }
        members_.truncate(firstMember);
        keys_.truncate(firstKey);
        return tag != bytesTag || replaceWithBytes(members_[firstMember - 1], start) ? next : nullptr;
    }

    [[gnu::noinline]] auto replaceWithBytes(Handle& object, Offset start) -> bool
    {
        const std::optional<Handle> bytes = decodeBytes(builder_, object);
        if (!bytes) {
            fault_ = {start, "a `_bytes` object needs `hex`, a string of pairs of hexadecimal digits"};
        }
        object = bytes.value_or(object);
        return bytes.has_value();
    }

    std::string_view text_;
    const ReadOptions& options_;
    JsonIndex index_;
    PoolBuilder builder_;
    NumberReader numbers_;
    /// The members and keys of the containers that are still open.
    Arena<Handle> members_;
    Arena<StringId> keys_;
    Offset nextReport_ = 0;
    std::optional<JsonFault> fault_;
    bool isProjected_ = false;
    bool needsWhole_ = false;
    KeyCache keyCache_;
};

} // namespace

auto fillPool(std::string& text, const ReadOptions& options) -> tl::expected<JsonData, std::optional<JsonFault>>
{
    const std::size_t size = text.size();
    text.append(JsonIndex::padding, '\0');
    const std::string_view unpadded(text.data(), size);
    const Projection whole = Projection::whole();
    const Projection* wanted = options.projection ? options.projection.get() : &whole;
    std::optional<PoolFiller> filler(std::in_place, unpadded, options);
    auto data = filler->fill(*wanted);
    if (filler->needsWhole()) {
        wanted = &whole;
        data = filler.emplace(unpadded, options).fill(whole);
    }
    text.resize(size);
    if (data && !wanted->isWhole()) {
        data->wholeText = std::make_shared<const std::string>(std::move(text));
    }
    return data;
}

} // namespace assay
