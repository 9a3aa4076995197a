#include "engine/molang/syntax/namespaces.h"

#include "engine/text/ascii.h"

namespace assay::molang {

auto spaceNamed(std::string_view word) -> Space
{
    for (const Namespace& known : namespaces) {
        if (ascii::equalIgnoringCase(word, known.name) ||
            (!word.empty() && ascii::equalIgnoringCase(word, known.alias))) {
            return known.space;
        }
    }
    return Space::Unknown;
}

} // namespace assay::molang
