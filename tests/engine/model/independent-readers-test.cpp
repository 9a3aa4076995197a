#include "engine/model/sample.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/paths.h"
#include "engine/text/utf8.h"
#include "tests/support/catch.h"
#include "tests/support/paths.h"

#include <iconv.h>

#include <random>

// Where a library or our own code decides a value, the C library or the system must decide the same.
namespace assay::test {
namespace {

auto randomDigits(std::mt19937& random, std::size_t most) -> std::string
{
    std::string digits;
    const bool isSparse = random() % 3 == 0;
    for (std::size_t count = random() % most + 1; count > 0; --count) {
        digits += isSparse && random() % 4 != 0 ? '0' : static_cast<char>('0' + random() % 10);
    }
    return digits;
}

auto randomNumber(std::mt19937& random) -> std::string
{
    std::string number = random() % 2 == 0 ? "-" : "";
    number += random() % 3 == 0 ? "0" : std::to_string(random() % 9 + 1) + randomDigits(random, 24);
    number += random() % 4 != 0 ? "." + randomDigits(random, 30) : "";
    if (random() % 3 == 0) {
        number += (random() % 2 == 0 ? "e-" : "E+") + std::to_string(random() % 340);
    }
    return number;
}

/// Nothing if it is not valid in that encoding.
auto convertedByIconv(std::string bytes, const char* encoding) -> std::optional<std::string>
{
    std::string text(bytes.size() * 4, '\0');
    char* from = bytes.data();
    char* to = text.data();
    std::size_t left = bytes.size();
    std::size_t room = text.size();
    iconv_t converter = ::iconv_open("UTF-8", encoding);
    ::iconv(converter, &from, &left, &to, &room);
    ::iconv_close(converter);
    return left == 0 ? std::optional(text.substr(0, text.size() - room)) : std::nullopt;
}

} // namespace

TEST_CASE("Seeded numbers are what strtod makes of them, in every format")
{
    std::mt19937 random(15);
    for (int round = 0; round < scaled(20'000); ++round) {
        const std::string number = randomNumber(random);
        const double expected = std::strtod(number.c_str(), nullptr);
        INFO(number);
        for (const auto& [name, text] : {std::pair("a.json", "[{\"n\": " + number + "}]"),
                                         std::pair("a.yaml", "- n: " + number), std::pair("a.csv", "n\n" + number)}) {
            const SamplePtr sample = parseSample(name, text).value();
            const Value read = sample->root(0).at(0).at(0);
            REQUIRE(read.asNumber() == expected);
            REQUIRE((!read.is(Type::Int) || read.asInt() == std::strtoll(number.c_str(), nullptr, 10)));
        }
    }
}

TEST_CASE("Seeded short decimals read as strtod reads them, and print as fmt prints them")
{
    std::mt19937 random(21);
    for (int round = 0; round < scaled(100'000); ++round) {
        std::string number = random() % 2 == 0 ? "-" : "";
        number += std::to_string(std::stoll(randomDigits(random, 11))) + ".";
        number += randomDigits(random, 8);
        const double expected = std::strtod(number.c_str(), nullptr);
        const std::string shortest = format("{}", expected);
        INFO(number);
        REQUIRE(floatText(expected) == shortest + (shortest.find_first_of(".e") == std::string::npos ? ".0" : ""));
        REQUIRE((round % 10 != 0 || parseSample({}, number).value()->root(0).asNumber() == expected));
    }
}

TEST_CASE("Seeded bytes decode as iconv decodes them, or with a warning where it cannot")
{
    const Strings pieces{"a",        "\n",           "ü",        "€",   "😀", "\xFC", "\x80", "\xC3",
                         "\xE2\x82", "\xED\xA0\x80", "\xC0\xAF", "\xD8"};
    std::mt19937 random(15);
    for (int round = 0; round < scaled(20'000); ++round) {
        std::string bytes = "ab";
        for (std::size_t count = random() % 5 + 1; count > 0; --count) {
            bytes += pieces[random() % pieces.size()];
        }
        INFO(bytes);
        const DecodedText decoded = decodeText(bytes).value();
        const std::optional<std::string> asUtf8 = convertedByIconv(bytes, "UTF-8");
        REQUIRE(utf8::isValid(decoded.text));
        REQUIRE(decoded.warnings.empty() == asUtf8.has_value());
        if (decoded.form.encoding == Encoding::Windows1252) {
            REQUIRE(decoded.text == convertedByIconv(bytes, "CP1252"));
        } else if (asUtf8) {
            REQUIRE(decoded.text == *asUtf8);
        }
        if (bytes.size() % 2 == 0) {
            const DecodedText wide = decodeText("\xFF\xFE" + bytes).value();
            const std::optional<std::string> asUtf16 = convertedByIconv(bytes, "UTF-16LE");
            REQUIRE((asUtf16 ? wide.text == *asUtf16 && wide.warnings.empty() : !wide.warnings.empty()));
        }
    }
}

TEST_CASE("Seeded paths through links resolve to what the system opens")
{
    namespace fs = std::filesystem;
    TempFolder folder;
    folder.write("a/b/a/file", "");
    folder.write("b/a/file", "");
    fs::create_directory_symlink("a/b", folder.path() / "link");
    fs::create_directory_symlink(folder.path() / "b/a", folder.path() / "a/link");
    fs::create_directory_symlink("../../link", folder.path() / "b/a/link");
    const Strings steps{"a", "b", "link", "link", "..", "..", "."};
    std::mt19937 random(15);
    int compared = 0;
    for (int round = 0; round < scaled(10'000); ++round) {
        fs::path path = folder.path();
        for (std::size_t count = random() % 6 + 1; count > 0; --count) {
            path /= steps[random() % steps.size()];
        }
        if (fs::exists(path)) {
            INFO(path);
            REQUIRE(fs::equivalent(resolvedPath(path), path));
            REQUIRE(std::ranges::count(resolvedPath(path), "..") == 0);
            ++compared;
        }
    }
    CHECK(compared > scaled(1000));
}

} // namespace assay::test
