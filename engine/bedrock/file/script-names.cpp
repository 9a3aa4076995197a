#include "engine/bedrock/file/pack-file.h"
#include "engine/text/ascii.h"

#include <set>

namespace assay::bedrock {
namespace {

using molang::Space;
using Syntax = molang::Node;

struct Lookup {
    std::string_view query;
    Kind kind;
    Kind valueKind;
    /// It asks whether there is one.
    bool isTest;
};

constexpr auto lookups = std::to_array<Lookup>({
    {"property", Kind::Property, Kind::PropertyValue, false},
    {"has_property", Kind::Property, Kind::PropertyValue, true},
    {"block_state", Kind::BlockState, Kind::BlockStateValue, false},
    {"block_property", Kind::BlockState, Kind::BlockStateValue, false},
    {"has_block_state", Kind::BlockState, Kind::BlockStateValue, true},
    {"has_block_property", Kind::BlockState, Kind::BlockStateValue, true},
});

class ScriptReader {
public:
    ScriptReader(const json::File& file, const PackFile::Script& script, Unit& unit)
        : file_(file), script_(script), tree_(script.compiled->tree), unit_(unit), first_(unit.names.size())
    {
    }

    void run()
    {
        for (molang::NodeId id = 0; id < tree_.root(); ++id) {
            if (tree_[id].is(Syntax::Kind::Name) && !tree_[id].name.empty()) {
                readName(id);
            }
        }
        const std::span<Name> names = std::span(unit_.names).subspan(first_);
        for (Name& name : names) {
            const auto testsIt = [&](const Name& other) {
                return other.kind == name.kind && other.text == name.text && other.isGuarded;
            };
            const bool isLookedUp = name.kind == Kind::Property || name.kind == Kind::BlockState;
            name.isGuarded = name.isGuarded || (isLookedUp && std::ranges::any_of(names, testsIt));
        }
    }

private:
    auto add(Kind kind, std::string text, Span span) -> Name&
    {
        return unit_.names.emplace_back(
            Name{.kind = kind, .text = std::move(text), .span = script_.region.map.toFile(span), .isInScript = true});
    }

    void readName(molang::NodeId id)
    {
        const Syntax& node = tree_[id];
        switch (node.space) {
        case Space::Variable:
            return readVariable(id);
        case Space::Query:
            return tree_.isInOtherEntity(id) || script_.site.use == Site::Use::Tags ? void() : readQuery(id);
        case Space::Geometry:
        case Space::Texture:
        case Space::Material:
            add(static_cast<Kind>(static_cast<std::size_t>(Kind::Geometry) + indexOf(node.space) -
                                  indexOf(Space::Geometry)),
                node.name, node.head);
            return;
        case Space::Array:
            add(Kind::Array, node.name, node.head);
            return;
        default:
            return;
        }
    }

    void readVariable(molang::NodeId id)
    {
        const Syntax& node = tree_[id];
        Name& name = add(tree_.isInOtherEntity(id) ? Kind::ForeignVariable : Kind::Variable, node.name, node.head);
        name.declares = tree_.isWritten(id);
        name.isGuarded = node.isGuarded;
        if (script_.site.use != Site::Use::ForEffect || name.kind != Kind::Variable) {
            return;
        }
        // What such a script reads may be its caller's or the effect's.
        name.isGuarded = true;
        if (name.declares || setHere_.contains(node.name)) {
            setHere_.insert(node.name);
            name.kind = Kind::EffectVariable;
            name.owner = ascii::lower(file_.textOf(file_.find(file_[script_.site.node].parent, "effect").value_or(0)));
        }
    }

    auto addString(Kind kind, const Syntax& string) -> Name&
    {
        return add(kind, ascii::lower(string.name),
                   {string.span.begin + 1, string.span.begin + 1 + string.name.size()});
    }

    void readQuery(molang::NodeId id)
    {
        const Syntax& call = tree_[id];
        const auto* lookup = std::ranges::find(lookups, call.name, &Lookup::query);
        if (lookup == lookups.end() || call.children.empty() ||
            !tree_[call.children.front()].is(Syntax::Kind::String) || !tree_.errors.empty()) {
            return;
        }
        addString(lookup->kind, tree_[call.children.front()]).isGuarded = lookup->isTest;
        const Syntax& user = tree_[call.parent];
        if (user.isBinary(molang::Operator::Equal) || user.isBinary(molang::Operator::NotEqual)) {
            const Syntax& other = tree_[user.children.front() == id ? user.children.back() : user.children.front()];
            if (other.is(Syntax::Kind::String)) {
                addString(lookup->valueKind, other).owner = ascii::lower(tree_[call.children.front()].name);
            }
        }
    }

    const json::File& file_;
    const PackFile::Script& script_;
    const molang::SyntaxTree& tree_;
    Unit& unit_;
    std::size_t first_;
    std::set<std::string_view> setHere_;
};

} // namespace

auto turnOf(const json::File& file, const Site& site) -> Turn
{
    const std::string_view key = file.keyOf(site.node);
    if (key == "initialize" || key == "creation_expression") {
        return Turn::Once;
    }
    return key == "pre_animation" || key == "per_update_expression" || key == "per_render_expression" ? Turn::EachFrame
                                                                                                      : Turn::Later;
}

void addScript(const json::File& file, const PackFile::Script& script, Unit& unit)
{
    ScriptReader(file, script, unit).run();
    if (const Turn turn = turnOf(file, script.site); turn != Turn::Later) {
        (turn == Turn::Once ? unit.once : unit.eachFrame).push_back(*script.region.text);
    }
}

} // namespace assay::bedrock
