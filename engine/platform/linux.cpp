#include "engine/platform/platform.h"
#include "engine/platform/posix.h"

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

namespace assay::platform {

auto changeTimeOf(const struct stat& status) -> timespec
{
    return status.st_ctim;
}

auto stackOfThisThread() -> StackBounds
{
    pthread_attr_t attributes;
    if (::pthread_getattr_np(::pthread_self(), &attributes) != 0) {
        return {};
    }
    void* low = nullptr;
    std::size_t size = 0;
    ::pthread_attr_getstack(&attributes, &low, &size);
    ::pthread_attr_destroy(&attributes);
    return {reinterpret_cast<std::uintptr_t>(low), size};
}

void adviseLargePages(void* block, std::size_t bytes)
{
    // The whole mapping: advice on a part would split it, and `realloc` could no longer move it without a copy.
    const std::size_t intoPage = reinterpret_cast<std::uintptr_t>(block) % static_cast<std::size_t>(::getpagesize());
    ::madvise(static_cast<char*>(block) - intoPage, bytes + intoPage, MADV_HUGEPAGE);
}

void keepFreedMemory()
{
#ifdef M_TRIM_THRESHOLD                    // musl has none.
    ::mallopt(M_MMAP_THRESHOLD, 4 << 20);  // NOLINT(concurrency-mt-unsafe): it takes the allocator's lock
    ::mallopt(M_TRIM_THRESHOLD, 32 << 20); // NOLINT(concurrency-mt-unsafe)
#endif
}

} // namespace assay::platform
