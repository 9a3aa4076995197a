#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// What a sheet may hold, as erdblick's manual has it. Checks, completion and hover all read these tables.
namespace assay::erdblick {

enum class Version { One, Two };

/// A kind of mapping.
enum class Block {
    None,
    Root,
    Option,
    Preset,
    PresetValue,
    Effects,
    Effect,
    Halo,
    Stripe,
    OptionColour,
    Rule,
    ColourScale,
    WidthScale,
};

enum class Kind { Expression, Pattern, Colour, Number, Bool, Text, Choice, Map, OptionId, Stop };

/// What an expression should give.
enum class Yield { Anything, Colour, Number, Arrow };

struct KeyInfo {
    std::string_view name;
    /// Of its value, or of each element.
    Kind kind = Kind::Text;
    std::string_view help;
    std::optional<Version> onlyIn;
    bool takesOne = true;
    bool takesList = false;
    /// One bit for each length that the list may have. Zero for any.
    std::uint32_t lengthBits = 0;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// With spaces between them.
    std::string_view words;
    Block members = Block::None;
    Yield yield = Yield::Anything;
    bool isRequired = false;
    /// It is not known that erdblick refuses a wrong value, so that is only a warning.
    bool isLenient = false;
    /// What takes its place in version 2.
    std::string_view successor;

    [[nodiscard]] auto isIn(Version version) const -> bool { return onlyIn.value_or(version) == version; }
    [[nodiscard]] auto choices() const -> std::vector<std::string_view>;
    [[nodiscard]] auto lengths() const -> std::vector<std::size_t>;

    /// "a number from 0 to 1", "a list of 3 numbers"
    [[nodiscard]] auto describeValue() const -> std::string;
};

/// Of both versions.
[[nodiscard]] auto keysOf(Block block) -> std::span<const KeyInfo>;

/// That of `version`, else that of the other one, else null.
[[nodiscard]] auto findKey(Block block, std::string_view name, Version version) -> const KeyInfo*;

} // namespace assay::erdblick
