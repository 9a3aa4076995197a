#pragma once

#include "engine/ascent/syntax/tree.h"

#include <tl/expected.hpp>

#include <map>

namespace assay::ascent {

/// A program's own macros and the pieces that it can include, wherever they are defined. They work on tokens.
class Macros {
public:
    explicit Macros(const SyntaxTree& tree);

    [[nodiscard]] auto has(std::string_view name) const -> bool { return macros_.contains(name); }

    /// The tokens that a use stands for. `call` has its name, its `!` and its brackets.
    [[nodiscard]] auto expand(std::span<const Token> call) -> tl::expected<std::vector<Token>, Diagnostic>;

    /// The number that the macro's own tokens got in the last use.
    [[nodiscard]] auto lastExpansion() const -> std::uint32_t { return expansionCount_; }

    /// Those of an `ascent_source!`. Nothing if there is no such piece, or too much has been pasted.
    [[nodiscard]] auto piece(std::string_view name) -> std::optional<std::vector<Token>>;

private:
    struct Macro {
        std::vector<std::string_view> parameters;
        std::span<const Token> body;
    };

    void addMacro(std::size_t position);
    void addPiece(std::size_t position);
    auto spend(std::size_t tokenCount) -> bool;

    const SyntaxTree& tree_;
    std::map<std::string_view, Macro> macros_;
    std::map<std::string_view, std::span<const Token>> pieces_;
    std::uint32_t expansionCount_ = 0;
    std::size_t tokensLeft_ = 1'000'000;
};

} // namespace assay::ascent
