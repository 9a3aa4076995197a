#include "engine/text/large-pages.h"

#include "engine/platform/platform.h"

namespace assay {

void preferLargePages(void* block, std::size_t bytes)
{
    constexpr std::size_t worthwhile = std::size_t{4} << 20U;
    if (bytes >= worthwhile) {
        platform::adviseLargePages(block, bytes);
    }
}

} // namespace assay
