// All fuzzers in one executable, to link once. Usage: assay-fuzz --target=NAME --seed-folder=FOLDER [libFuzzer's
// options]

#include "engine/text/file.h"
#include "tests/fuzz/targets.h"

#include <fstream>
#include <map>
#include <span>

namespace assay::fuzz {
namespace {

Target chosen;

auto option(std::span<char*> arguments, std::string_view prefix) -> std::string
{
    for (const std::string_view argument : arguments) {
        if (argument.starts_with(prefix)) {
            return std::string(argument.substr(prefix.size()));
        }
    }
    throw std::invalid_argument("this needs " + std::string(prefix));
}

void start(std::span<char*> arguments)
{
    const std::map<std::string, Target> targets{
        {"simfil", simfilTarget()},     {"computo", computoTarget()}, {"molang", molangTarget()},
        {"ascent", ascentTarget()},     {"grammar", grammarTarget()}, {"json", jsonTarget()},
        {"yaml", yamlTarget()},         {"table", tableTarget()},     {"pack", packTarget()},
        {"protocol", protocolTarget()}, {"schema", schemaTarget()},   {"sheet", sheetTarget()},
        {"bedrock", bedrockTarget()},   {"rust", rustTarget()},
    };
    chosen = targets.at(option(arguments, "--target="));
    const std::filesystem::path folder = option(arguments, "--seed-folder=");
    std::filesystem::create_directories(folder);
    int count = 0;
    for (const std::string& seed : chosen.seeds()) {
        std::ofstream(folder / ("seed-" + std::to_string(++count)), std::ios::binary) << seed;
    }
}

} // namespace

void require(bool holds, std::string_view what)
{
    if (!holds) {
        throw std::logic_error(std::string(what));
    }
}

auto sourceFile(const std::string& relativePath) -> std::string
{
    return readFile(std::filesystem::path(ASSAY_SOURCE_DIR) / relativePath, {.maxBytes = SIZE_MAX}).value();
}

} // namespace assay::fuzz

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer declares these
extern "C" auto LLVMFuzzerInitialize(int* argumentCount, char*** arguments) -> int
{
    assay::fuzz::start({*arguments, static_cast<std::size_t>(*argumentCount)});
    return 0;
}

extern "C" auto LLVMFuzzerTestOneInput(const char* data, std::size_t size) -> int
{
    assay::fuzz::chosen.check({data, size});
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
