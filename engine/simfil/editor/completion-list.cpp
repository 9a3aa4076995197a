#include "engine/simfil/editor/completion-list.h"

namespace assay::simfil::editor {

void CompletionList::offer(std::string_view name, Group group, std::uint64_t weight,
                           std::function<CompletionItem()> make)
{
    if (!matches(name)) {
        return;
    }
    // Editors hide an item unless the replaced text, as it stands, matches this.
    std::string filterText(name);
    if (site_.rawTyped.find('\\') != std::string::npos) {
        filterText = site_.rawTyped;
    } else if (site_.kind == CompletionSite::Kind::String) {
        filterText = site_.quote + filterText + site_.quote;
    }
    RankedCompletions::offer(name, {static_cast<int>(group), weight}, [make = std::move(make), filterText] {
        CompletionItem item = make();
        item.filterText = filterText;
        return item;
    });
}

void CompletionList::offer(std::string_view name, Group group, std::uint64_t weight, const CompletionItem& item)
{
    offer(name, group, weight, [copy = item] { return copy; });
}

} // namespace assay::simfil::editor
