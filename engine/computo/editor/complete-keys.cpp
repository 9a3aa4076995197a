#include "engine/computo/editor/complete-keys.h"

#include "engine/computo/editor/guess.h"
#include "engine/computo/syntax/strings.h"
#include "engine/language/describe-schema.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <unordered_map>

namespace assay::computo::editor {
namespace {

/// A run refines the guess only this far, so that a keystroke costs the same on any sample.
constexpr std::uint64_t probeSteps = 30'000;
constexpr std::size_t mostHolders = 200;
constexpr std::size_t mostKeys = 4000;
constexpr std::size_t indexesOffered = 3;

struct KeyFacts {
    std::string key;
    ValueStats stats;
    /// How many values were looked at for it. Zero if that says nothing.
    std::uint64_t holders = 0;
    bool wasSeenInRun = false;
    ShapeNodes declared;

    [[nodiscard]] auto isOnlyDeclared() const -> bool { return stats.count() == 0 && !declared.empty(); }
};

class KeyCollector {
public:
    void addFromRun(const Value& holder)
    {
        ++holdersSeen_;
        addMembers(holder, true);
    }

    /// A shape knows all of the sample, so its counts replace those of a run that saw a part.
    void addFromGuess(const Guess& guess)
    {
        std::uint64_t holders = 0;
        std::unordered_map<std::string_view, ValueStats> merged;
        for (const ShapeNode* shape : guess.shapes) {
            if (shape->declared != nullptr) {
                continue;
            }
            holders += shape->stats.count();
            for (const ShapeNode* field : shape->fields) {
                merged[field->key].merge(field->stats);
                factsOf(field->key);
            }
            if (shape->elements != nullptr) {
                factsOf("0").stats.merge(shape->elements->stats);
            }
        }
        for (auto& [key, stats] : merged) {
            factsOf(key).stats = std::move(stats);
            factsOf(key).holders = holders;
        }
        std::ranges::for_each(guess.constants, [this](const Value& constant) { addMembers(constant, false); });
        std::ranges::for_each(guess.members, [this](const auto& member) { factsOf(member.first); });
        if (!guess.elements.empty()) {
            factsOf("0");
        }
    }

    void addFromSchema(const Guess& guess)
    {
        for (const ShapeNode* shape : declaredAmong(guess.shapes)) {
            for (const ShapeNode* field : shape->fields) {
                factsOf(field->key).declared.push_back(field);
            }
            if (shape->elements != nullptr) {
                factsOf("0").declared.push_back(shape->elements);
            }
        }
    }

    [[nodiscard]] auto holdersSeen() const -> std::size_t { return holdersSeen_; }

    [[nodiscard]] auto finish(bool runSawAll) && -> std::vector<KeyFacts>
    {
        for (KeyFacts& facts : keys_) {
            facts.holders = runSawAll ? holdersSeen_ : facts.holders;
        }
        std::ranges::stable_sort(keys_, std::greater(), [](const KeyFacts& facts) {
            return std::tuple(facts.wasSeenInRun, !facts.isOnlyDeclared(),
                              facts.holders > 0 ? facts.stats.count() * 100 / facts.holders : 100);
        });
        return std::move(keys_);
    }

private:
    auto factsOf(std::string_view key) -> KeyFacts&
    {
        const auto [entry, isNew] = positions_.emplace(key, keys_.size());
        return isNew ? keys_.emplace_back(KeyFacts{std::string(key)}) : keys_[entry->second];
    }

    void addMembers(const Value& holder, bool isFromRun)
    {
        const std::size_t count = std::min(holder.size(), holder.is(Type::Array) ? indexesOffered : mostKeys);
        for (std::size_t position = 0; position < count && keys_.size() < mostKeys; ++position) {
            KeyFacts& facts =
                factsOf(holder.is(Type::Array) ? std::to_string(position) : std::string(holder.keyAt(position)));
            facts.stats.add(holder.at(position));
            facts.wasSeenInRun = facts.wasSeenInRun || isFromRun;
        }
    }

    std::vector<KeyFacts> keys_;
    std::unordered_map<std::string, std::size_t> positions_;
    std::size_t holdersSeen_ = 0;
};

auto keysAt(const ScriptFile& file, const PointerSite& site, const Inputs& inputs) -> std::vector<KeyFacts>
{
    KeyCollector collector;
    const auto collect = [&](const Value& start) {
        if (const std::optional<Value> holder = follow(start, site.stepsBefore)) {
            collector.addFromRun(*holder);
        }
    };
    Inputs probe = inputs;
    probe.allowance.steps = std::min(probe.allowance.steps, probeSteps);
    bool sawAll = true;
    const Outcome outcome =
        watchedRun(file, probe, {.target = site.target, .id = site.source}, [&](const Value& value) {
            if (!site.startsFromElements) {
                collect(value);
            }
            for (std::size_t position = 0; site.startsFromElements && position < std::min(value.size(), mostHolders);
                 ++position) {
                collect(value.at(position));
            }
            sawAll = sawAll && collector.holdersSeen() < mostHolders;
            return sawAll ? Flow::Continue : Flow::Stop;
        });
    sawAll = !outcome.failure && collector.holdersSeen() > 0;
    if (const SchemaPtr schema = inputs.schemas.resolve(file.directives.schema); schema || !sawAll) {
        Guesser guesser(*file.script, outcome.samples, schema);
        const Guess start =
            site.target == Watch::Target::Base ? guesser.baseOf(site.source) : guesser.valueOf(site.source);
        const Guess holder = (site.startsFromElements ? start.element() : start).along(site.stepsBefore);
        if (!sawAll) {
            collector.addFromGuess(holder);
        }
        collector.addFromSchema(holder);
    }
    return std::move(collector).finish(sawAll);
}

auto itemFor(const KeyFacts& facts, bool hasData) -> CompletionItem
{
    CompletionItem item{.label = facts.key.empty() ? "\"\"" : printable(abbreviated(facts.key, 100)),
                        .brief = describeTypes(facts.stats)};
    item.documentation = describeDeclared(facts.declared);
    if (facts.isOnlyDeclared()) {
        item.brief = declaredTypes(facts.declared);
        item.detail = item.brief + (hasData ? " · declared, but absent from this sample" : " · declared");
        return item;
    }
    item.detail = item.brief;
    if (facts.holders > 1) {
        item.detail += format(" · in {} of {}", percentage(facts.stats.count(), facts.holders), grouped(facts.holders));
    }
    if (!facts.stats.example().isNull()) {
        item.documentation.codeBlock("json", previewBlock(facts.stats.example()).text);
    }
    return item;
}

} // namespace

auto completeKeys(const ScriptFile& file, const PointerSite& site, Offset cursor, const Inputs& inputs) -> Completions
{
    const SyntaxTree& tree = file.script->tree;
    if (!site.replaced.touches(cursor)) {
        return {}; // The cursor is within an escape.
    }
    const std::string_view typed = tree.text({site.replaced.begin, cursor});
    const auto matchOf = [&](const KeyFacts& facts) {
        return std::max(matchTyped(typed, escapedForJson(escapedStep(facts.key)), inputs.completion.letterCase),
                        Match::Prefix);
    };
    std::vector<KeyFacts> keys = keysAt(file, site, inputs);
    std::erase_if(keys, [&](const KeyFacts& facts) { return matchOf(facts) == Match::None; });
    std::ranges::stable_sort(keys, {}, matchOf);
    Completions completions{.replaced = site.replaced, .incomplete = keys.size() > inputs.completion.limit};
    keys.resize(std::min(keys.size(), inputs.completion.limit));

    // A key that no path can spell needs `get` around the path, so then all items replace the whole path.
    const bool needsGet = site.barePath && !std::ranges::all_of(keys, isPathStep, &KeyFacts::key);
    const std::string_view path = needsGet ? tree.text({site.barePath->begin, site.replaced.begin}) : "";
    completions.replaced.begin -= path.size();
    const bool hasData = !inputs.samples.resolve(file.directives.samples).empty();
    for (const KeyFacts& facts : keys) {
        CompletionItem& item = completions.items.emplace_back(itemFor(facts, hasData));
        const std::string step = escapedForJson(escapedStep(facts.key));
        item.filterText = format("{}{}{}", path, site.needsSlash ? "/" : "", step);
        item.text = needsGet && !isPathStep(facts.key)
                        ? format("get({}, \"/{}\")", path.substr(0, path.size() - 1), step)
                        : item.filterText;
    }
    return completions;
}

} // namespace assay::computo::editor
