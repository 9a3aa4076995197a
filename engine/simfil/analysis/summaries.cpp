#include "engine/simfil/analysis/summaries.h"

#include "engine/language/held-values.h"
#include "engine/model/preview.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {

auto typesInWords(TypeSet types) -> std::string
{
    std::vector<std::string> names;
    for (const Type type : allTypes) {
        if (types.has(type)) {
            names.emplace_back(nameOf(type));
        }
    }
    return names.empty() ? "null" : listed(names, "or");
}

auto commonValuesInWords(const ValueStats& stats) -> std::string
{
    return listCommonValues(stats, [](const Value& value) { return literalFor(value).value_or(preview(value)); });
}

} // namespace assay::simfil
