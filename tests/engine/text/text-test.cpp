#include "engine/text/budget.h"
#include "engine/text/display.h"
#include "engine/text/encoding.h"
#include "engine/text/line-index.h"
#include "engine/text/markup.h"
#include "engine/text/numbers.h"
#include "engine/text/spelling.h"
#include "engine/text/utf8.h"
#include "tests/support/catch.h"

#include <cmath>

namespace assay::test {

TEST_CASE("Lines end in LF, CRLF or CR, and columns count characters")
{
    const LineIndex index("a\r\nö b\rc\n");
    CHECK(index.lineCount() == 4);
    CHECK(index.span(0) == Span{0, 1});
    CHECK(index.lineColumn(6) == LineColumn{2, 3});
    CHECK(index.lineColumn(8) == LineColumn{3, 1});
    CHECK(index.span(3).empty());
}

TEST_CASE("UTF-8 decoding refuses overlong forms, surrogates and cut characters")
{
    CHECK(utf8::isValid("aö東😀"));
    for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xE6\x9D", "\x80", "\xF4\x90\x80\x80"}) {
        CHECK_FALSE(utf8::isValid(bad));
    }
    CHECK(std::string(utf8::prefix("a😀", 3)) == "a");
}

TEST_CASE("Every encoding decodes to the same text and encodes back to the same bytes")
{
    const std::string text = "größe € 1";
    for (const TextForm form : {TextForm{Encoding::Utf8, false}, TextForm{Encoding::Utf8, true},
                                TextForm{Encoding::Utf16LittleEndian, true}, TextForm{Encoding::Utf16BigEndian, true},
                                TextForm{Encoding::Utf16LittleEndian, false}, TextForm{Encoding::Windows1252, false}}) {
        const auto decoded = decodeText(encodeText(text, form));
        REQUIRE(decoded);
        CHECK(decoded->text == text);
        CHECK(decoded->form.encoding == form.encoding);
        CHECK(decoded->form.byteOrderMark == form.byteOrderMark);
    }
    CHECK(decodeText("\x80\xF6")->text == "€ö");
    CHECK(decodeText("\xFF\xFE\x3D\xD8\x01\xDE")->text == "😁");
    CHECK(decodeText("\xFF\xFE\x3D\xD8")->text == "\uFFFD");
}

TEST_CASE("A budget names the limit that it reached")
{
    Budget steps({.steps = 1000});
    std::size_t taken = 0;
    while (steps.step()) {
        ++taken;
    }
    CHECK(taken == 1000);
    CHECK_THAT(steps.explain(), contains("1,000 steps"));

    Budget time({.time = Seconds(0.001)});
    while (time.step()) {
    }
    CHECK(time.exhausted() == Exhausted::Time);

    std::stop_source stop;
    stop.request_stop();
    Budget cancelled({.stop = stop.get_token()});
    CHECK_FALSE(cancelled.step());
    CHECK(cancelled.exhausted() == Exhausted::Cancelled);
}

TEST_CASE("Memory counts against a budget only while it is leased")
{
    Budget budget({.memory = 100});
    CHECK(budget.lease(80) != nullptr);
    const MemoryLease kept = budget.lease(80);
    CHECK(kept != nullptr);
    CHECK(budget.lease(80) == nullptr);
    CHECK_FALSE(budget.step());
    CHECK(budget.exhausted() == Exhausted::Memory);
}

TEST_CASE("Markup keeps any input as text")
{
    CHECK(Markup().text("[a](b) <img> *c*").markdown() == R"(\[a\](b) \<img\> \*c\*)");
    CHECK(Markup().code("a`b").markdown() == "``a`b``");
    CHECK(Markup().code("`\n").markdown() == "`` `\\n ``");
    CHECK(Markup().codeBlock("json", "```\nx").markdown() == "````json\n```\nx\n````");
    CHECK(Markup().strong("a").bullet().code("b").bullet().text("c").rule().paragraph().prose("`d`").plainText() ==
          "a\n\n- b\n- c\n\nd");
}

TEST_CASE("Messages spell out control characters")
{
    CHECK(printable("a\x1b[31m\n\xC2\x9B\xFF") == "a\\u001b[31m\\n\\u009b�");
}

TEST_CASE("Numbers read well in messages")
{
    CHECK(counted(1234567, "value") == "1,234,567 values");
    CHECK(percentage(999, 1000) == "99%");
    CHECK(percentage(1, 1000) == "<1%");
    CHECK(byteSize(std::size_t{42} << 20U) == "42 MB");
    CHECK(byteSize(0xFFFF'FFFF) == "4 GB");
}

TEST_CASE("Floats round trip and saturate")
{
    CHECK(floatText(3) == "3.0");
    CHECK(floatText(0.1 + 0.2) == "0.30000000000000004");
    CHECK(floatText(1e21) == "1e+21");
    CHECK(std::isinf(parseFloat("1e999")));
    CHECK(parseFloat("1000e-999") == 0);
    CHECK(parseFloat("-0.001e999") < 0);
}

TEST_CASE("The nearest spelling must be near")
{
    const auto nearest = [](std::string_view word, const Strings& candidates) {
        NearestSpelling search(word);
        for (const std::string& candidate : candidates) {
            search.consider(candidate);
        }
        return search.best().value_or("");
    };
    CHECK(nearest("wdith", {"height", "width"}) == "width");
    CHECK(nearest("typeid", {"type", "typeId"}) == "typeId");
    CHECK(nearest("x", {"y"}).empty());
    CHECK(nearest("speed", {"class", "lanes"}).empty());
}

} // namespace assay::test
