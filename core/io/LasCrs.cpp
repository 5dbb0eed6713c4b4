#include "core/io/LasCrs.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/Units.h"

#include <QDataStream>
#include <QIODevice>
#include <QMap>
#include <QScopeGuard>
#include <QtEndian>

#include <ogr_spatialref.h>

#include <array>

namespace leadline {
namespace {

enum GeoKey : quint16 {
    ModelTypeKey = 1024,
    GeographicCrsKey = 2048,
    ProjectedCrsKey = 3072,
    ProjectionKey = 3074,
    ProjectionMethodKey = 3075,
    HorizontalUnitKey = 3076,
    VerticalCrsKey = 4096,
    VerticalDatumKey = 4098,
    VerticalUnitKey = 4099,
};

constexpr int userDefinedCode = 32'767;

/// By key: the tag that holds its value or 0, the count, and the value or its place.
using GeoKeys = QMap<quint16, std::array<quint16, 3>>;

GeoKeys geoKeysIn(const QByteArray& record)
{
    GeoKeys keys;
    for (qsizetype at = 8; at + 8 <= record.size(); at += 8) {
        const auto word = [&](qsizetype i) { return qFromLittleEndian<quint16>(record.constData() + at + 2 * i); };
        if (word(0) != 0) {
            keys.insert(word(0), {word(1), word(2), word(3)});
        }
    }
    return keys;
}

int codeOfKey(const GeoKeys& keys, GeoKey key)
{
    const auto entry = keys.value(key);
    return entry[0] == 0 ? entry[2] : 0;
}

/// A TIFF of one cell that carries the horizontal keys.
QByteArray tiffWithKeys(const GeoKeys& keys, const LasCrsRecords& records)
{
    std::vector<quint16> words{1, 1, 0, 0};
    for (auto key = keys.begin(); key != keys.end() && key.key() < VerticalCrsKey; ++key, ++words[3]) {
        words.insert(words.end(), {key.key(), key.value()[0], key.value()[1], key.value()[2]});
    }
    QByteArray directory(2 * std::ssize(words), '\0');
    qToLittleEndian<quint16>(words.data(), std::ssize(words), directory.data());
    // Padded, so that none is short enough to stand in its tag. LAS ends its texts with NUL and TIFF with a bar.
    const QByteArray doubles = records.doubles.left(records.doubles.size() / 8 * 8) + QByteArray(8, '\0');
    const QByteArray texts = QByteArray(records.texts).replace('\0', '|') + QByteArray("||||\0", 5);

    struct Tag {
        quint16 id;
        quint16 type;
        qsizetype count;
        qsizetype value;
    };
    constexpr quint16 ascii = 2;
    constexpr quint16 shorts = 3;
    constexpr quint16 reals = 12;
    constexpr qsizetype dataAt = 128;
    const std::array tags{Tag{256, shorts, 1, 1},
                          Tag{257, shorts, 1, 1},
                          Tag{258, shorts, 1, 8},
                          Tag{262, shorts, 1, 1},
                          Tag{273, shorts, 1, dataAt},
                          Tag{279, shorts, 1, 1},
                          Tag{34'735, shorts, std::ssize(words), dataAt},
                          Tag{34'736, reals, doubles.size() / 8, dataAt + directory.size()},
                          Tag{34'737, ascii, texts.size(), dataAt + directory.size() + doubles.size()}};
    QByteArray tiff;
    QDataStream out(&tiff, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint16{0x4949} << quint16{42} << quint32{8} << static_cast<quint16>(tags.size());
    for (const Tag& tag : tags) {
        out << tag.id << tag.type << static_cast<quint32>(tag.count) << static_cast<quint32>(tag.value);
    }
    return tiff.leftJustified(dataAt, '\0') + directory + doubles + texts;
}

/// A CRS that is spelt out in keys may use any of them, so GDAL's GeoTIFF driver is left to read it.
QString userDefinedWkt(const GeoKeys& keys, const LasCrsRecords& records)
{
    QByteArray tiff = tiffWithKeys(keys, records);
    const QByteArray name = "/vsimem/las-" + QByteArray::number(reinterpret_cast<quintptr>(&tiff)) + ".tif";
    VSIFCloseL(VSIFileFromMemBuffer(name.constData(), reinterpret_cast<GByte*>(tiff.data()), tiff.size(), FALSE));
    const auto unlink = qScopeGuard([&] { VSIUnlink(name.constData()); });
    const std::array<const char*, 2> drivers{"GTiff", nullptr};
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(name.constData(), GDAL_OF_RASTER, drivers.data()));
    return dataset ? declaredWkt(dataset->GetSpatialRef()) : QString();
}

void stateHorizontalKeys(GeoKeys keys, const LasCrsRecords& records, SourceFacts& facts)
{
    const int model = codeOfKey(keys, ModelTypeKey);
    const bool namesProjection =
        codeOfKey(keys, ProjectedCrsKey) != 0 || keys.contains(ProjectionKey) || keys.contains(ProjectionMethodKey);
    const bool isProjected = model == 1 || (model != 2 && namesProjection);
    const int code = codeOfKey(keys, isProjected ? ProjectedCrsKey : GeographicCrsKey);
    if (const int unit = isProjected || model == 0 ? codeOfKey(keys, HorizontalUnitKey) : 0; unit != 0) {
        facts.metresPerPositionUnit = metresPerEpsgUnit(unit);
        if (!facts.metresPerPositionUnit && code != userDefinedCode) {
            facts.unreadCrs = Text::tr("coordinates in \"%1\"").arg("EPSG:" + QString::number(unit));
        }
    }
    // Some files give no more than their units.
    if (code == 0 && !namesProjection && model != 3) {
        facts.namedAsDegrees = model == 2;
        return;
    }
    OGRSpatialReference crs;
    if (code > 0 && code < userDefinedCode && crs.importFromEPSG(code) == OGRERR_NONE) {
        facts.stateCrs(&crs);
    } else if (model != 3) {
        keys.insert(ModelTypeKey, {0, 1, static_cast<quint16>(isProjected ? 1 : 2)});
        facts.crsWkt = userDefinedWkt(keys, records);
    }
    if (model == 3 || facts.crsWkt.isEmpty() || isGeographic(facts.crsWkt) == isProjected) {
        facts.crsWkt.clear();
        facts.unreadCrs = Text::tr("GeoTIFF keys of model %1, with the code %2").arg(model).arg(code);
    }
}

void stateVerticalKeys(const GeoKeys& keys, SourceFacts& facts)
{
    // GeoTIFF 1.0 had codes of its own, to which EPSG has since given other meanings.
    static const QMap<int, QString> oldDatums{{5101, "Ordnance Datum Newlyn"},
                                              {5102, "National Geodetic Vertical Datum 1929"},
                                              {5103, "North American Vertical Datum 1988"},
                                              {5104, "Yellow Sea 1956"},
                                              {5105, "Baltic 1977"},
                                              {5106, "Caspian Sea"}};
    const int code = codeOfKey(keys, VerticalCrsKey);
    const QString name = "VerticalGeoKey " + QString::number(code);
    OGRSpatialReference crs;
    const bool isListed = code > 0 && code < userDefinedCode && crs.importFromEPSG(code) == OGRERR_NONE;
    if (oldDatums.contains(code)) {
        facts.verticalDatum = oldDatums[code];
        facts.statements.push_back({Statement::Kind::VerticalCrs, name, {.sense = VerticalSense::Elevation}});
    } else if ((code >= 5001 && code <= 5033) || (isListed && crs.IsGeographic() != 0)) {
        facts.statements.push_back(
            {Statement::Kind::VerticalCrs, name, {.sense = VerticalSense::Elevation, .isEllipsoidal = true}});
    } else if (isListed && crs.IsVertical() != 0) {
        SourceFacts vertical;
        vertical.stateCrs(&crs);
        facts.verticalDatum = vertical.verticalDatum;
        facts.statements.push_back(vertical.statements.front());
    } else if (code > 0 && code < userDefinedCode) {
        facts.statements.push_back({Statement::Kind::VerticalCrs, name, {.otherUnit = name}});
    } else {
        facts.verticalDatum = oldDatums.value(codeOfKey(keys, VerticalDatumKey), facts.verticalDatum);
    }
    if (const int unit = codeOfKey(keys, VerticalUnitKey); unit != 0) {
        // It is usual to name a vertical CRS in metres, and say by this key that the heights are in feet.
        for (Statement& statement : facts.statements) {
            statement.meaning.metresPerUnit.reset();
            statement.meaning.otherUnit.clear();
        }
        const QString text = "VerticalUnitsGeoKey " + QString::number(unit);
        const auto metres = metresPerEpsgUnit(unit);
        facts.statements.push_back(
            {Statement::Kind::Attribute, text, {.otherUnit = metres ? QString() : text, .metresPerUnit = metres}});
    }
}

} // namespace

void stateLasCrs(const LasCrsRecords& records, SourceFacts& facts)
{
    prepareGdal();
    SourceFacts byKeys;
    const GeoKeys keys = geoKeysIn(records.keys);
    stateHorizontalKeys(keys, records, byKeys);
    stateVerticalKeys(keys, byKeys);

    SourceFacts byWkt;
    const QByteArray wkt = QByteArray(records.wkt.constData()).trimmed();
    if (OGRSpatialReference crs; !wkt.isEmpty() && crs.importFromWkt(wkt.constData()) == OGRERR_NONE) {
        byWkt.stateCrs(&crs);
    } else if (wkt.size() > 2) {
        byWkt.unreadCrs = QString(wkt.left(60)).simplified();
    }

    const auto saysNothing = [](const SourceFacts& by) { return by.crsWkt.isEmpty() && by.unreadCrs.isEmpty(); };
    const bool usesWkt = !saysNothing(byWkt) && (records.prefersWkt || byKeys.crsWkt.isEmpty());
    facts = usesWkt ? byWkt : byKeys;
    // What the other says of the heights counts too, so that a conflict is asked about.
    const SourceFacts& other = usesWkt ? byKeys : byWkt;
    facts.statements.insert(facts.statements.end(), other.statements.begin(), other.statements.end());
    facts.verticalDatum = facts.verticalDatum.isEmpty() ? other.verticalDatum : facts.verticalDatum;
    if (records.hasMathTransform) {
        facts.unreadCrs = Text::tr("a math transform");
    }
}

} // namespace leadline
