#include "core/base/HilbertOrder.h"

#include "core/base/Dealing.h"

#include <array>
#include <bit>
#include <numeric>
#include <tuple>

// There is one curve for the whole plane, anchored to the CRS. Which of two points comes first therefore does not
// depend on the other points, and whatever goes by this order is the same in a part of a survey as in the whole.

namespace leadline {
namespace {

/// The curve runs through squares of about a micrometre.
constexpr double squaresPerMetre = 0x1p20;
constexpr unsigned curveLevels = 52;
constexpr unsigned levelsPerStep = 4;
constexpr unsigned levelsPerKey = 16;

/// Maps an orientation and some bits of each axis to twice as many bits of key and the next orientation.
/// An orientation says whether the axes are swapped (bit 0) and mirrored (bit 1).
template <unsigned Levels>
constexpr auto makeSteps()
{
    std::array<std::uint16_t, 4U << 2 * Levels> steps{};
    for (unsigned entry = 0; entry < steps.size(); ++entry) {
        unsigned orientation = entry >> 2 * Levels;
        unsigned key = 0;
        for (unsigned bit = Levels; bit-- > 0;) {
            unsigned east = ((entry >> (Levels + bit)) ^ (orientation >> 1U)) & 1U;
            unsigned north = ((entry >> bit) ^ (orientation >> 1U)) & 1U;
            if ((orientation & 1U) != 0) {
                std::swap(east, north);
            }
            key = key << 2U | ((3 * east) ^ north);
            if (north == 0) {
                orientation ^= 1U | east << 1U;
            }
        }
        steps[entry] = static_cast<std::uint16_t>(orientation << 2 * Levels | key);
    }
    return steps;
}

/// A way down from a square to ever smaller ones within it.
template <typename Key>
struct Descent {
    unsigned orientation = 0;
    Key key = 0;

    /// By the last bits of a column and a row.
    template <unsigned Levels>
    void descend(std::uint64_t column, std::uint64_t row)
    {
        static constexpr auto steps = makeSteps<Levels>();
        constexpr unsigned mask = (1U << Levels) - 1;
        const unsigned step = steps[orientation << 2 * Levels | (column & mask) << Levels | (row & mask)];
        orientation = step >> 2 * Levels;
        key = key << 2 * Levels | (step & ((1U << 2 * Levels) - 1));
    }
};

std::uint64_t squareOf(double metres)
{
    constexpr double limit = 0x1p50;
    const double squares = metres * squaresPerMetre;
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(squares > -limit ? std::min(squares, limit) : -limit) +
                                      (std::int64_t{1} << (curveLevels - 1)));
}

/// The four neighbouring squares of the curve that hold a box.
class CurveFrame {
public:
    explicit CurveFrame(const Box& box)
    {
        const std::uint64_t west = squareOf(box.min.x);
        const std::uint64_t south = squareOf(box.min.y);
        const std::uint64_t east = std::max(west, squareOf(box.max.x));
        const std::uint64_t north = std::max(south, squareOf(box.max.y));
        m_isOneSquare = west == east && south == north;
        while ((east >> m_level) - (west >> m_level) > 1 || (north >> m_level) - (south >> m_level) > 1) {
            ++m_level;
        }
        m_column = west >> m_level;
        m_row = south >> m_level;
        std::array<Descent<__uint128_t>, 4> ways;
        for (unsigned i = 0; i < ways.size(); ++i) {
            unsigned left = curveLevels - m_level;
            for (; left >= levelsPerStep; left -= levelsPerStep) {
                const unsigned shift = left - levelsPerStep;
                ways[i].descend<levelsPerStep>((m_column + i % 2) >> shift, (m_row + i / 2) >> shift);
            }
            while (left-- > 0) {
                ways[i].descend<1>((m_column + i % 2) >> left, (m_row + i / 2) >> left);
            }
        }
        for (unsigned i = 0; i < ways.size(); ++i) {
            const auto before = std::ranges::count_if(ways, [&](const auto& way) { return way.key < ways[i].key; });
            m_starts[i] = {ways[i].orientation, static_cast<std::uint64_t>(before)};
        }
    }

    bool isOneSquare() const { return m_isOneSquare; }

    /// Points with different keys are in the order of their keys.
    std::uint32_t keyOf(Point point) const
    {
        const std::uint64_t column = squareOf(point.x);
        const std::uint64_t row = squareOf(point.y);
        Descent<std::uint64_t> way =
            m_starts[((column >> m_level) - m_column) % 2 + ((row >> m_level) - m_row) % 2 * 2];
        const std::uint64_t innerColumn = column << 1U << (63 - m_level);
        const std::uint64_t innerRow = row << 1U << (63 - m_level);
#pragma GCC unroll 4
        for (unsigned done = levelsPerStep; done <= levelsPerKey; done += levelsPerStep) {
            way.descend<levelsPerStep>(innerColumn >> (64 - done), innerRow >> (64 - done));
        }
        return static_cast<std::uint32_t>(way.key >> 2U);
    }

private:
    unsigned m_level = 0;
    std::uint64_t m_column = 0;
    std::uint64_t m_row = 0;
    bool m_isOneSquare = false;
    std::array<Descent<std::uint64_t>, 4> m_starts;
};

/// A key in the upper half, and the index of its point in the lower.
using CurveEntry = std::uint64_t;

/// Counting by the first bits in which the keys differ leaves few to compare.
void sortByKey(std::span<CurveEntry> entries)
{
    if (entries.size() < 32) {
        std::ranges::sort(entries);
        return;
    }
    const auto [least, greatest] = std::ranges::minmax(entries);
    const auto shift = static_cast<unsigned>(std::bit_width((greatest - least) / (2 * entries.size())));
    std::vector<std::uint32_t> ends(((greatest - least) >> shift) + 2);
    for (const CurveEntry entry : entries) {
        ++ends[((entry - least) >> shift) + 1];
    }
    const bool areFew = std::ranges::max(ends) < 32;
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    for (const CurveEntry entry : std::vector(entries.begin(), entries.end())) {
        entries[ends[(entry - least) >> shift]++] = entry;
    }
    if (areFew) {
        for (std::size_t i = 1; i < entries.size(); ++i) {
            for (std::size_t at = i; at > 0 && entries[at] < entries[at - 1]; --at) {
                std::swap(entries[at], entries[at - 1]);
            }
        }
        return;
    }
    std::uint32_t begin = 0;
    for (const std::uint32_t end : std::span(ends).first(ends.size() - 1)) {
        if (end - begin > 1) {
            sortByKey(entries.subspan(begin, end - begin));
        }
        begin = end;
    }
}

/// Orders points that are too close for their keys to tell apart, by keys of a smaller frame.
void settleTies(std::span<const Point> points, std::span<std::uint32_t> indices)
{
    std::vector<Point> close(indices.size());
    std::ranges::transform(indices, close.begin(), [&](std::uint32_t index) { return points[index]; });
    if (std::ranges::adjacent_find(close, std::not_equal_to()) != close.end()) {
        std::ranges::copy(gathered(std::vector(indices.begin(), indices.end()), hilbertOrder(close)), indices.begin());
    }
}

/// @param entries Sorted.
void writeOrder(std::span<const Point> points, std::span<const CurveEntry> entries, std::span<std::uint32_t> order)
{
    for (std::size_t first = 0, end = 0; first < entries.size(); first = end) {
        for (; end < entries.size() && entries[end] >> 32U == entries[first] >> 32U; ++end) {
            order[end] = static_cast<std::uint32_t>(entries[end]);
        }
        // Only points that are no numbers can all share a key.
        if (end - first > 1 && end - first < points.size()) {
            settleTies(points, order.subspan(first, end - first));
        }
    }
}

} // namespace

std::vector<std::uint32_t> hilbertOrder(std::span<const Point> points)
{
    constexpr std::size_t chunkSize = 16'384;
    std::vector<Box> parts(points.size() / chunkSize + 1);
    forEachChunk(points.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        parts[begin / chunkSize] = boundsOf(points.subspan(begin, end - begin));
    });
    Box bounds;
    std::ranges::for_each(parts, [&](const Box& part) { bounds.add(part); });
    const CurveFrame frame(bounds);
    auto order = sizedVector<std::uint32_t>(points.size());
    if (frame.isOneSquare()) {
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::stable_sort(order, {}, [&](std::uint32_t i) { return std::tie(points[i].x, points[i].y); });
        return order;
    }

    auto entries = sizedVector<CurveEntry>(points.size());
    forEachIndex(
        points.size(), [&](std::size_t i) { entries[i] = CurveEntry{frame.keyOf(points[i])} << 32U | i; }, chunkSize);
    if (points.size() < chunkSize) {
        sortByKey(entries);
        writeOrder(points, entries, order);
        return order;
    }
    const auto bits = std::min(12U, static_cast<unsigned>(std::bit_width(points.size() / 512)));
    Dealt<CurveEntry> coarse =
        dealt(entries, std::size_t{1} << bits, [&](CurveEntry entry) { return entry >> (64 - bits); });
    entries = std::vector<CurveEntry>();
    forEachIndex(
        coarse.starts.size() - 1,
        [&](std::size_t bucket) {
            sortByKey(coarse.bucket(bucket));
            writeOrder(points, coarse.bucket(bucket), std::span(order).subspan(coarse.starts[bucket]));
        },
        1);
    return order;
}

} // namespace leadline
