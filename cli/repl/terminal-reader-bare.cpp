#include "cli/messages.h"
#include "cli/repl/interrupt.h"
#include "cli/repl/line-reader.h"
#include "cli/terminal.h"
#include "engine/text/encoding.h"

#include <array>

namespace assay::cli {
namespace {

class BareLineReader final : public LineReader {
public:
    auto read(const std::string& prompt) -> std::optional<std::string> override
    {
        const StopOnInterrupt interrupt;
        print(stdout, prompt);
        flushOutput();
        while (unread_.find('\n') == std::string::npos) {
            const platform::Result<std::size_t> count = readMore(interrupt.token());
            if (count.value_or(0) == 0) {
                print(stdout, "\n");
                unread_.clear();
                const bool isAbandoned = !count && count.error() == std::errc::interrupted;
                return isAbandoned ? std::optional<std::string>("") : std::nullopt;
            }
        }
        std::string line = unread_.substr(0, unread_.find('\n'));
        unread_.erase(0, line.size() + 1);
        line.erase(line.find_last_not_of('\r') + 1);
        auto decoded = decodeText(std::move(line));
        if (!decoded) {
            complain("the line " + decoded.error());
        }
        return decoded ? std::move(decoded->text) : "";
    }

private:
    auto readMore(const std::stop_token& stop) -> platform::Result<std::size_t>
    {
        while (!platform::becomesReadable(platform::standardInput, std::chrono::milliseconds(50))) {
            if (stop.stop_requested()) {
                return tl::unexpected(std::make_error_code(std::errc::interrupted));
            }
        }
        std::array<char, std::size_t{1} << 14U> bytes{};
        const platform::Result<std::size_t> count = platform::read(platform::standardInput, bytes);
        unread_.append(bytes.data(), count.value_or(0));
        return count;
    }

    /// For a Ctrl+C that is announced only after the read which it ended.
    StopOnInterrupt betweenLines_;
    std::string unread_;
};

} // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): libedit's reader keeps the completer
auto terminalLineReader(std::string_view /*historyName*/, Completer /*completer*/) -> std::unique_ptr<LineReader>
{
    return std::make_unique<BareLineReader>();
}

} // namespace assay::cli
