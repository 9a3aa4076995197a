#pragma once

#include "engine/host/host.h"

namespace assay {

/// A file of any host. It passes each question on to the regions that it is about, with their data, and gives the
/// answers in places of the file.
class Document final : public Program {
public:
    struct Part {
        Region region;
        ProgramPtr program;
    };

    /// `host` must outlive it. Fails only for a flag with a bad value.
    [[nodiscard]] static auto open(const Host& host, Source source, const FlagValues& flags = {})
        -> tl::expected<std::shared_ptr<const Document>, std::string>;

    Document(const Host& host, HostFile file);

    [[nodiscard]] auto host() const -> const Host& { return host_; }

    /// First the whole file, and then the regions within it, in order.
    [[nodiscard]] auto parts() const -> const std::vector<Part>& { return parts_; }

    [[nodiscard]] auto swatches() const -> const std::vector<Swatch>& { return file_.swatches; }
    [[nodiscard]] auto checksWithData() const -> bool { return file_.checksWithData; }
    [[nodiscard]] auto canDraw() const -> bool { return file_.draw != nullptr; }

    /// Only if it `canDraw`.
    [[nodiscard]] auto draw(const SwitchValues& switches, const Inputs& inputs) const -> Drawing;

    /// In all files of its project. None for a name that is this file's own, which `findMatches` and `rename` serve.
    [[nodiscard]] auto occurrences(Offset cursor, const Inputs& inputs) const -> std::vector<Occurrence>;

    /// Only for a name that has those.
    [[nodiscard]] auto renaming(Offset cursor, std::string_view newName, const Inputs& inputs) const
        -> tl::expected<Renaming, std::string>;

    [[nodiscard]] auto text() const -> const std::string& override { return whole().text(); }
    [[nodiscard]] auto sampleReferences() const -> std::vector<SampleReference> override
    {
        return whole().sampleReferences();
    }
    [[nodiscard]] auto sampleReferencesAt(Offset cursor) const -> std::vector<SampleReference> override
    {
        return whole().sampleReferencesAt(cursor);
    }
    [[nodiscard]] auto needsFallbackSample() const -> bool override { return whole().needsFallbackSample(); }
    [[nodiscard]] auto schemaReferences() const -> std::vector<SampleReference> override
    {
        return whole().schemaReferences();
    }
    [[nodiscard]] auto readsData() const -> bool override { return whole().readsData(); }
    [[nodiscard]] auto isAffectedBy(const ReadWarning& warning) const -> bool override
    {
        return whole().isAffectedBy(warning);
    }
    [[nodiscard]] auto canStream() const -> bool override { return whole().canStream(); }
    [[nodiscard]] auto projection(const Inputs& inputs) const -> std::shared_ptr<const Projection> override
    {
        return whole().projection(inputs);
    }

    // A host's file has its own tools for these.
    [[nodiscard]] auto sections() const -> std::vector<Section> override { return ifPlain(&Program::sections); }
    [[nodiscard]] auto folds() const -> std::vector<Fold> override { return ifPlain(&Program::folds); }
    [[nodiscard]] auto formatting() const -> std::vector<Edit> override { return ifPlain(&Program::formatting); }
    [[nodiscard]] auto conversion() const -> std::optional<Conversion> override
    {
        return ifPlain(&Program::conversion);
    }

    auto run(const Inputs& inputs, RunListener& listener) const -> bool override;
    [[nodiscard]] auto diagnose(const Inputs& inputs, Effort effort) const -> Diagnosis override;
    [[nodiscard]] auto complete(Offset cursor, const Inputs& inputs) const -> Completions override;
    [[nodiscard]] auto hover(Offset cursor, const Inputs& inputs) const -> std::optional<Hover> override;
    [[nodiscard]] auto signatureHelp(Offset cursor) const -> std::optional<SignatureHelp> override;
    [[nodiscard]] auto results(Span range, const Inputs& inputs) const -> std::vector<ResultSummary> override;
    [[nodiscard]] auto evaluate(Span range, const Inputs& inputs) const -> std::optional<Evaluation> override;
    [[nodiscard]] auto plot(Span range, const PlotSettings& settings, const Inputs& inputs) const
        -> std::optional<Plot> override;
    [[nodiscard]] auto enclosingSpans(Offset cursor) const -> std::vector<Span> override;
    [[nodiscard]] auto migration(const Inputs& inputs) const -> Migration override;

    [[nodiscard]] auto questionAt(Span range) const -> std::optional<std::string> override;

    /// Of each part that can answer, or just of the one at `cursor`.
    [[nodiscard]] auto why(std::string_view question, const Inputs& inputs) const
        -> tl::expected<Explanation, std::string> override;
    [[nodiscard]] auto whyAt(Offset cursor, std::string_view question, const Inputs& inputs) const
        -> tl::expected<Explanation, std::string>;

    [[nodiscard]] auto findMatches(Offset cursor, std::size_t limit, const Inputs& inputs) const -> Matches override;
    [[nodiscard]] auto mentions() const -> std::vector<Mention> override;
    [[nodiscard]] auto renamable(Offset cursor) const -> std::optional<Span> override;
    [[nodiscard]] auto rename(Offset cursor, std::string_view newName) const
        -> tl::expected<std::vector<Edit>, std::string> override;

private:
    class Question;

    struct Place {
        const Part& part;
        /// In its region.
        Offset cursor = 0;
    };

    [[nodiscard]] auto whole() const -> const Program& { return *parts_.front().program; }
    [[nodiscard]] auto isPlain() const -> bool { return host_.language() != nullptr; }

    template <class Result>
    [[nodiscard]] auto ifPlain(Result (Program::*question)() const) const -> Result
    {
        return isPlain() ? (whole().*question)() : Result();
    }

    /// In the innermost region.
    [[nodiscard]] auto placeOf(Offset cursor) const -> Place;

    [[nodiscard]] auto whyIn(const Part& part, std::string_view question, const Inputs& inputs) const
        -> tl::expected<Explanation, std::string>;

    /// The mention at `cursor`, if it is of a name that the file declares for its regions.
    [[nodiscard]] auto sharedNameAt(Offset cursor) const -> std::optional<Mention>;

    const Host& host_;
    /// Its regions have moved to `parts_`.
    HostFile file_;
    std::vector<Part> parts_;
};

using DocumentPtr = std::shared_ptr<const Document>;

} // namespace assay
