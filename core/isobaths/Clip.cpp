#include "core/isobaths/Clip.h"

#include "core/base/Errors.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"

namespace leadline {
namespace {

/// The shares of a segment between which it is inside the box; the first is not less than the second if it never is.
std::pair<double, double> sharesInside(Point from, Point to, const Box& box)
{
    double enters = 0;
    double leaves = 1;
    for (const auto axis : {&Point::x, &Point::y}) {
        const double step = to.*axis - from.*axis;
        if (step != 0) {
            const auto [first, second] =
                std::minmax({(box.min.*axis - from.*axis) / step, (box.max.*axis - from.*axis) / step});
            enters = std::max(enters, first);
            leaves = std::min(leaves, second);
        } else if (from.*axis <= box.min.*axis || from.*axis >= box.max.*axis) {
            return {1, 0};
        }
    }
    return {enters, leaves};
}

void addPartsInside(const Contour& contour, const Box& box, std::vector<Contour>& parts)
{
    const Polyline& points = contour.points;
    const std::size_t segments = points.size() - 1;
    // A ring is walked from a point outside, so that no part is cut in two where it starts.
    const auto outside = std::ranges::find_if(points, [&](Point p) { return !box.grown(-1e-9).contains(p); });
    if (outside == points.end()) {
        parts.push_back(contour);
        return;
    }
    const std::size_t first = isClosed(points) ? outside - points.begin() : 0;
    bool continues = false;
    for (std::size_t step = 0; step < segments; ++step) {
        const std::size_t i = (first + step) % segments;
        const auto [enters, leaves] = sharesInside(points[i], points[i + 1], box);
        if ((leaves - enters) * distance(points[i], points[i + 1]) <= 1e-9) {
            // Two vertices that all but coincide, as overlays leave them, do not end a line inside the box.
            continues = continues && enters == 0 && leaves == 1;
            continue;
        }
        if (!continues || enters > 0) {
            parts.push_back({contour.shoalBand, contour.deepBand, {lerp(points[i], points[i + 1], enters)}});
        }
        Contour& part = parts.back();
        part.points.push_back(leaves < 1 ? lerp(points[i], points[i + 1], leaves) : points[i + 1]);
        if (std::ranges::any_of(contour.omitted, [&](Stretch gap) { return gap.first <= i && i < gap.last; })) {
            const std::size_t last = part.points.size() - 1;
            if (part.omitted.empty() || part.omitted.back().last + 1 != last) {
                part.omitted.push_back({last - 1, last});
            }
            part.omitted.back().last = last;
        }
        continues = leaves == 1;
    }
}

} // namespace

Coverage clipped(const Coverage& coverage, const Box& box)
{
    Polygons inside = Shape(coverage.polygons).intersected(Shape(polygonOf(box))).polygons();
    if (inside.empty()) {
        throw InputError(Text::tr("The survey does not reach into the extent."));
    }
    return coverageOf(std::move(inside), coverage);
}

Isobaths clipped(const Isobaths& isobaths, const Box& box, const Coverage& inside)
{
    std::vector<Contour> parts;
    for (const Contour& contour : isobaths.contours()) {
        addPartsInside(contour, box, parts);
    }
    const AreaLocator locator(isobaths);
    return assembleIsobaths(isobaths.bands, std::move(parts), inside, [&](Point corner) {
        const Segment* outline = locator.edges().nearest(corner, 1e-6);
        return isobaths.areas[outline != nullptr ? isobaths.edges[outline->line].left : locator.areaAt(corner)].band;
    });
}

} // namespace leadline
