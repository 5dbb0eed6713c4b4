#include "core/io/Readers.h"

#include "core/base/Text.h"
#include "core/io/Arrays.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/GridCells.h"
#include "core/io/Units.h"

#include <ogr_spatialref.h>

namespace leadline {
namespace {

double requiredNumber(const GDALGroup& group, const char* name)
{
    const auto value = numberOf(group, name);
    if (!value) {
        throw InputError(Text::tr("The S-102 file lacks %1.").arg(name));
    }
    return *value;
}

InputError unreadAttribute(const GDALGroup& group, const char* name)
{
    return InputError(
        Text::tr("Its %1 is \"%2\", which Leadline does not read in S-102.").arg(name, textOf(group, name)));
}

/// An attribute that is missing has its usual value.
void requireOneOf(const GDALGroup& group, const char* name, std::initializer_list<double> known)
{
    if (const auto value = numberOf(group, name); value && std::ranges::count(known, *value) == 0) {
        throw unreadAttribute(group, name);
    }
}

/// How the array of values lies on the ground.
struct S102Layout {
    /// Of the first value.
    Point first;
    Point alongRow;
    Point betweenRows;
};

S102Layout layoutOfInstance(const GDALGroup& coverage, const GDALGroup& instance, const std::vector<std::size_t>& shape)
{
    constexpr const char* scanDirection = "sequencingRule.scanDirection";
    const QString scan = textOf(coverage, scanDirection);
    const QStringList scanned = (scan.isEmpty() ? QString("Easting,Northing") : scan).split(',');
    const auto axisOf = [&](qsizetype i) { return meaningOf(scanned.value(i)).axis; };
    const qsizetype east = axisOf(0) == Axis::X ? 0 : 1;
    if (scanned.size() != 2 || axisOf(east) != Axis::X || axisOf(1 - east) != Axis::Y) {
        throw unreadAttribute(coverage, scanDirection);
    }
    const Point stored{static_cast<double>(shape[1]), static_cast<double>(shape[0])};
    const Point turned{stored.y, stored.x};
    const Point assumed = east == 0 ? stored : turned;
    const Point size{numberOf(instance, "numPointsLongitudinal").value_or(assumed.x),
                     numberOf(instance, "numPointsLatitudinal").value_or(assumed.y)};
    if (size != stored && size != turned) {
        throw InputError(Text::tr("It is damaged: its grid is not of the size that it states."));
    }
    // Writers often list the axes in the order of the CRS and not of the scan, so the array's shape has the last word.
    const bool rowsRunEast = stored == turned ? east == 0 : size == stored;

    const Point direction{scanned[east].trimmed().startsWith('-') ? -1.0 : 1.0,
                          scanned[1 - east].trimmed().startsWith('-') ? -1.0 : 1.0};
    const Point start{direction.x < 0 ? size.x - 1 : 0, direction.y < 0 ? size.y - 1 : 0};
    if (const QStringList stated = textOf(instance, "startSequence").split(','); stated.size() == 2) {
        const Point given{stated[0].toDouble(), stated[1].toDouble()};
        if (given != start && given != Point{start.y, start.x}) {
            throw InputError(
                Text::tr("Its startSequence, %1, does not fit its scanDirection, %2.").arg(stated.join(','), scan));
        }
    }
    // Despite their names, these are in the units of the CRS. The origin is the centre of the south-west cell.
    const Point origin{requiredNumber(instance, "gridOriginLongitude"), requiredNumber(instance, "gridOriginLatitude")};
    const Point spacing{requiredNumber(instance, "gridSpacingLongitudinal"),
                        requiredNumber(instance, "gridSpacingLatitudinal")};
    const Point eastward{direction.x * spacing.x, 0};
    const Point northward{0, direction.y * spacing.y};
    return {origin + Point{start.x * spacing.x, start.y * spacing.y}, rowsRunEast ? eastward : northward,
            rowsRunEast ? northward : eastward};
}

void readInstance(const GDALGroup& coverage, const GDALGroup& instance, double fillValue, GridCells& cells,
                  StoredSoundings& soundings, const Progress& progress)
{
    requireOneOf(instance, "numGRP", {0, 1});
    const auto group = instance.OpenGroup("Group_001");
    const auto values = group ? group->OpenMDArray("values") : nullptr;
    const auto isDepth = [](const auto& member) {
        return member->GetName() == "depth" && member->GetType().GetClass() == GEDTC_NUMERIC;
    };
    if (!values || values->GetDimensionCount() != 2 ||
        std::ranges::none_of(values->GetDataType().GetComponents(), isDepth)) {
        throw InputError(Text::tr(
            "It has no depth grid of S-102 edition 2.1 to 3.0. Edition 2.0, which is positive up, is not read."));
    }
    const std::size_t rows = shapeOf(*values)[0];
    const std::size_t columns = shapeOf(*values)[1];
    requireSensibleGrid(static_cast<double>(columns), static_cast<double>(rows));
    const S102Layout layout = layoutOfInstance(coverage, instance, {rows, columns});
    const std::size_t rowsAtOnce = (std::size_t{1} << 20U) / std::max<std::size_t>(columns, 1);
    for (std::size_t first = 0; first < rows; first += rowsAtOnce) {
        progress.report(Text::tr("Reading the survey"), static_cast<double>(first) / rows);
        const std::array<std::size_t, 2> count{std::min(rowsAtOnce, rows - first), columns};
        const ArrayBlock block(*values, std::array<GUInt64, 2>{first, 0}, count);
        const std::vector<double> depths = block.numbers("depth");
        const std::vector<double> uncertainties = block.numbers("uncertainty");
        for (std::size_t row = 0; row < count[0]; ++row) {
            const Point rowStart = layout.first + layout.betweenRows * static_cast<double>(first + row);
            for (std::size_t column = 0, i = row * columns; column < columns; ++column, ++i) {
                if (depths[i] != 1e6 && static_cast<float>(depths[i]) != static_cast<float>(fillValue) &&
                    cells.add(rowStart + layout.alongRow * static_cast<double>(column), depths[i])) {
                    soundings.pending.weights.push_back(
                        weightOfUncertainty(uncertainties.empty() ? 0 : uncertainties[i]));
                }
            }
            soundings.spill();
        }
    }
}

void stateVerticalAxis(const GDALGroup& root, SourceData& data)
{
    // The vertical coordinate systems of the EPSG list.
    struct VerticalAxis {
        double code;
        VerticalSense sense;
        int unitCode;
    };
    constexpr std::array axes{
        VerticalAxis{6498, VerticalSense::Depth, 9001}, VerticalAxis{6499, VerticalSense::Elevation, 9001},
        VerticalAxis{6495, VerticalSense::Depth, 9002}, VerticalAxis{1030, VerticalSense::Elevation, 9002},
        VerticalAxis{1043, VerticalSense::Depth, 9003}, VerticalAxis{6497, VerticalSense::Elevation, 9003}};
    const auto* const axis = std::ranges::find(axes, numberOf(root, "verticalCS").value_or(6498), &VerticalAxis::code);
    if (axis == axes.end()) {
        throw unreadAttribute(root, "verticalCS");
    }
    // Values may also be counted from the sea floor.
    requireOneOf(root, "verticalCoordinateBase", {1, 2});
    if (numberOf(root, "verticalCoordinateBase") == 1.0) {
        data.notes << Text::tr("Its depths are counted from the sea surface, and not from a datum.");
    }
    data.sense = axis->sense;
    data.senseIsCertain = true;
    data.unit = depthUnitOf(*metresPerEpsgUnit(axis->unitCode));
}

/// @returns The value that marks a cell as empty.
double stateFeatureTable(const GDALGroup& root, SourceData& data)
{
    const auto group = root.OpenGroup("Group_F");
    const auto table = group ? group->OpenMDArray("BathymetryCoverage") : nullptr;
    if (!table) {
        return 1e6;
    }
    const ArrayBlock rows(*table);
    const qsizetype row = rows.texts("code").indexOf("depth");
    data.stateUnit(rows.texts("uom.name").value(row));
    bool isNumber = false;
    const double fillValue = rows.texts("fillValue").value(row).toDouble(&isNumber);
    return isNumber ? fillValue : 1e6;
}

QString datumOfInstance(const GDALGroup& root, const GDALGroup& instance)
{
    const GDALGroup& owner = numberOf(instance, "verticalDatum") ? instance : root;
    const double code = numberOf(owner, "verticalDatum").value_or(0);
    if (!(code >= 1 && code < 1e6)) {
        return {};
    }
    const bool isOfEpsg = numberOf(owner, "verticalDatumReference") == 2.0;
    return isOfEpsg ? "EPSG:" + shortNumber(code) : verticalDatumName(static_cast<int>(code));
}

} // namespace

bool readS102(const QString& path, SourceData& data, const Progress& progress)
{
    const auto root = openArrays(path, "HDF5");
    const auto coverage = root ? root->OpenGroup("BathymetryCoverage") : nullptr;
    if (!coverage) {
        return false;
    }
    data.weighting = Weighting::Uncertainty;
    stateVerticalAxis(*root, data);
    const double fillValue = stateFeatureTable(*root, data);
    const auto named = numberOf(*root, "horizontalCRS");
    const double code = named ? *named : requiredNumber(*root, "horizontalDatumValue");
    if (OGRSpatialReference crs; code > 0 && code < 1e6 && crs.importFromEPSG(static_cast<int>(code)) == OGRERR_NONE) {
        data.crsWkt = horizontalWkt(crs);
    }
    if (data.crsWkt.isEmpty()) {
        data.unreadCrs = "horizontalCRS " + shortNumber(code);
    }
    // A regular grid, in rows, with each value at its grid point.
    requireOneOf(*coverage, "dataCodingFormat", {2, 9});
    requireOneOf(*coverage, "sequencingRule.type", {1});
    requireOneOf(*coverage, "dataOffsetCode", {1, 5});
    requireOneOf(*coverage, "dataOffsetVector", {0, 0.5});

    GridCells cells(data, {});
    QStringList datums;
    for (const std::string& name : coverage->GetGroupNames()) {
        const auto instance = coverage->OpenGroup(name);
        if (instance && name.starts_with("BathymetryCoverage")) {
            readInstance(*coverage, *instance, fillValue, cells, data.soundings, progress);
            datums << datumOfInstance(*root, *instance);
        }
    }
    datums.removeDuplicates();
    datums.removeAll(QString());
    data.verticalDatum = datums.join(", ");
    if (datums.size() > 1) {
        data.notes << Text::tr("It mixes vertical datums (%1). They are not reconciled.").arg(data.verticalDatum);
    }
    cells.finish();
    return true;
}

} // namespace leadline
