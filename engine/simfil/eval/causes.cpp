#include "engine/simfil/eval/causes.h"

#include "engine/text/diagnostic.h"

namespace assay::simfil {

void blameCauses(std::vector<Diagnostic>& found, std::vector<Cause> causes)
{
    std::vector<Diagnostic> explained;
    for (Cause& cause : causes) {
        const auto isUnrelated = [&](const Diagnostic& mistake) {
            return mistake.code.severity == Severity::Note || mistake.code.name == codes::cutShort.name ||
                   !mistake.span.overlaps(cause.span);
        };
        const auto symptoms = std::ranges::stable_partition(found, isUnrelated);
        if (symptoms.empty()) {
            continue;
        }
        const Code code = std::ranges::min_element(symptoms, {}, [](const Diagnostic& symptom) {
                              return symptom.code.severity;
                          })->code;
        explained.push_back({code, cause.span, std::move(cause.message), std::move(cause.fixes)});
        found.erase(symptoms.begin(), symptoms.end());
    }
    append(found, std::move(explained));
    sortByPosition(found);
}

} // namespace assay::simfil
