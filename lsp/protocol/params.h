#pragma once

#include "engine/host/drawing.h"
#include "engine/language/features.h"
#include "lsp/protocol/positions.h"

#include <nlohmann/json_fwd.hpp>

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// What clients send, cut down to what the server reads.
namespace assay::lsp {

using Json = nlohmann::json;

/// Throws a `std::invalid_argument` that says what is wrong. It exists for each struct below.
template <class Params>
[[nodiscard]] auto decode(const Json& json) -> Params;

struct NoParams {};

/// What one message says of the `assay.*` settings, by their names without that. Nothing takes a setting back.
using SettingValues = std::map<std::string, std::variant<std::monostate, bool, double, std::string>, std::less<>>;

/// docs/editors.md lists them.
namespace settings {
inline constexpr std::string_view sample = "sample";
inline constexpr std::string_view schema = "schema";
inline constexpr std::string_view dialect = "dialect";
inline constexpr std::string_view timeoutSeconds = "evaluation.timeoutSeconds";
inline constexpr std::string_view memoryMegabytes = "evaluation.memoryMegabytes";
inline constexpr std::string_view inlayHints = "results.inlayHints";
inline constexpr std::string_view codeLens = "results.codeLens";
inline constexpr std::array all{sample, schema, dialect, timeoutSeconds, memoryMegabytes, inlayHints, codeLens};
} // namespace settings

struct ConfigurationParams {
    SettingValues settings;
};

/// The answer to a `ConfigurationRequest`, in the order of its items.
struct ConfigurationResult {
    std::vector<SettingValues> items;
};

/// The kinds of symbol, or of completion item, that a client knows.
struct KnownKinds {
    /// If it lists none, it knows the 18 of the protocol's first version.
    std::vector<int> listed;

    /// `fallback` is one of those 18.
    template <class Kind>
    [[nodiscard]] auto choose(Kind best, Kind fallback) const -> Kind
    {
        constexpr int lastOfFirstVersion = 18;
        const auto knows = [&](Kind kind) {
            return listed.empty() ? static_cast<int>(kind) <= lastOfFirstVersion
                                  : std::ranges::count(listed, static_cast<int>(kind)) > 0;
        };
        if (knows(best) || knows(fallback)) {
            return knows(best) ? best : fallback;
        }
        return static_cast<Kind>(listed.front());
    }
};

struct ClientCapabilities {
    /// Nothing if the client named none, which means UTF-16.
    std::optional<PositionEncoding> positionEncoding;
    bool markdownHover = false;
    bool markdownCompletion = false;
    bool snippets = false;
    bool labelDetails = false;
    KnownKinds completionKinds;
    KnownKinds symbolKinds;
    bool relatedInformation = false;
    bool progress = false;
    bool configurationRequests = false;
    bool markdownSignatures = false;
    bool parameterOffsets = false;
    bool hierarchicalSymbols = false;
    bool codeActionLiterals = false;
    bool preferredActions = false;
    bool applyEdit = false;
    bool showDocument = false;
    bool inlayHintRefresh = false;
    bool codeLensRefresh = false;
    bool preparesRename = false;
    bool createsFiles = false;
    bool versionedEdits = false;
    bool codeLens = false;
};

struct WorkspaceFolder {
    std::string uri;
    std::string name;
};

struct InitializeParams {
    /// Zero if the client names none.
    std::int64_t processId = 0;
    ClientCapabilities capabilities;
    std::vector<WorkspaceFolder> folders;
    SettingValues settings;
};

struct WorkspaceFoldersParams {
    std::vector<WorkspaceFolder> added;
    std::vector<WorkspaceFolder> removed;
};

struct DocumentParams {
    std::string uri;
};

struct PositionParams {
    std::string uri;
    Position position;
};

struct ReferenceParams {
    std::string uri;
    Position position;
    bool includeDeclaration = true;
};

struct RenameParams {
    std::string uri;
    Position position;
    std::string newName;
};

struct RangeParams {
    std::string uri;
    Range range;
};

struct ColourParams {
    std::string uri;
    Range range;
    Rgba colour;
};

struct SelectionRangeParams {
    std::string uri;
    std::vector<Position> positions;
};

struct CodeActionParams {
    std::string uri;
    Range range;
    bool wantsQuickFixes = true;
    bool wantsRewrites = true;
    bool wantsAll = true;
};

// The arguments of the commands, which docs/commands.md describes.

struct EvaluateArguments {
    std::string uri;
    Range range;
    std::size_t offset = 0;
    std::size_t limit = 0;
    bool open = false;
};

struct InspectArguments {
    enum class View { Tree, Table, Map, Lines, Location, Drawing, Plot };

    std::string uri;
    Range range;
    View view = View::Tree;
    /// Positions, from the list of results down.
    std::vector<std::size_t> path;
    std::size_t offset = 0;
    std::size_t limit = 0;
    SwitchValues switches;
    PlotSettings plot;
};

struct SamplesArguments {
    std::string uri;
    Position position;
};

struct SelectSampleArguments {
    std::string uri;
    /// A URI or a path. Empty to go back to the usual search.
    std::string sample;
    std::optional<Position> position;
};

struct ApplyFixArguments {
    std::string uri;
    std::int64_t version = 0;
    Range range;
    std::string title;
};

struct WhyArguments {
    std::string uri;
    Position position;
    std::string tuple;
    bool open = false;
};

struct ExecuteCommandParams {
    std::variant<EvaluateArguments, InspectArguments, SamplesArguments, SelectSampleArguments, ApplyFixArguments,
                 WhyArguments>
        arguments;
};

struct ShowDocumentResult {
    bool success = false;
};

struct DidOpenParams {
    std::string uri;
    std::string languageId;
    std::int64_t version = 0;
    std::string text;
};

struct DidChangeParams {
    struct Change {
        /// Nothing for the whole text.
        std::optional<Range> range;
        std::string text;
    };

    std::string uri;
    std::int64_t version = 0;
    std::vector<Change> changes;
};

} // namespace assay::lsp
