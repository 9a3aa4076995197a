#include "engine/model/number-reader.h"

#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

#include <charconv>
#include <cmath>

namespace assay {

auto NumberReader::read(std::string_view decimal, Offset offset) -> Handle
{
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(decimal.data(), decimal.data() + decimal.size(), integer);
    const bool isInteger = end == decimal.data() + decimal.size();
    if (isInteger && error == std::errc()) {
        return builder_.integer(integer);
    }
    const double number = parseFloat(decimal);
    const bool vanishes = number == 0 && decimal.find_first_of("123456789") < decimal.find_first_of("eE");
    if (!firstInexact_ && (isInteger || vanishes || std::isinf(number))) {
        const std::string nearest = std::isinf(number) ? "infinity" : "the float " + floatText(number);
        firstInexact_ = ReadError::at(text_, offset,
                                      format("{} is outside the range of {}, so it counts as {}", ticked(decimal),
                                             isInteger ? "a 64-bit int" : "a float", nearest));
    }
    return isInteger ? builder_.wideInteger(decimal) : PoolBuilder::floating(number);
}

void NumberReader::addWarningTo(ReadWarnings& warnings) const
{
    if (firstInexact_) {
        warnings.push_back({codes::inexactNumber, *firstInexact_});
    }
}

} // namespace assay
