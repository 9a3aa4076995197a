#include "engine/simfil/session.h"

#include "engine/simfil/file/settings.h"
#include "engine/simfil/syntax/bracketed.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

class SimfilSession final : public Session {
public:
    SimfilSession(const Language& language, FlagValues flags) : language_(language), flags_(std::move(flags)) {}

    [[nodiscard]] auto commandPrefix() const -> char override { return '/'; }

    [[nodiscard]] auto commands() const -> std::vector<SessionCommand> override
    {
        return {{"any", "", "Switch between a query's values and whether any is true"},
                {"mode", "values|filter|search", "Run queries as a map host does in that mode"},
                {"dialect", "0.7|next", "Read queries as that version of simfil does"},
                {"host", "mapget|none", "Run on each feature of a tile as that host shows it, or on the JSON"},
                {"roots", "[QUERY]", "Run on each result of this query, or again on the sample's own roots"},
                {"const", "NAME = JSON", "Define a host constant, or with a $ name a field laid over each root"}};
    }

    auto runCommand(std::string_view name, std::string_view argument, const Inputs& inputs)
        -> tl::expected<std::string, std::string> override
    {
        if (name == "any") {
            return runCommand("mode", last("mode") == "filter" ? "values" : "filter", inputs);
        }
        if (name == "roots") {
            return setRoots(argument);
        }
        FlagValues changed = flags_;
        changed[std::string(name)].emplace_back(argument);
        if (const auto accepted = language_.parseWithFlags({}, changed); !accepted) {
            return tl::unexpected("/" + accepted.error().substr(std::string_view("--").size()));
        }
        flags_ = std::move(changed);
        return name != "const" ? format("{}: {}", name, argument) : "";
    }

    [[nodiscard]] auto status() const -> std::string override
    {
        std::vector<std::string> words;
        if (const std::string_view roots = last("roots"); !roots.empty()) {
            words.push_back(abbreviated(oneLine(roots), 30));
        }
        for (const std::string_view setting : {"dialect", "host", "mode"}) {
            if (const std::string_view word = last(setting); !word.empty() && word != choicesOf(setting).front()) {
                words.emplace_back(word);
            }
        }
        return joined(words, ", ");
    }

    [[nodiscard]] auto argumentsOf(std::string_view name) const -> std::vector<std::string> override
    {
        return {choicesOf(name).begin(), choicesOf(name).end()};
    }

    [[nodiscard]] auto parse(std::string_view line) const -> ProgramPtr override
    {
        const bool isComment = ascii::trimmed(line).starts_with("//");
        const Source source = isComment ? Source() : Source{.text = std::string(line), .form = Source::Form::Inline};
        return language_.parseWithFlags(source, flags_).value();
    }

    [[nodiscard]] auto reading(std::string_view line) const -> std::string override
    {
        const TreePtr tree = simfil::parse(line);
        return tree->diagnostics.empty() ? bracketed(*tree, tree->root()) : "";
    }

private:
    [[nodiscard]] auto last(std::string_view flag) const -> std::string_view
    {
        return lastValueOf(flags_, flag).value_or("");
    }

    auto setRoots(std::string_view query) -> tl::expected<std::string, std::string>
    {
        if (query.empty()) {
            flags_.erase("roots");
            return "roots: those of the sample";
        }
        if (const TreePtr tree = simfil::parse(query); !tree->diagnostics.empty()) {
            return tl::unexpected(format("/roots: {}", tree->diagnostics.front().message));
        }
        flags_["roots"] = {std::string(query)};
        return format("roots: {}", query);
    }

    const Language& language_;
    FlagValues flags_;
};

} // namespace

auto makeSession(const Language& language, FlagValues flags) -> std::unique_ptr<Session>
{
    return std::make_unique<SimfilSession>(language, std::move(flags));
}

} // namespace assay::simfil
