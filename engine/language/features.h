#pragma once

#include "engine/model/sample.h"
#include "engine/text/budget.h"
#include "engine/text/diagnostic.h"
#include "engine/text/markup.h"
#include "engine/text/spelling.h"

#include <map>

// What a language answers with. All places are byte offsets into the program's text.
namespace assay {

struct Diagnosis {
    std::vector<Diagnostic> diagnostics;
    /// False if a quick look left out runs that a full one would make.
    bool complete = true;
};

enum class CompletionKind {
    Field,
    Value,
    Constant,
    Function,
    Keyword,
    Type,
    Operator,
    File,
    Folder,
    Variable,
    Namespace,
    Colour,
};

struct CompletionItem {
    std::string label;
    CompletionKind kind = CompletionKind::Field;
    /// What to insert, as plain text.
    std::string text;
    /// For an editor that can place the cursor: what to insert before and after it, following `text`.
    std::string beforeCursor;
    std::string afterCursor;
    /// What the replaced text is matched against, if not the label.
    std::string filterText;
    /// A word or two to stand beside the label, and a line with more.
    std::string brief;
    std::string detail;
    Markup documentation;
    /// What the place in a host's file calls for, such as quotes: text to follow all the above, and edits elsewhere.
    std::string closing;
    std::vector<Edit> otherEdits;

    /// Puts the cursor between brackets after the name.
    void addBrackets()
    {
        beforeCursor = "(";
        afterCursor = ")";
    }
};

struct CompletionStyle {
    enum class Order { BestFirst, Alphabetical };

    std::size_t limit = 100;
    Order order = Order::BestFirst;
    LetterCase letterCase = LetterCase::Smart;
};

struct Completions {
    /// On one line, around the cursor.
    Span replaced;
    std::vector<CompletionItem> items;
    /// More typing may bring items that are not in this list.
    bool incomplete = false;

    void limitTo(std::size_t count)
    {
        if (items.size() > count) {
            items.resize(count);
            incomplete = true;
        }
    }
};

struct Hover {
    Span span;
    Markup content;
};

struct SignatureHelp {
    struct Parameter {
        /// Within `label`.
        Span span;
        Markup help;
    };

    std::string label;
    Markup help;
    std::vector<Parameter> parameters;
    std::size_t activeParameter = 0;

    /// Labelled "name(first, second)".
    [[nodiscard]] static auto ofCall(std::string_view name, const std::vector<std::string>& parameters)
        -> SignatureHelp;
};

/// A named part of a program, such as one query of a file.
struct Section {
    std::string name;
    std::string detail;
    /// With its comments, and without.
    Span span;
    Span code;
    enum class Kind { Code, Data, Variable } kind = Kind::Code;
};

struct Fold {
    Span span;
    bool isComment = false;
};

/// What a section gave on its sample, in brief.
struct ResultSummary {
    Span span;
    /// To stand after the code: "3 values: 1, 2, 3". Empty if there is none.
    std::string result;
    /// To stand above it: "3 results · 2 ms". Empty for a part that cannot be evaluated by itself.
    std::string effort;
    /// If set, it stands above the code instead, as it is: "4 of 12 features".
    std::string heading;
};

struct TraceReport {
    std::string name;
    std::uint64_t calls = 0;
    Seconds time{};
    /// Can be more than were kept.
    std::uint64_t valueCount = 0;
    std::vector<Value> values;
};

/// The whole result of a piece of a program.
struct Evaluation {
    struct Table {
        std::size_t size = 0;
        std::vector<std::string> columns;
    };

    Span span;
    std::vector<Value> values;
    /// The one value is a document. If it is an array, a panel lists its elements.
    bool isDocument = false;
    /// The one value is an object of arrays of rows, each of which a panel shows as a table.
    std::vector<Table> tables;
    std::vector<TraceReport> traces;
    /// Why the values end early. Its code is `cutShort` if a budget ran out.
    std::optional<Diagnostic> error;
    Seconds time{};
    std::vector<SamplePtr> samples;
    /// Whatever else the values borrow from.
    std::shared_ptr<const void> keepAlive;
};

/// What a user has chosen for a plot. The rest is up to the program.
struct PlotSettings {
    std::string axis;
    std::optional<double> until;
    /// By the name of an input.
    std::map<std::string, double, std::less<>> values;
};

struct Plot {
    struct Input {
        std::string name;
        double value = 0;
        /// Where a slider could end, and how it moves. Zero is smoothly.
        double least = 0;
        double most = 1;
        double step = 0;
        /// Neither the sample nor the user gave its value.
        bool isAssumed = false;
    };

    /// One of `inputs`, which runs from zero to `until`.
    std::string axis;
    double until = 1;
    std::vector<Input> inputs;
    /// At even distances. Nothing where there is no number.
    std::vector<std::optional<double>> values;
};

/// Where what stands at a place in a program comes from.
struct Matches {
    /// If the program itself defines it.
    std::optional<Span> declaration;
    std::vector<Span> uses;
    std::vector<SamplePtr> samples;
    /// Nodes of those samples, in the order in which a run meets them.
    std::vector<Value> values;

    /// Keeps `value` if it is such a node. Says to stop once there are `limit`.
    auto offer(const Value& value, std::size_t limit) -> Flow;
};

struct Mention {
    std::string name;
    Span span;
    bool declares = false;
};

struct Migration {
    std::vector<Edit> edits;
    /// Why a part was left as it is.
    std::vector<Diagnostic> problems;
    /// What was migrated as far as it can be, and needs a person's eye.
    std::vector<Diagnostic> remarks;
    /// For a host's file: a hint, whose one fix stands for all edits of the file.
    std::optional<Diagnostic> offer;
};

/// Why a result is as it is: a tree, each line after the one that it supports.
struct Explanation {
    struct Line {
        std::size_t depth = 0;
        /// In the language's own notation.
        std::string claim;
        /// In words, in which `backticks` mark code.
        std::string reason;
        /// What it rests on: a part of the program, or a node of one of `samples`.
        std::optional<Span> place;
        std::optional<Value> datum;
    };

    std::vector<Line> lines;
    std::vector<SamplePtr> samples;
};

/// The whole program in another notation.
struct Conversion {
    /// "sugar"
    std::string notation;
    /// How the name of a file in that notation ends.
    std::string extension;
    std::string text;
};

} // namespace assay
