#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/markup.h"
#include "tests/support/catch.h"

#include <cmark.h>

#include <random>

namespace assay::test {
namespace {

/// What the reference renderer of CommonMark makes of it, as text with `<strong>` and the like around each node.
auto rendered(const Markup& markup) -> std::string
{
    const std::string markdown = markup.markdown();
    const std::shared_ptr<cmark_node> document(cmark_parse_document(markdown.data(), markdown.size(), 0),
                                               cmark_node_free);
    const std::shared_ptr<cmark_iter> walk(cmark_iter_new(document.get()), cmark_iter_free);
    std::string text;
    for (cmark_event_type event{}; (event = cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
        cmark_node* node = cmark_iter_get_node(walk.get());
        const std::string type = cmark_node_get_type_string(node);
        const char* literal = cmark_node_get_literal(node);
        if (type == "text") {
            text += literal;
        } else if (literal != nullptr) {
            text += format("<{0}>{1}</{0}>", type, literal);
        } else if (type != "document" && type != "paragraph") {
            text += (event == CMARK_EVENT_ENTER ? "<" : "</") + type + ">";
        }
    }
    return text;
}

} // namespace

TEST_CASE("A heading that ends in a space is bold, and a backtick in a message stays in its code")
{
    CHECK(rendered(Markup().strong("The run failed: ").prose("no field " + ticked("a`b") + " or " + ticked("*c*"))) ==
          "<strong>The run failed:</strong> no field <code>a`b</code> or <code>*c*</code>");
    CHECK(rendered(Markup().prose("one ` and *no* more")) == "one ` and *no* more");
}

TEST_CASE("Whatever text goes into markup comes out of a CommonMark renderer, on seeded texts")
{
    const Strings pieces{"a", "ö", " ", "`",  "``", "*", "_",   "\\", "<b>", "[x](y)", "![",   "&amp;",
                         "#", "-", "+", "1.", "2)", "=", "~~~", ">",  "|",   ":",      "    ", "<http://x>"};
    std::mt19937 random(15);
    for (int round = 0; round < scaled(5000); ++round) {
        std::string text;
        for (std::size_t count = random() % 5 + 1; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        INFO(text);
        REQUIRE(rendered(Markup().code(text)) == "<code>" + text + "</code>");
        REQUIRE(rendered(Markup().prose("in " + ticked(text) + ".")) == "in <code>" + text + "</code>.");
        if (!text.starts_with(' ') && !text.ends_with(' ')) {
            REQUIRE(rendered(Markup().text(text)) == text);
            REQUIRE(rendered(Markup().bullet().text(text)) == "<list><item>" + text + "</item></list>");
            REQUIRE(rendered(Markup().strong(text + " ").text("a")) == "<strong>" + text + "</strong> a");
        }
    }
}

} // namespace assay::test
