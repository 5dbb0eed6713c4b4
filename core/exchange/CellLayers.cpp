#include "core/exchange/CellLayers.h"

#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/exchange/ForeignDepths.h"
#include "core/exchange/S57Header.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"

namespace leadline {
namespace {

class CellLayerMaker {
public:
    CellLayerMaker(const Cell& cell, ChartLayers& layers) : m_cell(cell), m_layers(layers) {}

    void add(const CellFeature& feature)
    {
        const ClassRole role = roleOf(feature.objectClass);
        if (role == ClassRole::Other) {
            return;
        }
        std::vector<Footprint> footprints = footprintsOf(m_cell, feature);
        m_leftOut += footprints.empty() ? 1 : 0;
        if (role == ClassRole::Soundings) {
            addSoundings(feature);
            return;
        }
        for (Footprint& footprint : footprints) {
            // In S-101, what floats lies over the other areas, and does not take their place.
            if (footprint.kind == Footprint::Kind::Area && (role != ClassRole::Floating || feature.group == 1)) {
                addArea(role, feature.attributes, {footprint.runs});
            } else if (footprint.kind == Footprint::Kind::Line && role == ClassRole::Contour) {
                addContour(feature, footprint.runs.front());
            }
            PlainFeature plain{acronymOf(feature.objectClass), std::move(footprint)};
            for (const CellAttribute& attribute : feature.attributes.all) {
                plain.attributes[acronymOf(attribute.code)] = attribute.value;
            }
            addDangerOrShore(m_layers, std::move(plain));
        }
    }

    std::size_t leftOut() const { return m_leftOut; }

private:
    static std::optional<double> depthIn(const CellAttributes& attributes, std::string_view acronym)
    {
        const auto value = attributes.number(acronym);
        return value && std::abs(*value) <= deepestSeaMetres ? value : std::nullopt;
    }

    void addSoundings(const CellFeature& feature)
    {
        const double scamin = feature.attributes.number("SCAMIN").value_or(0);
        const bool isFlagged = feature.attributes.holds("EXPSOU", 2);
        for (const CellPoint& point :
             feature.primitive == Primitive::Point ? pointsOf(m_cell, feature) : std::vector<CellPoint>()) {
            if (!point.depth || std::abs(*point.depth) > deepestSeaMetres) {
                ++m_leftOut;
                continue;
            }
            m_layers.soundings.emplace_back(soundingAt(point.degrees, *point.depth)).smallestScale =
                scamin >= 1 ? ChartScale{scamin} : m_layers.scale;
            if (isFlagged) {
                m_layers.flaggedShoaler.push_back(point.degrees);
            }
        }
    }

    void addContour(const CellFeature& feature, const Polyline& line)
    {
        const auto isDoubtful = [&](const SpatialLink& edge) {
            const double quality = m_cell.spatials.at(edge.target).attributes.number("QUAPOS").value_or(1);
            return quality > 1 && quality < 10;
        };
        if (const auto depth = depthIn(feature.attributes, "VALDCO")) {
            m_layers.contours.push_back(
                {line, *depth, 2 * std::ranges::count_if(feature.links, isDoubtful) > std::ssize(feature.links)});
        } else {
            ++m_leftOut;
        }
    }

    void addArea(ClassRole role, const CellAttributes& attributes, Polygon polygon)
    {
        switch (role) {
        case ClassRole::DepthArea:
        case ClassRole::DredgedArea:
            m_layers.areas.push_back({std::move(polygon), depthIn(attributes, "DRVAL1"), depthIn(attributes, "DRVAL2"),
                                      role == ClassRole::DredgedArea});
            break;
        case ClassRole::Land:
            m_layers.land.push_back(std::move(polygon));
            break;
        case ClassRole::Unsurveyed:
        case ClassRole::Floating:
            m_layers.withoutDepths.push_back(std::move(polygon));
            break;
        case ClassRole::Coverage:
            if (!attributes.holds("CATCOV", 2)) {
                m_layers.coverage.push_back(std::move(polygon));
            }
            break;
        case ClassRole::Quality: {
            const double zone = attributes.number("CATZOC").value_or(0);
            m_layers.zones.push_back({std::move(polygon), zone >= 1 && zone <= 5
                                                              ? static_cast<Confidence>(static_cast<int>(zone))
                                                              : Confidence::Unassessed});
            break;
        }
        case ClassRole::SoundingDatum: {
            const int code = attributes.text("VERDAT").value_or(QString()).toInt();
            m_layers.datumAreas.push_back({std::move(polygon), code > 0 ? verticalDatumName(code) : QString()});
            break;
        }
        default:
            break;
        }
    }

    const Cell& m_cell;
    ChartLayers& m_layers;
    std::size_t m_leftOut = 0;
};

} // namespace

void divideLongEdges(Polyline& line)
{
    // About 200 m, over which a parallel bends by a millimetre or two.
    constexpr double longestDegrees = 0.002;
    Polyline divided;
    for (const Point to : line) {
        const Point from = divided.empty() ? to : divided.back();
        const int steps = static_cast<int>(std::min(std::ceil(distance(from, to) / longestDegrees), 4096.0));
        // Both features on an edge must get the very same points, whichever way they run along it.
        const bool isForward = std::pair(from.x, from.y) < std::pair(to.x, to.y);
        for (int step = 1; step < steps; ++step) {
            divided.push_back(isForward ? lerp(from, to, static_cast<double>(step) / steps)
                                        : lerp(to, from, static_cast<double>(steps - step) / steps));
        }
        divided.push_back(to);
    }
    line = std::move(divided);
}

std::vector<Footprint> footprintsOf(const Cell& cell, const CellFeature& feature)
{
    std::vector<Footprint> footprints;
    if (feature.primitive == Primitive::Point) {
        for (const CellPoint& point : pointsOf(cell, feature)) {
            footprints.push_back(Footprint::at(point.degrees));
        }
    } else if (feature.primitive == Primitive::Line) {
        for (Polyline& line : linesOf(cell, feature)) {
            line.erase(std::unique(line.begin(), line.end()), line.end());
            if (line.size() > 1) {
                footprints.push_back({Footprint::Kind::Line, {std::move(line)}});
            }
        }
    } else if (feature.primitive == Primitive::Area) {
        for (Polygon& polygon : polygonsOf(cell, feature)) {
            for (Ring& ring : polygon.rings) {
                ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
            }
            if (!polygon.rings.empty() && polygon.rings.front().size() > 3) {
                std::erase_if(polygon.rings, [](const Ring& ring) { return ring.size() <= 3; });
                footprints.push_back({Footprint::Kind::Area, std::move(polygon.rings)});
            }
        }
    }
    return footprints;
}

void addDangerOrShore(ChartLayers& layers, PlainFeature feature)
{
    static const QStringList shore{"COALNE", "SLCONS", "FLODOC", "HULKES", "PONTON"};
    if (auto danger = dangerOf(feature)) {
        layers.dangers.push_back(std::move(*danger));
    } else if (shore.contains(feature.className) ||
               (feature.className == "LNDARE" && feature.footprint.kind != Footprint::Kind::Area)) {
        layers.shore.push_back(std::move(feature));
    }
}

ChartLayers layersInDegrees(std::shared_ptr<const Cell> cell)
{
    const S57Header header = headerOf(*cell);
    ChartLayers layers{.scale = header.scale.value_or(ChartScale{0}),
                       .reference = {wgs84Wkt(), "EPSG:4326", header.verticalDatum},
                       .hasForeignSoundings = true};
    CellLayerMaker maker(*cell, layers);
    for (const CellFeature& feature : cell->features) {
        maker.add(feature);
    }
    if (maker.leftOut() > 0) {
        layers.assumptions << Text::tr("Features of the chart left out because they have no shape or no depth: %1.")
                                  .arg(maker.leftOut());
    }
    std::erase_if(layers.datumAreas, [&](const DatumArea& area) { return area.verticalDatum == header.verticalDatum; });
    for (const DatumArea& area : layers.datumAreas) {
        layers.assumptions << Text::tr("Part of the chart has a vertical datum of its own: %1.")
                                  .arg(area.verticalDatum.isEmpty() ? Text::tr("unknown") : area.verticalDatum);
    }
    layers.cell = std::move(cell);
    return layers;
}

ChartLayers layersOf(std::shared_ptr<const Cell> cell, const Reference& target)
{
    ChartLayers layers = layersInDegrees(std::move(cell));
    divideLongEdges(layers);
    const Reprojection reprojection(layers.reference.crsWkt, target.crsWkt);
    forEachRun(layers, [&](std::span<Point> run) { reprojection.apply(run); });
    forEachPolygon(layers, orientRings);
    layers.reference = {target.crsWkt, target.crsName, layers.reference.verticalDatum};
    return layers;
}

void divideLongEdges(ChartLayers& inDegrees)
{
    const auto divide = [](Polyline& line) { divideLongEdges(line); };
    forEachPolygon(inDegrees, [&](Polygon& polygon) { std::ranges::for_each(polygon.rings, divide); });
    std::ranges::for_each(inDegrees.contours, divide, &ContourFeature::points);
    for (Danger& danger : inDegrees.dangers) {
        std::ranges::for_each(danger.footprint.runs, divide);
    }
    for (PlainFeature& feature : inDegrees.shore) {
        std::ranges::for_each(feature.footprint.runs, divide);
    }
}

} // namespace leadline
