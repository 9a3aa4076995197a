#include "engine/model/yaml/document.h"

#include "engine/model/readers.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <yaml.h>

#include <array>
#include <unordered_map>

namespace assay::yaml {
namespace {

/// libyaml ends a line at these, as YAML 1.1 did. So it sees a noncharacter in the place of each.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> formerLineBreaks{
    {{"\xC2\x85", "\uFDD0"}, {"\u2028", "\uFDD1"}, {"\u2029", "\uFDD2"}}};

auto replaced(std::string_view text, std::string_view old, std::string_view fresh) -> std::string
{
    std::string result;
    for (std::size_t found = 0; (found = text.find(old)) != std::string_view::npos;) {
        result.append(text.substr(0, found)).append(fresh);
        text.remove_prefix(found + old.size());
    }
    return result.append(text);
}

auto textOf(const yaml_char_t* characters) -> std::string
{
    return characters != nullptr ? reinterpret_cast<const char*>(characters) : "";
}

struct Event : yaml_event_t {
    Event() : yaml_event_t() {}
    Event(const Event&) = delete;
    auto operator=(const Event&) -> Event& = delete;
    ~Event() { yaml_event_delete(this); }
};

} // namespace

class DocumentReader::State {
public:
    State(std::string_view text, std::stop_token stop) : text_(text), input_(text), stop_(std::move(stop))
    {
        for (const auto& [character, standIn] : formerLineBreaks) {
            if (text.find(character) != std::string_view::npos) {
                input_ = disguised_ = replaced(input_, character, standIn);
            }
        }
        if (yaml_parser_initialize(&parser_) == 0) {
            throw std::bad_alloc();
        }
        yaml_parser_set_encoding(&parser_, YAML_UTF8_ENCODING);
        yaml_parser_set_input_string(
            &parser_, reinterpret_cast<const yaml_char_t*>(input_.empty() ? "" : input_.data()), input_.size());
    }

    State(const State&) = delete;
    auto operator=(const State&) -> State& = delete;
    ~State() { yaml_parser_delete(&parser_); }

    auto next() -> tl::expected<std::optional<Document>, ReadError>
    {
        document_ = {};
        anchors_.clear();
        while (!stop_.stop_requested()) {
            Event event;
            if (yaml_parser_parse(&parser_, &event) == 0) {
                return tl::unexpected(syntaxError());
            }
            if (event.type == YAML_STREAM_END_EVENT || event.type == YAML_NO_EVENT) {
                return std::nullopt;
            }
            if (event.type == YAML_DOCUMENT_END_EVENT) {
                return std::move(document_);
            }
            const Span span{offsetOf(event.start_mark.index), offsetOf(event.end_mark.index)};
            if (const std::optional<std::string> fault = take(event, span)) {
                return tl::unexpected(ReadError::at(text_, span.begin, *fault));
            }
        }
        return tl::unexpected(ReadError{std::string(stoppedReading)});
    }

private:
    /// libyaml counts characters. Its marks lie close to each other, so this walks from the last.
    auto offsetOf(std::size_t characters) -> Offset
    {
        for (; characters_ < characters && offset_ < text_.size(); ++characters_) {
            offset_ += utf8::decode(text_, offset_).size;
        }
        for (; characters_ > characters; --characters_) {
            offset_ = utf8::prefix(text_, offset_ - 1).size();
        }
        return offset_;
    }

    auto syntaxError() -> ReadError
    {
        if (parser_.error == YAML_MEMORY_ERROR) {
            throw std::bad_alloc();
        }
        if (parser_.error == YAML_READER_ERROR) {
            const Offset offset = offsetOf(utf8::length(input_.substr(0, parser_.problem_offset)));
            return ReadError::at(text_, offset, "YAML takes a control character only as an escape in double quotes");
        }
        const Offset offset = offsetOf(parser_.problem_mark.index);
        std::string message = parser_.problem;
        if (parser_.context != nullptr) {
            message += format(" {} from line {}", parser_.context, parser_.context_mark.line + 1);
        }
        if (text_.substr(offset).starts_with('\t')) {
            message += "; YAML is indented with spaces, not tabs";
        }
        return ReadError::at(text_, offset, message);
    }

    /// Returns what is wrong.
    auto take(const yaml_event_t& event, Span span) -> std::optional<std::string>
    {
        switch (event.type) {
        case YAML_SCALAR_EVENT:
            add({.isPlain = event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE,
                 .span = span,
                 .text = contentOf(event),
                 .tag = textOf(event.data.scalar.tag)},
                event.data.scalar.anchor);
            return std::nullopt;
        case YAML_SEQUENCE_START_EVENT:
            return open({.kind = Node::Kind::Sequence,
                         .isFlow = event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE,
                         .span = span,
                         .tag = textOf(event.data.sequence_start.tag)},
                        event.data.sequence_start.anchor);
        case YAML_MAPPING_START_EVENT:
            return open({.kind = Node::Kind::Mapping,
                         .isFlow = event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE,
                         .span = span,
                         .tag = textOf(event.data.mapping_start.tag)},
                        event.data.mapping_start.anchor);
        case YAML_SEQUENCE_END_EVENT:
        case YAML_MAPPING_END_EVENT:
            close(span);
            return std::nullopt;
        case YAML_ALIAS_EVENT:
            return addAlias(textOf(event.data.alias.anchor), span);
        default:
            return std::nullopt;
        }
    }

    [[nodiscard]] auto contentOf(const yaml_event_t& scalar) const -> std::string
    {
        std::string content(reinterpret_cast<const char*>(scalar.data.scalar.value), scalar.data.scalar.length);
        if (!disguised_.empty()) {
            for (const auto& [character, standIn] : formerLineBreaks) {
                content = replaced(content, standIn, character);
            }
        }
        return content;
    }

    auto add(Node node, const yaml_char_t* anchor) -> NodeId
    {
        const auto id = static_cast<NodeId>(document_.nodes.size());
        document_.nodes.push_back(std::move(node));
        if (!open_.empty()) {
            document_.nodes[open_.back()].children.push_back(id);
        }
        if (anchor != nullptr) {
            anchors_[textOf(anchor)] = id;
        }
        return id;
    }

    auto open(Node node, const yaml_char_t* anchor) -> std::optional<std::string>
    {
        open_.push_back(add(std::move(node), anchor));
        return open_.size() > limits::sampleDepth ? std::optional(tooDeepToRead()) : std::nullopt;
    }

    /// Without a bracket, the event comes only where the next node starts.
    void close(Span bracket)
    {
        Node& node = document_.nodes[open_.back()];
        const bool hasBracket = bracket.in(text_) == "]" || bracket.in(text_) == "}";
        node.span.end =
            hasBracket || node.children.empty() ? bracket.end : document_.nodes[node.children.back()].span.end;
        open_.pop_back();
    }

    auto addAlias(const std::string& name, Span span) -> std::optional<std::string>
    {
        const auto anchor = anchors_.find(name);
        if (anchor == anchors_.end()) {
            return format("no anchor {} comes before this alias", ticked("&" + name));
        }
        if (std::ranges::binary_search(open_, anchor->second)) {
            return format("{} stands inside the value that it names, which would never end", ticked("*" + name));
        }
        add({.kind = Node::Kind::Alias, .span = span, .children = {anchor->second}}, nullptr);
        return std::nullopt;
    }

    std::string_view text_;
    /// What libyaml reads. It has as many characters as the text.
    std::string_view input_;
    std::string disguised_;
    std::stop_token stop_;
    yaml_parser_t parser_{};
    std::size_t characters_ = 0;
    Offset offset_ = 0;
    Document document_;
    std::vector<NodeId> open_;
    std::unordered_map<std::string, NodeId> anchors_;
};

DocumentReader::DocumentReader(std::string_view text, std::stop_token stop)
    : state_(std::make_unique<State>(text, std::move(stop)))
{
}

DocumentReader::~DocumentReader() = default;

auto DocumentReader::next() -> tl::expected<std::optional<Document>, ReadError>
{
    return state_->next();
}

} // namespace assay::yaml
