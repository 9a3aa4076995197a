#pragma once

#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {

/// Runs a simfil query through the real binary, on a file of this name and content.
inline auto evalOn(const std::string& name, std::string_view bytes, const std::string& query = "_") -> Finished
{
    TempFolder folder;
    folder.write(name, bytes);
    return runAssay({"eval", "-e", query, name}, "", folder.path());
}

/// It gives `output`, with one line on standard error that holds `message`, or none if that is empty.
inline void checkRead(const Finished& finished, const std::string& output, const std::string& message = "")
{
    INFO(finished.errors);
    CHECK(finished.status == 0);
    CHECK(finished.output == output);
    CHECK(std::ranges::count(finished.errors, '\n') == (message.empty() ? 0 : 1));
    CHECK_THAT(finished.errors, contains(message));
}

inline void checkRefused(const Finished& finished, const std::string& message)
{
    CHECK(finished.status == 2);
    CHECK_THAT(finished.errors, contains(message));
}

} // namespace assay::test
