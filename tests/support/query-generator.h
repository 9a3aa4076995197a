#pragma once

#include "tests/support/catch.h"

#include <random>

namespace assay::test {

/// Data and simfil queries from a few keys and values, so that they meet often.
class QueryGenerator {
public:
    /// With `usesTags`, the data also has bytes, multimaps and bitmasks.
    QueryGenerator(unsigned seed, bool usesTags) : random_(seed), usesTags_(usesTags) {}

    auto json(int depth) -> std::string;

    /// So many values, with `separator` between them.
    auto rows(std::size_t count, std::string_view separator) -> std::string;

    /// A wildcard, and steps and filters after it.
    auto pipeline() -> std::string;

    /// Of any kind, also one that fails.
    auto expression(int depth) -> std::string;

    auto below(std::size_t limit) -> std::size_t { return random_() % limit; }
    auto pick(const Strings& choices) -> std::string { return choices[below(choices.size())]; }

private:
    auto scalar() -> std::string;
    auto key() -> std::string;
    auto constant() -> std::string;
    auto comparison() -> std::string;
    auto test(int depth) -> std::string;

    /// Puts something random in the place of each capital: an Expression, a Key, a Constant, an Operator or a Test.
    auto filled(std::string_view pattern, int depth) -> std::string;

    std::mt19937 random_;
    bool usesTags_;
};

} // namespace assay::test
