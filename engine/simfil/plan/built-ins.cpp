#include "engine/simfil/plan/built-ins.h"

#include "engine/simfil/geometry/geometry.h"

namespace assay::simfil {

auto builtInCalledBy(const Node& call, const Environment& environment) -> std::string_view
{
    static const Environment ours = [] {
        Environment all = *mapEnvironment();
        all.setEdition(editionNext);
        return all;
    }();
    const Function* function = environment.function(call.name());
    if (function == nullptr || function != ours.function(call.name()) || !function->accepts(call.children.size())) {
        return {};
    }
    return function->name;
}

} // namespace assay::simfil
