#pragma once

#include "lsp/protocol/params.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

// What the server sends. Members are named as in the protocol.
namespace assay::lsp {

/// As JSON text. It exists for each message's outermost type.
template <class Message>
[[nodiscard]] auto encode(const Message& message) -> std::string;

struct Null {};

struct InitializeResult {
    std::optional<PositionEncoding> positionEncoding;
    bool preparesRename = false;
    std::vector<std::string> completionTriggers;
    std::vector<std::string_view> tokenTypes;
};

struct Location {
    std::string uri;
    Range range;

    auto operator==(const Location&) const -> bool = default;
};

struct TextEdit {
    Range range;
    std::string newText;
};

struct MarkupContent {
    bool isMarkdown = false;
    std::string value;
};

struct PublishedDiagnostic {
    struct Related {
        Location location;
        std::string message;

        auto operator==(const Related&) const -> bool = default;
    };

    Range range;
    int severity = 1;
    std::string code;
    std::string message;
    std::vector<Related> relatedInformation;

    auto operator==(const PublishedDiagnostic&) const -> bool = default;
};

struct PublishDiagnosticsParams {
    std::string uri;
    std::optional<std::int64_t> version;
    std::vector<PublishedDiagnostic> diagnostics;
};

struct CompletionResult {
    struct Item {
        std::string label;
        std::optional<std::string> labelDescription;
        int kind = 1;
        std::optional<std::string> detail;
        std::optional<MarkupContent> documentation;
        std::string sortText;
        std::string filterText;
        TextEdit textEdit;
        std::vector<TextEdit> additionalTextEdits;
        bool isSnippet = false;
    };

    bool isIncomplete = false;
    std::vector<Item> items;
};

struct HoverResult {
    MarkupContent contents;
    Range range;
};

/// The edits of one document, and for a rename maybe of others.
struct WorkspaceEdit {
    std::string uri;
    std::vector<TextEdit> edits;
    bool createsFile = false;
    /// Of the text that the edits are for, if the client can check that.
    std::optional<std::int64_t> version;
    /// By their URIs.
    std::map<std::string, std::vector<TextEdit>> otherFiles;
};

/// Either a literal with its edit, or for a client that knows none, a command.
struct CodeAction {
    std::string title;
    /// What it fixes. Without one it is a rewrite.
    std::optional<PublishedDiagnostic> diagnostic;
    bool isPreferred = false;
    WorkspaceEdit edit;
    std::optional<ApplyFixArguments> command;
    /// In place of all that: to open the result of this range.
    std::optional<Location> evaluates;
    /// Or to explain a tuple.
    std::optional<WhyArguments> explains;
};

struct ApplyEditParams {
    std::string label;
    WorkspaceEdit edit;
};

struct InlayHint {
    Position position;
    std::string label;
};

struct CodeLens {
    Range range;
    std::string title;
    std::string uri;
};

struct DocumentLink {
    Range range;
    std::string target;
};

struct ColourInformation {
    Range range;
    Rgba colour;
};

struct ColourPresentation {
    std::string label;
    TextEdit textEdit;
};

struct SignatureHelpResult {
    struct Parameter {
        std::string label;
        /// Within the signature's label, for a client that takes them instead.
        std::optional<std::array<std::uint32_t, 2>> offsets;
        MarkupContent documentation;
    };

    std::string label;
    MarkupContent documentation;
    std::vector<Parameter> parameters;
    std::size_t activeParameter = 0;
};

enum class SymbolKind { Class = 5, Function = 12, Variable = 13, Struct = 23 };

struct Symbol {
    std::string name;
    SymbolKind kind = SymbolKind::Function;
    std::string detail;
    Range range;
    Range selectionRange;
    /// Set for a client that takes only flat `SymbolInformation`.
    std::optional<std::string> uri;
};

struct FoldingRange {
    std::uint32_t startLine = 0;
    std::uint32_t endLine = 0;
    bool isComment = false;
};

struct SelectionRange {
    /// From the innermost out. Never empty.
    std::vector<Range> ranges;
};

struct SemanticTokens {
    std::vector<std::uint32_t> data;
};

struct WhyResult {
    struct Line {
        std::size_t depth = 0;
        std::string claim;
        std::string reason;
        std::optional<Location> location;
    };

    std::vector<Line> lines;
    std::optional<std::string> file;
};

/// One page of a result.
struct EvaluateResult {
    struct Trace {
        std::string name;
        std::uint64_t calls = 0;
        double milliseconds = 0;
        std::uint64_t count = 0;
        std::vector<std::string> previews;
    };

    Range range;
    std::size_t count = 0;
    std::size_t offset = 0;
    std::optional<std::size_t> nextOffset;
    /// A JSON array as text, since a JSON library would turn `3.0` and large ints into something else.
    std::string values = "[]";
    /// The positions of values that were too large, and stand as a string with their start.
    std::vector<std::size_t> cut;
    double milliseconds = 0;
    std::optional<PublishedDiagnostic> error;
    std::vector<Trace> traces;
    std::optional<std::string> file;
};

struct MapShape {
    /// "point", "line" or "area"
    std::string kind;
    std::string label;
    /// To its feature, from the inspected value down.
    std::vector<std::size_t> path;
    /// Each is x, y, x, y, …
    std::vector<std::vector<double>> parts;
};

struct DrawnMark {
    Drawing::Mark mark;
    std::optional<Range> origin;
};

struct InspectResult {
    struct Item {
        std::string key;
        std::string type;
        std::string text;
        std::size_t size = 0;
        bool isInSample = false;
        /// Each with its column as the key.
        std::vector<Item> cells;
    };

    struct Table {
        std::string name;
        std::size_t size = 0;
        std::vector<std::string> columns;
    };

    /// A page without values.
    EvaluateResult summary;
    std::size_t size = 0;
    bool hasRows = false;
    bool hasShapes = false;
    bool hasDrawing = false;
    bool hasPlot = false;
    bool isPartial = false;
    std::vector<Item> items;
    std::vector<std::string> columns;
    std::vector<MapShape> shapes;
    std::vector<Table> tables;
    std::string lines;
    std::size_t nextOffset = 0;
    std::vector<Location> locations;
    std::vector<DrawnMark> marks;
    std::vector<Drawing::Switch> switches;
    std::optional<Plot> plot;
};

struct SampleStatus {
    std::string uri;
    std::string name;
    bool loading = false;
    std::optional<std::size_t> bytes;
    std::optional<std::string> size;
    std::optional<std::string> error;
};

struct SelectSampleResult {
    /// If directives outrank the choice: the edit that makes the first of them name it.
    std::optional<WorkspaceEdit> edit;
};

struct ShowDocumentParams {
    std::string uri;
};

struct ProgressCreateParams {
    std::string token;
};

struct ProgressParams {
    std::string token;
    /// "begin", "report" or "end"
    std::string kind;
    std::optional<std::string> title;
    std::optional<std::string> message;
    std::optional<int> percentage;
};

/// Asks for the `assay` section: first with no scope, then for each of these.
struct ConfigurationRequest {
    std::vector<std::string> scopeUris;
};

struct MessageParams {
    enum class Type { Error = 1, Warning, Info };

    Type type = Type::Info;
    std::string message;
};

} // namespace assay::lsp
