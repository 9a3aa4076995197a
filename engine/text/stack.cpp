#include "engine/text/stack.h"

#include "engine/platform/platform.h"

#include <algorithm>

namespace assay {
namespace {

/// For a stack that the system does not know of, such as a coroutine's.
constexpr std::uintptr_t usualStackBytes = std::uintptr_t{8} << 20U;

/// A main thread's stack can be unlimited.
constexpr std::uintptr_t mostStackBytes = std::uintptr_t{128} << 20U;

} // namespace

auto StackLimit::fromHere() -> StackLimit
{
    thread_local const platform::StackBounds bounds = platform::stackOfThisThread();
    const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    const std::uintptr_t left = here - bounds.low < bounds.size ? here - bounds.low : usualStackBytes;
    StackLimit limit;
    limit.end_ = here - std::min(left, mostStackBytes) / 2;
    return limit;
}

} // namespace assay
