#include "engine/bedrock/editor/editor.h"
#include "engine/bedrock/project/game-variables.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::bedrock::editor {
namespace {

/// Each costs a search for the nearest name.
constexpr std::size_t mostFindings = 200;

/// A shorter name is one slip from too many others.
constexpr std::size_t shortestComparable = 4;

auto nounOf(Kind kind) -> std::string_view
{
    constexpr auto nouns = std::to_array<std::string_view>(
        {"animation or controller", "render controller", "particle effect", "entity", "variable", "variable",
         "variable", "geometry", "texture", "material", "animation", "particle effect", "sound", "property", "value",
         "array", "state", "state", "value"});
    return nouns.at(static_cast<std::size_t>(kind));
}

/// `rot_x` and `rot_y`, or `walk` and `walk2`, are most likely both meant.
auto areSiblings(std::string_view left, std::string_view right) -> bool
{
    const auto [inLeft, inRight] = std::ranges::mismatch(left, right);
    const auto counts = [](std::string_view name, std::string_view::const_iterator place) {
        const bool isAxis = place + 1 == name.end() && std::string_view("xyz").find(*place) != std::string_view::npos;
        return ascii::isDigit(*place) || isAxis;
    };
    if (inLeft == left.end() || inRight == right.end()) {
        return ascii::isDigit((left.size() > right.size() ? left : right).back());
    }
    return counts(left, inLeft) && counts(right, inRight);
}

class NameChecker {
public:
    NameChecker(const Summary& summary, const Inputs& inputs) : summary_(summary), neighbours_(summary, inputs) {}

    auto run() && -> std::vector<Diagnostic>
    {
        for (const Unit& unit : summary_.units) {
            unit_ = neighbours_.placed(unit);
            declared_.clear();
            for (const Name& name : unit.names) {
                if (!name.declares && !name.text.empty() && found_.size() < mostFindings) {
                    check(name);
                }
            }
        }
        return std::move(found_);
    }

private:
    struct Declared {
        Neighbours::Sources sources;
        /// By the name in lower case, as it is spelled.
        std::map<std::string_view, std::string_view> names;
    };

    auto declaredFor(Kind kind, std::string_view owner) -> const Declared&
    {
        const auto [known, isNew] = declared_.try_emplace({kind, owner});
        if (isNew) {
            known->second.sources = neighbours_.sourcesOf(kind, unit_);
            for (const Declaration& declaration : declarationsIn(known->second.sources.units, kind, owner)) {
                known->second.names.emplace(declaration.name->text, spellingOf(declaration));
            }
        }
        return known->second;
    }

    [[nodiscard]] auto written(const Name& name) const -> std::string { return ticked(name.span.in(*summary_.text)); }

    void check(const Name& name)
    {
        if (isId(name.kind)) {
            checkId(name);
        } else if (name.kind == Kind::Variable) {
            checkVariable(name);
        } else if (name.kind >= Kind::Geometry) {
            checkDeclared(name);
        }
    }

    /// One that the workspace lacks may be vanilla's or another pack's.
    void checkId(const Name& name)
    {
        if (!neighbours_.declarersOf(name.kind, name.text).empty()) {
            return;
        }
        NearestSpelling nearest(name.text, 1);
        for (const std::string_view id : neighbours_.idsOf(name.kind)) {
            const auto usesIt = [&](const Name& other) {
                return other.kind == name.kind && other.text == id;
            };
            if (id.size() + 1 >= name.text.size() && id.size() <= name.text.size() + 1 && !areSiblings(id, name.text) &&
                std::ranges::none_of(unit_->names, usesIt)) {
                nearest.consider(id);
            }
        }
        const std::vector<Declaration> meant =
            nearest.best() ? declarationsIn(neighbours_.declarersOf(name.kind, *nearest.best()), name.kind)
                           : std::vector<Declaration>();
        if (!meant.empty()) {
            const Diagnostic unknown{codes::unknownId, name.span,
                                     format("no {} has the id {}", nounOf(name.kind), written(name))};
            found_.push_back(suggesting(unknown, std::string(spellingOf(meant.front())), name.span));
        }
    }

    void checkVariable(const Name& name)
    {
        const bool isOfParticle = unit_->role == Unit::Role::Particle;
        const std::vector<std::string_view>& ofGame = gameVariables(isOfParticle);
        if (name.isGuarded || name.text.size() < shortestComparable || std::ranges::binary_search(ofGame, name.text)) {
            return;
        }
        const std::vector<Placed> setters = neighbours_.declarersOf(Kind::Variable, name.text);
        if (std::ranges::count(setters, unit_) > 0) {
            return;
        }
        const Neighbours::Sources& family = neighbours_.familyOf(unit_);
        // Where some of its family is out of sight, any script at all that sets it may be among them.
        const bool maySet =
            family.areAll ? std::ranges::find_first_of(setters, family.units) != setters.end() : !setters.empty();
        const auto isSetFromOutside = [&](Kind kind) {
            return !neighbours_.declarersOf(kind, name.text).empty();
        };
        if (maySet || summary_.isBroken ||
            isSetFromOutside(isOfParticle ? Kind::EffectVariable : Kind::ForeignVariable)) {
            return;
        }
        NearestSpelling nearest(name.text, 1);
        const auto consider = [&](std::string_view candidate) {
            if (family.areAll || !areSiblings(candidate, name.text)) {
                nearest.consider(candidate);
            }
        };
        for (const auto& [text, spelling] : declaredFor(Kind::Variable, "").names) {
            consider(spelling);
        }
        for (const std::string_view variable : isOfParticle ? commonParticleVariables() : ofGame) {
            consider(variable);
        }
        if (nearest.best()) {
            found_.push_back(suggesting({codes::neverSet, name.span, format("nothing sets {}", written(name))},
                                        nearest.best(), name.span));
        }
    }

    [[nodiscard]] auto describeLack(const Name& name, const std::vector<Placed>& sources) const -> std::string
    {
        const std::string what = format("{} {}", nounOf(name.kind), written(name));
        if (!name.owner.empty()) {
            return format("{} has no {}", ticked(name.owner), what);
        }
        const auto isOther = [&](const Placed& source) {
            return source->id != sources.front()->id;
        };
        return std::ranges::any_of(sources, isOther)
                   ? format("none of the {} entities that use this has the {}", sources.size(), what)
                   : format("{} has no {}", ticked(sources.front()->id), what);
    }

    void checkDeclared(const Name& name)
    {
        const Declared& declared = declaredFor(name.kind, name.owner);
        const bool mayBeAdded = name.kind == Kind::BlockState &&
                                (unit_->isCompiled || (unit_->hasTraits && name.text.starts_with("minecraft:")));
        // A property or state with no words is a number, or is marked by itself.
        if (declared.names.contains(name.text) || !declared.sources.areAll ||
            (!name.owner.empty() && declared.names.empty())) {
            return;
        }
        const bool needsSlip = name.isGuarded || mayBeAdded;
        NearestSpelling nearest(name.text, needsSlip ? std::optional<std::size_t>(1) : std::nullopt);
        for (const auto& [text, spelling] : declared.names) {
            nearest.consider(spelling);
        }
        if (nearest.best() || !needsSlip) {
            const bool isState = name.kind == Kind::ControllerState;
            const Diagnostic lack{isState ? codes::unknownState : codes::undeclaredName, name.span,
                                  describeLack(name, declared.sources.units)};
            found_.push_back(suggesting(lack, nearest.best(), name.span));
        }
    }

    const Summary& summary_;
    Neighbours neighbours_;
    Placed unit_;
    std::map<std::pair<Kind, std::string_view>, Declared> declared_;
    std::vector<Diagnostic> found_;
};

} // namespace

auto diagnose(const PackFilePtr& file, const Inputs& inputs, Effort /*effort*/) -> Diagnosis
{
    Diagnosis diagnosis{file->directives.diagnostics};
    append(diagnosis.diagnostics, file->json.parsed().errors);
    append(diagnosis.diagnostics, NameChecker(file->summary, inputs).run());
    return diagnosis;
}

} // namespace assay::bedrock::editor
