#pragma once

#include "engine/host/drawing.h"
#include "engine/host/region.h"

#include <functional>

namespace assay {

/// What a region runs on.
struct RegionData {
    std::vector<SamplePtr> roots;
    /// If the program is written for more than gets to it: all that. A warning must hold there too.
    std::vector<SamplePtr> widerRoots;
    Schemas schemas;
    /// To follow a hover: what the roots are.
    Markup remark;
    /// The roots only could get here, so they serve checks and completion, but give no results.
    bool isHypothetical = false;
    /// False if a quick look had no time to find them.
    bool isComplete = true;
};

/// What a host makes of one file. It leaves out what it lacks.
struct HostFile {
    /// By the position among `regions`. It serves one question, on one thread.
    using Binder = std::function<RegionData(std::size_t region)>;

    /// Answers for all that lies outside the regions, names the samples, and runs.
    ProgramPtr own;
    /// In the order of the file.
    std::vector<Region> regions;
    /// Without it, each region runs on the file's samples.
    std::function<Binder(const Inputs&, Effort)> bind;
    /// Whether something that the file declares for its regions may be renamed to this.
    bool (*isName)(std::string_view text) = nullptr;
    std::vector<Swatch> swatches;
    std::function<Drawing(const SwitchValues&, const Inputs&)> draw;
};

/// A kind of file that programs live in.
class Host {
public:
    virtual ~Host() = default;

    [[nodiscard]] virtual auto name() const -> std::string_view = 0;

    /// Continues "this is no", for a file that it does not recognize.
    [[nodiscard]] virtual auto description() const -> std::string_view { return "file of this host"; }

    /// How the names of its files end, with the dot. Other tools' files may do so too.
    [[nodiscard]] virtual auto extensions() const -> std::vector<std::string_view> = 0;

    /// What editors call the language of its files.
    [[nodiscard]] virtual auto languageId() const -> std::string_view = 0;

    /// Set if each of its files is just a program in that language.
    [[nodiscard]] virtual auto language() const -> const Language* { return nullptr; }

    [[nodiscard]] virtual auto flags() const -> std::vector<Flag> { return {}; }
    [[nodiscard]] virtual auto takesSchema() const -> bool { return false; }
    [[nodiscard]] virtual auto completionTriggers() const -> std::string_view { return {}; }

    /// A file that `wasOurs` before an edit stays so on less evidence.
    [[nodiscard]] virtual auto recognizes(std::string_view text, bool wasOurs) const -> bool = 0;

    /// Takes any text. Fails only for a flag with a bad value.
    [[nodiscard]] virtual auto read(Source source, const FlagValues& flags) const
        -> tl::expected<HostFile, std::string> = 0;

    /// For a host whose files refer to each other: the folder of those that belong with `file`.
    [[nodiscard]] virtual auto projectRootOf(const std::filesystem::path& /*file*/) const
        -> std::optional<std::filesystem::path>
    {
        return std::nullopt;
    }

    /// What the project's other files need to know of this one, or null.
    [[nodiscard]] virtual auto summarize(const std::filesystem::path& /*file*/, std::string_view /*text*/) const
        -> std::shared_ptr<const void>
    {
        return nullptr;
    }
};

using HostPtr = std::shared_ptr<const Host>;

} // namespace assay
