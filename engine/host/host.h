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
    std::shared_ptr<const Surroundings> surroundings;
    /// To follow a hover: what the roots are.
    Markup remark;
    /// The roots only could get here, so they serve checks and completion, but give no results.
    bool isHypothetical = false;
    /// False if a quick look had no time to find them.
    bool isComplete = true;
};

/// A name in some file of a project.
struct Occurrence {
    /// Empty for the file that was asked.
    std::filesystem::path file;
    /// Of that other file.
    std::shared_ptr<const std::string> text;
    Span span;
    bool declares = false;
};

struct Renaming {
    std::vector<Occurrence> places;
    std::string text;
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
    /// False if its diagnostics are the same whatever the samples, so that a check neither loads nor binds any.
    bool checksWithData = true;
    /// For names that files share: all places of the one at the cursor. None leaves the question to its region.
    std::function<std::vector<Occurrence>(Offset, const Inputs&)> occurrences;
    std::function<tl::expected<Renaming, std::string>(Offset, std::string_view newName, const Inputs&)> renaming;
    /// Whether something that the file declares for its regions may be renamed to this.
    bool (*isName)(std::string_view text) = nullptr;
    std::vector<Swatch> swatches;
    std::function<Drawing(const SwitchValues&, const Inputs&)> draw;
};

/// The files of a project at one moment, each as its host summarized it.
struct ProjectFiles {
    struct File {
        std::filesystem::path path;
        /// Which of the project's folders it lies in.
        std::size_t folder = 0;
        std::shared_ptr<const void> summary;
    };

    /// By path.
    std::vector<File> files;
    std::shared_ptr<const void> links;
    /// Differs for any two.
    std::uint64_t serial = 0;
};

/// A project, as one of its files sees it. So that a keystroke changes nothing here, the summary of that file may be
/// old.
struct Project {
    std::shared_ptr<const ProjectFiles> all;
    /// Null if that file has none.
    const ProjectFiles::File* own = nullptr;
    std::size_t ownFolder = 0;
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

    /// For a host whose files refer to each other: the folder that holds those that belong with `file`.
    [[nodiscard]] virtual auto projectRootOf(const std::filesystem::path& /*file*/) const
        -> std::optional<std::filesystem::path>
    {
        return std::nullopt;
    }

    /// Those parts of such a folder that count.
    [[nodiscard]] virtual auto projectFoldersOf(const std::filesystem::path& root) const
        -> std::vector<std::filesystem::path>
    {
        return {root};
    }

    /// What the project's other files need to know of this one, or null. Several threads may ask at once.
    [[nodiscard]] virtual auto summarize(const std::shared_ptr<const std::string>& /*text*/) const
        -> std::shared_ptr<const void>
    {
        return nullptr;
    }

    /// Whatever makes the summaries quick to look things up in. It may borrow from `project`.
    [[nodiscard]] virtual auto link(const ProjectFiles& /*project*/) const -> std::shared_ptr<const void>
    {
        return nullptr;
    }
};

using HostPtr = std::shared_ptr<const Host>;

} // namespace assay
