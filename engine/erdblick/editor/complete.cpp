#include "engine/erdblick/editor/editor.h"
#include "engine/erdblick/sheet/colours.h"
#include "engine/language/ranked-completions.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"

namespace assay::erdblick::editor {
namespace {

/// Stands for the word at the cursor, so that half a line parses as what it is about to become.
constexpr std::string_view placeholder = "placeholder";

auto isOfWord(char c) -> bool
{
    return ascii::isWordCharacter(c) || c == '-' || !ascii::isAscii(c);
}

auto wordAround(std::string_view text, Offset cursor) -> Span
{
    Span word = Span::at(cursor);
    while (word.begin > 0 && isOfWord(text[word.begin - 1])) {
        --word.begin;
    }
    while (word.end < text.size() && isOfWord(text[word.end])) {
        ++word.end;
    }
    return word;
}

class Completer {
public:
    Completer(const Subject& subject, Offset cursor, const Inputs& inputs)
        : subject_(subject), inputs_(inputs), text_(subject.sheet->file().text()), word_(wordAround(text_, cursor)),
          list_(word_, Span{word_.begin, cursor}.in(text_), styleOf(inputs))
    {
    }

    auto run() && -> Completions
    {
        const std::string_view before = Span{startOfLine(text_, word_.begin), word_.begin}.in(text_);
        const std::string_view after = ascii::trimmed(Span{word_.end, endOfLine(text_, word_.end)}.in(text_));
        const bool standsAlone =
            before.find_first_not_of("- ") == std::string_view::npos && (after.empty() || after.starts_with('#'));
        hasColon_ = after.starts_with(':') || after.starts_with("\":") || after.starts_with("':");
        if (!word_.in(text_).starts_with('-') && !before.ends_with(':') && !(standsAlone && offerAt(": "))) {
            offerAt("");
        }
        return std::move(list_).finish();
    }

private:
    /// All names of colours, and all keys of a rule, should show at once.
    static auto styleOf(const Inputs& inputs) -> CompletionStyle
    {
        CompletionStyle style = inputs.completion;
        style.limit *= 2;
        return style;
    }

    /// False if the tables know nothing of that place.
    auto offerAt(std::string_view suffix) -> bool
    {
        const Sheet probe(applyEdits(text_, {{word_, std::string(placeholder).append(suffix)}}),
                          subject_.sheet->version());
        const yaml::File& file = probe.file();
        const std::optional<NodeId> node = file.scalarAt(word_.begin + 1);
        if (!node) {
            return false;
        }
        if (file.isKey(*node)) {
            const auto block = probe.layout().blocks.find(*file.parentOf(*node));
            if (block != probe.layout().blocks.end()) {
                offerKeys(file, block->first, block->second);
            }
            return block != probe.layout().blocks.end();
        }
        const auto key = probe.layout().keys.find(*node);
        if (key != probe.layout().keys.end() &&
            (file[*node].text == placeholder || key->second->kind == Kind::Pattern)) {
            offerValues(*key->second);
        }
        return key != probe.layout().keys.end();
    }

    void offerKeys(const yaml::File& file, NodeId mapping, Block block)
    {
        const std::vector<Entry> entries = file.entriesOf(mapping);
        for (const KeyInfo& key : keysOf(block)) {
            const auto setsIt = [&](const Entry& entry) {
                return entry.owner == mapping && file.keyOf(entry) == key.name;
            };
            if (key.isIn(subject_.sheet->version()) && std::ranges::none_of(entries, setsIt)) {
                list_.offer(key.name, {}, [&key, suffix = hasColon_ ? "" : ": "] {
                    return CompletionItem{.label = std::string(key.name),
                                          .text = std::string(key.name) + suffix,
                                          .documentation = describeKey(key)};
                });
            }
        }
    }

    void offerWord(std::string_view word, std::string brief = {}, std::uint64_t weight = 0)
    {
        list_.offer(word, {.weight = weight}, [brief = std::move(brief)] {
            return CompletionItem{.kind = CompletionKind::Value, .brief = brief};
        });
    }

    void offerValues(const KeyInfo& key)
    {
        for (const std::string_view word :
             key.kind == Kind::Bool ? std::vector<std::string_view>{"true", "false"} : key.choices()) {
            offerWord(word);
        }
        for (const std::string_view name : key.kind == Kind::Colour ? colourNames() : std::vector<std::string_view>()) {
            list_.offer(name, {}, [name] {
                return CompletionItem{.kind = CompletionKind::Colour, .detail = hexOf(*parseColour(name))};
            });
        }
        for (const Option& option : subject_.sheet->options()) {
            if (key.kind == Kind::OptionId && key.name != "id" && std::ranges::all_of(option.id, isOfWord)) {
                offerWord(option.id, option.type);
            }
        }
        const TilePtr tile = takesNames(key) ? Matcher(subject_, inputs_, Matcher::Limit::EachStep).tile() : nullptr;
        if (!tile) {
            return;
        }
        for (const auto& [name, count] : tile->namesFor(key.name)) {
            // Any other would need escapes of a regex within those of YAML.
            if (std::ranges::all_of(name, [](char c) { return isOfWord(c) || c == '.' || c == '/' || c == ' '; })) {
                offerWord(name, grouped(count) + " in the tile", count);
            }
        }
    }

    const Subject& subject_;
    const Inputs& inputs_;
    std::string_view text_;
    Span word_;
    RankedCompletions list_;
    bool hasColon_ = false;
};

} // namespace

auto complete(const Subject& subject, Offset cursor, const Inputs& inputs) -> Completions
{
    return Completer(subject, cursor, inputs).run();
}

} // namespace assay::erdblick::editor
