#include "engine/host/yaml/rewriter.h"

#include "engine/host/yaml/scalar.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::yaml {
namespace {

auto firstLineBreakOf(std::string_view text) -> std::string_view
{
    const Span found{endOfLine(text, 0), startOfNextLine(text, 0)};
    return found.empty() ? "\n" : found.in(text);
}

} // namespace

Rewriter::Rewriter(const File& file) : file_(file), text_(file.text()), lineBreak_(firstLineBreakOf(text_)) {}

auto Rewriter::spanOf(const Entry& entry) const -> Span
{
    return {file_[entry.key].span.begin, file_.spanOf(entry.written).end};
}

auto Rewriter::separatorAt(const Entry& entry) const -> std::string
{
    if (file_[entry.owner].isFlow) {
        return ", ";
    }
    const Offset key = spanOf(entry).begin;
    // A byte order mark takes no column.
    const auto column = std::ranges::count_if(Span{startOfLine(text_, key), key}.in(text_), ascii::isAscii);
    return std::string(lineBreak_).append(static_cast<std::size_t>(column), ' ');
}

void Rewriter::rename(const Entry& entry, std::string key)
{
    edits_.push_back({file_.innerSpanOf(entry.key), std::move(key)});
}

void Rewriter::setValue(const Entry& entry, std::string value)
{
    values_[entry.written] = std::move(value);
}

void Rewriter::insertBefore(const Entry& entry, std::string_view added)
{
    edits_.push_back({Span::at(spanOf(entry).begin), std::string(added) + separatorAt(entry)});
}

void Rewriter::insertAfter(const Entry& entry, std::string_view added)
{
    const Offset end = spanOf(entry).end;
    edits_.push_back(
        {Span::at(file_[entry.owner].isFlow ? end : endOfLine(text_, end)), separatorAt(entry).append(added)});
}

void Rewriter::remove(const Entry& entry)
{
    removals_[entry.key] = {entry};
}

void Rewriter::commentOut(const Entry& entry, std::string preface)
{
    removals_[entry.key] = {entry, std::move(preface)};
}

auto Rewriter::isRemoved(NodeId node) const -> bool
{
    const auto next = removals_.upper_bound(node);
    return next != removals_.begin() && spanOf(std::prev(next)->second.entry).contains(file_[node].span.begin);
}

void Rewriter::removeFromBlock(const Removal& removal)
{
    const Span span = spanOf(removal.entry);
    const std::vector<NodeId>& siblings = file_[removal.entry.owner].children;
    const auto isGone = [&](NodeId sibling) {
        return removals_.contains(sibling);
    };
    // Without any entry the mapping would become a null.
    const bool standsForAll = removal.entry.key == siblings.front() &&
                              static_cast<std::size_t>(std::ranges::count_if(siblings, isGone)) * 2 == siblings.size();
    if (removal.preface) {
        edits_.push_back({Span::at(span.begin), format("{}# {}", standsForAll ? "{} " : "", *removal.preface)});
        for (Offset line = startOfNextLine(text_, span.begin); line < span.end; line = startOfNextLine(text_, line)) {
            edits_.push_back({Span::at(std::min(text_.find_first_not_of(' ', line), span.end)), "# "});
        }
        return;
    }
    const Span lines{startOfLine(text_, span.begin), startOfNextLine(text_, span.end)};
    const bool isAlone = trimmedSpan(text_, lines) == span && !standsForAll;
    const Offset end = std::min(text_.find_first_not_of(' ', span.end), text_.size());
    edits_.push_back({isAlone ? lines : Span{span.begin, standsForAll ? span.end : end}, standsForAll ? "{}" : ""});
}

void Rewriter::removeFromFlow(const Removal& removal)
{
    Span span = spanOf(removal.entry);
    if (removal.preface) {
        NodeId outermost = removal.entry.owner;
        while (file_.parentOf(outermost) && file_[*file_.parentOf(outermost)].isFlow) {
            outermost = *file_.parentOf(outermost);
        }
        const Offset line = startOfLine(text_, file_.spanOf(outermost).begin);
        const Span indent{line, text_.find_first_not_of(' ', line)};
        edits_.push_back({Span::at(line), format("{}# {}{}{}", indent.in(text_), *removal.preface,
                                                 oneLine(span.in(text_)), lineBreak_)});
    }
    const std::vector<NodeId>& siblings = file_[removal.entry.owner].children;
    const Offset next = text_.find_first_not_of(" \t\r\n", span.end);
    if (text_[next] == ',') {
        span.end = text_.find_first_not_of(' ', next + 1);
    } else if (siblings.size() > 2 && text_.substr(0, span.begin).ends_with(", ") &&
               !removals_.contains(siblings[siblings.size() - 4])) {
        span.begin -= 2;
    }
    edits_.push_back({span, ""});
}

void Rewriter::writeValues()
{
    for (NodeId node = 0; node < file_.nodes().size(); ++node) {
        const NodeId target = file_.resolved(node);
        const auto own = values_.find(node);
        const auto anchored = node != target ? values_.find(target) : values_.end();
        if (own != values_.end() && (anchored == values_.end() || anchored->second != own->second)) {
            edits_.push_back({file_.spanOf(node), own->second});
        } else if (own == values_.end() && anchored != values_.end() && !isRemoved(node)) {
            edits_.push_back({file_.spanOf(node), spelledScalar(file_[target].text)});
        }
    }
}

auto Rewriter::finish() && -> tl::expected<std::vector<Edit>, Diagnostic>
{
    for (NodeId node = 0; node < file_.nodes().size(); ++node) {
        if (const NodeId target = file_.resolved(node); target != node && isRemoved(target) && !isRemoved(node)) {
            return tl::unexpected(Diagnostic{codes::unmigrated, file_.spanOf(node),
                                             "the anchor of this alias is in an entry that has to go; move it first"});
        }
    }
    for (const auto& [key, removal] : removals_) {
        if (file_[removal.entry.owner].isFlow) {
            removeFromFlow(removal);
        } else {
            removeFromBlock(removal);
        }
    }
    writeValues();
    return consolidated(std::move(edits_));
}

} // namespace assay::yaml
