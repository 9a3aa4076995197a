#include "engine/model/pack.h"

#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/sample-reader.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::cli {

auto packSample(const PackOptions& options) -> ExitStatus
{
    std::error_code ignored;
    if (std::filesystem::equivalent(options.sample, options.output, ignored)) {
        complain(format("{} is the sample itself, which the pack would replace", options.output));
        return ExitStatus::BadInput;
    }
    const SamplePtr sample = SampleReader({.format = options.sampleFormat}).read(options.sample);
    if (!sample) {
        return ExitStatus::BadInput;
    }
    if (sample->rootCount() == 0) {
        complain(format("{} holds no value to pack", displayName(options.sample)));
        return ExitStatus::BadInput;
    }
    const std::string bytes = writePack(*sample->pool());
    if (bytes.size() > limits::sampleBytes) {
        complain(format("the pack would take {}, and a sample's limit is {}", byteSize(bytes.size()),
                        byteSize(limits::sampleBytes)));
        return ExitStatus::BadInput;
    }
    if (const auto written = replaceFile(options.output, bytes); !written) {
        complain(format("{} {}", options.output, written.error()));
        return ExitStatus::BadInput;
    }
    return ExitStatus::Success;
}

} // namespace assay::cli
