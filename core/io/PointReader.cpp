#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/CellGeometry.h"
#include "core/io/Crs.h"
#include "core/io/FieldNames.h"
#include "core/io/Gdal.h"
#include "core/io/OgrGeometry.h"
#include "core/io/Readers.h"

#include <QFileInfo>

#include <ogrsf_frmts.h>

namespace leadline {
namespace {

GDALDatasetUniquePtr openVector(const QString& path)
{
    prepareGdal();
    // netCDF offers its grids as tables too.
    const std::array<const char*, 8> drivers{"GPKG", "ESRI Shapefile", "GeoJSON",      "XLSX",
                                             "DXF",  "FlatGeobuf",     "MapInfo File", nullptr};
    const QByteArray name = QFile::encodeName(path);
    GDALDatasetUniquePtr dataset(GDALDataset::Open(name.constData(), GDAL_OF_VECTOR, drivers.data()));
    if (!dataset && QStringList{"shp", "geojson", "xlsx"}.contains(QFileInfo(path).suffix().toLower())) {
        throw InputError(Text::tr("It is truncated or damaged. %1").arg(lastGdalError()).trimmed());
    }
    return dataset && dataset->GetLayerCount() > 0 ? std::move(dataset) : nullptr;
}

bool isDriver(GDALDataset& dataset, std::string_view name)
{
    return dataset.GetDriverName() == name;
}

/// The layers that could hold soundings: those of points, or else those of lines with a Z.
QStringList pointLayersOf(GDALDataset& dataset, bool withLines)
{
    if (dataset.GetLayerByName("SOUNDG") != nullptr) {
        return {"SOUNDG"};
    }
    QStringList points;
    QStringList lines;
    for (OGRLayer* layer : dataset.GetLayers()) {
        const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
        if (isDriver(dataset, "XLSX")
                ? layer->GetFeatureCount() > 0
                : type == wkbPoint || type == wkbMultiPoint || type == wkbUnknown || type == wkbGeometryCollection) {
            points << layer->GetName();
        } else if (wkbHasZ(layer->GetGeomType()) &&
                   (OGR_GT_IsCurve(type) != 0 || OGR_GT_IsSubClassOf(type, wkbMultiCurve) != 0)) {
            lines << layer->GetName();
        }
    }
    return withLines || points.isEmpty() ? points + lines : points;
}

OGRLayer& chooseLayer(GDALDataset& dataset, const SurveyFile& file)
{
    const QStringList names = pointLayersOf(dataset, !file.options.layer.isEmpty());
    const auto chosen =
        file.options.layer.isEmpty() && names.size() == 1 ? 0 : indexCalled(file.options.layer, names, names.size());
    if (!chosen && !names.isEmpty()) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Layer, file.path,
                           Text::tr("Its soundings could be in any of these: %1.").arg(names.join(", ")));
    }
    OGRLayer* layer =
        chosen ? dataset.GetLayerByName(names[static_cast<qsizetype>(*chosen)].toUtf8().constData()) : nullptr;
    if (layer == nullptr) {
        throw InputError(Text::tr("It holds no soundings: there is no layer of points, or of lines with a Z."));
    }
    return *layer;
}

QStringList fieldNamesOf(OGRLayer& layer)
{
    QStringList names;
    for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i) {
        names << layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef();
    }
    return names;
}

/// A sheet as tab-separated text, line for row, so that it is read by the same rules.
QByteArray textOfSheet(OGRLayer& sheet)
{
    QByteArray text;
    GIntBig row = 1;
    for (const auto& feature : sheet) {
        text += QByteArray(std::clamp<GIntBig>(feature->GetFID() - row, 0, 1 << 20), '\n');
        row = feature->GetFID() + 1;
        for (int i = 0; i < feature->GetFieldCount(); ++i) {
            text += QByteArray(feature->GetFieldAsString(i)).simplified() + '\t';
        }
        text += '\n';
    }
    return text;
}

/// Visits the points of a feature, and the vertices of its lines if they have a Z.
/// @param takesLevelLines Beside points, a level line is a contour or a breakline that was drawn and not measured.
/// @returns How many of its parts were passed over.
template <typename Visit>
std::size_t forPointsOf(const OGRFeature& feature, bool takesLevelLines, Visit visit)
{
    std::size_t others = 0;
    forEachSimplePart(feature.GetGeometryRef(), [&](const OGRGeometry& part) {
        if (part.getDimension() == 0) {
            visit(*part.toPoint());
        } else if (part.getDimension() == 1 && part.Is3D() != 0 && (takesLevelLines || !isLevel(part))) {
            for (const OGRPoint& vertex : *part.toLineString()) {
                visit(vertex);
            }
        } else {
            ++others;
        }
    });
    return others;
}

bool hasPoints(OGRLayer& layer)
{
    bool found = false;
    for (const auto& feature : layer) {
        forEachSimplePart(feature->GetGeometryRef(),
                          [&](const OGRGeometry& part) { found = found || part.getDimension() == 0; });
        if (found) {
            break;
        }
    }
    return found;
}

int fieldCalled(const QString& name, const QStringList& names, const QString& path)
{
    const auto index = indexCalled(name, names, names.size());
    if (!index) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Values, path,
                           Text::tr("There is no field \"%1\". The layer has: %2.").arg(name, names.join(", ")));
    }
    return static_cast<int>(*index);
}

/// Nothing means the points' own Z.
std::optional<int> chooseField(OGRLayer& layer, const SurveyFile& file)
{
    const QStringList names = fieldNamesOf(layer);
    const QString& wanted = file.options.values;
    if (!wanted.isEmpty() && (wanted != "Z" || names.contains("Z", Qt::CaseInsensitive))) {
        return fieldCalled(wanted, names, file.path);
    }
    // Many programs write a Z of zero when they have none.
    bool hasZ = false;
    for (const auto& feature : layer) {
        forPointsOf(*feature, true, [&](const OGRPoint& point) { hasZ = hasZ || point.getZ() != 0; });
        if (hasZ) {
            return std::nullopt;
        }
    }
    if (names.isEmpty()) {
        throw InputError(Text::tr("The layer has no point with a usable depth."));
    }
    if (const auto only = onlyDepthsAmong(names)) {
        return static_cast<int>(*only);
    }
    throw ChoiceNeeded(
        ChoiceNeeded::Topic::Values, file.path,
        Text::tr("Its points have no Z, and the depths could be in any of these fields: %1.").arg(names.join(", ")));
}

void readCellSoundings(const QString& path, SourceData& data, const Progress& progress)
{
    const ReadCell read = readCellFile(path, progress);
    const Cell& cell = read.cell;
    requireMetresOnWgs84(cell, cell.header.name);
    data.crsWkt = wgs84Wkt();
    data.sense = VerticalSense::Depth;
    data.senseIsCertain = true;
    data.unit = DepthUnit::Metre;
    if (const int datum = cell.header.soundingDatum; datum > 0 && datum < 255) {
        data.verticalDatum = verticalDatumName(datum);
    }
    data.notes << read.notes;
    for (const CellFeature& feature : cell.features) {
        if (feature.objectClass == ObjectClass::Soundg) {
            for (const CellPoint& point : pointsOf(cell, feature)) {
                if (point.depth) {
                    data.soundings.pending.add(point.degrees, *point.depth);
                }
            }
        }
    }
    if (data.soundings.count() == 0) {
        throw InputError(Text::tr("The cell holds no soundings."));
    }
}

QString onlySoundingsNote()
{
    return Text::tr(
        "Only the soundings of this chart were read. Its drying areas, land, wrecks, rocks and obstructions "
        "are left behind, so a chart made from them can show water where there is none.");
}

void readLayer(OGRLayer& layer, std::optional<int> field, const SurveyFile& file, SourceData& data,
               const Progress& progress)
{
    const QStringList names = fieldNamesOf(layer);
    const auto named = static_cast<int>(std::ranges::find_if(names, namesCoherence) - names.begin());
    const int coherence =
        file.options.coherence.isEmpty() ? named : fieldCalled(file.options.coherence, names, file.path);
    data.weighting = coherence < names.size() ? Weighting::Coherence : Weighting::None;
    const PlausibleValues isPlausible(data, file.options);
    const bool takesLevelLines = !hasPoints(layer);
    std::size_t unusable = 0;
    std::size_t others = 0;
    CPLErrorReset();
    for (const auto& feature : layer) {
        progress.throwIfCancelled();
        const std::size_t before = data.soundings.count();
        const std::size_t passedOver = forPointsOf(*feature, takesLevelLines, [&](const OGRPoint& point) {
            const double z = point.Is3D() != 0 ? point.getZ() : NAN;
            const double value = field ? numberIn(*feature, *field).value_or(NAN) : z;
            if (isPlausible({point.getX(), point.getY()}, value)) {
                data.soundings.pending.add({point.getX(), point.getY()}, value);
                if (coherence < names.size()) {
                    data.soundings.pending.weights.push_back(
                        weightOfCoherence(numberIn(*feature, coherence).value_or(0)));
                }
            }
        });
        others += passedOver;
        if (data.soundings.count() == before && passedOver == 0) {
            ++unusable;
            // Text that is no number may be a depth in a form that was not understood.
            const QString text =
                field && !numberIn(*feature, *field) ? QString(feature->GetFieldAsString(*field)).trimmed() : QString();
            if (!text.isEmpty() && data.unusableRows++ == 0) {
                data.firstUnusableRow = '"' + text.left(80) + "\".";
            }
        }
        data.soundings.spill();
    }
    if (CPLGetLastErrorType() >= CE_Failure) {
        throw InputError(Text::tr("It is truncated or damaged. %1").arg(lastGdalError()));
    }
    if (data.soundings.count() == 0) {
        throw InputError(Text::tr("The layer has no point with a usable depth."));
    }
    if (unusable > 0) {
        data.notes << Text::tr("Features left out for want of a usable point or depth: %1.").arg(unusable);
    }
    if (others > 0) {
        data.notes << Text::tr("Level lines and areas left out, as they are no soundings: %1.").arg(others);
    }
}

} // namespace

bool readPoints(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    if (isCellFile(file.path) || file.path.endsWith(".000")) {
        if (!file.options.layer.isEmpty() && file.options.layer.compare("SOUNDG", Qt::CaseInsensitive) != 0) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Layer, file.path,
                               Text::tr("Its soundings could be in any of these: %1.").arg("SOUNDG"));
        }
        readCellSoundings(file.path, data, progress);
        data.notes << onlySoundingsNote();
        return true;
    }
    const auto dataset = openVector(file.path);
    if (!dataset) {
        return false;
    }
    OGRLayer& layer = chooseLayer(*dataset, file);
    if (isDriver(*dataset, "XLSX")) {
        TextFile text(textOfSheet(layer));
        readText(text, file, data, progress);
        return true;
    }
    stateCrsOfLayer(*dataset, layer, data);
    if (dataset->GetLayerByName("DEPARE") != nullptr) {
        data.notes << onlySoundingsNote();
    }
    const std::optional<int> field = chooseField(layer, file);
    if (field) {
        const QString name = fieldNamesOf(layer)[*field];
        // The height of the points says nothing of a field beside them.
        std::erase_if(data.statements, [](const Statement& statement) { return statement.meaning.isEllipsoidal; });
        data.stateName(name);
        data.notes << Text::tr("The values are those of the field %1.").arg(name);
    } else {
        data.notes << Text::tr("The values are the points' Z.");
    }
    readLayer(layer, field, file, data, progress);
    return true;
}

SourcePreview previewPoints(const SurveyFile& file)
{
    constexpr qsizetype mostRows = 50;
    const auto dataset = openVector(file.path);
    const QStringList layers = dataset ? pointLayersOf(*dataset, true) : QStringList{};
    if (layers.isEmpty()) {
        return {};
    }
    OGRLayer& layer = chooseLayer(
        *dataset, {file.path, {.layer = layers.contains(file.options.layer) ? file.options.layer : layers.front()}});
    SourcePreview preview{false, fieldNamesOf(layer), {}, {}};
    if (isDriver(*dataset, "XLSX")) {
        TextFile text(textOfSheet(layer));
        preview = previewText(text);
    }
    for (OGRFeatureUniquePtr feature; !preview.isTable && preview.rows.size() < mostRows &&
                                      (feature = OGRFeatureUniquePtr(layer.GetNextFeature()));) {
        QStringList& row = preview.rows.emplace_back();
        for (int i = 0; i < feature->GetFieldCount(); ++i) {
            row << feature->GetFieldAsString(i);
        }
    }
    preview.layers = layers;
    return preview;
}

} // namespace leadline
