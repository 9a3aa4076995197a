#include "engine/simfil/eval/context.h"

#include "engine/simfil/batch/batch.h"
#include "engine/simfil/eval/field-finder.h"
#include "engine/simfil/eval/operators.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"

namespace assay::simfil {

Context::Context(Budget& budget, std::vector<Key> keys, Observer* observer)
    : budget_(budget), keys_(std::move(keys)), observer_(observer)
{
}

Context::Context(Context&& other) noexcept = default;

Context::~Context() = default;

auto Context::fieldFinder() -> FieldFinder&
{
    if (!fieldFinder_) {
        fieldFinder_ = std::make_unique<FieldFinder>();
    }
    return *fieldFinder_;
}

auto Context::workspace() -> batch::Workspace&
{
    if (!workspace_) {
        workspace_ = std::make_unique<batch::Workspace>();
    }
    return *workspace_;
}

void Context::begin()
{
    stack_ = StackLimit::fromHere();
    ended_ = false;
    error_.reset();
}

auto Context::fail(Code code, Span place, std::string message) -> Flow
{
    if (!ended_) {
        error_ = Diagnostic{.code = code, .span = place, .message = std::move(message)};
    }
    return halt();
}

auto Context::halt() -> Flow
{
    ended_ = true;
    return Flow::Stop;
}

auto Context::failStep(Span place) -> bool
{
    if (budget_.exhausted() != Exhausted::Nothing) {
        fail(codes::cutShort, place, "the query was " + budget_.explain());
    } else {
        fail(codes::tooDeep, place, "too many parts of the query are at work at once; split it into smaller ones");
    }
    return false;
}

auto Context::failWithException(Span place) -> Flow
{
    Diagnostic error = errorOfException(place);
    return fail(error.code, place, std::move(error.message));
}

auto errorOfException(Span place) -> Diagnostic
{
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return {codes::tooLarge, place, "the system ran out of memory"};
    } catch (const std::exception& error) {
        return {codes::hostError, place, printable(error.what())};
    } catch (...) {
        return {codes::hostError, place, "the host threw something that is no `std::exception`"};
    }
}

auto Expression::countTrue(Context& context, const Value& current, std::uint64_t limit) const -> std::uint64_t
{
    std::uint64_t count = 0;
    evaluate(context, current, [&](const Value& value) {
        count += isTrue(value) ? 1 : 0;
        return count < limit ? Flow::Continue : Flow::Stop;
    });
    return count;
}

} // namespace assay::simfil
