#include "engine/model/tree-builder.h"

namespace assay {

TreeBuilder::TreeBuilder(std::string_view text, const ReadOptions& options, NodePlaces* places)
    : text_(text), options_(options), places_(places), builder_(options.strings), numbers_(text, builder_)
{
}

auto TreeBuilder::keyOf(std::string_view name) const -> StringId
{
    return builder_.pool().strings()->intern(name);
}

void TreeBuilder::reportProgress(Offset offset)
{
    constexpr std::size_t bytesBetweenReports = std::size_t{4} << 20U;
    if (options_.stop.stop_requested()) {
        throw ReadFailure{{std::string(stoppedReading)}};
    }
    if (options_.onProgress && offset >= nextReport_ && !text_.empty()) {
        nextReport_ = offset + bytesBetweenReports;
        options_.onProgress(static_cast<double>(offset) / static_cast<double>(text_.size()));
    }
}

void TreeBuilder::open(bool isObject, Span span)
{
    if (open_.size() == limits::sampleDepth) {
        fail(span.begin, tooDeepToRead());
    }
    reportProgress(span.begin);
    open_.push_back({isObject ? builder_.newObject() : builder_.newArray(), span, members_.size(), keys_.size()});
    if (places_ != nullptr) {
        (isObject ? places_->objects : places_->arrays).push_back(span);
    }
}

void TreeBuilder::close()
{
    const OpenContainer container = open_.back();
    open_.pop_back();
    const auto members = std::span(members_).subspan(container.firstMember);
    if (container.handle.isIn(Handle::Column::Object)) {
        builder_.setFields(container.handle, std::span(keys_).subspan(container.firstKey), members);
    } else {
        builder_.setElements(container.handle, members);
    }
    if (places_ != nullptr) {
        std::ranges::copy(std::span(memberSpans_).subspan(container.firstMember), std::back_inserter(places_->members));
        memberSpans_.resize(container.firstMember);
    }
    members_.resize(container.firstMember);
    keys_.resize(container.firstKey);
    add(container.handle, container.span);
}

void TreeBuilder::add(Handle scalar, Span span)
{
    if (open_.empty()) {
        return builder_.addRoot(scalar);
    }
    members_.push_back(scalar);
    if (places_ != nullptr) {
        memberSpans_.push_back(span);
    }
}

void TreeBuilder::warn(Code code, Offset offset, const std::string& message, std::string_view kind)
{
    if (std::ranges::find(warnedKinds_, std::pair(code, kind)) == warnedKinds_.end()) {
        warnedKinds_.emplace_back(code, kind);
        warnings_.push_back({code, ReadError::at(text_, offset, message)});
    }
}

void TreeBuilder::fail(Offset offset, std::string message) const
{
    throw ReadFailure{ReadError::at(text_, offset, std::move(message))};
}

auto TreeBuilder::finish(SampleFormat format) && -> JsonData
{
    numbers_.addWarningTo(warnings_);
    return {.pool = std::move(builder_).finishInDocumentOrder(), .format = format, .warnings = std::move(warnings_)};
}

} // namespace assay
