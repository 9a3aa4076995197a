#pragma once

#include <tl/expected.hpp>

#include <memory>
#include <string>

namespace assay {

/// A regex in ECMAScript's syntax that works on bytes and must match a whole string. Threads can share one.
class Pattern {
public:
    /// simfil knows only `Bytes`. The editor compares the two.
    enum class Unit { Bytes, Characters };

    [[nodiscard]] static auto compile(std::string_view source, Unit unit = Unit::Bytes)
        -> tl::expected<Pattern, std::string>;

    [[nodiscard]] auto source() const -> const std::string& { return source_; }

    /// Fails if the match backtracks past a fixed limit.
    [[nodiscard]] auto matches(std::string_view text) const -> tl::expected<bool, std::string>;

private:
    struct Compiled;

    std::string source_;
    std::shared_ptr<const Compiled> compiled_;
};

} // namespace assay
