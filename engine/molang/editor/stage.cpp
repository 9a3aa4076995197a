#include "engine/molang/editor/stage.h"

#include "engine/molang/editor/game-inputs.h"
#include "engine/molang/editor/runs.h"

namespace assay::molang::editor {

Stage::Stage(const Surroundings& surroundings, Budget& budget) : surroundings_(surroundings)
{
    for (const auto& [scripts, states] :
         {std::pair(&surroundings.once, &once_), std::pair(&surroundings.eachFrame, &eachFrame_)}) {
        for (const ScriptPtr& script : *scripts) {
            attach(*states->emplace_back(std::make_unique<RunState>(*script, budget, editorSeed)));
        }
    }
}

void Stage::attach(RunState& state)
{
    state.supplier = [this, &tree = state.script.tree, names = std::map<NodeId, std::string>()](NodeId id,
                                                                                                Value& value) mutable {
        if (const auto array = surroundings_.arrays.find(tree[id].name);
            tree[id].isNameIn(Space::Array) && array != surroundings_.arrays.end()) {
            value = array->second;
        }
        const auto [known, isNew] = names.try_emplace(id);
        const std::string& name = isNew ? known->second = inputNameOf(tree, id) : known->second;
        if (const auto chosen = given.find(name); chosen != given.end()) {
            value = Value::floating(chosen->second);
        } else if (value.isNull() && !name.empty() && !tree[id].isGuarded) {
            lacking.insert(name);
        }
    };
}

void Stage::run(const std::vector<std::unique_ptr<RunState>>& states, Context& context)
{
    for (const std::unique_ptr<RunState>& state : states) {
        try {
            Interpreter(*state, context).run();
        } catch (const Failure& failure) {
            // Its place is in another text, and its own file says what else is wrong with it.
            if (failure.diagnostic.code == codes::cutShort) {
                throw Failure{{codes::cutShort, {}, failure.diagnostic.message}};
            }
        }
        context.stored.own.at(indexOf(Space::Temp)).clear();
    }
}

} // namespace assay::molang::editor
