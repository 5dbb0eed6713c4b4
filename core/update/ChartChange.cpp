#include "core/update/ChartChange.h"

#include "core/base/Text.h"
#include "core/io/ChartWriter.h"
#include "core/io/Crs.h"
#include "core/io/StagedOutput.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace leadline {

namespace {

constexpr std::array changeColumns{"kind", "rank",      "latitude",   "longitude", "x",
                                   "y",    "charted_m", "surveyed_m", "area_m2",   "message"};

QJsonObject toJson(const ChartChange& change)
{
    const auto rounded = [](std::optional<double> value, int decimals) {
        return value && std::isfinite(*value) ? QJsonValue(shortNumber(*value, decimals).toDouble()) : QJsonValue();
    };
    return {{"kind", keyOf(change.kind)},
            {"rank", change.rank},
            {"latitude", rounded(change.degrees.y, 7)},
            {"longitude", rounded(change.degrees.x, 7)},
            {"x", rounded(change.place.x, 2)},
            {"y", rounded(change.place.y, 2)},
            {"charted_m", rounded(change.chartedMetres, 2)},
            {"surveyed_m", rounded(change.surveyedMetres, 2)},
            {"area_m2", change.ground.empty() ? QJsonValue() : rounded(areaOf(change.ground), 0)},
            {"message", change.message}};
}

QByteArray changesAsCsv(std::span<const ChartChange> changes)
{
    QByteArray text = QByteArrayList(changeColumns.begin(), changeColumns.end()).join(',') + '\n';
    for (const ChartChange& change : changes) {
        const QJsonObject object = toJson(change);
        QByteArrayList cells;
        for (const char* column : changeColumns) {
            const QJsonValue value = object[column];
            if (value.isString()) {
                cells << csvText(value.toString());
            } else {
                cells << (value.isNull() ? QByteArray() : shortNumber(value.toDouble(), 7).toUtf8());
            }
        }
        text += cells.join(',') + '\n';
    }
    return text;
}

} // namespace

QString keyOf(ChangeKind kind)
{
    return std::array{"candidate_danger", "dredged_shoaling", "shoaler_ground", "deeper_ground",  "unsupported_depth",
                      "kept_sounding",    "removed_sounding", "kept_drying",    "removed_drying", "removed_danger"}
        .at(static_cast<std::size_t>(kind));
}

QString nameOf(ChangeKind kind)
{
    return std::array{Text::tr("Candidate danger to navigation"),
                      Text::tr("Shoaling in a dredged area"),
                      Text::tr("Shoaler ground"),
                      Text::tr("Deeper ground"),
                      Text::tr("Charted depth that the survey does not support"),
                      Text::tr("Old sounding kept"),
                      Text::tr("Old sounding removed"),
                      Text::tr("Drying area kept"),
                      Text::tr("Drying area removed"),
                      Text::tr("Danger removed")}
        .at(static_cast<std::size_t>(kind));
}

void rankChanges(std::vector<ChartChange>& changes, const QString& crsWkt)
{
    std::ranges::stable_sort(changes, {}, [](const ChartChange& change) {
        return std::tuple(change.kind, -change.weight, change.place.x, change.place.y);
    });
    const Reprojection toDegrees(crsWkt, wgs84Wkt());
    for (std::size_t i = 0; i < changes.size(); ++i) {
        changes[i].rank = i > 0 && changes[i - 1].kind == changes[i].kind ? changes[i - 1].rank + 1 : 1;
        changes[i].degrees = changes[i].place;
        toDegrees.apply({&changes[i].degrees, 1});
    }
}

QJsonArray toJsonArray(std::span<const ChartChange> changes)
{
    QJsonArray array;
    for (const ChartChange& change : changes) {
        array.push_back(toJson(change));
    }
    return array;
}

bool isChangesFormat(const QString& path)
{
    return path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".json", Qt::CaseInsensitive);
}

void writeChanges(std::span<const ChartChange> changes, const QString& path)
{
    if (!isChangesFormat(path)) {
        throw InputError(Text::tr("The list of changes is written as .csv or .json, not as %1.").arg(path));
    }
    const QByteArray text = path.endsWith(".csv", Qt::CaseInsensitive)
                                ? changesAsCsv(changes)
                                : QJsonDocument(QJsonObject{{"changes", toJsonArray(changes)}}).toJson();
    writeFile(path, [&](QFile& file) { return file.write(text) == text.size(); });
}

} // namespace leadline
