#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include "engine/simfil/analysis/tree-questions.h"
#include <unordered_set>

namespace assay::simfil {
namespace {

constexpr std::size_t maxNamedFields = 8;

/// Explains one key that is missing.
class MissingKey {
public:
    MissingKey(const Analysis& analysis, NodeId id, KeyRead read)
        : analysis_(analysis), environment_(analysis.environment()), tree_(analysis.tree()), node_(tree_[id]),
          read_(read), holder_(analysis.holderOf(id)), result_{codes::unknownField, tree_[read.spelledAt].span,
                                                               format("no field {} here", ticked(read.key))}
    {
    }

    auto explain() && -> Diagnostic
    {
        if (const Hint sure = isName() ? suggestBrackets() : std::nullopt) {
            result_.message += "; " + *sure;
            return std::move(result_);
        }
        std::vector<std::string> hints;
        for (const auto& hint :
             {suggestConstant(), suggestOperator(), suggestString(), suggestSpelling(), suggestDeeperPath()}) {
            if (hint) {
                hints.push_back(*hint);
            }
        }
        if (hints.empty()) {
            hints.push_back(nameOtherPlace().value_or(describeHolder()));
        }
        result_.message += "; " + hints.front();
        return std::move(result_);
    }

    /// For a key that the schema does not forbid: a note if it is one slip from a declared one.
    auto doubt() && -> std::optional<Diagnostic>
    {
        const Hint hint = suggestSpelling();
        result_.code = codes::undeclaredField;
        result_.message =
            format("the schema allows {} here, but does not declare it; {}", ticked(read_.key), hint.value_or(""));
        return hint ? std::optional(std::move(result_)) : std::nullopt;
    }

private:
    using Hint = std::optional<std::string>;

    [[nodiscard]] auto isName() const -> bool { return node_.is(NodeKind::Name); }

    [[nodiscard]] auto availableKeys() const -> std::vector<std::string_view>
    {
        std::vector<std::string_view> keys;
        std::unordered_set<std::string_view> seen;
        std::ranges::transform(holder_.overlaid, std::back_inserter(keys), &Possible::OverlaidField::name);
        for (const ShapeNode* parent : holder_.nodes) {
            for (const ShapeNode* field : parent->fields) {
                if (seen.insert(field->key).second) {
                    keys.push_back(field->key);
                }
            }
        }
        std::ranges::transform(aliasesOf(holder_, analysis_.settings()), std::back_inserter(keys),
                               &Possible::OverlaidField::name);
        return keys;
    }

    /// `a[name]` for `a["name"]`.
    auto suggestBrackets() -> Hint
    {
        if (tree_.isRightOf(read_.spelledAt, NodeKind::Subscript) &&
            !analysis_.holderOf(node_.parent).field(read_.key, false).nodes.empty()) {
            result_.fixes.push_back(Fix::replace(result_.span, stringLiteral(read_.key, '"')));
            return "a key in square brackets takes quotes";
        }
        return std::nullopt;
    }

    /// `$options.showRoads`
    auto suggestConstant() -> Hint
    {
        if (!isName() || !read_.key.starts_with('$') || node_.parent == noNode ||
            !tree_[node_.parent].is(NodeKind::Path) || node_.afterDot) {
            return std::nullopt;
        }
        const Node& member = tree_[tree_.right(node_.parent)];
        if (!member.is(NodeKind::Name) || environment_.constant(member.name()) == nullptr) {
            return std::nullopt;
        }
        result_.fixes.push_back(Fix::replace(tree_[node_.parent].span, std::string(member.name())));
        return format("{} is a name of its own", ticked(member.name()));
    }

    /// `lanes.length`, as other languages have it.
    auto suggestOperator() -> Hint
    {
        const bool asksForLength = read_.key == "length" || read_.key == "size";
        if (!asksForLength || !tree_.isRightOf(read_.spelledAt, NodeKind::Path) || holder_.types().has(Type::Object)) {
            return std::nullopt;
        }
        const Span path = tree_[node_.parent].span;
        result_.fixes.push_back(
            {"Use `#`", {{Span::at(path.begin), "#"}, {{tree_[node_.parent].head.begin, path.end}, ""}}});
        return "`#` before a value gives its length";
    }

    /// `typeId == Road`, where only a word of capitals would be a string.
    auto suggestString() -> Hint
    {
        if (!isName() || node_.parent == noNode || !isComparison(tree_[node_.parent].op)) {
            return std::nullopt;
        }
        const Possible& other = analysis_.output(otherSideOf(tree_, read_.spelledAt));
        std::vector<Value> values = declaredValues(other.nodes);
        std::ranges::transform(other.stats().tallies(), std::back_inserter(values), &ValueStats::Tally::value);
        const auto held = std::ranges::find_if(values, [&](const Value& value) {
            return value.is(Type::String) && ascii::equalIgnoringCase(value.asText(), read_.key);
        });
        if (held == values.end()) {
            return std::nullopt;
        }
        const std::string spelled = spellString(held->asText(), environment_);
        result_.fixes.push_back(Fix::replace(result_.span, spelled));
        return format("did you mean the string {}?", ticked(spelled));
    }

    auto suggestSpelling() -> Hint
    {
        NearestSpelling nearest(read_.key);
        const std::vector<std::string_view> keys = availableKeys();
        for (const std::string_view key : keys) {
            nearest.consider(key);
        }
        for (const auto& [name, value] : environment_.constants()) {
            if (isName() && !node_.afterDot) {
                nearest.consider(name);
            }
        }
        const auto& best = nearest.best();
        if (!best) {
            return std::nullopt;
        }
        std::string spelled = *best;
        if (!isName()) {
            spelled = stringLiteral(*best, '"');
        } else if (std::ranges::find(keys, *best) != keys.end()) {
            spelled = spellKey(*best, {.afterDot = node_.afterDot, .amongScalars = hasScalars(holder_)}, environment_);
        }
        result_.fixes.push_back(Fix::replace(result_.span, spelled));
        return format("did you mean {}?", ticked(*best));
    }

    auto suggestDeeperPath() -> Hint
    {
        ShapeNodes matches = holder_.descendants().field(read_.key, false).nodes;
        std::erase_if(matches, [](const ShapeNode* node) { return node->step != ShapeNode::Step::Field; });
        if (matches.empty()) {
            return std::nullopt;
        }
        const ShapeNode& commonest =
            **std::ranges::max_element(matches, {}, [](const ShapeNode* node) { return node->stats.count(); });
        // A subscript that follows its target directly gets the dot that a name already has.
        const bool needsDot = !isName() && !tree_[node_.children.front()].isImplied();
        const std::string dot = needsDot ? "." : "";
        const std::string path =
            spellPath(shortestPath(holder_.nodes, commonest), node_.afterDot || needsDot, environment_);
        result_.fixes.push_back(Fix::replace(node_.head, dot + path));
        const std::string anywhere =
            "**." + spellKey(read_.key, {.afterDot = true, .amongScalars = true}, environment_);
        result_.fixes.push_back(Fix::replace(node_.head, dot + anywhere));
        return format("it is further down, at {}", ticked(path));
    }

    [[nodiscard]] auto nameOtherPlace() const -> Hint
    {
        for (const SamplePtr& sample : analysis_.samples()) {
            for (const ShapeNode& node : sample->shape().nodes()) {
                if (node.step == ShapeNode::Step::Field && node.key == read_.key) {
                    const std::string path = ticked(spellPath(pathFromRoot(node), false, environment_));
                    const bool isOfTile = analysis_.settings().host == Host::Mapget && read_.key == "features";
                    return isOfTile ? "in mapget, each feature is a root" : "the sample has it at " + path;
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] auto describeHostFields() const -> std::string
    {
        const Settings& settings = analysis_.settings();
        const std::vector<std::string_view> laid =
            settings.embedding ? settings.embedding->fields : std::vector<std::string_view>();
        if (std::ranges::count(settings.hostValues, read_.key, &HostValue::name) + std::ranges::count(laid, read_.key) >
            0) {
            return "a host's `$` field lies over the root, and is out of sight inside a filter or after a dot";
        }
        if (!settings.embedding) {
            return "if the host supplies it, declare it with `@const`";
        }
        std::vector<std::string> names;
        std::ranges::transform(laid, std::back_inserter(names), ticked);
        return names.empty() ? "the host adds no `$` field in this place" : "the host adds " + listed(names, "and");
    }

    [[nodiscard]] auto describeHolder() const -> std::string
    {
        std::vector<std::string> names;
        const std::vector<std::string_view> keys = availableKeys();
        for (const std::string_view key : std::span(keys).first(std::min(keys.size(), maxNamedFields))) {
            names.push_back(ticked(key));
        }
        if (std::ranges::any_of(holder_.nodes, [](const ShapeNode* node) { return node->otherFields != nullptr; })) {
            names.emplace_back("many more");
        } else if (keys.size() > names.size()) {
            names.push_back(grouped(keys.size() - names.size()) + " more");
        }
        if (isName() && read_.key.starts_with('$')) {
            return describeHostFields();
        }
        if (!names.empty()) {
            return format("there {} {}", keys.size() == 1 ? "is only" : "are", listed(names, "and"));
        }
        for (const ShapeNode* node : declaredAmong(holder_.nodes)) {
            if (!node->declared->patternFields.empty()) {
                return format("the schema's keys match {}", ticked(node->declared->patternFields.front().source));
            }
        }
        if (holder_.types().has(Type::Array)) {
            return "this is an array, so `*` reads its elements";
        }
        for (const Type type : allTypes) {
            if (holder_.types().has(type)) {
                names.emplace_back(type == Type::Object ? "empty object" : nameOf(type));
            }
        }
        return format("the value is always of type {}", names.empty() ? "null" : listed(names, "or"));
    }

    const Analysis& analysis_;
    const Environment& environment_;
    const SyntaxTree& tree_;
    const Node& node_;
    KeyRead read_;
    const Possible& holder_;
    Diagnostic result_;
};

auto isKnownWord(const Analysis& analysis, const Node& word) -> bool
{
    const auto known = analysis.environment().wordOperators();
    return std::ranges::find(known, word.name(), &MetaType::WordOperator::word) != known.end();
}

/// In `ID.x` the mistake is the symbol, which the traps report.
auto followsSymbol(const Analysis& analysis, NodeId id) -> bool
{
    const SyntaxTree& tree = analysis.tree();
    const NodeId step = tree.isRightOf(id, NodeKind::Path) ? tree[id].parent : id;
    if (tree[step].children.empty()) {
        return false;
    }
    const NodeId left = tree.left(step);
    return tree[left].is(NodeKind::Name) && analysis.isConstant(left) &&
           !analysis.input(left).field(tree[left].name(), false).nodes.empty();
}

/// A host's file is written for much more data than one sample shows, and `a.b or c` and `not a.b` expect some to lack
/// the field.
auto allowsForAbsence(const Analysis& analysis, NodeId id) -> bool
{
    const SyntaxTree& tree = analysis.tree();
    NodeId path = id;
    while (tree[path].parent != noNode && tree[tree[path].parent].is(NodeKind::Path)) {
        path = tree[path].parent;
    }
    if (!analysis.settings().embedding || !tree[id].afterDot || tree[path].parent == noNode) {
        return false;
    }
    const Node& user = tree[tree[path].parent];
    return user.op == Operator::Not || (user.op == Operator::Or && user.children.front() == path);
}

/// A host names all the `$` fields and constants that it adds, so a wrong one, or a slip in one, needs no data.
auto missesHostName(const Analysis& analysis, NodeId id) -> bool
{
    const Node& node = analysis.tree()[id];
    const Embedding* embedding = analysis.settings().embedding.get();
    if (embedding == nullptr || !node.is(NodeKind::Name) || node.afterDot || analysis.output(id).isObserved()) {
        return false;
    }
    if (node.name().starts_with('$')) {
        return std::ranges::count(embedding->fields, node.name()) == 0 &&
               std::ranges::count(analysis.input(id).overlaid, node.name(), &Possible::OverlaidField::name) == 0;
    }
    constexpr std::size_t lettersForEachSlip = 6;
    NearestSpelling nearest(node.name(), node.name().size() / lettersForEachSlip);
    for (const Embedding::Constant& constant : embedding->constants) {
        nearest.consider(constant.name);
    }
    return !analysis.hasData() && nearest.best();
}

} // namespace

auto checkFields(const Analysis& analysis) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found;
    const SyntaxTree& tree = analysis.tree();
    for (NodeId id = 0; id < tree.size(); ++id) {
        const auto read = keyReadBy(tree, id, analysis.environment());
        if (!read || analysis.holderOf(id).isNothing()) {
            continue;
        }
        if (const Possible& output = analysis.output(id); !output.isNothing() && !missesHostName(analysis, id)) {
            const bool isUndeclared = output.isDoubtful && !output.isObserved() && output.computed.empty() &&
                                      !analysis.holderOf(id).open &&
                                      std::ranges::count(output.nodes, ShapeNode::Step::Field, &ShapeNode::step) == 0;
            if (auto note = isUndeclared ? MissingKey(analysis, id, *read).doubt() : std::nullopt) {
                found.push_back(std::move(*note));
            }
            continue;
        }
        // The operands of a stray word are most likely not where the user meant them.
        const bool isOperandOfWord = tree[id].parent != noNode && tree[tree[id].parent].is(NodeKind::WordOperator) &&
                                     !isKnownWord(analysis, tree[tree[id].parent]);
        if (!isOperandOfWord && !followsSymbol(analysis, id)) {
            found.push_back(MissingKey(analysis, id, *read).explain());
            if (found.back().fixes.empty() && allowsForAbsence(analysis, id)) {
                found.back().code.severity = Severity::Note;
            }
        }
    }
    return found;
}

} // namespace assay::simfil
