#include "engine/erdblick/match/matcher.h"

#include "engine/erdblick/match/conditions.h"
#include "engine/language/memo.h"
#include "engine/language/remembered-run.h"
#include "engine/model/json-writer.h"
#include "engine/model/serial.h"
#include "engine/simfil/analysis/binding.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/format.h"

#include <numeric>

namespace assay::erdblick {
namespace {

/// Just those that the regions get.
auto settingsFor(const Subject& subject, const Schemas& schemas, const SwitchValues& switches) -> simfil::SettingsPtr
{
    simfil::Overrides overrides;
    for (const auto& [flag, values] : flagsOf(subject.sheet->version(), false)) {
        overrides.choices[flag] = values.front();
    }
    const Source empty{
        .form = Source::Form::Inline,
        .embedding = std::make_shared<const Embedding>(Embedding{.constants = subject.sheet->constants(switches)})};
    const Schemas own{.fallback = schemas.resolve(subject.sheet->directives().schema)};
    return simfil::withSchemas(simfil::parseQueryFile(empty, subject.environment, overrides), own).settingsAt(0);
}

} // namespace

template <class Result>
auto Matcher::remembered(const std::string& key, FunctionRef<std::shared_ptr<const Result>(Budget&)> compute)
    -> std::shared_ptr<const Result>
{
    Memo& memo = *inputs_.memo;
    Memo::Result result = memo.find(key);
    if (!result && limit_ == Limit::Quick && isComplete_) {
        result = compute(sharedBudget_);
        memo.put(key, result);
    } else if (!result && limit_ != Limit::Quick) {
        Budget own(inputs_.allowance);
        result = memo.get(key, inputs_.allowance.stop,
                          [&] { return compute(limit_ == Limit::Whole ? sharedBudget_ : own); });
    }
    isComplete_ = isComplete_ && result;
    return std::static_pointer_cast<const Result>(result);
}

Matcher::Matcher(const Subject& subject, Inputs inputs, Limit limit, const SwitchValues& switches)
    : sheet_(subject.sheet), inputs_(std::move(inputs)), limit_(limit),
      sharedBudget_(allowanceFor(limit == Limit::Quick ? Effort::Quick : Effort::Full, inputs_.allowance)),
      samples_(inputs_.samples.resolve(sheet_->directives().samples)), steps_(sheet_->rules().size())
{
    if (samples_.empty()) {
        return;
    }
    inputs_.memo = inputs_.memo ? inputs_.memo : std::make_shared<Memo>();
    settings_ = settingsFor(subject, inputs_.schemas, switches);
    circumstances_ = format("{} {}", inputs_.allowance.time.value_or(Seconds()).count(), inputs_.allowance.memory);
    for (const auto& [name, value] : sheet_->constants(switches)) {
        circumstances_ += format(" {}={}", name, toJson(value));
    }
    // The tile keeps its schema alive, so that address is not reused.
    const void* schema = settings_->schema ? settings_->schema->schema.get() : nullptr;
    std::string key = format("tile {} {}", static_cast<int>(sheet_->version()), schema);
    for (const SamplePtr& sample : samples_) {
        key += format(" {}", sample->serial());
    }
    tile_ = remembered<Tile>(
        key, [&](Budget& budget) { return Tile::read(samples_, settings_, sheet_->version(), budget); });
    tile_ = tile_ && tile_->elements(Scope::Feature).empty() ? nullptr : tile_;
}

auto Matcher::everything() -> SelectionPtr
{
    return remembered<Selection>(format("all {}", tile_->serial()), [&](Budget& /*budget*/) {
        Selection all{.members = std::vector<ElementId>(tile_->elements(Scope::Feature).size()),
                      .serial = nextSerial()};
        std::iota(all.members.begin(), all.members.end(), 0);
        return std::make_shared<const Selection>(std::move(all));
    });
}

auto Matcher::apply(const Rule& rule, const Condition& condition, const SelectionPtr& input) -> SelectionPtr
{
    if (!input) {
        return nullptr;
    }
    std::string detail;
    if (condition.test == Condition::Test::Expression) {
        detail = format("{} {}", static_cast<int>(rootOf(rule, condition.key)), circumstances_);
    } else if (condition.key.starts_with("geometry")) {
        detail = format("{} {}", rule.geometry, rule.setting("geometry") != nullptr);
    }
    const std::string key =
        format("step {} {} {}\n{}", input->serial, condition.key, detail, sheet_->textOf(&condition.entry));
    return remembered<Selection>(key, [&](Budget& budget) -> SelectionPtr {
        Selection result = select(*this, rule, condition, *input, budget);
        const Exhausted end = budget.exhausted();
        if (end == Exhausted::Cancelled || end == Exhausted::Steps) {
            return nullptr;
        }
        // The same elements keep their serial, and so share all that is derived from them.
        const bool isSame = result.scope == input->scope && result.members.size() == input->members.size();
        result.serial = isSame ? input->serial : nextSerial();
        return std::make_shared<const Selection>(std::move(result));
    });
}

auto Matcher::after(RuleId id, std::size_t count) -> SelectionPtr
{
    const Rule& rule = sheet_->rules()[id];
    std::vector<SelectionPtr>& steps = steps_[id];
    if (steps.empty()) {
        steps.push_back(rule.parent ? admitted(*rule.parent) : everything());
    }
    while (steps.size() <= count) {
        steps.push_back(apply(rule, rule.conditions[steps.size() - 1], steps.back()));
    }
    return steps[count];
}

auto Matcher::candidates(RuleId id, std::size_t count) -> SelectionPtr
{
    const Rule& rule = sheet_->rules()[id];
    SelectionPtr left =
        rule.parent ? candidates(*rule.parent, sheet_->rules()[*rule.parent].conditions.size()) : everything();
    for (const Condition& condition : std::span(rule.conditions).first(count)) {
        left = condition.test == Condition::Test::Expression ? left : apply(rule, condition, left);
    }
    return left;
}

auto Matcher::compile(std::string_view code, std::string_view key, Root root) const -> simfil::Query
{
    simfil::CompileOptions options = settings_->compileOptions();
    options.mode = key == "filter" ? simfil::Mode::Filter : simfil::Mode::Values;
    options.schema = root == Root::Attribute || root == Root::Relation ? nullptr : options.schema;
    return {simfil::parse(code), std::move(options)};
}

} // namespace assay::erdblick
