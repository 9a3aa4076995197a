#include "engine/computo/editor/editor.h"
#include "engine/text/display.h"

namespace assay::computo::editor {

/// The bindings of the `let`s that the script starts with.
auto sections(const ScriptFile& file) -> std::vector<Section>
{
    const Script& script = *file.script;
    std::vector<Section> all;
    for (const Expression* let = &script[0]; let->is(Expression::Kind::Let); let = &script[let->children.back()]) {
        for (const BinderId id : let->binders) {
            const Binder& binder = script.binders[id];
            const Span value = script[let->children[binder.position]].span;
            const std::string name = oneLine(script.symbols[binder.symbol]);
            all.push_back({.name = name.find_first_not_of(' ') == std::string::npos ? "\"\"" : excerpt(name),
                           .detail = excerpt(script.tree.text(value)),
                           .span = binder.name.joined(value),
                           .code = binder.name});
        }
    }
    return all;
}

} // namespace assay::computo::editor
