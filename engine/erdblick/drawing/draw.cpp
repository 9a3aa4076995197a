#include "engine/erdblick/drawing/draw.h"

#include "engine/erdblick/drawing/styling.h"
#include "engine/erdblick/match/outcomes.h"
#include "engine/erdblick/sheet/colours.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <cmath>
#include <set>

namespace assay::erdblick {
namespace {

constexpr std::size_t mostMarks = 10'000;
constexpr std::size_t mostPositions = 500'000;

/// The part of a line between two shares of its length.
auto sliceOf(const std::vector<double>& line, double from, double to) -> std::vector<double>
{
    constexpr double radiansPerDegree = 0.017453292519943295;
    const double squeeze = std::cos(line[1] * radiansPerDegree);
    std::vector<double> reach{0};
    for (std::size_t x = 2; x < line.size(); x += 2) {
        reach.push_back(reach.back() + std::hypot((line[x] - line[x - 2]) * squeeze, line[x + 1] - line[x - 1]));
    }
    const double begin = std::clamp(std::min(from, to), 0.0, 1.0) * reach.back();
    const double end = std::clamp(std::max(from, to), 0.0, 1.0) * reach.back();
    std::vector<double> slice;
    for (std::size_t next = 1; next < reach.size() && std::isfinite(reach.back()); ++next) {
        const auto add = [&](double distance) {
            const double share = std::clamp((distance - reach[next - 1]) / (reach[next] - reach[next - 1]), 0.0, 1.0);
            slice.insert(slice.end(), {std::lerp(line[2 * next - 2], line[2 * next], share),
                                       std::lerp(line[2 * next - 1], line[2 * next + 1], share)});
        };
        if (reach[next] > reach[next - 1] && reach[next] >= begin && reach[next - 1] <= end) {
            if (slice.empty()) {
                add(begin);
            }
            add(end);
        }
    }
    return slice.empty() ? line : slice;
}

auto nameOf(const Feature& feature) -> std::string
{
    const Value id = memberOf(feature.value, "id");
    return id.isNumber() ? format("{} {}", feature.type, preview(id))
                         : std::string(feature.id.empty() ? feature.type : feature.id);
}

auto switchesOf(const Sheet& sheet, const SwitchValues& given) -> std::vector<Drawing::Switch>
{
    std::vector<Drawing::Switch> switches;
    const std::vector<Embedding::Constant> constants = sheet.constants(given);
    for (std::size_t index = 0; index < constants.size(); ++index) {
        const Option& option = sheet.options()[index];
        const Value& value = constants[index].value;
        if (option.isInternal) {
            continue;
        }
        Drawing::Switch shown{option.id, printable(option.label), "string"};
        if (value.is(Type::Bool)) {
            shown.type = "bool";
            shown.value = value.asBool() ? "true" : "false";
        } else if (option.type == "color") {
            shown.type = "color";
            shown.value = hexOf(parseColourWithAlpha(value.asText()).value_or(Rgba()));
        } else {
            shown.value = value.asText();
        }
        switches.push_back(std::move(shown));
    }
    return switches;
}

class Painter {
public:
    Painter(Matcher& matcher, Drawing& drawing)
        : matcher_(matcher), sheet_(matcher.sheet()), tile_(*matcher.tile()), drawing_(drawing),
          budget_(matcher.inputs().allowance)
    {
    }

    void run()
    {
        const std::vector<Outcome> outcomes = outcomesOf(matcher_);
        for (RuleId id = 0; id < outcomes.size(); ++id) {
            const Rule& rule = sheet_.rules()[id];
            drawing_.isPartial = drawing_.isPartial || outcomes[id].isCutShort;
            if (!rule.hasBranchKey() && rule.role != Rule::Role::EndMarkers && drawsAtRest(rule)) {
                paintRule(rule, outcomes[id].drawn);
            }
        }
        const auto styled = static_cast<std::ptrdiff_t>(drawing_.marks.size());
        for (const Element& element : tile_.elements(Scope::Feature)) {
            for (const Geometry& geometry : tile_.featureOf(element).geometries) {
                if (!painted_.contains(&geometry)) {
                    add({}, outlineOf(geometry.value, positionsLeft_), nameOf(tile_.featureOf(element)));
                }
            }
        }
        std::rotate(drawing_.marks.begin(), drawing_.marks.begin() + styled, drawing_.marks.end());
        drawing_.isPartial = drawing_.isPartial || isFull();
    }

private:
    [[nodiscard]] auto isFull() const -> bool
    {
        return drawing_.marks.size() >= mostMarks || positionsLeft_ == 0 || budget_.exhausted() != Exhausted::Nothing;
    }

    [[nodiscard]] auto drawsAtRest(const Rule& rule) const -> bool
    {
        const Entry* mode = rule.setting("mode");
        return mode == nullptr || std::ranges::any_of(sheet_.file().elementsOf(mode->value),
                                                      [&](NodeId node) { return sheet_.file()[node].text == "none"; });
    }

    void add(Drawing::Mark mark, std::optional<Outline> outline, std::string_view name)
    {
        if (outline && !isFull()) {
            mark.outline = std::move(*outline);
            mark.name = printable(abbreviated(name, 100));
            drawing_.marks.push_back(std::move(mark));
        }
    }

    void paintRule(const Rule& rule, const Selection& drawn)
    {
        Styling styling(matcher_, rule, budget_);
        for (auto member = drawn.members.begin(); member != drawn.members.end() && !isFull(); ++member) {
            const Element& element = tile_.elements(drawn.scope)[*member];
            const Feature& feature = tile_.featureOf(element);
            const std::vector<Value> validities =
                drawn.scope == Scope::Attribute ? validitiesOf(element) : std::vector<Value>();
            if (rule.isStyle() && drawn.scope != Scope::Relation) {
                return;
            }
            if (rule.role == Rule::Role::Target) {
                paintFeature(rule, styling.markFor(element, 0), tile_.targetOf(element), {});
            } else if (drawn.scope == Scope::Relation && !rule.isStyle()) {
                add(styling.markFor(element, 0), lineBetween(feature, tile_.targetOf(element)), element.name);
            } else if (drawn.scope == Scope::ShapePoint) {
                add(styling.markFor(element, 0), pointAt(element.value), nameOf(feature));
            } else if (validities.empty()) {
                paintFeature(rule, styling.markFor(element, 0), &feature, {});
            }
            for (std::size_t index = 0; index < validities.size(); ++index) {
                paintFeature(rule, styling.markFor(element, index), &feature, validities[index]);
            }
        }
    }

    void paintFeature(const Rule& rule, Drawing::Mark mark, const Feature* feature, const Value& validity)
    {
        const Value start = memberOf(validity, "start");
        const Value end = memberOf(validity, "end");
        const bool isSlice =
            textAt(validity, "offsetType") == "RelativeLengthOffset" && start.isNumber() && end.isNumber();
        const std::string_view named = textAt(validity, "geometryName");
        for (const Geometry& geometry :
             feature != nullptr ? std::span(feature->geometries) : std::span<const Geometry>()) {
            if (!takesGeometry(sheet_, rule, geometry) || (!named.empty() && named != geometry.name)) {
                continue;
            }
            std::optional<Outline> outline = outlineOf(geometry.value, positionsLeft_);
            if (outline && outline->kind == "line" && isSlice) {
                outline->parts = {sliceOf(outline->parts.front(), start.asNumber(), end.asNumber())};
            } else if (mark.colour.alpha > 0) {
                painted_.insert(&geometry);
            }
            add(mark, std::move(outline), nameOf(*feature));
            mark.label.reset();
        }
    }

    [[nodiscard]] static auto pointAt(const Value& position) -> std::optional<Outline>
    {
        if (position.size() < 2 || !position.at(1).isNumber()) {
            return std::nullopt;
        }
        return Outline{"point", {{position.at(0).asNumber(), position.at(1).asNumber()}}};
    }

    /// From the middle of one to the middle of the other.
    auto lineBetween(const Feature& source, const Feature* target) -> std::optional<Outline>
    {
        std::vector<double> line;
        for (const Feature* end : {&source, target}) {
            const std::optional<Outline> outline = end != nullptr && !end->geometries.empty()
                                                       ? outlineOf(end->geometries.front().value, positionsLeft_)
                                                       : std::nullopt;
            if (!outline) {
                return std::nullopt;
            }
            const std::vector<double>& part = outline->parts.front();
            std::array<double, 2> middle{};
            for (std::size_t index = 0; index < part.size(); ++index) {
                middle.at(index % 2) += 2 * part[index] / static_cast<double>(part.size());
            }
            line.insert(line.end(), middle.begin(), middle.end());
        }
        return Outline{"line", {line}};
    }

    Matcher& matcher_;
    const Sheet& sheet_;
    const Tile& tile_;
    Drawing& drawing_;
    Budget budget_;
    std::size_t positionsLeft_ = mostPositions;
    std::set<const Geometry*> painted_;
};

} // namespace

auto draw(const Subject& subject, const SwitchValues& switches, const Inputs& inputs) -> Drawing
{
    Drawing drawing{.switches = switchesOf(*subject.sheet, switches)};
    Matcher matcher(subject, inputs, Matcher::Limit::EachStep, switches);
    if (matcher.tile()) {
        Painter(matcher, drawing).run();
    }
    return drawing;
}

} // namespace assay::erdblick
