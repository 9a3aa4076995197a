#pragma once

#include "engine/language/capabilities.h"
#include "engine/language/directive.h"
#include "engine/language/language.h"
#include "engine/syntax/token.h"

namespace assay {

/// The directives of a file that holds one program, for all of which they hold.
struct ScriptDirectives {
    std::span<const DirectiveInfo> known;
    /// The comments that are directives, without their markers.
    std::vector<Span> bodies;
    std::vector<SampleReference> samples;
    std::optional<SampleReference> schema;
    std::vector<Diagnostic> diagnostics;

    /// Reads `@sample` and `@schema` among the comments that start a line with `marker`. Others are up to the caller.
    [[nodiscard]] static auto read(std::string_view text, const std::vector<Span>& comments, std::string_view marker,
                                   std::span<const DirectiveInfo> known = {&sampleDirective, 1}) -> ScriptDirectives;

    /// The one on the line of `cursor`.
    [[nodiscard]] auto at(std::string_view text, Offset cursor) const -> std::optional<Directive>;
};

/// Runs of comments, and what is indented.
[[nodiscard]] auto foldsOf(const syntax::ParsedText& tree) -> std::vector<Fold>;

/// The part of a `Program` that is the same wherever the directives hold for a whole file. Its capabilities are not
/// asked about comments.
template <class Parsed>
class ScriptProgram : public CapableProgram<Parsed> {
public:
    /// `tree` is shared by the copies of `parsed`.
    ScriptProgram(const Parsed& parsed, const Capabilities<Parsed>& capabilities, const syntax::ParsedText& tree,
                  ScriptDirectives directives)
        : CapableProgram<Parsed>(parsed, capabilities), tree_(tree), directives_(std::move(directives))
    {
    }

    [[nodiscard]] auto text() const -> const std::string& final { return tree_.source; }
    [[nodiscard]] auto sampleReferences() const -> std::vector<SampleReference> final { return directives_.samples; }
    [[nodiscard]] auto sampleReferencesAt(Offset /*cursor*/) const -> std::vector<SampleReference> final
    {
        return directives_.samples;
    }
    [[nodiscard]] auto schemaReferences() const -> std::vector<SampleReference> final
    {
        return directives_.schema ? std::vector{*directives_.schema} : std::vector<SampleReference>();
    }
    [[nodiscard]] auto needsFallbackSample() const -> bool final { return directives_.samples.empty(); }
    [[nodiscard]] auto folds() const -> std::vector<Fold> final { return foldsOf(tree_); }

    [[nodiscard]] auto complete(Offset cursor, const Inputs& inputs) const -> Completions final
    {
        if (const std::optional<Directive> directive = directives_.at(text(), cursor)) {
            return completeDirective(text(), *directive, cursor, directives_.known, inputs.folder);
        }
        return tree_.isInComment(cursor) ? Completions() : CapableProgram<Parsed>::complete(cursor, inputs);
    }

    [[nodiscard]] auto hover(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> final
    {
        if (const std::optional<Directive> directive = directives_.at(text(), cursor)) {
            return hoverOnDirective(text(), *directive, cursor, directives_.known, inputs.samples);
        }
        return tree_.isInComment(cursor) ? std::nullopt : CapableProgram<Parsed>::hover(cursor, inputs);
    }

private:
    const syntax::ParsedText& tree_;
    ScriptDirectives directives_;
};

/// Tells `listener` what is wrong with the directives, and then `problems`. False if there was an error.
[[nodiscard]] auto mayRun(const ScriptDirectives& directives, const std::vector<Diagnostic>& problems,
                          RunListener& listener) -> bool;

/// Why a program cannot run. Nothing if it can.
[[nodiscard]] auto firstError(const std::vector<Diagnostic>& problems, const ScriptDirectives& directives)
    -> std::optional<Diagnostic>;

/// Tells `listener` why a run ended. Where all of a result was asked for, being cut short is an error too.
void reportFailure(Diagnostic failure, RunListener& listener);

/// Of `nodes`, in which children come before their parents, the spans around `cursor`, from the innermost out.
template <class Node>
[[nodiscard]] auto spansAround(const std::vector<Node>& nodes, Offset cursor) -> std::vector<Span>
{
    std::vector<Span> spans;
    for (const Node& node : nodes) {
        const bool isWider = spans.empty() || (node.span != spans.back() && node.span.covers(spans.back()));
        if (node.span.touches(cursor) && !node.span.empty() && isWider) {
            spans.push_back(node.span);
        }
    }
    return spans;
}

} // namespace assay
