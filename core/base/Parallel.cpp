#include "core/base/Parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <memory>

namespace leadline {

void forEachChunk(std::size_t count, std::size_t chunkSize, const std::function<void(std::size_t, std::size_t)>& body)
{
    const std::size_t chunks = (count + chunkSize - 1) / chunkSize;
    const auto run = [&](std::size_t chunk) { body(chunk * chunkSize, std::min(count, (chunk + 1) * chunkSize)); };
    if (chunks == 1) {
        run(0);
        return;
    }
    // If oneTBB saw an exception, it would cut short the loops inside the other chunks without telling them.
    std::atomic_flag hasFailed;
    std::exception_ptr failure;
    tbb::parallel_for(std::size_t{0}, chunks, [&](std::size_t chunk) {
        try {
            if (!hasFailed.test()) {
                run(chunk);
            }
        } catch (...) {
            if (!hasFailed.test_and_set()) {
                failure = std::current_exception();
            }
        }
    });
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void together(const std::function<void()>& here, const std::function<void()>& beside)
{
    const auto failureOf = [](const std::function<void()>& work) -> std::exception_ptr {
        try {
            work();
        } catch (...) {
            return std::current_exception();
        }
        return nullptr;
    };
    std::exception_ptr failureBeside;
    tbb::task_group group;
    group.run([&] { failureBeside = failureOf(beside); });
    const std::exception_ptr failureHere = failureOf(here);
    group.wait();
    if (failureHere || failureBeside) {
        std::rethrow_exception(failureHere ? failureHere : failureBeside);
    }
}

void setThreadLimit(int threads)
{
    static std::unique_ptr<tbb::global_control> limit;
    limit.reset();
    if (threads > 0) {
        limit = std::make_unique<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
    }
}

} // namespace leadline
