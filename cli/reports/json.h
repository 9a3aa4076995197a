#pragma once

#include "cli/terminal.h"

#include <nlohmann/json.hpp>

namespace assay::cli {

using Json = nlohmann::ordered_json;

/// A file's name need not be UTF-8, but the report must be.
inline void printJson(const Json& report)
{
    print(stdout, report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

} // namespace assay::cli
