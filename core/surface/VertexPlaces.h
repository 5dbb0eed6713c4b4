#pragma once

#include "core/base/Triangulation.h"

namespace leadline {

/// Finds where a vertex stands among some that are in order, if it does.
class VertexPlaces {
public:
    explicit VertexPlaces(std::span<const VertexId> vertices) : m_vertices(vertices)
    {
        std::size_t place = 0;
        for (std::size_t first = vertices.empty() ? 0 : vertices.front(); place < vertices.size(); first += runLength) {
            m_starts.push_back(place);
            const auto run = vertices.subspan(place, std::min(runLength, vertices.size() - place));
            place += run.back() < first + runLength ? run.size()
                                                    : std::ranges::lower_bound(run, first + runLength) - run.begin();
        }
        m_starts.push_back(place);
    }

    std::optional<std::size_t> of(VertexId vertex) const
    {
        if (vertex < m_vertices.front() || vertex > m_vertices.back()) {
            return std::nullopt;
        }
        const std::size_t offset = vertex - m_vertices.front();
        const std::size_t first = m_starts[offset / runLength];
        const auto run = m_vertices.subspan(first, m_starts[offset / runLength + 1] - first);
        if (run.size() == runLength) {
            return first + offset % runLength;
        }
        const auto found = std::ranges::lower_bound(run, vertex);
        return found != run.end() && *found == vertex ? std::optional<std::size_t>(first + (found - run.begin()))
                                                      : std::nullopt;
    }

private:
    static constexpr std::size_t runLength = 64;

    std::span<const VertexId> m_vertices;
    /// For each run of consecutive numbers, the first place that is not before it.
    std::vector<std::size_t> m_starts;
};

} // namespace leadline
