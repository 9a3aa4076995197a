#pragma once

#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/editor/completion-list.h"

// The completions that come from the samples and the schema.
namespace assay::simfil::editor {

/// The offers refer to it, so it must last until their list is finished.
struct CompletionRequest {
    const CompletionSite& site;
    /// Of the site's probe.
    const Analysis& analysis;
    const Inputs& inputs;
};

/// The fields of the current value, or in `a["‸"]` those of `a`.
void offerFields(const CompletionRequest& request, CompletionList& list);

/// `**.name` for each field that exists only further down.
void offerDeeperFields(const CompletionRequest& request, CompletionList& list);

/// If the site is one side of a comparison: what the other side holds.
void offerValues(const CompletionRequest& request, CompletionList& list);

/// If the site is the second argument of `hasFlag`: the flags of the first.
void offerFlags(const CompletionRequest& request, CompletionList& list);

/// If the query is just a constant: `** == X`, for it and for the strings in the data that it starts.
void offerSearches(const CompletionRequest& request, CompletionList& list);

} // namespace assay::simfil::editor
