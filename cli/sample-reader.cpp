#include "cli/sample-reader.h"

#include "cli/inputs.h"
#include "cli/messages.h"
#include "engine/text/ascii.h"
#include "engine/text/limits.h"

namespace assay::cli {

auto SampleReader::optionsFor(const std::string& path) const -> ReadOptions
{
    ReadOptions options = options_;
    options.mayBeEmpty = path == "-"; // The command before ours in a pipe may have found nothing.
    return options;
}

auto SampleReader::parse(const std::string& path, tl::expected<std::string, std::string> bytes) -> SamplePtr
{
    const auto sample = bytes ? parseSample(path, std::move(*bytes), optionsFor(path))
                              : tl::unexpected(ReadError{.message = bytes.error()});
    if (!sample) {
        complainAbout(displayName(path), sample.error());
        return nullptr;
    }
    warnOf(**sample);
    return *sample;
}

auto SampleReader::read(const std::string& path) -> SamplePtr
{
    return parse(path, readBytes(path, limits::sampleBytes));
}

auto SampleReader::readAll(const std::vector<std::string>& paths) -> std::optional<Samples>
{
    Samples samples{.ignoreDirectives = true};
    for (const std::string& path : paths) {
        samples.fallback.push_back(read(path));
        if (!samples.fallback.back()) {
            return std::nullopt;
        }
    }
    return samples;
}

auto SampleReader::readPiped() -> std::optional<Samples>
{
    auto bytes = readBytes("-", limits::sampleBytes);
    if (bytes && ascii::trimmed(*bytes).empty()) {
        return Samples();
    }
    const SamplePtr sample = parse("-", std::move(bytes));
    if (!sample) {
        return std::nullopt;
    }
    return Samples{.fallback = {sample}};
}

void SampleReader::warnOf(const Sample& sample)
{
    for (const ReadWarning& warning : sample.warnings()) {
        const bool matters = program_ == nullptr || program_->isAffectedBy(warning);
        if (warning.code == codes::skippedLine ||
            (matters && given_.emplace(sample.path(), warning.code.name).second)) {
            warnAbout(displayName(sample.path().string()), warning);
        }
    }
}

} // namespace assay::cli
