#include "engine/rust/outline.h"

#include <deque>
#include <set>

namespace assay::rust {
namespace {

/// Follows the names in a program to the items that they mean, and on through those.
class ContextFinder {
public:
    ContextFinder(const syntax::ParsedText& file, const Outline& outline, std::size_t& tokensLeft)
        : file_(file), outline_(outline), tokensLeft_(tokensLeft)
    {
    }

    auto run(const Outline::Program& program) && -> Context
    {
        for (std::size_t scope = program.scope; scope != SIZE_MAX && tokensLeft_ > 0;
             scope = outline_.scopes[scope].parent) {
            open(scope);
        }
        unread_.push_back(program.tokens);
        for (; !unread_.empty(); unread_.pop_front()) {
            for (std::size_t position = unread_.front().begin; position < unread_.front().end; ++position) {
                if (const std::string_view name = wordAt(position); ascent::isName(name) && seen_.insert(name).second) {
                    lookUp(name);
                }
            }
        }
        std::ranges::reverse(context_.parts);
        return std::move(context_);
    }

private:
    [[nodiscard]] auto wordAt(std::size_t position) const -> std::string_view
    {
        return file_.text(file_.tokens[position].span);
    }

    [[nodiscard]] auto spanOf(Outline::Range range) const -> Span
    {
        return file_.tokens[range.begin].span.joined(file_.tokens[range.end - 1].span);
    }

    auto spend(std::size_t count) -> bool
    {
        tokensLeft_ -= std::min(tokensLeft_, count);
        return tokensLeft_ > 0;
    }

    /// An item that holds a program is left out, as a program cannot be within itself.
    void include(Outline::Range range)
    {
        const auto next = std::ranges::lower_bound(
            outline_.programs, range.begin, {}, [](const Outline::Program& program) { return program.tokens.begin; });
        const bool holdsProgram = next != outline_.programs.end() && next->tokens.begin < range.end;
        if (holdsProgram || !included_.insert(range.begin).second || !spend(range.end - range.begin)) {
            return;
        }
        context_.parts.push_back(spanOf(range));
        unread_.push_back(range);
    }

    void open(std::size_t scope)
    {
        if (std::ranges::count(scopes_, scope) == 0 && spend(1 + scopes_.size())) {
            scopes_.push_back(scope);
            std::ranges::for_each(outline_.scopes[scope].imports, [this](Outline::Range range) { include(range); });
        }
    }

    /// From another crate or file, so that it hides the items further out.
    [[nodiscard]] auto isImported(std::string_view name, const Outline::Scope& scope) -> bool
    {
        return std::ranges::any_of(scope.imports, [&](Outline::Range range) {
            const std::string_view root = wordAt(range.begin + 1);
            const bool mayBeLocal =
                root == "self" || root == "super" || root == "crate" || std::ranges::count(context_.modules, root) > 0;
            spend(range.end - range.begin);
            for (std::size_t position = range.begin + 2; !mayBeLocal && position + 1 < range.end; ++position) {
                if (wordAt(position) == name && wordAt(position + 1) != "::" && wordAt(position + 1) != "as") {
                    return true;
                }
            }
            return false;
        });
    }

    void lookUp(std::string_view name)
    {
        for (auto [piece, end] = outline_.pieces.equal_range(name); piece != end && spend(1); ++piece) {
            include(piece->second);
        }
        // A module adds a scope on the way.
        for (std::size_t index = 0; index < scopes_.size() && spend(1); ++index) {
            const Outline::Scope& scope = outline_.scopes[scopes_[index]];
            if (const auto module = scope.modules.find(name); module != scope.modules.end()) {
                context_.modules.emplace_back(name);
                open(module->second);
            }
            for (auto [item, end] = scope.items.equal_range(name); item != end && spend(1); ++item) {
                include(item->second);
            }
            if (scope.items.contains(name)) {
                return includeImpls(name);
            }
            if (isImported(name, scope)) {
                return;
            }
        }
    }

    /// Of a trait's, only that it exists.
    void includeImpls(std::string_view type)
    {
        for (auto [entry, end] = outline_.impls.equal_range(type); entry != end && spend(1); ++entry) {
            const Outline::Impl& impl = entry->second;
            if (!impl.isOfTrait) {
                include(impl.whole);
            } else if (included_.insert(impl.whole.begin).second && spend(impl.opener - impl.whole.begin)) {
                context_.parts.push_back(spanOf({impl.whole.end - 1, impl.whole.end}));
                context_.parts.push_back(spanOf({impl.whole.begin, impl.opener + 1}));
            }
        }
    }

    const syntax::ParsedText& file_;
    const Outline& outline_;
    std::size_t& tokensLeft_;
    /// From the nearest out, and then the modules that paths lead into.
    std::vector<std::size_t> scopes_;
    std::deque<Outline::Range> unread_;
    std::set<std::string_view> seen_;
    std::set<std::size_t> included_;
    /// Its parts are in reverse until the end.
    Context context_;
};

} // namespace

auto contextOf(const syntax::ParsedText& file, const Outline& outline, const Outline::Program& program,
               std::size_t& tokensLeft) -> Context
{
    return ContextFinder(file, outline, tokensLeft).run(program);
}

} // namespace assay::rust
