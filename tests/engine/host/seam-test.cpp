#include "engine/host/hosts.h"
#include "engine/host/project-index.h"
#include "engine/molang/molang.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

/// Its files hold one Molang script, in pieces between backticks. A folder of them is a project.
class NotesHost final : public Host {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "notes"; }
    [[nodiscard]] auto extensions() const -> std::vector<std::string_view> override { return {".notes"}; }
    [[nodiscard]] auto languageId() const -> std::string_view override { return "plaintext"; }
    [[nodiscard]] auto recognizes(std::string_view text, bool /*wasOurs*/) const -> bool override
    {
        return text.find('`') != std::string_view::npos;
    }

    [[nodiscard]] auto read(Source source, const FlagValues& /*flags*/) const
        -> tl::expected<HostFile, std::string> override
    {
        const std::string& text = source.text;
        Region region{.language = molang_.get(), .extent = {text.find('`'), text.rfind('`') + 1}};
        std::string script;
        for (Offset open = text.find('`'); open != std::string::npos;) {
            const Span piece{open + 1, text.find('`', open + 1)};
            region.map.addVerbatim(piece);
            script += piece.in(text);
            open = text.find('`', piece.end + 1);
        }
        region.text = std::make_shared<const std::string>(script);
        region.embedding = std::make_shared<const Embedding>();
        return HostFile{.own = std::make_shared<const Prose>(text), .regions = {region}};
    }

    [[nodiscard]] auto projectRootOf(const std::filesystem::path& file) const
        -> std::optional<std::filesystem::path> override
    {
        return file.parent_path();
    }

    [[nodiscard]] auto summarize(const std::shared_ptr<const std::string>& text) const
        -> std::shared_ptr<const void> override
    {
        ++summaries;
        return text;
    }

    mutable std::atomic<int> summaries = 0;

private:
    /// It has no capability at all.
    class Prose final : public Program {
    public:
        explicit Prose(std::string text) : text_(std::move(text)) {}

        [[nodiscard]] auto text() const -> const std::string& override { return text_; }
        [[nodiscard]] auto sampleReferences() const -> std::vector<SampleReference> override { return {}; }
        [[nodiscard]] auto sampleReferencesAt(Offset /*cursor*/) const -> std::vector<SampleReference> override
        {
            return {};
        }
        [[nodiscard]] auto needsFallbackSample() const -> bool override { return true; }
        auto run(const Inputs& /*inputs*/, RunListener& /*listener*/) const -> bool override { return true; }

    private:
        std::string text_;
    };

    std::shared_ptr<const Language> molang_ = molang::language();
};

} // namespace

TEST_CASE("A host that only finds a region, even one in pieces, gets every feature of its language")
{
    const Probe notes{.json = R"({"query": {"health": 7}})", .host = std::make_shared<const NotesHost>()};
    notes.checkOneMistake("First `t.a = 1;` then `return math.«flor»(t.a);`", "unknown-function",
                          "First `t.a = 1;` then `return math.floor(t.a);`");
    CHECK(notes.afterAccepting("First `t.alpha = 1;` then `return t.al‸;`") ==
          "First `t.alpha = 1;` then `return t.alpha;`");
    CHECK(notes.renamed("First `t.a‸ = 1;` then `return t.a;`", "b") == "First `t.b = 1;` then `return t.b;`");
    CHECK_THAT(notes.hoverAt("Twice `2 *` the `q.hea‸lth`"), contains("q.health: ") && contains("7"));
    CHECK(notes.withHints("Twice `2 *` the `q.health`.") == "Twice `2 *` the `q.health`«14».");
    CHECK(notes.hoverAt("Twi‸ce `2`").empty());
    CHECK(notes.formatted("Never  `1+1`") == "Never  `1+1`");
}

TEST_CASE("A file's name says which hosts may have it, and its content which one does")
{
    const Hosts hosts(Languages({molang::language()}), {std::make_shared<const NotesHost>()});
    CHECK(hosts.byName("a.MOLANG") == &hosts.fallback());
    CHECK(hosts.byName("a.notes") == nullptr);
    CHECK(recognize(hosts.candidatesFor("a.notes"), "`1`") == hosts.named("notes"));
    CHECK(recognize(hosts.candidatesFor("Untitled-1", "plaintext"), "`1`") == hosts.named("notes"));
    CHECK(recognize(hosts.candidatesFor("a.notes"), "1") == nullptr);
    CHECK(recognize(hosts.candidatesFor("a.txt"), "`1`") == nullptr);
}

TEST_CASE("A project's index reads only the files that changed, and prefers an editor's text")
{
    const NotesHost host;
    TempFolder folder;
    const std::filesystem::path first = folder.write("a.notes", "one");
    const std::filesystem::path second = folder.write("b.notes", "two");
    folder.write("other.txt", "three");
    ProjectIndexes indexes;
    const std::shared_ptr<ProjectIndex> index = indexes.of(host, first);
    CHECK(indexes.of(host, second) == index);
    ProjectIndex::Buffers buffers;
    const auto seenFrom = [&](const std::filesystem::path& file) {
        index->rescan(Seconds(0));
        return index->seenFrom(file, buffers);
    };
    const auto textsOf = [](const std::shared_ptr<const Project>& project) {
        Strings texts;
        for (const ProjectFiles::File& file : project->all->files) {
            texts.push_back(*std::static_pointer_cast<const std::string>(file.summary));
        }
        return texts;
    };
    const std::shared_ptr<const Project> before = seenFrom(first);
    CHECK(before->own->path == first);
    buffers[first] = std::make_shared<const std::string>("typed");
    CHECK(seenFrom(first)->all == before->all);
    CHECK(host.summaries == 2);

    CHECK(textsOf(seenFrom(second)) == Strings{"typed", "two"});
    folder.write("b.notes", "saved");
    CHECK(textsOf(seenFrom(first)) == Strings{"typed", "saved"});
    std::filesystem::remove(second);
    buffers.clear();
    CHECK(textsOf(seenFrom(first)) == Strings{"one"});
    CHECK(host.summaries == 4);
    CHECK(textsOf(before) == Strings{"one", "two"});
}

} // namespace assay::test
