#include "core/series/Folder.h"

#include "core/base/Text.h"
#include "core/io/StagedOutput.h"
#include "core/project/ProjectJson.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <sys/file.h>

#include <thread>

namespace leadline::series {
namespace {

constexpr int planFormat = 1;

void requireInPlan(bool holds, const char* what)
{
    if (!holds) {
        throw std::runtime_error(std::string("bad ") + what);
    }
}

QString hexOf(const Squares& squares)
{
    QByteArray bytes(static_cast<qsizetype>(squares.size() / 8), '\0');
    for (int i = 0; i < bytes.size() * 8; ++i) {
        bytes[i / 8] = static_cast<char>(bytes[i / 8] | (squares[i] ? 1 << (i % 8) : 0));
    }
    return squares.none() ? QByteArray() : bytes.toHex();
}

Squares squaresOf(const QString& hex)
{
    const QByteArray bytes = QByteArray::fromHex(hex.toLatin1());
    Squares squares;
    for (int i = 0; i < bytes.size() * 8; ++i) {
        squares.set(i, (bytes[i / 8] & (1 << (i % 8))) != 0);
    }
    return squares;
}

QJsonObject objectOf(const Scan& scan)
{
    QJsonArray shares;
    for (const auto& [where, share] : scan.shares) {
        shares << QStringList{QString::number(where.first), QString::number(where.second.row),
                              QString::number(where.second.column), QString::number(share.digest, 16),
                              hexOf(share.sounded)}
                      .join(' ');
    }
    return {{"stamp", scan.stamp},
            {"sense", scan.sense == VerticalSense::Depth ? "depth" : "elevation"},
            {"isSenseAssumed", scan.isSenseAssumed},
            {"keepsItsUnit", scan.keepsItsUnit},
            {"leastMetres", scan.leastMetres},
            {"greatestMetres", scan.greatestMetres},
            {"notes", QJsonArray::fromStringList(scan.notes)},
            {"shares", shares}};
}

Scan scanOf(const QJsonObject& object)
{
    requireInPlan(object["sense"] == "depth" || object["sense"] == "elevation", "sense");
    Scan scan{object["stamp"].toString(),
              object["sense"] == "depth" ? VerticalSense::Depth : VerticalSense::Elevation,
              object["isSenseAssumed"].toBool(),
              object["keepsItsUnit"].toBool(),
              object["leastMetres"].toDouble(infinity),
              object["greatestMetres"].toDouble(-infinity),
              textsOf(object["notes"])};
    for (const QString& text : textsOf(object["shares"])) {
        const QStringList parts = text.split(' ');
        requireInPlan(parts.size() == 5, "share");
        scan.shares[{parts[0].toUInt(), {parts[1].toInt(), parts[2].toInt()}}] = {parts[3].toULongLong(nullptr, 16),
                                                                                  squaresOf(parts[4])};
    }
    return scan;
}

Plan planOf(const QJsonObject& object)
{
    requireInPlan(object["format"] == planFormat, "format");
    Request request{
        projectOf(object["model"]),       object["crsWkt"].toString(),      {},
        object["passes"].toInt(),         object["dredgedFile"].toString(), object["protectedFile"].toString(),
        object["dangersFile"].toString(), object["allowUnsafe"].toBool()};
    request.model.sources.landFile = object["landFile"].toString();
    request.model.sources.waterFile = object["waterFile"].toString();
    // It becomes part of file names.
    requireInPlan(QRegularExpression("\\A[A-Za-z0-9]{2}\\z").match(request.model.settings.producerCode).hasMatch(),
                  "producer");
    for (const auto& entry : object["grids"].toArray()) {
        const QJsonObject grid = entry.toObject();
        Grid& added = request.grids.emplace_back(
            gridsFor(std::array{grid["scale"].toDouble()}, std::array{grid["sideDegrees"].toDouble()}).front());
        added.widens = grid["widens"].toBool();
        added.band = grid["band"].toInt();
        requireInPlan(added.band >= 1 && added.band <= 6, "band");
    }
    std::vector<Scan> scans;
    for (const auto& entry : object["scans"].toArray()) {
        scans.push_back(scanOf(entry.toObject()));
    }
    const QDate issueDate = QDate::fromString(object["issueDate"].toString(), Qt::ISODate);
    requireInPlan(scans.size() == request.model.sources.files.size(), "list of scans");
    requireInPlan(issueDate.isValid(), "date");
    Plan plan(std::move(request), std::move(scans), issueDate);
    requireInPlan(!plan.cells().empty(), "list of cells");
    return plan;
}

/// For people and scripts. Leadline derives them from the scans.
QJsonArray cellListOf(const Plan& plan)
{
    QJsonArray cells;
    for (const PlannedCell& cell : plan.cells()) {
        const Box degrees = inDegrees(cell.box);
        QJsonArray sources;
        for (const std::size_t source : cell.sources) {
            sources << static_cast<qint64>(source);
        }
        cells << QJsonObject{{"name", cell.name},
                             {"scale", plan.request().grids[cell.grid].scale.denominator},
                             {"degrees", QJsonArray{degrees.min.x, degrees.min.y, degrees.max.x, degrees.max.y}},
                             {"sources", sources}};
    }
    return cells;
}

} // namespace

Plan Folder::readPlan() const
{
    if (!hasPlan()) {
        throw InputError(Text::tr("%1 holds no series.").arg(path()));
    }
    try {
        return planOf(objectIn(planFile()));
    } catch (const std::exception& error) {
        throw InputError(Text::tr("%1 is damaged or not the plan of a series (%2).").arg(planFile(), error.what()));
    }
}

void Folder::writePlan(const Plan& plan) const
{
    for (const char* folder : {"ENC_ROOT", "work"}) {
        if (!QDir().mkpath(file(folder))) {
            throw InputError(Text::tr("Cannot make the folder %1.").arg(file(folder)));
        }
    }
    const Request& request = plan.request();
    QJsonArray grids;
    for (const Grid& grid : request.grids) {
        grids << QJsonObject{{"scale", grid.scale.denominator},
                             {"sideDegrees", grid.sideDegrees},
                             {"widens", grid.widens},
                             {"band", grid.band}};
    }
    QJsonArray scans;
    for (const Scan& scan : plan.scans()) {
        scans << objectOf(scan);
    }
    writeObject(planFile(), {{"format", planFormat},
                             {"issueDate", plan.issueDate().toString(Qt::ISODate)},
                             {"model", objectOf(request.model)},
                             {"crsWkt", request.crsWkt},
                             {"grids", grids},
                             {"passes", request.passes},
                             {"landFile", request.model.sources.landFile},
                             {"waterFile", request.model.sources.waterFile},
                             {"dredgedFile", request.dredgedFile},
                             {"protectedFile", request.protectedFile},
                             {"dangersFile", request.dangersFile},
                             {"allowUnsafe", request.allowUnsafe},
                             {"scans", scans},
                             {"cells", cellListOf(plan)}});
}

Lock::Lock(const QString& path) : m_file(path)
{
    if (!m_file.open(QIODevice::ReadWrite)) {
        throw InputError(Text::tr("Cannot write %1: %2").arg(path, m_file.errorString()));
    }
}

bool Lock::tryToTake()
{
    // Where there are no locks, two jobs may do the same work. They write the same bytes, whole or not at all.
    return ::flock(m_file.handle(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

void Lock::take(const Progress& progress)
{
    while (!tryToTake()) {
        progress.report(Text::tr("Waiting for another job"));
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
}

QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonObject objectIn(const QString& path)
{
    return QJsonDocument::fromJson(bytesOf(path)).object();
}

void writeBytes(const QString& path, const QByteArray& bytes)
{
    writeFile(path, [&](QFile& file) { return file.write(bytes) == bytes.size(); });
}

void writeObject(const QString& path, const QJsonObject& object)
{
    writeBytes(path, QJsonDocument(object).toJson());
}

QStringList textsOf(const QJsonValue& array)
{
    return array.toVariant().toStringList();
}

QJsonObject objectOf(Project project)
{
    project.checksums = QStringList(std::ssize(project.sources.files));
    project.fileChecksums.clear();
    return QJsonDocument::fromJson(toJson(project)).object();
}

Project projectOf(const QJsonValue& object)
{
    return projectFromJson(QJsonDocument(object.toObject()).toJson(QJsonDocument::Compact));
}

} // namespace leadline::series
