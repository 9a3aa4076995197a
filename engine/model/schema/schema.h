#pragma once

#include "engine/model/sample.h"
#include "engine/model/schema/declaration.h"
#include "engine/model/serial.h"

#include <map>

namespace assay {

class Schema;
class SchemaIndex;
using SchemaPtr = std::shared_ptr<const Schema>;

/// What data may hold, as the same nodes that say what a sample does hold. It is immutable and shared by threads.
class Schema {
public:
    /// Reads a file that a reference names. It may give null, for one that is still loading.
    using Loader = FunctionRef<tl::expected<SamplePtr, ReadError>(const std::filesystem::path&)>;

    /// `document` is a JSON Schema, or mapget's reply to `/sources`, whose layers become alternatives. An error
    /// reads on from the name of the file.
    [[nodiscard]] static auto read(const SamplePtr& document, Loader load) -> tl::expected<SchemaPtr, std::string>;

    [[nodiscard]] auto root() const -> const ShapeNode& { return nodes_.front(); }

    /// If it describes a GeoJSON feature: a collection of those. Else null.
    [[nodiscard]] auto collection() const -> const ShapeNode* { return collection_; }

    /// Whether a value's meaning can depend on its declared type, through named values or other names for fields.
    [[nodiscard]] auto givesNames() const -> bool { return givesNames_; }

    [[nodiscard]] auto documents() const -> const std::vector<SamplePtr>& { return documents_; }

    /// The parts that were passed over, and which so allow anything.
    [[nodiscard]] auto problems() const -> const std::vector<std::string>& { return problems_; }

    /// Tells schemas apart where an address could have been reused.
    [[nodiscard]] auto serial() const -> std::uint64_t { return serial_; }

    /// `roots` are nodes of this schema. The last few are kept.
    [[nodiscard]] auto indexFrom(const std::vector<const ShapeNode*>& roots) const
        -> std::shared_ptr<const SchemaIndex>;

private:
    friend class SchemaBuilder;

    std::vector<SamplePtr> documents_;
    std::vector<std::string> problems_;
    std::deque<ShapeNode> nodes_;
    std::deque<Declaration> declarations_;
    const ShapeNode* collection_ = nullptr;
    bool givesNames_ = false;
    std::uint64_t serial_ = nextSerial();
    mutable std::mutex indexMutex_;
    mutable std::map<std::vector<const ShapeNode*>, std::shared_ptr<const SchemaIndex>> indexes_;
};

} // namespace assay
