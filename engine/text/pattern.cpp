#include "engine/text/pattern.h"

#include "engine/text/format.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>

namespace assay {
namespace {

/// Some tens of milliseconds of backtracking. A match cannot be interrupted, so this bounds a late cancellation.
constexpr std::uint32_t matchLimit = 5'000'000;
constexpr std::size_t initialJitStack = std::size_t{32} << 10U;
constexpr std::size_t largestJitStack = std::size_t{64} << 20U;

/// These bring PCRE2 close to ECMAScript, and anchor both ends.
constexpr std::uint32_t compileFlags = PCRE2_ANCHORED | PCRE2_ENDANCHORED | PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_BSUX |
                                       PCRE2_ALLOW_EMPTY_CLASS | PCRE2_MATCH_UNSET_BACKREF;

template <class Resource>
using Owned = std::unique_ptr<Resource, void (*)(Resource*)>;

/// What one thread needs for its matches.
struct MatchState {
    Owned<pcre2_match_data> data{pcre2_match_data_create(1, nullptr), pcre2_match_data_free};
    Owned<pcre2_match_context> context{pcre2_match_context_create(nullptr), pcre2_match_context_free};
    Owned<pcre2_jit_stack> stack{pcre2_jit_stack_create(initialJitStack, largestJitStack, nullptr),
                                 pcre2_jit_stack_free};

    MatchState()
    {
        pcre2_set_match_limit(context.get(), matchLimit);
        pcre2_set_heap_limit(context.get(), largestJitStack / 1024);
        pcre2_jit_stack_assign(context.get(), nullptr, stack.get());
    }
};

auto errorText(int code) -> std::string
{
    std::array<PCRE2_UCHAR, 256> buffer{};
    const int length = pcre2_get_error_message(code, buffer.data(), buffer.size());
    return {buffer.begin(), buffer.begin() + std::max(length, 0)};
}

auto unitsOf(std::string_view text) -> PCRE2_SPTR
{
    return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
}

} // namespace

struct Pattern::Compiled {
    Owned<pcre2_code> code;
    /// The way straight to the machine code skips all checks, also that of UTF-8.
    decltype(&pcre2_match) match;
};

auto Pattern::compile(std::string_view source, Unit unit) -> tl::expected<Pattern, std::string>
{
    const Owned<pcre2_compile_context> context(pcre2_compile_context_create(nullptr), pcre2_compile_context_free);
    pcre2_set_newline(context.get(), PCRE2_NEWLINE_ANYCRLF);
    const std::uint32_t flags =
        compileFlags | (unit == Unit::Bytes ? PCRE2_NEVER_UTF | PCRE2_NEVER_UCP : PCRE2_UTF | PCRE2_UCP);
    int error = 0;
    PCRE2_SIZE offset = 0;
    Owned<pcre2_code> code(pcre2_compile(unitsOf(source), source.size(), flags, &error, &offset, context.get()),
                           pcre2_code_free);
    if (!code) {
        return tl::unexpected(format("{}, at byte {} of the pattern", errorText(error), offset));
    }
    pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE); // Where there is no JIT, PCRE2 interprets.
    std::size_t machineCodeSize = 0;
    pcre2_pattern_info(code.get(), PCRE2_INFO_JITSIZE, &machineCodeSize);
    const auto match = machineCodeSize > 0 && unit == Unit::Bytes ? &pcre2_jit_match : &pcre2_match;
    Pattern pattern;
    pattern.source_ = source;
    pattern.compiled_ = std::make_shared<const Compiled>(Compiled{std::move(code), match});
    return pattern;
}

auto Pattern::matches(std::string_view text) const -> tl::expected<bool, std::string>
{
    thread_local const MatchState state;
    const int result = compiled_->match(compiled_->code.get(), unitsOf(text), text.size(), 0, 0, state.data.get(),
                                        state.context.get());
    if (result < 0 && result != PCRE2_ERROR_NOMATCH) {
        return tl::unexpected(errorText(result));
    }
    return result >= 0;
}

} // namespace assay
