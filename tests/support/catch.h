#pragma once

#include "tests/support/scale.h"

// The one place that knows which version of Catch2 is installed.
#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <string>
#include <string_view>
#include <vector>

namespace assay::test {

using Strings = std::vector<std::string>;

/// A test that says this with `WARN` and returns counts as skipped in CTest.
inline constexpr const char* skippedWithoutCorpora = "skipped: ASSAY_CORPORA is not set";

#if __has_include(<catch2/catch_all.hpp>)
using Catch::Approx;
#endif

inline auto contains(const std::string& part)
{
#if __has_include(<catch2/catch_all.hpp>)
    return Catch::Matchers::ContainsSubstring(part);
#else
    return Catch::Matchers::Contains(part);
#endif
}

} // namespace assay::test
