#include "core/surface/Repair.h"

#include "core/base/Text.h"
#include "core/surface/Changes.h"

namespace leadline {
namespace {

struct Lift {
    VertexId vertex;
    double toDepth;
};

/// The least-squares lift: each corner rises in proportion to its weight, and stops at the sounding's depth.
void liftCorners(const Triangle& corners, const std::array<double, 3>& weights, std::span<const double> depths,
                 double soundingDepth, std::vector<Lift>& lifts)
{
    std::array<double, 3> lifted{depths[corners[0]], depths[corners[1]], depths[corners[2]]};
    for (int round = 0; round < 3; ++round) {
        double excess = 0;
        double leverage = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            excess += weights[i] * (lifted[i] - soundingDepth);
            leverage += lifted[i] > soundingDepth ? weights[i] * weights[i] : 0;
        }
        if (excess <= 0 || leverage <= 0) {
            break;
        }
        for (std::size_t i = 0; i < 3; ++i) {
            lifted[i] = std::min(lifted[i], std::max(soundingDepth, lifted[i] - excess * weights[i] / leverage));
        }
    }
    for (std::size_t i = 0; i < 3; ++i) {
        lifts.push_back({corners[i], lifted[i]});
    }
}

/// A point on a side is given to the first of its two triangles, so that its round-off does not depend on the hint.
MeshPosition settledPosition(const Mesh& mesh, const MeshPosition& position, Point point)
{
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const TriangleId other = mesh.beyond(position.triangle, (corner + 1) % 3);
        if (position.weights[corner] == 0 && other < position.triangle) {
            const std::array<double, 3> weights = mesh.weightsAt(other, point);
            return std::ranges::min(weights) >= 0 ? MeshPosition{other, weights} : position;
        }
    }
    return position;
}

void liftFor(const Mesh& mesh, std::span<const double> depths, const MeshPosition& found, Point point,
             double soundingDepth, std::vector<Lift>& lifts)
{
    constexpr double roundOffMetres = 1e-9;
    if (valueAt(mesh, depths, found) > soundingDepth + roundOffMetres / 2) {
        const MeshPosition position = settledPosition(mesh, found, point);
        if (valueAt(mesh, depths, position) > soundingDepth + roundOffMetres) {
            liftCorners(mesh.triangles()[position.triangle], position.weights, depths, soundingDepth, lifts);
        }
    }
}

} // namespace

void repair(const Mesh& mesh, std::vector<double>& depths, const Soundings& soundings, const Box& box,
            const Progress& progress)
{
    constexpr std::size_t leavesAtOnce = 64;
    const std::vector<std::size_t> leaves = soundings.leavesIn(box);
    // Every lift is worked out against the same depths, so the result does not depend on any order.
    const auto lifts = collect<Lift>(
        (leaves.size() + leavesAtOnce - 1) / leavesAtOnce,
        [&](std::size_t i, std::vector<Lift>& found) {
            progress.throwIfCancelled();
            TriangleId hint = noTriangle;
            for (const std::size_t leaf : std::span(leaves)
                                              .subspan(i * leavesAtOnce)
                                              .first(std::min(leavesAtOnce, leaves.size() - i * leavesAtOnce))) {
                for (std::size_t id = soundings.tree().leafBegin(leaf); id < soundings.tree().leafEnd(leaf); ++id) {
                    const Point point = soundings.positions()[id];
                    const auto position = box.contains(point) ? mesh.locate(point, hint) : std::nullopt;
                    if (!position) {
                        continue;
                    }
                    hint = position->triangle;
                    liftFor(mesh, depths, *position, point, soundings.depths()[id], found);
                }
            }
        },
        1);
    for (const Lift& lift : lifts) {
        depths[lift.vertex] = std::min(depths[lift.vertex], lift.toDepth);
    }
}

void repair(Surface& surface, const Survey& survey, const Progress& progress)
{
    progress.report(Text::tr("Making the surface safe"));
    std::vector<double> measured = *surface.measured;
    survey.forEachPart(Box::everything(), progress, [&](const Soundings& part) {
        repair(*surface.mesh, measured, part, Box::everything(), progress);
    });
    surface.measured = std::make_shared<const std::vector<double>>(std::move(measured));
    liftToMeasured(surface);
}

} // namespace leadline
