#pragma once

#include "engine/language/session.h"

namespace assay {

/// A flag of the subcommands that a language adds. It can be repeated.
struct Flag {
    std::string name;
    /// Empty for a switch, which gets an empty value.
    std::string valueName;
    std::string help;
};

/// By the flag's name, in order.
using FlagValues = std::map<std::string, std::vector<std::string>, std::less<>>;

/// Nothing if the flag is not given.
[[nodiscard]] auto lastValueOf(const FlagValues& flags, std::string_view name) -> std::optional<std::string_view>;

struct Embedding;

struct Source {
    enum class Form {
        File,   ///< With the comments and directives of the language's files.
        Inline, ///< One program, whatever its line breaks.
    };

    std::string text;
    Form form = Form::File;
    /// Its ending tells the notation, where a language has several. Empty for text that is no file.
    std::string fileName;
    /// A user's setting, for where the text names none. A language that has no such dialect ignores it.
    std::string dialect;
    /// Set for a program that stands in a host's file.
    std::shared_ptr<const Embedding> embedding;
};

/// The seam: all that the server and the command line know of a language.
class Language {
public:
    virtual ~Language() = default;

    /// Also its language id in editors.
    [[nodiscard]] virtual auto name() const -> std::string_view = 0;

    /// How its file names end, with the dot. The first is for an editor's unsaved files.
    [[nodiscard]] virtual auto extensions() const -> std::vector<std::string_view> = 0;

    [[nodiscard]] virtual auto flags() const -> std::vector<Flag> = 0;

    /// Whether its programs heed `Inputs::schemas`.
    [[nodiscard]] virtual auto takesSchema() const -> bool { return false; }

    /// The grammar that colours such a file. Empty if an editor's own colours suit it.
    [[nodiscard]] virtual auto grammarFor(std::string_view /*fileName*/) const -> std::string_view { return name(); }

    /// After these an editor should ask for completion unprompted.
    [[nodiscard]] virtual auto completionTriggers() const -> std::string_view = 0;

    /// Any text gives a program.
    [[nodiscard]] virtual auto parse(Source source) const -> ProgramPtr
    {
        return parseWithFlags(std::move(source), {}).value();
    }

    /// Fails only for a flag with a bad value.
    [[nodiscard]] virtual auto parseWithFlags(Source source, const FlagValues& flags) const
        -> tl::expected<ProgramPtr, std::string> = 0;

    /// Likewise. The language must outlive the session.
    [[nodiscard]] virtual auto startSession(const FlagValues& flags) const
        -> tl::expected<std::unique_ptr<Session>, std::string> = 0;
};

/// The languages that a host serves. The first is the default.
class Languages {
public:
    explicit Languages(std::vector<std::shared_ptr<const Language>> languages) : languages_(std::move(languages)) {}

    [[nodiscard]] auto all() const -> const std::vector<std::shared_ptr<const Language>>& { return languages_; }
    [[nodiscard]] auto fallback() const -> const Language& { return *languages_.front(); }

    /// Null if there is none.
    [[nodiscard]] auto named(std::string_view name) const -> const Language*;
    [[nodiscard]] auto forFile(std::string_view path) const -> const Language*;

    [[nodiscard]] auto forFileOrFallback(std::string_view path) const -> const Language&
    {
        const Language* language = forFile(path);
        return language != nullptr ? *language : fallback();
    }

private:
    std::vector<std::shared_ptr<const Language>> languages_;
};

} // namespace assay
