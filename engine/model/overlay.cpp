#include "engine/model/overlay.h"

namespace assay {
namespace {

class Overlay final : public CustomNode {
public:
    Overlay(Value base, std::vector<OverlayField> fields) : base_(std::move(base)), fields_(std::move(fields)) {}

    [[nodiscard]] auto underlying() const -> const Value* override { return &base_; }
    [[nodiscard]] auto fields() const -> const std::vector<OverlayField>& { return fields_; }

    [[nodiscard]] auto size() const -> std::size_t override { return base_.size(); }
    [[nodiscard]] auto at(std::size_t position) const -> Value override { return base_.at(position); }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override { return base_.keyAt(position); }
    [[nodiscard]] auto isMultimap() const -> bool override { return base_.isMultimap(); }

    [[nodiscard]] auto get(Key& key) const -> std::optional<Value> override
    {
        const auto found = std::ranges::find(fields_, key.text(), &OverlayField::key);
        return found != fields_.end() ? found->value : base_.get(key);
    }

private:
    Value base_;
    std::vector<OverlayField> fields_;
};

} // namespace

auto withOverlay(const Value& base, std::vector<OverlayField> fields) -> Value
{
    return base.withMembersOf(std::make_shared<const Overlay>(base, std::move(fields)));
}

auto overlayFieldsOf(const Value& value) -> std::vector<OverlayField>
{
    const auto* overlay = dynamic_cast<const Overlay*>(value.customNode());
    if (overlay == nullptr) {
        return {};
    }
    std::vector<OverlayField> fields = overlay->fields();
    for (OverlayField& inner : overlayFieldsOf(*overlay->underlying())) {
        if (std::ranges::find(fields, inner.key, &OverlayField::key) == fields.end()) {
            fields.push_back(std::move(inner));
        }
    }
    return fields;
}

auto withoutOverlay(const Value& value) -> const Value&
{
    const Value* below = value.customNode() != nullptr ? value.customNode()->underlying() : nullptr;
    return below != nullptr ? withoutOverlay(*below) : value;
}

} // namespace assay
