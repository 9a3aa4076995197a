#pragma once

#include "engine/model/json-reader.h"
#include "engine/text/diagnostic.h"
#include "engine/text/line-index.h"

#include <cstdio>

namespace assay::cli {

/// Prints "assay: error: …" to standard error.
void complain(std::string_view message, Severity severity = Severity::Error);

/// As `complain`, but starting with "file:line:column:" if the error has a place.
void complainAbout(std::string_view fileName, const ReadError& error);

/// Likewise, with the warning's code.
void warnAbout(std::string_view fileName, const ReadWarning& warning);

/// False if anything could not be written to standard output, now or before.
auto flushOutput() -> bool;

/// "file:line:column: error: … [code]", then the line, with a caret under the span.
void printDiagnostic(std::FILE* stream, std::string_view fileName, const LineIndex& lines,
                     const Diagnostic& diagnostic);

} // namespace assay::cli
