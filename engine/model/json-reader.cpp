#include "engine/model/json-reader.h"

#include "engine/model/json-repair.h"
#include "engine/model/json-scanner.h"
#include "engine/model/number-reader.h"
#include "engine/model/pool-builder.h"
#include "engine/model/readers.h"
#include "engine/model/value.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/limits.h"

#include <simdjson.h>

#include <cstring>

namespace assay {
namespace {

namespace ondemand = simdjson::ondemand;

/// Eight bytes at once. The text is padded, so there always are that many.
auto wordAt(const char* text) -> std::uint64_t
{
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    return word;
}

/// The string that starts at `start`, up to its closing quote. Nothing if it has an escape.
auto unescapedContent(const char* start) -> std::optional<std::string_view>
{
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    // The high bit of the first zero byte is set, and none below it.
    const auto zeroBytes = [](std::uint64_t word) {
        return (word - ones) & ~word & (ones << 7U);
    };
    for (const char* next = start;; next += sizeof ones) {
        const std::uint64_t word = wordAt(next);
        if (const std::uint64_t ends =
                zeroBytes(word ^ (ones * '"')) | zeroBytes(word ^ (ones * '\\')) | zeroBytes(word)) {
            next += std::countr_zero(ends) / 8;
            return *next == '"' ? std::optional(std::string_view(start, next)) : std::nullopt;
        }
    }
}

/// Spares the string pool's lock and hash for the few keys that make up most of a file.
class KeyCache {
public:
    explicit KeyCache(StringPool& strings) : strings_(strings) { entries_.fill({"", strings.intern("")}); }

    /// `key` lies in the padded text, or in simdjson's padded buffer.
    auto idOf(std::string_view key) -> StringId
    {
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        const std::uint64_t start =
            key.size() < 8 ? wordAt(key.data()) & ((std::uint64_t{1} << (8 * key.size())) - 1) : wordAt(key.data());
        const std::uint64_t end = key.size() > 8 ? wordAt(key.data() + key.size() - 8) : 0;
        Entry& entry = entries_[((start + end * 31 + key.size()) * goldenRatio) >> 54U];
        // Up to eight bytes, the start is the whole key.
        if (entry.start != start || entry.text.size() != key.size() || (key.size() > 8 && entry.text != key)) {
            entry.start = start;
            entry.id = strings_.intern(key);
            entry.text = strings_.text(entry.id);
        }
        return entry.id;
    }

private:
    struct Entry {
        std::string_view text;
        StringId id{};
        std::uint64_t start = 0;
    };

    StringPool& strings_;
    std::array<Entry, 1024> entries_;
};

/// Moves values from simdjson's on-demand iterator straight into a pool. It says only whether that worked:
/// `repairJson` finds out why not.
class PoolFiller {
public:
    /// `text` is followed by simdjson's padding.
    PoolFiller(std::string_view text, const ReadOptions& options)
        : text_(text), options_(options), builder_(options.strings), numbers_(text, builder_),
          keyCache_(*builder_.pool().strings())
    {
    }

    /// Null on failure.
    auto fill() -> std::shared_ptr<const Pool>
    {
        builder_.reserveFor(text_.size());
        ondemand::parser parser;
        ondemand::document_stream documents;
        if (parser.iterate_many(text_.data(), text_.size(), text_.size()).get(documents) != simdjson::SUCCESS) {
            return nullptr;
        }
        for (auto next : documents) {
            Handle root;
            if (next.error() != simdjson::SUCCESS || !readRoot(next.value_unsafe(), root)) {
                return nullptr;
            }
            builder_.addRoot(root);
        }
        // simdjson takes a stream that stops early, even within a character, as one that will go on.
        const bool isWhole = builder_.pool().rootCount() > 0 && documents.truncated_bytes() == 0;
        return isWhole && ascii::isAscii(text_.back()) ? std::move(builder_).finishInDocumentOrder() : nullptr;
    }

    [[nodiscard]] auto numbers() const -> const NumberReader& { return numbers_; }

    /// Set if the text is good JSON that still cannot be read.
    [[nodiscard]] auto fault() const -> const std::optional<JsonFault>& { return fault_; }

private:
    static constexpr std::size_t bytesBetweenReports = std::size_t{4} << 20U;

    auto readRoot(ondemand::document_reference& document, Handle& result) -> bool
    {
        std::string_view token;
        if (document.raw_json_token().get(token) != simdjson::SUCCESS || token.empty()) {
            return false;
        }
        if (token.front() == '{' || token.front() == '[') {
            ondemand::value value;
            return document.get_value().get(value) == simdjson::SUCCESS && readValue(value, 0, result);
        }
        return token.front() == '"' ? readString(document, result) : readWord(token, result);
    }

    auto readValue(ondemand::value& value, std::size_t depth, Handle& result) -> bool
    {
        const std::string_view token = value.raw_json_token();
        switch (token.empty() ? '\0' : token.front()) {
        case '{':
            return mayEnter(token, depth) && readObject(value, token, depth + 1, result);
        case '[':
            return mayEnter(token, depth) && readArray(value, depth + 1, result);
        case '"':
            return readPlainString(value, token, result) || readString(value, result);
        default:
            return readNumber(value, token, result) || readWord(token, result);
        }
    }

    [[nodiscard]] auto offsetOf(std::string_view token) const -> Offset
    {
        return static_cast<Offset>(token.data() - text_.data());
    }

    auto mayEnter(std::string_view token, std::size_t depth) -> bool
    {
        if (offsetOf(token) >= nextReport_) {
            nextReport_ += bytesBetweenReports;
            if (options_.onProgress) {
                options_.onProgress(static_cast<double>(offsetOf(token)) / static_cast<double>(text_.size()));
            }
            if (options_.stop.stop_requested()) {
                return false;
            }
        }
        return depth < limits::sampleDepth;
    }

    template <class Source>
    auto readString(Source& source, Handle& result) -> bool
    {
        std::string_view content;
        if (source.get_string().get(content) != simdjson::SUCCESS) {
            return false;
        }
        result = builder_.string(content);
        return true;
    }

    /// Without escapes, a string is as it stands: simdjson has checked its bytes, and need not copy them.
    auto readPlainString(ondemand::value& value, std::string_view token, Handle& result) -> bool
    {
        const std::optional<std::string_view> content = unescapedContent(token.data() + 1);
        if (!content || value.get_raw_json_string().error() != simdjson::SUCCESS) {
            return false;
        }
        result = builder_.string(*content);
        return true;
    }

    template <class Field>
    static auto readKey(Field& field, std::string_view& key) -> bool
    {
        const std::optional<std::string_view> content = unescapedContent(field.key().raw());
        key = content.value_or("");
        // simdjson 3.1 to 3.9 must be told not to replace bad escapes, and 3.0 cannot be.
        if constexpr (requires { field.unescaped_key(false); }) {
            return content || field.unescaped_key(false).get(key) == simdjson::SUCCESS;
        } else {
            return content || field.unescaped_key().get(key) == simdjson::SUCCESS;
        }
    }

    /// Only where simdjson can be trusted: 3.0 misreads a float of 19 digits, and none tells of a float that vanishes.
    auto readNumber(ondemand::value& value, std::string_view token, Handle& result) -> bool
    {
        constexpr std::size_t longestTrusted = 19;
        ondemand::number number;
        const bool isLong = token.size() > longestTrusted && !ascii::isSpace(token[longestTrusted]);
        if (isLong || value.get_number().get(number) != simdjson::SUCCESS) {
            return false;
        }
        if (number.is_int64()) {
            result = builder_.integer(number.get_int64());
            return true;
        }
        result = PoolBuilder::floating(number.as_double());
        return number.is_double() && number.get_double() != 0;
    }

    /// The literal words, and the other numbers.
    auto readWord(std::string_view token, Handle& result) -> bool
    {
        const std::string_view word = token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
        if (word == "true" || word == "false" || word == "null") {
            result = word == "null" ? PoolBuilder::null() : PoolBuilder::boolean(word == "true");
        } else if (isJsonNumber(word)) {
            result = numbers_.read(word, offsetOf(token));
        } else if (const std::optional<double> number = nonFiniteNamed(word)) {
            result = PoolBuilder::floating(*number);
        } else {
            return false;
        }
        return true;
    }

    auto readArray(ondemand::value& value, std::size_t depth, Handle& result) -> bool
    {
        ondemand::array array;
        if (value.get_array().get(array) != simdjson::SUCCESS) {
            return false;
        }
        result = builder_.newArray();
        const std::size_t first = members_.size();
        for (auto element : array) {
            Handle member;
            if (element.error() != simdjson::SUCCESS || !readValue(element.value_unsafe(), depth, member)) {
                return false;
            }
            members_.push_back(member);
        }
        builder_.setElements(result, std::span(members_).subspan(first));
        members_.resize(first);
        return true;
    }

    auto readObject(ondemand::value& value, std::string_view token, std::size_t depth, Handle& result) -> bool
    {
        ondemand::object object;
        if (value.get_object().get(object) != simdjson::SUCCESS) {
            return false;
        }
        result = builder_.newObject();
        const std::size_t firstMember = members_.size();
        const std::size_t firstKey = keys_.size();
        std::string_view tag;
        for (auto field : object) {
            std::string_view key;
            Handle member;
            if (field.error() != simdjson::SUCCESS || !readKey(field.value_unsafe(), key) ||
                !readValue(field.value_unsafe().value(), depth, member)) {
                return false;
            }
            if (member == Handle::boolean(true) && (key == "_bytes" || key == "_multimap")) {
                tag = key;
            }
            keys_.push_back(keyCache_.idOf(key));
            members_.push_back(member);
        }
        const auto keys = std::span(keys_).subspan(firstKey);
        const auto members = std::span(members_).subspan(firstMember);
        if (tag == "_multimap") {
            fillMultimap(result, keys, members);
        } else {
            builder_.setFields(result, keys, members);
        }
        members_.resize(firstMember);
        keys_.resize(firstKey);
        return tag != "_bytes" || decodeBytes(token, result);
    }

    void fillMultimap(Handle object, std::span<const StringId> keys, std::span<const Handle> members)
    {
        const Pool& pool = builder_.pool();
        std::vector<StringId> repeatedKeys;
        std::vector<Handle> values;
        for (std::size_t position = 0; position < keys.size(); ++position) {
            if (members[position].isIn(Handle::Column::Array)) {
                const Pool::Slice slice = pool.arrays()[members[position].index()];
                std::ranges::copy(pool.members().subspan(slice.first, slice.size), std::back_inserter(values));
                builder_.discard(members[position]);
            } else if (pool.strings()->text(keys[position]) != "_multimap") {
                values.push_back(members[position]);
            }
            repeatedKeys.resize(values.size(), keys[position]);
        }
        builder_.makeMultimap(object);
        builder_.setFields(object, repeatedKeys, values);
    }

    void discardAll(Handle container)
    {
        for (const Handle member : builder_.pool().membersOf(container)) {
            if (member.isContainer()) {
                discardAll(member);
            }
        }
        builder_.discard(container);
    }

    auto decodeBytes(std::string_view token, Handle& object) -> bool
    {
        const Value hex = Value::stored(builder_.pool(), object).get("hex").value_or(Value());
        std::string_view digits = hex.is(Type::String) ? hex.asText() : "missing";
        std::string content;
        for (; const auto byte = ascii::hexByte(digits); digits.remove_prefix(2)) {
            content += *byte;
        }
        if (!digits.empty()) {
            fault_ = {offsetOf(token), "a `_bytes` object needs `hex`, a string of pairs of hexadecimal digits"};
            return false;
        }
        discardAll(object);
        object = builder_.bytes(content);
        return true;
    }

    std::string_view text_;
    const ReadOptions& options_;
    PoolBuilder builder_;
    NumberReader numbers_;
    KeyCache keyCache_;
    /// The members and keys of the containers that are still open.
    std::vector<Handle> members_;
    std::vector<StringId> keys_;
    Offset nextReport_ = 0;
    std::optional<JsonFault> fault_;
};

auto fillPool(std::string& text, const ReadOptions& options) -> tl::expected<JsonData, ReadError>
{
    if (text.size() > limits::sampleBytes) {
        return tl::unexpected(ReadError{.message = "is larger than the limit of " + byteSize(limits::sampleBytes)});
    }
    const std::size_t size = text.size();
    text.append(simdjson::SIMDJSON_PADDING, '\0');
    PoolFiller filler(std::string_view(text).substr(0, size), options);
    auto pool = filler.fill();
    text.resize(size);
    if (pool) {
        JsonData data{.pool = pool};
        filler.numbers().addWarningTo(data.warnings);
        return data;
    }
    if (const auto& fault = filler.fault()) {
        return tl::unexpected(ReadError::at(text, fault->offset, fault->message));
    }
    return tl::unexpected(
        ReadError{.message = std::string(options.stop.stop_requested() ? stoppedReading : "does not fit in memory")});
}

} // namespace

auto readJsonBytes(std::string bytes, const ReadOptions& options) -> ReadResult
{
    if (auto data = fillPool(bytes, options); data || options.stop.stop_requested()) {
        return data;
    }
    auto decoded = decodeUnpacked(std::move(bytes), options.isKnownUtf8);
    if (!decoded) {
        return tl::unexpected(ReadError{.message = decoded.error()});
    }
    ReadResult data = JsonData{.pool = PoolBuilder(options.strings).finishInDocumentOrder()};
    if (!options.mayBeEmpty || !holdsNoJson(decoded->text)) {
        if (const auto fault = repairJson(decoded->text, decoded->warnings)) {
            return tl::unexpected(ReadError::at(decoded->text, fault->offset, fault->message));
        }
        data = fillPool(decoded->text, options);
    }
    if (data) {
        data->encoding = decoded->form.encoding;
        data->warnings.insert(data->warnings.begin(), decoded->warnings.begin(), decoded->warnings.end());
    }
    return data;
}

auto readJson(std::string bytes, const ReadOptions& options) -> tl::expected<JsonData, ReadError>
{
    ReadOptions asJson = options;
    asJson.format = SampleFormat::Json;
    ReadResult data = readData({}, std::move(bytes), asJson);
    const std::span<const Handle> members = data ? data->pool->members() : std::span<const Handle>();
    for (std::size_t position = 0; position < members.size(); ++position) {
        if (const Pool::WideInteger* wide = data->pool->wideIntegerAt(members[position])) {
            data->exactIntegers.push_back({position, std::string(wide->digits)});
        }
    }
    return data;
}

} // namespace assay
