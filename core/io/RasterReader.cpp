#include "core/io/Readers.h"

#include "core/base/Text.h"
#include "core/io/Arrays.h"
#include "core/io/Crs.h"
#include "core/io/FieldNames.h"
#include "core/io/Gdal.h"
#include "core/io/GridCells.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {
namespace {

GDALDatasetUniquePtr open(const QByteArray& name)
{
    return GDALDatasetUniquePtr(GDALDataset::Open(name.constData(), GDAL_OF_RASTER | GDAL_OF_READONLY));
}

void requireSensibleBlocks(GDALRasterBand& band)
{
    int columns = 0;
    int rows = 0;
    band.GetBlockSize(&columns, &rows);
    if (static_cast<double>(columns) * rows > 2.5e8) {
        throw InputError(
            Text::tr("The grid claims blocks of %1 by %2 cells, which are too large to read. Save it in tiles.")
                .arg(columns)
                .arg(rows));
    }
}

/// ENVI reads what is missing from the end of a file as zeros.
void requireAllCells(GDALDataset& dataset, const QString& path)
{
    const double cells =
        static_cast<double>(dataset.GetRasterXSize()) * dataset.GetRasterYSize() * dataset.GetRasterCount();
    const double bytes = cells * GDALGetDataTypeSizeBytes(dataset.GetRasterBand(1)->GetRasterDataType()) +
                         QByteArray(dataset.GetMetadataItem("header_offset", "ENVI")).toDouble();
    if (QByteArray(dataset.GetDriverName()) == "ENVI" && static_cast<double>(QFileInfo(path).size()) < bytes) {
        throw InputError(Text::tr("It is truncated or damaged. %1").arg("").trimmed());
    }
}

bool isPicture(GDALDataset& dataset)
{
    GDALRasterBand& band = *dataset.GetRasterBand(1);
    const GDALColorInterp colour = band.GetColorInterpretation();
    if (meaningOf(band.GetDescription()).axis == Axis::Z) {
        return false;
    }
    if (band.GetRasterDataType() == GDT_Byte) {
        return colour == GCI_PaletteIndex || dataset.GetRasterCount() >= 3;
    }
    return band.GetRasterDataType() == GDT_UInt16 && dataset.GetRasterCount() >= 3 && colour == GCI_RedBand;
}

/// The names that GDAL opens the grids inside a file by.
QStringList subgridsOf(GDALDataset& dataset)
{
    QStringList names;
    const CPLStringList entries(static_cast<CSLConstList>(dataset.GetMetadata("SUBDATASETS")));
    for (int i = 0; i < entries.size(); ++i) {
        if (const QString entry = QFile::decodeName(entries[i]); entry.section('=', 0, 0).endsWith("_NAME")) {
            names << entry.section('=', 1);
        }
    }
    return names;
}

QStringList shortNamesOf(QStringList subgrids)
{
    for (QString& name : subgrids) {
        name = name.section(':', -1).remove("//");
    }
    return subgrids;
}

QStringList bandNamesOf(GDALDataset& dataset)
{
    QStringList names;
    for (int number = 1; number <= dataset.GetRasterCount(); ++number) {
        names << dataset.GetRasterBand(number)->GetDescription();
    }
    return names;
}

/// The grid that the user chose, or the only one named as depths.
GDALDatasetUniquePtr openSubgrid(GDALDataset& dataset, const SurveyFile& file)
{
    const QStringList subgrids = subgridsOf(dataset);
    const QStringList names = shortNamesOf(subgrids);
    if (names.isEmpty()) {
        throw InputError(Text::tr("It holds no grid."));
    }
    const auto chosen =
        file.options.layer.isEmpty() ? onlyDepthsAmong(names) : indexCalled(file.options.layer, names, names.size());
    if (!chosen) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Layer, file.path,
                           Text::tr("It holds several grids: %1.").arg(names.join(", ")));
    }
    auto subgrid = open(QFile::encodeName(subgrids[static_cast<qsizetype>(*chosen)]));
    if (!subgrid || subgrid->GetRasterCount() == 0) {
        throw damagedGrid();
    }
    return subgrid;
}

int bandCalled(const QString& nameOrNumber, const QStringList& names, const QString& path)
{
    const auto index = indexCalled(nameOrNumber, names, names.size());
    if (!index) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Values, path,
                           Text::tr("There is no band \"%1\". The grid has %2.").arg(nameOrNumber).arg(names.size()));
    }
    return static_cast<int>(*index) + 1;
}

/// Numbers from 1.
struct Bands {
    int values = 1;
    int weights = 0;
};

void readCells(GDALDataset& dataset, Bands bands, GridCells& cells, SourceData& data, const Progress& progress)
{
    std::array<double, 6> grid{};
    if (dataset.GetGeoTransform(grid.data()) != CE_None || grid[1] * grid[5] == grid[2] * grid[4]) {
        throw InputError(
            dataset.GetGCPCount() > 0
                ? Text::tr("The grid is placed only by control points. Warp it first, such as with gdalwarp.")
                : Text::tr("The grid has no georeferencing."));
    }
    const int columns = dataset.GetRasterXSize();
    const int rows = dataset.GetRasterYSize();
    requireSensibleGrid(columns, rows);
    GDALRasterBand& band = *dataset.GetRasterBand(bands.values);
    GDALRasterBand* const quality = bands.weights > 0 ? dataset.GetRasterBand(bands.weights) : nullptr;
    const auto weightOf = data.weighting == Weighting::Coherence ? weightOfCoherence : weightOfUncertainty;
    requireSensibleBlocks(band);
    const auto positionOf = [&](Point cell) {
        return Point{grid[0] + cell.x * grid[1] + cell.y * grid[2], grid[3] + cell.x * grid[4] + cell.y * grid[5]};
    };
    const auto boundsOfRows = [&](double from, double to) {
        const auto width = static_cast<double>(columns);
        return boundsOf(
            std::array{positionOf({0, from}), positionOf({width, from}), positionOf({0, to}), positionOf({width, to})});
    };
    cells.requireOneChart(boundsOfRows(0, rows), static_cast<double>(columns) * rows);
    PointCloud& cloud = data.soundings.pending;
    const double scale = band.GetScale();
    const double offset = band.GetOffset();
    const auto expected = static_cast<std::size_t>(std::min(1e6, static_cast<double>(columns) * rows));
    if (cloud.size() == 0) {
        cloud.positions.reserve(expected);
        cloud.depths.reserve(expected);
    }
    const int rowsAtOnce = std::max(1, (1 << 17) / columns);
    std::vector<double> values(static_cast<std::size_t>(columns) * std::min(rows, rowsAtOnce));
    std::vector<std::uint8_t> mask(values.size());
    std::vector<float> qualities(quality != nullptr ? values.size() : 0);
    const QString stage = Text::tr("Reading the survey");
    for (int first = 0; first < rows; first += rowsAtOnce) {
        progress.report(stage, static_cast<double>(first) / rows);
        const int count = std::min(rowsAtOnce, rows - first);
        if (const Box strip = boundsOfRows(first, first + count); !cells.wantsRows(strip.min.y, strip.max.y)) {
            continue;
        }
        if (band.RasterIO(GF_Read, 0, first, columns, count, values.data(), columns, count, GDT_Float64, 0, 0) !=
                CE_None ||
            band.GetMaskBand()->RasterIO(GF_Read, 0, first, columns, count, mask.data(), columns, count, GDT_Byte, 0,
                                         0) != CE_None ||
            (quality != nullptr && quality->RasterIO(GF_Read, 0, first, columns, count, qualities.data(), columns,
                                                     count, GDT_Float32, 0, 0) != CE_None)) {
            throw damagedGrid();
        }
        Point centre{-0.5, first + 0.5};
        for (std::size_t cell = 0; cell < static_cast<std::size_t>(count) * columns; ++cell) {
            centre = centre.x + 1 < columns ? Point{centre.x + 1, centre.y} : Point{0.5, centre.y + 1};
            if (mask[cell] != 0 && cells.add(positionOf(centre), values[cell] * scale + offset) && quality != nullptr) {
                cloud.weights.push_back(weightOf(qualities[cell] * quality->GetScale() + quality->GetOffset()));
            }
        }
        data.soundings.spill();
    }
}

/// The projection files of ArcInfo are lists of keywords, of which GDAL passes this one over.
QString zUnitsBeside(GDALDataset& dataset)
{
    static const QRegularExpression zUnits(R"(^\s*zunits\s+(?!no\b)(\S+))", QRegularExpression::CaseInsensitiveOption |
                                                                                QRegularExpression::MultilineOption);
    const CPLStringList files(dataset.GetFileList());
    for (int i = 0; i < files.size(); ++i) {
        QFile file(QFile::decodeName(files[i]));
        if ((file.fileName().endsWith(".prj", Qt::CaseInsensitive) || file.fileName().endsWith("prj.adf")) &&
            file.open(QIODevice::ReadOnly)) {
            return zUnits.match(file.read(1 << 16)).captured(1);
        }
    }
    return {};
}

void stateBand(GDALDataset& dataset, GDALRasterBand& band, const QString& path, SourceData& data)
{
    data.stateCrs(dataset.GetSpatialRef());
    // GDAL gives a copy of a BAG a vertical CRS of depths, and leaves its values as elevations.
    if (dataset.GetMetadataItem("BagVersion") != nullptr) {
        data.forgetSenseOfCrs();
    }
    data.stateUnit(band.GetUnitType());
    data.stateUnit(zUnitsBeside(dataset));
    for (GDALMajorObject* owner : std::initializer_list<GDALMajorObject*>{&band, &dataset}) {
        data.statePositive(owner->GetMetadataItem("positive"));
        for (const char* key : {"units", "unit", "vertical_units", "z_units"}) {
            data.stateUnit(owner->GetMetadataItem(key));
        }
        for (const char* key : {"standard_name", "NETCDF_VARNAME"}) {
            data.stateName(owner->GetMetadataItem(key));
        }
        if (data.verticalDatum.isEmpty()) {
            data.verticalDatum = owner->GetMetadataItem("VERTICAL_DATUM");
        }
    }
    // Some drivers describe a band by the name of its file, and a GeoPackage calls any grid a height.
    const QString name = band.GetDescription();
    if (!name.contains(QFileInfo(path).fileName()) &&
        (name != "Height" || QByteArray(dataset.GetDriverName()) != "GPKG")) {
        data.stateName(name);
    }
    data.namedAsDegrees =
        data.crsWkt.isEmpty() && (QByteArray(dataset.GetMetadataItem("lon#units")).startsWith("degree") ||
                                  QByteArray(dataset.GetMetadataItem("x#units")).startsWith("degree"));
}

Bands chooseBands(GDALDataset& dataset, const SurveyFile& file, SourceData& data)
{
    const QStringList names = bandNamesOf(dataset);
    Bands bands;
    if (!file.options.values.isEmpty()) {
        bands.values = bandCalled(file.options.values, names, file.path);
    } else if (names.size() > 1) {
        bands.values = static_cast<int>(onlyDepthsAmong(names).value_or(0)) + 1;
        data.notes << Text::tr("Band %1 of %2 is taken as the depths.").arg(bands.values).arg(names.size());
    }
    const auto named = [&](auto test) {
        return static_cast<int>(std::ranges::find_if(names, test) - names.begin() + 1) %
               static_cast<int>(names.size() + 1);
    };
    bands.weights =
        file.options.coherence.isEmpty() ? named(namesCoherence) : bandCalled(file.options.coherence, names, file.path);
    data.weighting = bands.weights > 0 ? Weighting::Coherence : Weighting::None;
    if (bands.weights == 0) {
        bands.weights =
            named([](const QString& name) { return name.compare("uncertainty", Qt::CaseInsensitive) == 0; });
        data.weighting = bands.weights > 0 ? Weighting::Uncertainty : Weighting::None;
    }
    return bands;
}

} // namespace

void requireSensibleGrid(double columns, double rows)
{
    if (columns > 1e6 || columns * rows > 4e9) {
        throw InputError(
            Text::tr("The grid claims %1 by %2 cells; the limit is a million columns and four billion cells.")
                .arg(shortNumber(columns), shortNumber(rows)));
    }
}

bool readRaster(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    prepareGdal();
    const QByteArray name = QFile::encodeName(file.path);
    auto dataset = open(name);
    if (!dataset) {
        const QString why = damagedGrid().message();
        if (GDALIdentifyDriverEx(name.constData(), GDAL_OF_RASTER, nullptr, nullptr) != nullptr) {
            throw InputError(why);
        }
        return false;
    }
    if (QStringList{"PNG", "JPEG", "BSB"}.contains(dataset->GetDriverName())) {
        throw pictureRefusal();
    }
    Bands bands{1, dataset->GetRasterCount() > 1 ? 2 : 0};
    if (QByteArray(dataset->GetDriverName()) == "BAG") {
        if (readBagBeyondItsGrid(*dataset, file, data, progress)) {
            return true;
        }
    } else {
        if (dataset->GetRasterCount() == 0) {
            dataset = openSubgrid(*dataset, file);
        }
        if (file.options.values.isEmpty() && isPicture(*dataset)) {
            throw pictureRefusal();
        }
        requireAllCells(*dataset, file.path);
        bands = chooseBands(*dataset, file, data);
        stateBand(*dataset, *dataset->GetRasterBand(bands.values), file.path, data);
    }
    GridCells cells(data, file.options);
    readCells(*dataset, bands, cells, data, progress);
    cells.finish();
    return true;
}

SourcePreview previewRaster(const SurveyFile& file)
{
    prepareGdal();
    const auto dataset = open(QFile::encodeName(file.path));
    if (!dataset || QStringList{"BAG", "HDF5"}.contains(dataset->GetDriverName())) {
        return {};
    }
    return {false, bandNamesOf(*dataset), {}, shortNamesOf(subgridsOf(*dataset))};
}

} // namespace leadline
