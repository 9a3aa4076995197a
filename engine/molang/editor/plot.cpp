#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/game-inputs.h"
#include "engine/molang/editor/runs.h"
#include "engine/molang/editor/stage.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

constexpr std::size_t plotPoints = 241;

/// The best axis first.
constexpr std::array<std::string_view, 6> clocks{"q.anim_time",   "v.particle_age", "q.life_time",
                                                 "v.emitter_age", "q.state_time",   "q.time_stamp"};

auto isClock(std::string_view input) -> bool
{
    return std::ranges::count(clocks, input) > 0;
}

auto givesTruth(std::string_view input) -> bool
{
    const std::string_view name = input.substr(2, input.find('(') - 2);
    const QueryInfo* query = input.starts_with("q.") ? knownQuery(name) : nullptr;
    return query != nullptr ? query->gives == QueryInfo::Gives::Truth
                            : name.starts_with("is_") || name.starts_with("has_");
}

/// Most inputs are factors, which 0 would flatten.
auto assumedValueOf(std::string_view input, const Surroundings& surroundings) -> double
{
    if (givesTruth(input) || isClock(input) || input == "this") {
        return 0;
    }
    if (input == "v.particle_lifetime") {
        return surroundings.duration.value_or(1);
    }
    return input.find("_random_") != std::string_view::npos ? 0.5 : 1;
}

auto sliderFor(std::string name, double value, bool isAssumed) -> Plot::Input
{
    const auto has = [&](std::string_view part) {
        return name.find(part) != std::string::npos;
    };
    const bool isAngle = has("rot") || has("angle") || has("yaw");
    const bool isSwitch = givesTruth(name) && (value == 0 || value == 1);
    const double usual = has("_random_") || isSwitch ? 1 : 4;
    const double most = std::max(isAngle && !isSwitch ? 180 : usual, isSwitch ? 1 : std::ceil(std::fabs(value) * 2));
    return {std::move(name),      value,    (isAngle && !isSwitch) || value < 0 ? -most : 0, most,
            isSwitch ? 1.0 : 0.0, isAssumed};
}

class Plotter {
public:
    Plotter(const Script& script, NodeId subject, const Inputs& inputs)
        : script_(script), subject_(subject), surroundings_(surroundingsOf(inputs)), budget_(inputs.allowance),
          names_(GameInputs(script, surroundings_).of(subject))
    {
        const std::vector<SamplePtr> samples = inputs.samples.resolve(script.directives.samples);
        root_ = !samples.empty() && samples.front()->rootCount() > 0 ? samples.front()->root(0) : Value();
    }

    /// Empty if it has none.
    [[nodiscard]] auto clock() const -> std::string_view
    {
        const auto* found = std::ranges::find_first_of(clocks, names_);
        return found != clocks.end() ? *found : std::string_view();
    }

    auto run(const PlotSettings& settings) -> std::optional<Plot>
    {
        if (names_.empty() || !script_.canRun()) {
            return std::nullopt;
        }
        Plot plot{.axis = std::string(clock().empty() ? names_.front() : clock())};
        plot.axis = std::ranges::count(names_, settings.axis) > 0 ? settings.axis : plot.axis;
        const bool endsWithFile = plot.axis == "q.anim_time" || plot.axis == "v.particle_age";
        plot.until = settings.until.value_or(endsWithFile ? surroundings_.duration.value_or(2) : 4);
        try {
            findInputs(settings, plot);
            trace(plot);
        } catch (const Failure&) {
            plot.values.resize(plotPoints);
        }
        return plot;
    }

private:
    void findInputs(const PlotSettings& settings, Plot& plot)
    {
        // A run may not get to all of them, so each is read by itself.
        for (const std::string& name : names_) {
            Context context(root_);
            const ScriptPtr reader = compile({.text = name, .form = Source::Form::Inline});
            RunState state(*reader, budget_, editorSeed);
            const Value sampled = Interpreter(state, context).run();
            if (const auto chosen = settings.values.find(name); chosen != settings.values.end()) {
                plot.inputs.push_back(sliderFor(
                    name, isNumeric(sampled) ? numberOf(sampled) : assumedValueOf(name, surroundings_), false));
                plot.inputs.back().value = chosen->second;
            } else if (isNumeric(sampled)) {
                plot.inputs.push_back(sliderFor(name, numberOf(sampled), false));
            } else if (sampled.isNull() || name == plot.axis) {
                plot.inputs.push_back(sliderFor(name, assumedValueOf(name, surroundings_), true));
            }
        }
        // Unless something else is said of them, the other clocks run along.
        std::erase_if(plot.inputs, [&](const Plot::Input& input) {
            const bool followsAxis =
                input.isAssumed && isClock(plot.axis) && (isClock(input.name) || input.name == "q.delta_time");
            if (followsAxis && input.name != plot.axis) {
                followers_.push_back(input.name);
            }
            return followsAxis && input.name != plot.axis;
        });
    }

    /// One entity lives through all frames, so that what a script adds up grows.
    void trace(Plot& plot)
    {
        Stage stage(surroundings_, budget_);
        RunState state(script_, budget_, editorSeed);
        stage.attach(state);
        std::optional<double> seen;
        state.watcher = [&](NodeId id, const Value& value, std::span<const std::size_t> /*passes*/) {
            seen = id == subject_ && isNumeric(value) ? numberOf(value) : seen;
        };
        for (const Plot::Input& input : plot.inputs) {
            stage.given[input.name] = input.value;
        }
        Context context(root_);
        const double step = plot.until / (plotPoints - 1);
        for (std::size_t point = 0; point < plotPoints; ++point) {
            stage.given[plot.axis] = step * static_cast<double>(point);
            for (const std::string& follower : followers_) {
                stage.given[follower] = isClock(follower) ? stage.given[plot.axis] : step;
            }
            if (point == 0) {
                stage.initialize(context);
            }
            stage.startFrame(context);
            seen.reset();
            const Value result = Interpreter(state, context).run();
            context.stored.own.at(indexOf(Space::Temp)).clear();
            plot.values.push_back(subject_ == script_.tree.root() && isNumeric(result) ? numberOf(result) : seen);
        }
    }

    const Script& script_;
    NodeId subject_;
    const Surroundings& surroundings_;
    Budget budget_;
    std::vector<std::string> names_;
    std::vector<std::string> followers_;
    Value root_;
};

auto sparklineOf(const std::vector<std::optional<double>>& values, double least, double most) -> std::string
{
    constexpr std::array<std::string_view, 8> bars{"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    constexpr std::size_t pointsPerBar = 6;
    std::string line;
    for (std::size_t point = 0; point < values.size(); point += pointsPerBar) {
        const double share = values[point] ? (*values[point] / 2 - least / 2) / (most / 2 - least / 2) : 0;
        line += values[point] ? bars.at(static_cast<std::size_t>(std::lround(share * (bars.size() - 1)))) : " ";
    }
    return line;
}

} // namespace

auto plot(const ScriptPtr& script, Span range, const PlotSettings& settings, const Inputs& inputs)
    -> std::optional<Plot>
{
    const NodeId subject = subjectAt(*script, range);
    const Node& node = script->tree[subject];
    return Plotter(*script, node.is(Node::Kind::Return) ? node.children.front() : subject, inputs).run(settings);
}

auto describeCurve(const Script& script, NodeId id, const Inputs& inputs) -> Markup
{
    Plotter plotter(script, id, inputs);
    const bool isClockItself = isClock(inputNameOf(script.tree, id));
    const std::optional<Plot> plot = plotter.clock().empty() || isClockItself ? std::nullopt : plotter.run({});
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    for (const std::optional<double>& value : plot ? plot->values : std::vector<std::optional<double>>()) {
        least = std::min(least, value.value_or(least));
        most = std::max(most, value.value_or(most));
    }
    if (most / 2 - least / 2 <= 0) {
        return {};
    }
    std::vector<std::string> assumed;
    for (const Plot::Input& input : plot->inputs) {
        if (input.isAssumed && input.name != plot->axis) {
            assumed.push_back(format("{} as {:g}", ticked(input.name), input.value));
        }
    }
    Markup markup;
    markup.codeBlock("", sparklineOf(plot->values, least, most)).paragraph();
    markup.prose(format("From {:.4g} to {:.4g} while `{}` goes from 0 to {:g}", least + 0.0, most + 0.0, plot->axis,
                        plot->until));
    return markup.prose(assumed.empty() ? "." : format(", taking {}.", listed(assumed, "and")));
}

} // namespace assay::molang::editor
