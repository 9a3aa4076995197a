#include "engine/model/projection.h"

#include <algorithm>

namespace assay {

auto Projection::whole() -> Projection
{
    Projection all;
    all.isWhole_ = true;
    return all;
}

auto Projection::ofField(std::string_view key, Projection below) -> Projection
{
    Projection object;
    object.fields_.push_back({std::string(key), std::move(below)});
    return std::move(object).bounded();
}

auto Projection::ofEachMember(Projection below) -> Projection
{
    Projection container;
    container.eachMember_ = std::make_shared<const Projection>(std::move(below));
    return std::move(container).bounded();
}

auto Projection::with(const Projection& other) const -> Projection
{
    if (isWhole_ || other.isWhole_) {
        return whole();
    }
    const auto united = [](const Projection& one, const Projection* another) {
        return another != nullptr ? one.with(*another) : one;
    };
    Projection both;
    both.eachMember_ =
        eachMember_ ? std::make_shared<const Projection>(united(*eachMember_, other.eachMember())) : other.eachMember_;
    for (const Field& field : fields_) {
        both.fields_.push_back({field.key, united(field.below, other.below(field.key))});
    }
    for (const Field& field : other.fields_) {
        if (std::ranges::find(fields_, field.key, &Field::key) == fields_.end()) {
            both.fields_.push_back({field.key, united(field.below, eachMember())});
        }
    }
    return std::move(both).bounded();
}

auto Projection::bounded() && -> Projection
{
    constexpr std::size_t largest = 256;
    size_ = eachMember_ ? 1 + eachMember_->size_ : 1;
    for (const Field& field : fields_) {
        size_ += field.below.size_;
    }
    return size_ > largest || (eachMember_ && eachMember_->isWhole_) ? whole() : std::move(*this);
}

} // namespace assay
