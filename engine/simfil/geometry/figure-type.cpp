#include "engine/simfil/geometry/figure-type.h"

#include "engine/simfil/geometry/relations.h"
#include "engine/text/format.h"

namespace assay::simfil::geometry {
namespace {

struct LeasedFigure {
    Figure figure;
    MemoryLease lease;
};

/// mapget prints a third coordinate, which is zero here.
auto textOf(Point point) -> std::string
{
    return format("[{},{},0]", point.x, point.y);
}

auto textOf(const Points& points) -> std::string
{
    std::string text = "[";
    for (const Point point : points) {
        text.append(text.size() > 1 ? "," : "").append(textOf(point));
    }
    return text + "]";
}

auto refusal(std::string_view word, std::string_view side, std::string_view wanted, const Value& found) -> Outcome
{
    return tl::unexpected(
        Failure{codes::badOperands, format("`{}` needs {} on its {}, not {}", word, wanted, side, describe(found))});
}

/// `left` and `right` are not null.
auto relate(std::string_view word, const Value& left, const Value& right, Budget& budget) -> Outcome
{
    const bool isWithinWord = word == "within";
    const Value& partValue = isWithinWord ? left : right;
    const Value& wholeValue = isWithinWord ? right : left;
    const Figure* part = figureOf(partValue);
    const Figure* whole = figureOf(wholeValue);
    if (part != nullptr && whole != nullptr && !budget.steps(part->pointCount() + whole->pointCount())) {
        return tl::unexpected(Failure{codes::cutShort, "the query was " + budget.explain()});
    }
    if (word == "intersects") {
        return Value::boolean(part != nullptr && whole != nullptr && intersect(*part, *whole));
    }
    if (whole == nullptr || !whole->hasArea()) {
        return refusal(word, isWithinWord ? "right" : "left", "a bbox or polygon", wholeValue);
    }
    if (part == nullptr) {
        return refusal(word, isWithinWord ? "left" : "right", "a geometry, such as `geo()`,", partValue);
    }
    return Value::boolean(isWithin(*part, *whole));
}

class FigureType final : public TypedMetaType<LeasedFigure> {
public:
    explicit FigureType(std::string_view name) : name_(name) {}

    [[nodiscard]] auto name() const -> std::string_view override { return name_; }

    [[nodiscard]] auto wordOperators() const -> std::vector<WordOperator> override
    {
        return {{"within", "Whether all of the geometry on the left lies in the `bbox` or `polygon` on the right. "
                           "Edges count as inside."},
                {"contains", "Whether all of the geometry on the right lies in the `bbox` or `polygon` on the left. "
                             "Edges count as inside."},
                {"intersects", "Whether two geometries have a point in common."}};
    }

    [[nodiscard]] auto toString(const LeasedFigure& payload) const -> std::string override
    {
        const Figure& figure = payload.figure;
        if (figure.kind() == Figure::Kind::Point) {
            return textOf(figure.lowest());
        }
        std::string text = textOf(figure.points());
        for (const Points& hole : figure.holes()) {
            text.append(",").append(textOf(hole));
        }
        return figure.kind() == Figure::Kind::Polygon ? "[" + text + "]" : text;
    }

    [[nodiscard]] auto unary(Operator op, const Value& operand) const -> std::optional<Outcome> override
    {
        const Figure& figure = *figureOf(operand);
        if (op != Operator::Length || figure.kind() == Figure::Kind::Point || figure.kind() == Figure::Kind::Box) {
            return std::nullopt;
        }
        return Value::integer(std::ssize(figure.points()));
    }

    [[nodiscard]] auto binary(Operator op, const Value& left, const Value& right, Budget& /*budget*/) const
        -> std::optional<Outcome> override
    {
        if (!isEquality(op) || figureOf(left) == nullptr || figureOf(right) == nullptr) {
            return std::nullopt;
        }
        return Value::boolean((*figureOf(left) == *figureOf(right)) == (op == Operator::Equal));
    }

    [[nodiscard]] auto word(std::string_view word, const Value& left, const Value* right, Budget& budget) const
        -> std::optional<Outcome> override
    {
        if (word != "within" && word != "contains" && word != "intersects") {
            return std::nullopt;
        }
        if (right == nullptr) {
            return tl::unexpected(Failure{codes::badOperands, format("`{}` needs a geometry after it", word)});
        }
        // On the left, null is a feature without a geometry, which must not end a search.
        return left.isNull() || right->isNull() ? Value::boolean(false) : relate(word, left, *right, budget);
    }

    [[nodiscard]] auto unpack(const Value& value, Receiver receiver) const -> std::optional<Flow> override
    {
        const Figure& figure = *figureOf(value);
        if (figure.kind() == Figure::Kind::Point) {
            const Flow flow = receiver(Value::floating(figure.lowest().x));
            return flow == Flow::Stop ? flow : receiver(Value::floating(figure.lowest().y));
        }
        for (const Point point : figure.points()) {
            if (receiver(valueOf({Figure::Kind::Point, {point}})) == Flow::Stop) {
                return Flow::Stop;
            }
        }
        return Flow::Continue;
    }

private:
    std::string_view name_;
};

auto figureType(Figure::Kind kind) -> const std::shared_ptr<const FigureType>&
{
    // Each figure counts a reference to its type, for which threads would contend.
    thread_local const std::array types{
        std::make_shared<const FigureType>("point"), std::make_shared<const FigureType>("bbox"),
        std::make_shared<const FigureType>("linestring"), std::make_shared<const FigureType>("polygon")};
    return types.at(static_cast<std::size_t>(kind));
}

} // namespace

auto typeOf(Figure::Kind kind) -> std::shared_ptr<const MetaType>
{
    return figureType(kind);
}

auto valueOf(Figure figure, MemoryLease lease) -> Value
{
    const FigureType& type = *figureType(figure.kind());
    return type.make({std::move(figure), std::move(lease)});
}

auto figureOf(const Value& value) -> const Figure*
{
    const LeasedFigure* payload = FigureType::payloadOf(value);
    return payload != nullptr ? &payload->figure : nullptr;
}

} // namespace assay::simfil::geometry
