#include "engine/model/json-locator.h"

#include "engine/model/json-reader.h"
#include "engine/model/json-scanner.h"
#include "engine/model/locator.h"
#include "engine/model/overlay.h"

#include <map>

namespace assay {
namespace {

using Kind = JsonScanner::Kind;

/// A container by the number of its opening bracket among those of its kind.
using ContainerId = std::pair<Kind, std::uint32_t>;

/// A container itself, or one of its members.
struct Wanted {
    std::size_t result = 0;
    std::optional<std::uint32_t> position;
    std::optional<std::string_view> key;
};

using WantedByContainer = std::map<ContainerId, std::vector<Wanted>>;

auto findContainers(const Pool& pool, std::span<const Value> values) -> WantedByContainer
{
    WantedByContainer wanted;
    std::multimap<std::uint32_t, std::size_t> scalars;
    for (std::size_t result = 0; result < values.size(); ++result) {
        const Value& value = withoutOverlay(values[result]);
        if (value.pool() == &pool) {
            wanted[{value.is(Type::Array) ? Kind::OpenArray : Kind::OpenObject, value.poolIndex()}].push_back({result});
        } else if (const auto index = memberIndexOf(pool, value)) {
            scalars.emplace(*index, result);
        }
    }
    const auto scalarsIn = [&](Pool::Slice members) {
        return std::ranges::subrange(scalars.lower_bound(members.first),
                                     scalars.lower_bound(members.first + members.size));
    };
    for (std::uint32_t index = 0; index < pool.arrays().size() && !scalars.empty(); ++index) {
        const Pool::Slice members = pool.arrays()[index];
        for (const auto& [member, result] : scalarsIn(members)) {
            wanted[{Kind::OpenArray, index}].push_back({.result = result, .position = member - members.first});
        }
    }
    for (std::uint32_t index = 0; index < pool.objects().size() && !scalars.empty(); ++index) {
        const Pool::Object& object = pool.objects()[index];
        for (const auto& [member, result] : scalarsIn(object.members)) {
            const StringId key = pool.keysOf(object)[member - object.members.first];
            wanted[{Kind::OpenObject, index}].push_back({.result = result, .key = pool.strings()->text(key)});
        }
    }
    return wanted;
}

auto spellsKey(std::string_view quoted, std::string_view key) -> bool
{
    if (quoted.find('\\') == std::string_view::npos) {
        return quoted.size() >= 2 && quoted.substr(1, quoted.size() - 2) == key;
    }
    const auto data = readJson(std::string(quoted));
    return data && data->pool->root(0).asText() == key;
}

class Locator {
public:
    Locator(std::string_view text, WantedByContainer wanted, std::size_t resultCount)
        : text_(text), wanted_(std::move(wanted)), results_(resultCount)
    {
    }

    auto run() && -> std::vector<std::optional<Span>>
    {
        JsonScanner scanner(text_);
        for (auto token = scanner.next(); token.kind != Kind::End && !wanted_.empty(); token = scanner.next()) {
            if (token.kind == Kind::OpenObject || token.kind == Kind::OpenArray) {
                std::uint32_t& seen = token.kind == Kind::OpenObject ? objectsSeen_ : arraysSeen_;
                const ContainerId id{token.kind, seen++};
                open_.push_back({.id = id, .begin = token.span.begin, .isWanted = wanted_.contains(id)});
            } else if (!open_.empty() && (token.kind == Kind::CloseObject || token.kind == Kind::CloseArray)) {
                close(token.span.end);
            } else if (!open_.empty() && (token.kind == Kind::String || token.kind == Kind::Word)) {
                readItem(token.span);
            }
        }
        return std::move(results_);
    }

private:
    struct OpenContainer {
        ContainerId id;
        Offset begin = 0;
        bool isWanted = false;
        /// Keys count as items too.
        std::uint32_t items = 0;
        Span lastKey;
    };

    void readItem(Span item)
    {
        OpenContainer& container = open_.back();
        const std::uint32_t position = container.items++;
        if (!container.isWanted) {
            return;
        }
        if (container.id.first == Kind::OpenObject && position % 2 == 0) {
            container.lastKey = item;
            return;
        }
        // A repeated key matches again, and so the last wins, as it does in the pool.
        for (const Wanted& wanted : wanted_[container.id]) {
            if (wanted.key ? spellsKey(container.lastKey.in(text_), *wanted.key) : wanted.position == position) {
                results_[wanted.result] = item;
            }
        }
    }

    void close(Offset end)
    {
        const OpenContainer closed = open_.back();
        open_.pop_back();
        if (closed.isWanted) {
            for (const auto entry = wanted_.extract(closed.id); const Wanted& wanted : entry.mapped()) {
                if (!wanted.key && !wanted.position) {
                    results_[wanted.result] = Span{closed.begin, end};
                }
            }
        }
        if (!open_.empty()) {
            readItem({closed.begin, end});
        }
    }

    std::string_view text_;
    WantedByContainer wanted_;
    std::vector<std::optional<Span>> results_;
    std::vector<OpenContainer> open_;
    std::uint32_t objectsSeen_ = 0;
    std::uint32_t arraysSeen_ = 0;
};

} // namespace

auto locateInJson(std::string_view text, const Pool& pool, std::span<const Value> values)
    -> std::vector<std::optional<Span>>
{
    return Locator(text, findContainers(pool, values), values.size()).run();
}

} // namespace assay
