#include "engine/simfil/analysis/host-regex.h"
#include "engine/text/pattern.h"
#include "tests/support/catch.h"

#include <random>
#include <regex>

namespace assay::test {

#ifdef __GLIBCXX__ // Another standard library has other regexes.

TEST_CASE("Where no difference is noted, a regex is what it is to std::regex, on seeded patterns")
{
    const Strings pieces{"a",   "a",    "b",   "ü",   ".",   "*",    "+",     "?",         "|",     "(",   ")",
                         "(a)", "(?:",  "(?=", "(?!", "(?<", "[",    "[",     "]",         "]",     "[^",  "-",
                         "^",   "$",    "{",   "}",   "{2}", "{1,}", "{,2}",  "{2,1}",     ",",     "\\",  "\\d",
                         "\\W", "\\s",  "\\b", "\\B", "\\1", "\\0",  "\\x61", "\\u0062",   "\\xff", "\\x", "\\v",
                         "\\n", "\\ca", "\\i", "\\z", "\\.", ":",    "1",     "[:alpha:]", "[:x:]", " ",   "[.a.]"};
    const Strings letters{"a", "b", "ü", "\n", "1", "-", " ", "{", "}", "]", ":", ","};
    Strings texts{"", "aaa", "aab", "aba", "aaaa"};
    for (const std::string& first : letters) {
        texts.push_back(first);
        std::ranges::transform(letters, std::back_inserter(texts),
                               [&](const std::string& next) { return first + next; });
    }
    std::mt19937 random(15);
    int compared = 0;
    for (int round = 0; round < scaled(20'000); ++round) {
        std::string source;
        for (std::size_t count = random() % 6 + 1; count > 0; --count) {
            source += pieces[random() % pieces.size()];
        }
        INFO(source);
        std::optional<std::regex> theirs;
        try {
            theirs.emplace(source);
        } catch (const std::regex_error&) { // NOLINT(bugprone-empty-catch): it stays empty
        }
        const auto difference = simfil::hostRegexDifference(source);
        REQUIRE((difference && difference->isRefused) == !theirs);
        const auto ours = Pattern::compile(source);
        if (difference || !ours) {
            continue;
        }
        const auto parts = std::ranges::find_if(texts, [&](const std::string& text) {
            return ours->matches(text).value() != std::regex_match(text, *theirs);
        });
        REQUIRE((parts == texts.end() ? "none" : *parts) == "none");
        ++compared;
    }
    CHECK(compared > scaled(3000));
}

#endif

} // namespace assay::test
