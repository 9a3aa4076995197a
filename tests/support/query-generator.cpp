#include "tests/support/query-generator.h"

#include "engine/text/display.h"

namespace assay::test {

auto QueryGenerator::scalar() -> std::string
{
    if (below(20) > 0) {
        return pick({"null", "true", "false", "0", "1", "2", "1.0", "2.5", "-3", "NaN", "9007199254740993",
                     "140737488355327", "\"x\"", "\"y\"", "\"xy\"", "\"\"", "\"01\"", "\"a\"", R"("\u0078")"});
    }
    if (usesTags_ && below(2) == 0) {
        return pick({R"({"_bytes": true, "hex": "01"})", R"({"\u005fbytes": true, "hex": "78", "a": {"b": 1}})",
                     R"({"_bitmask": true, "bits": "0x1", "schema": "s", "a": 1})"});
    }
    return pick({"12345678901234567890", "1e308", R"({"type": "Point", "coordinates": [1, 1.5], "a": 1})",
                 R"({"geometry": {"type": "LineString", "coordinates": [[0, 0], [3, 1]]}, "properties": {"a": 2}})",
                 R"({"type": "Point", "coordinates": []})", R"({"type": "Point", "coordinates": 1})"});
}

auto QueryGenerator::json(int depth) -> std::string
{
    const std::size_t kind = depth == 0 ? 0 : below(12);
    if (kind < 3) {
        return scalar();
    }
    const bool isArray = kind < 6;
    Strings members;
    Strings keys{"a", "b", "c", "d", "hex"};
    std::shuffle(keys.begin(), keys.end(), random_);
    for (std::size_t count = below(5); count > 0; --count) {
        const std::string name = below(4000) == 0 ? "a" : keys[count];
        members.push_back((isArray ? "" : "\"" + name + "\": ") + json(depth - 1));
    }
    if (kind == 6 && usesTags_) {
        members.emplace_back(R"("_multimap": true)");
    }
    // Enough keys for an index, and for the masks of different keys to be the same.
    for (int filler = 0; kind == 7 && depth == 2 && filler < 40; ++filler) {
        members.push_back("\"k" + std::to_string(filler) + "\": 1");
    }
    return (isArray ? "[" : "{") + joined(members, ",") + (isArray ? "]" : "}");
}

auto QueryGenerator::rows(std::size_t count, std::string_view separator) -> std::string
{
    Strings values(count);
    std::ranges::generate(values, [&] { return json(3); });
    return joined(values, separator);
}

auto QueryGenerator::key() -> std::string
{
    return below(12) > 0 ? pick({"a", "a", "a", "b", "b", "c", "hex"})
                         : pick({"k33", "missing", "$x", "attributes", "geometry.coordinates.*.lon"});
}

auto QueryGenerator::constant() -> std::string
{
    return pick({"0",
                 "1",
                 "2",
                 "1.0",
                 "-1",
                 "2.5",
                 "'x'",
                 "'a'",
                 "'01'",
                 "''",
                 "X",
                 "null",
                 "true",
                 "false",
                 "b'x'",
                 "(1 + 1)",
                 "arr(1, 2)",
                 "range(1, 2)",
                 "re'x.*'",
                 "140737488355327",
                 "'longer than eight'"});
}

auto QueryGenerator::comparison() -> std::string
{
    return pick({" == ", " == ", " != ", " < ", " <= ", " > ", " >= "});
}

auto QueryGenerator::filled(std::string_view pattern, int depth) -> std::string
{
    std::string text;
    for (const char c : pattern) {
        switch (c) {
        case 'E':
            text += expression(depth - 1);
            break;
        case 'T':
            text += test(depth - 1);
            break;
        case 'K':
            text += key();
            break;
        case 'C':
            text += constant();
            break;
        case 'O':
            text += comparison();
            break;
        default:
            text += c;
        }
    }
    return text;
}

auto QueryGenerator::test(int depth) -> std::string
{
    if (depth <= 0 || below(2) == 0) {
        const std::string chain = pick({"K", "K", "K.K", "_", "_.K", "*"});
        return filled(pick({chain, chain + "OC", chain + "OC", "CO" + chain}), depth);
    }
    return filled(pick({"not (T)", "((T)?)", "T and T", "T or (T)"}), depth);
}

auto QueryGenerator::expression(int depth) -> std::string
{
    if (depth <= 0) {
        return filled(pick({"K", "K", "K", "K", "K.K", "_", "(*)", "(*.K)", "C", "C", "(**)"}), depth);
    }
    static const Strings paths{"(E).K",  "(E).(E)", "(E).*",    "(E){E}", "(E){T}",
                               "(E)[E]", "(E)[C]",  "(E)['a']", "(E)[0]"};
    static const Strings operators{
        "EOE",         "EOC",      "E and E", "E or E",         "not E",       "E + E",
        "E + 'x' + E", "E * E",    "E - 1",   "E / E",          "E % 2",       "#E",
        "-E",          "typeof E", "E?",      "E as int",       "E as string", "E as float",
        "E as null",   "(E)...",   "K * K",   "(E as int) * E", "#K * 2 > 2",  "(E as float) / E"};
    static const Strings calls{"count(E)",
                               "any(E)",
                               "each(E)",
                               "sum(E)",
                               "sum(*.K as int)",
                               "keys(E)",
                               "arr(E, E)",
                               "count(E, E)",
                               "select(E, 1)",
                               "sum(E, $sum + count(K))",
                               "split(E as string, 'y')",
                               "geo()",
                               "(geo(E) within bbox(0, 0, 2, 2))",
                               "trace(E)"};
    const std::size_t kind = below(7);
    if (kind < 3) {
        return filled(pick(kind < 2 ? paths : calls), depth);
    }
    return kind < 6 ? "(" + filled(pick(operators), depth) + ")" : expression(0);
}

auto QueryGenerator::pipeline() -> std::string
{
    std::string pattern = pick({"*", "*", "**", "**", "a.*", "*.**", "b.**", "(*)", "_.**", "**.*", "_.*"});
    for (std::size_t count = below(4); count > 0; --count) {
        pattern +=
            pick({".K", ".K", "{T}", ".{T}", ".*", ".**", ".(*{T})", "{E}", "{E}", ".(E)", ".(E)", "[C]", "[E]"});
    }
    pattern += pick({"", "", "OC"});
    return filled(pick({pattern, pattern, "count(" + pattern + ")", "any(" + pattern + ")",
                        "select(" + pattern + ", 1, 2)", "C"}),
                  3);
}

} // namespace assay::test
