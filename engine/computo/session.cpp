#include "engine/computo/session.h"

#include "engine/computo/syntax/tree.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo {
namespace {

class ComputoSession final : public Session {
public:
    ComputoSession(const Language& language, FlagValues flags) : language_(language), flags_(std::move(flags)) {}

    [[nodiscard]] auto commandPrefix() const -> char override { return '/'; }

    [[nodiscard]] auto commands() const -> std::vector<SessionCommand> override
    {
        std::vector<SessionCommand> all;
        for (const Flag& flag : language_.flags()) {
            all.push_back({flag.name, flag.valueName,
                           flag.name == "sugar" ? "Read each line as sugar, even if it is JSON" : flag.help});
        }
        return all;
    }

    auto runCommand(std::string_view name, std::string_view argument, const Inputs& /*inputs*/)
        -> tl::expected<std::string, std::string> override
    {
        const std::vector<Flag> known = language_.flags();
        const bool isSwitch = std::ranges::find(known, name, &Flag::name)->valueName.empty();
        FlagValues changed = flags_;
        changed[std::string(name)] =
            isSwitch && isSet(name) ? std::vector<std::string>() : std::vector{std::string(argument)};
        if (const auto accepted = language_.parseWithFlags({}, changed); !accepted) {
            return tl::unexpected(accepted.error());
        }
        flags_ = std::move(changed);
        return format("{}: {}", name, isSwitch ? std::array{"off", "on"}.at(isSet(name) ? 1 : 0) : argument);
    }

    [[nodiscard]] auto status() const -> std::string override
    {
        std::vector<std::string> words;
        for (const auto& [flag, values] : flags_) {
            if (!values.empty()) {
                words.push_back(flag);
            }
        }
        return joined(words, ", ");
    }

    [[nodiscard]] auto parse(std::string_view line) const -> ProgramPtr override
    {
        FlagValues flags = flags_;
        if (!isSet("sugar") && !isJson(line)) {
            flags["sugar"] = {""};
        }
        return language_.parseWithFlags({.text = std::string(line), .form = Source::Form::Inline}, flags).value();
    }

    [[nodiscard]] auto reading(std::string_view line) const -> std::string override
    {
        const std::optional<Conversion> other = parse(line)->conversion();
        return other ? oneLine(ascii::trimmed(other->text)) : "";
    }

private:
    [[nodiscard]] auto isSet(std::string_view flag) const -> bool { return lastValueOf(flags_, flag).has_value(); }

    /// A half-typed call counts too, so that Tab works in it.
    [[nodiscard]] auto isJson(std::string_view line) const -> bool
    {
        const auto parsesAs = [&](Notation notation) {
            return computo::parse(std::string(line), {.notation = notation, .allowComments = isSet("comments")})
                .errors.empty();
        };
        return parsesAs(Notation::Json) || (ascii::trimmed(line).starts_with("[\"") && !parsesAs(Notation::Sugar));
    }

    const Language& language_;
    FlagValues flags_;
};

} // namespace

auto makeSession(const Language& language, FlagValues flags) -> std::unique_ptr<Session>
{
    return std::make_unique<ComputoSession>(language, std::move(flags));
}

} // namespace assay::computo
