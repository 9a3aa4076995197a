#include "engine/host/json/strings.h"

#include "engine/model/json-writer.h"
#include "engine/model/sample.h"
#include "engine/text/ascii.h"
#include "engine/text/format.h"

namespace assay::json {
namespace {

auto spellingInString(std::string_view /*newText*/) -> Spelling
{
    return {[](std::string_view text) -> std::optional<std::string> {
        const std::string quoted = toJson(Value::stringView(text));
        return quoted.substr(1, quoted.size() - 2);
    }};
}

/// What the escape at the start of `written` stands for, and its length. One that JSON lacks stands for itself.
auto readEscape(std::string_view written) -> std::pair<std::string, std::size_t>
{
    constexpr std::string_view letters = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    constexpr std::size_t unitLength = 6;
    if (const std::size_t found = written.size() > 1 ? letters.find(written[1]) : std::string_view::npos;
        found != std::string_view::npos) {
        return {{meanings[found]}, 2};
    }
    if (written.size() < unitLength || written[1] != 'u') {
        return {"\\", 1};
    }
    const std::optional<char> high = ascii::hexByte(written.substr(2));
    const bool isPair = high && (*high & '\xfc') == '\xd8' && written.substr(unitLength).starts_with("\\u");
    const std::string_view escape = written.substr(0, isPair ? 2 * unitLength : unitLength);
    const auto read = parseSample({}, format("\"{}\"", escape), {.format = SampleFormat::Json});
    return read ? std::pair(std::string((*read)->root(0).asText()), escape.size())
                : std::pair<std::string, std::size_t>("\\", 1);
}

void appendContent(std::string_view file, Span rest, std::string& text, TextMap& map)
{
    while (true) {
        const Span plain{rest.begin, rest.begin + std::min(rest.in(file).find('\\'), rest.size())};
        text += plain.in(file);
        map.addVerbatim(plain);
        if (plain.end == rest.end) {
            return;
        }
        const auto [meaning, length] = readEscape(Span{plain.end, rest.end}.in(file));
        text += meaning;
        rest.begin = plain.end + length;
        map.addStandIn(meaning.size(), {plain.end, rest.begin});
    }
}

} // namespace

auto regionOf(const File& file, std::span<const NodeId> strings) -> Region
{
    const Span all = file[strings.front()].span.joined(file[strings.back()].span);
    const bool isClosed = file.text().substr(all.end).starts_with('"');
    Region region{.extent = {all.begin - 1, all.end + (isClosed ? 1 : 0)}, .spellingOf = spellingInString};
    std::string text;
    for (const NodeId& string : strings) {
        appendContent(file.text(), file[string].span, text, region.map);
        if (&string != &strings.back()) {
            text += '\n';
            region.map.addStandIn(1, Span::at(file[string].span.end));
        }
    }
    region.text = std::make_shared<const std::string>(std::move(text));
    return region;
}

} // namespace assay::json
