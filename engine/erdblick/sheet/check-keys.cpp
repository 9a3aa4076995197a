#include "engine/erdblick/sheet/checks.h"
#include "engine/erdblick/sheet/colours.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include <set>

namespace assay::erdblick {
namespace {

class KeyChecker {
public:
    KeyChecker(const yaml::File& file, Version version, std::vector<Diagnostic>& problems)
        : file_(file), version_(version), problems_(problems)
    {
        for (const yaml::Node& node : file.nodes()) {
            if (node.kind == yaml::Node::Kind::Alias) {
                aliased_.insert(file[node.children.front()].span.begin);
            }
        }
    }

    auto run() && -> Layout
    {
        // Aliases can nest blocks deeper than any stack.
        for (pending_ = {{0, Block::Root}}; !pending_.empty();) {
            const auto [node, block] = pending_.back();
            pending_.pop_back();
            if (visited_.emplace(node, block).second) {
                layout_.blocks.emplace(node, block);
                checkBlock(node, block);
            }
        }
        std::ranges::sort(layout_.swatches, {}, [](const Swatch& swatch) { return swatch.span.begin; });
        return std::move(layout_);
    }

private:
    void checkBlock(NodeId node, Block block)
    {
        for (const Entry& entry : file_.entriesOf(node)) {
            layout_.blocks.emplace(entry.owner, block);
            const KeyInfo* key = findKey(block, file_.keyOf(entry), version_);
            if (key == nullptr) {
                reportUnknown(entry, block);
                continue;
            }
            layout_.keys.emplace(entry.key, key);
            if (!key->isIn(version_)) {
                reportOtherVersion(entry, *key);
            } else if (key->kind == Kind::Stop) {
                checkStops(entry, *key, block);
            } else {
                checkEntry(entry, block == Block::Option && key->name == "default" ? defaultKeyOf(node) : *key);
            }
        }
        checkPresence(node, block);
    }

    void checkPresence(NodeId node, Block block)
    {
        const std::vector<NodeId>& children = file_[node].children;
        const Span head = file_.spanOf(children.empty() ? node : children.front());
        for (const KeyInfo& key : keysOf(block)) {
            if (key.isRequired && !file_.find(node, key.name)) {
                problems_.push_back({codes::missingKey, head, format("{} is missing here", ticked(key.name))});
            }
        }
        std::map<std::string_view, NodeId> seen;
        for (std::size_t index = 0; file_.isMapping(node) && index < children.size(); index += 2) {
            const std::string& name = file_[children[index]].text;
            if (const auto [first, isNew] = seen.emplace(name, children[index]); !isNew && name != "<<") {
                problems_.push_back({codes::repeatedKey,
                                     file_.spanOf(children[index]),
                                     format("{} is already set here, and only one of the two counts", ticked(name)),
                                     {},
                                     {{file_.spanOf(first->second), "the other one"}}});
            }
        }
    }

    /// What `default` takes depends on the option's type.
    [[nodiscard]] auto defaultKeyOf(NodeId option) const -> const KeyInfo&
    {
        static constexpr KeyInfo ofBool{.name = "default", .kind = Kind::Bool};
        static constexpr KeyInfo ofColour{.name = "default", .kind = Kind::Colour};
        const std::optional<Entry> type = file_.find(option, "type");
        if (!type || file_[type->value].text == "bool") {
            return ofBool;
        }
        return file_[type->value].text == "color" ? ofColour : *findKey(Block::Option, "default", version_);
    }

    void reportUnknown(const Entry& entry, Block block)
    {
        const std::string_view name = file_.keyOf(entry);
        NearestSpelling nearest(name);
        for (const KeyInfo& key : keysOf(block)) {
            if (key.isIn(version_)) {
                nearest.consider(key.name);
            }
        }
        // A key that is ignored is the usual home for anchors.
        const Span value = file_[entry.written].span;
        const auto anchor = aliased_.lower_bound(value.begin);
        if (block == Block::Root && anchor != aliased_.end() && value.contains(*anchor) && !nearest.best()) {
            return;
        }
        const Span span = file_.innerSpanOf(entry.key);
        const Diagnostic unknown{codes::unknownKey, span, format("erdblick knows no key {} here", ticked(name))};
        problems_.push_back(suggesting(unknown, nearest.best(), span));
    }

    void reportOtherVersion(const Entry& entry, const KeyInfo& key)
    {
        const Span span = file_.innerSpanOf(entry.key);
        if (version_ == Version::One) {
            problems_.push_back(
                {codes::unknownKey, span, format("{} needs `version: 2`, and is ignored without", ticked(key.name))});
            return;
        }
        const KeyInfo* successor = findKey(Block::Rule, key.successor, version_);
        Diagnostic outdated{codes::outdatedKey, span,
                            format("{} is a key of version 1; version 2 has {}", ticked(key.name),
                                   successor != nullptr ? ticked(successor->name) : "nothing like it")};
        outdated.code.severity = key.isLenient ? Severity::Warning : Severity::Error;
        if (successor != nullptr && !key.isLenient && !checkValue(file_, version_, *successor, entry, entry.value)) {
            outdated.fixes.push_back(Fix::replace(span, std::string(successor->name)));
        }
        problems_.push_back(std::move(outdated));
    }

    void checkEntry(const Entry& entry, const KeyInfo& key)
    {
        layout_.keys.emplace(entry.value, &key);
        const bool isList = file_.isSequence(entry.value) && key.takesList;
        if (!isList && key.takesOne) {
            return checkElement(entry, key, entry.value);
        }
        if (!checkList(entry, key)) {
            return;
        }
        for (const NodeId element : file_.elementsOf(entry.value)) {
            checkElement(entry, key, element);
        }
    }

    /// False if it is no list at all.
    auto checkList(const Entry& entry, const KeyInfo& key) -> bool
    {
        const bool isList = file_.isSequence(entry.value);
        const std::size_t length = isList ? file_[entry.value].children.size() : 0;
        const bool mayBeEmpty = key.members != Block::Rule && !key.isRequired && key.lengthBits == 0;
        const Span span =
            file_.spanOf(file_[entry.written].isFlow || file_.isScalar(entry.value) ? entry.written : entry.key);
        const bool isEmpty = isList ? length == 0 : file_.isNull(entry.value);
        const bool fits = isList && (key.lengthBits == 0 || std::ranges::count(key.lengths(), length) > 0);
        if (isEmpty && !mayBeEmpty) {
            problems_.push_back({codes::badValue, span.empty() ? file_.spanOf(entry.key) : span,
                                 format("{} is empty, but takes {}", ticked(key.name), key.describeValue())});
        } else if (!isEmpty && !fits) {
            problems_.push_back({codes::badValue, span, format("{} takes {}", ticked(key.name), key.describeValue())});
        }
        return isList;
    }

    void checkElement(const Entry& entry, const KeyInfo& key, NodeId value)
    {
        layout_.keys.emplace(value, &key);
        if (key.members != Block::None && file_.isMapping(value)) {
            pending_.emplace_back(value, key.members);
            return;
        }
        if (!checked_.emplace(value, &key).second) {
            return;
        }
        if (std::optional<Diagnostic> problem = checkValue(file_, version_, key, entry, value)) {
            problems_.push_back(std::move(*problem));
        }
        const std::optional<Rgba> colour =
            key.kind == Kind::Colour ? parseColourWithAlpha(file_[value].text) : std::nullopt;
        if (colour && coloured_.insert(value).second) {
            layout_.swatches.push_back({file_.innerSpanOf(value), *colour, file_[value].isPlain ? "\"" : ""});
        }
    }

    void checkStops(const Entry& entry, const KeyInfo& key, Block block)
    {
        static constexpr KeyInfo ofColour{.name = "stops", .kind = Kind::Colour};
        static constexpr KeyInfo ofWidth{.name = "stops", .kind = Kind::Number};
        const std::optional<Entry> mode = file_.find(entry.owner, "mode");
        const bool isLinear = mode && file_[mode->value].text == "linear";
        std::optional<double> previous;
        for (const NodeId stop : checkList(entry, key) ? file_.elementsOf(entry.value) : std::vector<NodeId>()) {
            const std::vector<NodeId> pair = file_.elementsOf(stop);
            if (pair.size() != 2 || !file_.isScalar(pair.front())) {
                problems_.push_back({codes::badValue, file_.spanOf(stop), "a stop is a pair, such as `[0, red]`"});
                continue;
            }
            checkElement(entry, block == Block::ColourScale ? ofColour : ofWidth, pair.back());
            const std::optional<double> position = file_.numberOf(pair.front());
            if (isLinear && (!position || position <= previous)) {
                problems_.push_back({codes::badValue, file_.innerSpanOf(pair.front()),
                                     "the keys of a linear scale are rising numbers"});
            }
            previous = position;
        }
    }

    const yaml::File& file_;
    Version version_;
    std::vector<Diagnostic>& problems_;
    Layout layout_;
    std::vector<std::pair<NodeId, Block>> pending_;
    std::set<std::pair<NodeId, Block>> visited_;
    /// Where the nodes start that some alias stands for.
    std::set<Offset> aliased_;
    std::set<std::pair<NodeId, const KeyInfo*>> checked_;
    std::set<NodeId> coloured_;
};

} // namespace

auto checkKeys(const yaml::File& file, Version version, std::vector<Diagnostic>& problems) -> Layout
{
    return KeyChecker(file, version, problems).run();
}

} // namespace assay::erdblick
