#pragma once

#include "core/chart/Chart.h"

namespace leadline {

struct Cell;

struct AreaFeature {
    Polygon polygon;
    /// DRVAL1 and DRVAL2. Another maker may leave them empty.
    std::optional<double> leastMetres;
    std::optional<double> greatestMetres;
    /// DRGARE and not DEPARE.
    bool isDredged = false;

    friend bool operator==(const AreaFeature&, const AreaFeature&) = default;
};

struct ContourFeature {
    Polyline points;
    double depthMetres = 0;
    /// It crosses ground far from any sounding, and is drawn dashed.
    bool isApproximate = false;

    friend bool operator==(const ContourFeature&, const ContourFeature&) = default;
};

struct ConfidenceZone {
    Polygon polygon;
    Confidence confidence = Confidence::Unassessed;
};

/// Where depths are below another datum than the rest of the chart's.
struct DatumArea {
    Polygon polygon;
    QString verticalDatum;
};

/// A chart as files hold it, whoever made it: separate features, of which nothing is taken for granted.
/// Positions are metres in the reference's CRS.
struct ChartLayers {
    ChartScale scale;
    Reference reference;
    std::vector<AreaFeature> areas = {};
    std::vector<ContourFeature> contours = {};
    std::vector<ChartedSounding> soundings = {};
    std::vector<ContourLabel> labels = {};
    Polygons coverage = {};
    Polygons land = {};
    std::vector<ConfidenceZone> zones = {};
    /// What reading took for granted.
    QStringList assumptions = {};
    /// Ground that is neither land nor given a depth: unsurveyed areas, docks, hulks and pontoons.
    Polygons withoutDepths = {};
    /// Another maker's file holds one depth for each sounding, which may be finer than its figure: 36.8 m is shown
    /// as 36. It is kept as the measured depth, and written out again as it came.
    bool hasForeignSoundings = false;
    std::vector<Danger> dangers = {};
    /// Coastline (COALNE), piers and walls (SLCONS), land that is a point or a line (LNDARE), and pontoons, hulks and
    /// docks. They are drawn and exported as they came.
    std::vector<PlainFeature> shore = {};
    std::vector<DatumArea> datumAreas = {};
    /// The positions of the soundings that their maker flags as shoaler than their area.
    std::vector<Point> flaggedShoaler = {};
    /// The cell that these layers show, if they come from one. It holds all else, such as buoys and lights.
    std::shared_ptr<const Cell> cell = {};

    /// Such a chart is held to S-57, and not to Leadline's stricter rules.
    bool isForeign() const { return hasForeignSoundings; }
    double depthInFile(const ChartedSounding& sounding) const
    {
        return hasForeignSoundings ? sounding.measuredMetres : sounding.chartedMetres;
    }
};

ChartLayers layersOf(const Chart& chart);
/// The drawn contours.
std::vector<ContourFeature> contoursOf(const Isobaths& isobaths);
/// The same, cut at a vertex wherever they enter or leave ground that was bridged widely.
std::vector<ContourFeature> contoursOf(const Chart& chart);
/// The zone of ground that was bridged widely, in a survey of the given zone.
Confidence confidenceOfBridged(Confidence surveyed);
/// Turns the outer ring anticlockwise and the holes clockwise.
void orientRings(Polygon& polygon);
void forEachPolygon(ChartLayers& layers, const std::function<void(Polygon&)>& visit);
/// Visits every ring, line and position, to move it.
void forEachRun(ChartLayers& layers, const std::function<void(std::span<Point>)>& visit);
Box boundsOf(const ChartLayers& layers);
/// The levels of its contours, or else those between its depth areas, in whole centimetres.
std::vector<double> levelsOf(const ChartLayers& chart);

} // namespace leadline
