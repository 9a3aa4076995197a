#pragma once

#include "engine/platform/platform.h"

namespace assay::cli {

/// While one lives, Ctrl+C asks its token to stop instead of ending the process.
class StopOnInterrupt {
public:
    [[nodiscard]] auto token() const -> std::stop_token { return source_.get_token(); }

private:
    std::stop_source source_;
    std::shared_ptr<void> watch_ = platform::stopOnInterrupt(source_);
};

} // namespace assay::cli
