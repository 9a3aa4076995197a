#include "engine/model/json-writer.h"

#include "engine/model/json-appender.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <cmath>
#include <unordered_map>
#include <vector>

namespace assay {
namespace {

namespace colour {
constexpr std::string_view key = "\x1b[34;1m";
constexpr std::string_view string = "\x1b[32m";
constexpr std::string_view number = "\x1b[36m";
constexpr std::string_view atom = "\x1b[33m";
constexpr std::string_view reset = "\x1b[0m";
} // namespace colour

class JsonWriter {
public:
    JsonWriter(std::string& output, const JsonStyle& style) : output_(output), style_(style), start_(output.size()) {}

    auto write(const Value& value) -> bool
    {
        writeValue(value);
        std::string& text = output_.flushed();
        if (!isFull()) {
            return true;
        }
        text.resize(start_ + utf8::prefix(std::string_view(text).substr(start_), style_.maxBytes).size());
        text += "…";
        return false;
    }

private:
    [[nodiscard]] auto isFull() const -> bool { return output_.size() - start_ > style_.maxBytes; }

    /// The commonest members are written in place.
    [[gnu::always_inline]] void writeChild(const Value& parent, std::span<const Handle> stored, std::size_t position)
    {
        const Handle member = stored.empty() ? Handle() : stored[position];
        if (member.isFloat() && std::fabs(member.asFloat()) < 0x1p63) {
            writeNumber(member.asFloat());
        } else if (member.isIn(Handle::Column::SmallInt)) {
            writeNumber(member.signedPayload());
        } else if (member.isIn(Handle::Column::ShortText)) {
            writeString(parent.pool()->text(member), colour::string);
        } else {
            writeValue(stored.empty() ? parent.at(position) : Value::stored(*parent.pool(), stored[position]));
        }
    }

    /// None unless it lies in a pool.
    static auto storedMembersOf(const Value& container) -> std::span<const Handle>
    {
        const Handle handle = Handle::container(container.is(Type::Object), container.poolIndex());
        return container.pool() != nullptr ? container.pool()->membersOf(handle) : std::span<const Handle>();
    }

    void writeValue(const Value& value)
    {
        if (value.customNode() != nullptr && value.is(Type::Array) && style_ == JsonStyle() &&
            value.customNode()->appendJson(output_.flushed())) {
            return;
        }
        switch (value.type()) {
        case Type::Null:
            return writeToken("null", colour::atom);
        case Type::Bool:
            return writeToken(value.asBool() ? "true" : "false", colour::atom);
        case Type::Int:
            return writeNumber(value.asInt());
        case Type::Float:
            if (const std::optional<std::string_view> digits = value.exactDigits()) {
                return writeToken(*digits, colour::number);
            }
            return writeFloat(value.asNumber());
        case Type::String:
            return writeString(value.asText(), colour::string);
        case Type::Bytes:
            return writeBytes(value.asText());
        case Type::Array:
            return writeArray(value);
        case Type::Object:
            return value.isMultimap() ? writeMultimap(value) : writeObject(value);
        case Type::Opaque:
            if (const std::optional<Value> data = value.asOpaque().asData()) {
                return writeValue(*data);
            }
            return value.asOpaque().isNumber() ? writeToken(value.asOpaque().toString(), colour::number)
                                               : writeString(value.asOpaque().toString(), colour::string);
        }
    }

    [[gnu::always_inline]] void paint(std::string_view code)
    {
        if (style_.colour) {
            output_ += code;
        }
    }

    void writeToken(std::string_view token, std::string_view code)
    {
        paint(code);
        output_ += token;
        paint(colour::reset);
    }

    template <class Number>
    [[gnu::always_inline]] void writeNumber(Number number)
    {
        paint(colour::number);
        output_.appendNumber(number);
        paint(colour::reset);
    }

    void writeFloat(double number)
    {
        if (std::isfinite(number)) {
            writeNumber(number);
        } else if (std::isnan(number)) {
            writeString("NaN", colour::number);
        } else {
            writeString(number > 0 ? "Infinity" : "-Infinity", colour::number);
        }
    }

    void writeString(std::string_view text, std::string_view code)
    {
        paint(code);
        output_ += '"';
        output_.appendEscaped(text.substr(0, style_.maxBytes));
        output_ += '"';
        paint(colour::reset);
    }

    void writeKey(std::string_view key)
    {
        writeString(key, colour::key);
        output_ += ':';
        if (style_.indent || style_.spaced) {
            output_ += ' ';
        }
    }

    [[gnu::always_inline]] void breakLine()
    {
        if (style_.indent) {
            output_ += '\n';
            output_.flushed().append(*style_.indent * depth_, ' ');
        }
    }

    template <class WriteMember>
    void writeList(std::string_view brackets, std::size_t count, const WriteMember& writeMember)
    {
        output_ += brackets.front();
        if (depth_ >= style_.maxDepth && count > 0) {
            output_ += "…";
            output_ += brackets.back();
            return;
        }
        ++depth_;
        for (std::size_t position = 0; position < count && !isFull(); ++position) {
            if (position > 0) {
                output_ += ',';
            }
            if (position > 0 && style_.spaced && !style_.indent) {
                output_ += ' ';
            }
            breakLine();
            writeMember(position);
        }
        --depth_;
        if (count > 0) {
            breakLine();
        }
        output_ += brackets.back();
    }

    void writeArray(const Value& array)
    {
        const std::span<const Handle> stored = storedMembersOf(array);
        writeList("[]", array.size(), [&](std::size_t position) { writeChild(array, stored, position); });
    }

    void writeObject(const Value& object)
    {
        const std::span<const Handle> stored = storedMembersOf(object);
        writeList("{}", object.size(), [&](std::size_t position) {
            writeKey(object.keyAt(position));
            writeChild(object, stored, position);
        });
    }

    /// An object that starts with `"tag": true` and goes on with `count` more members.
    void writeTagged(std::string_view tag, std::size_t count, FunctionRef<void(std::size_t)> writeMember)
    {
        writeList("{}", count + 1, [&](std::size_t position) {
            if (position > 0) {
                return writeMember(position - 1);
            }
            writeKey(tag);
            writeToken("true", colour::atom);
        });
    }

    void writeBytes(std::string_view bytes)
    {
        constexpr std::string_view digits = "0123456789abcdef";
        std::string hex;
        for (const char byte : bytes.substr(0, style_.maxBytes)) {
            hex += digits[static_cast<unsigned char>(byte) / 16];
            hex += digits[static_cast<unsigned char>(byte) % 16];
        }
        writeTagged("_bytes", 1, [&](std::size_t) {
            writeKey("hex");
            writeString(hex, colour::string);
        });
    }

    void writeMultimap(const Value& object)
    {
        std::vector<std::string_view> keys;
        std::unordered_map<std::string_view, std::vector<std::size_t>> positionsByKey;
        for (std::size_t position = 0; position < object.size(); ++position) {
            std::vector<std::size_t>& positions = positionsByKey[object.keyAt(position)];
            if (positions.empty()) {
                keys.push_back(object.keyAt(position));
            }
            positions.push_back(position);
        }
        writeTagged("_multimap", keys.size(), [&](std::size_t key) {
            const std::vector<std::size_t>& positions = positionsByKey[keys[key]];
            writeKey(keys[key]);
            writeList("[]", positions.size(), [&](std::size_t nth) { writeValue(object.at(positions[nth])); });
        });
    }

    JsonAppender output_;
    const JsonStyle& style_;
    std::size_t start_;
    std::size_t depth_ = 0;
};

} // namespace

auto writeJson(std::string& output, const Value& value, const JsonStyle& style) -> bool
{
    return JsonWriter(output, style).write(value);
}

auto toJson(const Value& value, const JsonStyle& style) -> std::string
{
    std::string output;
    writeJson(output, value, style);
    return output;
}

} // namespace assay
