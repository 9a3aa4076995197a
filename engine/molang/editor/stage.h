#pragma once

#include "engine/molang/editor/surroundings.h"
#include "engine/molang/eval/interpreter.h"

#include <set>

namespace assay::molang::editor {

/// Runs the scripts that come before one in a pack, and notes what the game would have supplied to any of them.
class Stage {
public:
    /// All must outlive it.
    Stage(const Surroundings& surroundings, Budget& budget);

    /// Lets `state` take part: its script gets the arrays and `given`, and what it lacks is noted.
    void attach(RunState& state);

    /// For a fresh context, and then before each frame. They throw `Failure` only if the budget runs out.
    void initialize(Context& context) { run(once_, context); }
    void startFrame(Context& context) { run(eachFrame_, context); }

    /// By `inputNameOf`. These win over the sample.
    std::map<std::string, double, std::less<>> given;
    /// Those that were read and not there.
    std::set<std::string> lacking;

private:
    static void run(const std::vector<std::unique_ptr<RunState>>& states, Context& context);

    const Surroundings& surroundings_;
    std::vector<std::unique_ptr<RunState>> once_;
    std::vector<std::unique_ptr<RunState>> eachFrame_;
};

} // namespace assay::molang::editor
