#include "engine/erdblick/editor/editor.h"
#include "engine/erdblick/sheet/font.h"
#include "engine/host/yaml/rewriter.h"
#include "engine/host/yaml/scalar.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::erdblick {
namespace {

const std::string noCounterpart = "not in version 2: ";

constexpr std::array<std::string_view, 2> outlineKeys{"label-outline-color", "label-outline-width"};

struct Renaming {
    std::string_view key;
    std::string_view from;
    std::string_view to;
};

constexpr auto renamedValues = std::to_array<Renaming>({{"label-horizontal-origin", "LEFT", "start"},
                                                        {"label-horizontal-origin", "CENTER", "middle"},
                                                        {"label-horizontal-origin", "RIGHT", "end"},
                                                        {"label-vertical-origin", "ABOVE", "bottom"},
                                                        {"label-vertical-origin", "CENTER", "center"}});

/// Rewrites the keys. simfil sees to the expressions.
class Migrator {
public:
    explicit Migrator(const Sheet& sheet) : sheet_(sheet), file_(sheet.file()), rewriter_(file_)
    {
        for (const Rule& rule : sheet.rules()) {
            for (const std::string_view key : outlineKeys) {
                if (rule.setting(key) != nullptr && !isFilledOnly(rule) && rule.branches.empty()) {
                    outlinesInUse_.insert(rule.setting(key)->key);
                }
            }
        }
    }

    auto run() && -> Migration
    {
        migrateRoot();
        for (const Rule& rule : sheet_.rules()) {
            migrateOutline(rule);
            for (const auto& [key, entry] : rule.own) {
                if (!done_.contains(entry.key)) {
                    migrateEntry(rule, *findKey(Block::Rule, key, Version::One), entry);
                }
            }
        }
        listWhatIsRefused();
        sortByPosition(migration_.remarks);
        if (auto edits = std::move(rewriter_).finish()) {
            migration_.edits = std::move(*edits);
        } else {
            migration_.problems.push_back(edits.error());
        }
        return std::move(migration_);
    }

private:
    [[nodiscard]] auto isFilledOnly(const Rule& rule) const -> bool
    {
        return sheet_.textOf(rule.setting("label-style")) == "FILL";
    }

    void remark(const Entry& entry, std::string message)
    {
        done_.insert(entry.key);
        migration_.remarks.push_back({codes::noCounterpart, file_.innerSpanOf(entry.key), std::move(message)});
    }

    void keepAsComment(const Entry& entry, std::string_view why = "has no counterpart in version 2")
    {
        rewriter_.commentOut(entry, noCounterpart);
        const std::string value = excerpt(file_.spanOf(entry.value).in(file_.text()));
        remark(entry,
               format("{} {}, and is kept as a comment", ticked(format("{}: {}", file_.keyOf(entry), value)), why));
    }

    void migrateRoot()
    {
        const std::optional<Entry> version = file_.find(0, "version");
        if (version && !sheet_.textOf(&*version).empty()) {
            rewriter_.setValue(*version, "2");
        } else if (const std::optional<Entry> name = file_.find(0, "name"); name && !version) {
            rewriter_.insertAfter(*name, "version: 2");
        } else {
            migration_.problems.push_back({codes::unmigrated, {}, "the sheet needs a `name`, and a `version` or none"});
        }
        if (const std::optional<Entry> stage = file_.find(0, "stage")) {
            keepAsComment(*stage);
        }
    }

    /// Version 2 draws an outline wherever its keys are set.
    void migrateOutline(const Rule& rule)
    {
        for (const std::string_view key : outlineKeys) {
            const Entry* entry = isFilledOnly(rule) ? rule.setting(key) : nullptr;
            if (entry != nullptr && !outlinesInUse_.contains(entry->key) && done_.insert(entry->key).second) {
                rewriter_.remove(*entry);
            }
        }
    }

    void migrateEntry(const Rule& rule, const KeyInfo& key, const Entry& entry)
    {
        const auto standsBeside = [&](std::string_view other) {
            return rule.own.contains(other) && rule.own.at(other).owner == entry.owner;
        };
        if (key.name == "label-font") {
            migrateFont(entry);
        } else if (key.name == "label-style") {
            migrateLabelStyle(rule, entry);
        } else if (key.name == "fidelity" && rule.parent) {
            keepAsComment(entry, "can stand only in a top-level rule");
        } else if (key.name == "fidelity") {
            remark(entry, "`fidelity` stays, but now means a range of detail");
        } else if (key.name == "color" && standsBeside("color-expression")) {
            keepAsComment(entry, "cannot stand beside `color-expression`");
        } else if (key.name == "mode" && sheet_.textOf(&entry) == "highlight") {
            rewriter_.setValue(entry, "selection");
            remark(entry, "`highlight` became `selection`; there also is `hover`");
        } else if (key.name == "label-background-color" && !file_.find(entry.owner, "label-background")) {
            rewriter_.insertBefore(entry, "label-background: true");
        } else if (!findKey(Block::Rule, key.name, Version::Two)->isIn(Version::Two)) {
            migrateToSuccessor(key, entry);
        } else {
            return;
        }
        done_.insert(entry.key);
    }

    void migrateToSuccessor(const KeyInfo& key, const Entry& entry)
    {
        const auto* renamed = std::ranges::find_if(renamedValues, [&](const Renaming& renaming) {
            return renaming.key == key.name && renaming.from == sheet_.textOf(&entry);
        });
        const bool keepsValue = std::ranges::count(renamedValues, key.name, &Renaming::key) == 0;
        if (key.successor.empty() || (!keepsValue && renamed == renamedValues.end())) {
            return keepAsComment(entry);
        }
        if (file_.find(entry.owner, key.successor)) {
            return keepAsComment(entry, format("gives way to {}", ticked(key.successor)));
        }
        rewriter_.rename(entry, std::string(key.successor));
        if (!keepsValue) {
            rewriter_.setValue(entry, std::string(renamed->to));
        }
    }

    void migrateFont(const Entry& entry)
    {
        const std::optional<Font> font = parseFont(sheet_.textOf(&entry));
        if (!font) {
            return keepAsComment(entry, "is not of the form `800 18px Helvetica`");
        }
        if (font->weight) {
            rewriter_.insertBefore(entry, format("label-font-weight: {}", *font->weight));
        }
        rewriter_.insertBefore(entry, format("label-size: {}", font->pixels));
        rewriter_.rename(entry, "label-font-family");
        rewriter_.setValue(entry, yaml::spelledScalar(font->family));
        if (!font->others.empty()) {
            remark(entry, format("{} in a font has no counterpart in version 2", ticked(font->others)));
        }
    }

    void migrateLabelStyle(const Rule& rule, const Entry& entry)
    {
        const auto staysSet = [&](std::string_view key) {
            return rule.setting(key) != nullptr && outlinesInUse_.contains(rule.setting(key)->key);
        };
        if (isFilledOnly(rule) && std::ranges::any_of(outlineKeys, staysSet)) {
            keepAsComment(entry, "no longer hides the outline that this rule shares with others");
        } else if (isFilledOnly(rule) || sheet_.textOf(&entry) == "FILL_AND_OUTLINE") {
            rewriter_.remove(entry);
        } else {
            keepAsComment(entry);
        }
    }

    /// What version 2 forbids besides, and only a person can rearrange.
    void listWhatIsRefused()
    {
        // Scopes are judged by their new key, which is padded so that all places stay.
        std::string text(file_.text());
        std::set<Offset> mended;
        for (const NodeId key : done_) {
            const Span span = file_.spanOf(key);
            if (file_[key].text == "aspect" && span.size() >= file_[key].text.size()) {
                text.replace(span.begin, span.size(), format("{:{}}", "scope", span.size()));
            } else {
                mended.insert({file_.innerSpanOf(key).begin, file_.innerSpanOf(key + 1).begin});
            }
        }
        const Sheet asVersionTwo(std::move(text), Version::Two);
        for (const Diagnostic& problem : asVersionTwo.problems()) {
            const bool isOfColours = problem.code == codes::conflictingKeys && !problem.related.empty() &&
                                     mended.contains(problem.related.front().span.begin);
            if (problem.code.severity == Severity::Error && !mended.contains(problem.span.begin) && !isOfColours) {
                const std::optional<NodeId> node = file_.scalarAt(problem.span.begin);
                const Span span = node ? problem.span.joined(file_.innerSpanOf(*node)) : problem.span;
                migration_.remarks.push_back({codes::noCounterpart, span, "in version 2, " + problem.message});
            }
        }
    }

    const Sheet& sheet_;
    const yaml::File& file_;
    yaml::Rewriter rewriter_;
    Migration migration_;
    /// Keys, by their node.
    std::set<NodeId> done_;
    std::set<NodeId> outlinesInUse_;
};

} // namespace

auto editor::migration(const Subject& subject, const Inputs& /*inputs*/) -> Migration
{
    const Sheet& sheet = *subject.sheet;
    const yaml::File& file = sheet.file();
    if (sheet.version() != Version::One) {
        return {};
    }
    if (file.error()) {
        return {.problems = {*file.error()}};
    }
    Migration migration = Migrator(sheet).run();
    const std::optional<Entry> place = file.find(0, file.find(0, "version") ? "version" : "name");
    migration.offer = {codes::oldVersion,
                       place ? file.spanOf(place->key).joined(file.spanOf(place->written)) : Span(),
                       "this sheet is of version 1, which erdblick no longer takes",
                       {{.title = "Migrate to version 2"}}};
    if (!migration.remarks.empty()) {
        migration.offer->fixes.front().title +=
            format(", with {} to look at", counted(migration.remarks.size(), "place"));
    }
    for (const Diagnostic& remark : migration.remarks) {
        migration.offer->related.push_back({remark.span, remark.message});
    }
    return migration;
}

} // namespace assay::erdblick
