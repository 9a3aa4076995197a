#include "engine/erdblick/editor/editor.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/pattern.h"

namespace assay::erdblick::editor {
namespace {

constexpr std::size_t mostNamesShown = 20;

auto describeNames(const KeyInfo& key, std::string_view written, const Tile& tile) -> Markup
{
    const auto pattern = Pattern::compile(written);
    std::vector<std::vector<std::string>> matching;
    std::vector<std::string> others;
    for (const auto& [name, count] : tile.namesFor(key.name)) {
        const bool matches = key.kind == Kind::Pattern ? pattern && pattern->matches(name).value_or(false)
                                                       : written == "*" || written == name;
        if (matches) {
            matching.push_back({std::string(name), grouped(count)});
        } else {
            others.push_back(ticked(name));
        }
    }
    Markup markup;
    markup.text(format("Matches {} in the tile.", matching.empty() ? "no name" : counted(matching.size(), "name")));
    if (!matching.empty()) {
        matching.resize(std::min(matching.size(), mostNamesShown));
        markup.table({"Name", "Count"}, matching);
    }
    if (others.size() > mostNamesShown) {
        others[mostNamesShown] = format("{} more", grouped(others.size() - mostNamesShown));
        others.resize(mostNamesShown + 1);
    }
    return others.empty() ? markup : markup.paragraph().prose(format("It leaves out {}.", listed(others, "and")));
}

} // namespace

auto describeKey(const KeyInfo& key) -> Markup
{
    Markup markup;
    markup.prose(key.help).paragraph().prose(format("Takes {}.", key.describeValue()));
    return key.successor.empty() ? markup : markup.prose(format(" Version 2 has `{}` instead.", key.successor));
}

auto hover(const Subject& subject, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    const yaml::File& file = subject.sheet->file();
    const std::optional<NodeId> node = file.scalarAt(cursor);
    const auto known = node ? subject.sheet->layout().keys.find(*node) : subject.sheet->layout().keys.end();
    if (known == subject.sheet->layout().keys.end()) {
        return std::nullopt;
    }
    const KeyInfo& key = *known->second;
    if (file.isKey(*node)) {
        return Hover{file.spanOf(*node), Markup().code(key.name).paragraph().append(describeKey(key))};
    }
    const TilePtr tile = takesNames(key) ? Matcher(subject, inputs, Matcher::Limit::EachStep).tile() : nullptr;
    return tile ? std::optional(Hover{file.spanOf(*node), describeNames(key, file[*node].text, *tile)}) : std::nullopt;
}

auto mentions(const Subject& subject) -> std::vector<Mention>
{
    const yaml::File& file = subject.sheet->file();
    std::vector<Mention> all;
    for (const auto& [node, key] : subject.sheet->layout().keys) {
        if (key->kind == Kind::OptionId && file.isScalar(node) && !file.isKey(node) && !file.isNull(node)) {
            all.push_back({file[node].text, file.innerSpanOf(node), key->name == "id"});
        }
    }
    return all;
}

} // namespace assay::erdblick::editor
