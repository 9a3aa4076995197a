#include "engine/host/json/paths.h"

#include "engine/text/ascii.h"

namespace assay::json {

auto splitAt(char separator, std::string_view text) -> std::vector<std::string_view>
{
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find(separator));
        if (!part.empty()) {
            parts.push_back(part);
        }
        text.remove_prefix(std::min(part.size() + 1, text.size()));
    }
    return parts;
}

auto fitsGlob(std::string_view glob, std::string_view key) -> bool
{
    if (key.size() + 1 < glob.size()) {
        return false;
    }
    const std::size_t star = glob.find('*');
    if (star == std::string_view::npos) {
        return ascii::equalIgnoringCase(glob, key);
    }
    const std::string_view ending = glob.substr(star + 1);
    return ascii::equalIgnoringCase(glob.substr(0, star), key.substr(0, star)) &&
           ascii::equalIgnoringCase(ending, key.substr(key.size() - ending.size()));
}

Path::Path(std::string_view text)
{
    for (const std::string_view step : splitAt('/', text)) {
        auto& [globs, lastLetters] = steps_.emplace_back(Step{splitAt('|', step)});
        for (const std::string_view glob : globs) {
            lastLetters.set(static_cast<unsigned char>(glob.back()));
            lastLetters.set(static_cast<unsigned char>(ascii::upper({glob.back()}).front()));
            lastLetters = glob.back() == '*' ? ~std::bitset<256>() : lastLetters;
        }
    }
}

void Path::walk(const File& file, NodeId node, std::size_t step, FunctionRef<void(NodeId)> visit) const
{
    if (step == steps_.size()) {
        return visit(node);
    }
    const auto tryChild = [&](NodeId child, std::size_t at) {
        const std::string_view key = file.keyOf(child);
        if (steps_[at].lastLetters[key.empty() ? 0 : static_cast<unsigned char>(key.back())] &&
            std::ranges::any_of(steps_[at].globs, [&](std::string_view glob) { return fitsGlob(glob, key); })) {
            walk(file, child, at + 1, visit);
        }
    };
    if (steps_[step].globs.front() != "**") {
        for (const NodeId child : file.childrenOf(node)) {
            tryChild(child, step);
        }
        return;
    }
    const bool isLast = step + 1 == steps_.size();
    for (NodeId below = isLast ? node : node + 1; below < file[node].end; ++below) {
        isLast ? visit(below) : tryChild(below, step + 1);
    }
}

} // namespace assay::json
