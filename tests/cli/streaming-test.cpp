#include "engine/text/format.h"
#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {
namespace {

/// Several chunks' worth.
auto numberedLines(int count) -> std::string
{
    std::string lines;
    for (int number = 0; number < count; ++number) {
        lines += R"({"padding": "some text to take up room", "n": )" + std::to_string(number) + "}\n";
    }
    return lines;
}

} // namespace

TEST_CASE("eval answers each line of a pipe before the next has come")
{
    Process process({"eval", "-e", "n * 2", "--sample", "-", "--jobs", GENERATE("1", "2")});
    for (int number = 1; number < 4; ++number) {
        process.write("{\"n\": " + std::to_string(number) + "}\n");
        CHECK(process.read() == std::to_string(number * 2) + "\n");
    }
    process.closeInput();
    CHECK(process.wait() == 0);
}

TEST_CASE("eval streams JSON Lines in order, on any number of threads", "[threads]")
{
    const std::string jobs = GENERATE("1", "3");
    TempFolder folder;
    const std::string sample = folder.write("a.jsonl", numberedLines(100'000));
    std::string expected;
    for (int number = 0; number < 100'000; ++number) {
        expected += std::to_string(number) + "\n";
    }
    const Finished all = runAssay({"eval", folder.write("a.simfil", "trace(_).n"), "--jobs", jobs});
    CHECK((all.output == expected));
    CHECK_THAT(all.errors, contains("100,000 calls"));
    CHECK_THAT(all.errors, contains("some text to take up room"));

    const Finished failed = runAssay({"eval", "-e", "n + 0 * (1 / (n - 70000))", "--sample", sample, "--jobs", jobs});
    CHECK(failed.status == 1);
    CHECK((failed.output == expected.substr(0, expected.find("\n70000\n") + 1)));
    CHECK_THAT(failed.errors, contains("at root 70,001"));

    folder.write("a.jsonl", numberedLines(90'000) + "{oops}\n" + numberedLines(50'000));
    const Finished malformed = runAssay({"eval", "-e", "n", "--sample", sample, "--jobs", jobs});
    CHECK(malformed.status == 2);
    CHECK(expected.starts_with(malformed.output));
    CHECK_THAT(malformed.errors, contains("a.jsonl:90001:2: error"));
}

TEST_CASE("A file of several queries streams, and prints what it would on loaded data", "[threads]")
{
    const std::string jobs = GENERATE("1", "3");
    TempFolder folder;
    const std::string lines = numberedLines(170'000);
    const std::string queries = "{n % 50000 == 0}.n\n_\n1 +\n0 * (1 / (n - 160000))\n{n > 169997}.trace(n, 0)\n";
    folder.write("a.jsonl", lines);
    folder.write("a.json", lines);
    const auto runOn = [&](const std::string& sample) {
        folder.write("q.simfil", "// @sample " + sample + "\n" + queries);
        return runAssay({"eval", "--skip-null", "--jobs", jobs, "q.simfil"}, "", folder.path());
    };
    const Finished streamed = runOn("a.jsonl");
    const Finished loaded = runOn("a.json");
    CHECK(streamed.status == 1);
    CHECK((streamed.output == loaded.output));
    CHECK(streamed.output.starts_with("0\n50000\n100000\n150000\n{\"padding\""));
    CHECK(streamed.output.ends_with("0\n0\n169998\n169999\n"));
    CHECK_THAT(streamed.errors, contains("missing-operand") && contains("at root 160,001") && contains("2 calls"));
}

TEST_CASE("The first of several queries answers before a long stream has ended")
{
    TempFolder folder;
    Process process({"eval", "--skip-null", folder.write("q.simfil", "{n == 7}.n\n{n == 5}.n\n"), "-"});
    process.write(numberedLines(200'000));
    CHECK(process.read() == "7\n");
    process.closeInput();
    CHECK(process.read() == "5\n");
    CHECK(process.wait() == 0);
}

TEST_CASE("With --skip-bad-lines, eval names each malformed line and goes on", "[threads]")
{
    const std::string jobs = GENERATE("1", "3");
    TempFolder folder;
    const auto runOn = [&](const std::string& lines) {
        folder.write("log", lines);
        return runAssay({"eval", "--skip-bad-lines", "--jobs", jobs, "-e", "n", "log"}, "", folder.path());
    };
    const Strings bad{"n: 1",
                      "{\"n\":",
                      "{\"n\": 2}}",
                      "[",
                      "\"open",
                      "/* open",
                      std::string("\0\0\0", 3),
                      R"({"_bytes": true})",
                      "{\"n\": 3},"};
    std::string lines;
    std::string expected;
    for (const std::string& line : bad) {
        lines += line + "\n" + numberedLines(3000);
        expected += runOn(numberedLines(3000)).output;
    }
    const Finished finished = runOn(lines + "{\"n\": 1");
    CHECK(finished.status == 0);
    CHECK((finished.output == expected));
    CHECK(std::ranges::count(finished.output, '\n') == std::ssize(bad) * 3000);
    CHECK(std::ranges::count(finished.errors, '\n') == std::ssize(bad) + 1);
    for (std::size_t nth = 0; nth <= bad.size(); ++nth) {
        CHECK_THAT(finished.errors, contains(format("log:{}:", nth * 3001 + 1)));
    }
    CHECK_THAT(finished.errors, contains("warning: this line is skipped: ") && contains("[skipped-line]"));

    CHECK(runOn("{\"n\":\n1}\n{\"n\": 2,} // fine\r\n\n").output == "2\n");
    CHECK(runOn("oops\n").output.empty());
}

TEST_CASE("Molang gives the same results and messages on any number of threads", "[threads]")
{
    std::string lines;
    for (int number = 1; number <= 40'000; ++number) {
        lines += format(R"({{"query": {{"health": {}}}}})", number % 15'000) + "\n";
    }
    const std::string script = GENERATE("1 / q.health", "q.health + math.random(0, 1)");
    TempFolder folder;
    const std::string sample = folder.write("a.jsonl", lines + "[]\n" + lines);
    const auto runOn = [&](const std::string& jobs) {
        return runAssay({"eval", "--lang", "molang", "--seed", "1", "--jobs", jobs, "-e", script, sample});
    };
    const Finished one = runOn("1");
    const Finished several = runOn("3");
    CHECK((several.output == one.output));
    CHECK(several.errors == one.errors);
    CHECK(std::ranges::count(several.output, '\n') == 40'000);
    CHECK_THAT(several.errors, contains("context 40,001 of the sample is of type array"));
    CHECK((script != "1 / q.health" ||
           several.errors.find("in 2 of 40,001 contexts, first in number 15,000") != std::string::npos));

    // A sample that a directive names by another extension is loaded whole.
    folder.write("whole.json", lines);
    CHECK((runAssay({"eval", "--seed", "1", folder.write("a.molang", "# @sample whole.json\n" + script)}).output ==
           one.output));
}

TEST_CASE("The manual's commands run shards in parallel, and merge their results")
{
    const std::string manual = contentOf(sourcePath("docs/command-line.md"));
    const std::size_t start = manual.find("split -l");
    REQUIRE(start != std::string::npos);
    TempFolder folder;
    std::string lines;
    std::string widths;
    for (int number = 0; number < 250'000; ++number) {
        lines += number % 2 == 0 ? format(R"({{"width":{}}})", number) + "\n" : "{}\n";
        widths += number % 2 == 0 ? format("{}\n", number) : "";
    }
    folder.write("lanes.jsonl", lines);
    folder.write("widths.simfil", "width\n");
    folder.write("manual.sh", manual.substr(start, manual.find("```", start) - start));
    const std::string command = format("cd '{}' && PATH='{}':$PATH sh -e manual.sh >total", folder.path().string(),
                                       binaryPath().parent_path().string());
    REQUIRE(std::system(command.c_str()) == 0); // NOLINT(concurrency-mt-unsafe): no other thread runs
    CHECK(std::filesystem::exists(folder.path() / "shard-ac.out"));
    CHECK((contentOf(folder.path() / "widths.jsonl") == widths));
    CHECK(contentOf(folder.path() / "total") == "15624875000\n");
}

} // namespace assay::test
