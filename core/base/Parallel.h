#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace leadline {

/// Calls body(begin, end) on all cores, for the consecutive chunks of [0, count). The chunks do not depend on
/// the number of threads, so neither do results. An exception in the body comes out of this call.
void forEachChunk(std::size_t count, std::size_t chunkSize, const std::function<void(std::size_t, std::size_t)>& body);

/// Calls body(index) for every index below count, on all cores.
template <typename Body>
void forEachIndex(std::size_t count, Body body, std::size_t chunkSize = 4096)
{
    forEachChunk(count, chunkSize, [&](std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index) {
            body(index);
        }
    });
}

/// Calls body(index, results) for every index below count, on all cores, and joins the results in index order.
template <typename Result, typename Body>
std::vector<Result> collect(std::size_t count, Body body, std::size_t chunkSize = 4096)
{
    std::vector<std::vector<Result>> parts((count + chunkSize - 1) / chunkSize);
    forEachChunk(count, chunkSize, [&](std::size_t begin, std::size_t end) {
        std::vector<Result> part;
        for (std::size_t index = begin; index < end; ++index) {
            body(index, part);
        }
        parts[begin / chunkSize] = std::move(part);
    });
    std::size_t total = 0;
    for (const auto& part : parts) {
        total += part.size();
    }
    std::vector<Result> all;
    all.reserve(total);
    for (auto& part : parts) {
        all.insert(all.end(), std::make_move_iterator(part.begin()), std::make_move_iterator(part.end()));
    }
    return all;
}

/// Does the first on this thread, and the second on another if one is free. An exception in either comes out of this
/// call, when both have ended.
void together(const std::function<void()>& here, const std::function<void()>& beside);

/// Limits all parallel work in this process; 0 lifts the limit.
void setThreadLimit(int threads);

} // namespace leadline
