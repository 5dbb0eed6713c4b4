#pragma once

#include "core/base/Parallel.h"
#include "core/simplify/SimplifyOptions.h"
#include "core/simplify/SourcePoints.h"
#include "core/simplify/SubsetTin.h"
#include <numeric>

namespace leadline {

/// Adds up errors into FitErrors.
class ErrorSums {
public:
    void add(double errorMetres, double weight)
    {
        ++m_count;
        m_weight += weight;
        m_squares += errorMetres * errorMetres;
        m_weightedSquares += weight * errorMetres * errorMetres;
        m_maxMetres = std::max(m_maxMetres, std::abs(errorMetres));
    }
    void add(const ErrorSums& other)
    {
        m_count += other.m_count;
        m_weight += other.m_weight;
        m_squares += other.m_squares;
        m_weightedSquares += other.m_weightedSquares;
        m_maxMetres = std::max(m_maxMetres, other.m_maxMetres);
    }
    FitErrors result(std::size_t points) const
    {
        return m_count > 0 ? FitErrors{points, std::sqrt(m_squares / m_count), std::sqrt(m_weightedSquares / m_weight),
                                       m_maxMetres}
                           : FitErrors{points};
    }

private:
    double m_count = 0;
    double m_weight = 0;
    double m_squares = 0;
    double m_weightedSquares = 0;
    double m_maxMetres = 0;
};

/// A TIN of some of the source points, with the error it leaves at each. Whoever changes `tin` rescans what changed.
class Fit {
public:
    Fit(const SourcePoints& sourcePoints, const SimplifyOptions& chosen);

    /// Updates the errors in a triangle, and calls visit(id, error) with each.
    template <typename Visit>
    void rescan(const Triangle& triangle, Visit visit)
    {
        m_squares += rescanPart(triangle, visit, 0, 1);
    }
    /// The same with visit(result, id, error), which is faster as the result can stay in registers.
    template <typename Result, typename Visit>
    Result rescan(const Triangle& triangle, Result result, Visit visit)
    {
        m_squares += rescanInto(triangle, result, visit, 0, 1);
        return result;
    }
    /// The same on all cores. Each part has a result of its own, for visit(result, id, error).
    template <typename Result, std::size_t Parts, typename Visit>
    void rescanInParts(const Triangle& triangle, std::array<Result, Parts>& results, Visit visit)
    {
        std::array<double, Parts> changes{};
        forEachIndex(
            Parts, [&](std::size_t part) { changes[part] = rescanInto(triangle, results[part], visit, part, Parts); },
            1);
        m_squares += std::accumulate(changes.begin(), changes.end(), 0.0);
    }

    /// Before rescanning some small triangles.
    void prefetch(std::span<const Triangle> triangles) const;

    double errorAt(VertexId id) const { return m_errors[id]; }
    /// What an error at a point counts for in choosing vertices.
    double weightOf(VertexId id) const { return options.weighted ? points.weights()[id] : 1; }
    bool stopsOnRmse() const { return options.stop == StopRule::Rmse || options.stop == StopRule::WeightedRmse; }
    /// Plain or weighted, as the options stop on it. Only if they do.
    double rmseMetres();
    FitErrors errorsOf(std::span<const double> errors) const;
    /// Adds to `curve`, whenever the number of vertices has changed enough to show.
    void sampleCurve();

    const SourcePoints& points;
    const SimplifyOptions options;
    SubsetTin tin;
    std::vector<FitErrors> curve;

private:
    template <typename Result, typename Visit>
    [[gnu::flatten]] double rescanInto(const Triangle& triangle, Result& result, Visit visit, std::size_t part,
                                       std::size_t parts)
    {
        Result own = result;
        const double change = rescanPart(
            triangle, [&](VertexId id, double error) { visit(own, id, error); }, part, parts);
        result = own;
        return change;
    }
    /// @returns The change in the sum of squares, if that is kept.
    template <typename Visit>
    double rescanPart(const Triangle& triangle, Visit visit, std::size_t part, std::size_t parts)
    {
        double* errors = m_errors.data();
        double change = 0;
        const auto note = [&](VertexId id, double error) {
            errors[id] = error;
            visit(id, error);
        };
        const auto noteWithSquares = [&](VertexId id, double error) {
            change += shareOf(id) * (error * error - errors[id] * errors[id]);
            note(id, error);
        };
        if (stopsOnRmse()) {
            points.scan(triangle, points.depths(), noteWithSquares, part, parts);
        } else {
            points.scan(triangle, points.depths(), note, part, parts);
        }
        return change;
    }
    double shareOf(VertexId id) const { return options.stop == StopRule::WeightedRmse ? points.weights()[id] : 1; }

    std::vector<double> m_errors;
    double m_totalShare = 0;
    double m_squares = 0;
    double m_greatestSquares = 0;
};

} // namespace leadline
