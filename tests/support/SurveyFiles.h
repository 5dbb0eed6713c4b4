#pragma once

#include "tests/support/Las.h"

#include <QVariantMap>

#include <optional>

// Writers of survey files in many formats and dialects. Each returns its path.

namespace leadline::test {

/// Values at nodes, row by row from the south-west. NaN is empty.
struct NodeGrid {
    int columns = 0;
    int rows = 0;
    Point southWest;
    Point spacing;
    std::vector<double> values = {};

    Point positionOf(int column, int row) const { return southWest + Point{column * spacing.x, row * spacing.y}; }
    double at(int column, int row) const { return values[static_cast<std::size_t>(row) * columns + column]; }
};

struct RasterForm {
    const char* driver = "GTiff";
    /// Anything that PROJ knows, such as EPSG:32619+5715.
    QString crs = "EPSG:32619";
    QString unit = {};
    QString description = {};
    bool isSouthUp = false;
    /// With 3, a picture.
    int bands = 1;
};

QString writeRaster(const QString& path, const NodeGrid& grid, const RasterForm& form = {});

struct VectorFeature {
    QString wkt;
    QVariantMap fields = {};
};

/// The format goes by the extension. The first feature has all the fields.
QString writeVector(const QString& path, const QString& crs, const std::vector<VectorFeature>& features,
                    const char* layerName = "layer");

struct NetCdfArray {
    enum class Type : std::uint8_t { Double, Float, Short };

    QString name;
    QStringList dimensions;
    std::vector<double> values;
    /// A number takes the array's type, but for the scale and the offset.
    QVariantMap attributes = {};
    Type type = Type::Double;
};

QString writeNetCdf(const QString& path, const QMap<QString, int>& dimensions, const std::vector<NetCdfArray>& arrays);

/// Adds to an HDF5 file, which it creates if need be. Groups are made on the way.
class Hdf5Writer {
public:
    explicit Hdf5Writer(const QString& path);
    ~Hdf5Writer();
    Hdf5Writer(const Hdf5Writer&) = delete;
    Hdf5Writer& operator=(const Hdf5Writer&) = delete;

    void setAttributes(const char* group, const QVariantMap& attributes) const;
    /// Members called index or dimensions are whole numbers; the others are 32-bit reals.
    void setRecords(const char* name, const std::vector<unsigned long long>& shape, const QStringList& members,
                    const std::vector<double>& values) const;
    void setCharacters(const char* name, const QByteArray& text) const;

private:
    std::int64_t m_file;
};

/// The attributes override or add to those of an S-102 file in EPSG:32619.
struct S102Form {
    QVariantMap root = {};
    QVariantMap coverage = {};
    QVariantMap instance = {};
    bool isNorthFirst = false;
    bool isEastFirst = false;
    bool isByColumns = false;
};

QString writeS102(const QString& path, const NodeGrid& grid, const S102Form& form = {});

/// As lasOf(), with these GeoTIFF keys and doubles, or this WKT, for its CRS.
struct LasCrsForm {
    std::vector<std::pair<int, int>> keys = {};
    std::vector<std::pair<int, double>> realKeys = {};
    QString wktOf = {};
};

QByteArray lasOf(int format, const std::vector<LasPoint>& points, const LasCrsForm& crs);

} // namespace leadline::test
