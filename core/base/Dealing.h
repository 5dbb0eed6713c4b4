#pragma once

#include "core/base/Parallel.h"

#include <span>
#include <utility>

namespace leadline {

/// Has the system supply the pages of a large allocation on all cores. That takes longer than most work on them.
void faultIn(void* memory, std::size_t bytes);

/// A large vector of equal items, with room for a few more.
template <typename Item>
std::vector<Item> sizedVector(std::size_t count, const Item& value = {})
{
    std::vector<Item> items;
    items.reserve(count + count / 32);
    faultIn(items.data(), count * sizeof(Item));
    items.resize(count, value);
    return items;
}

/// Items grouped by bucket. Within a bucket they keep their order.
template <typename Item>
struct Dealt {
    std::vector<Item> items;
    /// One more than there are buckets.
    std::vector<std::uint32_t> starts;

    std::span<Item> bucket(std::size_t index)
    {
        return std::span(items).subspan(starts[index], starts[index + 1] - starts[index]);
    }
};

/// Deals items into a few thousand buckets at most, on all cores. Each bucket can then be finished in the cache.
template <typename Item, typename BucketOf>
Dealt<Item> dealt(const std::vector<Item>& items, std::size_t buckets, BucketOf bucketOf)
{
    const std::size_t chunkSize = std::max<std::size_t>(32'768, items.size() / 64);
    std::vector<std::vector<std::uint32_t>> places((items.size() + chunkSize - 1) / chunkSize);
    forEachChunk(items.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        std::vector<std::uint32_t> counts(buckets);
        for (std::size_t i = begin; i < end; ++i) {
            ++counts[bucketOf(items[i])];
        }
        places[begin / chunkSize] = std::move(counts);
    });
    Dealt<Item> result{sizedVector<Item>(items.size()), std::vector<std::uint32_t>(buckets + 1)};
    std::uint32_t total = 0;
    for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
        for (auto& ofChunk : places) {
            total += std::exchange(ofChunk[bucket], total);
        }
        result.starts[bucket + 1] = total;
    }
    forEachChunk(items.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        std::vector<std::uint32_t>& next = places[begin / chunkSize];
        for (std::size_t i = begin; i < end; ++i) {
            result.items[next[bucketOf(items[i])]++] = items[i];
        }
    });
    return result;
}

/// The items at the given indices, fetched on all cores.
template <typename Item>
std::vector<Item> gathered(const std::vector<Item>& items, std::span<const std::uint32_t> indices)
{
    auto result = sizedVector<Item>(indices.size());
    forEachIndex(
        indices.size(), [&](std::size_t i) { result[i] = items[indices[i]]; }, 16'384);
    return result;
}

} // namespace leadline
