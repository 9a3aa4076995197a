#include "engine/platform/platform.h"
#include "engine/platform/posix.h"

#include <pthread.h>

namespace assay::platform {

auto changeTimeOf(const struct stat& status) -> timespec
{
    return status.st_ctimespec;
}

auto stackOfThisThread() -> StackBounds
{
    const auto high = reinterpret_cast<std::uintptr_t>(::pthread_get_stackaddr_np(::pthread_self()));
    const std::size_t size = ::pthread_get_stacksize_np(::pthread_self());
    return {high - size, size};
}

void adviseLargePages(void* /*block*/, std::size_t /*bytes*/) {}

void keepFreedMemory() {}

} // namespace assay::platform
