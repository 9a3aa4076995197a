#pragma once

#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace assay::molang {

class Random;

inline constexpr double mostPasses = 1024;

/// One signature for all, so that the interpreter and compiled code call the very same function.
/// Arguments that a function does not take hold anything. It may give NaN or an infinity.
using MathCall = double (*)(Random&, double, double, double);

struct MathFunction {
    std::string name;
    std::vector<std::string> parameters;
    std::string help;
    MathCall call = nullptr;
    /// The greatest magnitude that it gives for finite arguments.
    double bound = std::numeric_limits<double>::infinity();
    bool draws = false;

    /// "math.clamp(x, low, high)"
    [[nodiscard]] auto signature() const -> std::string;
};

/// By name.
[[nodiscard]] auto mathFunctions() -> std::span<const MathFunction>;

/// `name` is in lower case. Null if there is none.
[[nodiscard]] auto mathFunction(std::string_view name) -> const MathFunction*;

} // namespace assay::molang
