#include "core/base/Fingerprint.h"

#include "core/base/SegmentIndex.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace leadline {

Fingerprint& Fingerprint::addBytes(std::span<const std::byte> bytes)
{
    return mix(XXH3_64bits(bytes.data(), bytes.size()));
}

Fingerprint& Fingerprint::add(const Polygon& polygon)
{
    for (const Ring& ring : polygon.rings) {
        add(ring);
    }
    return *this;
}

Fingerprint& Fingerprint::add(const Polygons& polygons)
{
    for (const Polygon& polygon : polygons) {
        add(polygon);
    }
    return add(polygons.size());
}

Fingerprint fingerprintOfGround(const SegmentIndex& rings, const Box& box)
{
    Fingerprint print;
    rings.forSegments(box, [&](const Segment& segment) { print.include(Fingerprint::of(segment.from, segment.to)); });
    return print.add(rings.encloses(box.min));
}

} // namespace leadline
