#include "engine/erdblick/sheet/checks.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::erdblick {
namespace {

auto checkOptionUse(const Sheet& sheet, NodeId node, bool isInPreset) -> std::optional<Diagnostic>
{
    const std::string& id = sheet.file()[node].text;
    const Span span = sheet.file().innerSpanOf(node);
    const Option* option = sheet.option(id);
    if (option == nullptr) {
        const Diagnostic unknown{isInPreset ? codes::badValue : codes::doubtfulValue, span,
                                 format("this sheet has no option {}", ticked(id))};
        return suggesting(unknown, nearestSpelling(id, sheet.options(), &Option::id), span);
    }
    if (isInPreset && (option->type != "bool" || option->isInternal)) {
        return Diagnostic{codes::badValue, span, "a preset sets only bool options that are not internal"};
    }
    return std::nullopt;
}

} // namespace

auto checkOptions(const Sheet& sheet) -> std::vector<Diagnostic>
{
    const yaml::File& file = sheet.file();
    std::vector<Diagnostic> problems;
    std::map<std::string_view, NodeId> seen;
    for (const Option& option : sheet.options()) {
        if (const auto [first, isNew] = seen.emplace(option.id, option.idNode); !isNew) {
            problems.push_back({codes::doubtfulValue,
                                file.innerSpanOf(option.idNode),
                                format("there already is an option {}", ticked(option.id)),
                                {},
                                {{file.innerSpanOf(first->second), "the other one"}}});
        }
    }
    for (const auto& [node, block] : sheet.layout().blocks) {
        const bool isInPreset = block == Block::PresetValue;
        const std::optional<Entry> use = isInPreset || block == Block::OptionColour
                                             ? file.find(node, isInPreset ? "optionId" : "option")
                                             : std::nullopt;
        if (auto problem =
                use && !sheet.textOf(&*use).empty() ? checkOptionUse(sheet, use->value, isInPreset) : std::nullopt) {
            problems.push_back(std::move(*problem));
        }
    }
    return problems;
}

} // namespace assay::erdblick
