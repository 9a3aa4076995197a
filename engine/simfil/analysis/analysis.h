#pragma once

#include "engine/simfil/analysis/inference.h"
#include "engine/simfil/analysis/watched-run.h"
#include "engine/simfil/schema/rewrites.h"

namespace assay::simfil {

/// All that is known about one query: from its text, from the shapes of its samples and its schema, and from a run.
class Analysis {
public:
    /// `entry` must outlive this. `run` may be null.
    Analysis(const Entry& entry, const Inputs& inputs, WatchedRunPtr run);

    /// As the schema has rewritten it.
    [[nodiscard]] auto tree() const -> const SyntaxTree& { return *read_.tree; }
    [[nodiscard]] auto rewrites() const -> const std::vector<Rewrite>& { return read_.rewrites; }
    [[nodiscard]] auto settings() const -> const Settings& { return *entry_.settings; }
    [[nodiscard]] auto environment() const -> const Environment& { return *settings().environment; }
    [[nodiscard]] auto samples() const -> const std::vector<SamplePtr>& { return samples_; }
    [[nodiscard]] auto hasData() const -> bool { return !samples_.empty(); }
    [[nodiscard]] auto run() const -> const WatchedRun* { return run_.get(); }

    [[nodiscard]] auto input(NodeId id) const -> const Possible& { return *inference_.input[id]; }
    [[nodiscard]] auto output(NodeId id) const -> const Possible& { return *inference_.output[id]; }
    [[nodiscard]] auto isConstant(NodeId id) const -> bool { return isConstant_[id]; }

    /// Whether `id` yields the same whatever the samples hold, though it may read values that it made itself.
    [[nodiscard]] auto ignoresData(NodeId id) const -> bool;

    /// Evaluates a constant node on its own, within a small budget, which also bounds the values.
    [[nodiscard]] auto constantValues(NodeId id) const -> tl::expected<std::vector<Value>, Diagnostic>;

    /// The value of a constant node that has exactly one.
    [[nodiscard]] auto constantValue(NodeId id) const -> std::optional<Value>;

    /// For a node that reads a key: what it looks for that key in.
    [[nodiscard]] auto holderOf(NodeId id) const -> const Possible&;

    /// The source of a node for a message.
    [[nodiscard]] auto quote(NodeId id) const -> std::string;

private:
    /// Whether `id` reads the value that is current for it.
    [[nodiscard]] auto readsCurrent(NodeId id) const -> bool;

    const Entry& entry_;
    RewrittenTree read_;
    std::vector<SamplePtr> samples_;
    Inference inference_;
    std::vector<bool> isConstant_;
    WatchedRunPtr run_;
};

} // namespace assay::simfil
