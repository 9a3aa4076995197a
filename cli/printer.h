#pragma once

#include "cli/commands.h"
#include "engine/language/program.h"
#include "engine/model/json-writer.h"

namespace assay::cli {

/// For the work that nobody asked for: completing, and explaining an empty result.
inline constexpr Seconds timeForHelp{2};

/// Results go to standard output and all else to standard error.
class Printer final : public RunListener, private ResultPrinter {
public:
    /// `text` is the program's, and must outlive this.
    Printer(std::string fileName, std::string_view text, const OutputStyle& style);

    void onSection(const Section& section) override;
    auto onValue(const Value& value) -> Flow override;
    void onMessage(const Diagnostic& message, const std::optional<OtherSource>& source) override;
    void onTrace(const TraceReport& trace) override;
    [[nodiscard]] auto printer() -> ResultPrinter* override { return this; }

    /// Whether some section gave only null, false or zero, and no message says why.
    [[nodiscard]] auto leavesUserGuessing() const -> bool;

    /// Says of those sections what the editor would. False if it has nothing to say.
    auto explain(const Program& program, const Inputs& inputs) -> bool;

    /// Of those that came through `onValue`.
    [[nodiscard]] auto valueCount() const -> std::uint64_t { return valueCount_; }

    /// A note to go before the first error, if there is one.
    void prefaceErrorsWith(std::string note) { preface_ = std::move(note); }

private:
    struct Outcome {
        Span span;
        bool speaksForItself = false;
    };

    void append(const Value& value, ResultText& results) const override;
    auto print(const ResultText& results) -> Flow override;

    std::string fileName_;
    LineIndex lines_;
    OutputStyle style_;
    JsonStyle jsonStyle_;
    bool isOnTerminal_;
    ResultText line_;
    std::string preface_;
    /// Of the sections so far, or of the whole text.
    std::vector<Outcome> outcomes_;
    std::uint64_t valueCount_ = 0;
    bool hasSections_ = false;
};

} // namespace assay::cli
