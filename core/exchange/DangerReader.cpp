#include "core/exchange/DangerReader.h"

#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/checks/DatumCheck.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/DangerFields.h"
#include "core/exchange/OgrFeatures.h"
#include "core/exchange/OgrGeometry.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/TextFile.h"

#include <QFileInfo>

namespace leadline {
namespace {

void placeDangers(std::span<Danger> dangers, const QString& ownWkt, const Reference& target)
{
    if (ownWkt.isEmpty() != target.crsWkt.isEmpty()) {
        throw InputError(Text::tr("It cannot be placed: only one of it and the survey has a CRS."));
    }
    const Reprojection reprojection(ownWkt, target.crsWkt);
    for (Danger& danger : dangers) {
        for (Polyline& run : danger.footprint.runs) {
            if (!std::ranges::all_of(run, [](Point p) { return std::abs(p.x) < 1e9 && std::abs(p.y) < 1e9; })) {
                throw InputError(Text::tr("It holds positions that are no place on a map."));
            }
            reprojection.apply(run);
        }
    }
}

ReadDangers dangersOfCell(const QString& path, const Reference& target, const Progress& progress)
{
    ReadCell read = readCellFile(path, progress);
    requireMetresOnWgs84(read.cell, path);
    ChartLayers layers = layersInDegrees(std::make_shared<const Cell>(std::move(read.cell)));
    divideLongEdges(layers);
    placeDangers(layers.dangers, layers.reference.crsWkt, target);
    for (const Finding& mismatch : findDatumMismatch(layers, target)) {
        read.notes << mismatch.message;
    }
    return {std::move(layers.dangers), read.notes};
}

/// Of a chart, only the layers or features that are named as dangers count.
ReadDangers dangersOfVectorFile(GDALDataset& dataset, const Reference& target, const Progress& progress)
{
    const auto isDangerClass = [](const QString& name) { return dangerOf({acronymOfLayer(name), {}}).has_value(); };
    const auto isChartClass = [](const QString& name) {
        return QStringList{"DEPARE", "DEPCNT", "SOUNDG", "M_COVR"}.contains(name.toUpper());
    };
    bool isChart = false;
    for (OGRLayer* layer : dataset.GetLayers()) {
        isChart = isChart || isChartClass(layer->GetName());
    }
    ReadDangers read;
    for (OGRLayer* layer : dataset.GetLayers()) {
        if (isChart && !isDangerClass(layer->GetName())) {
            continue;
        }
        QStringList names;
        for (int field = 0; field < layer->GetLayerDefn()->GetFieldCount(); ++field) {
            names << layer->GetLayerDefn()->GetFieldDefn(field)->GetNameRef();
        }
        const bool isMixedChart = names.contains("LAYER") && names.contains("DRVAL1");
        // A DXF drawing cannot name a CRS, and is in that of its survey.
        const QString wkt =
            QByteArray(dataset.GetDriverName()) == "DXF" ? target.crsWkt : declaredWkt(layer->GetSpatialRef());
        DangerFields fields(names, layer->GetName(), !wkt.isEmpty() && isInFeet(wkt));
        const std::size_t before = read.dangers.size();
        CPLErrorReset();
        for (const auto& feature : layer) {
            progress.throwIfCancelled();
            if (isMixedChart && !isDangerClass(feature->GetFieldAsString("LAYER"))) {
                continue;
            }
            QStringList cells;
            for (int field = 0; field < names.size(); ++field) {
                cells << textOfField(*feature, field);
            }
            const std::size_t count = read.dangers.size();
            forEachSimplePart(feature->GetGeometryRef(), [&](const OGRGeometry& part) {
                if (auto footprint = footprintOf(part)) {
                    read.dangers.push_back(fields.dangerOf(cells, std::move(*footprint)));
                }
            });
            if (read.dangers.size() == count) {
                throw InputError(Text::tr("Feature %1 has no position.").arg(feature->GetFID()));
            }
        }
        if (CPLGetLastErrorType() >= CE_Failure) {
            throw InputError(Text::tr("It is truncated or damaged: %1").arg(lastGdalError()));
        }
        if (read.dangers.size() > before) {
            placeDangers(std::span(read.dangers).subspan(before), wkt, target);
            read.notes << fields.notes();
        }
    }
    return read;
}

/// The rows of a table. A quoted cell may hold separators, doubled quotes and line ends.
QList<QStringList> rowsOfTable(const QString& text)
{
    const QString header = text.section('\n', 0, 0);
    const QChar separator = std::ranges::max({QChar(','), QChar(';'), QChar('\t'), QChar('|')}, {},
                                             [&](QChar c) { return header.count(c); });
    QList<QStringList> rows{{QString()}};
    bool isQuoted = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        QString& cell = rows.back().back();
        if (isQuoted && text[i] == '"' && i + 1 < text.size() && text[i + 1] == '"') {
            cell += text[i++];
        } else if (text[i] == '"' && (isQuoted || cell.trimmed().isEmpty())) {
            isQuoted = !isQuoted;
        } else if (!isQuoted && text[i] == separator) {
            rows.back() << QString();
        } else if (!isQuoted && text[i] == '\n') {
            rows << QStringList{QString()};
        } else {
            cell += text[i];
        }
    }
    if (isQuoted) {
        throw InputError(Text::tr("A quotation mark in row %1 is never closed.").arg(rows.size()));
    }
    for (QStringList& row : rows) {
        std::ranges::for_each(row, [](QString& cell) { cell = cell.trimmed(); });
    }
    return rows;
}

/// With plain line ends, and without the comments and blank lines before its header.
QString textOfTable(const QString& path)
{
    TextFile file(path);
    QString text;
    for (std::string_view block = file.next(); !block.empty(); block = file.next()) {
        while (!block.empty()) {
            const QString line = toQString(takeLine(block));
            if (!text.isEmpty() || !(line.trimmed().isEmpty() || line.startsWith('#') || line.startsWith("sep="))) {
                text += line + '\n';
            }
        }
    }
    return text;
}

ReadDangers dangersOfTable(const QString& path, const Reference& target)
{
    const QList<QStringList> rows = rowsOfTable(textOfTable(path));
    DangerFields fields(rows.front(), QFileInfo(path).completeBaseName(), false);
    const bool isInDegrees = fields.requirePositions();
    ReadDangers read;
    for (qsizetype row = 1; row < rows.size(); ++row) {
        if (rows[row].join(QString()).isEmpty() || (rows[row].size() == 1 && rows[row].front().startsWith('#'))) {
            continue;
        }
        try {
            if (!rows[row].mid(rows.front().size()).join(QString()).isEmpty()) {
                throw InputError(Text::tr("It has more cells than the header."));
            }
            read.dangers.push_back(fields.dangerOf(rows[row], Footprint::at(fields.positionOf(rows[row]))));
        } catch (const InputError& error) {
            throw InputError(Text::tr("Row %1: %2").arg(QString::number(row + 1), error.message()));
        }
    }
    placeDangers(read.dangers, isInDegrees ? wgs84Wkt() : target.crsWkt, target);
    read.notes = fields.notes();
    read.notes << (isInDegrees ? Text::tr("Latitudes and longitudes were taken to be on WGS 84.")
                               : Text::tr("Positions were taken to be in the chart's CRS, %1.").arg(target.crsName));
    return read;
}

} // namespace

ReadDangers readDangers(const QString& path, const Reference& target, const Box& reach, const Progress& progress)
{
    const QFileInfo info(path);
    if (!info.isFile() && !info.isDir()) {
        throw InputError(Text::tr("There is no such file: %1").arg(path));
    }
    progress.report(Text::tr("Reading dangers"));
    ReadDangers read;
    try {
        if (isCellFile(path)) {
            read = dangersOfCell(path, target, progress);
        } else if (QStringList{"csv", "txt", "tsv"}.contains(info.suffix().toLower())) {
            read = dangersOfTable(path, target);
        } else if (const GDALDatasetUniquePtr dataset = openVectorFile(path)) {
            read = dangersOfVectorFile(*dataset, target, progress);
        } else {
            throw InputError(Text::tr("It is no cell, vector file or CSV table that Leadline reads, or is damaged."));
        }
        const std::size_t beyond = std::erase_if(
            read.dangers, [&](const Danger& danger) { return !reach.intersects(danger.footprint.bounds()); });
        if (read.dangers.empty()) {
            throw InputError(beyond > 0 ? Text::tr("None of its dangers lies on the chart. Are they in the CRS of the "
                                                   "survey, or the one they name?")
                                        : Text::tr("It holds no wrecks, rocks or obstructions."));
        }
        if (beyond > 0) {
            read.notes << Text::tr("Dangers left out because they lie beyond the chart: %1.").arg(beyond);
        }
    } catch (const InputError& error) {
        throw InputError(error.message().contains(path)
                             ? error.message()
                             : Text::tr("Cannot read dangers from %1. %2").arg(path, error.message()));
    }
    read.notes.removeDuplicates();
    std::ranges::for_each(read.notes, [&](QString& note) { note = info.fileName() + ": " + note; });
    return read;
}

} // namespace leadline
