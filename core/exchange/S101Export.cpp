#include "core/exchange/S101Export.h"

#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/FeatureIds.h"
#include "core/cell/S101File.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/S57Header.h"
#include "core/survey/VerticalDatums.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {

namespace {

bool isCoverageOfData(const CellFeature& feature)
{
    return feature.objectClass == ObjectClass::Covr && feature.primitive == Primitive::Area &&
           !feature.attributes.holds("CATCOV", 2);
}

/// S-101 fixes the steps. Depths are cut towards the shoal side.
void useStandardSteps(Cell& cell)
{
    const CellHeader standard;
    const double finer = static_cast<double>(standard.stepsPerDegree) / cell.header.stepsPerDegree;
    for (auto& [id, spatial] : cell.spatials) {
        for (CellVertex& vertex : spatial.vertices) {
            const double decimetres =
                static_cast<double>(vertex.depth) * standard.stepsPerDepthUnit / cell.header.stepsPerDepthUnit;
            if (std::abs(vertex.x * finer) > 180.0 * standard.stepsPerDegree) {
                throw InputError(Text::tr("An S-101 cell cannot lie across 180 degrees."));
            }
            vertex = {static_cast<std::int32_t>(std::lround(vertex.x * finer)),
                      static_cast<std::int32_t>(std::lround(vertex.y * finer)),
                      static_cast<std::int32_t>(std::clamp(std::floor(decimetres), -2e9, 2e9))};
        }
    }
    cell.header.stepsPerDegree = standard.stepsPerDegree;
    cell.header.stepsPerDepthUnit = standard.stepsPerDepthUnit;
}

class S101Arranger {
public:
    explicit S101Arranger(Cell cell) : m_result{std::move(cell)}, m_cell(m_result.cell), m_ids(m_cell)
    {
        const std::vector<CellFeature> features = std::exchange(m_cell.features, {});
        std::vector<CellFeature> coverages;
        std::ranges::copy_if(features, std::back_inserter(coverages), isCoverageOfData);
        if (coverages.empty()) {
            throw InputError(Text::tr("An S-101 cell needs a coverage, and this chart has none."));
        }
        Polygons grounds;
        for (const CellFeature& coverage : coverages) {
            m_cell.features.push_back(coverage);
            addOver(coverage, ObjectClass::Sdat).attributes.setNumber("VERDAT", m_cell.header.soundingDatum);
            addOver(coverage, ObjectClass::Vdat).attributes.setNumber("VERDAT", m_cell.header.heightDatum);
            std::ranges::move(polygonsOf(m_cell, coverage), std::back_inserter(grounds));
        }
        const PolygonIndex index(grounds);
        for (const CellFeature& feature : features) {
            keep(feature, index);
        }
    }

    S101Cell result() && { return std::move(m_result); }

private:
    CellFeature& addOver(const CellFeature& area, ObjectClass objectClass)
    {
        return m_ids.add(m_cell, {.objectClass = objectClass,
                                  .primitive = Primitive::Area,
                                  .group = static_cast<std::uint8_t>(isSkinOfTheEarth(objectClass) ? 1 : 2),
                                  .links = area.links});
    }

    void keep(CellFeature feature, const PolygonIndex& grounds)
    {
        const ObjectClass objectClass = feature.objectClass;
        if (objectClass == ObjectClass::Sdat && feature.attributes.number("VERDAT") != m_cell.header.soundingDatum) {
            throw InputError(Text::tr("Part of the chart has a vertical datum of its own, which Leadline cannot write "
                                      "to S-101. Write S-57 or a GeoPackage."));
        }
        if (objectClass == ObjectClass::Covr || objectClass == ObjectClass::Sdat || objectClass == ObjectClass::Vdat) {
            return;
        }
        // An M_NSYS with a direction is a type of its own in S-101.
        if (!isWrittenToS101(objectClass) || feature.links.empty() ||
            (objectClass == ObjectClass::Nsys && feature.attributes.text("ORIENT"))) {
            ++m_result.leftOut[objectClass];
        } else if (objectClass == ObjectClass::Soundg) {
            keepSoundings(std::move(feature), grounds);
        } else {
            if (roleOf(objectClass) == ClassRole::Floating && std::exchange(feature.group, 2) == 1) {
                addOver(feature, ObjectClass::Unsare);
            }
            m_cell.features.push_back(std::move(feature));
        }
    }

    /// Each group must lie within one area of datum, and there is one of those for each coverage.
    void keepSoundings(CellFeature feature, const PolygonIndex& grounds)
    {
        const std::vector<SpatialLink> nodes = std::exchange(feature.links, {});
        bool isFirst = true;
        for (const SpatialLink& link : nodes) {
            const Spatial node = m_cell.spatials.at(link.target);
            std::map<std::size_t, std::vector<CellVertex>> groups;
            for (const CellVertex vertex : node.vertices) {
                const std::vector<std::size_t> holders = grounds.at(degreesOf(m_cell, vertex), 2e-7);
                groups[holders.empty() ? 0 : holders.front()].push_back(vertex);
            }
            for (auto& [ground, vertices] : groups) {
                feature.links = {{m_cell.add(SpatialKind::IsolatedNode,
                                             {std::move(vertices), node.hasDepths, {}, node.attributes})}};
                if (std::exchange(isFirst, false)) {
                    m_cell.features.push_back(feature);
                } else {
                    m_ids.add(m_cell, feature);
                }
            }
        }
    }

    S101Cell m_result;
    Cell& m_cell;
    FeatureIds m_ids;
};

} // namespace

void requireS101Scale(ChartScale scale)
{
    const std::span<const std::uint32_t> scales = s101Scales();
    const auto next = std::ranges::lower_bound(scales, scale.denominator);
    if (next != scales.end() && *next == scale.denominator) {
        return;
    }
    QStringList nearest;
    for (auto one = next == scales.begin() ? next : next - 1; one != scales.end() && one <= next; ++one) {
        nearest << "1:" + QString::number(*one);
    }
    throw InputError(Text::tr("S-101 does not allow the scale 1:%1. The nearest that it does: %2. Compile the chart at "
                              "such a scale, or write S-57, under a name that does not start with 101.")
                         .arg(shortNumber(scale.denominator), nearest.join(", ")));
}

int s101CodeOfDatum(const QString& verticalDatum)
{
    constexpr int lastCode = 44;
    for (int code = 1; code <= lastCode && !verticalDatum.isEmpty(); ++code) {
        if (isS101SoundingDatum(code) && areOneDatum(verticalDatum, verticalDatumName(code))) {
            return code;
        }
    }
    const QString cause = verticalDatum.isEmpty()
                              ? Text::tr("S-101 must name the datum of the depths, and this chart's is unknown.")
                              : Text::tr("S-101 does not list %1 as a datum of depths.").arg(verticalDatum);
    throw InputError(cause + ' ' +
                     Text::tr("Name the survey's datum with --datum or in the import options: MLLW, LAT, MSL, MLW, "
                              "MLWS, or \"local datum\" for any other. Or write S-57, under a name that does not start "
                              "with 101."));
}

S101Cell asS101Cell(Cell cell, const QString& name)
{
    requireMetresOnWgs84(cell, cell.header.name);
    requireS101Scale({static_cast<double>(cell.header.scaleDenominator)});
    cell.header.soundingDatum = static_cast<std::uint8_t>(s101CodeOfDatum(headerOf(cell).verticalDatum));
    cell.header.name = name;
    useStandardSteps(cell);
    return S101Arranger(std::move(cell)).result();
}

QStringList s101NotesOn(const Cell& written, const QString& path)
{
    QStringList notes{Text::tr("This S-101 cell is not a certified ENC. No validator has seen Leadline's S-101 cells, "
                               "and they are unsigned and have no catalogue, so an ECDIS will not load them.")};
    const QFileInfo file(path);
    if (!QRegularExpression("\\A101[A-Z0-9]{4}[A-Z0-9_]{1,10}\\.000\\z").match(file.fileName()).hasMatch()) {
        notes << Text::tr("Its name should be 101, a producer code of four characters, and up to ten capitals or "
                          "digits, such as 101AA00HARBOUR.000.");
    }
    if (file.size() > 10'000'000) {
        notes << Text::tr("It is larger than the 10 MB that S-101 allows. Export a smaller extent.");
    }
    if (!statesBuoyage(written)) {
        notes << Text::tr("Its system of buoyage is unknown. Choose it in the Chart panel, or with --buoyage.");
    }
    return notes;
}

} // namespace leadline
