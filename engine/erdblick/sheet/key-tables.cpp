#include "engine/erdblick/sheet/keys.h"

#include <array>

namespace assay::erdblick {
namespace {

/// Builds one row of a table.
struct Row : KeyInfo {
    constexpr Row(std::string_view keyName, Kind valueKind, std::string_view helpText)
        : KeyInfo{.name = keyName, .kind = valueKind, .help = helpText}
    {
    }

    template <class Member, class Given>
    [[nodiscard]] constexpr auto with(Member KeyInfo::*member, Given value) const -> Row
    {
        Row changed = *this;
        changed.*member = Member(value);
        return changed;
    }

    [[nodiscard]] constexpr auto v1(std::string_view newName = {}) const -> Row
    {
        return with(&Row::onlyIn, Version::One).with(&Row::successor, newName);
    }
    [[nodiscard]] constexpr auto v2() const -> Row { return with(&Row::onlyIn, Version::Two); }
    [[nodiscard]] constexpr auto required() const -> Row { return with(&Row::isRequired, true); }
    [[nodiscard]] constexpr auto lenient() const -> Row { return with(&Row::isLenient, true); }
    [[nodiscard]] constexpr auto upTo(double limit) const -> Row
    {
        return with(&Row::least, 0).with(&Row::most, limit);
    }

    [[nodiscard]] constexpr auto orList(std::initializer_list<unsigned> allowedLengths = {}) const -> Row
    {
        std::uint32_t bits = 0;
        for (const unsigned length : allowedLengths) {
            bits |= 1U << length;
        }
        return with(&Row::takesList, true).with(&Row::lengthBits, bits);
    }

    [[nodiscard]] constexpr auto list(std::initializer_list<unsigned> allowedLengths = {}) const -> Row
    {
        return orList(allowedLengths).with(&Row::takesOne, false);
    }
};

template <Kind OfKind>
constexpr auto row(std::string_view name, std::string_view help) -> Row
{
    return {name, OfKind, help};
}

constexpr auto pattern = row<Kind::Pattern>;
constexpr auto colour = row<Kind::Colour>;
constexpr auto number = row<Kind::Number>;
constexpr auto flag = row<Kind::Bool>;
constexpr auto words = row<Kind::Text>;
constexpr auto optionId = row<Kind::OptionId>;

constexpr auto choice(std::string_view name, std::string_view choices, std::string_view help) -> Row
{
    return Row(name, Kind::Choice, help).with(&Row::words, choices);
}

constexpr auto expression(std::string_view name, Yield yield, std::string_view help) -> Row
{
    return Row(name, Kind::Expression, help).with(&Row::yield, yield);
}

constexpr auto map(std::string_view name, Block members, std::string_view help) -> Row
{
    return Row(name, Kind::Map, help).with(&Row::members, members);
}

constexpr auto effectColour(std::string_view name, std::string_view help) -> Row
{
    return colour(name, help).with(&Row::members, Block::OptionColour);
}

constexpr auto rootKeys = std::to_array<KeyInfo>({
    words("name", "What the sheet is called. A `/` puts it into a group.").required(),
    choice("version", "2 1.0", "2 is the current form, with simfil's next dialect. Without this key it is 1.0."),
    pattern("layer", "The layers that the sheet applies to, by their whole `layerId`."),
    flag("default", "Whether the sheet is switched on at first."),
    map("options", Block::Option, "What a user can set. Each id is a name in every expression.").list(),
    map("rules", Block::Rule, "Each is tried on every feature.").list().required(),
    number("stage", "The stage of loading that the sheet needs.").v1(),
    choice("category", "base search", "Whether it styles the map, or the results of a search.").v2(),
    number("lod-thresholds", "Where the level of detail changes: positive and falling.").list({7}).v2(),
    map("presets", Block::Preset, "Named sets of values for the options.").list().v2(),
    map("interaction-effects", Block::Effects, "How a feature looks when it is hovered or selected.").v2(),
});

constexpr auto optionKeys = std::to_array<KeyInfo>({
    optionId("id", "Its name in expressions.").required(),
    words("label", "What stands beside its switch."),
    words("description", "A longer explanation."),
    flag("internal", "Hides it from users."),
    words("default", "Its value until a user changes it."),
    choice("type", "bool color string", "`bool` by default."),
});

constexpr auto presetKeys = std::to_array<KeyInfo>({
    words("id", "Tells it from the other presets."),
    words("name", "What users see."),
    map("values", Block::PresetValue, "The options that it sets.").list(),
});

constexpr auto presetValueKeys = std::to_array<KeyInfo>({
    optionId("optionId", "A bool option of this sheet that is not internal.").required(),
    flag("value", "What the preset sets it to."),
});

constexpr auto effectsKeys = std::to_array<KeyInfo>({
    map("hover", Block::Effect, "For the feature under the pointer."),
    map("selection", Block::Effect, "For a selected feature."),
});

constexpr auto effectKeys = std::to_array<KeyInfo>({
    effectColour("tint", "Is mixed into the feature's own colour."),
    number("tint-mix", "How much of the tint is mixed in."),
    number("opacity", "Of the feature."),
    number("edge-width", "Of its outline."),
    map("halo", Block::Halo, "A soft rim around it."),
    map("stripe", Block::Stripe, "Hatching across an area."),
});

constexpr auto haloKeys = std::to_array<KeyInfo>({
    effectColour("color", "Of the rim."),
    number("radius", "How far it reaches."),
    number("opacity", "Of the rim."),
});

constexpr auto stripeKeys = std::to_array<KeyInfo>({
    effectColour("color", "Of the stripes."),
    number("spacing", "From one stripe to the next."),
    number("width", "Of one stripe."),
    number("opacity", "Of the stripes."),
    number("angle", "Their direction."),
    number("offset", "Shifts them sideways."),
    number("softness", "Blurs their edges."),
});

constexpr auto optionColourKeys = std::to_array<KeyInfo>({
    optionId("option", "The option that holds the colour.").required(),
});

constexpr auto scaleKeys(Row fallback) -> std::array<KeyInfo, 4>
{
    return {
        choice("mode", "linear categorical", "`linear` blends between rising keys; `categorical` needs an equal one."),
        expression("expression", Yield::Anything, "Its first value is looked up among the stops.").required(),
        Row("stops", Kind::Stop, "Each is a key and what it stands for.").list().required(), fallback};
}

constexpr auto colourScaleKeys = scaleKeys(colour("fallback", "For a value that no stop has."));
constexpr auto widthScaleKeys = scaleKeys(number("fallback", "For a value that no stop has."));

constexpr std::string_view lengthUnits = "meter meters m pixel pixels px";

constexpr auto ruleKeys = std::to_array<KeyInfo>({
    // What it matches
    pattern("type", "The features that it admits, by their whole `typeId`."),
    choice("geometry", "point line polygon mesh aabb gltf", "What it draws of a feature. Without this, nothing.")
        .orList(),
    words("geometry-name", "Only geometries with exactly this `geometryName`, or `*` for all.").v2(),
    expression("filter", Yield::Anything, "Admits a feature if any of its values is true."),
    choice("scope", "feature attribute relation shapepoint", "What it draws one of each; `feature` by default.").v2(),
    choice("aspect", "feature attribute relation", "What it draws one of each; `feature` by default.").v1("scope"),
    choice("mode", "none hover selection", "Draws only hovered or selected features; `none` by default.").v1(),
    choice("mode", "none hover selection", "Draws only hovered or selected features; `none` by default.").orList().v2(),
    map("first-of", Block::Rule, "Of these, the first that matches draws. They inherit this rule's style.").list(),
    map("all-of", Block::Rule, "Each of these that matches draws. They inherit this rule's style.").list(),
    choice("fidelity", "any low high", "The level of detail at which it applies."),
    number("lod-range", "The lowest and highest level of detail at which it applies.").list({2}).upTo(7).v2(),
    expression("min-lod-expression", Yield::Number, "The lowest level of detail at which a feature shows.").v2(),
    number("lod", "The level of detail that a feature must have.").v1(),
    number("stage", "The stage of loading that a geometry must be of.").v1(),
    pattern("attribute-type", "The attributes that it admits, by their whole name."),
    pattern("attribute-layer-type", "The layers of attributes that it admits, by their whole name."),
    expression("attribute-filter", Yield::Anything, "Admits an attribute if its first value is true."),
    choice("attribute-validity-geom", "any required none", "Whether an attribute must have a validity, or must not."),
    pattern("relation-type", "The relations that it admits, by their whole `name`."),
    expression("point-filter", Yield::Anything, "Admits a shape point, which `$pointIndex` counts.").v2(),

    // Lines and areas
    colour("color", "Black by default."),
    expression("color-expression", Yield::Colour, "Computes the colour."),
    map("color-scale", Block::ColourScale, "Looks the colour up by a computed value.").v2(),
    number("opacity", "1 by default.").upTo(1),
    number("width", "Of a line, or across a point, in pixels; 1 by default."),
    map("width-scale", Block::WidthScale, "Looks the width up by a computed value.").v2(),
    colour("outline-color", "Of the rim of a point."),
    number("outline-width", "Of the rim of a point."),
    map("glow", Block::Halo, "A soft rim around what it draws.").v2(),
    flag("dashed", "Draws a line as dashes."),
    number("dash-length", "16 pixels by default."),
    number("dash-gap", "The distance between dashes.").v2(),
    choice("dash-unit", lengthUnits, "Of `dash-length` and `dash-gap`.").v2(),
    number("dash-pattern", "The dashes, as 16 bits."),
    colour("gap-color", "Between dashes."),
    choice("arrow", "none forward backward double", "Which ends of a line get an arrowhead."),
    expression("arrow-expression", Yield::Arrow, "Computes `arrow`."),
    words("icon-url", "An image to draw for a point."),
    expression("icon-url-expression", Yield::Anything, "Computes `icon-url`."),
    number("polygon-height", "Raises an area to a block.").v2(),
    expression("polygon-height-expression", Yield::Number, "Computes `polygon-height`.").v2(),
    flag("surface-shading", "Lights surfaces by their direction.").v2(),
    flag("point-cloud", "Draws points as a cloud.").v2(),
    number("point-cloud-max-points", "The most points of a cloud.").v2(),
    number("point-merge-grid-cell", "Points in one such cell become one, which `$mergeCount` counts.").list({3}),
    flag("selectable", "Whether a click selects what it draws."),

    // Placing
    number("offset", "Moves what it draws.").list({3}),
    number("offset-increment", "Moves each further one by this much more.").list({3}),
    choice("offset-type", "miter", "How the corners of a moved line are joined."),
    number("vertical-offset", "Moves it up."),
    number("lateral-offset", "Moves a line sideways."),
    choice("lateral-offset-unit", lengthUnits, "Of `lateral-offset`.").v2(),
    flag("billboard", "Turns it towards the camera."),
    flag("flat", "Lays it on the ground."),
    flag("depth-test", "Whether what lies in front hides it."),
    number("z-index", "Higher ones are drawn on top.").v2(),
    expression("z-index-expression", Yield::Number, "Computes `z-index`.").v2(),
    expression("z-index-group-expression", Yield::Anything, "The group within which `z-index` counts.").v2(),
    choice("z-index-role", "support overlay", "Its part in the order of drawing.").v2(),

    // Relations
    flag("relation-recursive", "Follows the relations of each target too."),
    flag("relation-merge-twoway", "Draws a relation and its reverse as one, with `$twoway` set."),
    number("relation-line-height-offset", "Lifts the line between source and target."),
    choice("relation-line-geometry", "centers connection-stubs", "Where that line starts and ends.").v2(),
    map("relation-line-end-markers", Block::Rule, "The style of the marks at the ends of that line."),
    map("relation-source-style", Block::Rule, "The style of the feature that has the relation."),
    map("relation-target-style", Block::Rule, "The style of the feature that it leads to."),

    // Labels
    words("label-text", "The label."),
    expression("label-text-expression", Yield::Anything, "Computes the label."),
    colour("label-color", "White by default."),
    number("label-opacity", "Of the label.").upTo(1).lenient().v2(),
    colour("label-outline-color", "Around the letters."),
    number("label-outline-width", "Around the letters."),
    flag("label-background", "Puts a box behind the label.").v2(),
    colour("label-background-color", "Of the box behind the label."),
    number("label-background-padding", "Between the label and its box.").list({2}).v1(),
    number("label-background-padding", "Between the label and its box.").list({2, 4}).v2(),
    number("label-background-border-radius", "Rounds the corners of the box.").orList({4}).v2(),
    colour("label-border-color", "Of the edge of the box.").v2(),
    number("label-border-width", "Of the edge of the box.").v2(),
    number("label-pixel-offset", "Moves the label on the screen.").list({2}),
    number("label-size", "The height of the letters.").v2(),
    number("label-size-scale", "Multiplies `label-size`.").v2(),
    choice("label-size-units", "meters common pixels", "Of `label-size`.").v2(),
    number("label-size-min-pixels", "The least height on the screen.").v2(),
    number("label-size-max-pixels", "The greatest height on the screen.").v2(),
    words("label-font-family", "As in CSS.").v2(),
    number("label-font-weight", "400 is normal, and 700 is bold.").v2(),
    number("label-angle", "Turns the label.").v2(),
    number("label-line-height", "From one line of the label to the next.").v2(),
    number("label-max-width", "Where the label wraps.").v2(),
    choice("label-word-break", "break-word break-all", "How the label wraps.").v2(),
    choice("label-text-anchor", "start middle end", "Which end of the label lies at its place.").v2(),
    choice("label-alignment-baseline", "top center bottom", "Which edge of the label lies at its place.").v2(),
    flag("label-collision", "Hides labels that overlap.").v2(),
    number("label-collision-priority", "The higher one stays.").v2(),
    // erdblick's own default sheet still has this one in version 2.
    words("label-font", "As in CSS: `800 18px Helvetica`.").v1("label-font-family").lenient(),
    number("label-scale", "Multiplies the size of the font.").v1("label-size-scale"),
    choice("label-style", "FILL OUTLINE FILL_AND_OUTLINE", "How the letters are drawn.").v1(),
    choice("label-horizontal-origin", "LEFT CENTER RIGHT", "Which end of the label lies at its place.")
        .v1("label-text-anchor"),
    choice("label-vertical-origin", "ABOVE CENTER BELOW BASELINE TOP BOTTOM", "Where the label lies.")
        .v1("label-alignment-baseline"),
    number("label-eye-offset", "Moves the label in the camera's frame.").list({3}).v1(),
    words("label-height-reference", "What the height of the label counts from.").v1(),
});

} // namespace

auto keysOf(Block block) -> std::span<const KeyInfo>
{
    constexpr std::array<std::span<const KeyInfo>, 13> tables{{{},
                                                               rootKeys,
                                                               optionKeys,
                                                               presetKeys,
                                                               presetValueKeys,
                                                               effectsKeys,
                                                               effectKeys,
                                                               haloKeys,
                                                               stripeKeys,
                                                               optionColourKeys,
                                                               ruleKeys,
                                                               colourScaleKeys,
                                                               widthScaleKeys}};
    return tables.at(static_cast<std::size_t>(block));
}

} // namespace assay::erdblick
