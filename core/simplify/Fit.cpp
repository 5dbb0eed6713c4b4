#include "core/simplify/Fit.h"

#include "core/base/Dealing.h"

namespace leadline {

Fit::Fit(const SourcePoints& sourcePoints, const SimplifyOptions& chosen)
    : points(sourcePoints), options(chosen), tin(points.positions()), m_errors(sizedVector<double>(points.size()))
{
    for (VertexId id = 0; id < points.size(); ++id) {
        m_totalShare += points.isSounding(id) ? shareOf(id) : 0;
    }
}

void Fit::prefetch(std::span<const Triangle> triangles) const
{
    Box box;
    for (const Triangle& triangle : triangles) {
        for (const VertexId corner : triangle) {
            box.add(points.positions()[corner]);
        }
    }
    points.prefetch(box, m_errors);
}

double Fit::rmseMetres()
{
    // A running sum keeps the round-off of its greatest value, so it is taken afresh once it has fallen far.
    if (m_squares < 1e-4 * m_greatestSquares) {
        m_squares = m_greatestSquares = 0;
        for (VertexId id = 0; id < points.size(); ++id) {
            m_squares += shareOf(id) * m_errors[id] * m_errors[id];
        }
    }
    m_greatestSquares = std::max(m_greatestSquares, m_squares);
    return std::sqrt(m_squares / m_totalShare);
}

FitErrors Fit::errorsOf(std::span<const double> errors) const
{
    constexpr std::size_t chunkSize = 1 << 15;
    std::vector<ErrorSums> parts(points.size() / chunkSize + 1);
    forEachChunk(points.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        // Each sum waits for the last term added to it, so two run side by side.
        ErrorSums even;
        ErrorSums odd;
        const float* weights = points.weights().data();
        const auto add = [&, takesAll = points.areAllSoundings()](ErrorSums& sums, std::size_t id) {
            if (id < end && (takesAll || points.isSounding(static_cast<VertexId>(id)))) {
                sums.add(errors[id], weights[id]);
            }
        };
        for (std::size_t id = begin; id < end; id += 2) {
            add(even, id);
            add(odd, id + 1);
        }
        even.add(odd);
        parts[begin / chunkSize] = even;
    });
    ErrorSums all;
    for (const ErrorSums& part : parts) {
        all.add(part);
    }
    return all.result(tin.vertexCount());
}

void Fit::sampleCurve()
{
    const std::size_t count = tin.vertexCount();
    if (curve.empty() || 2 * std::max(count, curve.back().points) >= 3 * std::min(count, curve.back().points)) {
        curve.push_back(errorsOf(m_errors));
    }
}

} // namespace leadline
