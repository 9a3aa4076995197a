#pragma once

#include "engine/language/program.h"

namespace assay {

/// What a language can answer about its `Parsed` form. It leaves out what it lacks. `Program` says what each means.
template <class Parsed>
struct Capabilities {
    template <class Result, class... Arguments>
    using Answer = Result (*)(const Parsed&, Arguments...);

    struct Checking {
        Answer<Diagnosis, const Inputs&, Effort> diagnose = nullptr;
    } checking;

    struct Assistance {
        Answer<Completions, Offset, const Inputs&> complete = nullptr;
        Answer<std::optional<Hover>, Offset, const Inputs&> hover = nullptr;
        Answer<std::optional<SignatureHelp>, Offset> signatureHelp = nullptr;
    } assistance;

    struct Values {
        Answer<std::vector<ResultSummary>, Span, const Inputs&> results = nullptr;
        Answer<std::optional<Evaluation>, Span, const Inputs&> evaluate = nullptr;
        Answer<std::optional<Plot>, Span, const PlotSettings&, const Inputs&> plot = nullptr;
    } values;

    struct Names {
        Answer<Matches, Offset, std::size_t, const Inputs&> findMatches = nullptr;
        Answer<std::optional<Span>, Offset> renamable = nullptr;
        Answer<tl::expected<std::vector<Edit>, std::string>, Offset, std::string_view> rename = nullptr;
        Answer<std::vector<Mention>> mentions = nullptr;
    } names;

    struct Outline {
        Answer<std::vector<Section>> sections = nullptr;
        Answer<std::vector<Span>, Offset> enclosingSpans = nullptr;
        Answer<std::vector<Fold>> folds = nullptr;
    } outline;

    struct Rewriting {
        Answer<std::vector<Edit>> formatting = nullptr;
        Answer<std::optional<Conversion>> conversion = nullptr;
        Answer<Migration, const Inputs&> migration = nullptr;
    } rewriting;
};

/// A `Program` that answers by its language's capabilities, which must outlive it.
template <class Parsed>
class CapableProgram : public Program {
public:
    CapableProgram(Parsed parsed, const Capabilities<Parsed>& capabilities)
        : parsed_(std::move(parsed)), can_(capabilities)
    {
    }

    [[nodiscard]] auto diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis final
    {
        return ask(can_.checking.diagnose, *boundTo(inputs), inputs, effort);
    }
    [[nodiscard]] auto complete(Offset cursor, const Inputs& inputs) const -> Completions override
    {
        return ask(can_.assistance.complete, *boundTo(inputs), cursor, inputs);
    }
    [[nodiscard]] auto hover(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> override
    {
        return ask(can_.assistance.hover, *boundTo(inputs), cursor, inputs);
    }
    [[nodiscard]] auto signatureHelp(Offset cursor) const -> std::optional<SignatureHelp> final
    {
        return ask(can_.assistance.signatureHelp, parsed_, cursor);
    }
    [[nodiscard]] auto results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary> final
    {
        return ask(can_.values.results, *boundTo(inputs), range, inputs);
    }
    [[nodiscard]] auto evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation> final
    {
        return ask(can_.values.evaluate, *boundTo(inputs), range, inputs);
    }
    [[nodiscard]] auto plot(Span range, const PlotSettings& settings, const Inputs& inputs) const
        -> std::optional<Plot> final
    {
        return ask(can_.values.plot, *boundTo(inputs), range, settings, inputs);
    }
    [[nodiscard]] auto findMatches(Offset cursor, std::size_t limit, const Inputs& inputs) const -> Matches final
    {
        return ask(can_.names.findMatches, *boundTo(inputs), cursor, limit, inputs);
    }
    [[nodiscard]] auto renamable(Offset cursor) const -> std::optional<Span> final
    {
        return ask(can_.names.renamable, parsed_, cursor);
    }
    [[nodiscard]] auto rename(Offset cursor, std::string_view newName) const
        -> tl::expected<std::vector<Edit>, std::string> final
    {
        return can_.names.rename != nullptr ? can_.names.rename(parsed_, cursor, newName)
                                            : Program::rename(cursor, newName);
    }
    [[nodiscard]] auto mentions() const -> std::vector<Mention> final { return ask(can_.names.mentions, parsed_); }
    [[nodiscard]] auto sections() const -> std::vector<Section> final { return ask(can_.outline.sections, parsed_); }
    [[nodiscard]] auto enclosingSpans(Offset cursor) const -> std::vector<Span> final
    {
        return ask(can_.outline.enclosingSpans, parsed_, cursor);
    }
    [[nodiscard]] auto folds() const -> std::vector<Fold> override { return ask(can_.outline.folds, parsed_); }
    [[nodiscard]] auto formatting() const -> std::vector<Edit> final { return ask(can_.rewriting.formatting, parsed_); }
    [[nodiscard]] auto conversion() const -> std::optional<Conversion> final
    {
        return ask(can_.rewriting.conversion, parsed_);
    }
    [[nodiscard]] auto migration(const Inputs& inputs) const -> Migration final
    {
        return ask(can_.rewriting.migration, *boundTo(inputs), inputs);
    }

protected:
    [[nodiscard]] auto parsed() const -> const Parsed& { return parsed_; }

    /// For a language in which the inputs change how the text is read.
    [[nodiscard]] virtual auto boundTo(const Inputs& /*inputs*/) const -> std::shared_ptr<const Parsed>
    {
        return {std::shared_ptr<void>(), &parsed_};
    }

private:
    template <class Answer, class... Arguments>
    static auto ask(Answer answer, const Arguments&... arguments) -> std::invoke_result_t<Answer, const Arguments&...>
    {
        if (answer == nullptr) {
            return {};
        }
        return answer(arguments...);
    }

    Parsed parsed_;
    const Capabilities<Parsed>& can_;
};

} // namespace assay
