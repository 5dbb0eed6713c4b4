#include "tests/support/SurveyFiles.h"

#include "core/io/Gdal.h"

#include <QFileInfo>

#include <hdf5.h>
#include <netcdf.h>
#include <ogrsf_frmts.h>

#include <bit>
#include <map>

namespace leadline::test {
namespace {

void requireWritten(bool isDone)
{
    if (!isDone) {
        throw std::runtime_error("A test file could not be written: " + lastGdalError().toStdString());
    }
}

OGRSpatialReference crsFromText(const QString& text)
{
    prepareGdal();
    OGRSpatialReference crs;
    requireWritten(text.isEmpty() || crs.SetFromUserInput(qPrintable(text)) == OGRERR_NONE);
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

GDALDriver& driverCalled(const char* name)
{
    prepareGdal();
    return *GetGDALDriverManager()->GetDriverByName(name);
}

bool isText(const QVariant& value)
{
    return value.typeId() == QMetaType::QString;
}

/// Creates a dataset in place of any that has the name.
void replaceDataset(hid_t file, const char* name, hid_t type, const std::vector<hsize_t>& shape, const void* bytes)
{
    H5Ldelete(file, name, H5P_DEFAULT);
    const hid_t links = H5Pcreate(H5P_LINK_CREATE);
    H5Pset_create_intermediate_group(links, 1);
    const hid_t space = H5Screate_simple(static_cast<int>(shape.size()), shape.data(), nullptr);
    const hid_t dataset = H5Dcreate2(file, name, type, space, links, H5P_DEFAULT, H5P_DEFAULT);
    requireWritten(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes) >= 0);
    H5Dclose(dataset);
    H5Sclose(space);
    H5Pclose(links);
    H5Tclose(type);
}

} // namespace

QString writeRaster(const QString& path, const NodeGrid& grid, const RasterForm& form)
{
    constexpr double noData = 1e6;
    const GDALDatasetUniquePtr held(driverCalled("MEM").Create("", grid.columns, grid.rows, form.bands,
                                                               form.bands == 3 ? GDT_Byte : GDT_Float64, nullptr));
    const Point corner = grid.positionOf(0, form.isSouthUp ? 0 : grid.rows) - grid.spacing * 0.5;
    std::array transform{
        corner.x, grid.spacing.x, 0.0, corner.y, 0.0, form.isSouthUp ? grid.spacing.y : -grid.spacing.y};
    held->SetGeoTransform(transform.data());
    const OGRSpatialReference crs = crsFromText(form.crs);
    held->SetSpatialRef(&crs);
    std::vector<double> values;
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            const double value = grid.at(column, form.isSouthUp ? row : grid.rows - 1 - row);
            values.push_back(std::isnan(value) ? noData : value);
        }
    }
    GDALRasterBand& band = *held->GetRasterBand(1);
    band.SetNoDataValue(noData);
    band.SetUnitType(qPrintable(form.unit));
    band.SetDescription(qPrintable(form.description));
    requireWritten(band.RasterIO(GF_Write, 0, 0, grid.columns, grid.rows, values.data(), grid.columns, grid.rows,
                                 GDT_Float64, 0, 0) == CE_None);
    requireWritten(
        GDALDatasetUniquePtr(
            driverCalled(form.driver).CreateCopy(qPrintable(path), held.get(), FALSE, nullptr, nullptr, nullptr)) !=
        nullptr);
    return path;
}

QString writeVector(const QString& path, const QString& crs, const std::vector<VectorFeature>& features,
                    const char* layerName)
{
    static const QMap<QString, const char*> drivers{
        {"gpkg", "GPKG"}, {"shp", "ESRI Shapefile"}, {"geojson", "GeoJSON"}, {"xlsx", "XLSX"}, {"fgb", "FlatGeobuf"}};
    const GDALDatasetUniquePtr file(
        driverCalled(drivers.value(QFileInfo(path).suffix())).Create(qPrintable(path), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference* reference = crs.isEmpty() ? nullptr : crsFromText(crs).Clone();
    OGRLayer& layer =
        *file->CreateLayer(layerName, reference, features.front().wkt.isEmpty() ? wkbNone : wkbUnknown, nullptr);
    OSRRelease(reference);
    for (const auto& [name, value] : features.front().fields.toStdMap()) {
        OGRFieldDefn definition(qPrintable(name), isText(value) ? OFTString : OFTReal);
        layer.CreateField(&definition);
    }
    const bool isInOneGo = file->StartTransaction() == OGRERR_NONE;
    for (const VectorFeature& source : features) {
        OGRFeature feature(layer.GetLayerDefn());
        OGRGeometry* geometry = nullptr;
        OGRGeometryFactory::createFromWkt(qPrintable(source.wkt), nullptr, &geometry);
        feature.SetGeometryDirectly(geometry);
        for (const auto& [name, value] : source.fields.toStdMap()) {
            feature.SetField(qPrintable(name), qPrintable(value.toString()));
        }
        requireWritten(layer.CreateFeature(&feature) == OGRERR_NONE);
    }
    requireWritten(!isInOneGo || file->CommitTransaction() == OGRERR_NONE);
    return path;
}

QString writeNetCdf(const QString& path, const QMap<QString, int>& dimensions, const std::vector<NetCdfArray>& arrays)
{
    const auto require = [](int status) { requireWritten(status == NC_NOERR); };
    int file = 0;
    require(nc_create(qPrintable(path), NC_CLOBBER, &file));
    QMap<QString, int> ids;
    for (const auto& [name, size] : dimensions.toStdMap()) {
        require(nc_def_dim(file, qPrintable(name), size, &ids[name]));
    }
    for (const NetCdfArray& array : arrays) {
        std::vector<int> along;
        for (const QString& name : array.dimensions) {
            along.push_back(ids.value(name));
        }
        const nc_type type = std::array{NC_DOUBLE, NC_FLOAT, NC_SHORT}[static_cast<std::size_t>(array.type)];
        int id = 0;
        require(nc_def_var(file, qPrintable(array.name), type, static_cast<int>(along.size()), along.data(), &id));
        for (const auto& [name, value] : array.attributes.toStdMap()) {
            const double number = value.toDouble();
            const bool isPacking = name == "scale_factor" || name == "add_offset";
            require(isText(value)
                        ? nc_put_att_text(file, id, qPrintable(name), value.toByteArray().size(),
                                          value.toByteArray().constData())
                        : nc_put_att_double(file, id, qPrintable(name), isPacking ? NC_DOUBLE : type, 1, &number));
        }
    }
    require(nc_enddef(file));
    for (int id = 0; const NetCdfArray& array : arrays) {
        require(nc_put_var_double(file, id++, array.values.data()));
    }
    require(nc_close(file));
    return path;
}

Hdf5Writer::Hdf5Writer(const QString& path)
    : m_file(QFileInfo::exists(path) ? H5Fopen(qPrintable(path), H5F_ACC_RDWR, H5P_DEFAULT)
                                     : H5Fcreate(qPrintable(path), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT))
{
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    requireWritten(m_file >= 0);
}

Hdf5Writer::~Hdf5Writer()
{
    H5Fclose(m_file);
}

void Hdf5Writer::setAttributes(const char* group, const QVariantMap& attributes) const
{
    const hid_t space = H5Screate(H5S_SCALAR);
    for (const auto& [name, value] : attributes.toStdMap()) {
        const QByteArray text = value.toByteArray();
        const double number = value.toDouble();
        const hid_t type = H5Tcopy(isText(value) ? H5T_C_S1 : H5T_NATIVE_DOUBLE);
        H5Tset_size(type, isText(value) ? text.size() + 1 : sizeof number);
        const hid_t attribute =
            H5Acreate_by_name(m_file, group, qPrintable(name), type, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
        requireWritten(
            H5Awrite(attribute, type, isText(value) ? static_cast<const void*>(text.constData()) : &number) >= 0);
        H5Aclose(attribute);
        H5Tclose(type);
    }
    H5Sclose(space);
}

void Hdf5Writer::setRecords(const char* name, const std::vector<unsigned long long>& shape, const QStringList& members,
                            const std::vector<double>& values) const
{
    const auto isWhole = [&](std::size_t i) {
        const QString& member = members[static_cast<qsizetype>(i) % members.size()];
        return member == "index" || member.startsWith("dimensions");
    };
    const hid_t type = H5Tcreate(H5T_COMPOUND, 4 * members.size());
    for (qsizetype i = 0; i < members.size(); ++i) {
        H5Tinsert(type, qPrintable(members[i]), 4 * i, isWhole(i) ? H5T_NATIVE_UINT32 : H5T_NATIVE_FLOAT);
    }
    std::vector<std::uint32_t> words(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        words[i] = isWhole(i) ? static_cast<std::uint32_t>(values[i])
                              : std::bit_cast<std::uint32_t>(static_cast<float>(values[i]));
    }
    replaceDataset(m_file, name, type, {shape.begin(), shape.end()}, words.data());
}

void Hdf5Writer::setCharacters(const char* name, const QByteArray& text) const
{
    replaceDataset(m_file, name, H5Tcopy(H5T_C_S1), {static_cast<hsize_t>(text.size())}, text.constData());
}

QString writeS102(const QString& path, const NodeGrid& grid, const S102Form& form)
{
    const int inner = form.isByColumns ? grid.rows : grid.columns;
    const int outer = form.isByColumns ? grid.columns : grid.rows;
    std::vector<double> values;
    for (int i = 0; i < inner * outer; ++i) {
        const int column = form.isByColumns ? i / inner : i % inner;
        const int row = form.isByColumns ? i % inner : i / inner;
        const double value = grid.at(form.isEastFirst ? grid.columns - 1 - column : column,
                                     form.isNorthFirst ? grid.rows - 1 - row : row);
        values.insert(values.end(), {std::isnan(value) ? 1e6 : value, 0.5});
    }
    const QString easting = form.isEastFirst ? "-Easting" : "Easting";
    const QString northing = form.isNorthFirst ? "-Northing" : "Northing";
    const auto with = [](QVariantMap usual, const QVariantMap& own) {
        usual.insert(own);
        return usual;
    };
    QFile::remove(path);
    const Hdf5Writer file(path);
    file.setRecords("/BathymetryCoverage/BathymetryCoverage.01/Group_001/values",
                    {static_cast<hsize_t>(outer), static_cast<hsize_t>(inner)}, {"depth", "uncertainty"}, values);
    file.setAttributes("/", with({{"horizontalCRS", 32'619}, {"verticalDatum", 12}}, form.root));
    file.setAttributes("/BathymetryCoverage",
                       with({{"sequencingRule.scanDirection",
                              QString(form.isByColumns ? northing + ", " + easting : easting + ", " + northing)}},
                            form.coverage));
    file.setAttributes("/BathymetryCoverage/BathymetryCoverage.01",
                       with({{"gridOriginLongitude", grid.southWest.x},
                             {"gridOriginLatitude", grid.southWest.y},
                             {"gridSpacingLongitudinal", grid.spacing.x},
                             {"gridSpacingLatitudinal", grid.spacing.y},
                             {"numPointsLongitudinal", grid.columns},
                             {"numPointsLatitudinal", grid.rows},
                             {"startSequence", QString("%1,%2")
                                                   .arg(form.isEastFirst ? grid.columns - 1 : 0)
                                                   .arg(form.isNorthFirst ? grid.rows - 1 : 0)}},
                            form.instance));
    return path;
}

QByteArray lasOf(int format, const std::vector<LasPoint>& points, const LasCrsForm& crs)
{
    const auto bytesOf = [](const auto& values) {
        return QByteArray(reinterpret_cast<const char*>(values.data()),
                          static_cast<qsizetype>(std::span(values).size_bytes()));
    };
    std::map<int, std::array<int, 3>> keys;
    std::vector<double> doubles;
    for (const auto& [key, code] : crs.keys) {
        keys[key] = {0, 1, code};
    }
    for (const auto& [key, value] : crs.realKeys) {
        keys[key] = {34'736, 1, static_cast<int>(doubles.size())};
        doubles.push_back(value);
    }
    std::vector<quint16> words{1, 1, 0, static_cast<quint16>(keys.size())};
    for (const auto& [key, entry] : keys) {
        words.push_back(static_cast<quint16>(key));
        words.insert(words.end(), entry.begin(), entry.end());
    }
    char* wkt = nullptr;
    crsFromText(crs.wktOf).exportToWkt(&wkt);
    const std::array records{std::pair(34'735, bytesOf(words)), std::pair(34'736, bytesOf(doubles)),
                             std::pair(2112, QByteArray(wkt))};
    CPLFree(wkt);

    constexpr qsizetype headerBytes = 375;
    const QByteArray plain = lasOf(format, points);
    QByteArray las = plain.left(headerBytes);
    for (const auto& [id, record] : records) {
        QByteArray head = plain.mid(headerBytes, 54);
        qToLittleEndian(static_cast<quint16>(id), head.data() + 18);
        qToLittleEndian(static_cast<quint16>(record.size()), head.data() + 20);
        las += head + record;
    }
    qToLittleEndian(static_cast<quint32>(las.size()), las.data() + 96);
    qToLittleEndian(static_cast<quint32>(records.size()), las.data() + 100);
    return las + plain.mid(qFromLittleEndian<quint32>(plain.constData() + 96));
}

} // namespace leadline::test
