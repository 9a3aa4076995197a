#pragma once

#include "engine/host/document.h"

namespace assay {

/// Gives each part of a document its inputs, for one question on one thread.
class Document::Question {
public:
    struct Bound {
        Inputs inputs;
        RegionData data;
    };

    Question(const Document& document, Inputs inputs, Effort effort = Effort::Full);

    /// Those of the whole file.
    [[nodiscard]] auto inputs() const -> const Inputs& { return inputs_; }
    [[nodiscard]] auto isCancelled() const -> bool { return inputs_.allowance.stop.stop_requested(); }
    [[nodiscard]] auto bind(const Part& part) -> Bound;

    /// With no more said than the part's data can show.
    [[nodiscard]] auto diagnose(const Part& part) -> Diagnosis;

private:
    const Document& document_;
    Inputs inputs_;
    Effort effort_;
    HostFile::Binder binder_;
};

/// With the samples that they were selected from in front, as only those have a file to show.
[[nodiscard]] auto withSources(const std::vector<SamplePtr>& samples) -> std::vector<SamplePtr>;

} // namespace assay
