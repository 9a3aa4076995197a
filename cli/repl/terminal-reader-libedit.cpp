#include "cli/repl/line-reader.h"
#include "cli/repl/tab.h"
#include "cli/terminal.h"
#include "engine/text/ascii.h"
#include "engine/text/utf8.h"

#include <histedit.h>
#include <langinfo.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <clocale>
#include <csignal>

// NOLINTBEGIN(concurrency-mt-unsafe): the environment and the locale are touched before any thread starts
namespace assay::cli {
namespace {

namespace fs = std::filesystem;

constexpr int historyLines = 1000;

volatile std::sig_atomic_t lineWasAbandoned = 0;

void abandonLine(int /*signal*/)
{
    lineWasAbandoned = 1;
}

/// Empty if the user has no home.
auto stateFolder() -> fs::path
{
    if (const char* state = std::getenv("XDG_STATE_HOME"); state != nullptr && *state == '/') {
        return fs::path(state) / "assay";
    }
    const char* home = std::getenv("HOME");
    return home != nullptr && *home == '/' ? fs::path(home) / ".local/state/assay" : fs::path();
}

/// libedit drops what its locale cannot spell, and queries are UTF-8 in any locale.
void useUtf8Locale()
{
    std::setlocale(LC_CTYPE, "");
    if (std::string_view(::nl_langinfo(CODESET)) != "UTF-8") {
        std::setlocale(LC_CTYPE, "C.UTF-8");
    }
}

auto terminalColumns() -> std::size_t
{
    winsize size{};
    return ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

class EditingLineReader final : public LineReader {
public:
    EditingLineReader(std::string_view historyName, Completer completer) : completer_(std::move(completer))
    {
        useUtf8Locale();
        editor_.reset(::el_init("assay", stdin, stdout, stderr));
        if (!editor_ || !history_) {
            throw std::bad_alloc();
        }
        ::el_set(editor_.get(), EL_CLIENTDATA, this);
        ::el_set(editor_.get(), EL_EDITOR, "emacs");
        ::el_set(editor_.get(), EL_SIGNAL, 1);
        ::el_set(editor_.get(), EL_PROMPT, &promptOf);
        ::el_set(editor_.get(), EL_HIST, ::history, history_.get());
        ::el_set(editor_.get(), EL_ADDFN, "assay-complete", "Complete from the sample", &onTab);
        // As a signal, a Ctrl+C that came between two reads would be lost.
        ::el_set(editor_.get(), EL_SETTY, "-d", "-intr", nullptr);
        ::el_set(editor_.get(), EL_ADDFN, "assay-abandon", "Drop the line", &onCtrlC);
        ::el_set(editor_.get(), EL_BIND, "^R", "em-inc-search-prev", nullptr);
        ::el_set(editor_.get(), EL_BIND, "^W", "ed-delete-prev-word", nullptr);
        ::el_set(editor_.get(), EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
        ::el_source(editor_.get(), nullptr);
        // Only now, as `bind -v` or `bind -e` in the user's file resets all keys. `-a` is vi's command mode.
        ::el_set(editor_.get(), EL_BIND, "^I", "assay-complete", nullptr);
        ::el_set(editor_.get(), EL_BIND, "^C", "assay-abandon", nullptr);
        ::el_set(editor_.get(), EL_BIND, "-a", "^C", "assay-abandon", nullptr);

        if (const fs::path folder = stateFolder(); !folder.empty()) {
            std::error_code ignored;
            fs::create_directories(folder, ignored);
            historyFile_ = folder / (std::string(historyName) + "-history");
        }
        HistEvent event{};
        ::history(history_.get(), &event, H_SETSIZE, historyLines);
        ::history(history_.get(), &event, H_SETUNIQUE, 1);
        ::history(history_.get(), &event, H_LOAD, historyFile_.c_str());

        struct sigaction action {};
        action.sa_handler = abandonLine;
        ::sigaction(SIGINT, &action, nullptr);
    }

    auto read(const std::string& prompt) -> std::optional<std::string> override
    {
        prompt_ = prompt;
        lineWasAbandoned = 0;
        int count = 0;
        const char* typed = ::el_gets(editor_.get(), &count);
        if (typed == nullptr) {
            print(stdout, "\n");
            return lineWasAbandoned != 0 ? std::optional<std::string>("") : std::nullopt;
        }
        std::string line = typed;
        line.erase(line.find_last_not_of("\r\n") + 1);
        if (!ascii::trimmed(line).empty()) {
            remember(line);
        }
        return line;
    }

private:
    static auto of(EditLine* editor) -> EditingLineReader&
    {
        void* reader = nullptr;
        ::el_get(editor, EL_CLIENTDATA, &reader);
        return *static_cast<EditingLineReader*>(reader);
    }

    static auto promptOf(EditLine* editor) -> char* { return of(editor).prompt_.data(); }

    static auto onCtrlC(EditLine* /*editor*/, int /*key*/) -> unsigned char
    {
        abandonLine(SIGINT);
        return CC_EOF;
    }

    static auto onTab(EditLine* editor, int /*key*/) -> unsigned char
    {
        try {
            return of(editor).completeLine();
        } catch (const std::exception&) {
            return CC_ERROR; // It must not pass through libedit's frames.
        }
    }

    auto completeLine() -> unsigned char
    {
        const LineInfo& info = *::el_line(editor_.get());
        const std::string line(info.buffer, info.lastchar);
        const auto cursor = static_cast<Offset>(info.cursor - info.buffer);
        const TabAction action = tabAction(line, cursor, completer_(line, cursor), terminalColumns());
        if (action.edit) {
            const auto charactersIn = [&](Span span) {
                return static_cast<int>(utf8::length(span.in(line)));
            };
            ::el_cursor(editor_.get(), charactersIn({cursor, action.edit->span.end}));
            ::el_deletestr(editor_.get(), charactersIn(action.edit->span));
            ::el_insertstr(editor_.get(), action.edit->text.c_str());
            return CC_REFRESH;
        }
        if (action.listing.empty()) {
            return CC_ERROR;
        }
        print(stdout, "\n" + action.listing);
        return CC_REDISPLAY;
    }

    /// Adds to what the file holds by now, so that two REPLs do not undo each other's lines.
    void remember(const std::string& line)
    {
        HistEvent event{};
        ::history(history_.get(), &event, H_ENTER, line.c_str());
        const std::unique_ptr<History, void (*)(History*)> stored(::history_init(), ::history_end);
        ::history(stored.get(), &event, H_SETSIZE, historyLines);
        ::history(stored.get(), &event, H_SETUNIQUE, 1);
        ::history(stored.get(), &event, H_LOAD, historyFile_.c_str());
        ::history(stored.get(), &event, H_ENTER, line.c_str());
        ::history(stored.get(), &event, H_SAVE, historyFile_.c_str());
    }

    Completer completer_;
    std::string prompt_;
    fs::path historyFile_;
    std::unique_ptr<History, void (*)(History*)> history_{::history_init(), ::history_end};
    std::unique_ptr<EditLine, void (*)(EditLine*)> editor_{nullptr, ::el_end};
};

} // namespace

auto terminalLineReader(std::string_view historyName, Completer completer) -> std::unique_ptr<LineReader>
{
    return std::make_unique<EditingLineReader>(historyName, std::move(completer));
}

} // namespace assay::cli
// NOLINTEND(concurrency-mt-unsafe)
