#include "engine/ascent/library/function.h"

#include "engine/text/ascii.h"

namespace assay::ascent {
namespace {

/// Reads the types of the table, which are well formed.
class SketchReader {
public:
    explicit SketchReader(std::string_view text) : rest_(text) {}

    [[nodiscard]] auto isAtEnd() const -> bool { return rest_.empty(); }

    auto word() -> std::string_view
    {
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if_not(rest_, ascii::isWordCharacter) - rest_.begin());
        return take(std::max<std::size_t>(length, 1));
    }

    auto sketch() -> Sketch
    {
        Sketch type{word()};
        const bool isBracket = !ascii::isWordCharacter(type.name.front());
        if (!isBracket && !rest_.starts_with('<')) {
            return type;
        }
        take(isBracket ? 0 : 1);
        while (ascii::isWordCharacter(rest_.front()) || rest_.starts_with('[') || rest_.starts_with('(')) {
            type.parts.push_back(sketch());
        }
        take(1);
        if (type.name == "|") {
            type.parts.push_back(sketch());
        }
        return type;
    }

private:
    auto take(std::size_t length) -> std::string_view
    {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" ,:", length), rest_.size()));
        return taken;
    }

    std::string_view rest_;
};

auto readSignature(const Function& function) -> Signature
{
    Signature signature{.result = SketchReader(function.result).sketch()};
    if (!function.receiver.empty()) {
        signature.operands.push_back(SketchReader(function.receiver).sketch());
    }
    for (SketchReader reader(function.parameters); !reader.isAtEnd();) {
        signature.parameterNames.emplace_back(reader.word());
        signature.operands.push_back(reader.sketch());
    }
    return signature;
}

} // namespace

auto functions() -> std::span<const Function>
{
    static const std::vector<Function> table = [] {
        std::vector<Function> all;
        for (const auto part : {numberFunctions, textFunctions, optionFunctions, sequenceFunctions, generalFunctions}) {
            std::ranges::copy(part(), std::back_inserter(all));
        }
        std::ranges::stable_sort(all, {}, &Function::name);
        return all;
    }();
    return table;
}

auto functionsNamed(std::string_view name) -> std::span<const Function>
{
    const auto [first, last] = std::ranges::equal_range(functions(), name, {}, &Function::name);
    return {first, last};
}

auto signatureOf(const Function& function) -> const Signature&
{
    static const std::vector<Signature> signatures = [] {
        std::vector<Signature> all;
        std::ranges::transform(functions(), std::back_inserter(all), readSignature);
        return all;
    }();
    return signatures[static_cast<std::size_t>(&function - functions().data())];
}

auto admits(char variable, TypeInfo::Kind kind) -> bool
{
    using enum TypeInfo::Kind;
    const bool isInteger = kind == Signed || kind == Unsigned;
    switch (variable) {
    case 'I':
        return isInteger;
    case 'F':
        return kind == Float;
    case 'N': // A number.
        return isInteger || kind == Float;
    case 'S': // One with a sign.
        return kind == Signed || kind == Float;
    case 'C': // A char, or a byte.
        return kind == Char || kind == Unsigned;
    case 'R': // What a range can count through.
        return kind == Char || isInteger;
    case 'P': // What text is searched for.
        return kind == Char || kind == String;
    case 'D': // What `{}` displays.
        return kind <= String;
    default: // Also `O`, which must be ordered throughout.
        return true;
    }
}

auto takesReceiver(const Function& function, const TypeTable& types, TypeInfo::Kind kind, std::uint32_t tag) -> bool
{
    using enum TypeInfo::Kind;
    if (function.receiver.empty()) {
        return false;
    }
    const Sketch& receiver = signatureOf(function).operands.front();
    if (receiver.isVariable()) {
        return admits(receiver.name.front(), kind);
    }
    if (const std::optional<TypeId> primitive = primitiveNamed(receiver.name)) {
        return types[*primitive].kind == kind;
    }
    if (receiver.name == "[") {
        return kind == List || kind == Set || TypeInfo{.kind = kind, .tag = tag}.isRange();
    }
    if (kind == Data) {
        const auto definition = static_cast<DefinitionId>(tag);
        return definition <= DefinitionId::RangeInclusive && types[definition].name == receiver.name;
    }
    return (kind == Option && receiver.name == "Option") || (kind == Set && receiver.name == "Set") ||
           (kind == List && receiver.name == "Vec");
}

} // namespace assay::ascent
