#pragma once

#include "engine/ascent/syntax/tree.h"

#include <map>

namespace assay::rust {

/// The Ascent macros of a Rust file and the items around them, found by tokens and brackets alone.
struct Outline {
    /// From one token up to, but not including, another.
    struct Range {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    /// The file, a module or any other block.
    struct Scope {
        std::size_t parent = SIZE_MAX;
        std::multimap<std::string_view, Range> items;
        std::vector<Range> imports;
        std::map<std::string_view, std::size_t> modules;
    };

    struct Impl {
        Range whole;
        /// The brace that opens it.
        std::size_t opener = 0;
        bool isOfTrait = false;
    };

    struct Program {
        /// Between its brackets.
        Span body;
        Range tokens;
        bool seesLocals = false;
        std::size_t scope = 0;
    };

    std::vector<Scope> scopes{1};
    /// By each name before the brace.
    std::multimap<std::string_view, Impl> impls;
    /// Each `ascent_source!`, by its name.
    std::multimap<std::string_view, Range> pieces;
    std::vector<Program> programs;
};

/// Any text gives one. It borrows from `file`.
[[nodiscard]] auto outlineOf(const syntax::ParsedText& file) -> Outline;

/// What a program needs of its file.
struct Context {
    /// Items and imports, the nearer ones later.
    std::vector<Span> parts;
    std::vector<std::string> modules;
};

/// `tokensLeft` bounds the work for all programs of a file. What does not fit is left out, and so is opaque.
[[nodiscard]] auto contextOf(const syntax::ParsedText& file, const Outline& outline, const Outline::Program& program,
                             std::size_t& tokensLeft) -> Context;

} // namespace assay::rust
