#include "core/survey/Survey.h"

#include "core/survey/SoundingArchive.h"

namespace leadline {

std::size_t dropOnLand(PointCloud& cloud, const SegmentIndex& land)
{
    return land.segments().empty()
               ? 0
               : cloud.keepIf([&](Point p) { return !land.encloses(p) && land.nearest(p, 1e-6) == nullptr; });
}

void Survey::forEachPart(const Box& box, const Progress& progress,
                         const std::function<void(const Soundings&)>& visit) const
{
    if (!archive) {
        visit(soundings);
        return;
    }
    const SegmentIndex shore(land);
    const SegmentIndex afloat(water);
    archive->forEachPart(box, progress, [&](PointCloud part) {
        dropOnLand(part, shore);
        if (!water.empty()) {
            part.keepIf([&](Point p) { return afloat.encloses(p); });
        }
        visit(Soundings::presorted(std::move(part)));
    });
}

const Soundings& Survey::figures() const
{
    if (charted) {
        return *charted;
    }
    return onSheet ? *onSheet : soundings;
}

std::size_t Survey::count() const
{
    return archive ? archive->size() : soundings.size();
}

double Survey::greatestDepthMetres() const
{
    return archive ? archive->greatestDepthMetres() : soundings.greatestDepthMetres();
}

} // namespace leadline
