#include "engine/model/preview.h"
#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/game-inputs.h"
#include "engine/molang/editor/runs.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

/// The values of a node, with where each was seen: the first ones, and the last.
class History {
public:
    void add(const Sighting& seen)
    {
        if (rows_.size() == mostRows) {
            rows_.pop_back();
        }
        rows_.push_back({shown(seen.value), seen.context, {seen.passes.begin(), seen.passes.end()}});
        stats_.add(rows_.back().value);
    }

    [[nodiscard]] auto empty() const -> bool { return rows_.empty(); }
    [[nodiscard]] auto hasUnset() const -> bool { return stats_.count(Type::Null) > 0; }

    [[nodiscard]] auto describe(bool hasContexts) const -> Markup
    {
        const bool hasPasses = !rows_.front().passes.empty();
        if (!hasPasses && !hasContexts) {
            return describeOne(rows_.front().value);
        }
        Markup markup;
        markup.strong(counted(stats_.count(), "value"));
        if (const std::optional<std::string> range = rangeInWords(stats_)) {
            markup.text(" · from " + *range);
        }
        std::vector<std::vector<std::string>> table;
        for (const Row& row : rows_) {
            if (&row == &rows_.back() && stats_.count() > rows_.size()) {
                table.push_back({"…", "…", "…"});
            }
            table.push_back(
                {grouped(row.context), passesInWords(row.passes), row.value.isNull() ? "unset" : preview(row.value)});
        }
        const auto shownOf = [&](std::vector<std::string> cells) {
            if (!hasPasses || !hasContexts) {
                cells.erase(cells.begin() + (hasPasses ? 0 : 1));
            }
            return cells;
        };
        std::ranges::transform(table, table.begin(), shownOf);
        return markup.table(shownOf({"context", "pass", "value"}), table);
    }

private:
    static constexpr std::size_t mostRows = 17;

    struct Row {
        Value value;
        std::uint64_t context;
        std::vector<std::size_t> passes;
    };

    static auto passesInWords(const std::vector<std::size_t>& passes) -> std::string
    {
        std::vector<std::string> numbers;
        std::ranges::transform(passes, std::back_inserter(numbers),
                               [](std::size_t pass) { return std::to_string(pass); });
        return abbreviated(joined(numbers, " › "), 60);
    }

    static auto describeOne(const Value& value) -> Markup
    {
        if (value.isNull()) {
            return Markup().strong("Not set").text(", so it counts as 0");
        }
        Markup markup;
        markup.codeBlock("json", previewBlock(value).text);
        if (value.is(Type::Array)) {
            markup.paragraph().text(format("An array; as a number it is its length, {}.", grouped(value.size())));
        } else if (value.is(Type::Object) || isResource(value)) {
            const std::string_view object = isEntity(value) ? "An entity." : "A struct.";
            markup.paragraph().text(isResource(value) ? "A resource." : object);
        }
        return markup;
    }

    std::vector<Row> rows_;
    ValueStats stats_;
};

auto describeRun(const Script& script, NodeId id, const Inputs& inputs) -> Markup
{
    History history;
    const StagedRun record = watchedRun(script, id, inputs, [&](const Sighting& seen) {
        history.add(seen);
        return Flow::Continue;
    });
    const bool hasContexts =
        record.samples.size() > 1 || (record.samples.size() == 1 && record.samples.front()->rootCount() > 1);
    const auto isWithin = [&](const Diagnostic& problem) {
        return problem.code.severity == Severity::Error && script.tree[id].span.touches(problem.span);
    };
    if (history.hasUnset() && std::ranges::any_of(script.problems, isWithin)) {
        return Markup().text("It has an error, and so no value.");
    }
    if (const std::string lack = describeLack(record, GameInputs(script, surroundingsOf(inputs)), id); !lack.empty()) {
        return Markup().strong("Unknown").prose(", as " + lack + ".");
    }
    Markup markup = history.empty() ? Markup() : history.describe(hasContexts);
    if (record.failure) {
        markup.append(record.describeFailure(!history.empty()));
    } else if (history.empty()) {
        markup.text(record.lacking.empty() ? "The run never gets here."
                                           : "The run does not get here, for all that the sample says.");
    }
    const auto isInput = [](const Node& node) {
        return node.isNameIn(Space::Query) || node.isNameIn(Space::Context);
    };
    if (record.samples.empty() && !script.embedding &&
        (std::ranges::any_of(script.tree.nodes, isInput) || history.hasUnset())) {
        markup.paragraph().prose(
            "There is no sample, so what the game would supply counts as 0. `# @sample FILE` names one.");
    }
    return markup;
}

auto describeResource(const Node& node, const Inputs& inputs) -> Markup
{
    const auto& names = surroundingsOf(inputs).names;
    if (!node.is(Node::Kind::Name) || !isResource(node.space) || !names.contains(node.space)) {
        return {};
    }
    for (const Surroundings::Name& name : names.at(node.space)) {
        if (ascii::equalIgnoringCase(name.text, node.name)) {
            return Markup().text("It stands for ").code(name.detail).text(".");
        }
    }
    return {};
}

} // namespace

auto hover(const ScriptPtr& script, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    const SyntaxTree& tree = script->tree;
    const std::optional<NodeId> id = tree.nodeAt(cursor);
    if (!id) {
        return std::nullopt;
    }
    const Node& node = tree[*id];
    const Markup help = node.head.touches(cursor) || node.is(Node::Kind::Name) ? helpOn(node) : Markup();
    const bool hasValue = node.kind <= Node::Kind::Return && (!node.is(Node::Kind::Block) || node.delimiters.empty());
    if (!hasValue) {
        return help.empty() ? std::nullopt : std::optional(Hover{node.head, help});
    }
    const NodeId subject = tree.isInOtherEntity(*id) ? node.parent : *id;
    const NodeId valued = node.is(Node::Kind::Return) ? node.children.front() : subject;
    Hover found{tree[subject].span, describeRun(*script, valued, inputs)};
    if (script->embedding) {
        found.content.append(describeCurve(*script, valued, inputs)).append(describeResource(node, inputs));
    }
    if (!help.empty()) {
        found.content.rule().append(help);
    }
    return found;
}

} // namespace assay::molang::editor
