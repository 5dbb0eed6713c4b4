#include "core/generalise/Smoothing.h"

#include "core/generalise/GroundOverlay.h"
#include "core/generalise/LongSnakes.h"
#include "core/generalise/Patches.h"

namespace leadline {
namespace {

/// Joins the parts again. The points where they met lie on the outline, and are moved just beyond it, so that the
/// ring crosses it cleanly.
Ring rejoined(const std::vector<RingPart>& parts, double nudgeMetres)
{
    if (parts.size() == 1) {
        return parts.front().points;
    }
    const auto nudged = [&](Point end, Point towards) {
        return lerp(end, towards, std::min(0.3, nudgeMetres / distance(end, towards)));
    };
    Ring ring;
    for (const auto& [points, isInside] : parts) {
        if (points.size() < 2) {
            continue;
        }
        if (!isInside) {
            ring.push_back(nudged(points.front(), points[1]));
        }
        ring.insert(ring.end(), points.begin() + 1, points.end() - 1);
        if (!isInside) {
            ring.push_back(nudged(points.back(), points[points.size() - 2]));
        }
    }
    if (!ring.empty()) {
        ring.push_back(ring.front());
    }
    return ring;
}

Patches relaxedRings(const GroundRings& shoals, const LevelContext& context, const Recall& recall)
{
    const auto cut = cutAtOutline(shoals, context, recall);
    const auto isSnake = [](const RingPart& part) { return part.isInside && part.points.size() > 2; };
    std::vector<std::span<const Point>> lines;
    for (std::size_t i = 0; i < cut->size(); ++i) {
        for (const RingPart& part : (*cut)[i]) {
            if (isSnake(part)) {
                lines.emplace_back(part.points);
            }
        }
    }
    std::vector<Polyline> relaxed = relaxInPieces(lines, context, recall);
    auto next = relaxed.begin();
    Patches result;
    result.rings.reserve(cut->size());
    for (std::size_t i = 0; i < cut->size(); ++i) {
        std::vector<RingPart> parts;
        std::ranges::transform((*cut)[i], std::back_inserter(parts), [&](const RingPart& part) {
            return isSnake(part) ? RingPart{std::move(*next++), true} : part;
        });
        Ring ring = rejoined(parts, context.tolerances.hair / 4);
        // A narrow ring can pass right through itself, and come out inside out.
        const GroundRings::Loop& before = shoals.loops()[i];
        const bool isSound = ring.size() > 3 && signedArea(ring) * before.areaSquareMetres > 0;
        result.rings.push_back(isSound ? std::move(ring) : before.points());
    }
    return result;
}

} // namespace

Ground smoothShoals(const GroundRings& shoals, const Ground& required, const LevelContext& context)
{
    const Ground relaxed = patchesOf("snakes", shoals.ground().fingerprint(), context,
                                     [&](const Recall& recall) { return relaxedRings(shoals, context, recall); });
    return united(relaxed, required, context.recall);
}

} // namespace leadline
