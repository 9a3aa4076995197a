#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/messages.h"
#include "engine/ascent/ascent.h"
#include "engine/bedrock/bedrock.h"
#include "engine/computo/computo.h"
#include "engine/erdblick/erdblick.h"
#include "engine/molang/molang.h"
#include "engine/platform/platform.h"
#include "engine/rust/rust.h"
#include "engine/simfil/geometry/geometry.h"
#include "engine/simfil/simfil.h"

auto main(int argumentCount, char** arguments) -> int
{
    assay::platform::prepareStandardStreams();
    try {
        const assay::Languages languages({
            assay::simfil::language(assay::simfil::mapEnvironment()),
            assay::computo::language(),
            assay::molang::language(),
            assay::ascent::language(),
        });
        const assay::Hosts hosts(languages, {assay::erdblick::host(assay::simfil::mapEnvironment()),
                                             assay::bedrock::host(), assay::rust::host()});
        return assay::cli::runCommandLine(argumentCount, arguments, hosts);
    } catch (const std::bad_alloc&) {
        assay::cli::complain("out of memory");
    } catch (const std::exception& error) {
        assay::cli::complain(error.what());
    }
    return static_cast<int>(assay::cli::ExitStatus::ProgramFailed);
}
