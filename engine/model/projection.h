#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace assay {

/// The part of a value that a program can look at, so that a reader may leave out the rest. The least is the value by
/// itself: a scalar, or a container without its members. An object that has `true` under a key that starts with an
/// underscore may spell a value of another kind, so nothing is left out of a text that has one.
class Projection {
public:
    struct Field;

    [[nodiscard]] static auto whole() -> Projection;
    [[nodiscard]] static auto ofField(std::string_view key, Projection below) -> Projection;
    [[nodiscard]] static auto ofEachMember(Projection below) -> Projection;

    /// What either of the two holds.
    [[nodiscard]] auto with(const Projection& other) const -> Projection;

    [[nodiscard]] auto isWhole() const -> bool { return isWhole_; }

    /// Each has all that `eachMember` has.
    [[nodiscard]] auto fields() const -> const std::vector<Field>& { return fields_; }

    /// Of every element of an array, and every member of an object. Null if those are not needed.
    [[nodiscard]] auto eachMember() const -> const Projection* { return eachMember_.get(); }

    /// Null if that member of an object is not needed.
    [[nodiscard]] auto below(std::string_view key) const -> const Projection*;

private:
    /// Alternatives in a path multiply, so one that has grown too large becomes the whole.
    [[nodiscard]] auto bounded() && -> Projection;

    bool isWhole_ = false;
    std::size_t size_ = 1;
    std::vector<Field> fields_;
    std::shared_ptr<const Projection> eachMember_;
};

struct Projection::Field {
    std::string key;
    Projection below;
};

inline auto Projection::below(std::string_view key) const -> const Projection*
{
    for (const Field& field : fields_) {
        if (field.key == key) {
            return &field.below;
        }
    }
    return eachMember();
}

} // namespace assay
