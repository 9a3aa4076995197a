#pragma once

#include "engine/language/program.h"

namespace assay {

struct SessionCommand {
    /// Without the prefix.
    std::string name;
    /// As help shows it, or empty.
    std::string argument;
    std::string help;
    std::vector<std::string> aliases;
    /// What it answers is a result for standard output, in whole lines, and not a remark.
    bool givesResult = false;
};

/// A language's side of a REPL: what earlier lines and commands have set. One thread uses it.
class Session {
public:
    virtual ~Session() = default;

    /// What each command starts with, those of the shared loop too.
    [[nodiscard]] virtual auto commandPrefix() const -> char = 0;
    [[nodiscard]] virtual auto commands() const -> std::vector<SessionCommand> = 0;

    /// `name` is that of one of `commands`. Gives what to tell the user, either way.
    virtual auto runCommand(std::string_view name, std::string_view argument, const Inputs& inputs)
        -> tl::expected<std::string, std::string> = 0;

    /// A word or two for the prompt on settings that change results. Empty by default.
    [[nodiscard]] virtual auto status() const -> std::string = 0;

    /// In place of the usual one, which shows the language and the status.
    [[nodiscard]] virtual auto prompt() const -> std::optional<std::string> { return std::nullopt; }

    /// Takes each line that is no command, blank ones too. By default the line is a program of its own, and is run.
    /// A session that builds one program from many lines answers with whole lines for standard output.
    virtual auto enter(std::string_view line, const Inputs& inputs, RunListener& listener)
        -> std::optional<std::string>;

    [[nodiscard]] virtual auto complete(std::string_view line, Offset cursor, const Inputs& inputs) const -> Completions
    {
        return parse(line)->complete(cursor, inputs);
    }

    /// What the argument of one of `commands` can be.
    [[nodiscard]] virtual auto argumentsOf(std::string_view /*name*/) const -> std::vector<std::string> { return {}; }

    /// `line`, whole or half-typed, under the present settings.
    [[nodiscard]] virtual auto parse(std::string_view line) const -> ProgramPtr = 0;

    /// How `line` is read, for a user who doubts it. Empty if it is broken.
    [[nodiscard]] virtual auto reading(std::string_view line) const -> std::string = 0;
};

} // namespace assay
