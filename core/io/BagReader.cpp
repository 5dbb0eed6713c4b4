#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/io/Arrays.h"
#include "core/io/Crs.h"
#include "core/io/GridCells.h"
#include "core/io/Readers.h"

#include <QRegularExpression>

#include <cpl_minixml.h>
#include <ogr_spatialref.h>

namespace leadline {
namespace {

constexpr double bagNoData = 1e6;

/// Before version 1.5 a BAG gave its CRS as a list of parameters, of which GDAL reads only some.
void stateListedCrs(const CPLXMLNode& listed, SourceData& data)
{
    const auto code = [&](const std::string& part) {
        return QString(CPLGetXMLValue(&listed, (part + ".RS_Identifier.code").c_str(), "")).trimmed();
    };
    const auto parameter = [&](const std::string& name) {
        return CPLAtof(CPLGetXMLValue(&listed, ("projectionParameters.MD_ProjectionParameters." + name).c_str(), "0"));
    };
    if (code("projection").isEmpty() && code("ellipsoid").isEmpty()) {
        data.verticalDatum = code("verticalDatum").isEmpty() ? code("datum") : code("verticalDatum");
        return;
    }
    if (!code("verticalDatum").isEmpty()) {
        data.verticalDatum = code("verticalDatum");
    }
    static const QRegularExpression filler("[^A-Z0-9]");
    const QString datum = code("datum").toUpper().remove(filler);
    const QString projection = code("projection").toUpper().remove(filler);
    const double zone = parameter("zone");
    const double falseNorthing = parameter("falseNorthing");
    OGRSpatialReference crs;
    bool isKnown = QStringList{"WGS84", "WGS72", "NAD83", "NAD27"}.contains(datum) &&
                   crs.SetWellKnownGeogCS(datum.toUtf8().constData()) == OGRERR_NONE;
    if (projection == "UTM") {
        isKnown = isKnown && std::abs(zone) >= 1 && std::abs(zone) <= 60 &&
                  (falseNorthing == 0 || falseNorthing == 1e7) &&
                  crs.SetUTM(static_cast<int>(std::abs(zone)), static_cast<int>(zone > 0 && falseNorthing == 0)) ==
                      OGRERR_NONE;
    } else {
        isKnown = isKnown && projection == "GEODETIC";
    }
    data.crsWkt = isKnown ? horizontalWkt(crs) : QString();
    data.unreadCrs = isKnown ? QString() : (code("projection") + ", " + code("datum"));
}

/// Later versions give WKT, which GDAL reads, or an EPSG code, which it does not.
void stateCodedCrs(const CPLXMLNode& identifier, bool isVertical, SourceData& data)
{
    const QString code = QString(CPLGetXMLValue(&identifier, "code.CharacterString", "")).trimmed();
    OGRSpatialReference crs;
    const int epsg = QString(code).remove("EPSG:", Qt::CaseInsensitive).toInt();
    if (epsg > 0 && crs.importFromEPSG(epsg) == OGRERR_NONE) {
        data.stateCrs(&crs);
    } else if (!isVertical && data.crsWkt.isEmpty()) {
        data.unreadCrs = code.left(80);
    } else if (isVertical && data.verticalDatum.isEmpty() && !code.contains('[')) {
        data.verticalDatum = code;
    }
}

void stateBagMetadata(GDALDataset& dataset, SourceData& data)
{
    data.weighting = Weighting::Uncertainty;
    data.sense = VerticalSense::Elevation;
    data.senseIsCertain = true;
    data.unit = DepthUnit::Metre;
    data.stateCrs(dataset.GetSpatialRef());
    const CSLConstList xml = dataset.GetMetadata("xml:BAG");
    const CPLXMLTreeCloser tree(xml != nullptr && xml[0] != nullptr ? CPLParseXMLString(xml[0]) : nullptr);
    CPLStripXMLNamespace(tree.get(), nullptr, TRUE);
    bool isFirst = true;
    for (const CPLXMLNode* node = tree ? CPLSearchXMLNode(tree.get(), "=referenceSystemInfo") : nullptr;
         node != nullptr; node = node->psNext) {
        if (const CPLXMLNode* listed = CPLGetXMLNode(node, "MD_CRS")) {
            stateListedCrs(*listed, data);
        } else if (const CPLXMLNode* coded =
                       CPLGetXMLNode(node, "MD_ReferenceSystem.referenceSystemIdentifier.RS_Identifier")) {
            stateCodedCrs(*coded, !std::exchange(isFirst, false), data);
        }
    }
    // A BAG holds elevations even where its vertical CRS is one of depths.
    data.forgetSenseOfCrs();
    if (data.verticalDatum.compare("unknown", Qt::CaseInsensitive) == 0) {
        data.verticalDatum.clear();
    }
}

/// The nodes of all refinements, which are stored end to end as one row, one column or a plain list.
class RefinedNodes {
public:
    explicit RefinedNodes(std::shared_ptr<GDALMDArray> array) : m_array(std::move(array))
    {
        const std::vector<std::size_t> shape = shapeOf(*m_array);
        const auto& members = m_array->GetDataType().GetComponents();
        if (shape.empty() || members.size() < 2 || std::ranges::count_if(shape, [](auto n) { return n > 1; }) > 1) {
            throw InputError(Text::tr("Its refinements are laid out in a way that no version of BAG defines."));
        }
        m_along = static_cast<std::size_t>(std::ranges::max_element(shape) - shape.begin());
        m_size = m_array->GetTotalElementsCount();
    }

    /// Elevation and uncertainty.
    std::pair<double, double> operator[](std::size_t index)
    {
        constexpr std::size_t blockSize = 1U << 16U;
        if (index >= m_size) {
            throw InputError(Text::tr("It is damaged: a cell refers to refinements that the file does not hold."));
        }
        if (index < m_first || index >= m_first + m_elevations.size()) {
            std::vector<GUInt64> start(m_array->GetDimensionCount());
            std::vector<std::size_t> count(start.size(), 1);
            start[m_along] = m_first = index;
            count[m_along] = std::min(blockSize, m_size - index);
            const ArrayBlock block(*m_array, start, count);
            // Writers differ in what they call the two.
            const auto& members = m_array->GetDataType().GetComponents();
            const std::size_t elevation = members[1]->GetName() == "depth" ? 1 : 0;
            m_elevations = block.numbers(members[elevation]->GetName());
            m_uncertainties = block.numbers(members[1 - elevation]->GetName());
            if (m_elevations.empty() || m_uncertainties.empty()) {
                throw damagedGrid();
            }
        }
        return {m_elevations[index - m_first], m_uncertainties[index - m_first]};
    }

private:
    std::shared_ptr<GDALMDArray> m_array;
    std::size_t m_along = 0;
    std::size_t m_size = 0;
    std::size_t m_first = 0;
    std::vector<double> m_elevations;
    std::vector<double> m_uncertainties;
};

struct Refinement {
    double firstNode = 0;
    double columns = 0;
    double rows = 0;
    Point spacing;
    /// Of its first node, from the south-west corner of its cell.
    Point offset;
};

std::vector<Refinement> refinementsOfRow(const GDALMDArray& layout, std::size_t row, std::size_t columns)
{
    const ArrayBlock block(layout, std::array<GUInt64, 2>{row, 0}, std::array<std::size_t, 2>{1, columns});
    std::vector<std::vector<double>> members;
    for (const char* name :
         {"index", "dimensions_x", "dimensions_y", "resolution_x", "resolution_y", "sw_corner_x", "sw_corner_y"}) {
        if (members.emplace_back(block.numbers(name)).empty()) {
            throw InputError(Text::tr("Its refinements are laid out in a way that no version of BAG defines."));
        }
    }
    constexpr double none = 0xFFFF'FFFF;
    std::vector<Refinement> refinements(columns);
    for (std::size_t i = 0; i < columns; ++i) {
        if (members[0][i] >= 0 && members[0][i] < none && members[1][i] > 0 && members[2][i] > 0) {
            refinements[i] = {members[0][i],
                              members[1][i],
                              members[2][i],
                              {members[3][i], members[4][i]},
                              {members[5][i], members[6][i]}};
        }
    }
    return refinements;
}

/// Nothing makes the coarse grid hold the least depths, so a cell's own value counts only if it has no refined node.
void readRefinedBag(GDALDataset& dataset, const GDALGroup& bag, GridCells& cells, SourceData& data,
                    const Progress& progress)
{
    const auto layout = bag.OpenMDArray("varres_metadata");
    const auto stored = bag.OpenMDArray("varres_refinements");
    const auto coarse = bag.OpenMDArray("elevation");
    const auto coarseUncertainty = bag.OpenMDArray("uncertainty");
    std::array<double, 6> grid{};
    if (!layout || !stored || !coarse || coarse->GetDimensionCount() != 2 || shapeOf(*layout) != shapeOf(*coarse) ||
        dataset.GetGeoTransform(grid.data()) != CE_None || !(grid[1] > 0 && grid[5] < 0)) {
        throw damagedGrid();
    }
    const std::size_t rows = shapeOf(*coarse)[0];
    const std::size_t columns = shapeOf(*coarse)[1];
    requireSensibleGrid(static_cast<double>(columns), static_cast<double>(rows));
    RefinedNodes nodes(stored);
    const auto add = [&](Point position, std::pair<double, double> node) {
        const bool isTaken = node.first != bagNoData && cells.add(position, node.first);
        if (isTaken) {
            data.soundings.pending.weights.push_back(weightOfUncertainty(node.second));
        }
        return isTaken;
    };
    const auto addRefined = [&](const Refinement& refinement, Point corner) {
        bool hasNodes = false;
        auto index = static_cast<std::size_t>(refinement.firstNode);
        for (std::size_t j = 0; j < static_cast<std::size_t>(refinement.rows); ++j) {
            progress.throwIfCancelled();
            for (std::size_t i = 0; i < static_cast<std::size_t>(refinement.columns); ++i) {
                const Point within{i * refinement.spacing.x, j * refinement.spacing.y};
                hasNodes = add(corner + refinement.offset + within, nodes[index++]) || hasNodes;
            }
        }
        return hasNodes;
    };
    const Point cellSize{grid[1], -grid[5]};
    std::size_t unrefined = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        progress.report(Text::tr("Reading the survey"), static_cast<double>(row) / rows);
        const std::array<GUInt64, 2> start{row, 0};
        const std::array<std::size_t, 2> count{1, columns};
        const std::vector<double> elevations = ArrayBlock(*coarse, start, count).numbers();
        const std::vector<double> uncertainties =
            coarseUncertainty ? ArrayBlock(*coarseUncertainty, start, count).numbers() : std::vector<double>(columns);
        const std::vector<Refinement> refinements = refinementsOfRow(*layout, row, columns);
        for (std::size_t column = 0; column < std::min(elevations.size(), uncertainties.size()); ++column) {
            const Point corner{grid[0] + column * cellSize.x, grid[3] - (rows - row) * cellSize.y};
            if (!addRefined(refinements[column], corner) &&
                add(corner + cellSize * 0.5, {elevations[column], uncertainties[column]})) {
                ++unrefined;
            }
            data.soundings.spill();
        }
    }
    if (unrefined > 0) {
        data.notes << Text::tr("Cells with no refinement, whose own value is read: %1.").arg(unrefined);
    }
}

/// A tracking list holds the values that nodes had before the hydrographer overrode them.
void describeOverrides(const GDALGroup& bag, const std::vector<std::string>& arrays, SourceData& data)
{
    std::vector<double> replaced;
    for (const char* name : {"tracking_list", "varres_tracking_list"}) {
        if (const auto list = std::ranges::count(arrays, name) > 0 ? bag.OpenMDArray(name) : nullptr) {
            std::ranges::copy(ArrayBlock(*list).numbers("depth"), std::back_inserter(replaced));
        }
    }
    const std::size_t count = replaced.size();
    std::erase_if(replaced, [](double elevation) { return !isPlausibleValue(elevation); });
    if (!replaced.empty()) {
        data.notes << Text::tr("Nodes that the hydrographer overrode, by its tracking list: %1. The new values are "
                               "read; the least depth that was replaced is %2 m.")
                          .arg(QString::number(count), localNumber(-std::ranges::max(replaced)));
    }
    if (std::ranges::count(arrays, "vertical_datum_corrections") > 0) {
        data.notes << Text::tr("Its corrections to other vertical datums are not applied.");
    }
}

} // namespace

bool readBagBeyondItsGrid(GDALDataset& dataset, const SurveyFile& file, SourceData& data, const Progress& progress)
{
    stateBagMetadata(dataset, data);
    const auto root = openArrays(file.path, "BAG");
    const auto bag = root ? root->OpenGroup("BAG_root") : nullptr;
    if (!bag) {
        throw damagedGrid();
    }
    const std::vector<std::string> arrays = bag->GetMDArrayNames();
    describeOverrides(*bag, arrays, data);
    // GDAL's HAS_SUPERGRIDS speaks of the south-west cell alone.
    if (std::ranges::count(arrays, "varres_metadata") + std::ranges::count(arrays, "varres_refinements") == 0) {
        return false;
    }
    GridCells cells(data, file.options);
    readRefinedBag(dataset, *bag, cells, data, progress);
    cells.finish();
    return true;
}

} // namespace leadline
