#pragma once

#include "engine/language/features.h"
#include "engine/language/samples.h"
#include "engine/model/sample-stream.h"

namespace assay {

class Memo;
struct Project;
struct Surroundings;

/// Hands a run its data a few chunks at a time. Calls come one at a time, though not always from the same thread.
class SampleFeed {
public:
    virtual ~SampleFeed() = default;

    /// None at the end, or after an error that the feed has reported.
    virtual auto next(std::size_t maxChunks) -> std::vector<SampleChunk> = 0;

    /// In order, for each chunk that the run got to.
    virtual void onParsed(const SampleChunk& chunk, const tl::expected<SamplePtr, ReadError>& result) = 0;

    /// False if `next` is known to return at once.
    [[nodiscard]] virtual auto mayWait() const -> bool { return true; }
};

/// What a host gives a program to work with.
struct Inputs {
    Samples samples;
    /// For each evaluation in an editor, and for a whole `run`.
    Allowance allowance;
    /// Where the program's relative paths start. Empty if it has no place.
    std::filesystem::path folder;
    /// One for each document, or null.
    std::shared_ptr<Memo> memo;
    /// How many threads `run` may use.
    std::size_t jobs = 1;
    /// For `run`, in place of `samples`, if the program `canStream`.
    SampleFeed* feed = nullptr;
    CompletionStyle completion;
    Schemas schemas;
    /// What a host knows of the files around this one, or null.
    std::shared_ptr<const Project> project;
    /// Set for some programs in a host's file.
    std::shared_ptr<const Surroundings> surroundings;
};

/// Text that a message points into, when that is not the program: a flag's value, say.
struct OtherSource {
    std::string_view name;
    std::string_view text;
};

/// Results as they are printed.
struct ResultText {
    std::string text;
    /// One of them is neither null, false nor zero.
    bool isTelling = false;
};

/// Lets threads turn results into text while those wait for their turn.
class ResultPrinter {
public:
    virtual ~ResultPrinter() = default;

    /// Any number of threads may call this at once.
    virtual void append(const Value& value, ResultText& results) const = 0;

    /// In place of `RunListener::onValue` for each of them.
    virtual auto print(const ResultText& results) -> Flow = 0;
};

/// Hears a run from a command line. Calls come one at a time, though not always from the same thread.
class RunListener {
public:
    virtual ~RunListener() = default;

    /// Only a program of several sections announces them.
    virtual void onSection(const Section& section) = 0;

    /// Answering `Stop` ends the whole run.
    virtual auto onValue(const Value& value) -> Flow = 0;

    virtual void onMessage(const Diagnostic& message, const std::optional<OtherSource>& source) = 0;
    virtual void onTrace(const TraceReport& trace) = 0;

    /// Null if it needs the values themselves.
    [[nodiscard]] virtual auto printer() -> ResultPrinter* { return nullptr; }
};

enum class Effort {
    Quick, ///< About a millisecond of evaluation, whatever the program and the data.
    Full,
};

/// A parsed text, broken or not. It is immutable, and any number of threads can ask it at once.
/// A question that is cancelled through its allowance gets a partial answer, to be thrown away.
class Program {
public:
    virtual ~Program() = default;

    [[nodiscard]] virtual auto text() const -> const std::string& = 0;

    /// Its `@sample` directives, in order.
    [[nodiscard]] virtual auto sampleReferences() const -> std::vector<SampleReference> = 0;

    /// Those that hold at `cursor`. None if the fallback does.
    [[nodiscard]] virtual auto sampleReferencesAt(Offset cursor) const -> std::vector<SampleReference> = 0;

    /// Whether some part of it is under no `@sample`.
    [[nodiscard]] virtual auto needsFallbackSample() const -> bool = 0;

    /// Its `@schema` directives, in order.
    [[nodiscard]] virtual auto schemaReferences() const -> std::vector<SampleReference> { return {}; }

    /// Whether a run without any sample would most likely miss one. False for a program that cannot run.
    [[nodiscard]] virtual auto readsData() const -> bool { return true; }

    /// Whether it bears on this program's results.
    [[nodiscard]] virtual auto isAffectedBy(const ReadWarning& /*warning*/) const -> bool { return true; }

    /// Whether `run` reads each root once, in order, and the same samples throughout.
    [[nodiscard]] virtual auto canStream() const -> bool { return false; }

    /// The part of a root that `run` can look at under these schemas, or null for all of it.
    [[nodiscard]] virtual auto projection(const Inputs& /*inputs*/) const -> std::shared_ptr<const Projection>
    {
        return nullptr;
    }

    /// Returns whether it ran without an error.
    virtual auto run(const Inputs& inputs, RunListener& listener) const -> bool = 0;

    // A language may lack any of the rest, and then has nothing to say.

    [[nodiscard]] virtual auto diagnose(const Inputs& /*inputs*/, Effort /*effort*/) const -> Diagnosis { return {}; }
    [[nodiscard]] virtual auto complete(Offset /*cursor*/, const Inputs& /*inputs*/) const -> Completions { return {}; }
    [[nodiscard]] virtual auto hover(Offset /*cursor*/, const Inputs& /*inputs*/) const -> std::optional<Hover>
    {
        return {};
    }
    [[nodiscard]] virtual auto signatureHelp(Offset /*cursor*/) const -> std::optional<SignatureHelp> { return {}; }

    /// For each section that touches `range`, up to `limits::analysedSections`.
    [[nodiscard]] virtual auto results(Span /*range*/, const Inputs& /*inputs*/) const -> std::vector<ResultSummary>
    {
        return {};
    }

    /// Of the selected piece as it runs in its place, or for an empty `range` of the section there.
    [[nodiscard]] virtual auto evaluate(Span /*range*/, const Inputs& /*inputs*/) const -> std::optional<Evaluation>
    {
        return {};
    }

    /// The same piece as a curve over one of its inputs. Nothing if it has none.
    [[nodiscard]] virtual auto plot(Span /*range*/, const PlotSettings& /*settings*/, const Inputs& /*inputs*/) const
        -> std::optional<Plot>
    {
        return {};
    }

    [[nodiscard]] virtual auto sections() const -> std::vector<Section> { return {}; }

    /// Also those that lie on one line.
    [[nodiscard]] virtual auto folds() const -> std::vector<Fold> { return {}; }

    /// From the innermost out.
    [[nodiscard]] virtual auto enclosingSpans(Offset /*cursor*/) const -> std::vector<Span> { return {}; }

    /// It keeps comments and meaning, and leaves what is broken alone.
    [[nodiscard]] virtual auto formatting() const -> std::vector<Edit> { return {}; }

    [[nodiscard]] virtual auto findMatches(Offset /*cursor*/, std::size_t /*limit*/, const Inputs& /*inputs*/) const
        -> Matches
    {
        return {};
    }

    /// The names that it may share with the rest of a host's file.
    [[nodiscard]] virtual auto mentions() const -> std::vector<Mention> { return {}; }

    /// The name at `cursor`, if the program itself binds it.
    [[nodiscard]] virtual auto renamable(Offset /*cursor*/) const -> std::optional<Span> { return std::nullopt; }

    /// Keeps the meaning, or says why it cannot.
    [[nodiscard]] virtual auto rename(Offset /*cursor*/, std::string_view /*newName*/) const
        -> tl::expected<std::vector<Edit>, std::string>
    {
        return tl::unexpected<std::string>("there is nothing to rename here");
    }

    [[nodiscard]] virtual auto conversion() const -> std::optional<Conversion> { return std::nullopt; }

    /// What makes it mean the same in the later versions of its language.
    [[nodiscard]] virtual auto migration(const Inputs& /*inputs*/) const -> Migration { return {}; }

    /// Something that `why` could be asked about what stands there. It runs nothing.
    [[nodiscard]] virtual auto questionAt(Span /*range*/) const -> std::optional<std::string> { return std::nullopt; }

    /// Why the program does or does not give what `question` names. The error says what is wrong with the question.
    [[nodiscard]] virtual auto why(std::string_view /*question*/, const Inputs& /*inputs*/) const
        -> tl::expected<Explanation, std::string>
    {
        return tl::unexpected<std::string>("only a tuple of an Ascent program can be explained");
    }
};

using ProgramPtr = std::shared_ptr<const Program>;

} // namespace assay
