#pragma once

#include <random>

namespace assay::molang {

/// The same seed gives the same draws everywhere, which the standard distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : bits_(seed) {}

    /// Both ends are included, and may come in either order.
    auto real(double low, double high) -> double;
    auto integer(double low, double high) -> double;

private:
    std::mt19937_64 bits_;
};

} // namespace assay::molang
