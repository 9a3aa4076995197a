#pragma once

#include "engine/bedrock/file/summary.h"
#include "engine/host/host.h"

#include <array>
#include <unordered_map>

namespace assay::bedrock {

/// A unit, with where it is.
struct Placed {
    const Unit* unit = nullptr;
    const Summary* summary = nullptr;
    /// Null for the file that asks.
    const ProjectFiles::File* file = nullptr;
    std::size_t pack = 0;

    auto operator->() const -> const Unit* { return unit; }
    auto operator==(const Placed& other) const -> bool { return unit == other.unit; }
};

/// The units in which each project-wide name occurs. It borrows their summaries.
class Links {
public:
    struct Entry {
        std::vector<Placed> declarers;
        std::vector<Placed> users;
    };

    using Entries = std::unordered_map<std::string_view, Entry>;

    void add(const Summary& summary, const ProjectFiles::File* file, std::size_t pack);

    [[nodiscard]] auto of(Kind kind) const -> const Entries& { return entries_.at(static_cast<std::size_t>(kind)); }

private:
    std::array<Entries, projectWideKinds> entries_;
};

} // namespace assay::bedrock
