#include "engine/bedrock/project/links.h"

namespace assay::bedrock {

void Links::add(const Summary& summary, const ProjectFiles::File* file, std::size_t pack)
{
    for (const Unit& unit : summary.units) {
        const Placed placed{&unit, &summary, file, pack};
        for (const Name& name : unit.names) {
            if (const auto kind = static_cast<std::size_t>(name.kind); kind < projectWideKinds) {
                Entry& entry = entries_.at(kind)[name.text];
                std::vector<Placed>& units = name.declares ? entry.declarers : entry.users;
                if (units.empty() || units.back() != placed) {
                    units.push_back(placed);
                }
            }
        }
    }
}

} // namespace assay::bedrock
