#include "engine/language/describe-values.h"
#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/editor/help.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil::editor {
namespace {

auto describeConstant(const Analysis& analysis, NodeId id) -> std::optional<Markup>
{
    const auto values = analysis.constantValues(id);
    if (!values) {
        const bool isTooLarge = values.error().code == codes::cutShort;
        return isTooLarge ? std::nullopt : std::optional(Markup().strong("Fails: ").prose(values.error().message));
    }
    Yielded yielded;
    for (const Value& value : *values) {
        yielded.add(value);
    }
    return describeValues(yielded);
}

auto describeUnreached(const Analysis& analysis, NodeId id) -> Markup
{
    Markup markup;
    markup.strong("Never ran").text(": no value of this sample gets here.");
    if (const Possible& possible = analysis.output(id); !possible.open && !possible.types().empty()) {
        markup.text(format(" It would be of type {}.", typesInWords(possible.types())));
    }
    return markup;
}

/// How many of how many passed a filter, or had a field.
auto describeShare(const Analysis& analysis, const WatchedRun& run, NodeId id) -> Markup
{
    const SyntaxTree& tree = analysis.tree();
    if (tree[id].is(NodeKind::Filter)) {
        const NodeRecord& test = run.nodes[tree.right(id)];
        if (test.runsOnValue == 0) {
            return Markup().strong("Only null gets to this filter");
        }
        return Markup().strong(format("{} of {} passed", grouped(test.runsWithTrue),
                                      grouped(std::max(test.runsOnValue, test.runsWithTrue))));
    }
    const NodeRecord& record = run.nodes[id];
    if (tree[id].is(NodeKind::Name) && !analysis.isConstant(id) && record.runsWithField < record.runsOnValue) {
        return Markup().text(format("Present in {} of {}; where it is missing, it is null.",
                                    grouped(record.runsWithField), counted(record.runsOnValue, "value")));
    }
    return {};
}

auto describeRun(const Analysis& analysis, const WatchedRun& run, NodeId id) -> Markup
{
    const NodeRecord& record = run.nodes[id];
    Markup markup;
    if (record.runs == 0 && !run.failure && !run.watchingCutShort) {
        return describeUnreached(analysis, id);
    }
    if (record.yielded.stats.count() > 0) {
        const bool isFilter = analysis.tree()[id].is(NodeKind::Filter);
        const Markup share = describeShare(analysis, run, id);
        const Markup values = describeValues(record.yielded);
        markup.append(isFilter ? share : values).append(isFilter ? values : share);
    }
    if (run.wasCutShort()) {
        markup.paragraph().strong("Cut short: ").prose(run.failure->error.message + ".");
    } else if (run.failure) {
        markup.paragraph()
            .strong(run.failure->inRoots ? "The roots failed: " : "The run failed: ")
            .prose(run.failure->error.message);
    } else if (run.watchingCutShort) {
        markup.paragraph()
            .strong("Cut short: ")
            .text("the query runs to its end, but watching each part of it takes too long.");
    } else if (!run.sawEverything(analysis.tree(), id)) {
        markup.paragraph().text("The query needed no more values than these, and stopped early.");
    }
    return markup;
}

/// The whole query as it runs, if the schema has rewritten a part of `id`.
auto describeRewrites(const Analysis& analysis, NodeId id) -> Markup
{
    const SyntaxTree& tree = analysis.tree();
    std::vector<Edit> edits;
    std::string_view remark;
    bool touchesNode = false;
    for (const Rewrite& rewrite : analysis.rewrites()) {
        const Span span = tree[rewrite.node].span;
        edits.push_back({{span.begin - tree.span.begin, span.end - tree.span.begin}, rewrite.text});
        touchesNode = touchesNode || tree[id].span.covers(span);
        if (rewrite.kind == Rewrite::Kind::Walk) {
            remark = "That is only the nearest query: the data is searched along the schema, by each value's own type.";
        } else if (rewrite.kind == Rewrite::Kind::NamedValue) {
            remark = "A named value is what the type of the value on the other side calls by that name.";
        }
    }
    Markup markup;
    if (touchesNode) {
        markup.strong("Rewritten by the schema")
            .codeBlock("simfil", abbreviated(applyEdits(tree.text(tree.span), edits), 2000));
    }
    return touchesNode && !remark.empty() ? markup.paragraph().text(remark) : markup;
}

auto describeDeclaration(const Analysis& analysis, NodeId id) -> Markup
{
    const Possible& values = analysis.output(id);
    Markup markup = describeDeclared(values.nodes);
    if (!markup.empty() && analysis.hasData() && !values.isObserved()) {
        markup.paragraph().text("Absent from this sample.");
    }
    return markup;
}

auto describeNode(const Entry& entry, const Analysis& analysis, NodeId id, const Inputs& inputs) -> Markup
{
    if (const Node& node = analysis.tree()[id]; node.is(NodeKind::Literal) && node.value.is(Type::Opaque)) {
        return {};
    }
    if (auto constant = analysis.isConstant(id) ? describeConstant(analysis, id) : std::nullopt) {
        return *constant;
    }
    if (!analysis.hasData() && !analysis.ignoresData(id)) {
        return analysis.settings().schema || analysis.settings().embedding
                   ? Markup()
                   : Markup().prose("There is no sample to run this on. `// @sample FILE` names one.");
    }
    const WatchedRunPtr run = watchedRun(entry, inputs);
    if (!run) {
        return {};
    }
    // Without data, a part that needs none ran only if the empty object let it.
    return analysis.hasData() || run->nodes[id].runs > 0 ? describeRun(analysis, *run, id) : Markup();
}

} // namespace

auto hover(const QueryFile& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    const Entry* entry = file.entryAt(cursor);
    const std::optional<NodeId> id = entry != nullptr ? entry->tree->subjectAt(cursor) : std::nullopt;
    if (!id) {
        const Directive* directive = file.directiveAt(cursor);
        return directive != nullptr
                   ? hoverOnDirective(*file.source, *directive, cursor, knownDirectives, inputs.samples)
                   : std::nullopt;
    }
    const Node& node = (*entry->tree)[*id];
    const Analysis analysis(*entry, inputs, nullptr);
    Markup content;
    for (const Markup& part : {describeRewrites(analysis, *id), describeNode(*entry, analysis, *id, inputs),
                               describeDeclaration(analysis, *id), helpOn(node, analysis.environment())}) {
        if (!part.empty()) {
            content = content.empty() ? part : content.rule().append(part);
        }
    }
    return content.empty() ? std::nullopt : std::optional(Hover{node.span, std::move(content)});
}

} // namespace assay::simfil::editor
