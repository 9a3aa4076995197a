#include "engine/rust/outline.h"

#include "engine/ascent/syntax/rust-item-parser.h"

#include <array>

namespace assay::rust {
namespace {

using syntax::TokenKind;

class Outliner {
public:
    explicit Outliner(const syntax::ParsedText& file) : file_(file), tokens_(file.tokens) {}

    auto run() && -> Outline
    {
        while (tokens_[position_].kind != TokenKind::End) {
            if (wordAt(position_ + 1) == "!" && takeMacro()) {
                continue;
            }
            noteItem();
            if (tokens_[position_].kind == TokenKind::OpenBrace) {
                openScope();
            } else if (tokens_[position_].kind == TokenKind::CloseBrace && scope_ > 0) {
                scope_ = outline_.scopes[scope_].parent;
            }
            ++position_;
        }
        return std::move(outline_);
    }

private:
    [[nodiscard]] auto wordAt(std::size_t position) const -> std::string_view
    {
        return position < tokens_.size() ? file_.text(tokens_[position].span) : "";
    }

    void openScope()
    {
        if (position_ >= 2 && wordAt(position_ - 2) == "mod") {
            outline_.scopes[scope_].modules[wordAt(position_ - 1)] = outline_.scopes.size();
        }
        outline_.scopes.push_back({.parent = scope_});
        scope_ = outline_.scopes.size() - 1;
    }

    /// False for a macro whose tokens are Rust like any other.
    auto takeMacro() -> bool
    {
        constexpr auto programs =
            std::to_array<std::string_view>({"ascent", "ascent_par", "ascent_run", "ascent_run_par"});
        // What these hold is a template for code.
        constexpr auto templates =
            std::to_array<std::string_view>({"macro_rules", "quote", "parse_quote", "stringify"});
        const std::string_view name = wordAt(position_);
        const std::size_t opener = position_ + (name == "macro_rules" ? 3 : 2);
        const bool isProgram = std::ranges::count(programs, name) > 0;
        if (opener >= tokens_.size() || !tokens_[opener].isOpener() ||
            (!isProgram && name != "ascent_source" && std::ranges::count(templates, name) == 0)) {
            return false;
        }
        const std::size_t end = ascent::pastCloser(tokens_, opener);
        const bool isClosed = end > opener + 1 && tokens_[end - 1].kind == tokens_[opener].closer();
        if (isProgram) {
            const Span body{tokens_[opener].span.end, isClosed ? tokens_[end - 1].span.begin : file_.source.size()};
            outline_.programs.push_back({body, {opener + 1, end}, name.starts_with("ascent_run"), scope_});
        } else if (name == "ascent_source" && isClosed) {
            std::size_t label = opener + 1;
            while (wordAt(label) == "#" && label + 1 < end) {
                label = ascent::pastCloser(tokens_, label + 1);
            }
            outline_.pieces.emplace(wordAt(label), Outline::Range{position_, end});
        }
        position_ = end;
        return true;
    }

    void noteItem()
    {
        const std::string_view before = position_ > 0 ? wordAt(position_ - 1) : ";";
        const bool startsStatement = before == ";" || before == "{" || before == "}" || before == "]";
        const auto item =
            startsStatement && tokensLeft_ > 0 ? ascent::rustItemAt(file_, tokens_, position_) : std::nullopt;
        if (!item) {
            return;
        }
        const Outline::Range range{item->keyword, item->end};
        tokensLeft_ -= std::min(tokensLeft_, range.end - range.begin);
        const std::string_view keyword = wordAt(range.begin);
        if (wordAt(range.end - 1) != ";" && wordAt(range.end - 1) != "}") {
            return; // It is still being typed.
        }
        if (keyword == "use") {
            outline_.scopes[scope_].imports.push_back(range);
        } else if (keyword == "impl") {
            noteImpl(range);
        } else if (keyword != "mod" && keyword != "trait") {
            outline_.scopes[scope_].items.emplace(wordAt(range.begin + (wordAt(range.begin + 1) == "mut" ? 2 : 1)),
                                                  range);
        }
    }

    void noteImpl(Outline::Range range)
    {
        Outline::Impl impl{range, range.begin};
        for (; impl.opener < range.end && tokens_[impl.opener].kind != TokenKind::OpenBrace; ++impl.opener) {
            impl.isOfTrait = impl.isOfTrait || wordAt(impl.opener) == "for";
        }
        for (std::size_t position = range.begin; position < impl.opener && impl.opener < range.end; ++position) {
            if (ascent::isName(wordAt(position))) {
                outline_.impls.emplace(wordAt(position), impl);
            }
        }
    }

    const syntax::ParsedText& file_;
    std::span<const syntax::Token> tokens_;
    Outline outline_;
    std::size_t position_ = 0;
    std::size_t scope_ = 0;
    /// Items within items are read again, which unclosed brackets would make quadratic.
    std::size_t tokensLeft_ = 20 * tokens_.size();
};

} // namespace

auto outlineOf(const syntax::ParsedText& file) -> Outline
{
    return Outliner(file).run();
}

} // namespace assay::rust
