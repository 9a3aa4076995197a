#include "engine/host/document.h"

#include "engine/host/question.h"
#include "engine/language/memo.h"
#include "engine/text/ascii.h"
#include "engine/text/line-index.h"

#include <span>
#include <utility>

namespace assay {

auto Document::open(const Host& host, Source source, const FlagValues& flags) -> tl::expected<DocumentPtr, std::string>
{
    return host.read(std::move(source), flags).map([&](HostFile file) {
        return std::make_shared<const Document>(host, std::move(file));
    });
}

Document::Document(const Host& host, HostFile file) : host_(host), file_(std::move(file))
{
    const std::string& text = file_.own->text();
    parts_.reserve(file_.regions.size() + 1);
    parts_.push_back(
        {{.language = host.language(), .text = {file_.own, &text}, .extent = {0, text.size()}}, file_.own});
    for (Region& region : std::exchange(file_.regions, {})) {
        ProgramPtr program = std::move(region.program);
        if (!program) {
            Source source{.text = *region.text, .form = Source::Form::Inline, .embedding = region.embedding};
            program = region.language->parseWithFlags(std::move(source), region.embedding->flags).value();
        }
        parts_.push_back({std::move(region), std::move(program)});
    }
}

auto Document::placeOf(Offset cursor) const -> Place
{
    const auto next = std::ranges::upper_bound(parts_.begin() + 1, parts_.end(), cursor, {},
                                               [](const Part& part) { return part.region.extent.begin; });
    const Part& nearest = *std::prev(next);
    const std::optional<Offset> within = nearest.region.map.toRegion(cursor);
    return within ? Place{nearest, *within} : Place{parts_.front(), cursor};
}

auto Document::draw(const SwitchValues& switches, const Inputs& inputs) const -> Drawing
{
    return file_.draw(switches, Question(*this, inputs).inputs());
}

auto Document::run(const Inputs& inputs, RunListener& listener) const -> bool
{
    bool isSound = true;
    for (const Diagnostic& problem : (isPlain() ? Diagnosis() : diagnose({}, Effort::Quick)).diagnostics) {
        if (problem.code.severity == Severity::Error) {
            listener.onMessage(problem, std::nullopt);
            isSound = false;
        }
    }
    return isSound && whole().run(Question(*this, inputs).inputs(), listener);
}

auto Document::diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis
{
    Question question(*this, inputs, effort);
    Diagnosis all;
    for (const Part& part : parts_) {
        if (&part != parts_.data() && (part.region.isBlank() || question.isCancelled())) {
            continue;
        }
        Diagnosis found = question.diagnose(part);
        all.complete = all.complete && found.complete;
        for (Diagnostic& diagnostic : found.diagnostics) {
            all.diagnostics.push_back(part.region.inFile(std::move(diagnostic)));
        }
    }
    if (isPlain()) {
        return all;
    }
    if (std::optional<Diagnostic> offer = migration(question.inputs()).offer) {
        all.diagnostics.push_back(std::move(*offer));
    }
    if (!question.isCancelled()) {
        question.inputs().memo->dropUnused();
    }
    sortByPosition(all.diagnostics);
    return all;
}

auto Document::complete(Offset cursor, const Inputs& inputs) const -> Completions
{
    const auto [part, within] = placeOf(cursor);
    const Inputs own = Question(*this, inputs).bind(part).inputs;
    return part.region.inFile(part.program->complete(within, own), cursor);
}

auto Document::hover(Offset cursor, const Inputs& inputs) const -> std::optional<Hover>
{
    const auto [part, within] = placeOf(cursor);
    const Question::Bound bound = Question(*this, inputs).bind(part);
    std::optional<Hover> found = part.program->hover(within, bound.inputs);
    if (!found) {
        return std::nullopt;
    }
    found->span = part.region.map.toFile(found->span);
    if (!bound.data.remark.empty()) {
        found->content.rule().append(bound.data.remark);
    }
    // The cursor may be in a gap of the region, such as the indent of a folded line.
    return isPlain() || found->span.touches(cursor) ? found : std::nullopt;
}

auto Document::signatureHelp(Offset cursor) const -> std::optional<SignatureHelp>
{
    const auto [part, within] = placeOf(cursor);
    return part.program->signatureHelp(within);
}

auto Document::results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary>
{
    Question question(*this, inputs);
    std::vector<ResultSummary> all = whole().results(range, question.inputs());
    for (const Part& part : std::span(parts_).subspan(1)) {
        if (!part.region.extent.touches(range) || part.region.isBlank() || question.isCancelled()) {
            continue;
        }
        const Question::Bound bound = question.bind(part);
        if (bound.data.isHypothetical) {
            continue;
        }
        const Span code = trimmedSpan(*part.region.text, {0, part.region.text->size()});
        for (const ResultSummary& summary : part.program->results(code, bound.inputs)) {
            Span span = part.region.map.toFile(summary.span);
            span.end = summary.span.end == code.end ? part.region.extent.end : span.end;
            all.push_back({span, summary.result, part.region.standsAlone ? summary.effort : ""});
        }
    }
    return all;
}

auto Document::evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation>
{
    Question question(*this, inputs);
    const auto [part, begin] = placeOf(range.begin);
    const std::optional<Offset> end = part.region.map.toRegion(range.end);
    const bool isInRegion = &part != parts_.data() && end && !part.region.isBlank();
    const Question::Bound bound = question.bind(isInRegion ? part : parts_.front());
    // With nothing to run on, the part of the file around the region can say why.
    if (!isInRegion || bound.data.isHypothetical) {
        return whole().evaluate(range, question.inputs());
    }
    std::optional<Evaluation> evaluation = part.program->evaluate({begin, *end}, bound.inputs);
    if (!evaluation) {
        return whole().evaluate(range, question.inputs());
    }
    evaluation->span = part.region.map.toFile(evaluation->span);
    evaluation->samples = withSources(evaluation->samples);
    if (evaluation->error) {
        evaluation->error = part.region.inFile(*evaluation->error);
    }
    return evaluation;
}

auto Document::plot(Span range, const PlotSettings& settings, const Inputs& inputs) const -> std::optional<Plot>
{
    const auto [part, begin] = placeOf(range.begin);
    const Offset end = part.region.map.toRegion(range.end).value_or(begin);
    return part.program->plot({begin, end}, settings, Question(*this, inputs).bind(part).inputs);
}

auto Document::enclosingSpans(Offset cursor) const -> std::vector<Span>
{
    const auto [part, within] = placeOf(cursor);
    std::vector<Span> spans = part.program->enclosingSpans(within);
    for (Span& span : spans) {
        span = part.region.map.toFile(span);
    }
    return spans;
}

auto Document::questionAt(Span range) const -> std::optional<std::string>
{
    const auto [part, begin] = placeOf(range.begin);
    return part.program->questionAt({begin, part.region.map.toRegion(range.end).value_or(begin)});
}

auto Document::whyIn(const Part& part, std::string_view question, const Inputs& inputs) const
    -> tl::expected<Explanation, std::string>
{
    return part.program->why(question, Question(*this, inputs).bind(part).inputs).map([&](Explanation explanation) {
        for (Explanation::Line& line : explanation.lines) {
            if (line.place) {
                line.place = part.region.map.toFile(*line.place);
            }
        }
        return explanation;
    });
}

auto Document::whyAt(Offset cursor, std::string_view question, const Inputs& inputs) const
    -> tl::expected<Explanation, std::string>
{
    const Part& part = placeOf(cursor).part;
    return &part == parts_.data() ? why(question, inputs) : whyIn(part, question, inputs);
}

auto Document::why(std::string_view question, const Inputs& inputs) const -> tl::expected<Explanation, std::string>
{
    Explanation all;
    // Of the refusals, that of a program which has the question's first word says most.
    const std::string_view subject = ascii::trimmed(question.substr(0, question.find('(')));
    std::optional<std::pair<bool, std::string>> refusal;
    for (const Part& part : std::span(parts_).subspan(parts_.size() > 1 ? 1 : 0)) {
        if (auto answer = whyIn(part, question, inputs)) {
            std::ranges::move(answer->lines, std::back_inserter(all.lines));
            std::ranges::move(answer->samples, std::back_inserter(all.samples));
        } else if (const bool hasSubject = part.program->text().find(subject) != std::string::npos;
                   !refusal || (hasSubject && !refusal->first)) {
            refusal = {hasSubject, std::move(answer.error())};
        }
    }
    if (all.lines.empty()) {
        return tl::unexpected(std::move(refusal.value().second));
    }
    return all;
}

auto Document::migration(const Inputs& inputs) const -> Migration
{
    Inputs withoutData = inputs;
    withoutData.samples = {};
    Question question(*this, std::move(withoutData));
    Migration all = whole().migration(question.inputs());
    if (!all.offer) {
        return all;
    }
    for (const Part& part : std::span(parts_).subspan(1)) {
        Migration own = part.region.isBlank() ? Migration() : part.program->migration(question.bind(part).inputs);
        if (std::optional<std::vector<Edit>> edits = part.region.inFile(own.edits)) {
            std::ranges::move(*edits, std::back_inserter(all.edits));
        } else {
            all.problems.push_back({codes::unmigrated, part.region.extent, "this cannot be rewritten in its place"});
        }
        for (Diagnostic& problem : own.problems) {
            all.problems.push_back(part.region.inFile(std::move(problem)));
        }
    }
    // The version of a file holds for all its regions, so it is all or nothing.
    all.edits = all.problems.empty() ? consolidated(std::move(all.edits)) : std::vector<Edit>();
    all.offer->fixes.front().edits = all.edits;
    all.offer->fixes.resize(all.edits.empty() ? 0 : 1);
    return all;
}

} // namespace assay
