#pragma once

#include "engine/language/ranked-completions.h"
#include "engine/simfil/editor/completion-site.h"

namespace assay::simfil::editor {

/// Gathers what could stand at a site, and ranks it.
class CompletionList : public RankedCompletions {
public:
    /// Best first.
    enum class Group {
        Value,
        UnreachedValue,
        Field,
        UnreachedField,
        Constant,
        Function,
        Search,
        SearchAsTyped,
        DeeperField,
        Keyword
    };

    CompletionList(const CompletionSite& site, CompletionStyle style)
        : RankedCompletions(site.replaced, site.typed, style), site_(site)
    {
    }

    void offer(std::string_view name, Group group, std::uint64_t weight, std::function<CompletionItem()> make);
    void offer(std::string_view name, Group group, std::uint64_t weight, const CompletionItem& item);

private:
    const CompletionSite& site_;
};

} // namespace assay::simfil::editor
