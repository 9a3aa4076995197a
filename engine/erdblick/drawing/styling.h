#pragma once

#include "engine/erdblick/match/matcher.h"

namespace assay::erdblick {

/// Works out how a rule's elements look.
class Styling {
public:
    /// All must outlive it.
    Styling(const Matcher& matcher, const Rule& rule, Budget& budget);

    /// A mark that lacks only its outline and its name.
    [[nodiscard]] auto markFor(const Element& element, std::size_t validity) -> Drawing::Mark;

private:
    /// Null if the rule has no such expression or scale, or it fails.
    [[nodiscard]] auto computed(std::string_view key, const Value& root) -> Value;

    /// What the scale under `key` gives: two of its results, and how far it is from the first to the second.
    struct Blend {
        NodeId from = 0;
        NodeId to = 0;
        double share = 0;
    };
    [[nodiscard]] auto lookUp(std::string_view key, const Value& root) -> std::optional<Blend>;

    [[nodiscard]] auto colourFor(const Value& root) -> Rgba;
    [[nodiscard]] auto widthFor(const Value& root) -> double;
    [[nodiscard]] auto labelFor(const Value& root) -> std::optional<Drawing::Label>;
    [[nodiscard]] auto numberAt(std::string_view key, double otherwise) const -> double;

    const Matcher& matcher_;
    const Sheet& sheet_;
    const Rule& rule_;
    Budget& budget_;
    /// Null for a key without a sound expression.
    std::map<std::string_view, std::unique_ptr<simfil::Evaluator>> evaluators_;
};

} // namespace assay::erdblick
