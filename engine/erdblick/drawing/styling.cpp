#include "engine/erdblick/drawing/styling.h"

#include "engine/erdblick/sheet/colours.h"
#include "engine/erdblick/sheet/font.h"
#include "engine/model/json-writer.h"
#include "engine/text/display.h"

#include <cmath>

namespace assay::erdblick {
namespace {

constexpr double defaultDash = 16;
constexpr double defaultLabelSize = 14;
constexpr std::size_t longestLabel = 100;
constexpr Rgba white{1, 1, 1};

auto areEqual(const Value& key, const Value& value) -> bool
{
    if (key.isNumber() && value.isNumber()) {
        return key.asNumber() == value.asNumber();
    }
    if (key.type() != value.type() || key.isNull()) {
        return false;
    }
    return key.is(Type::Bool) ? key.asBool() == value.asBool() : key.asText() == value.asText();
}

auto usable(double length, double otherwise) -> double
{
    return std::isfinite(length) && length >= 0 ? length : otherwise;
}

} // namespace

Styling::Styling(const Matcher& matcher, const Rule& rule, Budget& budget)
    : matcher_(matcher), sheet_(matcher.sheet()), rule_(rule), budget_(budget)
{
}

auto Styling::numberAt(std::string_view key, double otherwise) const -> double
{
    const Entry* entry = rule_.setting(key);
    return entry != nullptr ? usable(sheet_.file().numberOf(entry->value).value_or(otherwise), otherwise) : otherwise;
}

auto Styling::computed(std::string_view key, const Value& root) -> Value
{
    const auto [known, isNew] = evaluators_.try_emplace(key);
    if (const Entry* entry = isNew ? rule_.setting(key) : nullptr) {
        const Entry code = sheet_.file().find(entry->value, "expression").value_or(*entry);
        const simfil::Query query = matcher_.compile(sheet_.textOf(&code), key, rootOf(rule_, key));
        known->second = query.errors().empty() ? std::make_unique<simfil::Evaluator>(query, budget_) : nullptr;
    }
    return known->second ? firstValueOf(*known->second, root).value_or(Value()) : Value();
}

auto Styling::lookUp(std::string_view key, const Value& root) -> std::optional<Blend>
{
    const yaml::File& file = sheet_.file();
    const Entry* scale = rule_.setting(key);
    const std::optional<Entry> stops = scale != nullptr ? file.find(scale->value, "stops") : std::nullopt;
    if (!stops) {
        return std::nullopt;
    }
    const Value value = computed(key, root);
    const std::optional<Entry> mode = file.find(scale->value, "mode");
    const bool blends = mode && sheet_.textOf(&*mode) == "linear" && value.isNumber() && !std::isnan(value.asNumber());
    std::optional<Blend> below;
    double belowKey = 0;
    for (const NodeId stop : file.elementsOf(stops->value)) {
        const std::vector<NodeId> pair = file.elementsOf(stop);
        const Value stopKey = pair.size() == 2 ? file.valueOf(pair.front()) : Value();
        if (areEqual(stopKey, value)) {
            return Blend{pair.back(), pair.back()};
        }
        if (!blends || !stopKey.isNumber()) {
            continue;
        }
        if (stopKey.asNumber() > value.asNumber()) {
            const double share = below ? (value.asNumber() - belowKey) / (stopKey.asNumber() - belowKey) : 0;
            return Blend{below ? below->from : pair.back(), pair.back(), usable(share, 0)};
        }
        below = {pair.back(), pair.back()};
        belowKey = stopKey.asNumber();
    }
    const std::optional<Entry> fallback = file.find(scale->value, "fallback");
    return below || !fallback ? below : Blend{fallback->value, fallback->value};
}

auto Styling::colourFor(const Value& root) -> Rgba
{
    const Rgba plain = parseColourWithAlpha(sheet_.textOf(rule_.setting("color"))).value_or(Rgba());
    if (const std::optional<Blend> blend = lookUp("color-scale", root)) {
        const Rgba from = parseColourWithAlpha(sheet_.file()[blend->from].text).value_or(plain);
        const Rgba to = parseColourWithAlpha(sheet_.file()[blend->to].text).value_or(plain);
        return {std::lerp(from.red, to.red, blend->share), std::lerp(from.green, to.green, blend->share),
                std::lerp(from.blue, to.blue, blend->share), from.alpha};
    }
    const Value value = computed("color-expression", root);
    if (value.is(Type::Int)) {
        return colourOfBits(static_cast<std::uint32_t>(value.asInt()));
    }
    return value.is(Type::String) ? parseColourWithAlpha(value.asText()).value_or(plain) : plain;
}

auto Styling::widthFor(const Value& root) -> double
{
    const double plain = numberAt("width", 1);
    const std::optional<Blend> blend = lookUp("width-scale", root);
    if (!blend) {
        return plain;
    }
    const yaml::File& file = sheet_.file();
    return usable(
        std::lerp(file.numberOf(blend->from).value_or(plain), file.numberOf(blend->to).value_or(plain), blend->share),
        plain);
}

auto Styling::labelFor(const Value& root) -> std::optional<Drawing::Label>
{
    const Value value = computed("label-text-expression", root);
    std::string text(sheet_.textOf(rule_.setting("label-text")));
    if (!value.isNull()) {
        text = value.is(Type::String) ? std::string(value.asText()) : toJson(value, {.maxBytes = longestLabel});
    }
    if (text.empty()) {
        return std::nullopt;
    }
    const std::optional<Font> font = parseFont(sheet_.textOf(rule_.setting("label-font")));
    Drawing::Label label{printable(abbreviated(text, longestLabel)),
                         parseColourWithAlpha(sheet_.textOf(rule_.setting("label-color"))).value_or(white),
                         numberAt("label-size", font ? font->pixels : defaultLabelSize)};
    label.size = usable(label.size * numberAt("label-scale", 1) * numberAt("label-size-scale", 1), defaultLabelSize);
    label.colour.alpha *= std::min(numberAt("label-opacity", 1), 1.0);
    return label;
}

auto Styling::markFor(const Element& element, std::size_t validity) -> Drawing::Mark
{
    const Value root = matcher_.tile()->rootOf(rootOf(rule_, "color-expression"), element, validity);
    Drawing::Mark mark{
        .origin = sheet_.headOf(rule_), .colour = colourFor(root), .width = widthFor(root), .label = labelFor(root)};
    mark.colour.alpha *= std::min(numberAt("opacity", 1), 1.0);
    if (const Entry* dashed = rule_.setting("dashed");
        dashed != nullptr && sheet_.file().boolOf(dashed->value) == true) {
        mark.dash = numberAt("dash-length", defaultDash);
        mark.gap = numberAt("dash-gap", mark.dash);
    }
    return mark;
}

} // namespace assay::erdblick
