#pragma once

#include "engine/text/stack.h"
#include "engine/text/worker.h"

namespace assay {

/// Lets recursion go deeper than one stack bears: a fresh thread lends its own while the caller waits.
/// The caller limits the depth. `std::system_error` says that there is no thread to be had.
class GrowingStack {
public:
    [[nodiscard]] auto hasRoom() const -> bool { return limit_.hasRoom(); }

    template <class Work>
    auto descend(const Work& work) -> decltype(work())
    {
        return hasRoom() ? work() : onFreshStack(work);
    }

    template <class Work>
    [[gnu::noinline]] auto onFreshStack(const Work& work) -> decltype(work())
    {
        const Restorer restorer{limit_, limit_};
        Worker<decltype(work())> lender([&] {
            limit_ = StackLimit::fromHere();
            return work();
        });
        return lender.get();
    }

private:
    struct Restorer {
        StackLimit& limit;
        StackLimit saved;

        ~Restorer() { limit = saved; }
    };

    StackLimit limit_ = StackLimit::fromHere();
};

} // namespace assay
