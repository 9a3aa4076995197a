#pragma once

#include "tests/support/client.h"

namespace assay::test {

/// By the last part of the method, or for the panel by the view.
auto allAnswersAt(Client& client, const Json& at) -> std::map<std::string, Json>;

/// The editor and `eval` both stop the program with a message that names `limit`, and the server goes on answering.
void checkRefusedByName(const std::string& fileName, const std::string& script, const std::string& limit);

} // namespace assay::test
