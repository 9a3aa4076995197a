#pragma once

#include <sys/stat.h>

// What posix.cpp needs of linux.cpp or darwin.cpp.
namespace assay::platform {

[[nodiscard]] auto changeTimeOf(const struct stat& status) -> timespec;

} // namespace assay::platform
