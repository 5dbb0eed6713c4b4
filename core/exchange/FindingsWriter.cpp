#include "core/exchange/FindingsWriter.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/io/ChartWriter.h"
#include "core/io/Geography.h"
#include "core/io/StagedOutput.h"
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace leadline {

namespace {

QByteArray csvOf(std::span<const Finding> findings, const Geography& geography)
{
    QByteArray text = "KIND,SEVERITY,X,Y,PLACES,MAGNITUDE,MESSAGE,ACCEPTED,NOTE,LATITUDE,LONGITUDE\n";
    for (const Finding& finding : findings) {
        const std::optional<Point> degrees = geography.degreesOf(finding.places.front());
        const QString latitudeAndLongitude =
            degrees ? shortNumber(degrees->y, 7) + ',' + shortNumber(degrees->x, 7) : ",";
        const QStringList plain{keyOf(finding.kind),
                                keyOf(finding.severity()),
                                shortNumber(finding.places.front().x, 3),
                                shortNumber(finding.places.front().y, 3),
                                QString::number(finding.places.size()),
                                shortNumber(finding.magnitude, 3)};
        text += plain.join(',').toUtf8() + ',' + csvText(finding.message) + (finding.acceptedNote ? ",1," : ",0,") +
                csvText(finding.acceptedNote.value_or(QString())) + ',' + latitudeAndLongitude.toUtf8() + '\n';
    }
    return text;
}

} // namespace

bool isFindingsFormat(const QString& path)
{
    return QStringList{"gpkg", "csv", "json"}.contains(QFileInfo(path).suffix().toLower());
}

void writeFindings(std::span<const Finding> findings, const Reference& reference, const QString& path)
{
    if (!isFindingsFormat(path)) {
        throw InputError(Text::tr("%1 is not a GeoPackage, CSV or JSON name.").arg(path));
    }
    if (path.endsWith(".gpkg", Qt::CaseInsensitive)) {
        writeFindingsLayer(findings, reference, path);
        return;
    }
    const QByteArray text =
        path.endsWith(".csv", Qt::CaseInsensitive)
            ? csvOf(findings, Geography(reference))
            : QJsonDocument(QJsonObject{{"crs", reference.crsName},
                                        {"vertical_datum",
                                         reference.verticalDatum.isEmpty() ? QJsonValue() : reference.verticalDatum},
                                        {"findings", toJsonArray(findings, reference)}})
                  .toJson();
    writeFile(path, [&](QFile& file) { return file.write(text) == text.size(); });
}

QJsonArray toJsonArray(std::span<const Finding> findings)
{
    return toJsonArray(findings, {});
}

QJsonArray toJsonArray(std::span<const Finding> findings, const Reference& reference)
{
    const Geography geography(reference);
    QJsonArray array;
    for (const Finding& finding : findings) {
        QJsonObject object{{"kind", keyOf(finding.kind)},
                           {"severity", keyOf(finding.severity())},
                           {"hard", finding.severity() == Severity::Hard},
                           {"message", finding.message},
                           {"x", finding.places.front().x},
                           {"y", finding.places.front().y},
                           {"places", static_cast<qint64>(finding.places.size())},
                           {"magnitude", finding.magnitude}};
        if (const std::optional<Point> degrees = geography.degreesOf(finding.places.front())) {
            object["latitude"] = degrees->y;
            object["longitude"] = degrees->x;
        }
        if (!finding.s58Check.isEmpty()) {
            object["s58_check"] = finding.s58Check;
        }
        if (finding.isInherited) {
            object["inherited"] = true;
        }
        if (finding.acceptedNote) {
            object["accepted"] = *finding.acceptedNote;
        }
        array.push_back(object);
    }
    return array;
}

} // namespace leadline
