#include "engine/simfil/analysis/migration.h"

#include "engine/simfil/eval/constness.h"
#include "engine/simfil/eval/stored-nulls.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

class Migrator {
public:
    explicit Migrator(const Entry& entry)
        : tree_(*entry.tree), settings_(*entry.settings), environment_(*settings_.environment),
          whole_(tree_.ungrouped(tree_.root()))
    {
    }

    auto run() && -> std::optional<Diagnostic>
    {
        const bool isSearch = settings_.searchesForConstants() && constantNodes(tree_, environment_).back();
        if (isSearch) {
            surround(tree_.root(), tree_.size() == 1 ? "** == " : "** == (", tree_.size() == 1 ? "" : ")",
                     "search mode no longer looks for a constant everywhere");
        } else if (isString(whole_) && hasMeaningBySchema(whole_)) {
            surround(whole_, "arr(", ")", "the schema makes a search of a lone string");
        }
        for (NodeId id = 0; id < tree_.size(); ++id) {
            migrateNode(id);
        }
        if (!hint_) {
            return std::nullopt;
        }
        // At one offset, what opens comes before a replacement, and what closes after it.
        std::ranges::stable_sort(edits_, {}, [](const Edit& edit) { return edit.span.begin; });
        hint_->fixes.push_back({"Make it mean the same in 0.7 and next", std::move(edits_)});
        return std::move(hint_);
    }

private:
    void migrateNode(NodeId id)
    {
        const Node& node = tree_[id];
        const bool selectsRoots = settings_.areOfRoots && id == whole_; // Nulls are no roots.
        if (storedNullsWouldShow(tree_, id, environment_, settings_.mode) && !selectsRoots) {
            surround(id, "", "._", "this also yields the nulls that the data stores under that name");
        }
        if (!node.is(NodeKind::Name) || node.afterDot || environment_.constant(node.name()) != nullptr) {
            return;
        }
        if (environment_.isSymbol(node.name())) {
            explain(id, format("{} is a field and no longer a string", ticked(node.name())));
            edits_.push_back({node.span, stringLiteral(node.name())});
        } else if (const std::optional<std::string_view> constant = environment_.constantIgnoringCase(node.name())) {
            surround(id, "_.", "", format("this is the constant {} and no longer a field", ticked(*constant)));
        } else if (hasMeaningBySchema(id)) {
            surround(id, "_.", "", "the schema gives this word another meaning than the field here");
        }
    }

    [[nodiscard]] auto isString(NodeId id) const -> bool
    {
        const Node& node = tree_[id];
        return node.is(NodeKind::Name) ? environment_.isSymbol(node.name())
                                       : node.is(NodeKind::Literal) && node.value.is(Type::String);
    }

    [[nodiscard]] auto hasMeaningBySchema(NodeId id) const -> bool
    {
        if (!settings_.schema || settings_.areOfRoots) {
            return false;
        }
        const SchemaIndex::Meanings& meanings = settings_.schema->index->meaningsOf(tree_[id].name());
        const bool isValue = !meanings.namedValue.empty() || !meanings.enumString.empty();
        return !meanings.attribute.empty() || (meanings.field.empty() ? isValue : id == whole_);
    }

    void surround(NodeId id, std::string before, std::string after, std::string_view difference)
    {
        explain(id, difference);
        for (Edit edit : {Edit{Span::at(tree_[id].span.begin), std::move(before)},
                          Edit{Span::at(tree_[id].span.end), std::move(after)}}) {
            if (!edit.text.empty()) {
                edits_.push_back(std::move(edit));
            }
        }
    }

    void explain(NodeId id, std::string_view difference)
    {
        if (!hint_) {
            hint_ = {codes::differsInNext, tree_[id].span, format("in dialect next, {}", difference)};
        }
    }

    const SyntaxTree& tree_;
    const Settings& settings_;
    const Environment& environment_;
    NodeId whole_;
    std::vector<Edit> edits_;
    std::optional<Diagnostic> hint_;
};

auto isOldDialect(const Entry& entry) -> bool
{
    return entry.settings->edition().name == edition07.name;
}

} // namespace

auto differenceInNext(const Entry& entry) -> std::optional<Diagnostic>
{
    return isOldDialect(entry) && entry.tree->diagnostics.empty() ? Migrator(entry).run() : std::nullopt;
}

auto migrationOf(const QueryFile& file) -> Migration
{
    // Under a wrong directive it is not known what the queries mean.
    if (!file.diagnostics.empty()) {
        return {.problems = file.diagnostics};
    }
    Migration migration;
    for (const std::vector<Entry>* entries : {&file.rootsQueries, &file.queries}) {
        for (const Entry& entry : *entries) {
            if (const std::optional<Diagnostic> difference = differenceInNext(entry)) {
                std::ranges::copy(difference->fixes.front().edits, std::back_inserter(migration.edits));
            } else if (isOldDialect(entry)) {
                append(migration.problems, entry.tree->diagnostics);
            }
        }
    }
    std::ranges::stable_sort(migration.edits, {}, [](const Edit& edit) { return edit.span.begin; });
    sortByPosition(migration.problems);
    return migration;
}

} // namespace assay::simfil
