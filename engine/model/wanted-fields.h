#pragma once

#include "engine/model/padded-text.h"
#include "engine/model/projection.h"
#include "engine/model/string-pool.h"

namespace assay {

/// A projection that is not the whole, made ready for one reader. Where one has a null pointer to another, the whole
/// is wanted there.
class WantedFields {
public:
    struct Field {
        std::string_view key;
        std::uint64_t start = 0;
        StringId id{};
        std::unique_ptr<const WantedFields> below;
    };

    /// `projection` must outlive the result.
    [[nodiscard]] static auto of(const Projection& projection, StringPool& strings)
        -> std::unique_ptr<const WantedFields>
    {
        if (projection.isWhole()) {
            return nullptr;
        }
        auto wanted = std::make_unique<WantedFields>();
        for (const auto& [key, below] : projection.fields()) {
            std::uint64_t start = 0;
            std::memcpy(&start, key.data(), std::min(key.size(), sizeof start));
            wanted->fields_.push_back({key, start, strings.intern(key), of(below, strings)});
        }
        if (projection.eachMember() != nullptr) {
            wanted->eachMember_ = of(*projection.eachMember(), strings);
        }
        return wanted;
    }

    /// `key` is followed by padding.
    [[nodiscard]] auto named(std::string_view key) const -> const Field*
    {
        const std::uint64_t start = padded::startOf(key);
        for (const Field& field : fields_) {
            if (field.start == start && field.key.size() == key.size() && padded::areEqualPastStart(field.key, key)) {
                return &field;
            }
        }
        return nullptr;
    }

    /// Null if only the named fields are wanted. A projection that has each member whole is whole itself.
    [[nodiscard]] auto eachMember() const -> const WantedFields* { return eachMember_.get(); }

private:
    std::vector<Field> fields_;
    std::unique_ptr<const WantedFields> eachMember_;
};

} // namespace assay
