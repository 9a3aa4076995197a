#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace assay {

/// A small formatted document. Whatever goes in is text: no input can add a link, an image or HTML.
class Markup {
public:
    /// Each of these starts a block; `text`, `strong` and `code` add to the last one.
    auto paragraph() -> Markup&;
    auto bullet() -> Markup&;
    auto rule() -> Markup&;
    auto codeBlock(std::string_view language, std::string_view code) -> Markup&;

    /// A whole block. The cells of `rows` are code, and each row has as many as `heading`.
    auto table(const std::vector<std::string>& heading, const std::vector<std::vector<std::string>>& rows) -> Markup&;

    auto text(std::string_view text) -> Markup&;
    auto strong(std::string_view text) -> Markup&;
    auto code(std::string_view code) -> Markup&;

    /// Help text, in which `backticks` mark code.
    auto prose(std::string_view text) -> Markup&;

    auto append(const Markup& other) -> Markup&;

    [[nodiscard]] auto empty() const -> bool { return blocks_.empty(); }
    [[nodiscard]] auto markdown() const -> std::string;
    [[nodiscard]] auto plainText() const -> std::string;

private:
    struct Block {
        bool isBullet = false;
        std::string markdown;
        std::string plainText;
    };

    auto add(std::string_view markdown, std::string_view plainText) -> Markup&;
    [[nodiscard]] auto render(std::string Block::*form) const -> std::string;

    std::vector<Block> blocks_;
};

} // namespace assay
