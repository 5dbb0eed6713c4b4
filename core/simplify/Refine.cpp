#include "core/simplify/Refine.h"

#include "core/base/Text.h"
#include "core/simplify/Seeds.h"

#include <queue>

namespace leadline {
namespace {

/// The worst point of a triangle. It is out of date once that point's error has changed.
struct WorstPoint {
    double significance = 0;
    VertexId id = 0;
    VertexId near = 0;

    bool operator<(const WorstPoint& other) const
    {
        return significance != other.significance ? significance < other.significance : id > other.id;
    }
};

double shareRefined(Fit& fit, VertexId worst, double limit)
{
    if (fit.options.stop == StopRule::Points) {
        return static_cast<double>(fit.tin.vertexCount()) / limit;
    }
    // On a smooth seabed, errors fall about as fast as the number of points grows.
    return limit / (fit.stopsOnRmse() ? fit.rmseMetres() : std::abs(fit.errorAt(worst)));
}

} // namespace

void refine(Fit& fit, double limit, const Progress& progress)
{
    constexpr double roundOffMetres = 1e-12;
    const QString stage = Text::tr("Refining");
    const StopRule stop = fit.options.stop;
    const double toleratedMetres = stop == StopRule::MaxError ? limit : roundOffMetres;
    std::priority_queue<WorstPoint> queue;
    const float* weights = fit.options.weighted ? fit.points.weights().data() : nullptr;
    const auto consider = [weights, toleratedMetres](WorstPoint& worst, VertexId id, double error) {
        const double significance = weights != nullptr ? std::abs(error) * weights[id] : std::abs(error);
        if (significance > worst.significance && std::abs(error) > toleratedMetres) {
            worst.significance = significance;
            worst.id = id;
        }
    };
    const auto rescan = [&](const Triangle& triangle) {
        constexpr double worthSharingOut = 1500;
        WorstPoint worst{0, 0, triangle[0]};
        if (fit.points.countIn(triangle) < worthSharingOut) {
            worst = fit.rescan(triangle, worst, consider);
        } else {
            std::array<WorstPoint, 6> parts;
            parts.fill(worst);
            fit.rescanInParts(triangle, parts, consider);
            worst = *std::max_element(parts.begin(), parts.end());
        }
        // Seldom, so the scan above does not ask.
        if (worst.significance > 0 && fit.tin.hasVertex(worst.id)) {
            worst = {0, 0, triangle[0]};
            fit.rescan(triangle,
                       [&](VertexId id, double error) { consider(worst, id, fit.tin.hasVertex(id) ? 0 : error); });
        }
        if (worst.significance > 0) {
            queue.push(worst);
        }
    };
    const auto count = [&] { return static_cast<double>(fit.tin.vertexCount()); };
    const auto isDone = [&] {
        return stop == StopRule::Points ? count() >= limit : fit.stopsOnRmse() && fit.rmseMetres() <= limit;
    };

    std::vector<Triangle> triangles = fit.tin.triangles();
    std::ranges::for_each(triangles, rescan);
    fit.sampleCurve();
    while (!queue.empty() && !isDone()) {
        const WorstPoint worst = queue.top();
        queue.pop();
        if (fit.tin.hasVertex(worst.id) ||
            std::abs(fit.errorAt(worst.id)) * fit.weightOf(worst.id) != worst.significance) {
            continue;
        }
        if (fit.tin.vertexCount() % 256 == 0) {
            progress.report(stage, shareRefined(fit, worst.id, limit));
        }
        fit.tin.insert(worst.id, worst.near);
        fit.tin.trianglesAround(worst.id, triangles);
        fit.prefetch(triangles);
        std::ranges::for_each(triangles, rescan);
        fit.sampleCurve();
    }
    if (stop == StopRule::Points && count() < limit) {
        // The fit is exact already, so any points will do.
        fit.tin.insert(randomSeeds(fit, static_cast<std::size_t>(limit - count())), progress);
    }
}

} // namespace leadline
