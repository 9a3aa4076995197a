#include "engine/molang/editor/surroundings.h"
#include "engine/bedrock/editor/editor.h"
#include "engine/bedrock/project/game-variables.h"
#include "engine/molang/eval/values.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::bedrock::editor {
namespace {

using molang::Space;
using Known = molang::Surroundings::Name;

class Binder {
public:
    Binder(PackFilePtr file, const Inputs& inputs)
        : file_(std::move(file)), neighbours_(file_->summary, inputs),
          samples_(inputs.samples.resolve(file_->directives.samples))
    {
    }

    auto dataOf(std::size_t position) -> RegionData
    {
        const PackFile::Script& script = file_->scripts.at(position);
        const Unit* unit = file_->summary.unitAt(script.region.extent.begin);
        const Turn turn = turnOf(file_->json, script.site);
        const auto [known, isNew] = bound_.try_emplace({unit, turn}, RegionData{.roots = samples_});
        if (isNew) {
            auto surroundings = std::make_shared<molang::Surroundings>();
            if (unit != nullptr) {
                addNames(neighbours_.placed(*unit), *surroundings);
                addEarlierScripts(neighbours_.placed(*unit), turn, *surroundings, known->second.remark);
            }
            known->second.surroundings = std::move(surroundings);
        }
        return known->second;
    }

private:
    auto namesOf(Kind kind, const Placed& unit, std::optional<Kind> valueKind = std::nullopt) -> std::vector<Known>
    {
        const std::vector<Placed> sources = neighbours_.sourcesOf(kind, unit).units;
        std::vector<Known> names;
        std::set<std::string_view> seen;
        for (const Declaration& declared : declarationsIn(sources, kind)) {
            if (!seen.insert(declared.name->text).second) {
                continue;
            }
            const bool isShortName = kind != Kind::Variable && !declared.name->meaning.empty();
            Known& name = names.emplace_back(
                Known{std::string(spellingOf(declared)), isShortName ? declared.name->meaning : declared.unit->id});
            for (const Declaration& value : valueKind ? declarationsIn({declared.unit}, *valueKind, declared.name->text)
                                                      : std::vector<Declaration>()) {
                name.values.emplace_back(spellingOf(value));
            }
        }
        return names;
    }

    void addNames(const Placed& unit, molang::Surroundings& surroundings)
    {
        constexpr auto spaces = std::to_array<std::pair<Space, Kind>>({{Space::Variable, Kind::Variable},
                                                                       {Space::Geometry, Kind::Geometry},
                                                                       {Space::Texture, Kind::Texture},
                                                                       {Space::Material, Kind::Material},
                                                                       {Space::Array, Kind::Array}});
        for (const auto& [space, kind] : spaces) {
            surroundings.names[space] = namesOf(kind, unit);
        }
        addGameVariables(unit, surroundings.names[Space::Variable]);
        auto& arguments = surroundings.arguments;
        arguments["property"] = arguments["has_property"] = namesOf(Kind::Property, unit, Kind::PropertyValue);
        arguments["block_state"] = arguments["has_block_state"] = arguments["block_property"] =
            arguments["has_block_property"] = namesOf(Kind::BlockState, unit, Kind::BlockStateValue);
        for (const auto& [name, elements] : unit->arrays) {
            surroundings.arrays[name] = molang::makeArray(elementsOf(elements, surroundings), nullptr);
        }
    }

    /// An array among them stands for its own elements.
    static auto elementsOf(const std::vector<std::string>& written, const molang::Surroundings& surroundings)
        -> std::vector<Value>
    {
        constexpr std::size_t mostElements = 10'000;
        std::vector<Value> elements;
        for (const std::string& text : written) {
            const std::string lower = ascii::lower(ascii::trimmed(text));
            const auto inner = lower.starts_with("array.") ? surroundings.arrays.find(lower.substr(lower.find('.') + 1))
                                                           : surroundings.arrays.end();
            if (inner == surroundings.arrays.end()) {
                elements.push_back(molang::resource(lower));
                continue;
            }
            for (std::size_t index = 0; index < inner->second.size() && elements.size() < mostElements; ++index) {
                elements.push_back(inner->second.at(index));
            }
        }
        return elements;
    }

    /// Most are only for one mob, so of an entity's only those are offered that its files already read.
    void addGameVariables(const Placed& unit, std::vector<Known>& names)
    {
        std::set<std::string_view> wanted;
        if (unit->role == Unit::Role::Particle) {
            wanted.insert(commonParticleVariables().begin(), commonParticleVariables().end());
        }
        const std::vector<std::string_view>& ofGame = gameVariables(unit->role == Unit::Role::Particle);
        for (const Placed& member : neighbours_.familyOf(unit).units) {
            for (const Name& name : member->names) {
                if (name.kind == Kind::Variable && !name.declares && std::ranges::binary_search(ofGame, name.text)) {
                    wanted.insert(name.text);
                }
            }
        }
        for (const std::string_view name : wanted) {
            names.push_back({std::string(name), std::string(molang::Surroundings::fromGame)});
        }
    }

    void addEarlierScripts(const Placed& unit, Turn turn, molang::Surroundings& surroundings, Markup& remark)
    {
        const std::vector<Placed> entities = neighbours_.entitiesOf(unit);
        const Placed& runner = entities.empty() ? unit : entities.front();
        const auto compileAll = [&](const std::vector<std::string>& texts) {
            std::vector<molang::ScriptPtr> scripts;
            for (const std::string& text : texts) {
                molang::ScriptPtr& script = compiled_[&text];
                script = script ? script : molang::compile({.text = text, .form = Source::Form::Inline});
                scripts.push_back(script);
            }
            return scripts;
        };
        surroundings.once = turn > Turn::Once ? compileAll(runner->once) : surroundings.once;
        surroundings.eachFrame = turn > Turn::EachFrame ? compileAll(runner->eachFrame) : surroundings.eachFrame;
        surroundings.duration = unit->duration;
        if (entities.size() > 1) {
            remark.prose(format("As it runs for {}, the first of {} entities that use it.", ticked(runner->id),
                                grouped(entities.size())));
        }
    }

    PackFilePtr file_;
    Neighbours neighbours_;
    std::vector<SamplePtr> samples_;
    std::map<std::pair<const Unit*, Turn>, RegionData> bound_;
    std::map<const std::string*, molang::ScriptPtr> compiled_;
};

} // namespace

auto bind(const PackFilePtr& file, const Inputs& inputs, Effort /*effort*/) -> HostFile::Binder
{
    return [binder = std::make_shared<Binder>(file, inputs)](std::size_t position) {
        return binder->dataOf(position);
    };
}

} // namespace assay::bedrock::editor
